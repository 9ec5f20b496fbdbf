"""Outlines, dimensions and symbols for drawings."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from loadpath.authoring import Arrow, Kind, Label, Line, Mark, Pen, View

XY: TypeAlias = tuple[float, float]
_TURN = np.linspace(0, 2 * np.pi, 97)


def circle(radius: float, x: float = 0, y: float = 0) -> tuple[Any, Any]:
    return x + radius * np.cos(_TURN), y + radius * np.sin(_TURN)


def arc(radius: float, start: float, stop: float, x: float = 0, y: float = 0) -> list[XY]:
    """Between two angles, in degrees."""
    angles = np.radians(np.linspace(start, stop, 7 + int(abs(stop - start) / 8)))
    return list(zip(x + radius * np.cos(angles), y + radius * np.sin(angles), strict=True))


def polar(radius: float, degrees: float) -> XY:
    return arc(radius, degrees, degrees)[0]


def solid(outer: tuple[Any, Any], *holes: tuple[Any, Any], hatch: int = 0) -> list[Mark]:
    return [
        Line(*outer, pen="outline", fill=True, hatch=hatch),
        *(Line(*hole, pen="cut", fill=True) for hole in holes),
    ]


def sectioned(outline: tuple[Any, Any], lean: int = 1) -> Line:
    return Line(*outline, pen="cut", fill=True, hatch=lean)


def polygon(*corners: XY) -> tuple[Sequence[float], Sequence[float]]:
    x, y = zip(*corners, corners[0], strict=True)
    return x, y


def block(
    left: float, bottom: float, right: float, top: float
) -> tuple[Sequence[float], Sequence[float]]:
    return polygon((left, bottom), (right, bottom), (right, top), (left, top))


def stroke(*points: Any, pen: Pen = "thin") -> Line:
    x, y = np.transpose(points)
    return Line(x, y, pen=pen)


def centre_lines(reach: float, x: float = 0, y: float = 0) -> list[Mark]:
    return [
        stroke((x - reach, y), (x + reach, y), pen="centre"),
        stroke((x, y - reach), (x, y + reach), pen="centre"),
    ]


def ground(middle: Any, behind: Any, half: float, depth: float) -> list[Mark]:
    """A wall or floor, hatched on the side that the unit vector `behind` points to."""
    middle, behind = np.asarray(middle, float), np.asarray(behind, float)
    along = np.array([-behind[1], behind[0]])
    feet = np.linspace(middle - half * along, middle + half * along, 2 + int(2.4 * half / depth))
    hatching = [stroke(foot, foot + depth * (behind - along)) for foot in feet[1:]]
    return [stroke(feet[0], feet[-1], pen="outline"), *hatching]


def named(view: View, name: str) -> str:
    return f"{view.symbol(name)} = {view.text(name)}"


def rounded(view: View, name: str) -> str:
    """A computed value to four figures, even if it happens to have an exact form with more."""
    kind = view.part.find(name).kind
    scale = view.scale(kind)
    return view.shown(float(f"{view[name] / scale:.4g}") * scale, kind)


def ranged(view: View, ends: Sequence[float], kind: Kind) -> str:
    """One value, or the two ends of a cycle."""
    return " to ".join(dict.fromkeys(view.shown(end, kind) for end in ends))


def cycle_of(view: View, name: str, symbol: str, kind: Kind) -> str:
    """A steady or cyclic load, like `T = 10 N·m to 50 N·m`; nothing if it does not act."""
    mean, swing = (view.get(f"{name}_{one}") or 0 for one in ("mean", "amplitude"))
    return f"{symbol} = {ranged(view, (mean - swing, mean + swing), kind)}" if mean or swing else ""


def lines(*texts: str) -> str:
    return "\n".join(filter(None, texts))


def callout(at: XY, text: str, side: tuple[int, int] = (1, 1)) -> Label:
    return Label(at, text, side, "thin", leader=True)


def dimension(start: Any, end: Any, offset: Any, text: str) -> list[Mark]:
    """Between two points of a part, moved by `offset`, with its extension lines."""
    start, end, offset = (np.asarray(one, float) for one in (start, end, offset))
    across, up = np.round(offset / np.hypot(*offset) * 1.3).astype(int).tolist()
    return [
        *(stroke(point + 0.15 * offset, point + 1.2 * offset) for point in (start, end)),
        Arrow(tuple(start + offset), tuple(end + offset), text, (across, up), "thin", True),
    ]


def upright(view: View, name: str, x: float, half: float, edge: float) -> list[Mark]:
    """A size about the x axis, taken from the part at `edge` and written at `x`."""
    return dimension((edge, -half), (edge, half), (x - edge, 0), named(view, name))


def across(view: View, name: str, y: float, left: float, right: float, edge: float) -> list[Mark]:
    return dimension((left, edge), (right, edge), (0, y - edge), named(view, name))


def turning(radius: float, text: str) -> list[Mark]:
    """A torque, to the left of a part that is seen along its axis."""
    arrow = Arrow(polar(radius, 145), polar(radius, 215), bend=0.32)
    return [arrow, Label((-radius, 0), text, (-1, 0), "load")] if text else []
