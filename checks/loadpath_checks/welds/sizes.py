"""The sizes that a group's welds must keep to, beyond their strength."""

from itertools import pairwise

from loadpath.authoring import (
    Expr,
    Factor,
    Length,
    Part,
    Premise,
    Size,
    Symbol,
    formula,
    kinds,
    maximum,
    minimum,
    rule,
)
from loadpath_checks.books import OWN_RULE
from loadpath_checks.units import MPa, mm
from loadpath_checks.welds.keys import WeldGeometry, WeldOptions
from loadpath_checks.welds.layout import Layout

_MEAN_DIAMETER = Premise(
    "diameter",
    "It would hold if the diameter of its butt weld were the outer one.",
    "a butt weld's diameter is that of the middle of its wall. If it is the outer one, there is less metal.",
    "Give the mean diameter, and waive diameter.",
)
_LEAST_LEG = Premise(
    "least_throat",
    "Every fillet has a leg of 3 mm, and is four legs long.",
    "a fillet has a leg under 3 mm, or is shorter than four legs, which AISC does not count.",
    "Correct its size.",
)
_EVEN_ALONG = Premise(
    "lap_length",
    "It would hold with AISC's reduction for a long lap.",
    "a lap of {lap_length} is over 100 legs long, and its ends take more than their share.",
    "Shorten it, or give lap_length: 0 mm if it is not loaded from an end.",
)
_MATCHED = Premise(
    "electrode",
    "The electrode is about as strong as the parent.",
    "the electrode is weaker than the parent, and EN's strengths are for one that matches.",
    "Use a stronger electrode, or give the parent its strengths.",
)


@_MEAN_DIAMETER.effect
def on_the_outside(result: Factor, diameter: Size, throat: Size) -> Expr:
    return result * maximum(1 - throat / diameter, 0)


@_EVEN_ALONG.effect
def loaded_from_an_end(result: Factor, lap_length: Length, throat: Size) -> Expr:
    legs = maximum(lap_length / (2**0.5 * throat), 100)
    return result * maximum(1.2 - 0.002 * legs, minimum(180 / legs, 0.6))


@rule(
    "error",
    "a butt weld's throat, {throat}, is more than the thickest part, {thickness}. Correct one.",
)
def within_the_plate(throat: Size, thickness: Size) -> Expr:
    return throat <= thickness * (1 + 1e-6)


@rule("error", "two circles are the same, so that weld would count twice. Remove one.")
def is_another(
    x: Length, y: Length, d: Size, other_x: Length, other_y: Length, other_d: Size
) -> Expr:
    return abs(x - other_x) + abs(y - other_y) + abs(d - other_d) > 0.01 * mm


def _check_circles(group: Part, keys: WeldGeometry, layout: Layout) -> None:
    def written(name: str) -> str:
        """Circles that are typed alike come next to each other."""
        one = keys.circles[layout.circles.index(name)] if keys.circles else None
        return str([value.text for value in (one.diameter, *(one.centre or ()))]) if one else ""

    names = {"x": "x", "y": "y", "d": "diameter"}
    for first, second in pairwise(sorted(layout.circles, key=written)):
        wiring = {own: f"{first}.{name}" for own, name in names.items()}
        wiring |= {f"other_{own}": f"{second}.{name}" for own, name in names.items()}
        group.check(is_another, "unit_area", place=group.children[second].place, **wiring)


def _check_by_aisc(group: Part, keys: WeldGeometry, layout: Layout) -> None:
    long = Symbol("length") >= 4 * 2**0.5 * Symbol("throat")
    group.check(_LEAST_LEG.that((Symbol("least_throat") >= 2.12 * mm) & long), "n_weld", "n_static")
    if keys.lap_length:
        group.inputs(keys, "geometry", "lap_length")
    elif layout.lines:
        longest = maximum(*(Symbol(f"{name}.length") for name in layout.lines))
        about = kinds.LENGTH, "L_j", "Length of the lap, taken as the longest line"
        group.add(formula("lap_length", longest, *about, OWN_RULE))
    if group.defines("lap_length") and group.has("throat"):
        group.neglects(loaded_from_an_end, "n_weld", "n_parent", "n_static")


def check_sizes(
    group: Part, keys: WeldGeometry, layout: Layout, options: WeldOptions, parents: list[str]
) -> None:
    _check_circles(group, keys, layout)
    if keys.kind == "butt":
        if keys.thickness:
            group.check(within_the_plate, "throat", place=keys.place("throat"))
        if len(layout.circles) == 1:
            own = ("n_static",) if options.code != "shigley" else ("n_static", "n_weld", "n_parent")
            group.neglects(on_the_outside, *own, diameter=f"{layout.circles[0]}.diameter")
    elif options.code == "aisc":
        _check_by_aisc(group, keys, layout)
    if options.is_en and keys.electrode and (strength := keys.electrode.row.get("Sut_MPa")):
        weakest = minimum(*(Symbol(f"{name}.Sut") for name in parents))
        matched = _MATCHED.that(0.95 * weakest <= float(strength) * MPa)
        group.check(matched, "n_static", place=keys.place("electrode"))
