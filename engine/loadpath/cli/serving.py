"""The serve command."""

from pathlib import Path
from typing import Annotated

import typer

from loadpath.cli.batch import no_design_in
from loadpath.cli.console import refusing, say
from loadpath.cli.options import Root
from loadpath.problems import DesignError, InputError


def serve(
    path: Annotated[
        Path, typer.Argument(metavar="PATH", help="A design file, or a folder of them.")
    ] = Path(),
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, metavar="N", help="By default 8642, or any that is free."),
    ] = None,
    open_it: Annotated[bool, typer.Option("--open", help="Open the page in your browser.")] = False,
    root: Root = None,
) -> None:
    """Show designs on a local page that follows each save, and tries other values."""
    from loadpath.live import server
    from loadpath.live.designs import Project

    with refusing():
        if not path.exists():
            raise InputError(f"there is no {path}. Name a design file, or a folder.")
        project = Project(path, root)
        if not project.designs:
            raise DesignError([no_design_in(path)])
        with server.listening(port) as listener:
            say(f"Serving on {server.address_of(listener)}  Press Ctrl-C to stop.\n")
            if open_it:
                typer.launch(server.address_of(listener))
            try:
                server.serve(project, listener)
            except KeyboardInterrupt:
                raise typer.Exit(0) from None
