"""Outlines and dimensions for drawings."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from loadpath.authoring import Arrow, Line, Mark, View

_TURN = np.linspace(0, 2 * np.pi, 97)


def circle(radius: float, x: float = 0, y: float = 0) -> tuple[Any, Any]:
    return x + radius * np.cos(_TURN), y + radius * np.sin(_TURN)


def solid(outer: tuple[Any, Any], *holes: tuple[Any, Any]) -> list[Mark]:
    return [
        Line(*outer, pen="outline", fill=True),
        *(Line(*hole, pen="cut", fill=True) for hole in holes),
    ]


def polygon(*corners: tuple[float, float]) -> tuple[Sequence[float], Sequence[float]]:
    x, y = zip(*corners, corners[0], strict=True)
    return x, y


def block(
    left: float, bottom: float, right: float, top: float
) -> tuple[Sequence[float], Sequence[float]]:
    return polygon((left, bottom), (right, bottom), (right, top), (left, top))


def named(view: View, name: str) -> str:
    return f"{view.symbol(name)} = {view.text(name)}"


def upright(view: View, name: str, x: float, half: float, side: int = 1) -> Arrow:
    return Arrow((x, -half), (x, half), named(view, name), (side, 0), "thin", True)


def across(view: View, name: str, y: float, left: float, right: float, side: int = -1) -> Arrow:
    return Arrow((left, y), (right, y), named(view, name), (0, side), "thin", True)
