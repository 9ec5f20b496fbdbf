"""Tables as spreadsheets and loggers save them: find the header, the units and the numbers."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any

from loadpath.files.decoding import decode, printable
from loadpath.files.sources import MEGABYTE
from loadpath.files.tree import folded
from loadpath.problems import InputError, Place, listed, quoted
from loadpath.quantities.typed import normalise
from loadpath.quantities.units import Unit, parse_unit

LARGEST_TABLE = 200 * MEGABYTE
MOST_ROWS = 5_000_000
_MOST_TITLE_ROWS = 100
_DELIMITERS = (";", "\t", ",", "|", " ")
_UNIT_IN_HEADING = (
    r"(.*?) ?[\[(]((?:[^\[\]()]|\([^()]*\))+)[\])]",
    r"(.*?)(?:, | in | / )(.+)",
    r"(.+)[_/](\w\w+)",
)

_TOTAL = re.compile(r"(grand |sub)?(totals?|totale|sum|summe|somme|gesamt|σ|∑):?", re.I)

Rows = Iterator[tuple[int, list[str]]]


@dataclass(frozen=True)
class Heading:
    text: str
    name: str
    unit: str = ""

    def is_called(self, wanted: str) -> bool:
        return folded(normalise(wanted)) in (folded(self.text), folded(self.name))


@dataclass(frozen=True)
class Sheet:
    """The cells under a header, as columns of text. `lines` holds each row's number in the file."""

    place: Place
    headings: list[Heading]
    columns: list[Sequence[str]]
    lines: Sequence[int]
    delimiter: str

    @property
    def name(self) -> str:
        return self.place.file.replace("\\", "/").rpartition("/")[2]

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


@dataclass(frozen=True)
class TableFile:
    path: str
    content: bytes

    def sheet(
        self, is_header: Callable[[list[Heading]], bool], wanted: str, page: str = ""
    ) -> Sheet:
        """The table under the first row that `is_header`. `wanted` describes such a row."""
        seen: list[str] = []
        try:
            for delimiter, rows in self._readings(page):
                for line, cells in islice(rows, _MOST_TITLE_ROWS):
                    headings = [_heading(cell) for cell in _trimmed(cells)]
                    if headings and is_header(headings):
                        return _under(headings, rows, Place(self.path, line, 1), delimiter)
                    if delimiter != " " and len(headings) > len(seen):
                        seen = [heading.text for heading in headings]
        except csv.Error as error:
            raise InputError(
                f"the table cannot be read: {error}. Save it again.", Place(self.path)
            ) from None
        name = self.path.replace("\\", "/").rpartition("/")[2]
        has = (
            f" Its first full row has {listed(map(quoted, seen[:12]))}."
            if seen
            else " It is empty."
        )
        raise InputError(f"{name} has no header row with {wanted}.{has} Correct the names.")

    def _readings(self, page: str) -> Iterator[tuple[str, Rows]]:
        if self.content.startswith(b"PK\x03\x04"):
            yield from (("", rows) for rows in _worksheets(self.content, page))
            return
        if self.content.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError("this is an old or protected Excel file. Save it as xlsx or CSV.")
        text = decode(self.content)
        for delimiter in _DELIMITERS:
            source: Any = io.StringIO(text)
            if delimiter == " ":
                source = (line.strip() for line in source)
            reader = csv.reader(source, delimiter=delimiter, skipinitialspace=True)
            yield delimiter, ((reader.line_num, cells) for cells in reader)


def _worksheets(content: bytes, page: str) -> Iterator[Rows]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked <= LARGEST_TABLE:
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    except Exception as error:  # A damaged workbook can fail in any of openpyxl's parsers.
        raise InputError("the workbook is damaged. Save it again as xlsx or CSV.") from error
    if unpacked > LARGEST_TABLE:
        raise InputError(
            f"the workbook unpacks to more than {LARGEST_TABLE // MEGABYTE} MB. Save it as CSV."
        )
    pages = [one for one in book.worksheets if not page or folded(one.title) == folded(page)]
    if not pages:
        raise InputError(
            f"the workbook has no sheet {quoted(page)}. Use {listed(book.sheetnames, 'or')}."
        )
    yield from map(_worksheet_rows, pages)


def _worksheet_rows(page: Any) -> Rows:
    page.reset_dimensions()  # Some programs write a wrong extent, which would cut the table short.
    try:
        for line, cells in enumerate(page.iter_rows(values_only=True), 1):
            if line > MOST_ROWS:
                raise ValueError(line)
            yield line, ["" if cell is None else str(cell) for cell in cells]
    except Exception as error:
        raise InputError("the workbook is damaged. Save it again as xlsx or CSV.") from error


def _trimmed(cells: list[str]) -> list[str]:
    last = max((index for index, cell in enumerate(cells) if cell.strip()), default=-1)
    return cells[: last + 1]


def unit_in(text: str) -> Unit | None:
    return parse_unit(normalise(text).strip("[]() "))


def _spells_a_unit(text: str) -> bool:
    try:
        return unit_in(text) is not None
    except InputError:
        return True


def _heading(cell: str) -> Heading:
    text = printable(normalise(cell[:200])).lstrip("#% ")
    for index, pattern in enumerate(_UNIT_IN_HEADING):
        found = re.fullmatch(pattern, text)
        if found and found[1] and (index == 0 or _spells_a_unit(found[2])):
            return Heading(text, found[1], found[2].strip("-"))
    return Heading(text, text)


def _under(headings: list[Heading], rows: Rows, place: Place, delimiter: str) -> Sheet:
    width = len(headings)
    # In a single column, a quoted empty cell is a gap and not a blank row.
    filled = (
        row
        for row in rows
        if "".join(row[1]).strip() or (width == 1 and delimiter and row[1] == [""])
    )
    first = list(islice(filled, 1))
    if first and _is_unit_row(first[0][1]):
        units = [cell.strip("[]()- ") for cell in first.pop()[1]] + [""] * width
        headings = [
            Heading(h.text, h.name, _one_unit(h, unit, place))
            for h, unit in zip(headings, units, strict=False)
        ]
    lines: list[int] = []
    flat: list[str] = []
    for line, cells in chain(first, filled):
        if cells[0].startswith("# "):
            continue
        if len(cells) != width:
            if len(_trimmed(cells)) > width:
                message = (
                    f"row {line} has more cells than the header. With decimal commas, separate "
                    "by semicolons."
                )
                raise InputError(f"{place.file}: {message}", Place(place.file, line, 1))
            cells = [*cells, *[""] * width][:width]
        lines.append(line)
        flat += cells
        if len(lines) > MOST_ROWS:
            raise InputError(f"the table has more than {MOST_ROWS} rows. Split it.", place)
    if not lines:
        raise InputError(f"{place.file} has no rows under its header. Add them.", place)
    if any(_TOTAL.fullmatch(cell.strip()) for cell in flat[-width:]):
        message = (
            f"row {lines[-1]} looks like a total, and would be read as data. Remove or rename it."
        )
        raise InputError(f"{place.file}: {message}", Place(place.file, lines[-1], 1))
    return Sheet(
        place, headings, [flat[column::width] for column in range(width)], lines, delimiter
    )


def _is_unit_row(cells: list[str]) -> bool:
    texts = [cell.strip() for cell in cells if cell.strip()]
    return not any(re.match(r"[-+]?[.,]?\d(?!/[^\W\d])", text) for text in texts) and any(
        text in ("[-]", "(-)") or _spells_a_unit(text) for text in texts
    )


def _one_unit(heading: Heading, below: str, place: Place) -> str:
    if heading.unit and below and unit_in(heading.unit) != unit_in(below):
        raise InputError(
            f"the column {quoted(heading.text)} has {quoted(below)} under it. Keep one unit.", place
        )
    return heading.unit or below
