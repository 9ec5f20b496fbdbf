"""A number and its unit, in the ways that people type them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from loadpath.problems import InputError, quoted
from loadpath.quantities.units import UNITS, Unit, parse_unit

NO_UNIT = Unit("", 1)

_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("\u2212\u2013\u2014\u2010\u2011\u2012", "-"),
        **dict.fromkeys("\u00b7\u22c5\u2219\u2022\u00d7\u2217", "*"),
        **dict.fromkeys("\u201c\u201d\u201e\u2033", '"'),
        **dict.fromkeys("\u2018\u2019\u2032", "'"),
        **dict.fromkeys("\u00ba\u02da", "°"),
        **dict.fromkeys("\u2044\u2215\u00f7", "/"),
        **dict.fromkeys("\u200b\u2060\ufeff\u00ad", ""),
        **{chr(0xFF00 + code): chr(0x20 + code) for code in range(1, 95)},  # Full-width forms.
        **{sign: f" {spelling}" for sign, spelling in _FRACTIONS.items()},
        **{"\u00b5": "μ", "\u2103": "°C", "\u2109": "°F", "\u212a": "K", "≥": ">=", "≤": "<="},
    }
)
_SUPERSCRIPT = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")

_FRACTION = r"(?:(?P<whole>\d+)[ -])?(?P<above>\d+)/(?P<below>\d+)"
_DIGITS = r"\d{1,3}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|\.\d+"
_EXPONENT = r"(?:[eE]| ?[*x] ?10\^)(?P<exponent>[-+]?\d+)"
_NUMBER = re.compile(
    rf"(?P<sign>[-+]?) ?(?:{_FRACTION}|10\^(?P<decades>[-+]?\d+)(?= ?[^\W\d])"
    rf"|(?P<digits>{_DIGITS})(?:{_EXPONENT})?)",
    re.ASCII,
)
_FEET_AND_INCHES = re.compile(r"(-?)(\d+) ?(?:ft\.?|feet|foot|')[ -]?(\d.*)", re.ASCII)
_GROUPED = r"[1-9]\d{{0,2}}(?:{}\d{{3}})+"
_PER_DEGREE = re.compile(r"/(K|(°|deg) ?[CF])")
_ROOT_OF_A_LENGTH = re.compile(
    r"(Pa|[kp]si) ?[*-]? ?(?:√ ?\(?|sqrt\()(mm|m|in)\b(?:(?<!√\w)(?<!√\w\w)\))?"
)
_LONGEST_NUMBER = 100


@dataclass(frozen=True, slots=True)
class Quantity:
    """A reading and its unit. `doubt` says why it is refused, unless a count is wanted."""

    reading: float
    unit: Unit = NO_UNIT
    doubt: str = ""


def normalise(text: str) -> str:
    """Replace typographic signs by their keyboard forms, and any run of blanks by one space."""
    if not text.isascii():
        text = text.translate(_LOOKALIKES)
        text = _SUPERSCRIPT.sub(lambda found: "^" + found[0].translate(_LOWERED), text)
    if "√" in text or "sqrt(" in text:
        text = _ROOT_OF_A_LENGTH.sub(r"\1*\2^0.5", text)
    return " ".join(text.replace("''", '"').split())


@lru_cache(maxsize=4096)
def parse_quantity(text: str) -> Quantity | None:
    """The quantity that the normalised `text` spells, or None if it must be a formula."""
    if len(text) > _LONGEST_NUMBER:
        return None
    if feet := _FEET_AND_INCHES.fullmatch(text):
        inches = parse_quantity(feet[3])
        if inches and inches.unit is not NO_UNIT and inches.unit.name == "in":
            return Quantity(
                float(feet[1] + "1") * (12 * int(feet[2]) + inches.reading), UNITS["in"]
            )
    number = _NUMBER.match(text)
    if number is None:
        return None
    rest = text[number.end() :].lstrip()
    if rest.startswith("/") and not (number["exponent"] and _PER_DEGREE.fullmatch(rest)):
        return None  # 1/h divides by the parameter h.
    unit = parse_unit(rest) if rest else NO_UNIT
    if unit is None or (number["whole"] and not rest and " " not in text):  # 1-1/2 is a sum.
        return None
    size, doubt = _size(number, unit)
    if not math.isfinite(size * unit.scale):
        raise InputError(f"{quoted(text)} is too large a number. Check its exponent.")
    return Quantity(-size if number["sign"] == "-" else size, unit, doubt)


def _size(number: re.Match[str], unit: Unit) -> tuple[float, str]:
    if number["decades"]:
        return float(f"1e{number['decades']}"), ""
    if number["above"]:
        if not int(number["below"]):
            raise InputError(f"{quoted(number[0])} divides by zero. Correct the fraction.")
        return int(number["whole"] or 0) + int(number["above"]) / int(number["below"]), ""
    digits, doubt = _plain_digits(number["digits"], unit, scientific=bool(number["exponent"]))
    return float(f"{digits}e{number['exponent'] or 0}"), doubt


def _plain_digits(digits: str, unit: Unit, scientific: bool) -> tuple[str, str]:
    """Digits with a decimal point and no grouping, and the doubt if a comma could be either."""
    if " " in digits or "'" in digits:
        return re.sub("[ ']", "", digits).replace(",", "."), ""
    if "," not in digits and digits.count(".") <= 1:
        return digits, ""
    if re.fullmatch(_GROUPED.format(",") + r"(\.\d*)?", digits) and not scientific:
        thousands = digits.replace(",", "")
        us_load = unit.us and unit.dimension.mass == 1 and unit.dimension.time == -2
        if len(digits) - len(thousands) > 1 or "." in digits or us_load or unit.cycles:
            return thousands, ""
        decimal = f"{float(digits.replace(',', '.')):g}"
        return thousands, f"{digits} could be {thousands} or {decimal}. Write the one you mean."
    if re.fullmatch(r"\d+,\d+|" + _GROUPED.format(r"\.") + r"(,\d+)?", digits):
        return digits.replace(".", "").replace(",", "."), ""
    raise InputError(f"{quoted(digits)} is no number. Write it like 1234.5.")
