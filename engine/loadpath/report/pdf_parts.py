"""Pages that are painted in one process, and put into a PDF in another."""

from __future__ import annotations

import re
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

from loadpath.report import pdf_archive
from loadpath.report.pdf_engine import laid_out

_REFERENCE = re.compile(rb"(\d+) 0 R")
_SUBSET_NAME = re.compile(rb"/([A-Z]{6})(\+.*)", re.S)
_LETTERS = 26


@dataclass(frozen=True)
class Leaf:
    """A page. The first three are as WeasyPrint has them; `drawing` is an object's number."""

    anchors: dict[str, Any]
    bookmarks: list[Any]
    links: list[Any]
    drawing: int


@dataclass(frozen=True)
class Part:
    """`objects` has each page's drawing and all that it uses, by number."""

    leaves: list[Leaf]
    objects: dict[int, Any]
    archival: bool


def painted(html: str) -> Part | None:
    """None if the pages have what cannot be moved: the fields of a form, or a link to a file."""
    document, parts = laid_out(html), []
    links = [page.links for page in document.pages]
    if any(link[0] == "attachment" for some in links for link in some) or any(
        any(page.forms.values()) for page in document.pages
    ):
        return None
    for page in document.pages:
        page.links = []  # They may lead to another part.

    def take(document: Any, pdf: Any) -> None:
        archival = pdf_archive.mended(pdf, document)
        drawings = [_as_form(pdf, pdf.objects[_number(one)]) for one in pdf.page_references]
        leaves = [
            Leaf(
                page.anchors, page.bookmarks, [(*one[:3], SimpleNamespace()) for one in some], form
            )
            for page, some, form in zip(document.pages, links, drawings, strict=True)
        ]
        parts.append(Part(leaves, _used_by(drawings, pdf), archival))

    document.write_pdf(pdf_variant=pdf_archive.VARIANT, finisher=take, uncompressed_pdf=True)
    return parts[0]


def _number(reference: bytes) -> int:
    return int(reference.split()[0])


def _as_form(pdf: Any, page: Any) -> int:
    """Unlike a page's contents, a form has resources of its own, so no names can clash."""
    number = _number(page["Contents"])
    pdf.objects[number].extra = {
        "Type": "/XObject",
        "Subtype": "/Form",
        "BBox": page["MediaBox"],
        "Resources": page["Resources"],
    }
    return number


def _used_by(numbers: Sequence[int], pdf: Any) -> dict[int, Any]:
    import pydyf  # type: ignore[import-untyped]

    objects: dict[int, Any] = {}
    waiting = list(numbers)
    while waiting:
        if (number := waiting.pop()) not in objects:
            one = pdf.objects[number]
            if isinstance(one, pydyf.Stream):
                one = _packed(one)
            objects[number] = one
            waiting += [_number(holder[key]) for holder, key in _references(one)]
    return objects


def _packed(stream: Any) -> Any:
    """A plain stream, compressed here so that the one process that writes need not."""
    import pydyf

    data = pydyf.Stream(stream.stream).data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
    if "Filter" in stream.extra:
        return pydyf.Stream([data], dict(stream.extra))
    return pydyf.Stream([zlib.compress(data, 9)], {**stream.extra, "Filter": "/FlateDecode"})


def _references(one: Any) -> list[tuple[Any, Any]]:
    """Where an object refers to others: each as a container, and the key in it."""
    holder = getattr(one, "extra", one)
    if not isinstance(holder, dict | list):
        return []
    found = []
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        if isinstance(value, bytes) and _REFERENCE.fullmatch(value):
            found.append((holder, key))
        else:
            found += _references(value)
    return found


def adopt(pdf: Any, part: Part, index: int) -> None:
    """Add the objects of the part with that index to `pdf`, under new numbers."""
    places = [
        (holder, key, _number(holder[key]))
        for one in part.objects.values()
        for holder, key in _references(one)
    ]
    for one in part.objects.values():
        pdf.add_object(one)
        for key in ("BaseFont", "FontName"):
            if isinstance(one, dict) and (name := _SUBSET_NAME.fullmatch(one.get(key, b""))):
                one[key] = b"/" + _other_tag(name[1], index + 1) + name[2]
    for holder, key, number in places:
        holder[key] = part.objects[number].reference


def _other_tag(tag: bytes, step: int) -> bytes:
    """Two subsets of one font must not share a name."""
    first = ord("A")
    return bytes(
        first + (letter - first + step // _LETTERS**place) % _LETTERS
        for place, letter in enumerate(tag)
    )


def underlay(pdf: Any, index: int, drawing: Any) -> None:
    """Draw an adopted form on the page with that index, before what the page has."""
    page = pdf.objects[_number(pdf.page_references[index])]
    name = f"page{index}"
    pdf.objects[_number(page["Resources"])]["XObject"][name] = drawing.reference
    pdf.objects[_number(page["Contents"])].stream.insert(0, f"/{name} Do".encode())
