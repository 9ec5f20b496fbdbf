"""The weight of a member and of its attached masses, when the file does not say whether it counts."""

from dataclasses import replace
from typing import Any

import numpy as np

from loadpath.authoring import Part, Premise, Symbol, kinds
from loadpath_checks.books import STATICS
from loadpath_checks.fatigue.at_best import add_best_strength
from loadpath_checks.fatigue.criteria import n_goodman
from loadpath_checks.fatigue.setup import Setup
from loadpath_checks.members.member import Member
from loadpath_checks.members.model import MemberOptions
from loadpath_checks.members.neglected.added_stress import add_amended_loads, neglect_stress
from loadpath_checks.members.neglected.amendments import Amendment, neglect_in_solution
from loadpath_checks.members.neglected.probes import (
    attached_masses,
    carried,
    known,
    sections_of,
    solved,
    stands,
)
from loadpath_checks.members.places import Sections
from loadpath_checks.members.straight import GRAVITY, Solution

WEIGHING = "weighing"
WEIGHTLESS = Premise(
    "self_weight",
    "Its weight, and that of what is attached, is too small to matter.",
    "it weighs {weight_left_out} with what is attached, and that is left out.",
    "Set options.self_weight to true, or to false if the weight does not bend it.",
)
ENDURES_ITS_WEIGHT = replace(
    WEIGHTLESS,
    statement="Its weight does not fail it in fatigue.",
    doubt="its weight is left out, but bends it as it turns, so that n_f would be {factor}.",
)
_HARMLESS = 0.02  # An amplitude under this share of Sut is far below any endurance limit.
_GOODMAN = n_goodman.wired(
    "n_f_weight",
    "n_f,W",
    "Fatigue factor of safety under the weight",
    sigma_a="more_amplitude",
    Se="S_best",
    Sut="S_ultimate",
)


def add_weight(member: Member, options: MemberOptions) -> list[str]:
    """Returns the name of the amendment that puts the weight in, if it is neglected."""
    part, (masses, places) = member.part, attached_masses(member)
    if options.self_weight is not None:
        said = (
            "Its weight acts along −y." if options.self_weight else "Its weight does not load it."
        )
        part.stated(said, options.place("self_weight"))
        return []
    own = known(member, "area")
    if not (stands(member) and (own or masses)):
        part.assume("Its weight does not load it.")
        return []

    def weight(solution: Solution, density: float, *values: float) -> Any:
        volume = own * np.diff(solution.breaks) @ solution.problem.mass_per_length
        return GRAVITY * (density * volume + sum(values))

    def amendment(_: Solution, E: float, density: float, *values: float) -> Amendment:
        return Amendment(
            lambda old: old.with_modulus(E).weighed(own * density, old.gathered(places, values))
        )

    part.topic("Weight")
    about = "weight_left_out", kinds.FORCE, "W", "Weight, with what is attached"
    part.add(
        solved(member, about, weight, ["density_usual", *masses], source=STATICS, together=True)
    )
    about = WEIGHING, kinds.WORKING, "", "The weight as a load"
    part.add(
        solved(member, about, amendment, ["E_usual", "density_usual", *masses], together=True),
        hidden=True,
    )
    neglect_in_solution(
        part,
        WEIGHTLESS,
        WEIGHING,
        "critical_speed",
        "critical_speed_usual",
        "n_euler",
        "n_buckling",
    )
    return [WEIGHING]


def weigh_unbent_sections(member: Member, sections: Sections, amendments: list[str]) -> None:
    """Where no load bends a section in the vertical plane, its formulas have no term for the weight."""
    loads = add_amended_loads(member, *amendments)  # A thrust amplifies the sag too.
    felt = [
        neglect_stress(WEIGHTLESS, sections, where, loads, "bending_z")
        for where in list(sections_of(member))
        if "bending_z_mean" not in carried(where[0], "bending_z")
    ]
    if sections.rotating and not sections.cyclic:
        _add_fatigue_by_weight(member.part, [one for one in felt if one], sections.setup)


def _add_fatigue_by_weight(part: Part, weighed: list[Part], setup: Setup) -> None:
    """Nothing else alternates, so the member has no other mode of fatigue."""
    telling = Symbol("more_amplitude") > _HARMLESS * Symbol("Sut")
    if parts := {part.path_to(one): one for one in weighed if one.is_true(telling)}:
        for one in parts.values():
            if not one.defines("n_f_weight"):  # DIN 743 has its own.
                add_best_strength(one, setup)
                one.add(_GOODMAN)
        part.topic("Weight")
        part.governing("n_f_weight", parts)
        part.can_fail(ENDURES_ITS_WEIGHT, "n_f_weight")
