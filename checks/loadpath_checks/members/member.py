"""A straight member's graph: its inputs, its solution, its sections and the worst of them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import cast

from loadpath.authoring import (
    Expr,
    Factor,
    InputError,
    Model,
    Part,
    Premise,
    Speed,
    Symbol,
    check_name,
    formula,
    kinds,
    quoted,
    step,
    total,
)
from loadpath_checks.books import GEOMETRY, SHIGLEY
from loadpath_checks.members import reactions, readings
from loadpath_checks.members.applied import Instants, add_applied_loads
from loadpath_checks.members.assembly import Assembly, layout_step, on_the_member, runs_forward
from loadpath_checks.members.bearings import add_bearings
from loadpath_checks.members.model import AppliedLoad, MemberGeometry, Segment, Station, Support
from loadpath_checks.members.straight import FREEDOMS, HELD
from loadpath_checks.members.titles import place_title
from loadpath_checks.sections.geometry import Outline
from loadpath_checks.sections.shapes import add_outline, has_outline, shape_name

# For each rigidity, the freedoms whose loads strain it.
_STRAINED_BY = {"EA": (0,), "GJ": (3,), "EIz": (1, 5), "EIy": (2, 4)}


LEVEL = Premise(
    "small_slopes",
    "Its slopes are small.",
    "a slope of {slope_max} is too large for linear beam theory.",
    "Stiffen it, or waive small_slopes with a reason.",
)


@LEVEL.test
def deflects_little(slope_max: Expr) -> Expr:
    return slope_max <= 0.2


@step("n_ω", "Critical speed over running speed", SHIGLEY.at("Critical speeds for shafts"))
def n_critical(critical_speed: Speed, speed: Speed) -> Factor:
    return critical_speed / speed


@dataclass
class NamedPlace:
    part: Part
    model: Station | Support | AppliedLoad


class Member:
    def __init__(
        self,
        part: Part,
        geometry: MemberGeometry,
        supports: Mapping[str, Support],
        loads: Sequence[AppliedLoad],
        stations: Mapping[str, Station],
        self_weight: bool,
    ) -> None:
        self.part, self.geometry, self.loads = part, geometry, loads
        self.outlines: list[Outline] = [
            one.model_copy(update={"shape": one.shape or geometry.shape})
            for one in geometry.segments
        ] or [geometry]
        self.sized = all(map(has_outline, self.outlines))
        self.load_names = [load.name or f"load{number}" for number, load in enumerate(loads, 1)]
        self._refuse_repeats(
            [*supports, *self.load_names, *stations],
            [*supports.values(), *loads, *stations.values()],
        )
        segments, ends = self._add_segments()
        self.applied = add_applied_loads(part, loads, self.load_names)
        self.places = [self._add_place(name, model) for name, model in supports.items()]
        held = {
            name: (model.type, self._add_support(part.children[name], model))
            for name, model in supports.items()
        }
        pairs = list(zip(self.load_names, loads, self.applied, strict=True))
        self.places += [self._add_place(name, load) for name, load, _ in pairs if load.at]
        self.places += [self._add_place(name, model) for name, model in stations.items()]
        pointed = [one for _, load, one in pairs if load.at]
        spread = [one for _, load, one in pairs if not load.at]
        positions = [
            *ends,
            *(f"{part.path_to(p.part)}.at" for p in self.places),
            *(one.path("at") for one in pointed),
        ]
        for one in spread:
            positions += [one.path("start"), one.path("end")]
            for end in ("start", "end"):
                one.part.check(on_the_member, end, at=end)
            one.part.check(runs_forward, "end")
        self.assembly = Assembly(
            part, segments, ends, held, pointed, spread, positions, self_weight
        )
        part.add(layout_step(positions))
        self.at = dict(zip(positions, map(int, part.insist("layout").split()), strict=True))
        self._add_solution()

    def _refuse_repeats(self, names: list[str], models: list[Model]) -> None:
        for index, (name, model) in enumerate(zip(names, models, strict=True)):
            check_name(name, model.place())
            automatic = (
                name.rstrip("0123456789") in ("segment", "step", "span") and name[-1].isdigit()
            )
            if name in names[:index] or automatic or name.endswith("_load"):
                raise InputError(
                    f"the name {quoted(name)} is taken. Give this support, load or station another.",
                    model.place(),
                )

    def _add_segments(self) -> tuple[list[str], list[str]]:
        part, segments = self.part, self.geometry.segments
        if not segments:
            if self.geometry.length is None:
                raise InputError("geometry.length is missing. Add it, or geometry.segments.")
            part.inputs(self.geometry, "geometry", "length")
            self._add_properties(part, self.geometry)
            return [""], ["length"]
        reached: list[Expr] = []
        for number, (segment, outline) in enumerate(zip(segments, self.outlines, strict=True), 1):
            child = part.child(
                f"segment{number}",
                f"segment {number}",
                place=segment.place(),
                inherits=True,
                tag=str(number),
            )
            child.input(
                "segment_length",
                segment.length,
                kinds.SIZE,
                f"l_{number}",
                "Length",
                key="geometry.segments.length",
            )
            self._add_properties(child, outline)
            child.topic("Positions")
            end = total([*reached, Symbol("segment_length")])
            child.add(
                formula(
                    "end",
                    end,
                    kinds.SIZE,
                    f"x_{number}",
                    "Position of its end",
                    GEOMETRY,
                    quiet=True,
                )
            )
            reached = [Symbol(f"segment{number}.end")]
        part.alias("length", f"segment{len(segments)}.end")
        paths = [f"segment{number}." for number in range(1, len(segments) + 1)]
        return paths, [path + "end" for path in paths]

    def _add_properties(self, part: Part, outline: Outline) -> None:
        if has_outline(outline):
            add_outline(part, outline)
        else:
            for name in ("area", "Iy", "Iz", "J", "Zz"):
                part.missing(name, kinds.RATIO, "", "", key="geometry.shape")

    def _add_place(self, name: str, model: Station | Support | AppliedLoad) -> NamedPlace:
        part = self.part.child(
            name,
            place_title(name, model),
            place=model.place(),
            inherits=True,
            demands=model if isinstance(model, Station) else None,
        )
        part.topic("")
        if isinstance(model, AppliedLoad):
            part.alias("at", f"{name}_load.at")
            for result in (*FREEDOMS, "tangential", "radial", "thrust", "pull"):
                if self.part.children[f"{name}_load"].defines(result):
                    part.alias(result, f"{name}_load.{result}")
        else:
            part.inputs(model, "", "at")
        part.check(on_the_member, "at")
        return NamedPlace(part, model)

    def _add_support(self, part: Part, support: Support) -> Instants:
        part.word("support", support.type, "Type", support.place("type"))
        if support.stiffness:
            part.inputs(support, "supports", "stiffness")
        instants = Instants(part)
        instants.add_vector(
            "displacement", support.displacement, kinds.LENGTH, "Δ", "supports.displacement"
        )
        return instants

    def _strained(self) -> list[str]:
        """The rigidities that some load or imposed displacement works on."""
        part, assembly = self.part, self.assembly
        names: defaultdict[int, list[tuple[Instants, str]]] = defaultdict(list)
        for freedom, name in enumerate(FREEDOMS):
            names[freedom] += [(one, name) for one in assembly.point_loads]
        for freedom, axis in enumerate("xyz"):
            names[freedom] += [
                (one, f"displacement_{axis}") for _, one in assembly.supports.values()
            ]
            names[freedom] += [
                (one, f"{end}_{axis}")
                for one in assembly.distributed
                for end in ("start", "end")
                if one.part.defines(f"{end}_{axis}")
            ]
        loaded = {
            f
            for f, own in names.items()
            for one, name in own
            if one.cyclic or not part.is_zero(one.path(name))
        }
        loaded |= {1} if assembly.self_weight else set()
        return [key for key, freedoms in _STRAINED_BY.items() if loaded & {*freedoms}]

    def _add_solution(self) -> None:
        part, assembly = self.part, self.assembly
        strained = self.strained = self._strained()
        types = [kind for kind, _ in assembly.supports.values()]
        moved = any(isinstance(p.model, Support) and p.model.displacement for p in self.places)
        redundant = [
            key
            for key in strained
            if sum(f in HELD[kind] for kind in types for f in _STRAINED_BY[key])
            > len(_STRAINED_BY[key])
        ]
        # Reactions depend on the size of a rigidity only through a spring or an imposed displacement.
        part.topic("Solution")
        part.add(assembly.step(redundant if moved or "spring" in types else []))
        if len(self.outlines) > 1 and not all(
            part.has(n) for n in assembly.properties(*redundant) if "." in n
        ):
            raise InputError(
                "the reactions depend on the stiffness of each segment. Give every one its section."
            )
        part.always("solution")
        needs = readings.needs_of(assembly, strained)
        for index, (name, (kind, _)) in enumerate(assembly.supports.items()):
            reactions.add_reactions(part.children[name], index, kind, assembly)
            part.children[name].headline(
                *[f for f in FREEDOMS if not part.children[name].is_zero(f)], derived=True
            )
        readings.add_extremes(part, assembly, strained)
        part.headline(*[f"{name}_max" for name in "NVMT" if not part.is_zero(f"{name}_max")])
        part.headline(
            "M_max_at", "deflection_max", "deflection_max_at", *["twist_max"] * ("GJ" in strained)
        )
        part.always("slope_max")
        lengths = [
            Symbol(f"{s}segment_length" if s else "length") * Symbol(f"{s}area")
            for s in assembly.segments
        ]
        part.add(
            formula(
                "mass",
                Symbol("density") * total(lengths),
                kinds.MASS,
                "m",
                "Mass, without what is attached",
                GEOMETRY,
            )
        )
        part.add(
            readings.critical_speed_step(
                assembly,
                [(one.path("mass"), self.at[one.path("at")]) for one in assembly.point_loads],
            ),
            n_critical,
        )
        self._needs = needs
        for place in self.places:
            self.add_values(place.part, self.break_of(place))
            readings.add_planes_at(place.part, self.break_of(place), assembly.cases > 1, needs)
            self._add_seat(place)
        add_bearings(
            self.part,
            [
                (p.part, p.model.bearing)
                for p in self.places
                if isinstance(p.model, Support) and p.model.bearing
            ],
        )

    def _add_seat(self, place: NamedPlace) -> None:
        """What a bearing or a hub sits on. At a step, that is the thinner segment."""
        at, paths = self.break_of(place), self.assembly.segments
        sides = sorted({self.segment_of(max(at - 1, 0)), self.segment_of(at)})
        if not self.sized or {shape_name(self.outlines[one]) for one in sides} - {"round", "tube"}:
            return
        first, last = (Symbol(f"{paths[one]}diameter") for one in (sides[0], sides[-1]))
        own = sides[-1] if len(sides) > 1 and self.part.is_true(last < first) else sides[0]
        path = paths[own] or "^"
        place.part.alias("seat_diameter", f"{path}diameter")
        place.part.alias("seat_length", f"{path}segment_length" if paths[own] else "^length")
        if shape_name(self.outlines[own]) == "tube":
            place.part.alias("seat_bore", f"{path}bore")

    def break_of(self, place: NamedPlace) -> int:
        return self.at[f"{self.part.path_to(place.part)}.at"]

    def add_values(self, part: Part, at: int) -> None:
        readings.add_values_at(part, at, self.assembly.cases > 1, self._needs)

    def segments_at(self, step: int) -> tuple[Segment, Segment]:
        left, right = self.outlines[step - 1 : step + 1]
        return cast(Segment, left), cast(Segment, right)

    def segment_of(self, piece: int) -> int:
        ends = [self.at[end] for end in self.assembly.ends]
        return min(sum(end <= piece for end in ends), len(ends) - 1)

    @property
    def pieces(self) -> range:
        return range(self.at[self.assembly.ends[-1]])
