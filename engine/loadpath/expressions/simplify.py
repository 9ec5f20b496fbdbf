"""Drop the terms that are trivially zero and the factors that are trivially one."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from loadpath.expressions.evaluate import value_of
from loadpath.expressions.operations import COMPARISONS
from loadpath.expressions.tree import Apply, Constant, Expr, Piecewise, Symbol, Wrapper

_ZERO, _ONE = Constant(0), Constant(1)
_ZERO_AT_ZERO = ("neg", "abs", "sqrt", "cbrt", "sin", "tan", "atan")


def trivial_value(expr: Expr) -> int | None:
    """0 or 1 if the expression is just that number."""
    if isinstance(expr, Constant) and (expr.value == 0 or (expr.value == 1 and not expr.unit.name)):
        return int(expr.value)
    return None


def simplified(expr: Expr, trivial: Mapping[str, int]) -> Expr:
    """`expr` with the symbols in `trivial` put in, and all that they cancel taken out."""
    match expr:
        case Symbol(name) if name in trivial:
            return _ONE if trivial[name] else _ZERO
        case Wrapper(inner):
            return replace(expr, inner=simplified(inner, trivial))
        case Piecewise():
            return _open_branches(expr, trivial)
        case Apply(name, operands):
            reduced = tuple(simplified(operand, trivial) for operand in operands)
            if all(new is old for new, old in zip(reduced, operands, strict=True)):
                return expr
            return _folded(name, reduced)
    return expr


def _open_branches(expr: Piecewise, trivial: Mapping[str, int]) -> Expr:
    branches, otherwise = [], expr.otherwise
    for value, when in expr.branches:
        condition = simplified(when, trivial)
        if trivial_value(condition) == 1:
            otherwise = value
            break
        if trivial_value(condition) is None:
            branches.append((simplified(value, trivial), condition))
    otherwise = simplified(otherwise, trivial)
    if all(_same(value, otherwise) for value, _ in branches):
        return otherwise
    return Piecewise(tuple(branches), otherwise)


def _same(first: Expr, second: Expr) -> bool:
    if isinstance(first, Symbol) and isinstance(second, Symbol):
        return first.name == second.name
    return trivial_value(first) is not None and trivial_value(first) == trivial_value(second)


def _folded(name: str, operands: tuple[Expr, ...]) -> Expr:
    first, last = operands[0], operands[-1]
    left, right = trivial_value(first), trivial_value(last)
    if name in COMPARISONS and isinstance(first, Constant) and isinstance(last, Constant):
        return _ONE if value_of(Apply(name, operands)) else _ZERO
    if left == 0 and name in (*_ZERO_AT_ZERO, "*", "/", "^", "and"):
        return _ZERO
    if right == 0 and name in ("*", "and"):
        return _ZERO
    if name == "or" and 1 in (left, right):
        return _ONE
    if (name, right) in (("+", 0), ("-", 0), ("*", 1), ("/", 1), ("or", 0), ("and", 1)):
        return first
    if (name, left) in (("+", 0), ("*", 1), ("or", 0), ("and", 1)):
        return last
    if name == "-" and left is not None and left == right:
        return _ZERO
    if (name, left) == ("-", 0):
        return Apply("neg", (last,))
    if name in ("min", "max", "hypot") and all(trivial_value(one) == 0 for one in operands):
        return _ZERO
    if (name, left) == ("/", 1) and _is(last, "/"):
        return Apply("/", last.children[::-1])
    if name == "+" and _is(last, "neg"):
        return Apply("-", (first, last.children[0]))
    return _without_needless_signs(name, operands)


def _without_needless_signs(name: str, operands: tuple[Expr, ...]) -> Expr:
    first, last = operands[0], operands[-1]
    if name == "sqrt" and _is(first, "^") and _is_two(first.children[1]):
        return _without_needless_signs("abs", first.children[:1])
    if name == "abs" and (_is(first, "abs") or _is(first, "neg")):
        return Apply("abs", first.children)
    if name == "^" and _is_two(last) and (_is(first, "neg") or _is(first, "abs")):
        return Apply("^", (first.children[0], last))
    return Apply(name, operands)


def without_abs(expr: Expr, positive: frozenset[str]) -> Expr:
    """`expr` without an outer abs() that does nothing, given the symbols that are `positive`."""

    def never_negative(part: Expr) -> bool:
        if isinstance(part, Apply):
            return (
                part.name in ("+", "*", "/") and all(map(never_negative, part.operands))
            ) or part.name == "abs"
        return (
            part.name in positive
            if isinstance(part, Symbol)
            else isinstance(part, Constant) and part.value >= 0
        )

    return expr.children[0] if _is(expr, "abs") and never_negative(expr.children[0]) else expr


def _is(expr: Expr, name: str) -> bool:
    return isinstance(expr, Apply) and expr.name == name


def _is_two(expr: Expr) -> bool:
    return isinstance(expr, Constant) and expr.value == 2
