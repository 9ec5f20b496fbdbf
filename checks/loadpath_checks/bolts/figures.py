"""The joint in section, the joint diagram, and the bolt's fatigue diagram."""

import numpy as np

from loadpath.authoring import Axis, Figure, Label, Line, Mark, Panel, View, kinds
from loadpath_checks.bolts.keys import BoltGeometry
from loadpath_checks.fatigue.diagram import locus, plain_diagram
from loadpath_checks.sketching import (
    block,
    callout,
    dimension,
    lines,
    named,
    rounded,
    sectioned,
    stroke,
)

_CRITERIA = {"goodman": "Goodman", "gerber": "Gerber", "asme": "ASME elliptic", "vdi": "VDI"}


def _halves(inner: float, outer: float, top: float, bottom: float, lean: int) -> list[Mark]:
    return [sectioned(block(side * inner, -bottom, side * outer, -top), lean) for side in (1, -1)]


def _bolt(geometry: BoltGeometry, view: View) -> list[Mark]:
    d, length, stack, shank = (
        view[name] for name in ("diameter", "length", "stack", "shank_length")
    )
    is_hex = geometry.head == "hex"
    wide, high = (0.85 * d, 0.65 * d) if is_hex else (0.75 * d, d)
    outlines = [block(-d / 2, -length, d / 2, 0), block(-wide, 0, wide, high)]
    flats = [(0, high)] * is_hex
    if not geometry.tapped:
        outlines.append(block(-0.85 * d, -stack - 0.8 * d, 0.85 * d, -stack))
        flats.append((-stack - 0.8 * d, -stack))
    root = view["minor_diameter"] / 2
    return [
        Line(*outlines[0], pen="outline", fill=True),
        *(stroke((x, -shank), (x, -length)) for x in (root, -root)),
        stroke((-d / 2, -shank), (d / 2, -shank)),
        *(Line(*one, pen="outline", fill=True) for one in outlines[1:]),
        *(stroke((x, low), (x, top)) for low, top in flats for x in (0.42 * d, -0.42 * d)),
        stroke((0, high + 0.3 * d), (0, -length - 0.3 * d), pen="centre"),
    ]


def section(geometry: BoltGeometry, view: View) -> Figure:
    d, grip, start, widest = (
        view[name] for name in ("diameter", "grip", "cone_start", "cone_width")
    )
    half = min(view.get("edge_distance") or np.inf, max(0.6 * widest, 2 * d))
    marks: list[Mark] = []
    top = 0.0
    for number in range(1, len(geometry.layers) + 1):
        bottom = top + view[f"layer{number}.thickness"]
        washer = view.get(f"layer{number}.washer_diameter")
        outer = washer / 2 if washer else half
        marks += _halves(view["hole_diameter"] / 2, outer, top, bottom, (-1) ** number)
        words = [
            view.text(f"layer{number}.thickness"),
            "washer" if washer else view.get(f"layer{number}.material"),
        ]
        marks.append(
            Label((half * 1.04, -(top + bottom) / 2), ", ".join(filter(None, words)), (1, 0))
        )
        top = bottom
    if geometry.tapped:
        depth = min(view["tapped.thickness"], view["length"] - top + d)
        marks += _halves(d / 2, half, top, top + depth, (-1) ** (len(geometry.layers) + 1))
        words = ["tapped", view.get("tapped.material")]
        marks.append(Label((half * 1.04, -top - depth / 2), ", ".join(filter(None, words)), (1, 0)))
    marks += _bolt(geometry, view)
    for side in (1, -1):
        corners = (side * start / 2, 0), (side * widest / 2, -grip / 2), (side * start / 2, -grip)
        marks.append(stroke(*corners, pen="load"))
    name = f"{view['thread']} × {view.text('length')}" + (
        f", {view['grade']}" if view.get("grade") else ""
    )
    torque = view.get("tightening_torque") and "tightening_torque" in view.part.headlines
    said = lines(name, f"tighten to {view.text('tightening_torque')}" if torque else "")
    marks.append(callout((0.6 * d, 0.6 * d), said))
    marks += dimension((-half, 0), (-half, -grip), (-0.5 * d, 0), named(view, "grip"))
    caption = "The joint in section, to scale, with its pressure cone."
    return Figure(caption, [Panel(marks, height=42, to_scale=True)])


def joint_diagram(view: View) -> Figure:
    """The load plane makes the bolt softer and the plates stiffer than kb and km."""
    share, load, series = view["load_factor"], view["P"], view["ks"]
    kb, km = series / (1 - share), series / share
    marks: list[Mark] = []
    for name, pen, what in (
        ("preload_max", "main", "Greatest"),
        ("preload_min", "second", "Least"),
    ):
        preload = view[name]
        x, force = preload / kb, max(preload + share * load, load)
        stretch = [0, force / kb, np.nan, x, x + preload / km], [0, force, np.nan, preload, 0]
        marks.append(Line(*stretch, f"{what} preload, {rounded(view, name)}", pen))  # type: ignore[arg-type]
        marks.append(
            Line(
                [force / kb] * 2,
                [force - load, force],
                "" if pen == "second" else f"Load, {rounded(view, 'P')}",
                "load",
            )
        )
    proof, reach = (
        view["proof_load"],
        1.05 * max(view["preload_max"] / series, view["bolt_force"] / kb),
    )
    marks.append(Line([0, reach], [proof, proof], "Proof load", "limit"))
    y = Axis("Force", kinds.FORCE, limits=(0, 1.08 * max(proof, view["bolt_force"])))
    panel = Panel(marks, Axis("Stretch of the bolt", kinds.LENGTH, limits=(0, reach)), y, 40)
    return Figure("The joint diagram: the bolt's force rises, and the clamp force falls.", [panel])


def fatigue_diagram(criterion: str, view: View) -> Figure:
    curves = {}
    if Se := view.get("Se"):
        strengths = {"Se": Se, "Sut": view["Sut"], "Sy": view["Sp"]}
        curves = {_CRITERIA[name]: locus(name, strengths) for name in ("goodman", "gerber", "asme")}
    if criterion == "vdi":
        curves["VDI"] = np.array([0, view["Sp"]]), np.full(2, view["sigma_vdi"])
    factor = view[f"n_{criterion}"], view.text(f"n_{criterion}")
    point = view["sigma_m"], view["sigma_a"]
    panel = plain_diagram(curves, _CRITERIA[criterion], point, factor, start=view["sigma_i"])
    return Figure(
        "Fatigue diagram of the bolt. The load line starts at the greatest preload.", [panel]
    )
