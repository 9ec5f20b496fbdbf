"""The two sides of a load. The larger of each internal load is the worse only if signs do not matter."""

from functools import partial
from typing import Any

import numpy as np

from loadpath.authoring import Expr, Factor, Part, Premise, Symbol, kinds, maximum, minimum
from loadpath_checks.loads import PHASES
from loadpath_checks.members.readings import in_phase, load_step, reading
from loadpath_checks.members.straight import Solution
from loadpath_checks.members.sums.straight import free_bodies
from loadpath_checks.premises import CRITERION_FACTORS, STATIC_FACTORS
from loadpath_checks.sections.internal_loads import INTERNAL_LOADS

_EITHER_SIDE = Premise(
    "side",
    "Neither side of a load is worse than the larger of its internal loads.",
    "one side of this place is worse than the larger of the loads on both.",
    "Set the requirement on its left and its right, or on the whole member.",
)


@_EITHER_SIDE.effect
def least(result: Factor, left: Factor, right: Factor) -> Expr:
    return minimum(result, left, right)


@_EITHER_SIDE.effect
def greatest(result: Factor, left: Factor, right: Factor) -> Expr:
    return maximum(result, left, right)


def _relief(solution: Solution, at: int, rotating: bool) -> Any:
    """Whether the larger mean axial force is a compression that one side does without."""
    low, high = np.sort(in_phase(solution.sides["axial"][at], "mean"), axis=0)
    return (-low >= abs(high)) & (high > (0 if rotating else low))


def _jump(solution: Solution, at: int) -> Any:
    sides = [solution.sides[name][at] for name in ("axial", "bending_y", "bending_z")]
    return ~np.all([np.isclose(left, right, 1e-9, 0) for left, right in sides], axis=(0, -1))


def sides_differ(section: Part, at: int, signs_matter: bool, rotating: bool) -> bool:
    read = partial(_jump, at=at) if signs_matter else partial(_relief, at=at, rotating=rotating)
    section.add(reading("sides_differ", kinds.RATIO, "", "", read), hidden=True)
    return section.is_true(Symbol("sides_differ") > 0)


def _load_on(solution: Solution, name: str, phase: str, at: int, side: int) -> Any:
    return in_phase(solution.sides[name][at, side], phase)


def add_sides(section: Part, at: int, cyclic: bool) -> list[Part]:
    """Two parts within a section that has been judged, each with the loads of one side."""
    parts = []
    for side, name in enumerate(("left", "right")):
        parts.append(part := section.child(name, f"just {name} of it", inherits=True))
        part.topic("Internal loads")
        for load in INTERNAL_LOADS:
            for phase in PHASES:
                read = partial(_load_on, name=load, phase=phase, at=at, side=side)
                part.add(load_step(load, phase, read, cyclic, partial(free_bodies, sides=(side,))))
    factors = (*STATIC_FACTORS, *CRITERION_FACTORS, "n_f", "n_y", "life")
    for effect, results in ((least, factors), (greatest, ("sigma_1", "von_mises"))):
        for result in filter(section.defines, results):
            section.neglects(effect, result, left=f"left.{result}", right=f"right.{result}")
    return parts
