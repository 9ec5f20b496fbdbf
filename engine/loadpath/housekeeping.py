"""What a design gives in vain, and what it leaves unchecked."""

from __future__ import annotations

import re
from collections.abc import Collection

from loadpath.expressions.measure import Measure
from loadpath.expressions.tree import Constant, walk
from loadpath.graph.graph import Graph
from loadpath.graph.linker import measure_of
from loadpath.graph.methods import Missing, Written
from loadpath.graph.nodes import Node, State
from loadpath.problems import listed, quoted
from loadpath.quantities.dimensions import RATE
from loadpath.quantities.units import Unit
from loadpath.verdict import Notice


def unused_inputs(graph: Graph) -> list[Notice]:
    conditions = [check.node for check in graph.checks if check.rule.severity != "error"]
    # Properties are optional, so a parameter that feeds one is not in vain.
    optional = [
        n for n in graph.linker.written if n.step.origin and not n.step.origin.key and not n.given
    ]
    roots = [*conditions, *(guard.node for guard in graph.guards), *optional]
    roots += [graph.parameters[name] for name in _named_by_cases_and_studies(graph)]
    if not graph.spec.components and not graph.demands:  # Plain formulas are their own end.
        roots += graph.parameters.values()
    used = graph.used | graph.ancestors(node for node in roots if node.state is State.READY)
    inputs = [n for part in graph.linker.parts for n in part.nodes.values() if n.step.origin]
    live = {node.step.origin for node in inputs if node in used}
    notices = []
    for node in inputs:
        origin = node.step.origin
        assert origin is not None
        wasted = origin not in live and (origin.key or node.given)
        if wasted and origin.place and origin.place.file == graph.spec.file:
            live.add(origin)
            notices.append(Notice(_unused(graph, node), origin.place))
    return notices


def _named_by_cases_and_studies(graph: Graph) -> set[str]:
    """Parameters that stand in a formula outside the graph: of a case, a study or a spread."""
    spec = graph.spec
    scattered = [one.written for one in spec.parameters.values() if one and one.scatters]
    stack: list[object] = [spec.top.cases, *spec.top.studies.values(), *scattered]
    words: set[str] = set()
    while stack:
        tree = stack.pop()
        if isinstance(tree, str):
            words.update(re.findall(r"\w+", tree))
        elif isinstance(tree, dict | list):
            stack += tree.values() if isinstance(tree, dict) else tree
    return words & graph.parameters.keys()


def _unused(graph: Graph, node: Node) -> str:
    assert node.step.origin is not None
    if not node.part.name:
        return f"the parameter {node.name} is not used. Use it, list it under show, or remove it."
    what = f"the given {node.step.name}" if node.given else node.step.origin.key
    givens = [
        given
        for given in graph.used
        if given.replaced and given.part.component is node.part.component
    ]
    cutting = sorted(
        {g.step.name for g in givens if g.replaced and _rests_on(graph, g.replaced, node)}
    )
    if cutting:
        return (
            f"{node.part.name}: {what} is not used, because {listed(cutting)} is given. Remove one."
        )
    return f"{node.part.name}: {what} is not used by any result. Require one that needs it, or remove it."


def _rests_on(graph: Graph, node: Node, target: Node) -> bool:
    graph.linker.link(node)
    seen, stack = {node}, [node]
    while stack:
        fresh = set(stack.pop().needs) - seen
        seen |= fresh
        stack += fresh
    return target in seen


def doubled_turns(graph: Graph) -> list[Notice]:
    """Formulas like `pi * d * speed`, written for a speed that is a bare count of turns."""
    notices = []
    for node in graph.order:
        if isinstance(written := node.step.method, Written) and "pi" in written.value.text.replace(
            "π", "pi"
        ):
            constants = [one for one in walk(written.value.expr) if isinstance(one, Constant)]
            rates: list[Unit | Measure] = [one.unit for one in constants]
            rates += [measure_of(need) for need in node.needs]
            turning = any(one.dimension == RATE and (one.radians or one.cycles) for one in rates)
            if turning and any(one.glyph == "π" for one in constants):
                message = (
                    f"{quoted(written.value.text)} has both pi and a speed, which carries its own 2π "
                    "already: radius * speed is a velocity. Check that it is not counted twice."
                )
                notices.append(Notice(message, node.place, "note"))
    return notices


def idle_waivers(graph: Graph, reasons_used: Collection[str]) -> list[Notice]:
    return [
        Notice(
            f"the waiver of {key} is not used: that step has no warning. Remove it.", reason.place
        )
        for key, reason in graph.linker.waivers.items()
        if reason not in reasons_used
    ]


def not_checked(graph: Graph) -> list[tuple[list[str], list[str]]]:
    """Results and validity checks that were left out, grouped by the inputs that they lack."""
    wanting = [(node.name, node) for node in graph.headlines if node.state is State.WANTING]
    wanting += [(check.subjects[0].name, check.node) for check in graph.skipped_checks]
    groups: dict[tuple[str, ...], dict[str, None]] = {}
    for name, node in wanting:
        keys = {lack.method.key for lack in node.lacks if isinstance(lack.method, Missing)}
        groups.setdefault(tuple(sorted(keys)), {})[name] = None
    return [(list(names), list(keys)) for keys, names in groups.items()]
