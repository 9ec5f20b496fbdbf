"""A straight member in SI numbers, and its solution in all six directions."""

import weakref
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from loadpath.authoring import InputError
from loadpath_checks.members.beam_column import BeamColumn
from loadpath_checks.members.curves import along, peak, peak_sizes, square_integral
from loadpath_checks.members.equilibrium import Hold, Solved, bend, stretch

FREEDOMS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
HELD = {"pin": (0, 1, 2), "roller": (1, 2), "spring": (1, 2), "fixed": (0, 1, 2, 3, 4, 5)}
GRAVITY = 9.80665
_ALONG = ("axial", "extension", "torque", "twist")
_ROUND_OFF = 1e-10
_UNBALANCE = 1e-3  # Torques typed to four figures balance no better.


class Support(NamedTuple):
    at: int
    type: str
    compliance: Any
    imposed: Any  # (axis, case)


@dataclass
class Problem:
    """Positions are indices of `breaks`. Each load has a last axis of one case, or of two if cyclic.

    With many samples, all but the positions have those as one more axis.
    """

    breaks: Any
    stiffness: dict[str, Any]  # EA, GJ, EIy and EIz of each piece.
    supports: Sequence[Support]
    point_loads: Any  # (freedom, break, case)
    spread: Any  # (axis, power, piece, case)
    mass_per_length: Any
    masses: Any  # At each break.
    segments: Any = None  # The index of each piece's segment.
    modulus: float = 1  # The E that is in `stiffness`: 1 if the material has none.
    shear_stiffness: dict[str, Any] = field(default_factory=dict)  # Along y and z, if it counts.
    second_order: bool = False  # Whether the axial force acts on the bent member.

    @property
    def samples(self) -> tuple[int, ...]:
        """The shape of that axis, or nothing."""
        shape: tuple[int, ...] = self.point_loads.shape[3:]
        return shape

    def gathered(self, places: Sequence[int], masses: Sequence[Any]) -> Any:
        """Some masses, each at its break."""
        found = np.zeros_like(self.masses)
        for at, mass in zip(places, masses, strict=True):
            found[at] += mass
        return found

    def has_modulus(self, modulus: Any) -> bool:
        return bool(np.all(self.modulus == modulus))

    def holds(self, *freedoms: int) -> list[tuple[int, int, Hold]]:
        """For each support that holds one of `freedoms`: its index, the freedom, and the hold."""
        return [
            (index, f, Hold(one.at, f > 3, one.compliance, one.imposed[f] if f < 3 else 0))
            for index, one in enumerate(self.supports)
            for f in freedoms
            if f in HELD[one.type]
        ]

    def weighed(self, density: float, masses: Any) -> "Problem":
        """With its own weight and that of `masses` along −y. `mass_per_length` is still the area."""
        point_loads, spread = self.point_loads.copy(), self.spread.copy()
        spread[1, 0] -= (GRAVITY * density * self.mass_per_length)[:, None]
        point_loads[1] -= GRAVITY * masses[:, None]
        return replace(self, point_loads=point_loads, spread=spread)

    def with_modulus(self, modulus: float) -> "Problem":
        """One that has a modulus keeps it: that may have been lowered for its temperature."""
        if np.any(self.modulus != 1):
            return self
        scaled = {key: modulus * self.stiffness[key] for key in ("EA", "EIy", "EIz")}
        return replace(self, stiffness=self.stiffness | scaled, modulus=modulus)

    def stretches_as(self, other: "Problem") -> bool:
        """Whether an amended problem is the same in tension and torsion."""
        return (
            self.supports is other.supports
            and np.array_equal(self.modulus, other.modulus)
            and np.array_equal(self.point_loads[::3], other.point_loads[::3])
            and np.array_equal(self.spread[0], other.spread[0])
        )

    def free_span(self) -> float:
        """The longest length between supports. An overhang counts twice, as its mirror image would."""
        places, length = np.sort(self.breaks[[one.at for one in self.supports]]), self.breaks[-1]
        if not len(places):
            return float(length)
        return float(max(2 * places[0], *np.diff(places), 2 * (length - places[-1])))


class OnDemand(dict[str, Any]):
    def __init__(self, find: Callable[[str], Any]) -> None:
        self._find = find

    def __missing__(self, name: str) -> Any:
        return self.setdefault(name, self._find(name))


class Solution:
    """`curves` has the internal loads under a section's names, and the displacements."""

    assembly: Any = None  # The names of what went into it, if a member's step made it.

    def __init__(self, problem: Problem, like: "Solution | None" = None) -> None:
        """What is the same as in the solution `like` is taken from that."""
        self.problem, self.breaks = problem, problem.breaks
        loads, length = problem.point_loads, problem.breaks[-1]
        self.reactions = np.zeros((len(problem.supports), 6, *loads.shape[2:]))
        self.curves: dict[str, Any] = {}
        self.remembered: dict[object, Any] = {}  # What several steps read.
        self._force = (
            abs(loads[:3]).sum(axis=(0, 1, 2))
            + abs(loads[3:]).sum(axis=(0, 1, 2)) / length
            + abs(problem.spread).max(axis=(0, 1, 2, 3)) * length
        )
        if like and like.problem.stretches_as(problem):
            self.curves |= {name: like.curves[name] for name in _ALONG}
            self.reactions[:, ::3] = like.reactions[:, ::3]
        else:
            self._stretch(0, "EA", problem.spread[0], ("axial", "extension"))
            self._stretch(3, "GJ", 0 * problem.spread[0], ("torque", "twist"))
        self._bend(1, 5, 1, "yz")
        self._bend(2, 4, -1, "zy")
        self._force += abs(self.reactions[:, :3]).sum(axis=(0, 1, 2))
        self.reactions[abs(self.reactions) < _ROUND_OFF * self._force * min(length, 1)] = 0

    def _keep(
        self, solved: Solved, holds: list[tuple[int, int, Hold]], couple_sign: int = 1
    ) -> None:
        for (index, freedom, hold), reaction in zip(holds, solved.reactions, strict=True):
            self.reactions[index, freedom] = reaction * (couple_sign if hold.turn else 1)

    def _stretch(self, freedom: int, stiffness: str, spread: Any, names: tuple[str, str]) -> None:
        problem, holds = self.problem, self.problem.holds(freedom)
        loads = problem.point_loads[freedom]
        solved = stretch(
            self.breaks, problem.stiffness[stiffness], loads, spread, [hold for *_, hold in holds]
        )
        size = abs(loads).sum(axis=(0, 1)) / 2 + abs(spread).max(axis=(0, 1, 2)) * self.breaks[-1]
        left_over = abs(solved.unheld).max(axis=(0, 1), initial=0)
        if (left_over > _UNBALANCE * size + _ROUND_OFF * self._force).any():
            raise InputError(
                f"the torques do not balance, by {left_over.max():.4g} N*m. Add the load that "
                "reacts them, with `torque: balance`, or a fixed support."
                if freedom
                else "no support holds the load along x, so this is a mechanism. Make one a pin."
            )
        self._keep(solved, holds)
        self.curves |= zip(names, solved.curves, strict=True)

    def _bend(self, force: int, couple: int, sign: int, axes: str) -> None:
        problem, holds = self.problem, self.problem.holds(force, couple)
        across, about = axes[0], axes[1]
        forces, couples = problem.point_loads[force], sign * problem.point_loads[couple]
        beam = self.breaks, problem.stiffness[f"EI{about}"]
        loads, held = (forces, couples, problem.spread[force]), [hold for *_, hold in holds]
        in_shear = problem.shear_stiffness.get(across)
        if problem.second_order and problem.samples:
            raise NotImplementedError
        if problem.second_order:
            solved = BeamColumn(*beam, held, self.curves["axial"], in_shear).bent(*loads)
        else:
            solved = bend(*beam, *loads, held, in_shear)
        if (abs(solved.unheld) > 1e-9 * self._force * max(self.breaks[-1], 1)).any():
            raise InputError(
                f"the supports do not hold the loads along {across}, so this is a "
                "mechanism. Add a support, or fix one."
            )
        self._keep(solved, holds, sign)
        shear, moment, slope, deflection = solved.curves
        self.curves |= {
            f"shear_{across}": shear,
            f"bending_{about}": sign * moment,
            f"slope_{across}": slope,
            f"deflection_{across}": deflection,
        }

    def cleaned(self, name: str, values: Any) -> Any:
        """Round-off made exactly zero, so that a load which does not act drops out."""
        if name.startswith(("axial", "shear", "bending", "torque")):
            scale = self._force * (self.breaks[-1] if name[0] in "bt" else 1)
        else:
            scale = abs(self.curves[name]).max(axis=(0, 1, 2))
        return np.where(abs(values) < _ROUND_OFF * scale, 0.0, values)

    @cached_property
    def sides(self) -> dict[str, Any]:
        """Each curve just left and just right of every break: (break, side, any samples, case)."""
        return OnDemand(
            partial(Solution._sides_of, weakref.proxy(self))
        )  # No cycle keeps it alive.

    def _sides_of(self, name: str) -> Any:
        starts, ends = self.curves[name][0], self.curves[name].sum(axis=0)
        left, right = np.concatenate([starts[:1], ends]), np.concatenate([starts, ends[-1:]])
        return self.cleaned(name, np.stack([left, right], axis=1)).swapaxes(2, -1)

    def on_piece(self, name: str, piece: int, fractions: Any) -> Any:
        return self.cleaned(name, along(self.curves[name], piece, fractions))

    def peak(self, names: Sequence[str]) -> tuple[float, float]:
        if (key := tuple(names)) not in self.remembered:
            size, where = peak([self.curves[name] for name in names], self.breaks)
            self.remembered[key] = float(self.cleaned(names[0], size)), where
        found: tuple[float, float] = self.remembered[key]
        return found

    def greatest(self, names: Sequence[str]) -> Any:
        """The size of the `peak`, which many samples have too."""
        if not self.problem.samples:
            return self.peak(names)[0]
        if (key := tuple(names)) not in self.remembered:
            self.remembered[key] = self.cleaned(
                names[0], peak_sizes([self.curves[n] for n in names])
            )
        return self.remembered[key]

    def strain_energy(self) -> float:
        lengths, stiffness = np.diff(self.breaks), self.problem.stiffness
        terms = {"axial": "EA", "torque": "GJ", "bending_y": "EIy", "bending_z": "EIz"}
        acting = {
            name: key for name, key in terms.items() if self.cleaned(name, self.curves[name]).any()
        }
        energies = [
            square_integral(self.curves[name], lengths / (2 * stiffness[key]))
            for name, key in acting.items()
        ]
        return float(np.max(sum(energies)))
