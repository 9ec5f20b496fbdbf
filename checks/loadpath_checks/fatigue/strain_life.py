"""The strain-life method: the cyclic curve, Neuber's rule and the Coffin-Manson relation."""

from typing import Annotated, Any

import numpy as np

from loadpath.authoring import (
    Cycles,
    Expr,
    Factor,
    Numbers,
    Ratio,
    Source,
    Strength,
    Stress,
    StressLevel,
    kinds,
    piecewise,
    solver,
    step,
)
from loadpath_checks.books import SHIGLEY
from loadpath_checks.fatigue.sensitivity import Concentration
from loadpath_checks.materials.behaviour import ElasticModulus

Strain = Annotated[Expr, kinds.RATIO.within(least=0)]
_LIFE = SHIGLEY.at("The strain-life method")
_CURVE, _NEUBER = Source("Ramberg-Osgood relation"), Source("Neuber's rule")
_MORROW, _SWT = Source("Morrow's correction"), Source("Smith-Watson-Topper parameter")


def _root(first: Any, p: Any, second: Any, q: Any, target: Any) -> Any:
    """The x at which first·x^p + second·x^q = target, for p and q of one sign.

    In logarithms the sum is convex and monotonic, so Newton's method converges from anywhere.
    """
    positive = target > 0
    a, b, goal = np.log(first), np.log(second), np.log(np.where(positive, target, 1))
    x = (goal - a) / p
    for _ in range(60):
        both = np.logaddexp(a + p * x, b + q * x)
        share = np.exp(a + p * x - both)
        x = x - (both - goal) / (p * share + q * (1 - share))
    return np.where(positive, np.exp(x), np.where(p > 0, 0, np.inf))


@step(
    "n′",
    "Cyclic strain-hardening exponent",
    _CURVE,
    assumption="The cyclic curve is the one compatible with the strain-life constants.",
)
def n_prime(strength_exponent: Ratio, ductility_exponent: Ratio) -> Factor:
    return strength_exponent / ductility_exponent


@step("K′", "Cyclic strength coefficient", _CURVE)
def K_prime(sigma_f: Strength, epsilon_f: Factor, n_prime: Factor) -> Strength:
    return sigma_f / epsilon_f**n_prime


@step("max", "Greatest size in a cycle", _LIFE)
def peak_strain(strain_mean: Ratio, strain_amplitude: Strain) -> Strain:
    return abs(strain_mean) + strain_amplitude


@step("σε", "Product of stress and strain at the notch", _NEUBER)
def neuber_product(
    Kt: Concentration, stress_mean: Stress, stress_amplitude: StressLevel, E: ElasticModulus
) -> StressLevel:
    return (Kt * (abs(stress_mean) + stress_amplitude)) ** 2 / E


@solver("σ", "Local stress", _CURVE, vectorised=True, gives=kinds.STRESS.within(least=0))
def stress_at_strain(strain: Numbers, E: Numbers, K_prime: Numbers, n_prime: Numbers) -> Numbers:
    """The root of ε = σ/E + (σ/K′)^(1/n′), by Newton's method."""
    return K_prime * _root(K_prime / E, 1, 1, 1 / n_prime, strain)


@solver("σ", "Local stress", _NEUBER, vectorised=True, gives=kinds.STRESS.within(least=0))
def stress_at_product(product: Numbers, E: Numbers, K_prime: Numbers, n_prime: Numbers) -> Numbers:
    """The point of the cyclic curve at which stress times strain is Neuber's product, by Newton's method."""
    return K_prime * _root(K_prime / E, 2, 1, 1 + 1 / n_prime, product / K_prime)


@step("ε_a", "Local strain amplitude", _CURVE)
def strain_amplitude(
    sigma_a: StressLevel, E: ElasticModulus, K_prime: Strength, n_prime: Factor
) -> Strain:
    return sigma_a / E + (sigma_a / K_prime) ** (1 / n_prime)


@step(
    "σ_m",
    "Local mean stress",
    _CURVE,
    assumption="The greatest load comes first, and the mean stress does not relax.",
)
def sigma_m(sigma_peak: StressLevel, sigma_a: StressLevel, mean: Stress) -> Stress:
    return piecewise((sigma_peak - sigma_a, mean >= 0), otherwise=sigma_a - sigma_peak)


@step("σ_m", "Local mean stress", _CURVE, name="sigma_m", assumption=sigma_m.assumption)
def sigma_m_of_strain(sigma_peak: StressLevel, sigma_a: StressLevel, strain_mean: Ratio) -> Stress:
    return piecewise((sigma_peak - sigma_a, strain_mean >= 0), otherwise=sigma_a - sigma_peak)


@solver("2N", "Reversals to failure", _LIFE, vectorised=True, gives=kinds.CYCLES.within(least=0))
def reversals(
    strain_amplitude: Numbers,
    mean: Numbers,
    sigma_f: Numbers,
    E: Numbers,
    strength_exponent: Numbers,
    epsilon_f: Numbers,
    ductility_exponent: Numbers,
) -> Numbers:
    """The root of the strain-life relation, by Newton's method. The next step puts it back in."""
    left: Any = sigma_f - mean
    found = _root(
        np.where(left > 0, left, 1) / E,
        strength_exponent,
        epsilon_f,
        ductility_exponent,
        strain_amplitude,
    )
    return np.where(left > 0, found, 0)


@step("ε_check", "Check: the strain amplitude at that life", _MORROW)
def at_that_life(
    reversals: Cycles,
    mean: Stress,
    sigma_f: Strength,
    E: ElasticModulus,
    strength_exponent: Ratio,
    epsilon_f: Factor,
    ductility_exponent: Ratio,
) -> Strain:
    return (
        sigma_f - mean
    ) / E * reversals**strength_exponent + epsilon_f * reversals**ductility_exponent


@step("SWT", "Smith-Watson-Topper parameter", _SWT)
def swt(sigma_m: Stress, sigma_a: StressLevel, strain_amplitude: Strain) -> Stress:
    return (sigma_m + sigma_a) * strain_amplitude


@solver(
    "2N",
    "Reversals to failure",
    _SWT,
    name="reversals",
    vectorised=True,
    gives=kinds.CYCLES.within(least=0),
)
def reversals_by_swt(
    swt: Numbers,
    sigma_f: Numbers,
    E: Numbers,
    strength_exponent: Numbers,
    epsilon_f: Numbers,
    ductility_exponent: Numbers,
) -> Numbers:
    """The root of the parameter's life relation, by Newton's method. The next step puts it back in."""
    b, c = strength_exponent, ductility_exponent
    return _root(sigma_f / E, 2 * b, epsilon_f, b + c, swt / sigma_f)


@step("SWT_check", "Check: the parameter at that life", _SWT, name="at_that_life")
def swt_at_that_life(
    reversals: Cycles,
    sigma_f: Strength,
    E: ElasticModulus,
    strength_exponent: Ratio,
    epsilon_f: Factor,
    ductility_exponent: Ratio,
) -> Stress:
    b, c = strength_exponent, ductility_exponent
    return sigma_f**2 / E * reversals ** (2 * b) + sigma_f * epsilon_f * reversals ** (b + c)


@step("N", "Life", _LIFE)
def life(reversals: Cycles) -> Cycles:
    return reversals / 2


@step("N_t", "Life at which the elastic and plastic strains are equal", _LIFE)
def transition_life(
    epsilon_f: Factor,
    E: ElasticModulus,
    sigma_f: Strength,
    strength_exponent: Ratio,
    ductility_exponent: Ratio,
) -> Cycles:
    return (epsilon_f * E / sigma_f) ** (1 / (strength_exponent - ductility_exponent)) / 2


@step("n_N", "Factor of safety on life", _LIFE)
def n_life(life: Cycles, cycles: Cycles) -> Factor:
    return life / cycles
