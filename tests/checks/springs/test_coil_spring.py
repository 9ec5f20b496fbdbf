import pytest

from helpers import MPA, component, errors, evaluated, values, warnings_of

COIL = {"wire_diameter": "3 mm", "mean_diameter": "21 mm"}
PRESSED = COIL | {
    "total_coils": 10,
    "ends": "squared_ground",
    "free_length": "56 mm",
    "support": "fixed_fixed",
}
PULLED = COIL | {"kind": "extension", "body_coils": 20, "hook_bend_radius": "6 mm"}
WOUND = COIL | {"kind": "torsion", "body_coils": 5}
CYCLE = {"force": {"min": "50 N", "max": "150 N"}}
TURNS = {"moment": {"min": "0.5 N*m", "max": "2 N*m"}}


def spring(geometry=PRESSED, **keys):
    return component(
        "coil_spring", geometry=geometry, **{"material": "A228", "loads": CYCLE} | keys
    )


@pytest.mark.parametrize("name", ["A228", "ASTM A228", "Music wire", {"base": "a228"}])
def test_a_wire_by_its_names(name):
    assert values(spring(material=name), "Sut") == pytest.approx(2211 * MPA / 3**0.145)


def test_a_range_of_diameters_includes_its_upper_end():
    found = [
        values(spring(PRESSED | {"wire_diameter": f"{d} mm"}, material="A313"), "Sut")
        for d in (2.5, 2.51)
    ]
    assert found == pytest.approx([1867 * MPA / 2.5**0.146, 2065 * MPA / 2.51**0.263])


def test_a_typed_strength_moves_the_allowable():
    assert values(spring(material={"base": "A228", "Sut": "2000 MPa"}), "Ssy") == pytest.approx(
        900 * MPA
    )


@pytest.mark.parametrize("criterion", ["goodman", "gerber", "sines"])
def test_every_criterion_passes_through_zimmerli_s_point(criterion):
    per_newton = values(spring(loads={"force": "1 N"}), "tau_max") / MPA
    force = {"amplitude": f"{241 / per_newton} N", "mean": f"{379 / per_newton} N"}
    assert values(spring(loads={"force": force}), f"n_{criterion}") == pytest.approx(1)


@pytest.mark.parametrize(
    ("geometry", "loads", "travel"),
    [
        (PRESSED, CYCLE, "deflection"),
        (PULLED | {"initial_tension": "20 N"}, CYCLE, "deflection"),
        (WOUND, TURNS, "angle"),
    ],
)
def test_its_travel_gives_the_same_as_its_load(geometry, loads, travel):
    low, high, *factors = values(
        spring(geometry, loads=loads), f"{travel}_min", travel, "n_static", "n_f"
    )
    unit = "rad" if travel == "angle" else "m"
    moved = {travel: {"min": f"{low} {unit}", "max": f"{high} {unit}"}}
    assert values(spring(geometry, loads=moved), "n_static", "n_f") == pytest.approx(factors)


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (spring(loads={"force": "-5 N"}), "at least 0"),
        (spring(loads={"force": {"amplitude": "5 N"}}), "wrong way"),
        (spring(loads={"deflection": "27 mm"}), "beyond solid"),
        (spring(PRESSED | {"free_length": "30 mm"}), "solid length"),
        (spring(PULLED, options={"peened": True}), "not peened"),
        (spring(PULLED | {"hook_bend_radius": "1.5 mm"}), "too tight"),
        (spring(WOUND), "force is for"),
        (spring(WOUND, loads=TURNS, material="A227", require=["n_f >= 1"]), "Sr"),
        (spring(material="A22"), "A228"),
    ],
)
def test_errors(design, says):
    assert says in str(errors(design))


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (spring(loads={"force": {"min": "300 N", "max": "300.1 N"}}), "closes it solid"),
        (spring(service={"frequency": "50 Hz"}), "surge"),
        (spring(service={"temperature": "150 degC"}), "relaxes"),
        (spring(material="A313", service={"travel_stop": True}), "Zimmerli"),
        (spring(PRESSED | {"mean_diameter": "8 mm"}, service={"travel_stop": True}), "too tight"),
        (spring(PRESSED | {"free_length": "200 mm"}), "closed solid"),
        (spring(WOUND, loads=TURNS), "10⁶"),
        (
            spring(WOUND | {"arbor_diameter": "17.9 mm"}, loads=TURNS, service={"cycles": 1e5}),
            "arbor",
        ),
    ],
)
def test_doubts(design, says):
    design["components"]["c"]["require"] = ["n_f >= 0.5"]
    result = evaluated(design)
    assert result.status == "inconclusive"
    assert says in warnings_of(result)


def test_removing_the_set_earns_nothing_under_a_cyclic_load():
    assert values(spring(options={"set_removed": True}), "n_y") == values(spring(), "n_y")
