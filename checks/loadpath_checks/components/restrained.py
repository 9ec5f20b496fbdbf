"""The `restrained` component type."""

from typing import Annotated

from loadpath.authoring import (
    Area,
    Component,
    Expr,
    Force,
    Material,
    Model,
    Part,
    Ratio,
    Stress,
    Value,
    entry,
    group,
    keyword,
    kinds,
    material,
    quantity,
    step,
)
from loadpath_checks.books import SHIGLEY
from loadpath_checks.fatigue.setup import FatigueOptions, Service, add_service, setup_for, surface
from loadpath_checks.fatigue.summary import doubt_if_unloaded
from loadpath_checks.loads import Load, add_load, load
from loadpath_checks.materials.behaviour import ElasticModulus, add_material
from loadpath_checks.stress.derived import add_fatigue_strengths, judge_derived

_SOURCE = SHIGLEY.at("Temperature effects")
Change = Annotated[Expr, kinds.TEMPERATURE_CHANGE]
Expansion = Annotated[Expr, kinds.EXPANSION]


@step("σ", "Stress in the bar", _SOURCE)
def in_a_bar(alpha: Expansion, change: Change, E: ElasticModulus) -> Stress:
    return -alpha * change * E


@step("σ", "Stress in the plate, in every direction", _SOURCE)
def in_a_plate(alpha: Expansion, change: Change, E: ElasticModulus, nu: Ratio) -> Stress:
    return -alpha * change * E / (1 - nu)


@step("F", "Force on the restraints; tension is positive", _SOURCE)
def force(stress: Stress, area: Area) -> Force:
    return stress * area


class RestrainedGeometry(Model):
    shape: str = keyword(
        "A bar held at its ends, or a plate held at its edges", "bar", "plate", default=...
    )
    area: Value | None = quantity(
        kinds.AREA.within(above=0), "A", "Area of the section, for the force"
    )
    surface: str | None = surface()
    diameter: Value | None = quantity(
        kinds.SIZE, "d_e", "Equivalent diameter of a plate, for the size factor"
    )


class Heating(Model):
    temperature_change: Load | None = load(
        kinds.TEMPERATURE_CHANGE, "From the unstressed state; heating is positive"
    )


class Restrained(Component):
    """A bar or plate that is heated or cooled while it is held."""

    example = """
        geometry: {shape: bar, area: 300 mm^2}
        material: AISI 1020 HR  # it needs E and alpha
        loads: {temperature_change: 40 K}
        require:
          - n_static >= 2
    """

    geometry: RestrainedGeometry = entry("What is held", default=...)
    material: Material | None = material()
    loads: Heating = group(Heating, "The change of temperature")
    service: Service = group(Service, "The conditions of use")
    options: FatigueOptions = group(FatigueOptions, "Choices of method")

    def build(self, part: Part) -> None:
        geometry, bar = self.geometry, self.geometry.shape == "bar"
        part.inputs(geometry, "geometry")
        part.alias("equivalent_diameter", "diameter")
        setup = setup_for(
            part, add_material(part, self.material), self.options, "axial" if bar else "combined"
        )
        add_service(part, self.service, geometry.surface, geometry)
        part.topic("Thermal stress")
        add_load(
            part,
            "temperature_change",
            self.loads.temperature_change,
            kinds.TEMPERATURE_CHANGE,
            "ΔT",
            "Temperature change",
        )
        thermal = in_a_bar if bar else in_a_plate
        part.add(thermal.wired("stress_mean", change="temperature_change_mean"))
        part.add(
            thermal.wired("stress_swing", "σ_a", "Its swing", change="temperature_change_amplitude")
        )
        add_fatigue_strengths(part, setup, geometry.surface)
        judge_derived(part, setup, dict.fromkeys(["sx"] if bar else ["sx", "sy"], "stress"))
        part.alias("stress", "sx")
        part.topic("Restraint")
        part.add(force)
        doubt_if_unloaded(part, self.loads)
        part.headline("stress", *["force"] * part.has("area"))
        part.assume(
            "The restraints are rigid and the temperature is uniform. Buckling is not checked."
        )
