"""The `section` component type."""

from loadpath.authoring import Component, Material, Part, group, material
from loadpath_checks.fatigue.diagram import fatigue_diagram
from loadpath_checks.fatigue.setup import TurningService, add_service, setup_for
from loadpath_checks.loads import acting
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.sections.chain import (
    Conditions,
    SectionOptions,
    add_section_checks,
    section_headlines,
)
from loadpath_checks.sections.geometry import Geometry
from loadpath_checks.sections.internal_loads import (
    INTERNAL_LOADS,
    InternalLoads,
    add_internal_loads,
)
from loadpath_checks.sections.notches import add_notch
from loadpath_checks.sections.shapes import add_outline
from loadpath_checks.sections.sketch import section_sketch


class Section(Component):
    """One cross-section under known forces and moments: static strength and fatigue."""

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

    geometry: Geometry = group(Geometry, "The shape and size; height lies along y, width along z")
    material: Material | None = material()
    loads: InternalLoads = group(InternalLoads, "The internal forces and moments")
    service: TurningService = group(TurningService, "The conditions of use")
    options: SectionOptions = group(SectionOptions, "Choices of method")

    def build(self, part: Part) -> None:
        geometry = self.geometry
        shape = add_outline(part, geometry)
        add_notch(part, geometry.notch, self.options.kt_fit)
        setup = setup_for(part, add_material(part, self.material), self.options)
        part.topic("Loads")
        add_internal_loads(part, self.loads)
        add_service(part, self.service, geometry.surface, geometry)
        rotating = bool(self.service.rotating)
        loads = acting(part, INTERNAL_LOADS)
        conditions = Conditions(
            shape, setup, self.options, geometry.surface, rotating, geometry.notch is not None
        ).under(loads)
        add_section_checks(part, conditions, loads)
        if any(name.startswith("bending") for name in loads):
            part.assume(
                "The section rotates under its loads."
                if rotating
                else "The section does not rotate."
            )
        if not self.loads.written:
            part.caution(
                "validity",
                "the section has no loads. Add them.",
                "von_mises",
                "tau_max",
                "sigma_1",
                "n_static",
                "n_f",
            )
        part.headline(*section_headlines(conditions, loads))
        part.exhibit(section_sketch(geometry))
        part.exhibit(fatigue_diagram(conditions.setup), after="n_f")
