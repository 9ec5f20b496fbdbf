import fatpack
import numpy as np
import pytest

import loadpath
from helpers import component, errors, evaluated, values, warnings_of

LOW = {"assessment": "damage_tolerant", "consequence": "low"}


def detail(loads, geometry=(), **keys):
    usual = {"category": 71, "shear_category": 80, "thickness": "12 mm"}
    return component("weld_detail", geometry=usual | dict(geometry), loads=loads, **keys)


def blocks(name, ranges, counts):
    return {
        "blocks": [
            {name: {"range": f"{r} MPa"}, "cycles": n} for r, n in zip(ranges, counts, strict=True)
        ]
    }


def shear_curve(category):
    curve = fatpack.LinearEnduranceCurve(category)
    curve.m, curve.Nc = 5, 2e6
    return curve


@pytest.mark.parametrize("seed", range(20))
def test_random_spectra_agree_with_fatpack(seed):
    draw = np.random.default_rng(seed)
    category = draw.choice([36, 50, 71, 90, 125, 160])
    ranges, counts = category * draw.uniform(0.1, 1.6, 12), 10 ** draw.uniform(3, 7, 12)
    curve = fatpack.TriLinearEnduranceCurve(category / 1.35)

    def damage(factor):
        return curve.find_miner_sum(np.column_stack([factor * ranges, counts]))

    found, factor = values(
        detail(blocks("sx", ranges, counts), {"category": category}), "damage", "n_f"
    )
    assert found == pytest.approx(damage(1), rel=1e-9)
    assert damage(factor * (1 - 1e-6)) <= 1 < damage(factor * (1 + 1e-6))


@pytest.mark.parametrize("seed", range(5))
def test_iiw_spectra_agree_with_fatpack(seed):
    draw = np.random.default_rng(seed)
    ranges, counts = draw.uniform(5, 120, 12), 10 ** draw.uniform(3, 7, 12)
    curve = fatpack.BiLinearEnduranceCurve(71)
    curve.Nd = 1e7
    found = values(detail(blocks("sx", ranges, counts), options={"code": "iiw", **LOW}), "damage")
    assert found == pytest.approx(curve.find_miner_sum(np.column_stack([ranges, counts])), rel=1e-9)


def test_shear_agrees_with_fatpack_above_its_cut_off():
    ranges, counts = np.array([30, 40, 60, 90]), np.array([1e9, 1e7, 1e6, 1e5])
    wanted = shear_curve(80).find_miner_sum(np.column_stack([ranges, counts])[1:])
    assert values(detail(blocks("txy", ranges, counts), options=LOW), "damage") == pytest.approx(
        wanted
    )


@pytest.mark.parametrize("seed", range(3))
def test_a_history_agrees_with_fatpack(seed, tmp_path, monkeypatch):
    signal = np.random.default_rng(seed).normal(0, 25, 3000)
    monkeypatch.chdir(tmp_path)
    np.savetxt("h.csv", signal, header="stress", comments="")
    history = {"file": "h.csv", "columns": {"sx": "stress"}, "unit": "MPa", "repeat": True}
    found = values(
        detail({"history": history}, service={"repetitions": 1000}, options=LOW), "damage"
    )
    ranges = fatpack.find_rainflow_ranges(signal, k=2**20)
    assert found == pytest.approx(
        1000 * fatpack.TriLinearEnduranceCurve(71).find_miner_sum(ranges), rel=1e-3
    )
    assert "repetitions" in str(errors(detail({"history": history}, require=["n_f >= 1"])))


@pytest.mark.parametrize("code", ["en1993", "iiw"])
@pytest.mark.parametrize("cycles", [1e5, 3e6, 4e7])
def test_at_its_factor_one_range_just_lasts(code, cycles):
    def at(size):
        return detail(
            {"sx": {"range": f"{size} MPa"}}, service={"cycles": cycles}, options={"code": code}
        )

    limit = 50 * values(at(50), "n_f")
    assert values(at(limit * 0.9999), "damage") <= 1 < values(at(limit * 1.0001), "damage")


def test_the_knee_can_be_moved():
    design = detail(
        {"sx": {"range": "20 MPa"}}, {"category": 36}, given={"knee_cycles": 1e7}, options=LOW
    )
    assert values(design, "n_f") == pytest.approx(36 * 0.2 ** (1 / 3) / 20)


def test_it_takes_the_ranges_of_a_weld_and_wants_a_root_s_category():
    design = detail({"weld": "w"}, require=["n_f >= 1"])
    design["components"]["w"] = {
        "type": "weld",
        "geometry": {
            "pattern": "vertical_pair",
            "width": "9 mm",
            "height": "100 mm",
            "throat": "5 mm",
        },
        "loads": {"force": {"y": {"amplitude": "4 kN"}, "z": {"amplitude": "6 kN"}}},
    }
    result = loadpath.load(design, show=["c.normal.range", "c.shear.range"]).evaluate()
    assert [result.values[f"c.{one}.range"] for one in ("normal", "shear")] == pytest.approx(
        [12e6, 8e6]
    )
    assert result.status == "inconclusive"
    assert "root" in warnings_of(result)


SHIFTING = [{"sx": {"mean": f"{mean} MPa", "amplitude": "5 MPa"}, "cycles": 9} for mean in (0, 150)]
BOTH = {"sx": {"range": "40 MPa"}, "txy": {"range": "30 MPa"}}


@pytest.mark.parametrize(
    ("design", "required", "says"),
    [
        (detail({"sx": "90 MPa"}), "n_f >= 1", "alternates"),
        (
            detail({"sx": {"range": "360 MPa"}}, {"category": 160}, service={"cycles": 9}),
            "n_f >= 1",
            "elastic",
        ),
        (detail({"sx": {"range": "340 MPa"}}, service={"cycles": 9}), "n_f >= 1", "10⁴"),
        (detail(BOTH, {"category": 710}), "n_f >= 0.5", "160"),
        (detail(BOTH, material="6061-T6"), "n_f >= 0.5", "steel"),
        (detail({"blocks": SHIFTING}, service={"repetitions": 1e6}), "n_f >= 1", "swing"),
        (detail(BOTH, service={"cycles": 1e6}, options={"code": "iiw"}), "damage <= 1", "both"),
        (detail(blocks("sx", [60], [1e6]), options={"code": "iiw"}), "damage <= 1", "limit"),
    ],
)
def test_doubts(design, required, says):
    design["components"]["c"]["require"] = [required]
    result = evaluated(design)
    assert result.status == "inconclusive"
    assert says in warnings_of(result)
