"""The pressure, stresses and grip of an interference fit, and its figure."""

from typing import Annotated, Any

import numpy as np

from loadpath.authoring import (
    Axis,
    Expr,
    Factor,
    Figure,
    Force,
    Length,
    Line,
    Moment,
    Panel,
    Premise,
    Ratio,
    Size,
    Step,
    Stress,
    StressLevel,
    Symbol,
    View,
    kinds,
    maximum,
    pi,
    piecewise,
    rule,
    sqrt,
    step,
)
from loadpath_checks.books import GEOMETRY, SHIGLEY
from loadpath_checks.elements import walls
from loadpath_checks.elements.sketches import press_fit_panel
from loadpath_checks.materials.behaviour import Compliance, ElasticModulus

_SOURCE = SHIGLEY.at("Press and shrink fits")


@step("δ", "Interference on the diameter", GEOMETRY)
def interference(shaft: Length, hole: Length) -> Length:
    return shaft - hole


@step("c_o", "Strain of the hub's bore under unit pressure", _SOURCE, name="compliance")
def hub_compliance(hub_diameter: Size, diameter: Size, E: ElasticModulus, nu: Ratio) -> Compliance:
    return ((hub_diameter**2 + diameter**2) / (hub_diameter**2 - diameter**2) + nu) / E


@step("c_i", "Strain of the shaft's surface under unit pressure", _SOURCE, name="compliance")
def shaft_compliance(diameter: Size, bore: Length, E: ElasticModulus, nu: Ratio) -> Compliance:
    return ((1 + (bore / diameter) ** 2) / (1 - (bore / diameter) ** 2) - nu) / E


@step("p", "Contact pressure", _SOURCE)
def pressure(
    interference: Length, diameter: Size, of_hub: Compliance, of_shaft: Compliance
) -> StressLevel:
    return piecewise(
        (interference / (diameter * (of_hub + of_shaft)), interference > 0), otherwise=0
    )


@step("σ_t", "Hoop stress at its bore", _SOURCE, name="hoop")
def hub_hoop(pressure_max: Stress, hub_diameter: Size, diameter: Size) -> Stress:
    return pressure_max * (hub_diameter**2 + diameter**2) / (hub_diameter**2 - diameter**2)


@step("σ_t", "Hoop stress at its bore", _SOURCE, name="hoop")
def hollow_shaft_hoop(pressure_max: Stress, diameter: Size, bore: Length) -> Stress:
    return -2 * pressure_max * diameter**2 / (diameter**2 - bore**2)


@step("F", "Friction force", _SOURCE)
def grip(friction: Factor, pressure: Stress, diameter: Size, length: Size) -> Force:
    return friction * pressure * pi * diameter * length


@step("T_cap", "Torque that the fit holds", _SOURCE)
def torque_capacity(axial_capacity: Force, diameter: Size) -> Moment:
    return axial_capacity * diameter / 2


@step("n_slip", "Factor of safety against slip", _SOURCE)
def n_slip(axial_capacity: Force, axial_peak: Force, torque_peak: Moment, diameter: Size) -> Factor:
    return piecewise(
        (
            axial_capacity / sqrt(axial_peak**2 + (2 * torque_peak / diameter) ** 2),
            axial_capacity > 0,
        ),
        otherwise=0,
    )


@step("ΔT", "Heating of the hub that just lets the shaft in", _SOURCE)
def heating(
    interference_max: Length, alpha: Annotated[Expr, kinds.EXPANSION], diameter: Size
) -> Annotated[Expr, kinds.TEMPERATURE_CHANGE]:
    return maximum(interference_max, 0) / (alpha * diameter)


@rule(
    "warning",
    (
        "the least interference is {interference_min}, so the fit can be a clearance, and then "
        "it has no grip. Tighten it, or add a key."
    ),
)
def always_tight(interference_min: Length) -> Expr:
    return interference_min > 0


@rule("error", "a hub of {hub_diameter} does not surround a shaft of {diameter}. Correct one.")
def hub_surrounds(hub_diameter: Size, diameter: Size) -> Expr:
    return hub_diameter > diameter


@rule(
    "error",
    (
        "an interference of {interference_max} is impossible on {diameter}. Give both parts' "
        "limits as sizes, or both as deviations."
    ),
)
def is_a_fit(interference_max: Length, diameter: Size) -> Expr:
    return abs(interference_max) < diameter / 5


@rule(
    "validity",
    (
        "a member yields when it is fitted, so the elastic pressure overstates the grip. Ease "
        "the fit, or waive it."
    ),
    holds="Both members stay elastic when they are fitted.",
)
def stays_elastic(n_static: Factor) -> Expr:
    return n_static >= 1


HOLDS = Premise(
    "n_slip",
    "The fit does not slip.",
    "n_slip is {factor} at an interference of {interference_min}, so the fit slips.",
    "Tighten or lengthen it, require n_slip, or waive it with a reason.",
)
GRIPS = Premise(
    "clearance",
    "The fit that holds the loads cannot be a clearance.",
    "the least interference is {interference_min}, so the fit can be a clearance, and slips.",
    "Tighten it, or waive clearance with a reason.",
).that(Symbol("interference_min") > 0)
TOUCHES = Premise(
    "clearance",
    "The members press on each other.",
    "the fit is always a clearance, so its stresses are zero and cannot fail.",
    "Correct the limits.",
    in_some_case=True,
).that(Symbol("interference_max") > 0)


def fit_figure(fit: str, view: View) -> Figure:
    p, joint, bore, rim = (
        view[name] for name in ("pressure_max", "diameter", "bore", "hub_diameter")
    )
    rings = (
        (np.linspace(max(bore, 1e-6 * joint), joint, 30), 0, p, bore, joint),
        (np.linspace(joint, rim, 30), p, 0, joint, rim),
    )
    radius = np.concatenate([ring[0] for ring in rings]) / 2

    def curve(one: Step) -> Any:
        return np.concatenate(
            [
                one.evaluate(at=at, inside=i, outside=o, bore=a, diameter=b)
                for at, i, o, a, b in rings
            ]
        )

    marks = [
        Line(radius, curve(walls.hoop), "Hoop"),
        Line(radius, curve(walls.radial), "Radial", "second"),
    ]
    caption = "The hub on its shaft, and the stresses in both at the greatest interference."
    chart = Panel(marks, Axis("Radius", kinds.LENGTH), Axis("Stress", kinds.STRESS), 30)
    return Figure(caption, [press_fit_panel(fit, view), chart], side_by_side=True)
