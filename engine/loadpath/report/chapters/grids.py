"""Tables with a row for each place: of like inputs, and of steps that repeat."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from loadpath.quantities.kinds import System
from loadpath.report.chapters.repeats import Repeat, grouped, local_name
from loadpath.trail.items import Item
from loadpath.trail.working import Working, shown
from loadpath.typeset.boxes import Name, Number
from loadpath.typeset.values import units_of, without_units

_MOST_INPUTS, _MOST_COLUMNS = 5, 7
_Column = tuple[Item | None, ...]


@dataclass
class Cell:
    """It `defines` its item if that is printed nowhere else; otherwise it quotes it."""

    item: Item
    value: Number
    defines: bool
    name: Name | None  # If it is not the column's.
    working: Working | None = None


@dataclass
class Column:
    item: Item
    name: Name | None
    unit: Number | None
    place: str = ""  # Within its component, where the rows are components.
    title: str = ""  # Instead of its step's description, where that would mislead.


@dataclass
class Row:
    label: str
    cells: list[Cell | None]

    @property
    def defined(self) -> list[Item]:
        return [cell.item for cell in self.cells if cell and cell.defines]


@dataclass
class Grid:
    """If it is of steps, the first row is the one that `worked` spells out."""

    columns: list[Column]
    rows: list[Row]
    worked: Sequence[Item] = ()


def input_grids(
    inputs: Sequence[Item], across: bool, system: System
) -> tuple[list[Item], list[Grid]]:
    """The inputs that are left for a list, and the tables. `across` has a row a component."""
    grids = []
    tabled: set[Item] = set()
    for alike in grouped(inputs, lambda item: across or _sort_of_place(item)):
        rows = grouped(
            alike, lambda one: one.node.part.component if across else (one.node.part, one.row)
        )
        if len(rows) < 2:
            continue
        tabled.update(alike)
        columns = [
            tuple(next((one for one in row if one in same), None) for row in rows)
            for same in grouped(alike, local_name if across else lambda one: one.node.step.name)
        ]
        labels = [_label(row[0], across) for row in rows]
        count = -(-len(columns) // _MOST_INPUTS)
        width = -(-len(columns) // count)
        for start in range(0, len(columns), width):
            grids.append(_grid(labels, columns[start : start + width], tabled, {}, system))
    return [item for item in inputs if item not in tabled], grids


def _sort_of_place(item: Item) -> Hashable:
    """`segment` for segment 2. Inputs of the component itself are like no others."""
    if not item.context:
        return item
    part = item.node.part
    return part.parent, part.inherits, item.context.split()[0], item.row is None or part


def _label(item: Item, across: bool) -> str:
    part = item.node.part
    return part.component.name if across else item.context or part.title or part.name


def sharing_tables(repeats: Sequence[Repeat]) -> Iterator[list[Repeat]]:
    """Runs of steps that repeat in the same places and fit one table. Any other comes alone."""
    run: list[Repeat] = []
    for repeat in repeats:
        if run and not _fit([*run, repeat]):
            yield run
            run = []
        run.append(repeat)
    if run:
        yield run


def _fit(repeats: Sequence[Repeat]) -> bool:
    places = {
        tuple((one.node.part.component, one.context) for one in repeat)
        if _is_within(repeat)
        else tuple(one.node.part.component for one in repeat)
        for repeat in repeats
    }
    if len(places) > 1 or len(repeats[0]) < 2:
        return False
    columns = _columns(repeats)
    return len({column[0] for column in columns}) == len(columns) <= _MOST_COLUMNS


def _is_within(repeat: Repeat) -> bool:
    return repeat[0].node.part.component is repeat[-1].node.part.component


def _columns(repeats: Sequence[Repeat]) -> list[_Column]:
    """Each step's arguments, then the step."""
    columns: list[_Column] = []
    for repeat in repeats:
        taken = zip(*[one.named.values() for one in repeat], strict=True)
        columns += [*taken, tuple(repeat)]
    return list(dict.fromkeys(columns))


def _figures(repeats: Sequence[Repeat], workings: Mapping[Item, Working]) -> dict[Item, int]:
    """Steps that share a cell share their figures: a mix of roundings can be worse than either."""
    pools: list[tuple[set[Item], int]] = []
    for repeat in repeats:
        cells = {need for item in repeat for need in (*item.needs, *item.named.values())}
        most = max(workings[item].figures for item in repeat)
        for pool in [pool for pool in pools if pool[0] & cells]:
            pools.remove(pool)
            cells, most = cells | pool[0], max(most, pool[1])
        pools.append((cells, most))
    return {cell: most for cells, most in pools for cell in cells}


def step_grid(repeats: Sequence[Repeat], workings: Mapping[Item, Working], system: System) -> Grid:
    labels = [_label(item, not _is_within(repeats[0])) for item in repeats[0]]
    tabled = {item for repeat in repeats for item in repeat[1:]}
    columns = _columns(repeats)
    grid = _grid(labels, columns, tabled, _figures(repeats, workings), system)
    results = {tuple(repeat) for repeat in repeats}
    for row in grid.rows:
        for column, cell in zip(columns, row.cells, strict=True):
            assert cell is not None
            cell.defines = cell.defines and column in results
            cell.working = workings[cell.item] if cell.defines else None
    symbols = [one.name.symbol for one in grid.columns if one.name]
    for column, heading in zip(columns, grid.columns, strict=True):
        if not heading.name and len({one.node.step.description for one in column if one}) > 1:
            heading.title = "Put in"
        elif heading.name and symbols.count(heading.name.symbol) > 1:
            heading.title = "Found" if column in results else "Put in"
    grid.worked = [repeat[0] for repeat in repeats]
    return grid


def _grid(
    labels: Sequence[str],
    columns: Sequence[_Column],
    tabled: set[Item],
    figures: Mapping[Item, int],
    system: System,
) -> Grid:
    """What all cells of a column share, a symbol or a unit, stands in its heading."""
    grid = Grid([], [Row(label, []) for label in labels])
    for column in columns:
        values = {one: shown(one, system, figures.get(one)) for one in column if one}
        first = next(iter(values))
        one_name = len({one.name().symbol for one in values}) == 1
        units = set(map(units_of, values.values()))
        unit = units.pop() if len(units) == 1 and values[first].unit else None
        is_word = bool(first.node.kind.words)
        name = first.name() if one_name and not is_word else None
        place = first.context if first.context not in labels else ""
        grid.columns.append(Column(first, name, unit, place))
        for row, item in zip(grid.rows, column, strict=True):
            if item is None:
                row.cells.append(None)
                continue
            value = without_units(values[item]) if unit else values[item]
            name = None if one_name or is_word else item.name()
            row.cells.append(Cell(item, value, item in tabled, name))
    grid.rows = [row for row in grid.rows if any(row.cells)]
    return grid
