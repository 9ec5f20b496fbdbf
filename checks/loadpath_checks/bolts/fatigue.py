"""One bolt in fatigue, from its greatest preload."""

from loadpath.authoring import (
    Area,
    Expr,
    Factor,
    Force,
    Part,
    Premise,
    Size,
    Strength,
    Stress,
    Symbol,
    maximum,
    rule,
    step,
)
from loadpath_checks.bolts.keys import Joint
from loadpath_checks.bolts.sources import VDI
from loadpath_checks.books import OWN_RULE, SHIGLEY_9
from loadpath_checks.fatigue.load_lines import (
    ellipse_from_a_preload,
    line_from_a_preload,
    parabola_from_a_preload,
)
from loadpath_checks.margins import least
from loadpath_checks.units import MPa, mm

_FATIGUE = SHIGLEY_9.at("Fatigue loading of tension joints")
CRITERIA = ("n_goodman", "n_gerber", "n_asme", "n_vdi")
OF_VDI = Premise(
    "sigma_vdi",
    "It is of a class from 8.8 to 12.9, as VDI's amplitude needs.",
    "VDI's amplitude is for steel of the classes 8.8 to 12.9, a range that is unconfirmed.",
    "Use another criterion, or give sigma_vdi.",
).that((Symbol("Sut") >= 799 * MPa) & (Symbol("Sut") <= 1400 * MPa) & (Symbol("E") >= 180000 * MPa))


@step("σ_i", "Stress of the greatest preload", _FATIGUE)
def sigma_i(preload_max: Force, stress_area: Area) -> Stress:
    return preload_max / stress_area


@step("σ_a", "Alternating stress", SHIGLEY_9.at("Eq. 8-35"))
def sigma_a(load_factor: Factor, P_max: Force, P_min: Force, stress_area: Area) -> Stress:
    return load_factor * (P_max - P_min) / (2 * stress_area)


@step("σ_m", "Mean stress", SHIGLEY_9.at("Eq. 8-36"))
def sigma_m(
    sigma_i: Stress, load_factor: Factor, P_max: Force, P_min: Force, stress_area: Area
) -> Stress:
    return sigma_i + load_factor * (P_max + P_min) / (2 * stress_area)


@step("Δσ_m", "Rise of the mean stress above the preload's", _FATIGUE)
def rise(sigma_m: Stress, sigma_i: Stress) -> Stress:
    return maximum(sigma_m - sigma_i, 0)


@step("σ_ASV", "Endurable amplitude of a thread that is rolled before heat treatment", VDI)
def sigma_vdi(diameter: Size) -> Strength:
    return 0.85 * (150 / (diameter / mm) + 45) * MPa


@step("n_VDI", "Fatigue factor of safety, VDI", VDI)
def n_vdi(sigma_vdi: Strength, sigma_a: Stress) -> Factor:
    return sigma_vdi / sigma_a


@step("S_e,best", "Endurance limit that a rolled thread would have", OWN_RULE)
def Se_rolled(Sut: Strength) -> Strength:
    return 0.155 * Sut


@rule(
    "note",
    "VDI 2230 allows this thread an amplitude of only {sigma_vdi}, and it has {sigma_a}. Consider "
    "`criterion: vdi`.",
)
def within_vdi(sigma_vdi: Strength, sigma_a: Stress) -> Expr:
    return sigma_a <= sigma_vdi


_FACTORS = (
    line_from_a_preload.wired(S="Sut"),
    parabola_from_a_preload.wired(S="Sut"),
    ellipse_from_a_preload.wired(S="Sp"),
    n_vdi,
)
_AT_BEST = line_from_a_preload.wired(
    "n_f_rolled",
    "n_f,best",
    "Fatigue factor of safety, if its thread is rolled",
    S="Sut",
    Se="Se_rolled",
)


def add_fatigue_strengths(joint: Part) -> None:
    joint.topic("Fatigue")
    joint.add(sigma_i, sigma_vdi, Se_rolled)
    if not joint.is_given("sigma_vdi"):
        joint.check(OF_VDI, "sigma_vdi")


def add_fatigue(bolt: Part, joint: Joint, modes: list[str]) -> None:
    """An open joint multiplies the amplitude, and one that slips frets, so both cap `n_f`."""
    bolt.topic("Fatigue")
    bolt.add(sigma_a, sigma_m, rise, *_FACTORS, *[_AT_BEST] * (not bolt.has("Se")))
    caps = [f"n_{mode}" for mode in ("separation", "slip") if mode in modes]
    bolt.add(least("n_f", [f"n_{joint.options.criterion}", *caps]))
