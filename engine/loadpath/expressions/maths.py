"""The functions that a step is written with. Each builds a formula; none computes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from functools import reduce

from loadpath.expressions.tree import Constant, Expr, Operand, Piecewise, Word, apply, as_expr
from loadpath.quantities.kinds import Kind

pi = Constant(math.pi, glyph="π")
infinity = Constant(math.inf, glyph="∞")


def _function(name: str) -> Callable[[Operand], Expr]:
    return lambda operand: apply(name, operand)


sqrt, cbrt, exp, ln, log10 = map(_function, ("sqrt", "cbrt", "exp", "ln", "log10"))
sin, cos, tan, asin, acos, atan = map(_function, ("sin", "cos", "tan", "asin", "acos", "atan"))
gamma, normal_cdf, normal_quantile = map(_function, ("gamma", "normal_cdf", "normal_quantile"))


def atan2(rise: Operand, run: Operand) -> Expr:
    return apply("atan2", rise, run)


def minimum(*operands: Operand) -> Expr:
    return apply("min", *operands) if len(operands) > 1 else as_expr(operands[0])


def maximum(*operands: Operand) -> Expr:
    return apply("max", *operands) if len(operands) > 1 else as_expr(operands[0])


def total(terms: Iterable[Expr]) -> Expr:
    """The sum of any number of terms, nested evenly so that a long one stays shallow."""
    parts = list(terms)
    if len(parts) <= 4:
        return reduce(Expr.__add__, parts) if parts else Constant(0)
    return total(parts[: len(parts) // 2]) + total(parts[len(parts) // 2 :])


def equal(left: Operand, right: Operand) -> Expr:
    return apply("==", left, right)


def word(kind: Kind, text: str) -> Expr:
    return Word(kind, kind.words.index(text))


def piecewise(*branches: tuple[Operand, Expr], otherwise: Operand) -> Expr:
    """The first `(value, condition)` whose condition holds. The report prints that one, and why."""
    return Piecewise(tuple((as_expr(value), when) for value, when in branches), as_expr(otherwise))
