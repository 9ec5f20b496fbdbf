"""The pattern of a group, with the force on each bolt."""

from collections.abc import Sequence

import numpy as np

from loadpath.authoring import Arrow, Figure, Label, Line, Mark, Panel, Table, View, kinds
from loadpath_checks.sketching import centre_lines, circle, lines, rounded, stroke

_MOST_LABELLED = 12


def _shear_vectors(names: Sequence[str], view: View) -> np.ndarray:
    """Each in the state in which it is the greater."""
    u, v = (np.array([view[f"{name}.{axis}"] for name in names]) for axis in "uv")
    states = []
    for state in ("high.", "low.") if "high" in view.part.children else ("",):
        Fx, Fy, Mz = (view[state + name] for name in ("Fx", "Fy", "Mz"))
        turn = Mz / view["J"] if view["J"] else 0
        states.append(np.column_stack([Fx / len(names) - turn * v, Fy / len(names) + turn * u]))
    greater = np.hypot(*states[0].T) >= np.hypot(*states[-1].T)
    return np.where(greater[:, None], states[0], states[-1])


def pattern_figure(names: Sequence[str], view: View) -> Figure:
    places = np.array([[view[f"{name}.{axis}"] for axis in "xy"] for name in names])
    centre = np.array([view["centroid_x"], view["centroid_y"]])
    size = np.ptp(places, axis=0).max() or 0.1
    radius = min((view.get("joint.diameter") or 0.06 * size) / 2, 0.4 * view["spacing"])
    shears = _shear_vectors(names, view)
    longest = np.hypot(*shears.T).max()
    critical = view.get("critical_bolt") or max(names, key=lambda one: view[f"{one}.tension"])
    marks: list[Mark] = [*centre_lines(0.1 * size, *centre)]
    for name, place, shear in zip(names, places, shears, strict=True):
        marks.append(Line(*circle(radius, *place), pen="outline", fill=name == critical))
        if np.hypot(*shear) > 0.05 * longest:
            marks.append(Arrow(tuple(place), tuple(place + 0.25 * size * shear / longest)))
        if len(names) <= _MOST_LABELLED or name == critical:
            forces = [
                f"{s} = {rounded(view, f'{name}.{one}')}"
                for s, one in (("P", "tension"), ("V", "shear"))
                if view[f"{name}.{one}"]
            ]
            side = 1 if place[0] >= centre[0] else -1
            marks.append(
                Label((place[0] + side * radius, place[1]), lines(name, *forces), (side, 0))
            )
    for axis, name in enumerate(("pivot_x", "pivot_y")):
        if (edge := view.get(name)) is not None:
            ends = np.array([centre - 0.7 * size, centre + 0.7 * size])
            ends[:, axis] = edge
            marks += [stroke(*ends, pen="outline"), Label(tuple(ends[1]), "pivot", (1, 1))]
    caption = (
        "The bolts seen from +z, with x to the right: each one's tension P and shear V. The arrows "
        f"show the shear on the bolts, and the cross the centroid. {critical} is the critical one."
    )
    return Figure(caption, [Panel(marks, height=42, to_scale=True)])


def bolt_table(names: Sequence[str], view: View) -> Table | None:
    if len(names) <= _MOST_LABELLED:
        return None
    columns = {"x": kinds.LENGTH, "y": kinds.LENGTH, "tension": kinds.FORCE, "shear": kinds.FORCE}
    ranked = sorted(names, key=lambda name: -view[f"{name}.tension"])
    rows = [[name, *(view[f"{name}.{one}"] for one in columns)] for name in ranked]
    headings = [
        ("Bolt", None),
        *((name.capitalize() if len(name) > 1 else name, kind) for name, kind in columns.items()),
    ]
    return Table("The force on each bolt, the most tension first.", headings, rows)
