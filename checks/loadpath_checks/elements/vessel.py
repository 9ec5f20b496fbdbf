"""What a cylinder and a sphere have in common: sizes, pressures, and the points that are judged."""

from collections.abc import Callable, Mapping

import numpy as np

from loadpath.authoring import (
    Axis,
    Component,
    Expr,
    Figure,
    InputError,
    Length,
    Line,
    Material,
    Model,
    Panel,
    Part,
    Size,
    Step,
    Value,
    View,
    group,
    keyword,
    kinds,
    material,
    quantity,
    rule,
    step,
)
from loadpath_checks.books import GEOMETRY
from loadpath_checks.elements import walls
from loadpath_checks.fatigue.criteria import NOTHING_ALTERNATES
from loadpath_checks.fatigue.setup import (
    FatigueOptions,
    Loading,
    Service,
    add_service,
    setup_for,
    surface,
)
from loadpath_checks.fatigue.summary import add_worst_of, doubt_if_unloaded
from loadpath_checks.loads import Load, add_load, load, subscripted
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.sections.round import bore_within_wall
from loadpath_checks.stress.derived import add_fatigue_strengths, add_headlines, set_stresses
from loadpath_checks.stress.elasticity import add_strains
from loadpath_checks.stress.states import add_swings, judge_state

SURFACES = {"inside": "bore", "outside": "diameter"}


@step("d", "Outside diameter", GEOMETRY)
def diameter(bore: Length, wall: Size) -> Size:
    return bore + 2 * wall


@step("t", "Wall thickness", GEOMETRY)
def wall(diameter: Size, bore: Length) -> Size:
    return (diameter - bore) / 2


class Shell(Model):
    bore: Value | None = quantity(kinds.SIZE, "d_i", "Bore")
    diameter: Value | None = quantity(kinds.SIZE, "d", "Outside diameter")
    wall: Value | None = quantity(kinds.SIZE, "t", "Wall thickness")
    surface: str | None = surface()


class Pressures(Model):
    pressure: Load | None = load(kinds.STRESS, "Gauge pressure inside")
    outside_pressure: Load | None = load(kinds.STRESS, "Gauge pressure outside")


class VesselOptions(FatigueOptions):
    theory: str = keyword(
        "Lamé's equations, or thin-wall theory",
        "lame",
        "thin",
        default="lame",
        also={"lamé": "lame", "thick": "lame", "thin_wall": "thin"},
    )


def add_in_phases(
    part: Part, name: str, one: Step, loads: Mapping[str, str], **wiring: str
) -> None:
    """A stress that is linear in `loads`, as its `_mean` and its `_swing`."""
    for phase in ("mean", "swing"):
        about = (
            ("", "")
            if phase == "mean"
            else (subscripted(one.symbol, "a"), f"{one.description}, amplitude")
        )
        part.add(
            one.wired(
                f"{name}_{phase}",
                *about,
                **{key: f"{result}_{phase}" for key, result in loads.items()},
                **wiring,
            )
        )


PRESSURES = {"inside": "pressure", "outside": "outside_pressure"}


class Vessel(Component):
    geometry: Shell
    material: Material | None = material()
    loads: Pressures
    service: Service = group(Service, "The conditions of use")
    options: VesselOptions = group(VesselOptions, "Choices of method")

    @property
    def thin(self) -> bool:
        return self.options.theory == "thin"

    def add_shell(self, part: Part) -> None:
        missing = [
            one
            for one in (bore_within_wall, diameter, wall)
            if getattr(self.geometry, one.name) is None
        ]
        if len(missing) != 1:
            raise InputError(
                "geometry needs just two of bore, diameter and wall. Give two.",
                self.place("geometry"),
            )
        part.inputs(self.geometry, "geometry")
        part.topic("Section properties")
        part.add(*missing, walls.thinness)
        part.check(has_a_wall, "bore" if self.geometry.bore else "wall")
        part.topic("Loads")
        for name, symbol, side in (
            ("pressure", "p_i", "inside"),
            ("outside_pressure", "p_o", "outside"),
        ):
            add_load(
                part, name, getattr(self.loads, name), kinds.STRESS, symbol, f"Pressure {side}"
            )
        add_swings(part, list(PRESSURES.values()))

    def judge(
        self,
        part: Part,
        loading: Loading,
        points: Mapping[str, Callable[[Part], Mapping[str, str]]],
    ) -> None:
        """Each of `points` adds its stresses, and returns which component each is. The first is at
        the bore.
        """
        setup = setup_for(part, add_material(part, self.material), self.options, loading)
        add_service(part, self.service, self.geometry.surface, self.geometry)
        part.alias("equivalent_diameter", "diameter")
        add_fatigue_strengths(part, setup, self.geometry.surface)
        children = {
            name: part.child(name, name.replace("_", " "), inherits=True) for name in points
        }
        cyclic = False
        for name, point in children.items():
            point.topic("Stresses")
            set_stresses(point, points[name](point))
            cyclic |= judge_state(point, setup, one_of_many=True)
            add_strains(point)
        add_worst_of(part, children, setup, ("sx", "sy", "sz", "txy"))
        at_bore = next(iter(children))
        for name, target, symbol in (
            ("hoop", "sy", "σ_t"),
            ("radial", "sz", "σ_r"),
            ("hoop_strain", "ey", "ε_t"),
            ("radial_strain", "ez", "ε_r"),
        ):
            part.alias(name, f"{at_bore}.{target}", symbol)
        part.topic("At the bore")
        part.add(walls.bore_growth, *[walls.hoop_peak] * self.thin)
        swings = {"inside_swing": "pressure_swing", "outside_swing": "outside_pressure_swing"}
        judged = [f"{name}.{result}" for name in children for result in ("hoop_mean", "hoop_swing")]
        means = {key: f"{name}_mean" for key, name in PRESSURES.items()}
        part.check(
            walls.cannot_collapse,
            "hoop",
            *judged,
            place=None,
            waived_as="collapse",
            **means,
            **swings,
        )
        if self.thin:
            part.check(walls.THIN_ENOUGH, "hoop", *judged, waived_as="thinness")
        doubt_if_unloaded(part, self.loads)
        if not cyclic:
            part.caution("warning", NOTHING_ALTERNATES + ".", "n_f")
        part.headline(
            "hoop",
            *["hoop_peak"] * self.thin,
            *(["hoop_strain", "bore_growth"] if part.has("E") else []),
        )
        add_headlines(part, setup, cyclic)
        part.assume("The wall is even, and the place is far from ends, welds and openings.")
        if self.thin:
            part.assume(
                "By thin-wall theory the mean hoop stress is judged, and the radial stress is left out."
            )


@rule("error", "a bore of {bore} leaves no wall in a diameter of {diameter}. Correct one.")
def has_a_wall(bore: Length, diameter: Size) -> Expr:
    return (bore > 0) & (bore < diameter)


def through_the_wall(hoop: Step, radial: Step, view: View) -> Figure:
    """At the greatest pressure."""
    pressures = {
        key: view[f"{name}_mean"] + view[f"{name}_swing"] for key, name in PRESSURES.items()
    }
    sizes = {"bore": view["bore"], "diameter": view["diameter"]}
    at = np.linspace(sizes["bore"], sizes["diameter"], 40)
    known = {"at": at, **pressures, **sizes}
    marks = [
        Line(at / 2, hoop.evaluate(**known), "Hoop"),
        Line(at / 2, radial.evaluate(**known), "Radial", "second"),
    ]
    caption = (
        f"Stresses through the wall of {view.part.name} at the peak pressure, by Lamé's equations."
    )
    return Figure(
        caption, [Panel(marks, Axis("Radius", kinds.LENGTH), Axis("Stress", kinds.STRESS), 45)]
    )
