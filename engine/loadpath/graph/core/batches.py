"""A solver's working for many samples at once, which can be had apart too."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np


class Batch:
    """It stands at every place of an array, so that it passes wherever one working a sample does."""

    def __init__(self, working: Any, one_by_one: Callable[[], Any]) -> None:
        self.working, self._one_by_one = working, one_by_one

    @cached_property
    def apart(self) -> Any:
        return self._one_by_one()


def _batch_in(value: Any) -> Batch | None:
    is_working = isinstance(value, np.ndarray) and value.dtype == object and value.size
    return value.flat[0] if is_working and isinstance(value.flat[0], Batch) else None


def apart(values: Sequence[Any]) -> list[Any]:
    return [batch.apart if (batch := _batch_in(one)) else one for one in values]


def together(values: Sequence[Any], count: int) -> list[Any] | None:
    """Each number as an array and each working as one; or None, if they are not all whole."""
    found = []
    for one in values:
        if batch := _batch_in(one):
            found.append(batch.working)
        elif isinstance(one, float) and one == one:
            found.append(np.broadcast_to(one, count))
        elif isinstance(one, np.ndarray) and one.dtype == float and one.shape == (count,):
            if np.isnan(one).any():
                return None
            found.append(one)
        else:
            return None
    return found
