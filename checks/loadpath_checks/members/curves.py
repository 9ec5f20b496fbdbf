"""Polynomials along the pieces of a member, and their exact extremes."""

from typing import Any

import numpy as np
from numpy.polynomial import polynomial


def integrated(curve: Any, lengths: Any, jumps: Any = 0) -> Any:
    """The running integral of `curve`, plus `jumps` at the start of each piece.

    A curve has the shape (power, piece, case), in a coordinate that runs from 0 to 1 on each piece.
    """
    terms = curve * lengths[:, None] / np.arange(1, len(curve) + 1)[:, None, None]
    across = terms.sum(axis=0)
    return np.concatenate([[np.cumsum(across + jumps, axis=0) - across], terms])


def at_breaks(curve: Any) -> Any:
    """A continuous curve's values where pieces meet, the two ends included."""
    return np.concatenate([curve[0], curve[:, -1:].sum(axis=0)])


def along(curve: Any, piece: int, fractions: Any) -> Any:
    """The values on one piece, with the shape (fraction, case)."""
    return np.power.outer(fractions, np.arange(len(curve))) @ curve[:, piece]


def peak_on_piece(components: list[Any]) -> tuple[float, float]:
    """The greatest length of a vector of polynomials between 0 and 1, and where it is."""
    square = sum(np.convolve(one, one) for one in components)
    assert isinstance(square, np.ndarray)
    places = np.array([0.0, 1.0])
    if any(one[2:].any() for one in components):  # A straight line is longest at an end.
        slope = square[1:] * np.arange(1, len(square))
        roots = polynomial.polyroots(polynomial.polytrim(slope, 1e-13 * abs(slope).max()))
        places = np.concatenate([places, np.clip(roots.real, 0, 1)])
    sizes = np.sqrt(sum(polynomial.polyval(places, one) ** 2 for one in components))
    return float(sizes.max()), float(places[sizes.argmax()])


def peak(curves: list[Any], breaks: Any) -> tuple[float, float]:
    """The greatest resultant of `curves` in any case, and the first x at which it occurs."""
    ends = np.sqrt([sum(c[0] ** 2 for c in curves), sum(c.sum(axis=0) ** 2 for c in curves)])
    bounds = np.sqrt(sum(abs(curve).sum(axis=0) ** 2 for curve in curves))
    best, where = -1.0, 0.0
    for piece, case in np.argwhere(bounds >= ends.max() * (1 - 1e-9)):
        size, fraction = peak_on_piece([curve[:, piece, case] for curve in curves])
        if size > best * (1 + 1e-9):
            best, where = size, breaks[piece] + fraction * (breaks[piece + 1] - breaks[piece])
    return best, float(where)


def square_integral(curve: Any, weights: Any) -> Any:
    """For each case, the sum over pieces of a weight times the mean square of the curve."""
    powers = np.arange(len(curve))
    return np.einsum("ipc,ij,jpc,p->c", curve, 1 / (powers[:, None] + powers + 1), curve, weights)
