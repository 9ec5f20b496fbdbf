"""The sections of a straight member: at its stations, supports, loads and steps, and between them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import ClassVar

from loadpath.authoring import Effect, Exhibitor, Part, Premise, Symbol, Value, View, equal, kinds
from loadpath_checks.fatigue.diagram import fatigue_diagram
from loadpath_checks.fatigue.exhibits import other_choices
from loadpath_checks.fatigue.setup import Setup
from loadpath_checks.loads import acting
from loadpath_checks.members.member import Member
from loadpath_checks.members.model import Segment, Station
from loadpath_checks.members.neglected import raisers
from loadpath_checks.members.rotors import MOMENT_MEAN
from loadpath_checks.members.searches import Search, add_rows
from loadpath_checks.members.titles import span_title
from loadpath_checks.sections.chain import (
    Conditions,
    SectionOptions,
    judge_section,
    prepare_section,
)
from loadpath_checks.sections.for_din import Inputs, by_din
from loadpath_checks.sections.geometry import Notch, Outline
from loadpath_checks.sections.internal_loads import INTERNAL_LOADS
from loadpath_checks.sections.notches import add_notch
from loadpath_checks.sections.shapes import add_outline, shape_name


@dataclass(frozen=True)
class Cut:
    """The shape at a place, and the notch there."""

    outline: Outline
    notch: Notch | None = None
    at_a_step: bool = False
    hidden_step: bool = False  # In the bore or the shape, where no Kt is known.

    @property
    def feature(self) -> str:
        return (
            "step"
            if self.at_a_step
            else self.notch.type.replace("_", " ")
            if self.notch
            else "plain"
        )


@dataclass
class Sections:
    """Adds the checks of sections to a member, and remembers those that count towards its results."""

    member: Part
    setup: Setup
    options: SectionOptions
    finish: str | None
    rotating: bool
    counted: dict[str, Part] = field(default_factory=dict)
    features: dict[str, str] = field(default_factory=dict)
    judged: list[Part] = field(default_factory=list)
    loads: frozenset[str] = frozenset()  # Those that act anywhere.
    cyclic: bool = False
    for_din: Inputs | None = None
    stations: dict[Part, Station] = field(default_factory=dict)

    # What the table of sections lists: always, and if anything alternates.
    ranked_static: ClassVar[tuple[str, ...]] = ("von_mises", "n_static")
    ranked: ClassVar[tuple[str, ...]] = ("Kf_bending", "sigma_a", "sigma_m", "Se", "n_f")
    # The notches that take the segment's size as their larger one.
    grooves: ClassVar[tuple[str, ...]] = ("groove", "shoulder")
    # Whether a thrust raises the fatigue factor of a section that rotates.
    thrust_relieves: ClassVar[bool] = False

    @property
    def bent(self) -> bool:
        return any(name.startswith("bending") for name in self.loads)

    def results(self, names: Sequence[str]) -> list[str]:
        """These results at every place, under their names in the member."""
        places = [part for part in self.judged if part.row_labels is None]
        return [
            f"{self.member.path_to(p)}.{name}" for p in places for name in filter(p.defines, names)
        ]

    def acting(self, part: Part) -> frozenset[str]:
        """The loads that act on a section. An unbalance gives it a `moment_mean`."""
        loads = acting(part, INTERNAL_LOADS)
        if not self.member.defines("spun"):
            return loads
        part.add(MOMENT_MEAN)
        return loads | {MOMENT_MEAN.name}

    def judge(self, part: Part, cut: Cut, finish: str | None = None, counts: bool = True) -> None:
        """For a part that has its internal loads."""
        shape = add_outline(part, cut.outline)
        add_notch(part, cut.notch, shape, self.options.kt_fit, "notch")
        want_fillet(part, cut)
        loads = self.acting(part)
        conditions = Conditions(
            shape,
            self.setup,
            self.options,
            finish or self.finish,
            self.rotating,
            cut.notch is not None,
            alone=False,
        ).under(loads)
        prepare_section(part, conditions, loads)
        again = judge_section(part, conditions, loads)
        if name := self.record(part, cut, loads, conditions.cyclic(loads), counts):
            din = None
            if self.for_din and shape.round:
                inputs = replace(self.for_din, notch=cut.notch, station=self.stations.get(part))
                din = by_din(inputs, self.setup.load_line)
            for exhibit in (
                fatigue_diagram(conditions.setup),
                other_choices(conditions.setup, again, din),
            ):
                part.exhibit(if_governing(name, exhibit), after="n_f")

    def record(
        self, part: Part, cut: Cut, loads: frozenset[str], cyclic: bool, counts: bool
    ) -> str | None:
        """Returns its name, if it is a single place that counts."""
        self.cyclic |= cyclic
        self.loads |= loads
        self.judged.append(part)
        if not counts:
            return None
        name = self.member.path_to(part)
        self.counted[name], self.features[name] = part, cut.feature
        return name if part.row_labels is None else None

    def open(self, member: Member) -> None:
        """What a method adds to the member itself, once that has its segments."""

    def close(self) -> None:
        """What it adds once all the sections are judged."""

    def add_finish(self, part: Part, station: Station) -> None:
        self.stations[part] = station
        if station.surface:
            place = station.place("surface")
            part.word("surface", station.surface, "Surface finish", place, "stations.surface")

    def allow_for(self, raiser: Effect, section: Part) -> None:
        raisers.allow_for(raiser, section, self.setup.material)

    def counts_growth(self, premise: Premise, section: Part, growth: Part) -> bool:
        """Whether the method has its own way to put a growth of stress into a section's results."""
        return False

    def search(self, piece: int, outline: Outline, cyclic: bool) -> None:
        """The plain length between two neighbouring places."""
        part = self.member.child(f"span{piece + 1}", f"span {piece + 1}", inherits=True)
        part.titled = partial(span_title, piece)
        add_rows(
            part,
            partial(Search, piece=piece),
            cyclic,
            "The exact peaks of the moment, and 33 evenly spaced places.",
        )
        self.judge(part, Cut(outline))


def want_fillet(part: Part, cut: Cut) -> None:
    """So that a step with no fillet names the key of its segment."""
    if cut.at_a_step and not part.has("notch_radius"):
        place, key = cut.notch.place() if cut.notch else None, "geometry.segments.fillet"
        part.missing("notch_radius", kinds.SIZE, "r", "Fillet radius", key=key, place=place)


def if_governing(name: str, exhibit: Exhibitor) -> Exhibitor:
    return lambda view: (
        exhibit(view)
        if View(view.part.component, view.system).get("fatigue_point") == name
        else None
    )


def step_cuts(member: Part, index: int, left: Segment, right: Segment) -> list[Cut]:
    """At the start of segment `index`: the smaller side, with its fillet, and the other if it may
    be weaker.
    """
    shapes = {shape_name(left), shape_name(right)}
    size = (
        "diameter"
        if shapes <= {"round", "tube"}
        else "height"
        if shapes == {"rectangle"}
        else "area"
    )
    before, after = (Symbol(f"segment{number}.{size}") for number in (index, index + 1))
    grows, shrinks = member.is_true(after > before), member.is_true(after < before)
    stepped = grows or shrinks
    inner = {"diameter": "bore", "area": "Iz"}.get(size) if shapes != {"round"} else None
    first, second = (Symbol(f"segment{number}.{inner}") for number in (index, index + 1))
    hidden = bool(inner) and member.is_true((first < second) | (first > second))
    hidden &= inner == "bore" or not stepped
    if hidden and inner == "bore" and not stepped:
        shrinks = member.is_true(second > first)
    small, large = (right, left) if shrinks else (left, right)
    if size == "height" and not member.is_true(
        equal(Symbol(f"segment{index}.width"), Symbol(f"segment{index + 1}.width"))
    ):
        size, stepped = "area", True
    notch = None
    if stepped:
        keys = (
            {"type": "custom"}
            if size == "area"
            else {"type": "shoulder", size: getattr(large, size)}
        )
        notch = Notch.made_at(right.place(), radius=right.fillet, **keys)
    other_side = Cut(large, hidden_step=hidden)
    return [
        Cut(small, notch, stepped, hidden and not stepped),
        *[other_side] * (shapes != {"round"}),
    ]


def cut_with(
    base: Cut,
    notch: Notch | None,
    station: Station | None = None,
    grooves: Sequence[str] = Sections.grooves,
) -> Cut:
    """`base`, with a notch of the place's own. A groove is cut into the segment."""
    roots = {key: value for key in ("diameter", "height") if (value := getattr(station, key, None))}
    outline = _cut_to(base.outline, roots) if roots else base.outline
    if notch is None:
        return replace(base, outline=outline) if roots else base
    if notch.type in grooves:
        larger = {key: getattr(notch, key) or getattr(base.outline, key) for key in roots}
        notch = notch.model_copy(update=larger)
    return Cut(outline, notch)


def _cut_to(outline: Outline, roots: dict[str, Value]) -> Outline:
    """A groove takes its depth out of a tube's wall, and leaves the bore as it is."""
    outside, wall = outline.diameter, outline.wall
    if not ("diameter" in roots and outside and wall):
        return outline.model_copy(update=roots)
    text, expr = f"{outside.text} - 2 * {wall.text}", outside.expr - 2 * wall.expr
    bore = Value(text, wall.place, expr, kinds.LENGTH)
    return outline.model_copy(update={**roots, "bore": bore, "wall": None})
