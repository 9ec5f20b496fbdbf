"""The solver nodes of a straight member: where things lie along it, and its solution."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from loadpath.authoring import (
    Expr,
    InputError,
    Length,
    Part,
    Size,
    Solver,
    Source,
    Step,
    kinds,
    rule,
)
from loadpath_checks.members.applied import Instants
from loadpath_checks.members.curves import leading
from loadpath_checks.members.eigenvalues import alike
from loadpath_checks.members.straight import FREEDOMS, Problem, Solution, Support
from loadpath_checks.members.straight import GRAVITY as GRAVITY

COINCIDENT = 1e-6  # Of the length. Positions typed in other units agree no better.
THEORY = Source("Euler-Bernoulli beam theory")
_RIGIDITIES = {"EA": ("E", "area"), "GJ": ("G", "J"), "EIy": ("E", "Iy"), "EIz": ("E", "Iz")}


@rule("error", "{at} is off the member, which runs from 0 to {length}. Correct the position.")
def on_the_member(at: Length, length: Size) -> Expr:
    return (at >= -COINCIDENT * length) & (at <= (1 + COINCIDENT) * length)


@rule("error", "`to` is {end}, which is not beyond `from`, {start}. Swap them.")
def runs_forward(start: Length, end: Length, length: Size) -> Expr:
    return end - start > COINCIDENT * length


def _merged(positions: Sequence[float], length: float) -> tuple[Any, Any]:
    """The distinct positions from 0 to `length`, and the index among them of each one given."""
    places = np.clip([0, length, *positions], 0, length)
    order = np.argsort(places, kind="stable")
    fresh = np.diff(places[order], prepend=-np.inf) > COINCIDENT * length
    return places[order][fresh], (np.cumsum(fresh) - 1)[np.argsort(order)][2:]


def layout_step(positions: Sequence[str]) -> Step:
    """The order of the positions as text, so that the graph is built again when that changes."""

    def order(length: float, *values: float) -> str:
        return " ".join(map(str, _merged(values, length)[1]))

    return Step(
        "layout",
        "",
        "Order of the positions",
        kinds.WORKING,
        Solver(order, ("length", *positions), "", opaque=True),
    )


@dataclass
class Assembly:
    """The names, within a member, of all that its solution takes."""

    member: Part
    segments: list[str]  # Each a path with its dot, or empty for a uniform member.
    ends: list[str]  # Where each segment ends.
    supports: Mapping[str, tuple[str, Instants]]  # Each with its type.
    point_loads: list[Instants]
    distributed: list[Instants]
    positions: list[str]
    self_weight: bool

    @property
    def cases(self) -> int:
        holders = [
            *self.point_loads,
            *self.distributed,
            *(one for _, one in self.supports.values()),
        ]
        return 2 if any(one.cyclic for one in holders) else 1

    def properties(self, *rigidities: str) -> list[str]:
        """The results that these rigidities, like EIz, are made of."""
        pairs = (_RIGIDITIES[key] for key in rigidities)
        return list(
            dict.fromkeys(
                name
                for modulus, size in pairs
                for name in (modulus, *(s + size for s in self.segments))
            )
        )

    def step(self, rigidities: Sequence[str]) -> Step:
        """The solution. It insists on `rigidities`, and takes the others only if they are known."""
        wanted = [
            *self.properties(*rigidities),
            *filter(self.member.has, self.properties(*_RIGIDITIES)),
        ]
        if self.self_weight:
            wanted += ["density", *(segment + "area" for segment in self.segments)]
        seen: defaultdict[str, float] = defaultdict(float)  # A dry run notes which names are read.
        self._loads(seen.__getitem__, np.zeros(len(self.positions), int), np.arange(2.0))
        names = tuple(dict.fromkeys(["length", *self.positions, *wanted, *seen]))

        def solve(*values: float) -> Solution:
            solution = Solution(self._problem(dict(zip(names, values, strict=True))))
            solution.assembly = self
            return solution

        how = (
            "Shear, moment, slope and deflection are integrated exactly from the left end. "
            "Equilibrium and the conditions at the supports give the reactions."
        )
        return Step(
            "solution",
            "",
            "Solution of the member",
            kinds.WORKING,
            Solver(solve, names, how, opaque=True, together=True),
            THEORY,
        )

    def _problem(self, values: Mapping[str, float]) -> Problem:
        samples = np.shape(values["length"])
        places = np.array([values[name] for name in ("length", *self.positions)])
        length, *positions = alike(places) if samples else places
        breaks, index = _merged(positions, length)
        supports, point_loads, spread, masses = self._loads(values.__getitem__, index, breaks)
        if len({one.at for one in supports}) < len(supports):
            raise InputError("two supports stand at one place. Move or remove one.")
        at = dict(zip(self.positions, index, strict=True))
        owner = np.searchsorted(
            [at[end] for end in self.ends], np.arange(len(breaks) - 1), side="right"
        )

        def per_piece(name: str) -> Any:
            sizes = [values.get(segment + name) for segment in self.segments]
            is_lacking = any(one is None for one in sizes)
            return np.ones((len(owner), *samples)) if is_lacking else np.array(sizes)[owner]

        stiffness = {
            key: values.get(modulus, 1) * per_piece(size)
            for key, (modulus, size) in _RIGIDITIES.items()
        }
        loads, inertia = (point_loads, spread), (per_piece("area"), masses)
        problem = Problem(breaks, stiffness, supports, *loads, *inertia, owner, values.get("E", 1))
        return problem.weighed(values["density"], masses) if self.self_weight else problem

    def _loads(
        self, value: Callable[[str], float], index: Any, breaks: Any
    ) -> tuple[list[Support], Any, Any, Any]:
        at = dict(zip(self.positions, index, strict=True))
        cases, samples = range(self.cases), np.shape(value("length"))

        def both(holder: Instants, name: str) -> Any:
            return np.array([value(holder.path(name, case)) for case in cases])

        supports = [
            Support(
                at[one.path("at")],
                kind,
                1 / np.where(k := value(one.path("stiffness")), k, 1) if kind == "spring" else 0,
                [both(one, f"displacement_{axis}") for axis in "xyz"],
            )
            for kind, one in self.supports.values()
        ]
        point_loads = np.zeros((6, len(breaks), len(cases), *samples))
        masses = np.zeros((len(breaks), *samples))
        for one in self.point_loads:
            point_loads[:, at[one.path("at")]] += [both(one, name) for name in FREEDOMS]
            masses[at[one.path("at")]] += value(one.path("mass")) if self.self_weight else 0
        spread = np.zeros((3, 2, len(breaks) - 1, len(cases), *samples))
        for one in self.distributed:
            first, last = at[one.path("start")], at[one.path("end")]
            x = leading(breaks[first : last + 1], point_loads[0])
            for axis, name in enumerate("xyz"):
                start = both(one, f"start_{name}")
                end = both(one, f"end_{name}") if one.part.defines(f"end_{name}") else start
                if last > first:
                    levels = start + (end - start) * (x - x[0]) / (x[-1] - x[0])
                    spread[axis, :, first:last] += [levels[:-1], np.diff(levels, axis=0)]
        return supports, point_loads, spread, masses
