"""A neglected stress at a section whose formulas have no term for it.

A load that does not act is in no formula, so a section that nothing bends would never feel its
weight, and none has a term for warping. There the growth of nominal stress is put into the results.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np

from loadpath.authoring import (
    Effect,
    Expr,
    Factor,
    Part,
    Premise,
    Solver,
    Step,
    Stress,
    StressLevel,
    Symbol,
    formula,
    kinds,
    maximum,
    minimum,
    step,
)
from loadpath_checks.books import SHIGLEY
from loadpath_checks.fatigue.criteria import FACTORS
from loadpath_checks.fatigue.life import life, on_a_line
from loadpath_checks.loads import PHASES
from loadpath_checks.members.curves import sampled
from loadpath_checks.members.eigenvalues import alike
from loadpath_checks.members.member import Member
from loadpath_checks.members.neglected.amendments import Amendment, amended
from loadpath_checks.members.neglected.probes import carried, known, sections_of, solved
from loadpath_checks.members.places import Sections
from loadpath_checks.members.readings import in_phase
from loadpath_checks.members.straight import OnDemand, Solution

GRID = np.linspace(0, 1, 33)
SLIGHT_STRAIN = 1e-6  # A stress that strains the material less than this moves no factor.
_COMBINED = SHIGLEY.at("Combinations of loading modes")
_RESISTED_BY = {"axial": "area", "bending_y": "Zy", "bending_z": "Zz", "torque": "Zt"}
_LEVELS = ("peak", *PHASES)
_STATIC = ("von_mises", "sigma_coulomb_mohr", "sigma_max_normal", "sigma_modified_mohr", "sigma_1")

# Internal loads as (place, piece, case). `warping` may hold that stress at each bottom corner.
Loads = Mapping[str, Any]


@dataclass
class Growth:
    peak: float
    mean: float
    amplitude: float


def loads_along(solution: Solution) -> Loads:
    if "along" not in solution.remembered:
        curves = solution.curves
        solution.remembered["along"] = OnDemand(lambda name: sampled(curves[name], GRID))
    found: Loads = solution.remembered["along"]
    return found


def at_place(solution: Solution, at: float, along: Any) -> Any:
    """The values on both sides of a position: (side, case)."""
    index, last = int(abs(solution.breaks - alike(np.atleast_1d(at))).argmin()), along.shape[1]
    return np.array(
        [along[-1, index - 1]] * (index > 0) + [along[0, index % last]] * (index < last)
    )


class _Fibre(NamedTuple):
    """The extreme fibre of a section, and how its stresses are judged."""

    round: bool
    rotating: bool
    brittle: bool

    def levels(self, stresses: Mapping[str, Any]) -> Any:
        """The greatest equivalent stress: at the peak, in the mean and in the amplitude."""
        peak = {name: abs(value) for name, value in stresses.items()}
        mean, amplitude = (
            {
                name: abs(in_phase(np.moveaxis(value, 1, -1), phase))[:, None]
                for name, value in stresses.items()
            }
            for phase in PHASES
        )
        if self.rotating:
            for name in {"bending_y", "bending_z"} & stresses.keys():
                amplitude[name] = amplitude[name] + mean.pop(name)
        nothing = 0 * next(iter(peak.values()), np.zeros((1, 1)))
        return np.array(
            [(self._equivalent(one) + nothing).max(axis=(0, 1)) for one in (peak, mean, amplitude)]
        )

    def _equivalent(self, stresses: Mapping[str, Any]) -> Any:
        axial, about_y, about_z, shear = (stresses.get(name, 0) for name in _RESISTED_BY)
        normal = axial + (np.hypot if self.round else np.add)(about_y, about_z)
        mises = np.hypot(normal, 3**0.5 * shear)
        return normal / 2 + np.hypot(normal / 2, shear) if self.brittle else mises


def _growth_step(fibre: _Fibre, loads: list[str], piece: int | None, grown: str) -> Step:
    moduli = [_RESISTED_BY[name] for name in loads]

    def growth(solution: Solution, at: float, after_it: Loads, *values: float) -> Growth:
        def here(along: Any) -> Any:
            return at_place(solution, at, along) if piece is None else along[:, piece]

        before, after = (
            {name: here(one[name]) / over for name, over in zip(loads, values, strict=True)}
            for one in (loads_along(solution), after_it)
        )
        corners = [
            after | {"bending_z": after.get("bending_z", 0) + here(warping)}
            for warping in after_it.get("warping", ())
        ]
        greatest = np.max([fibre.levels(one) for one in corners or [after]], axis=0)
        return Growth(*(greatest - fibre.levels(before)).clip(0))

    needs = ("solution", "at" if piece is None else "length", grown, *moduli)
    how = "The nominal equivalent stress at the extreme fibre, less that which the section is judged by."
    return Step(
        "growth",
        "",
        "Growth of stress",
        kinds.WORKING,
        Solver(growth, needs, how, opaque=True, together=True),
        _COMBINED,
    )


_READINGS = tuple(
    Step(
        f"gain_{name}",
        f"Δσ_{name[0]}",
        f"Growth of the nominal stress, {name}",
        kinds.STRESS,
        Solver(attrgetter(name), ("growth",), "", together=True),
        _COMBINED,
    )
    for name in _LEVELS
)


@step("Δσ′", "Growth of the stress at the notch", _COMBINED)
def raised(concentration: Factor, gain: Stress) -> StressLevel:
    return concentration * gain


@step("Δτ", "The shear stress that does as much harm", SHIGLEY.at("Distortion-energy theory"))
def raised_in_shear(concentration: Factor, gain: Stress) -> StressLevel:
    return 0.577 * concentration * gain


@step("σ′", "Stress with the growth", _COMBINED)
def grown(before: Stress, more: Stress) -> Stress:
    return before + more


@cache
def _steps(in_shear: bool) -> tuple[Step, ...]:
    cyclic = raised_in_shear if in_shear else raised
    return (
        raised.wired("more_static", concentration="K_static_bending", gain="gain_peak"),
        formula(
            "more_shear",
            Symbol("more_static") / 2,
            kinds.STRESS,
            "Δτ_max",
            "Growth of the greatest shear stress",
            _COMBINED,
        ),
        *[
            cyclic.wired(f"more_{name}", concentration="Kf_bending", gain=f"gain_{name}")
            for name in _LEVELS
        ],
        grown.wired("sigma_a", before="^sigma_a", more="more_amplitude"),
        grown.wired("sigma_m", before="^sigma_m", more="more_mean"),
        on_a_line.wired(strength="S_ultimate"),
        life.wired(floor="harmless_stress", Sut="S_ultimate"),
    )


class _Effects(NamedTuple):
    on_stress: Effect
    on_fatigue: Effect
    on_yield: Effect
    on_life: Effect
    on_reversed: Effect


@cache
def _effects(premise: Premise) -> _Effects:
    @premise.effect
    def on_stress(result: Expr, more: Expr) -> Expr:
        return result + more

    @premise.effect
    def on_fatigue(result: Expr, amplitude: Expr, mean: Expr, Se: Expr, Sut: Expr) -> Expr:
        return 1 / (1 / result + amplitude / Se + mean / Sut)

    @premise.effect
    def on_yield(result: Expr, more: Expr, S_first_yield: Expr) -> Expr:
        return 1 / (1 / result + more / S_first_yield)

    @premise.effect
    def on_life(result: Expr, with_it: Expr) -> Expr:
        return minimum(result, with_it)

    @premise.effect
    def on_reversed(result: Expr, with_it: Expr) -> Expr:
        return maximum(result, with_it)

    return _Effects(on_stress, on_fatigue, on_yield, on_life, on_reversed)


def neglect_stress(
    premise: Premise,
    sections: Sections,
    where: tuple[Part, int | None],
    grown: str,
    *also: str,
) -> Part | None:
    """Count the growth to the `Loads` that are named `grown`.

    They hold the loads `also`, which the section itself may not. It gives the part that holds the
    stresses with the growth, or None if that is slight.
    """
    section, piece = where
    loads = [name for name in _RESISTED_BY if name in also or carried(section, name)]
    fibre = _Fibre(
        section.defines("moment_mean"), sections.rotating, sections.setup.material.brittle
    )
    part = section.child(f"with_{premise.name}", f"with {premise.name.replace('_', ' ')}")
    part.topic("Stress that is left out")
    part.add(_growth_step(fibre, loads, piece, grown), *_READINGS)
    gain = maximum(Symbol("gain_peak"), Symbol("gain_amplitude"))
    if not part.is_true(gain > SLIGHT_STRAIN * Symbol("E_usual")):
        return None
    if not sections.counts_growth(premise, section, part):
        part.add(*_steps(section.defines("Ssu")))
        _correct(section, _effects(premise), section.path_to(part))
    return part


def _correct(section: Part, effects: _Effects, own: str) -> None:
    for step_, results in (
        ("static", filter(section.defines, (*_STATIC, "sigma_1_high", "sx_high"))),
        ("shear", ("tau_max",)),
        ("amplitude", ("sigma_a",)),
        ("mean", ("sigma_m",)),
        ("peak", ("sigma_max",)),
    ):
        section.neglects(effects.on_stress, *results, more=f"{own}.more_{step_}")
    cycle = {"amplitude": f"{own}.more_amplitude", "mean": f"{own}.more_mean", "Se": "S_fatigue"}
    to_yield = ("n_asme", "n_soderberg")
    others = [name for name in FACTORS if name not in (*to_yield, "n_f")]
    section.neglects(effects.on_fatigue, *to_yield, Sut="S_yield", **cycle)
    section.neglects(effects.on_fatigue, "n_f", *others, Sut="S_ultimate", **cycle)
    section.neglects(effects.on_yield, "n_y", "n_langer", more=f"{own}.more_peak")
    section.neglects(effects.on_life, "life", "counted_life", with_it=f"{own}.life")
    section.neglects(effects.on_reversed, "sigma_reversed", with_it=f"{own}.sigma_reversed")


def add_amended_loads(member: Member, *amendments: str) -> str:
    """The `Loads` with these amendments in. Returns their name."""
    about = f"loads_{amendments[0]}", kinds.WORKING, "", "Internal loads with what is left out"
    loads = solved(
        member,
        about,
        lambda s, *more: loads_along(reduce(amended, more, s)),
        amendments,
        together=True,
    )
    member.part.add(loads, hidden=True)
    return loads.name


def neglect_where_absent(
    premise: Premise, member: Member, sections: Sections, amendment: str, *loads: str
) -> None:
    """For the sections that carry none of these internal loads until the amendment is in."""
    grown = add_amended_loads(member, amendment)
    for where in list(sections_of(member)):
        if loads and not carried(where[0], *loads):
            neglect_stress(premise, sections, where, grown, *loads)


def _numbered(chosen: Any) -> str:
    return " ".join(map(str, np.flatnonzero(chosen)))


def peaks_between_sections(member: Member, amendments: Sequence[str]) -> frozenset[int]:
    """The pieces whose moment, with the amendments in, is greatest away from both ends."""

    def pieces(solution: Solution, E: float, *values: Any) -> Any:
        more: tuple[Amendment, ...] = values[:-1]
        loads = loads_along(reduce(amended, more, solution))
        squares = (loads["bending_y"] ** 2 + loads["bending_z"] ** 2).max(axis=2)
        peak, ends = (np.sqrt(one.max(axis=0)) / values[-1] for one in (squares, squares[[0, -1]]))
        within = peak > 1.005 * ends + SLIGHT_STRAIN * E
        if within.ndim == 1:
            return _numbered(within)
        kinds_of, which = np.unique(within, axis=1, return_inverse=True)
        return np.array([*map(_numbered, kinds_of.T)], object)[which.ravel()]

    if not (amendments and known(member, "Zz")):
        return frozenset()
    about = "peaked", kinds.WORKING, "", "Pieces whose moment peaks within them"
    member.part.add(
        solved(member, about, pieces, ["E_usual", *amendments], ["Zz"], together=True), hidden=True
    )
    return frozenset(map(int, (member.part.decide("peaked") or "").split()))
