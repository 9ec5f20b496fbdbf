"""An effect on a member's whole solution, which so reaches every result that is read from it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from loadpath.authoring import Effect, Expr, Part, Premise, Solver
from loadpath_checks.members.straight import Problem, Solution


@dataclass(eq=False)
class Amendment:
    """Something that a problem leaves out, like its weight."""

    put_in: Callable[[Problem], Problem]


def amended(result: Solution, more: Amendment) -> Solution:
    if more not in result.remembered:
        result.remembered[more] = Solution(more.put_in(result.problem), like=result)
    found: Solution = result.remembered[more]
    return found


@cache
def _effects(premise: Premise) -> tuple[Effect, Effect]:
    def unchanged(result: Expr) -> Expr:
        return result

    method: Any = Solver(_if_solved, ("result", "more"), "", opaque=True, together=True)
    return Effect(premise, "result", method), premise.effect(unchanged)


def _if_solved(result: Any, more: Any) -> Any:
    """A design that could not be worked out has NaN in place of either."""
    solved = isinstance(result, Solution) and isinstance(more, Amendment)
    return amended(result, more) if solved else np.float64("nan")


def neglect_in_solution(part: Part, premise: Premise, amendment: str, *unmoved: str) -> None:
    """`unmoved` are results that have the effect in already, or that it cannot change."""
    amending, leaving = _effects(premise)
    part.neglects(amending, "solution", more=amendment)
    part.neglects(leaving, *unmoved)
