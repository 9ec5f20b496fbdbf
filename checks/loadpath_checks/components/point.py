"""The `point` component type."""

from loadpath.authoring import (
    Component,
    Material,
    Model,
    Part,
    Value,
    group,
    kinds,
    material,
    quantity,
)
from loadpath_checks.fatigue import criteria
from loadpath_checks.fatigue.diagram import fatigue_diagram
from loadpath_checks.fatigue.endurance import add_endurance_limit
from loadpath_checks.fatigue.setup import FatigueOptions, Service, add_service, setup_for, surface
from loadpath_checks.loads import Load, acting, add_load, alternates, load
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.stress.figures import stress_element
from loadpath_checks.stress.principal import COMPONENTS, DESCRIPTIONS, SYMBOLS
from loadpath_checks.stress.states import add_swings, judge_state
from loadpath_checks.stress.theories import static_headlines


class PointGeometry(Model):
    surface: str | None = surface()
    diameter: Value | None = quantity(kinds.SIZE, "d_e", "Equivalent diameter, for the size factor")


class Stresses(Model):
    sx: Load | None = load(kinds.STRESS, "Normal stress along x; tension is positive")
    sy: Load | None = load(kinds.STRESS, "Normal stress along y")
    sz: Load | None = load(kinds.STRESS, "Normal stress along z")
    txy: Load | None = load(kinds.STRESS, "Shear stress in the xy plane")
    tyz: Load | None = load(kinds.STRESS, "Shear stress in the yz plane")
    tzx: Load | None = load(kinds.STRESS, "Shear stress in the zx plane")


class Point(Component):
    """A known state of stress at one point: static strength and fatigue."""

    example = """
        geometry: {surface: machined, diameter: 25 mm}  # for the endurance limit
        material: AISI 1045 CD
        loads:  # local stresses, with any concentration in them
          sx: {amplitude: 80 MPa, mean: 40 MPa}
          txy: 50 MPa
        service: {reliability: 99%}
        require:
          - n_static >= 2
          - n_f >= 1.5
    """

    geometry: PointGeometry = group(PointGeometry, "What the endurance limit needs")
    material: Material | None = material()
    loads: Stresses = group(Stresses, "The stresses")
    service: Service = group(Service, "The conditions of use")
    options: FatigueOptions = group(FatigueOptions, "Choices of method")

    def build(self, part: Part) -> None:
        setup = setup_for(part, add_material(part, self.material), self.options)
        part.topic("Loads")
        for name in COMPONENTS:
            add_load(
                part,
                name,
                getattr(self.loads, name),
                kinds.STRESS,
                SYMBOLS[name],
                DESCRIPTIONS[name],
            )
        loads = acting(part, COMPONENTS)
        add_swings(part, loads)
        part.inputs(self.geometry, "geometry")
        part.alias("equivalent_diameter", "diameter")
        add_service(part, self.service, self.geometry.surface, self.geometry)
        part.topic("Endurance limit")
        add_endurance_limit(part, setup, self.geometry.surface)
        criteria.add_strengths(part, setup)
        judge_state(part, setup, loads)
        part.assume("The stresses are local: they hold any stress concentration already.")
        if not self.loads.written:
            part.caution(
                "validity",
                "the point has no loads. Add them.",
                "von_mises",
                "tau_max",
                "sigma_1",
                "n_static",
                "n_f",
            )
        part.headline(*static_headlines(setup.material))
        if alternates(loads):
            part.headline(*criteria.fatigue_headlines(setup))
        part.exhibit(stress_element)
        part.exhibit(fatigue_diagram(setup), after="n_f")
