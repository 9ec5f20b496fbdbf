"""A bearing that is a support of a shaft: its loads and speed, and what must agree."""

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    InputError,
    Length,
    Part,
    Place,
    Premise,
    Size,
    Speed,
    Temperature,
    kinds,
    maximum,
    minimum,
    piecewise,
    step,
)
from loadpath_checks.bearings.ratings import Construction
from loadpath_checks.bearings.sources import MAKERS
from loadpath_checks.members.meshes import SHOCKS
from loadpath_checks.members.model import BEARINGS, Support
from loadpath_checks.members.places_of import place_of
from loadpath_checks.units import degC

_RESULTS = ("L10", "life", "C_required", "n_f", "n_static")
SEATED = Premise(
    "bore",
    "Its bore is the diameter of its seat.",
    "its bore is {bore}, but its seat on the shaft has a diameter of {seat_diameter}.",
    "Change one of them, or for a sleeve waive bore.",
)
IN_STEP = Premise(
    "speed",
    "It turns at the speed of its shaft.",
    "its speed is {speed}, but its shaft's is {shaft_speed}.",
    "Remove service.speed, or if both rings turn, waive speed.",
)
IN_STEP_WITH_ITS_PAIR = Premise(
    "speed",
    "It turns at the speed of the bearing that it is set against.",
    "its speed is {speed}, but that of the bearing that it is set against is {other_speed}.",
    "Give both one speed.",
)
AS_SUPPOSED = Premise(
    "kind",
    "It is of the kind that the shaft's support names.",
    "the shaft's support names another kind of bearing, and judges its slope by that.",
    "Make the two agree.",
)
FREE_TO_TILT = Premise(
    "moment",
    "It carries no moment.",
    "its support is fixed and carries a bending moment, which a bearing's life leaves out.",
    "Give the shaft a support for each row of bearings.",
)

LOCATES_ALONE = Premise(
    "axial_share",
    "It could take the whole thrust, as end play would make it.",
    "it shares the thrust with another support, but bearings have end play, so one takes it all.",
    "Make the other support a roller.",
)
COOL = Premise(
    "temperature",
    "Its shaft is at 120 °C or less.",
    "its shaft is at {shaft_temperature}, and ordinary rings lose hardness and size above 120 °C.",
    "Give the maker's ratings for that heat, and waive temperature.",
)


@COOL.test
def cool_enough(shaft_temperature: Temperature) -> Expr:
    return shaft_temperature / degC <= 120.01


@LOCATES_ALONE.effect
def with_all_the_thrust(result: Force, shared_thrust: Force, application_factor: Factor) -> Expr:
    return result + application_factor * shared_thrust


@SEATED.test
def fits_its_seat(bore: Size, seat_diameter: Size) -> Expr:
    return abs(bore - seat_diameter) <= 0.002 * bore


@IN_STEP.test
def turns_with_the_shaft(speed: Speed, shaft_speed: Speed) -> Expr:
    return abs(speed - shaft_speed) <= 0.01 * shaft_speed


@IN_STEP_WITH_ITS_PAIR.test
def turns_with_its_pair(speed: Speed, other_speed: Speed) -> Expr:
    return speed >= 0.99 * other_speed


@SHOCKS.effect
def with_the_shocks(result: Force, application_factor: Factor, mesh_factor: Factor) -> Expr:
    return result * maximum(mesh_factor / application_factor, 1)


@step("K", "Outside thrust towards this bearing, face to face", MAKERS, name="outside_thrust")
def face_to_face(
    application_factor: Factor, thrust: Force, thrust_other_end: Force, at: Length, other_at: Length
) -> Force:
    along, against = maximum(thrust, thrust_other_end), -minimum(thrust, thrust_other_end)
    return application_factor * piecewise((along, at > other_at), otherwise=against)


BACK_TO_BACK = face_to_face.wired(
    "", "", "Outside thrust towards this bearing, back to back", at="other_at", other_at="at"
)


def take_loads(bearing: Part, path: str, place: Place, opposed: bool) -> Part:
    """Returns the support. An opposed pair shares the thrust by its mounting instead."""
    support, _ = place_of(bearing, path, place, Support, "support of a shaft, like counter.A")
    bearing.take("radial", f"{path}.radial", kinds.FORCE, "R", "Radial load", place)
    if opposed or support.is_zero("Fx"):
        bearing.trivial("axial", 0, kinds.FORCE, "A", "Axial load")
    else:
        bearing.take("axial", f"{path}.Fx", kinds.FORCE, "A", "Axial load", place)
    return support


def take_speed(bearing: Part, support: Part, path: str, place: Place) -> None:
    if not support.component.has("speed"):
        return
    name = "shaft_speed" if bearing.has("speed") else "speed"
    shaft = path.rpartition(".")[0]
    bearing.take(name, f"{shaft}.speed", kinds.SPEED, "ω", "Speed of the shaft", place)


def _holders(support: Part) -> dict[str, Part]:
    """The supports of its shaft that take a thrust."""
    return {
        name: one
        for name, one in support.component.children.items()
        if one.defines("support") and not one.is_zero("Fx")
    }


def take_thrust(
    bearing: Part, support: Part, path: str, other: str, place: Place, mounting: str | None
) -> None:
    """The thrust on the shaft along +x, at each end of a cycle, and this bearing's part of it."""
    if mounting is None:
        raise InputError(
            "geometry.mounting is missing, and decides which bearing takes the thrust. Add it: "
            "back_to_back or face_to_face."
        )
    shaft = path.rpartition(".")[0]
    holders = _holders(support)
    for end, what in (("", "Thrust on the shaft"), ("_other_end", "At the other end of the cycle")):
        terms = [f"{shaft}.{n}.Fx{end * one.defines(f'Fx{end}')}" for n, one in holders.items()]
        text = " ".join(f"- {term}" for term in terms) or "0 N"
        if end and not any(one.defines(f"Fx{end}") for one in holders.values()):
            bearing.alias(f"thrust{end}", "thrust")
        else:
            bearing.take(f"thrust{end}", text, kinds.FORCE, "F_x" + "′" * bool(end), what, place)
    bearing.take("at", f"{path}.at", kinds.LENGTH, "x", "Position", place)
    bearing.take("other_at", f"{other}.at", kinds.LENGTH, "x_o", "Position of the other", place)
    bearing.add(face_to_face if mounting == "face_to_face" else BACK_TO_BACK)


def check_against_the_shaft(bearing: Part, built: Construction, path: str, place: Place) -> None:
    support, model = place_of(bearing, path, place, Support, "")
    results = [*filter(bearing.defines, _RESULTS)]
    for other in support.askers:
        if other is not bearing and other.defines("C0") and results:
            message = (
                f"{other.name} is at {path} too. Name another support, or for a pair use rows."
            )
            bearing.caution("warning", message, *results, place=place, waived_as="support")
    if bearing.has("bore") and support.defines("seat_diameter"):
        about = kinds.SIZE, "d_s", "Diameter of its seat"
        bearing.take("seat_diameter", f"{path}.seat_diameter", *about, place)
        bearing.check(fits_its_seat, *results)
    shaft = path.rpartition(".")[0]
    if support.component.has("temperature"):
        about = kinds.TEMPERATURE, "T_s", "Temperature of the shaft"
        bearing.take("shaft_temperature", f"{shaft}.temperature", *about, place)
        bearing.check(cool_enough, *results)
    others = [name for name, one in _holders(support).items() if one is not support]
    if others and not bearing.is_zero("axial"):
        text = " + ".join(f"abs({shaft}.{name}.Fx)" for name in others)
        bearing.take("shared_thrust", text, kinds.FORCE, "A_o", "Thrust on other supports", place)
        bearing.neglects(with_all_the_thrust, "Fa")
    if bearing.defines("shaft_speed"):
        bearing.check(turns_with_the_shaft, "speed")
    if model.bearing is None:
        bearing.assume(
            "It takes the slope of the shaft. Name its kind at the support to check that."
        )
    elif model.bearing != built.kind and built.kind in BEARINGS:
        bearing.check(AS_SUPPOSED.that(False), *results)
        support.check(AS_SUPPOSED.that(False), "n_slope")
    if not (support.is_zero("My") and support.is_zero("Mz")):
        bearing.check(FREE_TO_TILT.that(False), *results)
    if support.component.defines("mesh_factor"):
        about = kinds.FACTOR, "K_A,g", "Application factor of the shaft's gears"
        bearing.take("mesh_factor", f"{shaft}.mesh_factor", *about, place)
        bearing.neglects(with_the_shocks, "Fr", "Fa")
