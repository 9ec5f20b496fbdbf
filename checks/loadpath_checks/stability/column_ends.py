"""How the ends of a column are held."""

from functools import cache
from typing import Any

from loadpath.authoring import Entry, Model, Step, keyword, kinds
from loadpath_checks.books import SHIGLEY
from loadpath_checks.tables import rows

ENDS = {
    "fixed_free": "fixed-free",
    "pinned_pinned": "rounded-rounded",
    "fixed_pinned": "fixed-rounded",
    "fixed_fixed": "fixed-fixed",
}
_ALSO = {
    "free_fixed": "fixed_free",
    "pinned_fixed": "fixed_pinned",
    "rounded_rounded": "pinned_pinned",
    "fixed_rounded": "fixed_pinned",
}


@cache
def end_constant(ends: str, values: str) -> Step:
    (row,) = rows("shigley_4-2_end_conditions", end_condition=ENDS[ends])
    entry_ = Entry(float(row[f"C_{values}"]), f"{ends.replace('_', '-')}, {values}")
    return Step(
        "end_constant",
        "C",
        "End-condition constant",
        kinds.FACTOR,
        entry_,
        SHIGLEY.at("Table 4-2", row["status"]),
    )


class Ends(Model):
    shorthand = "about_z"

    about_z: str = keyword("For buckling about z", *ENDS, default=..., also=_ALSO)
    about_y: str = keyword("For buckling about y", *ENDS, default=..., also=_ALSO)

    @classmethod
    def spelt_out(cls, written: Any) -> dict[str, Any] | None:
        return None if isinstance(written, dict) else {"about_z": written, "about_y": written}


class ColumnOptions(Model):
    end_constants: str = keyword(
        "Which values of the end constant",
        "recommended",
        "theoretical",
        "conservative",
        default="recommended",
    )
