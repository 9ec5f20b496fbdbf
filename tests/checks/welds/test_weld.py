import math

import numpy as np
import pytest

from helpers import MPA, component, errors, evaluated, values, warnings_of

PAIR = {
    "pattern": "vertical_pair",
    "width": "60 mm",
    "height": "100 mm",
    "leg": "8 mm",
    "electrode": "E70",
}
EN = {"code": "en1993_directional"}


def weld(geometry=PAIR, **keys):
    usual = {"material": "AISI 1018 HR", "loads": {"force": {"y": "-5 kN"}, "at": {"z": "80 mm"}}}
    return component("weld", geometry=geometry, **usual | keys)


def in_metres(numbers):
    return [f"{one} m" for one in numbers]


@pytest.mark.parametrize(
    ("pattern", "polar"),
    [
        ("vertical_pair", 0.1 * (3 * 0.06**2 + 0.1**2) / 6),
        ("rectangle", 0.16**3 / 6),
        ("angle", (0.16**4 - 6 * 0.06**2 * 0.1**2) / (12 * 0.16)),
        ("channel", (8 * 0.06**3 + 6 * 0.06 * 0.1**2 + 0.1**3) / 12 - 0.06**4 / 0.22),
    ],
)
def test_patterns_have_the_tabulated_polar_moments(pattern, polar):
    assert values(weld(PAIR | {"pattern": pattern}), "Ju") == pytest.approx(polar)


@pytest.mark.parametrize("seed", range(5))
def test_any_group_is_a_cloud_of_small_areas(seed):
    """Their stresses are those of least energy that balance the load."""
    draw = np.random.default_rng(seed)
    ends, throats, centre = (
        draw.uniform(-0.1, 0.1, (3, 2, 2)),
        draw.uniform(3e-3, 8e-3, 4),
        draw.uniform(-0.1, 0.1, 2),
    )
    force, moment = draw.uniform(-1e4, 1e4, 3), draw.uniform(-1e3, 1e3, 3)
    along = (np.arange(4000)[:, None] + 0.5) / 4000
    ring = centre + 0.03 * np.hstack([np.cos(2 * np.pi * along), np.sin(2 * np.pi * along)])
    x, y = np.concatenate([*(a + along * (b - a) for a, b in ends), ring]).T
    lengths = [*np.hypot(*(ends[:, 1] - ends[:, 0]).T), 0.06 * np.pi]
    areas, one, none = np.repeat(throats * lengths / 4000, 4000), np.ones_like(x), 0 * x
    balance = np.array(
        [
            [one, none, none],
            [none, one, none],
            [none, none, one],
            [none, none, y],
            [none, none, -x],
            [-y, x, none],
        ]
    ).reshape(6, -1)
    multipliers = np.linalg.solve(balance * np.tile(areas, 3) @ balance.T, [*force, *moment])
    greatest = np.linalg.norm((multipliers @ balance).reshape(3, -1), axis=0).max()
    geometry = {
        "lines": [
            {"from": in_metres(a), "to": in_metres(b), "throat": f"{t} m"}
            for (a, b), t in zip(ends, throats, strict=False)
        ],
        "circles": [
            {"centre": in_metres(centre), "diameter": "60 mm", "throat": f"{throats[3]} m"}
        ],
    }
    loads = {
        "force": {axis: f"{one} N" for axis, one in zip("xyz", force, strict=True)},
        "moment": {axis: f"{one} N*m" for axis, one in zip("xyz", moment, strict=True)},
        "at": {"x": 0, "y": 0},
    }
    assert values(weld(geometry, loads=loads), "tau") == pytest.approx(greatest, rel=1e-3)


@pytest.mark.parametrize("kind", ["fillet", "butt"])
@pytest.mark.parametrize("code", ["shigley", "aisc", "en1993_directional", "en1993_simplified"])
def test_the_least_throat_just_meets_the_design_factor(code, kind):
    geometry = {
        "kind": kind,
        "pattern": "channel",
        "width": "1500 mm",
        "height": "200 mm",
        "electrode": "E70",
    }
    keys = {
        "loads": {"force": {"x": "900 kN", "z": "200 kN"}},
        "options": {"code": code, "design_factor": 1.5},
    }
    throat = values(weld(geometry, **keys), "throat_min")
    assert values(weld(geometry | {"throat": f"{throat} m"}, **keys), "n_static") == pytest.approx(
        1.5
    )


def test_a_transverse_fillet_is_stronger_by_the_directional_method():
    def factor(code):
        loads = {"force": {"x": "50 kN"}}
        return values(weld(material="S235", loads=loads, options={"code": code}), "n_static")

    assert factor("en1993_directional") / factor("en1993_simplified") == pytest.approx(
        math.sqrt(1.5)
    )


@pytest.mark.parametrize(
    ("material", "thickness", "figures"),
    [
        ("S355J2", "40 mm", [490, 0.9]),
        ("S355", "41 mm", [470, 0.9]),
        ({"base": "S275N", "Sut": "400 MPa"}, "9 mm", [400, 0.85]),
        ("ASTM A36", "9 mm", [400, 1]),
    ],
)
def test_structural_steels_have_their_nominal_strengths(material, thickness, figures):
    fu, beta = values(
        weld(PAIR | {"thickness": thickness}, material=material, options=EN), "fu", "beta_w"
    )
    assert [fu / MPA, beta] == pytest.approx(figures, rel=1e-3)


def test_cold_drawn_steel_counts_as_hot_rolled():
    drawn = evaluated(weld(material="AISI 1018 CD"))
    assert drawn.values["c.n_static"] == values(weld(), "n_static")
    assert "AISI 1018 HR" in warnings_of(drawn)


def test_the_weaker_parent_counts():
    assert values(weld(material=["S355", "AISI 1018 HR"]), "n_static") == values(weld(), "n_static")


@pytest.mark.parametrize("method", ["shigley10", "norton"])
def test_a_reversed_shear_is_set_against_the_endurance_limit(method):
    design = weld(loads={"force": {"y": {"amplitude": "10 kN"}}}, options={"method": method})
    strength, area, factor = values(design, "Sse", "area", "n_f")
    assert factor == pytest.approx(strength / (2.7 * 1e4 / area))
    assert strength == pytest.approx(0.585 * 272 * 400**-0.995 * 200 * MPA, rel=0.02)


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (weld(options=EN, require=["n_f >= 1"]), "weld_detail"),
        (weld(PAIR | {"electrode": "E75"}), "E70"),
        (weld(PAIR | {"kind": "butt"}), "no leg"),
        (weld(PAIR | {"height": "9 m"}, options=EN), "too long"),
        (weld({"lines": [{"from": [0, 0], "to": ["1 m", "1 m"]}], "leg": "5 mm"}), "moment"),
    ],
)
def test_errors(design, says):
    assert says in str(errors(design))


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (weld(material="AISI 4140 Q&T 540C"), "welding undoes"),
        (weld(material="6061-T6"), "no carbon"),
        (weld(PAIR | {"thickness": "90 mm"}, material="S355"), "80 mm"),
        (weld(PAIR | {"leg": "4 mm"}, options=EN), "3 mm"),
        (weld(PAIR | {"height": "33 mm"}, options=EN), "six throats"),
        (
            weld(
                {
                    "lines": [{"from": [0, 0], "to": [0, "1 m"]}] * 2,
                    "leg": "5 mm",
                    "electrode": "E70",
                }
            ),
            "twice",
        ),
        (weld(loads={"force": {"y": {"amplitude": "40 kN"}}}), "fatigue"),
    ],
)
def test_doubts(design, says):
    design["components"]["c"]["require"] = ["n_static >= 0.5"]
    result = evaluated(design)
    assert result.status == "inconclusive"
    assert says in warnings_of(result)
