"""How far the loads may go: down for a design that fails, and up for one that passes."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from loadpath.advice.bench import Bench, Trial
from loadpath.advice.levers import Levers, Number, is_a_load
from loadpath.advice.search import first_where
from loadpath.problems import DesignError
from loadpath.quantities.display import reading
from loadpath.quantities.kinds import Kind, System

_ENDS = ("min", "max", "mean", "amplitude")
_LESS = [percent / 100 for percent in range(99, 0, -1)]
_MORE = [*(n / 100 for n in range(101, 300)), *(n / 10 for n in range(30, 100)), *range(10, 101)]
_MOST_APART, _TRIED = 4, 0.99
_PLAIN = re.compile(r"(-?\d+\.?\d*) ?([A-Za-z]+(?:[*/·][A-Za-z]+)?)")


@dataclass(frozen=True)
class Margin:
    """The design passes with all its loads times `factor`. `beyond` is just past that, if it is found."""

    factor: float
    beyond: Trial | None


class Loads:
    def __init__(self, bench: Bench) -> None:
        self.bench = bench
        self.all = [one for one in bench.numbers if one.role == "load" or self._harms(one)]

    def _harms(self, one: Number) -> bool:
        if one.role != "load?":
            return False
        start, more = self.bench.start, self.bench.at({one.name: 1.01 * one.value})
        gains = [more.slack(n) - start.slack(n) for n in range(len(more.requirements))]
        return any(gain < 0 for gain in gains) and not any(gain > 1e-12 for gain in gains)

    @property
    def groups(self) -> Iterator[Sequence[Number]]:
        """All together, and then each of a few alone, with both ends of its cycle."""
        alone: dict[str, list[Number]] = {}
        for one in self.all:
            head, _, last = one.name.rpartition(".")
            alone.setdefault(head if one.component and last in _ENDS else one.name, []).append(one)
        yield from filter(None, [self.all])
        yield from alone.values() if 1 < len(alone) <= _MOST_APART else ()

    def _set_by_cases(self, loads: Sequence[Number]) -> set[str]:
        """A case may replace a load, or what is worked out from one in the same unit."""
        graph = self.bench.graph
        nodes = [graph.parameters[one.name] for one in loads]
        following = (n for n in graph.reach(nodes) if n.is_parameter and is_a_load(n.kind))
        return {one.name for one in (*nodes, *following)}

    def _at(self, loads: Sequence[Number], factor: float) -> Trial:
        moves = {one.name: one.value * factor for one in loads}
        return self.bench.at(moves, self._set_by_cases(loads), factor)

    def derating(self, loads: Sequence[Number]) -> float | None:
        found = first_where(len(_LESS), lambda n: self._at(loads, _LESS[n]).status == "pass")
        return None if found is None else _LESS[found]

    def held(self, levers: Levers) -> list[str]:
        """The loads that do not follow a factor on the others, so that a margin would not be of all."""
        moves = {one.name: one.value * _TRIED for one in self.all}
        try:
            before, after = (
                self.bench.result,
                self.bench.scaled(moves, self._set_by_cases(self.all), _TRIED),
            )
        except DesignError:
            return list(levers.load_inputs)
        pairs = [(before, after), *((before.cases[name], one) for name, one in after.cases.items())]
        return levers.loads_in_files + [
            name
            for name, (*_, node) in levers.load_inputs.items()
            if not all(
                math.isclose(
                    new.values.get(node.name, 0),
                    _TRIED * old.values.get(node.name, 0),
                    rel_tol=1e-6,
                )
                for old, new in pairs
            )
        ]

    def margin(self) -> Margin | None:
        if not self.all:
            return None
        found = first_where(len(_MORE), lambda n: self._at(self.all, _MORE[n]).status != "pass")
        if found is None:
            return Margin(_MORE[-1], None)
        return Margin(_MORE[found - 1] if found else 1, self._at(self.all, _MORE[found]))

    def settings(self, loads: Sequence[Number], factor: float) -> Iterator[tuple[str, str, str]]:
        """Each name with what it was and what it is to be, those of the file's cases too."""
        result = self.bench.result
        system, names = result.spec.top.system, self._set_by_cases(loads)
        for one in loads:
            yield one.name, one.typed, times(one.typed, one.value, factor, one.kind, system)
        for name, case in result.cases.items():
            for key, setting in case.case.settings.items() if case.case else ():
                if key in names and not setting.names and (value := float(setting.value({}))):
                    kind = case.graph.parameters[key].kind
                    yield (
                        f"cases.{name}.{key}",
                        setting.text,
                        times(setting.text, value, factor, kind, system),
                    )


def times(typed: str, value: float, factor: float, kind: Kind, system: System) -> str:
    """In the unit that it is typed in, if that is plain, and rounded towards zero."""
    if plain := _PLAIN.fullmatch(typed.strip()):
        number, unit = float(plain[1]) * factor, plain[2]
    else:
        number, unit = reading(value * factor, kind, kind.unit(system)), kind.unit(system).name
    place = 10.0 ** (math.floor(math.log10(abs(number))) - 3)
    return f"{math.trunc(number / place * (1 + 1e-9)) * place:.6g} {unit}"
