import math

import pytest

from helpers import component, errors, evaluated, values, warnings_of


def screw(geometry=(), **keys):
    usual = {"thread": "Tr40x7", "friction": 0.12, "length": "900 mm", "ends": "fixed_free"}
    rest = {"material": "AISI 1045 CD", "loads": {"compression": "10 kN"}} | keys
    return component("power_screw", geometry=usual | dict(geometry), **rest)


@pytest.mark.parametrize(
    ("thread", "sizes"),
    [
        ("Tr40x7", [7, 36.5, 32]),
        ("Tr 40 x 14 (P7) LH", [14, 36.5, 32]),
        ("Tr8x1.5", [1.5, 7.25, 6.2]),
        ("1-5 Acme", [5.08, 22.86, 19.812]),
    ],
)
def test_threads_by_name(thread, sizes):
    found = values(screw({"thread": thread}), "lead", "mean_diameter", "root_diameter")
    assert found == pytest.approx([one / 1000 for one in sizes])


def test_the_torques_are_those_of_a_wedge():
    slope, friction = math.atan(14 / (math.pi * 36.5)), math.atan(0.12 / math.cos(math.radians(15)))
    found = values(screw({"thread": "Tr40x14P7"}), "torque_raise", "torque_lower")
    assert found == pytest.approx([182.5 * math.tan(friction + way * slope) for way in (1, -1)])


@pytest.mark.parametrize("length", ["200 mm", "900 mm"])
def test_it_buckles_as_a_column_of_its_core(length):
    geometry = {"shape": "round", "diameter": "32 mm", "length": length, "ends": "fixed_free"}
    column = component(
        "column", geometry=geometry, material="AISI 1045 CD", loads={"compression": "10 kN"}
    )
    assert values(screw({"length": length}), "n_buckling") == pytest.approx(
        values(column, "n_buckling")
    )


def test_a_short_nut_puts_more_on_its_first_thread():
    assert values(screw({"nut_length": "10 mm"}), "first_thread") == pytest.approx(7000)


def test_n_static_needs_the_column_only_in_compression():
    design = screw(require=["n_static >= 1"])
    del design["components"]["c"]["geometry"]["ends"]
    assert "geometry.ends" in str(errors(design))
    design["components"]["c"]["loads"] = {"tension": "10 kN"}
    assert evaluated(design).status == "pass"


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (screw(loads={"compression": "40 kN"}, require=["n_screw >= 1"]), "buckles"),
        (screw(material="ASTM 40", require=["n_screw >= 1"]), "brittle"),
        (
            screw(
                {"thread": "Tr40x21P7", "collar": {"diameter": "60 mm", "friction": 0.1}},
                require=["torque_lower >= 1 N*m"],
            ),
            "n_locking",
        ),
    ],
)
def test_doubts(design, says):
    result = evaluated(design)
    assert result.status == "inconclusive"
    assert says in warnings_of(result)
