"""The units that a design file may use, and how compound ones are spelt."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache

from loadpath.problems import InputError
from loadpath.quantities import dimensions as dim
from loadpath.quantities.dimensions import Dimension

GRAVITY = 9.80665
_INCH = 0.0254
_POUND = 0.45359237
_LBF = _POUND * GRAVITY
_PSI = _LBF / _INCH**2
_TURN = 2 * math.pi


@dataclass(frozen=True, slots=True)
class Unit:
    """A reading `x` in this unit is `x * scale` in SI, plus `zero` if it is a temperature."""

    name: str
    scale: float
    dimension: Dimension = dim.NONE
    radians: float = 0  # Angles and cycles have no dimension, but a 2π lies between them.
    cycles: float = 0
    zero: float = 0
    us: bool = False
    loose_pound: bool = False  # `lb`: a force, unless a mass is wanted.


def _family(dimension: Dimension, scales: dict[str, float], **traits: float) -> dict[str, Unit]:
    return {
        spelling: replace(Unit(spellings.split()[0], scale, dimension), **traits)  # type: ignore[arg-type]
        for spellings, scale in scales.items()
        for spelling in spellings.split()
    }


UNITS: dict[str, Unit] = {
    **_family(
        dim.LENGTH,
        {
            "m metre metres meter meters": 1,
            "mm millimetre millimetres millimeter millimeters": 1e-3,
            "cm": 1e-2,
            "dm": 0.1,
            "km": 1e3,
            "μm um micron microns": 1e-6,
        },
    ),
    **_family(
        dim.LENGTH,
        {
            'in inch inches "': _INCH,
            "ft foot feet '": 12 * _INCH,
            "yd yard yards": 36 * _INCH,
            "mil mils thou": _INCH / 1000,
        },
        us=True,
    ),
    **_family(dim.MASS, {"kg": 1, "g gram grams": 1e-3, "t tonne tonnes": 1e3}),
    **_family(
        dim.MASS, {"lbm": _POUND, "ozm": _POUND / 16, "slug slugs": _LBF / (12 * _INCH)}, us=True
    ),
    **_family(
        dim.TIME,
        {
            "s sec second seconds": 1,
            "ms": 1e-3,
            "min minute minutes": 60,
            "h hr hrs hour hours": 3600,
            "day days": 86400,
            "week weeks": 604800,
            "year years yr": 31557600,
        },
    ),
    **_family(
        dim.FORCE,
        {"N newton newtons": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "mN": 1e-3, "kgf kp": GRAVITY},
    ),
    **_family(dim.FORCE, {"tf": 1e3 * GRAVITY}),
    **_family(
        dim.FORCE, {"lbf": _LBF, "kip kips klbf kipf": 1e3 * _LBF, "ozf": _LBF / 16}, us=True
    ),
    **_family(dim.FORCE, {"lb lbs pound pounds": _LBF}, us=True, loose_pound=True),
    **_family(
        dim.STRESS,
        {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5, "mbar": 100, "atm": 101325},
    ),
    **_family(
        dim.STRESS, {"psi psig": _PSI, "ksi kpsi": 1e3 * _PSI, "Mpsi Msi": 1e6 * _PSI}, us=True
    ),
    **_family(dim.STRESS, {"psf": _PSI / 144, "ksf": 1e3 * _PSI / 144}, us=True),
    **_family(
        dim.FORCE / dim.LENGTH,
        {"pli": _LBF / _INCH, "plf": _LBF / (12 * _INCH), "klf": 1e3 * _LBF / (12 * _INCH)},
        us=True,
    ),
    **_family(dim.ENERGY, {"J joule joules": 1, "kJ": 1e3, "mJ": 1e-3, "MJ": 1e6}),
    **_family(dim.POWER, {"W watt watts": 1, "kW": 1e3, "MW": 1e6, "mW": 1e-3, "PS": 735.49875}),
    **_family(dim.POWER, {"hp": 550 * 12 * _INCH * _LBF}, us=True),
    **_family(dim.LENGTH**2 / dim.TIME, {"cSt": 1e-6}),
    **_family(dim.TEMPERATURE, {"K kelvin": 1}),
    **_family(dim.TEMPERATURE, {"°C degC C celsius": 1}, zero=273.15),
    **_family(dim.TEMPERATURE, {"°F degF F fahrenheit": 5 / 9}, zero=459.67 * 5 / 9),
    **_family(
        dim.NONE,
        {
            "rad radian radians": 1,
            "mrad": 1e-3,
            "deg ° degree degrees": _TURN / 360,
            "arcmin": _TURN / 21600,
        },
        radians=1,
    ),
    **_family(dim.NONE, {"cycles cycle rev revs revolutions turn turns": 1}, cycles=1),
    **_family(dim.NONE, {"kcycles kilocycles": 1e3, "Mcycles": 1e6}, cycles=1),
    **_family(dim.RATE, {"rpm": _TURN / 60, "Hz rps": _TURN, "kHz": 1e3 * _TURN}, radians=1),
    **_family(dim.NONE, {"% percent": 0.01, "ppm": 1e-6, "HB HBW BHN": 1}),
    **_family(dim.NONE, {"microstrain με μstrain ustrain": 1e-6}),
}

_QUESTIONED = {
    "mPa": "mPa is a millipascal, a billionth of an MPa. Write MPa if that is what you mean.",
    "mn": "mn could be mN or MN. Write the one you mean.",
    "mw": "mw could be mW or MW. Write the one you mean.",
    "mj": "mj could be mJ or MJ. Write the one you mean.",
    **dict.fromkeys(
        ("ton", "tons"),
        "a ton could be 2000 lbf, 2240 lbf or 1000 kg. Write kip, tf (a force) or tonne (a mass).",
    ),
}
# One letter in the wrong case is more often a forgotten `*` than a unit: `2 S`, `5 k`.
_IN_ANY_CASE = {name.casefold(): unit for name, unit in UNITS.items() if len(name) > 1} | {
    "n": UNITS["N"],
    "w": UNITS["W"],
    "m": UNITS["m"],
}
_RUN_TOGETHER = {
    (first + second).casefold(): (first, second)
    for force, lengths in {
        "N": "m mm cm",
        "kN": "m mm cm",
        "daN": "m",
        "kgf": "m cm",
        "lbf": "in ft",
        "lb": "in ft",
        "lbs": "in ft",
        "kip": "in ft",
        "kipf": "in ft",
    }.items()
    for length in lengths.split()
    for first, second in [(force, length), *[(length, force)] * UNITS[force].us]
} | {"mnm": ("MN", "m")}

_WORD = r"""(?:°?[^\W\d_]+|[°%"'])"""
_FACTOR = re.compile(rf"({_WORD})(?:(?:\^|\*\*)\(?(-?\d(?:\.\d+)?)\)?|(-?[1-6])(?![\d.]))?")
_SPELT_DEGREES = re.compile(r"(°|\bdeg(?:rees?)?)[ _.]?([CF])\b", re.IGNORECASE)
_DOTTED = re.compile(r"\b(in|ft|lbs?)\.(?=$|[-*/ ])")


def named_unit(word: str) -> Unit | None:
    """The unit that one word names, forgiving its case where only one reading makes sense."""
    if word in UNITS:
        return UNITS[word]
    folded = word.casefold()
    if question := _QUESTIONED.get(word) or _QUESTIONED.get(folded):
        raise InputError(question)
    if folded in _IN_ANY_CASE:
        return _IN_ANY_CASE[folded]
    if folded in _RUN_TOGETHER:
        first, second = _RUN_TOGETHER[folded]
        first = "mN" if word.startswith("mN") else first
        return _product([(UNITS[first], 1), (UNITS[second], 1)])
    return None


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit | None:
    """The unit that `text` spells, or None if it spells none. `text` is already normalised."""
    text = _DOTTED.sub(r"\1", _SPELT_DEGREES.sub(lambda found: "°" + found[2].upper(), text))
    above, *below = text.split("/")
    factors = [] if below and above in ("", "1") else _factors(above, 1)
    for group in below:
        bracketed = group.startswith("(") and group.endswith(")")
        divisors = _factors(group[1:-1] if bracketed else group, -1)
        if factors is None or divisors is None:
            return None
        if len(divisors) > 1 and not bracketed:
            raise InputError(f"the unit {text} can be read two ways. Bracket what it divides by.")
        factors += divisors
    return _product(factors) if factors else None


def unit(text: str) -> Unit:
    """A unit that is named in code."""
    found = parse_unit(text) if text else Unit("", 1)
    if found is None:
        raise ValueError(f"{text!r} is no unit")
    return found


def _factors(text: str, sign: int) -> list[tuple[Unit, float]] | None:
    factors: list[tuple[Unit, float]] = []
    position = 0
    while found := _FACTOR.match(text, position):
        factor = named_unit(found[1])
        if factor is None:
            return None
        factors.append((factor, sign * float(found[2] or found[3] or 1)))
        if found.end() == len(text):
            return factors
        if text[found.end()] not in "*.- ":
            return None
        position = found.end() + 1
    return None


def _product(factors: list[tuple[Unit, float]]) -> Unit:
    if len(factors) == 1 and factors[0][1] == 1:
        return factors[0][0]
    scale, dimension, radians, cycles = 1.0, dim.NONE, 0.0, 0.0
    for factor, power in factors:
        scale *= factor.scale**power
        dimension *= factor.dimension**power
        radians += factor.radians * power
        cycles += factor.cycles * power
    if dimension == dim.RATE and cycles == 1:  # rev/min
        scale, radians, cycles = scale * _TURN, radians + 1, 0
    if dimension == dim.FORCE / dim.LENGTH**3 and any(f.loose_pound for f, _ in factors):
        return _product([(UNITS["lbm"] if f.loose_pound else f, p) for f, p in factors])
    us = any(factor.us for factor, _ in factors)
    name = spelt([(factor.name, power) for factor, power in factors])
    return Unit(name, scale, dimension, radians, cycles, us=us)


def spelt(factors: list[tuple[str, float]]) -> str:
    """Units and their powers as text that `parse_unit` reads back."""

    def joined(sign: int) -> list[str]:
        chosen = [(name, power * sign) for name, power in factors if power * sign > 0]
        return [name if power == 1 else f"{name}^{power:.9g}" for name, power in chosen]

    above, below = joined(1), joined(-1)
    if not below:
        return "*".join(above)
    divisor = below[0] if len(below) == 1 else f"({'*'.join(below)})"
    return f"{'*'.join(above) or '1'}/{divisor}"
