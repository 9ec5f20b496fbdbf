"""The inputs that a requirement leans on most."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from loadpath.graph.core.nodes import Node, ancestors
from loadpath.graph.core.runs import Run
from loadpath.judging.evaluation import Evaluation
from loadpath.judging.verdict import judge

_STEP, _MOST_TRIED, _MOST_LISTED, _SLIGHT = 1e-4, 150, 6, 0.02


@dataclass(frozen=True)
class Leaning:
    """By how many per cent the margin grows when the input grows by one."""

    name: str
    description: str
    elasticity: float


def _is_an_input(node: Node, run: Run) -> bool:
    origin, value = node.step.origin, run.values.get(node)
    if (
        node.needs
        or node.hidden
        or node.kind.words
        or node.kind.whole
        or node.kind.opaque
        or node.kind.absolute
        or node.kind.percent
    ):
        return False
    is_number = isinstance(value, float) and 0 < abs(value) < math.inf
    return is_number and origin is not None and bool(origin.typed or origin.place)


def leanings(result: Evaluation) -> list[Leaning]:
    """Of the governing requirement, in its worst case."""
    case = result.governing
    graph, run = case.graph, case.run
    index = max(range(len(case.requirements)), key=lambda n: case.requirements[n].tightness)
    demand, used = graph.demands[index], float(case.requirements[index].utilisation)
    if not 0 < used < math.inf:
        return []
    beneath = ancestors([demand.value, demand.limit])
    of_the_value = ancestors([demand.value])
    inputs = [one for one in graph.order if one in of_the_value and _is_an_input(one, run)]
    found = []
    for node in inputs[:_MOST_TRIED]:
        moved = Run({**run.values, node: run.values[node] * np.float64(1 + _STEP)})
        moved.evaluate(
            one for one in graph.reach([node]) if one in beneath and one.name not in case.changes
        )
        gain = (used / float(judge(graph, demand, moved).utilisation) - 1) / _STEP
        if _SLIGHT < abs(gain) < 100:  # More is a jump, as from one row of a table to the next.
            found.append(Leaning(node.name, node.step.description, round(gain, 2)))
    return sorted(found, key=lambda one: -abs(one.elasticity))[:_MOST_LISTED]
