"""How a value scatters: a tolerance, or one of four distributions."""

from __future__ import annotations

import re
from typing import Any

from loadpath.expressions.maths import gamma
from loadpath.files.tree import Seq, Text
from loadpath.problems import InputError, listed
from loadpath.quantities.kinds import FACTOR, RATIO
from loadpath.quantities.typed import NO_UNIT, normalise, parse_quantity
from loadpath.schema.fields import entry, quantity
from loadpath.schema.model import Model
from loadpath.schema.values import Value

_EITHER_WAY = re.compile(r"±|\+ ?/ ?-|\+-")
_UP_AND_DOWN = re.compile(r"(.*\S) \+([\d.,]+ ?[^\s/]*) ?/ ?-([\d.,]+ ?[^\s/]*)")


class Moments(Model):
    indivisible = True

    mean: Value = quantity(None, "μ", "The mean", ...)
    sd: Value | None = quantity(None, "σ", "The standard deviation")
    cov: Value | None = quantity(
        RATIO.within(least=0), "C", "Or the standard deviation over the mean"
    )

    def check(self) -> None:
        if (self.sd is None) == (self.cov is None):
            raise InputError("the spread is needed once. Give either sd or cov.", self.place())

    @property
    def spread(self) -> Value:
        if self.cov is None:
            assert self.sd is not None
            return self.sd
        text = f"{self.cov.text} * {self.mean.text}"
        return Value(text, self.cov.place, self.cov.expr * abs(self.mean.expr))


class Uniform(Model):
    min: Value = quantity(None, "", "The least value", ...)
    max: Value = quantity(None, "", "The greatest value", ...)

    @classmethod
    def spelt_out(cls, written: Any) -> dict[str, Any] | None:
        pair = isinstance(written, Seq) and len(written) == 2
        return {"min": written[0], "max": written[1]} if pair else None


class Weibull(Model):
    scale: Value = quantity(None, "θ", "The scale, measured from the location", ...)
    shape: Value = quantity(FACTOR, "b", "The shape", ...)
    location: Value | None = quantity(None, "x_0", "The least possible value; by default zero")


class Distribution(Model):
    indivisible = True

    normal: Moments | None = entry("A normal distribution")
    lognormal: Moments | None = entry("A lognormal one, by the mean and sd of the value itself")
    uniform: Uniform | None = entry("A uniform one")
    weibull: Weibull | None = entry("A Weibull one")

    @property
    def families(self) -> list[str]:
        return [
            name for name in ("normal", "lognormal", "uniform", "weibull") if getattr(self, name)
        ]

    def check(self) -> None:
        if len(self.families) != 1:
            names = listed(["normal", "lognormal", "uniform", "weibull"], "or")
            raise InputError(f"one distribution is needed here. Give {names}.", self.place())

    @property
    def mean(self) -> Value:
        if moments := self.normal or self.lognormal:
            return moments.mean
        if self.uniform:
            low, high = self.uniform.min, self.uniform.max
            return Value(f"{low.text} to {high.text}", low.place, (low.expr + high.expr) / 2)
        assert self.weibull is not None
        scale, location = self.weibull.scale, self.weibull.location
        above = scale.expr * gamma(1 + 1 / self.weibull.shape.expr)
        return Value("", scale.place, location.expr + above if location else above)


def split_tolerance(written: Text) -> dict[str, str] | None:
    """`10 mm ± 0.2 mm` or `10 +0.2/-0.1 mm` as its value, and how far it may be up and down."""
    text = normalise(written)
    if found := _UP_AND_DOWN.fullmatch(text):
        parts = list(found.groups())
    elif len(sides := _EITHER_WAY.split(text)) == 2:
        parts = [sides[0], sides[1], sides[1]]
    else:
        return None
    parts = [part.strip() for part in parts]
    quantities = [parse_quantity(part) for part in parts]
    # A unit that is written once serves all three.
    units = [one.unit.name for one in quantities if one and one.unit.name not in ("", "%")]
    if units and quantities[0] and quantities[0].unit.name != "%":
        parts = [
            f"{part} {units[0]}" if one and one.unit is NO_UNIT else part
            for part, one in zip(parts, quantities, strict=True)
        ]
    return dict(zip(("value", "plus", "minus"), parts, strict=True))
