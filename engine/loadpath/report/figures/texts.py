"""The runs of a text, with its symbols in italics and their subscripts lowered, and its size."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import matplotlib as mpl
from matplotlib.ft2font import FT2Font

POINT = 25.4 / 72
SIZE = 8.5
LEADING, ASCENT, DROP = 3.4, 2.5, 0.6  # Millimetres: a line, its top to its baseline, a subscript.
_SMALLER = 0.78
_SPARE = 1.05  # The report's face is a little wider than the one that is measured.
_SYMBOL = re.compile(r"(?<![\w.])(Δ?[^\W\d_]′?)(?:_([^\W_]+(?:,\w+)*)(?!\w)|(?= = ))")


@dataclass(frozen=True)
class Run:
    text: str
    italic: bool = False
    lowered: bool = False

    @property
    def size(self) -> float:
        return SIZE * (_SMALLER if self.lowered else 1)

    @property
    def width(self) -> float:
        return sum(_advance(letter, self.italic) for letter in self.text) * self.size * POINT


@cache
def _face(italic: bool) -> FT2Font:
    name = "STIXGeneralItalic.ttf" if italic else "STIXGeneral.ttf"
    face = FT2Font(str(Path(mpl.get_data_path(), "fonts", "ttf", name)))
    face.set_size(100, 72)
    return face


@cache
def _advance(letter: str, italic: bool) -> float:
    """In ems. A letter that only the reader's fonts have is taken to be square."""
    face = _face(italic)
    if not face.get_char_index(ord(letter)):
        return 1
    return face.load_char(ord(letter)).linearHoriAdvance / 65536 / 100


def runs_of(line: str) -> list[Run]:
    pieces = _SYMBOL.split(re.sub(r"(?<![\w.])-(?=\d)", "−", line))
    return [
        Run(piece, italic=index % 3 == 1, lowered=index % 3 == 2)
        for index, piece in enumerate(pieces)
        if piece
    ]


def width_of(line: str) -> float:
    return _SPARE * sum(run.width for run in runs_of(line))


def extent(text: str, turned: bool = False) -> tuple[float, float]:
    """Width and height on paper, in millimetres."""
    lines = text.split("\n")
    along, across = max(map(width_of, lines)), LEADING * len(lines)
    return (across, along) if turned else (along, across)
