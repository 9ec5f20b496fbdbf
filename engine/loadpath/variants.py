"""Evaluate a design on other values, building its graph again wherever they change its shape."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from loadpath.graph.build import build
from loadpath.graph.evaluation import Run
from loadpath.graph.graph import Graph
from loadpath.problems import DesignError
from loadpath.schema.reading import Spec

_MOST_KEPT = 16


@dataclass
class Piece:
    """The samples (`where`, or all of them) that one graph suits, and their values on it."""

    graph: Graph
    run: Run
    where: Any = None


class Variants:
    """A load that becomes zero, or a station that moves to another segment, calls for other steps."""

    def __init__(self, spec: Spec, show: Sequence[str]) -> None:
        self.spec, self.show = spec, show
        self.graph = build(spec, show)
        self._others: dict[frozenset[str], list[Graph]] = {}

    def built_for(self, changes: Mapping[str, Any]) -> Graph:
        """A graph that has the scalars in `changes` for inputs."""
        settings = {self.graph.parameters[name]: value for name, value in changes.items()}
        return build(self.spec, self.show, settings)

    def one(self, changes: Mapping[str, Any]) -> Piece:
        """Evaluate on scalars. Raises DesignError if they are impossible."""
        if not changes:
            return Piece(self.graph, self.graph.nominal)
        others = self._others.setdefault(frozenset(changes), [])
        for graph in (self.graph, *others):
            run = graph.run(changes)
            if run.fits.all():
                if problems := graph.errors(run):
                    raise DesignError(problems)
                return Piece(graph, run)
        graph = self.built_for(changes)
        others[:] = [graph, *others][:_MOST_KEPT]
        return Piece(graph, graph.nominal)

    def many(self, changes: Mapping[str, Any]) -> Iterator[Piece | tuple[int, DesignError]]:
        """Evaluate on flat arrays of one length. A sample that no graph suits comes as an error."""
        count = max(np.size(value) for value in changes.values())
        graph, left = self.graph, np.arange(count)
        while len(left):
            chosen = left
            while len(chosen):
                whole = len(chosen) == count
                run = graph.run(changes if whole else _chosen(changes, chosen))
                if run.fits.all():
                    yield Piece(graph, run, None if whole else chosen)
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
    if pieces[0].where is None:
        return values[0]
    joined = np.empty(count, dtype=np.result_type(*[np.asarray(value) for value in values]))
    for piece, value in zip(pieces, values, strict=True):
        joined[piece.where] = value
    return joined
