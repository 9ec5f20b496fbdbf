"""The shapes by name, and a section's dimensions as inputs."""

from loadpath.authoring import InputError, Part, listed
from loadpath_checks.sections.geometry import Outline
from loadpath_checks.sections.round import ROUND
from loadpath_checks.sections.spots import Shape

SHAPES = {"round": ROUND}
_DIMENSIONS = [key for key in Outline.model_fields if key not in ("written", "shape")]


def shape_name(outline: Outline) -> str:
    if outline.shape:
        return outline.shape
    if outline.diameter:
        return "round"
    place = outline.place() if outline.written is not None else None
    raise InputError(f"geometry.shape is missing. Add it: {listed(SHAPES, 'or')}.", place)


def add_outline(part: Part, outline: Outline, under: str = "geometry") -> Shape:
    """The dimensions as inputs, and the section's properties."""
    name = shape_name(outline)
    shape = SHAPES[name]
    for key in _DIMENSIONS:
        if outline.has(key) and key not in shape.keys:
            raise InputError(
                f"the shape {name} has no {key}. It takes {listed(shape.keys)}.", outline.place(key)
            )
    part.inputs(outline, under, *shape.keys)
    part.topic("Section properties")
    shape.add_properties(part)
    return shape
