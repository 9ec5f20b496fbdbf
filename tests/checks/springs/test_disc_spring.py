import pytest

from helpers import component, errors, evaluated, values, warnings_of
from loadpath_checks.tables import rows

TALL = {
    "outside_diameter": "50 mm",
    "inside_diameter": "25 mm",
    "thickness": "1.1 mm",
    "free_height": "3.1 mm",
}


def disc(geometry, service=(), **loads):
    return component("disc_spring", geometry=geometry, loads=loads, service=dict(service))


def test_every_size_has_its_printed_force():
    for row in rows("springs_disc_sizes"):
        travel = 0.75 * (float(row["free_height_mm"]) - float(row["thickness_mm"]))
        found = values(disc({"size": row["size"]}, deflection=f"{travel} mm"), "force")
        assert found == pytest.approx(float(row["force_at_three_quarters_N"]), rel=4e-3, abs=0.6), (
            row
        )


@pytest.mark.parametrize("geometry", [{"size": "C 50", "in_series": 3, "in_parallel": 2}, TALL])
def test_a_force_gives_the_least_travel_and_the_slope_there(geometry):
    force, slope = values(disc(geometry, deflection="0.7 mm"), "force", "stiffness")
    travels = [
        values(disc(geometry, force=f"{force + more} N"), "deflection") for more in (0, 0.01)
    ]
    assert travels[0] == pytest.approx(7e-4)
    assert 0.01 / (travels[1] - travels[0]) == pytest.approx(slope, rel=1e-4)


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (disc({"size": "B 45"}, deflection="1.4 mm"), "flat at"),
        (disc({"size": "B 45"}, force="5 kN"), "greatest"),
        (disc(TALL | {"free_height": "1 mm"}, force="1 N"), "includes"),
        (disc({"size": "B 46"}), "give its dimensions"),
    ],
)
def test_errors(design, says):
    assert says in str(errors(design))


@pytest.mark.parametrize(
    ("design", "says"),
    [
        (disc({"size": "B 45"}, deflection="1.2 mm"), "beyond 0.8"),
        (disc(TALL, force="500 N"), "snap through"),
        (disc(TALL | {"inside_diameter": "35 mm"}, deflection="0.1 mm"), "1.75"),
        (
            disc(
                {"size": "B 45"},
                {"allowable_range": "300 MPa"},
                force={"min": "2 kN", "max": "3.5 kN"},
            ),
            "fatigue",
        ),
    ],
)
def test_doubts(design, says):
    design["components"]["c"]["require"] = ["n_y >= 0.5"]
    result = evaluated(design)
    assert result.status == "inconclusive"
    assert says in warnings_of(result)
