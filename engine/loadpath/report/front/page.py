"""Page one of a calculation, ready for a template."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from loadpath.advice.advising import Remedy
from loadpath.graph.parts.exhibits import Figure
from loadpath.judging.standings import Standing
from loadpath.judging.verdict import Notice
from loadpath.problems import listed
from loadpath.quantities.display import show
from loadpath.report.calculation import Calculation
from loadpath.report.chapters.exhibits import Exhibit
from loadpath.report.front import brevity, premises
from loadpath.report.front.brevity import height_of
from loadpath.report.front.diagram import Diagram, diagram
from loadpath.report.front.load_path import stages
from loadpath.report.front.naming import Names, capital, place_of, symbol_of, words_for
from loadpath.report.front.requirements import Worded, worded

_LEADING = 172  # Millimetres of diagram that fit under the verdict.
_FIGURE_MARGINS = 25
_FEW = 4


class Front:
    """In a summary, `shown` has of each of its `lists` only what three pages hold."""

    words_for = staticmethod(words_for)
    place_of = staticmethod(place_of)
    symbol_of = staticmethod(symbol_of)

    def __init__(self, calc: Calculation) -> None:
        self._calc = calc
        self.names = Names(calc.graph)
        self.is_summary = calc.detail == "summary"
        self.several = len(calc.graph.spec.every_component) > 1

    @cached_property
    def requirements(self) -> list[Worded]:
        return worded(self._calc)

    @property
    def governing(self) -> Worded | None:
        judged = self._calc.governing
        return next((one for one in self.requirements if one.judged is judged), None)

    @cached_property
    def remedies(self) -> list[Remedy]:
        """The least few, and the derating of all loads."""
        advice = self._calc.advice
        return [*advice.remedies[:_FEW], *advice.deratings[:1]] if advice else []

    @cached_property
    def settings(self) -> list[str]:
        """What this run has in place of the file's inputs."""
        result, system = self._calc.result, self._calc.system
        nodes = result.graphs.graph.parameters
        numbers = {n: show(v, nodes[n].kind, system, exact=True) for n, v in result.changes.items()}
        return [f"{name} = {text}" for name, text in {**numbers, **result.spec.settings}.items()]

    @cached_property
    def diagram(self) -> Diagram | None:
        return diagram(stages(self._calc, self.requirements)) if self.several else None

    @property
    def diagram_leads(self) -> bool:
        """A tall one follows the requirements, so that page one is not left empty."""
        above = sum(height_of(one.message) for one in self.lists["doubts"]) + sum(self._above)
        return self.diagram is not None and self.diagram.height + above <= _LEADING

    @property
    def _above(self) -> list[float]:
        """The heights of what always follows the verdict."""
        texts = [
            f"{one.words} {one.governing.label} {one.caveat} {'and so on ' * 4}"
            for one in self.remedies
        ]
        texts += ["; ".join(self.settings)] * bool(self.settings)
        return [*map(height_of, texts), *[12.0] * bool(self._calc.advice)]

    @cached_property
    def drawing(self) -> Exhibit | None:
        """A lone component's drawing, or failing that its first chart."""
        chapters = [] if self.several else self._calc.chapters
        charts = [one for chapter in chapters for t in chapter.topics for one in t.exhibits]
        drawings = [one for chapter in chapters for one in chapter.drawings]
        return next((one for one in (*drawings, *charts) if one.is_figure), None)

    @cached_property
    def lists(self) -> dict[str, Sequence[Any]]:
        calc = self._calc
        requirements = [one for one in self.requirements if one.judged.is_listed]
        if self.is_summary:
            requirements = sorted(
                requirements, key=lambda one: one.judged.requirement.tightness, reverse=True
            )
        warnings = calc.result.warnings
        return {
            "requirements": requirements,
            "examples": sorted(calc.examples, key=lambda one: one.met),
            "doubts": [one for one in warnings if one.severity == "validity"],
            "warnings": [one for one in warnings if one.severity != "validity"],
            "unconfirmed": calc.unconfirmed,
            "waivers": calc.waived,
            "overrides": calc.overrides,
            "picture": list(filter(None, [self.diagram or self.drawing])),
            "studies": calc.studies,
            "wanting": self._wanting(),
            "unseen": self._unseen(),
            "basis": self._basis() * self.is_summary,
        }

    def _basis(self) -> list[str]:
        top, uses = self._calc.top, self._calc.uses
        used = [f"{path}: {text}" for text, path, _ in uses.assumptions]
        return [*filter(None, [top.purpose]), *top.assumptions, *used]

    def _wanting(self) -> list[tuple[str, list[str]]]:
        """What was left out, in words, and the keys that it needs."""
        found = []
        for names, keys in self._calc.not_checked:
            words = listed(list(dict.fromkeys(map(self.names.in_words, names))))
            owners = listed(self._calc.uses.briefly([self.names.owner(name) for name in names]))
            found.append((capital(words) + f" ({owners})" * self.several, keys))
        return found

    def _unseen(self) -> list[tuple[Sequence[str], list[str]]]:
        """The premises that no input can show. Those of the same components are one entry."""
        groups: dict[tuple[str, ...], list[str]] = {}
        for text, components in self._calc.not_seen.items():
            groups.setdefault(tuple(components), []).append(text)
        if len(groups) == 1 and len(self._calc.not_seen) <= _FEW:
            return [(names, [text]) for names, texts in groups.items() for text in texts]
        return list(groups.items())

    @cached_property
    def shown(self) -> dict[str, Sequence[Any]]:
        if not self.is_summary:
            return self.lists
        heights = self._heights()
        statuses = [one.judged.requirement.status for one in self.lists["requirements"]]
        failed, urgent = statuses.count("fail") or 1, len(statuses) - statuses.count("pass") or 1
        rows = heights["requirements"]
        kept = brevity.share_out(
            [
                {"above": self._above},
                {"requirements": rows[:failed], "doubts": heights["doubts"]},
                {"requirements": rows[failed:urgent], "examples": heights["examples"]},
                {key: heights[key] for key in ("waivers", "overrides", "warnings", "unconfirmed")},
                {"picture": heights["picture"]},
                {"requirements": rows[urgent:]}
                | {key: heights[key] for key in ("wanting", "unseen", "studies")},
                {"basis": heights["basis"]},
            ],
            len(self._calc.files) - 1,
        )
        return {name: entries[: kept[name]] for name, entries in self.lists.items()}

    @property
    def left_out(self) -> dict[str, Sequence[Any]]:
        rest = {name: entries[len(self.shown[name]) :] for name, entries in self.lists.items()}
        return {name: entries for name, entries in rest.items() if entries}

    def clipped(self, text: str, most: int = brevity.LONGEST_TEXT) -> str:
        """Only a summary shortens a text."""
        return text[: most - 1] + "…" if self.is_summary and len(text) > most else text

    @property
    def files_listed(self) -> int:
        """How many of the files that the design reads its record names."""
        return brevity.MOST_FILES if self.is_summary else len(self._calc.files)

    def _heights(self) -> dict[str, list[float]]:
        def of_notice(one: Notice) -> float:
            place = self._calc.where(one.place)
            return height_of(
                f"{self.clipped(one.message)} {self.clipped(one.waiver)} {place}"
            ) + 5 * bool(one.waiver)

        def of_requirement(one: Worded) -> float:
            asked = one.judged.requirement
            words = f"{asked.id} {listed(one.components)} {one.words} {one.place} at x = 1000 mm"
            small = f"{self.clipped(asked.why)} {asked.text} {asked.case}"
            small += f" The tightest of {one.judged.stands_for} that hold." * bool(
                one.judged.stands_for
            )
            formula = 2 * height_of(asked.text, 30) * one.judged.item.node.hidden
            return height_of(words) + 0.8 * height_of(small, 24) + formula

        lists = self.lists
        texts = {
            "examples": [
                self.clipped(f"MISSED {one.label} {one.miss(self._calc.system)}")
                for one in lists["examples"]
            ],
            "unconfirmed": [f"{one} {'and so on ' * 6}" for one in lists["unconfirmed"]],
            "overrides": [self.clipped(one.node.step.origin.note) for one in lists["overrides"]],
            "studies": [f"{one.title} {one.answer.summary}" for one in lists["studies"]],
            "wanting": [" ".join([words, *keys]) for words, keys in lists["wanting"]],
            "unseen": [" ".join([*names, *said]) for names, said in lists["unseen"]],
            "basis": list(map(self.clipped, lists["basis"])),
        }
        heights = {name: list(map(height_of, some)) for name, some in texts.items()}
        heights["overrides"] = [height + 10 for height in heights["overrides"]]
        for name in ("doubts", "warnings", "waivers"):
            heights[name] = list(map(of_notice, lists[name]))
        heights["requirements"] = list(map(of_requirement, lists["requirements"]))
        heights["picture"] = list(map(self._picture_height, lists["picture"]))
        return heights

    def _picture_height(self, picture: Diagram | Exhibit) -> float:
        """One that does not lead may leave a gap at the foot of a page."""
        if isinstance(picture, Diagram):
            return (picture.height + 10) * (1 if self.diagram_leads else 1.5)
        assert isinstance(picture.content, Figure)
        return 1.5 * (sum(panel.height for panel in picture.content.panels) + _FIGURE_MARGINS)

    @property
    def to_read(self) -> list[Standing]:
        """The premises with a row of their own: at full detail all, and those in doubt first."""
        everything = self._calc.detail == "full"
        own = [one for one in self._calc.premises if everything or premises.needs_reading(one)]
        assumed = {text for text, _, _ in self._calc.uses.assumptions}  # The basis lists these.
        own = [one for one in own if one.name or one.statement not in assumed]
        order = ["", *self._calc.graph.spec.every_component]
        return sorted(
            own,
            key=lambda one: (one.holds is not False, bool(one.holds), order.index(one.component)),
        )

    @property
    def holding(self) -> list[premises.Holding]:
        calc = self._calc
        return [] if calc.detail == "full" else premises.holding(calc.premises, calc.is_declared)


def contents_of(calc: Calculation) -> list[tuple[str, str]]:
    """The anchor and the title of each part that follows the basis."""
    if calc.detail == "summary":
        return []
    return [
        *((one.anchor, one.title) for one in calc.chapters if not one.depth),
        *((one.anchor, f"Study: {one.title}") for one in calc.studies),
        *[(f"{calc.prefix}validation", "Validation")] * bool(calc.result.validations),
        (f"{calc.prefix}record", "Record and sign-off"),
    ]
