"""What the rest needs to know of a crack's shape."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from loadpath.authoring import Expr, Numbers, Step, formula, kinds
from loadpath_checks.books import GEOMETRY


@dataclass(frozen=True)
class Shape:
    """Its steps take `a`, the part's sizes, `sigma_t` and `sigma_b`.

    They give `sigma_ref`, and for each point of the front a `Y` and, if it `bends`, a `Yb`.
    `extent` is 1 where the fits end, and `room` is the `a` at which nothing is left.
    """

    title: str
    steps: tuple[Step, ...]
    extent: Expr
    room: Expr
    reach: str  # The range of the fits, in words.
    sizes: tuple[str, ...] = ("width",)
    typed_as: str = "depth"
    bends: bool = False
    points: dict[str, str] = field(default_factory=lambda: {"": ""})  # Their suffixes, and words.

    @cached_property
    def limits(self) -> tuple[Step, Step]:
        return (
            formula("extent", self.extent, kinds.RATIO, "ξ", "Share of the fits' range", GEOMETRY),
            formula(
                "room", self.room, kinds.LENGTH, "a_max", "Size that would leave nothing", GEOMETRY
            ),
        )

    def evaluate(self, known: dict[str, Numbers], *wanted: Step) -> dict[str, Any]:
        """`known` with the results of all its steps, and then of those `wanted`."""
        return worked(known, (*self.steps, *self.limits, *wanted))


def worked(known: dict[str, Numbers], steps: Iterable[Step]) -> dict[str, Any]:
    known = dict(known)
    for one in steps:
        names = zip(one.method.parameters, one.wants, strict=True)
        known[one.name] = one.evaluate(**{own: known[name] for own, name in names})
    return known
