"""One plane of a straight member under axial force: its critical load, and its bending.

A thrust P on a slope θ acts as a couple of Pθ a length. That couple is expanded in Legendre
polynomials on each piece, and `bend` gives the flexibility between them. So steps, springs and
fixed ends count exactly, and no mesh is needed.
"""

from dataclasses import replace
from functools import cache, partial
from math import comb
from typing import Any

import numpy as np

from loadpath_checks.members.curves import gauss, sampled
from loadpath_checks.members.eigenvalues import determinate, greatest_of_each
from loadpath_checks.members.equilibrium import Hold, Solved, bend

_TERMS, _FEWER_TERMS, _MANY_PIECES = 7, 4, 40
_NEARLY = 0.999  # Past its critical load a member has no bent shape, so it is held just short.


@cache
def _legendre(terms: int) -> Any:
    """Polynomials that are orthonormal between 0 and 1: (power, polynomial)."""
    orders = range(terms)
    return np.array(
        [
            [(-1) ** (n + i) * comb(n, i) * comb(n + i, i) * (2 * n + 1) ** 0.5 for n in orders]
            for i in orders
        ]
    )


class BeamColumn:
    """`tension` is the curve of the axial force, with a case for each instant."""

    def __init__(
        self, breaks: Any, stiffness: Any, holds: list[Hold], tension: Any, in_shear: Any = None
    ) -> None:
        self._in_shear = in_shear
        self.breaks, self.stiffness, self.holds = breaks, stiffness, holds
        places, self._weights = gauss()
        self._thrust = -sampled(tension, places)
        sizes = abs(self._thrust).max(axis=(0, 2))
        self.pieces = np.flatnonzero(sizes >= 1e-10 * sizes.max())
        count = len(self.pieces)
        basis = _legendre(_TERMS if count <= _MANY_PIECES else _FEWER_TERMS)
        self.basis = np.power.outer(places, np.arange(len(basis))) @ basis
        self._roots = np.sqrt(np.diff(breaks))[self.pieces]
        units = np.zeros((len(basis), len(stiffness), count, len(basis)))
        units[:, self.pieces, np.arange(count)] = basis[:, None] / self._roots[:, None]
        self._units = units.reshape(len(basis), len(stiffness), -1)
        none = np.zeros((len(breaks), self._units.shape[-1]))
        still = [hold._replace(imposed=0) for hold in holds]
        turned = bend(breaks, stiffness, none, none, none[None, 1:], still, in_shear, self._units)
        self.flexibility = self._expanded(turned.curves[2])

    def _expanded(self, slope: Any) -> Any:
        values = sampled(slope[:, self.pieces], gauss()[0]) * self._roots[:, None]
        terms = np.einsum("gk,gpc->pkc", self._weights[:, None] * self.basis, values)
        return terms.reshape(-1, slope.shape[-1])

    def _geometric(self, case: int) -> Any:
        thrust = self._weights[:, None] * self._thrust[:, self.pieces, case]
        blocks = np.einsum("gp,gj,gk->pjk", thrust, self.basis, self.basis)
        whole = np.einsum("pjk,pq->pjqk", blocks, np.eye(len(blocks)))
        return whole.reshape(self.flexibility.shape)

    def critical_factor(self, case: int) -> float:
        """By how much the axial force can grow before the member buckles."""
        values, vectors = np.linalg.eigh(self.flexibility)
        root = vectors * np.sqrt(values.clip(0))
        spectrum = np.linalg.eigvalsh(root.T @ self._geometric(case) @ root)
        return float(1 / spectrum[-1]) if spectrum[-1] > 1e-12 * abs(spectrum[0]) else np.inf

    def bent(self, forces: Any, couples: Any, spread: Any) -> Solved:
        """As `bend`, with the moment of the axial force about the bent axis."""
        given = self.breaks, self.stiffness, forces, couples, spread, self.holds, self._in_shear
        first = bend(*given)
        turning = np.zeros((*self._units.shape[:2], forces.shape[-1]))
        for case, slopes in enumerate(self._expanded(first.curves[2]).T):
            if slopes.any():
                geometric = self._geometric(case) * min(1, _NEARLY * self.critical_factor(case))
                softened = np.eye(len(slopes)) - self.flexibility @ geometric
                turning[..., case] = self._units @ geometric @ np.linalg.solve(softened, slopes)
        return replace(bend(*given, turning), unheld=first.unheld)


def critical_factors(breaks: Any, stiffness: Any, holds: list[Hold], tension: Any) -> Any:
    """The least over the cases, for many samples that are nowhere in tension."""
    places, weights = gauss()
    thrust, holds = -sampled(tension, places), determinate(holds)
    greatest = thrust.max(axis=(0, 1))
    if not (greatest > 0).all() or (thrust < -1e-12 * greatest).any():
        raise NotImplementedError

    def column(rigidity: Any) -> BeamColumn:
        return BeamColumn(breaks, rigidity, holds, tension.mean(axis=-1))

    first = column(stiffness[:, 0])

    def weighted(pressing: Any, slopes: Any) -> Any:
        along = first.basis @ slopes.reshape(len(first.pieces), first.basis.shape[1], -1)
        return (first.basis.T @ (pressing * along)).reshape(len(slopes), -1)

    cases = (weights[:, None, None, None] * thrust[:, first.pieces]).transpose(2, 1, 0, 3)
    each = (
        greatest_of_each(
            lambda one: column(one).flexibility, stiffness, partial(weighted, pressing)
        )
        for pressing in cases
    )
    return 1 / np.max([*each], axis=0)
