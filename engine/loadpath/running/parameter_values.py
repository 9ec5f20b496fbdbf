"""Other values for a design's parameters, from a command line, a case or a program."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from loadpath.expressions.evaluate import value_of
from loadpath.expressions.measure import Measure, Typed, as_kind
from loadpath.expressions.tree import Expr, names_in
from loadpath.files.tree import pint_unit
from loadpath.graph.core.elaboration import declared_unit, measure_of, typed
from loadpath.graph.core.nodes import Node
from loadpath.graph.graph import Graph
from loadpath.problems import InputError, nearest, quoted, suggestion
from loadpath.quantities import dimensions as dim
from loadpath.quantities.kinds import ANGLE, TEMPERATURE, TEMPERATURE_CHANGE, Kind
from loadpath.schema.reading import dotted
from loadpath.schema.values import Value, read_value, read_word


@dataclass(frozen=True)
class Setting:
    """A checked formula on the parameters in `names`, which are full names."""

    expr: Expr | None
    names: tuple[str, ...] = ()
    offset: Any = 0
    text: str = ""
    typed: Expr | None = None  # Before its units were converted.
    use: str = ""  # The use in whose file the formula stands, if any.

    @classmethod
    def of(cls, number: Any) -> Setting:
        return cls(None, offset=number)

    def value(self, parameters: Mapping[str, Any]) -> Any:
        if self.expr is None:
            return self.offset
        own = {name: parameters[dotted(self.use, name)] for name in names_in(self.expr)}
        return value_of(self.expr, own) + self.offset


def parameter(graph: Graph, name: str) -> Node:
    if name not in graph.parameters:
        head, _, rest = name.partition(".")
        paths = [
            f"{one}.{rest}"
            for one in nearest(head, graph.spec.components, 1)
            if rest and one != head
        ]
        mend = suggestion(name, [*graph.parameters, *paths], "Define it under parameters.")
        message = f"{quoted(name)} is no parameter of this design. {mend}"
        raise InputError(message, getattr(name, "place", None))
    return graph.parameters[name]


def setting(graph: Graph, name: str, given: Any) -> Any:
    """`given` in SI: text with a unit, a pint quantity, or bare SI numbers."""
    node = parameter(graph, name)
    if isinstance(given, str):
        value = _from_text(graph, node, given)
    elif node.kind.words:
        words = np.asarray(given).astype(str)
        kinds, where = np.unique(words, return_inverse=True)
        indices = [_from_text(graph, node, str(word)) for word in kinds]
        value = _numbers(indices)[where].reshape(words.shape)[()]
    elif hasattr(given, "magnitude") and hasattr(given, "units"):
        written = pint_unit(given.units)
        zero, one = (_from_text(graph, node, f"{reading} {written}") for reading in (0, 1))
        value = zero + (one - zero) * _numbers(given.magnitude)
    elif isinstance(given, list | tuple) and not all(isinstance(one, int | float) for one in given):
        value = _numbers([setting(graph, name, one) for one in given])
    else:
        value = _numbers(given)
    with np.errstate(all="ignore"):
        finite = math.isfinite(value.sum()) or np.isfinite(value).all()  # The first is quicker.
    if not finite:
        raise InputError("a value is NaN or infinite. Give finite numbers.")
    return value


def _numbers(given: Any) -> Any:
    try:
        numbers = np.asarray(given)
        if numbers.dtype.kind not in "iuf" or not numbers.size:
            raise ValueError
    except ValueError:
        raise InputError("this is no value. Give text with a unit, or SI numbers.") from None
    return numbers.astype(float, copy=False)[()]


def _from_text(graph: Graph, node: Node, text: str) -> Any:
    """The value of a quantity, or of a formula on the parameters as the file has them."""
    read = read_setting(graph, node.name, text)
    return read.value({name: graph.nominal.values[graph.parameters[name]] for name in read.names})


def read_setting(graph: Graph, name: str, written: str | Value, use: str = "") -> Setting:
    """A quantity or formula, in the names of the file of `use`, as a value of the parameter `name`."""
    node = parameter(graph, name)
    if node.kind.words:
        text = written if isinstance(written, str) else written.text
        names = {one.removeprefix(use and f"{use}.").partition(".")[0] for one in graph.parameters}
        return read_formula(graph, read_word(text, None, node.kind.words, names), node.kind, use)
    value = read_value(written, None, None) if isinstance(written, str) else written
    kind, offset = node.kind.unbounded, 0.0
    if kind.pinned and kind.si == ANGLE.si:  # A bare number is no angle, whatever it prints in.
        kind = ANGLE
    if kind.dimension == dim.TEMPERATURE:
        absolute = _means_a_temperature(graph, node, _checked(graph, value, kind, use)[1])
        kind = TEMPERATURE if absolute else TEMPERATURE_CHANGE
        offset = measure_of(node).zero * (node.kind.absolute - absolute)
    return replace(read_formula(graph, value, kind, use), offset=offset)


def read_formula(graph: Graph, value: Value, kind: Kind, use: str = "") -> Setting:
    expr, measure = _checked(graph, value, kind, use)
    expr = expr if kind.words else as_kind(expr, measure, kind)
    names = tuple(dotted(use, name) for name in names_in(expr))
    return Setting(expr, names, text=value.text, typed=value.expr, use=use)


def _checked(graph: Graph, value: Value, kind: Kind, use: str) -> Typed:
    return typed(
        value.expr, lambda name: parameter(graph, dotted(use, name) if use else name), kind
    )


def _means_a_temperature(graph: Graph, node: Node, measure: Measure) -> bool:
    """Whether a reading on another scale than the file's is a temperature, or a change of one."""
    uses = {user.kind.absolute for user in graph.digraph.succ[node]}
    if measure.zero == measure_of(node).zero or not uses or declared_unit(node.step):
        return node.kind.absolute
    if uses == {True} or all(
        user.kind.noun == TEMPERATURE_CHANGE.noun and len(user.needs) == 1
        for user in graph.digraph.succ[node]
    ):
        return True in uses
    raise InputError("this could be a temperature or a change of one. Use the file's unit.")
