"""Materials with a published fracture toughness. Each name ends in "typical", as that figure is."""

from functools import cache

from loadpath.authoring import Material, Source
from loadpath_checks.materials.catalogue import tabled
from loadpath_checks.materials.stock_names import spelling
from loadpath_checks.tables import rows

_COLUMNS = {"KIc": "KIc_MPa_sqrt_m MPa*m^0.5", "Sy": "Sy_MPa MPa", "Sut": "Sut_MPa MPa"}


@cache
def materials() -> list[Material]:
    return [
        Material(
            f"{row['material']} typical",
            tabled(row, Source(row["publication"]), **_COLUMNS),
            {"family": row["family"]},
        )
        for row in rows("welds_toughness")
    ]


def find(name: str) -> Material | None:
    """Where no other material has the name, the last word may be left off."""
    wanted = spelling(name), spelling(f"{name} typical")
    return next((one for one in materials() if spelling(one.name) in wanted), None)
