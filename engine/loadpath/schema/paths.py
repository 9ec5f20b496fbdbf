"""The inputs of a design's components, each by its path in the file."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from loadpath.files.tree import folded
from loadpath.schema.fields import FieldType
from loadpath.schema.model import Model
from loadpath.schema.reading import Spec, dotted

Path = tuple[str, ...]  # The component, and then keys. An item of a list goes by its number from 1.


@dataclass(frozen=True)
class Typed:
    """One value that the file gives, with the field that read it."""

    path: Path
    value: Any
    field: FieldType | None = None
    description: str = ""

    @property
    def name(self) -> str:
        return ".".join(self.path)


def path_of(text: str) -> Path:
    """`shaft.geometry.segments[2].profile` as its steps."""
    return tuple(filter(None, (step.strip() for step in re.split(r"[.\[\]]", text))))


def typed_in(thing: Any, path: Path) -> Iterator[Typed]:
    """What the file gives within a model."""
    yield from _within(Typed(path, thing))


def _within(outer: Typed) -> Iterator[Typed]:
    if isinstance(outer.value, Model | Mapping | list):
        for one in _held(outer).values():
            yield from _within(one)
    else:
        yield outer


def _held(outer: Typed) -> dict[str, Typed]:
    thing, path = outer.value, outer.path
    if isinstance(thing, Model):
        return {
            key: Typed(
                (*path, key),
                getattr(thing, name),
                next((one for one in info.metadata if isinstance(one, FieldType)), None),
                info.description or "",
            )
            for name, info in type(thing).model_fields.items()
            if thing.has(key := info.alias or name)
        }
    if isinstance(thing, Mapping | list):
        steps = thing.items() if isinstance(thing, Mapping) else enumerate(thing, 1)
        return {
            str(step): Typed((*path, str(step)), one, outer.field, outer.description)
            for step, one in steps
        }
    return {}


def inside(thing: Any, step: str) -> Typed | None:
    """What a model, mapping or list holds at a key in any spelling, a number, or an item's name."""
    held = _held(Typed((), thing))
    if step in held:
        return held[step]
    for key, one in held.items():
        name = getattr(one.value, "name", "") if isinstance(thing, list) else key
        if isinstance(name, str) and folded(name) == folded(step):
            return one
    return None


def every_input(spec: Spec) -> Iterator[tuple[str, Typed]]:
    """Those of used files too, each with the full name of its component."""
    for name, model in spec.every_component.items():
        yield from ((name, one) for one in typed_in(model, path_of(name)))


def typed_under(spec: Spec, name: str, use: str = "") -> Iterator[tuple[str, Typed]]:
    """What a component gives at or within a path, each with the use in whose file it stands."""
    head, *steps = path_of(name)
    found: Typed | None = Typed((), spec.components.get(head))
    if head in spec.used and steps and steps[0] in spec.used[head].components:
        yield from typed_under(spec.used[head], ".".join(steps), dotted(use, head))
        return
    for step in steps:
        found = found and inside(found.value, step)
    yield from ((use, one) for one in (_within(found) if found else ()))
