"""A detail's damage, its life, and the factor on its ranges."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from loadpath.authoring import (
    Cycles,
    Expr,
    Factor,
    Numbers,
    Part,
    Premise,
    Ratio,
    Solver,
    Step,
    Strength,
    Stress,
    Symbol,
    formula,
    kinds,
    minimum,
    per_sample,
    sqrt,
    step,
    total,
)
from loadpath_checks.books import DEFINITION
from loadpath_checks.fatigue import duty
from loadpath_checks.welds.curves import endurable_range
from loadpath_checks.welds.sources import EN_1993_1_9, IIW
from loadpath_checks.welds.spectra import Spectrum, summed

_MINER = EN_1993_1_9.at("Annex A")
_FACTOR = kinds.FACTOR, "n_f", "Factor of safety on the ranges"
_CURVE = ("design_category", "slope", "knee_cycles", "knee_range", "lower_slope", "harmless_range")
REPEATED = Premise(
    "repetitions",
    "The swings that a repetition adds do no harm.",
    "each repetition adds a swing between its highest and lowest stress, with a damage of {unseen}.",
    "Add that swing as a block, or for a history set `repeat: true`.",
)


@step("B", "Repetitions to the damage limit", _MINER)
def repeats(damage_limit: Ratio, damage_once: Ratio) -> Ratio:
    return damage_limit / damage_once


@step("N", "Cycles to the damage limit", _MINER)
def life(repeats: Ratio, cycles_counted: Cycles) -> Cycles:
    return repeats * cycles_counted


@step("n", "Factor of safety on the range", DEFINITION)
def on_the_range(endurable: Strength, design_range: Stress) -> Factor:
    return endurable / design_range


@step(*_FACTOR[1:], IIW.at("Gough and Pollard's ellipse"), name="n_f")
def gough_pollard(comparison: Factor, n_normal: Factor, n_shear: Factor) -> Factor:
    return sqrt(comparison) / sqrt(1 / n_normal**2 + 1 / n_shear**2)


@REPEATED.effect
def with_the_swing(result: Ratio, unseen: Ratio) -> Expr:
    return result + unseen


@REPEATED.effect
def lowered_by_the_swing(
    result: Factor, unseen: Ratio, repetitions: Ratio, damage_limit: Ratio
) -> Expr:
    """Damage goes at least with the cube of the ranges."""
    return 1 / (1 / result**3 + unseen * repetitions / damage_limit) ** (1 / 3)


def _stacked(values: Sequence[Numbers]) -> Numbers:
    """As rows, with a column for each sample."""
    rows = [np.atleast_2d(one) for one in values]
    return np.concatenate([one + np.zeros(max(row.shape[1] for row in rows)) for one in rows])


def _greatest_factor(
    sizes: Sequence[int], limit: Numbers, times: Numbers, *values: Numbers
) -> Numbers:
    """For each stress, `values` has its curve, and then `sizes` ranges and as many counts."""
    spectra, rest = [], list(values)
    for size in sizes:
        (category, slope, cycles, knee, lower, harmless), rest = rest[:6], rest[6:]
        ranges, counts, rest = (
            _stacked(rest[:size]),
            _stacked(rest[size : 2 * size]),
            rest[2 * size :],
        )
        lower = np.where(np.isinf(lower), 1, lower)  # Nothing lies on a level line.
        upper = counts * (ranges / category) ** slope / 2e6
        spectra.append(
            (
                ranges,
                knee,
                harmless,
                slope,
                upper,
                lower,
                counts * (ranges / knee) ** lower / cycles,
            )
        )

    def damage(factor: Numbers) -> Numbers:
        return sum(
            factor**slope * np.sum(upper * (ranges * factor > knee), axis=0)
            + factor**lower
            * np.sum(below * ((ranges * factor > harmless) & (ranges * factor <= knee)), axis=0)
            for ranges, knee, harmless, slope, upper, lower, below in spectra
        )

    low: Numbers = 1e-9
    high: Numbers = 1e9
    for _ in range(48):
        middle = np.sqrt(low * high)
        holds = times * damage(middle) <= limit
        low, high = np.where(holds, middle, low), np.where(holds, high, middle)
    return per_sample(np.where(high < 1e9, low, np.inf) + 0 * damage(low))


def _by_bisection(name: str, symbol: str, what: str, spectra: Sequence[Spectrum]) -> Step:
    needs = [
        need
        for one in spectra
        for need in (*map(one.curve.own, _CURVE), *one.paths("design_range"), *one.paths("count"))
    ]
    how = "The greatest factor on all ranges at which the damage is within its limit, by bisection."
    function = partial(_greatest_factor, [len(one.levels) for one in spectra])
    method = Solver(function, ("damage_limit", "repetitions", *needs), how, vectorised=True)
    return Step(name, symbol, what, kinds.FACTOR, method, spectra[0].curve.source)


def _add_own_factor(part: Part, spectrum: Spectrum, varies: bool, unlimited: bool) -> None:
    curve = spectrum.curve
    about = (
        f"n_{curve.stress}",
        f"n_{curve.letter}",
        f"Factor of safety on the {curve.stress} stress",
    )
    if varies:
        part.add(_by_bisection(*about, [spectrum]))
        return
    part.add(curve.wired(endurable_range))
    endurable = curve.own("knee_range" if unlimited else "endurable_range")
    part.add(
        on_the_range.wired(
            *about, endurable=endurable, design_range=spectrum.paths("design_range")[0]
        )
    )


def add_factor(
    part: Part, spectra: Sequence[Spectrum], is_en: bool, varies: bool, in_phase: bool
) -> None:
    part.topic("Safety")
    unlimited = is_en and not varies and not part.has("cycles")
    for one in spectra:
        _add_own_factor(part, one, varies, unlimited)
    if len(spectra) == 1 or unlimited:
        each = (Symbol(f"n_{one.curve.stress}") for one in spectra)
        part.add(formula("n_f", minimum(*each), *_FACTOR, DEFINITION))
    elif is_en:
        part.add(_by_bisection("n_f", *_FACTOR[1:], spectra))
    else:
        what = f"Comparison value, for stresses {'in' if in_phase else 'out of'} phase"
        part.default("comparison", 1 if in_phase else 0.5, kinds.FACTOR, "CV", what)
        part.add(gough_pollard)
    if unlimited:
        part.convention("No cycles are given, so n_f is for unlimited life.", when="n_f")


def _add_once(part: Part, spectrum: Spectrum, is_counted: bool) -> None:
    home, about = spectrum.home, (f"D_{spectrum.curve.letter},1", "Damage of one repetition")
    home.topic("Damage")
    if is_counted:
        home.add(duty.damage.wired("once", *about, each="counted.share"))
        home.add(duty.cycles_counted.wired(count="counted.count"))
    else:
        home.add(formula("once", summed(spectrum, "share"), kinds.RATIO, *about, _MINER))
    if spectrum.unseen:
        unseen = {"unseen": spectrum.unseen}
        part.neglects(with_the_swing, f"{spectrum.curve.stress}.once", **unseen)
        if part.has("repetitions"):
            part.neglects(lowered_by_the_swing, f"n_{spectrum.curve.stress}", "n_f", **unseen)


def add_damage(part: Part, spectra: Sequence[Spectrum], form: str) -> None:
    """`form` is `constant`, `blocks` or `history`."""
    names = [one.curve.stress for one in spectra]
    for one in spectra:
        _add_once(part, one, form == "history")
    part.topic("Damage")
    for name, letter in (("normal", "σ"), ("shear", "τ")):
        about = duty.DAMAGE, f"D_{letter}", f"Damage by {name} stress"
        if name in names:
            whole = Symbol("repetitions") * Symbol(f"{name}.once")
            part.add(formula(f"damage_{name}", whole, *about, _MINER))
        else:
            part.trivial(f"damage_{name}", 0, *about)
    source = _MINER if len(names) == 1 else EN_1993_1_9.at("both stresses together", "unconfirmed")
    both = Symbol("damage_normal") + Symbol("damage_shear")
    part.add(formula("damage", both, duty.DAMAGE, "D", "Damage over the whole service", source))
    if form == "constant":
        rate = total(1 / Symbol(f"{name}.endurance") for name in names)
        lasts = 1 / rate if len(names) > 1 else Symbol(f"{names[0]}.endurance")
        part.add(formula("life", lasts, kinds.CYCLES, life.symbol, life.description, source))
        return
    once = total(Symbol(f"{name}.once") for name in names)
    part.add(formula("damage_once", once, duty.DAMAGE, "D_1", "Damage of one repetition", source))
    if form == "history":
        part.alias("cycles_counted", f"{names[0]}.cycles_counted")
    part.add(replace(repeats, source=spectra[0].curve.source), life)
