"""The files that one design reads, confined to its project."""

from __future__ import annotations

import os
import stat
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from loadpath.problems import InputError, quoted

MEGABYTE = 1_000_000
LARGEST_DESIGN = 2 * MEGABYTE


def project_root(folder: Path) -> Path:
    """The git work tree that holds `folder`, else the folder itself."""
    folder = folder.resolve()
    return next((up for up in (folder, *folder.parents) if (up / ".git").exists()), folder)


def read_file(path: Path, largest: int) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError(f"{quoted(path.name)} is not an ordinary file. Name a file.")
        if status.st_size > largest:
            raise InputError(
                f"{quoted(path.name)} is larger than the limit of {largest // MEGABYTE} MB. Split it."
            )
        return path.read_bytes()
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot read {quoted(path.name)}: {cause}. Check the path.") from error


class Sources:
    """Reads files by their names relative to the design's folder, and remembers them."""

    def __init__(self, folder: Path, root: Path | None = None) -> None:
        self.folder = folder
        self._root = root
        self.contents: dict[str, bytes] = {}
        self.paths: list[Path] = []  # Of all that were asked for, found or not.

    @property
    def root(self) -> Path:
        return self._root.resolve() if self._root else project_root(self.folder)

    def name_of(self, written: str, beside: str = "") -> str:
        """The name of a file that is referred to from the file named `beside`."""
        if "://" in written or written.startswith(("data:", "file:", "//", "\\\\")):
            raise InputError(f"{quoted(written)} is an address. Name a file in the project.")
        if PureWindowsPath(written).drive and os.name != "nt":
            raise InputError(f"{quoted(written)} is outside the project. Use a relative path.")
        path = self.folder / os.path.dirname(beside) / written.replace("\\", "/")
        try:
            return Path(os.path.relpath(path, self.folder)).as_posix()
        except ValueError as error:
            raise InputError(f"{quoted(written)} is outside the project. Copy it in.") from error

    def read(self, name: str, largest: int) -> bytes:
        if name not in self.contents:
            self.paths.append(self.folder / name)
            self.contents[name] = self._fetch(name, largest)
        return self.contents[name]

    def _fetch(self, name: str, largest: int) -> bytes:
        return read_file(self.confined(name), largest)

    def confined(self, name: str) -> Path:
        """Where a name leads, through any links. Raises InputError if that is out of bounds."""
        path = Path(os.path.realpath(self.folder / name))
        if not path.is_relative_to(self.root) or ".git" in path.relative_to(self.root).parts:
            raise InputError(
                f"{quoted(name)} is outside the project root. Copy it into the project, "
                "or widen the root with --root."
            )
        return path


class HeldSources(Sources):
    """Files that were read before, and travel with their design."""

    def __init__(self, folder: Path, held: Mapping[str, bytes]) -> None:
        super().__init__(folder)
        self._held = held

    def _fetch(self, name: str, largest: int) -> bytes:
        if name not in self._held:
            raise InputError(f"{quoted(name)} is not among the design's files. Restore it.")
        return self._held[name]
