"""YAML text to a tree with positions, within limits on size and nesting."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import yaml

from loadpath.files.decoding import printable
from loadpath.files.tree import DEEPEST_NESTING, Map, Seq, Text, Tree, map_at, seq_at, text_at
from loadpath.problems import InputError, Place, Problem, quoted

MOST_VALUES = 300_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PLAIN_TAGS = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq)")
_NUMBER = re.compile(r"[-+]?[\d.]+([eE][-+]?\d+)?")
_CURLY = re.compile(r"[“„‘«]([^“”„‘’«»]*)[”“’»]")
_MENDS = {
    "mapping values are not allowed": "Check the indentation, and put text with a colon in quotes.",
    "could not find expected ':'": "Put a colon and a space after the key.",
    "cannot start any token": "Put text that starts with a sign in quotes.",
    "expected ',' or": "Close the bracket, or put text with a comma or colon in quotes.",
}


def read_yaml(text: str, file: str, problems: list[Problem]) -> Tree | None:
    """The file's tree, or None if it is empty. Faults that leave it readable go to `problems`."""
    builder = _Builder(file, problems)
    try:
        for event in yaml.parse(text, _LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except yaml.YAMLError:
        line = next((n for n, row in enumerate(text.split("\n"), 1) if printable(row) != row), None)
        message = "the file holds a control character. Delete it, or type the line again."
        raise InputError(message, Place(file, line, line and 1)) from None
    return builder.root


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> InputError:
    mark = error.problem_mark or error.context_mark
    line, column = (mark.line, mark.column) if mark else (0, 0)
    rows = text.split("\n")
    if line < len(rows) and re.match(r" *\t", rows[line]):
        message = "a tab indents this line, which YAML forbids. Indent with spaces."
        return InputError(message, Place(file, line + 1, rows[line].index("\t") + 1))
    if line < len(rows) and rows[line].startswith("```"):
        return InputError("this line is Markdown, not YAML. Delete it.", Place(file, line + 1, 1))
    cause = str(error.problem)
    if error.context_mark and ("expected ':'" in cause or "end of stream" in cause):
        line, column = error.context_mark.line, error.context_mark.column
    elif error.context_mark and "flow" in str(error.context):
        cause += f" (the bracket opens on line {error.context_mark.line + 1})"
    mend = next((mend for sign, mend in _MENDS.items() if sign in cause), "Check the indentation.")
    return InputError(f"this is not valid YAML: {cause}. {mend}", Place(file, line + 1, column + 1))


@dataclass
class _Open:
    """A list or mapping whose end has not been read."""

    event: Any
    items: Seq
    values_before: int
    height: int = 1


class _Builder:
    """Builds from events, not recursion, so that no file can exhaust the stack."""

    def __init__(self, file: str, problems: list[Problem]) -> None:
        self.file, self.problems = file, problems
        self.root: Tree | None = None
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Tree, int, int]] = {}
        self.values = 0

    def take(self, event: Any) -> None:
        if isinstance(event, yaml.CollectionEndEvent):
            done = self.open.pop()
            if done.event.flow_style:
                done.items = self._rejoined(done.items, isinstance(event, yaml.MappingEndEvent))
            tree: Tree = (
                self._mapping(done.items) if isinstance(event, yaml.MappingEndEvent) else done.items
            )
            self._add(tree, done.event.anchor, self.values - done.values_before, done.height)
            return
        if not isinstance(event, yaml.NodeEvent):
            return
        place = Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)  # type: ignore[union-attr]
        tag = getattr(event, "tag", None)
        if tag and not _PLAIN_TAGS.fullmatch(tag):
            raise InputError(f"the tag {quoted(printable(tag))} has no meaning. Remove it.", place)
        if isinstance(event, yaml.ScalarEvent):
            weight = 1 + len(event.value) // 20  # Or aliases could multiply one long text.
            self._count(weight, 0, place)
            self._add(text_at(printable(_meant(event)), place), event.anchor, weight, 0)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"*{event.anchor} has no anchor. Define it above with &.", place)
            tree, values, height = self.anchors[event.anchor]
            self._count(values, height, place)
            self._add(tree, None, values, height)
        else:
            self.open.append(_Open(event, seq_at(place), self.values))
            self._count(1, 0, place)

    def _count(self, values: int, height: int, place: Place) -> None:
        self.values += values
        if self.values > MOST_VALUES:
            raise InputError(
                f"the file holds more than {MOST_VALUES} values, with its aliases expanded. "
                "Split it, and put long lists in CSV files.",
                place,
            )
        if len(self.open) + height > DEEPEST_NESTING:
            raise InputError(f"this nests deeper than {DEEPEST_NESTING} levels. Flatten it.", place)

    def _add(self, tree: Tree, anchor: str | None, values: int, height: int) -> None:
        if anchor:
            self.anchors[anchor] = tree, values, height
        if self.open:
            self.open[-1].items.append(tree)
            self.open[-1].height = max(self.open[-1].height, height + 1)
        elif self.root is not None and tree != "":
            raise InputError("a second document starts here. Keep one design a file.", tree.place)
        elif tree != "":
            self.root = tree

    def _rejoined(self, items: Seq, mapping: bool) -> Seq:
        """Report each number that a comma split, and go on without its tail."""
        joins = [_touch(first, second) for first, second in pairwise(items)]
        # [1,2,2] is three numbers; a list that has a space elsewhere, or units, is not like that.
        if not mapping and all(joins) and len({_shape(item) for item in items}) == 1:
            return items
        dropped: set[int] = set()
        for index, joined in enumerate(joins, 1):
            if joined and (not mapping or (index % 2 == 0 and items[index + 1] == "")):
                head, tail = items[index - 1], items[index]
                message = (
                    f"the comma in {quoted(f'{head},{tail}')} splits it in two, as every comma does "
                    "inside {...} or [...]. Use a decimal point and no thousands comma, or put the "
                    "value in quotes. Between separate items, put a space after the comma."
                )
                self.problems.append(Problem(message, head.place))
                dropped |= {index, index + mapping}
        return seq_at(items.place, [item for i, item in enumerate(items) if i not in dropped])

    def _mapping(self, items: Seq) -> Map:
        mapping, merged = map_at(items.place), map_at(items.place)
        for key, value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key, Text):
                raise InputError("a key must be a word. Check the brackets.", key.place)
            if key == "<<":
                for source in reversed(value) if isinstance(value, Seq) else [value]:
                    if not isinstance(source, Map):
                        raise InputError("<< merges mappings only. Name one.", key.place)
                    merged.update(source)
            elif key in mapping:
                first = mapping[key].place.line
                message = f"{quoted(key)} is repeated: it is on line {first} too. Keep one of them."
                self.problems.append(Problem(message, key.place))
            else:
                mapping[key], value.under = value, value.under or str(key)
        inherited = [(key, value) for key, value in merged.items() if key not in mapping]
        return map_at(items.place, [*inherited, *mapping.items()]) if inherited else mapping


def _meant(scalar: yaml.ScalarEvent) -> str:
    if scalar.style:
        return scalar.value
    quoted_by_a_word_processor = _CURLY.fullmatch(scalar.value)
    if quoted_by_a_word_processor:
        return quoted_by_a_word_processor[1]
    return "" if scalar.value in ("null", "~") else scalar.value


def _touch(first: Tree, second: Tree) -> bool:
    """Whether only a comma stands between a digit of `first` and a digit of `second`."""
    if not (isinstance(first, Text) and isinstance(second, Text)):
        return False
    end = (first.place.line, (first.place.column or 0) + len(first) + 1)
    return first[-1:].isdigit() and second[:1].isdigit() and end == second.place[1:]


def _shape(item: Tree) -> str:
    return _NUMBER.sub("", item, count=1) if isinstance(item, Text) else ""
