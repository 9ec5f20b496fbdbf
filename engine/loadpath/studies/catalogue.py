"""The first of a catalogue's series with which a design passes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from loadpath.files.tree import Text
from loadpath.graph.findings import Finding
from loadpath.graph.parts.exhibits import Table
from loadpath.judging.answer import Answer
from loadpath.problems import DesignError, InputError, listed, quoted
from loadpath.quantities.kinds import WHOLE
from loadpath.running.progress import tracked
from loadpath.running.rebuilding import Graphs
from loadpath.schema.designation import Designation
from loadpath.schema.edits import edited
from loadpath.schema.paths import Path, path_of, typed_in
from loadpath.schema.reading import Spec
from loadpath.schema.studies import Limit
from loadpath.studies.trials import Trials

_LISTED = 6


@dataclass(frozen=True)
class _Outcome:
    name: str
    passes: bool
    status: str
    cause: str


def _places(trials: Trials, written: Text) -> dict[Path, Designation]:
    """The designations at or under a path."""
    every = {
        one.path: one.value
        for name, model in trials.graph.spec.components.items()
        for one in typed_in(model, (str(name),))
        if isinstance(one.value, Designation)
    }
    start = path_of(written)
    if found := {path: one for path, one in every.items() if path[: len(start)] == start}:
        return found
    known = [".".join(path) for path in every]
    mend = f"Choose {listed(known, 'or')}." if known else "Type one there to start from."
    raise InputError(f"{quoted(written)} is no name from a catalogue. {mend}", written.place)


def particular_of(spec: Spec, component: str, place: Path, one: Designation) -> str:
    """A figure that is typed for one item, and would stand for every candidate."""
    place = component, *place[len(path_of(component)) :]
    for path in (typed.path for typed in typed_in(spec.every_component[component], place[:1])):
        beside = path[len(place) - 1 :] if path[: len(place) - 1] == place[:-1] else ()
        keys = path[2:3] if path[1] == "given" else (path[1], *beside[:1])
        if key := next((key for key in keys if key in one.particulars), None):
            return key
    return ""


def _candidates(first: Designation, among: Sequence[Text]) -> Sequence[str]:
    if len(among) > 1:
        return among
    try:
        return first.series(among[0] if among else "")
    except InputError as error:
        raise InputError(str(error), among[0].place if among else None) from None


def _try(trials: Trials, paths: Sequence[Path], name: str) -> _Outcome:
    try:
        spec = edited(trials.graph.spec, dict.fromkeys(map(".".join, paths), name))
        own = Trials(Graphs(spec, ()), trials.cases, trials.base, trials.system)
        tried = own.at({})
        if tried.impossible.any():
            return _Outcome(name, False, "impossible", "its values in a case")
        governing = own.named(*own.governing(tried, 0))
        if not tried.holds[0]:
            return _Outcome(name, False, "fails", governing)
        if tried.doubted.any():
            return _Outcome(name, False, "inconclusive", next(iter(own.doubts({})), ""))
    except DesignError as error:
        return _Outcome(name, False, "impossible", error.problems[0].message)
    return _Outcome(name, True, "passes", governing)


def choose(trials: Trials, study: Limit) -> Answer:
    trials.need_requirements()
    places = {path: one for text in study.choose for path, one in _places(trials, text).items()}
    if len({type(one) for one in places.values()}) > 1:
        paths = listed(".".join(path) for path in places)
        raise InputError(f"{paths} are not of one catalogue. Choose one.", study.place("choose"))
    for place, one in places.items():
        if key := particular_of(trials.graph.spec, place[0], place, one):
            raise InputError(
                f"{place[0]} has its own {key}, which holds for {one.name} alone. Remove it, to "
                "choose another."
            )
    names = _candidates(next(iter(places.values())), study.among)
    for name in study.among if len(study.among) > 1 else ():
        try:
            edited(trials.graph.spec, dict.fromkeys(map(".".join, places), name))
        except DesignError as error:
            raise InputError(error.problems[0].message, name.place) from None
    outcomes: list[_Outcome] = []
    for candidate in tracked(names, len(names), "Catalogue"):
        outcomes.append(_try(trials, list(places), candidate))
        if outcomes[-1].passes:
            break
    return _answer(listed(study.choose), names, outcomes)


def _answer(what: str, names: Sequence[str], outcomes: Sequence[_Outcome]) -> Answer:
    last = outcomes[-1]
    if all(one.status == "impossible" for one in outcomes):
        raise InputError(f"no candidate suits {what}. With {last.name}, {last.cause}")
    method = (
        f"The {len(names)} candidates from {names[0]} to {names[-1]} are tried in turn, as written "
        "and in every case. The first that passes, with no premise in doubt, is chosen."
    )
    if last.passes:
        summary = f"The first choice for {what} that passes is {last.name}."
        if len(outcomes) > 1:
            before = outcomes[-2]
            verb = "fails" if before.status == "fails" else f"is {before.status}:"
            summary += f" Before it, {before.name} {verb} {before.cause.rstrip('.')}."
    else:
        summary = f"No choice for {what} up to {last.name} passes."
    findings = [
        Finding.word("value", last.name if last.passes else "none", "The first that passes"),
        Finding(
            "rank", len(outcomes) if last.passes else math.nan, WHOLE, "Its place in the series"
        ),
        Finding.word(
            "governing", last.cause, "Its tightest requirement, or what stands in its way"
        ),
    ]
    answer = Answer(summary, method, findings)
    if not last.passes:
        answer.warnings.append(
            f"no choice for {what} up to {last.name} passes. Try another series."
        )
    rows = [[one.name, one.status, one.cause] for one in outcomes[-_LISTED:]]
    columns = [("Candidate", None), ("Outcome", None), ("Set by", None)]
    marked = [len(rows) - 1] * last.passes
    answer.exhibits = lambda: [Table("The last candidates that were tried.", columns, rows, marked)]
    return answer
