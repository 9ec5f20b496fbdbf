"""The greatest eigenvalue of many like members at once, if they are statically determinate."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from loadpath_checks.members.equilibrium import Hold

_MOST_ROUNDS, _SETTLED, _STIR = 60, 1e-12, 1e-4


def alike(values: Any) -> Any:
    """The first sample's values, which must be those of all. The samples are the last axis."""
    if (values != values[..., :1]).any():
        raise NotImplementedError
    return values[..., 0]


def determinate(holds: Sequence[Hold]) -> list[Hold]:
    if len(holds) != 2:
        raise NotImplementedError
    return [
        one._replace(compliance=alike(np.atleast_1d(one.compliance)), imposed=0) for one in holds
    ]


def greatest_of_each(
    flexibility: Callable[[Any], Any], rigidities: Any, weighted: Callable[[Any], Any]
) -> Any:
    """Of the flexibility times a weighting that is nowhere negative, by the power method.

    `flexibility` gives the matrix for one column of `rigidities`. It is linear in their inverses,
    so that a few matrices make up those of all samples. `weighted` takes a vector for each.
    """
    usual = (1 / rigidities).mean(axis=1)
    departures = 1 / (rigidities * usual[:, None]) - 1
    ways, sizes, _ = np.linalg.svd(departures, full_matrices=False)
    ways = ways[:, sizes > 1e-13 * len(departures.T) ** 0.5]
    base = flexibility(1 / usual)
    changes = [2 * (flexibility(1 / (usual * (1 + way / 2))) - base) for way in ways.T]
    shares = ways.T @ departures
    # Some of every mode is left in the start, so that a sample which another governs finds it.
    stir = np.random.default_rng(0).normal(size=len(base))
    mean_weight = weighted(np.ones((len(base), 1))).mean(axis=1).clip(0)
    start = stir
    for _ in range(8):
        start = base @ (mean_weight * start)
        start /= np.linalg.norm(start) or 1
    shapes, last = (start + _STIR * stir)[:, None], 0.0
    for _ in range(_MOST_ROUNDS):
        loads = weighted(shapes)
        moved = base @ loads
        for share, change in zip(shares, changes, strict=True):
            moved += share * (change @ loads)
        greatest = np.einsum("is,is->s", loads, moved) / (loads * shapes).sum(axis=0)
        if (abs(greatest - last) <= _SETTLED * greatest).all():
            return greatest
        shapes, last = moved / greatest, greatest
    raise NotImplementedError  # Two modes lie close together.
