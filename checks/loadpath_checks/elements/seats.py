"""A key or a fit at a place on a shaft: its diameter and loads, and what must agree."""

from dataclasses import dataclass

from loadpath.authoring import (
    Expr,
    Factor,
    InputError,
    Kind,
    Length,
    Part,
    Place,
    Premise,
    Size,
    Strength,
    Symbol,
    equal,
    kinds,
    maximum,
    minimum,
    read_value,
)
from loadpath_checks.elements.supported import AT_THE_PEAK, raised_by_shocks
from loadpath_checks.loads import Load, load_of
from loadpath_checks.members.model import AppliedLoad, Support
from loadpath_checks.members.places_of import models_of, place_of
from loadpath_checks.premises import FATIGUE_RESULTS

KEYSEATS = ("keyseat", "sled_runner_keyseat")
ON_ITS_SEAT = Premise(
    "seat",
    "Its diameter is that of its seat.",
    "it is for a diameter of {own}, but its seat on the shaft has {seat_diameter}.",
    "Leave its diameter out.",
)
AS_HOLLOW = Premise(
    "seat",
    "Its bore is that of its seat.",
    "it is for a bore of {bore}, but the shaft has {seat_bore} there.",
    "Leave its bore out.",
)
APART = Premise(
    "seat_length",
    "It does not overlap another joint.",
    "it is {length} long, and a joint of {other_length} has its middle only {spacing} away.",
    "Shorten one, or move it.",
)
WITHIN_ITS_SEAT = Premise(
    "seat_length",
    "It is no longer than its seat.",
    "it is {length} long, but its seat on the shaft is only {seat_length}.",
    "Shorten it, or lengthen the segment.",
)
SHAFT_AS_STRONG = Premise(
    "shaft",
    "The shaft is as strong as it is taken to be here.",
    "the shaft yields at {shaft_Sy}.",
    "Give the shaft's material here, or lengthen the joint.",
)
ALONE = Premise(
    "seat_loads",
    "It carries only the load that it names.",
    "the shaft has another torque or thrust at the same place, which it would carry too.",
    "Put both into one load of the shaft, or waive seat_loads.",
)
ON_THE_SHAFT = Premise(
    "seat_length",
    "It lies wholly on the shaft.",
    "it is {length} long, but its middle is only {end_gap} from the shaft's end.",
    "Put the shaft's load at the middle of the hub.",
)
CLEAR_OF_SUPPORTS = Premise(
    "seat_length",
    "It stays clear of the shaft's supports.",
    "it is {length} long, and so runs past a support that is {support_gap} from its middle.",
    "Shorten it, or move it.",
)
HAS_A_HUB = Premise(
    "hub",
    "The part on its seat has a hub.",
    "the gear at its seat is cut on the shaft, and so has no hub.",
    "Remove the joint, or the gear's `integral`.",
)
WITHIN_THE_ROOTS = Premise(
    "hub_diameter",
    "The hub is no larger than the roots of its gear.",
    "the hub is taken as {hub_diameter} across, but its gear's root diameter is {gear_root}.",
    "Give it the root diameter.",
)
_NOTCHED = {
    joint: Premise(
        "notch",
        f"The shaft's section knows of its {joint}.",
        f"the shaft has a {joint} at a place that has no such notch, which can halve its fatigue strength.",
        f"Add `notch: {notch}` to that load of the shaft.",
    ).that(False)
    for joint, notch in (("key", "keyseat"), ("press fit", "press_fit"))
}


@ON_ITS_SEAT.test
def same_diameter(own: Size, seat_diameter: Size) -> Expr:
    return abs(own - seat_diameter) <= 0.002 * seat_diameter


@AS_HOLLOW.test
def same_bore(bore: Length, seat_bore: Size) -> Expr:
    return bore >= 0.998 * seat_bore


@APART.test
def clear_of_the_next(length: Size, other_length: Size, spacing: Length) -> Expr:
    return (spacing <= 0) | (length + other_length <= 2.001 * spacing)


@WITHIN_ITS_SEAT.test
def short_enough(length: Size, seat_length: Size) -> Expr:
    return length <= seat_length


@SHAFT_AS_STRONG.effect
def on_the_shaft(result: Factor, shaft_Sy: Strength, Sy: Strength) -> Expr:
    return result * minimum(shaft_Sy / Sy, 1)


@AT_THE_PEAK.effect
def at_the_peak(result: Factor, peak_factor: Factor, mesh_factor: Factor) -> Expr:
    """The shocks are in already, and a peak does not come on top of them."""
    return result / maximum(peak_factor / mesh_factor, 1)


@CLEAR_OF_SUPPORTS.test
def clear_of_supports(length: Size, support_gap: Length) -> Expr:
    return length <= 2 * support_gap


@ON_THE_SHAFT.test
def clear_of_the_ends(length: Size, end_gap: Length) -> Expr:
    return length <= 2.001 * end_gap


@WITHIN_THE_ROOTS.test
def within_the_roots(hub_diameter: Size, gear_root: Size) -> Expr:
    return hub_diameter <= 1.05 * gear_root


@dataclass(frozen=True)
class Seat:
    """`joint` is the key or the fit, and `section` the place of a load on the shaft."""

    joint: Part
    section: Part
    path: str
    place: Place

    @classmethod
    def of(cls, joint: Part, path: str, place: Place) -> "Seat":
        section, _ = place_of(
            joint, path, place, AppliedLoad, "load of a shaft, like counter.wheel"
        )
        if not section.defines("seat_diameter"):
            raise InputError(
                f"the shaft has no diameter at {path}. Give it a round section.", place
            )
        return cls(joint, section, path, place)

    @property
    def shaft(self) -> Part:
        return self.section.component

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]

    def ends(self, result: str) -> list[str]:
        cyclic = "trough" in self.shaft.children[f"{self.name}_load"].children
        return [f"{self.path}_load.{end}{result}" for end in ("", "trough.")[: 1 + cyclic]]

    def load(self, result: str, kind: Kind) -> Load | None:
        """What passes through the hub, which is not what the shaft carries beside it."""
        ends = self.ends(result)
        if len(ends) == 1 and self.shaft.is_zero(f"{self.name}_load.{result}"):
            return None
        texts = {end: f"{end}({', '.join(ends)})" for end in ("min", "max")}
        texts = {"value": ends[0]} if len(ends) == 1 else texts
        values = {key: read_value(text, self.place, kind) for key, text in texts.items()}
        return load_of(kind).made_at(self.place, **values)

    def take(self, name: str, result: str, symbol: str, description: str) -> None:
        self.joint.take(name, f"{self.path}.{result}", kinds.SIZE, symbol, description, self.place)

    def take_diameter(self, name: str) -> None:
        if self.joint.has(name):
            self.take("seat_diameter", "seat_diameter", "d_s", "Diameter of the seat")
            self.joint.check(same_diameter, name, own=name)
        else:
            self.take(name, "seat_diameter", "d", "Diameter of the seat")

    def take_bore(self) -> None:
        if self.section.defines("seat_bore"):
            typed = self.joint.has("bore")
            self.take("seat_bore" if typed else "bore", "seat_bore", "d_i", "Bore of the shaft")
            if typed:
                self.joint.check(same_bore, "diameter")

    def check(self, joint: str, notches: tuple[str, ...], *results: str) -> None:
        """`results` are the joint's."""
        if self.joint.has("length"):
            self.take("seat_length", "seat_length", "l_s", "Length of the seat")
            self.joint.check(short_enough, "length")
            self._check_the_supports()
            self._check_the_other_joints()
        self._check_the_hub(results)
        if not self._is_notched(notches):
            own = [*filter(self.section.defines, FATIGUE_RESULTS)]
            if own:
                self.section.check(_NOTCHED[joint], *own, place=self.place)
                self.shaft.check(_NOTCHED[joint], "n_f", place=self.place)
            self.joint.check(_NOTCHED[joint], *results, place=self.place)

    def _check_the_supports(self) -> None:
        shaft = self.path.rpartition(".")[0]
        about = kinds.LENGTH, "a_e", "Distance to the shaft's nearer end"
        ends = f"min({self.path}.at, {shaft}.length - {self.path}.at)"
        self.joint.take("end_gap", ends, *about, self.place)
        self.joint.check(clear_of_the_ends, "length")
        gaps = [
            f"abs({shaft}.{name}.at - {self.path}.at)"
            for name, model in models_of(self.shaft).items()
            if isinstance(model, Support)
        ]
        if gaps:
            text = f"min({', '.join(gaps)})" if len(gaps) > 1 else gaps[0]
            about = kinds.LENGTH, "a_s", "Distance to the nearest support"
            self.joint.take("support_gap", text, *about, self.place)
            self.joint.check(clear_of_supports, "length")

    def _check_the_other_joints(self) -> None:
        """Each overlap is found by the later of the two joints."""
        others = [
            (name, other)
            for name, section in self.shaft.children.items()
            for other in section.askers
            if other is not self.joint
            and other.defines("end_gap")
            and other.home is self.joint.home
        ]
        for number, (name, other) in enumerate(others):
            length, spacing = f"other_length{number}", f"spacing{number}"
            there = f"{self.path.rpartition('.')[0]}.{name}.at"
            about = kinds.SIZE, "l_o", "Length of another joint"
            self.joint.take(length, f"{other.home.path_to(other)}.length", *about, self.place)
            about = kinds.LENGTH, "a_o", "Distance to that joint"
            self.joint.take(spacing, f"abs({there} - {self.path}.at)", *about, self.place)
            self.joint.check(clear_of_the_next, "length", other_length=length, spacing=spacing)

    def _check_the_hub(self, results: tuple[str, ...]) -> None:
        for name, model in models_of(self.shaft).items():
            if not isinstance(model, AppliedLoad) or not model.at:
                continue
            if name == self.name:
                if model.gear and model.gear.integral:
                    self.joint.check(HAS_A_HUB.that(False), *results, place=self.place)
            elif self._is_here(name) and not all(
                self.shaft.is_zero(f"{name}_load.{one}") for one in ("Mx", "Fx")
            ):
                self.joint.check(ALONE.that(False), *results, place=self.place)
        if self.joint.defines("hub_diameter") and self.section.defines("gear_root"):
            self.take("gear_root", "gear_root", "d_f", "Root diameter of its gear")
            self.joint.check(within_the_roots, *results)

    def mind_the_shocks(self, *factors: str) -> None:
        """`factors` are those that one overload would break."""
        shaft = self.path.rpartition(".")[0]
        about = kinds.FACTOR, "K_A", "Application factor of the shaft's gears"
        if self.shaft.defines("mesh_factor"):
            self.joint.take("mesh_factor", f"{shaft}.mesh_factor", *about, self.place)
            self.joint.neglects(raised_by_shocks, "torque_mean", "torque_amplitude")
        else:
            self.joint.trivial("mesh_factor", 1, *about)
        if self.shaft.has("peak_factor"):
            about = kinds.FACTOR, "K_p", "Peak factor of the shaft"
            self.joint.take("peak_factor", f"{shaft}.peak_factor", *about, self.place)
            self.joint.neglects(at_the_peak, *factors)

    def _is_here(self, name: str) -> bool:
        there, here = (Symbol(f"{one}.at") + Symbol("length") for one in (name, self.name))
        return self.shaft.is_true(equal(there, here))

    def _is_notched(self, notches: tuple[str, ...]) -> bool:
        """A keyseat is the sharper, so it serves for a fit too."""
        return any(
            self._is_here(name)
            for name, model in models_of(self.shaft).items()
            if (model.notch and model.notch.type in (*notches, *KEYSEATS, "custom"))
            or (name in self.shaft.children and self.shaft.children[name].is_given("Kf_bending"))
        )

    def mind_the_shaft(self, strength: str, *factors: str) -> None:
        """`factors` take the shaft to have the joint's `strength`."""
        own = "Sy_part" if self.shaft.defines("Sy_part") else "Sy"
        if self.shaft.has(own) and self.joint.has(strength):
            about = kinds.STRENGTH, "S_y,s", "Yield strength of the shaft"
            self.joint.take("shaft_Sy", f"{self.path.rpartition('.')[0]}.{own}", *about, self.place)
            self.joint.neglects(on_the_shaft, *factors, Sy=strength)
