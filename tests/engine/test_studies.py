import math
import os
import pty
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest
import yaml
from scipy import stats

import loadpath
from helpers import ROOT, errors, interruptible, rotating_seat, warnings_of, written


def design(parameters, require=(), cases=None, **study):
    return {
        "parameters": parameters,
        "require": list(require),
        "cases": cases,
        "studies": {"s": study},
    }


def studied(*arguments, **study):
    return loadpath.load(design(*arguments, **study)).evaluate()


def least_x(require, cases=None, **keys):
    return studied(
        {"x": 5, "k": 1}, require, cases, type="limit", minimise="x", between=[0, 10], **keys
    )


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        (["x^2 >= 2"], math.sqrt(2)),
        (["floor(x) >= 3"], 3),  # A jump.
        (["sin(x * 1 rad) <= -0.5"], 7 * math.pi / 6),  # It fails again later.
        (["abs(x - 3.14159) <= 0.0001"], 3.14149),  # An island far narrower than the scan.
        (["x^2 == 7"], math.sqrt(7)),
        (["sqrt(x - 4) >= 0"], 4),  # Impossible below.
    ],
)
def test_limit(require, expected):
    assert least_x(require).values["s.value"] == pytest.approx(expected, rel=1e-6)


def test_a_limit_holds_in_every_case_and_names_what_governs():
    found = least_x(
        ["x >= k", "x >= 0.5"], {"a": {"k": 2}, "b": {"k": "4.2 * k"}}, round_to=0.5
    ).values
    assert (found["s.value"], found["s.rounded"]) == pytest.approx((4.2, 4.5))
    assert found["s.governing"] == "x >= k (case b)"


def test_a_rounded_size_is_checked_again():
    found = least_x(["x >= 2.5", "abs(x - 3) >= 0.2"], round_to=[2, 3, 4]).values
    assert (found["s.value"], found["s.rounded"]) == pytest.approx((2.5, 4))


def test_a_greatest_value_rounds_down():
    result = studied(
        {"x": 1}, ["x <= 7.9"], type="limit", maximise="x", between=[0, 10], round_to=[7, 8]
    )
    assert result.values["s.rounded"] == 7


def test_when_nothing_passes_there_is_no_value_and_a_requirement_on_it_fails():
    result = least_x(["x >= 4", "x * k >= 4", "s.value <= 9"], {"weak": {"k": 0.1}})
    assert "s.value" not in result.values
    assert "no value of x" in warnings_of(result)
    assert result.requirements[-1].status == "fail"


def test_a_study_leaves_the_design_as_written():
    faulty = design(
        {"x": 1, "y": "s.value"}, ["x >= 1"], type="limit", minimise="x", between=[0, 9]
    )
    assert "leaves the design as written" in str(errors(faulty))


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
    design, _, study = (ROOT / "projects" / "countershaft.yaml").read_text().partition("# studies:")
    shaft = yaml.safe_load(f"{design}studies:{study.replace('# ', '')}")
    found = loadpath.load(shaft).evaluate().values
    plain = loadpath.load(shaft | {"studies": {}})
    best = {name: found[f"lightest.{name}"] for name in ("d_bearing", "d_gear")}
    assert plain.evaluate(best).status == "pass"
    assert found["lightest.value"] < found["shaft.mass"]
    for name, size in best.items():
        assert plain.evaluate(best | {name: 0.995 * size}).status == "fail"


NORMALS = {"S": {"normal": {"mean": 5, "sd": 0.6}}, "L": {"normal": {"mean": 3, "sd": 0.8}}}


@pytest.mark.parametrize(
    ("typed", "peer"),
    [
        ({"normal": {"mean": 4, "sd": 1}}, stats.norm(4, 1)),
        ({"uniform": {"min": 1, "max": 6}}, stats.uniform(1, 5)),
        ("4 ± 2", stats.uniform(2, 4)),
        (
            {"lognormal": {"mean": 4, "cov": 0.5}},
            stats.lognorm(math.log(1.25) ** 0.5, scale=4 / 1.25**0.5),
        ),
        ({"weibull": {"scale": 3, "shape": 2, "location": 1}}, stats.weibull_min(2, 1, 3)),
    ],
)
def test_samples_follow_their_distribution(typed, peer):
    found = studied(
        {"x": typed}, ["x <= 5"], type="monte_carlo", samples=200_000, confidence="99.99%"
    ).values
    assert found["s.lower_bound"] < peer.sf(5) < found["s.upper_bound"]
    assert (found["s.mean"], found["s.sd"]) == pytest.approx((peer.mean(), peer.std()), rel=0.01)
    assert found["x"] == pytest.approx(peer.mean())


def test_the_interval_is_the_exact_binomial_one():
    found = studied(NORMALS, ["S >= L"], type="monte_carlo", samples=5000).values
    interval = stats.binomtest(int(found["s.failures"]), 5000).proportion_ci(0.95)
    assert (found["s.lower_bound"], found["s.upper_bound"]) == pytest.approx(tuple(interval))


@pytest.mark.parametrize(("target", "status"), [(1e-6, "inconclusive"), (0.01, "pass")])
def test_too_few_samples_prove_no_small_probability(target, status):
    require = ["S >= 0.1 * L", f"s.failure_probability <= {target}"]
    result = studied(NORMALS, require, type="monte_carlo", samples=1000)
    assert result.values["s.upper_bound"] == pytest.approx(1 - 0.05 ** (1 / 1000))
    assert result.status == status


def test_impossible_samples_count_as_failures():
    result = studied({"x": "1 ± 2"}, ["sqrt(x) >= 0"], type="monte_carlo")
    assert result.values["s.failure_probability"] == pytest.approx(0.25, abs=0.02)
    assert "impossible" in warnings_of(result)


def test_samples_outside_a_fit_are_counted_and_cast_doubt():
    seat = rotating_seat("1 kN*m")
    keys = design({"d": "250 mm ± 8 mm"}, ["s.failure_probability <= 0.1"], type="monte_carlo")
    result = loadpath.load(keys | {"components": {"c": seat}}).evaluate()
    assert result.values["s.out_of_range"] == pytest.approx(2500, rel=0.1)  # Above 254 mm.
    assert result.status == "inconclusive"


def test_a_case_keeps_the_scatter_of_what_it_sets():
    found = studied(
        NORMALS, ["S >= L"], {"heavy": {"L": 4}}, type="monte_carlo", samples=50_000
    ).values
    assert found["s.failure_probability"] == pytest.approx(stats.norm.cdf(-1), rel=0.03)


def test_scatter_on_a_formula_adds_to_that_of_its_terms():
    found = studied({"b": "2 * a ± 1", "a": "5 ± 1"}, type="worst_case", of="b").values
    assert (found["s.min"], found["s.max"]) == pytest.approx((7, 13))


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_workers_do_not_change_the_result(pool):
    loaded = loadpath.load(design(NORMALS, ["S >= L"], type="monte_carlo", samples=100_000, seed=3))
    with pool(3) as executor:
        assert dict(loaded.evaluate(executor=executor).values) == dict(loaded.evaluate().values)


def test_a_worst_case_may_lie_at_no_corner():
    found = studied(
        {"x": "1 ± 1", "y": "0 ± 1"}, type="worst_case", of="(x - 0.7)^2 + (y - 0.2)^2 + 1"
    ).values
    assert (found["s.min"], found["s.max"]) == pytest.approx((1, 1 + 1.3**2 + 1.2**2), rel=1e-5)


def test_a_long_stack_of_tolerances():
    parts = {f"x{n}": "10 mm ± 0.1 mm" for n in range(20)}
    gap = " + ".join(f"x{n} - x{n + 10}" for n in range(10))
    assert studied(parts, type="worst_case", of=gap).values["s.max"] == pytest.approx(2e-3)


def test_elasticities_are_the_exponents_of_a_power_law():
    parameters = {"F": "1 kN", "d": "20 mm", "L": "10 * d", "idle": 3}
    found = studied(parameters, type="sensitivity", of="F * L / d^3").values
    assert [found[f"s.{name}"] for name in parameters] == pytest.approx([1, -2, 1, 0], abs=1e-6)


def test_a_map_of_two_parameters():
    steps = {"from": 0, "to": 1, "steps": 11}
    result = studied({"x": 0, "y": 0}, ["x + y <= 1"], type="sweep", vary={"x": steps, "y": steps})
    assert result.values["s.fraction_passing"] == pytest.approx(66 / 121)


def test_materials_are_ranked_by_a_result_of_the_design():
    rod = {
        "type": "section",
        "geometry": {"shape": "rectangle", "width": "10 mm", "height": "10 mm"},
        "material": "mild",
        "loads": {"axial": "20 kN"},
        "require": ["n_static >= 1.2"],
    }
    shelf = {
        name: {"Sy": f"{Sy} MPa"} for name, Sy in (("weak", 220), ("mild", 300), ("hard", 900))
    }
    keys = design({}, type="materials", minimise="rod.n_static", among=list(shelf))
    found = loadpath.load(keys | {"materials": shelf, "components": {"rod": rod}}).evaluate().values
    assert (found["s.best"], found["s.value"], found["s.count"]) == ("mild", pytest.approx(1.5), 2)


@pytest.mark.parametrize(
    ("study", "said"),
    [
        ({"type": "limits"}, "Did you mean"),
        ({"type": "limit", "minimise": "z", "between": [0, 1]}, "no parameter"),
        ({"type": "limit", "minimise": "x", "between": ["0 mm", "1 mm"]}, "plain number"),
        ({"type": "limit", "minimise": "x", "between": [1, 1]}, "empty"),
        (
            {"type": "limit", "minimise": "x", "between": [0, 1], "round_to": "preferred_mm"},
            "lengths",
        ),
        ({"type": "monte_carlo"}, "no parameter scatters"),
        ({"type": "monte_carlo", "samples": "1e12"}, "at most"),
        ({"type": "sweep", "vary": {"x": {"from": 0, "to": 1, "steps": "1e9"}}}, "at most"),
        ({"type": "sensitivity", "of": "nothing"}, "no parameter or result"),
        ({"type": "materials", "maximise": "Sy / rho"}, "no property"),
        ({"type": "materials", "maximise": "Sy", "among": ["unobtainium"]}, "not in the library"),
    ],
)
def test_a_faulty_study_is_refused_at_its_line(study, said):
    error = errors(design({"x": 1}, ["x >= 0"], **study))
    assert said in str(error)
    assert error.problems[0].place.line > 5


def test_a_terminal_gets_a_bar_and_ctrl_c_leaves_no_file(tmp_path):
    long = design(NORMALS, ["S >= L"], type="monte_carlo", samples=10**8)
    path = written(tmp_path, yaml.safe_dump(long))
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "loadpath", "report", path, "-o", tmp_path / "r.html"]
    with subprocess.Popen(
        command, stderr=theirs, preexec_fn=interruptible, env=os.environ | {"TERM": "xterm"}
    ) as process:
        os.close(theirs)
        seen = b""
        while b"%" not in seen:
            seen += os.read(ours, 1000)
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130
    os.close(ours)
    assert list(tmp_path.iterdir()) == [path]


def test_a_worst_case_sees_a_load_that_is_zero_as_written():
    bar = {
        "type": "section",
        "geometry": {"shape": "rectangle", "width": "w", "height": "10 mm"},
        "material": {"Sy": "400 MPa"},
        "loads": {"axial": "10 kN", "bending": "10 kN * e"},
    }
    keys = design({"e": "0 mm ± 1 mm", "w": "10 mm ± 1 mm"}, type="worst_case", of="bar.n_static")
    found = loadpath.load(keys | {"components": {"bar": bar}}).evaluate().values
    assert found["s.min"] == pytest.approx(400 / (10_000 / 90 * (1 + 6 / 10)))


def test_a_part_with_a_studys_name_keeps_its_requirement():
    springs = {
        "type": "springs",
        "geometry": {"springs": {"s": "10 N/mm"}, "arrangement": "s"},
        "loads": {"force": "F"},
        "require": ["force <= 900 N", "s.deflection <= 5 mm"],
    }
    keys = design({"F": "1 N"}, type="limit", maximise="F", between=["1 N", "1 kN"])
    found = loadpath.load(keys | {"components": {"c": springs}}).evaluate().values
    assert found["s.value"] == pytest.approx(50)
