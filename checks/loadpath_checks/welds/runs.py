"""How the lines of a group meet: end to end in a run, or lying on one another."""

from itertools import pairwise

import networkx as nx
import numpy as np

from loadpath.authoring import Part, Premise, Solver, Step, Symbol, kinds
from loadpath_checks.books import EN_1993_1_8, GEOMETRY
from loadpath_checks.units import mm
from loadpath_checks.welds.layout import ENDS, Layout

_NEAR = 1e-6
LAID_ONCE = Premise(
    "overlap",
    "No weld is counted twice.",
    "two lines lie on one another over {overlap}, so that weld counts twice.",
    "Remove one, or for a fillet on each face move them apart by the plate's thickness.",
).that(Symbol("overlap") <= 0.01 * mm)
LONG_ENOUGH = Premise(
    "shortest_run",
    "Every unbroken run is at least 30 mm and six throats long.",
    "a run has only {shortest_run} of the 30 mm or six throats that it needs to carry load.",
    "Lengthen it, or leave it out.",
).that(Symbol("shortest_run") >= 1)


def _overlap(*ends: float) -> float:
    """Lines are sorted into those of one direction and offset, and then along that direction."""
    spans: dict[tuple[float, ...], list[list[float]]] = {}
    for start, end in np.reshape(ends, (-1, 2, 2)):
        along = (end - start) / (np.hypot(*(end - start)) or 1)
        along *= np.sign(along[0] if abs(along[0]) > _NEAR else along[1])
        key = np.round([*along, along[0] * start[1] - along[1] * start[0]], 6) + 0.0
        spans.setdefault(tuple(key), []).append(sorted([along @ start, along @ end]))
    pairs = (pair for some in spans.values() for pair in pairwise(sorted(some)))
    return max([0.0, *(min(first[1], second[1]) - second[0] for first, second in pairs)])


def _shortest_run(lines: int, throat: float, *values: float) -> float:
    """`values` are each line's ends, length and share, and then each circle's length and share."""
    straight, rings = (
        np.reshape(values[: 6 * lines], (-1, 6)),
        np.reshape(values[6 * lines :], (-1, 2)),
    )
    joined: nx.Graph[int | tuple[float, ...]] = nx.Graph()
    for index, line in enumerate(straight):
        joined.add_edges_from(
            (index, tuple(np.round(end / _NEAR))) for end in (line[:2], line[2:4])
        )
    runs = [
        straight[[n for n in run if isinstance(n, int)], 4:]
        for run in nx.connected_components(joined)
    ]
    runs += [ring[None] for ring in rings]
    return float(min(run[:, 0].sum() / max(0.03, 6 * throat * run[:, 1].max()) for run in runs))


def check_overlap(group: Part, layout: Layout) -> None:
    needs = tuple(f"{name}.{end}" for name in layout.lines for end in ENDS)
    method = Solver(
        _overlap, needs, "The greatest, over lines that share a direction and an offset."
    )
    group.add(Step("overlap", "l_o", "Length that two welds share", kinds.LENGTH, method, GEOMETRY))
    group.check(LAID_ONCE, "unit_area")


def check_runs(group: Part, layout: Layout, *results: str) -> None:
    sizes = ("length", "share")
    needs = (
        *(f"{name}.{one}" for name in layout.lines for one in (*ENDS, *sizes)),
        *(f"{name}.{one}" for name in layout.circles for one in sizes),
    )
    how = "Lines that share an end are one run."
    method = Solver(
        lambda *values: _shortest_run(len(layout.lines), *values), ("throat", *needs), how
    )
    about = "l/l_min", "Shortest run, over the least that counts", kinds.FACTOR
    group.add(Step("shortest_run", *about, method, EN_1993_1_8.at("4.5.1")))
    group.check(LONG_ENOUGH, *results)
