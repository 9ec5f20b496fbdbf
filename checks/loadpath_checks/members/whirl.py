"""The critical speeds of a shaft, and how it whirls."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from loadpath_checks.members.curves import at_breaks, leading
from loadpath_checks.members.eigenvalues import determinate, greatest_of_each
from loadpath_checks.members.equilibrium import bend
from loadpath_checks.members.straight import Problem

_ELEMENTS, _FEW = 30, 100


class _Lumped:
    """The shaft as its breaks and some Gauss points, which carry its mass."""

    def __init__(self, problem: Problem) -> None:
        breaks, lengths = problem.breaks, np.diff(problem.breaks)
        count = max(_ELEMENTS, 6 * len(problem.supports))
        parts = np.ceil(count * lengths / breaks[-1]).astype(int)
        self.piece = np.repeat(np.arange(len(lengths)), 2 * parts)
        gauss = 0.5 + np.array([-1, 1]) / 12**0.5
        self.fractions = np.concatenate(
            [(np.arange(n)[:, None] + gauss).ravel() / n for n in parts]
        )
        x = np.concatenate([breaks, breaks[self.piece] + self.fractions * lengths[self.piece]])
        own = (
            problem.mass_per_length
            * leading(lengths, problem.masses)
            / leading(2 * parts, problem.masses)
        )[self.piece]
        order = np.argsort(x)
        self.x, self.mass = x[order], np.concatenate([problem.masses, own])[order]
        self.moved = np.argsort(order)  # Where the breaks, and then the Gauss points, have gone.
        self.holds = [
            hold._replace(at=self.moved[hold.at], imposed=0) for *_, hold in problem.holds(1, 5)
        ]
        self._owner = np.searchsorted(breaks, (self.x[:-1] + self.x[1:]) / 2) - 1

    def deflected(self, stiffness: Any, in_shear: Any, forces: Any) -> Any:
        no_spread = np.zeros((1, len(self._owner), forces.shape[1]))
        in_shear = None if in_shear is None else in_shear[self._owner]
        loads = forces, 0 * forces, no_spread
        solved = bend(self.x, stiffness[self._owner], *loads, self.holds, in_shear)
        return at_breaks(solved.curves[3])

    def flexed(self, stiffness: Any, in_shear: Any, shapes: Any) -> Any:
        root = np.sqrt(self.mass)[:, None]
        return root * self.deflected(stiffness, in_shear, root * shapes)

    def greatest_of_each(self, stiffness: Any, in_shear: Any) -> Any:
        """The greatest eigenvalue of each of many samples."""
        self.holds, unit, count = determinate(self.holds), np.eye(len(self.x)), len(stiffness)
        if len(unit) > 4 * _FEW:
            raise NotImplementedError
        return greatest_of_each(
            lambda one: self.deflected(
                one[:count], None if in_shear is None else one[count:], unit
            ),
            stiffness if in_shear is None else np.concatenate([stiffness, in_shear]),
            lambda shapes: self.mass * shapes,
        )


def _plane(problem: Problem, axes: str) -> tuple[Any, Any]:
    return problem.stiffness[f"EI{axes[1]}"], problem.shear_stiffness.get(axes[0])


def first_critical_speed(problem: Problem) -> Any:
    """The lowest frequency in bending, from the flexibility at the points that carry the mass."""
    shaft = _Lumped(problem)
    if len(shaft.holds) < 2:
        return 0
    pairs = [_plane(problem, axes) for axes in ("zy", "yz")]
    planes = {(pair[0].tobytes(), np.asarray(pair[1]).tobytes()): pair for pair in pairs}
    if problem.samples:
        return 1 / np.sqrt(
            np.max([shaft.greatest_of_each(*one) for one in planes.values()], axis=0)
        )
    count = len(shaft.x)
    size = count, count if count < _FEW else len(shaft.holds) + 4
    values = [_greatest_eigenvalue(partial(shaft.flexed, *one), size) for one in planes.values()]
    return float(1 / np.sqrt(max(values)))


def higher_critical_speeds(problem: Problem) -> Any:
    shaft = _Lumped(problem)
    values = np.linalg.eigvalsh(shaft.flexed(*_plane(problem, "yz"), np.eye(len(shaft.x))))[::-1]
    return 1 / np.sqrt(values[values > 1e-12 * values[0]][1:])


def inertia(problem: Problem, at: int, speed: float) -> tuple[Any, Any]:
    """The forces of the undamped whirl that a unit force at a break drives, in all its modes.

    They are those at the breaks, and for each piece a linear load of the same force and moment.
    """
    shaft, count = _Lumped(problem), len(problem.breaks)
    unit = np.eye(len(shaft.x))
    flexibility = shaft.deflected(*_plane(problem, "yz"), unit)
    pull = speed**2 * shaft.mass
    orbit = np.linalg.solve(unit - flexibility * pull, flexibility[:, shaft.moved[at]])
    forces = (pull * orbit)[shaft.moved]
    force, moment = (
        np.bincount(shaft.piece, forces[count:] * shaft.fractions**power) for power in (0, 1)
    )
    rise = 12 * moment - 6 * force
    return forces[:count], np.array([force - rise / 2, rise]) / np.diff(problem.breaks)


def _greatest_eigenvalue(times: Callable[[Any], Any], size: tuple[int, int]) -> Any:
    """Of a symmetric matrix that is only applied, by Rayleigh-Ritz on a growing Krylov space."""
    if size[1] >= size[0]:
        return np.linalg.eigvalsh(times(np.eye(size[0])))[-1]
    basis, last = np.linalg.qr(np.random.default_rng(0).normal(size=size)).Q, 0.0
    while True:
        image = times(basis)
        greatest = np.linalg.eigvalsh(basis.T @ image)[-1]
        if not greatest > last * (1 + 1e-11) or basis.shape[1] == size[0]:
            return greatest
        basis, last = np.linalg.qr(np.hstack([basis, image[:, -size[1] :]])).Q, greatest
