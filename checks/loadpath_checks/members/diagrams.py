"""A straight member's diagrams: its internal loads, deflection and factor of safety along x."""

from dataclasses import replace
from functools import partial

import numpy as np

from loadpath.authoring import (
    Axis,
    Figure,
    Label,
    Line,
    Mark,
    Panel,
    Part,
    Pen,
    Points,
    View,
    kinds,
)
from loadpath_checks.members.drawing.sketch import governing_factor
from loadpath_checks.members.exhibits import worst_row
from loadpath_checks.members.member import Member
from loadpath_checks.members.model import Support
from loadpath_checks.members.places import Cut, Sections
from loadpath_checks.members.searches import Search, add_rows
from loadpath_checks.members.straight import Solution
from loadpath_checks.sketching import named, stroke

_FRACTIONS = np.linspace(0, 1, 25)
_PLANE_PENS: tuple[Pen, Pen] = "main", "second"
_PLACE_PENS: tuple[Pen, Pen] = "load", "outline"
_STACK = 106.0  # Millimetres of paper for all the charts, with the gaps between them.
_DIAGRAMS = (
    ("Axial", kinds.FORCE, {"axial": 1}),
    ("Shear", kinds.FORCE, {"shear_y": 1, "shear_z": 1}),
    ("Moment", kinds.MOMENT, {"bending_z": 1, "bending_y": -1}),
    ("Torque", kinds.MOMENT, {"torque": 1}),
    ("Deflection", kinds.LENGTH, {"deflection_y": 1, "deflection_z": 1}),
)


def _curves(solution: Solution, signs: dict[str, int]) -> list[Mark]:
    pieces = range(len(solution.breaks) - 1)
    x = np.concatenate(
        [np.interp(_FRACTIONS, [0, 1], solution.breaks[piece : piece + 2]) for piece in pieces]
    )
    planes = [
        sign * np.concatenate([solution.on_piece(name, piece, _FRACTIONS) for piece in pieces])
        for name, sign in signs.items()
    ]
    marks: list[Mark] = []
    for plane, pen in zip(planes, _PLANE_PENS, strict=False):
        for case, y in enumerate(plane.T if plane.any() else []):
            closed = "deflection_y" not in signs
            marks.append(
                Line(
                    [0, *x, x[-1]] if closed else x,
                    [0, *y, 0] if closed else y,
                    pen=pen,
                    fill=closed and not case,
                )
            )
    if len(planes) > 1 and all(plane.any() for plane in planes):
        marks.append(Line(x, np.hypot(*planes).max(axis=1), pen="limit"))
    return marks


def _safety(view: View, member: Member, sections: Sections, name: str) -> Panel:
    least = view[name]
    limits = (0, 5 * least if 0 < least < np.inf else 10)
    marks: list[Mark] = []
    for piece in member.pieces:

        def plain(part: Part, piece: int = piece) -> None:
            add_rows(part, partial(Search, piece=piece, fractions=_FRACTIONS), True, "")
            replace(sections).judge(
                part, Cut(member.outlines[member.segment_of(piece)]), counts=False
            )

        along = View(member.part.trial(f"plot{piece}", plain), view.system)
        x, factor = np.broadcast_arrays(along["at"], along[name])
        marks.append(Line(x, np.minimum(factor, 10 * limits[1])))
    for section in sections.counted:
        x, factor = worst_row(view, section, name, ["at", name])
        if factor <= limits[1] and not section.startswith("span"):
            marks.append(Points([x], [factor]))
    marks.append(
        Label((view[f"{name}_at"], min(least, limits[1])), named(view, name), (1, 0), "load")
    )
    return Panel(marks, None, Axis(view.symbol(name), limits=limits))


def _places(view: View, member: Member, x_axis: Axis) -> Panel:
    """A line over the charts that names where things are."""
    marks: list[Mark] = [stroke((0, 0), (view["length"], 0), pen="outline")]
    for place in member.places:
        name = member.part.path_to(place.part)
        x, pen = view[f"{name}.at"], _PLACE_PENS[isinstance(place.model, Support)]
        marks += [stroke((x, 0), (x, 1), pen=pen), Label((x, 1), name, pen=pen)]
    return Panel(marks, x_axis, height=1.5)


def diagrams(member: Member, sections: Sections | None, view: View) -> Figure:
    solution, length = view["solution"], view["length"]
    x_axis = Axis("x", kinds.LENGTH, limits=(-0.04 * length, 1.04 * length))
    charts = [
        Panel(marks, y=Axis(title, kind))
        for title, kind, signs in _DIAGRAMS
        if (marks := _curves(solution, signs))
        and (title != "Deflection" or view.get("deflection_max") is not None)
    ]
    caption = (
        "Diagrams: the xy plane in blue, xz in green, their resultant dashed. Shear is the sum "
        "of the forces to the left; a sagging moment is positive."
    )
    if sections and (name := governing_factor(view, sections)):
        charts.append(_safety(view, member, sections, name))
        caption += (
            f" The last curve is the {'fatigue' if name == 'n_f' else 'static'} factor of safety "
            "of the plain section; dots are the sections checked, with their notches."
        )
    height = min(20, _STACK / max(len(charts), 1) - 3.5)
    stacked = [replace(chart, x=x_axis, height=height) for chart in charts]
    return Figure(caption, [_places(view, member, x_axis), *stacked])
