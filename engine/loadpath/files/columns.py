"""A column of a table as SI numbers. A gap or a doubtful number is an error at its row."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from loadpath.expressions.evaluate import value_of
from loadpath.expressions.measure import as_kind, checked, measure_of_kind
from loadpath.expressions.tree import Constant
from loadpath.files.tables import Sheet, unit_in
from loadpath.problems import InputError, quoted
from loadpath.quantities.kinds import Kind
from loadpath.quantities.typed import NO_UNIT, Quantity, normalise, parse_quantity
from loadpath.quantities.units import Unit

_EITHER = re.compile(r"\s*[-+−]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])")
_DECIMAL = re.compile(r"\s*[-+−]?[\d ']*([.,])\d+(?![\d.,])")
_SAMPLED_ROWS = 2000


def numbers(sheet: Sheet, column: int, kind: Kind, unit: str = "") -> Any:
    """`unit` is the one that the design states; it must agree with any in the table."""
    reading = _unit_of(sheet, column, unit)
    cells = plain_cells(sheet, column)
    try:
        values = np.array(cells, dtype=float)
        if np.isfinite(values).all():
            zero, one = (_in_si(Quantity(number, reading), kind) for number in (0.0, 1.0))
            return values * (one - zero) + zero
    except InputError as error:
        mend = "Give the unit in the header, like stress [MPa], or with `unit`."
        message = mend if reading is NO_UNIT else str(error)
        raise InputError(
            f"{sheet.name}, column {quoted(sheet.headings[column].text)}: {message}"
        ) from None
    except ValueError:
        pass
    return np.array(
        [_cell(sheet, row, column, cell, reading, kind) for row, cell in enumerate(cells)]
    )


def _unit_of(sheet: Sheet, column: int, stated: str) -> Unit:
    heading = sheet.headings[column]
    units = [unit_in(text) for text in (stated, heading.unit) if text]
    if not units:
        return NO_UNIT
    if units[0] is None:
        raise InputError(f"{sheet.name}: {quoted(stated or heading.unit)} is no unit. Correct it.")
    if units[-1] and not (
        units[-1].dimension == units[0].dimension and math.isclose(units[-1].scale, units[0].scale)
    ):
        raise InputError(
            f"{sheet.name} has {quoted(heading.name)} in {heading.unit}, not {stated}. Keep one unit."
        )
    return units[0]


def plain_cells(sheet: Sheet, column: int) -> Sequence[str]:
    """The cells with a decimal point and no grouping, as far as the table shows which is which."""
    cells = sheet.columns[column]
    joined = "".join(cells)
    if "," not in joined and (sheet.delimiter != ";" or "." not in joined):
        return cells
    marks = _decimal_marks(cells) or {
        mark for other in sheet.columns for mark in _decimal_marks(other[:_SAMPLED_ROWS])
    }
    if marks == {","}:
        return [
            cell.replace(".", "").replace(",", ".") if _EITHER.match(cell) or "," in cell else cell
            for cell in cells
        ]
    if marks == {"."}:
        return [cell.replace(",", "") if _EITHER.match(cell) else cell for cell in cells]
    for row, cell in enumerate(cells):
        if _EITHER.match(cell) and ("," in cell or sheet.delimiter == ";"):
            readings = re.sub("[.,]", "", cell), cell.replace(",", ".").rstrip("0").rstrip(".")
            message = (
                f"{cell} could be {readings[0]} or {readings[1]}. Save it without grouping, or "
                "with other decimals."
            )
            raise sheet.fault(row, column, message)
    return cells


def _decimal_marks(cells: Sequence[str]) -> set[str]:
    """The decimal marks of those numbers that can be read in only one way."""
    found = (_DECIMAL.match(cell) for cell in cells if not _EITHER.match(cell))
    marks = {one[1] for one in found if one}
    both = (
        cell for cell in cells if "," in cell and "." in cell and re.fullmatch(r"[-+ \d.,]+", cell)
    )
    return marks | {"," if cell.rfind(",") > cell.rfind(".") else "." for cell in both}


def _cell(sheet: Sheet, row: int, column: int, cell: str, unit: Unit, kind: Kind) -> float:
    try:
        quantity = parse_quantity(normalise(cell))
        if quantity is None:
            what = f"{quoted(cell.strip())} is no number" if cell.strip() else "the cell is empty"
            raise InputError(f"{what}. Fill the gap, or remove the row.")
        return _in_si(
            Quantity(quantity.reading, unit, quantity.doubt)
            if quantity.unit is NO_UNIT
            else quantity,
            kind,
        )
    except InputError as error:
        raise sheet.fault(row, column, str(error)) from None


def _in_si(quantity: Quantity, kind: Kind) -> float:
    constant = Constant(quantity.reading, quantity.unit, doubt=quantity.doubt)
    return float(value_of(as_kind(*checked(constant, lambda _: measure_of_kind(kind)), kind)))
