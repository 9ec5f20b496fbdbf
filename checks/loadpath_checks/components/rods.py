"""The `rods` component type."""

from functools import partial

import numpy as np

from loadpath.authoring import (
    Area,
    Axis,
    Component,
    Factor,
    Figure,
    Force,
    InputError,
    Label,
    Length,
    Line,
    Mark,
    Material,
    Model,
    Named,
    Panel,
    Part,
    Points,
    Size,
    Solver,
    Step,
    Stiffness,
    Strength,
    Stress,
    Symbol,
    Value,
    View,
    formula,
    group,
    kinds,
    material,
    minimum,
    quantity,
    step,
    total,
)
from loadpath_checks.books import SHIGLEY, STATICS
from loadpath_checks.materials.behaviour import ElasticModulus, add_material

_SOURCE = SHIGLEY.at("Statically indeterminate problems")


@step("k", "Stiffness", SHIGLEY.at("Spring rates"))
def stiffness(area: Area, E: ElasticModulus, length: Size) -> Stiffness:
    return area * E / length


@step("F_y", "Force at which it yields", _SOURCE)
def yield_force(Sy: Strength, area: Area) -> Force:
    return Sy * area


@step("δ_y", "Deflection at which it yields", _SOURCE)
def yield_deflection(yield_force: Force, stiffness: Stiffness) -> Length:
    return yield_force / stiffness


@step("F", "Force in it", _SOURCE)
def force(stiffness: Stiffness, deflection: Length, yield_force: Force) -> Force:
    return minimum(stiffness * deflection, yield_force)


@step("σ", "Stress in it", SHIGLEY.at("Uniformly distributed stresses"))
def stress(force: Force, area: Area) -> Stress:
    return force / area


@step("n", "Factor of safety", _SOURCE)
def on_load(capacity: Force, force: Force) -> Factor:
    return capacity / force


def _deflection(load: float, *knees: float) -> float:
    loads, deflections = np.sort(np.reshape(knees, (-1, 2)), axis=0).T
    return float(np.interp(load * (1 - 1e-14), [0, *loads], [0, *deflections], right=np.inf))


class Rod(Model):
    area: Value | None = quantity(kinds.AREA.within(above=0), "A", "Area")
    length: Value | None = quantity(kinds.SIZE, "l", "Length")
    material: Material | None = material("Its material, if not the component's")


class RodGeometry(Model):
    rods: Named[Rod] = group(dict, "The rods, side by side")


class Pull(Model):
    force: Value | None = quantity(kinds.FORCE.within(least=0), "P", "Load on all the rods")


class Rods(Component):
    """Rods that stretch together, each elastic and then perfectly plastic."""

    example = """
        geometry:
          rods:
            core: {area: 300 mm^2, length: 400 mm, material: AISI 1045 CD}
            sleeve: {area: 500 mm^2, length: 400 mm, material: 6061-T6}
        loads: {force: 100 kN}
        require:
          - n_yield >= 1.5
          - n_collapse >= 2.5
    """

    geometry: RodGeometry = group(RodGeometry, "The rods")
    material: Material | None = material()
    loads: Pull = group(Pull, "The load")

    def build(self, part: Part) -> None:
        if not self.geometry.rods:
            raise InputError("geometry.rods is missing. Add them, each with an area and a length.")
        part.inputs(self.loads, "loads")
        rods = {
            name: part.child(name, f"rod {name}", place=rod.place())
            for name, rod in self.geometry.rods.items()
        }
        for name, rod in self.geometry.rods.items():
            rods[name].inputs(rod, "geometry.rods")
            add_material(rods[name], rod.material or self.material)
            rods[name].add(stiffness, yield_force, yield_deflection)
        for rod_part in rods.values():
            shares = (
                minimum(
                    Symbol(f"{n}.stiffness") * Symbol("yield_deflection"),
                    Symbol(f"{n}.yield_force"),
                )
                for n in rods
            )
            rod_part.add(
                formula(
                    "yield_load",
                    total(shares),
                    kinds.FORCE,
                    "P_y",
                    "Load on all the rods when this one yields",
                    _SOURCE,
                )
            )
        part.topic("All the rods")
        part.governing("first_yield_load", rods, of="yield_load", description="Load at first yield")
        knees = tuple(
            f"{name}.{result}" for name in rods for result in ("yield_load", "yield_deflection")
        )
        how = "Read from the straight lines between the points at which the rods yield."
        part.add(
            formula(
                "collapse_load",
                total(Symbol(f"{name}.yield_force") for name in rods),
                kinds.FORCE,
                "P_c",
                "Load at which all have yielded",
                STATICS,
            ),
            Step(
                "deflection",
                "δ",
                "Deflection",
                kinds.LENGTH,
                Solver(_deflection, ("force", *knees), how),
                _SOURCE,
            ),
            on_load.wired(
                "n_yield",
                "n_y",
                "Factor of safety against first yield",
                capacity="first_yield_load",
            ),
            on_load.wired(
                "n_collapse", "n_c", "Factor of safety against collapse", capacity="collapse_load"
            ),
        )
        for rod_part in rods.values():
            rod_part.add(force, stress)
            rod_part.headline("yield_load", "yield_deflection", "force", "stress")
        part.headline("first_yield_load", "collapse_load", "deflection", "n_yield", "n_collapse")
        part.assume("The rods start unstressed and all stretch by the same length.")
        part.exhibit(partial(_curve, list(rods)), after="collapse_load")


def _curve(names: list[str], view: View) -> Figure:
    knees = sorted(
        (view[f"{name}.yield_deflection"], view[f"{name}.yield_load"], name) for name in names
    )
    x, y, _ = zip(*knees, strict=True)
    marks: list[Mark] = [Line([0, *x, 1.25 * x[-1]], [0, *y, y[-1]], "All the rods")]
    marks += [Label((at, load), f"{name} yields", (1, -1)) for at, load, name in knees]
    if (deflection := view.get("deflection")) is not None and np.isfinite(deflection):
        marks.append(Points([deflection], [view["force"]], "This load"))
    return Figure(
        "Load against deflection.",
        [Panel(marks, Axis("Deflection", kinds.LENGTH), Axis("Load", kinds.FORCE), 50)],
    )
