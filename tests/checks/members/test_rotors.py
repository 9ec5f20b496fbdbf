import math

import pytest

from helpers import component, errors, evaluated, values

SPAN, SPEED, STIFFNESS = 0.4, 300, 207e9 * math.pi * 0.03**4 / 64


def rotor(*loads, method="shigley10", **keys):
    return component(
        "shaft",
        geometry={"diameter": "30 mm", "length": "400 mm", "surface": "machined"},
        material="42CrMo4" if method == "din743" else "AISI 1045 CD",
        supports={"A": {"at": "0 mm", "type": "pin"}, "B": {"at": "400 mm", "type": "roller"}},
        loads=[{"name": "disc", "at": "200 mm"} | loads[0], *loads[1:]],
        options={"method": method},
        **{"service": {"speed": f"{SPEED} rad/s"}} | keys,
    )


@pytest.mark.parametrize("method", ["shigley10", "din743"])
def test_an_unbalance_bends_the_shaft_steadily_and_adds_to_its_reactions(method):
    disc = {"mass": "20 kg", "unbalance": "5000 g*mm", "force": {"z": "1 kN"}}
    design = rotor(disc, method=method)
    shaft = design["components"]["c"]  # The closed form is for one mass on a weightless shaft.
    shaft["material"] = {"base": shaft["material"], "density": "1e-4 kg/m^3"}
    names = (
        "critical_speed",
        "disc.moment_mean",
        "disc.moment_amplitude",
        "A.radial",
        "disc.deflection",
    )
    critical, *found = values(design, *names)
    force = 0.005 * SPEED**2 / (1 - (SPEED / critical) ** 2)
    both = force + 1000
    assert found == pytest.approx(
        [force * SPAN / 4, 100, both / 2, both * SPAN**3 / (48 * STIFFNESS)]
    )


def test_an_unbalance_alone_can_fail_the_shaft():
    assert evaluated(rotor({"unbalance": "0.2 kg*m"}, require=["n_static >= 1"])).status == "fail"
    assert evaluated(rotor({"unbalance": "2e-3 kg*m"}, require=["n_static >= 1"])).status == "pass"


def test_two_never_cancel():
    one = values(rotor({"unbalance": "900 g*mm"}), "A.radial")
    two = values(
        rotor({"unbalance": "900 g*mm"}, {"at": "200 mm", "unbalance": "900 g*mm"}), "A.radial"
    )
    assert two == pytest.approx(2 * one)


def test_a_grade_is_the_speed_of_the_centre_of_mass():
    design = rotor({"mass": "10 kg", "balance_grade": "6.3 mm/s"})
    assert values(design, "disc_load.unbalance") == pytest.approx(10 * 0.0063 / SPEED)


def test_a_limit_on_one_plane_is_doubted_if_the_orbit_breaks_it():
    design = rotor(
        {"unbalance": "5000 g*mm", "force": {"y": "10 N"}},
        require=["abs(disc.deflection_y) <= 0.02 mm"],
    )
    assert evaluated(design).status == "inconclusive"


def test_it_needs_a_shaft_that_turns():
    assert "turns" in str(errors(rotor({"unbalance": "9 g*mm"}, service={"rotating": False})))


def test_deflections_and_slopes_have_their_signs():
    design = rotor({"force": {"y": "-1 kN", "z": "2 kN"}})
    found = values(
        design, "disc.deflection_y", "disc.deflection_z", "A.slope_y", "A.slope_z", "B.slope_z"
    )
    sag, slope = 1e3 * SPAN**3 / (48 * STIFFNESS), 1e3 * SPAN**2 / (16 * STIFFNESS)
    assert found == pytest.approx([-sag, 2 * sag, -slope, 2 * slope, -2 * slope])


def test_it_goes_with_the_shaft_s_own_weight():
    design = rotor({"mass": "20 kg", "balance_grade": "G6.3"}, require=["n_static >= 1.5"])
    design["components"]["c"]["options"]["self_weight"] = True
    assert evaluated(design).status == "pass"


def test_the_whirl_of_a_heavy_disc_reaches_the_far_bearing():
    """One mass on a light shaft, driven from another place: two influence numbers give it."""
    light = {"base": "AISI 1045 CD", "density": "1 kg/m^3"}
    design = rotor({"at": "100 mm", "mass": "100 kg"}, {"at": "380 mm", "unbalance": "0.01 kg*m"})
    design["components"]["c"]["material"] = light

    def influence(x, a):
        return (SPAN - a) * x * (SPAN**2 - (SPAN - a) ** 2 - x**2) / (6 * STIFFNESS * SPAN)

    force, pull = 0.01 * SPEED**2, 100 * SPEED**2
    inertia = pull * force * influence(0.1, 0.38) / (1 - pull * influence(0.1, 0.1))
    assert values(design, "A.radial") == pytest.approx(0.05 * force + 0.75 * inertia, rel=1e-3)
