"""The keys of a beam or shaft."""

import re
from typing import Any

from loadpath.authoring import (
    Checked,
    InputError,
    Items,
    Kind,
    Model,
    Nested,
    Quantity,
    Value,
    entry,
    flag,
    keyword,
    kinds,
    listed,
    prose,
    quantity,
    read_value,
)
from loadpath_checks.fatigue.setup import TurningService, surface
from loadpath_checks.loads import Load, load, load_of
from loadpath_checks.members.drives import Chain, Gear, Pulley
from loadpath_checks.members.straight import HELD
from loadpath_checks.sections.chain import SectionOptions
from loadpath_checks.sections.geometry import (
    Notch,
    Outline,
    blank_diameter,
    hard_surface,
    roughness,
)

BEARINGS = {
    "tapered_roller": "tapered roller bearing",
    "cylindrical_roller": "cylindrical roller bearing",
    "deep_groove_ball": "deep-groove ball bearing",
    "spherical_ball": "spherical ball bearing",
    "self_aligning_ball": "self-aligning ball bearing",
}


UNBALANCE = Kind("a mass times a length", "kg*m", "g*mm", "lbm*in", least=0)
_GRADE = Kind("a velocity", "m/s", "mm/s", above=0)


class _Grade(Quantity):
    """G6.3 is 6.3 mm/s."""

    def read(self, written: Any, info: Any) -> Value:
        named = isinstance(written, str) and re.fullmatch(r"G ?(\d+\.\d+|16|40|100|250)", written)
        if named:
            return read_value(f"{named[1]} mm/s", written.place, self.kind)
        return super().read(written, info)


class Vector(Model):
    x: Any = None
    y: Any = None
    z: Any = None


def vector(kind: Kind, description: str) -> Any:
    class Components(Vector):
        x: Load | None = load(kind, "Along or about x")
        y: Load | None = load(kind, "Along or about y")
        z: Load | None = load(kind, "Along or about z")

    return entry(
        description, Nested(Components, f"`{{x, y, z}}`, each {kind.noun}, steady or cyclic")
    )


class Intensity(Model):
    """A load per length: one for the whole stretch, or a list of those at its two ends."""

    shorthand = "start"

    start: Load = load(kinds.STIFFNESS, "At the start")
    end: Load | None = load(kinds.STIFFNESS, "At the end")

    @classmethod
    def spelt_out(cls, written: Any) -> dict[str, Any] | None:
        if isinstance(written, list) and len(written) != 2:
            raise InputError("a linear load has two values: at `from` and at `to`. Give both.")
        if isinstance(written, dict) and "start" in written:
            return None
        return dict(
            zip(("start", "end"), written if isinstance(written, list) else [written], strict=False)
        )


class Intensities(Vector):
    x: Intensity | None = entry("Along x")
    y: Intensity | None = entry("Along y")
    z: Intensity | None = entry("Along z")


class Torque(load_of(kinds.MOMENT)):  # type: ignore[misc]
    balance: bool | None = flag("Whether it is whatever balances the other torques")

    @classmethod
    def spelt_out(cls, written: Any) -> dict[str, Any] | None:
        if isinstance(written, str) and written.casefold() == "balance":
            return {"balance": "true"}
        return None if isinstance(written, dict) else {"value": written}

    def check(self) -> None:
        if not self.balance or len(self.written) > 1:
            super().check()


class Offset(Model):
    y: Value | None = quantity(kinds.LENGTH, "e_y", "Offset along y")
    z: Value | None = quantity(kinds.LENGTH, "e_z", "Offset along z")


_NOTCH = "A keyseat, hole, groove or other stress raiser here; its keys are a section's"
_AT_A_POINT = (
    "at",
    "force",
    "offset",
    "moment",
    "torque",
    "power",
    "gear",
    "pulley",
    "sprocket",
    "mass",
    "unbalance",
    "balance_grade",
    "notch",
)


class AppliedLoad(Model):
    name: str = prose("A name for its results")
    at: Value | None = quantity(kinds.LENGTH, "x", "Position")
    force: Vector | None = vector(kinds.FORCE, "A force")
    offset: Offset | None = entry("Where the force acts, from the axis")
    moment: Vector | None = vector(kinds.MOMENT, "A moment")
    torque: Any = entry(
        "A moment about x, or `balance`", Nested(Torque, "a moment, steady or cyclic")
    )
    power: Load | None = load(
        kinds.POWER, "Or the power, positive into the shaft, at `service.speed`"
    )
    gear: Gear | None = entry("A gear that carries the torque")
    pulley: Pulley | None = entry("A belt pulley that carries the torque")
    sprocket: Chain | None = entry("A chain sprocket that carries the torque")
    mass: Value | None = quantity(kinds.MASS.within(least=0), "m", "Attached mass")
    unbalance: Value | None = quantity(UNBALANCE, "U", "Unbalance: a mass times its eccentricity")
    balance_grade: Value | None = entry("Or the balance grade of the mass", _Grade(_GRADE, "G"))
    notch: Notch | None = entry(_NOTCH, Nested(Notch, "a notch"))
    start: Value | None = quantity(
        kinds.LENGTH, "x_1", "Start of a distributed load; by default 0", key="from"
    )
    end: Value | None = quantity(
        kinds.LENGTH, "x_2", "End of a distributed load; by default the length", key="to"
    )
    per_length: Intensities | None = entry(
        "A distributed load",
        Nested(Intensities, "`{x, y, z}`, each a force per length or a list of two"),
    )
    phase: str = keyword(
        "`opposite` if it is least when the other cyclic loads are greatest",
        "together",
        "opposite",
        default="together",
    )

    def check(self) -> None:
        at_a_point = [key for key in _AT_A_POINT if self.has(key)]
        if at_a_point and any(map(self.has, ("per_length", "from", "to"))):
            raise InputError(f"a distributed load has no {listed(at_a_point)}. Make two loads.")
        if not self.per_length and (
            self.at is None or set(at_a_point) <= {"at", "offset", "notch"}
        ):
            raise InputError(
                "a load needs `at` and a force, moment, torque or mass; or `per_length`. Add them."
            )
        if self.offset and not self.force:
            raise InputError("an offset needs a force. Add one.", self.place("offset"))
        drives = [key for key in ("gear", "pulley", "sprocket") if self.has(key)]
        if len(drives) > 1 or (self.torque and self.power):
            raise InputError(
                f"{listed(drives if len(drives) > 1 else ['torque', 'power'])} do not go together. Keep one."
            )
        meshes = self.gear is not None and bool(self.gear.mesh)
        if meshes and (self.torque or self.power):
            key = "torque" if self.torque else "power"
            raise InputError(f"the mesh gives this gear its torque. Remove {key}.", self.place(key))
        if self.balance_grade and (self.unbalance or not self.mass):
            raise InputError(
                "a balance_grade goes with a mass, in place of unbalance. Give one form."
            )
        if drives and not (self.torque or self.power or meshes):
            raise InputError(
                f"a {drives[0]} needs its torque or power. Add one, or `torque: balance`."
            )
        if self.torque and self.torque.balance and (self.offset or (self.moment and self.moment.x)):
            raise InputError("a load that balances the torque can have no other. Make two loads.")


class Support(Model):
    at: Value = quantity(kinds.LENGTH, "x", "Position", ...)
    type: str = keyword(
        "A pin holds x, y and z; a roller or spring y and z; fixed all six",
        *HELD,
        default=...,
        also={"pinned": "pin", "clamped": "fixed"},
    )
    stiffness: Value | None = quantity(
        kinds.STIFFNESS.within(above=0), "k", "Stiffness of the spring"
    )
    displacement: Vector | None = vector(kinds.LENGTH, "An imposed displacement")
    bearing: str | None = keyword("The kind of bearing, which sets `slope_limit`", *BEARINGS)
    notch: Notch | None = entry(_NOTCH, Nested(Notch, "a notch"))

    def check(self) -> None:
        if (self.type == "spring") != self.has("stiffness"):
            raise InputError(
                "a spring support, and only that, has a stiffness. Correct the type or add it."
            )
        if self.displacement and self.displacement.x and 0 not in HELD[self.type]:
            raise InputError(f"a {self.type} does not hold x, so it cannot move it. Use a pin.")


class Station(Checked):
    shorthand = "at"

    at: Value = quantity(kinds.LENGTH, "x", "Position", ...)
    notch: Notch | None = entry(_NOTCH, Nested(Notch, "a notch"))
    diameter: Value | None = quantity(kinds.SIZE, "d", "Diameter at the root of a groove")
    height: Value | None = quantity(kinds.SIZE, "h", "Height at the root of a groove")
    surface: str | None = surface()
    roughness: Value | None = roughness()


class Segment(Outline):
    length: Value = quantity(kinds.SIZE, "l", "Length", ...)
    fillet: Value | None = quantity(kinds.SIZE, "r", "Fillet radius of the step at its start")


class MemberGeometry(Outline):
    length: Value | None = quantity(kinds.SIZE, "L", "Length")
    segments: Items[Segment] = entry(
        "Or its lengths from x = 0",
        Nested(Items[Segment], "a list, each with `length`, `fillet` and the keys of a shape"),
        [],
    )
    surface: str | None = surface()
    roughness: Value | None = roughness()
    blank_diameter: Value | None = blank_diameter()
    hard_surface: bool | None = hard_surface()

    def check(self) -> None:
        super().check()
        shared = {"segments", "surface", "shape", "roughness", "blank_diameter", "hard_surface"}
        if self.segments and (others := set(self.written) - shared):
            raise InputError(
                f"with segments, {listed(sorted(others))} must be in each segment. Move it."
            )
        if self.segments and self.segments[0].fillet:
            raise InputError(
                "a fillet belongs to the step at the start of its segment. Move it to the next.",
                self.segments[0].place("fillet"),
            )


class MemberService(TurningService):
    speed: Value | None = quantity(kinds.SPEED.within(above=0), "ω", "Speed")
    rotation: str = keyword(
        "Which way it turns about x", "positive", "negative", default="positive"
    )


class MemberOptions(SectionOptions):
    self_weight: bool | None = flag("Whether the member and its attached masses weigh along −y")


class BeamOptions(MemberOptions):
    unbraced_length: Value | None = quantity(
        kinds.SIZE, "l_b", "Greatest distance between braces that hold it sideways and in twist"
    )
