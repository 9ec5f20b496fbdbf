"""The designs that are timed."""

from pathlib import Path
from typing import Any

import numpy as np
import yaml

PROJECTS = Path(__file__).parent.parent / "projects"
GEARBOX = PROJECTS / "gearbox.yaml"
STEEL = {"family": "steel", "Sut": "630 MPa", "Sy": "530 MPa", "E": "207 GPa", "nu": 0.3}
STEPS = [0.030, 0.036, 0.042, 0.036, 0.030]  # Diameters of five lengths of 0.1 m.
FORCES = {1: (-2000, 700), 4: (900, -1500)}  # By node: along y and z.


def seat(d: float = 30, M: float = 120) -> dict[str, Any]:
    """A rotating shoulder under bending and torque."""
    notch = {"type": "shoulder", "diameter": "50 mm", "radius": "2 mm"}
    section = {
        "type": "section",
        "geometry": {"shape": "round", "diameter": "d", "notch": notch, "surface": "machined"},
        "material": STEEL,
        "loads": {"bending": "M", "torque": "T"},
        "service": {"rotating": True, "reliability": "99%"},
        "require": ["n_f >= 1.5"],
    }
    parameters = {"d": f"{d} mm", "M": f"{M} N*m", "T": "150 N*m"}
    return {"parameters": parameters, "components": {"seat": section}}


def shaft(diameters: list[float], fatigue: bool = False) -> dict[str, Any]:
    segments = [{"length": f"{0.5 / len(diameters)} m", "diameter": f"{d} m"} for d in diameters]
    for segment in segments[1:]:
        segment["fillet"] = "2 mm"
    segments[0]["diameter"] = "d"
    member = {
        "type": "shaft" if fatigue else "beam",
        "geometry": {"segments": segments} | ({"surface": "machined"} if fatigue else {}),
        "material": STEEL if fatigue else {"E": "207 GPa"},
        "supports": {"A": {"at": "0 m", "type": "pin"}, "B": {"at": "0.5 m", "type": "roller"}},
        "loads": [
            {"at": f"{node / 10} m", "force": {"y": f"{y} N", "z": f"{z} N"}}
            for node, (y, z) in FORCES.items()
        ],
        "require": ["n_f >= 1" if fatigue else "deflection_max <= 1 mm"],
    }
    return {"parameters": {"d": f"{diameters[0]} m"}, "components": {"shaft": member}}


def countershaft() -> dict[str, Any]:
    """Without its study, which takes one set of values."""
    written = yaml.safe_load((PROJECTS / "countershaft.yaml").read_text("utf-8"))
    return {key: value for key, value in written.items() if key != "studies"}


def point() -> dict[str, Any]:
    names = ("sx", "sy", "sz", "txy", "tyz", "tzx")
    keys = {"type": "point", "material": STEEL, "loads": {name: name.upper() for name in names}}
    keys |= {"require": ["n_static >= 1"], "show": ["sigma_1", "sigma_2", "sigma_3"]}
    parameters = {name.upper(): f"{10 * index} MPa" for index, name in enumerate(names, 1)}
    return {"parameters": parameters, "components": {"p": keys}}


def saved(path: Path, design: dict[str, Any]) -> Path:
    path.parent.mkdir(exist_ok=True)
    path.write_text(yaml.safe_dump(design, sort_keys=False))
    return path


def many_files(folder: Path, count: int) -> Path:
    if not folder.exists():
        text = yaml.safe_dump(seat(31.125, 121.125), sort_keys=False)
        folder.mkdir()
        for index in range(count):
            own = text.replace("31.125", f"{25 + 20 * index / count}").replace(
                "121.125", f"{50 + index / 100}"
            )
            (folder / f"{index}.yaml").write_text(own)
    return folder


def with_cases(folder: Path, count: int) -> Path:
    rows = "".join(f"c{index},{50 + 100 * index / count}\n" for index in range(count))
    (folder / f"cases{count}.csv").write_text(f"case,M [N*m]\n{rows}")
    return saved(folder / f"cases{count}.yaml", seat() | {"cases": f"cases{count}.csv"})


def with_rows(folder: Path, count: int) -> Path:
    stresses = np.random.default_rng(0).normal(0, 50, (count, 6))
    header = ",".join(f"{name} [MPa]" for name in ("sx", "sy", "sz", "txy", "tyz", "tzx"))
    np.savetxt(folder / f"rows{count}.csv", stresses, "%.3f", ",", header=header, comments="")
    keys = {
        "type": "point",
        "material": STEEL,
        "loads": {"table": f"rows{count}.csv"},
        "require": ["n_static >= 1"],
    }
    return saved(folder / f"rows{count}.yaml", {"components": {"p": keys}})


def with_bolts(folder: Path, count: int) -> Path:
    layers = [{"thickness": "20 mm", "material": "42CrMo4"}] * 2
    keys = {
        "type": "bolt_group",
        "geometry": {
            "grid": {"columns": 2, "rows": count // 2, "pitch_x": "80 mm", "pitch_y": "60 mm"}
        },
        "loads": {"at": {"z": "100 mm"}, "force": {"y": "4 kN"}},
        "joint": {
            "geometry": {"thread": "M12", "length": "55 mm", "friction": 0.15, "layers": layers},
            "grade": "8.8",
        },
        "require": ["n_static >= 1"],
    }
    return saved(folder / f"bolts{count}.yaml", {"components": {"group": keys}})


def with_weld_lines(folder: Path, count: int) -> Path:
    lines = [
        {"from": [f"{30 * n} mm", "0 mm"], "to": [f"{30 * n} mm", "80 mm"]} for n in range(count)
    ]
    keys = {
        "type": "weld",
        "geometry": {"lines": lines, "leg": "6 mm", "electrode": "E70"},
        "material": "S275",
        "loads": {"at": {"z": "100 mm"}, "force": {"y": "4 kN"}},
        "require": ["n_static >= 1"],
    }
    return saved(folder / f"welds{count}.yaml", {"components": {"group": keys}})


def with_uses(folder: Path, count: int) -> Path:
    saved(folder / "seat.yaml", seat())
    uses = {f"u{n}": {"use": "seat.yaml", "with": {"M": f"{50 + n / 4} N*m"}} for n in range(count)}
    return saved(folder / f"uses{count}.yaml", {"components": uses})


def with_components(folder: Path, count: int) -> Path:
    parts = {f"c{n}": seat()["components"]["seat"] for n in range(count)}
    return saved(folder / f"components{count}.yaml", seat() | {"components": parts})
