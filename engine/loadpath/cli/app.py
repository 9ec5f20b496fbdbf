"""The `loadpath` command."""

from typing import Annotated

import typer

from loadpath.cli import advising, checking, listing, profiles, reporting, reviewing, serving
from loadpath.cli.console import refusing, say, with_documents_in_utf8
from loadpath.version import __version__

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    checking.check,
    advising.advise,
    reporting.report,
    serving.serve,
    checking.explain,
    checking.export,
    reviewing.diff,
    reviewing.verify,
    listing.new,
    listing.examples,
    listing.types,
    listing.materials,
    profiles.profiles,
    listing.schema,
):
    app.command()(with_documents_in_utf8(command))


def _version(wanted: bool) -> None:
    if wanted:
        with refusing():
            say(f"loadpath {__version__}\n")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Check machine parts that are described in YAML, and write their calculation reports."""
