"""The welds of a group as lines, and their properties for a throat of one."""

from dataclasses import dataclass
from typing import Annotated

from loadpath.authoring import (
    Expr,
    Factor,
    Kind,
    Length,
    Part,
    Size,
    Symbol,
    Value,
    equal,
    formula,
    kinds,
    minimum,
    pi,
    rule,
    sqrt,
    step,
    total,
)
from loadpath_checks.books import GEOMETRY
from loadpath_checks.welds.keys import PATTERNS, Sized, WeldGeometry

UNIT_MOMENT = Kind("a second moment over a throat", "m^3", "mm^3", "in^3")
UnitMoment = Annotated[Expr, UNIT_MOMENT]
ENDS = {"x1": "x_1", "y1": "y_1", "x2": "x_2", "y2": "y_2"}
_SHARE = kinds.FACTOR, "s", "Its throat over the group's"
_OWN = {
    "own_x": ("I_x", "Second moment about the group's x"),
    "own_y": ("I_y", "Second moment about the group's y"),
    "own_xy": ("I_xy", "Product about the group's axes"),
}


@dataclass(frozen=True)
class Layout:
    """Each weld is a part of the group, by its name."""

    lines: list[str]
    circles: list[str]

    @property
    def welds(self) -> list[str]:
        return [*self.lines, *self.circles]


@step("a", "Throat", GEOMETRY)
def throat(leg: Size) -> Size:
    return leg / sqrt(2)


@step("l", "Length", GEOMETRY)
def length(x1: Length, y1: Length, x2: Length, y2: Length) -> Size:
    return sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2)


@step("l", "Length", GEOMETRY, name="length")
def circumference(diameter: Size) -> Size:
    return pi * diameter


@step("x", "Middle", GEOMETRY)
def middle(first: Length, second: Length) -> Length:
    return (first + second) / 2


@step("I", "Second moment", GEOMETRY)
def of_a_line(
    share: Factor, length: Size, middle: Length, centroid: Length, first: Length, second: Length
) -> UnitMoment:
    return share * length * ((middle - centroid) ** 2 + (second - first) ** 2 / 12)


@step(*_OWN["own_xy"], GEOMETRY, name="own_xy")
def product_of_a_line(
    share: Factor,
    length: Size,
    x: Length,
    y: Length,
    centroid_x: Length,
    centroid_y: Length,
    x1: Length,
    y1: Length,
    x2: Length,
    y2: Length,
) -> UnitMoment:
    return share * length * ((x - centroid_x) * (y - centroid_y) + (x2 - x1) * (y2 - y1) / 12)


@step("I", "Second moment", GEOMETRY)
def of_a_circle(
    share: Factor, length: Size, middle: Length, centroid: Length, diameter: Size
) -> UnitMoment:
    return share * length * ((middle - centroid) ** 2 + diameter**2 / 8)


@step(*_OWN["own_xy"], GEOMETRY, name="own_xy")
def product_of_a_circle(
    share: Factor, length: Size, x: Length, y: Length, centroid_x: Length, centroid_y: Length
) -> UnitMoment:
    return share * length * (x - centroid_x) * (y - centroid_y)


@step("J_u", "Polar second moment, over the throat", GEOMETRY)
def Ju(Iu_x: UnitMoment, Iu_y: UnitMoment) -> UnitMoment:
    return Iu_x + Iu_y


@rule("error", "a weld has no length. Correct its ends.")
def has_length(length: Size) -> Expr:
    return length > 0


def _add_size(part: Part, keys: Sized, under: str) -> None:
    part.inputs(keys, under, "leg" if keys.leg else "throat")
    if keys.leg:
        part.add(throat)


def _new_weld(group: Part, kind: str, number: int, keys: Sized | None) -> Part:
    weld = group.child(
        f"{kind}{number}",
        f"{kind} {number}",
        place=keys.place() if keys else None,
        tag=f"{kind[0]}{number}",
    )
    weld.topic("The welds")
    if keys and (keys.leg or keys.throat):
        _add_size(weld, keys, f"geometry.{kind}s")
        weld.add(formula("share", Symbol("throat") / Symbol("^throat"), *_SHARE, GEOMETRY))
    else:
        weld.trivial("share", 1, *_SHARE)
    return weld


def _add_places(weld: Part, names: dict[str, str], values: list[Value], key: str) -> None:
    for (name, symbol), value in zip(names.items(), values, strict=True):
        what = {"1": "Start", "2": "End"}.get(name[-1], "Centre")
        weld.input(name, value, kinds.LENGTH, symbol, f"{what}, {name[0]}", key=key)


def _add_lines(group: Part, keys: WeldGeometry) -> list[Part]:
    lines = []
    for number, corners in enumerate(PATTERNS[keys.pattern] if keys.pattern else (), 1):
        lines.append(line := _new_weld(group, "line", number, None))
        for (name, symbol), far in zip(ENDS.items(), corners, strict=True):
            if far:
                line.alias(name, "width" if name[0] == "x" else "height")
            else:
                line.trivial(name, 0, kinds.LENGTH, symbol)
        line.alias("length", "height" if corners[0] == corners[2] else "width")
    for number, one in enumerate(keys.lines, 1):
        lines.append(line := _new_weld(group, "line", number, one))
        _add_places(line, ENDS, [*one.start, *one.end], "geometry.lines")
        line.add(length)
        line.check(has_length, "length", place=one.place())
    for line in lines:
        for axis, other in ("xy", "yx"):
            ends = {"first": f"{axis}1", "second": f"{axis}2"}
            own = f"own_{other}", *_OWN[f"own_{other}"]
            if keys.pattern and line.is_true(equal(Symbol(f"{axis}1"), Symbol(f"{axis}2"))):
                line.alias(axis, f"{axis}1")
                line.trivial(f"no_{axis}_span", 0, kinds.LENGTH)
                ends = dict.fromkeys(ends, f"no_{axis}_span")
            else:
                line.add(middle.wired(axis, axis, f"Middle, {axis}", **ends))
            line.add(
                of_a_line.wired(*own, middle=axis, centroid=f"centroid_{axis}", **ends),
            )
        line.add(product_of_a_line)
    return lines


def _add_circles(group: Part, keys: WeldGeometry) -> list[Part]:
    circles = []
    for number, one in enumerate([None] if keys.pattern == "circle" else keys.circles, 1):
        circles.append(circle := _new_weld(group, "circle", number, one))
        if one:
            circle.inputs(one, "geometry.circles", "diameter")
        if one and one.centre:
            _add_places(circle, {"x": "x", "y": "y"}, one.centre, "geometry.circles")
        for axis, other in ("xy", "yx"):
            if not circle.defines(axis):
                circle.trivial(axis, 0, kinds.LENGTH, axis)
            own = f"own_{other}", *_OWN[f"own_{other}"]
            circle.add(of_a_circle.wired(*own, middle=axis, centroid=f"centroid_{axis}"))
        circle.add(circumference, product_of_a_circle)
    return circles


def _add_sums(group: Part, names: list[str]) -> None:
    def each(result: str) -> list[Expr]:
        return [Symbol(f"{name}.{result}") for name in names]

    def add(
        name: str, value: Expr, kind: Kind, symbol: str, what: str, quiet: bool = False
    ) -> None:
        group.add(formula(name, value, kind, symbol, what, GEOMETRY, quiet=quiet))

    group.topic("The welds")
    weights = [share * one for share, one in zip(each("share"), each("length"), strict=True)]
    add("length", total(each("length")), kinds.SIZE, "l", "Length of the welds")
    add("unit_area", total(weights), kinds.SIZE, "A_u", "Throat area over the throat")
    add("area", Symbol("throat") * Symbol("unit_area"), kinds.AREA, "A", "Throat area")
    add(
        "least_share",
        minimum(*each("share")),
        kinds.FACTOR,
        "s_min",
        "Least throat over the group's",
    )
    add(
        "least_throat",
        Symbol("least_share") * Symbol("throat"),
        kinds.SIZE,
        "a_min",
        "Least throat",
        True,
    )
    for axis in "xy":
        moment = total(weight * one for weight, one in zip(weights, each(axis), strict=True))
        add(
            f"centroid_{axis}",
            moment / Symbol("unit_area"),
            kinds.LENGTH,
            f"{axis}_c",
            f"Centroid along {axis}",
        )
        add(
            f"Iu_{axis}",
            total(each(f"own_{axis}")),
            UNIT_MOMENT,
            f"I_u,{axis}",
            f"Second moment about {axis}, over the throat",
        )
    group.add(Ju)
    about = UNIT_MOMENT, "I_u,xy", "Product of inertia, over the throat"
    if group.is_true(abs(total(each("own_xy"))) <= 1e-12 * Symbol("Ju")):
        group.trivial("Iu_xy", 0, *about)
    else:
        add("Iu_xy", total(each("own_xy")), *about)


def add_layout(group: Part, keys: WeldGeometry) -> Layout:
    group.topic("The welds")
    group.inputs(keys, "geometry", "width", "height", "diameter")
    group.input(
        "thickness",
        keys.thickness,
        kinds.SIZE,
        "t",
        "Thickness of the thickest part",
        key="geometry.thickness",
        optional=True,
    )
    if keys.pattern:
        group.word("pattern", keys.pattern, "Pattern", keys.place("pattern"))
    all_sized = keys.welds and all(one.leg or one.throat for one in keys.welds)
    if keys.leg or keys.throat or all_sized:
        _add_size(group, keys if keys.leg or keys.throat else keys.welds[0], "geometry")
    else:
        key = "geometry.throat" if keys.kind == "butt" else "geometry.leg"
        mend = "Add it, or the throat." * (keys.kind != "butt")
        group.missing("throat", kinds.SIZE, "a", "Throat", key=key, place=keys.place(), mend=mend)
    layout = Layout(
        *([group.path_to(one) for one in add(group, keys)] for add in (_add_lines, _add_circles))
    )
    _add_sums(group, layout.welds)
    return layout
