"""ANSYS listings of PRNSOL and PRESOL: a header on each page or element, and extremes at the foot."""

from __future__ import annotations

import re
from dataclasses import replace

from loadpath.files.listings.blocks import Blocks, Layout, component
from loadpath.files.listings.listing import Listing
from loadpath.files.listings.rows import Rows, Source, numbers_in, stretches
from loadpath.files.listings.steps import Step

_TITLE = re.compile(r"POST1 [A-Z ]{1,60}LISTING|SOLUTION PER (?:NODE|ELEMENT)")
_PRINTED = re.compile(r"PRINT ([A-Z ]{1,40}) SOLUTION PER")
_USUAL_ORDER = "SX SY SZ SXY SYZ SXZ"
_HEADER = re.compile(r"(SEC NODE|NODE|ELEM|SEC PT|STAT)((?: +[A-Z][A-Z0-9_]*+)++) *")
_ELEMENT = re.compile(r"ELEMENT *= *(\d+)")
_STEP = re.compile(r"LOAD STEP *= *(\d+) +SUBSTEP *= *(\d+)")
_CASE = re.compile(r"LOAD CASE *= *(\d+)")
_OVERFLOWN_NODE = re.compile(r"\*+[ -]*\d*\.\d")


def read_ansys(source: Source, text: str) -> Listing | None:
    if not ("POST1 " in text or "SOLUTION PER " in text) or not _TITLE.search(text):
        return None
    blocks = _blocks(source, text)
    if blocks.rows:
        return blocks.listing()
    # With its headings turned off, only a listing of nodal stresses alone has a known order.
    if {" ".join(what.split()) for what in _PRINTED.findall(text)} != {"S NODAL"}:
        return None
    listing = _blocks(source, text, f"NODE {_USUAL_ORDER}").listing()
    note = f"It has no headings, so its columns are taken to be NODE {_USUAL_ORDER}."
    return replace(listing, notes=[*listing.notes, note])


def _blocks(source: Source, text: str, header: str = "") -> Blocks:
    """`header` stands in for one that the file leaves out."""
    pages = _Pages(Blocks(source, "ANSYS listing", "List them with PRNSOL,S,COMP."))
    after_a_row = False
    for first, lines, figures in stretches(text):
        for number, line in enumerate(lines, first):
            if figures and after_a_row and pages.rows is not None:
                rest = lines[number - first :]
                if pages.element:
                    rest = [pages.element + one for one in rest]
                pages.rows.extend(rest, number)
                break
            line = line.lstrip()
            if line[:1].isdigit():
                # A page starts with a lone 1, and a title or a licence may start with a digit.
                if pages.rows is not None and line != "1" and (after_a_row or _is_row(line)):
                    pages.rows.add(pages.element + line, number)
                    after_a_row = True
            else:
                after_a_row = bool(line) and pages.take(line, number)
                if header and line:
                    pages.take(header, number)
    return pages.blocks


def _is_row(line: str) -> bool:
    return len(numbers_in(" ".join(line.split()[:3])) or ()) > 1


class _Pages:
    """What the lines of text have said about the rows that follow."""

    def __init__(self, blocks: Blocks) -> None:
        self.blocks = blocks
        self.rows: Rows | None = None
        self.element = ""
        self.step = Step()
        self.modal = False
        self.known: dict[tuple[str, bool, Step, bool], Rows] = {}

    def take(self, line: str, number: int) -> bool:
        """True if the line is a header."""
        key = line, bool(self.element), self.step, self.modal
        if key in self.known:
            self.rows = self.known[key]
            return True
        if found := _ELEMENT.match(line):
            self.element = found[1] + " "
        elif found := _HEADER.fullmatch(line):
            self.rows = self.known[key] = self._rows_under(found[1], tuple(found[2].split()))
            return True
        elif found := _STEP.match(line):
            self.step = Step(found[1], found[2])
        elif line.startswith(("TIME=", "FREQ=", "CALCULATED LOAD CASE", "LOAD CASE")):
            self.modal = line.startswith("FREQ=")
            if (found := _CASE.search(line)) and int(found[1]):
                self.step = Step(f"case {found[1]}")
        elif line.startswith(("MINIMUM VALUES", "MAXIMUM VALUES", "MAXIMUM ABS", "TOTAL VALUES")):
            self.rows = None
        elif "POST1 NODAL" in line or "PER NODE" in line or line.startswith("LIST "):
            self.element = ""
        elif self.rows is not None and _OVERFLOWN_NODE.match(line):
            self.rows.add(self.element + line, number)
        return False

    def _rows_under(self, first: str, headings: tuple[str, ...]) -> Rows:
        if first == "STAT" or (first.startswith("SEC") and not any(map(component, headings))):
            return Rows()
        ids = ("element",) * bool(self.element) + ("point" if first != "NODE" else "node",)
        if first == "ELEM":
            ids = (*ids[:-1], "element")
        return self.blocks.under(Layout(ids, headings, self.step, modal=self.modal))
