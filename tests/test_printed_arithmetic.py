"""Read each substitution off the page, work it out with pint, and get the printed result."""

import math
import re
import zlib
from copy import deepcopy
from statistics import NormalDist
from types import SimpleNamespace

import numpy as np
import pint
import pytest
import tinyhtml5
import yaml

from corpus import DESIGNS, declared_steps, with_everything
from helpers import ROOT, sweep
from loadpath.expressions.measure import checked, measure_of_kind
from loadpath.graph.core.methods import Formula
from loadpath.graph.core.nodes import Node
from loadpath.report.rendering import Style, as_page, rendered
from loadpath.trail.items import Item
from loadpath.trail.working import work
from loadpath.typeset.branches import taken
from loadpath.typeset.html import as_html
from reported import evaluation_of, like_keys

NAMES = sweep(DESIGNS, lambda name: not name.startswith("traps/"))
UNITS = pint.UnitRegistry()
UNITS.define("Mpsi = 1e6 psi")
UNITS.define("lbm = pound")
SPELLINGS = {"°F": "delta_degF", "°C": "delta_degC", "%": "percent", "·": "*", "HB": "1"}


def plain(function):
    return lambda x: function(UNITS.Quantity(x).m_as("dimensionless"))


def extreme(pick):
    """A bare zero takes the unit of what it is compared with."""
    return lambda *xs: pick(
        x if x else 0 * max(xs, key=lambda one: hasattr(one, "units")) for x in xs
    )


FUNCTIONS = {
    **{
        name: plain(getattr(math, name))
        for name in ("sin", "cos", "tan", "asin", "acos", "atan", "exp")
    },
    **{"ln": plain(math.log), "log": plain(math.log10), "Γ": plain(math.gamma), "abs": abs},
    **{"Φ": plain(lambda z: math.erfc(-z / 2**0.5) / 2), "quantile": plain(NormalDist().inv_cdf)},
    **{
        "atan2": np.arctan2,
        "min": extreme(min),
        "max": extreme(max),
        "π": math.pi,
        "inf": math.inf,
    },
    "power": plain(float),
}


def as_python(element):
    style = element.get("class", "")
    inner = [as_python(child) + signs(child.tail) for child in element]
    if style == "frac":
        return f"(({inner[0]})/({inner[1]}))"
    if style == "qty":
        return quantity(element)
    if style.startswith("abs"):
        return ")" if "end" in style else "abs("
    body = signs(element.text) + "".join(inner)
    return {"root": f"(({body})**0.5)", "power": f"**power({body})"}.get(style, body)


def signs(text):
    return (
        (text or "")
        .translate(str.maketrans({"×": "*", "·": "*", "\u202f": "*", "−": "-", "\xa0": " "}))
        .replace("∞", "inf")
    )


def quantity(element):
    text = (element.text or "") + "".join(f"^{sup.text}{sup.tail or ''}" for sup in element)
    number, _, unit = (
        text.replace("×10^", "e").replace("−", "-").replace("∞", "inf").partition("\xa0")
    )
    if not re.match(r"-?[\d.]|-?inf", number) or number.startswith("1/"):
        number, unit = "1", number
    for sign, name in SPELLINGS.items():
        unit = unit.replace(sign, name)
    return f"Q({float(number)!r}, {unit!r})" if unit else f"np.float64({float(number)!r})"


def read(element):
    source = as_python(element).replace("Φ-1(", "quantile(")

    def make(number, unit):
        return UNITS.Quantity(np.float64(number), unit.replace("cycles", ""))

    with np.errstate(all="ignore"):
        return UNITS.Quantity(eval(source, {**FUNCTIONS, "Q": make, "np": np}))


def assert_agrees(substituted, result):
    got, want = read(substituted), read(result)
    text = "".join(substituted.itertext())
    got = got.m_as(want.units) if got.m and math.isfinite(got.m) else got.m
    is_a_speed = "rpm" in text.replace("rpmrpm", "")  # Over its unit, it is a plain reading.
    if is_a_speed and "cycles" in text + "".join(result.itertext()):  # pint counts in radians.
        got *= min((2 * math.pi, 1 / (2 * math.pi)), key=lambda turn: abs(got * turn - want.m))
    assert got == pytest.approx(want.m, rel=1.6e-3, abs=1e-9), text


def parsed(html):
    return tinyhtml5.parse(html, namespace_html_elements=False)


def rows_as_substitutions(page, table):
    """Each worked formula with a row's cells put in for its symbols, and the cell that it gives."""
    units = [th.find("span[@class='unit']/span") for th in table.find("thead/tr")][2:]
    worked, *rows = [list(row)[2:] for row in table.iterfind("tbody/tr")]
    columns = {cell.get("data-quotes"): index for index, cell in enumerate(worked)}

    def value(row, index):
        found = deepcopy(row[index].find("span[@class='value']/span"))
        if (unit := units[index]) is not None:
            if len(found):
                found[-1].tail = (found[-1].tail or "") + "\xa0" + unit.text
            else:
                found.text += "\xa0" + unit.text
            found.extend(unit)
        found.tail = None
        return found

    for row in rows:
        for index in (index for index, cell in enumerate(row) if cell.get("id")):
            step = page.find(f".//div[@id='{worked[index].get('data-quotes')}']")
            formula = deepcopy(step.find(".//span[@class='symbolic']"))
            if formula is None:  # A look-up or a constant, whose cell names its rows.
                continue
            for link in list(formula.iter("a")):
                cell, tail = value(row, columns[link.get("href")[1:]]), link.tail
                link.clear()
                link.tail = tail
                link.append(cell)
            yield formula, value(row, index)


def assert_arithmetic(page):
    """Returns how many cells of tables it worked out."""
    for step in page.iterfind(".//div[@data-needs]"):
        if (substituted := step.find(".//span[@class='substituted']")) is not None:
            assert_agrees(substituted, step.find(".//span[@class='result']"))
    tables = [table for table in page.iter("table") if "repeats" in table.get("class", "")]
    cells = [one for table in tables for one in rows_as_substitutions(page, table)]
    for formula, result in cells:
        assert_agrees(formula, result)
    return len(cells)


@pytest.fixture
def page_of(monkeypatch):
    monkeypatch.setattr("loadpath.report.drawing.as_svg", lambda *_: "")
    return lambda result, style: parsed(as_page([rendered(result, style)], style))


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize(
    ("design", "least"), [(ROOT / "projects/countershaft.yaml", 15), (like_keys(4), 12)]
)
def test_rows_of_tables(design, least, units, page_of):
    assert assert_arithmetic(page_of(evaluation_of(design), Style(units))) >= least


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("load_line", ["proportional", "constant_mean"])
def test_din_743(load_line, units, page_of):
    notches = {
        "ring": {
            "type": "retaining_ring",
            "diameter": "42 mm",
            "radius": "0.1 mm",
            "width": "1 mm",
        },
        "step": {"type": "shoulder", "diameter": "48 mm", "radius": "2 mm"},
        "hole": {"type": "hole", "diameter": "4 mm"},
        "seat": {"type": "keyseat", "keys": 2},
    }
    axial = {"mean": "-100 kN", "amplitude": "20 kN"}
    shared = {
        "type": "section",
        "material": "C45E",
        "loads": {"axial": axial, "bending": "50 N*m", "torque": {"min": 0, "max": "90 N*m"}},
        "service": {"rotating": True},
        "options": {"method": "din743", "load_line": load_line},
        "require": ["n_f >= 1.2", "n_static >= 1.2"],
    }
    bar = {"diameter": "40 mm", "surface": "ground"}
    parts = {
        name: {**shared, "geometry": {**bar, "notch": notch, "hard_surface": name == "hole"}}
        for name, notch in notches.items()
    }
    page = page_of(evaluation_of({"components": parts}), Style(units, detail="full"))
    assert len(page.findall(".//span[@class='substituted']")) > 100
    assert_arithmetic(page)


CHOSEN = {"force": "kN", "length": "cm", "stress": "bar", "moment": "kN*m", "temperature": "K"}


@pytest.mark.parametrize("figures", [4, 6])
@pytest.mark.parametrize("name", ["countershaft", "chain_drive", "sprocket_shaft"])
def test_chosen_units_and_figures(name, figures, page_of):
    design = yaml.safe_load((ROOT / f"projects/{name}.yaml").read_text("utf-8"))
    design["display"] = {"units": CHOSEN, "figures": figures}
    page = page_of(evaluation_of(design), Style())
    lines = page.iterfind(".//span[@class='substituted']")
    assert any("bar" in text for line in lines for text in line.itertext())
    assert_arithmetic(page)


@pytest.mark.parametrize("detail", sweep(["standard", "full"], lambda one: one == "standard"))
@pytest.mark.parametrize("units", sweep(["SI", "US"], lambda units: units == "SI"))
@pytest.mark.parametrize("name", NAMES)
def test_reports(name, units, detail, page_of):
    page = page_of(with_everything(DESIGNS[name]), Style(units, detail=detail))
    assert_arithmetic(page)
    anchors = [element.get("id") for element in page.iter() if element.get("id")]
    assert len(anchors) == len(set(anchors))
    assert {link.get("href")[1:] for link in page.iter("a") if link.get("href")[0] == "#"} <= set(
        anchors
    )


def item(step, kind, value):
    part = SimpleNamespace(name="", heading="")
    part.component = part
    node = Node("x", step, part, (0, 0))
    node.kind, node.needs = kind, (node,)
    return Item(node, None, np.float64(value))


def plausible(kind, random):
    size = {"Pa": 6e8, "m": 0.05, "K": 600, "cycles": 1e6}.get(kind.si, 1)
    return min(kind.most, kind.below, size) * random.uniform(0.05, 1) + max(kind.least, 0)


FORMULAS = {
    name: step for name, step in declared_steps().items() if isinstance(step.method, Formula)
}


@pytest.mark.parametrize(
    "name", [name for name, step in FORMULAS.items() if step.takes and not step.kind.words]
)
def test_every_declared_step_on_random_inputs(name):
    step, random = FORMULAS[name], np.random.default_rng(zlib.crc32(name.split("-")[0].encode()))
    tried = 0
    for system in ["SI", "US"] * 8:
        inputs = {key: plausible(step.takes[key], random) for key in step.method.parameters}
        result = item(step, step.kind, step.evaluate(**inputs))
        result.named = {key: item(step, step.takes[key], value) for key, value in inputs.items()}
        result.formula = taken(step.method.expr, inputs, result.reasons)
        if not np.isnan(result.value):
            tried += 1
            working = work(None, result, system)
            if working.substituted:
                boxes = working.substituted, working.result
                assert_agrees(*[parsed(f"<p>{as_html(box).html}").find(".//p") for box in boxes])
    assert tried


def assert_dimensions(expr, takes, gives):
    measure = checked(expr, lambda name: measure_of_kind(takes[name]))[1]
    assert measure.wildcard or measure.dimension == gives.dimension


@pytest.mark.parametrize("name", [name for name, step in FORMULAS.items() if step.takes])
def test_every_declared_step_has_consistent_dimensions(name):
    step = FORMULAS[name]
    assert_dimensions(step.method.expr, step.takes, step.kind)


@pytest.mark.parametrize("name", NAMES)
def test_every_step_is_wired_to_the_dimensions_it_takes(name):
    graph = with_everything(DESIGNS[name]).graph
    for node in graph.order:
        takes = {
            key: need.kind for key, need in zip(node.method.parameters, node.needs, strict=True)
        }
        if not node.by_user:
            assert all(
                node.step.takes.get(key, kind).dimension == kind.dimension
                for key, kind in takes.items()
            ), node
        if isinstance(node.method, Formula) and not node.by_user and node.trivial is None:
            assert_dimensions(node.method.expr, takes, node.kind)


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("function", ["interpolate", "interpolate_log", "interpolate_loglog"])
def test_interpolations(function, units, page_of):
    table = {
        "columns": ["T [°F]", "d [in]", "angle [deg]", "S [ksi]", "limit [°F]"],
        "rows": [[600, 1.0001, 10, 30, 90], [70, 1.0002, 20, 50, 400]],
    }
    pairs = [("150 °C", "T", "S"), ("25.40333 mm", "d", "angle"), ("0.3 rad", "angle", "limit")]
    formulas = {f"y_{b}": f"{function}({x}, t.{a}, t.{b})" for x, a, b in pairs}
    if function == "interpolate_loglog":  # Its ratio is of kelvins, which pint cannot tell here.
        del formulas["y_limit"]
    page = page_of(evaluation_of({"tables": {"t": table}, "parameters": formulas}), Style(units))
    assert len(page.findall(".//span[@class='substituted']")) == len(formulas)
    assert_arithmetic(page)
