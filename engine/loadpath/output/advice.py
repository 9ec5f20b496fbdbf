"""Advice for a terminal, and as JSON."""

from __future__ import annotations

import json
import shlex
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from typing import Any

from loadpath.advice.advising import Advice, Remedy
from loadpath.judging.json_record import FORMAT, number
from loadpath.judging.verdict import Requirement
from loadpath.output.text import columns, one_line, status_word
from loadpath.problems import listed
from loadpath.schema.edits import merged


def settings_of(remedy: Remedy, already: Mapping[str, str]) -> list[str]:
    """With those that the advice was asked under, so that the list serves by itself."""
    return [f"{name}={text}" for name, text in merged(already, remedy.settings).items()]


def tightest(requirement: Requirement) -> str:
    used = requirement.printed_utilisation
    return f"{requirement.label} governs" + f", at a utilisation of {used}" * (used != "-")


def margin_in_words(advice: Advice) -> str:
    if (margin := advice.margin) is None:
        return (
            f"There is no margin on all loads, since {listed(advice.held)} cannot be scaled."
            * bool(advice.held)
        )
    if margin.beyond is None:
        return f"It passes even with all loads times {margin.factor:g}."
    beyond = margin.beyond
    what = "it is impossible"
    if beyond.requirements:
        what = f"{beyond.governing.label} {'fails' if beyond.status == 'fail' else 'is in doubt'}"
    return f"It passes with all loads times {margin.factor:.3g}. Beyond that, {what}."


def as_text(advice: Advice, file: str, already: Mapping[str, str]) -> str:
    lines = [f"{status_word(advice.status)}  {one_line(file)}"]
    return "\n".join([*lines, *(f"  {line}".rstrip() for line in _lines(advice, already))]) + "\n"


def _lines(advice: Advice, already: Mapping[str, str]) -> Iterator[str]:
    if advice.governing is None:
        yield one_line(advice.hindrance)
        return
    yield one_line(f"{tightest(advice.governing)}.")
    if advice.status == "pass":
        yield from _of_a_pass(advice)
    else:
        if not advice.remedies:
            yield from (
                "",
                "No change of a size, a finish, a material or a standard part was found to pass.",
            )
        yield from _listed("Each of these passes:", advice.remedies, already)
        yield from _listed("Or derate it:", advice.deratings, already)
    if not advice.is_complete:
        yield from (
            "",
            f"The search stopped after {advice.evaluations} evaluations, so there may be more.",
        )


def _of_a_pass(advice: Advice) -> Iterator[str]:
    yield from filter(None, [one_line(margin_in_words(advice))])
    if advice.leanings:
        yield from ("", "For 1 % more of each of these, its margin moves by:")
        rows = [(one.name, f"{one.elasticity:+.2f} %", one.description) for one in advice.leanings]
        yield from (f"  {line}" for line in columns(rows, [1]))


def _listed(heading: str, remedies: Sequence[Remedy], already: Mapping[str, str]) -> Iterator[str]:
    yield from ("", heading) if remedies else ()
    for remedy in remedies:
        yield one_line(f"- {remedy.words}. Then {tightest(remedy.governing)}. {remedy.caveat}")
        yield "    " + one_line(
            " ".join(f"--set {_quoted(one)}" for one in settings_of(remedy, already))
        )


def _quoted(setting: str) -> str:
    """Double quotes serve in every shell, unless the text holds what some shell expands."""
    return shlex.quote(setting) if any(sign in setting for sign in '"$`\\!') else f'"{setting}"'


def _requirement(one: Requirement) -> dict[str, Any]:
    return {"text": one.text, "case": one.case or None, "utilisation": number(one.utilisation)}


def _remedy(one: Remedy, already: Mapping[str, str]) -> dict[str, Any]:
    return {
        "set": settings_of(one, already),
        "lever": one.lever,
        "changes": [{"path": c.name, "from": c.was or None, "to": c.to} for c in one.changes],
        "governing": _requirement(one.governing),
        "kept": list(one.kept),
    } | ({} if one.factor is None else {"factor": one.factor})


def as_json(advice: Advice, file: str, already: Mapping[str, str]) -> str:
    record = {
        "format": FORMAT,
        "file": file,
        "status": advice.status,
        "governing": advice.governing and _requirement(advice.governing),
        "remedies": [_remedy(one, already) for one in advice.remedies],
        "deratings": [_remedy(one, already) for one in advice.deratings],
        "load_margin": advice.margin and advice.margin.factor,
        "loads_held": list(advice.held),
        "leans_on": list(map(asdict, advice.leanings)),
        "evaluations": advice.evaluations,
        "complete": advice.is_complete,
        "hindrance": advice.hindrance or None,
    }
    return json.dumps(record, allow_nan=False) + "\n"
