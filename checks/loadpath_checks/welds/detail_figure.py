"""A detail under its stress, and its curve with the spectrum on it."""

from collections.abc import Sequence

import numpy as np

from loadpath.authoring import Arrow, Axis, Figure, Line, Mark, Panel, Pen, Points, View, kinds
from loadpath_checks.sketching import block, callout, lines, named, polygon, sectioned, upright
from loadpath_checks.welds.curves import endurance
from loadpath_checks.welds.spectra import Spectrum

_MOST_STEPS = 300
_CATEGORIES = {"normal": "category", "shear": "shear_category"}
_PENS: dict[str, tuple[Pen, Pen]] = {"normal": ("main", "load"), "shear": ("second", "limit")}


def _curve(spectrum: Spectrum, view: View, top: float, least: float) -> Line:
    figures = {name: view[own] for name, own in spectrum.curve.wiring.items()}
    floor = max(figures["harmless_range"] * (1 + 1e-9), least)
    ranges = np.array(
        [top, figures["knee_range"] * (1 + 1e-9), *[floor] * int(floor < figures["knee_range"])]
    )
    cycles = endurance.evaluate(design_range=ranges, **figures)
    if figures["harmless_range"]:
        ranges, cycles = np.append(ranges, ranges[-1]), np.append(cycles, 1e12)
    named = f"Design curve, {spectrum.curve.stress} stress"
    return Line(cycles, ranges, named, _PENS[spectrum.curve.stress][0])


def _levels(spectrum: Spectrum, view: View) -> tuple[np.ndarray, np.ndarray]:
    """The ranges from the greatest down, each with the cycles that reach it."""
    ranges = np.concatenate([np.ravel(view[path]) for path in spectrum.paths("design_range")])
    counts = np.concatenate(
        [
            np.ravel(view.get(path) or 1e9 if path.count(".") == 1 else view[path])
            for path in spectrum.paths("count")
        ]
    )
    order = np.argsort(-ranges)
    order = order[(ranges[order] > 0) & (counts[order] > 0)]
    reached = np.cumsum(counts[order]) * (view.get("repetitions") or 1)
    kept = np.unique(np.geomspace(1, max(len(order), 1), _MOST_STEPS).round().astype(int) - 1)[
        : len(order)
    ]
    return ranges[order][kept], reached[kept]


def detail_sketch(spectra: Sequence[Spectrum], view: View) -> Figure:
    marks: list[Mark] = [
        sectioned(block(-9, -0.5, 9, 0.5)),
        sectioned(block(-0.5, 0.5, 0.5, 2.4), -1),
    ]
    for side in (-1, 1):
        fillet = polygon((side * 0.5, 0.5), (side * 1.3, 0.5), (side * 0.5, 1.3))
        marks += [Line(*fillet, pen="outline", fill=True), Arrow((side * 9.3, 0), (side * 11.5, 0))]
    if view.get("thickness"):
        marks += upright(view, "thickness", -12.5, 0.5, -11.5)
    categories = (named(view, _CATEGORIES[one.curve.stress]) for one in spectra)
    marks.append(callout((1.3, 0.5), lines(*categories)))
    caption = "A welded detail, in outline only: its category stands for its true shape."
    return Figure(caption, [Panel(marks, height=18, to_scale=True)])


def detail_figure(spectra: Sequence[Spectrum], view: View) -> Figure:
    levels = [_levels(one, view) for one in spectra]
    knees = [view[one.curve.own("knee_range")] for one in spectra]
    top = 1.3 * max(5 * max(knees), *(ranges.max(initial=0) for ranges, _ in levels))
    least = 0.3 * min(knees)
    first = min(1e4, *(cycles.min(initial=1e9) / 2 for _, cycles in levels))
    marks: list[Mark] = [_curve(one, view, top, least) for one in spectra]
    for one, (ranges, cycles) in zip(spectra, levels, strict=True):
        pen, named = _PENS[one.curve.stress][1], f"Spectrum, {one.curve.stress} stress"
        if len(ranges):
            marks.append(
                Line(np.repeat([first, *cycles], 2)[1:-1], np.repeat(ranges, 2), named, pen)
            )
            marks += [Points(cycles, ranges, pen=pen)] * (len(ranges) <= 20)
    least = max(min(least, *(0.7 * ranges.min(initial=top) for ranges, _ in levels)), least / 10)
    x = Axis("Service at that range or more", kinds.CYCLES, True, (first, 1e9))
    y = Axis("Range of stress", kinds.STRESS, True, (least, top))
    return Figure(
        "The detail's design curve, with the spectrum of its whole service.",
        [Panel(marks, x, y, 44)],
    )
