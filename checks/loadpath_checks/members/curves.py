"""Polynomials along the pieces of a member, and their exact extremes."""

from functools import cache
from math import comb
from typing import Any

import numpy as np


def leading(values: Any, like: Any) -> Any:
    """One for each place on the first axis of `like`."""
    return values.reshape(-1, *[1] * (like.ndim - 1))


def integrated(curve: Any, lengths: Any, jumps: Any = 0) -> Any:
    """The running integral of `curve`, plus `jumps` at the start of each piece.

    A curve has the shape (power, piece, case), in a coordinate that runs from 0 to 1 on each piece.
    That of many samples has them as a fourth axis.
    """
    terms = curve * leading(lengths, curve[0]) / leading(np.arange(1, len(curve) + 1), curve)
    across = terms.sum(axis=0)
    return np.concatenate([[np.cumsum(across + jumps, axis=0) - across], terms])


def added(first: Any, second: Any) -> Any:
    """The sum of two curves, whose degrees may differ."""
    longer, shorter = (first, second) if len(first) > len(second) else (second, first)
    return np.concatenate([longer[: len(shorter)] + shorter, longer[len(shorter) :]])


def at_breaks(curve: Any) -> Any:
    """A continuous curve's values where pieces meet, the two ends included."""
    return np.concatenate([curve[0], curve[:, -1:].sum(axis=0)])


def along(curve: Any, piece: int, fractions: Any) -> Any:
    """The values on one piece, with the shape (fraction, case)."""
    return np.power.outer(fractions, np.arange(len(curve))) @ curve[:, piece]


def sampled(curve: Any, fractions: Any) -> Any:
    """The values on every piece, with the shape (fraction, piece, case)."""
    powers = np.power.outer(fractions, np.arange(len(curve)))
    return (powers @ curve.reshape(len(curve), -1)).reshape(len(fractions), *curve.shape[1:])


@cache
def gauss(count: int = 10) -> tuple[Any, Any]:
    """Gauss's places between 0 and 1, and their weights."""
    places, weights = np.polynomial.legendre.leggauss(count)
    return (places + 1) / 2, weights / 2


def peak_on_piece(components: list[Any]) -> tuple[float, float]:
    """The greatest length of a vector of polynomials between 0 and 1, and where it is."""
    terms, places = np.array(components), np.array([0.0, 1.0])
    if terms[:, 2:].any():  # A straight line is longest at an end.
        square = np.sum([np.convolve(one, one) for one in terms], axis=0)
        slope = square[1:] * np.arange(1, len(square))
        significant = np.flatnonzero(abs(slope) > 1e-13 * abs(slope).max())
        if len(significant) and (degree := significant[-1]):
            companion = np.eye(degree, k=-1)
            companion[0] = -slope[degree - 1 :: -1] / slope[degree]
            places = np.append(places, np.sort(np.linalg.eigvals(companion).real).clip(0, 1))
    squares = ((np.power.outer(places, np.arange(terms.shape[1])) @ terms.T) ** 2).sum(axis=1)
    best = squares.argmax()
    return float(squares[best] ** 0.5), float(places[best])


@cache
def _to_bezier(terms: int) -> Any:
    return np.array([[comb(i, j) / comb(terms - 1, j) for j in range(terms)] for i in range(terms)])


def peak(curves: list[Any], breaks: Any) -> tuple[float, float]:
    """The greatest resultant of `curves` in any case, and the first x at which it occurs."""
    stacked = np.array(curves)
    # A polynomial stays within the hull of its Bézier points, of which two are its ends.
    hull = np.sqrt(
        (np.einsum("ij,cjpk->cipk", _to_bezier(stacked.shape[1]), stacked) ** 2).sum(axis=0)
    )
    bounds, best, where = hull.max(axis=0), -1.0, 0.0
    for piece, case in np.argwhere(bounds >= max(hull[0].max(), hull[-1].max()) * (1 - 1e-9)):
        if bounds[piece, case] <= best * (1 + 1e-9):
            continue
        corner = hull[:, piece, case].argmax()
        if corner in (0, len(hull) - 1):
            size, fraction = float(bounds[piece, case]), float(corner > 0)
        else:
            size, fraction = peak_on_piece(list(stacked[:, :, piece, case]))
        if size > best * (1 + 1e-9):
            best, where = size, breaks[piece] + fraction * (breaks[piece + 1] - breaks[piece])
    return best, float(where)


def peak_sizes(curves: list[Any]) -> Any:
    """As `peak`, for many samples and with no position."""
    stacked = np.array(curves)
    squares: Any = sum(np.tensordot(_to_bezier(len(one)), one, 1) ** 2 for one in stacked)
    best = np.maximum(squares[0], squares[-1]).max(axis=(0, 1))
    piece, case, sample = np.nonzero(squares.max(axis=0) > best * (1 + 1e-12))
    if len(sample):
        np.maximum.at(best, sample, _greatest_squares(stacked[:, :, piece, case, sample]))
    return np.sqrt(best)


def _greatest_squares(terms: Any) -> Any:
    """From the best of a grid, by Newton's method. `terms` are (component, power, polynomial)."""
    grid, count = np.linspace(0, 1, 17), terms.shape[1]
    on_grid = sum((np.power.outer(grid, np.arange(count)) @ one) ** 2 for one in terms)
    start = at = grid[np.argmax(on_grid, axis=0)]
    for _ in range(5):
        value, slope, bend = terms[:, -1], 0, 0
        for power in range(count - 2, -1, -1):
            value, slope, bend = (
                value * at + terms[:, power],
                slope * at + value,
                bend * at + 2 * slope,
            )
        rise, curving = (value * slope).sum(axis=0), (slope**2 + value * bend).sum(axis=0)
        step = np.where(curving < 0, rise / np.where(curving < 0, curving, 1), 0)
        at = np.clip(at - step, np.maximum(start - grid[1], 0), np.minimum(start + grid[1], 1))
    return np.maximum((value**2).sum(axis=0), np.max(on_grid, axis=0))


def square_integral(curve: Any, weights: Any) -> Any:
    """For each case, the sum over pieces of a weight times the mean square of the curve."""
    powers = np.arange(len(curve))
    return np.einsum("ipc,ij,jpc,p->c", curve, 1 / (powers[:, None] + powers + 1), curve, weights)
