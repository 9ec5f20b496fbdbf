"""All that a report says of one design, ready for a template."""

from __future__ import annotations

from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath

from loadpath.advice.advising import Advice
from loadpath.citations import Source
from loadpath.graph.parts.exhibits import Figure, Table
from loadpath.graph.parts.premises import Remark
from loadpath.graph.validation import WorkedExample
from loadpath.judging.answer import Answer
from loadpath.judging.evaluation import Evaluation
from loadpath.judging.left_out import not_checked
from loadpath.judging.standings import Standing, remarks
from loadpath.problems import Place
from loadpath.quantities.display import show
from loadpath.quantities.kinds import Kind
from loadpath.quantities.systems import System, in_units
from loadpath.report import case_matrix
from loadpath.report.chapters.chapter import Chapter, Judged, title_of
from loadpath.report.chapters.exhibits import LONGEST_TABLE, Exhibit
from loadpath.report.chapters.inputs import by_origin
from loadpath.report.chapters.judged import judged
from loadpath.report.chapters.outline import Outline
from loadpath.report.chapters.uses import Uses, title_of_file
from loadpath.report.csv_export import as_csv
from loadpath.report.dependencies import Picture, picture
from loadpath.report.embedding import embedded, relative
from loadpath.report.marks import legend
from loadpath.report.tables_read import tables_read
from loadpath.schema.use import Use
from loadpath.trail.items import Item, Trail
from loadpath.trail.selection import trail_of
from loadpath.trail.working import shown
from loadpath.typeset.boxes import Number
from loadpath.typeset.values import in_both, second_system

DETAILS = ("summary", "standard", "full")


@dataclass
class Matrix:
    count: int
    settings: Exhibit
    blocks: list[case_matrix.Block]
    attachment: str = ""
    is_cut: bool = False  # Whether only the tightest cases are printed.


@dataclass
class Studied:
    title: str
    anchor: str
    answer: Answer
    exhibits: list[Exhibit]


class Calculation:
    """In a package it has a `number`, and a `name` that tells its file from the others."""

    advice: Advice | None = None

    def __init__(
        self,
        result: Evaluation,
        units: str | None = None,
        number: int = 0,
        name: str = "",
        for_pdf: bool = False,
        detail: str = "standard",
    ) -> None:
        self.detail = detail
        self.result, self.number, self.for_pdf = result, number, for_pdf
        self.prefix = prefix = f"c{number}-" if number else ""
        self.graph = graph = result.governing.graph_for_report()
        self.top = graph.spec.top
        self.system: System = self.top.system
        if units:
            self.system = in_units(self.system, units[:2], both="+" in units)
        for part in graph.linker.parts:
            part.entitle(self.system)
        self.file = name or PurePath(graph.spec.file).name
        self.title = title_of_file(self.file, self.top.title)
        self.uses = Uses(graph)
        self.has_values = not result.left_out or result.worked_example is not None
        self.trail = self.trail_at(detail == "full", prefix)
        self.attachments, self.files = embedded(result, self.file, prefix)
        self.embedded = list(self.attachments)
        self._counts = {Figure: len(self.top.figures), Table: 0}
        self.worked_case = result.governing.case.name if result.governing.case else ""
        self.matrix = self._matrix() if result.cases else None
        self.chapters: list[Chapter] = []
        if self.has_values:
            outline = Outline(self.trail, self.requirements, self.system, detail == "full", self)
            self.chapters = outline.chapters
        self.sketches = [one for chapter in self.chapters for one in chapter.drawings]
        self.studies = [self._study(name, answer) for name, answer in result.answers.items()]
        self.tables_read = [self.numbered(one) for one in tables_read(graph.spec, self.system)]

    def trail_at(self, everything: bool, prefix: str) -> Trail:
        """A method with neither inputs nor an example has nothing to work through."""
        return (
            trail_of(self.graph, everything, prefix) if self.has_values else Trail(self.graph, [])
        )

    def _matrix(self) -> Matrix:
        result = self.result
        settings = self.numbered(case_matrix.settings_table(result, self.system))
        bounded = {at for at, one in enumerate(self.requirements) if one.bound}
        matrix = Matrix(
            len(result.cases), settings, case_matrix.blocks(result, self.uses, bounded, self.system)
        )
        matrix.is_cut = matrix.count >= case_matrix.MOST_PRINTED
        if matrix.is_cut or not all(
            one.is_listed and not one.stands_for for one in self.requirements
        ):
            matrix.attachment = self.attached(case_matrix.full_table(result), "cases")
        return matrix

    def _study(self, name: str, answer: Answer) -> Studied:
        study = self.graph.spec.studies[name]
        assert study is not None
        rows = [
            [f"{name}.{one.name}", one.description, self.in_words(one.value, one.kind)]
            for one in answer.findings
        ]
        found = Table("Its results.", [("Name", None), ("Meaning", None), ("Value", None)], rows)
        title = (
            f"{name}: {study.title}"
            if study.title
            else f"{name} ({study.type.lower().replace('_', ' ')})"
        )
        exhibits = [self.numbered(one) for one in (*answer.exhibits(), found)]
        return Studied(title, f"{self.prefix}study-{name}", answer, exhibits)

    @cached_property
    def requirements(self) -> list[Judged]:
        return judged(self.result.worst_requirements, self.trail, self.uses, self.system)

    @property
    def governing(self) -> Judged | None:
        return max(self.requirements, key=lambda one: one.requirement.tightness, default=None)

    @property
    def examples(self) -> list[WorkedExample]:
        """Those of the design's own file."""
        return [one for own in self.result.validations if not own.uses for one in own.examples]

    @property
    def waived(self) -> list[object]:
        return [notice for notice in self.result.notices if notice.waiver]

    @cached_property
    def overrides(self) -> list[Item]:
        """Each given value once for each use of its file, though it may reach many parts."""
        givens = {
            (item.node.step.origin, item.node.part.home): item
            for item in reversed(self.trail.steps)
            if item.node.given
        }
        replacing = [item for item in self.trail.items if item.replaces_a_formula]
        return list(dict.fromkeys([*list(givens.values())[::-1], *replacing]))

    def replaced(self, item: Item) -> Number | None:
        """What the step that a given value replaces would have come to."""
        node = item.node.replaced
        value = self.graph.linker.value_of(node) if node else None
        return None if value is None or value.ndim else in_both(value, item.node.kind, self.system)

    @property
    def not_checked(self) -> list[tuple[list[str], list[str]]]:
        return not_checked(self.graph)

    @cached_property
    def _remarks(self) -> dict[Remark, list[str]]:
        """Each with the components that it applies to, unless that is all of them."""
        return {one: self._unless_all(names) for one, names in remarks(self.graph).items()}

    def _unless_all(self, names: list[str]) -> list[str]:
        return self.uses.briefly(names) * (len(names) < len(self.graph.spec.every_component))

    @property
    def assumptions(self) -> dict[str, list[str]]:
        """All that the methods and their defaults take for granted."""
        return {one.text: names for one, names in self._remarks.items()}

    @property
    def conventions(self) -> dict[str, list[str]]:
        return {
            one.text: names for one, names in self._remarks.items() if one.state == "convention"
        }

    @property
    def premises(self) -> list[Standing]:
        """Those of the methods that were checked or stated."""
        standings = self.result.standings if self.has_values else []
        return [
            one
            for one in standings
            if one.state != "not_seen" and (one.component or self.is_declared(one))
        ]

    def is_declared(self, premise: Standing) -> bool:
        """Whether it is of a file's own steps: a range, a table or an example."""
        owner = premise.component
        is_of_a_file = not owner or isinstance(self.graph.spec.every_component.get(owner), Use)
        return is_of_a_file and bool(premise.name) and premise.name not in self._neglected

    @cached_property
    def _neglected(self) -> set[str]:
        return {one.effect.premise.name for p in self.graph.linker.parts for one in p.neglected}

    @cached_property
    def not_seen(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for one in self.result.standings:
            if one.state == "not_seen":
                found.setdefault(one.statement, []).append(one.component)
        return {text: self._unless_all(names) for text, names in found.items()}

    @cached_property
    def inputs(self) -> dict[str, list[Item]]:
        groups: dict[str, list[Item]] = {}
        for item in sorted(self.trail.inputs, key=lambda one: one.node.rank):
            groups.setdefault(title_of(item.node.part.component), []).append(item)
        return groups

    def within(self, chapter: Chapter) -> Calculation:
        """The same, with only the inputs that a chapter lists."""
        narrowed = copy(self)
        narrowed.inputs = by_origin(chapter, self.uses)
        return narrowed

    def value(self, item: Item) -> Number:
        return shown(item, self.system)

    def in_words(self, value: float, kind: Kind) -> str:
        other = second_system(kind, self.system)
        also = f" [{show(value, kind, other)}]" if other else ""
        return f"{show(value, kind, self.system)}{also}"

    def where(self, place: Place) -> str:
        return relative(place.file, self.graph.spec.file) + f", line {place.line}" * bool(
            place.line
        )

    def where_is(self, file: str) -> str:
        return self.where(Place(file))

    def where_all(self, inputs: Iterable[Item]) -> str:
        """The span of lines on which some inputs are typed, with each file named once."""
        lines: dict[str, set[int]] = {}
        for origin in (item.node.step.origin for item in inputs):
            if origin and origin.place and not origin.table:
                lines.setdefault(origin.place.file, set()).add(origin.place.line or 0)
        return "; ".join(
            self.where(Place(file, min(some))) + f"–{max(some)}" * (len(some) > 1)
            for file, some in lines.items()
        )

    def numbered(self, content: Figure | Table) -> Exhibit:
        self._counts[type(content)] += 1
        exhibit = Exhibit(content, self._counts[type(content)])
        if isinstance(content, Table) and (content.attach or len(content.rows) > LONGEST_TABLE):
            exhibit.attachment = self.attached(content, f"table-{exhibit.number}")
        return exhibit

    def next_figure(self) -> int:
        self._counts[Figure] += 1
        return self._counts[Figure]

    def attached(self, table: Table, stem: str) -> str:
        name = f"{self.prefix}{stem}.csv"
        self.attachments[name] = as_csv(table, self.system)
        return name

    @cached_property
    def dependencies(self) -> Picture | None:
        needed = {need for item in self.trail.items for need in item.needs}
        ends = [one.item for one in self.requirements]
        return picture(ends or [item for item in self.trail.steps if item not in needed])

    @cached_property
    def sources(self) -> list[Source]:
        steps = [item.node.step for item in self.trail.items]
        cited = (step.source or (step.origin and step.origin.table) for step in steps)
        return list(dict.fromkeys(source for source in cited if source))

    @property
    def legend(self) -> list[tuple[str, str]]:
        return legend(self.sources)

    @property
    def references(self) -> dict[str, str]:
        return {source.label: source.citation for source in self.sources if source.citation}

    @property
    def unconfirmed(self) -> list[str]:
        """The sources of figures that the verdict may rest on and that nobody has confirmed."""
        steps = (node.step for node in self.graph.order if node in self.graph.used)
        cited = (step.source or (step.origin and step.origin.table) for step in steps)
        return list(dict.fromkeys(str(s) for s in cited if s and s.status == "unconfirmed"))
