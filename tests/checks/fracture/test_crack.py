import math

import pytest

from helpers import INCH, KSI, MPA, component, errors, evaluated, values, warnings_of

LAW = {"C": "1e-11 m", "at": "1 MPa*m^0.5", "m": 3}
WIDE = {"shape": "centre", "length": "4 mm"}
PULSE = {"stress": {"min": 0, "max": "100 MPa"}}
BAR, PLATE = {"depth": "3 mm", "diameter": "60 mm"}, {"width": "150 mm", "thickness": "30 mm"}
SHAPES = [
    WIDE,
    {"shape": "edge", "depth": "3 mm", **PLATE},
    {"shape": "double_edge", "depth": "3 mm", **PLATE},
    {"shape": "hole", "depth": "3 mm", "hole_diameter": "10 mm", "cracks": 1},
    {"shape": "bar_ring", **BAR},
    {"shape": "bar_surface", **BAR},
]


def crack(geometry=WIDE, loads=PULSE, material=(), **keys):
    steel = {"family": "steel", "Sy": "900 MPa", "KIc": "30 MPa*m^0.5", "growth": LAW}
    return component(
        "crack", geometry=geometry, loads=loads, material=steel | dict(material), **keys
    )


def resized(geometry, size):
    return geometry | {"depth" if "depth" in geometry else "length": f"{size} m"}


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("24 MPa√m", 24e6),
        ("24 MPa sqrt(m)", 24e6),
        ("22 ksi√in", 22 * KSI * INCH**0.5),
        ("1000 N/mm^1.5", 1e9 * 1e-3**0.5),
    ],
)
def test_units_of_toughness(typed, value):
    assert values(crack(material={"KIc": typed}), "KIc") == pytest.approx(value)


@pytest.mark.parametrize(
    ("geometry", "factor"),
    [
        ({"shape": "edge", "depth": "1 mm"}, 1.122),
        ({"shape": "bar_ring", "depth": "1 µm", "diameter": "1 m"}, 1.122),
        ({"shape": "hole", "depth": "1 µm", "hole_diameter": "1 m"}, 3 * 1.122),
        ({"shape": "surface", "depth": "1 mm", "length": "9 m", "thickness": "9 m"}, 1.122),
        (
            {"shape": "centre", "length": "50 mm", "width": "150 mm"},
            1 / math.sqrt(math.cos(math.pi / 6)),
        ),
    ],
)
def test_known_limits_of_y(geometry, factor):
    assert values(crack(geometry), "Y") == pytest.approx(factor, rel=0.01)


def test_the_life_in_a_wide_plate_has_a_closed_form():
    final, life = values(crack(), "final_size", "life")
    wanted = 2 * (0.002**-0.5 - (final / 2) ** -0.5) / (1e-11 * (100 * math.pi**0.5) ** 3)
    assert life == pytest.approx(wanted, rel=1e-4)


@pytest.mark.parametrize("geometry", SHAPES)
def test_sizes_and_factors_are_where_they_say(geometry):
    critical, final, factor = values(
        crack(geometry, service={"cycles": 2e5}), "critical_size", "final_size", "n_f"
    )
    assert values(crack(resized(geometry, critical)), "K") == pytest.approx(30 * MPA)
    margin, extent = values(crack(resized(geometry, final)), "n_static", "extent")
    assert min(margin, 1 / (extent or 1e-9)) == pytest.approx(1, rel=1e-3)
    raised = {"stress": {"min": 0, "max": f"{100 * factor} MPa"}}
    assert values(crack(geometry, raised), "life") == pytest.approx(2e5, rel=2e-3)


def test_a_surface_crack_grows_as_small_steps_give_it():
    a, c, cycles = 2e-3, 3e-3, 0
    loads = PULSE | {"bending_stress": {"min": 0, "max": "80 MPa"}}

    def at(a, c):
        return crack(
            {"shape": "surface", "depth": f"{a} m", "length": f"{2 * c} m", **PLATE}, loads
        )

    def rates(a, c):
        return [1e-11 * (one / MPA) ** 3 for one in values(at(a, c), "K_deep", "K_surface")]

    start = at(a, c)
    for _ in range(8):  # The midpoint rule, in steps of depth.
        deep, along = rates(a, c)
        deep, along = rates(a + 1e-4, c + 1e-4 * along / deep)
        a, c, cycles = a + 2e-4, c + 2e-4 * along / deep, cycles + 2e-4 / deep
    start["components"]["c"]["given"] = {"final_size": f"{a} m"}
    assert values(start, "life") == pytest.approx(cycles, rel=3e-3)


def test_blocks_count_by_their_mean_rate():
    blocks = [PULSE | {"cycles": 1}, {"stress": {"min": 0, "max": "50 MPa"}, "cycles": 8}]
    assert values(crack(loads={"blocks": blocks}), "repeats") == pytest.approx(
        values(crack(), "life") / 2
    )


def test_compression_counts_unless_it_is_ignored():
    reverses = {"stress": {"amplitude": "100 MPa"}}
    lives = [
        values(crack(loads=reverses, options={"compression": one}), "life")
        for one in ("ignored", "full")
    ]
    assert lives == pytest.approx([values(crack(), "life") / one for one in (1, 8)])


def test_a_crack_that_has_failed_has_no_life():
    assert values(crack(WIDE | {"length": "200 mm"}), "life") == 0


def test_no_grade_has_a_toughness_by_its_name():
    design = crack(require=["n_static >= 1"])
    design["components"]["c"]["material"] = "7075-T651"
    assert "KIc" in str(errors(design))
    design["components"]["c"]["material"] = "Aluminium 7075-T651 typical"
    assert "typical figure" in warnings_of(evaluated(design))


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (crack({"shape": "centre", "depth": "2 mm"}), "tip to tip"),
        (crack(WIDE | {"width": "4 mm"}), "leaves nothing"),
        (crack(loads={"bending_stress": "9 MPa"}), "no factor for bending"),
        (crack(loads={"axial": "9 kN"}), "width and thickness"),
        (crack(material={"growth": {"C": "1e-11 m", "m": 3}}), "at"),
    ],
)
def test_errors(design, says):
    assert says in str(errors(design))


@pytest.mark.parametrize(
    ("design", "required", "says"),
    [
        (crack(material={"Sy": "200 MPa"}), "n_fracture >= 1", "plastic zone"),
        (
            crack(WIDE | {"width": "4.2 mm"}, {"stress": "1 MPa"}),
            "n_static >= 1",
            "beyond the fits",
        ),
        (crack(loads={"stress": "-90 MPa"}), "n_static >= 1", "opens the crack"),
        (crack(material={"KIc": "1000 MPa*m^0.5"}), "n_static >= 1", "more than such"),
        (crack(material={"growth": "al_2024_t3"}), "life >= 9", "another metal"),
        (crack(material={"growth": LAW | {"C": "5.21e-13 mm"}}), "life >= 9", "slower"),
        (
            crack(
                loads={"stress": {"min": "80 MPa", "max": "99 MPa"}},
                material={"growth": "martensitic"},
            ),
            "life >= 9",
            "stress ratio",
        ),
        (crack(service={"cycles": 1e8}), "n_static >= 1", "fatigue"),
    ],
)
def test_doubts(design, required, says):
    design["components"]["c"]["require"] = [required]
    result = evaluated(design)
    assert result.status == "inconclusive"
    assert says in warnings_of(result)
