"""Printing that survives any console, and the one way in which a command gives up."""

from __future__ import annotations

import codecs
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import typer

from loadpath.files.writing import OutputError, write_atomically
from loadpath.output.text import one_line, uncoloured
from loadpath.problems import DesignError, InputError

_SPELT = {
    "°": "deg",
    "μ": "u",
    "·": "*",
    "±": "+/-",
    "×": "x",
    "−": "-",
    "≥": ">=",
    "≤": "<=",
    "′": "'",
}


def _spelt_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letters = (
        _SPELT.get(c) or unicodedata.normalize("NFKD", c).encode("ascii", "ignore").decode() or "?"
        for c in error.object[error.start : error.end]
    )
    return "".join(letters), error.end


def forgive_narrow_consoles() -> None:
    codecs.register_error("spell", _spelt_out)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="spell")


def say(text: str) -> None:
    """Print `text` as it is. Its colours are dropped unless it goes to a terminal."""
    typer.echo(text, file=sys.stdout, nl=False)


def deliver(text: str, output: Path | None, inputs: Iterable[Path] = ()) -> None:
    if output is None:
        say(text)
    else:
        write_atomically(output, uncoloured(text).encode(errors="replace"), inputs)


def complain(error: Exception) -> None:
    if isinstance(error, DesignError):
        lines = [
            one_line(f"{problem.place}: error: {problem.message}") for problem in error.problems
        ]
    else:
        lines = [one_line(line) for line in f"error: {error}".split("\n")]
    typer.echo("\n".join(lines), file=sys.stderr)


@contextmanager
def refusing() -> Iterator[None]:
    """Turn bad input into its message and exit code 2."""
    try:
        yield
    except (DesignError, InputError, OutputError) as error:
        complain(error)
        raise typer.Exit(2) from None
