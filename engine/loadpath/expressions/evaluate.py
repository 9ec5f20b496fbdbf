"""Turn a tree into a function of scalars or arrays, out of closures and never out of source text."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from loadpath.expressions.operations import CONNECTIVES, OPERATIONS
from loadpath.expressions.tree import (
    Apply,
    Constant,
    Expr,
    If,
    Measured,
    Piecewise,
    Reading,
    Recoded,
    Rescaled,
    Symbol,
    Word,
    names_in,
)

Compiled = Callable[[Sequence[Any]], Any]


# On arrays these take a quarter of the time of a general power.
_SMALL_POWERS: Mapping[float, Callable[[Any], Any]] = {
    2: lambda x: x * x,
    3: lambda x: x * x * x,
    4: lambda x: np.square(x * x),
}


def compiled(expr: Expr, names: Sequence[str]) -> Compiled:
    """A function of the values of `names`, in that order. Division by zero gives infinity."""
    return _closure(expr, {name: index for index, name in enumerate(names)})


def value_of(expr: Expr, values: Mapping[str, Any] | None = None) -> Any:
    names = names_in(expr)
    with np.errstate(all="ignore"):
        return compiled(expr, names)([np.float64((values or {})[name]) for name in names])


def _closure(expr: Expr, slots: Mapping[str, int]) -> Compiled:
    if isinstance(expr, Apply) and all(
        isinstance(one, Constant) for one in expr.operands
    ):  # Folded once, unless it has no value.
        with np.errstate(all="ignore"):
            folded = _applied(expr, slots)(())
        if not np.isnan(folded):
            return lambda _: folded
    match expr:
        case Symbol(name):
            return operator.itemgetter(slots[name])
        case Constant() | Word():
            number = np.float64(expr.value if isinstance(expr, Constant) else expr.index)
            return lambda _: number
        case Reading(inner, unit):
            return _linear(_closure(inner, slots), 1 / unit.scale, -unit.zero / unit.scale)
        case Measured(inner, unit):
            return _linear(_closure(inner, slots), unit.scale, 0)
        case Rescaled(inner, scale, offset):
            return _linear(_closure(inner, slots), scale, offset)
        case Recoded(inner, _, indices):
            index, table = _closure(inner, slots), np.array([*indices, np.nan])
            return lambda values: table[np.nan_to_num(index(values), nan=-1).astype(int)]
        case If():
            return _deciding(expr, slots)
        case Piecewise():
            return _branching(expr, slots)
        case Apply():
            return _applied(expr, slots)
    raise TypeError(expr)


def _linear(inner: Compiled, scale: float, offset: float) -> Compiled:
    if offset:
        return lambda values: inner(values) * scale + offset
    return lambda values: inner(values) * scale


def _applied(expr: Apply, slots: Mapping[str, int]) -> Compiled:
    run = OPERATIONS[expr.name].run
    operands = [_closure(operand, slots) for operand in expr.operands]
    if len(operands) == 1:
        (only,) = operands
        return lambda values: run(only(values))
    if len(operands) == 2:
        left, right = operands
        second = expr.operands[1]
        if expr.name == "^" and isinstance(second, Constant) and second.value in _SMALL_POWERS:
            power = _SMALL_POWERS[second.value]
            return lambda values: power(left(values))
        if expr.name == "/" and isinstance(second, Constant) and second.value:
            run = operator.truediv
        return lambda values: run(left(values), right(values))
    return lambda values: run(*[operand(values) for operand in operands])


def truth(condition: Expr, names: Sequence[str]) -> Compiled:
    """Like `compiled`, but 1 or 0, and NaN where the answer hangs on something with no value."""
    assert isinstance(condition, Apply)
    if condition.name == "not":
        denied = truth(condition.operands[0], names)
        return lambda values: 1 - denied(values)
    joins = condition.name in CONNECTIVES
    first, second = ((truth if joins else compiled)(one, names) for one in condition.operands)

    def run(values: Sequence[Any]) -> Any:
        left, right = first(values), second(values)
        if joins:
            decisive = float(condition.name == "or")
            return np.where((left == decisive) | (right == decisive), decisive, (left + right) / 2)[
                ()
            ]
        holds = OPERATIONS[condition.name].run(left, right)
        return np.where(np.isnan(left) | np.isnan(right), np.nan, holds)[()]

    return run


def _deciding(expr: If, slots: Mapping[str, int]) -> Compiled:
    """A condition that has no value takes neither branch."""
    branches = [(_closure(one, slots), truth(when, list(slots))) for one, when in expr.branches]
    otherwise = _closure(expr.otherwise, slots)

    def run(values: Sequence[Any]) -> Any:
        result = otherwise(values)
        for value, when in reversed(branches):
            holds = when(values)
            result = np.where(holds == 1, value(values), np.where(holds == 0, result, np.nan))
        return result[()]

    return run


def _branching(expr: Piecewise, slots: Mapping[str, int]) -> Compiled:
    branches = [(_closure(value, slots), _closure(when, slots)) for value, when in expr.branches]
    otherwise = _closure(expr.otherwise, slots)

    def run(values: Sequence[Any], start: int = 0) -> Any:
        for index in range(start, len(branches)):
            value, when = branches[index]
            holds = when(values)
            if not holds.ndim:
                if holds:
                    return value(values)
            elif holds.all():
                return value(values)
            elif holds.any():
                return np.where(holds, value(values), run(values, index + 1))
        return otherwise(values)

    return run
