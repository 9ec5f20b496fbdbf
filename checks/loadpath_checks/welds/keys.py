"""The keys of a group of welds."""

import re
from dataclasses import dataclass
from typing import Any

from loadpath.authoring import (
    FieldType,
    InputError,
    Items,
    Material,
    MaterialField,
    Model,
    Value,
    Values,
    entry,
    group,
    keyword,
    kinds,
    listed,
    quantity,
    quoted,
)
from loadpath_checks.fatigue.setup import FatigueOptions
from loadpath_checks.tables import Row, rows

# Each line of a pattern, from one corner to another, in widths and heights.
_LEFT, _RIGHT, _BOTTOM, _TOP = (0, 0, 0, 1), (1, 0, 1, 1), (0, 0, 1, 0), (0, 1, 1, 1)
PATTERNS = {
    "line": (_LEFT,),
    "vertical_pair": (_LEFT, _RIGHT),
    "horizontal_pair": (_BOTTOM, _TOP),
    "angle": (_LEFT, _BOTTOM),
    "channel": (_LEFT, _BOTTOM, _TOP),
    "u": (_BOTTOM, _LEFT, _RIGHT),
    "rectangle": (_LEFT, _RIGHT, _BOTTOM, _TOP),
    "circle": (),
}
_POINT = Values(kinds.LENGTH, (2,))
_MOST_WELDS = 400


@dataclass(frozen=True)
class Electrode:
    """A class with its row, or typed strengths."""

    row: Row
    own: Material | None = None


class _ElectrodeField(FieldType):
    def read(self, written: Any, info: Any) -> Electrode:
        if not isinstance(written, str):
            return Electrode({}, MaterialField().read(written, info))
        named = re.fullmatch(r"E ?(\d{2,3}?)(?:\d\d|XX)?(?:-\w+)?", written.strip().upper())
        if named and (found := rows("welds_electrodes", electrode=f"E{named[1]}")):
            return Electrode(found[0])
        known = listed((row["electrode"] for row in rows("welds_electrodes")), "or")
        raise InputError(
            f"{quoted(written)} is no listed electrode. Use {known}, or give {{Sut, Sy}}."
        )

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "object"]}

    def describe(self) -> str:
        return "`E70`, `E7018`, or `{Sut, Sy}`"


class Sized(Model):
    leg: Value | None = quantity(kinds.SIZE, "h", "Leg")
    throat: Value | None = quantity(kinds.SIZE, "a", "Throat")

    def check(self) -> None:
        if self.leg and self.throat:
            raise InputError("leg and throat say the same. Keep one.", self.place("throat"))


class WeldLine(Sized):
    start: list[Value] = entry("One end, [x, y]", _POINT, ..., key="from")
    end: list[Value] = entry("The other end", _POINT, ..., key="to")


class WeldCircle(Sized):
    centre: list[Value] | None = entry("Its centre, by default the origin", _POINT)
    diameter: Value = quantity(kinds.SIZE, "D", "Diameter; of a butt weld, the mean", ...)


class WeldGeometry(Sized):
    indivisible = True

    kind: str = keyword(
        "A fillet, or a butt weld of full penetration", "fillet", "butt", default="fillet"
    )
    pattern: str | None = keyword("A pattern, with its origin at the lower left", *PATTERNS)
    width: Value | None = quantity(kinds.SIZE, "b", "Width of the pattern, along x")
    height: Value | None = quantity(kinds.SIZE, "d", "Height of the pattern, along y")
    diameter: Value | None = quantity(
        kinds.SIZE, "D", "Diameter of the circle; of a butt weld, the mean"
    )
    lines: Items[WeldLine] = group(list, "Or straight welds, each with its own size if it differs")
    circles: Items[WeldCircle] = group(list, "And round ones")
    electrode: Electrode | None = entry("The electrode. EN does not use it", _ElectrodeField())
    detail: str | None = keyword(
        "For Shigley's fatigue factor; by default the worst of its kind",
        *("reinforced_butt", "transverse_toe", "parallel_end", "t_butt"),
    )
    thickness: Value | None = quantity(kinds.SIZE, "t", "Thickness of the thickest part", sizes=())
    lap_length: Value | None = quantity(kinds.LENGTH.within(least=0), "L_j", "Length of the lap")

    @property
    def welds(self) -> list[Sized]:
        return [*self.lines, *self.circles]

    def check(self) -> None:
        super().check()
        if bool(self.pattern) == bool(self.welds):
            raise InputError("a weld needs a pattern, or else lines and circles. Give one form.")
        if len(self.welds) > _MOST_WELDS:
            raise InputError(f"a group has at most {_MOST_WELDS} welds. Split it.")
        wanted = {None: (), "circle": ("diameter",), "line": ("height",)}.get(
            self.pattern, ("width", "height")
        )
        for key in ("width", "height", "diameter"):
            if self.has(key) != (key in wanted):
                mend = "Add" if key in wanted else "Remove"
                takes = (
                    f"the pattern {self.pattern} takes {listed(wanted)}"
                    if wanted
                    else "only a pattern has that size"
                )
                raise InputError(f"{takes}. {mend} {key}.", self.place(key))
        if self.kind == "butt" and (legged := [one for one in (self, *self.welds) if one.leg]):
            raise InputError(
                "a butt weld has no leg. Give its throat: the thinner plate.",
                legged[0].place("leg"),
            )
        if self.kind == "fillet" and self.detail == "reinforced_butt":
            raise InputError(
                "that detail is of a butt weld. Correct it, or the kind.", self.place("detail")
            )


class WeldOptions(FatigueOptions):
    code: str = keyword(
        "The rules for static strength",
        *("shigley", "aisc", "en1993_directional", "en1993_simplified"),
        default="shigley",
    )
    parent_area: str = keyword(
        "The area on which the parent metal is judged", "throat", "leg", default="throat"
    )
    design_factor: Value | None = quantity(kinds.FACTOR, "n_d", "Design factor, for the least size")

    @property
    def is_en(self) -> bool:
        return self.code.startswith("en")
