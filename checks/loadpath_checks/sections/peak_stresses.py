"""From nominal stresses at a spot to the stresses that the static and fatigue theories judge."""

from loadpath.authoring import Factor, Part, Ratio, Step, Stress, StressLevel, sqrt, step
from loadpath_checks.books import SHIGLEY
from loadpath_checks.sections.spots import Side

_STATIC = SHIGLEY.at("Stress concentration under static load")
_TORSION = SHIGLEY.at("Torsional fatigue strength")
_YIELD = SHIGLEY.at("First-cycle yielding")

_NOMINAL = {
    "bending_m": "sigma_bending_mean",
    "bending_a": "sigma_bending_amplitude",
    "axial_m": "sigma_axial_mean",
    "axial_a": "sigma_axial_amplitude",
    "torsion_m": "tau_torsion_mean",
    "torsion_a": "tau_torsion_amplitude",
    "shear_m": "tau_shear_mean",
    "shear_a": "tau_shear_amplitude",
}


@step("σ_x", "Normal stress at its greatest", _STATIC, name="sx")
def highest_normal(
    K_static_bending: Factor,
    bending_m: Stress,
    bending_a: StressLevel,
    K_static_axial: Factor,
    axial_m: Stress,
    axial_a: StressLevel,
) -> Stress:
    return K_static_bending * (bending_m + bending_a) + K_static_axial * (axial_m + axial_a)


@step("σ_x", "Normal stress at its least", _STATIC, name="sx")
def lowest_normal(
    K_static_bending: Factor,
    bending_m: Stress,
    bending_a: StressLevel,
    K_static_axial: Factor,
    axial_m: Stress,
    axial_a: StressLevel,
) -> Stress:
    return K_static_bending * (bending_m - bending_a) + K_static_axial * (axial_m - axial_a)


@step("τ_xy", "Shear stress at its greatest", _STATIC, name="txy")
def highest_shear(
    K_static_torsion: Factor,
    torsion_m: StressLevel,
    torsion_a: StressLevel,
    shear_m: StressLevel,
    shear_a: StressLevel,
) -> Stress:
    return K_static_torsion * (torsion_m + torsion_a) + shear_m + shear_a


@step("σ′_a", "Alternating von Mises stress", SHIGLEY.at("Eq. 6-55"))
def sigma_a(
    Kf_bending: Factor,
    bending_a: StressLevel,
    Kf_axial: Factor,
    axial_a: StressLevel,
    k_axial: Factor,
    Kf_torsion: Factor,
    torsion_a: StressLevel,
    shear_a: StressLevel,
) -> StressLevel:
    normal = Kf_bending * bending_a + Kf_axial * axial_a / k_axial
    return sqrt(normal**2 + 3 * (Kf_torsion * torsion_a + shear_a) ** 2)


@step("σ′_m", "Mean von Mises stress", SHIGLEY.at("Eq. 6-56"))
def sigma_m(
    Kfm_bending: Ratio,
    bending_m: Stress,
    Kfm_axial: Ratio,
    axial_m: Stress,
    Kfm_torsion: Ratio,
    torsion_m: StressLevel,
    shear_m: StressLevel,
) -> Stress:
    normal = Kfm_bending * bending_m + Kfm_axial * axial_m
    return sqrt(normal**2 + 3 * (Kfm_torsion * torsion_m + shear_m) ** 2)


@step(
    "σ′_m",
    "Mean stress, which is uniaxial and keeps its sign",
    SHIGLEY.at("Eq. 6-56"),
    name="sigma_m",
)
def uniaxial_mean(
    Kfm_bending: Ratio, bending_m: Stress, Kfm_axial: Ratio, axial_m: Stress
) -> Stress:
    return Kfm_bending * bending_m + Kfm_axial * axial_m


@step("σ′_max", "Peak von Mises stress in a cycle", _YIELD)
def sigma_max(
    K_peak_bending: Ratio,
    bending_m: Stress,
    K_peak_axial: Ratio,
    axial_m: Stress,
    Kf_bending: Factor,
    bending_a: StressLevel,
    Kf_axial: Factor,
    axial_a: StressLevel,
    K_peak_torsion: Ratio,
    torsion_m: StressLevel,
    Kf_torsion: Factor,
    torsion_a: StressLevel,
    shear_m: StressLevel,
    shear_a: StressLevel,
) -> StressLevel:
    normal = (
        abs(K_peak_bending * bending_m + K_peak_axial * axial_m)
        + Kf_bending * bending_a
        + Kf_axial * axial_a
    )
    shear = K_peak_torsion * torsion_m + Kf_torsion * torsion_a + shear_m + shear_a
    return sqrt(normal**2 + 3 * shear**2)


@step("τ_a", "Alternating shear stress", _TORSION, name="sigma_a")
def tau_a(Kf_torsion: Factor, torsion_a: StressLevel) -> StressLevel:
    return Kf_torsion * torsion_a


@step("τ_m", "Mean shear stress", _TORSION, name="sigma_m")
def tau_m(Kfm_torsion: Ratio, torsion_m: StressLevel) -> Stress:
    return Kfm_torsion * torsion_m


@step("τ_peak", "Peak shear stress in a cycle", _YIELD, name="sigma_max")
def tau_peak(
    K_peak_torsion: Ratio, torsion_m: StressLevel, Kf_torsion: Factor, torsion_a: StressLevel
) -> StressLevel:
    return K_peak_torsion * torsion_m + Kf_torsion * torsion_a


def _on_nominal(*steps: Step) -> tuple[Step, ...]:
    return tuple(one.wired(**_NOMINAL) for one in steps)


_BY_SIDE = {
    1: _on_nominal(highest_normal, highest_shear),
    -1: _on_nominal(lowest_normal, highest_shear),
}
_IN_SHEAR = _on_nominal(tau_a, tau_m, tau_peak)
_COMBINED = _on_nominal(sigma_a, sigma_m, sigma_max)
_UNIAXIAL_MEAN = _on_nominal(sigma_a, uniaxial_mean, sigma_max)


def add_static_stresses(point: Part, side: Side) -> None:
    point.add(*_BY_SIDE[side])


def add_fatigue_stresses(point: Part, stresses: frozenset[str], in_shear: bool) -> None:
    if in_shear:
        point.add(*_IN_SHEAR)
    else:
        point.add(*(_COMBINED if stresses & {"torsion_mean", "shear_mean"} else _UNIAXIAL_MEAN))
