"""Load lines that do not pass through the origin: only the amplitude grows."""

from functools import cache

from loadpath.authoring import (
    Expr,
    Factor,
    Step,
    Strength,
    Stress,
    StressLevel,
    piecewise,
    sqrt,
    step,
)
from loadpath_checks.books import SHIGLEY

_SOURCE = SHIGLEY.at("Fatigue failure criteria")
_ABOUT = "S_a", "Amplitude at which the load line meets the criterion", _SOURCE


@step("σ′_min", "Least stress in a cycle", SHIGLEY.at("Fluctuating stresses"))
def sigma_min(sigma_m: Stress, sigma_a: Stress) -> Stress:
    return sigma_m - sigma_a


def _at_mean(on_curve: Expr, sigma_m: Expr, Se: Expr, S: Expr) -> Expr:
    return piecewise((Se, sigma_m <= 0), (on_curve, sigma_m < S), otherwise=0)


def _from_minimum(on_curve: Expr, sigma_min: Expr, Se: Expr, S: Expr) -> Expr:
    """From far enough into compression, the line meets the level part of the diagram."""
    return piecewise((Se, sigma_min <= -Se), (on_curve, sigma_min < S), otherwise=0)


@step(*_ABOUT)
def line_at_mean(sigma_m: Stress, Se: Strength, S: Strength) -> StressLevel:
    return _at_mean(Se * (1 - sigma_m / S), sigma_m, Se, S)


@step(*_ABOUT)
def parabola_at_mean(sigma_m: Stress, Se: Strength, S: Strength) -> StressLevel:
    return _at_mean(Se * (1 - (sigma_m / S) ** 2), sigma_m, Se, S)


@step(*_ABOUT)
def ellipse_at_mean(sigma_m: Stress, Se: Strength, S: Strength) -> StressLevel:
    return _at_mean(Se * sqrt(1 - (sigma_m / S) ** 2), sigma_m, Se, S)


@step(*_ABOUT)
def smith_dolan_at_mean(sigma_m: Stress, Se: Strength, S: Strength) -> StressLevel:
    return piecewise(
        (0, abs(sigma_m) >= S),
        (Se + (Se / S - 1) * sigma_m, sigma_m < 0),
        otherwise=Se * (S - sigma_m) / (S + sigma_m),
    )


@step(*_ABOUT)
def line_from_minimum(sigma_min: Stress, Se: Strength, S: Strength) -> StressLevel:
    return _from_minimum(Se * (S - sigma_min) / (S + Se), sigma_min, Se, S)


@step(*_ABOUT)
def parabola_from_minimum(sigma_min: Stress, Se: Strength, S: Strength) -> StressLevel:
    mean = S**2 / (2 * Se) * (sqrt(1 + 4 * Se * (Se + sigma_min) / S**2) - 1)
    return _from_minimum(mean - sigma_min, sigma_min, Se, S)


@step(*_ABOUT)
def ellipse_from_minimum(sigma_min: Stress, Se: Strength, S: Strength) -> StressLevel:
    amplitude = Se * (S * sqrt(S**2 + Se**2 - sigma_min**2) - sigma_min * Se) / (S**2 + Se**2)
    return _from_minimum(amplitude, sigma_min, Se, S)


@step(*_ABOUT)
def smith_dolan_from_minimum(sigma_min: Stress, Se: Strength, S: Strength) -> StressLevel:
    b = S + Se + sigma_min
    return piecewise(
        (0, (sigma_min >= S) | (sigma_min <= -2 * S)),
        ((Se + (Se / S - 1) * sigma_min) / (2 - Se / S), sigma_min < -Se),
        otherwise=(sqrt(b**2 + 4 * Se * (S - sigma_min)) - b) / 2,
    )


# From a preload: the amplitude and the `rise` of the mean above `sigma_i` grow together.
@step("n_Go", "Fatigue factor of safety, Goodman", _SOURCE, name="n_goodman")
def line_from_a_preload(
    sigma_a: Stress, rise: Stress, sigma_i: Stress, Se: Strength, S: Strength
) -> Factor:
    return piecewise(((1 - sigma_i / S) / (sigma_a / Se + rise / S), sigma_i < S), otherwise=0)


@step("n_Ge", "Fatigue factor of safety, Gerber", _SOURCE, name="n_gerber")
def parabola_from_a_preload(
    sigma_a: Stress, rise: Stress, sigma_i: Stress, Se: Strength, S: Strength
) -> Factor:
    room, b = 1 - (sigma_i / S) ** 2, sigma_a / Se + 2 * sigma_i * rise / S**2
    root = 2 * room / (b + sqrt(b**2 + 4 * room * (rise / S) ** 2))
    return piecewise((root, sigma_i < S), otherwise=0)


@step("n_AS", "Fatigue factor of safety, ASME elliptic", _SOURCE, name="n_asme")
def ellipse_from_a_preload(
    sigma_a: Stress, rise: Stress, sigma_i: Stress, Se: Strength, S: Strength
) -> Factor:
    room, b = 1 - (sigma_i / S) ** 2, sigma_i * rise / S**2
    root = room / (b + sqrt(b**2 + room * ((sigma_a / Se) ** 2 + (rise / S) ** 2)))
    return piecewise((root, sigma_i < S), otherwise=0)


@step("n", "Fatigue factor of safety on the amplitude", _SOURCE)
def on_amplitude(Sa: Stress, sigma_a: Stress) -> Factor:
    return piecewise((Sa / sigma_a, Sa > 0), otherwise=0)


_CURVES = {
    "goodman": (line_at_mean, line_from_minimum, "S_ultimate"),
    "gerber": (parabola_at_mean, parabola_from_minimum, "S_ultimate"),
    "asme": (ellipse_at_mean, ellipse_from_minimum, "S_yield"),
    "soderberg": (line_at_mean, line_from_minimum, "S_yield"),
    "smith_dolan": (smith_dolan_at_mean, smith_dolan_from_minimum, "S_ultimate"),
}


@cache
def on_load_line(load_line: str, proportional: Step) -> tuple[Step, Step]:
    """The steps that stand in for a criterion's `proportional` factor of safety."""
    criterion = proportional.name.removeprefix("n_")
    at_mean, from_minimum, strength = _CURVES[criterion]
    if strength == "S_yield":
        strength = proportional.wiring["Sy"]
    limit = at_mean if load_line == "constant_mean" else from_minimum
    symbol = proportional.symbol.replace("n_", "S_a,")
    return (
        limit.wired(f"Sa_{criterion}", symbol, Se="S_fatigue", S=strength),
        on_amplitude.wired(
            proportional.name, proportional.symbol, proportional.description, Sa=f"Sa_{criterion}"
        ),
    )
