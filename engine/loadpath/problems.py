"""What can be wrong with a design, and where."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple

_LONGEST_QUOTE = 80
_MOST_COMPARED = 5000


class Place(NamedTuple):
    """A position in an input file. Lines and columns count from 1."""

    file: str
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part is not None)


@dataclass(frozen=True)
class Problem:
    """An error or a warning. The message gives the cause, then the likely mend."""

    message: str
    place: Place

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class DesignError(Exception):
    """A design cannot be evaluated. `problems` holds every error found, in file order."""

    def __init__(self, problems: Iterable[Problem], inputs: Sequence[Path] = ()) -> None:
        self.inputs = inputs  # The files that the design names, as far as it could be read.
        self.problems = in_file_order(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class InputError(ValueError):
    """One piece of input is wrong. Whoever catches it knows the place, unless `place` is set."""

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(message)
        self.place = place

    def at(self, place: Place, about: str = "") -> Problem:
        return Problem(f"{about}: {self}" if about else str(self), self.place or place)


def in_file_order(problems: Iterable[Problem]) -> tuple[Problem, ...]:
    def position(problem: Problem) -> tuple[str, int, int]:
        return problem.place.file, problem.place.line or 0, problem.place.column or 0

    return tuple(sorted(dict.fromkeys(problems), key=position))


def quoted(text: str) -> str:
    """A user's text, short enough for a message."""
    return f"'{text}'" if len(text) <= _LONGEST_QUOTE else f"'{text[:_LONGEST_QUOTE]}...'"


def listed(words: Iterable[str], last: str = "and") -> str:
    *others, final = list(words) or ["nothing"]
    return f"{', '.join(others)} {last} {final}" if others else final


def nearest(word: str, known: Iterable[str], most: int = 3) -> list[str]:
    by_folded = {name.casefold(): name for name in islice(known, _MOST_COMPARED)}
    close = difflib.get_close_matches(word.casefold()[:_LONGEST_QUOTE], by_folded, most, 0.6)
    return [by_folded[name] for name in close]


def suggestion(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """The mend for a misspelt word: its near misses, else `otherwise`, else all the choices."""
    choices = list(known)
    if close := nearest(word, choices):
        return f"Did you mean {listed(close, 'or')}?"
    return otherwise or f"Use {listed(choices, 'or')}."
