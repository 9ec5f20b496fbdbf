"""A group of welds, with the force along each."""

import numpy as np

from loadpath.authoring import Figure, Label, Mark, Panel, Points, View, kinds
from loadpath_checks.sketching import callout, centre_lines, dimension, lines, named, stroke
from loadpath_checks.welds.layout import ENDS, Layout

_ALONG = np.linspace(0, 1, 25)[:, None]


def _forces(view: View, states: list[str], name: str, first: int, count: int) -> np.ndarray:
    """A weld's own force on a length, at points along it, in the worse state."""
    sizes = []
    for state in states:
        parts = [view[f"{state}.{one}"] + 0 * view["points.x"] for one in ("fx", "fy", "fz")]
        vectors = np.hstack(parts)[first : first + count]
        if count == 2:  # Each component is linear along a line, though their resultant is not.
            vectors = vectors[0] + _ALONG * (vectors[1] - vectors[0])
        sizes.append(np.linalg.norm(vectors, axis=1))
    return np.asarray(np.max(sizes, axis=0) * view[f"{name}.share"])


def weld_figure(layout: Layout, states: list[str], view: View) -> Figure:
    places = np.hstack([view["points.x"], view["points.y"]])
    centre, size = np.array([view["centroid_x"], view["centroid_y"]]), np.ptp(places, axis=0).max()
    around = (len(places) - 2 * len(layout.lines)) // max(len(layout.circles), 1)
    drawn, first = [], 0
    for name in layout.welds:
        if name in layout.lines:
            start, end = np.reshape([view[f"{name}.{one}"] for one in ENDS], (2, 2))
            count, path = 2, start + _ALONG * (end - start)
            out = np.array([start[1] - end[1], end[0] - start[0]]) / view[f"{name}.length"]
            out = out * (np.sign(out @ ((start + end) / 2 - centre)) or 1)
        else:
            count, path = around, places[first : first + around]
            out = (path - path.mean(axis=0)) / (view[f"{name}.diameter"] / 2)
        drawn.append((path, out * _forces(view, states, name, first, count)[:, None]))
        first += count
    scale = 0.22 * size / (max(np.hypot(*force.T).max() for _, force in drawn) or 1)
    marks: list[Mark] = centre_lines(0.08 * size, *centre)
    for path, force in drawn:
        tips, every = path + scale * force, max(len(path) // 36, 2)
        marks += [stroke(*pair) for pair in zip(path[::every], tips[::every], strict=True)]
        marks += [stroke(*tips, pen="load"), stroke(*path, pen="main")]
    if view["line_force"]:
        worst = view["critical_x"], view["critical_y"]
        said = lines(f"f = {view.text('line_force')}", view.get("tau") and named(view, "tau"))
        marks += [
            Points([worst[0]], [worst[1]]),
            callout(worst, said, (1 if worst[0] >= centre[0] else -1, 1)),
        ]
    (left, low), (right, high) = places.min(axis=0), places.max(axis=0)
    for start, end, offset in (
        ((left, low), (right, low), (0, -0.33)),
        ((left, low), (left, high), (-0.33, 0)),
    ):
        if span := np.hypot(*np.subtract(end, start)):
            marks += dimension(
                start, end, size * np.array(offset), view.shown(round(span, 9), kinds.LENGTH)
            )
    marks.append(Label(tuple(centre), "G", (1, 1)))
    caption = (
        "The welds seen from +z, with x to the right, and their centroid G. The force on each "
        "length is drawn outwards from it, and the dot is the point of greatest stress."
    )
    return Figure(caption, [Panel(marks, height=46, to_scale=True)])
