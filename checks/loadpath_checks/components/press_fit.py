"""The `press_fit` component type."""

from functools import partial
from typing import Any

from loadpath.authoring import (
    Component,
    InputError,
    Model,
    Part,
    Symbol,
    Value,
    entry,
    group,
    kinds,
    listed,
    prose,
    quantity,
)
from loadpath_checks.elements import fit_loads, seated_fit, walls
from loadpath_checks.elements.interference import (
    GRIPS,
    HOLDS,
    TOUCHES,
    always_tight,
    fit_figure,
    grip,
    heating,
    hollow_shaft_hoop,
    hub_compliance,
    hub_hoop,
    hub_surrounds,
    interference,
    is_a_fit,
    n_slip,
    pressure,
    shaft_compliance,
    stays_elastic,
    torque_capacity,
)
from loadpath_checks.elements.iso_fits import add_fit
from loadpath_checks.elements.seats import Seat
from loadpath_checks.loads import Load, acting, add_peak, alternates, load, ordered, subscripted
from loadpath_checks.materials.behaviour import Behaviour, add_material
from loadpath_checks.materials.by_size import round_bar, tube
from loadpath_checks.materials.pairs import Pair, materials
from loadpath_checks.premises import LOADED, add_modes, add_usual_constants
from loadpath_checks.sections.round import bore_fits
from loadpath_checks.stress.derived import judge_static


class Limits(Model):
    shorthand = "min"

    min: Value = quantity(kinds.LENGTH, "", "The least", ...)
    max: Value = quantity(kinds.LENGTH, "", "The greatest", ...)

    @classmethod
    def spelt_out(cls, written: Any) -> dict[str, Any] | None:
        if isinstance(written, list):
            return dict(zip(("min", "max"), written, strict=False)) if len(written) == 2 else {}
        if isinstance(written, dict):
            return None
        nominal, _, spread = written.replace("+/-", "±").partition("±")
        return (
            {"min": f"({nominal}) - ({spread})", "max": f"({nominal}) + ({spread})"}
            if spread
            else {"min": written, "max": written}
        )


class FitGeometry(Model):
    diameter: Value | None = quantity(kinds.SIZE, "d", "Diameter of the joint")
    hub_diameter: Value | None = quantity(kinds.SIZE, "d_o", "Outside diameter of the hub")
    bore: Value | None = quantity(kinds.LENGTH.within(least=0), "d_i", "Bore of the shaft")
    length: Value | None = quantity(kinds.SIZE, "l", "Length of the joint")
    friction: Value | None = quantity(
        kinds.RATIO.within(above=0, most=1.5), "f", "Coefficient of friction"
    )
    interference: Limits | None = entry("On the diameter: one value, `a ± b`, or its limits")
    shaft: Limits | None = entry("Or the limits of the shaft's diameter")
    hole: Limits | None = entry("And those of the hub's bore")
    fit: str = prose("Or an ISO 286 fit, like H7/s6")

    def check(self) -> None:
        forms = [key for key in ("interference", "shaft", "hole", "fit") if self.has(key)]
        if forms not in (["interference"], ["shaft", "hole"], ["fit"]):
            raise InputError(
                "a fit needs an interference, or shaft and hole, or a fit, but has "
                f"{listed(forms)}. Give one form."
            )


class FitLoads(Model):
    torque: Load | None = load(kinds.MOMENT, "Torque through the joint")
    axial: Load | None = load(kinds.FORCE, "Axial force through the joint")
    seat: str = prose("Or the load of a shaft that it carries, like `counter.wheel`")

    def check(self) -> None:
        if self.seat and (self.torque or self.axial):
            raise InputError(
                "the seat gives the fit its loads. Remove the others.", self.place("seat")
            )


_HOLLOW_SHAFT = tube((Symbol("diameter") - Symbol("bore")) / 2)
_HUB = tube((Symbol("hub_diameter") - Symbol("diameter")) / 2)


class PressFit(Component):
    """A hub pressed or shrunk on a shaft: pressure, stresses, grip and assembly."""

    example = """
        geometry: {diameter: 40 mm, hub_diameter: 80 mm, length: 50 mm, fit: H7/s6, friction: 0.12}
        material: {shaft: AISI 1045 CD, hub: AISI 1040 CD}
        loads: {torque: 300 N*m}
        require:
          - n_slip >= 1.5
          - n_static >= 1.5
    """

    geometry: FitGeometry = entry("The joint", default=...)
    material: Pair = materials("shaft", "hub", first_may_follow=True)
    loads: FitLoads = group(FitLoads, "What the joint must hold")

    def build(self, part: Part) -> None:
        part.inputs(self.geometry, "geometry")
        seat = Seat.of(part, self.loads.seat, self.loads.place("seat")) if self.loads.seat else None
        steels = self.material
        if seat:
            seat.take_diameter("diameter")
            seat.take_bore()
            steels = steels[0] or getattr(seat.shaft.demands, "material", None), steels[1]
        if not part.has("bore"):
            part.trivial("bore", 0, kinds.LENGTH)
        part.check(hub_surrounds, "hub_diameter")
        part.check(bore_fits, "bore")
        self._add_interference(part)
        members = {name: part.child(name) for name in ("shaft", "hub")}
        hollow = not part.is_zero("bore")
        sizes = _HOLLOW_SHAFT if hollow else round_bar(), _HUB
        behaviours = [
            add_material(member, material, size=size)
            for member, material, size in zip(members.values(), steels, sizes, strict=True)
        ]
        for member, compliance in zip(
            members.values(), (shaft_compliance, hub_compliance), strict=True
        ):
            member.topic("Compliance")
            member.add(compliance)
        part.topic("Contact pressure")
        for end, what in (("min", "Least"), ("max", "Greatest")):
            about = f"pressure_{end}", f"p_{end}", f"{what} contact pressure"
            part.add(
                pressure.wired(
                    *about,
                    interference=f"interference_{end}",
                    of_hub="hub.compliance",
                    of_shaft="shaft.compliance",
                )
            )
        squeezed = walls.at_the_surface.wired("radial", pressure="pressure_max")
        hoops = (
            hollow_shaft_hoop if hollow else squeezed.wired("hoop", "σ_t", "Hoop stress"),
            hub_hoop,
        )
        for member, behaviour, hoop in zip(members.values(), behaviours, hoops, strict=True):
            member.topic("Stresses at the greatest pressure")
            member.add(hoop, squeezed)
            judge_static(
                member,
                behaviour,
                sx="hoop",
                **({} if hoop is hollow_shaft_hoop else {"sy": "radial"}),
            )
            member.headline("hoop", "n_static")
        self._add_grip(part, members, seat)
        self._add_premises(part, behaviours, hollow)
        if seat:
            seat.check("press fit", ("press_fit",), "n_slip", "n_static")
            seat.mind_the_shaft("shaft.Sy", "shaft.n_static")
            seat.mind_the_shocks("n_slip")
            seated_fit.check_gaping(seat)
            seated_fit.mind_the_running(seat)
        part.exhibit(partial(fit_figure, self.geometry.fit))

    def _add_premises(self, part: Part, behaviours: list[Behaviour], hollow: bool) -> None:
        loads, shaft, hub = acting(part, ("torque", "axial")), *part.children.values()
        add_modes(part)
        part.check(LOADED.that(bool(loads)), "n_slip")
        part.check(TOUCHES, "n_static")
        fit_loads.add_smoothing(part)
        if loads:
            part.check(always_tight, "pressure_min")
            part.can_fail(HOLDS, "n_slip")
            if not (part.has("friction") and part.has("length")):
                part.check(GRIPS, "n_static")
            fit_loads.add_loaded_member(shaft, behaviours[0], hollow)
            fit_loads.add_loaded_member(hub, behaviours[1])
        if alternates(loads):
            fit_loads.add_shaft_fatigue(part)
        if hollow:
            add_usual_constants(shaft, behaviours[0])
            fit_loads.add_collapse(part)
        loosening = ", and bending, speed and heat do not loosen the fit" * (not self.loads.seat)
        part.assume(f"The hub's ends raise no stress{loosening}.")

    def _add_interference(self, part: Part) -> None:
        geometry = self.geometry
        part.topic("Interference")
        if geometry.fit:
            add_fit(part, geometry.fit, geometry.place("fit"))
        for name, symbol in (("interference", "δ"), ("shaft", "d_s"), ("hole", "d_h")):
            if limits := getattr(geometry, name):
                for end, what in (("min", "Least"), ("max", "Greatest")):
                    part.input(
                        f"{name}_{end}",
                        getattr(limits, end),
                        kinds.LENGTH,
                        subscripted(symbol, end),
                        f"{what} {name}",
                        key=f"geometry.{name}",
                    )
                part.check(ordered, f"{name}_min", low=f"{name}_min", high=f"{name}_max")
        if not geometry.interference:
            part.add(
                interference.wired(
                    "interference_min",
                    "δ_min",
                    "Least interference on the diameter",
                    shaft="shaft_min",
                    hole="hole_max",
                )
            )
            part.add(
                interference.wired(
                    "interference_max",
                    "δ_max",
                    "Greatest interference on the diameter",
                    shaft="shaft_max",
                    hole="hole_min",
                )
            )
        part.check(is_a_fit, "interference_max")

    def _add_grip(self, part: Part, members: dict[str, Part], seat: Seat | None) -> None:
        part.topic("Grip and assembly")
        part.governing("n_static", members)
        torque = seat.load("Mx", kinds.MOMENT) if seat else self.loads.torque
        axial = seat.load("Fx", kinds.FORCE) if seat else self.loads.axial
        add_peak(part, "torque", torque, kinds.MOMENT, "T", "Torque")
        add_peak(part, "axial", axial, kinds.FORCE, "P", "Axial force")
        part.add(
            grip.wired(
                "axial_capacity", "F_cap", "Axial force that the fit holds", pressure="pressure_min"
            ),
            torque_capacity,
            n_slip,
            grip.wired(
                "press_force",
                "F_press",
                "Force to press the parts together",
                pressure="pressure_max",
            ),
            heating.wired(alpha="hub.alpha"),
        )
        part.check(stays_elastic, "axial_capacity")
        part.headline(
            "interference_min", "interference_max", "pressure_min", "pressure_max", "n_static"
        )
        part.headline(
            "torque_capacity", "press_force", "heating", *["n_slip"] * bool(self.loads.written)
        )
