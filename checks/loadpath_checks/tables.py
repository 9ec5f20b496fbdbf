"""The reference tables in data/. Every row carries how far it was checked, as its `status`."""

import csv
from collections.abc import Iterable
from functools import cache
from importlib.resources import files

from loadpath.authoring import Entry, Kind, Source, Step

Row = dict[str, str]
_WEAKEST_FIRST = ("unconfirmed", "one source", "two sources")


@cache
def _table(name: str) -> list[Row]:
    text = files("loadpath_checks").joinpath("data", f"{name}.csv").read_text("utf-8")
    return list(csv.DictReader(text.splitlines()))


def rows(name: str, /, **wanted: str) -> list[Row]:
    """The rows of a table that have the given entries."""
    return [row for row in _table(name) if all(row[key] == text for key, text in wanted.items())]


def column(table: Iterable[Row], heading: str) -> list[float]:
    return [float(row[heading]) for row in table]


def status(table: Iterable[Row]) -> str:
    return min((row["status"] for row in table), key=_WEAKEST_FIRST.index)


def tabulated(
    name: str, about: tuple[Kind, str, str], value: float, row: str, source: Source
) -> Step:
    """A figure in SI units from the named row. `about` is its kind, symbol and description."""
    kind, symbol, description = about
    return Step(name, symbol, description, kind, Entry(value, row), source)
