"""CalculiX results: the printed .dat, and the .frd with its fixed fields."""

from __future__ import annotations

import re

from loadpath.files.listings.blocks import Blocks, Layout
from loadpath.files.listings.listing import Listing
from loadpath.files.listings.rows import Rows, Source, numbers_in, stretches
from loadpath.files.listings.steps import Step

_SET = re.compile(r" for set (\S+) and time +(\S+)")
_STRESSES = re.compile(r"stresses \(elem, *integ\.pnt\.,([a-z, ]+)\)")
_MODES = ("EIGENVALUENUMBER", "PARTICIPATIONFACTORSFORFREQUENCY")
_DAT_WIDTH = 98  # Beyond it stands the name of a local orientation.
_FRD = re.compile(r"\s*1C.*\n(?: {3,4}[123][UCP]|  100C)")
_FRD_KIND = slice(56, 58)
_FRD_MODAL_KINDS = ("2", "4")  # Frequencies, and buckling.


def read_dat(source: Source, text: str) -> Listing | None:
    if " for set " not in text or not _SET.search(text):
        return None
    blocks = Blocks(source, "CalculiX .dat", "Ask for S under *EL PRINT.")
    rows: Rows | None = None
    step = ""
    mode_time: str | None = None  # A mode's blocks all have one time; "" until the first is met.
    for first, lines, figures in stretches(text):
        if figures and max(map(len, lines)) <= _DAT_WIDTH:
            if rows is not None:
                rows.extend(lines, first)
            continue
        for number, line in enumerate(lines, first):
            start = line.lstrip()[:1]
            if start.isdigit() or start == "*":
                if rows is not None:
                    rows.texts.append(line if len(line) <= _DAT_WIDTH else _without_name(line))
                    rows.lines.append(number)
            elif start:
                rows, squeezed = None, line.replace(" ", "")
                if re.fullmatch(r"STEP\d+", squeezed):
                    step, mode_time = squeezed.removeprefix("STEP"), None
                elif squeezed.startswith(_MODES):
                    mode_time = ""
                elif found := _SET.search(line):
                    time = f"t={(numbers_in(found[2]) or [0])[0]:.7g}"
                    mode_time = time if mode_time in ("", time) else None
                    if named := _STRESSES.search(line):
                        headings = tuple(named[1].replace(",", " ").split())
                        when = Step(step, time) if step else Step(time)
                        layout = Layout(("element", "point"), headings, when, modal=bool(mode_time))
                        rows = blocks.under(layout)
    return blocks.listing()


def _without_name(line: str) -> str:
    rest, _, last = line.rstrip().rpartition(" ")
    return line if numbers_in(last) else rest


def read_frd(source: Source, text: str) -> Listing | None:
    if not _FRD.match(text[:400]):
        return None
    blocks = Blocks(source, "CalculiX .frd", "Ask for S under *EL FILE.")
    rows: Rows | None = None
    headings: list[str] | None = None  # Only within a block of stresses.
    step, stated, modal, node_end = Step(), None, False, 13
    for number, line in enumerate(text.split("\n"), 1):
        if line.startswith(" -1"):
            if headings is not None:
                if rows is None:
                    rows = blocks.under(Layout(("node",), tuple(headings), step, modal=modal))
                rows.texts.append(f"{line[3:node_end]} {line[node_end:]}")
                rows.lines.append(number)
        elif line.startswith(" -3"):
            headings = rows = None
        elif headings is not None:
            if line.startswith(" -5") and rows is None:
                headings.append(line[5:13].strip())
            elif line.strip():
                raise source.fault("the block of stresses breaks off. Solve again.", number)
        elif line.startswith("    1PSTEP") and len(words := line.split()) == 4:
            stated = Step(words[3], words[2])
        elif line.startswith("  100C"):
            step, stated = stated or Step(f"t={line[12:24].strip()}"), None
            modal = "MODAL" in line or line[_FRD_KIND].strip() in _FRD_MODAL_KINDS
            node_end = 8 if line[73:75].strip() == "0" else 13
        elif line.startswith(" -4") and line[5:13].strip() == "STRESS":
            headings = []
        elif line.startswith(" -4") and line[5:13].strip() == "STRESSI":
            blocks.unread.append("imaginary parts of stresses")
    if headings is not None:
        raise source.fault("ends within a block of stresses. Solve again.")
    return blocks.listing()
