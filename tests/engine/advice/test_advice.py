import json
import math
import textwrap

import pytest
import yaml
from pypdf import PdfReader

import loadpath
from helpers import HOSTILE, ROOT, SPROCKET, checked, run, section, sweep, written
from loadpath.schema import plugins

AREA = math.pi / 4 * 0.04**2


def saved(folder, design):
    return written(folder, yaml.safe_dump(design, sort_keys=False))


def advised(path, *options):
    result = run("advise", path, "--format", "json", *options)
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)


def applied(path, remedy):
    return checked(path, *(word for one in remedy["set"] for word in ("--set", one)))["status"]


def every_setting(advice):
    return [one for remedy in advice["remedies"] for one in remedy["set"]]


def bar(parameters=None, **keys):
    return section(
        parameters, **{"loads": {"axial": "500 kN"}, "require": ["n_static >= 2"], **keys}
    )


def test_the_sprocket_shafts_advice_passes_when_applied():
    advice = advised(SPROCKET)
    assert {one["lever"] for one in advice["remedies"]} == {"size", "material"}
    assert [applied(SPROCKET, one) for one in advice["remedies"] + advice["deratings"]] == [
        "pass"
    ] * 4
    assert [one["set"] for one in advice["deratings"]] == [["power=0.68 hp"]]
    assert all(one["kept"] == ["k_surface"] for one in advice["remedies"])
    assert advised(SPROCKET) == advice


def test_the_least_size_and_the_derating_are_those_of_the_closed_form(tmp_path):
    advice = advised(saved(tmp_path, bar()))
    least = math.ceil(1000 * math.sqrt(4 * 2 * 500e3 / (math.pi * 580e6)))
    assert f"c.geometry.diameter={least} mm" in every_setting(advice)
    assert advice["deratings"][0]["factor"] == math.floor(100 * 580e6 * AREA / (2 * 500e3)) / 100


def test_the_worst_case_governs_and_its_loads_are_derated(tmp_path):
    design = bar({"F": "100 kN"}, loads={"axial": "F"}) | {"cases": {"jam": {"F": "500 kN"}}}
    advice = advised(path := saved(tmp_path, design))
    assert "c.geometry.diameter=47 mm" in every_setting(advice)
    assert advice["deratings"][0]["set"] == ["F=72 kN", "cases.jam.F=360 kN"]
    assert applied(path, advice["deratings"][0]) == "pass"


def test_the_margin_counts_the_loads_of_a_case(tmp_path):
    design = bar({"F": "100 kN"}, loads={"axial": "F"}) | {"cases": {"jam": {"F": "200 kN"}}}
    advice = advised(saved(tmp_path, design))
    assert advice["load_margin"] == math.floor(100 * 580e6 * AREA / (2 * 200e3)) / 100
    leans = {one["name"]: one["elasticity"] for one in advice["leans_on"]}
    assert leans == pytest.approx({"c.diameter": 2, "c.Sy": 1, "F": -1})
    assert advice["remedies"] == []


def test_no_limit_override_or_service_condition_is_advised(tmp_path):
    design = section(
        {"n": 3, "most": "100 MPa", "room": "30 mm", "limit": "200 MPa"},
        loads={"bending": "900 N*m"},
        service={"rotating": True, "reliability": "99.99%"},
        given={"Se": "limit"},
        require=["n_f >= n", "von_mises <= most"],
    )
    advice = advised(saved(tmp_path, design))
    names = {
        one.partition("=")[0] for r in advice["remedies"] + advice["deratings"] for one in r["set"]
    }
    assert names == {"c.geometry.diameter", "c.loads.bending"}


def test_a_declared_check_tells_its_load_from_its_limit(tmp_path):
    design = {
        "parameters": {
            "F": "10 kN",
            "d": "10 mm",
            "allowed": "100 MPa",
            "gap": "12 mm",
            "s": "4 * F / (pi * d^2)",
        },
        "require": ["s <= allowed", "gap >= d"],
    }
    advice = advised(saved(tmp_path, design))
    assert [one["set"] for one in advice["deratings"]] == [["F=7.8 kN"]]
    assert not any(one.startswith(("gap", "allowed")) for one in every_setting(advice))


def test_a_stronger_strut_that_would_buckle_is_not_advised(tmp_path):
    geometry = {"diameter": "12 mm", "length": "1 m", "ends": "pinned_pinned"}
    column = {
        "type": "column",
        "geometry": {"shape": "round", **geometry},
        "material": "AISI 1020 HR",
    }
    column |= {"loads": {"compression": "15 kN"}, "require": ["Sy * area >= 30 kN"]}
    design = {"components": {"c": column}}
    advice = advised(path := saved(tmp_path, design))
    assert advice["remedies"]
    assert "material" not in {one["lever"] for one in advice["remedies"]}
    assert {applied(path, one) for one in advice["remedies"]} == {"pass"}


def test_two_weak_parts_need_a_set(tmp_path):
    one = bar()["components"]["c"]
    advice = advised(path := saved(tmp_path, {"components": {"a": one, "b": one}}))
    (remedy,) = advice["remedies"]
    assert remedy["set"] == ["a.geometry.diameter=47 mm", "b.geometry.diameter=47 mm"]
    assert applied(path, remedy) == "pass"


def test_sizes_that_block_each_other_grow_together(tmp_path):
    notch = {"type": "shoulder", "diameter": "44 mm", "radius": "2 mm"}
    design = section(
        geometry={"notch": notch},
        material={"Sut": "690 MPa", "Sy": "580 MPa", "Se": "250 MPa"},
        loads={"bending": "2500 N*m"},
        service={"rotating": True},
        require=["n_f >= 1.5"],
    )
    (remedy,) = advised(path := saved(tmp_path, design))["remedies"]
    assert {"c.geometry.diameter", "c.geometry.notch.diameter"} <= {
        one["path"] for one in remedy["changes"]
    }
    assert applied(path, remedy) == "pass"


def test_a_finish(tmp_path):
    design = section(
        geometry={"surface": "hot_rolled"},
        loads={"bending": "800 N*m"},
        service={"rotating": True},
        require=["n_f >= 1.5"],
    )
    assert "c.geometry.surface=machined" in every_setting(advised(saved(tmp_path, design)))


def test_a_requirement_on_a_study(tmp_path):
    study = {"type": "monte_carlo", "samples": 2000, "require": ["failure_probability <= 0.01"]}
    design = bar({"F": "360 kN ± 60 kN"}, loads={"axial": "F"}) | {"studies": {"odds": study}}
    advice = advised(path := saved(tmp_path, design))
    assert advice["status"] == "fail"
    assert advice["remedies"]
    assert {applied(path, one) for one in advice["remedies"]} == {"pass"}


def test_a_remedy_carries_the_settings_that_it_was_asked_under():
    advice = advised(SPROCKET, "--set", "power=1.2 hp", "--set", "shoulder.material.Sut=95 ksi")
    assert all("power=1.2 hp" in one["set"] for one in advice["remedies"])
    assert {applied(SPROCKET, one) for one in advice["remedies"] + advice["deratings"]} == {"pass"}


def test_the_search_is_bounded(monkeypatch):
    monkeypatch.setattr("loadpath.advice.bench._MOST_EVALUATIONS", 20)
    advice = advised(SPROCKET)
    assert not advice["complete"]
    assert advice["evaluations"] <= 30


TYPES = sorted(plugins.installed(plugins.COMPONENTS))


@pytest.mark.parametrize(
    "type_", sweep(TYPES, lambda one: one in ("bearing", "weld", "crack", "pin"))
)
def test_advice_on_every_type_passes_when_applied(tmp_path, type_):
    keys = yaml.load(
        textwrap.dedent(plugins.load_plugin(plugins.COMPONENTS, type_).example), yaml.BaseLoader
    )
    design = {"components": {"part": {"type": type_, **keys}}}
    tightest = max(loadpath.load(design).evaluate().requirements, key=lambda one: one.tightness)
    name, tighter = tightest.text.split()[0], 1.2 if ">" in tightest.sign else 1 / 1.2
    design["require"] = [
        f"{name} {tightest.sign} {tightest.value * tighter:.5g} {tightest.kind.si}"
    ]
    advice = advised(path := saved(tmp_path, design))
    assert all(applied(path, one) == "pass" for one in advice["remedies"] + advice["deratings"])
    assert type_ != "crack" or not any("depth" in one for one in every_setting(advice))
    assert advice["complete"]


@pytest.mark.long
def test_a_gearbox_with_a_weak_shaft():
    path, weak = ROOT / "projects" / "gearbox.yaml", "input.geometry.segments.1.diameter=12 mm"
    advice = advised(path, "--set", weak)
    assert any(
        one.startswith("input.geometry.segments.1.diameter") for one in advice["remedies"][0]["set"]
    )
    assert applied(path, advice["remedies"][0]) == "pass"


def test_a_failing_check_ends_with_the_command():
    assert run("check", SPROCKET).stdout.splitlines()[-1].endswith(f"loadpath advise {SPROCKET}")
    assert "advise" not in run("check", SPROCKET, "--set", "power=0.5 hp").stdout


def test_page_one_says_what_would_pass(tmp_path):
    run("report", SPROCKET, "-o", tmp_path / "r.pdf")
    first = PdfReader(tmp_path / "r.pdf").pages[0].extract_text()
    assert "What would pass" in first
    assert "0.625 in" in first
    run("report", SPROCKET, "-o", tmp_path / "r.html", "--no-advice")
    assert "What would pass" not in (tmp_path / "r.html").read_text("utf-8")


def test_a_materials_name_stays_text(tmp_path):
    design = bar(material={"name": HOSTILE, "family": "steel", "Sut": "690 MPa", "Sy": "580 MPa"})
    run("report", saved(tmp_path, design), "-o", tmp_path / "r.html")
    assert "<b>x</b>" not in (tmp_path / "r.html").read_text("utf-8")
    assert "::error" not in run("advise", saved(tmp_path, design)).stdout


def test_an_error_is_an_error(tmp_path):
    result = run("advise", written(tmp_path, "components: {c: {type: sectoin}}"))
    assert result.exit_code == 2
    assert "design.yaml:1" in result.output


@pytest.mark.parametrize(
    ("parameters", "axial", "cases"),
    [
        ({"L": "2 m"}, "L * (100 kN/m)", {}),
        ({"F": "10 kN"}, "F", {"jam": {"F": "F + 190 kN"}}),
    ],
)
def test_the_margin_scales_a_load_within_a_formula(tmp_path, parameters, axial, cases):
    design = bar(parameters, loads={"axial": axial, "torque": "0.001 N*m"}) | {"cases": cases}
    advice = advised(saved(tmp_path, design))
    assert advice["load_margin"] == math.floor(100 * 580e6 * AREA / (2 * 200e3)) / 100


def test_there_is_no_margin_if_a_load_cannot_be_scaled(tmp_path):
    advice = advised(saved(tmp_path, bar({"F": "10 kN"}, loads={"axial": "F + 190 kN"})))
    assert (advice["load_margin"], advice["loads_held"]) == (None, ["c.loads.axial"])


def test_a_length_that_is_a_limit_or_a_finding_is_no_size(tmp_path):
    lengths = {"d_measured": "41 mm", "corrosion": "1 mm", "h": "5 m", "y_allowed": "1 mm"}
    design = bar(
        lengths, geometry={"diameter": "d_measured - corrosion"}, loads={"axial": "h * (100 kN/m)"}
    )
    design["require"] = ["1.1 mm / y_allowed <= 1.2"]
    assert {one["lever"] for one in advised(saved(tmp_path, design))["remedies"]} == {"material"}
