"""The reliability block diagram of an arrangement."""

from collections.abc import Callable
from typing import Any

from loadpath.authoring import Figure, Label, Line, Mark, Panel
from loadpath_checks.arrangements import Group

_WIDTH, _HEIGHT, _GAP = 3.0, 1.5, 0.35


def _size(member: Any) -> tuple[float, float]:
    if not isinstance(member, Group):
        return _WIDTH, _HEIGHT
    widths, heights = zip(*map(_size, member.members), strict=True)
    if member.join == "series":
        return sum(widths), max(heights)
    return max(widths) + 2 * _GAP, sum(heights)


def block_diagram(whole: Group, text_of: Callable[[Any], str], caption: str) -> Figure:
    marks: list[Mark] = []

    def wire(x: list[float], y: list[float]) -> None:
        marks.append(Line(x, y, pen="thin"))

    def draw(member: Any, x: float, y: float) -> None:
        width, height = _size(member)
        if not isinstance(member, Group):
            left, right, up, down = x + _GAP, x + width - _GAP, y + 0.55, y - 0.55
            wire([x, left], [y, y])
            wire([right, x + width], [y, y])
            marks.append(
                Line(
                    [left, right, right, left, left],
                    [up, up, down, down, up],
                    pen="outline",
                    fill=True,
                )
            )
            marks.append(Label((x + width / 2, y), text_of(member), (0, 0)))
        elif member.join == "series":
            for one in member.members:
                draw(one, x, y)
                x += _size(one)[0]
        else:
            top, left, right = y + height / 2, x + _GAP, x + width - _GAP
            for one in member.members:
                own_width, own_height = _size(one)
                level, start = top - own_height / 2, x + (width - own_width) / 2
                wire([x, left, left, start], [y, y, level, level])
                wire([start + own_width, right, right, x + width], [level, level, y, y])
                draw(one, start, level)
                top -= own_height

    draw(whole, 0, 0)
    return Figure(caption, [Panel(marks, height=min(9 * _size(whole)[1] + 2, 200))])
