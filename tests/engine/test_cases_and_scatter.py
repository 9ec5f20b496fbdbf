import math

import numpy as np
import pytest

import loadpath
from helpers import checked, errors, rotating_seat, run, warnings_of, written

BAR = {"parameters": {"F": "10 kN", "A": "100 mm^2", "s": "F / A"}, "require": ["s <= 250 MPa"]}


def result_of(**keys):
    return loadpath.load(BAR | keys).evaluate()


def test_one_failing_case_fails_the_design():
    result = result_of(cases={"light": {"F": "5 kN"}, "jam": {"F": "30 kN"}})
    assert (result.status, result.requirements[0].status) == ("fail", "pass")
    assert {name: one.status for name, one in result.cases.items()} == {
        "light": "pass",
        "jam": "fail",
    }
    assert result.cases["jam"].values["s"] == pytest.approx(300e6)


def test_the_design_as_written_counts_too():
    assert result_of(require=["s <= 50 MPa"], cases={"light": {"F": "1 kN"}}).status == "fail"


def test_a_formula_in_a_case_follows_other_values():
    design = loadpath.load(BAR | {"cases": {"double": {"F": "2 * F"}}})
    result = design.evaluate({"F": np.array([1e3, 2e4])})
    assert result.cases["double"].values["s"] == pytest.approx([20e6, 400e6])
    assert result.status == "fail"


@pytest.mark.parametrize(
    ("cases", "said"),
    [
        ({"jam": {"G": "1 kN"}}, "no parameter"),
        ({"jam": {"F": "1 mm"}}, "a force is needed"),
        ({"jam": {"F": "100"}}, "unit is missing"),
        ({"jam": {"A": "0 mm^2"}}, "in the case 'jam'"),
        ({"jam": "5 kN"}, "needs parameters"),
        ([{"F": "1 kN"}], "keys"),
    ],
)
def test_a_faulty_case_is_refused(cases, said):
    assert said in str(errors(BAR | {"cases": cases}))


def with_table(folder, table):
    written(folder, table, "cases.csv")
    return written(
        folder, "parameters: {F: 1 kN, s: F / (1 cm^2)}\nrequire: [s <= 250 MPa]\ncases: cases.csv"
    )


@pytest.mark.parametrize(
    "table",
    [
        "case,F [kN]\njam,27.5\n",
        "Loads, rev B\n\nName;F;note\n;kN;\njam;27,5;measured\n",
        "Condition\tf (N)\njam\t27500\n",
        "case,F\njam,27.5 kN\n",
    ],
)
def test_cases_from_a_table(tmp_path, table):
    record = checked(with_table(tmp_path, table))
    assert record["cases"]["jam"]["values"]["s"]["value"] == pytest.approx(275e6)
    assert record["status"] == "fail"


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("case,F [kN],Fx [kN]\na,1,900\n", "'Fx [kN]' of cases.csv is no parameter"),
        ("case,F [kN]\na,1\na,2\n", "is taken"),
        ("case,F [kN]\na,\nb,2\n", "empty"),
        ("case,F\na,1\n", "unit"),
    ],
)
def test_a_doubtful_table_of_cases_is_refused(tmp_path, table, said):
    assert said in checked(with_table(tmp_path, table))["errors"][0]["message"]


def test_a_warning_in_one_case_makes_the_design_inconclusive():
    seat = rotating_seat("100 N*m")
    design = {
        "parameters": {"d": "40 mm"},
        "components": {"c": seat},
        "cases": {"big": {"d": "400 mm"}},
    }
    result = loadpath.load(design).evaluate()
    assert result.status == "inconclusive"
    assert "in the case 'big', c.k_size" in warnings_of(result)


def test_the_report_works_the_governing_case(tmp_path):
    cases = {f"case {n}": {"F": f"{n} kN"} for n in range(1, 31)}
    result_of(cases=cases).write_report(tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    assert "set by the case case 30" in page
    assert 'download="cases.csv"' in page


@pytest.mark.parametrize(
    ("typed", "nominal", "low", "high"),
    [
        ("10 mm ± 0.2 mm", 10, 9.8, 10.2),
        ("10 ± 0.2 mm", 10, 9.8, 10.2),
        ("10 mm +/- 0.2", 10, 9.8, 10.2),
        ("10 mm +-0.2 mm", 10, 9.8, 10.2),
        ("10 mm ± 2%", 10, 9.8, 10.2),
        ("10 +0.1/-0.3 mm", 10, 9.7, 10.1),
        ({"value": "10 mm ± 0.2 mm", "source": "drawing"}, 10, 9.8, 10.2),
        ({"uniform": ["9 mm", "12 mm"]}, 10.5, 9, 12),
        ({"normal": {"mean": "10 mm", "cov": "1%"}}, 10, 9.7, 10.3),
        ({"weibull": {"scale": "1 mm", "shape": 1}}, 1, -math.log(0.99865), -math.log(0.00135)),
    ],
)
def test_ways_to_write_scatter(typed, nominal, low, high):
    design = {"parameters": {"w": typed}, "studies": {"s": {"type": "worst_case", "of": "w"}}}
    found = loadpath.load(design).evaluate().values
    assert [1e3 * found[name] for name in ("w", "s.min", "s.max")] == pytest.approx(
        [nominal, low, high], rel=1e-4
    )


@pytest.mark.parametrize(
    "typed",
    [
        "10 mm ± 2 N",
        "10 mm ± -1 mm",
        {"normal": {"mean": "1 mm", "sd": "-1 mm"}},
        {"normal": {"mean": "1 mm"}},
        {"lognormal": {"mean": "-1 mm", "sd": "1 mm"}},
        {"uniform": ["2 mm", "1 mm"]},
    ],
)
def test_impossible_scatter_is_refused_even_without_a_study(typed):
    assert errors({"parameters": {"w": typed}}).problems[0].place.line > 1


def test_a_tolerance_outside_parameters_is_not_read_as_a_sum():
    assert "tolerance" in str(errors(BAR | {"require": ["s <= 250 MPa +-5 MPa"]}))


def test_a_sweep_is_exported(tmp_path):
    design = (
        "parameters: {x: 1 mm}\nrequire: [x <= 2 mm]\nstudies: {s: {type: sweep, vary: {x: [1 "
        "mm, 3 mm]}}}"
    )
    run("export", written(tmp_path, design), "s", "-o", tmp_path / "s.csv")
    rows = (tmp_path / "s.csv").read_text("utf-8-sig").splitlines()
    assert [row.split(",")[-1] for row in rows] == ["status", "pass", "fail"]
