"""Put a design's graph together from what is asked of it, and evaluate it as written."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property

from loadpath.files.tree import Text, text_at
from loadpath.graph.core import gc_pause
from loadpath.graph.core.methods import Missing
from loadpath.graph.core.names import result_in, results_of
from loadpath.graph.core.nodes import Node, State
from loadpath.graph.examples import VALIDATED, doubt_missed_examples, validations_of
from loadpath.graph.findings import Findings, add_findings, weigh_findings
from loadpath.graph.graph import Graph
from loadpath.graph.parts.component import Assembler
from loadpath.graph.parts.parameters import Replacement
from loadpath.graph.parts.part import Part
from loadpath.graph.parts.requirements import Demand, Standpoint, link_requirement, probe
from loadpath.graph.result_units import choose_units
from loadpath.graph.safeguards.empty_requirements import doubt_empty_requirements
from loadpath.graph.safeguards.failures import add_safeguards
from loadpath.graph.safeguards.ranges import widen_ranges
from loadpath.graph.safeguards.table_doubts import doubt_tables
from loadpath.graph.safeguards.turns import doubt_miscounted_turns
from loadpath.graph.sketch import Sketch, stand_ins, withhold
from loadpath.graph.validation import Validation
from loadpath.problems import DesignError, InputError, Place, Problem, listed, quoted, suggestion
from loadpath.schema.bound import Bound, as_read
from loadpath.schema.component import Checked
from loadpath.schema.document import DesignFile
from loadpath.schema.model import AlreadyReportedError
from loadpath.schema.reading import Spec
from loadpath.schema.values import Value

_DOTTED = re.compile(r"(?<![\w.])([^\W\d]\w*)\.")


def build(
    spec: Spec,
    show: Sequence[str] = (),
    settings: Mapping[str, Replacement] | None = None,
    findings: Findings | None = None,
    original: Graph | None = None,
    bindings: Mapping[str, Text] | None = None,
) -> Graph:
    """The evaluated graph. Without `findings`, whatever is asked of a study is left out.

    `bindings` take the place of what the file has for some of its parameters.
    """
    builder = _Builder(spec, findings, settings or {}, original)
    with _building(spec):
        try:
            graph = builder.graph(show, bindings or {}, validations)
            if not builder.linker.reaching_twins:
                return graph
        except DesignError:
            if not builder.linker.reaching_twins:
                raise
        again = _Builder(spec, findings, settings or {}, original)
        again.linker.literal = builder.linker.reaching_twins
        return again.graph(show, bindings or {}, validations)


def sketch(spec: Spec, inputs: Mapping[str, Text]) -> Sketch:
    """A file on its own, with these inputs. Any that are still left out have no value."""
    with _building(spec):
        graph = _Builder(Bound.of(spec, inputs, alone=True), None, {}, None).graph((), {}, None)
    assert isinstance(graph, Sketch)
    return graph


def validations(spec: Spec) -> list[Validation]:
    """Those of a design and of each file that it uses. Raises DesignError for a faulty example."""
    return validations_of(as_read(spec), sketch)


@contextmanager
def _building(spec: Spec) -> Iterator[None]:
    try:
        with gc_pause.paused():
            yield
    except RecursionError:
        message = "too long a chain of components feed one another. List each after its sources."
        raise DesignError([Problem(message, Place(spec.file))]) from None


class _Builder:
    def __init__(
        self,
        spec: Spec,
        findings: Findings | None,
        settings: Mapping[str, Replacement],
        original: Graph | None,
    ) -> None:
        self.spec, self.findings, self.settings = spec, findings, settings
        self.awaits_studies = findings is None and any(
            study and (study.require or study.show) for study in spec.studies.values()
        )
        self.linker = Assembler(spec, original.linker if original else None, settings)
        self.wanted: dict[Node, tuple[str, Place]] = {}  # What must be had, and who says so.

    def graph(
        self,
        show: Sequence[str],
        bindings: Mapping[str, Text],
        validated: Callable[[Spec], list[Validation]] | None,
    ) -> Graph:
        linker, spec = self.linker, self.spec
        self._open(bindings)
        linker.build_components(linker.root)
        linker.act_on_what_was_deferred()
        for node in linker.written:
            linker.link(node)
        found = add_findings(linker, self.findings or {})
        parts = [part for part in linker.parts if part.component.name not in linker.faulty]
        demands = self._requirements(parts)
        for demand in demands if found else ():
            weigh_findings(linker, demand, found)
        shown, probes = self._shown(parts, show), self._probes()
        headlines = [part.find(name) for part in parts for name in part.headlines]
        for node in headlines:
            linker.link(node)
        doubt_tables(linker, parts)
        self._refuse_unknown_steps(parts)
        self._refuse_missing_inputs()
        if validated and not linker.problems:
            doubt_missed_examples(linker, parts, validated(spec))
        if isinstance(spec, Bound) and spec.alone:
            return self._sketch(spec, demands, shown, headlines)
        modes, turns = [], {}
        if not linker.problems:
            turns = doubt_miscounted_turns(linker)
            widen_ranges(linker, demands, set(shown.values()))
            doubt_empty_requirements(linker, demands, headlines)
            modes = add_safeguards(linker, parts, demands) if demands or spec.studies else []
            problems = choose_units(linker, demands, lambda name: self._can_be_had(name, self._top))
            linker.problems += problems * (not self.settings)  # Other values, other steps.
        graph = Graph(linker, demands, shown, headlines, probes, modes, turns)
        graph.awaits_studies = self.awaits_studies
        return graph

    def _open(self, bindings: Mapping[str, Text]) -> None:
        linker, spec = self.linker, self.spec
        if not isinstance(spec, Bound):
            linker.open(linker.root, spec, bindings)
            return
        absent = {name: text for name, text in stand_ins(spec).items() if name not in spec.inputs}
        linker.open(linker.root, spec, {**absent, **spec.inputs, **bindings})
        withhold(linker, absent)
        for name in self.settings.keys() & spec.inputs.keys():  # The file has no value of its own.
            step = linker.parameters[name].step
            origin = step.origin and replace(step.origin, note=self.settings[name].why)
            linker.parameters[name].step = replace(step, origin=origin)

    def _sketch(
        self, spec: Bound, demands: list[Demand], shown: dict[str, Node], headlines: list[Node]
    ) -> Sketch:
        """What its requirements name is worked out, though they do not count."""
        named = [need for one in demands for side in (one.value, one.limit) for need in side.needs]
        named = [node for node in named if not node.hidden]
        expected = [self._top.node(name) for name in spec.expected]
        for node in expected:
            self.linker.link(node)
        if not self.linker.problems:
            self.linker.problems += choose_units(
                self.linker, demands, lambda name: self._can_be_had(name, self._top)
            )
        shown = {node.name: node for node in (*expected, *named)} | shown
        return Sketch(self.linker, demands, shown, headlines)

    @property
    def _top(self) -> Standpoint:
        return Standpoint.under(self.linker.root)

    def _can_be_had(self, text: str, at: Standpoint) -> bool:
        """False if `text` names a study that has yet to run."""
        studies = self.spec.studies if self.findings is None and not at.home.name else None
        enclosing = at.part.lineage() if at.part.name and studies else ()
        nearer = {name for part in enclosing for name in part.children}
        awaited = bool(studies and (set(_DOTTED.findall(text)) - nearer) & studies.keys())
        self.awaits_studies |= awaited
        return not awaited

    def _probes(self) -> dict[Value, Node]:
        values = [value for study in self.spec.studies.values() if study for value in study.probes]
        probes = {value: probe(self._top, value, value.text) for value in values}
        self.wanted |= {node: (value.text, node.place) for value, node in probes.items()}
        return probes

    def _requirements(self, parts: list[Part]) -> list[Demand]:
        written = [(one, at) for keys, at in self._askers(parts) for one in keys.require]
        written.sort(key=lambda pair: _position(pair[0].comparison.place, pair[1]))
        written = [(one, at) for one, at in written if self._can_be_had(one.comparison, at)]
        demands = [d for one, at in written for d in link_requirement(self.linker, one, at)]
        for demand in demands:
            self.wanted[demand.value] = self.wanted[demand.limit] = demand.text, demand.place
        return demands

    def _askers(self, parts: list[Part]) -> Iterator[tuple[Checked | DesignFile, Standpoint]]:
        """Whatever has `require` and `show`: each component and study, and then each file."""
        yield from ((part.demands, Standpoint.under(part)) for part in parts if part.demands)
        yield from ((file.spec.top, Standpoint(file, file)) for file in self.linker.files)

    def _shown(self, parts: list[Part], show: Sequence[str]) -> dict[str, Node]:
        asked = [(name, at) for keys, at in self._askers(parts) for name in keys.show]
        asked += [(text_at(name, Place(self.spec.file)), self._top) for name in show]
        shown = {}
        for name, at in (pair for pair in asked if self._can_be_had(*pair)):
            if at.home.name and name.partition(".")[0] in at.home.spec.studies:
                continue
            try:
                node = at.node(name)
            except InputError as error:
                if not self.settings:  # Other values may call for other steps.
                    self.linker.problems.append(error.at(name.place, "show"))
            except AlreadyReportedError:
                pass
            else:
                self.linker.link(node)
                shown[node.name if at.part.name else str(name)] = node
                self.wanted[node] = node.name, name.place
        return shown

    def _refuse_unknown_steps(self, parts: list[Part]) -> None:
        for part in parts:
            for key in ("given", "waive"):
                if part.demands is not None and getattr(part.demands, key):
                    for name in part.demands.written[key]:
                        self._refuse_unknown_step(part, key, name, part.demands.waive)
        for file in self.linker.files:
            top = file.spec.top
            for name in top.written["waive"] if top.waive else ():
                self._refuse_unknown_step(file, "waive", name, top.waive)

    def _refuse_unknown_step(
        self, part: Part, key: str, name: Text, reasons: Mapping[str, Text]
    ) -> None:
        if key == "given":
            known = part.full_name(name).casefold() in self.linker.applied_givens
        else:
            known = any(result_in(scope, name) for scope in _heirs(part))
            # A waiver may be for a premise that only other values bring in.
            inner, _, premise = name.rpartition(".") if part.is_file else ("", "", name)
            within = not inner or part.full_name(inner) in self.spec.every_component
            known |= within and (premise.casefold() in self._premises or self._has_other_values)
        if not known and not self.spec.reader.excused:
            steps = {name for scope in _heirs(part) for name in scope.nodes} | {*results_of(part)}
            steps |= self._premises if key == "waive" else set()
            mend = suggestion(name, sorted(steps - {name}), "`loadpath types` lists the steps.")
            message = (
                f"{key}: {part.name or 'the design'} has no numeric step {quoted(name)}. {mend}"
            )
            self.linker.problems.append(Problem(message, name.place))
        elif key == "waive" and not reasons[name].strip():
            message = f"waive: {name} has no reason. Say why its warning is acceptable."
            self.linker.problems.append(Problem(message, name.place))

    @cached_property
    def _has_other_values(self) -> bool:
        return bool(self.settings) or any(file.spec.cases for file in self.linker.files)

    @cached_property
    def _premises(self) -> set[str]:
        """The names that waivers can have, besides those of steps."""
        linker = self.linker
        names = {name for check in linker.checks for name in (check.waived_as, check.rule.name)}
        names |= {VALIDATED.name for file in linker.files if file.name and file.spec.top.examples}
        for part in linker.parts:
            names |= {one.effect.premise.name for one in part.neglected}
            names |= {one.premise.name for one in part.modes} | (
                {"cycle"} if part.others else set()
            )
        return {name.casefold() for name in names if name}

    def _refuse_missing_inputs(self) -> None:
        for node in self.linker.written:
            if node.state is State.WANTING:
                self.wanted.setdefault(node, (node.name, node.place))
        askers: dict[Node, list[str]] = {}
        for node, (text, _) in self.wanted.items():
            for lack in node.lacks:
                askers.setdefault(lack, []).append(text)
        for lack, texts in askers.items():
            missing = lack.method
            assert isinstance(missing, Missing)
            if self.spec.reader.excused.isdisjoint(missing.key.split(".")):
                needers = list(dict.fromkeys(texts))[:3]
                message = (
                    f"{missing.key} is missing from {lack.part.component.name}, and {listed(needers)} "
                    f"{'needs' if len(needers) == 1 else 'need'} it. {missing.mend or 'Add it.'}"
                )
                self.linker.problems.append(Problem(message, missing.place))


def _position(place: Place, at: Standpoint) -> list[tuple[int, int]]:
    """Where a place would be if each used file, and each YAML alias, were written out."""
    file, places = at.home, [place]
    if at.part is not file and not at.part.is_file:
        places.append(at.part.component.place)
    while file.parent is not None:
        places.append(file.place)
        file = file.parent
    return [(one.line or 0, one.column or 0) for one in reversed(places)]


def _heirs(part: Part) -> Iterable[Part]:
    yield part
    for child in part.children.values():
        if child.inherits:
            yield from _heirs(child)
