"""Sizes that one can buy, on either side of the one that a design has."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from loadpath.schema import plugins

_UNITS = {"in": 0.0254, "mm": 1e-3, "µm": 1e-6}
_REACH = 8
# Up to each size, the step between sizes. The preferred sizes come in between.
_STEPS = {
    "mm": (
        (1, 0.1),
        (12, 0.5),
        (60, 1),
        (200, 5),
        (500, 10),
        (2000, 50),
        (20000, 100),
        (500000, 1000),
    ),
    "in": ((0.1, 0.01), (0.25, 1 / 32), (2, 1 / 16), (6, 1 / 8), (12, 1 / 4), (48, 1), (800, 6)),
}


def unit_of(typed: str, size: float) -> str:
    if re.search(r"""(?i)(\d|\s)(in|inch|inches|ft|foot|feet|thou|mil)\b|["']""", typed):
        return "in"
    return "µm" if size < 1e-4 else "mm"


def written(size: float, unit: str) -> str:
    return f"{size / _UNITS[unit]:.7g} {unit}"


@cache
def _series(unit: str) -> Sequence[float]:
    preferred: Mapping[str, Sequence[float]] = plugins.load_plugin(plugins.LIBRARIES, "sizes")
    if unit == "µm":
        unit = "mm"
    sizes, start = [np.array(preferred["preferred_inch" if unit == "in" else "preferred_mm"])], 0.0
    for end, step in _STEPS[unit]:
        sizes.append(np.arange(start // step + 1, end / step + 0.5) * step * _UNITS[unit])
        start = end
    return [float(one) for one in np.unique(np.concatenate(sizes).round(10))]


def beyond(size: float, way: int, unit: str, own: Sequence[float] | None = None) -> list[float]:
    """The nearest first, upwards if `way` is 1. `own` is a series for this input alone."""
    sizes = sorted(own or _series(unit))[::way]
    return [one for one in sizes if 1 + 1e-6 < (one / size) ** way <= _REACH]
