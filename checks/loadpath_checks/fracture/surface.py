"""A semi-elliptical crack in a plate's face, at its deepest point and at the surface."""

from loadpath.authoring import (
    Expr,
    Factor,
    Ratio,
    Size,
    Symbol,
    cos,
    maximum,
    minimum,
    pi,
    piecewise,
    sqrt,
    step,
)
from loadpath_checks.books import GEOMETRY
from loadpath_checks.fracture.shape import Shape
from loadpath_checks.fracture.shapes import free_to_turn
from loadpath_checks.fracture.sources import BS_7910
from loadpath_checks.fracture.sources import NEWMAN_RAJU as _SOURCE


def _by_form(a: Expr, c: Expr, long: Expr, deep: Expr) -> Expr:
    return piecewise((long, a <= c), otherwise=deep)


@step("x", "Depth over the thickness", GEOMETRY)
def x(a: Size, thickness: Size) -> Ratio:
    return a / thickness


@step("r", "The lesser semi-axis over the greater", GEOMETRY)
def r(a: Size, c: Size) -> Factor:
    return minimum(a / c, c / a)


@step("Q", "Shape factor of the ellipse", _SOURCE)
def Q(r: Factor) -> Factor:
    return 1 + 1.464 * r**1.65


@step("M", "Factor for the free faces", _SOURCE)
def M(a: Size, c: Size, r: Factor, x: Ratio) -> Factor:
    long = (
        1.13
        - 0.09 * r
        + (0.89 / (0.2 + r) - 0.54) * x**2
        + (0.5 - 1 / (0.65 + r) + 14 * (1 - r) ** 24) * x**4
    )
    return _by_form(a, c, long, sqrt(r) * (1 + 0.04 * r) + 0.2 * r**4 * x**2 - 0.11 * r**4 * x**4)


@step("F", "Factor that the two points share", _SOURCE)
def common(M: Factor, Q: Factor, c: Size, x: Ratio, width: Size) -> Factor:
    return M / sqrt(Q * cos(pi * c * sqrt(x) / width))


@step("Y", "Geometry factor in tension, at the deepest point", _SOURCE, name="Y_deep")
def deep(a: Size, c: Size, common: Factor, r: Factor) -> Factor:
    return _by_form(a, c, common, common * sqrt(r))


@step("Y_s", "Geometry factor in tension, at the surface", _SOURCE, name="Y_surface")
def at_the_surface(a: Size, c: Size, common: Factor, r: Factor, x: Ratio) -> Factor:
    return common * _by_form(a, c, (1.1 + 0.35 * x**2) * sqrt(r), 1.1 + 0.35 * r * x**2)


@step("Y_b", "Geometry factor in bending, at the deepest point", _SOURCE, name="Yb_deep")
def deep_in_bending(a: Size, c: Size, Y_deep: Factor, r: Factor, x: Ratio) -> Ratio:
    long = 1 - (1.22 + 0.12 * r) * x + (0.55 - 1.05 * r**0.75 + 0.47 * r**1.5) * x**2
    narrow = 1 - (2.11 - 0.77 * r) * x + (0.55 - 0.72 * r**0.75 + 0.14 * r**1.5) * x**2
    return Y_deep * _by_form(a, c, long, narrow)


@step("Y_b,s", "Geometry factor in bending, at the surface", _SOURCE, name="Yb_surface")
def surface_in_bending(a: Size, c: Size, Y_surface: Factor, r: Factor, x: Ratio) -> Ratio:
    narrow = 1 - (0.04 + 0.41 * r) * x + (0.55 - 1.93 * r**0.75 + 1.38 * r**1.5) * x**2
    return Y_surface * _by_form(a, c, 1 - 0.34 * x - 0.11 * r * x, narrow)


@step("α", "Cracked share of the section", BS_7910)
def alpha(x: Ratio, c: Size, thickness: Size, width: Size) -> Ratio:
    wide = width >= 2 * (c + thickness)
    return piecewise((x / (1 + thickness / c), wide), otherwise=2 * c * x / width)


_a, _c = Symbol("a"), Symbol("c")
SURFACE = Shape(
    "in the face of a plate",
    (
        x,
        r,
        Q,
        M,
        common,
        deep,
        at_the_surface,
        deep_in_bending,
        surface_in_bending,
        alpha,
        free_to_turn,
    ),
    maximum(Symbol("x") / 0.8, _a / (2 * _c), 4 * _c / Symbol("width")),
    minimum(Symbol("thickness"), _a * Symbol("width") / (2 * _c)),
    "80 % of the thickness, half of the width, and a depth as great as its length",
    ("width", "thickness"),
    bends=True,
    points={"_deep": "at the deepest point", "_surface": "at the surface"},
)
