"""Metric and unified threads, by the names that people type."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from loadpath.authoring import Designation, FieldType, InputError, quoted
from loadpath_checks.tables import Row, rows

INCH = 0.0254
INCH_SIZE = r"\d+[ -]\d+/[1-9]\d*|\d+/[1-9]\d*|\d*\.?\d+"
_METRIC = re.compile(r"m ?(\d+\.?\d*)(?: ?[x-] ?(\d*\.?\d+))?(?: ?- ?\d[gh]\w*)?")
_UNIFIED = re.compile(
    rf'(#|no\.? ?)?({INCH_SIZE}) ?(?:"|in)?(?: ?[x-] ?(\d+\.?\d*))? ?-? ?(un[cf]?)?(?:-[123][ab])?'
)
_FINE = "M8x1 M10x1.25 M12x1.25 M14x1.5 M16x1.5 M18x1.5 M20x1.5 M22x1.5 M24x2 M27x2 M30x2 M36x3"
_SECOND_CHOICE = ("M14", "M18", "M22", "M27")
_EXAMPLES = 'Write it like M12, M12x1.25, 1/2-13, 1/2 UNF or "#10-32".'


def inches(text: str) -> float:
    return float(sum(map(Fraction, re.split("[ -]", text))))


@dataclass(frozen=True)
class Thread(Designation):
    """Sizes are in metres. `row` is empty for a size that is not tabulated."""

    particulars = (
        *("bearing_diameter", "hole_diameter", "diameter", "pitch"),
        *("stress_area", "minor_area", "kb", "km"),
    )

    family: str = field(compare=False)
    diameter: float = field(compare=False)
    pitch: float = field(compare=False)
    row: Row = field(compare=False, repr=False)

    @property
    def is_metric(self) -> bool:
        return self.family in ("metric", "fine")

    def series(self, name: str) -> list[str]:
        wanted = {"m": "metric", "coarse": "metric"}.get(
            name.casefold(), name.casefold() or self.family
        )
        if wanted == "fine":
            return _FINE.split()
        if wanted in ("metric", "preferred"):
            sizes = [row["size"] for row in rows("bolts_threads_metric")]
            return [one for one in sizes if wanted == "metric" or one not in _SECOND_CHOICE]
        if wanted in ("unc", "unf"):
            table = rows("bolts_threads_unified")
            return [
                f"{row['size'].replace('No. ', '#')}-{row[f'{wanted}_per_in']}" for row in table
            ]
        raise InputError(
            f"{quoted(name)} is no series of threads. Use metric, preferred, fine, UNC or UNF."
        )


def _metric(size: float, typed: str | None) -> Thread:
    row = next(iter(rows("bolts_threads_metric", size=f"M{size:g}")), {})
    if not (row or typed):
        raise InputError(f"M{size:g} is not tabulated. Add its pitch, like M33x3.5.")
    coarse = float(row["coarse_pitch_mm"]) if row else min(size / 4, 1 + size / 12)
    pitch = float(typed or coarse)
    if not 0 < pitch <= coarse:
        raise InputError(
            f"M{size:g} has no pitch of {pitch:g} mm. The figure after the x is the pitch; a length "
            "goes under geometry.length."
        )
    is_coarse = pitch == coarse or not row
    name = f"M{size:g}" + f"x{pitch:g}" * (pitch != coarse or not row)
    return Thread(name, "metric" if is_coarse else "fine", size / 1000, pitch / 1000, row)


def _unified(numbered: bool, size: str, typed: str | None, family: str | None) -> Thread:
    numbered |= size.isdigit() and (float(typed or 0) >= 24 or (not typed and int(size) > 1))
    if numbered and not (size.isdigit() and int(size) <= 12):
        raise InputError(f"the numbered sizes run from #0 to #12. {_EXAMPLES}")
    diameter = 0.06 + 0.013 * int(size) if numbered else inches(size)
    table = rows("bolts_threads_unified")
    row = next((one for one in table if abs(float(one["d_in"]) - diameter) < 1e-4), {})
    listed = row.get(f"{family}_per_in")
    if not (typed or listed):
        raise InputError(f"the threads to the inch are missing. {_EXAMPLES}")
    count = float(typed or listed or 0)
    if listed and count != float(listed):
        raise InputError(
            f"{size} {str(family).upper()} has {listed} threads to the inch. Correct one."
        )
    if count * diameter < 4.3 or count < float(row.get("unc_per_in", 0)):
        raise InputError(
            f"no such bolt has {count:g} threads to the inch. A length goes under geometry.length."
        )
    family = "unf" if count == float(row.get("unf_per_in", 0)) else "unc"
    name = f"{'#' * numbered}{size.replace('-', ' ')}-{count:g}"
    return Thread(name, family, diameter * INCH, INCH / count, row)


class ThreadName(FieldType):
    def read(self, written: Any, info: Any) -> Thread:
        text = " ".join(written.casefold().split()) if isinstance(written, str) else ""
        text = text.replace("×", "x").replace(",", ".")
        if (metric := _METRIC.fullmatch(text)) and float(metric[1]) > 0:
            return _metric(float(metric[1]), metric[2])
        if unified := _UNIFIED.fullmatch(text):
            return _unified(bool(unified[1]), unified[2], unified[3], unified[4])
        raise InputError(f"{quoted(text)} is no thread. {_EXAMPLES}")

    def describe(self) -> str:
        return '`M12`, `M12x1.25`, `1/2-13`, `1/2 UNF` or `"#10-32"`'
