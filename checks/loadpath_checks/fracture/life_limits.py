"""What a mean rate of growth and one threshold leave out."""

from collections.abc import Sequence

from loadpath.authoring import (
    Cycles,
    Expr,
    Factor,
    Part,
    Premise,
    Ratio,
    Size,
    Strength,
    Symbol,
    formula,
    kinds,
    maximum,
    minimum,
    pi,
    piecewise,
    sqrt,
    total,
)
from loadpath_checks.books import DEFINITION, OWN_RULE
from loadpath_checks.fracture.assessment import Intensity
from loadpath_checks.fracture.loading import path_to
from loadpath_checks.units import MPa, MPa_root_m

ANY_ORDER = Premise(
    "blocks",
    "It would last in whatever order its blocks came.",
    "its life is only {repeats} repeats of the blocks, so the worst of them may end it sooner "
    "than their mean rate does.",
    "Check the worst block alone, or give the blocks of a shorter period.",
)
ONE_MEAN = Premise(
    "blocks",
    "The swing between its blocks would do it no harm.",
    "each repeat swings over {overall_range} between its blocks, and that cycle is not counted.",
    "Add it as a block of one cycle.",
)
LONG_CRACK = Premise(
    "threshold",
    "It is long enough for its threshold.",
    "a crack of {a} is short, and grows below the threshold of a long one.",
    "Give a threshold of 0, or one for short cracks and waive threshold.",
)
OPEN_CRACK = Premise(
    "threshold",
    "Its threshold holds at its stress ratio.",
    "its stress ratio is above 0.5, where a threshold falls to about 2 MPa·√m.",
    "Give that threshold, or Walker's gamma.",
)


@ANY_ORDER.effect
def a_repeat_less(result: Cycles, repeats: Ratio) -> Expr:
    return piecewise((result * (1 - 1 / repeats), repeats > 1), otherwise=0)


@ANY_ORDER.effect
def for_a_repeat_more(result: Factor, cycles: Cycles, period: Cycles, growth_m: Factor) -> Expr:
    return result * (cycles / (cycles + period)) ** (1 / growth_m)


@ONE_MEAN.effect
def sooner(result: Cycles, counted_share: Ratio) -> Expr:
    return piecewise((result * counted_share, counted_share > 0), otherwise=0)


@ONE_MEAN.effect
def for_less_load(result: Factor, counted_share: Ratio, growth_m: Factor) -> Expr:
    return piecewise((result * counted_share ** (1 / growth_m), counted_share > 0), otherwise=0)


@ONE_MEAN.effect
def against_the_swing(result: Intensity, widest_share: Ratio) -> Expr:
    return result * widest_share


@LONG_CRACK.effect
def el_haddad(result: Intensity, a: Size, Sy: Strength) -> Expr:
    return result * sqrt(a / (a + (result / Sy) ** 2 / pi))


@OPEN_CRACK.effect
def with_no_closure(result: Intensity) -> Expr:
    return minimum(result, 2 * MPa_root_m)


def _end(level: Part, end: str) -> Expr:
    return Symbol(path_to(level, f"stress_{end}")) + Symbol(path_to(level, f"bending_stress_{end}"))


def _mind_the_blocks(part: Part, levels: Sequence[Part]) -> None:
    counts = [Symbol(path_to(one, "count")) for one in levels]
    part.add(formula("period", total(counts), kinds.CYCLES, "Σn", "Cycles in a repeat", DEFINITION))
    part.neglects(a_repeat_less, "life")
    if part.has("cycles"):
        part.neglects(for_a_repeat_more, "n_growth")
    ranges = [abs(_end(one, "max") - _end(one, "min")) for one in levels]
    whole = maximum(*(_end(one, "max") for one in levels)) - minimum(
        *(_end(one, "min") for one in levels)
    )
    if not part.is_true(whole > maximum(*ranges) * (1 + 1e-9)):
        return
    overall = Symbol("overall_range")
    counted = total(
        n * (one / overall) ** Symbol("growth_m") for n, one in zip(counts, ranges, strict=True)
    )
    part.add(
        formula("overall_range", whole, kinds.STRESS, "Δσ_o", "Range over all blocks", DEFINITION),
        formula(
            "widest_share",
            maximum(*ranges) / overall,
            kinds.RATIO,
            "r_w",
            "Widest block's share of it",
            DEFINITION,
        ),
        formula(
            "counted_share",
            counted / (counted + 1),
            kinds.RATIO,
            "r_c",
            "Share of the growth that is counted",
            OWN_RULE,
        ),
    )
    part.neglects(sooner, "grown_cycles")
    part.neglects(for_less_load, "n_growth")
    part.neglects(against_the_swing, "threshold")


def check_life(part: Part, levels: Sequence[Part]) -> None:
    part.topic("Life")
    if len(levels) > 1:
        _mind_the_blocks(part, levels)
    if part.is_true(Symbol("threshold") > 0 * MPa_root_m):
        part.neglects(el_haddad, "threshold")
        is_high = (_end(one, "min") > maximum(_end(one, "max") / 2, 0 * MPa) for one in levels)
        if part.is_one("gamma") and any(map(part.is_true, is_high)):
            part.neglects(with_no_closure, "threshold")
