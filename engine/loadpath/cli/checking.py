"""The commands that evaluate designs: check, report and explain."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from loadpath.cli.console import refusing, say
from loadpath.cli.options import File, Paths, Root, Settings, parsed_settings
from loadpath.design import load
from loadpath.files.writing import write_atomically
from loadpath.output.json_format import as_json
from loadpath.output.outcome import check_file, exit_code
from loadpath.output.text import as_text, one_line, uncoloured
from loadpath.problems import InputError, quoted, suggestion


class Format(StrEnum):
    text = "text"
    json = "json"


def check(
    paths: Paths,
    format: Annotated[
        Format, typer.Option(case_sensitive=False, help="How to write the result.")
    ] = Format.text,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the result here.")
    ] = None,
    show: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Work out this result too.")
    ] = None,
    settings: Settings = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Fail on warnings, and if nothing is required.")
    ] = False,
    root: Root = None,
) -> None:
    """Check designs. Exits 0 if they pass, 1 if one fails or is inconclusive, 2 on an error."""
    with refusing():
        changes = parsed_settings(settings)
        outcomes = [check_file(path, show or (), changes, root) for path in paths]
        written = {Format.text: as_text, Format.json: as_json}[format](outcomes)
        if output is None:
            say(written)
        else:
            inputs = [path for outcome in outcomes for path in outcome.inputs]
            write_atomically(output, uncoloured(written).encode(), inputs)
    raise typer.Exit(exit_code(outcomes, strict))


def report(
    path: File,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="OUT.html|OUT.pdf", help="The report.")
    ],
    units: Annotated[
        str | None, typer.Option(metavar="SI|US", help="By default, the design's.")
    ] = None,
    paper: Annotated[
        str | None,
        typer.Option(metavar="a4|letter", help="By default letter for US units, else A4."),
    ] = None,
    settings: Settings = None,
    root: Root = None,
) -> None:
    """Write the calculation report. Exits 0 once it is written, even if the design fails."""
    with refusing():
        result = load(path, root=root).evaluate(parsed_settings(settings))
        result.write_report(output, units=units, paper=paper)
        say(one_line(f"{result.status.upper()}  {output}") + "\n")


def explain(
    path: File,
    name: Annotated[
        str, typer.Argument(metavar="NAME", help="A result like seat.n_f, or a parameter.")
    ],
    settings: Settings = None,
    root: Root = None,
) -> None:
    """Print the steps behind one result."""
    from loadpath.output.explanation import explanation

    with refusing():
        say(
            explanation(
                load(path, show=[name], root=root).evaluate(parsed_settings(settings)), name
            )
        )


def export(
    path: File,
    study: Annotated[str, typer.Argument(metavar="STUDY", help="The name of a study.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT.csv", help="The table.")],
    settings: Settings = None,
    root: Root = None,
) -> None:
    """Write a study's table as CSV: the points of a sweep, or a ranking of materials."""
    from loadpath.exhibits import Table
    from loadpath.report.csv_export import as_csv

    with refusing():
        result = load(path, root=root).evaluate(parsed_settings(settings))
        answers, spec = result._answers, result._graph.spec
        if study not in answers:
            raise InputError(
                f"{quoted(study)} is no study. {suggestion(study, answers, 'Add one.')}"
            )
        tables = [one for one in answers[study].exhibits() if isinstance(one, Table)]
        if not tables:
            raise InputError(f"{study} has no table. Its results are in `check --format json`.")
        write_atomically(output, as_csv(tables[-1], spec.top.system), spec.input_paths)
