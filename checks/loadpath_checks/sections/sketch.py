"""A dimensioned sketch of a section, to scale."""

from collections.abc import Callable

import numpy as np

from loadpath.authoring import Arrow, Figure, Label, Line, Mark, Panel, View
from loadpath_checks.sections.geometry import Geometry

_TURN = np.linspace(0, 2 * np.pi, 97)


def _shoulder(view: View, small: float) -> list[Mark]:
    large, radius = view["notch_diameter"] / 2, view["notch_radius"]
    sweep = np.arccos(max(0.0, 1 - (large - small) / radius))
    angles = np.linspace(0, sweep, 16)
    x, y = radius * (np.sin(angles) - np.sin(sweep)), small + radius * (1 - np.cos(angles))
    left, right = x[0] - 1.8 * large, 1.4 * large
    top_x, top_y = [left, *x, 0, right], [small, *y, large, large]
    middle = (float(x[8]), float(y[8]))
    return [
        Line(
            [*top_x, *top_x[::-1], left],
            [*top_y, *[-one for one in top_y[::-1]], small],
            pen="outline",
            fill=True,
        ),
        Line([0, 0], [-y[-1], y[-1]], pen="thin"),
        Line([left - 0.2 * large, right + 0.2 * large], [0, 0], pen="centre"),
        Arrow(
            (middle[0] - 0.5 * large, large * 1.25),
            middle,
            f"r = {view.text('notch_radius')}",
            (-1, 1),
            "thin",
        ),
        Arrow(
            (right + 0.4 * large, -large),
            (right + 0.4 * large, large),
            f"D = {view.text('notch_diameter')}",
            (1, 0),
            "thin",
            True,
        ),
        Arrow(
            (left - 0.4 * large, -small),
            (left - 0.4 * large, small),
            f"d = {view.text('diameter')}",
            (-1, 0),
            "thin",
            True,
        ),
    ]


def _round(view: View) -> list[Mark]:
    radius = view["diameter"] / 2
    return [
        Line(radius * np.cos(_TURN), radius * np.sin(_TURN), pen="outline", fill=True),
        Arrow(
            (-radius, -1.4 * radius),
            (radius, -1.4 * radius),
            f"d = {view.text('diameter')}",
            (0, -1),
            "thin",
            True,
        ),
        Line([-1.25 * radius, 1.25 * radius], [0, 0], pen="centre"),
        Line([0, 0], [-1.25 * radius, 1.25 * radius], pen="centre"),
        Label((1.25 * radius, 0), "z", (1, 0)),
        Label((0, 1.25 * radius), "y"),
    ]


def section_sketch(geometry: Geometry) -> Callable[[View], Figure]:
    def sketch(view: View) -> Figure:
        panels = [Panel(_round(view), height=40, to_scale=True)]
        if geometry.notch and geometry.notch.type == "shoulder":
            panels.insert(0, Panel(_shoulder(view, view["diameter"] / 2), height=40, to_scale=True))
        return Figure("The section, with its dimensions.", panels, side_by_side=True)

    return sketch
