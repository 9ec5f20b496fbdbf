"""A design tried with its levers moved, within a count of evaluations."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from loadpath.advice.levers import Number
from loadpath.graph.graph import Graph
from loadpath.judging.evaluation import Evaluation
from loadpath.judging.verdict import Requirement, Status
from loadpath.problems import DesignError, InputError
from loadpath.running.case import Case
from loadpath.running.parameter_values import Setting
from loadpath.schema.edits import edited
from loadpath.studies.evaluator import Evaluator

Moves = Mapping[str, float | str]  # By the lever's name: an SI number, or a word.
_MOST_EVALUATIONS, _FEWEST_EVALUATIONS, _MOST_STEPS = 2500, 300, 3_000_000
_OF_A_BUILD, _OF_A_STUDY = 4, 20  # What each counts as, in evaluations.


class SpentError(Exception):
    """The count of evaluations is used up."""


@dataclass(frozen=True)
class Trial:
    """Each requirement in its worst case. An impossible design has none."""

    status: Status
    requirements: Sequence[Requirement] = ()

    @classmethod
    def of(cls, result: Evaluation) -> Trial:
        return cls(result.status, result.worst_requirements)

    @property
    def governing(self) -> Requirement:
        return max(self.requirements, key=lambda one: one.tightness)

    def having(self, status: Status) -> set[int]:
        return {index for index, one in enumerate(self.requirements) if one.status == status}

    def slack(self, index: int) -> float:
        """The logarithm of capacity over demand; where that has no meaning, their plain difference."""
        one = self.requirements[index]
        used = float(one.utilisation)
        return -math.log(used) if 0 < used < math.inf else -one.tightness[2]


class Bench:
    """`numbers` are those of the levers that the design can vary."""

    def __init__(self, result: Evaluation, numbers: Sequence[Number]) -> None:
        self.result, self.spent = result, 0
        self.numbers, self._plain = with_parameters_for(result, numbers)
        self._by_words: dict[frozenset[tuple[str, str]], Evaluator | None] = {
            frozenset(): self._plain
        }
        self._primed: set[Evaluator] = set()
        self._tried: dict[object, Trial] = {}
        graph = self._plain.graphs.graph
        self._cost = _OF_A_STUDY if graph.awaits_studies else 1
        steps = len(graph.order) * (1 + len(result.cases))
        self.most = min(max(_MOST_STEPS // steps, _FEWEST_EVALUATIONS), _MOST_EVALUATIONS)
        self.allowed = self.most
        self.start = Trial.of(result)

    @property
    def graph(self) -> Graph:
        return self._plain.graphs.graph

    def at(self, moves: Moves, scaled: Collection[str] = (), factor: float = 1) -> Trial:
        """Cases that set one of `scaled` have their value times `factor`."""
        key = frozenset(moves.items()), factor
        if key not in self._tried:
            self._spend(self._cost)
            self._tried[key] = self._try(moves, scaled, factor)
        return self._tried[key]

    def scaled(
        self, moves: Mapping[str, float], scaled: Collection[str], factor: float
    ) -> Evaluation:
        """As `at`, for whoever needs its values."""
        changes = {name: np.float64(one) for name, one in moves.items()}
        return self._plain.at({**self.result.changes, **changes}, self._cases(scaled, factor))

    def _cases(self, scaled: Collection[str], factor: float) -> list[Case]:
        """Each with the values that it has as the design stands."""
        return [
            replace(
                one.case,
                layers=(),
                settings={
                    name: Setting.of(one.changes[name] * (factor if name in scaled else 1))
                    for name in one.case.settings
                },
            )
            for one in self.result.cases.values()
            if one.case
        ]

    def checked(self, settings: Mapping[str, str]) -> Trial:
        """As `check` does with these for --set: from the file, and with its studies."""
        self.spent += _OF_A_BUILD
        try:
            design = Evaluator(self.result.spec)
            return Trial.of(design.evaluate(settings, base=self.result.changes))
        except (DesignError, InputError):
            return Trial("error")

    def _spend(self, count: int) -> None:
        if self.spent + count > self.allowed:
            raise SpentError
        self.spent += count

    def _try(self, moves: Moves, scaled: Collection[str], factor: float) -> Trial:
        words = frozenset((name, one) for name, one in moves.items() if isinstance(one, str))
        changes = {n: np.float64(one) for n, one in moves.items() if not isinstance(one, str)}
        try:
            if words not in self._by_words:
                self._spend(_OF_A_BUILD - 1)
                self._by_words[words] = None
                self._by_words[words] = Evaluator(
                    edited(self._plain.graphs.spec, dict(sorted(words)))
                )
            if (design := self._by_words[words]) is None:
                return Trial("error")
            cases = self._cases(scaled, factor) if scaled else None
            before = design.graphs.rebuilt
            if (
                changes and design.cases and design not in self._primed
            ):  # The cases' graphs then serve every lever.
                self._primed.add(design)
                design.at(self.result.changes)
            trial = Trial.of(design.at({**self.result.changes, **changes}, cases))
            self.spent += _OF_A_BUILD * (design.graphs.rebuilt - before)
        except (DesignError, InputError):
            return Trial("error")
        return trial if len(trial.requirements) == len(self.start.requirements) else Trial("error")


def with_parameters_for(
    result: Evaluation, numbers: Sequence[Number]
) -> tuple[list[Number], Evaluator]:
    """A key that takes only a plain number is dropped, by the line of its error."""
    kept = list(numbers)
    while paths := [one.name for one in kept if one.component]:
        try:
            return kept, Evaluator(edited(result.spec, {}, paths))
        except DesignError as error:
            places = {one.place for one in error.problems}
            sound = [one for one in kept if not one.component or one.place not in places]
            kept = sound if len(sound) < len(kept) else [one for one in kept if not one.component]
    return kept, Evaluator(result.spec)
