"""The library's materials, put together from the reference tables."""

from collections.abc import Iterator

from loadpath.authoring import Material, Source, Value, quantity_fields, read_value
from loadpath_checks.books import HANDBOOKS, SHIGLEY
from loadpath_checks.materials.properties import Properties
from loadpath_checks.tables import Row, rows


def _values(row: Row, source: Source, **columns: str) -> dict[str, Value]:
    """Properties from a row. Each of `columns` is a heading, then a space and a unit."""
    fields = quantity_fields(Properties)
    cited = source.at(source.where, row["status"])
    values = {}
    for name, described in columns.items():
        heading, _, unit = described.partition(" ")
        if row[heading]:
            value = read_value(f"{row[heading]} {unit}".strip(), None, fields[name][0].kind)
            values[name] = value.from_table(cited)
    return values


def _constants(name: str, expansion: str = "") -> dict[str, Value]:
    (row,) = rows("shigley_a5_physical_constants", material=name)
    values = _values(
        row,
        SHIGLEY.at("Table A-5"),
        E="E_GPa GPa",
        G="G_GPa GPa",
        nu="poisson_ratio",
        density="density_kg_per_m3_converted kg/m^3",
    )
    for row in rows("thermal_expansion", material=expansion):
        values |= _values(
            {**row, "alpha": row["alpha_1e-6_per_degC"] + "e-6"}, HANDBOOKS, alpha="alpha 1/K"
        )
    return values


def _steel(name: str, properties: dict[str, Value]) -> Material:
    constants = _constants("Carbon steel", "Carbon / structural steel")
    return Material(name, {**constants, **properties}, {"family": "steel"})


def carbon_steels() -> Iterator[Material]:
    for row in rows("shigley_a20_carbon_steels"):
        properties = _values(
            row,
            SHIGLEY.at("Table A-20"),
            Sut="Sut_MPa MPa",
            Sy="Sy_MPa MPa",
            elongation="elongation_2in_pct %",
            hardness="HB",
        )
        yield _steel(f"AISI {row['aisi']} {row['process']}", properties)


SHELVES = (carbon_steels,)
