"""Worker processes that end in silence, and never outlive the process that started them."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import suppress
from typing import Any, TypeVar

from loadpath.running import progress

R = TypeVar("R")


class Pool(ProcessPoolExecutor):
    def __init__(self, count: int) -> None:
        self._strangers = set(multiprocessing.active_children())
        super().__init__(count, initializer=start_worker)

    def submit(self, function: Callable[..., R], /, *args: Any, **kwargs: Any) -> Future[R]:
        """Workers are born here. They inherit the hold on signals, and lift it when ready."""
        try:
            _hold_signals(True)
            return super().submit(function, *args, **kwargs)
        finally:
            _hold_signals(False)

    def abandon(self) -> None:
        """Stop now, without waiting for the tasks in hand."""
        for worker in set(multiprocessing.active_children()) - self._strangers:
            worker.kill()
        self.shutdown(cancel_futures=True, wait=False)


def _hold_signals(held: bool) -> None:
    if hasattr(signal, "pthread_sigmask"):
        how = signal.SIG_BLOCK if held else signal.SIG_UNBLOCK
        signal.pthread_sigmask(how, (signal.SIGINT, signal.SIGTERM))


def start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the main process to act on.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _hold_signals(False)
    progress.wanted.set(False)
    with suppress(RuntimeError):  # There may be no room for a thread.
        threading.Thread(target=_end_with_the_parent, daemon=True).start()


def _end_with_the_parent() -> None:
    """A parent that is killed outright cannot stop its workers."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
