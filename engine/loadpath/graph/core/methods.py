"""The ways in which a node gets its value from the values of the nodes that it needs."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial, reduce
from typing import Any

import numpy as np

from loadpath.citations import Source
from loadpath.expressions.evaluate import Compiled, compiled
from loadpath.expressions.simplify import simplified, without_abs
from loadpath.expressions.tree import Constant, Expr, Reading, Symbol, names_in
from loadpath.graph.core import batches
from loadpath.problems import InputError, Place
from loadpath.quantities.units import Unit
from loadpath.schema.values import Value

_TIE = 1e-9
_FEWEST_TOGETHER = 4


class Method:
    """Values are NumPy scalars, or arrays of samples. A table's rows add an axis before that."""

    parameters: tuple[str, ...]

    def run(self, values: Sequence[Any]) -> Any:
        raise NotImplementedError

    def why_undefined(self, values: Sequence[Any], where: Any) -> str:
        """The cause and mend for the first result `where`, which is NaN, if the method knows."""
        return ""


class Formula(Method):
    def __init__(self, expr: Expr, positive: frozenset[str] = frozenset()) -> None:
        self.expr = expr
        self.positive = positive  # Parameters that cannot be negative.
        self.parameters = names_in(expr)
        self._variants: dict[tuple[int | None, ...], Formula] = {}

    @cached_property
    def run(self) -> Compiled:
        return compiled(self.expr, self.parameters)

    def without(self, trivial: tuple[int | None, ...]) -> Formula:
        """This formula when some of its parameters are known to be 0 or 1."""
        if trivial not in self._variants:
            pairs = zip(self.parameters, trivial, strict=True)
            known = {name: value for name, value in pairs if value is not None}
            self._variants[trivial] = Formula(
                without_abs(simplified(self.expr, known), self.positive)
            )
        return self._variants[trivial]


class Written(Method):
    """A user's formula, until its names are resolved and it becomes a `Formula`.

    With `uses_out`, it stands that many files further out than its node: 1 for a `with`.
    """

    def __init__(self, value: Value, own_results_first: bool = False, uses_out: int = 0) -> None:
        self.uses_out = uses_out
        self.value = value
        self.own_results_first = own_results_first
        self.parameters = names_in(value.expr)


@dataclass(eq=False)
class Fixed(Method):
    value: Any
    parameters = ()

    def run(self, values: Sequence[Any]) -> Any:
        return self.value


@dataclass(eq=False)
class Missing(Method):
    """An input that the design does not give."""

    key: str
    place: Place
    mend: str = ""
    parameters = ()


@dataclass(eq=False)
class Entry(Method):
    """A figure from the row of a table that the keywords in `parameters` choose."""

    value: float
    row: str
    parameters: tuple[str, ...] = ()

    def run(self, values: Sequence[Any]) -> Any:
        return np.float64(self.value)


@dataclass(eq=False)
class Lookup(Method):
    """A column of a table against one parameter, whose entries are readings in `unit`.

    It is interpolated, and level beyond its ends. If `stepped`, each row instead holds for
    arguments up to and including its own.
    """

    parameters: tuple[str, ...]
    unit: Unit
    arguments: Sequence[float]
    results: Sequence[float]
    result_unit: Unit
    stepped: bool = False

    def run(self, values: Sequence[Any]) -> Any:
        if values[0].ndim and not self.stepped:  # Samples often lie between the same two rows.
            ends = self._reading(np.array([values[0].min(), values[0].max()]))
            first, last = np.searchsorted(self.arguments, ends)
            if 0 < first == last < len(self.arguments):
                rows = slice(first - 1, first + 1)
                x0, x1 = np.multiply(self.arguments[rows], self.unit.scale) + self.unit.zero
                y0, y1 = np.multiply(self.results[rows], self.result_unit.scale)
                return y0 + (values[0] - x0) * ((y1 - y0) / (x1 - x0))
        reading = self._reading(values[0])
        if self.stepped:
            return np.take(self.results, self._row(reading)) * self.result_unit.scale
        return np.interp(reading, self.arguments, self.results) * self.result_unit.scale

    def _reading(self, value: Any) -> Any:
        return (value - self.unit.zero) / self.unit.scale

    def _row(self, reading: Any) -> Any:
        return np.minimum(
            np.searchsorted(self.arguments, reading * (1 - _TIE)), len(self.results) - 1
        )

    def rows_for(self, value: float) -> list[int]:
        """The one row that gives the result, or the two that it lies between."""
        reading = self._reading(value)
        row = int(self._row(reading))
        on_a_row = math.isclose(reading, self.arguments[row], rel_tol=_TIE)
        inside = self.arguments[0] < reading < self.arguments[-1]
        return [row - 1, row] if inside and not (self.stepped or on_a_row) else [row]

    def between(self, low: int, high: int) -> Expr:
        """The interpolation between two rows, for a checker to follow."""
        x: Expr = Symbol(self.parameters[0])
        x = Reading(x, self.unit) if self.unit.name else x
        x0, x1 = Constant(self.arguments[low]), Constant(self.arguments[high])
        y0, y1 = (Constant(self.results[row], self.result_unit) for row in (low, high))
        return y0 + (x - x0) / (x1 - x0) * (y1 - y0)


@dataclass(eq=False)
class Solver(Method):
    """Python code, for what no formula can say. Unless `vectorised`, it sees one sample at a time.

    `working` takes a `Sheet` and offers formulas, each with a remark. It is called only when the
    step is printed, and then the first formula that gives the solver's value is printed with it.

    With `together`, it is also offered all samples at once: each number as an array, and each working
    as another such solver made it. It raises NotImplementedError to have them one at a time.
    """

    function: Callable[..., Any]
    parameters: tuple[str, ...]
    how: str  # The method, in a sentence for the report.
    vectorised: bool = False
    opaque: bool = False
    working: Callable[[Any], Iterable[tuple[Expr, str]]] | None = None
    together: bool = False

    def run(self, values: Sequence[Any]) -> Any:
        if self.vectorised:
            return np.asarray(self._solved(*batches.apart(values)))[()]
        if not any(isinstance(value, np.ndarray) for value in values):
            found = self._solved(*values)
            return found if self.opaque else np.float64(found)
        count = next(one.size for one in values if isinstance(one, np.ndarray))
        if (
            self.together
            and count >= _FEWEST_TOGETHER
            and (whole := batches.together(values, count))
        ):
            with suppress(
                NotImplementedError, InputError
            ):  # One by one, only the faulty ones fail.
                return self._at_once(whole, values, count)
        return self._one_by_one(values)

    def _at_once(self, whole: Sequence[Any], values: Sequence[Any], count: int) -> Any:
        found = self._solved(*whole)
        if not self.opaque:
            return np.broadcast_to(found, count).astype(float)
        if isinstance(found, np.ndarray) and found.dtype == object:
            return found
        return np.full(count, batches.Batch(found, partial(self._one_by_one, values)), object)

    def _one_by_one(self, values: Sequence[Any]) -> Any:
        each = np.frompyfunc(self._one_sample, len(values), 1)(*batches.apart(values))
        return each if self.opaque else each.astype(float)

    def _solved(self, *values: Any) -> Any:
        try:
            return self.function(*values)
        except (ArithmeticError, np.linalg.LinAlgError):
            raise InputError(
                "a value is too large or too small to solve for. Check the units."
            ) from None

    def _one_sample(self, *values: Any) -> Any:
        if any(isinstance(value, float) and math.isnan(value) for value in values):
            return math.nan
        try:
            return self._solved(*[np.float64(v) if type(v) is float else v for v in values])
        except InputError:
            return math.nan


@dataclass(eq=False)
class Governing(Method):
    """The value at whichever candidate ranks worst. The first wins a tie.

    `parameters` holds each candidate's ranking, then each one's value if that is something else.
    With `over_rows`, every row of a candidate competes. With `which`, it gives the winner's index.
    """

    labels: tuple[str, ...]
    parameters: tuple[str, ...]
    greatest: bool
    over_rows: bool = False
    which: bool = False

    def run(self, values: Sequence[Any]) -> Any:
        count = len(self.labels)
        ranks, picks = values[:count], values[count:] or values[:count]
        if self.over_rows:
            pairs = [self._best_row(rank, pick) for rank, pick in zip(ranks, picks, strict=True)]
            ranks, picks = [rank for rank, _ in pairs], [pick for _, pick in pairs]
        best = reduce(np.maximum if self.greatest else np.minimum, ranks)
        if len(values) == count and not self.which:
            return best
        chosen: Any = np.float64(np.nan)
        for index in reversed(range(count)):
            pick = np.float64(index) if self.which else picks[index]
            ties = self._ties(ranks[index], best)
            chosen = np.where(ties, pick, chosen) if ties.ndim else (pick if ties else chosen)
        return chosen

    def _ties(self, rank: Any, best: Any) -> Any:
        low, high = best * (1 - _TIE), best * (1 + _TIE)
        return (rank >= low) | (rank >= high) if self.greatest else (rank <= high) | (rank <= low)

    def row_of(self, rank: Any) -> Any:
        return rank.argmax(axis=0) if self.greatest else rank.argmin(axis=0)

    def _best_row(self, rank: Any, pick: Any) -> tuple[Any, Any]:
        if np.ndim(rank) < 2 and np.ndim(pick) < 2:
            return rank, pick
        rank, pick = np.broadcast_arrays(rank, pick)
        rows = self.row_of(rank)[None]
        best, picked = (per_sample(np.take_along_axis(v, rows, 0)[0]) for v in (rank, pick))
        return best, picked

    def winner(self, ranks: Sequence[float]) -> int:
        best = np.float64(max(ranks) if self.greatest else min(ranks))
        return next(index for index, rank in enumerate(ranks) if self._ties(rank, best))


def per_sample(reduced: Any) -> Any:
    """A result over a table's rows: a scalar, unless there are samples."""
    return reduced[0] if reduced.shape == (1,) else reduced


@dataclass(frozen=True)
class Origin:
    """Where an input is from: a place in a file, a table, or neither for a default."""

    place: Place | None = None
    typed: str = ""
    note: str = ""
    table: Source | None = None
    key: str = ""  # Set if it deserves a warning when nothing uses it.
