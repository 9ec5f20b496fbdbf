"""The `column` component type."""

from functools import cache, partial
from typing import Annotated, Any

import numpy as np

from loadpath.authoring import (
    Area,
    Axis,
    Component,
    Entry,
    Expr,
    Factor,
    Figure,
    Force,
    InputError,
    Length,
    Line,
    Mark,
    Material,
    Model,
    Modulus,
    Numbers,
    Panel,
    Part,
    Points,
    SecondMoment,
    Size,
    Step,
    Strength,
    Stress,
    Value,
    View,
    choice,
    cos,
    entry,
    group,
    infinity,
    keyword,
    kinds,
    material,
    minimum,
    pi,
    piecewise,
    quantity,
    solver,
    sqrt,
    step,
    word,
)
from loadpath_checks.books import GEOMETRY, SHIGLEY
from loadpath_checks.materials.behaviour import ElasticModulus, add_material
from loadpath_checks.sections.geometry import Outline
from loadpath_checks.sections.shapes import add_outline, shape_name
from loadpath_checks.sections.sketch import section_sketch
from loadpath_checks.tables import rows

_ENDS = {
    "fixed_free": "fixed-free",
    "pinned_pinned": "rounded-rounded",
    "fixed_pinned": "fixed-rounded",
    "fixed_fixed": "fixed-fixed",
}
_ALSO = {
    "free_fixed": "fixed_free",
    "pinned_fixed": "fixed_pinned",
    "rounded_rounded": "pinned_pinned",
    "fixed_rounded": "fixed_pinned",
}
_LONG, _INTERMEDIATE, _ECCENTRIC = map(
    SHIGLEY.at, ("Long columns", "Intermediate-length columns", "Columns with eccentric loading")
)
REGIME = choice("euler", "johnson")


@step("k", "Radius of gyration", GEOMETRY)
def gyration(second_moment: SecondMoment, area: Area) -> Size:
    return sqrt(second_moment / area)


@step("l/k", "Slenderness ratio", GEOMETRY)
def slenderness(length: Size, gyration: Size) -> Factor:
    return length / gyration


@step("λ_1", "Slenderness at which Johnson's parabola meets Euler's curve", _INTERMEDIATE)
def transition(end_constant: Factor, E: ElasticModulus, Sy: Strength) -> Factor:
    return sqrt(2 * pi**2 * end_constant * E / Sy)


@step("", "Kind of column", _INTERMEDIATE)
def regime(slenderness: Factor, transition: Factor) -> Annotated[Expr, REGIME]:
    return piecewise(
        (word(REGIME, "euler"), slenderness > transition), otherwise=word(REGIME, "johnson")
    )


@step("P_E", "Euler load", _LONG)
def P_euler(end_constant: Factor, E: ElasticModulus, area: Area, slenderness: Factor) -> Force:
    return end_constant * pi**2 * E * area / slenderness**2


@step("P_cr", "Critical load", _INTERMEDIATE)
def P_cr(
    slenderness: Factor,
    transition: Factor,
    P_euler: Force,
    area: Area,
    Sy: Strength,
    end_constant: Factor,
    E: ElasticModulus,
) -> Force:
    johnson = area * (Sy - (Sy * slenderness / (2 * pi)) ** 2 / (end_constant * E))
    return piecewise((P_euler, slenderness > transition), otherwise=johnson)


@step("ec/k²", "Eccentricity ratio", _ECCENTRIC)
def eccentricity_ratio(eccentricity: Length, area: Area, modulus: Modulus) -> Factor:
    return abs(eccentricity) * area / modulus


def _is_short(slenderness: Expr, end_constant: Expr, area: Expr, E: Expr, load: Expr) -> Expr:
    return slenderness / sqrt(end_constant) <= 0.282 * sqrt(area * E / load)


@step("σ_max", "Greatest compressive stress", _ECCENTRIC)
def sigma_max(
    compression: Force,
    area: Area,
    eccentricity_ratio: Factor,
    P_euler: Force,
    slenderness: Factor,
    end_constant: Factor,
    E: ElasticModulus,
) -> Stress:
    secant = (
        compression / area * (1 + eccentricity_ratio / cos(pi / 2 * sqrt(compression / P_euler)))
    )
    return piecewise(
        (
            compression / area * (1 + eccentricity_ratio),
            _is_short(slenderness, end_constant, area, E, compression),
        ),
        (secant, compression < P_euler),
        otherwise=infinity,
    )


@step("σ_max", "Compressive stress", SHIGLEY.at("Uniformly distributed stresses"), name="sigma_max")
def direct_stress(compression: Force, area: Area) -> Stress:
    return compression / area


@solver(
    "P_sec",
    "Load at which the secant formula reaches the yield strength",
    _ECCENTRIC,
    gives=kinds.FORCE,
    vectorised=True,
)
def P_secant(area: Numbers, Sy: Numbers, eccentricity_ratio: Numbers, P_euler: Numbers) -> Numbers:
    """The root of P [1 + (ec/k²) sec(π/2 √(P/PE))] = A Sy below the Euler load, by bisection."""
    low, high = 0.0, np.minimum(P_euler, area * Sy)
    for _ in range(52):
        middle = (low + high) / 2
        over = (
            middle * (1 + eccentricity_ratio / np.cos(np.pi / 2 * np.sqrt(middle / P_euler)))
            > area * Sy
        )
        low, high = np.where(over, low, middle), np.where(over, middle, high)  # type: ignore[assignment]
    return low


@step("P_y", "Load at first yield", _ECCENTRIC)
def P_yield(
    area: Area,
    Sy: Strength,
    eccentricity_ratio: Factor,
    P_secant: Force,
    slenderness: Factor,
    end_constant: Factor,
    E: ElasticModulus,
) -> Force:
    short = _is_short(slenderness, end_constant, area, E, P_secant)
    return piecewise((area * Sy / (1 + eccentricity_ratio), short), otherwise=P_secant)


@step("n", "Factor of safety on the load", _LONG)
def n_buckling(P_cr: Force, compression: Force) -> Factor:
    return P_cr / compression


@step("n", "Factor of safety on the load", _ECCENTRIC, name="n_buckling")
def n_eccentric(P_cr: Force, P_yield: Force, compression: Force) -> Factor:
    return minimum(P_cr, P_yield) / compression


@cache
def _end_constant(ends: str, values: str) -> Step:
    (row,) = rows("shigley_4-2_end_conditions", end_condition=_ENDS[ends])
    entry_ = Entry(float(row[f"C_{values}"]), f"{ends.replace('_', '-')}, {values}")
    return Step(
        "end_constant",
        "C",
        "End-condition constant",
        kinds.FACTOR,
        entry_,
        SHIGLEY.at("Table 4-2", row["status"]),
    )


class Ends(Model):
    shorthand = "about_z"

    about_z: str = keyword("For buckling about z", *_ENDS, default=..., also=_ALSO)
    about_y: str = keyword("For buckling about y", *_ENDS, default=..., also=_ALSO)

    @classmethod
    def spelt_out(cls, written: Any) -> dict[str, Any] | None:
        return None if isinstance(written, dict) else {"about_z": written, "about_y": written}


class Eccentricity(Model):
    shorthand = "value"

    value: Value | None = quantity(kinds.LENGTH, "e", "Eccentricity, in the worse direction")
    y: Value | None = quantity(kinds.LENGTH, "e", "Eccentricity along y")
    z: Value | None = quantity(kinds.LENGTH, "e", "Eccentricity along z")

    def check(self) -> None:
        if len(self.written) != 1:
            raise InputError("the secant formula is for one plane. Give one of y and z.")


class ColumnGeometry(Outline):
    length: Value | None = quantity(kinds.SIZE, "l", "Length")
    ends: Ends | None = entry("The end conditions: one word, or one for each axis")


class ColumnLoads(Model):
    compression: Value | None = quantity(kinds.FORCE.within(least=0), "P", "Compressive load")
    eccentricity: Eccentricity | None = entry(
        "Its distance from the centroid: one value, or along y or z"
    )


class ColumnOptions(Model):
    end_constants: str = keyword(
        "Which values of the end constant",
        "recommended",
        "theoretical",
        "conservative",
        default="recommended",
    )


class Column(Component):
    """A member in compression: Euler and Johnson buckling, and the secant formula."""

    example = """
        geometry:
          shape: rectangle
          width: 12 mm
          height: 25 mm
          length: 500 mm
          ends: {about_z: pinned_pinned, about_y: fixed_fixed}
        material: AISI 1030 HR
        loads: {compression: 8 kN, eccentricity: {y: 2 mm}}
        require:
          - n_buckling >= 3
    """

    geometry: ColumnGeometry = group(ColumnGeometry, "The section, the length and the ends")
    material: Material | None = material()
    loads: ColumnLoads = group(ColumnLoads, "The load")
    options: ColumnOptions = group(ColumnOptions, "Choices of method")

    def build(self, part: Part) -> None:
        geometry, ends, offset = self.geometry, self.geometry.ends, self.loads.eccentricity
        if ends is None:
            raise InputError(f"geometry.ends is missing. Add it: {', '.join(_ENDS)}.")
        part.inputs(geometry, "geometry", "length")
        shape = add_outline(part, geometry)
        add_material(part, self.material)
        part.inputs(self.loads, "loads")
        direction = next(iter(offset.written)) if offset else ""
        if offset:
            part.input(
                "eccentricity",
                getattr(offset, direction),
                kinds.LENGTH,
                "e",
                "Eccentricity",
                key="loads.eccentricity",
            )
        eccentric = bool(offset) and not part.is_zero("eccentricity")
        alike = shape.round and ends.about_y == ends.about_z
        planes = (
            {"about_z": part}
            if alike
            else {
                name: part.child(name, name.replace("_", " "), inherits=True)
                for name in ("about_z", "about_y")
            }
        )
        for name, plane in planes.items():
            self._add_plane(
                plane, name[-1], getattr(ends, name), eccentric and (alike or direction != name[-1])
            )
        if not alike:
            part.topic("Both axes")
            part.which("axis", planes, "Axis that governs", by="n_buckling")
            for name in ("P_cr", "n_buckling"):
                part.governing(name, planes)
            part.governing("sigma_max", planes, greatest=True)
            for name in ("regime", "slenderness", "transition", "end_constant", "P_euler"):
                part.governing(name, planes, by="P_cr")
        part.headline(
            "regime",
            "P_cr",
            "sigma_max",
            "n_buckling",
            *[f"{name}.P_cr" for name in planes if not alike],
        )
        part.assume(
            "The column is straight, and buckles by bending: local and torsional buckling are not checked."
        )
        if shape_name(geometry) in ("channel", "tee"):
            part.caution(
                "warning",
                "a short channel or tee can twist at a lower load. Check torsional-flexural buckling.",
                "n_buckling",
            )
        part.exhibit(section_sketch(shape_name(geometry)))
        part.exhibit(
            partial(_column_curve, [""] if alike else [f"{name}." for name in planes]),
            after="n_buckling",
        )

    def _add_plane(self, plane: Part, axis: str, ends: str, eccentric: bool) -> None:
        plane.topic("Buckling")
        plane.alias("S_compression", "Syc" if plane.has("Syc") else "Sy")
        steps = [
            _end_constant(ends, self.options.end_constants),
            gyration,
            slenderness,
            transition,
            regime,
            P_euler,
            P_cr,
        ]
        steps += (
            [eccentricity_ratio, sigma_max, P_secant, P_yield, n_eccentric]
            if eccentric
            else [direct_stress, n_buckling]
        )
        plane.add(
            *[
                one.wired(second_moment=f"I{axis}", modulus=f"Z{axis}", Sy="S_compression")
                for one in steps
            ]
        )


def _column_curve(planes: list[str], view: View) -> Figure:
    reach = 1.3 * max(
        max(view[plane + "slenderness"], 1.5 * view[plane + "transition"]) for plane in planes
    )
    ratios = np.linspace(reach / 200, reach, 200)
    marks: list[Mark] = []
    for plane in planes:
        known = {name: view[plane + name] for name in ("end_constant", "E", "transition")} | {
            "Sy": view[plane + "S_compression"],
            "area": 1,
        }
        euler = P_euler.evaluate(slenderness=ratios, **known)
        about = f", {plane[:-1].replace('_', ' ')}" if plane else ""
        marks.append(
            Line(
                ratios,
                P_cr.evaluate(slenderness=ratios, P_euler=euler, **known),
                f"Johnson, Euler{about}",
                "second" if marks else "main",
            )
        )
    marks.append(Line(ratios, euler, "Euler alone", "limit"))
    stress = view["compression"] / view["area"]
    marks.append(
        Points(
            [view[plane + "slenderness"] for plane in planes], [stress] * len(planes), "This column"
        )
    )
    axes = (
        Axis("Slenderness l/k", limits=(0, reach)),
        Axis("Load over area", kinds.STRESS, limits=(0, 1.2 * max(known["Sy"], stress))),
    )
    return Figure("The column curve for a central load.", [Panel(marks, *axes, height=55)])
