"""The outcome of checking a design."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from html import escape
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from loadpath.files.writing import OutputError
from loadpath.graph.graph import Graph
from loadpath.housekeeping import idle_waivers, unused_inputs
from loadpath.problems import nearest
from loadpath.variants import Piece, Variants, gathered
from loadpath.verdict import Notice, Requirement, Status, broken_rules, judge, worst


class Result:
    """Made by `Design.evaluate`. With arrays, `status` is that of the worst sample."""

    def __init__(
        self,
        variants: Variants,
        changes: Mapping[str, Any],
        pieces: list[Piece],
        shape: tuple[int, ...] = (),
    ) -> None:
        self._variants, self._changes, self._pieces, self._shape = variants, changes, pieces, shape
        self._graph = pieces[0].graph

    @cached_property
    def status(self) -> Status:
        return worst(requirement.status for requirement in self.requirements)

    @cached_property
    def values(self) -> Mapping[str, Any]:
        """Every result that was worked out, by name: an SI float, an array, or a choice's word."""
        return _Values(self)

    @cached_property
    def requirements(self) -> list[Requirement]:
        judged = [
            [judge(p.graph, demand, p.run) for demand in p.graph.demands] for p in self._pieces
        ]
        if not self._shape:
            return judged[0]
        fields = ("value", "limit", "holds", "doubted")
        return [
            replace(
                alike[0], **{f: self._joined([getattr(one, f) for one in alike]) for f in fields}
            )
            for alike in zip(*judged, strict=True)
        ]

    @cached_property
    def warnings(self) -> list[Notice]:
        """Warnings and notes, apart from those that are waived."""
        return [notice for notice in self._notices if not notice.waiver]

    @cached_property
    def fingerprint(self) -> str:
        """A SHA-256 hash of the inputs, which comments, layout and encoding do not change."""
        fingerprint = self._graph.spec.fingerprint
        for name, value in sorted(self._changes.items()):
            fingerprint = hashlib.sha256(
                f"{fingerprint} {name}".encode() + value.tobytes()
            ).hexdigest()
        return fingerprint

    def write_report(
        self, path: str | PathLike[str], *, units: str | None = None, paper: str | None = None
    ) -> None:
        """Write the calculation as HTML or PDF, according to the ending of `path`."""
        from loadpath.report.rendering import Style, write_report

        write_report([self], Path(path), Style(units, paper))

    def _repr_html_(self) -> str:
        if self._shape:
            return f"<pre>{escape(repr(self))}</pre>"
        from loadpath.report.rendering import Style, render_html

        page = escape(render_html([self], Style()))  # In a frame, its styles stay its own.
        return f'<iframe srcdoc="{page}" style="width:100%;height:40em;border:0"></iframe>'

    def __repr__(self) -> str:
        lines = [f"{requirement.status}: {requirement.text}" for requirement in self.requirements]
        return f"<Result {self.status}: {self._graph.spec.file}{''.join('; ' + x for x in lines)}>"

    def _graph_for_report(self) -> Graph:
        """A graph whose inputs are those of this result."""
        if self._shape:
            raise OutputError(
                "a report works through one set of values. Evaluate on scalars for it."
            )
        return self._variants.built_for(self._changes) if self._changes else self._graph

    @cached_property
    def _notices(self) -> list[Notice]:
        broken = [notice for p in self._pieces for notice in broken_rules(p.graph, p.run)]
        graph = self._variants.graph
        idle = idle_waivers(graph, {notice.waiver for notice in broken})
        return list(dict.fromkeys([*broken, *unused_inputs(graph), *idle]))

    def _joined(self, values: list[Any]) -> Any:
        joined = gathered(self._pieces, values, math.prod(self._shape))
        return joined.reshape(self._shape) if np.ndim(joined) else joined


class _Values(Mapping[str, Any]):
    def __init__(self, result: Result) -> None:
        self._result = result

    def __getitem__(self, name: str) -> Any:
        values = []
        for piece in self._result._pieces:
            node = piece.graph.published.get(name)
            if node is None:
                close = "".join(f" Did you mean {one}?" for one in nearest(name, self, 1))
                raise KeyError(f"{name} was not worked out.{close} To ask for it, list it in show.")
            value = piece.run.values[node]
            values.append(
                np.array(node.kind.words)[value.astype(int)] if node.kind.words else value
            )
        joined = self._result._joined(values)
        return joined if joined.ndim else joined.item()

    def __contains__(self, name: object) -> bool:
        return all(name in piece.graph.published for piece in self._result._pieces)

    def __iter__(self) -> Iterator[str]:
        return (name for name in self._result._graph.published if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __repr__(self) -> str:
        return repr(dict(self))
