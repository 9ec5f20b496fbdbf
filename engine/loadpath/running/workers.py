"""Spread tasks over an executor, and take their results in order."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import contextmanager, nullcontext
from typing import TypeVar

from loadpath.files.writing import OutputError

_MOST_BY_DEFAULT = 16
T = TypeVar("T")
R = TypeVar("R")


def mapped(
    function: Callable[[T], R], tasks: Iterable[T], executor: Executor | None
) -> Iterator[R]:
    """It asks only `submit` of the executor, in which a cluster's client agrees with Python's."""
    if executor is None:
        yield from map(function, tasks)
        return
    futures = [executor.submit(function, task) for task in tasks][::-1]
    try:
        while futures:
            yield futures.pop().result()
    finally:
        for future in futures:
            future.cancel()


@contextmanager
def processes(jobs: int) -> Iterator[Executor | None]:
    """`jobs` worker processes: none for 1, and one for each core for 0."""
    count = jobs or min(usable_cores(), _MOST_BY_DEFAULT)
    with nullcontext() if count == 1 else pool_of(count) as pool:
        yield pool


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def pool_of(count: int) -> Iterator[Executor | None]:
    """None, if the system allows no other process."""
    from loadpath.running.pool import Pool

    try:
        pool = Pool(count)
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
