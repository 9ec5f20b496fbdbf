"""A design as it was at a git commit, with the files that it read as they were then."""

from __future__ import annotations

import subprocess
from pathlib import Path

from loadpath.files.sources import LARGEST_DESIGN, MEGABYTE, Sources
from loadpath.problems import InputError, quoted
from loadpath.schema.reading import Spec, read_content


def _git(folder: Path, *arguments: str) -> bytes | None:
    try:
        done = subprocess.run(["git", *arguments], cwd=folder, capture_output=True, check=False)
    except (OSError, ValueError) as error:
        raise InputError(f"git cannot be run: {error}. Install it, or compare two files.") from None
    return None if done.returncode else done.stdout


class _Committed(Sources):
    def __init__(self, folder: Path, reference: str) -> None:
        super().__init__(folder)
        if _git(folder, "rev-parse", "--git-dir") is None:
            raise InputError(
                "the design is in no git repository that git will read. Compare two files."
            )
        commit = _git(
            folder, "rev-parse", "--verify", "--end-of-options", f"{reference}^{{commit}}"
        )
        if commit is None:
            raise InputError(
                f"git knows no commit {quoted(reference)}. Check its name, or fetch it."
            )
        self.reference, self.commit = reference, commit.decode().strip()

    def _fetch(self, name: str, largest: int) -> bytes:
        blob = f"{self.commit}:./{name}"
        size = _git(self.folder, "cat-file", "-s", blob)
        if size is not None and int(size) > largest:
            raise InputError(
                f"{quoted(name)} was larger than the limit of {largest // MEGABYTE} MB."
            )
        content = _git(self.folder, "cat-file", "blob", blob)
        if content is None:
            raise InputError(
                f"{quoted(name)} is not in {self.reference}. Choose a commit that has it."
            )
        return content


def read_revision(path: Path, reference: str) -> Spec:
    sources = _Committed(path.parent, reference)
    content = sources._fetch(path.name, LARGEST_DESIGN)
    return read_content(content, f"{path}@{reference.replace('/', '∕')}", sources)
