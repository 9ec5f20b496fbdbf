"""Advice on a design. Each remedy has been checked again, exactly as it is written here."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from loadpath.advice import sizes
from loadpath.advice.bench import Bench, Moves, SpentError, Trial
from loadpath.advice.leanings import Leaning, leanings
from loadpath.advice.levers import Levers, Number, Word
from loadpath.advice.loads import Loads, Margin
from loadpath.advice.search import Lever, Search, distance, small_set
from loadpath.judging.evaluation import Evaluation
from loadpath.judging.verdict import Requirement, Status
from loadpath.problems import listed

_FOR_SINGLE_CHANGES = 0.6  # The share of the evaluations that they may take.


@dataclass(frozen=True)
class Change:
    name: str
    was: str
    to: str


@dataclass(frozen=True)
class Remedy:
    """`governing` is the tightest requirement afterwards. `kept` are typed figures that did not follow."""

    lever: str
    changes: Sequence[Change]
    governing: Requirement
    kept: Sequence[str] = ()
    factor: float | None = None  # On the loads, if it is a derating.

    @property
    def settings(self) -> dict[str, str]:
        return {one.name: one.to for one in self.changes}

    @property
    def words(self) -> str:
        if self.factor is not None and len(self.changes) > 2:
            return f"{len(self.changes)} loads at {100 * self.factor:.0f} % of what they are"
        return listed(
            [f"{one.name} {f'from {one.was} ' * bool(one.was)}to {one.to}" for one in self.changes]
        )

    @property
    def caveat(self) -> str:
        return f"It keeps the typed {listed(self.kept)}, which may change with it." * bool(
            self.kept
        )


@dataclass
class Advice:
    status: Status
    remedies: list[Remedy] = field(default_factory=list)
    deratings: list[Remedy] = field(default_factory=list)
    governing: Requirement | None = None
    margin: Margin | None = None
    held: Sequence[str] = ()  # The loads that cannot be scaled, for which there is no margin.
    leanings: Sequence[Leaning] = ()
    evaluations: int = 0
    is_complete: bool = True
    hindrance: str = ""  # Why no change of an input can help.


def advise(result: Evaluation) -> Advice:
    advice = Advice(result.status, hindrance=_hindrance(result))
    if advice.hindrance:
        return advice
    levers = Levers(result)
    passes = result.status == "pass"
    bench = Bench(result, [one for one in levers.numbers if one.role != "size" or not passes])
    advice.governing = bench.start.governing
    try:
        if passes:
            advice.leanings = leanings(result)
            loads = Loads(bench)
            advice.held = loads.held(levers)
            advice.margin = None if advice.held else loads.margin()
        else:
            _Adviser(advice, bench, levers).advise()
    except SpentError:
        advice.is_complete = False
    advice.evaluations = bench.spent
    return advice


def _hindrance(result: Evaluation) -> str:
    if result.left_out:
        return f"The file leaves out {listed(result.left_out)}. Give each a value with --set."
    if not all(one.met for one in result.examples):
        return "The method misses its own examples, which no input can mend."
    return "Nothing is required. Add `require`." * (not result.requirements)


class _Adviser:
    def __init__(self, advice: Advice, bench: Bench, levers: Levers) -> None:
        self.advice, self.bench, self.levers = advice, bench, levers
        self.all: list[Lever] = [
            *(one for one in bench.numbers if one.role == "size"),
            *levers.words,
        ]

    def advise(self) -> None:
        advice, bench = self.advice, self.bench
        with suppress(SpentError):
            bench.allowed = round(bench.most * (1 - _FOR_SINGLE_CHANGES) / 2)
            advice.deratings.extend(self._deratings())
        bench.allowed = bench.spent + round(bench.most * _FOR_SINGLE_CHANGES)
        found: list[tuple[float, Remedy]] = []
        try:
            found.extend(self._single_changes())
        except SpentError:
            advice.is_complete = False
        advice.remedies = [remedy for _, remedy in sorted(found, key=lambda one: one[0])]
        bench.allowed = bench.most
        if not found and (moves := small_set(bench, self.all)):
            advice.remedies.extend(filter(None, [self._checked("set", [moves])]))

    def _single_changes(self) -> Iterator[tuple[float, Remedy]]:
        start = self.bench.start
        search = Search(self.bench, set(range(len(start.requirements))) - start.having("pass"))
        for lever in filter(search.bears, self.all):
            if (tries := list(search.alone(lever))) and (
                remedy := self._checked(lever.role, tries)
            ):
                yield distance(tries[0], self.all), remedy

    def _checked(self, role: str, tries: Iterable[Moves]) -> Remedy | None:
        for moves in tries:
            moved = [one for one in self.all if one.name in moves]
            changes = [Change(one.name, one.typed, _written(one, moves[one.name])) for one in moved]
            if (trial := self._with(changes)).status == "pass":
                components = (name for one in moved for name in self.levers.components_of(one))
                kept = [key for name in components for key in self.levers.kept(name)]
                return Remedy(role, changes, trial.governing, list(dict.fromkeys(kept)))
        return None

    def _with(self, changes: Sequence[Change]) -> Trial:
        return self.bench.checked({one.name: one.to for one in changes})

    def _deratings(self) -> Iterator[Remedy]:
        loads = Loads(self.bench)
        for group in loads.groups:
            if factor := loads.derating(group):
                changes = [Change(*one) for one in loads.settings(group, factor)]
                if (trial := self._with(changes)).status == "pass":
                    yield Remedy("load", changes, trial.governing, factor=factor)


def _written(lever: Number | Word, to: float | str) -> str:
    if isinstance(to, str):
        return to
    assert isinstance(lever, Number)
    return sizes.written(to, sizes.unit_of(lever.typed, lever.value))
