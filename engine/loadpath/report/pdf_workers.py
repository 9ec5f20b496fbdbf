"""Other processes that lay out pages."""

from __future__ import annotations

import gc
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import contextmanager
from typing import Any, TypeVar

from loadpath.files.writing import OutputError
from loadpath.report.pdf_engine import warm_up
from loadpath.report.templates import compile_ahead

R = TypeVar("R")


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_worker(scratch: str, work: Callable[..., R], *arguments: Any) -> R:
    """A worker ends without tidying up, so WeasyPrint's files go where the parent removes them."""
    tempfile.tempdir = scratch
    return work(*arguments)


@contextmanager
def printer() -> Iterator[Executor | None]:
    """A process that gets ready to print while this one calculates; none if nothing is gained."""
    if _usable_cores() < 2 or "weasyprint" in sys.modules:
        yield None
        return
    from loadpath.running.pool import Pool

    try:
        pool = Pool(1)
        pool.submit(gc.disable)  # It prints one report, and ends.
        compile_ahead(pool)
        pool.submit(warm_up)  # Whatever fails here fails again in printing, and is reported then.
    except (OSError, NotImplementedError):  # Some containers have no semaphores.
        yield None
        return
    try:
        yield pool
        pool.shutdown()
    except BaseException as error:
        pool.abandon()
        if isinstance(error, BrokenExecutor):
            raise OutputError(
                "a worker was stopped, perhaps for want of memory. Use --jobs 1."
            ) from None
        raise
