"""What tells that a file has been saved."""

from collections.abc import Iterable
from pathlib import Path

Stamps = dict[Path, tuple[int, int] | None]


def stamps_of(paths: Iterable[Path]) -> Stamps:
    """Each file's time and size, or None if it cannot be read."""
    stamps: Stamps = {}
    for path in paths:
        try:
            stamps[path] = path.stat().st_mtime_ns, path.stat().st_size
        except (OSError, ValueError):
            stamps[path] = None
    return stamps
