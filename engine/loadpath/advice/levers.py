"""What a designer may change: sizes, finishes, materials, standard parts; and, apart, the loads."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from loadpath.expressions.tree import names_in
from loadpath.files.tree import folded
from loadpath.graph.core.nodes import Node, ancestors, closure
from loadpath.judging.evaluation import Evaluation
from loadpath.problems import InputError, Place
from loadpath.quantities import kinds
from loadpath.quantities.display import show
from loadpath.schema.designation import Designation
from loadpath.schema.fields import Quantity
from loadpath.schema.named_material import Material
from loadpath.schema.paths import Typed, every_input
from loadpath.schema.reading import dotted
from loadpath.schema.values import Value
from loadpath.studies.catalogue import particular_of

Role = Literal["size", "load", "load?", "other"]  # A "load?" is one if more of it is never better.
_LENGTH = kinds.LENGTH.dimension
_OF_LOADS = {
    one.dimension
    for one in (kinds.FORCE, kinds.MOMENT, kinds.STRESS, kinds.POWER, kinds.STIFFNESS, kinds.MASS)
}
_PLACES = {"at", "from", "to", "eccentricity", "offset", "stiffness"}
# A parameter that is named or described so is a limit or a finding, though it is a length.
_NO_CHOICE = re.compile(
    r"(?i)allow|permi|limit|toleran|measur|survey|corro|wear|clearance|requi|(?<![a-z])(max|min|lim|req|adm|gap|head)(?![a-z])"
)
_NOT_THE_DESIGN = {"given", "options", "service", "material"}


@dataclass(frozen=True)
class Number:
    """A parameter, or an input by its path. `value` is in SI."""

    name: str
    role: Role
    value: float
    typed: str
    kind: kinds.Kind
    component: str = ""
    description: str = ""
    sizes: Sequence[float] | None = field(default=None, compare=False)
    place: Place | None = None


@dataclass(frozen=True)
class Word:
    """`choices` come with the least change first."""

    name: str
    role: str
    typed: str
    component: str
    choices: Sequence[str] = field(compare=False)


def is_a_load(kind: kinds.Kind) -> bool:
    return kind.dimension in _OF_LOADS


def _role_of(one: Typed) -> Literal["size", "load", "fixed", ""]:
    """What is `fixed` is found or looked up, and so is anything that it is worked out from."""
    kind, steps = one.value.kind, {folded(step) for step in one.path[1:]}
    if steps & _NOT_THE_DESIGN or (isinstance(one.field, Quantity) and one.field.sizes == ()):
        return "fixed" if "given" in steps or not steps & _NOT_THE_DESIGN else ""
    if kind is None:
        return ""
    if kind.dimension == _LENGTH and kind.above == 0:
        return "size"
    is_imposed = (
        kind.dimension in (_LENGTH, kinds.TEMPERATURE_CHANGE.dimension) and not kind.absolute
    )
    return (
        "load"
        if "loads" in steps and not steps & _PLACES and (is_a_load(kind) or is_imposed)
        else ""
    )


class Levers:
    def __init__(self, result: Evaluation) -> None:
        self._result, self._graph = result, result.graph
        self._inputs = list(every_input(result.spec))

    @cached_property
    def numbers(self) -> list[Number]:
        typed = [*self._of_parameters(), *self._of_components()]
        return [*typed, *self._loads_in_formulas({one.name for one in typed if one.role == "load"})]

    @cached_property
    def load_inputs(self) -> dict[str, tuple[str, Typed, Node]]:
        """By path, the loads that are not worked out from other loads, each with its component."""
        nodes = {
            (node.part.component.name, node.step.origin.place): node
            for node in reversed(self._graph.published.values())
            if node.step.origin and node.step.origin.typed
        }
        found = {
            one.name.removesuffix(".value"): (component, one, node)
            for component, one in self._inputs
            if isinstance(one.value, Value)
            and _role_of(one) == "load"
            and (node := nodes.get((component, one.value.place)))
        }
        every = {node for *_, node in found.values()}
        return {
            name: one for name, one in found.items() if every.isdisjoint(ancestors(one[2].needs))
        }

    @property
    def loads_in_files(self) -> list[str]:
        paths = (
            one.path for _, one in self._inputs if "loads" in one.path and one.path[-1] == "file"
        )
        return [".".join(path[:-1]) for path in paths]

    def _loads_in_formulas(self, known: set[str]) -> Iterator[Number]:
        """Those that name no load, like `1.2 kN * L`, if no case moves them."""
        result = self._result
        for name, (component, one, node) in self.load_inputs.items():
            if (
                node.needs
                and name not in self._graph.parameters
                and known.isdisjoint(n.name for n in ancestors([node]))
            ):
                value = float(result.values[node.name])
                if value and all(
                    case.values.get(node.name) == value for case in result.cases.values()
                ):
                    typed = one.value
                    yield Number(
                        name,
                        "load",
                        value,
                        typed.text,
                        typed.kind,
                        component,
                        one.description,
                        None,
                        typed.place,
                    )

    @cached_property
    def words(self) -> list[Word]:
        return [word for component, one in self._inputs for word in self._words_of(component, one)]

    def kept(self, component: str) -> list[str]:
        """The figures that are typed for a component as it is, and would not follow a change."""
        found = []
        for one in (one for name, one in self._inputs if name == component):
            if "given" in one.path:
                found.append(one.path[one.path.index("given") + 1])
            elif "notch" in one.path and _is_a_plain_factor(one.value):
                found.append(one.path[-1])
        return list(dict.fromkeys(found))

    def components_of(self, lever: Number | Word) -> list[str]:
        if lever.component:
            return [lever.component]
        reached = self._graph.reach([self._graph.parameters[lever.name]])
        return list(dict.fromkeys(one.part.component.name for one in reached))

    def _of_components(self) -> Iterator[Number]:
        for component, one in self._inputs:
            value = one.value
            if not (isinstance(value, Value) and value.number and value.kind):
                continue
            if (role := _role_of(one)) in ("size", "load") and one.name.replace(
                ".", "_"
            ).isidentifier():
                name = one.name.removesuffix(".value")
                sizes = one.field.sizes if isinstance(one.field, Quantity) else None
                yield Number(
                    name,
                    role,
                    value.number,
                    value.text,
                    value.kind,
                    component,
                    one.description,
                    sizes,
                    value.place,
                )

    def _uses(self) -> dict[Node, list[Typed]]:
        """For each parameter, the inputs that are worked out from it."""
        uses: dict[Node, list[Typed]] = {}
        for component, one in self._inputs:
            if isinstance(one.value, Value) and one.value.number is None:
                names = (dotted(component.rpartition(".")[0], n) for n in names_in(one.value.expr))
                named = filter(None, map(self._graph.parameters.get, names))
                for node in _among_parameters(named):
                    uses.setdefault(node, []).append(one)
        return uses

    def _of_parameters(self) -> Iterator[Number]:
        uses, demands = self._uses(), self._graph.demands
        lengths = (one.limit for one in demands if one.limit.kind.dimension == _LENGTH)
        limiting = _among_parameters(n for limit in lengths for n in _named_by(limit))
        limiting |= {
            n
            for one in demands
            for n in _named_by(one.value)
            if n.kind.dimension == one.value.kind.dimension
        }
        for name, node in self._graph.parameters.items():
            value = float(self._result.run.values.get(node, 0))
            if node.needs or node.kind.words or not abs(value) > 0:
                continue
            own = uses.get(node, [])
            roles = set(map(_role_of, own))
            is_length = node.kind.dimension == _LENGTH
            role: Role
            if "fixed" in roles:
                continue
            if (
                is_length
                and value > 0
                and not _NO_CHOICE.search(f"{node.step.name} {node.step.description}")
                and ("size" in roles or not (node in limiting or _makes_a_load(own)))
            ):
                role = "size"
            elif "load" in roles and (is_a_load(node.kind) or _is_imposed(node, own)):
                role = "load"
            elif not own and is_a_load(node.kind):
                role = "load?"
            else:
                continue
            typed = node.step.origin.typed if node.step.origin else ""
            if name in self._result.changes or not typed:
                typed = str(show(value, node.kind, self._result.spec.top.system, exact=True))
            series = (one.field.sizes for one in own if isinstance(one.field, Quantity))
            sizes = next(filter(None, series), None)
            if role != "size" or not any(sign in typed for sign in "*("):
                yield Number(name, role, value, typed, node.kind, "", node.step.description, sizes)

    def _words_of(self, component: str, one: Typed) -> Iterator[Word]:
        if isinstance(one.value, Designation):
            if not particular_of(self._result.spec, component, one.path, one.value):
                yield Word(one.name, "standard size", one.value.name, component, _after(one.value))
            return
        for key, choices in (one.field.upgrades(one.value) if one.field else {}).items():
            is_plain = isinstance(one.value, str)
            role = one.path[-1] if is_plain else "material"
            typed = (
                one.value if is_plain else one.value.name if isinstance(one.value, Material) else ""
            )
            if choices:
                role = "finish" if role == "surface" else role
                yield Word(dotted(one.name, key).rstrip("."), role, typed, component, choices)


def _is_a_plain_factor(value: object) -> bool:
    return isinstance(value, Value) and value.kind is not None and not value.kind.si


def _makes_a_load(uses: Sequence[Typed]) -> bool:
    """As a head makes a pressure. The arm of a moment is the designer's to choose."""
    loads = (one.value.kind.dimension for one in uses if _role_of(one) == "load")
    return any(one != kinds.MOMENT.dimension for one in loads)


def _is_imposed(node: Node, uses: Sequence[Typed]) -> bool:
    return any(
        _role_of(one) == "load" and one.value.kind.dimension == node.kind.dimension for one in uses
    )


def _named_by(side: Node) -> Sequence[Node]:
    return side.needs if side.hidden else [side]


def _among_parameters(nodes: Iterator[Node]) -> set[Node]:
    """With those that they are worked out from, short of any component's results."""
    return closure(
        (one for one in nodes if one.is_parameter),
        lambda one: [n for n in one.needs if n.is_parameter],
    )


def _after(one: Designation) -> Sequence[str]:
    try:
        series = list(one.series(""))
    except InputError:
        return []
    return series[series.index(one.name) + 1 :] if one.name in series else series
