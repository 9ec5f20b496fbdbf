"""A loaded design: the start of the Python API."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from loadpath.problems import DesignError, InputError, Place, Problem
from loadpath.result import Result
from loadpath.schema.reading import Spec, read_mapping, read_path
from loadpath.settings import setting
from loadpath.variants import Piece, Variants


def load(
    source: str | PathLike[str] | Mapping[str, Any],
    *,
    show: Sequence[str] = (),
    root: str | PathLike[str] | None = None,
) -> Design:
    """Read a design file, or a dict of the same form. Raises DesignError with all of its errors.

    `show` names results to work out besides those that the design asks for. `root` is the folder
    within which the design may read files; by default its git work tree, else its own folder.
    """
    folder = None if root is None else Path(root)
    spec = (
        read_mapping(source, folder)
        if isinstance(source, Mapping)
        else read_path(Path(source), folder)
    )
    return Design(spec, [show] if isinstance(show, str) else show)


class Design:
    """Made by `load`."""

    def __init__(self, spec: Spec, show: Sequence[str] = ()) -> None:
        self._variants = Variants(spec, tuple(show))

    def evaluate(self, parameters: Mapping[str, Any] | None = None) -> Result:
        """Check the design, with other values for some of its parameters if they are given.

        Each is text with a unit, a pint quantity, or bare SI numbers. Arrays broadcast together.
        Raises DesignError if a value is impossible.
        """
        changes = self._changes(parameters or {})
        arrays = [value for value in changes.values() if value.ndim]
        if not arrays:
            return Result(self._variants, changes, [self._variants.one(changes)])
        try:
            shape = np.broadcast_shapes(*[array.shape for array in arrays])
        except ValueError:
            message = "the arrays have shapes that do not broadcast. Give them one length."
            raise DesignError([Problem(message, Place(self._variants.spec.file))]) from None
        flat = {
            n: np.broadcast_to(v, shape).reshape(-1) if v.ndim else v for n, v in changes.items()
        }
        pieces = []
        for piece in self._variants.many(flat):
            if not isinstance(piece, Piece):
                raise piece[1]
            if problems := piece.graph.errors(piece.run):
                raise DesignError(problems)
            pieces.append(piece)
        return Result(self._variants, flat, pieces, shape)

    def _changes(self, parameters: Mapping[str, Any]) -> dict[str, Any]:
        graph, changes, problems = self._variants.graph, {}, []
        for name, given in parameters.items():
            try:
                changes[name] = setting(graph, name, given)
            except InputError as error:
                problems.append(error.at(Place(graph.spec.file), f"setting {name}"))
        if problems:
            raise DesignError(problems)
        return changes
