"""Each coil spring to scale beside its load line, and its fatigue diagram."""

from collections.abc import Sequence

import numpy as np

from loadpath.authoring import Axis, Figure, Kind, Label, Line, Mark, Panel, Points, View
from loadpath_checks.fatigue.diagram import locus, plain_diagram
from loadpath_checks.sketching import (
    across,
    arc,
    circle,
    lines,
    named,
    polar,
    polygon,
    stroke,
)

_MOST_DRAWN = 80


def _windings(view: View, places: np.ndarray) -> list[Mark]:
    """Along x, in section. `places` are those of each half turn."""
    wire, radius = view["wire_diameter"] / 2, view["mean_diameter"] / 2
    sides = radius * (-1) ** np.arange(len(places))
    marks: list[Mark] = [
        Line(
            *polygon(
                (a - wire, radius), (a + wire, radius), (b + wire, -radius), (b - wire, -radius)
            ),
            pen="thin",
        )
        for a, b in zip(places[::2], places[1::2], strict=False)
    ]
    return marks + [
        Line(*circle(wire, x, y), pen="outline", fill=True)
        for x, y in zip(places, sides, strict=True)
    ]


def _drawing(view: View, marks: list[Mark], left: float, right: float) -> Panel:
    half, wire = view["mean_diameter"] / 2, view["wire_diameter"]
    marks += [
        stroke((left - wire, 0), (right + wire, 0), pen="centre"),
        *across(view, "free_length", -1.5 * half - wire, left, right, -half - wire),
        Label(
            ((left + right) / 2, half + wire),
            f"{named(view, 'wire_diameter')}, {named(view, 'mean_diameter')}",
        ),
    ]
    return Panel(marks, height=32, to_scale=True)


def load_line(
    view: View,
    curve: tuple[Sequence[float], Sequence[float]],
    names: tuple[str, str],
    limits: dict[str, str],
) -> Panel:
    """`names` are those of the travel and the load. `limits` has results on the load's axis."""
    x, y = ([view[f"{name}_{end}"] for end in ("min", "max")] for name in names)
    reach = 1.05 * max(*curve[0], x[1])
    marks: list[Mark] = [Line(*curve), Points(x, y)]
    shown = {
        what: view[name]
        for name, what in limits.items()
        if 0 < (view.get(name) or 0) < 3 * max(curve[1])
    }
    for what, value in shown.items():
        marks += [
            Line([0, reach], [value, value], pen="limit"),
            Label((0.02 * reach, value), what, (1, 1)),
        ]
    axes: list[Kind] = [view.part.find(name).kind for name in names]
    top = 1.18 * max(*curve[1], y[1], *shown.values())
    return Panel(
        marks,
        Axis(names[0].capitalize(), axes[0], limits=(0, reach)),
        Axis(names[1].capitalize(), axes[1], limits=(0, top)),
        32,
    )


def _beside(what: str, drawing: Panel, chart: Panel) -> Figure:
    return Figure(
        f"The spring {what}, to scale, and its load line with the working points.",
        [drawing, chart],
        side_by_side=True,
    )


def compression_figure(dead: int, ground: bool, view: View) -> Figure:
    wire, free, coils = (view[name] for name in ("wire_diameter", "free_length", "total_coils"))
    turns = np.linspace(0, coils, round(2 * min(coils, _MOST_DRAWN)) + 1)
    start, closed = (0 if ground else wire / 2) + wire / 4 * ground, dead / 2
    places = np.interp(
        turns,
        [0, closed, coils - closed, coils],
        [start, start + closed * wire, free - start - closed * wire, free - start],
    )
    curve = [0, free - view["solid_length"]], [0, view["solid_force"]]
    chart = load_line(view, curve, ("deflection", "force"), {"yield_force": "takes a set"})
    if (buckles := view.get("buckling_deflection") or np.inf) < curve[0][1]:
        at = buckles, buckles * view["stiffness"]
        chart = Panel(
            [*chart.marks, Points([at[0]], [at[1]], pen="limit"), Label(at, "buckles", (1, -1))],
            chart.x,
            chart.y,
            chart.height,
        )
    return _beside("when free", _drawing(view, _windings(view, places), 0, free), chart)


def extension_figure(view: View) -> Figure:
    wire, free, coils, loop = (
        view[name] for name in ("wire_diameter", "free_length", "body_coils", "mean_diameter")
    )
    body = coils * wire / 2
    marks = _windings(view, np.linspace(-body, body, round(2 * min(coils, _MOST_DRAWN)) + 1))
    for side, start in ((1, -130), (-1, 50)):
        for radius in ((loop - wire) / 2, (loop + wire) / 2):
            marks.append(
                stroke(
                    *arc(radius, start, start + 300, side * (free - loop + wire) / 2), pen="outline"
                )
            )
    initial, reach = view["initial_tension"], 1.2 * view["deflection"] or wire
    curve = [0, 0, reach], [0, initial, initial + view["stiffness"] * reach]
    return _beside(
        "when free",
        _drawing(view, marks, -free / 2, free / 2),
        load_line(view, curve, ("deflection", "force"), {}),
    )


def torsion_figure(view: View) -> Figure:
    wire, radius = view["wire_diameter"], view["mean_diameter"] / 2
    marks: list[Mark] = [Line(*circle(radius + side * wire / 2), pen="outline") for side in (1, -1)]
    if arbor := view.get("arbor_diameter"):
        marks.append(Line(*circle(arbor / 2), pen="cut", fill=True, hatch=1))
    for number, degrees, way in ((1, -90, -1), (2, -90 + 360 * view["body_coils"], 1)):
        start, along = np.array(polar(radius, degrees)), np.array(polar(1, degrees + 90 * way))
        side, end = start / radius * wire / 2, start + along * (view[f"leg_{number}"] or 2 * radius)
        marks.append(
            Line(
                *polygon(*map(tuple, (start - side, end - side, end + side, start + side))),
                pen="outline",
                fill=True,
            )
        )
    said = lines(*(named(view, name) for name in ("wire_diameter", "mean_diameter", "body_coils")))
    marks.append(Label((1.3 * radius + wire, 0), said, (1, 0)))
    reach = 1.2 * view["angle"] or 1
    curve = [0, reach], [0, reach * view["torsional_stiffness"]]
    chart = load_line(view, curve, ("angle", "moment"), {"yield_moment": "takes a set"})
    return _beside("from its end", Panel(marks, height=32, to_scale=True), chart)


def fatigue_figure(criterion: str, stem: str, factor: str, view: View) -> Figure:
    in_shear = stem == "tau"
    limit, ultimate = ("Sse", view["Ssu"]) if in_shear else ("Se", view["Sut"])
    curves = {
        name.capitalize(): locus(name, {"Se": view[f"{limit}_{name}"], "Sut": ultimate})
        for name in ("gerber", "goodman")
    }
    if criterion == "sines":
        curves["Sines"] = np.array([0, ultimate]), np.full(2, view["Ssa"])
    point, stress = (view[f"{stem}_m"], view[f"{stem}_a"]), "shear stress" if in_shear else "stress"
    panel = plain_diagram(
        curves, criterion.capitalize(), point, (view[factor], view.text(factor)), stress
    )
    whose = " of the body" * (factor != "n_f")
    return Figure(f"Fatigue diagram{whose}. The curves cross at the tested point.", [panel])
