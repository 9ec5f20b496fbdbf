"""The top level of a design file."""

from __future__ import annotations

from typing import Annotated, Any

from loadpath.files.tree import Map, Text
from loadpath.problems import InputError, quoted
from loadpath.schema.component import Required
from loadpath.schema.fields import (
    AsWritten,
    Items,
    Keyed,
    Named,
    Prose,
    group,
    keyword,
    prose,
    quantity,
)
from loadpath.schema.model import Model
from loadpath.schema.values import Value

FORMAT = 1
Unread = Annotated[Any, AsWritten()]


def check_format(tree: Map) -> None:
    version = tree.find("format")
    if version is not None and version not in (str(FORMAT), f"{FORMAT}.0"):
        written = quoted(version) if isinstance(version, Text) else "given"
        raise InputError(
            f"the format {written} is unknown: this Loadpath reads format {FORMAT}. "
            "Upgrade Loadpath, or correct the number.",
            version.place,
        )


class Document(Model):
    number: str = prose("The calculation's number")
    revision: str = prose("Its revision")
    project: str = prose("The project that it belongs to")
    date: str = prose("Its date, printed as typed")
    author: str = prose("Who prepared it")
    checker: str = prose("Who is to check it")
    approver: str = prose("Who is to approve it")


class Parameter(Model):
    shorthand = "value"

    value: Value = quantity(None, "", "A quantity or formula", ...)
    source: str = prose("Where the value is from")
    description: str = prose("What it is")


class Shared(Model):
    """What a file may hold if another includes it."""

    format: str = prose("The version of the file format: 1")
    title: str = prose("The report's title")
    include: Items[Prose] = group(list, "Files of shared parameters and materials")
    parameters: Named[Unread] = group(dict, "Named quantities and formulas")
    materials: Keyed[Unread] = group(dict, "Named materials")


class DesignFile(Shared):
    purpose: str = prose("What the calculation is to show")
    assumptions: Items[Prose] = group(list, "What it takes for granted")
    document: Document = group(Document, "The title block")
    units: str = keyword(
        "The units to print in", "SI", "US", default="SI", also={"metric": "SI", "imperial": "US"}
    )
    method: str | None = keyword("The textbook to follow", "shigley10", "shigley11", "norton")
    components: Named[Unread] = group(dict, "The parts to check")
    require: Items[Required] = group(list, "Comparisons that must hold")
    show: Items[Prose] = group(list, "More results to work out and print")
