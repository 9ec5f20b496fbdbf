"""Unbalance as a load. It turns with the shaft, so it bends that steadily and shakes its bearings.

Nothing is known of its phase, so at every place the effects of several add up, and add to the rest.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated, Any

import numpy as np

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    InputError,
    Part,
    Premise,
    Solver,
    Source,
    Speed,
    Step,
    Symbol,
    formula,
    kinds,
    maximum,
    piecewise,
    step,
)
from loadpath_checks.books import STATICS
from loadpath_checks.loads import subscripted
from loadpath_checks.members.applied import Instants
from loadpath_checks.members.assembly import THEORY
from loadpath_checks.members.member import Member
from loadpath_checks.members.model import UNBALANCE, Support
from loadpath_checks.members.neglected.probes import attached_masses
from loadpath_checks.members.straight import Problem, Solution
from loadpath_checks.members.whirl import higher_critical_speeds, inertia

Unbalance = Annotated[Expr, UNBALANCE]
_GRADES = Source("ISO 21940-11", "ISO 21940-11, Rotor balancing: rotors with rigid behaviour.")
_HOW = (
    "The shaft is solved under each unbalance alone, as a magnified force and as an undamped "
    "whirl. The greater effect of each counts, and these are added."
)
_INTERNAL = {"M": "bending_z", "V": "shear_y"}
STEADY_PART = Premise(
    "unbalance",
    "A limit on a moment, or on one plane, has margin for the unbalance.",
    "the unbalance adds up to {more} to it, in any direction.",
    "Put the limit on `radial`, `deflection` or `slope`, which include it.",
)


OFF_HIGHER_MODES = Premise(
    "higher_separation",
    "It runs clear of its higher critical speeds.",
    "its speed and a higher critical speed differ by a factor of only {factor}, so it may whirl.",
    "Change its speed or stiffness, or waive higher_separation with a reason.",
)


@step("U", "Unbalance that the grade allows", _GRADES)
def unbalance(
    mass: Annotated[Expr, kinds.MASS], balance_grade: Annotated[Expr, kinds.VELOCITY], speed: Speed
) -> Unbalance:
    return mass * balance_grade / speed


@step("V_ω", "Magnification by whirl", THEORY)
def magnification(n_critical: Factor) -> Factor:
    return maximum(1 / abs(1 - 1 / n_critical**2), 1)


@step("F_u", "Force of unbalance", STATICS)
def F_rotating(magnification: Factor, unbalance: Unbalance, speed: Speed) -> Force:
    return magnification * unbalance * speed**2


@STEADY_PART.effect
def in_any_direction(result: Expr, more: Expr) -> Expr:
    return piecewise((result + more, result >= 0 * more), otherwise=result - more)


@dataclass
class Spun:
    """For each unbalance, the ways in which it may bend the shaft."""

    shapes: list[list[Solution]]

    def read(self, reading: Callable[[Solution], Any]) -> Any:
        return sum(np.max([*map(reading, some)], axis=0) for some in self.shapes)


def _under(problem: Problem, forces: Any, spread: Any = 0) -> Solution:
    loads, along = np.zeros_like(problem.point_loads), np.zeros_like(problem.spread)
    loads[1], along[1, :2] = forces[:, None], np.asarray(spread)[..., None]
    held = [one._replace(imposed=[0 * axis for axis in one.imposed]) for one in problem.supports]
    bare = replace(problem, point_loads=loads, spread=along, supports=held, second_order=False)
    return Solution(bare)


def _shapes(
    problem: Problem, at: int, force: float, whirl: tuple[float, float] | None
) -> list[Solution]:
    """`whirl` is the speed and the magnification that is in `force`, if the masses are known."""
    unit = np.eye(len(problem.breaks))[at]
    shapes = [_under(problem, force * unit)]
    if whirl:
        at_breaks, spread = inertia(problem, at, whirl[0])
        plain = force / whirl[1]
        shapes.append(_under(problem, plain * (unit + at_breaks), plain * spread))
    return shapes


def _reading(
    like: Step, name: str, read: Callable[[Solution], Any], needs: Sequence[str] = ()
) -> Step:
    method = Solver(lambda spun, *_: spun.read(read), ("spun", *needs), _HOW)
    what = f"{like.description}, from the unbalance"
    return Step(f"{name}_unbalance", subscripted(like.symbol, "u"), what, like.kind, method, THEORY)


def _include(part: Part, name: str, read: Callable[[Solution], Any]) -> None:
    """Make a result the sum of what it was and of the unbalance's share."""
    like = part.find(name).step
    part.add(_reading(like, name, read, () if part.is_given(name) else like.wants[1:]))
    if not part.is_given(name):
        symbol = subscripted(like.symbol, "s")
        part.add(like.wired(f"{name}_steady", symbol, f"{like.description}, from the other loads"))
        both = Symbol(f"{name}_steady") + Symbol(f"{name}_unbalance")
        part.add(formula(name, both, like.kind, like.symbol, like.description, STATICS))


def _size_at(solution: Solution, curve: str, at: int) -> Any:
    return abs(solution.sides[curve][at]).max()


def _moment_at(spun: Spun, at: float) -> float:
    sizes = spun.read(lambda one: abs(one.sides["bending_z"]).max(axis=(1, 2)))
    return float(np.interp(at, spun.shapes[0][0].breaks, sizes))


MOMENT_MEAN = Step(
    *("moment_mean", "M_r,m", "Bending moment that turns with the shaft", kinds.MOMENT),
    Solver(_moment_at, ("spun", "at"), _HOW),
    THEORY,
)


def add_unbalances(member: Member, rotating: bool) -> None:
    part = member.part
    pairs = zip(member.loads, member.applied, strict=True)
    loads = [(model, one) for model, one in pairs if model.unbalance or model.balance_grade]
    if not loads:
        return
    if not rotating:
        message = (
            "an unbalance needs a shaft that turns. Set service.rotating, or give it as a force."
        )
        raise InputError(message, loads[0][0].place())
    part.topic("Unbalance")
    if part.can("critical_speed"):
        part.add(magnification)
    else:
        part.trivial("magnification", 1, kinds.FACTOR)
    for model, one in loads:
        one.part.topic("Unbalance")
        one.part.inputs(model, "loads", "unbalance" if model.unbalance else "balance_grade")
        one.part.add(*[unbalance] * (not model.unbalance), F_rotating)
    _add_spin(member, [one for _, one in loads])
    _add_results(member)
    part.convention("An unbalance acts in the worst direction, and its shear stress is left out.")


def _add_spin(member: Member, loads: Sequence[Instants]) -> None:
    part, breaks = member.part, [member.at[one.path("at")] for one in loads]
    masses, places = attached_masses(member)
    whirls = part.can("critical_speed")
    dynamics = ("speed", "magnification", "density", *masses) if whirls else ()

    def with_mass(solution: Solution, density: float, *attached: float) -> Problem:
        own = density * solution.problem.mass_per_length
        return replace(
            solution.problem,
            mass_per_length=own,
            masses=solution.problem.gathered(places, attached),
        )

    def spin(solution: Solution, *values: float) -> Spun:
        forces, more = values[: len(loads)], values[len(loads) :]
        problem = with_mass(solution, *more[2:]) if more else solution.problem
        whirl = (more[0], more[1]) if more else None
        return Spun([_shapes(problem, *one, whirl) for one in zip(breaks, forces, strict=True)])

    def separation(solution: Solution, speed: float, _: float, *more: float) -> float:
        ratios = higher_critical_speeds(with_mass(solution, *more)) / speed
        return float(np.maximum(ratios, 1 / ratios).min(initial=np.inf))

    needs = ("solution", *(one.path("F_rotating") for one in loads), *dynamics)
    method = Solver(spin, needs, _HOW, opaque=True)
    part.add(Step("spun", "", "The shaft under its unbalance", kinds.WORKING, method, THEORY))
    if whirls and part.is_true(Symbol("critical_speed") < 1.25 * Symbol("speed")):
        about = "higher_separation", "s_ω,2", "Its speed against the nearest higher critical speed"
        method = Solver(separation, ("solution", *dynamics), "The greater over the lesser.")
        part.add(Step(*about, kinds.FACTOR, method, THEORY))
        part.can_fail(OFF_HIGHER_MODES, "higher_separation", 1.15)


def _swing(place: Part, signed: Sequence[str], more: str) -> None:
    """The effect takes each further from zero. Half a turn later it is nearer, or past it."""
    place.neglects(in_any_direction, *signed, more=more)
    for name in filter(place.defines, signed):
        ends = [name, *place.others.get(name, ())]
        like = place.find(name).step
        for end in ends:
            about = like.kind, like.symbol, f"{like.description}, relieved by the unbalance"
            place.add(
                formula(f"{end}_relieved", _relieved(Symbol(end), Symbol(more)), *about, STATICS)
            )
        place.stands_for(name, *ends[1:], *(f"{end}_relieved" for end in ends))


def _relieved(result: Expr, more: Expr) -> Expr:
    return piecewise((result - more, result >= 0 * more), otherwise=result + more)


def _add_results(member: Member) -> None:
    part = member.part
    for name in ("deflection", "slope"):
        _include(part, f"{name}_max", lambda one, curve=f"{name}_y": one.peak([curve])[0])  # type: ignore[misc]
    part.neglects(in_any_direction, "deflection_total", more="deflection_max_unbalance")
    for name, curve in _INTERNAL.items():
        read = partial(lambda one, curve: one.peak([curve])[0], curve=curve)
        part.add(_reading(part.find(f"{name}_max").step, f"{name}_max", read))
        part.neglects(in_any_direction, f"{name}_max", more=f"{name}_max_unbalance")
    for index, place in enumerate(member.places):  # The supports come first.
        own, at = place.part, member.break_of(place)
        for name in ("deflection", "slope"):
            _include(own, name, partial(_size_at, curve=f"{name}_y", at=at))
            _swing(own, (f"{name}_y", f"{name}_z"), f"{name}_unbalance")
        for name, curve in _INTERNAL.items():
            own.add(_reading(own.find(name).step, name, partial(_size_at, curve=curve, at=at)))
            own.neglects(in_any_direction, name, more=f"{name}_unbalance")
        if isinstance(place.model, Support):
            _include(own, "radial", lambda one, n=index: abs(one.reactions[n, 1]).max())  # type: ignore[misc]
            _swing(own, ("Fy", "Fz"), "radial_unbalance")
            own.headline("radial")
