"""The outcome of checking a design, as the Python API shows it."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from html import escape
from os import PathLike
from pathlib import Path
from typing import Any

from loadpath.judging.evaluation import Evaluation
from loadpath.judging.verdict import Notice, Requirement, Status


class Result:
    """Made by `Design.evaluate`. With arrays, `status` is that of the worst sample."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation

    @property
    def status(self) -> Status:
        """The verdict, over the design as written and all its cases."""
        return self._evaluation.status

    @cached_property
    def cases(self) -> Mapping[str, Result]:
        """The result of each load case, by name."""
        return {name: Result(case) for name, case in self._evaluation.cases.items()}

    @property
    def values(self) -> Mapping[str, Any]:
        """Every result that was worked out, by name: an SI float, an array, or a choice's word."""
        return self._evaluation.values

    @property
    def requirements(self) -> list[Requirement]:
        """Each requirement, judged on the design as written."""
        return self._evaluation.requirements

    @property
    def warnings(self) -> list[Notice]:
        """Warnings and notes, apart from those that are waived."""
        return self._evaluation.warnings

    @property
    def fingerprint(self) -> str:
        """A SHA-256 hash of the inputs, which comments, layout and encoding do not change."""
        return self._evaluation.fingerprint

    def write_report(
        self,
        path: str | PathLike[str],
        *,
        units: str | None = None,
        paper: str | None = None,
        template: str | PathLike[str] | None = None,
        detail: str = "standard",
        advice: bool = True,
    ) -> None:
        """Write the calculation as HTML, PDF or Word, according to the ending of `path`."""
        from loadpath.report.rendering import Style, form_of, rendered, write_document

        style = Style(units, paper, None if template is None else Path(template), detail, advice)
        article = rendered(self._evaluation, style, form_of(Path(path), style))
        write_document([article], Path(path), style)

    def _repr_html_(self) -> str:
        if self._evaluation.shape:
            return f"<pre>{escape(repr(self))}</pre>"
        from loadpath.report.rendering import Style, as_page, rendered

        # In a frame, its styles stay its own.
        page = escape(as_page([rendered(self._evaluation, Style())], Style()))
        return f'<iframe srcdoc="{page}" style="width:100%;height:40em;border:0"></iframe>'

    def __repr__(self) -> str:
        lines = "".join(f"; {one.status}: {one.text}" for one in self.requirements)
        return f"<Result {self.status}: {self._evaluation.spec.file}{lines}>"
