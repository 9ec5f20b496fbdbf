"""A queue of slow tasks for one other process."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Callable
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from multiprocessing import get_context
from typing import Any, TypeVar

from loadpath.files.writing import OutputError
from loadpath.running.pool import start_worker

R = TypeVar("R")


class UnwantedError(Exception):
    """The page moved on before the task had its turn."""


class Worker:
    def __init__(self) -> None:
        self._pool: ProcessPoolExecutor | None = None
        self._turn = asyncio.Lock()

    async def run(
        self, is_unwanted: Callable[[], Awaitable[bool]], task: Callable[..., R], *args: Any
    ) -> R:
        async with self._turn:
            if await is_unwanted():
                raise UnwantedError
            # A fork would inherit the server's socket, and the locks of the watcher's thread.
            self._pool = self._pool or ProcessPoolExecutor(1, get_context("spawn"), start_worker)
            try:
                return await asyncio.wrap_future(self._pool.submit(task, *args))
            except BrokenExecutor:
                self._pool = None
                raise OutputError(
                    "a worker was stopped, perhaps for want of memory. Try again."
                ) from None

    def stop(self) -> None:
        if self._pool:
            self._pool.shutdown(wait=False, cancel_futures=True)
