"""Running near the first critical speed, or above it."""

from dataclasses import replace
from typing import Any

from loadpath.authoring import Expr, Factor, Premise, kinds, maximum, piecewise, step
from loadpath_checks.books import SHIGLEY
from loadpath_checks.members.member import Member, n_critical
from loadpath_checks.members.neglected.probes import (
    IN_PLANES,
    at_every_place,
    attached_masses,
    known,
    solved,
    stands,
)
from loadpath_checks.members.straight import Solution
from loadpath_checks.members.whirl import first_critical_speed

_WHIRL = SHIGLEY.at("Critical speeds for shafts")
_CLEAR = 1.25  # The usual rule: run at no more than 80 % of the critical speed.

SUBCRITICAL = Premise(
    "n_critical",
    "It does not run well above its first critical speed.",
    "its first critical speed is only {factor} times its running speed, so it passes through it.",
    "Stiffen it, require n_critical from above, or waive it with a reason.",
)
OFF_RESONANCE = Premise(
    "n_critical",
    "It runs well clear of its first critical speed.",
    "its running speed and its first critical speed differ by a factor of only {factor}, so it may "
    "whirl.",
    "Change its speed or stiffness, require n_critical from below, or waive it with a reason.",
)
STEADY = Premise(
    "whirl",
    "Whirl does not amplify its deflection.",
    "its first critical speed is {factor} times its running speed, which amplifies deflection.",
    "Stiffen it, or waive whirl with a reason.",
)


@step("s_ω", "The greater of the running and critical speeds, over the lesser", _WHIRL)
def speed_separation(n_critical: Factor) -> Factor:
    return maximum(n_critical, 1 / n_critical)


@STEADY.effect
def amplified(result: Expr, factor: Factor) -> Expr:
    # It is unbalance that resonates, not a steady load, so far from resonance nothing is added.
    return piecewise(
        (result * maximum(1, 1 / abs(1 - 1 / factor**2)), factor < 2), otherwise=result
    )


def add_resonance(member: Member) -> None:
    part = member.part
    if not part.has("speed"):
        return
    if not (
        stands(member) and known(member, "area") and (known(member, "Iy") or known(member, "Iz"))
    ):
        part.assume("It runs well below its first critical speed.")
        return
    factor = "n_critical"
    if part.has("E") and part.has("density") and known(member, "Iy", "Iz"):
        part.headline("critical_speed", factor)
    else:
        factor = _add_usual_speed(member)
    part.topic("Critical speed")
    part.add(speed_separation.wired(n_critical=factor))
    part.can_fail(OFF_RESONANCE, "speed_separation", _CLEAR, at_least=(factor, "n_critical_thrust"))
    part.can_fail(SUBCRITICAL, factor, 1 / _CLEAR, at_most=(factor, "critical_speed"))
    moved = (
        "deflection_max",
        "deflection_total",
        "slope_max",
        *at_every_place(member, "deflection", "slope", *IN_PLANES),
    )
    part.neglects(amplified, *moved, factor=factor)
    if not any(one.part.defines("F_unbalance") for one in member.assembly.point_loads):
        part.assume("It is balanced, and only its first critical speed in bending matters.")


def _add_usual_speed(member: Member) -> str:
    """For a material that is typed without its modulus or its density."""
    masses, places = attached_masses(member)

    def speed(solution: Solution, E: float, density: float, *values: float) -> Any:
        problem = solution.problem.with_modulus(E)
        own = density * problem.mass_per_length
        return first_critical_speed(
            replace(problem, mass_per_length=own, masses=problem.gathered(places, values))
        )

    about = "critical_speed_usual", kinds.SPEED, "ω_1", "First critical speed, by usual constants"
    member.part.topic("Critical speed")
    member.part.add(
        solved(member, about, speed, ["E_usual", "density_usual", *masses], together=True),
        n_critical.wired("n_critical_usual", critical_speed="critical_speed_usual"),
    )
    return "n_critical_usual"
