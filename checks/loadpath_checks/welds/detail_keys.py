"""The keys of a welded detail."""

import re
from typing import Any

from loadpath.authoring import (
    InputError,
    Items,
    Model,
    Nested,
    Quantity,
    Value,
    entry,
    flag,
    group,
    keyword,
    kinds,
    listed,
    prose,
    quantity,
    read_value,
)
from loadpath_checks.fatigue.duty import COUNT, History
from loadpath_checks.loads import load_of

RANGE = kinds.STRESS.within(least=0)
STRESSES = {"normal": "sx", "shear": "txy"}


class _Category(Quantity):
    """A bare number is of MPa."""

    def read(self, written: Any, info: Any) -> Value:
        named = isinstance(written, str) and re.fullmatch(r"(?i:FAT ?)?(\d+\.?\d*)", written)
        if named:
            return read_value(f"{named[1]} MPa", written.place, self.kind)
        return super().read(written, info)

    def describe(self) -> str:
        return "a stress, or a number of MPa"


class Swing(load_of(kinds.STRESS)):  # type: ignore[misc]
    range: Value | None = quantity(RANGE, "", "The whole range")

    def check(self) -> None:
        if not self.range:
            super().check()
        elif len(self.written) > 1:
            raise InputError("a range needs no other key: the mean plays no part. Keep one form.")


def _swing(description: str) -> Any:
    return entry(description, Nested(Swing, "`{range}`, `{min, max}` or `{amplitude, mean}`"))


class DetailGeometry(Model):
    category: Value | None = entry(
        "Detail category: the range at 2×10⁶ cycles", _Category(kinds.STRENGTH, "Δσ_C")
    )
    shear_category: Value | None = entry(
        "Detail category in shear", _Category(kinds.STRENGTH, "Δτ_C")
    )
    thickness: Value = quantity(kinds.SIZE, "t", "Thickness", ..., sizes=())
    thickness_exponent: Value | None = quantity(
        kinds.RATIO.within(least=0, most=1), "n", "Exponent of the size effect"
    )


class Swings(Model):
    sx: Swing | None = _swing("Nominal normal stress")
    txy: Swing | None = _swing("Nominal shear stress")


class DetailBlock(Swings):
    cycles: Value = quantity(COUNT, "n", "Cycles", ...)


class DetailLoads(Swings):
    weld: str = prose("Or a `weld`, whose throat's ranges it takes")
    blocks: Items[DetailBlock] = group(
        list, "Blocks of cycles. Stresses given beside them act in all"
    )
    history: History | None = entry("A measured history of `sx`, `txy` or both")

    def check(self) -> None:
        for key in filter(self.has, STRESSES.values()):
            if any(block.has(key) for block in self.blocks):
                raise InputError(
                    f"{key} is given beside the blocks and in one. Give it in each block, or make "
                    "this one a block.",
                    self.place(key),
                )
        forms = [key for key in ("weld", "blocks", "history") if getattr(self, key)]
        cyclic = [key for key in STRESSES.values() if (one := getattr(self, key)) and not one.value]
        forms += cyclic[:1] * (not self.blocks)
        if len(forms) > 1:
            raise InputError(f"{listed(forms)} do not go together. Keep one.")


class DetailService(Model):
    cycles: Value | None = quantity(
        kinds.CYCLES.within(least=1), "N_req", "Cycles of constant amplitude"
    )
    repetitions: Value | None = quantity(
        kinds.FACTOR, "B_req", "Repetitions of the blocks or the history"
    )


class DetailOptions(Model):
    code: str = keyword("The rules", "en1993", "iiw", default="en1993")
    assessment: str = keyword(
        "For the partial factor", "safe_life", "damage_tolerant", default="safe_life"
    )
    consequence: str = keyword("And the consequence of failure", "high", "low", default="high")
    proportional: bool | None = flag("For IIW: whether the two stresses are in phase")
