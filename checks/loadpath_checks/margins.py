"""The least of several factors of safety, and each as a way to fail."""

from collections.abc import Mapping, Sequence
from functools import cache

from loadpath.authoring import (
    Kind,
    Part,
    Premise,
    Step,
    Symbol,
    choice,
    formula,
    kinds,
    minimum,
    piecewise,
    word,
)
from loadpath_checks.books import DEFINITION

SHARE = Kind("a percentage", "", "%", least=0, most=1, percent=True)
_ABOUT = {
    "n_static": ("n", "Least static factor of safety"),
    "n_y": ("n_y", "Least factor of safety against yield"),
    "n_f": ("n_f", "Factor of safety in fatigue"),
}


def least(name: str, factors: Sequence[str]) -> Step:
    return formula(name, minimum(*map(Symbol, factors)), kinds.FACTOR, *_ABOUT[name], DEFINITION)


def critical_mode(modes: Sequence[str]) -> Step:
    """The first mode whose factor, `n_` and its name, is `n_static`."""
    kind = choice(*modes)
    branches = [(word(kind, one), Symbol(f"n_{one}") <= Symbol("n_static")) for one in modes[:-1]]
    which = piecewise(*branches, otherwise=word(kind, modes[-1]))
    return formula("critical_mode", which, kind, "", "Mode that governs", DEFINITION)


@cache
def _mode(factor: str, harm: str) -> Premise:
    return Premise(
        factor,
        f"{factor} is at least 1.",
        f"{factor} is {{factor}}, so {harm}, and no requirement covers that.",
        f"Mend the design, require {factor}, or waive it with a reason.",
    )


def add_ways_to_fail(
    part: Part, harms: Mapping[str, str], *covered_by: str, least: float = 1
) -> None:
    """Each factor, with what happens below 1. A requirement on `covered_by` covers them all."""
    for factor, harm in harms.items():
        part.can_fail(_mode(factor, harm), factor, least, at_least=covered_by)
