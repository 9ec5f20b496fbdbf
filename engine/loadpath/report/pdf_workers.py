"""Other processes that lay out pages."""

from __future__ import annotations

import gc
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from typing import Any, TypeVar

from loadpath.report.pdf_engine import warm_up
from loadpath.report.templates import compile_ahead
from loadpath.running.workers import pool_of, usable_cores

R = TypeVar("R")


def in_worker(scratch: str, work: Callable[..., R], *arguments: Any) -> R:
    """A worker ends without tidying up, so WeasyPrint's files go where the parent removes them."""
    tempfile.tempdir = scratch
    return work(*arguments)


@contextmanager
def printer() -> Iterator[Executor | None]:
    """A process that gets ready to print while this one calculates; none if nothing is gained."""
    if usable_cores() < 2 or "weasyprint" in sys.modules:
        yield None
        return
    with pool_of(1) as pool:
        yield pool if pool and _got_ready(pool) else None


def _got_ready(pool: Executor) -> bool:
    try:
        pool.submit(gc.disable)  # It prints one report, and ends.
        compile_ahead(pool)
        pool.submit(warm_up)  # Whatever fails here fails again in printing, and is reported then.
    except OSError:
        return False
    return True
