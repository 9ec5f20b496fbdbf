"""What the three kinds of coil spring share, and the stress and surge of an axially loaded coil."""

from typing import Annotated

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    Part,
    Premise,
    Size,
    Speed,
    Stiffness,
    Stress,
    Symbol,
    kinds,
    maximum,
    pi,
    piecewise,
    rule,
    sin,
    sqrt,
    step,
)
from loadpath_checks.books import DEFINITION, GEOMETRY, SHIGLEY
from loadpath_checks.materials.behaviour import ElasticModulus
from loadpath_checks.springs.coil_keys import CoilGeometry, CoilService

Mass = Annotated[Expr, kinds.MASS]
_MEAN = "D", "Mean diameter of the coils"
_CURVATURE = "K", "Factor for curvature and direct shear"
CAN_BE_COILED = Premise(
    "index",
    "Its index is at least 3.",
    "an index of {index} is too tight to coil without damage to the wire.",
    "Use a larger coil or a thinner wire.",
).that(Symbol("index") >= 3)
NO_SURGE = Premise(
    "n_surge",
    "Its own frequency is at least 15 times that of its load.",
    "its own frequency is only {n_surge} times that of its load, so harmonics make it surge.",
    "Raise it to 15 times with fewer or smaller coils, or waive n_surge if it is damped.",
).that(Symbol("n_surge") >= 15)

OFF_RESONANCE = Premise(
    "n_surge",
    "The inertia of its coils would do it no harm.",
    "its own frequency is only {n_surge} times that of its load, so its coils' inertia raises the stress.",
    "Use fewer or smaller coils, or waive n_surge if it is damped.",
)


@OFF_RESONANCE.effect
def amplified(result: Factor, n_surge: Factor) -> Expr:
    """At the held end of a rod whose other end is shaken."""
    phase = pi / maximum(n_surge, 1.001)
    return piecewise((result * sin(phase) / phase, n_surge < 15), otherwise=result)


@step(*_MEAN, GEOMETRY, name="mean_diameter")
def from_the_outside(outside_diameter: Size, wire_diameter: Size) -> Size:
    return outside_diameter - wire_diameter


@step(*_MEAN, GEOMETRY, name="mean_diameter")
def from_the_inside(inside_diameter: Size, wire_diameter: Size) -> Size:
    return inside_diameter + wire_diameter


@step("C", "Spring index", DEFINITION)
def index(mean_diameter: Size, wire_diameter: Size) -> Factor:
    return mean_diameter / wire_diameter


@step(*_CURVATURE, SHIGLEY.at("Eq. 10-5"), name="K_curvature")
def bergstrasser(index: Factor) -> Factor:
    return (4 * index + 2) / (4 * index - 3)


@step(*_CURVATURE, SHIGLEY.at("Eq. 10-4"), name="K_curvature")
def wahl(index: Factor) -> Factor:
    return (4 * index - 1) / (4 * index - 4) + 0.615 / index


@step(
    "K_i",
    "Factor for curvature in bending",
    SHIGLEY.at("Curvature of a round wire in bending"),
    name="K_curvature",
)
def in_bending(index: Factor) -> Factor:
    return (4 * index**2 - index - 1) / (4 * index * (index - 1))


@step("τ_max", "Greatest shear stress", SHIGLEY.at("Eq. 10-7"))
def tau_max(K_curvature: Factor, force: Force, mean_diameter: Size, wire_diameter: Size) -> Stress:
    return K_curvature * 8 * force * mean_diameter / (pi * wire_diameter**3)


@step("k", "Stiffness", SHIGLEY.at("Eq. 10-9"))
def stiffness(
    wire_diameter: Size, G: ElasticModulus, mean_diameter: Size, active_coils: Factor
) -> Stiffness:
    return wire_diameter**4 * G / (8 * mean_diameter**3 * active_coils)


@step("m", "Mass of the active coils", GEOMETRY)
def active_mass(
    density: Annotated[Expr, kinds.DENSITY],
    wire_diameter: Size,
    mean_diameter: Size,
    active_coils: Factor,
) -> Mass:
    return density * pi**2 * wire_diameter**2 * mean_diameter * active_coils / 4


@step("ω_1", "Lowest frequency between two plates", SHIGLEY.at("Eq. 10-25"))
def surge_frequency(stiffness: Stiffness, active_mass: Mass) -> Speed:
    return pi * sqrt(stiffness / active_mass)


@step("n_ω", "Its own frequency over that of the load", DEFINITION)
def n_surge(surge_frequency: Speed, frequency: Speed) -> Factor:
    return surge_frequency / frequency


@rule(
    "error",
    "coils of a mean diameter of {mean_diameter} leave no hole for a wire of {wire_diameter}. Correct one.",
)
def has_a_hole(mean_diameter: Size, wire_diameter: Size) -> Expr:
    return mean_diameter > wire_diameter


@rule("note", "an index of {index} is outside the usual 4 to 12: hard to coil, or apt to tangle.")
def is_usual(index: Factor) -> Expr:
    return (index >= 4) & (index <= 12)


def add_coil(part: Part, geometry: CoilGeometry, service: CoilService) -> None:
    part.topic("The coil")
    part.inputs(geometry, "geometry")
    part.inputs(service, "service")
    if geometry.outside_diameter or geometry.inside_diameter:
        part.add(from_the_outside if geometry.outside_diameter else from_the_inside)
    part.add(index)
    part.check(has_a_hole, "index", place=geometry.place())
    part.check(is_usual, "index")


def add_surge(part: Part, cyclic: bool) -> None:
    part.topic("Surge")
    part.add(active_mass, surge_frequency, n_surge)
    if part.has("frequency"):
        part.check(NO_SURGE, "n_f", *["n_static"] * cyclic * (not part.can("n_f")))
        part.neglects(amplified, *["n_y"] * cyclic)
        part.headline("surge_frequency", "n_surge")
    elif cyclic:
        part.caution(
            "note", "no frequency is given, so surge is not checked. Give service.frequency.", "n_f"
        )
