"""The reactions of a member's supports, as they are read from its solution."""

from collections.abc import Callable
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from loadpath.authoring import Part, Sheet, Step, Symbol, kinds
from loadpath_checks.members.assembly import Assembly
from loadpath_checks.members.readings import Working, largest, reading, smallest
from loadpath_checks.members.straight import FREEDOMS, HELD
from loadpath_checks.members.sums import cuts, straight

INSTANTS = ("peak", "trough")


def reaction_step(
    part: Part, name: str, read: Callable[[Any], Any], working: Working | None = None
) -> Step:
    """`read` gives the reaction at each instant, and the step the one of greatest size."""
    kind, what = (kinds.FORCE, "force along") if name[0] == "F" else (kinds.MOMENT, "moment about")
    return reading(
        name,
        kind,
        f"{name[0].replace('F', 'R')}_{part.tag},{name[1]}",
        f"Reaction {what} {name[1]}",
        lambda solution: largest(read(solution)),
        how="" if working else "Statically indeterminate: it rests on the member's stiffness too.",
        working=working,
    )


def add_reaction(
    part: Part, name: str, read: Callable[[Any], Any], cyclic: bool, working: Working | None
) -> None:
    part.add(one := reaction_step(part, name, read, working))
    if cyclic:
        what = f"{one.description}, at the other end of the cycle"
        part.add(
            reading(
                f"{name}_other_end",
                one.kind,
                one.symbol.replace("_", "′_", 1),
                what,
                lambda s: smallest(read(s)),
                working=working,
            )
        )
        part.stands_for(name, f"{name}_other_end")
        for case, instant in enumerate(INSTANTS):  # For a joint, whose six loads must go together.
            at_once = partial(lambda solution, case: read(solution)[case], case=case)
            about = one.kind, one.symbol, f"{one.description}, at the {instant}"
            part.add(reading(f"{name}_{instant}", *about, at_once, working=working))


def _radial_working(sheet: Sheet) -> cuts.Workings:
    """Each component may be the greater at either end of a cycle."""
    ends = [end for end in ("", "_other_end") if sheet.part.defines(f"Fy{end}")]
    for y, z in product(ends, repeat=2):
        names = map(sheet.path, (f"Fy{y}", f"Fz{z}"))
        yield cuts.length_of([Symbol(name) for name in names if sheet[name]]), ""


def add_reactions(part: Part, index: int, type_: str, assembly: Assembly) -> None:
    part.topic("Reactions")
    for freedom, name in enumerate(FREEDOMS):
        read = partial(lambda solution, f: solution.reactions[index, f], f=freedom)
        if freedom in HELD[type_]:
            determinate = straight.is_determinate(assembly, freedom)
            working = partial(straight.reaction, assembly, part.tag, freedom)
            add_reaction(part, name, read, assembly.cases > 1, working if determinate else None)
        else:
            like = reaction_step(part, name, read)
            part.trivial(name, 0, like.kind, like.symbol, like.description)
    part.add(
        reading(
            "radial",
            kinds.FORCE,
            f"R_{part.tag}",
            "Radial reaction",
            lambda s: np.hypot(*s.reactions[index, 1:3]).max(axis=0),
            working=_radial_working,
        )
    )
