"""The forces that a gear, pulley or sprocket puts on its shaft, from the torque that it carries."""

from typing import Any

from loadpath.authoring import (
    Angle,
    Force,
    InputError,
    Model,
    Moment,
    Part,
    Power,
    Premise,
    Ratio,
    Size,
    Speed,
    Step,
    Symbol,
    Value,
    cos,
    flag,
    keyword,
    kinds,
    listed,
    pi,
    prose,
    quantity,
    quantity_fields,
    read_value,
    sin,
    step,
    tan,
)
from loadpath_checks.books import GEOMETRY, SHIGLEY, STATICS
from loadpath_checks.gears.modules import MODULES
from loadpath_checks.units import degree

_ACUTE = kinds.ANGLE.within(least=0, below=1.5708)
TEETH = kinds.WHOLE.within(least=3)


def _direction(description: str) -> Any:
    return quantity(kinds.ANGLE, "θ", f"{description}, from +y towards +z")


class Gear(Model):
    mesh: str = prose("The gear of a `gear_pair` that it is, like `first.pinion`")
    integral: bool | None = flag("Whether its teeth are cut on the shaft, so that it has no hub")
    type: str = keyword("The kind of gear", "spur", "helical", "bevel", default="spur")
    diameter: Value | None = quantity(
        kinds.SIZE, "d_p", "Pitch diameter (of a bevel gear, at mid-face)"
    )
    teeth: Value | None = quantity(TEETH, "z", "Number of teeth")
    module: Value | None = quantity(kinds.SIZE, "m_n", "Normal module", sizes=MODULES)
    pressure_angle: Value | None = quantity(_ACUTE, "φ_n", "Normal pressure angle")
    helix_angle: Value | None = quantity(_ACUTE, "ψ", "Helix angle")
    pitch_angle: Value | None = quantity(_ACUTE, "γ", "Pitch cone angle")
    angle: Value | None = _direction("Direction of the mesh")
    thrust: str | None = keyword(
        "Which way along x the thrust acts, under the torque as written", "positive", "negative"
    )

    def check(self) -> None:
        if self.mesh and (others := sorted(set(self.written) - {"mesh", "angle", "integral"})):
            raise InputError(
                f"{self.mesh} gives this gear its sizes and forces. Remove {listed(others)}.",
                self.place(others[0]),
            )
        for key, owner in (("helix_angle", "helical"), ("pitch_angle", "bevel")):
            if self.has(key) != (self.type == owner):
                raise InputError(
                    f"a {owner} gear, and only that, has a {key}. Correct the type or add it."
                )
        if (self.thrust is None) != (self.type == "spur"):
            raise InputError(
                "a helical or bevel gear, and only those, need `thrust: positive` or `negative`."
            )


class Pulley(Model):
    diameter: Value | None = quantity(kinds.SIZE, "d_p", "Pitch diameter")
    tension_ratio: Value | None = quantity(
        kinds.RATIO.within(above=1), "i", "Tight over slack tension"
    )
    angle: Value | None = _direction("Direction of the pull")


class Chain(Model):
    diameter: Value | None = quantity(kinds.SIZE, "d_p", "Pitch diameter")
    teeth: Value | None = quantity(TEETH, "z", "Number of teeth")
    pitch: Value | None = quantity(kinds.SIZE, "p", "Pitch of the chain")
    angle: Value | None = _direction("Direction of the pull")


@step("T", "Torque", SHIGLEY.at("Power and torque"))
def torque(power: Power, speed: Speed) -> Moment:
    return power / speed


@step("T", "Torque, on a shaft that turns about −x", SHIGLEY.at("Power and torque"), name="torque")
def torque_backwards(power: Power, speed: Speed) -> Moment:
    return -power / speed


@step("d_p", "Pitch diameter", SHIGLEY.at("Gear nomenclature"), name="diameter")
def gear_diameter(teeth: Ratio, module: Size, cos_helix: Ratio) -> Size:
    return teeth * module / cos_helix


@step("c_ψ", "Cosine of the helix angle", GEOMETRY)
def cos_helix(helix_angle: Angle) -> Ratio:
    return cos(helix_angle)


@step("d_p", "Pitch diameter", SHIGLEY.at("Roller chain"), name="diameter")
def sprocket_diameter(pitch: Size, teeth: Ratio) -> Size:
    return pitch / sin(pi / teeth)


@step("W_t", "Tangential force", SHIGLEY.at("Gear force analysis"))
def tangential(torque: Moment, diameter: Size) -> Force:
    return 2 * torque / diameter


@step("W_r", "Radial force", SHIGLEY.at("Gear force analysis"))
def radial(tangential: Force, pressure_angle: Angle, cos_helix: Ratio) -> Force:
    return abs(tangential) * tan(pressure_angle) / cos_helix


@step("W_r", "Radial force", SHIGLEY.at("Bevel gear force analysis"), name="radial")
def bevel_radial(tangential: Force, pressure_angle: Angle, pitch_angle: Angle) -> Force:
    return abs(tangential) * tan(pressure_angle) * cos(pitch_angle)


@step("W_a", "Thrust", SHIGLEY.at("Helical gear force analysis"))
def thrust(tangential: Force, helix_angle: Angle, sense: Ratio) -> Force:
    return sense * tangential * tan(helix_angle)


@step("W_a", "Thrust", SHIGLEY.at("Bevel gear force analysis"), name="thrust")
def bevel_thrust(
    tangential: Force, pressure_angle: Angle, pitch_angle: Angle, sense: Ratio
) -> Force:
    return sense * abs(tangential) * tan(pressure_angle) * sin(pitch_angle)


@step(
    "W",
    "Pull of the belt, both strands",
    STATICS,
    name="pull",
    assumption="A belt's two strands are parallel.",
)
def belt_pull(torque: Moment, diameter: Size, tension_ratio: Ratio) -> Force:
    return 2 * abs(torque) / diameter * (tension_ratio + 1) / (tension_ratio - 1)


@step(
    "W",
    "Pull of the chain",
    STATICS,
    name="pull",
    assumption="A chain's slack strand carries no load.",
)
def chain_pull(torque: Moment, diameter: Size) -> Force:
    return 2 * abs(torque) / diameter


@step("W_y", "Drive force along y", STATICS)
def drive_y(pull: Force, radial: Force, tangential: Force, angle: Angle) -> Force:
    return (pull - radial) * cos(angle) - tangential * sin(angle)


@step("W_z", "Drive force along z", STATICS)
def drive_z(pull: Force, radial: Force, tangential: Force, angle: Angle) -> Force:
    return (pull - radial) * sin(angle) + tangential * cos(angle)


@step("C_y", "Moment of the thrust about y", STATICS)
def thrust_about_y(thrust: Force, diameter: Size, angle: Angle) -> Moment:
    return thrust * diameter / 2 * sin(angle)


@step("C_z", "Moment of the thrust about z", STATICS)
def thrust_about_z(thrust: Force, diameter: Size, angle: Angle) -> Moment:
    return -thrust * diameter / 2 * cos(angle)


_HAND = Premise(
    "thrust",
    "The hand of the helix is known.",
    "the torque is zero as written, so `thrust` is taken to be for a positive one, and this is {torque}.",
    "Write the torque that `thrust` is for, or waive thrust with a reason.",
).that(Symbol("torque") >= 0)


def _is_written_backwards(part: Part) -> bool:
    """No load case changes the hand of a helix, so that follows from the torque in the file."""
    peak, trough = (part.as_written(name) or 0 for name in ("torque", "trough.torque"))
    if not (peak or trough):
        part.check(_HAND, "torque")
    return bool((peak + trough if abs(peak + trough) > 1e-9 * abs(peak) else peak) < 0)


_FORCES = ("pull", "radial", "tangential", "thrust")
RESOLVED = (drive_y, drive_z, thrust_about_y, thrust_about_z)


def add_direction(part: Part, drive: Gear | Pulley | Chain, under: str) -> None:
    part.inputs(drive, under, "angle")
    if drive.angle is None:
        part.default(
            "angle",
            0 * degree,
            kinds.ANGLE,
            "θ",
            "Direction of the drive",
            "A drive with no angle meshes or pulls towards +y.",
        )


def add_drive(part: Part, drive: Gear | Pulley | Chain | None, under: str) -> tuple[Step, ...]:
    """Add the drive's inputs, and return the steps from its `torque` to its forces."""
    for one in (*RESOLVED, thrust) if drive is None else ():
        part.trivial(one.name, 0, one.kind)
    if drive is None:
        return ()
    part.inputs(drive, under, *(key for key in quantity_fields(type(drive)) if key != "angle"))
    for name in _FORCES:
        part.trivial(name, 0, kinds.FORCE)
    add_direction(part, drive, under)
    if isinstance(drive, Pulley):
        return belt_pull, *RESOLVED
    if drive.teeth and not drive.diameter:
        part.add(gear_diameter if isinstance(drive, Gear) else sprocket_diameter)
    if isinstance(drive, Chain):
        return chain_pull, *RESOLVED
    part.assume("A gear's teeth carry no dynamic load.")
    if drive.pressure_angle is None:
        part.default(
            "pressure_angle",
            20 * degree,
            _ACUTE,
            "φ_n",
            "Normal pressure angle",
            "A gear's pressure angle is 20°.",
        )
    if drive.type == "helical":
        part.add(cos_helix)
    else:
        part.trivial("cos_helix", 1, kinds.RATIO)
    backwards = drive.type == "helical" and _is_written_backwards(part)
    if (drive.thrust == "negative") != backwards:
        under_torque = ", under a positive torque" * (drive.type == "helical")
        sense = read_value("-1", drive.place("thrust"), kinds.RATIO)
        description = f"Sense of the thrust along x{under_torque}"
        part.input("sense", sense, kinds.RATIO, "s", description, optional=True)
    else:
        part.trivial("sense", 1, kinds.RATIO)
    by_type = {
        "spur": (radial,),
        "helical": (radial, thrust),
        "bevel": (bevel_radial, bevel_thrust),
    }
    return tangential, *by_type[drive.type], *RESOLVED
