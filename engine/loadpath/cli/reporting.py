"""The report command."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from loadpath.cli.batch import Request, each, jobs_for, no_design_in
from loadpath.cli.console import complain, refusing, say, say_aside
from loadpath.cli.options import Jobs, Paths, Root, Settings, parsed_settings
from loadpath.files.finding import find_designs
from loadpath.files.stamps import stamps_of
from loadpath.files.writing import OutputError, descriptor_of, is_stream, write_atomically
from loadpath.judging.verdict import worst
from loadpath.output.text import one_line
from loadpath.problems import DesignError

_STANDARD_OUTPUT = 1
_POLL = 0.25  # Seconds between looks at the files.


def report(
    paths: Paths,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="FILE", help="The report: .html, .pdf or .docx."),
    ],
    units: Annotated[
        str | None, typer.Option(metavar="SI|US|SI+US|US+SI", help="By default, the design's.")
    ] = None,
    paper: Annotated[
        str | None,
        typer.Option(metavar="a4|letter", help="By default letter for US units, else A4."),
    ] = None,
    template: Annotated[
        Path | None,
        typer.Option(metavar="PATH", help="A folder of templates, or a .docx or .dotx."),
    ] = None,
    detail: Annotated[
        str, typer.Option(metavar="summary|standard|full", help="How much working to print.")
    ] = "standard",
    title: Annotated[str, typer.Option(metavar="TEXT", help="For the cover of a package.")] = "",
    watch: Annotated[bool, typer.Option("--watch", help="Write it again on each save.")] = False,
    no_advice: Annotated[
        bool, typer.Option("--no-advice", help="Leave out what would make a failing design pass.")
    ] = False,
    settings: Settings = None,
    root: Root = None,
    jobs: Jobs = None,
) -> None:
    """Write a calculation report, or a review package.

    Exits 0 once it is written, even if a design fails.
    """
    from loadpath.report.package import Package
    from loadpath.report.pdf_workers import printer
    from loadpath.report.rendering import Style, form_of, rendered, write_document

    def write() -> Sequence[Path]:
        found = find_designs(paths)
        if found.barren:
            raise DesignError(map(no_design_in, found.barren))
        packaged = len(found.designs) > 1 or any(map(os.path.isdir, paths))
        package = Package.of(found.designs, title) if packaged else None
        count = jobs_for(found.designs, jobs)
        ahead = form == "pdf" and jobs is None and not packaged
        with printer() if ahead else nullcontext() as helper:
            return write_these(found.designs, package, count, helper)

    def write_these(
        designs: Sequence[Path], package: Package | None, count: int, helper: Executor | None
    ) -> Sequence[Path]:
        render = partial(rendered, style=style, form=form, package=package)
        done = list(each(designs, request, render, jobs, "Reporting"))
        if errors := [one for one in done if isinstance(one, DesignError)]:
            joined = DesignError(problem for error in errors for problem in error.problems)
            joined.inputs = [path for one in done for path in one.inputs]
            raise joined
        articles = [one for one in done if not isinstance(one, DesignError)]
        inputs = [path for one in articles for path in one.inputs]
        if unnamed:
            with TemporaryDirectory() as folder:
                write_document(articles, page := Path(folder, "report.html"), style, package)
                write_atomically(output, page.read_bytes(), inputs)
        else:
            write_document(articles, output, style, package, count, helper)
        verdict = f"{worst(one.status for one in articles).upper()}  {output}"
        if descriptor_of(output) == _STANDARD_OUTPUT:
            say_aside(verdict)
        else:
            say(one_line(verdict) + "\n")
        return inputs

    def watched() -> list[Path]:
        found = find_designs(paths)
        return [*found.designs, *found.skipped, *style.files]

    with refusing():
        request = Request(parsed_settings(settings), root)
        style = Style(units, paper, template, detail, not no_advice)
        unnamed = not output.suffix and is_stream(output)  # Such as /dev/stdout, which gets HTML.
        form = form_of(Path("report.html") if unnamed else output, style)
        if watch:
            _keep_writing(write, watched)
        write()


def _keep_writing(write: Callable[[], Sequence[Path]], watched: Callable[[], list[Path]]) -> None:
    """Until Ctrl-C. A save with an error is reported, and leaves the last report as it is."""
    inputs: Sequence[Path] = []
    say("Watching for changes. Press Ctrl-C to stop.\n")
    try:
        while True:
            # Taken first, so that a save during the writing is seen.
            started, before = time.time_ns(), stamps_of([*watched(), *inputs])
            try:
                inputs = write()
            except (DesignError, OutputError) as error:
                complain(error)
                inputs = getattr(error, "inputs", inputs)
            for path, stamp in stamps_of(inputs).items():
                if not (stamp and started < stamp[0] <= time.time_ns()):
                    before.setdefault(path, stamp)
            while stamps_of([*before, *watched(), *inputs]) == before:
                time.sleep(_POLL)
            time.sleep(_POLL / 2)  # An editor may save in more than one step.
    except KeyboardInterrupt:
        raise typer.Exit(0) from None
