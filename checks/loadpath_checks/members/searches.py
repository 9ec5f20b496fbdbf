"""The internal loads at many places along a piece of a member, as the rows of a part."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from loadpath.authoring import Part, Solver, Step, kinds
from loadpath_checks.loads import PHASES
from loadpath_checks.members.assembly import THEORY
from loadpath_checks.members.curves import peak_on_piece
from loadpath_checks.members.readings import GROUP, in_phase, load_step, reading
from loadpath_checks.members.straight import Solution
from loadpath_checks.members.sums import cuts, straight
from loadpath_checks.sections.internal_loads import INTERNAL_LOADS

_GRID = np.linspace(0, 1, 33)


def _search_places(solution: Solution, piece: int) -> Any:
    """A grid, and the exact peaks of the moment in each plane, at each instant and in each phase."""
    planes = [solution.curves[name][:, piece] for name in GROUP["bending_z"]]
    weights = (
        [[1.0]]
        if planes[0].shape[1] == 1
        else [[w, 1 - w] for w in (0, 0.5, 1, -0.5, 1.5, -1, 2, -2, 3, -50)]
    )
    mixes = [[plane @ weight for plane in planes] for weight in weights]
    return np.array(
        [*_GRID, *(peak_on_piece(some)[1] for mix in mixes for some in (mix, mix[:1], mix[1:]))]
    )


def rows_step(like: Step, read: Callable[[Any], Any], source: str = "solution") -> Step:
    """A reading that gives a column of rows for each sample."""

    def for_samples(working: Any) -> Any:
        columns = [None if one != one else read(one) for one in np.ravel(working)]
        blank = np.nan * next((column for column in columns if column is not None), np.ones(1))
        return np.column_stack([blank if column is None else column for column in columns])

    working = like.method.working if isinstance(like.method, Solver) else None
    return replace(like, method=Solver(for_samples, (source,), "", True, working=working))


class Search:
    """The internal loads at places along one piece."""

    def __init__(self, solution: Solution, piece: int, fractions: Any = None) -> None:
        fractions = _search_places(solution, piece) if fractions is None else fractions
        start, end = solution.breaks[piece : piece + 2]
        self.at = start + fractions * (end - start)
        self.loads = {name: solution.on_piece(name, piece, fractions) for name in INTERNAL_LOADS}


def add_rows(
    part: Part,
    search: Callable[[Any], Any],
    cyclic: bool,
    how: str,
    cut: cuts.Cutter = straight.free_bodies,
) -> None:
    """Make a part row-valued. `search` takes the solution, and gives `at` and `loads` as Search does."""
    part.topic("Internal loads")
    part.row_labels = _Unnamed()
    part.add(
        Step(
            "search",
            "",
            "Places searched",
            kinds.WORKING,
            Solver(search, ("solution",), how, opaque=True),
            THEORY,
        )
    )
    part.add(
        rows_step(
            reading("at", kinds.LENGTH, "x", "Position", float), lambda found: found.at, "search"
        )
    )
    for name in INTERNAL_LOADS:
        for phase in PHASES:
            read = partial(
                lambda found, name, phase: in_phase(found.loads[name], phase),
                name=name,
                phase=phase,
            )
            part.add(rows_step(load_step(name, phase, float, cyclic, cut), read, "search"))


class _Unnamed(Sequence[str]):
    def __len__(self) -> int:
        return 0

    def __getitem__(self, row: Any) -> Any:
        return ""
