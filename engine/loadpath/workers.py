"""Spread tasks over an executor, and take their results in order."""

from __future__ import annotations

import signal
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from typing import TypeVar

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
    if jobs == 1:
        yield None
        return
    from concurrent.futures import ProcessPoolExecutor

    # Ctrl-C ends a worker at once and in silence; the main process tidies up.
    with ProcessPoolExecutor(
        jobs or None, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_DFL)
    ) as pool:
        yield pool
