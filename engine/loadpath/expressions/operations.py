"""Every operator and function: how it computes, and what it does to dimensions."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from statistics import NormalDist
from typing import Any, Literal

import numpy as np

Rule = Literal[
    "alike",  # Operands share a dimension, which the result has too.
    "compare",  # Operands share a dimension; the result has none.
    "bearing",  # Operands share a dimension; the result is an angle.
    "product",
    "quotient",
    "power",
    "plain",  # Neither the operands nor the result have a dimension.
    "of_angle",
    "to_angle",
]

# Changing units moves the last bits of a number, which must not flip a comparison at its limit.
ROUND_OFF = 1e-12
EQUALITY = 1e-6


@dataclass(frozen=True)
class Operation:
    run: Callable[..., Any]
    rule: Rule
    arity: int = 1  # 0: two or more.
    root: int = 0


def _at_least(left: Any, right: Any) -> Any:
    if not right.ndim:
        return left >= right * (1 - ROUND_OFF if right > 0 else 1 + ROUND_OFF)
    if not left.ndim:
        return right <= left / (1 - ROUND_OFF if left > 0 else 1 + ROUND_OFF)
    return (left >= right * (1 - ROUND_OFF)) | (left >= right * (1 + ROUND_OFF))


def _above(left: Any, right: Any) -> Any:
    if not right.ndim:
        return left > right * (1 + ROUND_OFF if right > 0 else 1 - ROUND_OFF)
    return (left > right * (1 - ROUND_OFF)) & (left > right * (1 + ROUND_OFF))


def _equal(left: Any, right: Any) -> Any:
    low, high = right * (1 - EQUALITY), right * (1 + EQUALITY)
    return ((left >= low) & (left <= high)) | ((left >= high) & (left <= low))


def _with_true_zeros(wave: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """The sine of 180° is 0, though the nearest float to π has a sine of 1e-16."""

    def run(angle: Any) -> Any:
        value = wave(angle)
        return value * (abs(value) > 2e-16 * abs(angle)) + 0.0

    return run


def _divide(above: Any, below: Any) -> Any:
    # Adding zero turns -0.0 into 0.0, so an unloaded part is safe by +inf and never by -inf.
    below = below + 0.0
    reusable = below.ndim and (not above.ndim or above.shape == below.shape)
    return np.divide(above, below, out=below) if reusable else above / below


def _normal_quantile(probability: Any) -> Any:
    if np.ndim(probability) == 0 and 0 < probability < 1:  # Spares a check the import of SciPy.
        return np.float64(NormalDist().inv_cdf(probability))
    from scipy.special import ndtri

    return ndtri(probability)


def _special(name: str) -> Callable[[Any], Any]:
    def run(argument: Any) -> Any:
        import scipy.special

        return getattr(scipy.special, name)(argument)

    return run


def _folded(pairwise: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    return lambda *operands: reduce(pairwise, operands)


OPERATIONS: dict[str, Operation] = {
    "+": Operation(operator.add, "alike", 2),
    "-": Operation(operator.sub, "alike", 2),
    "*": Operation(operator.mul, "product", 2),
    "/": Operation(_divide, "quotient", 2),
    "^": Operation(operator.pow, "power", 2),
    "neg": Operation(operator.neg, "alike"),
    ">=": Operation(_at_least, "compare", 2),
    "<=": Operation(lambda left, right: _at_least(right, left), "compare", 2),
    ">": Operation(_above, "compare", 2),
    "<": Operation(lambda left, right: _above(right, left), "compare", 2),
    "==": Operation(_equal, "compare", 2),
    "!=": Operation(lambda left, right: ~_equal(left, right), "compare", 2),
    "not": Operation(np.logical_not, "plain"),
    "and": Operation(operator.and_, "plain", 2),
    "or": Operation(operator.or_, "plain", 2),
    "abs": Operation(operator.abs, "alike"),
    "min": Operation(_folded(np.minimum), "alike", 0),
    "max": Operation(_folded(np.maximum), "alike", 0),
    "hypot": Operation(_folded(np.hypot), "alike", 0),
    "sqrt": Operation(np.sqrt, "power", root=2),
    "cbrt": Operation(np.cbrt, "power", root=3),
    "exp": Operation(np.exp, "plain"),
    "ln": Operation(np.log, "plain"),
    "log10": Operation(np.log10, "plain"),
    "log2": Operation(np.log2, "plain"),
    "sinh": Operation(np.sinh, "plain"),
    "cosh": Operation(np.cosh, "plain"),
    "tanh": Operation(np.tanh, "plain"),
    "floor": Operation(lambda x: np.floor(x + abs(x) * ROUND_OFF), "plain"),
    "ceil": Operation(lambda x: np.ceil(x - abs(x) * ROUND_OFF), "plain"),
    "round": Operation(lambda x: np.sign(x) * np.floor(abs(x) + 0.5), "plain"),
    "sign": Operation(np.sign, "compare"),
    "sin": Operation(_with_true_zeros(np.sin), "of_angle"),
    "cos": Operation(_with_true_zeros(np.cos), "of_angle"),
    "tan": Operation(np.tan, "of_angle"),
    "asin": Operation(np.arcsin, "to_angle"),
    "acos": Operation(np.arccos, "to_angle"),
    "atan": Operation(np.arctan, "to_angle"),
    "atan2": Operation(np.arctan2, "bearing", 2),
    "gamma": Operation(_special("gamma"), "plain"),
    "normal_cdf": Operation(_special("ndtr"), "plain"),
    "normal_quantile": Operation(_normal_quantile, "plain"),
}
COMPARISONS = (">=", "<=", "==", ">", "<")
RELATIONS = (*COMPARISONS, "!=")
CONNECTIVES = ("and", "or", "not")
LOOK_UPS = ("interpolate", "interpolate_log", "interpolate_loglog", "lookup", "next_up")
FUNCTIONS = {
    name: name for name in OPERATIONS if name.isidentifier() and name not in ("neg", *CONNECTIVES)
} | {"log": "ln", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}
