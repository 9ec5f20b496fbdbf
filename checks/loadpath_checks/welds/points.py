"""The force on a length of weld, at each end of each line and all round each circle.

It is for the group's throat: over that throat, it is the stress at the point, whatever the weld's own.
"""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Annotated

import numpy as np

from loadpath.authoring import (
    Expr,
    Force,
    Length,
    Moment,
    Numbers,
    Part,
    Ratio,
    Size,
    Solver,
    Step,
    Symbol,
    kinds,
    rule,
    sqrt,
    step,
)
from loadpath_checks.books import EN_1993_1_8, GEOMETRY, SHIGLEY_9, STATICS
from loadpath_checks.elements.placed_loads import RESULTANTS
from loadpath_checks.welds.layout import ENDS, Layout, UnitMoment

PerLength = Annotated[Expr, kinds.STIFFNESS]
_ROUND = np.radians(np.arange(0, 360, 0.5))[:, None]
_DIRECTIONAL = EN_1993_1_8.at("4.5.3.2")
_OUT = "f_z", "Force on a length, along z"
_COLUMNS = (
    ("x", "x", "Position along x", kinds.LENGTH),
    ("y", "y", "Position along y", kinds.LENGTH),
    ("along_x", "e_x", "Direction of the weld, x", kinds.RATIO),
    ("along_y", "e_y", "Direction of the weld, y", kinds.RATIO),
    ("share", "s", "Its throat over the group's", kinds.FACTOR),
)


@step("u", "Distance from the centroid", GEOMETRY, quiet=True)
def offset(place: Length, centroid: Length) -> Length:
    return place - centroid


@step("f_x", "Force on a length, along x", STATICS)
def fx(Fx: Force, unit_area: Size, Mz: Moment, v: Length, Ju: UnitMoment) -> PerLength:
    return Fx / unit_area - Mz * v / Ju


@step("f_y", "Force on a length, along y", STATICS)
def fy(Fy: Force, unit_area: Size, Mz: Moment, u: Length, Ju: UnitMoment) -> PerLength:
    return Fy / unit_area + Mz * u / Ju


@step(*_OUT, STATICS)
def fz(
    Fz: Force,
    unit_area: Size,
    Mx: Moment,
    My: Moment,
    u: Length,
    v: Length,
    Iu_x: UnitMoment,
    Iu_y: UnitMoment,
    Iu_xy: UnitMoment,
) -> PerLength:
    skew = (Mx * Iu_y + My * Iu_xy) * v - (My * Iu_x + Mx * Iu_xy) * u
    return Fz / unit_area + skew / (Iu_x * Iu_y - Iu_xy**2)


@step(*_OUT, STATICS, name="fz")
def fz_if_symmetric(
    Fz: Force,
    unit_area: Size,
    Mx: Moment,
    My: Moment,
    u: Length,
    v: Length,
    Iu_x: UnitMoment,
    Iu_y: UnitMoment,
) -> PerLength:
    return Fz / unit_area + Mx * v / Iu_x - My * u / Iu_y


@step("f", "Resultant force on a length", SHIGLEY_9.at("Eq. 9-3"))
def f_resultant(fx: PerLength, fy: PerLength, fz: PerLength) -> PerLength:
    return sqrt(fx**2 + fy**2 + fz**2)


@step("f_∥", "Force on a length, along the weld", _DIRECTIONAL)
def f_along(fx: PerLength, fy: PerLength, along_x: Ratio, along_y: Ratio) -> PerLength:
    return fx * along_x + fy * along_y


@step("f_p", "Force on a length, across the weld", _DIRECTIONAL)
def f_across(fx: PerLength, fy: PerLength, along_x: Ratio, along_y: Ratio) -> PerLength:
    return fy * along_x - fx * along_y


@rule(
    "error",
    "the welds lie on one straight line, and cannot carry a moment about it: the root would hinge. "
    "Add a weld off that line.",
)
def no_hinge(
    Mx: Moment,
    My: Moment,
    Fz: Force,
    Iu_x: UnitMoment,
    Iu_y: UnitMoment,
    Iu_xy: UnitMoment,
    Ju: UnitMoment,
    unit_area: Size,
) -> Expr:
    about_the_line = Mx**2 * Iu_y + 2 * Mx * My * Iu_xy + My**2 * Iu_x
    return about_the_line <= 1e-8 * Ju * (Mx**2 + My**2 + Fz**2 * Ju / unit_area)


def _column(index: int, lines: int, *values: Numbers) -> Numbers:
    """One of `_COLUMNS`. `values` are five for each line, and then four for each circle."""
    each = np.array(np.broadcast_arrays(*values)).reshape(len(values), -1)
    x1, y1, x2, y2, share = each[: 5 * lines].reshape(lines, 5, each.shape[1]).transpose(1, 0, 2)
    length = np.hypot(x2 - x1, y2 - y1)
    ends = [
        (x, y, (x2 - x1) / length, (y2 - y1) / length, share)[index]
        for x, y in ((x1, y1), (x2, y2))
    ]
    found = [np.stack(ends, axis=1).reshape(2 * lines, each.shape[1])]
    for x, y, diameter, share in each[5 * lines :].reshape(-1, 4, each.shape[1]):
        cos, sin = (np.round(wave(_ROUND), 15) + 0 * x for wave in (np.cos, np.sin))
        found.append(
            (x + diameter / 2 * cos, y + diameter / 2 * sin, -sin, cos, share + 0 * sin)[index]
        )
    return np.concatenate(found)


def _labels(layout: Layout) -> Sequence[str]:
    ends = [f"{end} of line {name[4:]}" for name in layout.lines for end in ("start", "end")]
    angles = np.degrees(_ROUND).ravel().round(1)
    return ends + [
        f"{angle:g}° round circle {name[6:]}" for name in layout.circles for angle in angles
    ]


def _out_of_plane(group: Part, states: Mapping[str, Part]) -> Step:
    Ix, Iy, Ixy = map(Symbol, ("Iu_x", "Iu_y", "Iu_xy"))
    if not group.is_true(Ix * Iy - Ixy**2 <= 1e-10 * Symbol("Ju") ** 2):
        return fz_if_symmetric if group.is_zero("Iu_xy") else fz
    for state in states.values():
        state.check(no_hinge, "Fz", "Fx")
        state.always("Fz")
    return fz_if_symmetric.wired(Iu_x="Ju", Iu_y="Ju")


def add_points(group: Part, layout: Layout, states: Mapping[str, Part]) -> dict[str, Part]:
    """The part `points` has a row for each. Returns, by state, the parts that have their forces."""
    points = group.child("points", "worst point", inherits=True, tag="p")
    points.row_labels = _labels(layout)
    points.topic("Forces along the welds")
    needs = (
        *(f"{name}.{one}" for name in layout.lines for one in (*ENDS, "share")),
        *(f"{name}.{one}" for name in layout.circles for one in ("x", "y", "diameter", "share")),
    )
    for index, (name, symbol, what, kind) in enumerate(_COLUMNS):
        method = Solver(partial(_column, index, len(layout.lines)), needs, "", vectorised=True)
        points.add(Step(name, symbol, what, kind, method, GEOMETRY))
    if group.is_true(Symbol("unit_area") - Symbol("length") <= 0) and group.is_one("least_share"):
        points.trivial("share", 1, kinds.FACTOR)
    for name, axis in ("ux", "vy"):
        points.add(
            offset.wired(
                name,
                name,
                f"Distance from the centroid along {axis}",
                place=axis,
                centroid=f"centroid_{axis}",
            )
        )
    steps = fx, fy, _out_of_plane(group, states), f_resultant, f_along, f_across
    found = {}
    for state in states:
        own = (
            points.child(f"when_{state}", f"{state} state", inherits=True, tag=state[0])
            if state
            else points
        )
        wiring = {name: f"{state}.{name}" for name in RESULTANTS if state}
        own.add(*(one.wired(**wiring) for one in steps))
        found[own.title] = own
    return found
