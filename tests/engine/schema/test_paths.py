import copy

import numpy as np
import pytest
import yaml

import loadpath
from helpers import INCH, ROOT, SPROCKET, checked, run, section, written

SHAFT = ROOT / "projects" / "countershaft.yaml"
BAR = section(loads={"axial": "100 kN"}, require=["n_static >= 2"])
AREA = np.pi / 4 * 0.04**2


def evaluated(design, **settings):
    return loadpath.load(design).evaluate({k.replace("__", "."): v for k, v in settings.items()})


@pytest.mark.parametrize(
    ("path", "text", "old", "new"),
    [
        ("shoulder.geometry.diameter", "0.6in", "diameter: 0.5 in", "diameter: 0.6in"),
        ("components.shoulder.Geometry.notch.radius", "2 mm", "radius: 0.05 in", "radius: 2 mm"),
        ("shoulder.material.Sut", "100 ksi", "Sut: 91 ksi", "Sut: 100 ksi"),
        ("shoulder.given.k_surface.value", "0.9", "value: 0.76", "value: 0.9"),
        ("shoulder.loads.torque", "{min: 0, max: T}", "torque: T", "torque: {min: 0, max: T}"),
        ("shoulder.service.temperature", "900 degF", "99%", "99%, temperature: 900 degF"),
        ("parameters.speed", "300 rpm", "400 rpm", "300 rpm"),
        ("method", "shigley10", "norton", "shigley10"),
    ],
)
def test_setting_a_path_is_editing_the_file(tmp_path, path, text, old, new):
    edited = checked(written(tmp_path, SPROCKET.read_text("utf-8").replace(old, new)))
    found = checked(SPROCKET, "--set", f"{path}={text}")
    assert found["values"] == edited["values"] != checked(SPROCKET)["values"]
    assert found["fingerprint"] != checked(SPROCKET)["fingerprint"]


def test_a_named_material_keeps_what_is_not_set():
    design = section(material="AISI 1045 CD", loads={"axial": "100 kN"}, require=["n_static >= 2"])
    values = evaluated(design, c__material__Sy="400 MPa").values
    assert values["c.n_static"] == pytest.approx(400e6 * AREA / 100e3)


@pytest.mark.parametrize("path", ["shaft.loads.2.at", "shaft.loads[2].at", "shaft.loads.pinion.at"])
def test_an_item_goes_by_its_number_or_its_name(path):
    design = yaml.safe_load(SHAFT.read_text("utf-8"))
    design.pop("studies", None)
    moved = copy.deepcopy(design)
    moved["components"]["shaft"]["loads"][1]["at"] = "170 mm"
    expected = loadpath.load(moved).evaluate().values["shaft.n_f"]
    for value in ("170 mm", 0.17):
        found = loadpath.load(design).evaluate({path: value})
        assert found.values["shaft.n_f"] == pytest.approx(expected)


def test_an_array_by_its_path():
    sizes = np.array([0.03, 0.04, 0.05])
    found = evaluated(BAR, c__geometry__diameter=sizes).values["c.n_static"]
    assert found == pytest.approx(580e6 * np.pi / 4 * sizes**2 / 100e3)


def test_an_anchor_is_set_in_one_place_only(tmp_path):
    text = yaml.safe_dump(
        {"components": {"a": BAR["components"]["c"], "b": BAR["components"]["c"]}}
    )
    assert "*id" in text
    values = checked(written(tmp_path, text), "--set", "a.geometry.diameter=20 mm")["values"]
    assert values["b.n_static"]["value"] == pytest.approx(4 * values["a.n_static"]["value"])


def test_within_one_use_of_a_file(tmp_path):
    written(tmp_path, yaml.safe_dump(BAR), "bar.yaml")
    path = written(tmp_path, "components: {a: {use: bar.yaml}, b: {use: bar.yaml}}")
    for value in ("20 mm", 0.02):
        values = evaluated(path, a__c__geometry__diameter=value).values
        assert values["b.c.n_static"] == pytest.approx(4 * values["a.c.n_static"])


def test_the_files_own_materials_and_cases():
    design = section(
        {"F": "100 kN"}, material="own", loads={"axial": "F"}, require=["n_static >= 2"]
    )
    design |= {"materials": {"own": "AISI 1045 CD"}, "cases": {"jam": {"F": "150 kN"}}}
    found = evaluated(
        design, materials__own__Sy="400 MPa", cases__jam__F="200 kN", c__geometry__diameter="80 mm"
    )
    assert found.cases["jam"].values["c.n_static"] == pytest.approx(400e6 * 4 * AREA / 200e3)


@pytest.mark.parametrize(
    "study",
    [
        {"type": "limit", "minimise": "c.geometry.diameter", "between": ["5 mm", "60 mm"]},
        {
            "type": "optimise",
            "minimise": "c.area",
            "vary": {"c.geometry.diameter": ["5 mm", "60 mm"]},
        },
    ],
)
def test_a_study_varies_a_path(study):
    values = loadpath.load(BAR | {"studies": {"s": study}}).evaluate().values
    least = values["s.value" if study["type"] == "limit" else "s.c.geometry.diameter"]
    assert least == pytest.approx(np.sqrt(4 * 2 * 100e3 / (np.pi * 580e6)), rel=1e-4)


def test_a_sweep_over_a_path_is_reported(tmp_path):
    sweep = {"type": "sweep", "vary": {"c.geometry.diameter": {"from": "10 mm", "to": "50 mm"}}}
    loadpath.load(BAR | {"studies": {"s": sweep}}).evaluate().write_report(tmp_path / "r.html")
    assert "c.geometry.diameter" in (tmp_path / "r.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("setting", "says"),
    [
        ("shoulder.geometry.diamter=1 in", "Did you mean diameter"),
        ("shoulder.geometry.diameter=3 kg", "a length is needed"),
        ("sholder.geometry.diameter=1 in", "shoulder.geometry.diameter?"),
        ("shoulder.require=[]", "require is no input"),
        ("shoulder.waive.n_f=fine", "waive is no input"),
        ("shoulder.type=point", "type is no input"),
        ("shoulder.geometry.diameter.x=1", "is one value"),
        ("shoulder.loads.torque={min: 0", "shoulder.loads.torque"),
        ("cases.jam.F=1 N", "no 'jam' under cases"),
    ],
)
def test_a_bad_setting_is_explained(setting, says):
    result = run("check", SPROCKET, "--set", setting)
    assert result.exit_code == 2
    assert says in result.output
    assert "broke" not in result.output


def test_a_report_says_what_was_set_and_is_not_of_the_file(tmp_path):
    report = tmp_path / "r.html"
    run("report", SPROCKET, "-o", report, "--set", "shoulder.geometry.diameter=0.625 in")
    assert "shoulder.geometry.diameter = 0.625 in" in report.read_text("utf-8")
    said = run("verify", report, SPROCKET)
    assert said.exit_code == 1
    assert "0.625 in" in said.output
    assert "no longer gives" not in said.output
    assert evaluated(SPROCKET, shoulder__geometry__diameter=0.625 * INCH).status == "pass"


@pytest.mark.parametrize("value", ["100 kN", 100e3])
def test_a_path_may_not_cut_off_a_load_case(value):
    design = section({"F": "100 kN"}, loads={"axial": "F"}, require=["n_static >= 2"])
    design["cases"] = {"jam": {"F": "5 * F"}}
    with pytest.raises(loadpath.DesignError, match="Set or vary F instead"):
        evaluated(design, c__loads__axial=value)
    assert evaluated(design, c__loads__axial="0.9 * F").status == "fail"
    study = {"type": "limit", "maximise": "c.loads.axial", "between": ["1 kN", "900 kN"]}
    with pytest.raises(loadpath.DesignError, match="cut it off"):
        loadpath.load(design | {"studies": {"s": study}})


def test_page_one_names_a_parameter_that_was_set(tmp_path):
    run("report", SPROCKET, "-o", tmp_path / "r.html", "--set", "power=0.5 hp")
    assert "power = 0.5 hp" in (tmp_path / "r.html").read_text("utf-8")


def test_a_given_strength_is_not_the_stress_of_the_same_letters():
    design = section(loads={"axial": "100 kN"}, given={"Sy": "275 MPa"}, require=["n_static >= 2"])
    assert evaluated(design).values["c.n_static"] == pytest.approx(275e6 * AREA / 100e3)
