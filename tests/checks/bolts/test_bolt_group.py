import numpy as np
import pytest
import yaml

import loadpath
from helpers import ROOT, component, errors, evaluated, values, warnings_of

GRID = {"grid": {"columns": 2, "rows": 2, "pitch_x": "100 mm", "pitch_y": "100 mm"}}
JOINT = {
    "geometry": {
        "thread": "M12",
        "length": "55 mm",
        "layers": [{"thickness": "20 mm", "material": "AISI 4140 Q&T 540C"}] * 2,
    },
    "grade": "8.8",
}


def group(*loads, geometry=GRID, **keys):
    return component("bolt_group", geometry=geometry, loads=list(loads), **keys)


def vector(numbers, unit):
    return {axis: f"{one} {unit}" for axis, one in zip("xyz", numbers, strict=False)}


@pytest.mark.parametrize("seed", range(6))
def test_the_bolts_are_in_equilibrium_with_the_load(seed):
    draw = np.random.default_rng(seed)
    places, (at, force, moment) = draw.uniform(-1, 1, (3 + seed, 2)), draw.uniform(-1, 1, (3, 3))
    load = {"at": vector(at, "m"), "force": vector(force, "N"), "moment": vector(moment, "N*m")}
    design = group(load, geometry={"bolts": [vector(one, "m") for one in places]})
    pulls = np.array(values(design, *(f"B{n + 1}.tension" for n in range(len(places)))))
    whole = moment + np.cross(at, force)
    assert [pulls.sum(), pulls @ places[:, 1], -pulls @ places[:, 0]] == pytest.approx(
        [force[2], *whole[:2]]
    )
    # The least squares that balance the loads in the plane are the elastic shears.
    ones, zeros = np.ones(len(places)), np.zeros(len(places))
    balance = [[*ones, *zeros], [*zeros, *ones], [*-places[:, 1], *places[:, 0]]]
    shears = np.hypot(
        *np.linalg.lstsq(balance, [*force[:2], whole[2]], rcond=None)[0].reshape(2, -1)
    )
    assert values(design, *(f"B{n + 1}.shear" for n in range(len(places)))) == pytest.approx(shears)


@pytest.mark.parametrize("count", [2, 3, 7])
def test_a_circle_is_its_bolts_typed_out(count):
    angles = 0.3 + 2 * np.pi * np.arange(count) / count
    typed = {"bolts": [vector([np.cos(one), np.sin(one)], "m") for one in angles]}
    circle = {"circle": {"count": count, "diameter": "2 m", "angle": "0.3 rad"}}
    load = {"at": vector([np.cos(0.3), np.sin(0.3)], "m"), "force": vector([3, 1, 5], "kN")}
    names = "tension_max", "shear_max", "B2.tension"
    found, wanted = (values(group(load, geometry=one), *names) for one in (circle, typed))
    assert found == pytest.approx(wanted, abs=1e-6)


@pytest.mark.parametrize(
    ("geometry", "load", "says"),
    [
        ({"bolts": [[0, 0], ["1 m", "1 m"]]}, {"moment": vector([1, 1], "N*m")}, "pivot"),
        ({"bolts": [[0, 0]]}, {"moment": {"z": "1 N*m"}}, "torque"),
        ({"bolts": [[0, 0], [0, 0]]}, {"force": {"z": "1 N"}}, "one place"),
        (GRID | {"pivot": {"y": 0}}, {"moment": {"x": "1 N*m"}}, "one side"),
        (GRID | {"pivot": {"y": "-60 mm"}}, {"moment": {"x": "-1 N*m"}}, "press the part down"),
        (GRID | {"pivot": {"y": "-60 mm"}}, {"force": {"z": "1 kN"}}, "lifts the part"),
        (GRID | {"pivot": {"y": "-60 mm"}}, {"moment": vector([9, 1], "N*m")}, "other axis"),
    ],
)
def test_what_a_pattern_cannot_carry(geometry, load, says):
    assert says in str(errors(group(load, geometry=geometry, require=["tension_max <= 1 kN"])))


def test_every_bolt_is_checked():
    """B3 and B4 have the most tension, B2 and B4 the most shear, and B1 and B2 a range too."""
    design = group({"at": {"x": "200 mm", "z": "60 mm"}, "force": {"y": "-1 kN"}}, joint=JOINT)
    assert values(design, "critical_bolt") == "B4"
    P, V, least, relief, n = values(
        design, "B4.tension", "B4.shear", "joint.preload_min", "joint.relief", "n_slip"
    )
    assert n == pytest.approx(0.1 * least / (V + 0.1 * relief * P))


def test_a_pivot_is_doubted_with_a_joint():
    design = group(
        {"moment": {"x": "99 N*m"}},
        geometry=GRID | {"pivot": {"y": "-60 mm"}},
        joint=JOINT,
        require=["n_static >= 1"],
    )
    assert evaluated(design).status == "inconclusive"


def test_loads_of_opposite_sign_are_tried_both_ways():
    force = {"y": {"min": "-4 kN", "max": 0}, "z": {"min": 0, "max": "4 kN"}}
    load = {"at": {"z": "100 mm"}, "force": force}
    result = evaluated(group(load, require=["tension_max <= 2.5 kN"]))
    assert (result.status, result.values["c.tension_max"]) == ("inconclusive", pytest.approx(2000))
    assert "phase" in warnings_of(result)
    assert (
        evaluated(group(load | {"phase": "together"}, require=["tension_max <= 2.5 kN"])).status
        == "pass"
    )


@pytest.mark.parametrize(("wall", "tip", "way"), [("0 mm", "300 mm", 1), ("300 mm", "0 mm", -1)])
def test_a_hanging_load_pulls_the_top_bolts_of_either_wall(wall, tip, way):
    design = group({"support": "arm.wall"})
    force = {"x": f"{way * 400} N", "y": {"min": "-1 kN", "max": "-0.2 kN"}}
    design["components"]["arm"] = {
        "type": "beam",
        "geometry": {"length": "300 mm"},
        "supports": {"wall": {"at": wall, "type": "fixed"}},
        "loads": [{"at": tip, "force": force}],
    }
    found = values(design, "B3.tension", "B3.tension_min", "B1.tension", "shear_max")
    assert found == pytest.approx([1600, 400, -200, 250])


def test_the_bearings_of_a_gearbox_put_the_difference_of_its_torques_on_its_feet():
    design = yaml.safe_load((ROOT / "projects/gearbox.yaml").read_bytes())
    across = {"input": "-first.centre_distance", "counter": 0, "output": "second.centre_distance"}
    design["components"]["feet"]["loads"] = [
        {"support": f"{shaft}.{end}", "normal": "z", "at": {"x": x, "y": y, "z": "140 mm"}}
        for shaft, y in across.items()
        for end, x in (("A", "-80 mm"), ("B", "80 mm"))
    ]
    names = [f"feet.{name}" for name in ("Fx", "Fy", "Fz", "My", "Mz", "Mx")]
    found = loadpath.load(design, show=names).evaluate().values
    torque = 11e3 / (1450 * np.pi / 30)
    assert [found[name] for name in names] == pytest.approx(
        [0] * 5 + [torque * (1 - 68 / 21 * 59 / 20)]
    )
