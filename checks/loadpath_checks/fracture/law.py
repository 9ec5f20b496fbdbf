"""The law by which a crack grows, and its rate at the size that is typed."""

from collections.abc import Sequence
from typing import Annotated

from loadpath.authoring import (
    Expr,
    Factor,
    Material,
    Part,
    Premise,
    Ratio,
    Source,
    Step,
    Symbol,
    formula,
    kinds,
    maximum,
    minimum,
    piecewise,
    step,
)
from loadpath_checks.books import DEFINITION
from loadpath_checks.fracture.assessment import Intensity, K
from loadpath_checks.fracture.loading import path_to, swings
from loadpath_checks.fracture.shape import Shape
from loadpath_checks.fracture.sources import DOWLING
from loadpath_checks.materials.properties import GROWTH_RATE, INTENSITY, Growth
from loadpath_checks.tables import rows, tabulated
from loadpath_checks.units import MPa, MPa_root_m, mm

Rate = Annotated[Expr, GROWTH_RATE.unbounded]
_WALKER = DOWLING.at("The Walker equation")
_EFFECTIVE = "ΔK_e", "Effective range"
# Each figure of a law: its key, its column and that one's size in SI, and how it prints.
LAW = {
    "growth_C": (
        "C",
        "C_m_per_cycle_at_1_MPa_sqrt_m",
        1,
        (GROWTH_RATE, "C", "Growth in a cycle at the range ΔK₁"),
    ),
    "growth_at": ("at", "", 1e6, (INTENSITY, "ΔK_1", "Range at which C is given")),
    "growth_m": ("m", "m", 1, (kinds.FACTOR, "m", "Exponent of the growth law")),
    "gamma": ("gamma", "gamma", 1, (kinds.RATIO, "γ", "Walker's exponent")),
    "threshold": ("threshold", "threshold_MPa_sqrt_m", 1e6, (INTENSITY, "ΔK_th", "Threshold")),
}
AS_TESTED = Premise(
    "R",
    "Its stress ratio is one that its growth law was fitted to.",
    "its stress ratio is above {R_max}, and its law has no allowance for a mean stress.",
    "Use bs7910_air, or a law with a Walker exponent.",
).that(Symbol("K_least") <= Symbol("R_max") * maximum(Symbol("K_greatest"), 0 * MPa_root_m))
OF_ITS_METAL = Premise(
    "growth",
    "Its growth law is for its metal.",
    "its growth law is for another metal.",
    "Give one for this material.",
)
CREDIBLE = Premise(
    "growth",
    "Its growth law is as fast as metals have.",
    "at 20 MPa·√m its law is slower than such a metal is: 5×10⁻⁶ mm a cycle, or 10⁻⁴ for aluminium.",
    "Check C and `at`: a C for N and mm has `at: 1 MPa*mm^0.5`.",
)
_RATE_AT_20 = Symbol("growth_C") * (20 * MPa_root_m / Symbol("growth_at")) ** Symbol("growth_m")
LOW_THRESHOLD = Premise(
    "threshold",
    "Its threshold is one that metals have.",
    "a threshold of {threshold} is higher than metals have.",
    "Check its unit.",
).that(Symbol("threshold") <= 15 * MPa_root_m)


def _walker(K_greatest: Expr, K_least: Expr, gamma: Expr) -> Expr:
    return (K_greatest - K_least) / (1 - K_least / K_greatest) ** (1 - gamma)


@step(*_EFFECTIVE, _WALKER, name="effective")
def whole_range(K_greatest: Intensity, K_least: Intensity, gamma: Ratio) -> Intensity:
    in_tension = (K_least >= 0) & (K_greatest > K_least)
    return piecewise(
        (_walker(K_greatest, K_least, gamma), in_tension), otherwise=K_greatest - K_least
    )


@step(*_EFFECTIVE, _WALKER, name="effective")
def tensile_part(K_greatest: Intensity, K_least: Intensity, gamma: Ratio) -> Intensity:
    return piecewise(
        (maximum(K_greatest, 0), K_least < 0),
        (_walker(K_greatest, K_least, gamma), K_greatest > K_least),
        otherwise=0,
    )


@step("da/dN", "Growth in a cycle", DOWLING.at("Fatigue crack growth"))
def rate(growth_C: Rate, effective: Intensity, growth_at: Intensity, growth_m: Factor) -> Rate:
    return growth_C * (effective / growth_at) ** growth_m


def steps_at(point: str, compression: str) -> list[Step]:
    """From the two ends of a cycle to the rate, at one point of the front."""
    ends = [
        K.wired(
            f"K_{end}",
            f"K_{end}",
            f"Stress intensity at the loads' {end}",
            Y=f"Y{point}",
            Yb=f"Yb{point}",
            sigma_t=f"stress_{end}",
            sigma_b=f"bending_stress_{end}",
        )
        for end in ("max", "min")
    ]
    both = Symbol("K_max"), Symbol("K_min")
    ordered = [  # Bending can close the deepest point of a surface crack.
        formula(
            f"K_{name}",
            pick(*both) if point == "_deep" else own,
            INTENSITY,
            f"K_{name[0]}",
            f"The {name}",
            DEFINITION,
            quiet=True,
        )
        for name, pick, own in (("greatest", maximum, both[0]), ("least", minimum, both[1]))
    ]
    return [*ends, *ordered, whole_range if compression == "full" else tensile_part, rate]


def _is_unlike(part: Part, law: str) -> bool:
    """By its figures, whatever family it has."""
    is_light = not law.startswith("al_") and part.is_true(Symbol("E") < 150000 * MPa)
    return is_light or (law == "ferritic_pearlitic" and part.is_true(Symbol("Sy") > 1000 * MPa))


def add_law(part: Part, material: Material | None) -> None:
    part.topic("Growth")
    law: Growth | None = material.traits.get("growth") if material else None
    (row,) = rows("welds_crack_growth", name=law.name) if law and law.name else [{}]
    for name, (key, heading, scale, about) in LAW.items():
        if row:
            source = Source(
                row["publication"].partition(";")[0].partition(" (")[0], status=row["status"]
            )
            part.add(
                tabulated(name, about, float(row.get(heading, 1)) * scale, row["name"], source)
            )
        elif law and not law.has(key):
            part.trivial(name, int(key == "gamma"), *about)
        else:
            part.input(name, getattr(law, key, None), *about, key="material.growth", optional=True)
    if row and material:
        families = ("aluminium",) if row["name"].startswith("al_") else ("steel", "stainless")
        part.check(
            OF_ITS_METAL.that(
                material.traits.get("family") in (*families, None)
                and not _is_unlike(part, row["name"])
            ),
            "growth_C",
            place=material.place,
        )
        if float(row["R_max"]) < 1:
            part.default(
                "R_max",
                float(row["R_max"]),
                kinds.RATIO,
                "R_max",
                "Greatest stress ratio of the law",
            )
    elif law:
        is_light = material and material.traits.get("family") == "aluminium"
        part.check(CREDIBLE.that((1e-4 if is_light else 5e-6) * mm <= _RATE_AT_20), "growth_C")
        part.check(LOW_THRESHOLD, "threshold")


def add_starting_rates(part: Part, shape: Shape, levels: Sequence[Part], compression: str) -> None:
    """`delta_K` and `delta_K_effective`, each the greatest, and the `starting_rate` of the depth."""
    places = []
    for level in levels:
        for point, where in shape.points.items():
            place = (
                level.child(f"at{point}", where, inherits=True, tag=point[1]) if point else level
            )
            place.topic("Growth")
            place.add(*steps_at(point, compression))
            if part.has("R_max") and swings(level):
                place.check(AS_TESTED, "effective")
            places.append(place)
    part.topic("Growth")
    ranges = [
        Symbol(path_to(one, "K_greatest")) - Symbol(path_to(one, "K_least")) for one in places
    ]
    effective = [Symbol(path_to(one, "effective")) for one in places]
    part.add(
        formula(
            "delta_K", maximum(*ranges), INTENSITY, "ΔK", "Range of K at the start", DEFINITION
        ),
        formula(
            "delta_K_effective",
            maximum(*effective),
            INTENSITY,
            "ΔK_e",
            "Greatest effective range at the start",
            DEFINITION,
            quiet=True,
        ),
    )
    rates = [Symbol(path_to(one, "rate")) for one in places]
    part.add(
        formula(
            "starting_rate",
            maximum(*rates),
            GROWTH_RATE.unbounded,
            "da/dN",
            "Fastest growth at the start",
            DEFINITION,
            quiet=True,
        )
    )
