"""The factors Y and the reference stress of cracks that have one size."""

from loadpath.authoring import (
    Expr,
    Factor,
    Ratio,
    Size,
    Source,
    Step,
    Stress,
    Symbol,
    cos,
    formula,
    kinds,
    maximum,
    minimum,
    pi,
    piecewise,
    sin,
    sqrt,
    step,
    tan,
)
from loadpath_checks.books import GEOMETRY, OWN_RULE
from loadpath_checks.fracture.shape import Shape
from loadpath_checks.fracture.sources import BS_7910, DOWLING, TADA

TENSION, BENDING = ("Y", "Geometry factor in tension"), ("Y_b", "Geometry factor in bending")
REFERENCE = "σ_ref", "Reference stress, which is Sy at collapse"
_PLATES, _LIMITS = DOWLING.at("Fig. 8.12"), DOWLING.at("Fig. A.16")
_LOWER_BOUND = OWN_RULE.at("a lower bound on the limit load")
_a, _W, _t, _D, _d, _alpha = map(
    Symbol, ("a", "width", "thickness", "diameter", "hole_diameter", "alpha")
)


def share_of_the_section(value: Expr) -> Step:
    return formula("alpha", value, kinds.RATIO, "α", "Cracked share of the section", GEOMETRY)


@step(*TENSION, _PLATES, name="Y")
def centre(alpha: Ratio) -> Factor:
    return (1 - 0.5 * alpha + 0.326 * alpha**2) / sqrt(1 - alpha)


@step("T", "Term for the finite section", TADA)
def finite(alpha: Ratio) -> Factor:
    return piecewise((sqrt(tan(pi * alpha / 2) / (pi * alpha / 2)), alpha > 0), otherwise=1)


@step(*TENSION, _PLATES, name="Y")
def double_edge(alpha: Ratio, finite: Factor) -> Factor:
    return (1 + 0.122 * cos(pi * alpha / 2) ** 4) * finite


@step(*TENSION, _PLATES, name="Y")
def edge(alpha: Ratio) -> Factor:
    return 0.265 * (1 - alpha) ** 4 + (0.857 + 0.265 * alpha) / (1 - alpha) ** 1.5


@step(*BENDING, TADA, name="Yb")
def edge_in_bending(alpha: Ratio, finite: Factor) -> Factor:
    return finite / cos(pi * alpha / 2) * (0.923 + 0.199 * (1 - sin(pi * alpha / 2)) ** 4)


@step(*REFERENCE, _LIMITS, name="sigma_ref")
def on_the_net_section(sigma_t: Stress, alpha: Ratio) -> Stress:
    return abs(sigma_t) / (1 - alpha)


@step(*REFERENCE, _LIMITS, name="sigma_ref")
def free_to_turn(sigma_t: Stress, sigma_b: Stress, alpha: Ratio) -> Stress:
    u = abs(sigma_b) + 3 * alpha * abs(sigma_t)
    return (u + sqrt(u**2 + 9 * sigma_t**2 * (1 - alpha) ** 2)) / (3 * (1 - alpha) ** 2)


@step(*REFERENCE, _LOWER_BOUND, name="sigma_ref")
def round_a_penny(sigma_t: Stress, a: Size, thickness: Size) -> Stress:
    return abs(sigma_t) / (1 - pi * a**2 / thickness**2)


@step(
    "w", "Factor for the finite width", Source("Secant correction").at("for a hole", "unconfirmed")
)
def finite_width(hole_diameter: Size, width: Size, alpha: Ratio) -> Factor:
    return 1 / sqrt(cos(pi * hole_diameter / (2 * width)) * cos(pi * alpha / 2))


@step(*TENSION, DOWLING.at("Fig. 8.20"), name="Y")
def two_at_a_hole(a: Size, hole_diameter: Size, finite_width: Factor) -> Factor:
    s = a / (a + hole_diameter / 2)
    return 0.5 * (3 - s) * (1 + 1.243 * (1 - s) ** 3) * finite_width


@step(*TENSION, Source("A fit to Bowie's solution").at("one crack", "one source"), name="Y")
def one_at_a_hole(a: Size, hole_diameter: Size, finite_width: Factor) -> Factor:
    return (0.6762 + 0.8734 / (0.3246 + 2 * a / hole_diameter)) * finite_width


@step("β", "Diameter that is left, over the whole", GEOMETRY)
def beta(a: Size, diameter: Size) -> Ratio:
    return 1 - 2 * a / diameter


@step(*TENSION, DOWLING.at("Fig. 8.14"), name="Y")
def ring(beta: Factor) -> Factor:
    return (1 + beta / 2 + 3 * beta**2 / 8 - 0.363 * beta**3 + 0.731 * beta**4) / (2 * beta**1.5)


@step(*BENDING, DOWLING.at("Fig. 8.14"), name="Yb")
def ring_in_bending(beta: Factor) -> Factor:
    series = (
        1 + beta / 2 + 3 * beta**2 / 8 + 5 * beta**3 / 16 + 35 * beta**4 / 128 + 0.537 * beta**5
    )
    return 3 * series / (8 * beta**2.5)


@step(*REFERENCE, _LOWER_BOUND, name="sigma_ref")
def within_a_ring(sigma_t: Stress, sigma_b: Stress, beta: Factor) -> Stress:
    return abs(sigma_t) / beta**2 + 3 * pi / 16 * abs(sigma_b) / beta**3


@step("G", "Term for the round section", BS_7910.at("Annex M"))
def round_section(finite: Factor, alpha: Ratio) -> Factor:
    return 1.84 * finite / (pi * cos(pi * alpha / 2))


@step(*TENSION, BS_7910.at("Annex M"), name="Y")
def thumbnail(round_section: Factor, alpha: Ratio) -> Factor:
    return round_section * (0.752 + 2.02 * alpha + 0.37 * (1 - sin(pi * alpha / 2)) ** 3)


@step(*BENDING, BS_7910.at("Annex M"), name="Yb")
def thumbnail_in_bending(round_section: Factor, alpha: Ratio) -> Factor:
    return round_section * (0.923 + 0.199 * (1 - sin(pi * alpha / 2)) ** 4)


@step(*REFERENCE, _LOWER_BOUND, name="sigma_ref")
def below_a_thumbnail(sigma_t: Stress, sigma_b: Stress, alpha: Ratio) -> Stress:
    bending = abs(sigma_b) + 4 * alpha * abs(sigma_t)
    return abs(sigma_t) / (1 - alpha) ** 2 + 3 * pi / 16 * bending / (1 - alpha) ** 3


_BOTH_SIDES, _AT_A_HOLE = (
    share_of_the_section(2 * _a / _W),
    share_of_the_section((_d + 2 * _a) / _W),
)
_PENNY = formula("Y", 2 / pi, kinds.FACTOR, *TENSION, DOWLING.at("Fig. 8.17"))
SHAPES = {
    "centre": Shape(
        "through the middle of a plate",
        (_BOTH_SIDES, centre, on_the_net_section),
        _alpha / 0.9,
        _W / 2,
        "90 % of the width",
        typed_as="length",
    ),
    "double_edge": Shape(
        "at both edges of a plate",
        (_BOTH_SIDES, finite, double_edge, on_the_net_section),
        _alpha / 0.9,
        _W / 2,
        "90 % of the width",
    ),
    "edge": Shape(
        "at one edge of a plate",
        (share_of_the_section(_a / _W), finite, edge, edge_in_bending, free_to_turn),
        _alpha / 0.9,
        _W,
        "90 % of the width",
        bends=True,
    ),
    "penny": Shape(
        "round, and at mid-thickness",
        (_PENNY, round_a_penny),
        4 * _a / _t,
        minimum(_t, _W) / 2,
        "half of the thickness",
        ("width", "thickness"),
        "length",
    ),
    "hole": Shape(
        "at both sides of a hole",
        (_AT_A_HOLE, finite_width, two_at_a_hole, on_the_net_section),
        _alpha / 0.5,
        (_W - _d) / 2,
        "half of the width, with the hole",
        ("width", "hole_diameter"),
    ),
    "bar_ring": Shape(
        "all round a bar",
        (beta, ring, ring_in_bending, within_a_ring),
        2 * _a / (0.9 * _D),
        _D / 2,
        "a core of a tenth of the diameter",
        ("diameter",),
        bends=True,
    ),
    "bar_surface": Shape(
        "a thumbnail in a bar",
        (
            share_of_the_section(_a / _D),
            finite,
            round_section,
            thumbnail,
            thumbnail_in_bending,
            below_a_thumbnail,
        ),
        _alpha / 0.6,
        _D,
        "60 % of the diameter",
        ("diameter",),
        bends=True,
    ),
}
ONE_AT_A_HOLE = Shape(
    "at one side of a hole",
    (_AT_A_HOLE, finite_width, one_at_a_hole, on_the_net_section),
    maximum(_alpha / 0.5, _a / (2.5 * _d)),
    (_W - _d) / 2,
    "half of the width, with the hole, and 2.5 times the hole's diameter",
    ("width", "hole_diameter"),
)
