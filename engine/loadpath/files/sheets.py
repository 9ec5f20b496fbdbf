"""A table once it is found: its headings with their units, and the cells under them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from loadpath.files.decoding import printable
from loadpath.files.sources import MEGABYTE
from loadpath.files.tree import folded
from loadpath.problems import InputError, Place, quoted
from loadpath.quantities.typed import normalise
from loadpath.quantities.units import Unit, parse_unit

LARGEST_TABLE = 200 * MEGABYTE
MOST_ROWS = 5_000_000
COMMENT_MARKS = "#%!"
REMARKS = ("note", "notes", "comment", "comments", "description", "remark", "remarks", "source")
_UNIT_IN_HEADING = (
    r"(.*?) ?[\[(]((?:[^\[\]()]|\([^()]*\))+)[\])]",
    r"(.*?)(?:, | in | / )(.+)",
    r"(.+)[_/](\w\w+)",
)
_NUMBER = re.compile(r"\s*[-+−]?(?:\d[\d.,']*|[.,]\d+)(?:[eEdD]?[-+]?\d{1,3})?\s*")
_LEADING_DIGIT = re.compile(r"\s*[-+−]?[.,]?\d(?!/[^\W\d])")

Row = tuple[int, list[str]]  # Its line in the file, and its cells.


class StoredNumber(str):
    """A cell that a workbook holds as a number, so that its point is a decimal one."""


class Aggregate(StoredNumber):
    """One that a formula works out from the cells above it."""


@dataclass(frozen=True)
class Heading:
    text: str
    name: str
    unit: str = ""

    def is_called(self, wanted: str) -> bool:
        return folded(normalise(wanted)) in (folded(self.text), folded(self.name))


IsHeader = Callable[[list[Heading]], bool]


@dataclass(frozen=True)
class Sheet:
    """The cells under a header, as columns. `lines` holds each row's number in the file.

    A column is text, or an array if a listing's reader has parsed it. `stated_units` are those
    that the lines above the header give for no column in particular.
    """

    place: Place
    headings: list[Heading]
    columns: list[Any]
    lines: Sequence[int]
    delimiter: str
    format: str = ""
    labels: Sequence[str] | None = None
    stated_units: Sequence[str] = ()
    notes: Sequence[str] = ()
    doubts: Sequence[str] = ()

    @property
    def name(self) -> str:
        return file_name(self.place.file)

    def texts(self, column: int) -> Sequence[str]:
        cells: Sequence[str] = self.columns[column]
        return _Spelt(cells) if isinstance(cells, np.ndarray) else cells

    def index_of(self, wanted: str) -> int:
        found = [i for i, heading in enumerate(self.headings) if heading.is_called(wanted)]
        found = [i for i in found if self.headings[i].name == wanted] or found
        if len(found) > 1:
            raise InputError(
                f"{self.name} has two columns called {quoted(wanted)}. Rename one.", self.place
            )
        return found[0]

    def fault(self, row: int, column: int, message: str) -> InputError:
        where = f"{self.name}, row {self.lines[row]}, column {quoted(self.headings[column].name)}"
        return InputError(f"{where}: {message}", Place(self.place.file, self.lines[row], 1))


class _Spelt(Sequence[str]):
    """Numbers as text, each made when it is read: of a million labels, a report prints a few."""

    def __init__(self, values: Any) -> None:
        self._values = values

    def __len__(self) -> int:
        return len(self._values)

    def __getitem__(self, at: Any) -> Any:
        found = self._values[at]
        return list(_Spelt(found)) if isinstance(at, slice) else f"{found:.15g}"

    def __iter__(self) -> Iterator[str]:
        return (f"{value:.15g}" for value in self._values.tolist())


def file_name(path: str) -> str:
    return path.replace("\\", "/").rpartition("/")[2]


def row_fault(path: str, line: int, message: str) -> InputError:
    return InputError(f"{file_name(path)}, row {line} {message}", Place(path, line, 1))


def is_number(cell: str) -> bool:
    return len(cell) < 100 and bool(_NUMBER.fullmatch(cell))


def starts_with_digit(cell: str) -> bool:
    """True of a number, a quantity, a date or a time, but not of the unit 1/s."""
    return bool(_LEADING_DIGIT.match(cell))


def trimmed(cells: list[str]) -> list[str]:
    last = max((index for index, cell in enumerate(cells) if cell.strip()), default=-1)
    return cells[: last + 1]


def unit_in(text: str) -> Unit | None:
    return parse_unit(normalise(text).strip("[]() "))


def spells_a_unit(text: str) -> bool:
    try:
        return unit_in(text) is not None
    except InputError:
        return True


def heading_of(cell: str) -> Heading:
    text = printable(normalise(cell[:200])).lstrip(COMMENT_MARKS + " ")
    for index, pattern in enumerate(_UNIT_IN_HEADING):
        found = re.fullmatch(pattern, text)
        if found and found[1] and (index == 0 or spells_a_unit(found[2])):
            return Heading(text, found[1], found[2].strip("-"))
    return Heading(text, text)
