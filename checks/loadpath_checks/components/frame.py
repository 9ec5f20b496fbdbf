"""The `frame` component type."""

from functools import partial
from types import SimpleNamespace
from typing import Annotated, Any

import numpy as np

from loadpath.authoring import (
    Component,
    Expr,
    InputError,
    Items,
    Keyword,
    Material,
    Model,
    Named,
    Part,
    Solver,
    Step,
    Value,
    Values,
    entry,
    group,
    keyword,
    kinds,
    listed,
    material,
    quoted,
    rule,
    suggestion,
)
from loadpath_checks.books import STATICS
from loadpath_checks.fatigue.setup import Service, add_service, setup_for, surface
from loadpath_checks.frames.bends import add_bends
from loadpath_checks.frames.changes import Layout
from loadpath_checks.frames.corners import add_corners
from loadpath_checks.frames.sketch import path_sketch
from loadpath_checks.frames.stability import add_rod, add_stability
from loadpath_checks.frames.unseen_loads import add_own_weight, add_twist
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.members import reactions, readings, searches
from loadpath_checks.members.applied import Instants
from loadpath_checks.members.bent_bar import LOCAL_LOADS, TERMS, BentBar, piece_to
from loadpath_checks.members.castigliano import MOTIONS, add_displacements, add_shear_areas
from loadpath_checks.members.exhibits import ranking
from loadpath_checks.members.model import Vector, vector
from loadpath_checks.members.places import Cut, Sections
from loadpath_checks.members.straight import FREEDOMS
from loadpath_checks.members.sums.cuts import resultant
from loadpath_checks.members.sums.frame import FrameSums
from loadpath_checks.members.worst import add_worst_section
from loadpath_checks.premises import STRAINED, add_usual_constants, check_loaded
from loadpath_checks.sections.chain import SectionOptions
from loadpath_checks.sections.geometry import Outline
from loadpath_checks.sections.shapes import add_outline, shape_name
from loadpath_checks.sections.sketch import section_sketch
from loadpath_checks.sections.stock_size import stock_of

_COORDINATES = Values(kinds.LENGTH, (2, 3))
_APPLIED = [f"{name}_{axis}" for name in ("force", "moment") for axis in "xyz"]


class PathPoint(Model):
    shorthand = "at"

    at: list[Value] = entry("Its coordinates [x, y, z]", _COORDINATES, ...)
    centre: list[Value] | None = entry(
        "Makes the piece that ends here the shorter arc about this point", _COORDINATES
    )
    through: list[Value] | None = entry("Or the arc that passes through this point", _COORDINATES)

    def check(self) -> None:
        if self.centre and self.through:
            raise InputError("an arc takes a centre or a point that it passes through. Keep one.")

    @property
    def curved(self) -> bool:
        return bool(self.centre or self.through)

    @property
    def places(self) -> int:
        """At how many the piece that ends here is judged."""
        return 361 if self.curved else 2


class FrameGeometry(Outline):
    path: Named[PathPoint] = group(dict, "The points in order; the first is built in")
    surface: str | None = surface()


class FrameLoad(Model):
    at: str = entry("The name of a point of the path", default=...)
    force: Vector | None = vector(kinds.FORCE, "A force")
    moment: Vector | None = vector(kinds.MOMENT, "A moment")
    phase: str = keyword(
        "`opposite` if it is least when the other cyclic loads are greatest",
        "together",
        "opposite",
        default="together",
    )


class FrameOptions(SectionOptions):
    energy: Items[Annotated[str, Keyword(*TERMS)]] = entry(
        "The terms that count: axial, shear, torsion, bending; by default all", default=list(TERMS)
    )


@rule(
    "validity",
    (
        "the arc's radius is only {slimness} times the section's depth. Use curved_beam for "
        "its stress, or waive it."
    ),
    holds="The radius of each arc is at least five depths.",
)
def gently_curved(slimness: Expr) -> Expr:
    return slimness >= 5


# Their curvature is weighed as an effect. The web of a built-up shape has radial stress too.
_WEIGHED_IN_A_BEND = ("round", "tube", "rectangle")


@rule("validity", gently_curved.message, holds="The radius of each arc is at least one depth.")
def not_kinked(slimness: Expr) -> Expr:
    return slimness >= 0.999


class Frame(Component):
    """A bar of straight and circular pieces in space, built in at one end."""

    example = """
        geometry:
          shape: round
          diameter: 20 mm
          path:  # built in at the first point
            root: {at: [0 mm, 0 mm, 0 mm]}
            bend: {at: [250 mm, 0 mm, 0 mm]}
            tip: {at: [400 mm, 0 mm, 150 mm], centre: [250 mm, 0 mm, 150 mm]}
        material: AISI 1045 CD
        loads:
          - {at: tip, force: {y: -400 N}}
        require:
          - n_static >= 2
          - tip.deflection <= 10 mm
    """

    geometry: FrameGeometry = group(FrameGeometry, "The section, and the path of its centroid")
    material: Material | None = material()
    loads: Items[FrameLoad] = group(list, "The applied loads, in global axes")
    service: Service = group(Service, "The conditions of use")
    options: FrameOptions = group(FrameOptions, "Choices of method")

    def build(self, part: Part) -> None:
        geometry, names = self.geometry, list(self.geometry.path)
        if len(names) < 2 or geometry.path[names[0]].curved or not self.loads:
            raise InputError(
                "a frame needs loads, and a path of two points or more whose first ends no arc. Add them."
            )
        setup = setup_for(
            part, add_material(part, self.material, size=stock_of([geometry])), self.options
        )
        add_usual_constants(part, setup.material)
        add_service(part, self.service, geometry.surface, geometry)
        add_outline(part, geometry)
        add_shear_areas(part, shape_name(geometry))
        points = [self._add_point(part, name) for name in names]
        applied = [self._add_load(part, number, load) for number, load in enumerate(self.loads, 1)]
        cyclic = any(one.cyclic for one in applied)
        part.topic("Solution")
        part.add(self._solution(applied, cyclic))
        part.always("solution")
        acting = [(load.at, one) for load, one in zip(self.loads, applied, strict=True)]
        sums = FrameSums(names, acting, 1 + cyclic)
        points[0].topic("Reactions")
        for freedom, name in enumerate(FREEDOMS):
            read = partial(lambda bar, f: bar.reactions[f], f=freedom)
            reactions.add_reaction(points[0], name, read, cyclic, partial(sums.reaction, freedom))
        points[0].headline(
            *[name for name in FREEDOMS if not points[0].is_zero(name)], derived=True
        )
        for index, point in enumerate(points):
            _add_internal_loads(point, index, sums)
        add_displacements(part, points, list(dict.fromkeys(self.options.energy)), cyclic)
        for name in dict.fromkeys([*(load.at for load in self.loads), names[-1]]):
            part.children[name].headline(*MOTIONS, "deflection")
        sections = Sections(part, setup, self.options, geometry.surface, rotating=False)
        pieces = [self._add_piece(sections, i, name, sums) for i, name in enumerate(names[1:])]
        add_worst_section(part, sections)
        shape, brittle = shape_name(geometry), setup.material.brittle
        self._add_premises(Layout(part, points, pieces, shape, cyclic, brittle))
        part.exhibit(partial(path_sketch, names, sections))
        part.exhibit(section_sketch(shape_name(geometry)))
        part.exhibit(partial(ranking, sections), after="n_static")

    def _add_premises(self, frame: Layout) -> None:
        part = frame.part
        loaded = not all(part.is_zero(f"carries_{load}") for load in range(6))
        check_loaded(part, loaded, "strain_energy", premise=STRAINED)
        for point in frame.points:
            check_loaded(point, loaded, *MOTIONS, "deflection", premise=STRAINED)
        if loaded and add_rod(frame):
            add_stability(frame)
            add_own_weight(frame)
            add_twist(frame)
            path = list(self.geometry.path.values())[1:]
            add_bends(frame, [index for index, one in enumerate(path) if one.curved])
            add_corners(frame, [one.places for one in path])
        if left_out := [term for term in TERMS if term not in self.options.energy]:
            text = f"Displacements leave out the {listed(left_out)} energy."
            part.stated(text, self.options.place("energy"))
        if frame.cyclic:
            part.convention("A displacement is that of the end of the cycle where it is greater.")
            part.assume("The cyclic loads peak together, but for those of opposite phase.")
        part.assume("The root is rigid, and raises no stress.")

    def _add_point(self, part: Part, name: str) -> Part:
        model = self.geometry.path[name]
        point = part.child(name, f"at {name}", place=model.place())
        for key, mark in (("at", ""), ("centre", "c"), ("through", "t")):
            for axis, value in zip("xyz", [*(getattr(model, key) or ()), None], strict=False):
                if value is None:
                    point.trivial(f"{key}_{axis}", 0, kinds.LENGTH)
                else:
                    what = {
                        "at": "Coordinate",
                        "centre": "Centre of the arc",
                        "through": "Point on the arc",
                    }[key]
                    point.input(
                        f"{key}_{axis}",
                        value,
                        kinds.LENGTH,
                        f"{axis}_{mark}".rstrip("_"),
                        what,
                        key=f"geometry.path.{key}",
                    )
        return point

    def _add_load(self, part: Part, number: int, load: FrameLoad) -> Instants:
        if load.at not in self.geometry.path:
            raise InputError(
                f"{quoted(load.at)} is no point of the path. {suggestion(load.at, self.geometry.path)}",
                load.place("at"),
            )
        alone = sum(one.at == load.at for one in self.loads) == 1
        instants = Instants(
            part.child(
                f"{number}_load",
                f"load at {load.at}",
                place=load.place(),
                tag=load.at if alone else str(number),
            ),
            load.phase == "opposite",
        )
        instants.add_vector("force", load.force, kinds.FORCE, "F", "loads.force")
        instants.add_vector("moment", load.moment, kinds.MOMENT, "M", "loads.moment")
        return instants

    def _solution(self, applied: list[Instants], cyclic: bool) -> Step:
        path, cases = self.geometry.path, range(1 + cyclic)
        places = [
            (name, key)
            for name, point in path.items()
            for key in ("at", "centre", "through")
            if getattr(point, key)
        ]
        needs = [f"{name}.{key}_{axis}" for name, key in places for axis in "xyz"]
        needs += [one.path(name, case) for one in applied for name in _APPLIED for case in cases]
        order = list(path)

        def solve(*values: float) -> BentBar:
            at = dict(zip(places, np.reshape(values[: 3 * len(places)], (-1, 3)), strict=True))
            points = np.array([at[name, "at"] for name in order])
            pieces = [
                piece_to(
                    name,
                    points[i],
                    points[i + 1],
                    at.get((name, "centre")),
                    at.get((name, "through")),
                )
                for i, name in enumerate(order[1:])
            ]
            loads = np.zeros((len(order), 6, len(cases)))
            np.add.at(
                loads,
                [order.index(load.at) for load in self.loads],
                np.reshape(values[3 * len(places) :], (-1, 6, len(cases))),
            )
            return BentBar(pieces, points, loads)

        how = "The loads at each section are the resultant of all that acts beyond it."
        return Step(
            "solution",
            "",
            "Internal loads of the frame",
            kinds.WORKING,
            Solver(solve, tuple(needs), how, opaque=True),
            STATICS,
        )

    def _add_piece(self, sections: Sections, index: int, name: str, sums: FrameSums) -> Part:
        model = self.geometry.path[name]
        curved, fractions = model.curved, np.linspace(0, 1, model.places)

        def search(bar: BentBar) -> Any:
            start = sum(one.length for one in bar.pieces[:index])
            loads = dict(
                zip(LOCAL_LOADS, bar.internal(index, fractions).transpose(1, 0, 2), strict=True)
            )
            return SimpleNamespace(at=start + fractions * bar.pieces[index].length, loads=loads)

        part = sections.member.child(
            f"to_{name}", f"piece to {name}", place=model.place(), inherits=True
        )
        how = "361 evenly spaced places" if curved else "Both ends, one of which is the worst"
        searches.add_rows(
            part,
            search,
            sums.cases > 1,
            f"{how}. x is measured along the bar.",
            partial(sums.free_bodies, index, None),
        )
        sections.judge(part, Cut(self.geometry))
        depth = "diameter" if part.has("diameter") else "height"
        if curved and part.has(depth):
            ratio = Solver(
                lambda bar, size: bar.pieces[index].length / bar.pieces[index].sweep / size,
                ("solution", depth),
                "",
            )
            part.add(
                Step("slimness", "R/h", "Radius of the arc over the depth", kinds.RATIO, ratio)
            )
            weighed = shape_name(self.geometry) in _WEIGHED_IN_A_BEND
            part.check(
                not_kinked if weighed else gently_curved,
                "von_mises",
                "tau_max",
                "sigma_1",
                "sigma_a",
                waived_as="slimness",
            )
        return part


def _add_internal_loads(point: Part, index: int, sums: FrameSums) -> None:
    """On the side towards the built-in end."""
    point.topic("Internal loads")
    piece, fraction = max(index - 1, 0), float(index > 0)

    def size(bar: BentBar, loads: list[int]) -> float:
        return float(
            np.linalg.norm(bar.internal(piece, np.full(1, fraction))[0, loads], axis=0).max()
        )

    for name in ("N", "V", "M", "T"):
        curves, kind, symbol, description = readings.RESULTANTS[name]
        point.add(
            readings.reading(
                name,
                kind,
                symbol,
                description.capitalize(),
                partial(size, loads=[LOCAL_LOADS.index(one) for one in curves]),
                working=partial(resultant, partial(sums.free_bodies, piece, fraction), "", curves),
            )
        )
