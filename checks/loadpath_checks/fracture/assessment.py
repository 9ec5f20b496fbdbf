"""Fracture and plastic collapse, apart and together."""

from functools import cache, partial
from typing import Annotated

import numpy as np

from loadpath.authoring import (
    Expr,
    Factor,
    Length,
    Numbers,
    Part,
    Premise,
    Ratio,
    Size,
    Solver,
    Step,
    Strength,
    Stress,
    Symbol,
    exp,
    formula,
    infinity,
    kinds,
    maximum,
    minimum,
    pi,
    piecewise,
    rule,
    solver,
    sqrt,
    step,
)
from loadpath_checks.books import DEFINITION, GEOMETRY
from loadpath_checks.fracture.shape import Shape
from loadpath_checks.fracture.sources import DOWLING, R6
from loadpath_checks.materials.properties import INTENSITY

Intensity = Annotated[Expr, INTENSITY]
LARGEST = 1e3  # Metres, for a crack in a plate with no width.
ELASTIC = Premise(
    "lefm_size",
    "The crack and what is left beside it are large against the plastic zone.",
    "the crack or its ligament is under {lefm_size}, so the plastic zone is large, and K alone "
    "does not tell when it fails.",
    "Require n_static, which has collapse in it.",
).that(minimum(Symbol("a"), Symbol("room") - Symbol("a")) >= Symbol("lefm_size"))


@step("K", "Stress intensity", DOWLING.at("The stress intensity factor"))
def K(Y: Factor, sigma_t: Stress, Yb: Ratio, sigma_b: Stress, a: Size) -> Intensity:
    return (Y * sigma_t + Yb * sigma_b) * sqrt(pi * a)


@step("n_K", "Factor of safety against fracture alone", DEFINITION)
def n_fracture(KIc: Intensity, K: Intensity) -> Factor:
    return piecewise((KIc / K, K > 0), otherwise=infinity)


@step("n_L", "Factor of safety against collapse alone", DEFINITION)
def n_collapse(Sy: Strength, sigma_ref: Stress) -> Factor:
    return Sy / sigma_ref


@step("K_r", "Share of the toughness that is left at a share of the limit load", R6)
def assessment_line(Lr: Ratio) -> Ratio:
    return (1 - 0.14 * Lr**2) * (0.3 + 0.7 * exp(-0.65 * Lr**6))


@solver(
    "n", "Factor of safety against fracture and collapse", R6, gives=kinds.FACTOR, vectorised=True
)
def n_static(K: Numbers, KIc: Numbers, sigma_ref: Numbers, Sy: Numbers) -> Numbers:
    """The greatest n with Lr = n σref/Sy ≤ 1 and n K/KIc ≤ (1 − 0.14 Lr²)(0.3 + 0.7 exp(−0.65 Lr⁶)),
    by bisection. Stopping at Lr = 1 is Loadpath's own rule.
    """
    Kr, Lr = np.maximum(K, 0) / KIc, sigma_ref / Sy
    most = 1 / np.maximum(Kr, Lr)
    low, high = 0.5 * most, most
    for _ in range(40):
        middle = (low + high) / 2
        inside = middle * Kr <= assessment_line.evaluate(Lr=middle * Lr)
        low, high = np.where(inside, middle, low), np.where(inside, high, middle)
    return np.where(np.isinf(most), most, (low + high) / 2)


@step("t_ps", "Thickness for plane strain", DOWLING.at("Eq. 8.40"))
def plane_strain_size(KIc: Intensity, Sy: Strength) -> Size:
    return 2.5 * (KIc / Sy) ** 2


@step("a_el", "Least size for linear-elastic fracture mechanics", DOWLING.at("Eq. 8.39"))
def lefm_size(KIc: Intensity, Sy: Strength) -> Size:
    return 4 / pi * (KIc / Sy) ** 2


@rule(
    "error",
    "a crack of {size} leaves nothing of the part. Correct a size: width and thickness are the whole ones.",
)
def leaves_something(a: Size, room: Length) -> Expr:
    return a < room


@rule(
    "note",
    "it is thinner than {plane_strain_size}, so it is tougher than its KIc, which is then cautious.",
)
def in_plane_strain(thickness: Size, plane_strain_size: Size) -> Expr:
    return thickness >= plane_strain_size


@cache
def in_range(reach: str, what: str) -> Premise:
    return Premise(
        "extent",
        f"{what.capitalize()} is within the range of the fits.",
        f"{what} is beyond the fits, which hold up to {reach}.",
        "Assess it by another shape or method.",
    )


def intensity_steps(shape: Shape) -> list[Step]:
    """The peak `K`, which is the greater of those at the points of its front."""
    each = [
        K.wired(
            f"K{point}",
            f"K{point[:2]}",
            f"Stress intensity {where}".strip(),
            Y=f"Y{point}",
            Yb=f"Yb{point}",
        )
        for point, where in shape.points.items()
    ]
    if len(each) == 1:
        return each
    greater = maximum(*(Symbol(one.name) for one in each))
    return [*each, formula("K", greater, INTENSITY, "K", "Greatest stress intensity", DEFINITION)]


def known_names(shape: Shape) -> tuple[str, ...]:
    """What a solver needs, to work the shape out at another size."""
    return ("a", *["c"] * (len(shape.points) > 1), *shape.sizes, "sigma_t", "sigma_b", "KIc")


def _critical(shape: Shape, *values: float) -> float:
    known = dict(zip(known_names(shape), values, strict=True)) | {"Yb": 0}
    steps, room = intensity_steps(shape), min(shape.evaluate(known)["room"], LARGEST)
    sizes = np.geomspace(1e-9, room * (1 - 1e-6), 200)
    for _ in range(5):
        grown = {name: known[name] / known["a"] * sizes for name in ("a", "c") if name in known}
        broken = shape.evaluate(known | grown, *steps)["K"] >= known["KIc"]
        if not broken.any():
            return float(room if room < LARGEST else np.inf)
        first = max(int(broken.argmax()), 1)
        sizes = np.linspace(sizes[first - 1], sizes[first], 200)
    return float(sizes[0])


def as_typed(shape: Shape, name: str, a: str, symbol: str, what: str) -> Step:
    size = 2 * Symbol(a) if shape.typed_as == "length" else Symbol(a)
    return formula(name, size, kinds.SIZE, symbol, f"{what} {shape.typed_as}", GEOMETRY)


def _add_critical_size(part: Part, shape: Shape) -> None:
    part.topic("Critical size")
    how = "The least size at which K is KIc, with Y varying" + ", and the crack in proportion" * (
        len(shape.points) > 1
    )
    method = Solver(partial(_critical, shape), known_names(shape), f"{how}.")
    part.add(Step("critical_a", "a_c", "Size at which K is KIc", kinds.SIZE, method, DEFINITION))
    part.add(
        as_typed(
            shape,
            "critical_size",
            "critical_a",
            f"{'l' if shape.typed_as == 'length' else 'a'}_c",
            "Critical",
        )
    )
    there = part.child("critical", "at the critical size", inherits=True)
    there.alias("a", "critical_a")
    if part.defines("c"):
        there.add(
            formula(
                "c",
                Symbol("^c") * Symbol("a") / Symbol("^a"),
                kinds.SIZE,
                "c",
                "Half of the length",
                GEOMETRY,
            )
        )
    there.add(*shape.steps, *shape.limits)
    if not part.is_true(Symbol("critical_a") >= infinity):
        part.check(ELASTIC, "critical_size", a="critical_a")
        within = in_range(shape.reach, "the critical size").that(Symbol("extent") <= 1)
        part.check(within, "critical_size", extent="critical.extent")
        if there.is_true(ELASTIC.condition.expr & within.condition.expr):
            part.headline("critical_size")


def add_assessment(part: Part, shape: Shape) -> None:
    part.topic("Fracture and collapse")
    if not shape.bends:
        part.trivial("Yb", 0, kinds.RATIO)
    part.add(*shape.steps, *shape.limits, *intensity_steps(shape))
    if not part.defines("Y"):
        part.alias("Y", "Y_deep")
    part.add(n_fracture, n_collapse, n_static, plane_strain_size, lefm_size)
    part.check(leaves_something, "a", size=shape.typed_as)
    part.check(in_range(shape.reach, "the crack").that(Symbol("extent") <= 1), "a")
    part.check(ELASTIC, "n_fracture")
    if part.is_true(ELASTIC.condition.expr):  # Else it would only be printed to be doubted.
        part.headline("n_fracture")
    if part.has("thickness"):
        part.check(in_plane_strain, "n_static", "n_fracture")
    _add_critical_size(part, shape)
