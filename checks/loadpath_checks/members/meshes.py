"""A shaft's gear that is one of a pair: its torque, forces and speed, and what must agree."""

from collections.abc import Sequence

from loadpath.authoring import (
    Angle,
    Expr,
    Factor,
    InputError,
    Length,
    Part,
    Place,
    Premise,
    Ratio,
    Size,
    Speed,
    Step,
    Symbol,
    cos,
    formula,
    kinds,
    ln,
    maximum,
    minimum,
    piecewise,
    quoted,
    rule,
)
from loadpath_checks.books import GEOMETRY
from loadpath_checks.members import drives
from loadpath_checks.members.model import AppliedLoad

SHOCKS = Premise(
    "application_factor",
    "The shocks that its gears are rated for would do it no harm.",
    "its loads are nominal, but its gears have an application factor of {mesh_factor}.",
    "Leave margin for that, or waive application_factor with a reason.",
)
AS_RATED = Premise(
    "Km",
    "The pinion lies in its span as the rating supposes.",
    "on its shaft the pinion has an offset ratio of {shaft_offset}, which Km does not allow for.",
    "Correct service.offset_ratio; for an overhung pinion, give Km.",
)
THICK_RIMMED = Premise(
    "rim",
    "The rim over the shaft is thick enough to count as solid.",
    "its shaft leaves a rim of only {shaft_rim} below the roots.",
    "Give geometry.rim, or cut the teeth on the shaft itself.",
)
CUT_INTO = Premise(
    "root_diameter",
    "The shaft is no thicker than the roots of its teeth.",
    "the shaft is taken as {seat_diameter} thick where its gear's root diameter is {gear_root}.",
    "Give that segment the root diameter.",
)
_FACTORS = ("n_f", "n_y", "n_static")


@rule(
    "error",
    "the shaft turns at {speed}, but its gear at {gear_speed}. Remove service.speed, or correct it.",
)
def turns_with_its_gear(speed: Speed, gear_speed: Speed) -> Expr:
    return abs(speed - gear_speed) <= 0.01 * gear_speed


@rule(
    "warning",
    "its gear meshes towards {angle}, and the other of the pair towards {other_angle}, but the two "
    "face each other. Make them differ by 180°.",
)
def faces_its_mate(angle: Angle, other_angle: Angle) -> Expr:
    return cos(angle - other_angle) < -0.9999


@rule("error", "the shaft, at {seat_diameter}, is thicker than its gear, {gear_tip}. Correct one.")
def within_its_gear(seat_diameter: Size, gear_tip: Size) -> Expr:
    return seat_diameter <= gear_tip


@SHOCKS.effect
def with_shocks(result: Factor, mesh_factor: Factor) -> Expr:
    return result / mesh_factor


@SHOCKS.effect
def beyond_the_peak(result: Factor, mesh_factor: Factor, peak_factor: Factor) -> Expr:
    return piecewise((result, peak_factor >= mesh_factor), otherwise=result / mesh_factor)


@CUT_INTO.effect
def at_the_roots(result: Factor, seat_diameter: Size, gear_root: Size) -> Expr:
    return result * minimum(gear_root / seat_diameter, 1) ** 3


@THICK_RIMMED.effect
def on_a_thin_rim(
    result: Factor, shaft_rim: Length, tip_diameter: Size, root_diameter: Size
) -> Expr:
    backup = 2 * shaft_rim / (tip_diameter - root_diameter)
    return result / maximum(1.6 * ln(2.242 / maximum(backup, 1e-3)), 1)


@AS_RATED.test
def lies_as_rated(shaft_offset: Ratio, Cpm: Factor) -> Expr:
    return (shaft_offset <= 0.5) & ((Cpm > 1) | (shaft_offset < 0.175))


def _mesh_of(load: AppliedLoad) -> tuple[str, Place]:
    assert load.gear is not None
    return load.gear.mesh, load.gear.place("mesh")


def _gear_of(part: Part, load: AppliedLoad) -> Part:
    path, place = _mesh_of(load)
    gear = part.neighbour(path, place)
    if gear.parent is not gear.component or not gear.defines("working_diameter"):
        raise InputError(
            f"{quoted(path)} is no gear of a pair. Name one, like first.pinion.", place
        )
    return gear


def _has_a_speed(gear: Part) -> bool:
    return gear.component.children["pinion"].has("speed")


def take_speed(member: Part, loads: Sequence[AppliedLoad]) -> None:
    """A shaft with no speed of its own turns with its first gear."""
    for load in (one for one in loads if one.gear and one.gear.mesh):
        if not member.has("speed") and _has_a_speed(_gear_of(member, load)):
            path, place = _mesh_of(load)
            member.take("speed", f"{path}.speed", kinds.SPEED, "ω", "Speed", place)


def turns_backwards(member: Part) -> bool:
    return getattr(getattr(member.demands, "service", None), "rotation", None) == "negative"


def _refuse_contradictions(part: Part, gear: Part, place: Place) -> None:
    """Each is found by the later of the two loads."""
    pair = gear.component
    for other_gear in pair.children.values():
        for other in other_gear.askers:
            if other is part or not other.defines("gear_root"):
                continue
            if other_gear is gear:
                raise InputError(
                    f"{gear.name} is on {other.component.name} already. Remove one.", place
                )
            if other.component is part.component:
                raise InputError(f"both gears of {pair.name} are on one shaft. Move one.", place)
            if turns_backwards(other.component) == turns_backwards(part.component):
                raise InputError(
                    f"{other.component.name} and {part.component.name} turn the same way, but the "
                    f"gears of {pair.name} turn opposite ways. Set service.rotation to negative on one.",
                    place,
                )


def _check_the_directions(part: Part, gear: Part, place: Place) -> None:
    """A shaft whose mesh has no angle may have axes of its own."""
    mates = (one for other in gear.component.children.values() for one in other.askers)
    for mate in (one for one in mates if one is not part and one.defines("angle")):
        if mate.home is part.home and all(one.find("angle").step.origin for one in (part, mate)):
            about = kinds.ANGLE, "θ_o", "Direction of the other gear's mesh"
            part.take("other_angle", f"{part.home.path_to(mate)}.angle", *about, place)
            part.check(faces_its_mate, "angle")


def add_mesh(part: Part, load: AppliedLoad) -> tuple[Step, ...]:
    """Add the gear's inputs to a load, and return the steps from them to its forces."""
    gear, (path, place) = _gear_of(part, load), _mesh_of(load)
    pair, is_pinion = path.rpartition(".")[0], gear.name.endswith("pinion")
    _refuse_contradictions(part, gear, place)
    forwards = is_pinion == turns_backwards(part.component)  # A pinion's teeth hold its shaft back.
    part.take("torque", "-" * (not forwards) + f"{path}.torque", kinds.MOMENT, "T", "Torque", place)
    part.take("diameter", f"{path}.working_diameter", kinds.SIZE, "d_w", "Working diameter", place)
    part.take("gear_root", f"{path}.root_diameter", kinds.SIZE, "d_f", "Root diameter", place)
    part.take("gear_tip", f"{path}.tip_diameter", kinds.SIZE, "d_a", "Tip diameter", place)
    part.take("radial", f"{pair}.Fr", kinds.FORCE, "W_r", "Radial force", place)
    part.trivial("pull", 0, kinds.FORCE)
    if gear.component.is_zero("helix_angle"):
        part.trivial("thrust", 0, kinds.FORCE)
    elif gear.component.defines("hand"):
        right_handed = (gear.component.find("hand").kind.words[0] == "right") == is_pinion
        thrust = "-" * (right_handed == forwards) + f"{pair}.Fa"
        part.take("thrust", thrust, kinds.FORCE, "W_a", "Thrust", place)
    else:
        raise InputError(
            f"{pair} is helical, and the way of its thrust follows from geometry.hand. Add it there.",
            place,
        )
    if _has_a_speed(gear):
        part.take("gear_speed", f"{path}.speed", kinds.SPEED, "ω_g", "Speed of the gear", place)
        part.check(turns_with_its_gear, "torque", place=place)
    assert load.gear is not None
    drives.add_direction(part, load.gear, "loads.gear")
    _check_the_directions(part, gear, place)
    return drives.tangential, *drives.RESOLVED


def check_meshes(member: Part, loads: dict[str, AppliedLoad], supports: Sequence[str]) -> None:
    """Once the member has its sections. `loads` are by name."""
    meshing = {name: one for name, one in loads.items() if one.gear and one.gear.mesh}
    for name, load in meshing.items():
        _check_seat(member.children[name], name, load)
        _check_span(member.children[name], load, supports)
    shaken = [load for load in meshing.values() if _is_shaken(_gear_of(member, load).component)]
    if not shaken:
        return
    factors = [f"{_mesh_of(load)[0].rpartition('.')[0]}.application_factor" for load in shaken]
    greatest = f"max({', '.join(factors)})" if len(factors) > 1 else factors[0]
    about = kinds.FACTOR, "K_A", "Application factor of its gears"
    member.take("mesh_factor", greatest, *about, _mesh_of(shaken[0])[1])
    for name in _FACTORS:
        effect = beyond_the_peak if member.has("peak_factor") and name != "n_f" else with_shocks
        member.neglects(effect, name, *(f"{one}.{name}" for one in member.children))


def _is_shaken(pair: Part) -> bool:
    """One that a parameter gives counts whatever it is, so that a load case needs no other graph."""
    return bool(pair.find("application_factor").step.wants) or pair.is_true(
        Symbol("application_factor") > 1
    )


def _check_seat(seat: Part, name: str, load: AppliedLoad) -> None:
    if not seat.defines("seat_diameter"):
        return
    gear, place = _gear_of(seat, load), _mesh_of(load)[1]
    for size in ("gear_root", "gear_tip"):
        seat.alias(size, f"{name}_load.{size}")
    seat.check(within_its_gear, "seat_diameter", place=place)
    if seat.is_true(Symbol("seat_diameter") > Symbol("gear_root")):
        seat.neglects(at_the_roots, *_FACTORS)
    has_a_hub = load.notch and load.notch.type.endswith(("keyseat", "press_fit"))
    if has_a_hub and not gear.defines("rim") and gear.home is seat.home:
        own, other = (seat.home.path_to(one) for one in (gear, seat))
        rim = f"({own}.root_diameter - {other}.seat_diameter) / 2"
        gear.take("shaft_rim", rim, kinds.LENGTH, "t_R", "Rim that the shaft leaves", place)
        if gear.is_true(
            Symbol("shaft_rim") < 0.6 * (Symbol("tip_diameter") - Symbol("root_diameter"))
        ):
            gear.neglects(on_a_thin_rim, "S_F")


def _check_span(seat: Part, load: AppliedLoad, supports: Sequence[str]) -> None:
    gear = _gear_of(seat, load)
    pair = gear.component
    if not (gear.name.endswith("pinion") and pair.defines("Cpm") and len(supports) == 2):
        return
    first, second = (Symbol(f"{name}.at") for name in supports)
    offset = abs(Symbol("at") - (first + second) / 2) / abs(second - first)
    about = kinds.RATIO, "S_1/S", "Distance from mid-span, over the span"
    seat.add(formula("offset_ratio", offset, *about, GEOMETRY))
    if pair.home is seat.home:
        result = f"{seat.home.path_to(seat)}.offset_ratio"
        pair.take("shaft_offset", result, *about, _mesh_of(load)[1])
        pair.check(lies_as_rated, "Km")
