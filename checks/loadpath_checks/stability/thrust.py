"""A straight member under thrust: its buckling, the growth of its bending, and its slower whirl."""

from dataclasses import replace
from typing import Annotated, Any

import numpy as np

from loadpath.authoring import (
    Expr,
    Force,
    Moment,
    Part,
    Premise,
    Ratio,
    SecondMoment,
    Size,
    Speed,
    Symbol,
    formula,
    infinity,
    kinds,
    maximum,
    minimum,
    pi,
    sqrt,
    step,
)
from loadpath_checks.materials.behaviour import ElasticModulus
from loadpath_checks.members.beam_column import BeamColumn, critical_factors
from loadpath_checks.members.member import Member, n_critical
from loadpath_checks.members.neglected.added_stress import (
    loads_along,
    neglect_where_absent,
)
from loadpath_checks.members.neglected.amendments import Amendment, amended, neglect_in_solution
from loadpath_checks.members.neglected.probes import (
    bends_about,
    known,
    segments_of,
    solved,
    stands,
)
from loadpath_checks.members.places import Sections
from loadpath_checks.members.straight import Solution
from loadpath_checks.premises import BUCKLING, add_instability
from loadpath_checks.stability import torsional
from loadpath_checks.stability.column_curves import n_johnson
from loadpath_checks.stability.plates import TIMOSHENKO

_BARS = TIMOSHENKO.at("Elastic buckling of bars")
_SLIGHT = 500  # A thrust this many times under the critical one adds 0.2 % to the bending.
_OF_SAFETY = "n_b", "Factor of safety against buckling"

THRUSTING = "thrusting"
FIRST_ORDER = Premise(
    "second_order",
    "Its thrust adds too little to its bending and whirl to matter.",
    "it would buckle elastically at {n_euler} times its thrust, which makes it bend more and whirl sooner.",
    "Stiffen it, or waive second_order with a reason.",
)
UNTWISTED = Premise(
    "torsional_buckling",
    "Its thrust does not buckle it by twisting.",
    "its open section buckles by twisting at {factor} times its thrust.",
    "Close or brace the section, or waive torsional_buckling with a reason.",
)
UNCOILED = Premise(
    "torque_buckling",
    "Its torque does not buckle it into a helix.",
    "it buckles into a helix at {factor} times its torque.",
    "Stiffen or support it, or waive torque_buckling with a reason.",
)


@step("ω_1,P", "First critical speed under the thrust, at least", TIMOSHENKO.at("Beam-columns"))
def critical_speed_thrust(critical_speed: Speed, n_euler: Ratio) -> Speed:
    # Exact where it whirls and buckles in one shape. Otherwise ω² is concave in the thrust.
    return critical_speed * sqrt(maximum(1 - 1 / n_euler, 0))


@FIRST_ORDER.effect
def slowed(result: Speed, n_euler: Ratio) -> Expr:
    return result * sqrt(maximum(1 - 1 / n_euler, 0))


@step("P_E", "Elastic buckling load in bending", _BARS)
def P_euler(n_euler: Ratio, N_thrust: Force) -> Force:
    return n_euler * N_thrust


@step("n_T", "Factor of safety against buckling by twisting", TIMOSHENKO.at("Torsional buckling"))
def n_torsional(critical: Force, N_thrust: Force) -> Ratio:
    return critical / N_thrust


@step("n_Gr", "Factor of safety against buckling under torque", TIMOSHENKO.at("Greenhill's shaft"))
def n_greenhill(
    E_usual: ElasticModulus, least_inertia: SecondMoment, free_span: Size, T_max: Moment
) -> Annotated[Expr, kinds.RATIO]:
    return 2 * pi * E_usual * least_inertia / (free_span * T_max)


def compressive_strength(part: Part) -> str | None:
    """The name of the stress at which the material stops being elastic, if one is known."""
    return next(filter(part.has, ("Sy_part", "Syc", "Sy", "Suc", "Sut")), None)


def _thrusts(solution: Solution) -> Any:
    """The greatest on each piece."""
    return solution.cleaned("axial", -loads_along(solution)["axial"].min(axis=(0, 2))).clip(0)


def stress_of_thrust(solution: Solution, area: Any) -> Any:
    return (_thrusts(solution) / area).max(axis=0)


def critical_factor(solution: Solution, E: float, axes: str) -> Any:
    problem, tension = solution.problem.with_modulus(E), solution.curves["axial"]
    holds = [hold for *_, hold in problem.holds(1, 5)]
    if len(holds) < 2:
        return 0
    planes = {problem.stiffness[f"EI{a}"].tobytes(): problem.stiffness[f"EI{a}"] for a in axes}
    if problem.samples:
        each = (critical_factors(problem.breaks, one, holds, tension) for one in planes.values())
        return np.min([*each], axis=0)
    columns = [BeamColumn(problem.breaks, one, holds, tension) for one in planes.values()]
    return min(one.critical_factor(case) for one in columns for case in range(tension.shape[-1]))


def _add_critical_factor(member: Member, name: str, axes: str) -> None:
    about = name, kinds.RATIO, "n_E", "Factor on the axial loads at which it buckles elastically"
    how = (
        "The lowest eigenvalue of the stepped member on its supports, under its own distribution "
        "of axial force, in either plane and at either end of a cycle."
    )
    member.part.add(
        solved(
            member,
            about,
            lambda s, E: critical_factor(s, E, axes),
            ["E_usual"],
            (),
            _BARS,
            how,
            True,
        )
    )


def add_buckling(member: Member) -> list[str]:
    """Returns the name of the amendment that lets the thrust act on the bent member, if any."""
    part = member.part
    part.topic("Buckling")
    about = "N_thrust", kinds.FORCE, "P_c", "Greatest compressive force"
    part.add(solved(member, about, lambda solution: _thrusts(solution).max(axis=0), together=True))
    axes = "".join(axis for axis in "yz" if known(member, f"I{axis}"))
    if part.is_zero("N_max") or part.is_zero("N_thrust"):
        part.add(formula("n_buckling", infinity, kinds.RATIO, *_OF_SAFETY, _BARS))
        return []
    if len(axes) < 2:
        part.assume(f"It does not buckle{' in the plane whose I is not given' * len(axes)}.")
    if not axes:
        part.missing(
            "n_buckling",
            kinds.RATIO,
            *_OF_SAFETY,
            key="geometry.Iz" if member.sized else "geometry.shape",
        )
        return []
    _add_critical_factor(member, "n_euler", axes)
    if (strength := compressive_strength(part)) and known(member, "area"):
        about = "sigma_thrust", kinds.STRESS, "σ_c", "Greatest stress of the thrust"
        part.add(
            solved(member, about, stress_of_thrust, each=["area"], together=True),
            n_johnson.wired("n_buckling", Sy=strength),
        )
    else:
        part.alias("n_buckling", "n_euler")
    part.headline("n_buckling")
    part.assume("It is straight, and its supports hold it in both planes.", when="n_buckling")
    if not stands(member):
        return []
    _add_torsional_buckling(member, strength)
    return _add_second_order(member)


def _add_second_order(member: Member) -> list[str]:
    part = member.part
    part.add(
        critical_speed_thrust,
        n_critical.wired(
            "n_critical_thrust",
            "n_ω,P",
            "Critical speed under the thrust, over running speed",
            critical_speed="critical_speed_thrust",
        ),
    )
    if part.is_true(Symbol("n_euler") > _SLIGHT):
        return []

    def amendment(_: Solution, E: float) -> Amendment:
        return Amendment(lambda old: replace(old.with_modulus(E), second_order=True))

    about = THRUSTING, kinds.WORKING, "", "The thrust on the bent member"
    part.add(solved(member, about, amendment, ["E_usual"]), hidden=True)
    how = "The member is solved again, with the moment of the axial force about its bent axis."
    for name, kind, symbol, what, curves in (
        ("M", kinds.MOMENT, "M", "bending moment", ("bending_y", "bending_z")),
        ("deflection", kinds.LENGTH, "δ", "deflection", ("deflection_y", "deflection_z")),
    ):
        about = f"{name}_second_order", kind, f"{symbol}_II", f"Greatest {what}, with the thrust's"
        part.add(
            solved(
                member,
                about,
                lambda s, more, c=curves: amended(s, more).peak(c)[0],
                [THRUSTING],
                (),
                TIMOSHENKO.at("Beam-columns"),
                how,
            )
        )
    unmoved = (
        "n_buckling",
        "n_euler",
        "n_torsional",
        "critical_speed_thrust",
        "M_second_order",
        "deflection_second_order",
    )
    neglect_in_solution(part, FIRST_ORDER, THRUSTING, *unmoved)
    part.neglects(slowed, "critical_speed", "critical_speed_usual")
    return [THRUSTING]


def thrust_on_unbent_sections(member: Member, sections: Sections) -> None:
    """Thrust bends a length that has only been carried sideways, where no load has a moment."""
    axes = [f"bending_{axis}" for axis in "yz" if bends_about(member, axis)]
    neglect_where_absent(FIRST_ORDER, member, sections, THRUSTING, *axes)


def _add_torsional_buckling(member: Member, strength: str | None) -> None:
    """Each open segment is taken as if it ran the whole span, under the greatest thrust."""
    part, twisting = member.part, {}
    for segment, shape in segments_of(member):
        if opened := torsional.OPEN_SECTIONS.get(shape):
            euler = f"n_euler_{opened.axis}"
            if not part.defines(euler):
                _add_critical_factor(member, euler, opened.axis)
            twisting[part.path_to(segment)] = own = segment.child("twisted", "buckling by twisting")
            own.topic("Buckling")
            own.trivial("end_constant", 1, kinds.FACTOR)
            if not opened.offset:
                own.trivial("centre_offset", 0, kinds.LENGTH)
            own.add(
                P_euler.wired(n_euler=euler),
                torsional.polar_gyration,
                torsional.P_twist.wired(length="free_span"),
                torsional.P_coupled.wired(load_offset="centre_offset"),
                torsional.P_torsional.wired(Sy=strength or "Sy"),
                n_torsional.wired(critical="P_torsional" if strength else "P_coupled"),
            )
    if twisting:
        part.governing("n_torsional", twisting)


def add_buckling_under_torque(member: Member) -> None:
    """Only a wire can: elsewhere the shear stress would have to be a good part of the modulus."""
    part = member.part
    if part.is_zero("T_max") or not known(member, "Iy", "Iz"):
        return
    inertias = [Symbol(f"{path}I{axis}") for path in member.assembly.segments for axis in "yz"]
    least = formula(
        "least_inertia",
        minimum(*inertias),
        kinds.SECOND_MOMENT,
        "I_min",
        "Least second moment of area",
        _BARS,
    )
    part.topic("Buckling")
    part.add(least, n_greenhill)


def add_instabilities(part: Part) -> list[str]:
    """Once the member's sections are judged. Returns the factors."""
    coils = part.defines("n_greenhill") and part.is_true(Symbol("n_greenhill") < 10)
    modes = {
        "n_buckling": part.defines("n_euler") and BUCKLING,
        "n_torsional": part.defines("n_torsional") and UNTWISTED,
        "n_greenhill": coils and UNCOILED,
    }
    for factor, premise in modes.items():
        if premise:
            add_instability(part, premise, factor)
    return [factor for factor, premise in modes.items() if premise]
