"""The record of one evaluation of a design, which reports, outputs and reviews read."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from loadpath.files.writing import OutputError
from loadpath.graph.build import validations
from loadpath.graph.core.runs import Run
from loadpath.graph.findings import Finding
from loadpath.graph.graph import Graph
from loadpath.graph.sketch import Sketch
from loadpath.graph.validation import Validation, WorkedExample, first_workable
from loadpath.judging.answer import Answer
from loadpath.judging.idle_cases import CaseAudit
from loadpath.judging.notices import broken_rules
from loadpath.judging.of_files import about_files, basis_of, of_stand_ins
from loadpath.judging.repeats import told_once
from loadpath.judging.standings import Standing, standings
from loadpath.judging.unused import idle_waivers, unused_inputs
from loadpath.judging.values import Values
from loadpath.judging.verdict import Notice, Requirement, Status, is_empty, judge, worst
from loadpath.problems import quoted
from loadpath.running.cases import Case
from loadpath.running.rebuilding import Graphs
from loadpath.running.samples import Samples
from loadpath.schema.bound import left_out


class Evaluation:
    """With arrays, `status` is that of the worst sample. A load case has one of its own."""

    def __init__(
        self,
        graphs: Graphs,
        changes: Mapping[str, Any],
        shape: tuple[int, ...],
        case: Case | None = None,
        as_written: Evaluation | None = None,
    ) -> None:
        self.graphs, self.changes, self.shape = graphs, changes, shape
        self.case, self.as_written = case, as_written
        self.samples = Samples(graphs, changes, shape)
        self.graph, self.spec = self.samples.pieces[0].graph, graphs.spec
        self.cases: dict[str, Evaluation] = {}
        self.answers: Mapping[str, Answer] = {}

    @property
    def run(self) -> Run:
        """The value of each node of `graph`, for an evaluation on scalars."""
        return self.samples.pieces[0].run

    @cached_property
    def status(self) -> Status:
        """The verdict, over the design as written and all its cases."""
        own = [one.status for judged in self._judged for one in judged]
        doubted: list[Status] = ["inconclusive" for one in self._further_doubts if one.any()]
        cases = [case.status for case in self.cases.values()]
        return worst([*own, *doubted, *cases, *self._by_examples])

    @cached_property
    def validations(self) -> list[Validation]:
        """The examples of the design's own file, and then those of each file that it uses."""
        return validations(self.spec)

    @property
    def examples(self) -> Sequence[WorkedExample]:
        """Those of the design's own file."""
        return [] if self.case else [e for v in self.validations if not v.uses for e in v.examples]

    @property
    def _by_examples(self) -> list[Status]:
        """Examples that are met say nothing of other values than the file's."""
        if not all(one.met for one in self.examples):
            return ["fail"]
        return ["pass"] if self.examples and not (self.changes or self.spec.settings) else []

    @property
    def left_out(self) -> list[str]:
        """The inputs for want of which the file is judged by its examples alone."""
        return left_out(self.spec) if isinstance(self.graph, Sketch) else []

    @property
    def worked_example(self) -> WorkedExample | None:
        """The example whose inputs stand in for those that are left out."""
        return first_workable(self.examples) if self.left_out else None

    @property
    def basis(self) -> str:
        """What the verdict and the values are of, if not of the design as written."""
        return basis_of(self.left_out, self.examples)

    @cached_property
    def values(self) -> Mapping[str, Any]:
        return Values(self.samples, self.findings)

    @cached_property
    def requirements(self) -> list[Requirement]:
        """Each requirement, judged on the design as written."""
        return [
            replace(one, doubted=one.doubted | further) if further.any() else one
            for one, further in zip(self._joined_requirements(), self._further_doubts, strict=True)
        ]

    def _joined_requirements(self) -> list[Requirement]:
        judged = self._judged
        if not self.shape:
            return judged[0]
        fields = ("value", "limit", "holds", "doubted")
        return [
            replace(
                alike[0],
                **{f: self.samples.joined([getattr(one, f) for one in alike]) for f in fields},
            )
            for alike in zip(*judged, strict=True)
        ]

    @cached_property
    def _judged(self) -> list[list[Requirement]]:
        case = self.case.name if self.case else ""
        among_cases = bool(self.case or self.cases)
        return [
            [judge(p.graph, demand, p.run, case, among_cases) for demand in p.graph.demands]
            for p in self.samples.pieces
        ]

    @cached_property
    def _further_doubts(self) -> list[Any]:
        """For each requirement, the doubt that no one run can show."""
        whole = self.as_written or self
        found = self.case_doubts if self.case else self._study_doubts
        return [empty | bool(found) for empty in whole.always_empty]

    @cached_property
    def always_empty(self) -> list[Any]:
        """For each requirement of a design with cases, whether it can fail in none of them."""
        empty = [np.bool_(bool(self.cases)) for _ in self.graph.demands]
        for one in (self, *self.cases.values()):
            for index in [index for index, so_far in enumerate(empty) if so_far.any()]:
                own = [is_empty(p.graph, p.graph.demands[index], p.run) for p in one.samples.pieces]
                empty[index] = empty[index] & (one.samples.joined(own) if one.shape else own[0])
        return empty

    @cached_property
    def audit(self) -> CaseAudit:
        return CaseAudit(self.graphs.graph)

    @cached_property
    def case_doubts(self) -> list[Notice]:
        if self.case is None or self.as_written is None:
            return []
        doubts = [Notice(one.message, one.place, "validity") for one in self.case.doubts]
        if self.graph.demands:
            doubts += self.as_written.audit.doubts(self.case, self.graph, self.changes)
        return doubts

    @property
    def _study_doubts(self) -> list[Notice]:
        return [
            Notice(f"{name}: {message}", study.place(), "validity")
            for name, study in self.spec.studies.items()
            if study and name in self.answers
            for message in self.answers[name].doubts
        ]

    @cached_property
    def standings(self) -> list[Standing]:
        runs = [(p.graph, p.run) for one in (self, *self.cases.values()) for p in one.samples.whole]
        return standings(runs, self.notices)

    @cached_property
    def warnings(self) -> list[Notice]:
        """Warnings and notes, apart from those that are waived."""
        return told_once([notice for notice in self.notices if not notice.waiver], self.spec)

    @cached_property
    def fingerprint(self) -> str:
        """A SHA-256 hash of the inputs, which comments, layout and encoding do not change."""
        fingerprint = self.spec.fingerprint
        for name, value in sorted(self.changes.items()):
            fingerprint = hashlib.sha256(
                f"{fingerprint} {name}".encode() + value.tobytes()
            ).hexdigest()
        return fingerprint

    def graph_for_report(self) -> Graph:
        """A graph whose inputs are those of this result."""
        if self.shape:
            raise OutputError(
                "a report works through one set of values. Evaluate on scalars for it."
            )
        why = self.case.origins if self.case else {}
        return self.graphs.built_for(self.changes, why) if self.changes else self.graph

    @cached_property
    def worst_requirements(self) -> list[Requirement]:
        """Each requirement in the case in which it fares worst."""
        everywhere = [one.requirements for one in (self, *self.cases.values())]
        return (
            [max(alike, key=lambda one: one.tightness) for alike in zip(*everywhere, strict=True)]
            if self.cases
            else self.requirements
        )

    @property
    def governing(self) -> Evaluation:
        """The case with the tightest requirement, or else the design as written."""
        tightest = max(self.worst_requirements, key=lambda one: one.tightness, default=None)
        return self.cases[tightest.case] if tightest and tightest.case else self

    @cached_property
    def findings(self) -> dict[str, Finding]:
        """What the studies found, by full name."""
        return {
            f"{name}.{one.name}": one
            for name, answer in self.answers.items()
            for one in answer.findings
            if not math.isnan(one.value)
        }

    @cached_property
    def broken(self) -> dict[object, Notice]:
        """Of the same warning in many pieces, the first stands for all."""
        notices: dict[object, Notice] = {}
        for notice in (n for p in self.samples.whole for n in broken_rules(p.graph, p.run)):
            notices.setdefault((notice.about, notice.waiver), notice)
        return notices | {(one.about or one, ""): one for one in self.case_doubts}

    def counts(self, key: object, notice: Notice) -> bool:
        """A requirement may be empty in some cases, if it is not in all."""
        return (
            not notice.in_some_case
            or any(empty.any() for empty in self.always_empty)
            or all(key in one.broken for one in (self, *self.cases.values()))
        )

    @cached_property
    def notices(self) -> list[Notice]:
        found = dict(self.broken)
        for name, case in self.cases.items():
            for key, notice in case.broken.items():
                lead = f"in the case {quoted(name)}, " * (notice not in case.case_doubts)
                found.setdefault(key, replace(notice, message=lead + notice.message))
        whole = self.as_written or self
        broken = [notice for key, notice in found.items() if whole.counts(key, notice)]
        if self.case:
            return broken
        graph = self.graphs.graph
        of_files = list(about_files(self.spec, self.validations))
        if self.left_out:
            noted = of_stand_ins(broken, self.worked_example, self.validations)
            return [*noted, *self._unused_inputs(), *of_files]
        # A study may meet the warning that a waiver is for, and so may leave none idle.
        idle = (
            []
            if graph.spec.studies
            else idle_waivers(graph, {one.waiver for one in found.values()})
        )
        studied = [
            Notice(f"{name}: {message}", study.place())
            for name, study in graph.spec.studies.items()
            if study and name in self.answers
            for message in self.answers[name].warnings
        ]
        return list(
            dict.fromkeys(
                [
                    *broken,
                    *self._study_doubts,
                    *self._unused_inputs(),
                    *idle,
                    *studied,
                    *of_files,
                ]
            )
        )

    def _unused_inputs(self) -> list[Notice]:
        """Those that no case and no study uses either."""
        first = self.graphs.graph
        others = {
            piece.graph for one in (self, *self.cases.values()) for piece in one.samples.pieces
        } - {first}
        unused = unused_inputs(first)
        if self.left_out and not self.worked_example:  # Without values, parts may lack steps.
            return []
        tried = {place for one in self.validations for place in one.inputs_used}
        unused = [notice for notice in unused if notice.place not in tried]
        for graph in others if unused else ():
            places = {notice.place for notice in unused_inputs(graph)}
            unused = [notice for notice in unused if notice.place in places]
        return unused
