"""Where the bolts of a group stand."""

from typing import Any

import numpy as np

from loadpath.authoring import (
    Expr,
    FieldType,
    InputError,
    Model,
    Numbers,
    Part,
    Size,
    Solver,
    Step,
    Symbol,
    Value,
    check_name,
    cos,
    entry,
    formula,
    kinds,
    listed,
    per_sample,
    quantity,
    read_model,
    rule,
    sin,
    total,
)
from loadpath_checks.books import GEOMETRY
from loadpath_checks.units import degree

_MOST_BOLTS = 400
_COUNT = kinds.WHOLE.within(least=1, most=_MOST_BOLTS)
_RESERVED = ("joint", "high", "low")


class BoltPlace(Model):
    x: Value = quantity(kinds.LENGTH, "x", "Position along x", ...)
    y: Value = quantity(kinds.LENGTH, "y", "Position along y", ...)

    @classmethod
    def spelt_out(cls, written: Any) -> dict[str, Any] | None:
        is_a_pair = isinstance(written, list) and len(written) == 2
        return dict(zip("xy", written, strict=True)) if is_a_pair else None


class _Places(FieldType):
    def read(self, written: Any, info: Any) -> dict[str, BoltPlace]:
        if isinstance(written, list):
            return {f"B{n}": read_model(BoltPlace, one, info) for n, one in enumerate(written, 1)}
        if not isinstance(written, dict):
            raise InputError("bolts are a list, like [{x: 0 mm, y: 0 mm}], or each has a name.")
        for name in written:
            check_name(name, name.place)
        return {name: read_model(BoltPlace, one, info) for name, one in written.items()}

    def schema(self) -> dict[str, Any]:
        return {"type": ["object", "array"]}

    def describe(self) -> str:
        return "`NAME: {x, y}`; or a list, named B1, B2 and so on"


class Grid(Model):
    columns: Value = quantity(_COUNT, "n_x", "Number of columns", ...)
    rows: Value = quantity(_COUNT, "n_y", "Number of rows", ...)
    pitch_x: Value | None = quantity(kinds.SIZE, "p_x", "Pitch along x")
    pitch_y: Value | None = quantity(kinds.SIZE, "p_y", "Pitch along y")


class Circle(Model):
    count: Value = quantity(_COUNT, "N", "Number of bolts", ...)
    diameter: Value = quantity(kinds.SIZE, "D", "Diameter of the bolt circle", ...)
    angle: Value | None = quantity(kinds.ANGLE, "θ_1", "Angle of the first bolt from +x")


class Pivot(Model):
    x: Value | None = quantity(kinds.LENGTH, "x_e", "The edge, if it runs along y")
    y: Value | None = quantity(kinds.LENGTH, "y_e", "The edge, if it runs along x")

    def check(self) -> None:
        if len(self.written) != 1:
            raise InputError("a pivot is one edge. Give its x or its y.")


class Pattern(Model):
    indivisible = True

    bolts: dict[str, BoltPlace] = entry("Each bolt's place", _Places(), {})
    grid: Grid | None = entry(
        "Or a grid about the origin. B1 is at the least x and y, and x runs first"
    )
    circle: Circle | None = entry("Or a circle about the origin, anticlockwise")
    pivot: Pivot | None = entry("An edge that the part tilts about, if the joint is open")

    def check(self) -> None:
        forms = [key for key in ("bolts", "grid", "circle") if getattr(self, key)]
        if len(forms) != 1:
            has = f"has {listed(forms)}" if forms else "has none"
            raise InputError(f"a group needs bolts, a grid or a circle, but {has}. Give one.")
        if len(self.bolts) > _MOST_BOLTS:
            raise InputError(f"a group has at most {_MOST_BOLTS} bolts. Split it.")
        for name in self.bolts:
            if name in _RESERVED or (name.startswith("load") and name[4:].isdigit()):
                raise InputError(
                    f"{name} names another part of the group. Rename that bolt.",
                    self.place("bolts"),
                )


@rule("error", "two bolts stand at one place. Move or remove one.")
def apart(spacing: Size) -> Expr:
    return spacing > 0


def _least_spacing(*places: Numbers) -> Numbers:
    x, y = np.array(np.broadcast_arrays(*places)).reshape(2, len(places) // 2, -1)
    least = np.full(x.shape[1], np.inf)
    for n in range(1, len(x)):
        least = np.minimum(least, np.hypot(x[:n] - x[n], y[:n] - y[n]).min(axis=0))
    return per_sample(least)


def _on_a_grid(part: Part, grid: Grid) -> list[tuple[Expr, Expr]]:
    part.inputs(grid, "geometry.grid")
    columns, rows = (round(part.insist(name)) for name in ("columns", "rows"))
    if not 1 <= columns * rows <= _MOST_BOLTS or columns < 1:
        raise InputError(f"a grid has from 1 to {_MOST_BOLTS} bolts. Correct it.", grid.place())
    part.trivial("origin", 0, kinds.LENGTH)

    def along(axis: str, count: int) -> list[Expr]:
        steps = (n - (count - 1) / 2 for n in range(count))
        return [one * Symbol(f"pitch_{axis}") if one else Symbol("origin") for one in steps]

    return [(x, y) for y in along("y", rows) for x in along("x", columns)]


def _on_a_circle(part: Part, circle: Circle) -> list[tuple[Expr, Expr]]:
    part.inputs(circle, "geometry.circle", "count", "angle")
    part.inputs(circle, "geometry.circle", "diameter", prefix="circle_")
    if not circle.angle:
        part.trivial("angle", 0, kinds.ANGLE)
    count, radius = round(part.insist("count")), Symbol("circle_diameter") / 2
    if not 1 <= count <= _MOST_BOLTS:
        raise InputError(f"a circle has from 1 to {_MOST_BOLTS} bolts. Correct it.", circle.place())
    angles = [Symbol("angle") + 360 * n / count * degree for n in range(count)]
    return [(radius * cos(one), radius * sin(one)) for one in angles]


def _add_sums(part: Part, pattern: Pattern, bolts: dict[str, Part]) -> None:
    """`count`, and the sums of u², v² and u v. A grid and a circle have closed forms."""
    count, is_round = Symbol("count"), pattern.circle is not None and len(bolts) > 2
    about = kinds.WHOLE, "N", "Number of bolts"
    if pattern.grid:
        part.add(formula("count", Symbol("columns") * Symbol("rows"), *about, GEOMETRY))
    elif not pattern.circle:
        part.default("count", len(bolts), *about)
    for name, axis, lines in (("u", "x", "columns"), ("v", "y", "rows")):
        summed = total(Symbol(f"{bolt}.{name}") ** 2 for bolt in bolts)
        if is_round:
            summed = count * Symbol("circle_diameter") ** 2 / 8
        elif pattern.grid and part.is_true(Symbol(lines) > 1):
            summed = count * (Symbol(lines) ** 2 - 1) * Symbol(f"pitch_{axis}") ** 2 / 12
        named = f"Σ{name}²", f"Sum of the squares along {axis}"
        part.add(formula(f"S{name}{name}", summed, kinds.AREA, *named, GEOMETRY))
    about = kinds.AREA, "Σuv", "Sum of the products"
    if pattern.grid or is_round:
        part.trivial("Suv", 0, *about)
    else:
        products = total(Symbol(f"{bolt}.u") * Symbol(f"{bolt}.v") for bolt in bolts)
        part.add(formula("Suv", products, *about, GEOMETRY))


def add_pattern(part: Part, pattern: Pattern) -> dict[str, Part]:
    """Each bolt is a part, with `x` and `y`, and `u` and `v` from the centroid."""
    part.topic("The pattern")
    bolts = {}
    for name, place in pattern.bolts.items():
        bolts[name] = part.child(name, f"bolt {name}", place=place.place())
        bolts[name].inputs(place, "geometry.bolts")
    regular = (
        _on_a_grid(part, pattern.grid)
        if pattern.grid
        else _on_a_circle(part, pattern.circle)
        if pattern.circle
        else []
    )
    for number, places in enumerate(regular, 1):
        bolt = bolts[f"B{number}"] = part.child(f"B{number}", f"bolt B{number}")
        for axis, value in zip("xy", places, strict=True):
            bolt.add(formula(axis, value, kinds.LENGTH, axis, f"Position along {axis}", GEOMETRY))
    for axis, offset in ("xu", "yv"):
        about = kinds.LENGTH, f"{axis}_c", f"Centroid along {axis}"
        if regular and len(regular) > 1:
            part.trivial(f"centroid_{axis}", 0, *about)
        else:
            mean = total(Symbol(f"{name}.{axis}") for name in bolts) / len(bolts)
            part.add(formula(f"centroid_{axis}", mean, *about, GEOMETRY))
        for bolt in bolts.values():
            moved = Symbol(axis) - Symbol(f"centroid_{axis}")
            bolt.add(
                formula(
                    offset,
                    moved,
                    kinds.LENGTH,
                    offset,
                    f"Distance from the centroid along {axis}",
                    GEOMETRY,
                    quiet=True,
                )
            )
    _add_sums(part, pattern, bolts)
    needs = tuple(f"{name}.{axis}" for axis in "xy" for name in bolts)
    method = Solver(_least_spacing, needs, "The least over every pair.", vectorised=True)
    part.add(
        Step("spacing", "s_min", "Least distance between two bolts", kinds.LENGTH, method, GEOMETRY)
    )
    part.check(apart, "spacing", place=pattern.place())
    part.always("spacing")
    return bolts
