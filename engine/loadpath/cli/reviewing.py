"""The commands for a review: diff and verify."""

import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from loadpath.cli.batch import Request, no_design_in
from loadpath.cli.console import deliver, refusing, say
from loadpath.cli.options import Output, Root, Settings, parsed_settings
from loadpath.design import Design
from loadpath.files.finding import find_designs
from loadpath.problems import DesignError, InputError


class Format(StrEnum):
    text = "text"
    markdown = "markdown"
    json = "json"
    html = "html"


def diff(
    first: Annotated[Path, typer.Argument(metavar="OLD", help="A design file.")],
    second: Annotated[
        Path | None, typer.Argument(metavar="[NEW]", help="Its next revision.")
    ] = None,
    against: Annotated[
        str | None,
        typer.Option(metavar="GIT_REF", help="Compare one file with itself at this commit."),
    ] = None,
    format: Annotated[
        Format | None,
        typer.Option(case_sensitive=False, help="By default text, or as the output's ending says."),
    ] = None,
    output: Output = None,
    root: Root = None,
) -> None:
    """Compare two revisions. Says which inputs changed, what moved, and which verdicts flipped."""
    from loadpath.review.comparison import compare
    from loadpath.review.formats import WRITERS
    from loadpath.review.history import read_revision

    with refusing():
        if (second is None) == (against is None):
            raise InputError("two designs are needed. Give OLD and NEW, or one file and --against.")
        request = Request({}, root)
        new = request.result(second or first)
        old = (
            request.result(first)
            if against is None
            else Design(read_revision(first, against)).evaluate()
        )
        ending = {".html": "html", ".md": "markdown", ".json": "json"}.get(
            output.suffix.lower() if output else ""
        )
        inputs = [*old._graph.spec.input_paths, *new._graph.spec.input_paths]
        deliver(WRITERS[format or ending or "text"](compare(old, new)), output, inputs)


def verify(
    report: Annotated[Path, typer.Argument(metavar="REPORT", help="An HTML or PDF report.")],
    path: Annotated[
        Path, typer.Argument(metavar="FILE", help="Its design, or a package's folder.")
    ],
    settings: Settings = None,
    root: Root = None,
) -> None:
    """Detect a stale report. Exits 0 if it is of this design and still recomputes, else 1."""
    from loadpath.review.verification import verification

    with refusing():
        request, found = Request(parsed_settings(settings), root), find_designs([path])
        if found.barren:
            raise DesignError([no_design_in(path)])
        results = {design: request.result(design) for design in found.designs}
        sound, said = verification(report, results, whole=os.path.isdir(path))
        say(said)
    raise typer.Exit(int(not sound))
