"""The advise command."""

from enum import StrEnum
from typing import Annotated

import typer

from loadpath.cli.batch import Request, each
from loadpath.cli.console import deliver, refusing
from loadpath.cli.options import File, Output, Root, Settings, parsed_settings
from loadpath.problems import DesignError


class Format(StrEnum):
    text = "text"
    json = "json"


def advise(
    path: File,
    format: Annotated[
        Format, typer.Option(case_sensitive=False, help="How to write the advice.")
    ] = Format.text,
    output: Output = None,
    settings: Settings = None,
    root: Root = None,
) -> None:
    """Say what would make a design pass, or how much margin it has.

    Exits 0 once the advice is written, even if the design fails.
    """
    from loadpath.advice import advising
    from loadpath.output.advice import as_json, as_text

    with refusing():
        request = Request(parsed_settings(settings), root)
        (done,) = each([path], request, lambda one: (advising.advise(one), one.spec), 1, "Advising")
        if isinstance(done, DesignError):
            raise done
        advice, spec = done
        written = as_json if format is Format.json else as_text
        deliver(written(advice, str(path), request.settings), output, spec.input_paths)
