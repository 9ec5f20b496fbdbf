"""Typed figures that no steel gear has, and a cutter that cannot be made."""

from loadpath.authoring import (
    Angle,
    Expr,
    Factor,
    Part,
    Premise,
    Ratio,
    Symbol,
    cos,
    pi,
    rule,
    sin,
    tan,
)
from loadpath_checks.gears.keys import GearMaterial, PairGeometry
from loadpath_checks.units import MPa, mm

# In MPa, a little over the best grade of either standard: through-hardened, and any other.
_GREATEST = {
    "St": (420, 530),
    "Sc": (1250, 1950),
    "sigma_Flim": (400, 550),
    "sigma_Hlim": (1150, 1700),
}
_BY_HARDNESS = {
    **dict.fromkeys(("St", "sigma_Flim"), (113, 0.703)),
    **dict.fromkeys(("Sc", "sigma_Hlim"), (237, 2.41)),
}
OF_STEEL = Premise(
    "E",
    "Its modulus is that of a steel.",
    "a modulus of {E} is not that of a heat-treated steel.",
    "Correct it.",
).that(Symbol("E") >= 160000 * MPa)
OF_METAL = Premise(
    "E",
    "It is of metal.",
    "a modulus of {E} is not that of a metal, and the rating does not cover plastics.",
    "Correct it, or rate the gear by another method.",
).that(Symbol("E") >= 60000 * MPa)
AS_GROUND = Premise(
    "roughness",
    "Its flanks are no smoother than polishing makes them.",
    "an Rz of {roughness} is smoother than any flank, and would earn too much strength.",
    "Give Rz, which is about six times Ra.",
).that(Symbol("roughness") >= 0.0004 * mm)


@rule(
    "error", "a tip radius of {root_radius} does not fit on the cutter's tooth. Lower root_radius."
)
def fits_the_cutter(root_radius: Ratio, dedendum: Factor, pressure_angle: Angle) -> Expr:
    corner = root_radius * (1 - sin(pressure_angle)) / cos(pressure_angle)
    return dedendum * tan(pressure_angle) + corner <= pi / 4 + 0.02


def _check_against_the_rest(gear: Part, steel: GearMaterial, name: str) -> None:
    """A quarter over AGMA's grade 2 at that hardness; and in bending, a share of Sut."""
    base, slope = _BY_HARDNESS[name]
    bounds = []
    if steel.treatment == "through_hardened" and steel.hardness:
        bounds.append(1.25 * (base + slope * Symbol("hardness")) * MPa)
    if steel.Sut and gear.has("Sut") and name in ("St", "sigma_Flim"):
        bounds.append(0.65 * Symbol("Sut"))
    for bound in bounds:
        premise = Premise(
            name,
            f"Its {name} goes with its hardness and tensile strength.",
            f"its {name} is more than a steel of its hardness or tensile strength has.",
            "Correct one.",
        )
        gear.check(premise.that(Symbol(name) <= bound), name)


def check_steel(gear: Part, steel: GearMaterial) -> None:
    for name, limits in _GREATEST.items():
        if steel.has(name) and gear.defines(name):
            most = limits[steel.treatment != "through_hardened"]
            premise = Premise(
                name,
                f"Its {name} is one that such a steel can have.",
                f"its {name} is above {most} MPa, which no steel of its treatment reaches.",
                "Correct it or the treatment.",
            )
            gear.check(premise.that(Symbol(name) <= most * MPa), name)
            _check_against_the_rest(gear, steel, name)
    if steel.E:
        metal = gear.is_true(OF_METAL.condition.expr)
        gear.check(OF_STEEL if steel.treatment and metal else OF_METAL, "E")


def check_teeth(pair: Part, geometry: PairGeometry) -> None:
    if geometry.root_radius:
        pair.check(fits_the_cutter, "root_radius", place=geometry.place("root_radius"))
    if geometry.roughness and pair.defines("roughness"):
        pair.check(AS_GROUND, "roughness")
