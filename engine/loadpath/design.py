"""A loaded design: the start of the Python API."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from os import PathLike
from pathlib import Path
from typing import Any

from loadpath.result import Result
from loadpath.schema.reading import read_mapping, read_path
from loadpath.studies.evaluator import Evaluator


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
    return Design(Evaluator(spec, [show] if isinstance(show, str) else show))


class Design:
    """Made by `load`."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator

    def evaluate(
        self, parameters: Mapping[str, Any] | None = None, *, executor: Executor | None = None
    ) -> Result:
        """Check the design, with other values for some parameters, or for inputs by their paths.

        Each is text with a unit, a pint quantity, or bare SI numbers. Arrays broadcast together.
        An `executor` shares out the samples of Monte Carlo studies.
        Raises DesignError if a value is impossible.
        """
        return Result(self._evaluator.evaluate(parameters, executor=executor))
