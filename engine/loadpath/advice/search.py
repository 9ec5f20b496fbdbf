"""The least change of one lever, or of a few, at which requirements hold."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from loadpath.advice import sizes
from loadpath.advice.bench import Bench, Moves, SpentError, Trial
from loadpath.advice.levers import Number, Word
from loadpath.graph.core.nodes import ancestors

Lever = Number | Word
_NUDGE, _FARTHEST, _LOOK_BACK, _MOST_IN_A_SET = 1.01, 30, 4, 8
_TOGETHER = [1.05**n for n in range(1, 24)]


def first_where(count: int, holds: Callable[[int], bool], start: int = 0) -> int | None:
    """By ever longer strides, and then by halving the last."""
    low, stride = start, 1
    while low < count:
        high = min(low + stride, count) - 1
        if holds(high):
            return bisect_left(range(count), True, low, high, key=holds)
        low, stride = high + 1, stride * 2
    return None


@dataclass
class Search:
    """For the requirements in `aim`, with the levers in `made` moved already."""

    bench: Bench
    aim: set[int]
    made: dict[str, float | str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.start = self.bench.at(self.made) if self.made else self.bench.start
        self.failing = self.aim & self.start.having("fail")
        demands = self.bench.graph.demands
        # With a study's requirement among them, the graph's own are not in step.
        is_whole = (
            len(demands) == len(self.start.requirements) and not self.bench.graph.awaits_studies
        )
        sides = (
            side for n in self.aim if is_whole for side in (demands[n].value, demands[n].limit)
        )
        self._beneath = ancestors(sides) if is_whole else None
        self._components = {one.part.component.name for one in self._beneath or ()}

    def bears(self, lever: Lever) -> bool:
        if self._beneath is None:
            return True
        node = self.bench.graph.parameters.get(lever.name)
        return (
            node in self._beneath
            if node and self.failing
            else not lever.component or lever.component in self._components
        )

    def serves(self, trial: Trial) -> bool:
        if len(self.aim | self.start.having("pass")) == len(self.start.requirements):
            return trial.status == "pass"
        return self.aim | self.start.having("pass") <= trial.having("pass")

    def least(self, rungs: Sequence[Moves], look_back: int = 0) -> int | None:
        """Past the first rung that is enough or impossible, more margin may yet lift a doubt."""

        def trial(index: int) -> Trial:
            return self.bench.at({**self.made, **rungs[index]})

        def is_far_enough(index: int) -> bool:
            return not self.failing & trial(index).having("fail")

        start = first_where(len(rungs), is_far_enough)
        if start is None:
            return None
        found = first_where(len(rungs), lambda index: self.serves(trial(index)), start)
        if found is None:
            return None
        earlier = range(max(found - look_back, 0), found)
        return next((index for index in earlier if self.serves(trial(index))), found)

    def gains(self, lever: Number) -> list[float] | None:
        """By how many per cent each failing requirement gains from one per cent more of it."""
        for nudge in (_NUDGE, 1 / _NUDGE):
            trial = self.bench.at({**self.made, lever.name: lever.value * nudge})
            if trial.requirements:
                found = (trial.slack(n) - self.start.slack(n) for n in sorted(self.failing))
                return [one / math.log(nudge) for one in found]
        return None

    def _ways(self, lever: Number) -> list[int]:
        slacks = [self.start.slack(n) for n in sorted(self.failing)]
        is_smooth = all(0 < self.start.requirements[n].utilisation < math.inf for n in self.failing)
        if not (self.failing and is_smooth) or (gains := self.gains(lever)) is None:
            return [1, -1]
        pairs = list(zip(gains, slacks, strict=True))
        return [
            way
            for way in (1, -1)
            if all(
                way * gain > 0 and way * gain * math.log(_FARTHEST) >= -slack
                for gain, slack in pairs
            )
        ]

    def alone(self, lever: Lever) -> Iterator[Moves]:
        """Its least change that serves, and then the next two, should a fuller check refuse it."""
        ladders: list[Sequence[float | str]] = (
            [lever.choices]
            if isinstance(lever, Word)
            else [_ladder(lever, way) for way in self._ways(lever)]
        )
        for ladder in ladders:
            rungs = [{lever.name: one} for one in ladder]
            if (found := self.least(rungs, _LOOK_BACK * isinstance(lever, Word))) is not None:
                yield from rungs[found : found + 3]
                return

    def together(self, levers: Sequence[Number]) -> Moves | None:
        """All sizes that do no harm grow in proportion. Each then goes back as far as it can."""
        free = [one for one in levers if one.sizes is None and self._may_grow(one)]
        ladders = {one.name: _ladder(one, 1) for one in free}
        rungs = [
            {
                one.name: _at_least(ladders[one.name], one.value * ratio)
                for one in free
                if ladders[one.name]
            }
            for ratio in _TOGETHER
        ]
        if len(free) < 2 or (found := self.least(rungs)) is None:
            return None
        moves = dict(rungs[found])
        with suppress(SpentError):
            for name in list(moves):
                without = {other: one for other, one in moves.items() if other != name}
                moves = without if self.serves(self.bench.at({**self.made, **without})) else moves
            for name in list(moves):
                back = [{**moves, name: one} for one in ladders[name] if one <= moves[name]]
                moves = back[
                    bisect_left(
                        back,
                        True,
                        0,
                        len(back) - 1,
                        key=lambda one: self.serves(self.bench.at({**self.made, **one})),
                    )
                ]
        return moves

    def _may_grow(self, lever: Number) -> bool:
        if "length" in lever.name or lever.name in self.made:
            return False
        trial = self.bench.at({**self.made, lever.name: lever.value * _NUDGE})
        if trial.having("inconclusive") - self.start.having("inconclusive") - self.failing:
            return False  # Another part fixes it, as a bearing does its seat.
        return all(gain > -0.4 for gain in self.gains(lever) or ())


def _ladder(lever: Number, way: int) -> list[float]:
    return sizes.beyond(lever.value, way, sizes.unit_of(lever.typed, lever.value), lever.sizes)


def _at_least(ladder: Sequence[float], size: float) -> float:
    return ladder[min(bisect_left(ladder, size), len(ladder) - 1)]


def distance(moves: Moves, levers: Sequence[Lever]) -> float:
    """How large a change is. One step up in a word counts like a tenth more of a size."""
    return sum(
        0.1 * (1 + one.choices.index(str(moves[one.name]))) ** 0.5
        if isinstance(one, Word)
        else abs(math.log(float(moves[one.name]) / one.value))
        for one in levers
        if one.name in moves
    )


def small_set(bench: Bench, levers: Sequence[Lever]) -> Moves | None:
    """Mends what fails in one component after another, each by its least change."""
    made: dict[str, float | str] = {}
    trial = bench.start
    while trial.status != "pass" and len(made) < _MOST_IN_A_SET:
        unmet = sorted(trial.having("fail") or trial.having("inconclusive"))
        if not unmet:
            return None
        owner = [trial.requirements[n].text.partition(".")[0] for n in unmet]
        alike = {n for n, name in zip(unmet, owner, strict=True) if name == owner[0]}
        for aim in [alike, {unmet[0]}] if len(alike) > 1 else [alike]:
            if moves := _for_one_aim(Search(bench, aim, made), levers):
                break
        else:
            return None
        made = {**made, **moves}
        trial = bench.at(made)
    return made if trial.status == "pass" else None


def _for_one_aim(search: Search, levers: Sequence[Lever]) -> Moves | None:
    free = [one for one in levers if one.name not in search.made and search.bears(one)]
    numbers = [one for one in free if isinstance(one, Number)]
    for some in (numbers, [one for one in free if isinstance(one, Word)]):
        if found := [moves for one in some if (moves := next(search.alone(one), None))]:
            return min(found, key=lambda moves: distance(moves, levers))
        if some is numbers and (moves := search.together(numbers)):
            return moves
    return None
