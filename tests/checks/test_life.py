import math
from collections import Counter

import numpy as np
import pytest
import rainflow
from scipy.optimize import brentq

from helpers import LOCI, MPA, STEEL, component, evaluated, section, values, written
from loadpath_checks.fatigue.rainflow import count_cycles

GIVEN = {"Se": "200 MPa", "f": 0.85}
SLOPE = -math.log10(0.85 * 690 / 200) / 3


def point(loads, **keys):
    return component("point", **{"material": STEEL, "loads": loads, "given": GIVEN, **keys})


def cycle(amplitude, mean=0):
    return {"sx": {"amplitude": f"{amplitude} MPa", "mean": f"{mean} MPa"}}


def signals():
    random = np.random.default_rng(9)
    yield from (np.zeros(9), np.arange(9.0), np.tile([1.0, -1.0], 9))
    yield np.abs(np.arange(-600.0, 601)) * (-1) ** np.arange(1201)  # Nested as deeply as can be.
    for length in (3, 5, 12, 100, 3000):
        for _ in range(8):
            yield random.normal(size=length)
            yield random.integers(-3, 4, length).astype(float)
            yield random.integers(-1, 2, length).cumsum().astype(float)


def test_rainflow_counts_equal_the_rainflow_package():
    for signal in signals():
        ours, theirs = Counter(), Counter()
        for start, end, count in zip(*count_cycles(signal), strict=True):
            ours[abs(signal[start] - signal[end]), (signal[start] + signal[end]) / 2] += count
        for size, mean, count, _, _ in rainflow.extract_cycles(signal):
            theirs[size, mean] += count
        assert ours == theirs


def history(folder, columns, keys=""):
    rows = "\n".join(",".join(map(str, row)) for row in zip(*columns.values(), strict=True))
    written(folder, ",".join(columns) + "\n" + rows, "log.csv")
    mapping = {heading.partition(" ")[0]: heading.partition(" ")[0] for heading in columns}
    return {"history": {"file": "log.csv", "columns": mapping, **dict(keys)}}


def test_a_repeating_history_counts_as_one_more_copy_of_it_does(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    signal = np.random.default_rng(10).normal(40, 130, 50)

    def damage(copies, **keys):
        return values(
            point(history(tmp_path, {"sx [MPa]": np.tile(signal, copies)}, keys)), "damage"
        )

    assert damage(1, repeat=True) == pytest.approx(damage(4) - damage(3))


def test_a_history_of_section_loads_equals_that_of_their_stresses(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    signal, Z = np.random.default_rng(11).uniform(0, 300, 80), math.pi * 0.04**3 / 32
    signal[::2] *= -1
    stresses = values(
        point(history(tmp_path, {"sx [MPa]": signal, "txy [MPa]": signal / 2})),
        "damage",
        "n_static",
    )
    loads = history(tmp_path, {"bending [Nm]": signal * MPA * Z, "torque [Nm]": signal * MPA * Z})
    assert values(section(loads=loads, given=GIVEN), "damage", "n_static") == pytest.approx(
        stresses
    )


def test_loads_out_of_proportion_make_damage_inconclusive(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    turn = np.linspace(0, 20, 90)
    loads = history(tmp_path, {"sx [MPa]": 90 * np.sin(turn), "txy [MPa]": 90 * np.cos(turn)})
    assert evaluated(point(loads, require=["damage < 1"])).status == "inconclusive"
    assert (
        evaluated(point(loads, require=["damage < 1"], waive={"damage": "Checked apart."})).status
        == "pass"
    )


@pytest.mark.parametrize(
    ("rule", "exponent"),
    [("original", math.inf), ("elementary", -1 / SLOPE), ("haibach", -2 / SLOPE - 1)],
)
def test_cycles_below_the_endurance_limit(rule, exponent):
    design = point({"blocks": [cycle(150) | {"cycles": 1e7}]}, options={"miner": rule})
    assert values(design, "damage") == pytest.approx(10 * 0.75**exponent)


def test_blocks_on_a_rotating_section_share_the_loads_beside_them():
    def life(moment):
        return values(section(loads={"bending": moment, "torque": "900 N*m"}, **keys), "life")

    keys = {"service": {"rotating": True}, "given": GIVEN}
    blocks = [{"bending": "1500 N*m", "cycles": 2e4}, {"bending": "2000 N*m", "cycles": 1e3}]
    found = values(section(loads={"blocks": blocks, "torque": "900 N*m"}, **keys), "damage")
    assert found == pytest.approx(2e4 / life("1500 N*m") + 1e3 / life("2000 N*m"))


@pytest.mark.parametrize("criterion", LOCI)
def test_at_its_own_life_a_part_has_a_factor_of_one(criterion):
    options = {"criterion": criterion}
    life = values(point(cycle(260, 120), options=options), "life")
    assert values(
        point(cycle(260, 120), options=options, service={"cycles": life}), "n_f"
    ) == pytest.approx(1)


@pytest.mark.parametrize("criterion", LOCI)
@pytest.mark.parametrize(("line", "rise"), [("constant_mean", 0), ("constant_minimum", 1)])
def test_load_lines_meet_the_locus(criterion, line, rise):
    limit = brentq(lambda a: LOCI[criterion](a, 150 + rise * (a - 60)), 0, 300)
    assert values(
        point(cycle(60, 150), options={"criterion": criterion, "load_line": line}), "n_f"
    ) == pytest.approx(limit / 60)


def test_a_mean_at_the_ultimate_strength_is_failure():
    design = point(cycle(1, 700), options={"load_line": "constant_mean"})
    assert values(design, "life", "n_f") == [0, 0]


def test_aluminium_never_lasts_for_ever():
    lives = [
        values(point(cycle(s), material="2024-T3", given={"Se": "Se_prime"}), "life")
        for s in (0.9 * 482, 138, 60)
    ]
    assert lives[:2] == pytest.approx([1e3, 5e8])
    assert 5e8 < lives[2] < math.inf


def test_grey_iron_follows_its_own_rules():
    notch = {"type": "custom", "Kt_axial": 2.5}
    design = section(
        geometry={"notch": notch},
        material="class 30 cast iron",
        loads={"axial": {"amplitude": "9 kN"}},
    )
    assert values(design, "Kf_axial", "Se") == pytest.approx([1.3, 0.85 * 96.53 * MPA], rel=1e-4)
    factor = values(
        point(cycle(100, -30), material={"family": "cast_iron", "Sut": "400 MPa"}), "n_f"
    )
    assert factor * 100 == pytest.approx(200 + (200 / 400 - 1) * factor * -30)


@pytest.mark.parametrize(
    ("method", "f"), [("shigley10", 0.82), ("shigley11", 0.82), ("norton", 0.9)]
)
def test_strength_at_a_thousand_cycles(method, f):
    design = component(
        "point", material={"family": "steel", "Sut": "840 MPa"}, options={"method": method}
    )
    assert values(design, "f") == pytest.approx(f, abs=0.002)


@pytest.mark.parametrize("correction", ["morrow", "swt", "none"])
def test_neuber_and_the_mean_corrections(correction):
    E, sf, b, ef, c = 203e3, 1160, -0.075, 1.06, -0.75

    def strain(stress):
        return stress / E + ef * (stress / sf) ** (c / b)

    peak, amplitude = (
        brentq(lambda s, S=S: s * strain(s) - (2.5 * S) ** 2 / E, 1, 2e3) for S in (400, 175)
    )
    mean = (peak - amplitude) * (correction == "morrow")

    def unbalance(log_reversals):
        N = 10**log_reversals
        if correction == "swt":
            return sf**2 / E * N ** (2 * b) + sf * ef * N ** (b + c) - peak * strain(amplitude)
        return (sf - mean) / E * N**b + ef * N**c - strain(amplitude)

    keys = {
        "geometry": {"Kt": 2.5},
        "material": "RQC-100",
        "options": {"mean_correction": correction},
    }
    design = component("strain_life", loads={"stress": {"min": "50 MPa", "max": "400 MPa"}}, **keys)
    assert values(design, "life") == pytest.approx(10 ** brentq(unbalance, 0, 12) / 2)
