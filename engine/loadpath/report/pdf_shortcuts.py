"""Spare WeasyPrint work that it repeats or does not need. Every result stays the same.

Formulas are thousands of short texts in nested boxes, and each is measured several times. These
stand in for functions that are not public, so any release but those compared runs as it is.
"""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from operator import itemgetter
from threading import Lock
from typing import Any

COMPARED_RELEASES = ("70.0",)

# All that WeasyPrint reads of a style to break a line of text.
TEXT_PROPERTIES = (
    *("direction", "lang", "white_space", "overflow_wrap", "word_break", "tab_size"),
    *("letter_spacing", "word_spacing", "text_decoration_line"),
    *("hyphens", "hyphenate_character", "hyphenate_limit_chars", "hyphenate_limit_zone"),
    *("font_family", "font_size", "font_style", "font_stretch", "font_weight", "font_kerning"),
    *("font_language_override", "font_feature_settings", "font_variation_settings"),
    *("font_variant_ligatures", "font_variant_position", "font_variant_caps"),
    *("font_variant_numeric", "font_variant_alternates", "font_variant_east_asian"),
)
_INTERDEPENDENT = ("float", "display", "position", "page", "text_decoration_")
_SHORT = 80  # Characters. A longer text seldom comes twice, or fits in what is left of a line.
_IN_PLACE = Lock()


@contextmanager
def shortcuts() -> Iterator[None]:
    """For one layout. What is remembered ends with it."""
    if import_module("weasyprint").__version__ not in COMPARED_RELEASES:
        yield
        return
    inline, preferred, floats = (
        import_module(f"weasyprint.layout.{name}") for name in ("inline", "preferred", "float")
    )
    css = import_module("weasyprint.css")
    with _IN_PLACE:
        ours = {
            "split_first_line": _remembering(inline.split_first_line),
            "can_break_text": cache(inline.can_break_text),
            "shrink_to_fit": _widest_first(preferred.max_content_width, inline.shrink_to_fit),
            "__missing__": _unset_first(css),
        }
        theirs = [
            (owner, name, vars(owner)[name])
            for owner in (inline, preferred, floats, css.ComputedStyle)
            for name in ours.keys() & vars(owner).keys()
        ]
        try:
            for owner, name, _ in theirs:
                setattr(owner, name, ours[name])
            yield
        finally:
            for owner, name, original in theirs:
                setattr(owner, name, original)


def _unset_first(css: Any) -> Callable[[Any, str], Any]:
    """Most properties of most elements are set by no rule: they are inherited, or as at first."""
    compute, initial, inherited = css.ComputedStyle.__missing__, css.INITIAL_VALUES, css.INHERITED
    # Each property's other names: a rule may set `margin_left` as `margin_inline_start`.
    names = {
        key: {key}
        for key in initial
        if not key.startswith(_INTERDEPENDENT)
        and (key in inherited or key not in css.INITIAL_NOT_COMPUTED)
    }
    for key in names.keys() & css.PHYSICAL_FUNCTIONS.keys():
        names[key] |= {
            css.PHYSICAL_FUNCTIONS[key](block="ttb", inline=way) for way in ("ltr", "rtl")
        }

    def missing(style: Any, key: str) -> Any:
        parent = style.parent_style
        if parent is None or key not in names or not style.cascaded.keys().isdisjoint(names[key]):
            return compute(style, key)
        value = style[key] = parent[key] if key in inherited else initial[key]
        return value

    return missing


def _widest_first(widest: Callable[..., float], fit: Callable[..., float]) -> Callable[..., float]:
    """A box that fits unbroken has that width, however narrow it could be made."""

    def shrink_to_fit(context: Any, box: Any, available: float) -> float:
        width = widest(context, box, outer=False)
        return width if width <= available else fit(context, box, available)

    return shrink_to_fit


def _remembering(split: Callable[..., Any]) -> Callable[..., Any]:
    properties = itemgetter(*TEXT_PROPERTIES)
    looks: dict[tuple[Any, str], int] = {}
    styles: dict[int, tuple[int, Any]] = {}  # Each is held, so that no other takes its id.
    lines: dict[tuple[Any, ...], Any] = {}

    def remembered(text: str, style: Any, context: Any, *room: Any) -> Any:
        if id(style) not in styles:
            look = style.font_config, repr(properties(style))
            styles[id(style)] = looks.setdefault(look, len(looks)), style
        key = text, styles[id(style)][0], room
        if key not in lines:
            lines[key] = split(text, style, context, *room)
        return lines[key]

    def split_first_line(
        text: str,
        style: Any,
        context: Any,
        max_width: float | None,
        spacing: float,
        is_line_start: bool = True,
        minimum: bool = False,
    ) -> Any:
        found = None
        wraps = max_width is not None and style["white_space"] not in ("nowrap", "pre")
        if not wraps or (max_width and len(text) <= _SHORT):
            found = remembered(text, style, context, None, spacing)
            _, _, rest, width, _, _ = found
            # With an em to spare, the room makes no difference.
            if wraps and (rest is not None or width + style["font_size"] > max_width):
                found = None
        found = found or remembered(
            text, style, context, max_width, spacing, is_line_start, minimum
        )
        layout = copy.copy(found[0])  # Painting changes it.
        layout.max_width = max_width
        return layout, *found[1:]

    return split_first_line
