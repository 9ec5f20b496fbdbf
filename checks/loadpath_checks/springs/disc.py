"""Almen and László's equations for a disc spring, as EN 16984 has them."""

from typing import Annotated

import numpy as np

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    Kind,
    Length,
    Numbers,
    Ratio,
    Size,
    Source,
    Stiffness,
    Stress,
    kinds,
    ln,
    minimum,
    pi,
    piecewise,
    solver,
    sqrt,
    step,
)
from loadpath_checks.books import GEOMETRY
from loadpath_checks.materials.behaviour import ElasticModulus

SCHNORR = Source(
    "Schnorr", "Schnorr, Handbook for Disc Springs, which follows EN 16984 (DIN 2092)."
)
_SHAPE, _FORCE, _STRESS = map(
    SCHNORR.at, ("Formulas 3 to 6", "Formulas 7 and 8", "Formulas 9 to 13")
)
Scale = Annotated[Expr, Kind("a modulus per area", "N/m^4", "N/mm^4", "lbf/in^4")]


@step("δ", "Ratio of the diameters", GEOMETRY)
def ratio(outside_diameter: Size, inside_diameter: Size) -> Factor:
    return outside_diameter / inside_diameter


@step("h_0", "Travel of one disc to flat", GEOMETRY)
def cone_height(free_height: Size, thickness: Size) -> Size:
    return free_height - thickness


@step("K_1", "Shape factor", _SHAPE)
def K1(ratio: Factor) -> Factor:
    return ((ratio - 1) / ratio) ** 2 / ((ratio + 1) / (ratio - 1) - 2 / ln(ratio)) / pi


@step("K_2", "Shape factor", _SHAPE)
def K2(ratio: Factor) -> Factor:
    return 6 / pi * ((ratio - 1) / ln(ratio) - 1) / ln(ratio)


@step("K_3", "Shape factor", _SHAPE)
def K3(ratio: Factor) -> Factor:
    return 3 / pi * (ratio - 1) / ln(ratio)


@step("C_1", "Term for the contact flats", _SHAPE)
def C1(reduced_thickness: Size, thickness: Size, free_height: Size) -> Factor:
    u, v = reduced_thickness / thickness, free_height / thickness
    return u**2 / ((v / 4 - u + 0.75) * (0.625 * v - u + 0.375))


@step("C_2", "Term for the contact flats", _SHAPE)
def C2(C1: Factor, reduced_thickness: Size, thickness: Size, free_height: Size) -> Factor:
    return (
        C1
        / (reduced_thickness / thickness) ** 3
        * (5 * (free_height / thickness - 1) ** 2 / 32 + 1)
    )


@step("K_4", "Factor for the contact flats", _SHAPE)
def K4(C1: Factor, C2: Factor) -> Factor:
    return sqrt(sqrt(C1**2 / 4 + C2) - C1 / 2)


@step("Q", "Scale of force and stress", _FORCE)
def Q(E: ElasticModulus, nu: Ratio, K1: Factor, outside_diameter: Size) -> Scale:
    return 4 * E / ((1 - nu**2) * K1 * outside_diameter**2)


@step("F", "Force", _FORCE)
def force(in_parallel: Factor, Q: Scale, K4: Factor, t: Size, h: Size, travel: Length) -> Force:
    return in_parallel * Q * K4**2 * t * travel * (K4**2 * (h - travel) * (h - travel / 2) + t**2)


@step("s_p", "Travel at which the force is greatest", _FORCE)
def peak_travel(h: Size, t: Size, K4: Factor, cone_height: Size) -> Length:
    peak = minimum(h - sqrt((h**2 - 2 * (t / K4) ** 2) / 3), cone_height)
    return piecewise((peak, K4 * h > sqrt(2) * t), otherwise=cone_height)


@solver("s", "Travel of one disc", _FORCE, gives=kinds.LENGTH, name="travel", vectorised=True)
def travel_under(
    load: Numbers,
    in_parallel: Numbers,
    Q: Numbers,
    K4: Numbers,
    t: Numbers,
    h: Numbers,
    peak_travel: Numbers,
) -> Numbers:
    """The least root of n Q K₄² t s [K₄² (h − s) (h − s/2) + t²] = F, by bisection."""
    low, high = 0 * peak_travel, peak_travel
    for _ in range(52):
        middle = (low + high) / 2
        short = force.evaluate(in_parallel=in_parallel, Q=Q, K4=K4, t=t, h=h, travel=middle) < load
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    return low


@step("s", "Travel of one disc", GEOMETRY)
def travel(deflection: Length, in_series: Factor) -> Length:
    return deflection / in_series


@step("y", "Deflection of the stack", GEOMETRY)
def deflection(in_series: Factor, travel: Length) -> Length:
    return in_series * travel


@step("k", "Stiffness of the stack at its load", _FORCE)
def stiffness(
    in_parallel: Factor, in_series: Factor, Q: Scale, K4: Factor, t: Size, h: Size, travel: Length
) -> Stiffness:
    return (
        in_parallel
        / in_series
        * Q
        * K4**2
        * t
        * (K4**2 * (h**2 - 3 * h * travel + 1.5 * travel**2) + t**2)
    )


@step("σ_OM", "Stress at the top face's neutral point", _STRESS)
def sigma_OM(Q: Scale, K4: Factor, travel: Length, t: Size) -> Stress:
    return -3 * Q * K4 * travel * t / pi


@step("σ_I", "Stress at the upper inner edge", _STRESS)
def sigma_I(
    Q: Scale, K4: Factor, travel: Length, K2: Factor, K3: Factor, h: Size, t: Size
) -> Stress:
    return -Q * K4 * travel * (K2 * K4 * (h - travel / 2) + K3 * t)


@step("σ_II", "Stress at the lower inner edge", _STRESS)
def sigma_II(
    Q: Scale, K4: Factor, travel: Length, K2: Factor, K3: Factor, h: Size, t: Size
) -> Stress:
    return Q * K4 * travel * (K3 * t - K2 * K4 * (h - travel / 2))


@step("σ_III", "Stress at the lower outer edge", _STRESS)
def sigma_III(
    Q: Scale, K4: Factor, travel: Length, ratio: Factor, K2: Factor, K3: Factor, h: Size, t: Size
) -> Stress:
    return Q * K4 * travel / ratio * ((2 * K3 - K2) * K4 * (h - travel / 2) + K3 * t)


@step("L_0", "Free length of the stack", GEOMETRY)
def free_length(in_series: Factor, free_height: Size, in_parallel: Factor, t: Size) -> Size:
    return in_series * (free_height + (in_parallel - 1) * t)


@step("L_s", "Length of the stack when flat", GEOMETRY)
def solid_length(free_length: Size, in_series: Factor, cone_height: Size) -> Size:
    return free_length - in_series * cone_height


@step("s/h_0", "Share of its travel", GEOMETRY)
def deflection_ratio(travel: Length, cone_height: Size) -> Ratio:
    return travel / cone_height


@step("w", "Friction of the stack", SCHNORR.at("Formula 26"))
def friction(friction_faces: Ratio, in_parallel: Factor, friction_edges: Ratio) -> Ratio:
    return friction_faces * (in_parallel - 1) + friction_edges


@step("F_l", "Force while it is loaded", SCHNORR.at("Formula 26"))
def force_loading(force: Force, friction: Ratio) -> Force:
    return force / (1 - friction)


@step("F_u", "Force while it is unloaded", SCHNORR.at("Formula 26"))
def force_unloading(force: Force, friction: Ratio) -> Force:
    return force / (1 + friction)
