"""A member that is solved for all samples at once gives what each gives alone."""

import copy

import numpy as np
import pytest

import loadpath
from helpers import STEEL, sweep

SUPPORTS = {
    "simple": {"A": ("0 mm", "pin"), "B": ("600 mm", "roller")},
    "overhung": {"A": ("100 mm", "pin"), "B": ("450 mm", "roller")},
    "cantilever": {"A": ("0 mm", "fixed")},
    "propped": {"A": ("0 mm", "fixed"), "B": ("500 mm", "roller")},
    "continuous": {"A": ("0 mm", "pin"), "B": ("350 mm", "roller"), "C": ("600 mm", "roller")},
}
LOADS = {
    "points": [{"at": "250 mm", "force": {"y": "F", "z": "-0.4 * F", "x": "-P"}, "mass": "m"}],
    "cyclic": [
        {"at": "250 mm", "force": {"y": {"min": "-0.3 * F", "max": "F"}, "x": "P"}},
        {"at": "550 mm", "force": {"z": "300 N"}, "mass": "m"},
    ],
    "spread": [
        {"from": "50 mm", "to": "550 mm", "per_length": {"y": "F / (1 m)"}},
        {"at": "x", "force": {"z": "P"}, "mass": "m"},
    ],
}
NOMINAL = {"d": (0.04, "m"), "F": (900, "N"), "P": (2000, "N"), "m": (6, "kg"), "E": (2e11, "Pa")}


def shaft(supports, loads):
    segments = [
        {"length": "200 mm", "diameter": "30 mm"},
        {"length": "220 mm", "diameter": "d", "fillet": "2 mm"},
        {"length": "180 mm", "diameter": "0.8 * d", "fillet": "2 mm"},
    ]
    keys = {
        "type": "shaft",
        "geometry": {"segments": segments, "surface": "machined"},
        "material": STEEL | {"E": "E", "density": "7850 kg/m^3"},
        "supports": {
            name: {"at": at, "type": kind} for name, (at, kind) in SUPPORTS[supports].items()
        },
        "loads": copy.deepcopy(LOADS[loads]),
        "service": {"speed": "300 rpm", "rotating": True},
        "require": ["n_f >= 1", "deflection_max <= 0.2 mm", "n_critical >= 3"],
    }
    parameters = {name: f"{value} {unit}" for name, (value, unit) in NOMINAL.items()}
    return loadpath.load({"parameters": parameters | {"x": "300 mm"}, "components": {"s": keys}})


@pytest.mark.parametrize("loads", LOADS)
@pytest.mark.parametrize("supports", sweep(SUPPORTS, lambda one: one in ("overhung", "propped")))
def test_arrays_equal_scalars(supports, loads):
    design, random = shaft(supports, loads), np.random.default_rng(1)
    values = {name: value * random.uniform(0.85, 1.2, 12) for name, (value, _) in NOMINAL.items()}
    together = design.evaluate(values)
    for index in (0, 5, 11):
        alone = design.evaluate({name: one[index] for name, one in values.items()})
        for name in together.values.keys() & alone.values.keys():
            found, expected = np.broadcast_to(together.values[name], 12)[index], alone.values[name]
            assert found == (
                expected
                if isinstance(expected, str)
                else pytest.approx(expected, 1e-8, 1e-6 if "gain" in name else 1e-9)
            ), name
        for many, one in zip(together.requirements, alone.requirements, strict=True):
            assert np.broadcast_to(many.doubted, 12)[index] == one.doubted


def test_positions_that_vary_are_solved_one_at_a_time():
    design, places = shaft("simple", "spread"), np.linspace(0.25, 0.35, 5)
    alone = [design.evaluate({"x": one}).values["s.deflection_max"] for one in places]
    assert design.evaluate({"x": places}).values["s.deflection_max"] == pytest.approx(alone)


def test_the_lowest_critical_speed_is_found_where_two_modes_cross():
    """Equal overhangs rock or bounce first, according to the mass between the bearings."""
    masses = [("0 mm", "5 kg"), ("500 mm", "m"), ("1000 mm", "5 kg")]
    keys = {
        "type": "shaft",
        "geometry": {"length": "1 m", "diameter": "30 mm"},
        "material": STEEL | {"density": "7850 kg/m^3"},
        "supports": {
            name: {"at": at, "type": "spring", "stiffness": "0.1 kN/mm"}
            for name, at in (("A", "450 mm"), ("B", "550 mm"))
        },
        "loads": [{"at": at, "mass": mass, "force": {"y": "1 N"}} for at, mass in masses],
        "show": ["critical_speed"],
    }
    design = loadpath.load({"parameters": {"m": "1 kg"}, "components": {"s": keys}})
    each = np.array([1.0, 10, 100, 2e4, 1e5])
    alone = [design.evaluate({"m": one}).values["s.critical_speed"] for one in each]
    assert design.evaluate({"m": each}).values["s.critical_speed"] == pytest.approx(alone, 1e-8)
