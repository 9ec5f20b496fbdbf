"""The `section` component type."""

from dataclasses import replace

from loadpath.authoring import (
    Component,
    InputError,
    Items,
    Material,
    Part,
    Value,
    entry,
    group,
    material,
    quantity,
)
from loadpath_checks.fatigue import duty
from loadpath_checks.fatigue.diagram import fatigue_diagram
from loadpath_checks.fatigue.exhibits import other_choices, sn_curve
from loadpath_checks.fatigue.setup import TurningService, add_service, setup_for
from loadpath_checks.fatigue.summary import add_duty, doubt_if_unloaded
from loadpath_checks.loads import acting
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.sections.chain import (
    Conditions,
    SectionOptions,
    judge_section,
    prepare_section,
    section_headlines,
)
from loadpath_checks.sections.geometry import Geometry
from loadpath_checks.sections.internal_loads import (
    CHANNELS,
    INTERNAL_LOADS,
    InternalLoads,
    add_internal_loads,
)
from loadpath_checks.sections.notches import add_notch
from loadpath_checks.sections.shapes import add_outline, shape_name
from loadpath_checks.sections.sketch import section_sketch
from loadpath_checks.stress.figures import static_diagrams
from loadpath_checks.stress.theories import static_headlines, theory_for


class Block(InternalLoads):
    cycles: Value | None = quantity(
        duty.COUNT, "n", "Its cycles; leave them out of one block to find how many remain"
    )


class SectionLoads(InternalLoads):
    blocks: Items[Block] = group(list, "Blocks of cycles. Loads given beside them act in all")
    history: duty.History | None = entry("A measured history. Loads given beside it are steady")

    def check(self) -> None:
        super().check()
        if self.blocks and self.history:
            raise InputError("blocks and history do not go together. Keep one.")


class Section(Component):
    """One cross-section under known forces and moments: static strength, fatigue and life."""

    example = """
        geometry:
          shape: round
          diameter: 30 mm  # the smaller diameter, at the notch
          notch: {type: shoulder, diameter: 36 mm, radius: 2 mm}
          surface: machined
        material: AISI 1045 CD  # `loadpath materials` lists the library
        loads:
          bending: 120 N*m  # a load is a value, {min, max} or {amplitude, mean}
          torque: 150 N*m
        service: {rotating: true, reliability: 99%}
        require:
          - n_f >= 1.5
          - n_y >= 1.5
    """

    variants = (
        "{geometry: {diameter: 9 mm}, service: {cycles: 1e5}, loads: {blocks: [{cycles: 1}, {}]}}",
    )

    geometry: Geometry = group(Geometry, "The shape and size; height lies along y, width along z")
    material: Material | None = material()
    loads: SectionLoads = group(SectionLoads, "The internal forces and moments")
    service: TurningService = group(TurningService, "The conditions of use")
    options: SectionOptions = group(SectionOptions, "Choices of method")

    def build(self, part: Part) -> None:
        geometry = self.geometry
        shape = add_outline(part, geometry)
        add_notch(part, geometry.notch, shape, self.options.kt_fit)
        setup = setup_for(part, add_material(part, self.material), self.options)
        part.topic("Loads")
        add_internal_loads(part, self.loads)
        add_service(part, self.service, geometry.surface, geometry)
        rotating = bool(self.service.rotating)
        members = self._members(part)
        each = {
            name: acting(member, INTERNAL_LOADS) for name, member in (members or {"": part}).items()
        }
        loads = frozenset().union(*each.values())
        notched = geometry.notch is not None
        conditions = Conditions(
            shape, setup, self.options, geometry.surface, rotating, notched
        ).under(loads)
        prepare_section(part, conditions, loads)
        part.exhibit(section_sketch(shape_name(geometry), geometry.notch))
        part.exhibit(static_diagrams(theory_for(setup.material)), after="n_static")
        if members:
            for name, member in members.items():
                judge_section(member, replace(conditions, alone=False), each[name])
            add_duty(part, members, conditions.setup, ("sx", "txy"))
            part.headline(*static_headlines(setup.material))
        else:
            again = judge_section(part, conditions, loads)
            part.headline(*section_headlines(conditions, loads))
            part.exhibit(fatigue_diagram(conditions.setup), after="n_f")
            part.exhibit(other_choices(conditions.setup, again), after="n_f")
            part.exhibit(sn_curve(), after="life")
        if any(name.startswith("bending") for name in loads):
            part.assume(
                f"The section {'rotates under its loads' if rotating else 'does not rotate'}."
            )
        doubt_if_unloaded(part, self.loads)

    def _members(self, part: Part) -> dict[str, Part]:
        """The parts that each have loads of their own: the blocks, or the counted cycles."""
        if history := self.loads.history:
            if self.service.rotating:
                raise InputError(
                    "a history does not count revolutions. Use blocks for a rotating section.",
                    history.place(),
                )
            rows, names = duty.history_part(part, history, CHANNELS, signed=False)
            duty.refuse_cyclic_beside(
                self.loads, [key for key, one in CHANNELS.items() if one.name in names], CHANNELS
            )
            return {"counted": rows}
        members = duty.block_parts(part, [block.cycles for block in self.loads.blocks])
        for member, block in zip(members.values(), self.loads.blocks, strict=True):
            add_internal_loads(member, block, "loads.blocks", inherit=True)
        return members
