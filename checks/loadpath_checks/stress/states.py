"""The checks of a stress state that is given by its components, steady or cyclic."""

from functools import cache

from loadpath.authoring import Part, Step, Stress, Symbol, formula, kinds, step
from loadpath_checks.books import SHIGLEY
from loadpath_checks.fatigue import criteria
from loadpath_checks.fatigue.setup import Setup
from loadpath_checks.stress import theories
from loadpath_checks.stress.principal import (
    COMPONENTS,
    DESCRIPTIONS,
    NORMALS,
    SYMBOLS,
    von_mises,
    von_mises_in_plane,
)

_FLUCTUATING = SHIGLEY.at("Fluctuating stresses")
_INSTANTS = {"peak": 1, "trough": -1}


@step("σ′_m", "Mean stress, which is uniaxial and keeps its sign", _FLUCTUATING, name="sigma_m")
def uniaxial_mean(sx_mean: Stress, sy_mean: Stress, sz_mean: Stress) -> Stress:
    return sx_mean + sy_mean + sz_mean


@cache
def _at_instant(name: str, instant: str) -> Step:
    mean, swing = Symbol(f"{name}_mean"), Symbol(f"{name}_swing")
    value = mean + swing if _INSTANTS[instant] > 0 else mean - swing
    return formula(
        name,
        value,
        kinds.STRESS,
        SYMBOLS[name],
        f"{DESCRIPTIONS[name]}, at the {instant}",
        _FLUCTUATING,
    )


@cache
def _against(name: str) -> Step:
    description = f"{DESCRIPTIONS[name]}: the amplitude, signed as the mean is"
    return formula(
        f"{name}_swing",
        -Symbol(f"{name}_amplitude"),
        kinds.STRESS,
        f"Δ{SYMBOLS[name]}",
        description,
        _FLUCTUATING,
    )


@cache
def _von_mises_of(phase: str, triaxial: bool) -> Step:
    name, symbol, what = (
        ("sigma_m", "σ′_m", "Mean") if phase == "mean" else ("sigma_a", "σ′_a", "Alternating")
    )
    wiring = {component: f"{component}_{phase}" for component in COMPONENTS}
    return (von_mises if triaxial else von_mises_in_plane).wired(
        name, symbol, f"{what} von Mises stress", **wiring
    )


def add_swings(part: Part, loads: frozenset[str]) -> None:
    """Each amplitude with a sign, such that all components reach their greatest size together."""
    cyclic = [name for name in COMPONENTS if f"{name}_amplitude" in loads]
    for name in COMPONENTS:
        if name in cyclic and f"{name}_mean" in loads and part.is_true(Symbol(f"{name}_mean") < 0):
            part.add(_against(name))
        else:
            part.alias(f"{name}_swing", f"{name}_amplitude")
    if len(cyclic) > 1:
        part.assume("The cyclic stresses are in phase, and reach their greatest sizes together.")


def judge_state(part: Part, setup: Setup, loads: frozenset[str]) -> None:
    """For a part that has a `_mean` and a signed `_swing` of each component, and its strengths.

    `loads` are the means and amplitudes that are not zero.
    """
    present = frozenset(name.partition("_")[0] for name in loads)
    cyclic = tuple(name for name in COMPONENTS if f"{name}_amplitude" in loads)
    part.topic("Static stresses")
    for name in COMPONENTS:
        if name not in cyclic and not part.defines(name):
            part.alias(name, f"{name}_mean")
    if cyclic:
        instants = {name: part.child(name, f"at the {name}", inherits=True) for name in _INSTANTS}
        for instant, point in instants.items():
            point.add(*[_at_instant(name, instant) for name in cyclic])
            theories.add_equivalent_stresses(point, present, setup.material)
        part.topic("Static safety")
        theories.add_worst_stresses(part, instants, setup.material, cyclic)
    else:
        theories.add_equivalent_stresses(part, present, setup.material)
        part.topic("Static safety")
    theories.add_static_factors(part, setup.material)
    judge_fatigue(part, setup, loads)
    criteria.check_fatigue(part, setup, bool(cyclic))


def judge_fatigue(part: Part, setup: Setup, loads: frozenset[str]) -> None:
    part.topic("Alternating and mean stresses")
    means = [name for name in COMPONENTS if f"{name}_mean" in loads]
    part.add(_von_mises_of("swing", "sz_amplitude" in loads))
    uniaxial = len(means) == 1 and means[0] in NORMALS
    part.add(uniaxial_mean if uniaxial else _von_mises_of("mean", "sz_mean" in loads))
    part.alias("sigma_max", "von_mises")
    criteria.add_fatigue_factors(part, setup)
