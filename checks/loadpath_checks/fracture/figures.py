"""The cracked section, the failure assessment diagram, and the size against cycles."""

import numpy as np

from loadpath.authoring import Axis, Figure, Label, Line, Mark, Panel, Points, View, kinds
from loadpath_checks.fracture.assessment import assessment_line
from loadpath_checks.fracture.keys import CrackGeometry
from loadpath_checks.sketching import block, callout, circle, lines, named, sectioned

_HALF_TURN = np.linspace(0, np.pi, 41)


def _cracked(outline: tuple[object, object]) -> list[Mark]:
    """Blank, as a face that is not cut, and then outlined."""
    return [Line(*outline, pen="cut", fill=True), Line(*outline, pen="load")]


def _in_a_bar(shape: str, view: View) -> tuple[list[Mark], tuple[float, float]]:
    radius, a = view["diameter"] / 2, view["a"]
    if shape == "bar_ring":
        core = circle(radius - a)
        return [*_cracked(circle(radius)), Line(*core, pen="cut", fill=True), sectioned(core)], (
            0,
            radius - a / 2,
        )
    reach = np.arccos(a / (2 * radius))
    front, rim = (
        np.linspace(-reach, reach, 31),
        np.linspace(np.pi - 2 * reach, 2 * reach - np.pi, 31),
    )
    x = np.concatenate([a * np.sin(front), radius * np.sin(rim)])
    y = np.concatenate([radius - a * np.cos(front), radius * np.cos(rim)])
    return [sectioned(circle(radius)), *_cracked((x, y))], (0, radius - a / 2)


def _in_a_plate(keys: CrackGeometry, view: View) -> tuple[list[Mark], tuple[float, float]]:
    a, hole = view["a"], (view.get("hole_diameter") or 0) / 2
    across = view.get("c") or a + hole
    half = (
        min(view["width"] / 2, max(6 * across, view.get("thickness") or 0))
        if not keys.width
        else view["width"] / 2
    )
    high = (view.get("thickness") or 0.3 * half) / 2
    marks: list[Mark] = [sectioned(block(-half, -high, half, high))]
    if keys.shape == "penny":
        return [*marks, *_cracked(circle(a))], (0, 0)
    if keys.shape == "surface":
        return [*marks, *_cracked((across * np.cos(_HALF_TURN), high - a * np.sin(_HALF_TURN)))], (
            0,
            high - a / 2,
        )
    spans = {"centre": [(-a, a)], "edge": [(half - a, half)], "hole": [(hole, hole + a)]}.get(
        keys.shape, [(half - a, half)]
    )
    if keys.shape == "double_edge" or (hole and keys.cracks == "2"):
        spans.append((-spans[0][1], -spans[0][0]))
    marks += [Line(*block(-hole, -high, hole, high), pen="cut", fill=True)] * bool(hole)
    return marks + [
        mark for left, right in spans for mark in _cracked(block(left, -high, right, high))
    ], (
        sum(spans[0]) / 2,
        high,
    )


def section_figure(keys: CrackGeometry, view: View) -> Figure:
    marks, tip = _in_a_bar(keys.shape, view) if keys.is_bar else _in_a_plate(keys, view)
    marks.append(
        callout(tip, lines(*(named(view, name) for name in ("depth", "length") if keys.has(name))))
    )
    sizes = [
        named(view, name)
        for name in ("width", "thickness", "diameter", "hole_diameter")
        if keys.has(name)
    ]
    bottom = min(np.min(one.y) for one in marks if isinstance(one, Line))
    marks += [Label((0, bottom), ", ".join(sizes), (0, -1))] * bool(sizes)
    whole = keys.is_bar or (keys.width and keys.thickness)
    caption = f"The section in the crack's plane{', to scale' * bool(whole)}. The crack is {keys.form.title}."
    return Figure(caption, [Panel(marks, height=26, to_scale=True)])


def assessment_diagram(view: View) -> Figure:
    Lr, Kr, factor = 1 / view["n_collapse"], 1 / view["n_fracture"], view["n_static"]
    along = np.linspace(0, 1, 61)
    reach = max(factor, 1) if np.isfinite(factor) else 1
    marks: list[Mark] = [
        Line([*along, 1], [*assessment_line.evaluate(Lr=along), 0], "Failure"),
        Line([0, reach * Lr], [0, reach * Kr], "Load line", "load"),
        Points([Lr], [Kr], f"Operating point, factor {view.text('n_static')}"),
    ]
    x, y = (
        Axis(name, limits=(0, 1.1 * max(1, one)))
        for name, one in (("Share of the limit load", Lr), ("K over KIc", Kr))
    )
    return Figure("The failure assessment diagram.", [Panel(marks, x, y, 40)])


def growth_figure(typed_as: str, view: View) -> Figure | None:
    path, life, scale = view["path"], view["life"], 2 if typed_as == "length" else 1
    if not 0 < life < np.inf:
        return None
    sizes = np.geomspace(view["a"], min(view["final_a"], path.a[-1]), 120)
    cycles, top = np.interp(sizes, path.a, path.cycles), 1.12 * scale * sizes[-1]
    asked, every = view.get("cycles"), view["inspection_interval"]
    visits = every * np.arange(1, min(round(view["inspections"]), 30))
    marks: list[Mark] = [
        Line(cycles, scale * sizes, f"Life, {view.text('life')}"),
        Points([life], [scale * sizes[-1]], f"End of growth, {view.text('final_size')}"),
    ]
    if len(visits):
        marks.append(
            Points(visits, scale * np.interp(visits, cycles, sizes), "Inspections", "second")
        )
    if asked:
        marks.append(Line([asked, asked], [0, top], "Life asked for", "limit"))
    x = Axis("Service", kinds.CYCLES, limits=(0, 1.05 * max(life, asked or 0)))
    y = Axis(f"{typed_as.capitalize()} of the crack", kinds.LENGTH, limits=(0, top))
    return Figure("The crack as it grows.", [Panel(marks, x, y, 45)])
