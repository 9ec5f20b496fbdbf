import math

import pytest
import yaml

import loadpath
from helpers import ROOT, warnings_of
from studying import studied


def optimum(aim, require, low=0.1, high=10, sense="minimise", **parameters):
    vary = {"x": [low, high], "y": [low, high]}
    return studied(
        {"x": 1, "y": 1, **parameters}, require, type="optimise", vary=vary, **{sense: aim}
    )


def test_multiplier_and_shares_of_a_geometric_programme():
    # At the least of x + 4 y with x y = c, x = 2 sqrt(c), and the cost is 4 sqrt(c).
    found = optimum("cost", ["x * y >= 9", "x <= 9"], cost="2 * (x / 2 + 2 * y)").values
    names = ("value", "x", "y", "multiplier_1", "multiplier_2", "share_1", "share_2")
    assert [found[f"s.{name}"] for name in names] == pytest.approx(
        [12, 6, 1.5, 2 / 3, 0, 0.5, 0.5], rel=1e-4
    )
    assert found["s.active"] == "x * y >= 9"


def test_an_equality():
    found = optimum("x * y", ["x + 2 * y == 8"], -10, 10, "maximise").values
    assert [found[f"s.{name}"] for name in ("value", "x", "y")] == pytest.approx(
        [8, 4, 2], rel=1e-4
    )
    assert abs(found["s.multiplier_1"]) == pytest.approx(2, rel=1e-3)


@pytest.mark.parametrize(
    ("aim", "require", "expected"),
    [
        ("x + y", ["min(x, 2 * y) >= 2"], 3),  # At a kink.
        ("max(x + y, 4 / x, 9 / y)", [], math.sqrt(13)),
        ("x + y", [], 0.2),  # In a corner.
        ("(x - 2)^2 + (y - 3)^2", [], 0),
        ("100 * (y - x^2)^2 + (2 - x)^2 + 1", [], 1),
    ],
)
def test_awkward_optima(aim, require, expected):
    assert optimum(aim, require).values["s.value"] == pytest.approx(expected, rel=1e-4, abs=1e-6)


@pytest.mark.parametrize("require", [["x * y >= 1000"], ["x >= 5", "x <= 4"]])
def test_no_optimum_is_shown_where_nothing_passes(require):
    result = optimum("x + y", require)
    assert "s.value" not in result.values
    assert result.values["s.converged"] == "no"
    assert "no optimum" in warnings_of(result)


def test_a_search_that_stalls_shows_no_false_optimum():
    found = optimum("x + y", ["floor(x) * floor(y) >= 12"]).values
    assert found.get("s.value", 7) == pytest.approx(7, rel=1e-3)


def test_the_countershaft_is_sized_for_least_mass():
    shaft = yaml.safe_load((ROOT / "projects" / "countershaft.yaml").read_text("utf-8"))
    found = loadpath.load(shaft).evaluate().values
    plain = loadpath.load(shaft | {"studies": {}})
    best = {name: found[f"lightest.{name}"] for name in ("d_bearing", "d_gear")}
    assert plain.evaluate(best).status == "pass"
    assert found["lightest.value"] < found["shaft.mass"]
    for name, size in best.items():
        assert plain.evaluate(best | {name: 0.995 * size}).status == "fail"
