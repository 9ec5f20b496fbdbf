"""The sliders, lists and fields with which a page tries other values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from loadpath.advice import sizes
from loadpath.advice.levers import Levers, Number
from loadpath.advice.loads import times
from loadpath.judging.evaluation import Evaluation

_REACH = 2.5
_FACTORS = [n / 50 for n in range(1, 126)]


@dataclass(frozen=True)
class Control:
    """`stops` are the texts that its slider or list offers, with the one that is `typed` among them."""

    name: str
    group: str
    description: str
    typed: str
    stops: Sequence[str]
    is_a_word: bool = False

    @property
    def label(self) -> str:
        return self.name.removeprefix(f"{self.group}.").removeprefix("geometry.")


def numbers_of(result: Evaluation) -> list[Number]:
    """The levers, and every other parameter that is typed as a number."""
    levers = Levers(result).numbers
    known = {one.name for one in levers}
    others = [
        Number(
            name,
            "other",
            float(result.run.values[node]),
            origin.typed,
            node.kind,
            "",
            node.step.description,
        )
        for name, node in result.graph.parameters.items()
        if name not in known
        and not (node.needs or node.kind.words)
        and (origin := node.step.origin)
        and node in result.run.values
    ]
    return [*levers, *others]


def _stops(one: Number, result: Evaluation) -> list[str]:
    if one.role == "size":
        unit = sizes.unit_of(one.typed, one.value)
        below, above = (
            [
                sizes.written(size, unit)
                for size in sizes.beyond(one.value, way, unit, one.sizes)
                if (size / one.value) ** way <= _REACH
            ]
            for way in (-1, 1)
        )
        return [*below[::-1], one.typed, *above]
    if not one.value or one.kind.absolute:
        return []
    system = result.spec.top.system
    return [
        one.typed if n == 1 else times(one.typed, one.value, n, one.kind, system) for n in _FACTORS
    ]


def controls_of(result: Evaluation, numbers: Sequence[Number]) -> list[Control]:
    order = ["", *result.spec.every_component]
    found = [
        Control(one.name, one.component, one.description, one.typed, _stops(one, result))
        for one in numbers
    ]
    found += [
        Control(
            one.name,
            one.component,
            "",
            one.typed or "as written",
            [one.typed or "as written", *one.choices],
            True,
        )
        for one in Levers(result).words
    ]
    found += [
        Control(name, "", node.step.description, str(result.values[name]), node.kind.words, True)
        for name, node in result.graph.parameters.items()
        if node.kind.words and not node.needs and name in result.values
    ]
    return sorted(found, key=lambda one: order.index(one.group))
