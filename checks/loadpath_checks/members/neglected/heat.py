"""The force in a member that is held along x at two places, and is not at room temperature."""

from dataclasses import replace
from typing import Any

from loadpath.authoring import InUnits, Premise, Symbol, formula, kinds
from loadpath_checks.books import SHIGLEY
from loadpath_checks.members.member import Member
from loadpath_checks.members.neglected.added_stress import neglect_where_absent
from loadpath_checks.members.neglected.amendments import Amendment, amended, neglect_in_solution
from loadpath_checks.members.neglected.probes import at_every_place, held_along, known, solved
from loadpath_checks.members.places import Sections
from loadpath_checks.members.straight import Problem, Solution
from loadpath_checks.premises import add_instability
from loadpath_checks.stability import thrust
from loadpath_checks.stability.column_curves import n_johnson
from loadpath_checks.units import degC

_THERMAL = SHIGLEY.at("Temperature effects")
_USUAL_ALPHA = {
    "stainless": 17.3e-6,
    "ductile_iron": 12.5e-6,
    "steel": 11.7e-6,
    "aluminium": 23.6e-6,
    "cast_iron": 11.4e-6,
}
_WARMING = Symbol("temperature") - 20 * degC
_STRAIN = formula(
    "thermal_strain",
    Symbol("alpha_usual") * _WARMING,
    kinds.RATIO,
    "ε_T",
    "Free strain from 20 °C to the service temperature",
    _THERMAL,
)

FREE_TO_EXPAND = Premise(
    "thermal_force",
    "The supports that keep it from expanding load it too little to matter.",
    "two supports hold it along x, so the change from 20 °C loads it with {N_thermal}.",
    "Make one a roller, or waive thermal_force if it is assembled at its service temperature.",
)
STRAIGHT_WHEN_HOT = replace(
    FREE_TO_EXPAND,
    statement="The supports that keep it from expanding do not buckle it.",
    doubt="two supports keep it from expanding, so it buckles at {factor} times its thrust.",
)


def _warmed(problem: Problem, E: float, strain: float) -> Problem:
    """As if it had grown freely, and each support had then pushed it back."""
    supports = []
    for one in problem.supports:
        along, *across = one.imposed
        supports.append(one._replace(imposed=[along - strain * problem.breaks[one.at], *across]))
    return replace(problem.with_modulus(E), supports=supports)


def _amendment(_: Solution, E: float, strain: float) -> Amendment:
    return Amendment(
        lambda old: replace(_warmed(old, E, strain), second_order=old.second_order or strain > 0)
    )


def _force(solution: Solution, heating: Amendment) -> float:
    change = amended(solution, heating).sides["axial"] - solution.sides["axial"]
    return float(abs(change).max())


def add_thermal_force(member: Member, sections: Sections) -> list[str]:
    """Returns the factor against buckling, if the member is warmed."""
    part, family = member.part, sections.setup.material.family or ""
    if len(held_along(member)) < 2:
        return []
    if not (part.has("temperature") and known(member, "area") and _add_alpha(member, family)):
        part.assume("Held along x at two places, it is not loaded by a change of temperature.")
        return []
    part.add(_STRAIN)
    if part.is_true(abs(Symbol("thermal_strain")) < 1e-7):
        return []
    about = "heating", kinds.WORKING, "", "The expansion as a load"
    part.add(solved(member, about, _amendment, ["E_usual", "thermal_strain"]), hidden=True)
    about = "N_thermal", kinds.FORCE, "P_T", "Axial force from the change of temperature"
    part.add(solved(member, about, _force, ["heating"], source=_THERMAL))
    unmoved = "n_buckling_hot", *at_every_place(member, "extension")
    neglect_in_solution(part, FREE_TO_EXPAND, "heating", *unmoved)
    neglect_where_absent(FREE_TO_EXPAND, member, sections, "heating", "axial")
    axes = "".join(axis for axis in "yz" if known(member, f"I{axis}"))
    return (
        _add_buckling(member, axes) if axes and part.is_true(Symbol("thermal_strain") > 0) else []
    )


def _add_alpha(member: Member, family: str) -> bool:
    part = member.part
    part.topic("Restrained expansion")
    if part.has("alpha"):
        part.alias("alpha_usual", "alpha")
    elif family in _USUAL_ALPHA:
        like, value = part.find("alpha").step, _USUAL_ALPHA[family] * InUnits("1/K")
        said = f"No alpha is given, so the screens take that of {family.replace('_', ' ')}."
        part.default("alpha_usual", value, like.kind, like.symbol, like.description, said)
    return part.defines("alpha_usual")


def _add_buckling(member: Member, axes: str) -> list[str]:
    def elastic(solution: Solution, heating: Amendment, E: float) -> Any:
        return thrust.critical_factor(amended(solution, heating), E, axes)

    def stress(solution: Solution, heating: Amendment, area: Any) -> Any:
        return thrust.stress_of_thrust(amended(solution, heating), area)

    part, hot = member.part, "n_buckling_hot"
    part.topic("Restrained expansion")
    about = "n_euler_hot", kinds.RATIO, "n_E,T", "Factor at which it buckles elastically when hot"
    part.add(solved(member, about, elastic, ["heating", "E_usual"], source=_THERMAL))
    about = "sigma_thrust_hot", kinds.STRESS, "σ_c,T", "Greatest stress of the thrust when hot"
    part.add(solved(member, about, stress, ["heating"], ["area"], _THERMAL))
    if part.is_zero("sigma_thrust_hot"):  # Its loads pull it more than the heat pushes.
        return []
    if strength := thrust.compressive_strength(part):
        wiring = {"n_euler": "n_euler_hot", "sigma_thrust": "sigma_thrust_hot", "Sy": strength}
        part.add(n_johnson.wired(hot, "n_b,T", f"{n_johnson.description} when hot", **wiring))
    else:
        part.alias(hot, "n_euler_hot")
    add_instability(part, STRAIGHT_WHEN_HOT, hot)
    return [hot]
