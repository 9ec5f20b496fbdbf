"""Several uses of one file side by side, after one of them is worked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from loadpath.graph.core.nodes import Node, Scope
from loadpath.graph.parts.exhibits import Table
from loadpath.judging.verdict import Requirement
from loadpath.quantities.kinds import System
from loadpath.report.chapters.repeats import form_of, local_name
from loadpath.report.chapters.uses import MOST_APART
from loadpath.trail.declared import is_bound
from loadpath.trail.items import Item
from loadpath.trail.working import Working, shown
from loadpath.typeset.boxes import Number
from loadpath.typeset.values import units_of, without_units

_MOST_COLUMNS, _MOST_ROWS = 6, 36  # Of one table with a row for each use; and of all such tables.


@dataclass
class Entry:
    """It `defines` its item if that is printed nowhere else."""

    item: Item
    value: Number
    defines: bool
    working: Working | None
    follows: Item | None  # The step that shows its formula, if that is not the first use's.
    other_rows: bool  # Whether it reads other rows of a table than the step that is worked.


@dataclass
class Line:
    """One input or step, in each use that has it."""

    item: Item
    entries: list[Entry | None]
    unit: Number | None = None

    @property
    def present(self) -> list[Entry]:
        return [one for one in self.entries if one]

    @property
    def inputs(self) -> list[Item]:
        return [one.item for one in self.present if one.item.is_input or one.item.is_bound]


@dataclass
class Member:
    name: str
    numbers: list[int]  # Of its steps that are not worked apart.
    tightest: Requirement | None


@dataclass
class Comparison:
    """`unlisted` are the same as in the first use, or else only in the `attachment`."""

    members: list[Member]
    of_uses: bool = True  # Or else of components that are much alike.
    tables: list[list[Line]] = field(default_factory=list)
    takes_more: bool = False  # Whether inputs differ that only repeat a value of their use.
    unlisted: list[Item] = field(default_factory=list)
    whole: Table | None = None
    attachment: str = ""

    @property
    def is_wide(self) -> bool:
        """Whether the uses are its columns, and not its rows."""
        return len(self.members) <= MOST_APART or not self.of_uses

    @property
    def differs(self) -> bool:
        return any(_varies(line) for table in self.tables for line in table)


class Counterparts:
    """The items of like components, matched up. A formula is worked where it is first met."""

    def __init__(self, members: Sequence[Sequence[Item]]) -> None:
        lines: dict[Hashable, list[Item | None]] = {}
        for index, items in enumerate(members):
            seen: Counter[Hashable] = Counter()
            for item in items:
                name = _identity(item)
                seen[name] += 1
                lines.setdefault((name, seen[name]), [None] * len(members))[index] = item
        self.lines = list(lines.values())
        self.models: dict[Item, Item] = {}
        for line in self.lines:
            forms: dict[Hashable, Item] = {}
            for item in filter(None, line):
                if not (item.is_input or is_bound(item.node)):
                    self.models[item] = forms.setdefault(form_of(item), item)
        others = [item for items in members[1:] for item in items]
        self.apart = [item for item in others if self.models.get(item) is item]
        self.tabled = [item for item in others if self.models.get(item) is not item]


def _identity(item: Item) -> Hashable:
    """A hidden node's name has a number of its own."""
    origin = item.node.step.origin
    if item.node.hidden and origin:
        return origin.typed or item.node.step.name, item.node.step.description
    return local_name(item)


def compared(
    family: Sequence[Scope],
    matched: Counterparts,
    workings: Mapping[Item, Working],
    required: Collection[Item],
    tightest: Callable[[Scope], Requirement | None],
    stand_ins: Mapping[Node, Item],
    system: System,
) -> Comparison:
    """It lists what is `required`, and all that differs."""
    tabled = set(matched.tabled)

    def entry(item: Item, first: Item | None) -> Entry:
        model, working = matched.models.get(item), workings.get(item)
        worked = workings.get(model) if model else None
        other_rows = bool(working and worked and _rows(working) != _rows(worked))
        follows = None if model is first else model
        return Entry(item, shown(item, system), item in tabled, working, follows, other_rows)

    lines = [
        Line(next(filter(None, some)), [entry(one, some[0]) if one else None for one in some])
        for some in matched.lines
    ]

    def is_required(line: Line) -> bool:
        return any(one.item in required for one in line.present)

    lines = [
        line
        for line in lines
        if not line.item.node.kind.opaque and (_varies(line) or is_required(line))
    ]
    for line in lines:
        _fill_in_what_is_handed_on(line, family, stand_ins, system)
    lines.sort(key=lambda line: not (line.item.is_input or is_bound(line.item.node)))
    numbers: dict[Scope, list[int]] = {}
    apart = set(matched.apart)
    for item in (one for line in matched.lines for one in line if one and one.number):
        if item not in apart:
            numbers.setdefault(item.node.part.component, []).append(item.number)
    members = [Member(one.name, sorted(numbers.get(one, ())), tightest(one)) for one in family]
    comparison = Comparison(members, family[0].is_file or bool(family[0].home.name))
    if not comparison.is_wide:
        own = [line for line in lines if is_required(line) or not _is_handed_in(line.item)]
        comparison.takes_more, lines = len(own) < len(lines), own
    comparison.tables = [lines] if lines else []
    if lines and not comparison.is_wide:
        _in_rows(comparison, lines, is_required)
    elif len(members) > MOST_APART:
        _say_units_once(lines)
    entries = (one for table in comparison.tables for line in table for one in line.present)
    listed = {one.item for one in entries if one.defines}
    comparison.unlisted = [item for item in matched.tabled if item not in listed]
    return comparison


def _fill_in_what_is_handed_on(
    line: Line, family: Sequence[Scope], stand_ins: Mapping[Node, Item], system: System
) -> None:
    """A step that in one member only repeats another has no item there, but it has a value."""
    for at, member in enumerate(family):
        if line.entries[at] is None and not line.item.is_input:
            node = member.lookup(local_name(line.item)[0])
            if node and (item := stand_ins.get(node)) and not item.is_input:
                line.entries[at] = Entry(item, shown(item, system), False, None, None, False)


def _is_handed_in(item: Item) -> bool:
    return item.is_input and bool(item.needs) and not item.node.is_parameter


def _rows(working: Working) -> Hashable:
    return tuple(key for key, _ in working.rows)


def _varies(line: Line) -> bool:
    def story(one: Entry | None) -> Hashable:
        if one is None:
            return None
        node, origin = one.item.node, one.item.node.step.origin
        typed = origin and (origin.typed, origin.note)
        return one.value, one.follows, one.other_rows, node.given, is_bound(node), typed

    return len(set(map(story, line.entries))) > 1


def _in_rows(
    comparison: Comparison, lines: list[Line], is_required: Callable[[Line], bool]
) -> None:
    """As many tables as keep it short. Their columns are those that say most."""

    def weight(line: Line) -> tuple[bool, ...]:
        is_set = any(is_bound(one.item.node) or one.item.node.given for one in line.present)
        branches = any(one.follows for one in line.present)
        return _varies(line), is_set, is_required(line), branches

    room = _MOST_COLUMNS * max(_MOST_ROWS // len(comparison.members), 1)
    if len(lines) > room:
        comparison.whole = _as_table(comparison, lines)
        kept = sorted(range(len(lines)), key=lambda at: (weight(lines[at]), at))[-room:]
        lines = [lines[at] for at in sorted(kept)]
    _say_units_once(lines)
    count = -(-len(lines) // _MOST_COLUMNS)
    width = -(-len(lines) // count)
    comparison.tables = [lines[start : start + width] for start in range(0, len(lines), width)]


def _say_units_once(lines: Sequence[Line]) -> None:
    for line in lines:
        units = {units_of(one.value) for one in line.present}
        if len(units) == 1 and line.present[0].value.unit:
            line.unit = units.pop()
            for one in line.present:
                one.value = without_units(one.value)


def _as_table(comparison: Comparison, lines: Sequence[Line]) -> Table:
    def heading(item: Item) -> str:
        return item.node.step.name if item.node.hidden else local_name(item)[0]

    def cell(one: Entry | None) -> object:
        return one and (one.value.number if one.item.node.kind.words else one.item.value)

    columns = [(heading(line.item), line.item.node.kind) for line in lines]
    rows = [
        [member.name, *(cell(line.entries[at]) for line in lines)]
        for at, member in enumerate(comparison.members)
    ]
    return Table("", [("Use", None), *columns], rows)
