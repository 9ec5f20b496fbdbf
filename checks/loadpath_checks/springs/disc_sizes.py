"""The sizes of EN 16983."""

import re
from dataclasses import dataclass, field
from typing import Any

from loadpath.authoring import Designation, FieldType, InputError, listed, quoted
from loadpath_checks.tables import Row, rows

SIZES = {
    "outside_diameter": "outside_mm",
    "inside_diameter": "inside_mm",
    "thickness": "thickness_mm",
    "free_height": "free_height_mm",
}


@dataclass(frozen=True)
class DiscSize(Designation):
    particulars = (*SIZES, "reduced_thickness")

    row: Row = field(compare=False, repr=False)

    def series(self, name: str) -> list[str]:
        start = {"ALL": ""}.get(name.upper(), name.upper() or self.name[0])
        table = [row for row in rows("springs_disc_sizes") if row["size"].startswith(start)]
        if not table or len(start) > 1:
            raise InputError(f"{quoted(name)} is no series of discs. Use A, B, C or all.")
        table.sort(key=lambda row: (float(row["outside_mm"]), float(row["thickness_mm"])))
        return [row["size"] for row in table]


class DiscName(FieldType):
    def read(self, written: Any, info: Any) -> DiscSize:
        text = written.upper().replace(",", ".") if isinstance(written, str) else ""
        named = re.fullmatch(r"\s*([ABC])[ -]*([\d.]+)\s*", text)
        if named and (found := rows("springs_disc_sizes", size=f"{named[1]} {named[2]}")):
            return DiscSize(found[0]["size"], found[0])
        known = listed(dict.fromkeys(row["outside_mm"] for row in rows("springs_disc_sizes")), "or")
        raise InputError(f"a size is A, B or C, with {known}. For another, give its dimensions.")

    def describe(self) -> str:
        return "a size of EN 16983, like `B 45`"
