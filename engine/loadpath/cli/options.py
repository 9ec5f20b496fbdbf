"""Options that several commands share."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from loadpath.problems import InputError, quoted

Paths = Annotated[
    list[Path], typer.Argument(metavar="PATH...", help="Design files, or folders of them.")
]
File = Annotated[Path, typer.Argument(metavar="FILE", help="A design file.")]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="NAME=VALUE",
        help="Give a parameter, or any input by its path, another value.",
    ),
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the result here.")
]
Jobs = Annotated[
    int | None,
    typer.Option(
        "--jobs",
        "-j",
        min=0,
        max=256,
        metavar="N",
        help="Use N processes, or with 0 all cores. By default 0 from 100 files up, else 1.",
    ),
]
Root = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR", help="Let designs read files within DIR, not just in their own project."
    ),
]


def parsed_settings(written: list[str] | None) -> dict[str, str]:
    settings = {}
    for text in written or []:
        name, equals, value = text.partition("=")
        if not equals or name.strip() in settings:
            raise InputError(f'--set {quoted(text)}: set each name once, like --set "d=35 mm".')
        settings[name.strip()] = value.strip()
    return settings
