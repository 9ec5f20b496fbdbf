"""The commands for a review: diff and verify."""

import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from loadpath.cli.batch import Request, no_design_in
from loadpath.cli.console import deliver, refusing, say
from loadpath.cli.options import Output, Root, Settings, parsed_settings
from loadpath.files.finding import find_designs
from loadpath.problems import DesignError, InputError


class Format(StrEnum):
    text = "text"
    markdown = "markdown"
    json = "json"
    html = "html"


def diff(
    first: Annotated[
        Path, typer.Argument(metavar="OLD", help="A design file, or with --against a folder.")
    ],
    second: Annotated[
        Path | None, typer.Argument(metavar="[NEW]", help="Its next revision.")
    ] = None,
    against: Annotated[
        str | None,
        typer.Option(
            metavar="GIT_REF", help="Compare a file or folder with itself at this commit."
        ),
    ] = None,
    format: Annotated[
        Format | None,
        typer.Option(case_sensitive=False, help="By default text, or as the output's ending says."),
    ] = None,
    output: Output = None,
    root: Root = None,
) -> None:
    """Compare two revisions. Says which inputs changed, what moved, and which verdicts flipped."""
    from loadpath.review import folder_formats, formats
    from loadpath.review.comparison import Comparison, compare
    from loadpath.review.revisions import revisions

    with refusing():
        request = Request({}, root)
        if against is not None and second is None:
            found = revisions(first, against, root)
        elif against is None and second is not None:
            new = request.result(second)
            found = compare(request.result(first), new)
        else:
            raise InputError(
                "two designs are needed. Give OLD and NEW, or one file or folder and --against."
            )
        ending = {".html": "html", ".md": "markdown", ".json": "json"}.get(
            output.suffix.lower() if output else ""
        )
        chosen = format or ending or "text"
        if isinstance(found, Comparison):
            inputs = [path for side in found.sides for path in side.paths]
            deliver(formats.WRITERS[chosen](found), output, inputs)
            return
        if not (found.designs or found.unchanged):
            raise DesignError([no_design_in(first)])
        deliver(folder_formats.WRITERS[chosen](found), output, found.inputs)
        current = [one.comparison.new for one in found.designs if one.comparison.new]
        if problems := [problem for side in current for problem in side.errors]:
            raise DesignError(problems)


def verify(
    report: Annotated[Path, typer.Argument(metavar="REPORT", help="An HTML, PDF or Word report.")],
    path: Annotated[
        Path, typer.Argument(metavar="FILE", help="Its design, or a package's folder.")
    ],
    settings: Settings = None,
    root: Root = None,
) -> None:
    """Detect a stale or altered report. Exits 0 if it is of this design and still recomputes, else 1."""
    from loadpath.review.verification import verification

    with refusing():
        request, found = Request(parsed_settings(settings), root), find_designs([path])
        if found.barren:
            raise DesignError([no_design_in(path)])
        results = {design: request.result(design) for design in found.designs}
        sound, said = verification(report, results, whole=os.path.isdir(path))
        say(said)
    raise typer.Exit(int(not sound))
