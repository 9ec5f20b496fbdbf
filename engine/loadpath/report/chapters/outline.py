"""Fill each chapter of a report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Protocol

from loadpath.graph.core.nodes import Node, Scope
from loadpath.graph.parts.exhibits import Figure, Table
from loadpath.quantities.kinds import System
from loadpath.report.chapters.chapter import Chapter, Judged
from loadpath.report.chapters.comparison import Counterparts, compared
from loadpath.report.chapters.exhibits import Exhibit, offered
from loadpath.report.chapters.grids import input_grids, step_grid
from loadpath.report.chapters.plans import Plan, Planner
from loadpath.report.chapters.repeats import grouped
from loadpath.report.chapters.topics import Block, Run, Topic, by_topic
from loadpath.report.chapters.uses import MOST_APART
from loadpath.trail.declared import is_bound
from loadpath.trail.items import Item, Trail
from loadpath.trail.working import Working, work


class Register(Protocol):
    """What numbers a report's exhibits, and holds its attachments."""

    def numbered(self, content: Figure | Table) -> Exhibit: ...
    def next_figure(self) -> int: ...
    def attached(self, table: Table, name: str) -> str: ...


class Outline:
    """It numbers the trail's steps in the order of printing."""

    def __init__(
        self,
        trail: Trail,
        requirements: Sequence[Judged],
        system: System,
        everything: bool,
        register: Register,
    ) -> None:
        self._trail, self._requirements = trail, requirements
        self._system, self._everything, self._register = system, everything, register
        self._planner = Planner(trail, requirements, everything)
        self._pictured: set[object] = set()
        plans = self._planner.plans
        trail.put_in_order([item for plan in plans for item in plan.steps])
        for plan in plans:
            self._fill(plan)
        self.chapters = [plan.chapter for plan in plans if not plan.chapter.is_empty]

    def _fill(self, plan: Plan) -> None:
        chapter, system = plan.chapter, self._system
        family = chapter.components[:1] if plan.matched else chapter.components
        workings = {item: work(self._trail, item, system) for item in plan.steps}
        chapter.inputs, chapter.input_grids = input_grids(plan.inputs, len(family) > 1, system)
        if chapter.opens_a_use:
            chapter.inputs += [run[0][0] for run in plan.runs if is_bound(run[0][0].node)]
            chapter.inputs.sort(key=lambda one: one.node.rank)
        own = {*plan.inputs, *workings, *(plan.matched.tabled if plan.matched else ())}
        chapter.requirements = [one for one in self._requirements if one.item in own]
        chapter.topics = [self._topic(*pair, workings) for pair in by_topic(plan.runs)]
        if not plan.continues:
            is_few = len(chapter.components) <= MOST_APART
            self._add_results(chapter, chapter.components if is_few else family)
            self._illustrate(chapter)
        if plan.matched:
            self._compare(chapter, plan.matched, workings)

    def _add_results(self, chapter: Chapter, family: Sequence[Scope]) -> None:
        chapter.results = [item for one in family for item in self._other_results(one)]
        if len(family) > 1:
            chapter.results, chapter.result_grids = input_grids(chapter.results, True, self._system)

    def _illustrate(self, chapter: Chapter) -> None:
        first, numbered = chapter.components[0], self._register.numbered
        if chapter.opens_a_use and first.spec not in self._pictured:
            self._pictured.add(first.spec)
            chapter.images = [(self._register.next_figure(), one) for one in first.spec.top.figures]
        offer = offered(first, self._trail, self._system, self._everything)
        if len(chapter.components) == 2 and not first.home.name:  # Two gear pairs, say.
            other = offered(chapter.components[1], self._trail, self._system, self._everything)
            offer.drawings = [
                replace(one, caption=f"{part.name}: {one.caption}")
                for part, own in zip(chapter.components, (offer, other), strict=True)
                for one in own.drawings
            ]
        chapter.drawings = last = [numbered(one) for one in offer.drawings]
        for topic in chapter.topics:
            last = topic.exhibits
            for working in topic.steps:
                last += map(numbered, offer.after.get(working.item, ()))
        last += map(numbered, offer.closing)

    def _topic(self, topic: Topic, runs: Sequence[Run], workings: Mapping[Item, Working]) -> Topic:
        for run in runs:
            topic.steps += [workings[item] for row in zip(*run, strict=True) for item in row]
            for repeat in run:
                topic.add(workings[repeat[0]])
            if len(run[0]) > 1:
                topic.blocks.append(Block(grid=step_grid(run, workings, self._system)))
        return topic

    def _compare(
        self, chapter: Chapter, matched: Counterparts, workings: Mapping[Item, Working]
    ) -> None:
        required = {item for own in self._requirements for item in (own.item, own.bound) if item}
        chapter.comparison = comparison = compared(
            chapter.components,
            matched,
            workings,
            required,
            self._planner.tightest,
            self._trail.by_node,
            self._system,
        )
        if comparison.whole:
            name = chapter.anchor.removeprefix(self._trail.prefix)
            comparison.attachment = self._register.attached(comparison.whole, name)
        if matched.apart:
            one = "a use" if comparison.of_uses else "one"
            chapter.branches = Topic(chapter.components[0], f"Where {one} takes other steps")
            for item in matched.apart:
                chapter.branches.blocks.append(Block([workings[item]]))
                where = [item.node.part.component.name, item.context]
                workings[item].place = ", ".join(filter(None, where))
        # A company's template may print `steps` and know nothing of comparisons.
        others = {*matched.tabled, *matched.apart}
        steps = [item for item in self._trail.items if item in others and item in workings]
        for some in grouped(steps, lambda one: one.node.part.component):
            part = some[0].node.part.component
            chapter.topics.append(Topic(part, part.name, steps=[workings[one] for one in some]))

    def _other_results(self, component: Scope) -> list[Item]:
        trail = self._trail
        found: dict[Node, Item] = {}
        for node in trail.graph.headlines:
            if node.part.component is component and node in trail.graph.used:
                defining, row = trail.defining(node)
                if defining not in trail.by_node and defining.trivial is None:
                    named = defining if node.same_as else node
                    found.setdefault(defining, Item(named, None, trail.value(defining, row)))
        return list(found.values())
