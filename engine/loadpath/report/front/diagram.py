"""Lay the load path out on a grid, in CSS pixels.

A cell holds a box and, above it, the words for what it takes. Lines run only in the channels
between rows and the gutters between columns, so that nothing can overlap.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby

import networkx as nx

from loadpath.report.front.lettering import width_of, wrapped
from loadpath.report.front.load_path import Stage

WIDTH, FONT, LINE, PIXELS_PER_MM = 650, 11.5, 13, 96 / 25.4
_TALLEST, _TOO_TALL = 820, 560  # For a sheet; and for a row to each step of the path.
_COLUMNS, _WIDEST_BOX, _GUTTER, _PAD = 4, 270, 18, 5
_TRACK, _ARROWS, _ARROW_PITCH, _MOST_LINES = 5, 3, 8, 24
_BOLD = 1.1


@dataclass(eq=False)
class Cell:
    """`labels` are the lines above the box: each has its words, and a value if that fits."""

    stage: Stage
    row: int
    column: int
    x: float
    width: float
    y: float = 0
    height: float = 0
    names: list[str] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    labels: list[tuple[str, str]] = field(default_factory=list)

    def entry(self, source: str) -> float:
        """Where an arrow comes in. Sources beyond the first few share the last."""
        return self.x + 9 + _ARROW_PITCH * min(list(self.stage.takes).index(source), _ARROWS - 1)

    @property
    def label_x(self) -> float:
        return max(map(self.entry, self.stage.takes), default=self.x) + 7


@dataclass
class Arrow:
    source: Cell
    target: Cell
    points: list[tuple[float, float]] = field(default_factory=list)

    @property
    def is_short(self) -> bool:
        return self.target.row == self.source.row + 1

    @property
    def is_sideways(self) -> bool:
        """To a later box in its row, so that it leaves by the side."""
        return self.target.row == self.source.row and self.target.column > self.source.column

    @property
    def gutter(self) -> int:
        """The column to the left of which it runs up or down."""
        return self.source.column + 1 if self.is_sideways else self.target.column


@dataclass
class Sheet:
    """As many rows as a page holds. Lines run on from one sheet to the next."""

    top: float
    bottom: float
    cells: list[Cell]


@dataclass
class Diagram:
    sheets: list[Sheet]
    arrows: list[Arrow]

    @property
    def height(self) -> float:
        """In millimetres."""
        return self.sheets[-1].bottom / PIXELS_PER_MM


def diagram(stages: Sequence[Stage]) -> Diagram:
    """A row for each step along the path, or for each family, unless filling the rows saves a page."""
    steps = _steps(stages)
    stepped = _laid_out([row for step in steps for row in _in_rows(step)])
    if stepped.sheets[-1].bottom <= _TOO_TALL:
        return stepped
    in_order = [stage for step in steps for stage in step]
    families = _families(in_order)
    by_family = _laid_out([row for family in families for row in _in_rows(family)])
    if len(families) > 2 and len(by_family.sheets) == 1:
        return by_family
    return min(stepped, _laid_out(_in_rows(in_order)), key=lambda one: one.height)


def _families(stages: list[Stage]) -> list[list[Stage]]:
    """Each with those that it alone feeds and that feed no other: a shaft, its bearings and keys."""
    givers = {name for stage in stages for name in stage.takes}
    heads = {
        one.name: next(iter(one.takes))
        for one in stages
        if len(one.takes) == 1 and one.name not in givers
    }
    families = [
        [head, *(one for one in stages if heads.get(one.name) == head.name)]
        for head in stages
        if head.name not in heads
    ]
    runs = groupby(families, lambda family: len(family) > 1 and family[0].name)
    return [[stage for family in run for stage in family] for _, run in runs]


def _in_rows(stages: list[Stage]) -> list[list[Stage]]:
    return [stages[start : start + _COLUMNS] for start in range(0, len(stages), _COLUMNS)]


def _steps(stages: Sequence[Stage]) -> list[list[Stage]]:
    """Each after those that feed it, and near them. Those that nothing connects come last."""
    index = {stage.name: number for number, stage in enumerate(stages)}
    digraph: nx.DiGraph[int] = nx.DiGraph()
    digraph.add_edges_from((index[name], index[one.name]) for one in stages for name in one.takes)
    condensed = nx.condensation(digraph)  # Two components can feed each other.
    placed: dict[str, int] = {}
    steps = []
    for generation in nx.topological_generations(condensed):
        members = sorted(one for group in generation for one in condensed.nodes[group]["members"])
        step = [stages[number] for number in members]
        step.sort(key=lambda one: max((placed.get(name, 0) for name in one.takes), default=0))
        placed |= {stage.name: len(placed) + number for number, stage in enumerate(step)}
        steps.append(step)
    return [*steps, [stage for stage in stages if stage.name not in placed]]


def _laid_out(stages: list[list[Stage]]) -> Diagram:
    columns = max(map(len, stages))
    pitch = min(WIDTH / columns, _WIDEST_BOX + _GUTTER)
    left = (WIDTH - pitch * columns) / 2 + _GUTTER - 1
    rows = [
        [_cell(one, row, at, left + at * pitch, pitch - _GUTTER) for at, one in enumerate(some)]
        for row, some in enumerate(stages)
    ]
    cells = {cell.stage.name: cell for row in rows for cell in row}
    arrows = [Arrow(cells[name], cell) for cell in cells.values() for name in cell.stage.takes]
    if arrows and all(arrow.is_short for arrow in arrows):  # No gutter is used, so rows may shift.
        for cell in cells.values():
            cell.x += pitch * (columns - len(rows[cell.row])) / 2 - _GUTTER / 2
    tracks, edges = _stack(rows, arrows)
    _route(arrows, tracks)
    return Diagram(_sheets(rows, edges), arrows)


def _cell(stage: Stage, row: int, column: int, x: float, width: float) -> Cell:
    cell = Cell(stage, row, column, x, width)
    room = (width - 2 * _PAD) / FONT
    cell.names = wrapped(stage.name, room / _BOLD, 3)
    cell.titles = wrapped(stage.title, room, 2) if stage.title != stage.name else []
    room = (x + width - cell.label_x) / FONT
    for source, passed in stage.takes.items():
        for words, value in passed:
            lines = wrapped(f"{words}, from {source}" if len(stage.takes) > 1 else words, room, 4)
            if width_of(lines[-1]) + _BOLD * width_of(f" {value}") <= room:
                cell.labels += [(line, "") for line in lines[:-1]] + [(lines[-1], value)]
            else:
                cell.labels += [(line, "") for line in lines]
                cell.labels += [("", line) for line in wrapped(value, room / _BOLD)]
    if len(cell.labels) > _MOST_LINES:
        last = max((n for n in range(_MOST_LINES) if cell.labels[n][1]), default=_MOST_LINES)
        cell.labels[last + 1 :] = [("and more", "")]
    return cell


def _exit(cell: Cell, arrows: Sequence[Arrow]) -> float:
    """Straight above an arrow of its own, where no other line can run; or else its middle."""
    for arrow in arrows:
        target = arrow.target
        is_beneath = arrow.source is cell and arrow.is_short and target.x == cell.x
        if is_beneath and list(target.stage.takes).index(cell.stage.name) < _ARROWS - 1:
            return target.entry(cell.stage.name)
    return cell.x + cell.width / 2


def _stack(
    rows: list[list[Cell]], arrows: list[Arrow]
) -> tuple[dict[tuple[Cell, int], float], list[float]]:
    """Give each row its height. Returns each source's track above each row, and the rows' edges."""
    tracks: dict[tuple[Cell, int], float] = {}
    y, edges = 1.0, [0.0]
    for number, row in enumerate([*rows, []]):
        users = (
            one.source
            for one in arrows
            if number == one.target.row or (number == one.source.row + 1 and not one.is_sideways)
        )
        for source in dict.fromkeys(users):
            y += _TRACK
            tracks[source, number] = y
        if row:
            labels = max(len(cell.labels) for cell in row)
            y += LINE * labels + 8 if labels else 6 * bool(number)
            height = LINE * (1 + max(len(one.names) + len(one.titles) for one in row)) + 6
            for cell in row:
                cell.y, cell.height = y, height
            y += height + 2
            edges.append(y)
    edges[-1] = y + 1
    return tracks, edges


def _route(arrows: list[Arrow], tracks: dict[tuple[Cell, int], float]) -> None:
    """An arrow to any row but the next takes a lane in the gutter to the left of its target."""
    lanes: dict[int, dict[Cell, None]] = {}
    for arrow in arrows:
        if not arrow.is_short:
            lanes.setdefault(arrow.gutter, {})[arrow.source] = None
    for arrow in arrows:
        source, target = arrow.source, arrow.target
        start, end = _exit(source, arrows), target.entry(source.stage.name)
        above = tracks[source, target.row]
        if arrow.is_sideways:
            below = source.y + source.height / 2
            arrow.points = [(source.x + source.width, below)]
        else:
            below = tracks[source, source.row + 1]
            arrow.points = [(start, source.y + source.height), (start, below)]
        if not arrow.is_short:
            sharing = list(lanes[arrow.gutter])
            edge = source.x + source.width + _GUTTER if arrow.is_sideways else target.x
            lane = edge - _GUTTER * (sharing.index(source) + 1) / (len(sharing) + 1)
            arrow.points += [(lane, below), (lane, above)]
        arrow.points += [(end, above), (end, target.y)]


def _sheets(rows: list[list[Cell]], edges: list[float]) -> list[Sheet]:
    sheets: list[Sheet] = []
    for row, top, bottom in zip(rows, edges, edges[1:], strict=False):
        if not sheets or bottom - sheets[-1].top > _TALLEST:
            sheets.append(Sheet(top, bottom, []))
        sheets[-1].bottom = bottom
        sheets[-1].cells += row
    return sheets
