"""All that has been declared in one design so far."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace

from loadpath.files.tree import Text
from loadpath.graph.core.conditions import Check, Guard
from loadpath.graph.core.methods import Origin, Written
from loadpath.graph.core.nodes import Node, Scope
from loadpath.graph.core.steps import Step
from loadpath.problems import Problem
from loadpath.schema.component import Checked, Given
from loadpath.schema.reading import Spec, dotted


class Registry:
    root: Scope  # It holds the parameters, and the components are its children.

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.ready: list[Node] = []  # Each after those that it needs.
        self.problems: list[Problem] = list(spec.reader.problems)
        self.last_resorts: list[Problem] = []  # Reported only if nothing else is.
        self.count = 0
        self.parts: list[Scope] = []
        self.written: list[Node] = []
        self.always: list[Node] = []
        self.checks: list[Check] = []
        self.guards: list[Guard] = []
        self.shadowed: list[tuple[Node, Node, Node]] = []  # A formula, a result, its namesake.
        self.unreckoned: dict[Node, str] = {}  # What a neglected effect lacks, and its premise.
        self.givens: dict[str, tuple[Given, Scope]] = {}  # Each with the file that it stands in.
        self.applied_givens: dict[str, set[str]] = {}  # Each with the steps' own spellings.
        self.literal: Collection[str] = ()  # The givens whose case tells one step from another.
        self._spelt: dict[str, str] = {}
        self.waivers: dict[str, Text] = {}
        self.methods: dict[str, None] = {}
        self.deferred: list[tuple[Scope, Callable[[], None]]] = []  # Until all is built.
        self.building: set[Scope] = set()
        self.parameters: dict[str, Node] = {}  # Of every file, by full name.
        self.faulty = {
            dotted(use, name)
            for use, file in spec.files()
            for entries in (file.components, file.parameters, file.studies)
            for name, model in entries.items()
            if model is None
        }

    def component(self, name: str, home: Scope) -> Scope | None:
        """The component of that name in a file, which is built if it has not been."""
        raise NotImplementedError

    def new_node(self, part: Scope, name: str, step: Step) -> Node:
        self.count += 1
        return Node(name, step, part, (part.index, self.count))

    def is_faulty(self, name: str) -> bool:
        lost = self.spec.reader.excused & {"parameters", "components", "studies", "include"}
        return name in self.faulty or bool(lost)

    def accept(self, demands: Checked, part: Scope) -> None:
        part.demands = demands
        for name, given in demands.given.items():
            key = part.full_name(name).casefold()
            if key not in self.givens or self.givens[key][1] is part.home:  # An outer file's wins.
                self.givens[key] = given, part.home
                self._spelt[key] = name.rpartition(".")[2]
        self.waive(demands.waive, part)

    def waive(self, reasons: Mapping[str, Text], part: Scope) -> None:
        self.waivers.update({part.full_name(k).casefold(): v for k, v in reasons.items()})

    def keys_for(self, part: Scope, name: str) -> Iterator[str]:
        """The names under which a `given` or a waiver reaches a step, nearest first."""
        for scope in part.lineage():
            yield scope.full_name(name).casefold()
            if not scope.inherits:
                return

    def given_for(self, part: Scope, name: str) -> str | None:
        keys = (key for key in self.keys_for(part, name) if key in self.givens)
        return next(
            (key for key in keys if key not in self.literal or self._spelt[key] == name), None
        )

    @property
    def reaching_twins(self) -> set[str]:
        """The givens that have reached a step of their own spelling and another too, like Sy and sy."""
        applied = self.applied_givens.items()
        return {key for key, names in applied if len(names) > 1 and self._spelt[key] in names}

    def waiver_of(self, part: Scope, *names: str) -> str | None:
        """The key of the waiver that reaches the part under one of these names."""
        keys = (key for name in names if self.waivers for key in self.keys_for(part, name))
        return next((key for key in keys if key in self.waivers), None)

    def overridden(self, node: Node) -> Node:
        """The node, or the given value that replaces it."""
        key = self.given_for(node.part, node.step.name)
        if key is None or node.kind.words or node.kind.opaque:
            return node
        self.applied_givens.setdefault(key, set()).add(node.step.name)
        written, home = self.givens[key]
        value, uses_out = written.value, _depth(node.part.home) - _depth(home)
        origin = Origin(value.place, value.text, written.source)
        step = replace(
            node.step,
            method=Written(value, True, uses_out),
            origin=origin,
            source=None,
            rules=(),
            assumption="",
            quiet=False,
        )
        given = self.new_node(node.part, node.name, step)
        given.given, given.replaced = True, node
        node.name += " (computed)"
        return given


def _depth(file: Scope) -> int:
    return file.name.count(".") + bool(file.name)
