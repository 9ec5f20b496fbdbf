"""What every component has: overrides, waivers, requirements and results to show."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from loadpath.schema.fields import Items, Keyed, Prose, entry, group, prose, quantity
from loadpath.schema.model import Model
from loadpath.schema.values import Value

if TYPE_CHECKING:
    from loadpath.graph.part import Part


class Given(Model):
    shorthand = "value"

    value: Value = quantity(None, "", "The value or formula to use", ...)
    source: str = prose("Where it is from")


class Required(Model):
    shorthand = "check"

    comparison: Prose = entry("A comparison like `n_f >= 1.5`", default=..., key="check")
    id: str = prose("Its number in a specification")
    why: str = prose("The reason for it")


class Checked(Model):
    """A component, or a part of one, that a user can make demands of."""

    given: Keyed[Given] = group(dict, "Values that replace steps")
    waive: Keyed[Prose] = group(dict, "Steps whose warnings are accepted, each with the reason")
    require: Items[Required] = group(list, "Comparisons that must hold")
    show: Items[Prose] = group(list, "More results to work out and print")


class Component(Checked):
    """A component type: its keys, and in `build` the steps that fit them.

    The docstring's first line describes the type, and `example` is a component that uses it.
    `variants` are more of them, for results that the example does not have.
    """

    example: ClassVar[str] = ""
    variants: ClassVar[tuple[str, ...]] = ()

    type: str = prose("The component type")
    title: str = prose("A heading for the report")

    def build(self, part: Part) -> None:
        raise NotImplementedError
