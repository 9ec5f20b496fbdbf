"""Whether a report is of a design as that now stands, and still recomputes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from pathlib import Path, PurePath
from typing import Any

from loadpath.files.line_ends import may_have_had
from loadpath.judging.evaluation import Evaluation
from loadpath.judging.json_record import record_of
from loadpath.output.text import one_line
from loadpath.problems import DesignError
from loadpath.report.embedding import Embedded, read_embedded
from loadpath.report.opening import LockedError, Printed
from loadpath.report.provenance import plugins_of
from loadpath.review.comparison import compare
from loadpath.review.formats import as_lines, sections, verdict
from loadpath.schema.reading import Bundle
from loadpath.studies.evaluator import Evaluator

_AGREEMENT = 1e-6
_MOST_LISTED = 20


def verification(report: Path, results: Mapping[Path, Evaluation], whole: bool) -> tuple[bool, str]:
    """If `whole`, the report must hold no other design either."""
    try:
        left, printed = read_embedded(report)
    except LockedError as error:
        return False, one_line(f"NOT VERIFIED  {report} {error}") + "\n"
    if not left or printed is None:
        return False, one_line(
            f"NOT VERIFIED  {report} carries no readable design. Write the report again."
        ) + "\n"
    lines = list(_alterations(report, left, printed))
    lone, intact = len(left) == len(results) == 1, not lines
    sound, text_checked = intact, all(entry.printed for entry in left)
    for path, result in results.items():
        entry = left[0] if lone else _entry_for(path, result, left)
        faults = (
            list(_faults(entry, result))
            if entry
            else ["The report has no calculation of this design."]
        )
        left = [one for one in left if one is not entry]
        sound &= not faults
        if faults:
            lines += [f"STALE  {report} is not a report of {path} as it stands.", *faults]
        elif intact:
            lines.append(
                f"VERIFIED  {report} is of {path}, and recomputes to {result.status.upper()}."
            )
        else:
            lines.append(
                f"  Its attached design is {path}, which recomputes to {result.status.upper()}."
            )
        lines += _other_plugins(entry, result) if entry else ()
    for entry in left if whole else ():
        sound = False
        lines.append(
            f"STALE  {report} has a calculation of {entry.name}, which is not in the folder."
        )
    if not text_checked:
        lines.append("  The printed text was not checked: this older report holds no hash of it.")
    return sound, "\n".join(map(one_line, lines)) + "\n"


def _alterations(report: Path, entries: list[Embedded], now: Printed) -> Iterator[str]:
    was = next((one.printed for one in entries if one.printed not in (None, now)), None)
    if was:
        yield f"ALTERED  The printed text of {report} is not as it was written. Write the report again."
        if was.pages and now.pages is not None and was.pages != now.pages:
            yield f"  The count of its pages was {was.pages}, and is {now.pages}."


def _other_plugins(entry: Embedded, current: Evaluation) -> Iterator[str]:
    """Another version is no fault in itself, since the results are worked out again."""
    if entry.plugins is None:
        return
    installed = plugins_of(current.spec)
    for name in sorted({*entry.plugins, *installed}):
        was, now = (side.get(name, "not used") for side in (entry.plugins, installed))
        if was != now:
            yield f"  The plug-in {name} was {was} for the report, and is {now} here."


def _entry_for(path: Path, result: Evaluation, entries: list[Embedded]) -> Embedded | None:
    def tail(entry: Embedded) -> int:
        parts = PurePath(entry.name).parts
        return len(parts) * (path.absolute().parts[-len(parts) :] == parts)

    named = max(entries, key=tail, default=None)
    if named and tail(named):
        return named
    return next(
        (one for one in entries if one.record.get("fingerprint") == result.fingerprint), None
    )


def _faults(entry: Embedded, current: Evaluation) -> Iterator[str]:
    spec = current.spec
    now = spec.reader.sources.contents
    data = [name for name in entry.hashes if name not in entry.included]
    changed = [n for n in data if n not in now or not may_have_had(now[n], entry.hashes[n])]
    if changed:
        yield from (
            f"  The file {name} {'has changed' if name in now else 'is no longer read'}."
            for name in changed
        )
        yield from _listed("These differ from the report:", entry.record, current)
        return
    held = entry.included | {name: now[name] for name in data}
    try:
        is_set_alike = (entry.settings, entry.texts) == (current.changes, spec.settings)
        if (entry.content, held) == (spec.content, now) and is_set_alike:
            reported = current
        else:
            reported = Evaluator(
                Bundle(PurePath(entry.name).name, entry.content, tuple(held.items())).read()
            ).evaluate(entry.settings | entry.texts)
    except DesignError as error:
        yield "  The report's own design no longer evaluates:"
        yield from (f"    {problem}" for problem in error.problems)
        return
    yield from _listed(
        "The report's own design no longer gives its results:", entry.record, reported
    )
    if reported is not current and (comparison := compare(reported, current)).inputs:
        yield f"  {verdict(comparison)}"
        for section in sections(comparison)[:2]:
            yield from ("  " + line for line in as_lines(section)[1:])


def _listed(heading: str, recorded: Any, result: Evaluation) -> Iterator[str]:
    fresh = record_of(result)
    try:
        differences = list(_differences(recorded, fresh, ""))
        for name, case in recorded["cases"].items():
            differences += (
                _differences(case, fresh["cases"][name], f" (case {name})")
                if name in fresh["cases"]
                else [f"the case {name}"]
            )
    except (KeyError, TypeError, AttributeError):
        differences = ["the embedded result is damaged"]
    if differences:
        yield f"  {heading}"
        yield from (f"    {one}" for one in differences[:_MOST_LISTED])
        if len(differences) > _MOST_LISTED:
            yield f"    and {len(differences) - _MOST_LISTED} more"


def _differences(old: Any, new: Any, case: str) -> Iterator[str]:
    if old["status"] != new["status"]:
        yield f"the verdict{case} was {old['status']}, and is {new['status']}"
    if len(old["requirements"]) != len(new["requirements"]):
        yield f"the number of requirements{case} differs"
    for was, now in zip(old["requirements"], new["requirements"], strict=False):
        if not all(_agree(was[key], now[key]) for key in ("status", "value", "limit")):
            yield (
                f"{was['text']}{case} was {was['status']} at {was['value']}, and is "
                f"{now['status']} at {now['value']}"
            )
    largest: dict[str, float] = {}
    for one in new["values"].values():
        if isinstance(one["value"], float):
            largest[one["unit"]] = max(largest.get(one["unit"], 0), abs(one["value"]))
    for name, was in old["values"].items():
        now = new["values"].get(name, was)  # A later release may arrange its steps otherwise.
        # What is zero but for round-off differs from one machine to the next.
        noise = 1e-12 * min(largest.get(was["unit"], 0), math.inf if was["unit"] else 1)
        if not _agree(was["value"], now["value"], noise):
            yield f"{name}{case} was {was['value']}, and is {now['value']} {now['unit']}".rstrip()


def _agree(old: Any, new: Any, noise: float = 0) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=_AGREEMENT, abs_tol=noise)
    return bool(old == new)
