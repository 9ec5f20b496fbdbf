"""One checked file, reduced to plain data that every format is written from."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from loadpath.design import load
from loadpath.housekeeping import not_checked
from loadpath.problems import DesignError, Problem
from loadpath.quantities.display import show, show_apart
from loadpath.quantities.kinds import Kind
from loadpath.result import Result
from loadpath.verdict import EXIT_CODES, Notice, Requirement, Status, worst

FORMAT = 1


@dataclass(frozen=True)
class Line:
    """A requirement as people read it."""

    requirement: Requirement
    value: str
    limit: str


@dataclass
class Outcome:
    file: str
    status: Status
    record: dict[str, Any] = field(default_factory=dict)  # The JSON.
    title: str = ""
    lines: list[Line] = field(default_factory=list)
    results: dict[str, str] = field(default_factory=dict)
    warnings: Sequence[Notice] = ()
    waived: Sequence[Notice] = ()
    errors: Sequence[Problem] = ()
    not_checked: Sequence[tuple[list[str], list[str]]] = ()
    inputs: Sequence[Path] = ()
    every_line: Sequence[Line] = ()  # As written and in each case, where `lines` has the worst.
    studies: Mapping[str, str] = field(default_factory=dict)


def check_file(
    path: Path,
    show: Sequence[str],
    settings: Mapping[str, str],
    root: Path | None,
    executor: Executor | None = None,
) -> Outcome:
    try:
        return outcome_of(load(path, show=show, root=root).evaluate(settings, executor=executor))
    except DesignError as error:
        return failure(str(path), error.problems)


def failure(file: str, problems: Sequence[Problem]) -> Outcome:
    record = _record(file, "error") | {"errors": [_message(problem) for problem in problems]}
    return Outcome(file, "error", record, errors=problems, inputs=[Path(file)])


def outcome_of(result: Result) -> Outcome:
    graph = result._graph
    spec = graph.spec
    system = spec.top.system

    def line(one: Requirement) -> Line:
        return Line(one, *map(str, show_apart(one.value, one.limit, one.kind, system)))

    lines = list(map(line, result._worst_requirements))
    everywhere = (
        [line(one) for case in (result, *result.cases.values()) for one in case.requirements]
        if result.cases
        else lines
    )
    wanted = graph.shown or (
        {}
        if lines or result._answers
        else {node.name: node for node in graph.headlines} or graph.parameters
    )
    values = result._pieces[0].run.values
    return Outcome(
        spec.file,
        result.status,
        record_of(result),
        str(spec.top.title),
        lines,
        {
            name: str(show(values[n], n.kind, system))
            for name, n in wanted.items()
            if name in graph.published
        },
        result.warnings,
        [notice for notice in result._notices if notice.waiver],
        not_checked=not_checked(graph),
        inputs=spec.input_paths,
        every_line=everywhere,
        studies={name: answer.summary for name, answer in result._answers.items()},
    )


def record_of(result: Result) -> dict[str, Any]:
    graph = result._graph
    return _record(graph.spec.file, result.status) | {
        "fingerprint": result.fingerprint,
        "values": _values(result),
        "requirements": [_requirement(one) for one in result.requirements],
        "cases": {
            name: {
                "status": case.status,
                "values": _values(case),
                "requirements": [_requirement(one) for one in case.requirements],
            }
            for name, case in result.cases.items()
        },
        "warnings": [_message(one) | {"severity": one.severity} for one in result.warnings],
        "waivers": [
            _message(one) | {"reason": one.waiver} for one in result._notices if one.waiver
        ],
        "not_checked": [{"results": names, "missing": keys} for names, keys in not_checked(graph)],
    }


def _record(file: str, status: Status) -> dict[str, Any]:
    lists = ("warnings", "waivers", "not_checked", "errors")
    record: dict[str, Any] = {
        "file": file,
        "status": status,
        "fingerprint": None,
        "values": {},
        "requirements": [],
        "cases": {},
    }
    return record | {key: [] for key in lists}


def _number(value: float) -> float | str | None:
    if math.isfinite(value):
        return float(value) + 0.0
    return None if math.isnan(value) else str(float(value))


def _value(value: float, kind: Kind) -> dict[str, Any]:
    return {"value": kind.words[int(value)] if kind.words else _number(value), "unit": kind.si}


def _values(result: Result) -> dict[str, Any]:
    values = result._pieces[0].run.values
    own = {name: _value(values[node], node.kind) for name, node in result._graph.published.items()}
    return own | {name: _value(one.value, one.kind) for name, one in result._findings.items()}


def _requirement(requirement: Requirement) -> dict[str, Any]:
    return {
        "text": requirement.text,
        "status": requirement.status,
        "value": _number(requirement.value),
        "limit": _number(requirement.limit),
        "unit": requirement.kind.si,
        "utilisation": _number(requirement.utilisation),
        "line": requirement.place.line,
    } | {key: str(text) for key in ("id", "why") if (text := getattr(requirement, key))}


def _message(problem: Problem) -> dict[str, Any]:
    return {"message": problem.message, **problem.place._asdict()}


def overall(outcomes: Sequence[Outcome]) -> Status:
    return worst(outcome.status for outcome in outcomes)


def exit_code(outcomes: Sequence[Outcome], strict: bool) -> int:
    lax = any(
        o.status == "unchecked" or any(w.severity != "note" for w in o.warnings) for o in outcomes
    )
    return max(EXIT_CODES[overall(outcomes)], int(strict and lax))
