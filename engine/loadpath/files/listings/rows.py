"""Lines of numbers to an array: in bulk by NumPy, and one by one only where that fails."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from loadpath.files.sheets import file_name
from loadpath.problems import InputError, Place, quoted

_CHUNK = 4096
_FIGURES = re.compile(r"\n *+[0-9].++(?:\n *+[0-9].++){0,4095}+")
# An exponent ends where the next number's "d." begins. Fortran drops the E before three digits.
_NUMBER = re.compile(
    r"\s*+(?:([-+]?(?:\d++\.?\d*+|\.\d++))"
    r"(?:[ED]([-+]?\d{1,3}?)(?=\d\.|[^\d.]|$)|([-+]\d{3})(?![\d.])|(?![\d.]))"
    r"|\*++|[-+]?(?:nan|inf(?:inity)?))",
    re.I,
)


@dataclass(frozen=True)
class Source:
    """The file that is being read, to word its faults."""

    path: str

    @property
    def name(self) -> str:
        return file_name(self.path)

    def doubt(self, cause: str, mend: str) -> str:
        return f"{self.name} {cause}. {mend}, or waive table with a reason."

    def fault(self, message: str, line: int | None = None) -> InputError:
        if line is None:
            return InputError(f"{self.name} {message}", Place(self.path))
        return InputError(f"{self.name}, row {line}: {message}", Place(self.path, line, 1))


@dataclass
class Rows:
    """Lines that have the same columns, and the number of each in the file."""

    texts: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def add(self, text: str, line: int) -> None:
        self.texts.append(text)
        self.lines.append(line)

    def extend(self, texts: Sequence[str], first: int) -> None:
        """Lines that follow one another, from the one numbered `first`."""
        self.texts += texts
        self.lines += range(first, first + len(texts))

    def numbers(self, source: Source, width: int) -> Any:
        """An array of a row a line. Numbers may touch; an overflow, `****`, becomes NaN."""
        values = np.empty((len(self.texts), width), order="F")  # It is read by columns.
        touching = False
        for start in range(0, len(self.texts), _CHUNK):
            chunk = slice(start, start + _CHUNK)
            texts = self.texts[chunk]
            found = None if touching else in_bulk(texts, width)
            if found is None:
                touching = True
                parted = "\n".join(texts).replace("-", " -").replace("E -", "E-")
                found = in_bulk(parted.split("\n"), width)
            if found is None:
                touching = False
                pairs = zip(texts, self.lines[chunk], strict=True)
                found = [_row(source, text, line, width) for text, line in pairs]
            values[chunk] = found
        return values


def stretches(text: str) -> Iterator[tuple[int, list[str], bool]]:
    """Every line, in stretches: the number of the first, the lines, and whether they are figures.

    A line of figures starts with a digit, and has more after it. A reader can take those at once.
    """
    number, position = 1, 0
    text = "\n" + text
    for found in _FIGURES.finditer(text):
        for part, figures in ((text[position : found.start()], False), (found[0], True)):
            if lines := part.split("\n")[1:]:
                yield number, lines, figures
                number += len(lines)
        position = found.end()
    yield number, text[position:].split("\n")[1:], False


def in_bulk(texts: Sequence[str], width: int, **layout: Any) -> Any:
    """None unless every line gives `width` numbers."""
    try:
        values = np.loadtxt(texts, comments=None, ndmin=2, **layout)
    except ValueError:
        return None
    return values if values.shape == (len(texts), width) else None


def numbers_in(text: str) -> list[float] | None:
    """None if the text holds anything else."""
    values, position, end = [], 0, len(text.rstrip())
    while position < end:
        found = _NUMBER.match(text, position)
        if not found:
            return None
        values.append(float(f"{found[1]}e{found[2] or found[3] or 0}") if found[1] else math.nan)
        position = found.end()
    return values


def _row(source: Source, text: str, line: int, width: int) -> list[float]:
    values = numbers_in(text)
    if values is None:
        shown = quoted(" ".join(text.split()))
        raise source.fault(f"{shown} is not all numbers. Export the file again.", line)
    if len(values) != width:
        raise mismatch(source, line, len(values) - width)
    return values


def mismatch(source: Source, line: int, surplus: int) -> InputError:
    amount = "more" if surplus > 0 else "fewer"
    return source.fault(f"the row has {amount} values than headings. Export it again.", line)


def cells_of(values: Any) -> Any:
    """A column with a NaN goes on as text, which is an error only if the column is used."""
    return values if np.isfinite(values).all() else [str(one) for one in values.tolist()]
