"""What the parts round a bolt can carry: under its head, in a tapped thread, and in shear."""

from collections.abc import Mapping, Sequence

from loadpath.authoring import (
    Area,
    Expr,
    Factor,
    Force,
    Kind,
    Length,
    Part,
    Premise,
    Size,
    Source,
    Step,
    Stiffness,
    Strength,
    Symbol,
    formula,
    kinds,
    minimum,
    pi,
    piecewise,
    rule,
    sqrt,
    step,
    total,
)
from loadpath_checks.bolts.grip import TAN_30
from loadpath_checks.bolts.keys import FRICTION, BoltGeometry
from loadpath_checks.bolts.sources import FED_H28, NASA_5020, NASA_TM
from loadpath_checks.books import GEOMETRY, OWN_RULE, SHIGLEY_9
from loadpath_checks.materials.behaviour import Behaviour
from loadpath_checks.tables import tabulated
from loadpath_checks.units import MPa

_SPLICE = SHIGLEY_9.at("Example 8-6")
_PER_LENGTH = kinds.STIFFNESS
HARD_WASHER = Premise(
    "washer",
    "Each washer is hard enough to spread the load.",
    "a washer is of a soft material, and does not spread the load as a hard one does.",
    "Use a hardened steel washer, or leave out washer_diameter.",
)
GRIPS_AS_TYPED = Premise(
    "friction",
    "The plates' friction is one that bare or blasted metal has.",
    "a friction of {friction} between the plates is more than blasted steel has.",
    "Correct it, or waive friction with the test that shows it.",
).that(Symbol("friction") <= 0.6)


@step("p_G", "Pressure that it takes under a head", OWN_RULE)
def pressure_limit(strength: Strength) -> Strength:
    return 0.7 * strength


@step("D", "Diameter that bears, beyond the washer", GEOMETRY)
def spread(face: Size, thickness: Size, washer_diameter: Size) -> Size:
    return minimum(face + 2 * thickness * TAN_30, washer_diameter)


@step("A_p", "Area that bears", GEOMETRY)
def seat_area(face: Size, hole_diameter: Size) -> Area:
    return pi * (face**2 - hole_diameter**2) / 4


@rule("error", "a washer of {face} does not cover the hole of {hole_diameter}. Correct one.")
def washer_covers(face: Size, hole_diameter: Size) -> Expr:
    return face > hole_diameter


@step("L_e", "Length of thread that is engaged", NASA_TM)
def engagement(length: Size, stack: Size, pitch: Size, thickness: Size) -> Size:
    return minimum(length - stack - 2 * pitch, thickness)


@rule(
    "error",
    "an engagement of {engagement} is more than the screw or the tapped part has. Correct it.",
)
def is_there(engagement: Size, length: Size, stack: Size, thickness: Size) -> Expr:
    return engagement <= minimum(length - stack, thickness)


@rule(
    "note",
    "an engagement of {engagement} is under {engagement_min}, so the thread would strip before the "
    "bolt broke.",
)
def breaks_first(engagement: Size, engagement_min: Size) -> Expr:
    return engagement >= engagement_min


def _per_length(name: str, whose: str, symbol: str, force: Expr, source: Source) -> Step:
    return formula(
        name, force, _PER_LENGTH, symbol, f"Load that strips a length of the {whose} thread", source
    )


_STRIPPING = (
    _per_length(
        "strip_tapped",
        "tapped",
        "q_t",
        0.5 * Symbol("tapped.Sut") * 0.75 * pi * Symbol("pitch_diameter"),
        FED_H28.at("formula 3"),
    ),
    _per_length(
        "strip_bolt",
        "bolt's",
        "q_b",
        0.5 * Symbol("Sut") * 0.625 * pi * (Symbol("diameter") - 1.082532 * Symbol("pitch")),
        NASA_TM.at("Eq. 63"),
    ),
)


@step("F_s", "Load that strips the thread", NASA_TM)
def strip_load(engagement: Size, strip_tapped: Stiffness, strip_bolt: Stiffness) -> Force:
    return engagement * minimum(strip_tapped, strip_bolt)


@step("L_e,min", "Engagement at which the bolt breaks first", NASA_TM)
def engagement_min(Sut: Strength, stress_area: Area, engagement: Size, strip_load: Force) -> Size:
    return engagement * Sut * stress_area / strip_load


@step("A_s", "Area in each shear plane", _SPLICE)
def shear_area(shank_length: Length, last_plane: Size, shank_area: Area, minor_area: Area) -> Area:
    return piecewise((shank_area, shank_length >= last_plane), otherwise=minor_area)


@step("A_b", "Area that bears on the bolt, for the whole shear", _SPLICE)
def bearing_area(diameter: Size, thickness: Size, plies: Factor) -> Area:
    return plies * diameter * thickness


@step("V_b", "Shear that crushes it or the bolt", _SPLICE)
def bearing_load(Sp: Strength, Sy: Strength, bearing_area: Area) -> Force:
    return minimum(Sp, Sy) * bearing_area


@step("V_t", "Shear that tears it out", _SPLICE)
def tear_out_load(
    plies: Factor, Sy: Strength, thickness: Size, edge_distance: Size, diameter: Size
) -> Force:
    return plies * (Sy / sqrt(3)) * 2 * thickness * (edge_distance - diameter / 2)


def _add_least(joint: Part, name: str, parts: Sequence[Part], about: tuple[Kind, str, str]) -> None:
    if parts:
        each = [Symbol(f"{joint.path_to(one)}.{name}") for one in parts]
        joint.add(formula(f"least_{name}", minimum(*each), *about, GEOMETRY))
    else:
        joint.missing(f"least_{name}", *about, key="geometry.layers")


def _add_seat(
    joint: Part, side: str, order: Sequence[str], layers: Mapping[str, Behaviour]
) -> Part:
    """On the first plate of `order`, through the washers before it."""
    face = "bearing_diameter"
    for name in order:
        layer = joint.children[name]
        layer.topic("Under the head")
        if not layer.has("washer_diameter"):
            break
        layer.add(spread.wired(f"spread_{side}", face=face))
        face = f"{name}.spread_{side}"
        soft = layer.is_true(Symbol("E") < 150000 * MPa)
        layer.check(HARD_WASHER.that(not soft), f"spread_{side}")
        layer.check(washer_covers, f"spread_{side}", face=f"spread_{side}")
    if not layer.has("pressure_limit"):
        layer.add(pressure_limit.wired(strength="Suc" if layers[name].brittle else "Sut"))
    seat = layer.child(f"under_{side}", f"under the {side}", tag=side[0])
    load = Symbol("pressure_limit") * Symbol("seat_area")
    seat.add(
        seat_area.wired(face=face),
        formula("seat_load", load, kinds.FORCE, "F_G", "Load that crushes it", GEOMETRY),
    )
    return seat


def add_seats(joint: Part, geometry: BoltGeometry, layers: Mapping[str, Behaviour]) -> None:
    """`least_seat_area` and `least_seat_load`."""
    order = [name for name in layers if name != "tapped"]
    sides = {"head": order} | ({} if geometry.tapped else {"nut": order[::-1]})
    seats = [_add_seat(joint, side, some, layers) for side, some in sides.items() if some]
    joint.topic("Under the head")
    _add_least(joint, "seat_area", seats, (kinds.AREA, "A_p", "Least area that bears"))
    _add_least(joint, "seat_load", seats, (kinds.FORCE, "F_G", "Least load that crushes a plate"))


def add_stripping(joint: Part) -> None:
    joint.topic("The tapped thread")
    if joint.children["tapped"].has("engagement"):
        joint.alias("engagement", "tapped.engagement")
        joint.check(is_there, "engagement", thickness="tapped.thickness")
    else:
        joint.add(engagement.wired(thickness="tapped.thickness"))
    joint.add(*_STRIPPING, strip_load, engagement_min)
    joint.check(breaks_first, "strip_load")
    joint.assume("The screw does not bottom in its hole.")


def add_shear_capacities(joint: Part, geometry: BoltGeometry) -> None:
    """`friction`, `shear_area`, and the least `bearing_area`, `bearing_load` and `tear_out_load`."""
    joint.topic("Shear")
    about = kinds.WHOLE, "m", "Number of shear planes"
    double, numbers = geometry.shear_planes == "2", geometry.plates
    if double:
        joint.default("planes", 2, *about)
    else:
        joint.trivial("planes", 1, *about)
    if geometry.friction:
        joint.inputs(geometry, "geometry", "friction")
        joint.check(GRIPS_AS_TYPED, "friction")
    else:
        about = FRICTION, "μ", "Friction between the plates"
        joint.add(
            tabulated("friction", about, 0.1, "any surface, with no test", NASA_5020.at("4.4.6"))
        )
    plates = [joint.children[f"layer{number}"] for number in numbers]
    for index, plate in enumerate(plates):
        plate.topic("Shear")
        if double and index != 1:
            plate.alias("plies", "planes")
        else:
            plate.trivial("plies", 1, kinds.WHOLE)
        plate.add(bearing_area, bearing_load.wired(Sp="^Sp"), tear_out_load)
    if len(numbers) > 1 and (double or not geometry.tapped):
        above = total(Symbol(f"layer{n}.thickness") for n in range(1, numbers[-2] + 1))
        joint.add(
            formula(
                "last_plane", above, kinds.SIZE, "z_s", "Depth of the last shear plane", GEOMETRY
            )
        )
    else:
        joint.alias("last_plane", "stack")
    joint.add(shear_area)
    _add_least(
        joint, "bearing_area", plates, (kinds.AREA, "A_b", "Least area that bears on the bolt")
    )
    _add_least(joint, "bearing_load", plates, (kinds.FORCE, "V_b", "Least shear that crushes"))
    _add_least(
        joint, "tear_out_load", plates, (kinds.FORCE, "V_t", "Least shear that tears a plate out")
    )
