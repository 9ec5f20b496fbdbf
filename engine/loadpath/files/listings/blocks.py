"""A solver prints results in blocks: by step, part, element type or page. They become one table."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from loadpath.files.decoding import printable
from loadpath.files.listings.listing import Column, Listing
from loadpath.files.listings.rows import Rows, Source, cells_of
from loadpath.files.listings.steps import (
    STEP_COLUMN,
    Labels,
    Step,
    modal_doubt,
    some,
    step_names,
    steps_note,
)

_COMPONENTS = {
    **{"X": "sx", "XX": "sx", "Y": "sy", "YY": "sy", "Z": "sz", "ZZ": "sz"},
    **{"XY": "txy", "YZ": "tyz", "XZ": "tzx"},
}
_COMPONENT = re.compile(r"(?:(?:S[.-])?S|NORMAL-|SHEAR-)([XYZ]{1,2}|[123]{2})", re.I)
_STRAIN = re.compile(r"EP[A-Z]{2}[XYZ123]|(?:[LNPE]?E)\.")
_IN_PLANE = {"sx", "sy", "txy"}


class Layout(NamedTuple):
    """The columns of a block: `ids` name a row, and `headings` follow.

    Where one row holds several tensors, as for a shell's two faces, `faces` has each heading's.
    `modal` marks a mode shape or a harmonic response, whose stresses are not those of a load.
    """

    ids: tuple[str, ...]
    headings: tuple[str, ...]
    step: Step = Step()
    part: str = ""
    modal: bool = False
    faces: tuple[str, ...] = ()


def component(heading: str) -> str:
    """Our name for a stress, or nothing."""
    found = _COMPONENT.fullmatch(heading)
    axes = found[1].upper().translate(str.maketrans("123", "XYZ")) if found else ""
    return _COMPONENTS.get("".join(sorted(axes)), "")


@dataclass(frozen=True)
class _Piece:
    """One tensor a row. `columns` maps our name of each to its heading and position."""

    layout: Layout
    face: str
    columns: dict[str, tuple[str, int]]

    @property
    def stresses(self) -> frozenset[str]:
        return frozenset(self.columns.keys() & _COMPONENTS.values())

    @property
    def headings(self) -> str:
        return " ".join(heading for heading, _ in self.columns.values())


@dataclass
class Blocks:
    """`mend` says how to make the solver list stresses; `unread` names those that cannot be read."""

    source: Source
    format: str
    mend: str
    rows: dict[Layout, Rows] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)

    def under(self, layout: Layout) -> Rows:
        return self.rows.setdefault(layout, Rows())

    def listing(self) -> Listing:
        pieces = self._chosen()
        steps = step_names(piece.layout.step for piece in pieces)
        notes = [steps_note(list(steps.values()))] if len(steps) > 1 else []
        if len({piece.stresses for piece in pieces}) > 1:
            notes.append("A stress that a block does not list, as for a plate, is zero there.")
        doubts = []
        if self.unread:
            cause = f"also lists {some(self.unread)}, which are not read"
            doubts.append(self.source.doubt(cause, "Check those apart and list only the rest"))
        if pieces[0].layout.modal:
            doubts.append(modal_doubt(self.source))
        columns, lines, labels = self._joined(pieces, steps)
        return Listing(self.format, columns, lines, labels, notes, doubts)

    def _chosen(self) -> list[_Piece]:
        every = [one for key, rows in self.rows.items() if rows.lines for one in self._pieces(key)]
        pieces = [piece for piece in every if piece.stresses]
        if not pieces:
            return self._without_components(every)
        if steady := [piece for piece in pieces if not piece.layout.modal]:
            self.unread += ["stresses of modes or frequencies"] * (len(steady) < len(pieces))
            pieces = steady
        if len({piece.stresses for piece in pieces}) == 1:
            return pieces
        partial = [piece.headings for piece in pieces if not piece.stresses >= _IN_PLANE]
        if len(partial) == len(pieces):
            raise self.source.fault(f"has its stresses in separate tables. {self.mend}")
        self.unread += [f"stresses under {headings}" for headings in partial]
        return [piece for piece in pieces if piece.stresses >= _IN_PLANE]

    def _without_components(self, pieces: list[_Piece]) -> list[_Piece]:
        """Principal stresses or forces may still be named under `columns`."""
        kinds = {piece.headings for piece in pieces}
        if any(map(_STRAIN.match, kinds)):
            raise self.source.fault(f"lists strains, and no stress components. {self.mend}")
        if len(kinds) != 1:
            has = f", only {some([*self.unread, *sorted(kinds)])}" if self.unread or kinds else ""
            raise self.source.fault(f"lists no stresses that can be read{has}. {self.mend}")
        return pieces

    def _pieces(self, layout: Layout) -> list[_Piece]:
        faces: dict[str, dict[str, tuple[str, int]]] = {}
        for index, heading in enumerate(layout.headings):
            columns = faces.setdefault(layout.faces[index] if layout.faces else "", {})
            name = component(heading)
            if name in columns:
                message = f"the headings above have {heading} twice. {self.mend}"
                raise self.source.fault(message, self.rows[layout].lines[0])
            columns[name or heading] = heading, len(layout.ids) + index
        return [_Piece(layout, face * (len(faces) > 1), one) for face, one in faces.items()]

    def _joined(
        self, pieces: Sequence[_Piece], steps: dict[Step, str]
    ) -> tuple[list[Column], list[int], Labels]:
        """All rows, in the order of the file."""
        arrays = {key: self._numbers(key) for key in dict.fromkeys(one.layout for one in pieces)}
        lines = np.concatenate([self.rows[piece.layout].lines for piece in pieces])
        sizes = [len(arrays[piece.layout]) for piece in pieces]
        order = slice(None) if len(pieces) == 1 else np.argsort(lines, kind="stable")
        owner = np.repeat(np.arange(len(pieces)), sizes)[order]

        def gathered(positions: list[int | None]) -> Any:
            parts = zip(pieces, positions, sizes, strict=True)
            each = [
                np.zeros(n) if at is None else arrays[one.layout][:, at] for one, at, n in parts
            ]
            return each[0] if len(each) == 1 else np.concatenate(each)[order]

        ids = {
            name: gathered([_position(piece.layout.ids, name) for piece in pieces])
            for name in dict.fromkeys(name for piece in pieces for name in piece.layout.ids)
        }
        columns = [Column(name, name, "", cells_of(values)) for name, values in ids.items()]
        headings = {name: one[0] for piece in pieces[::-1] for name, one in piece.columns.items()}
        for name, heading in headings.items():
            positions = [one.columns[name][1] if name in one.columns else None for one in pieces]
            if name in _COMPONENTS.values() or None not in positions:
                columns.append(Column(heading, name, "", cells_of(gathered(positions))))
        if len(steps) > 1:
            names = np.array([steps[piece.layout.step] for piece in pieces], dtype=object)
            columns.append(Column(STEP_COLUMN, STEP_COLUMN, "", names[owner].tolist()))

        def label(row: int) -> str:
            piece = pieces[owner[row]]
            numbers = [f"{name} {one[row]:.0f}" for name, one in ids.items() if one[row]]
            step = f"step {steps[piece.layout.step]}" * (len(steps) > 1)
            words = [piece.layout.part[:40], *numbers, piece.face[:40], step[:60]]
            return printable(", ".join(filter(None, words)))

        return columns, lines[order].tolist(), Labels(len(lines), label)

    def _numbers(self, layout: Layout) -> Any:
        return self.rows[layout].numbers(self.source, len(layout.ids) + len(layout.headings))


def _position(names: tuple[str, ...], name: str) -> int | None:
    return names.index(name) if name in names else None
