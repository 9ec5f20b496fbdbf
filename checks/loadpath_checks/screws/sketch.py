"""A power screw in its nut, in section."""

import numpy as np

from loadpath.authoring import Arrow, Figure, Label, Line, Mark, Panel, View
from loadpath_checks.sketching import across, block, lines, named, sectioned, stroke, upright


def screw_sketch(compressed: bool, view: View) -> Figure:
    d, root, pitch, lead = (view[name] for name in ("diameter", "root_diameter", "pitch", "lead"))
    nut = view.get("nut_length") or 1.5 * d
    turns = min(int((nut + 2.5 * d) / pitch) + 1, 60)
    half, slope = turns * pitch / 2, (d - root) / 2 * np.tan(view["half_angle"]) / 2
    corners = np.array(
        [0.25 * pitch - slope, 0.25 * pitch + slope, 0.75 * pitch - slope, 0.75 * pitch + slope]
    )
    x, y = (
        (np.arange(-1, turns + 1)[:, None] * pitch + corners).ravel() - half,
        np.tile([root, d, d, root], turns + 2) / 2,
    )
    edges = []
    for shift in (0, lead / 2 % pitch):
        inside = np.concatenate([[-half], (x + shift)[abs(x + shift) < half], [half]])
        edges.append((inside, np.interp(inside, x + shift, y)))
    outline = (
        [*edges[0][0], *edges[1][0][::-1], -half],
        [*edges[0][1], *-edges[1][1][::-1], edges[0][1][0]],
    )
    ends = [(-half - 0.9 * d, 0), (-half, 0)]
    marks: list[Mark] = [
        sectioned(block(-nut / 2, -0.95 * d, nut / 2, 0.95 * d)),
        Line(*outline, pen="outline", fill=True),
        stroke((-half, 0), (half + 0.2 * d, 0), pen="centre"),
        *upright(view, "diameter", half + 0.5 * d, d / 2, half),
        Label(
            (0, -0.95 * d),
            lines(
                view.get("thread") or "",
                ", ".join(named(view, one) for one in ("pitch", "lead", "root_diameter")),
            ),
            (0, -1),
        ),
    ]
    if view.get("force"):
        tail, head = ends if compressed else ends[::-1]
        marks.append(Arrow(tail, head, named(view, "force"), (-1, 1)))
    if view.get("nut_length"):
        marks += across(view, "nut_length", 1.25 * d, -nut / 2, nut / 2, 0.95 * d)
    return Figure(
        "The screw in its nut. The nut's outside is schematic.",
        [Panel(marks, height=30, to_scale=True)],
    )
