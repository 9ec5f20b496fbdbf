"""The `beam` and `shaft` component types."""

from functools import partial
from typing import ClassVar

from loadpath.authoring import Component, Items, Material, Named, Part, group, kinds, material
from loadpath_checks.fatigue.setup import add_service, setup_for
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.members import exhibits
from loadpath_checks.members.member import Member
from loadpath_checks.members.model import (
    AppliedLoad,
    MemberGeometry,
    MemberOptions,
    MemberService,
    Station,
    Support,
)
from loadpath_checks.members.places import Sections


class Beam(Component):
    """A straight member on supports: reactions, deflections and its worst section."""

    example = """
        geometry: {length: 2 m, shape: rectangle, width: 40 mm, height: 80 mm}
        material: AISI 1020 HR
        supports:
          wall: {at: 0 m, type: fixed}
          prop: {at: 1.6 m, type: roller}
        loads:  # signed along the axes: x along the beam, y up
          - {from: 0 m, to: 2 m, per_length: {y: -3 kN/m}}
          - {name: hoist, at: 2 m, force: {y: -4 kN}}
        stations: {middle: {at: 0.8 m}}
        require:
          - n_static >= 2
          - deflection_max <= length / 360
    """
    rotates: ClassVar[bool] = False

    geometry: MemberGeometry = group(
        MemberGeometry, "The length and section; statics alone needs no section"
    )
    material: Material | None = material()
    supports: Named[Support] = group(dict, "The supports")
    loads: Items[AppliedLoad] = group(list, "The applied loads")
    stations: Named[Station] = group(dict, "Places to work through in full")
    service: MemberService = group(MemberService, "The conditions of use")
    options: MemberOptions = group(MemberOptions, "Choices of method")

    def build(self, part: Part) -> None:
        setup = setup_for(part, add_material(part, self.material), self.options)
        add_service(part, self.service, self.geometry.surface, self.geometry)
        weighs = bool(self.options.self_weight)
        member = Member(part, self.geometry, self.supports, self.loads, self.stations, weighs)
        rotating = self.rotates if self.service.rotating is None else self.service.rotating
        sections = (
            Sections(part, setup, self.options, self.geometry.surface, rotating)
            if member.sized
            else None
        )
        if sections:
            member.add_sections(sections)
        else:
            for name in ("n_static", "n_f", "n_y", "von_mises"):
                part.missing(name, kinds.RATIO, "", "", key="geometry.shape")
        for name in self.stations:
            station = part.children[name]
            station.headline(
                *[one for one in ("N", "V", "M", "T") if not station.is_zero(one)],
                "deflection",
                "slope",
            )
            station.headline(*(["n_static", *["n_f"] * sections.cyclic] if sections else []))
        if self.rotates:
            part.headline("mass", "critical_speed", *["n_critical"] * part.has("speed"))
        self._state_assumptions(part, member, rotating)
        part.exhibit(partial(exhibits.sketch, member))
        for exhibit in (exhibits.equilibrium, exhibits.moment_equations):
            part.exhibit(partial(exhibit, member), after="solution")
        part.exhibit(partial(exhibits.diagrams, member, sections), after="M_max_at")
        if sections:
            part.exhibit(partial(exhibits.ranking, sections), after="M_max_at")

    def _state_assumptions(self, part: Part, member: Member, rotating: bool) -> None:
        weight = "counts" if self.options.self_weight else "is left out"
        part.assume(f"The member is slender and deflects little, and its own weight {weight}.")
        part.assume(
            f"It {'rotates under its loads' if rotating else 'does not rotate'}. Buckling is not checked.",
            when="n_static",
        )
        part.assume(
            "Where a load makes a jump, a section takes the larger side of each internal load.",
            when="n_static",
        )
        if sum(one.cyclic for one in member.applied) > 1:
            part.assume(
                "The cyclic loads reach their greatest sizes together, unless their phase is opposite."
            )
        if not (
            self.loads
            or self.options.self_weight
            or any(one.displacement for one in self.supports.values())
        ):
            results = [
                name
                for name in ("n_static", "n_f", "n_y", "von_mises", "deflection_max", "M_max")
                if part.has(name)
            ]
            part.caution("validity", "there are no loads. Add them.", *results)


class Shaft(Beam):
    """A rotating shaft with its gears and bearings: its worst section, slopes and critical speed."""

    example = """
        geometry:
          surface: machined
          segments:  # a fillet belongs to the step at the start of its segment
            - {length: 40 mm, diameter: 30 mm}
            - {length: 160 mm, diameter: 36 mm, fillet: 2 mm}
            - {length: 100 mm, diameter: 30 mm, fillet: 2 mm}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin, bearing: deep_groove_ball}
          B: {at: 220 mm, type: roller, bearing: deep_groove_ball}
        loads:
          - {name: gear, at: 110 mm, gear: {diameter: 150 mm}, power: 10 kW, notch: keyseat}
          - {name: coupling, at: 300 mm, torque: balance}
        service: {speed: 900 rpm, reliability: 99%}
        require:
          - n_f >= 1.5
          - n_slope >= 1
    """
    rotates = True
