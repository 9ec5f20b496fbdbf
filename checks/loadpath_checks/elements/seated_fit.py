"""What its shaft does to a press fit: cross loads, spin and heat all loosen it."""

from typing import Annotated

from loadpath.authoring import (
    Expr,
    Force,
    Length,
    Moment,
    Premise,
    Ratio,
    Size,
    Speed,
    Stress,
    Symbol,
    Temperature,
    kinds,
    maximum,
    pi,
    step,
)
from loadpath_checks.books import SHIGLEY, STATICS
from loadpath_checks.elements.seats import Seat
from loadpath_checks.materials.behaviour import ElasticModulus
from loadpath_checks.units import degC, kelvin

Expansion = Annotated[Expr, kinds.EXPANSION]

CLOSED = Premise(
    "gaping",
    "The hub does not lift off its seat.",
    "the hub's force and moment take {pressure_lost} off a least pressure of {pressure_min}, so "
    "the joint gapes and frets.",
    "Lengthen or tighten it.",
)
AS_STIFF = Premise(
    "shaft",
    "The shaft is as stiff as it is taken to be here.",
    "the shaft's modulus is {shaft_E}, which is less than it is taken to be here.",
    "Name only the hub's material.",
).that(Symbol("shaft_E") >= 0.9 * Symbol("E"))
SLOW = Premise(
    "spin",
    "The hub's spin does not loosen it.",
    "at {speed} the hub's bore grows by {spin_growth}, of an interference of {interference_min}.",
    "Tighten the fit, or waive spin with a reason.",
)
COOL = Premise(
    "temperature",
    "The shaft's temperature does not loosen it.",
    "at {temperature} it loses {heat_growth} of an interference of {interference_min}.",
    "Tighten the fit, or waive temperature with a reason.",
)


@step("Δp", "Pressure that the hub's force and moment take away", STATICS)
def pressure_lost(hub_force: Force, hub_moment: Moment, diameter: Size, length: Size) -> Stress:
    return (2 * hub_force + 12 * hub_moment / length) / (pi * diameter * length)


@CLOSED.test
def stays_closed(pressure_lost: Stress, pressure_min: Stress) -> Expr:
    return pressure_lost <= pressure_min


@step("Δδ_ω", "Growth of the hub's bore by its spin", SHIGLEY.at("Stresses in rotating rings"))
def spin_growth(
    density: Annotated[Expr, kinds.DENSITY],
    speed: Speed,
    diameter: Size,
    hub_diameter: Size,
    E: ElasticModulus,
    nu: Ratio,
) -> Length:
    return (
        density
        * speed**2
        * diameter
        * ((3 + nu) * hub_diameter**2 + (1 - nu) * diameter**2)
        / (16 * E)
    )


@step("Δδ_T", "Interference lost from 20 °C", SHIGLEY.at("Temperature effects"))
def heat_growth(
    of_hub: Expansion, of_shaft: Expansion, temperature: Temperature, diameter: Size
) -> Length:
    return maximum((of_hub - of_shaft) * ((temperature / degC - 20) * kelvin) * diameter, 0)


def _loosened(result: Expr, growth: Expr, interference_min: Expr) -> Expr:
    return result * maximum(1 - growth / abs(interference_min), 0)


@SLOW.effect
def when_spun(result: Stress, spin_growth: Length, interference_min: Length) -> Expr:
    return _loosened(result, spin_growth, interference_min)


@COOL.effect
def when_hot(result: Stress, heat_growth: Length, interference_min: Length) -> Expr:
    return _loosened(result, heat_growth, interference_min)


def check_gaping(seat: Seat) -> None:
    fit = seat.joint
    for name, kind, symbol, (y, z) in (
        ("force", kinds.FORCE, "F_h", ("Fy", "Fz")),
        ("moment", kinds.MOMENT, "M_h", ("My", "Mz")),
    ):
        sizes = [f"sqrt({a}^2 + {b}^2)" for a, b in zip(seat.ends(y), seat.ends(z), strict=True)]
        text = sizes[0] if len(sizes) == 1 else f"max({', '.join(sizes)})"
        if name == "force" and seat.shaft.children[f"{seat.name}_load"].defines("F_rotating"):
            text += f" + {seat.path}_load.F_rotating"
        fit.take(f"hub_{name}", text, kind, symbol, f"Cross {name} on the hub", seat.place)
    fit.add(pressure_lost)
    fit.check(stays_closed, "n_slip")


def mind_the_running(seat: Seat) -> None:
    fit, shaft = seat.joint, seat.path.rpartition(".")[0]
    if seat.shaft.has("E") and fit.has("shaft.E"):
        about = kinds.STRENGTH, "E_s", "Modulus of the shaft"
        fit.take("shaft_E", f"{shaft}.E", *about, seat.place)
        fit.check(AS_STIFF, "pressure_min", E="shaft.E")
    if seat.shaft.has("speed") and fit.has("hub.density"):
        fit.take("speed", f"{shaft}.speed", kinds.SPEED, "ω", "Speed of the shaft", seat.place)
        fit.add(spin_growth.wired(density="hub.density", E="hub.E", nu="hub.nu"))
        fit.neglects(when_spun, "pressure_min")
    else:
        fit.assume("Speed does not loosen the fit.")
    if seat.shaft.has("temperature") and fit.has("hub.alpha") and fit.has("shaft.alpha"):
        about = kinds.TEMPERATURE, "T_s", "Temperature of the shaft"
        fit.take("temperature", f"{shaft}.temperature", *about, seat.place)
        fit.add(heat_growth.wired(of_hub="hub.alpha", of_shaft="shaft.alpha"))
        fit.neglects(when_hot, "pressure_min")
    else:
        fit.assume("Heat does not loosen the fit.")
