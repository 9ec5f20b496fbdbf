"""What the premises of a straight member ask of it: its parts, and steps on its solution."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any

import numpy as np

from loadpath.authoring import Effect, Expr, Kind, Part, Premise, Solver, Source, Step, kinds
from loadpath_checks.loads import PHASES
from loadpath_checks.members.assembly import THEORY
from loadpath_checks.members.member import Member
from loadpath_checks.members.readings import reading
from loadpath_checks.members.straight import HELD, Solution
from loadpath_checks.sections.shapes import shape_name

IN_PLANES = ("deflection_y", "deflection_z", "slope_y", "slope_z")
FREE_SPAN = reading(
    "free_span",
    kinds.SIZE,
    "l_f",
    "Longest span, or twice the longest overhang",
    lambda solution: solution.problem.free_span(),
)


def segments_of(member: Member) -> list[tuple[Part, str]]:
    """The part that holds each segment's section, and its shape. Empty if there is no section."""
    parts = [member.part.children.get(path[:-1], member.part) for path in member.assembly.segments]
    return list(zip(parts, map(shape_name, member.outlines), strict=True)) if member.sized else []


def known(member: Member, *names: str) -> bool:
    """Whether every segment has these properties, which a custom section may not."""
    return member.sized and all(part.has(n) for part, _ in segments_of(member) for n in names)


def stands(member: Member) -> bool:
    """Whether the supports can hold a load across the member."""
    return sum(f in HELD[kind] for kind, _ in member.assembly.supports.values() for f in (1, 5)) > 1


def sections_of(member: Member) -> Iterator[tuple[Part, int | None]]:
    """Each section that is judged, with its piece if it is searched along one."""
    spans = {f"span{piece + 1}": piece for piece in member.pieces}
    for name, part in member.part.children.items():
        for one in (part, *part.children.values()):  # A load's two sides may be judged apart.
            if one.defines("n_static"):
                yield one, spans.get(name)


def carried(section: Part, *loads: str) -> list[str]:
    """Those means and amplitudes of these internal loads that the section's formulas hold."""
    names = (f"{load}_{phase}" for load in loads for phase in PHASES)
    return [name for name in names if section.find(name).trivial != 0]


def bends_about(member: Member, axis: str) -> bool:
    return any(carried(section, f"bending_{axis}") for section, _ in sections_of(member))


def at_every_place(member: Member, *names: str) -> list[str]:
    return [f"{member.part.path_to(one.part)}.{name}" for one in member.places for name in names]


def attached_masses(member: Member) -> tuple[list[str], list[int]]:
    """Their names, and their breaks."""
    loads = [one for one in member.assembly.point_loads if one.part.find("mass").trivial != 0]
    return [one.path("mass") for one in loads], [member.at[one.path("at")] for one in loads]


def solved(
    member: Member,
    about: tuple[str, Kind, str, str],
    function: Callable[..., Any],
    whole: Sequence[str] = (),
    each: Sequence[str] = (),
    source: Source = THEORY,
    how: str = "",
    together: bool = False,
) -> Step:
    """A step with the name, kind, symbol and description in `about`.

    `function` takes the solution, the member's results `whole`, and for each of the segments'
    results `each` an array by piece.
    """
    name, kind, symbol, description = about
    paths = member.assembly.segments

    def run(solution: Solution, *values: Any) -> Any:
        table = np.reshape(values[len(whole) :], (len(each), len(paths), *solution.problem.samples))
        return function(solution, *values[: len(whole)], *table[:, solution.problem.segments])

    needs = ("solution", *whole, *(path + one for one in each for path in paths))
    return Step(
        name,
        symbol,
        description,
        kind,
        Solver(run, needs, how, opaque=kind.opaque, together=together),
        source,
    )


@cache
def adding(premise: Premise) -> Effect:
    @premise.effect
    def added(result: Expr, more: Expr) -> Expr:
        return result + more

    return added


def held_along(member: Member) -> list[str]:
    """The supports that hold it along x."""
    return [name for name, (kind, _) in member.assembly.supports.items() if 0 in HELD[kind]]
