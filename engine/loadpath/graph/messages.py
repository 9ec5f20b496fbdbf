"""The words for a broken rule, with the values put in."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from loadpath.expressions.evaluate import value_of
from loadpath.graph.evaluation import Run
from loadpath.graph.nodes import Check, Node
from loadpath.problems import Place, Problem
from loadpath.quantities.display import show

_PLACEHOLDER = re.compile(r"\{(\w+)(\.name)?\}")


def broken_rule(check: Check, run: Run, system: Any) -> Problem:
    """The message for the first sample and row that break the rule."""
    part, rule = check.node.part, check.rule
    broken = np.asarray(run.values[check.node] == 0)
    nodes = {
        name: part.find(wanted)
        for name, wanted in zip(rule.condition.parameters, check.node.step.wants, strict=True)
    }

    def filled(found: re.Match[str]) -> str:
        name = found[1]
        if name in rule.limits:
            kind = next(iter(nodes.values())).kind
            texts = [
                str(show(value_of(rule.limits[name]), kind, s, exact=True)) for s in (system, "SI")
            ]
            return texts[0] if len(set(texts)) == 1 else f"{texts[0]} ({texts[1]})"
        node = nodes[name]
        if found[2]:
            return (node.same_as or node).step.name
        value = run.values.get(node.same_as or node, node.trivial or 0)
        first = np.broadcast_to(value, broken.shape)[broken][0]
        return str(show(first, node.kind, system, exact=True))

    subject = check.subjects[0]
    message = f"{subject.name}: {_PLACEHOLDER.sub(filled, rule.message)}"
    if broken.ndim == 2 and part.row_labels:
        message += f" ({part.row_labels[int(broken.any(axis=1).argmax())]})"
    return Problem(message, check.place or _place([subject, *nodes.values()]) or part.place)


def _place(nodes: list[Node]) -> Place | None:
    """The line of the first of these that is an input from the file."""
    origins = ((node.same_as or node).step.origin for node in nodes)
    return next((origin.place for origin in origins if origin and origin.place), None)
