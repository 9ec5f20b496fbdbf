"""A load that is steady or cyclic, and its mean and amplitude."""

from functools import cache
from typing import Any

from loadpath.authoring import (
    Expr,
    InputError,
    Kind,
    Model,
    Nested,
    Part,
    Step,
    Symbol,
    Value,
    entry,
    formula,
    quantity,
    rule,
)
from loadpath_checks.books import SHIGLEY

PHASES = ("mean", "amplitude")
# The internal loads of a member that each of its resultants is the size of.
_SIZE_OF = {
    "N": ("axial",),
    "V": ("shear_y", "shear_z"),
    "M": ("bending_y", "bending_z"),
    "T": ("torque",),
}
_FLUCTUATING = SHIGLEY.at("Fluctuating stresses")


class Load(Model):
    """A value (steady), `{min, max}` or `{amplitude, mean}`. `load_of` gives it a kind."""

    shorthand = "value"

    value: Value | None = None
    min: Value | None = None
    max: Value | None = None
    mean: Value | None = None
    amplitude: Value | None = None

    def check(self) -> None:
        keys = {key for key in ("value", "min", "max", "mean", "amplitude") if self.has(key)}
        if keys not in ({"value"}, {"min", "max"}, {"mean"}, {"amplitude"}, {"mean", "amplitude"}):
            raise InputError("a load is one value, {min, max} or {amplitude, mean}. Use one form.")

    @property
    def cyclic(self) -> bool:
        return self.amplitude is not None or self.max is not None


@cache
def load_of(of: Kind) -> type[Load]:
    class KindOfLoad(Load):
        value: Value | None = quantity(of, "", "A steady value")
        min: Value | None = quantity(of, "", "The least value in a cycle")
        max: Value | None = quantity(of, "", "The greatest value in a cycle")
        mean: Value | None = quantity(of, "", "The mean, by default zero")
        amplitude: Value | None = quantity(of.within(least=0), "", "Half of the range")

    return KindOfLoad


def load(kind: Kind, description: str, default: Any = None) -> Any:
    return entry(description, Nested(load_of(kind), f"{kind.noun}, steady or cyclic"), default)


@rule("error", "min, {low}, is above max, {high}. Swap them.")
def ordered(low: Expr, high: Expr) -> Expr:
    return low <= high


def subscripted(symbol: str, subscript: str) -> str:
    return f"{symbol},{subscript}" if "_" in symbol else f"{symbol}_{subscript}"


@cache
def _from_extremes(name: str, kind: Kind, symbol: str, description: str) -> tuple[Step, Step]:
    low, high = Symbol(f"{name}_min"), Symbol(f"{name}_max")
    return (
        formula(
            f"{name}_mean",
            (high + low) / 2,
            kind,
            subscripted(symbol, "m"),
            f"{description}, mean",
            _FLUCTUATING,
        ),
        formula(
            f"{name}_amplitude",
            (high - low) / 2,
            kind.within(least=0),
            subscripted(symbol, "a"),
            f"{description}, amplitude",
            _FLUCTUATING,
        ),
    )


def add_load(
    part: Part,
    name: str,
    given: Load | None,
    kind: Kind,
    symbol: str,
    description: str,
    key: str = "",
) -> None:
    """Define `name_mean` and `name_amplitude`, whichever way the load is written."""
    key = key or f"loads.{name}"

    def add(value: Value | None, suffix: str, subscript: str, of: Kind = kind) -> None:
        what = subscripted(symbol, subscript), f"{description}, {suffix}"
        if value is None:
            part.trivial(f"{name}_{suffix}", 0, of, *what)
        else:
            part.input(f"{name}_{suffix}", value, of, *what, key=key)

    if given and given.min and given.max:
        add(given.min, "min", "min")
        add(given.max, "max", "max")
        part.check(ordered, f"{name}_min", low=f"{name}_min", high=f"{name}_max")
        part.add(*_from_extremes(name, kind, symbol, description))
        return
    if given and given.value:
        part.input(name, given.value, kind, symbol, description, key=key)
        part.alias(f"{name}_mean", name)
        if given.value.number is None:
            _question_steadiness(part, name, given.value)
    else:
        add(given.mean if given else None, "mean", "m")
    add(given.amplitude if given else None, "amplitude", "a", _magnitude(kind))


def _question_steadiness(part: Part, name: str, value: Value) -> None:
    for source, result in part.sources(name):
        amplitudes = [f"{load}_amplitude" for load in _SIZE_OF.get(result, ())]
        swings: list[Expr] = [*map(Symbol, filter(source.defines, amplitudes))]
        if source.defines(f"{result}_other_end"):
            swings = [Symbol(result) - Symbol(f"{result}_other_end")]
        if any(source.is_true(abs(one) > 0) for one in swings):
            message = (
                f"{source.full_name(result)} is the peak of a cycle, but acts here as a steady "
                "load, so fatigue is not seen. Write it as {min, max}, or waive steady."
            )
            part.caution("warning", message, name, place=value.place, waived_as="steady")


def add_peak(
    part: Part, name: str, given: Load | None, kind: Kind, symbol: str, description: str
) -> None:
    """The load, and `name_peak`: its greatest size in a cycle."""
    add_load(part, name, given, kind, symbol, description)
    mean, amplitude = (Symbol(f"{name}_{phase}") for phase in PHASES)
    peak = (mean if part.is_true(mean >= 0) else -mean) + amplitude
    part.add(
        formula(
            f"{name}_peak",
            peak,
            kind,
            subscripted(symbol, "peak"),
            f"{description}, greatest size",
            _FLUCTUATING,
            quiet=True,
        )
    )


def add_extremes(
    part: Part,
    name: str,
    given: Load | None,
    kind: Kind,
    symbol: str,
    description: str,
    key: str = "",
) -> None:
    """The load, and `name_min` and `name_max`."""
    add_load(part, name, given, kind, symbol, description, key)
    if given and given.max:
        return
    mean, swing = (Symbol(f"{name}_{phase}") for phase in PHASES)
    for end, value, what in (("max", mean + swing, "greatest"), ("min", mean - swing, "least")):
        about = subscripted(symbol, end), f"{description}, {what}"
        part.add(formula(f"{name}_{end}", value, kind, *about, _FLUCTUATING, quiet=True))


@cache
def _magnitude(kind: Kind) -> Kind:
    return kind.within(least=0)


def acting(part: Part, names: tuple[str, ...]) -> frozenset[str]:
    """The means and amplitudes that are not zero. The others drop out of all later formulas."""
    results = (f"{name}_{phase}" for name in names for phase in PHASES)
    return frozenset(result for result in results if not part.is_zero(result))


def alternates(loads: frozenset[str]) -> bool:
    return any(name.endswith("_amplitude") for name in loads)
