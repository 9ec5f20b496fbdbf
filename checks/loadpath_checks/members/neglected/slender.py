"""What beam theory leaves out: shear deflection, deep members, large slopes and stretching."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    Premise,
    Size,
    Symbol,
    formula,
    kinds,
    maximum,
    minimum,
    step,
)
from loadpath_checks.books import GEOMETRY, ROARK
from loadpath_checks.elements.raised_stresses import scaled
from loadpath_checks.members.castigliano import add_shear_areas
from loadpath_checks.members.curves import added, peak, square_integral
from loadpath_checks.members.member import Member, deflects_little
from loadpath_checks.members.neglected.amendments import Amendment, amended, neglect_in_solution
from loadpath_checks.members.neglected.probes import (
    adding,
    at_every_place,
    bends_about,
    carried,
    held_along,
    known,
    sections_of,
    segments_of,
    solved,
    stands,
)
from loadpath_checks.members.straight import Solution

_DEEP = ROARK.at("Beams of relatively great depth")
_DEEP_BOUND = ROARK.at("Beams of relatively great depth", "unconfirmed")
_DEFLECTIONS = ("deflection_y", "deflection_z")

RIGID_IN_SHEAR = Premise(
    "shear_deflection",
    "Its deflection in shear is too small to matter.",
    "shear deflects it by {deflection_shear}, which beam theory leaves out.",
    "Stiffen it, require deflection_total, or waive shear_deflection with a reason.",
)
SLENDER = Premise(
    "deep_beam",
    "Its span is at least its depth.",
    "a span of {free_span} is under the depth of {least_depth}, so it is too deep for beam "
    "theory: shear warps its sections.",
    "Analyse it as a solid, or waive deep_beam with a reason.",
)
NEARLY_SLENDER = replace(
    SLENDER,
    statement="Its depth adds too little to its stresses and deflection to matter.",
    doubt="a span of {free_span} is short beside the depth of {least_depth}, so it is too deep for "
    "beam theory to be exact: stress and deflection may be {factor} times as great.",
)
UNSTRETCHED = Premise(
    "stretching",
    "Bending does not stretch it between its supports.",
    "two supports hold it along x, so bending stretches it with up to {N_stretching}.",
    "Make one a roller, or waive stretching with a reason.",
)


@SLENDER.test
def long_enough(free_span: Size, least_depth: Size) -> Expr:
    return free_span >= 0.999 * least_depth


@step("K_d", "Most that depth raises stress and deflection above beam theory", _DEEP_BOUND)
def K_deep(least_depth: Size, free_span: Size) -> Factor:
    # An envelope of the book's ratios for a deep rectangle, down to a span of one depth.
    depth = minimum(least_depth / free_span, 1)
    return 1 + 0.3 * depth**2 + 1.5 * depth**4


@UNSTRETCHED.effect
def pulled_back(result: Force, N_stretching: Force) -> Expr:
    return result - N_stretching


def add_shear_deflection(member: Member) -> None:
    part = member.part
    planes = [across for across, about in ("yz", "zy") if known(member, "area", f"I{about}")]
    if not (planes and stands(member)):
        return
    for segment, shape in segments_of(member):
        # A custom section that has no shear area is taken as solid.
        solid = shape == "custom" and not segment.has("shear_area")
        add_shear_areas(segment, "rectangle" if solid else shape)
        if solid:
            part.assume("The section is as stiff in shear as a solid one.", when="deflection_max")

    def amendment(_: Solution, E: float, G: float, *areas: Any) -> Amendment:
        stiffness = {axis: G * area for axis, area in zip(planes, areas, strict=True)}
        return Amendment(lambda old: replace(old.with_modulus(E), shear_stiffness=stiffness))

    def total(solution: Solution, shearing: Amendment, _: float) -> Any:
        return amended(solution, shearing).greatest(_DEFLECTIONS)

    def in_shear(solution: Solution, shearing: Amendment, E: float) -> float:
        whole = amended(solution, shearing)
        bent = (
            solution
            if solution.problem.modulus == E
            else Solution(replace(whole.problem, shear_stiffness={}))
        )
        return peak([added(whole.curves[n], -bent.curves[n]) for n in _DEFLECTIONS], whole.breaks)[
            0
        ]

    part.topic("Deflection in shear")
    areas = [f"energy_area_{axis}" for axis in planes]
    about = "shearing", kinds.WORKING, "", "The member's stiffness in shear"
    part.add(
        solved(member, about, amendment, ["E_usual", "G_usual"], areas, together=True), hidden=True
    )
    how = "The member is solved again as a Timoshenko beam."
    about = "deflection_shear", kinds.LENGTH, "δ_s", "Greatest deflection that shear adds"
    part.add(solved(member, about, in_shear, ["shearing", "E_usual"], source=_DEEP, how=how))
    about = "deflection_total", kinds.LENGTH, "δ_tot", "Greatest deflection, with that of shear"
    part.add(
        solved(
            member,
            about,
            total,
            ["shearing", "deflection_max"],
            source=_DEEP,
            how=how,
            together=True,
        )
    )
    neglect_in_solution(
        part,
        RIGID_IN_SHEAR,
        "shearing",
        "deflection_total",
        "deflection_shear",
        "n_euler",
        "n_buckling",
    )


def check_beam_theory(member: Member) -> None:
    axes = [axis for axis in "yz" if bends_about(member, axis)]
    if not axes:
        return
    part = member.part
    results = [
        *("deflection_max", "slope_max", *at_every_place(member, "deflection", "slope")),
        *["deflection_total"] * part.defines("deflection_total"),
        *_in_the_sections(member, "bending_y", "bending_z"),
    ]
    _check_depth(member, axes, results)
    if known(member, *(f"I{axis}" for axis in axes)):
        _check_slopes(member, results)
        _check_stretching(member)


def _in_the_sections(member: Member, *loads: str) -> list[str]:
    return [
        f"{member.part.path_to(section)}.{name}"
        for section, _ in sections_of(member)
        for name in carried(section, *loads)
    ]


def _check_depth(member: Member, axes: list[str], results: list[str]) -> None:
    depths = []
    for path, (segment, shape) in zip(member.assembly.segments, segments_of(member), strict=True):
        sizes = ["height" if axis == "z" else "width" for axis in axes]
        sizes = ["diameter"] if shape in ("round", "tube") else list(filter(segment.has, sizes))
        if sizes:
            own = [Symbol(path + size) for size in sizes]
            depths.append(maximum(*own) if len(own) > 1 else own[0])
    if depths:
        least = minimum(*depths) if len(depths) > 1 else depths[0]
        member.part.add(
            formula("least_depth", least, kinds.SIZE, "h_min", "Least depth", GEOMETRY, quiet=True)
        )
        member.part.check(long_enough, *results)
        if member.part.is_true(Symbol("free_span") < 1.999 * Symbol("least_depth")):
            member.part.add(K_deep)
            shears = _in_the_sections(member, "shear_y", "shear_z")
            member.part.neglects(scaled(NEARLY_SLENDER), *results, *shears, factor="K_deep")


def _elastic(solution: Solution, E: float) -> Solution:
    return (
        solution if solution.problem.has_modulus(E) else Solution(solution.problem.with_modulus(E))
    )


def _check_slopes(member: Member, results: list[str]) -> None:
    def slope(solution: Solution, E: float) -> Any:
        return _elastic(solution, E).greatest(("slope_y", "slope_z"))

    about = "slope_usual", kinds.SLOPE, "θ_max", "Greatest slope"
    member.part.add(solved(member, about, slope, ["E_usual"], together=True), hidden=True)
    member.part.check(
        deflects_little, *results, waived_as="deflection_max", slope_max="slope_usual"
    )


def _check_stretching(member: Member) -> None:
    """The tension relieves more bending stress than it adds, so only axial forces are in doubt."""
    holding = held_along(member)
    if len(holding) < 2 or not known(member, "area"):
        return

    def tension(solution: Solution, E: float) -> Any:
        solution = _elastic(solution, E)
        lengths, pieces = np.diff(solution.breaks), np.arange(len(solution.breaks) - 1)
        held = sorted(hold.at for *_, hold in solution.problem.holds(0))
        between = [(pieces >= a) & (pieces < b) for a, b in pairwise(held)]
        slopes = np.concatenate([solution.curves[f"slope_{axis}"] for axis in "yz"], axis=2)
        drawn_in = [square_integral(slopes, one * lengths / 2).reshape(2, -1) for one in between]
        flexibility = np.array(between) @ (lengths / solution.problem.stiffness["EA"])
        return (np.sum(drawn_in, axis=1).max(axis=1) / flexibility).max()

    about = "N_stretching", kinds.FORCE, "P_s", "Tension from bending between held ends, at most"
    how = "The length ∫ θ²/2 dx that bending would draw in, over the axial flexibility."
    member.part.add(solved(member, about, tension, ["E_usual"], how=how))
    first, *others = (
        f"{name}.Fx" for name in sorted(holding, key=lambda name: member.at[f"{name}.at"])
    )
    pulled = "N_max", *at_every_place(member, "N"), *others
    member.part.neglects(adding(UNSTRETCHED), *pulled, more="N_stretching")
    member.part.neglects(pulled_back, first)
