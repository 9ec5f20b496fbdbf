"""Spring wire: its strength and moduli by its diameter, and its allowable stresses."""

import re
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any

from loadpath.authoring import (
    FieldType,
    InputError,
    Kind,
    Material,
    MaterialField,
    Part,
    Place,
    Premise,
    Ratio,
    Size,
    Strength,
    Symbol,
    Value,
    folded,
    formula,
    kinds,
    listed,
    step,
    within,
)
from loadpath_checks.books import HANDBOOKS, SHIGLEY
from loadpath_checks.materials.behaviour import G as shear_modulus
from loadpath_checks.materials.properties import MODULUS
from loadpath_checks.tables import Row, rows, tabulated
from loadpath_checks.units import degC, mm

_OWN = {
    "Sut": (kinds.STRENGTH, "S_ut", "Ultimate tensile strength"),
    "E": (MODULUS, "E", "Modulus of elasticity"),
    "G": (MODULUS, "G", "Shear modulus"),
    "density": (kinds.DENSITY, "ρ", "Density"),
}
_DENSITIES = {"A313": 7920, "B159": 8860}
_TABLES = {
    "compression": "Table 10-6",
    "extension": "Table 10-7",
    "hook": "Table 10-7",
    "torsion": "Eq. 10-57",
    "Sr": "Table 10-10",
}
_FIT = SHIGLEY.at("Eq. 10-14")
_ALSO = {"302": "A313", "302stainless": "A313", "piano": "A228"}
COOL = Premise(
    "temperature",
    "It is at 120 °C or less.",
    "it is at {temperature}, and above about 120 °C, a limit that is unconfirmed, spring wire relaxes.",
    "Give the maker's allowable stress at that temperature, and waive temperature.",
).that(Symbol("temperature") <= 120.001 * degC)
_NOT_COLD = Premise(
    "temperature",
    "Carbon or alloy wire is at −60 °C or more.",
    "it is at {temperature}, and below about −60 °C, a limit that is unconfirmed, this wire is brittle.",
    "Use A313 or B159, or waive temperature with the maker's word.",
).that(Symbol("temperature") >= -60.001 * degC)
OF_WIRE = Premise(
    "allowable",
    "Its allowable stresses are below its tensile strength.",
    "{allowable.name} is {allowable}, which is too near a tensile strength of {Sut}.",
    "Correct one.",
)


@dataclass(frozen=True)
class Wire:
    """A wire of the tables, with any figures of its own; or only such figures."""

    name: str
    own: Material | None

    def typed(self, name: str) -> Value | None:
        return self.own.properties.get(name) if self.own else None


def _key(name: str) -> str:
    return re.sub(r"astm|wire|steel|[\W_]", "", name.casefold())


def _listed_wire(name: Any) -> str:
    known = {
        _key(row[one]): row["wire"]
        for row in rows("springs_wire_strength")
        for one in ("wire", "name")
    }
    return (known | _ALSO).get(_key(name), "") if isinstance(name, str) else ""


class WireField(FieldType):
    def read(self, written: Any, info: Any) -> Wire:
        if name := _listed_wire(written):
            return Wire(name, None)
        base = (
            next((key for key in written if folded(key) == "base"), None)
            if isinstance(written, dict)
            else None
        )
        if name := _listed_wire(written[base]) if base else "":
            written = copy(written)
            del written[base]
        try:
            return Wire(name, MaterialField().read(written, info))
        except InputError as error:
            wires = listed(dict.fromkeys(row["wire"] for row in rows("springs_wire_strength")))
            raise InputError(f"{error} The spring wires are {wires}.", error.place) from None

    def upgrades(self, value: Wire) -> Mapping[str, Sequence[str]]:
        """Which is the stronger goes by the diameter, so each is tried."""
        steels = ["A227", "A229", "A232", "A228", "A401"]
        is_plain = value.name in steels and not value.own
        return {"": steels[steels.index(value.name) + 1 :]} if is_plain else {}

    def schema(self) -> dict[str, Any]:
        return MaterialField().schema()

    def describe(self) -> str:
        return "a wire like `A228` or `music wire`, `{base: A228, Sut: ...}`, or a material"


@step(*_OWN["Sut"][1:], _FIT)
def Sut(strength_constant: Strength, wire_diameter: Size, size_exponent: Ratio) -> Strength:
    return strength_constant / (wire_diameter / mm) ** size_exponent


def _row_for(part: Part, table: list[Row], heading: str) -> Row:
    """The first whose range reaches the wire's diameter, or else the last."""
    reaches = (
        row
        for row in table[:-1]
        if part.is_true(Symbol("wire_diameter") <= float(row[heading]) * (1 + 1e-9) * mm)
    )
    return next(reaches, table[-1])


def _add_tabulated(part: Part, name: str, lacking: list[str]) -> None:
    if "Sut" in lacking:
        table = rows("springs_wire_strength", wire=name)
        row = _row_for(part, table, "d_max_mm")
        named, source = (
            f"{name}, {row['d_min_mm']} to {row['d_max_mm']} mm",
            SHIGLEY.at("Table 10-4", row["status"]),
        )
        part.add(
            tabulated(
                "strength_constant",
                (kinds.STRENGTH, "A", "Strength of a wire of 1 mm"),
                float(row["A_MPa"]) * 1e6,
                named,
                source,
            ),
            tabulated(
                "size_exponent",
                (kinds.RATIO, "m", "Exponent of the diameter"),
                float(row["m"]),
                named,
                source,
            ),
            Sut,
        )
        low, high = float(table[0]["d_min_mm"]) * mm, float(table[-1]["d_max_mm"]) * mm
        if not part.is_given("Sut"):
            part.check(within("wire_diameter", low, high, "Or give Sut."), "Sut")
    row = _row_for(part, rows("springs_wire_moduli", wire=name), "d_up_to_mm")
    for one in (one for one in ("E", "G") if one in lacking):
        source = SHIGLEY.at("Table 10-5", row["status"])
        part.add(tabulated(one, _OWN[one], float(row[f"{one}_GPa"]) * 1e9, name, source))
    if "density" in lacking:
        source = HANDBOOKS.at("density", "unconfirmed") if name in _DENSITIES else HANDBOOKS
        part.add(tabulated("density", _OWN["density"], _DENSITIES.get(name, 7860), name, source))


def add_wire(part: Part, wire: Wire | None, place: Place) -> None:
    part.topic("The wire")
    if wire and (name := wire.name or (wire.own.name if wire.own else "")):
        part.word("material", name, "Wire", place)
    for one, about in _OWN.items():
        typed = wire.typed(one) if wire else None
        part.input(one, typed, *about, key=f"material.{one}" if wire else "material", optional=True)
    if wire and wire.name:
        _add_tabulated(part, wire.name, [one for one in _OWN if not wire.typed(one)])
    elif wire and wire.typed("nu") and not wire.typed("G"):
        part.input("nu", wire.typed("nu"), kinds.RATIO, "ν", "Poisson's ratio", optional=True)
        part.add(shear_modulus)
    if not part.has("density"):
        part.add(tabulated("density", _OWN["density"], 7860, "steel", HANDBOOKS))


def add_allowable(
    part: Part,
    wire: Wire | None,
    name: str,
    about: tuple[str, str],
    column: str,
    typed_as: str = "",
) -> None:
    """A share of Sut from the table's `column`, unless the material has its own `typed_as`."""
    kind: tuple[Kind, str, str] = kinds.STRENGTH, *about
    (row,) = rows("springs_wire_allowables", wire=wire.name) if wire and wire.name else [{}]
    typed = wire.typed(typed_as) if wire and typed_as else None
    if typed:
        part.input(name, typed, *kind, optional=True)
    elif share := row.get(column):
        source = SHIGLEY.at(_TABLES[column.partition("_")[0]], row["status"])
        part.add(formula(name, float(share) * Symbol("Sut"), *kind, source))
    else:
        key = f"material.{typed_as}" if typed_as else f"given.{name}"
        mend = "None is tabulated for this wire: add it."
        part.missing(name, *kind, key=key if wire else "material", mend=mend if wire else "")
    if typed or part.is_given(name):
        most = 0.8 if name.startswith("Ss") else 1.2
        part.check(OF_WIRE.that(Symbol("allowable") <= most * Symbol("Sut")), name, allowable=name)
    if part.has("temperature"):
        part.check(COOL, name)
        if wire and wire.name not in ("", "A313", "B159"):
            part.check(_NOT_COLD, name)
