"""A laid-out formula as one line of text, in the notation of design files."""

from __future__ import annotations

from loadpath.typeset.boxes import Box, Fence, Fraction, Name, Number, Power, Root, Row, Sign


def as_text(box: Box, alone: bool = True) -> str:
    match box:
        case Name(plain=plain) | Sign(plain=plain):
            return plain
        case Number(number, unit):
            text = f"{number or 1} {unit}".rstrip()
            return f"({text})" if not alone and ("*" in unit or "/" in unit) else text
        case Row(items):
            return "".join(as_text(item, alone=False) for item in items)
        case Fraction(above, below):
            return f"{_grouped(above)} / {_grouped(below)}"
        case Power(base, exponent):
            return f"{as_text(base, alone=False)}^{_grouped(exponent)}"
        case Root(inner):
            return f"sqrt({as_text(inner)})"
        case Fence(inner, bars):
            return f"{'abs' * bars}({as_text(inner)})"


def _grouped(box: Box) -> str:
    loose = isinstance(box, Row | Fraction) or (isinstance(box, Number) and bool(box.unit))
    return f"({as_text(box)})" if loose else as_text(box)
