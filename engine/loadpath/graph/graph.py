"""A design's linked graph: what is evaluated, in which order, and what a change reaches."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from loadpath.graph.branches import Branches
from loadpath.graph.core.conditions import Check, Guard
from loadpath.graph.core.methods import Solver
from loadpath.graph.core.nodes import Node, State, ancestors, closure
from loadpath.graph.core.runs import Fault, Run, over_rows
from loadpath.graph.messages import Wording
from loadpath.graph.parts.component import Assembler
from loadpath.graph.parts.requirements import Demand
from loadpath.graph.plans import Plan, plan
from loadpath.graph.safeguards.failures import Mode
from loadpath.graph.safeguards.turns import Turns
from loadpath.problems import DesignError, InputError, Problem, listed
from loadpath.schema.values import Value

_BATCH, _MOST_PLANS = 2**15, 32


class Graph:
    """Raises DesignError if the design as written has any error."""

    awaits_studies = False  # Whether something is asked of a study that has yet to run.

    def __init__(
        self,
        linker: Assembler,
        demands: list[Demand],
        shown: dict[str, Node],
        headlines: list[Node],
        probes: dict[Value, Node],
        modes: list[Mode],
        turns: Mapping[Node, Turns],
    ) -> None:
        self.probes = probes
        self.modes = modes
        self.turns = turns
        self.linker = linker
        self.spec = linker.spec
        self.parameters = linker.parameters
        self.demands = demands
        self.shown = shown
        self.headlines = headlines
        self.guards = list(linker.guards)
        sides = [side for demand in demands for side in (demand.value, demand.limit)]
        factors = [mode.factor for mode in modes]
        self.asked = [
            n
            for n in (*sides, *shown.values(), *headlines, *probes.values(), *factors)
            if n.state is State.READY
        ]
        self.used = ancestors([*self.asked, *(node.same_as for node in self.asked if node.same_as)])
        self.checks, self.skipped_checks = self._checks_that_apply()
        self._always = [
            node
            for node in (*linker.written, *self.parameters.values(), *linker.always)
            if linker.link(node)
        ]
        conditions = [check.node for check in self.checks] + [guard.node for guard in self.guards]
        self.digraph: nx.DiGraph[Node] = nx.DiGraph()
        self.order = self._in_order(self.used | ancestors(self._always + conditions))
        self.nominal = linker.nominal
        self.nominal.evaluate([node for node in self.order if node not in self.nominal.values])
        # A used file's headlines are only guessed from their names, so they may lie dormant.
        named = [*shown.values(), *(node for node in self.asked if not node.is_parameter)]
        self.branches = Branches(self.order, named, self.checks)
        self.branches.fill(self.nominal)
        self._plans: dict[object, Plan] = {}
        if problems := linker.problems + self.errors(self.nominal) or linker.last_resorts:
            raise DesignError(problems)

    def _checks_that_apply(self) -> tuple[list[Check], list[Check]]:
        running, skipped = [], []
        for check in self.linker.checks:
            if (
                check.rule.severity == "error"
                or check.always
                or not check.waivable
                or not self.used.isdisjoint(check.doubted)
            ):
                if check.node.part.component.name not in self.linker.faulty and self.linker.link(
                    check.node
                ):
                    running.append(check)
                elif check.node.state is State.WANTING and check.rule.severity == "validity":
                    skipped.append(check)
        return running, skipped

    def is_dormant(self, node: Node) -> bool:
        """Whether, as the design stands, only a branch that is not taken rests on a node."""
        return not self.branches.counts([node], self.nominal).any()

    def _in_order(self, nodes: set[Node]) -> list[Node]:
        """Each node after those that it needs, and otherwise as its component lists them."""
        rank: dict[Node, tuple[int, int]] = {}
        for node in filter(nodes.__contains__, self.linker.ready):
            rank[node] = node.rank
            # A formula on a component's results follows that component.
            latest = max([rank[n][0] for n in node.needs], default=0) if node.is_parameter else 0
            if latest > node.rank[0]:
                rank[node] = latest, self.linker.count + node.rank[1]
        self.digraph.add_nodes_from(rank)
        self.digraph.add_edges_from([(need, node) for node in rank for need in node.needs])
        return list(nx.lexicographical_topological_sort(self.digraph, rank.get))

    def reach(self, changed: Iterable[Node]) -> list[Node]:
        """The nodes to evaluate again, in order, when those in `changed` are set."""
        key = frozenset(changed)
        reached = closure(key, self.digraph.successors) - key
        return [node for node in self.order if node in reached]

    @cached_property
    def kept(self) -> set[Node]:
        """What a verdict is read from, and the results that are named in `require` or `show`."""
        sides = [side for demand in self.demands for side in (demand.value, demand.limit)]
        named = [need for side in sides for need in side.needs]
        checks = [*self._error_checks, *(check for some in self.doubts.values() for check in some)]
        return {
            *sides,
            *named,
            *self.branches.deciding,
            *self.shown.values(),
            *self.probes.values(),
            *(c.node for c in checks),
            *(mode.factor for mode in self.modes if self.spec.studies),
        }

    def run(self, changes: Mapping[str, Any], only: tuple[str, ...] | None = None) -> Run:
        """Evaluate with other values of parameters. It stops short unless every sample `fits`.

        With `only`, it works out the verdict and those results, and leaves the rest without a value.
        """
        key = tuple(changes), only
        changed = {self.parameters[name]: value for name, value in changes.items()}
        for node, value in changed.items():
            if node.kind.words and not np.isin(value, range(len(node.kind.words))).all():
                raise InputError(
                    f"{node.name} is a word, so it has no range to vary over. "
                    f"Set it to {listed(node.kind.words, 'or')} in a case."
                )
        if key not in self._plans:
            needed = None
            if only is not None:
                more = [self.published[name] for name in only if name in self.published]
                needed = ancestors(
                    [*self.kept, *self._always, *more, *(g.node for g in self.guards)]
                )
            if len(self._plans) >= _MOST_PLANS:
                self._plans.clear()
            self._plans[key] = plan(changed, self.reach(changed), needed, self.guards, self.nominal)
        planned = self._plans[key]
        run = Run({**planned.constants, **changed}, {**planned.faults}, blanks={*planned.blanks})
        for nodes, guard in planned.stages:
            run.evaluate(nodes)
            if guard is not None and guard.node in run.values:
                run.fits = _holds(guard, run.values[guard.node])
                if not run.fits.all():
                    break
        self.branches.fill(run)
        return run

    @cached_property
    def batch(self) -> int:
        """How many samples to evaluate at once, so that the arrays stay in the processor's cache."""
        rows = max((len(part.row_labels or ()) for part in self.linker.parts), default=0)
        methods = (node.method for node in self.order)
        widths = [
            len(one.parameters) for one in methods if isinstance(one, Solver) and one.together
        ]
        return max(_BATCH // max(rows, max(widths, default=0) // 2, 1), 1)

    def broken(self, check: Check, run: Run) -> Any:
        """Per sample, whether a rule is broken."""
        value = run.values.get(check.node)
        broken = np.False_ if value is None else over_rows(np.any, np.logical_not(value))
        if (self.branches.optional or check.unless) and broken.any():
            return broken & self.branches.applies(check, run)
        return broken

    def bears_on(self, demand: Demand, check: Check, run: Run) -> Any:
        """Per sample, whether a requirement rests on a rule of its `doubts` that is broken."""
        broken = self.broken(check, run)
        if self.branches.optional and broken.any():
            return broken & self.branches.rests_on((demand.value, demand.limit), check.doubted, run)
        return broken

    def _faults(self, run: Run) -> dict[Node, Fault]:
        """Those that are not only under a branch that is not taken."""
        faults = {
            node: replace(fault, where=fault.where & self.branches.counts([node], run))
            for node, fault in run.faults.items()
        }
        return {node: fault for node, fault in faults.items() if fault.where.any()}

    def wording(self, run: Run) -> Wording:
        return Wording(self.linker, run, self.digraph)

    def errors(self, run: Run) -> list[Problem]:
        broken = [c for c in self._error_checks if self.broken(c, run).any()]
        faults = self._faults(run)
        if not broken and not faults:
            return []
        problems = [self.wording(run).broken_rule(check) for check in broken]
        # A NaN is worth a message only when nothing else explains it.
        causes = [fault.problem for fault in faults.values() if not fault.undefined]
        explained = {check.node.part.component for check in broken}
        undefined = [
            f.problem
            for n, f in faults.items()
            if f.undefined and n.part.component not in explained
        ]
        if np.ndim(self.invalid(run)):  # In arrays one NaN runs on through every later step.
            undefined = [] if causes else undefined[:1]
        return problems + causes + undefined

    def invalid(self, run: Run) -> Any:
        """Per sample, whether the design has an error."""
        invalid = np.False_
        for where in [f.where for f in self._faults(run).values()] + [
            self.broken(c, run) for c in self._error_checks
        ]:
            invalid = invalid | where
        return invalid

    @cached_property
    def _error_checks(self) -> list[Check]:
        return [check for check in self.checks if check.rule.severity == "error"]

    @cached_property
    def doubts(self) -> dict[Demand, list[Check]]:
        """The unwaived validity rules that each requirement rests on."""
        about: dict[Node, list[tuple[int, Check]]] = {}
        for index, check in enumerate(self.checks):
            if check.rule.severity == "validity" and not (check.accepted or self.waiver(check)):
                for node in check.doubted:
                    about.setdefault(node, []).append((index, check))
        doubts: dict[Demand, list[Check]] = {}
        for demand in self.demands:
            beneath = ancestors([demand.value, demand.limit]) if about else ()
            found = dict(pair for node in beneath for pair in about.get(node, ()))
            doubts[demand] = [found[index] for index in sorted(found)]
        return doubts

    def waiver(self, check: Check) -> str | None:
        """The key of the waiver that accepts this rule's warning, if there is one."""
        if not (self.linker.waivers and check.waivable):
            return None
        names = [check.rule.name] if check.rule.name else [n.step.name for n in check.subjects]
        return self.linker.waiver_of(check.node.part, check.waived_as, *names)

    @cached_property
    def published(self) -> dict[str, Node]:
        """The nodes whose values a result lists, by name."""
        values = self.nominal.values
        plain = {
            node.name: node
            for node in self.order
            if not (node.hidden or node.kind.opaque)
            and np.ndim(values[node]) == 0
            and (values[node] == values[node] or node in self.branches.optional)
        }
        return plain | {name: node for name, node in self.shown.items() if node.name in plain}


def _holds(guard: Guard, value: Any) -> Any:
    same = np.asarray(guard.summary(value) == guard.outcome, dtype=bool)[()]
    # A sample that has no value is an error on any graph.
    return same | over_rows(np.any, np.asarray(value != value, dtype=bool))
