import math

import numpy as np
import pytest
from scipy.integrate import solve_bvp

from helpers import (
    INCH,
    LBF,
    MPA,
    STEEL,
    checked,
    component,
    evaluated,
    section,
    values,
    warnings_of,
    written,
)

E = 207e9
SHELL = {"bore": "100 mm", "diameter": "160 mm"}
THIN = {"bore": "100 mm", "wall": "0.01 mm"}


def part(type_, geometry, loads, **keys):
    return component(type_, **{"geometry": geometry, "material": STEEL, "loads": loads, **keys})


@pytest.mark.parametrize(
    ("type_", "n", "ends"), [("cylinder", 1, {"ends": "open"}), ("sphere", 2, {})]
)
def test_lame_against_the_equations_of_equilibrium_and_compatibility(type_, n, ends):
    radius = np.linspace(50, 80, 50)

    def slopes(r, stress):
        difference = (stress[1] - stress[0]) / r
        return [n * difference, -difference]

    solved = solve_bvp(
        slopes, lambda a, b: [a[0] + 90, b[0] + 20], radius, np.zeros((2, 50)), tol=1e-8
    )
    hoop, outside = solved.y[1, [0, -1]] * MPA
    growth = 0.1 * (hoop - 0.3 * (-90 * MPA + (n - 1) * hoop)) / E
    design = part(type_, SHELL | ends, {"pressure": "90 MPa", "outside_pressure": "20 MPa"})
    assert values(design, "hoop", "outside.sy", "bore_growth") == pytest.approx(
        [hoop, outside, growth], rel=1e-6
    )


@pytest.mark.parametrize("type_", ["cylinder", "sphere"])
def test_both_theories_agree_on_a_very_thin_wall(type_):
    loads = {"pressure": {"min": "0.2 bar", "max": "0.9 bar"}, "outside_pressure": "0.1 bar"}
    lame, thin = (
        values(
            part(type_, THIN, loads, options={"theory": one}),
            "hoop",
            "von_mises",
            "sigma_a",
            "sigma_m",
        )
        for one in ("lame", "thin")
    )
    assert thin == pytest.approx(lame, rel=1e-3)


def test_without_pressure_a_cylinder_is_a_tube():
    loads = {"axial": "-200 kN", "bending": "9 kN*m", "torque": "5 kN*m"}
    tube = section(geometry={"shape": "tube", **SHELL}, loads=loads)
    assert values(part("cylinder", SHELL, loads), "n_static", "sx") == pytest.approx(
        values(tube, "n_static", "sx")
    )


def test_peak_hoop_stress():
    design = part(
        "cylinder",
        {"bore": "200 mm", "wall": "5 mm"},
        {"pressure": "2 MPa"},
        options={"theory": "thin"},
    )
    assert values(design, "hoop", "hoop_peak") == pytest.approx([40 * MPA, 41 * MPA])


@pytest.mark.parametrize(
    ("geometry", "loads", "options", "said", "step"),
    [
        (SHELL, {"pressure": "1 bar"}, {"theory": "thin"}, "Lamé", "thinness"),
        (THIN, {"outside_pressure": "0.1 bar"}, {}, "collapse", "collapse"),
    ],
)
def test_a_wall_outside_the_theory_is_inconclusive_until_waived(
    geometry, loads, options, said, step
):
    design = part("cylinder", geometry, loads, options=options, require=["n_static > 1"])
    assert evaluated(design).status == "inconclusive"
    assert said in warnings_of(evaluated(design))
    design["components"]["c"]["waive"] = {step: "Checked apart."}
    assert evaluated(design).status == "pass"


JOINT = {"diameter": "40 mm", "hub_diameter": "80 mm", "length": "50 mm", "friction": 0.1}


def test_a_fit_is_two_cylinders_whose_movements_take_up_the_interference():
    bronze = {"E": "110 GPa", "nu": 0.34, "Sy": "300 MPa"}
    design = part(
        "press_fit",
        JOINT | {"bore": "25 mm", "interference": "0.04 mm"},
        {},
        material={"shaft": STEEL, "hub": bronze},
    )
    pressure, *safety = values(design, "pressure_max", "hub.n_static", "shaft.n_static")
    hub = part(
        "cylinder",
        {"bore": "40 mm", "diameter": "80 mm", "ends": "open"},
        {"pressure": f"{pressure} Pa"},
        material=bronze,
    )
    shaft = part(
        "cylinder",
        {"bore": "25 mm", "diameter": "40 mm", "ends": "open"},
        {"outside_pressure": f"{pressure} Pa"},
    )
    assert 0.04 * (values(hub, "hoop_strain") - values(shaft, "outside.ey")) == pytest.approx(4e-5)
    assert safety == pytest.approx([values(hub, "n_static"), values(shaft, "n_static")])


@pytest.mark.parametrize(
    ("keys", "micrometres"),
    [
        ({"fit": "H7/p6"}, [1, 42]),
        ({"fit": "P7/h6"}, [1, 42]),  # A shaft-basis fit equals its hole-basis twin.
        ({"fit": "H7/k6"}, [-23, 18]),
        ({"fit": "H8/f7"}, [-89, -25]),
        ({"fit": "H7/u6", "diameter": "41 mm"}, [45, 86]),
        ({"interference": "0.03 mm ± 0.01 mm"}, [20, 40]),
        (
            {"shaft": {"min": "40.04 mm", "max": "40.05 mm"}, "hole": ["40 mm", "40.02 mm"]},
            [20, 50],
        ),
    ],
)
def test_forms_of_interference(keys, micrometres):
    assert values(
        part("press_fit", JOINT | keys, {}), "interference_min", "interference_max"
    ) == pytest.approx(np.array(micrometres) * 1e-6)


def test_a_fit_that_can_be_a_clearance_has_no_grip():
    result = evaluated(
        part("press_fit", JOINT | {"fit": "H7/k6"}, {"torque": "1 N*m"}, require=["n_slip >= 1"])
    )
    assert (result.status, result.values["c.torque_capacity"]) == ("fail", 0)
    assert "clearance" in warnings_of(result)


def test_torque_and_axial_force_share_the_grip():
    design = part(
        "press_fit",
        JOINT | {"interference": "0.04 mm"},
        {"torque": {"min": "-80 N*m", "max": "0 N*m"}, "axial": "3 kN"},
    )
    assert values(design, "n_slip") == pytest.approx(values(design, "axial_capacity") / 5e3)


@pytest.mark.parametrize(
    ("geometry", "ratio"),
    [({"shape": "spheres"}, 1.613), ({"shape": "cylinders", "length": "9 mm"}, 1.794)],
)
def test_contact_first_yields_at_the_classical_pressure(geometry, ratio):
    geometry = geometry | {"diameters": ["20 mm", "-90 mm"]}
    force = values(part("contact", geometry, {"force": "10 N"}), "yield_force")
    assert values(
        part("contact", geometry, {"force": f"{force} N"}), "p_max", "n_yield"
    ) == pytest.approx([ratio * 580 * MPA, 1], rel=1e-3)


def test_a_brittle_flat_cracks_at_the_edge_of_a_ball():
    glass = {"E": "70 GPa", "nu": 0.2, "Sut": "50 MPa", "Suc": "1 GPa", "brittle": True}
    design = part(
        "contact",
        {"shape": "spheres", "diameters": ["20 mm", "flat"]},
        {"force": "1 N"},
        material=[STEEL, glass],
    )
    assert values(design, "n_static") == pytest.approx(50 * MPA / (0.2 * values(design, "p_max")))


@pytest.mark.parametrize(
    ("standard", "shaft", "size"),
    [
        ("din", "30 mm", [8e-3, 7e-3]),
        ("din", "30.5 mm", [0.01, 8e-3]),
        ("ansi_rectangular", "31.75 mm", [INCH / 4, 3 * INCH / 16]),
    ],
)
def test_a_key_of_the_least_length_just_has_the_design_factor(standard, shaft, size):
    def key(**length):
        geometry = {"shaft_diameter": shaft, "standard": standard, **length}
        return part(
            "key",
            geometry,
            {"torque": {"min": "-300 N*m", "max": "100 N*m"}},
            options={"design_factor": 2.5},
        )

    assert values(
        key(length=f"{values(key(), 'length_min')} m"), "width", "height", "n_static"
    ) == pytest.approx([*size, 2.5])


def test_a_pin_in_double_shear_and_its_plate():
    geometry = {
        "diameter": "10 mm",
        "shear_planes": 2,
        "plate_thickness": "5 mm",
        "edge_distance": "9 mm",
    }
    design = part(
        "pin",
        geometry,
        {"force": {"min": "0 kN", "max": "4 kN"}},
        material={"pin": STEEL, "plate": STEEL | {"Sy": "200 MPa"}},
        given={"Se": "150 MPa"},
    )
    tear = 3**0.5 * 4e3 / 40
    want = [
        580 / (3**0.5 * 4e3 / (50 * math.pi)),
        200 / 80,
        200 / tear,
        1 / (tear / 300 + tear / 1380),
    ]
    assert values(design, "n_shear", "n_bearing", "n_static", "n_f") == pytest.approx(want)


def test_a_sprocket_from_its_torque():
    design = component(
        "sprocket",
        geometry={"chain": "#40", "teeth": 6},
        loads={"torque": "50 in*lbf", "speed": "60 rpm"},
    )
    assert values(design, "chain_pull", "n_chain", "chain_speed") == pytest.approx(
        [100 * LBF, 31.25, 3 * INCH]
    )


@pytest.mark.parametrize(
    ("type_", "geometry", "loads"),
    [
        ("cylinder", "{bore: 50 mm, diameter: 40 mm}", "{pressure: 1 bar}"),
        ("sphere", "{wall: 30 mm, diameter: 40 mm}", "{pressure: 1 bar}"),
        ("contact", "{shape: spheres, diameters: [20 mm, -19 mm]}", "{force: 1 N}"),
        ("contact", "{shape: spheres, diameters: [20 mm, -20 mm]}", "{force: 1 N}"),
        ("press_fit", "{diameter: 40 mm, hub_diameter: 30 mm, fit: H7/s6}", "{}"),
        ("press_fit", "{diameter: 20 mm, hub_diameter: 30 mm, fit: H7/t6}", "{}"),
        ("press_fit", "{diameter: 20 mm, hub_diameter: 30 mm, fit: s6/H7}", "{}"),
        ("key", "{shaft_diameter: 5 mm, standard: din}", "{torque: 1 N*m}"),
        ("pin", "{diameter: 10 mm, edge_distance: 5 mm, plate_thickness: 1 mm}", "{force: 1 N}"),
    ],
)
def test_impossible_geometry_is_an_error_at_its_line(type_, geometry, loads, tmp_path):
    text = (
        f"components:\n  c:\n    type: {type_}\n    geometry: {geometry}\n    material: 1045 "
        f"CD\n    loads: {loads}"
    )
    assert {error["line"] for error in checked(written(tmp_path, text))["errors"]} == {4}
