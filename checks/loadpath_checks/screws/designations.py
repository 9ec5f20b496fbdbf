"""Trapezoidal and Acme threads, by their names."""

import re
from dataclasses import dataclass, field
from typing import Any

from loadpath.authoring import Designation, FieldType, InputError, quoted
from loadpath_checks.bolts.designations import INCH, INCH_SIZE, inches

_NUMBER = r"(\d+\.?\d*)"
_HAND = r"(?:[ -]?[lr]h)?"
_TRAPEZOIDAL = re.compile(
    rf"tr ?{_NUMBER} ?x ?{_NUMBER} ?(?:\(?p ?{_NUMBER}\)?)?{_HAND}(?:-\d[a-z])?"
)
_ACME = re.compile(rf'({INCH_SIZE}) ?(?:"|in)? ?[x-] ?{_NUMBER}[ -]?acme(?:-\d[gc])?{_HAND}')
_METRIC = (
    "8x1.5 10x2 12x3 16x4 20x4 24x5 28x5 32x6 36x6 40x7 44x7 48x8 52x8 60x9 70x10 80x10 100x12"
)
_INCH = "1/4-16,5/16-14,3/8-12,1/2-10,5/8-8,3/4-6,7/8-6,1-5,1 1/4-5,1 1/2-4,1 3/4-4,2-4,2 1/2-3,3-2"
_SERIES = {
    "trapezoidal": [f"Tr{size}" for size in _METRIC.split()],
    "acme": [f"{size} Acme" for size in _INCH.split(",")],
}


@dataclass(frozen=True)
class ScrewThread(Designation):
    """Sizes are in metres."""

    particulars = ("mean_diameter", "root_diameter", "diameter", "pitch")

    form: str = field(compare=False)
    diameter: float = field(compare=False)
    pitch: float = field(compare=False)
    starts: int = field(compare=False)

    def series(self, name: str) -> list[str]:
        wanted = name.casefold() or self.form
        if (found := _SERIES.get("trapezoidal" if wanted == "tr" else wanted)) is None:
            raise InputError(f"{quoted(name)} is no series of screws. Use trapezoidal or acme.")
        return found


class ScrewName(FieldType):
    def read(self, written: Any, info: Any) -> ScrewThread:
        text = " ".join(written.casefold().split()) if isinstance(written, str) else ""
        text = text.replace("×", "x").replace(",", ".")
        if (named := _TRAPEZOIDAL.fullmatch(text)) and (pitch := float(named[3] or named[2])):
            size, lead = float(named[1]), float(named[2])
            if lead < pitch or abs(lead / pitch - round(lead / pitch)) > 1e-6:
                raise InputError(
                    f"a lead of {lead:g} is no multiple of the pitch. Write it like Tr40x14P7."
                )
            name = f"Tr{size:g}x{lead:g}" + f"P{pitch:g}" * (lead != pitch)
            return ScrewThread(name, "trapezoidal", size / 1000, pitch / 1000, round(lead / pitch))
        if (named := _ACME.fullmatch(text)) and (count := float(named[2])):
            name = f"{named[1].replace('-', ' ')}-{count:g} Acme"
            return ScrewThread(name, "acme", inches(named[1]) * INCH, INCH / count, 1)
        raise InputError(
            f"{quoted(text)} is no thread of a power screw. Write it like Tr40x7, Tr40x14P7 or "
            "1-5 Acme; or give form, diameter and pitch."
        )

    def describe(self) -> str:
        return "`Tr40x7`, `Tr40x14P7` or `1 1/2-4 Acme`"
