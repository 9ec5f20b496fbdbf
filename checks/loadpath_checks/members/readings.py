"""Results that are read from a member's solution: values at a place, and extremes."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any, TypeAlias

import numpy as np

from loadpath.authoring import Kind, Part, Sheet, Solver, Step, kinds
from loadpath_checks.books import STATICS
from loadpath_checks.loads import PHASES, subscripted
from loadpath_checks.members.assembly import THEORY, Assembly
from loadpath_checks.members.straight import Solution
from loadpath_checks.members.sums import cuts, straight
from loadpath_checks.members.whirl import first_critical_speed
from loadpath_checks.sections.internal_loads import CHANNELS, INTERNAL_LOADS

# Each resultant: the curves that it is made of, its kind, symbol and description.
RESULTANTS: dict[str, tuple[tuple[str, ...], Kind, str, str]] = {
    "N": (("axial",), kinds.FORCE, "P", "axial force"),
    "V": (("shear_y", "shear_z"), kinds.FORCE, "V", "shear force"),
    "M": (("bending_y", "bending_z"), kinds.MOMENT, "M", "bending moment"),
    "T": (("torque",), kinds.MOMENT, "T", "torque"),
    "deflection": (("deflection_y", "deflection_z"), kinds.LENGTH, "δ", "deflection"),
    "slope": (("slope_y", "slope_z"), kinds.SLOPE, "θ", "slope"),
    "twist": (("twist",), kinds.ANGLE, "φ", "twist"),
    "extension": (("extension",), kinds.LENGTH, "u", "axial displacement"),
}
RIGIDITIES = {
    "deflection": ("EIz", "EIy"),
    "slope": ("EIz", "EIy"),
    "twist": ("GJ",),
    "extension": ("EA",),
}
GROUP = {curve: curves for curves, *_ in RESULTANTS.values() for curve in curves}
Working: TypeAlias = Callable[[Sheet], cuts.Workings]


def reading(
    name: str,
    kind: Kind,
    symbol: str,
    description: str,
    read: Callable[[Any], Any],
    needs: Sequence[str] = (),
    how: str = "",
    working: Working | None = None,
    together: bool = True,
) -> Step:
    """A step that reads `solution`. It also `needs` results without which it would mean nothing.

    One that has a `working` follows from statics alone. For `together`, see Solver.
    """
    return Step(
        name,
        symbol,
        description,
        kind,
        Solver(
            lambda solution, *_: read(solution),
            ("solution", *needs),
            how,
            working=working,
            together=together,
        ),
        STATICS if working else THEORY,
    )


def in_phase(instants: Any, phase: str) -> Any:
    """The mean, or the amplitude, over the last axis."""
    first, last = instants[..., 0], instants[..., -1]
    return (first + last) / 2 if phase == "mean" else abs(first - last) / 2


def _size_at(solution: Solution, curves: Sequence[str], at: int) -> Any:
    return np.sqrt(sum(solution.sides[name][at] ** 2 for name in curves)).max(axis=(0, -1))


def _load_at(solution: Solution, name: str, phase: str, at: int) -> Any:
    """On the side of a jump where the resultant is the larger."""
    if (name, phase) not in solution.remembered:
        sides = {curve: in_phase(solution.sides[curve], phase) for curve in GROUP[name]}
        squares = np.square(list(sides.values())).sum(axis=0)
        solution.remembered[name, phase] = np.where(
            squares[:, 0] >= squares[:, 1], *sides[name].swapaxes(0, 1)
        )
    return solution.remembered[name, phase][at]


def load_step(
    name: str, phase: str, read: Callable[[Any], Any], cyclic: bool, cut: cuts.Cutter
) -> Step:
    about = CHANNELS[name]
    symbol, description = (
        (subscripted(about.symbol, phase[0]), f"{about.description}, {phase}")
        if cyclic
        else (about.symbol, about.description)
    )
    working = partial(cuts.load_in_phase, cut, name, phase)
    return reading(f"{name}_{phase}", about.kind, symbol, description, read, working=working)


def _resultant_working(name: str, at: str) -> Working | None:
    if name in RIGIDITIES:
        return None
    return partial(cuts.resultant, straight.free_bodies, at, RESULTANTS[name][0])


@cache
def _at_break(at: int, cyclic: bool, needs: tuple[tuple[str, ...], ...]) -> tuple[Step, ...]:
    sizes = [
        reading(
            name,
            kind,
            symbol,
            description.capitalize(),
            partial(_size_at, curves=curves, at=at),
            own,
            working=_resultant_working(name, "at"),
        )
        for (name, (curves, kind, symbol, description)), own in zip(
            RESULTANTS.items(), needs, strict=True
        )
    ]
    loads = [
        load_step(
            name,
            phase,
            partial(_load_at, name=name, phase=phase, at=at),
            cyclic,
            straight.free_bodies,
        )
        for name in INTERNAL_LOADS
        for phase in PHASES
    ]
    return (*sizes, *loads)


def needs_of(assembly: Assembly, acting: Sequence[str]) -> tuple[tuple[str, ...], ...]:
    """For each resultant, the properties that it needs, given the rigidities that loads act on."""
    return tuple(
        tuple(assembly.properties(*[key for key in RIGIDITIES.get(name, ()) if key in acting]))
        for name in RESULTANTS
    )


def add_values_at(part: Part, at: int, cyclic: bool, needs: tuple[tuple[str, ...], ...]) -> None:
    part.topic("Internal loads and displacements")
    part.add(*_at_break(at, cyclic, needs))


def _in_a_plane(solution: Solution, curve: str, at: int, end: Callable[[Any], Any]) -> Any:
    return end(solution.sides[curve][at, 0].T)


@cache
def _planes_at(at: int, other_end: bool, needs: tuple[tuple[str, ...], ...]) -> tuple[Step, ...]:
    suffix, end = ("_other_end", smallest) if other_end else ("", largest)
    wanted = dict(zip(RESULTANTS, needs, strict=True))
    return tuple(
        reading(
            curve + suffix,
            kind,
            f"{symbol}{'′' * other_end}_{curve[-1]}",
            f"{what.capitalize()} along {curve[-1]}{', at the other end of the cycle' * other_end}",
            partial(_in_a_plane, curve=curve, at=at, end=end),
            wanted[name],
        )
        for name, (curves, kind, symbol, what) in RESULTANTS.items()
        if name in ("deflection", "slope")
        for curve in curves
    )


def add_planes_at(part: Part, at: int, cyclic: bool, needs: tuple[tuple[str, ...], ...]) -> None:
    """The signed deflection along y and along z, and the slope of each."""
    part.add(*(signed := _planes_at(at, False, needs)))
    if cyclic:
        part.add(*_planes_at(at, True, needs))
        for one in signed:
            part.stands_for(one.name, f"{one.name}_other_end")


def largest(instants: Any) -> Any:
    return np.where(abs(instants[0]) >= abs(instants[-1]), instants[0], instants[-1])


def smallest(instants: Any) -> Any:
    return np.where(abs(instants[0]) >= abs(instants[-1]), instants[-1], instants[0])


def add_extremes(member: Part, assembly: Assembly, acting: Sequence[str]) -> None:
    member.topic("Extremes")
    for (name, (curves, kind, symbol, description)), needs in zip(
        RESULTANTS.items(), needs_of(assembly, acting), strict=True
    ):
        if name not in ("twist", "extension"):
            member.add(
                reading(
                    f"{name}_max",
                    kind,
                    f"{symbol}_max",
                    f"Greatest {description}",
                    partial(Solution.greatest, names=curves),
                    needs,
                    working=_resultant_working(name, f"{name}_max_at"),
                )
            )
            member.add(
                reading(
                    f"{name}_max_at",
                    kinds.LENGTH,
                    f"x_{symbol}",
                    f"Position of the greatest {description}",
                    partial(lambda solution, names: solution.peak(names)[1], names=curves),
                    needs,
                    together=False,
                )
            )
    member.add(
        reading(
            "twist_max",
            kinds.ANGLE,
            "φ_max",
            "Greatest twist between any two sections",
            lambda s: np.ptp(s.sides["twist"], axis=(0, 1)).max(axis=-1),
            assembly.properties(*{"GJ"} & {*acting}),
        ),
        reading(
            "strain_energy",
            kinds.ENERGY,
            "U",
            "Strain energy in the member",
            Solution.strain_energy,
            assembly.properties(*acting),
            "Of bending, torsion and axial load.",
            together=False,
        ),
    )


def critical_speed_step(assembly: Assembly, masses: Sequence[tuple[str, int]]) -> Step:
    """`masses` are the names of the attached ones, each with its break."""

    def speed(solution: Solution, density: float, *values: float) -> Any:
        problem = solution.problem
        attached = problem.gathered([at for _, at in masses], values[: len(masses)])
        return first_critical_speed(
            replace(problem, mass_per_length=density * problem.mass_per_length, masses=attached)
        )

    needs = (
        "solution",
        "density",
        *(name for name, _ in masses),
        *assembly.properties("EA", "EIy", "EIz"),
    )
    how = "The lowest eigenvalue of the flexibility and the masses, without gyroscopic effects."
    return Step(
        "critical_speed",
        "ω_1",
        "First critical speed",
        kinds.SPEED,
        Solver(speed, needs, how, together=True),
        THEORY,
    )
