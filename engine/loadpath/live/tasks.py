"""The slow work of a page. It runs in other processes, so that a slider never waits for it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

from loadpath.advice.advising import advise
from loadpath.judging.evaluation import Evaluation
from loadpath.live.designs import Sound, broken
from loadpath.output.advice import margin_in_words
from loadpath.output.outcome import Outcome, failure, outcome_of
from loadpath.report.calculation import Calculation
from loadpath.report.rendering import Style, form_of, rendered, write_document
from loadpath.report.templates import filled
from loadpath.schema.reading import Bundle
from loadpath.studies.evaluator import Evaluator

_MOST_DRAWINGS = 3


@dataclass(frozen=True)
class Job:
    """A design that may no longer be on the disk, and the values that are tried."""

    bundle: Bundle
    settings: tuple[tuple[str, str], ...]

    def result(self, all_studies: bool = True) -> Evaluation:
        return _design(self.bundle).evaluate(dict(self.settings), all_studies=all_studies)


@lru_cache(maxsize=4)
def _design(bundle: Bundle) -> Evaluator:
    return Evaluator(replace(bundle.read(), path=Path(bundle.file)))


def verdict(path: Path, root: Path | None) -> Outcome:
    try:
        outcome = outcome_of(Sound(path, root).result, recorded=False)
    except Exception as error:  # One faulty design must not hide the others.
        fault = broken(path, error)
        outcome = failure(str(path), fault.problems, fault.inputs)
    return outcome


def drawings(job: Job) -> str:
    """Those of the governing component come first."""
    calc = Calculation(job.result(all_studies=False))
    governing = calc.governing.requirement.text.partition(".")[0] if calc.governing else ""
    chapters = sorted(
        calc.chapters, key=lambda one: all(part.name != governing for part in one.components)
    )
    figures = [one for chapter in chapters for one in chapter.drawings if one.is_figure]
    return str(
        filled("live_drawings.html", None, figures=figures[:_MOST_DRAWINGS], system=calc.system)
    )


def advice(job: Job) -> str:
    found = advise(job.result())
    return str(filled("live_advice.html", None, advice=found, margin=margin_in_words(found)))


def report(job: Job, name: str, with_advice: bool) -> bytes:
    style = Style(advice=with_advice)
    with TemporaryDirectory() as folder:
        path = Path(folder, name)
        write_document([rendered(job.result(), style, form_of(path, style))], path, style)
        return path.read_bytes()
