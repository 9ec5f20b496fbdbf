"""The fatigue diagram: alternating against mean stress."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from loadpath.authoring import Axis, Figure, Line, Mark, Panel, Points, View, kinds
from loadpath_checks.fatigue.criteria import NAMES, PROPORTIONAL
from loadpath_checks.fatigue.setup import CRITERIA, Setup


def locus(criterion: str, strengths: dict[str, float], compressed: bool = False) -> tuple[Any, Any]:
    """Where rays from the origin fail, by the very formula that gives the factor of safety."""
    angles = np.linspace(0, np.pi * (0.99 if compressed else 0.5), 199 if compressed else 61)
    mean, amplitude = np.cos(angles), np.sin(angles)
    factor = PROPORTIONAL[criterion].evaluate(sigma_a=amplitude, sigma_m=mean, **strengths)
    return factor * mean, factor * amplitude


def fatigue_diagram(setup: Setup) -> Callable[[View], Figure]:
    def diagram(view: View) -> Figure:
        mean, amplitude, factor = view["sigma_m"], view["sigma_a"], view["n_f"]
        known = {"Se": view["S_fatigue"], "Sut": view.get("S_ultimate"), "Sy": view.get("S_yield")}
        strengths = {name: value for name, value in known.items() if value is not None}
        usual = CRITERIA[4:] if setup.material.brittle else CRITERIA[:4]
        shown = dict.fromkeys((*usual, setup.criterion))
        left = mean < 0 or (setup.load_line == "constant_minimum" and mean < amplitude)
        marks: list[Mark] = [
            Line(
                *locus(name, strengths, left),
                NAMES[name][0].upper() + NAMES[name][1:],
                "main" if name == setup.criterion else "other",
            )
            for name in dict.fromkeys([setup.criterion, *shown])
            if strengths.keys() >= PROPORTIONAL[name].takes.keys() - {"sigma_a", "sigma_m"}
        ]
        widest = max(*strengths.values(), abs(mean))
        tallest = max(1.6 * strengths["Se"], 1.2 * amplitude)
        if (Sy := view.get("S_first_yield")) is not None:
            marks.append(Line([-Sy, 0, Sy], [0, Sy, 0], "Yield (Langer)", "limit"))
        if np.isfinite(factor):
            reach = max(factor, 1)
            start = {"constant_mean": mean, "constant_minimum": mean - amplitude}.get(
                setup.load_line, 0
            )
            marks.append(
                Line(
                    [start, start + reach * (mean - start)],
                    [0, reach * amplitude],
                    "Load line",
                    "load",
                )
            )
            tallest = max(tallest, 1.1 * reach * amplitude)
        marks.append(Points([mean], [amplitude], f"Operating point, factor {view.text('n_f')}"))
        stress = "shear stress" if setup.in_shear else "stress"
        x = Axis(
            f"Mean {stress}",
            kinds.STRESS,
            limits=(-1.05 * widest if left else 0, 1.05 * widest),
        )
        y = Axis(f"Alternating {stress}", kinds.STRESS, limits=(0, tallest))
        return Figure(
            f"Fatigue diagram. The {NAMES[setup.criterion]} criterion decides.",
            [Panel(marks, x, y, height=45)],
        )

    return diagram


def plain_diagram(
    curves: Mapping[str, tuple[Any, Any]],
    chosen: str,
    point: tuple[float, float],
    factor: tuple[float, str],
    stress: str = "stress",
    start: float = 0,
) -> Panel:
    """For an element with its own criteria. The load line runs from the mean `start`."""
    mean, amplitude = point
    marks: list[Mark] = [
        Line(*curves[name], name, "main" if name == chosen else "other")
        for name in dict.fromkeys([chosen, *curves])
    ]
    reach = max(factor[0], 1) if np.isfinite(factor[0]) else 1
    ends = [start, start + reach * (mean - start)], [0, reach * amplitude]
    marks += [
        Line(*ends, "Load line", "load"),
        Points([mean], [amplitude], f"Operating point, factor {factor[1]}"),
    ]
    widest, tallest = (
        max(point[n], *(np.max(curve[n]) for curve in curves.values())) for n in (0, 1)
    )
    x = Axis(f"Mean {stress}", kinds.STRESS, limits=(0, 1.05 * widest))
    return Panel(marks, x, Axis("Amplitude", kinds.STRESS, limits=(0, 1.2 * tallest)), height=40)
