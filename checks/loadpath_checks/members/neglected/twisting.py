"""Open sections: the twist from a load off the shear centre, and the stress of restrained warping."""

from typing import Any

import numpy as np

from loadpath.authoring import Expr, Part, Premise, Solver, Step, kinds, maximum
from loadpath_checks.books import ROARK
from loadpath_checks.members.curves import added
from loadpath_checks.members.member import Member
from loadpath_checks.members.neglected.added_stress import (
    GRID,
    Loads,
    at_place,
    loads_along,
    neglect_stress,
)
from loadpath_checks.members.neglected.probes import (
    adding,
    carried,
    known,
    sections_of,
    segments_of,
    solved,
)
from loadpath_checks.members.places import Sections
from loadpath_checks.members.straight import Solution
from loadpath_checks.members.warping import Warping
from loadpath_checks.stability.torsional import add_warping_properties

_VLASOV = ROARK.at("Effect of end constraint on torsion")

THROUGH_THE_CENTRE = Premise(
    "shear_centre",
    "Loads that miss its shear centre twist it too little to matter.",
    "its loads miss the shear centre, so it twists by {twist_open}, with stresses of torsion and warping.",
    "Use a symmetric section, or waive shear_centre if the loads pass through it or the twist is held.",
)
FREE_TO_WARP = Premise(
    "warping",
    "The restraint of its warping adds too little stress to matter.",
    "its open section cannot warp freely under the torque, which adds a normal stress of {sigma_warping}.",
    "Close the section, or waive warping with a reason.",
)


@THROUGH_THE_CENTRE.effect
def at_least(result: Expr, with_it: Expr) -> Expr:
    return maximum(result, with_it)


def add_open_properties(member: Member) -> None:
    """Each segment's constants of warping, and the arm of each shear force about its shear centre."""
    for part, shape in segments_of(member):
        part.topic("Section properties")
        add_warping_properties(part, shape)
        for name, lopsided in (("arm_y", "channel"), ("arm_z", "tee")):
            if shape == lopsided:
                part.alias(name, "centre_offset")
            else:
                part.trivial(name, 0, kinds.LENGTH)


def _twisted(
    solution: Solution, E: float, G: float, J: Any, Cw: Any, toe: Any, heel: Any, *arms: Any
) -> Loads:
    """The loads with Saint-Venant's share of the torque about the shear centre, and its effects."""
    torque = solution.curves["torque"]
    for axis, arm in zip("yz", arms, strict=False):
        torque = added(torque, arm[:, None] * solution.curves[f"shear_{axis}"])
    # Walls that meet in one line, or close on themselves, hardly warp.
    Cw = np.where(toe > 0, Cw, J * (1e-4 * solution.breaks[-1]) ** 2)
    fixed = [hold.at for *_, hold in solution.problem.holds(3)]
    bar = Warping(solution.breaks, G * J, E * Cw, torque, fixed)
    twist = bar.twist(GRID)
    # With no fixed support, the twist is measured from the first support.
    first = min((one.at for one in solution.problem.supports), default=0)
    twist -= 0 if fixed else at_place(solution, solution.breaks[first], twist)[0]
    return {
        **{
            name: loads_along(solution)[name]
            for name in ("axial", "bending_y", "bending_z", "torque")
        },
        "torque": (G * J)[:, None] * bar.rate(GRID),
        "warping": (np.array([toe, -heel]) / Cw)[:, None, :, None] * bar.bimoment(GRID),
        "twist": abs(twist),
        "range": np.ptp(twist, axis=(0, 1)),
        "sway": abs(twist) * sum(arms, 0 * J)[:, None],
    }


def _greatest(about: tuple[str, kinds.Kind, str, str], loads: str, key: str) -> Step:
    name, kind, symbol, description = about
    method = Solver(lambda found: abs(found[key]).max(), (loads,), "")
    return Step(name, symbol, description, kind, method, _VLASOV)


def _add_solution(member: Member, name: str, arms: list[str]) -> None:
    how = "GJ φ′ − ECw φ‴ = T is solved exactly, with no warping at a fixed support."
    about = name, kinds.WORKING, "", "Torsion with warping"
    each = ["J", "Cw", "at_toe", "at_heel", *arms]
    member.part.add(solved(member, about, _twisted, ["E_usual", "G_usual"], each, _VLASOV, how))


def add_twisting(member: Member, sections: Sections) -> None:
    part, shapes = member.part, {shape for _, shape in segments_of(member)}
    places = list(sections_of(member))

    def acts(load: str) -> bool:
        return any(carried(section, load) for section, _ in places)

    eccentric = ("channel" in shapes and acts("shear_y")) or ("tee" in shapes and acts("shear_z"))
    restrained = bool(shapes & {"i_beam", "channel"}) and acts("torque")
    if not ((eccentric or restrained) and known(member, "J")):
        return
    part.topic("Twist of the open section")
    _add_solution(member, "twisting", ["arm_y", "arm_z"] * eccentric)
    part.add(
        _greatest(
            (
                "twist_open",
                kinds.ANGLE,
                "φ_w",
                "Greatest twist, about the shear centre and with warping",
            ),
            "twisting",
            "range",
        ),
        _greatest(
            ("sigma_warping", kinds.STRESS, "σ_w", "Greatest normal stress of warping"),
            "twisting",
            "warping",
        ),
    )
    if eccentric:
        for where in places:
            neglect_stress(THROUGH_THE_CENTRE, sections, where, "twisting", "torque")
        _neglect_twist(member)
    elif restrained:
        for where in places:
            neglect_stress(FREE_TO_WARP, sections, where, "twisting", "torque")


def _neglect_twist(member: Member) -> None:
    part = member.part
    about = "deflection_twist", kinds.LENGTH, "δ_φ", "Greatest deflection of the axis by twist"
    part.add(_greatest(about, "twisting", "sway"))
    part.neglects(at_least, "twist_max", with_it="twist_open")
    part.neglects(
        adding(THROUGH_THE_CENTRE), "deflection_max", "deflection_total", more="deflection_twist"
    )
    for place in member.places:
        _read_here(place.part, "twist_here", kinds.ANGLE, "twist")
        _read_here(place.part, "sway_here", kinds.LENGTH, "sway")
        place.part.neglects(at_least, "twist", with_it="twist_here")
        place.part.neglects(adding(THROUGH_THE_CENTRE), "deflection", more="sway_here")


def _read_here(place: Part, name: str, kind: kinds.Kind, key: str) -> None:
    def read(solution: Solution, at: float, found: Loads) -> Any:
        return at_place(solution, at, found[key]).max()

    place.add(
        Step(name, "", "", kind, Solver(read, ("solution", "at", "twisting"), "")), hidden=True
    )
