"""Evaluate a design on other values, building its graph again wherever they change its shape."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from loadpath.graph.build import build
from loadpath.graph.core.nodes import ancestors
from loadpath.graph.core.runs import Run
from loadpath.graph.findings import Findings
from loadpath.graph.graph import Graph
from loadpath.graph.parts.parameters import Replacement
from loadpath.problems import DesignError
from loadpath.schema.reading import Spec

_MOST_KEPT, _MOST_BORROWED = 16, 4
Only = tuple[str, ...] | None  # See `Graph.run`.


@dataclass
class Piece:
    """The samples (`where`, or all of them) that one graph suits, and their values on it."""

    graph: Graph
    run: Run
    where: Any = None


class Graphs:
    """A load that becomes zero, or a station that moves to another segment, calls for other steps."""

    def __init__(self, spec: Spec, show: Sequence[str], findings: Findings | None = None) -> None:
        self.spec, self.show, self.findings = spec, show, findings
        self.graph = build(spec, show, findings=findings)
        self._others: dict[frozenset[str], list[Graph]] = {}
        self.rebuilt = 0

    def built_for(self, changes: Mapping[str, Any], why: Mapping[str, str] | None = None) -> Graph:
        """A graph that has the scalars in `changes` for inputs. `why` says what set them."""
        settings = {
            name: Replacement(
                self.graph.parameters[name], value, (why or {}).get(name, "set for this run")
            )
            for name, value in changes.items()
        }
        return build(self.spec, self.show, settings, self.findings, self.graph)

    def parameter_values(self, names: Iterable[str], changes: Mapping[str, Any]) -> dict[str, Any]:
        """What some parameters come to when those in `changes` are set."""
        graph = self.graph
        nodes = {name: graph.parameters[name] for name in names}
        changed = {graph.parameters[name]: value for name, value in changes.items()}
        beneath = ancestors(node for node in nodes.values() if node not in changed)
        plain = all(node.is_parameter for node in beneath)  # Else the graph's shape may change.
        if not changed or (plain and beneath.isdisjoint(changed)):
            return {
                name: changed.get(node, graph.nominal.values[node]) for name, node in nodes.items()
            }
        if plain:
            run = Run({**graph.nominal.values, **changed})
            run.evaluate(node for node in graph.reach(changed) if node in beneath)
            return {name: run.values.get(node, np.float64("nan")) for name, node in nodes.items()}
        count = max(map(np.size, changes.values()))
        values = {name: np.full(count, np.nan) for name in nodes}
        for piece in self.many(changes, count):
            for name in nodes if isinstance(piece, Piece) else ():
                assert isinstance(piece, Piece)
                where = slice(None) if piece.where is None else piece.where
                values[name][where] = piece.run.values.get(piece.graph.parameters[name], np.nan)
        arrays = any(map(np.ndim, changes.values()))
        return {name: value if arrays else value[0] for name, value in values.items()}

    def one(self, changes: Mapping[str, Any]) -> Piece:
        """Evaluate on scalars. Raises DesignError if they are impossible."""
        if not changes:
            return Piece(self.graph, self.graph.nominal)
        others = self._others.setdefault(frozenset(changes), [])
        # One that was built for some of these names suits them all, as a load case's does.
        fewer = (
            one
            for names, some in self._others.items()
            if names < changes.keys()
            for one in some[:2]
        )
        for graph in (self.graph, *others, *islice(fewer, _MOST_BORROWED)):
            run = graph.run(changes)
            if run.fits.all():
                if problems := graph.errors(run):
                    raise DesignError(problems)
                return Piece(graph, run)
        self.rebuilt += 1
        graph = self.built_for(changes)
        others[:] = [graph, *others][:_MOST_KEPT]
        return Piece(graph, graph.nominal)

    def all_of(self, changes: Mapping[str, Any], count: int, only: Only = None) -> list[Piece]:
        """Like `many`, but raises DesignError if any sample is impossible."""
        pieces = []
        for piece in self.many(changes, count, only):
            if not isinstance(piece, Piece):
                raise piece[1]
            if problems := piece.graph.errors(piece.run):
                raise DesignError(problems)
            if only is not None:  # The next batch can then use the same memory, still in the cache.
                graph, values = piece.graph, piece.run.values
                kept = [*graph.kept, *(graph.published.get(name) for name in only)]
                piece.run = Run({node: values[node] for node in kept if node in values})
            pieces.append(piece)
        return pieces

    def many(
        self, changes: Mapping[str, Any], count: int, only: Only = None
    ) -> Iterator[Piece | tuple[int, DesignError]]:
        """Evaluate on flat arrays of `count` samples. One that no graph suits comes as an error."""
        batch = self.graph.batch
        if count <= batch:
            yield from self._batch(changes, count, only)
            return
        for start in range(0, count, batch):
            span = slice(start, min(start + batch, count))
            for piece in self._batch(_chosen(changes, span), span.stop - start, only):
                if isinstance(piece, Piece):
                    piece.where = span if piece.where is None else piece.where + start
                yield piece if isinstance(piece, Piece) else (piece[0] + start, piece[1])

    def _batch(
        self, changes: Mapping[str, Any], count: int, only: Only
    ) -> Iterator[Piece | tuple[int, DesignError]]:
        graph, left = self.graph, np.arange(count)
        while len(left):
            chosen = left
            while len(chosen):
                whole = len(chosen) == count
                run = graph.run(changes if whole else _chosen(changes, chosen), only)
                if run.fits.all():
                    yield Piece(graph, run, None if whole else chosen)
                    if whole:
                        return
                    break
                chosen = chosen[np.broadcast_to(run.fits, chosen.shape)]
            left = (
                left[:0]
                if len(chosen) == len(left)
                else np.setdiff1d(left, chosen, assume_unique=True)
            )
            while len(left):
                first, left = left[:1], left[1:]
                try:
                    piece = self.one(_chosen(changes, first[0]))
                except DesignError as error:
                    yield int(first[0]), error
                else:
                    graph = piece.graph
                    yield Piece(graph, piece.run, first)
                    break


def _chosen(changes: Mapping[str, Any], samples: Any) -> dict[str, Any]:
    return {name: value[samples] if np.ndim(value) else value for name, value in changes.items()}


def gathered(pieces: Sequence[Piece], values: Sequence[Any], count: int) -> Any:
    """One value from each piece, joined into an array over all samples if they differ."""
    constant = not any(map(np.ndim, values)) and isinstance(pieces[0].where, slice)
    if pieces[0].where is None or (constant and all(value == values[0] for value in values)):
        return values[0]
    joined = np.empty(count, dtype=np.result_type(*[np.asarray(value) for value in values]))
    for piece, value in zip(pieces, values, strict=True):
        joined[piece.where] = value
    return joined
