import math

import pytest
from scipy.integrate import quad

from helpers import INCH, MPA, component, errors, evaluated, values, warnings_of

STEEL = "AISI 4140 Q&T 540C"


def joint(geometry=(), **keys):
    plates = [{"thickness": "20 mm", "material": STEEL}] * 2
    usual = {"thread": "M12", "length": "55 mm", "layers": plates}
    loads = {"tension": {"min": "0 kN", "max": "8 kN"}}
    return component(
        "bolted_joint",
        **{"geometry": usual | dict(geometry), "grade": "8.8", "loads": loads} | keys,
    )


@pytest.mark.parametrize(
    ("thread", "diameter", "pitch"),
    [
        ("M12", 12, 1.75),
        ("m 12 × 1,25", 12, 1.25),
        ("M33x3.5", 33, 3.5),
        ("M10-6g", 10, 1.5),
        ("1/2-13", 12.7, 25.4 / 13),
        ('1/2"-20 UNF-2A', 12.7, 1.27),
        ("1/2 UNC", 12.7, 25.4 / 13),
        ("#10-32", 4.826, 25.4 / 32),
        ("10-24", 4.826, 25.4 / 24),
        ("1-8", 25.4, 25.4 / 8),
        ("1-1/8-7", 28.575, 25.4 / 7),
    ],
)
def test_threads_as_people_type_them(thread, diameter, pitch):
    design = component("bolted_joint", geometry={"thread": thread})
    assert values(design, "diameter", "pitch") == pytest.approx([diameter / 1e3, pitch / 1e3])


def test_stress_areas_are_the_tabulated_ones():
    from loadpath_checks.tables import rows

    for row in rows("bolts_threads_unified"):
        for family in ("unc", "unf"):
            design = component("bolted_joint", geometry={"thread": f"{row['size']} {family}"})
            tabulated = float(row[f"{family}_stress_area_in2"]) * INCH**2
            assert values(design, "stress_area") == pytest.approx(tabulated, rel=4e-3), row


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (joint({"thread": "M12x50"}), "geometry.length"),
        (joint({"thread": "1/2-13 UNF"}, grade="5"), "20 threads"),
        (joint(grade="SAE 5"), "not made with"),
        (joint({"length": "45 mm"}), "and a nut"),
        (joint({"length": "80 mm"}), "runs out"),
        (joint({"shear_planes": 2}), "exactly three plates"),
        (joint({"hole_diameter": "11 mm"}), "does not take"),
        (joint(tightening={"nut_factor": 0.02}), "no friction"),
        (joint(tightening={"torque": "70 N*m", "preload": "9 kN"}), "Keep one"),
        (joint(grade="4.6", require=["n_f >= 1"]), "given"),
        (joint({"length": "42 mm", "tapped": {"thickness": "20 mm"}}), "engages no full thread"),
    ],
)
def test_errors(design, says):
    assert says in str(errors(design))


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (joint({"edge_distance": "15 mm"}), "pressure cone"),
        (joint(tightening={"torque": "110 N*m"}), "yields as it is tightened"),
        (joint(service={"temperature": "200 degC"}), "150 °C"),
        (joint({"thread": "M20", "length": "60 mm"}, grade="9.8"), "not tabulated"),
        (joint({"layers": [{"thickness": "40 mm", "material": "PA66"}]}), "creeps"),
        (joint(loads={"tension": "22 kN"}), "embed by"),
        (joint(loads={"tension": "20 kN"}, tightening={"embedding": "9 µm"}), "Coming in deeper"),
        (joint(loads={}), "no loads"),
    ],
)
def test_doubts(design, says):
    design["components"]["c"]["require"] = ["n_separation >= 0.5"]
    result = evaluated(design)
    assert result.status == "inconclusive"
    assert says in warnings_of(result)


def test_the_cones_are_an_integral_over_the_grip():
    layers = [(3, 207), (9, 70), (30, 110), (2, 207)]
    typed = [{"thickness": f"{t} mm", "material": {"E": f"{E} GPa"}} for t, E in layers]

    def compliance(z):
        E = next(E for n, (_, E) in enumerate(layers) if z <= sum(t for t, _ in layers[: n + 1]))
        outside = 18 + 2 * min(z, 44 - z) * math.tan(math.pi / 6)
        return 1 / (1e6 * E * math.pi * (outside**2 - 144) / 4)

    found = values(joint({"layers": typed, "length": "60 mm"}), "km")
    assert 1 / found == pytest.approx(quad(compliance, 0, 44, points=[3, 12, 22, 42])[0])


@pytest.mark.parametrize("criterion", ["goodman", "gerber", "asme"])
def test_a_fatigue_factor_puts_the_load_on_its_curve(criterion):
    design = joint(loads={"tension": {"min": "3 kN", "max": "9 kN"}})
    n, i, a, m = values(design, f"n_{criterion}", "sigma_i", "sigma_a", "sigma_m")
    amplitude, mean = n * a / (124 * MPA), (i + n * (m - i)) / MPA
    curves = {
        "goodman": amplitude + mean / 800,
        "gerber": amplitude + (mean / 800) ** 2,
        "asme": amplitude**2 + (mean / 580) ** 2,
    }
    assert curves[criterion] == pytest.approx(1)


def test_a_range_of_torque_widens_the_preload():
    tightening = {"torque": {"min": "54 N*m", "max": "66 N*m"}, "tightening_factor": 1.5}
    found = values(joint(tightening=tightening), "assembly_preload_min", "assembly_preload_max")
    assert found == pytest.approx([0.8 * 54 / 0.0024, 1.2 * 66 / 0.0024])


def test_a_dry_wrench_at_three_quarters_of_proof_fails_and_says_why():
    result = evaluated(joint(tightening={"proof_fraction": "75%"}, require=["n_static >= 1"]))
    assert result.status == "fail"
    assert "proof load" in warnings_of(result)


def test_a_joint_that_slips_does_not_pass_on_its_bolt():
    result = evaluated(joint(loads={"tension": "1 kN", "shear": "5 kN"}, require=["n_load >= 2"]))
    assert result.status == "inconclusive"
    assert "slips" in warnings_of(result)


def test_the_smallest_thread_that_passes():
    design = joint({"thread_length": "full", "length": "70 mm"}, require=["n_separation >= 3"])
    design["studies"] = {"least": {"type": "limit", "choose": "c", "among": "preferred"}}
    found = evaluated(design).values["least.value"]
    passes = {
        size: values(
            joint({"thread": size, "thread_length": "full", "length": "70 mm"}), "n_separation"
        )
        >= 3
        for size in ("M8", "M10", "M12", "M16")
    }
    assert found == next(size for size, ok in passes.items() if ok) != "M8"
