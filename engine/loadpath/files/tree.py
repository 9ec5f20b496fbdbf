"""A design as written: text, lists and mappings that remember where they stand."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeAlias

from loadpath.files.decoding import printable
from loadpath.problems import InputError, Place

DEEPEST_NESTING = 40

Tree: TypeAlias = "Text | Seq | Map"


class _Placed:
    place: Place
    under = ""  # The key that it is the value of.


class Text(_Placed, str):
    """A scalar, exactly as typed: the schema gives it a type, so `1.10` and `no` stay as they are."""


class Seq(_Placed, list[Tree]):
    pass


class Map(_Placed, dict[Text, Tree]):
    def key(self, name: str) -> Text | None:
        """The key as typed, whatever its case."""
        return next((key for key in self if folded(key) == folded(name)), None)

    def find(self, name: str) -> Tree | None:
        key = self.key(name)
        return None if key is None else self[key]


SPELLINGS = {
    "minimize": "minimise",
    "maximize": "maximise",
    "optimize": "optimise",
    "aluminum": "aluminium",
    "center": "centre",
    "gray": "grey",
    "fiber": "fibre",
    "normalized": "normalised",
}


def folded(word: str) -> str:
    """A key or keyword in the one spelling that it is compared in."""
    parts = word.casefold().replace("-", " ").replace("_", " ").split()
    return "_".join([SPELLINGS.get(part, part) for part in parts])


def text_at(text: str, place: Place) -> Text:
    placed = Text(text)
    placed.place = place
    return placed


def seq_at(place: Place, items: Any = ()) -> Seq:
    placed = Seq(items)
    placed.place = place
    return placed


def map_at(place: Place, items: Any = ()) -> Map:
    placed = Map(items)
    placed.place = place
    return placed


def from_python(data: object, place: Place, depth: int = 0) -> Tree:
    """The tree of a design that was given as dicts and lists."""
    if depth > DEEPEST_NESTING:
        raise InputError(f"the design nests deeper than {DEEPEST_NESTING} levels. Flatten it.")
    if isinstance(data, Mapping):
        pairs = data.items()
        return map_at(
            place,
            [
                (text_at(printable(str(k)), place), from_python(v, place, depth + 1))
                for k, v in pairs
            ],
        )
    if isinstance(data, list | tuple):
        return seq_at(place, [from_python(item, place, depth + 1) for item in data])
    if hasattr(data, "magnitude") and hasattr(data, "units"):  # A pint quantity.
        return text_at(f"{float(data.magnitude)!r} {pint_unit(data.units)}", place)
    return text_at(printable("" if data is None else str(data)), place)


def pint_unit(units: Any) -> str:
    """A pint unit in the spelling of a design file."""
    return f"{units:~C}".replace("Δ", "").replace("**", "^").replace("turn", "rev")
