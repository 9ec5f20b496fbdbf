"""The result for a terminal."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from typer import style

from loadpath.files.decoding import printable
from loadpath.judging.verdict import EXIT_CODES, STATUSES
from loadpath.output.outcome import EXAMPLE_HEADINGS, Batch, Line, Outcome
from loadpath.problems import listed

_COLOURS = {
    "pass": "green",
    "fail": "red",
    "error": "red",
    "inconclusive": "yellow",
    "unchecked": "cyan",
}
_BAR, _MOST_SKIPPED, _LONGEST_SOURCE = 10, 10, 44


def one_line(text: object) -> str:
    """A user's text, unable to steer a terminal or to pass for a command to a CI runner."""
    return (
        " ".join(printable(str(text)).split("\n"))
        .replace("##[", "## [")
        .replace("##vso[", "## vso[")
        .replace("::", ": :")
    )


def uncoloured(text: str) -> str:
    return re.sub(r"\x1b\[\d*m", "", text)


def columns(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> list[str]:
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [min(max(map(len, column)), 60) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            c.rjust(w) if i in right else c.ljust(w)
            for i, (c, w) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in cells
    ]


def tally(batch: Batch) -> str:
    counts, total = Counter(outcome.status for outcome in batch.outcomes), len(batch.outcomes)
    statuses = ", ".join(f"{counts[status]} {status}" for status in STATUSES if counts[status])
    return f"{total} design{'s' * (total > 1)}: {statuses}"


def as_text(batch: Batch) -> str:
    blocks = ["\n".join(_design(outcome)) for outcome in batch.outcomes]
    if batch.skipped:
        names = [str(path) for path in batch.skipped[:_MOST_SKIPPED]]
        more = len(batch.skipped) - len(names)
        blocks.append(
            one_line(f"Skipped, being no design: {listed(names + [f'{more} more'] * bool(more))}")
        )
    if len(batch.outcomes) > 1:
        blocks.append(f"{status_word(batch.status)}  {tally(batch)}")
    return "\n\n".join([*blocks, *strictness(batch), *_way_on(batch)]) + "\n"


def _way_on(batch: Batch) -> list[str]:
    failed = [
        one.file
        for one in batch.outcomes
        if not one.basis and any(line.requirement.status == "fail" for line in one.lines)
    ]
    if not failed:
        return []
    file = "FILE" if len(failed) > 1 else f'"{failed[0]}"' if " " in failed[0] else failed[0]
    return [one_line(f"To see what would pass: loadpath advise {file}")]


def strictness(batch: Batch) -> list[str]:
    """Why a run that reads as a pass exits with 1."""
    refused = batch.exit_code > EXIT_CODES[batch.status]
    return ["The run fails by --strict, which allows no warning and no unchecked design."] * refused


def status_word(status: str) -> str:
    return style(status.upper(), fg=_COLOURS[status], bold=True)


def _design(outcome: Outcome) -> Iterator[str]:
    title = f"  ({outcome.title})" if outcome.title else ""
    yield f"{status_word(outcome.status)}  {one_line(outcome.file + title)}"
    if outcome.lines:
        rows = [("Requirement", "Value", "Limit", "Utilisation", ""), *map(_row, outcome.lines)]
        yield from _judged(rows, (1, 2, 3), [line.requirement.status for line in outcome.lines])
    if found := outcome.example_rows:
        rows = [EXAMPLE_HEADINGS, *((_clipped(row[0]), *row[1:-1]) for row in found)]
        yield from _judged(rows, (2, 3, 4), [row[-1] for row in found])
    for trial in (one for one in outcome.trials if one.miss):
        yield "  " + one_line(f"{trial.example.place}: {trial.sentence}")
    if outcome.basis:
        yield "  " + one_line(outcome.basis)
    yield from ("  " + text for text in columns(list(outcome.results.items())))
    yield from ("  " + one_line(f"{name}: {found}") for name, found in outcome.studies.items())
    for problem in outcome.errors:
        yield "  " + one_line(f"{problem.place}: error: {problem.message}")
    for notice in outcome.warnings:
        yield "  " + one_line(
            f"{notice.place}: {'note' if notice.severity == 'note' else 'warning'}: {notice.message}"
        )
    for notice in outcome.waived:
        yield "  " + one_line(f"{notice.place}: waived: {notice.message} Reason: {notice.waiver}")
    for names, keys in outcome.not_checked:
        yield "  " + one_line(f"not checked, for want of {listed(keys)}: {', '.join(names)}")


def _clipped(text: str) -> str:
    return text if len(text) <= _LONGEST_SOURCE else text[: _LONGEST_SOURCE - 3].rstrip() + "..."


def _judged(
    rows: Sequence[Sequence[str]], right: Sequence[int], statuses: Sequence[str]
) -> Iterator[str]:
    """A table under its headings, with a status in colour at the end of each row."""
    texts = columns(rows, right)
    width = max(map(len, texts))
    for text, status in zip(texts, ["Status", *map(status_word, statuses)], strict=True):
        yield f"  {text:{width}}  {status}"


def _row(line: Line) -> tuple[str, ...]:
    requirement = line.requirement
    used = float(requirement.utilisation)
    bar = "" if math.isnan(used) else f"[{'#' * round(_BAR * min(used, 1)):.<{_BAR}}]"
    return requirement.label, line.value, line.limit, requirement.printed_utilisation, bar
