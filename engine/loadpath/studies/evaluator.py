"""A design from its description to its evaluation: as written, in its cases, with its studies."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from typing import Any

import numpy as np

from loadpath.graph.graph import Graph
from loadpath.judging.evaluation import Evaluation
from loadpath.judging.repeats import told_once
from loadpath.problems import DesignError, InputError, Place, Problem
from loadpath.running.case import Case
from loadpath.running.cases import read_cases
from loadpath.running.parameter_values import setting
from loadpath.running.reach_of_cases import refuse_cutting
from loadpath.running.rebuilding import Graphs
from loadpath.schema.bound import Bound, as_read, left_out
from loadpath.schema.edits import edited, is_a_path, shortest
from loadpath.schema.reading import Spec
from loadpath.studies.stand_ins import completed, on_its_own, outline
from loadpath.studies.trials import Trials


class Evaluator:
    """Raises DesignError if the design as written has any error.

    A file that leaves inputs out is judged by its examples, unless all of those inputs are set.
    """

    def __init__(self, spec: Spec, show: Sequence[str] = ()) -> None:
        self._spec, self._show = spec, show
        self._edited: tuple[object, Evaluator] | None = None
        try:
            self._prepare(_with_what_studies_vary(spec), show)
        except DesignError as error:
            raise DesignError(told_once(error.problems, spec), spec.input_paths) from None

    def _prepare(self, spec: Spec, show: Sequence[str]) -> None:
        self._outline = None
        if left_out(spec) and not isinstance(spec, Bound):
            self._outline = outline(spec)
            self.graphs, self.cases = on_its_own(spec, tuple(show), self._outline), []
            read_cases(self._outline)  # They do not run, but may have errors.
            return
        self.graphs = Graphs(spec, tuple(show))
        self.cases = read_cases(self.graphs.graph)
        varied = (name for one in spec.studies.values() if one for name in one.varied)
        refuse_cutting(self._spec, self.graphs.graph, self.cases, dict.fromkeys(varied, ""))
        if any(
            one and one.scatters for _, file in spec.files() for one in file.parameters.values()
        ):
            from loadpath.studies.spreads import spreads

            try:
                spreads(self._trials({}))
            except InputError as error:
                raise DesignError([error.at(Place(spec.file))]) from None

    def as_written(self) -> Evaluation:
        """Without its cases and studies."""
        return Evaluation(self.graphs, {}, ())

    def evaluate(
        self,
        parameters: Mapping[str, Any] | None = None,
        *,
        executor: Executor | None = None,
        base: Mapping[str, Any] | None = None,
        all_studies: bool = True,
    ) -> Evaluation:
        """`parameters` go by name or by path, on top of the `changes` of another evaluation in `base`."""
        spec = self.graphs.spec
        parameters = {shortest(spec, name): one for name, one in (parameters or {}).items()}
        for name in parameters:
            if (short := name.replace(".with.", ".")) != name and short in parameters:
                message = f"{name} and {short} are one input. Set it once."
                raise DesignError([Problem(message, Place(spec.file))])
        if paths := {name: one for name, one in parameters.items() if is_a_path(spec, name)}:
            texts = {name: one for name, one in paths.items() if isinstance(one, str)}
            other = self._with_edits(
                tuple(texts.items()), tuple(n for n in paths if n not in texts)
            )
            rest = {name: one for name, one in parameters.items() if name not in texts}
            return other.evaluate(rest, executor=executor, base=base, all_studies=all_studies)
        try:
            if self._outline is None:
                changes = {**(base or {}), **_changes(self.graphs.graph, parameters)}
                return self._evaluate(changes, executor) if all_studies else self.at(changes)
            if not parameters:
                return self.as_written()
            changes = _changes(self._outline, parameters)
            design = completed(as_read(self.graphs.spec), self._outline, changes)
            return Evaluator(design, self.graphs.show).evaluate(parameters, executor=executor)
        except DesignError as error:
            raise DesignError(told_once(error.problems, self.graphs.spec), error.inputs) from None

    def _with_edits(self, texts: tuple[tuple[str, str], ...], named: tuple[str, ...]) -> Evaluator:
        """The last one is kept, for a program that varies one input in a loop."""
        if self._edited is None or self._edited[0] != (texts, named):
            refuse_cutting(
                self._spec, self.graphs.graph, self.cases, dict.fromkeys(named, "") | dict(texts)
            )
            try:
                other = Evaluator(edited(self._spec, dict(texts), named), self._show)
            except DesignError as error:
                said = ", ".join([*(f"{name}={text}" for name, text in texts), *named])
                problems = (
                    Problem(f"with {said}: {one.message}", one.place) for one in error.problems
                )
                raise DesignError(problems, self._spec.input_paths) from None
            self._edited = (texts, named), other
        return self._edited[1]

    def at(self, changes: Mapping[str, Any], cases: Sequence[Case] | None = None) -> Evaluation:
        """On SI scalars, with no study unless a requirement rests on one. `cases` replace its own."""
        if self.graphs.graph.awaits_studies:
            return self._evaluate(changes, None, cases)
        return self._with_cases(self.graphs, changes, (), cases)

    def _evaluate(
        self,
        changes: Mapping[str, Any],
        executor: Executor | None,
        cases: Sequence[Case] | None = None,
    ) -> Evaluation:
        graphs, shape = self.graphs, self._shape(changes)
        if shape:
            if graphs.graph.awaits_studies:
                message = (
                    "a result of a study is asked for, which takes one set of values. Evaluate "
                    "on scalars."
                )
                raise DesignError([Problem(message, Place(graphs.spec.file))])
            changes = {
                n: np.broadcast_to(v, shape).reshape(-1) if v.ndim else v
                for n, v in changes.items()
            }
        result = self._with_cases(graphs, changes, shape, cases)
        if graphs.spec.studies and not shape:
            from loadpath.studies.dispatch import run_studies

            answers = run_studies(self._trials(changes, cases), executor)
            if graphs.graph.awaits_studies:
                findings = {name: answer.findings for name, answer in answers.items()}
                result = self._with_cases(
                    Graphs(graphs.spec, graphs.show, findings), changes, shape, cases
                )
            result.answers = answers
        return result

    def _trials(self, changes: Mapping[str, Any], cases: Sequence[Case] | None = None) -> Trials:
        return Trials(self.graphs, cases or self.cases, changes, self.graphs.spec.top.system)

    def _shape(self, changes: Mapping[str, Any]) -> tuple[int, ...]:
        shapes = [value.shape for value in changes.values() if value.ndim]
        try:
            return np.broadcast_shapes(*shapes) if shapes else ()
        except ValueError:
            message = "the arrays have shapes that do not broadcast. Give them one length."
            raise DesignError([Problem(message, Place(self.graphs.spec.file))]) from None

    def _with_cases(
        self,
        graphs: Graphs,
        changes: Mapping[str, Any],
        shape: tuple[int, ...],
        cases: Sequence[Case] | None = None,
    ) -> Evaluation:
        result, problems = Evaluation(graphs, changes, shape), []
        for case in cases or self.cases:
            try:
                own = case.changes(graphs, changes)
                if not all(np.isfinite(value).all() for value in own.values()):
                    raise DesignError([Problem("a formula has no value. Check it.", case.place)])
                result.cases[case.name] = Evaluation(
                    graphs, {**changes, **own}, shape, case, result
                )
            except DesignError as error:
                problems += case.blame(error)
        if problems:
            raise DesignError(problems)
        return result


def _with_what_studies_vary(spec: Spec) -> Spec:
    if spec.reader.problems or not spec.studies:
        return spec
    for name, study in spec.studies.items():
        try:
            spec = edited(
                spec, {}, [one for one in (study.varied if study else ()) if is_a_path(spec, one)]
            )
        except DesignError as error:
            assert study is not None
            raise DesignError(
                Problem(f"{name}: {one.message}", study.place()) for one in error.problems
            ) from None
    return spec


def _changes(graph: Graph, parameters: Mapping[str, Any]) -> dict[str, Any]:
    changes, problems = {}, []
    for name, given in parameters.items():
        try:
            changes[name] = setting(graph, name, given)
        except InputError as error:
            problems.append(error.at(Place(graph.spec.file), f"setting {name}"))
    if problems:
        raise DesignError(problems)
    return changes
