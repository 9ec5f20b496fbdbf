import itertools
import math

import numpy as np
import pytest

from helpers import errors, evaluated, warnings_of


def drive(hand="right", rotation="positive", angle=30, pair=(), service=(), first=(), **more):
    def shaft(gear, towards, turning):
        return {
            "type": "shaft",
            "geometry": {"diameter": "40 mm", "length": "260 mm", "surface": "machined"},
            "material": "AISI 1045 CD",
            "supports": {
                "A": {"at": "0 mm", "type": "pin"},
                "B": {"at": "200 mm", "type": "roller"},
            },
            "loads": [
                {"name": "gear", "at": "80 mm", "notch": "keyseat"}
                | {"gear": {"mesh": f"p.{gear}", "angle": f"{towards} deg"}},
                {"name": "end", "at": "260 mm", "torque": "balance"},
            ],
            "service": {"rotation": turning},
        }

    other = "negative" if rotation == "positive" else "positive"
    geometry = {"module": "3 mm", "teeth": [24, 60], "face_width": "40 mm", "Qv": 8}
    gears = {
        "type": "gear_pair",
        "geometry": geometry
        | {"helix_angle": "20 deg"}
        | ({"hand": hand} if hand else {})
        | dict(pair),
        "material": {"treatment": "carburized"},
        "loads": {"torque": "200 N*m"},
        "service": {"speed": "900 rpm", "cycles": 1e8, "enclosure": "commercial", **dict(service)},
    }
    shafts = {
        "a": shaft("pinion", angle, rotation) | dict(first),
        "b": shaft("wheel", angle + 180, other),
    }
    return {"components": shafts | {"p": gears} | more}


def with_gear(design, **keys):
    design["components"]["a"]["loads"][0] |= keys
    return design


def key(**keys):
    usual = {"type": "key", "material": "AISI 1045 CD", "require": ["n_static >= 1.5"]}
    return (
        usual
        | {"geometry": {"standard": "din", "length": "40 mm"}, "loads": {"seat": "a.gear"}}
        | keys
    )


def fit(length=40):
    geometry = {"hub_diameter": "90 mm", "length": f"{length} mm", "fit": "H7/u6", "friction": 0.15}
    keys = {"material": {"hub": "AISI 1045 CD"}, "loads": {"seat": "b.gear"}}
    return {"type": "press_fit", "geometry": geometry, "require": ["n_slip >= 1"]} | keys


@pytest.mark.parametrize(
    ("hand", "rotation"), [*itertools.product(["right", "left"], ["positive", "negative"])]
)
def test_the_force_is_normal_to_the_flank_and_the_other_shaft_has_its_opposite(hand, rotation):
    found = evaluated(drive(hand, rotation)).values
    on_pinion, on_wheel = (np.array([found[f"{s}.gear_load.F{n}"] for n in "xyz"]) for s in "ab")
    assert on_pinion == pytest.approx(-on_wheel)
    outward = np.array([0, math.cos(math.radians(30)), math.sin(math.radians(30))])
    around, helix = np.cross([1, 0, 0], outward), math.radians(20) * (1 if hand == "right" else -1)
    along_the_tooth = np.array([math.cos(helix), 0, 0]) + math.sin(helix) * around
    assert on_pinion @ along_the_tooth == pytest.approx(0, abs=1e-6)
    assert on_pinion @ outward < 0
    radius = 0.036 / math.cos(helix)
    assert radius * (on_pinion @ around) == pytest.approx(-200 if rotation == "positive" else 200)
    assert found["b.speed"] == pytest.approx(30 * math.pi * 24 / 60)


@pytest.mark.parametrize(
    ("design", "words"),
    [
        (drive(hand=None), "geometry.hand"),
        (drive(first={"service": {"rotation": "negative"}}), "turn the same way"),
        (drive(first={"service": {"speed": "950 rpm"}}), "but its gear at"),
        (with_gear(drive(), gear={"mesh": "p.wheel"}), "already"),
        (with_gear(drive(), gear={"mesh": "p.pinion", "diameter": "70 mm"}), "Remove diameter"),
        (with_gear(drive(), torque="9 N*m"), "Remove torque"),
        (with_gear(drive(), gear={"mesh": "p"}), "no gear of a pair"),
        (drive(pair={"module": "1 mm"}), "thicker than its gear"),
        (drive(k=key(loads={"seat": "a.A"})), "no load of a shaft"),
    ],
)
def test_a_contradiction_is_refused(design, words):
    assert words in str(errors(design))


def required(design, *checks):
    return design | {"require": list(checks)}


@pytest.mark.parametrize(
    ("design", "words"),
    [
        (required(drive(service={"application_factor": 3}), "a.n_f >= 2"), "application factor"),
        (required(with_gear(drive(), at="240 mm"), "p.n_f >= 0.5"), "offset ratio"),
        (
            required(with_gear(drive(service={"offset_ratio": 0}), at="30 mm"), "p.n_f >= 0.5"),
            "offset",
        ),
        (required(drive(pair={"module": "1.9 mm"}), "p.n_bending >= 1"), "a rim of only"),
        (drive(k=key(loads={"seat": "a.end"})), "no such notch"),
        (
            required(drive(k=key(loads={"seat": "a.end"}, require=[])), "a.n_f >= 1"),
            "no such notch",
        ),
        (
            drive(k=key(geometry={"standard": "din", "length": "300 mm"})),
            "its seat on the shaft is",
        ),
        (
            drive(
                k=key(geometry={"standard": "din", "length": "40 mm", "shaft_diameter": "50 mm"})
            ),
            "diameter",
        ),
        (
            drive(k=key(require=["n_static >= 5"]), first={"material": "AISI 1020 HR"}),
            "the shaft yields",
        ),
        (drive(f=fit(14) | {"require": ["n_slip >= 0.3"]}), "gapes"),
    ],
)
def test_what_one_part_knows_casts_doubt_on_another(design, words):
    result = evaluated(design)
    assert result.status == "inconclusive"
    assert words in warnings_of(result)


def test_a_key_and_a_fit_carry_what_passes_through_their_hubs():
    result = evaluated(drive(k=key(), f=fit(60)))
    assert result.status == "pass"
    assert result.values["k.force"] == pytest.approx(200 / 0.02)
    assert result.values["f.torque_peak"] == pytest.approx(500)
    assert result.values["f.axial_peak"] == pytest.approx(result.values["p.Fa"])


def test_a_key_takes_both_ends_of_a_cyclic_torque():
    design = with_gear(
        drive(k=key(geometry={"standard": "din", "length": "40 mm", "surface": "machined"})),
        gear={"diameter": "90 mm"},
        torque={"min": "-50 N*m", "max": "150 N*m"},
    )
    found = evaluated(design).values
    assert (found["k.torque_mean"], found["k.torque_amplitude"]) == pytest.approx((50, 100))


def test_a_power_follows_the_rotation():
    design = with_gear(drive(rotation="negative"), gear={"diameter": "90 mm"}, power="10 kW")
    design["components"]["a"]["service"]["speed"] = "100 rad/s"
    assert evaluated(design).values["a.gear_load.torque"] == pytest.approx(-100)


def test_the_two_gears_of_a_mesh_face_each_other():
    askew = with_gear(drive(), gear={"mesh": "p.pinion", "angle": "120 deg"})
    for design, warned in ((drive(), False), (askew, True)):
        design["components"]["b"]["require"] = ["n_static >= 1"]
        assert ("differ by 180°" in str(warnings_of(evaluated(design)))) == warned
