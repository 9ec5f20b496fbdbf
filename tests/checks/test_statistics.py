import math

import numpy as np
import pytest
from scipy import integrate, stats

from helpers import component, errors, values


def lognormal(mean, cov):
    peer = stats.lognorm(math.log(1 + cov**2) ** 0.5, scale=mean / (1 + cov**2) ** 0.5)
    return {"lognormal": {"mean": mean, "cov": cov}}, peer


def normal(mean, sd):
    return {"normal": {"mean": mean, "sd": sd}}, stats.norm(mean, sd)


def weibull(scale, shape, location):
    keys = {"scale": scale, "shape": shape, "location": location}
    return {"weibull": keys}, stats.weibull_min(shape, location, scale)


UNIFORM = {"uniform": [2, 9]}, stats.uniform(2, 7)


@pytest.mark.parametrize(
    ("typed", "peer"), [normal(6, 1), lognormal(6, 0.3), weibull(5, 2.5, 1), UNIFORM]
)
def test_a_population_agrees_with_scipy(typed, peer):
    design = component("population", distribution=typed, reliability=95, at=4)
    found = values(design, "mean", "sd", "exceeded", "fraction_below")
    assert found == pytest.approx([peer.mean(), peer.std(), peer.isf(0.95), peer.cdf(4)])


def test_a_sample_agrees_with_numpy():
    x = np.random.default_rng(1).normal(20, 2, 50).round(3)
    found = values(component("sample", values=[f"{one} °C" for one in x]), "mean", "sd", "count")
    assert found == pytest.approx([x.mean() + 273.15, x.std(ddof=1), 50])


@pytest.mark.parametrize(
    ("strength", "stress"),
    [
        (lambda k: normal(9 * k, 0.7 * k), normal(6, 0.8)),
        (lambda k: lognormal(9 * k, 0.08), lognormal(6, 0.2)),
        (lambda k: weibull(5 * k, 4, 4 * k), normal(6, 0.8)),
        (lambda k: normal(9 * k, 0.7 * k), lognormal(6, 0.15)),
    ],
)
def test_interference_agrees_with_quadrature_and_the_design_factor_meets_its_target(
    strength, stress
):
    def failing(peer):
        return integrate.quad(
            lambda x: peer.pdf(x) * stress[1].sf(x), *peer.ppf([1e-14, 1 - 1e-14])
        )[0]

    design = component(
        "stress_strength", strength=strength(1)[0], stress=stress[0], target_reliability=0.9999
    )
    probability, n_d, n_mean = values(design, "failure_probability", "n_d", "n_mean")
    assert probability == pytest.approx(failing(strength(1)[1]), rel=1e-5)
    assert failing(strength(n_d / n_mean)[1]) == pytest.approx(1e-4, rel=1e-4)


def test_an_unreachable_target_is_refused():
    design = component(
        "stress_strength",
        strength=normal(9, 4)[0],
        stress=normal(6, 1)[0],
        target_reliability=0.999,
    )
    assert "scatters too much" in str(errors(design))


@pytest.mark.parametrize("spares", range(5))
def test_standby_is_poisson(spares):
    unit = {"standby": {"unit": {"hazard": "0.02 / (1 h)"}, "spares": spares}}
    found = values(component("system", time="70 h", arrangement=unit), "reliability")
    assert found == pytest.approx(stats.poisson.cdf(spares, 1.4))


def test_nested_series_and_parallel():
    whole = {"series": [1, "99%", {"parallel": [0.9, {"series": [0.8, {"mttf": "10 h"}]}]}]}
    found = values(component("system", time="1 h", arrangement=whole), "reliability")
    assert found == pytest.approx(0.99 * (1 - 0.1 * (1 - 0.8 * math.exp(-0.1))))


def test_a_decision_tree_and_its_probabilities():
    assert values(component("decision", stages=[3, 2, 2]), "paths") == 12
    unsure = {"a": {"desirability": [1, 2], "probability": [0.5, 0.4]}}
    assert "add up to 0.9" in str(errors(component("decision", alternatives=unsure)))
