"""The keys of each kind of study."""

from __future__ import annotations

from typing import Annotated, Any

from loadpath.files.tree import Seq, Text
from loadpath.problems import InputError
from loadpath.quantities.kinds import PROBABILITY, WHOLE
from loadpath.schema.component import Checked
from loadpath.schema.fields import (
    AsWritten,
    Items,
    Keyed,
    Prose,
    Quantity,
    Values,
    entry,
    group,
    keyword,
    prose,
    quantity,
)
from loadpath.schema.model import Model
from loadpath.schema.values import Value

MOST_SAMPLES = 100_000_000
MOST_SWEEP_POINTS = 250_000
MOST_VARIED = 30
Formulas = Items[Annotated[Value, Quantity(None)]]


def whole(value: Value | None, default: int) -> int:
    if value is not None and value.number is None:
        raise InputError("a plain number is needed here, not a formula. Write one.", value.place)
    return default if value is None else round(value.number or 0)


class Study(Checked):
    indivisible = True

    type: str = prose("The kind of study")
    title: str = prose("A heading for the report")

    @property
    def probes(self) -> list[Value]:
        """The formulas on the design's results that the study follows."""
        return []

    @property
    def varied(self) -> list[str]:
        """The parameters, or paths of inputs, that it is told to vary."""
        return []


class Aiming(Study):
    minimise: Value | None = quantity(None, "", "What to make least")
    maximise: Value | None = quantity(None, "", "What to make greatest")

    def check(self) -> None:
        if (self.minimise is None) == (self.maximise is None):
            raise InputError("the aim is needed once. Give minimise or maximise.", self.place())

    @property
    def aim(self) -> Value:
        aim = self.minimise or self.maximise
        assert aim is not None
        return aim

    @property
    def sense(self) -> int:
        """The sign that makes the aim one to minimise."""
        return 1 if self.minimise else -1


class Following(Study):
    of: Value | None = quantity(None, "", "The result to follow; by default the governing one")

    @property
    def probes(self) -> list[Value]:
        return [self.of] if self.of else []


class Limit(Aiming):
    """The least or greatest value of a parameter, or the first of a series, that passes."""

    between: list[Value] = entry("The range to search", Values(None, (2,)), [])
    round_to: Any = entry(
        "`preferred_mm`, `preferred_inch`, a list of sizes or a step", AsWritten()
    )
    choose: Items[Prose] = group(list, "Or a component whose profile or designation to choose")
    among: Items[Prose] = group(list, "Its series, or a list of names; by default its own series")

    def check(self) -> None:
        mixed = ("minimise", "maximise", "between", "round_to") if self.choose else ("among",)
        if wrong := next(filter(self.has, mixed), None):
            mend = "Remove it." if self.choose else "Name a component under `choose`."
            raise InputError(
                f"{wrong} is {'not for' if self.choose else 'only for'} a choice from a catalogue. {mend}",
                self.place(wrong),
            )
        if not self.choose:
            super().check()
            if not self.between:
                raise InputError("the key 'between' is missing. Add it.", self.place())

    @property
    def varied(self) -> list[str]:
        return [] if self.choose else [self.aim.text]


class Range(Model):
    indivisible = True

    start: Value | None = quantity(None, "", "The first value", key="from")
    to: Value | None = quantity(None, "", "The last value")
    steps: Value | None = quantity(WHOLE.within(least=2), "", "How many values; by default 21")
    scale: str = keyword("How they are spaced", "linear", "log", default="linear")
    values: list[Value] | None = entry("Or the values themselves", Values(None))

    @classmethod
    def spelt_out(cls, written: Any) -> dict[str, Any] | None:
        return {"values": written} if isinstance(written, Seq | Text) else None

    def check(self) -> None:
        if [bool(self.start), bool(self.to)] != [not self.values] * 2:
            raise InputError("give from and to, or else a list of values.", self.place())

    @property
    def count(self) -> int:
        return len(self.values) if self.values else whole(self.steps, 21)


class Sweep(Study):
    """The design over a range of one or two parameters."""

    vary: Keyed[Range] = entry("Each parameter's `{from, to, steps}`, or list", default=...)
    of: Formulas = group(list, "Results to plot; by default those that are required")

    def check(self) -> None:
        counts = [one.count for one in self.vary.values()]
        if len(counts) not in (1, 2):
            raise InputError("a sweep varies one or two parameters. Name them.", self.place("vary"))
        if counts[0] * (counts[1:] or [1])[0] > MOST_SWEEP_POINTS:
            raise InputError(
                f"a sweep may have {MOST_SWEEP_POINTS:,} points at most. Take fewer steps.",
                self.place("vary"),
            )

    @property
    def probes(self) -> list[Value]:
        return self.of

    @property
    def varied(self) -> list[str]:
        return [*self.vary]


class Optimise(Aiming):
    """The best values of several parameters at which all requirements hold."""

    vary: Keyed[Annotated[list[Value], Values(None, (2,))]] = entry(
        "Each parameter's `[least, greatest]`", default=...
    )

    def check(self) -> None:
        super().check()
        if not 0 < len(self.vary) <= MOST_VARIED:
            raise InputError(f"name 1 to {MOST_VARIED} parameters to vary.", self.place("vary"))

    @property
    def probes(self) -> list[Value]:
        return [self.aim]

    @property
    def varied(self) -> list[str]:
        return [*self.vary]


class MonteCarlo(Following):
    """How likely a requirement is to fail, from the scatter of the parameters."""

    samples: Value | None = quantity(WHOLE.within(least=1), "", "How many; by default 10,000")
    seed: Value | None = quantity(WHOLE, "", "Starts the random numbers; by default 0")
    confidence: Value | None = quantity(PROBABILITY, "", "Of the interval; by default 95 %")

    def check(self) -> None:
        whole(self.seed, 0)
        whole(self.confidence, 0)
        if whole(self.samples, 1) > MOST_SAMPLES:
            raise InputError(
                f"a study may take {MOST_SAMPLES:,} samples at most. Take fewer.",
                self.place("samples"),
            )


class WorstCase(Following):
    """The extremes of a result over the tolerances of the parameters."""


class Sensitivity(Following):
    """By how many per cent a result moves when a parameter moves by one."""

    to: Items[Prose] = group(list, "The parameters; by default all")

    @property
    def varied(self) -> list[str]:
        return [*self.to]


class Materials(Aiming):
    """Materials ranked by an index of their properties, or by a result of the design."""

    among: Items[Prose] = group(list, "The candidates; by default the library")
    where: Items[Prose] = group(list, "Comparisons that a candidate must meet")
    components: Items[Prose] = group(
        list, "Those to make of each candidate; by default those whose results are named"
    )


STUDIES: dict[str, type[Study]] = {
    "limit": Limit,
    "sweep": Sweep,
    "optimise": Optimise,
    "monte_carlo": MonteCarlo,
    "worst_case": WorstCase,
    "sensitivity": Sensitivity,
    "materials": Materials,
}
