"""A crack's growth to failure: its life, the factor on its loads, and when to inspect it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from loadpath.authoring import (
    Cycles,
    Expr,
    Factor,
    Numbers,
    Part,
    Ratio,
    Size,
    Solver,
    Step,
    Symbol,
    formula,
    infinity,
    kinds,
    maximum,
    minimum,
    piecewise,
    rule,
    step,
    total,
)
from loadpath_checks.books import DEFINITION
from loadpath_checks.fracture.assessment import (
    LARGEST,
    Intensity,
    as_typed,
    intensity_steps,
    known_names,
    n_static,
)
from loadpath_checks.fracture.law import LAW, steps_at
from loadpath_checks.fracture.loading import path_to
from loadpath_checks.fracture.shape import Shape, worked
from loadpath_checks.fracture.sources import DOWLING

_GROWTH = DOWLING.at("Life estimates for crack growth")
_OF_A_LEVEL = ("count", "stress_max", "stress_min", "bending_stress_max", "bending_stress_min")
_POINTS, _STRIDE = 3000, 0.15


@dataclass
class Path:
    """The crack at many sizes, from the typed one to the end of the fits.

    It takes the same path under any factor on the loads, only faster.
    """

    a: Any
    cycles: Any
    margin: Any  # The least n_static so far.

    @property
    def final_a(self) -> float:
        return float(np.interp(-1, -self.margin, self.a))

    def cycles_to(self, a: float) -> float:
        return float(np.interp(a, self.a, self.cycles)) if a > self.a[0] else 0.0

    def factor_for(self, cycles: float, exponent: float) -> float:
        """More load hastens the growth, and ends it sooner. This is where the two meet."""
        by_growth = (self.cycles / cycles) ** (1 / exponent)
        if not np.isfinite(by_growth[-1]) or by_growth[-1] <= self.margin[-1]:
            return float(by_growth[-1])
        return float(np.interp(0, by_growth - self.margin, self.margin))


class _Grower:
    def __init__(self, shape: Shape, compression: str, values: Sequence[float]) -> None:
        names = (*known_names(shape), "Sy", *LAW)
        self.shape, self.known = shape, dict(zip(names, values, strict=False)) | {"Yb": 0}
        levels = np.reshape(values[len(names) : -1], (-1, len(_OF_A_LEVEL))).T
        self.levels = dict(zip(_OF_A_LEVEL, levels[:, :, None], strict=True))
        self.steps = [steps_at(point, compression) for point in shape.points]

    def at(self, **sizes: Numbers) -> dict[str, Any]:
        return self.shape.evaluate(self.known | sizes)

    def rates(self, there: dict[str, Any]) -> list[Any]:
        """The mean over the blocks, at each point of the front."""
        weights = self.levels["count"] / self.levels["count"].sum()
        return [
            (weights * worked(there | self.levels, some)["rate"]).sum(axis=0) for some in self.steps
        ]

    def _turning(self, logs: Any) -> Any:
        """The shares of ln a and ln c in the growth of their sum."""
        a, c = np.exp(logs)
        paces = np.ravel(self.rates(self.at(a=a, c=c))) / (a, c)
        return paces / paces.sum() if paces.sum() > 0 else np.array([0.5, 0.5])

    def _knots(self) -> Any:
        """Logarithms of the sizes, which reach past the end of the fits."""
        start = np.log([self.known[name] for name in ("a", "c") if name in self.known])
        if len(start) == 1:
            return np.array([start, np.log([min(self.at()["room"] * (1 - 1e-9), LARGEST)])])
        knots = [start]
        while len(knots) < 2 or (
            self.at(a=np.exp(knots[-1][0]), c=np.exp(knots[-1][1]))["extent"] < 1
            and knots[-1][1] < np.log(LARGEST)
        ):
            first = self._turning(knots[-1])
            middle = self._turning(knots[-1] + _STRIDE / 2 * first)
            last = self._turning(knots[-1] + _STRIDE * (2 * middle - first))
            knots.append(
                knots[-1] + _STRIDE * np.nan_to_num((first + 4 * middle + last) / 6, nan=0.5)
            )
        return np.array(knots)

    def path(self) -> Path:
        knots = self._knots()
        along, end = knots.sum(axis=1), knots[-1].sum()
        for _ in range(3):  # Each pass comes closer to where the fits end.
            places = np.linspace(along[0], end, _POINTS)
            sizes = {
                name: np.exp(np.interp(places, along, one))
                for name, one in zip("ac", knots.T, strict=False)
            }
            there = self.at(**sizes)
            beyond = np.broadcast_to(~(there["extent"] <= 1 + 1e-6), places.shape)
            if not beyond.any():
                break
            end = places[beyond.argmax()]
        pace = sum(
            rate / size for rate, size in zip(self.rates(there), sizes.values(), strict=True)
        )
        slowness = 1 / np.asarray(pace)
        steps = np.nan_to_num(np.diff(places) * (slowness[1:] + slowness[:-1]) / 2, posinf=np.inf)
        there = worked(there, [*intensity_steps(self.shape), n_static])
        margin = np.minimum.accumulate(np.nan_to_num(there["n_static"] + 0 * places, posinf=1e12))
        return Path(sizes["a"], np.concatenate([[0], np.cumsum(steps)]), margin)


def _grown(shape: Shape, compression: str, *values: float) -> Path:
    with np.errstate(all="ignore"):
        return _Grower(shape, compression, values).path()


@step("N", "Life", _GROWTH)
def life(
    grown_cycles: Cycles, delta_K_effective: Intensity, threshold: Intensity, a: Size, final_a: Size
) -> Cycles:
    return piecewise(
        (0, final_a <= a),
        (infinity, delta_K_effective <= threshold),
        otherwise=grown_cycles,
    )


@step("n_N", "Life over the life asked for", DEFINITION)
def n_life(life: Cycles, cycles: Cycles) -> Factor:
    return life / cycles


@step("N_i", "Cycles between inspections", DEFINITION)
def inspection_interval(life: Cycles, inspections: Factor) -> Cycles:
    return life / inspections


@step("n_th", "Factor on the loads at which it starts to grow", DEFINITION)
def n_threshold(threshold: Intensity, delta_K_effective: Intensity) -> Ratio:
    return piecewise((threshold / delta_K_effective, delta_K_effective > 0), otherwise=infinity)


@step("n_g", "Factor on the loads at which it lasts the life asked for", _GROWTH, name="n_growth")
def to_a_given_size(grown_cycles: Cycles, cycles: Cycles, growth_m: Factor) -> Factor:
    return (grown_cycles / cycles) ** (1 / growth_m)


@rule("note", "the fits end at {final_size}, before it fails, so the life is a lower bound.")
def fails_within_the_fits(last_margin: Factor) -> Expr:
    return last_margin <= 1


def _reading(
    name: str, symbol: str, what: str, kind: Any, read: Any, needs: Sequence[str], how: str
) -> Step:
    return Step(name, symbol, what, kind, Solver(read, ("path", *needs), how), _GROWTH)


def _add_path(part: Part, shape: Shape, levels: Sequence[Part], compression: str) -> None:
    # The starting rate is worked in the report, and so are its premises.
    needs = (
        *known_names(shape),
        "Sy",
        *LAW,
        *(path_to(one, name) for one in levels for name in _OF_A_LEVEL),
        "starting_rate",
    )
    how = (
        "The rate is integrated over the size, with Y varying"
        + ", and depth and length each by its own K" * (len(shape.points) > 1)
    )
    method = Solver(
        partial(_grown, shape, compression),
        needs,
        f"{how}." + " The blocks count by their mean rate." * (len(levels) > 1),
        opaque=True,
    )
    part.add(
        Step("path", "", "The crack as it grows", kinds.WORKING, method, _GROWTH),
        _reading(
            "failing_a",
            "a_f",
            "Size at which growth ends",
            kinds.SIZE,
            lambda path: path.final_a,
            (),
            "Where n_static falls to 1, or else where the fits end.",
        ),
        _reading(
            "last_margin",
            "n_end",
            "n_static where the fits end",
            kinds.FACTOR,
            lambda path: path.margin[-1],
            (),
            "",
        ),
        as_typed(
            shape,
            "final_size",
            "failing_a",
            f"{'l' if shape.typed_as == 'length' else 'a'}_f",
            "Final",
        ),
    )
    if part.is_given("final_size"):
        half = Symbol("final_size") / 2 if shape.typed_as == "length" else Symbol("final_size")
        part.add(
            formula(
                "final_a",
                half,
                kinds.SIZE,
                "a_f",
                "Size at which growth ends",
                DEFINITION,
                quiet=True,
            )
        )
    else:
        part.alias("final_a", "failing_a")
        part.check(fails_within_the_fits, "final_size", "failing_a")
    part.add(
        _reading(
            "grown_cycles",
            "N_g",
            "Cycles to grow to that size",
            kinds.CYCLES,
            Path.cycles_to,
            ("final_a",),
            "The integral of da over da/dN.",
        )
    )


def add_growth(part: Part, shape: Shape, levels: Sequence[Part], compression: str) -> None:
    part.topic("Life")
    _add_path(part, shape, levels, compression)
    part.add(life, n_life, inspection_interval, n_threshold)
    if levels[0] is not part:
        counts = total(Symbol(path_to(one, "count")) for one in levels)
        part.add(
            formula(
                "repeats",
                Symbol("life") / counts,
                kinds.RATIO,
                "B",
                "Repeats of the blocks",
                DEFINITION,
            )
        )
    how = (
        "The factor n at which the cycles to the size where n_static is n, over n to the power m, "
        "are those asked for."
    )
    found = _reading(
        "n_growth",
        to_a_given_size.symbol,
        to_a_given_size.description,
        kinds.FACTOR,
        Path.factor_for,
        ("cycles", "growth_m"),
        how,
    )
    part.add(to_a_given_size if part.is_given("final_size") else found)
    lasting = maximum(*map(Symbol, ["n_growth"] * part.has("cycles") + ["n_threshold"]))
    about = kinds.FACTOR, "n_f", "Factor of safety in fatigue, on the loads"
    part.add(formula("n_f", minimum(lasting, Symbol("n_static")), *about, DEFINITION))
