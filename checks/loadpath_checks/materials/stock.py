"""Materials as they are bought: to a specification, with strengths by size."""

import math
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from loadpath.authoring import Material, SizeRow, Source, Value
from loadpath_checks.books import EN_1993_1_8, HANDBOOKS
from loadpath_checks.materials.catalogue import tabled
from loadpath_checks.tables import Row, rows

_CONSTANTS = {
    "E": "E_GPa GPa",
    "nu": "nu",
    "density": "density_kg_per_m3 kg/m^3",
    "alpha": "alpha 1/K",
}
_STRENGTHS = {
    "Sut": "Sut_MPa MPa",
    "Sy": "Sy_MPa MPa",
    "Suc": "Suc_MPa MPa",
    "elongation": "elongation_pct %",
}
_CYCLES = {"aluminium": 5e8}
# A treatment that the same grade is also sold without.
_TREATED = re.compile(
    r"^(?!as rolled).*(normalised|tempered|hardening|annealed|conditioned|mechanically|half hard"
    r"|continuously)"
)


def grades() -> list[Row]:
    return rows("stock_materials")


def names_of(grade: Row) -> list[str]:
    return [grade["name"], *filter(None, grade["aliases"].split(";"))]


def _figures(row: Row, source: Source, columns: dict[str, str]) -> dict[str, Value]:
    """A row's status covers all but the fields that it lists as unconfirmed."""
    figures: dict[str, Value] = {}
    for name, column in columns.items():
        status = "unconfirmed" if name in row["unconfirmed"].split() else row["status"]
        figures |= tabled({**row, "status": status}, source, **{name: column})
    return figures


def _sizes(row: Row, over: str, others: str) -> str:
    limit = row["up_to_mm"]
    span = f"{over and f'over {over}'} {limit and f'up to {limit}'}".strip()
    doubt = " (limit unconfirmed)" * ("up_to" in row["unconfirmed"].split())
    shape = {"round": "rounds", "box": "box sections", "": others}[row["shape"]]
    return (
        f"{shape} {f'{span} mm{doubt}' if span else 'of any size' if shape else 'any size'}".strip()
    )


def _rows(grade: Row) -> Iterator[SizeRow]:
    table = rows("stock_strengths", name=grade["name"])
    shapes = {row["shape"] for row in table}
    others = "flats" if "round" in shapes else "round tubes" if "box" in shapes else ""
    reached: dict[str, str] = {}
    for row in table:
        sizes = _sizes(row, reached.get(row["shape"], ""), others)
        reached[row["shape"]] = row["up_to_mm"]
        where = f"{grade['condition']}; {sizes}; {row['basis']}"
        source = Source(grade["specification"] or HANDBOOKS.label, where=where)
        up_to = float(row["up_to_mm"] or math.inf) / 1000
        yield SizeRow(up_to, sizes, _figures(row, source, _STRENGTHS), row["shape"])


def _strength(row: SizeRow) -> list[float]:
    return [row.properties[key].number or 0 for key in ("Sy", "Sut") if key in row.properties]


def _notes(grade: Row) -> Iterator[str]:
    if rows("stock_strengths", name=grade["name"], basis="typical"):
        yield (
            f"the strengths of {grade['name']} are typical values, which no specification "
            "guarantees. Give your supplier's, if the part must rely on them."
        )
    if grade["note"]:
        yield f"{grade['name']}: {grade['note']}"


@cache
def material(name: str) -> Material:
    (grade,) = rows("stock_materials", name=name)
    by_size = list(_rows(grade))
    constants = _figures(
        {**grade, "alpha": grade["alpha_1e-6_per_K"] + "e-6"}, HANDBOOKS, _CONSTANTS
    )
    traits: dict[str, Any] = {"family": grade["family"], "specified": True}
    if grade["family"] == "aluminium":
        traits["annealed"] = name.endswith("-H111")  # Which is as soft as O.
    if "cast" in grade["condition"] or grade["family"].endswith("iron"):
        traits["cast"] = True
    if grade["Se_over_Sut"]:
        traits["Se_over_Sut"] = float(grade["Se_over_Sut"])
        traits["Se_at_cycles"] = _CYCLES.get(grade["family"], 1e6)
    if grade["temperature_curve"]:
        traits["temperature_curve"] = grade["temperature_curve"]
    for row in rows("welds_structural_steels", grade=name):
        constants |= tabled(row, EN_1993_1_8.at("Table 4.1"), beta_w="beta_w")
    weakest = min(reversed(by_size), key=_strength)
    properties = {**weakest.properties, **constants}
    return Material(name, properties, traits, rows=by_size, notes=list(_notes(grade)))


def bare_note(grade: Row, typed: str) -> list[str]:
    """For a name that leaves the condition open."""
    name, condition = grade["name"], grade["condition"].partition(";")[0]
    if not (_TREATED.match(condition) or name.endswith("-H111")):
        return []
    meant = condition if typed == name else name if condition in name else f"{name}, {condition}"
    risk = " It is far weaker if bought annealed." * (
        "tempered" in condition and not name.startswith(("ASTM", "S690"))
    )
    return [f"{typed} is taken as {meant}.{risk}"]
