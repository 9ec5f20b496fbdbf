"""Write an output whole or not at all, and never over an input."""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterable
from pathlib import Path


class OutputError(Exception):
    """An output cannot be made. The message says why, and what to do."""


def write_atomically(path: Path, data: bytes, inputs: Iterable[Path] = ()) -> None:
    try:
        if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
            raise OutputError(f"{path} is an input. Choose another name for the output.")
        if path.exists() and not path.is_file():  # A device or a pipe must stay what it is.
            path.write_bytes(data)
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{target.name}.{secrets.token_hex(4)}.tmp")
        try:
            draft.write_bytes(data)
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise OutputError(
            f"cannot write {path}: {error.strerror}. Close it if it is open, or choose another place."
        ) from error
