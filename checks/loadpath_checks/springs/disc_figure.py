"""A stack of disc springs to scale, beside its curve."""

import numpy as np

from loadpath.authoring import Figure, Label, Mark, Panel, View
from loadpath_checks.sketching import across, named, polygon, sectioned, stroke
from loadpath_checks.springs import disc
from loadpath_checks.springs.figures import load_line

_MOST_DRAWN = 40
_SIZES = ("inside_diameter", "thickness", "free_length")


def disc_figure(view: View) -> Figure:
    outer, inner = view["outside_diameter"] / 2, view["inside_diameter"] / 2
    t, rise, packs, nested = (
        view["t"],
        view["h"],
        round(view["in_series"]),
        round(view["in_parallel"]),
    )
    marks: list[Mark] = []
    drawn = min(packs, max(_MOST_DRAWN // nested, 1))
    pack = view["free_length"] / packs
    for number in range(drawn):
        at_hole, at_rim = (0, rise) if number % 2 else (rise, 0)
        for base in number * pack + t * np.arange(min(nested, _MOST_DRAWN)):
            for side in (1, -1):
                edges = (side * inner, base + at_hole), (side * outer, base + at_rim)
                corners = *edges, *((x, y + t) for x, y in edges[::-1])
                marks.append(sectioned(polygon(*corners), (-1) ** number))
    top = drawn * pack
    marks += [
        stroke((0, -t), (0, top + t), pen="centre"),
        *across(view, "outside_diameter", -0.25 * outer, -outer, outer, 0),
        Label((0, top + t), ", ".join(named(view, name) for name in _SIZES)),
    ]
    travels = np.linspace(0, view["cone_height"], 41)
    forces = disc.force.evaluate(
        travel=travels, **{name: view[name] for name in ("in_parallel", "Q", "K4", "t", "h")}
    )
    chart = load_line(view, (list(packs * travels), list(forces)), ("deflection", "force"), {})
    caption = "The stack when free, to scale, and its curve to flat with the working points."
    return Figure(caption, [Panel(marks, height=32, to_scale=True), chart], side_by_side=True)
