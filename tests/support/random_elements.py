"""Random bolts, screws, springs, welds and cracks, for `random_designs`."""

PULLING = {"signs": (1,)}


def _joint(d):
    plate = {"thickness": "20 mm", "material": d.material("steel")}
    return {
        "geometry": {
            "thread": d.pick("M12", "M16x1.5", "1/2-13"),
            "length": "56 mm",
            "edge_distance": d.size(30, 40),
            "layers": [plate, plate],
        },
        "material": d.material("steel"),
        "given": {"Se": f"{65 * d.strength} MPa"},
        "tightening": {"preload": f"{d.between(5, 9)} kN"},
        "options": {
            "shear": d.pick("friction", "bearing"),
            "criterion": d.pick("goodman", "gerber", "asme"),
        },
    }


def bolted_joint(d):
    loads = {"tension": d.any_load(4, "kN", **PULLING), "shear": d.any_load(1, "kN")}
    return _joint(d) | {"loads": loads}


def bolt_group(d):
    places = [{"x": f"{50 * n} mm", "y": f"{d.between(-80, 80)} mm"} for n in range(d.pick(3, 5))]
    force = {axis: d.any_load(3, "kN", **PULLING) for axis in "xyz"}
    return {
        "geometry": {"bolts": places},
        "loads": [{"at": {"x": f"{d.between(0, 200)} mm", "z": "60 mm"}, "force": force}],
        "joint": _joint(d),
    }


def power_screw(d):
    return {
        "geometry": {
            "form": d.pick("square", "acme", "trapezoidal"),
            "diameter": d.size(28, 40),
            "pitch": "6 mm",
            "friction": d.between(0.08, 0.2),
            "nut_length": d.size(10, 60),
            "pressure_limit": "12 MPa",
            "length": f"{d.between(100, 900)} mm",
            "ends": d.pick("fixed_free", "pinned_pinned"),
        },
        "material": d.material("steel"),
        "loads": {d.pick("compression", "tension"): d.any_load(20, "kN", **PULLING)},
    }


def coil_spring(d):
    kind = ("compression", "extension", "torsion")[d.seed % 3]
    own = {
        "compression": {
            "total_coils": 12,
            "ends": d.pick("plain", "squared_ground"),
            "free_length": "120 mm",
            "support": d.pick("fixed_fixed", "pinned_pinned"),
        },
        "extension": {"body_coils": 12, "initial_tension": "9 N", "hook_bend_radius": "6 mm"},
        "torsion": {"body_coils": 6},
    }
    load = {"moment": (2, "N*m")} if kind == "torsion" else {"force": (150, "N")}
    allowables = {"Ssy": f"{800 * d.strength} MPa", "Sy": f"{1300 * d.strength} MPa"}
    return {
        "geometry": {
            "kind": kind,
            "wire_diameter": d.size(3, 4),
            "mean_diameter": "24 mm",
            **own[kind],
        },
        "material": {"base": d.pick("A228", "A232"), **allowables},
        "loads": {name: d.any_load(*usual, **PULLING) for name, usual in load.items()},
        "service": {"travel_stop": kind == "compression"},
        "options": {"criterion": d.pick("gerber", "goodman")},
    }


def disc_spring(d):
    thickness = d.between(2, 3) * d.metal
    return {
        "geometry": {
            "outside_diameter": "50 mm",
            "inside_diameter": "25 mm",
            "thickness": f"{thickness} mm",
            "free_height": f"{thickness + 1.3} mm",
            "in_series": d.pick(1, 4),
        },
        "material": {"E": "206 GPa", "nu": 0.3, "Sy": f"{1600 * d.strength} MPa"},
        "loads": {"force": d.any_load(2.5, "kN", **PULLING)},
        "service": {"travel_stop": True, "allowable_range": "600 MPa"},
    }


def weld(d):
    code = d.pick("shigley", "aisc", "en1993_directional", "en1993_simplified")
    sizes = {"width": f"{d.between(40, 90)} mm", "height": f"{d.between(60, 150)} mm"}
    pattern = d.pick(
        {"pattern": "circle", "diameter": "70 mm"},
        *({"pattern": one, **sizes} for one in ("angle", "u", "rectangle")),
    )
    force = {axis: d.any_load(6, "kN", **PULLING) for axis in "xyz"}
    return {
        "geometry": pattern
        | {"kind": d.pick("fillet", "butt"), "throat": d.size(4, 7), "electrode": "E70"},
        "material": d.material("steel"),
        "loads": {"force": force, "at": {"x": "150 mm", "z": "80 mm"}},
        "options": {"code": code},
    }


def weld_detail(d):
    def swings():
        return {name: {"range": d.steady(90, "MPa")} for name in ("sx", "txy")}

    blocks = [swings() | {"cycles": 10 ** d.between(4, 7)} for _ in range(3)]
    return {
        "geometry": {
            "category": 71 * d.strength,
            "shear_category": 80 * d.strength,
            "thickness": "30 mm",
        },
        "options": {"code": d.pick("en1993", "iiw")},
        **d.pick({"loads": {"blocks": blocks}}, {"loads": swings(), "service": {"cycles": 3e6}}),
    }


def crack(d):
    plate, bar = (
        {"width": d.size(100, 120), "thickness": d.size(20, 25)},
        {"diameter": d.size(50, 60)},
    )
    geometry = [
        {"shape": "surface", "depth": "3 mm", "length": "12 mm", **plate},
        {"shape": "edge", "depth": "4 mm", **plate},
        {"shape": "bar_surface", "depth": "4 mm", **bar},
        {"shape": "centre", "length": "8 mm", **plate},
        {"shape": "penny", "length": "4 mm", **plate},
        {"shape": "hole", "depth": "2 mm", "hole_diameter": "12 mm", **plate},
        {"shape": "bar_ring", "depth": "2 mm", **bar},
    ][d.seed % 7]
    tough = {"KIc": f"{d.between(30, 90) * d.strength} MPa*m^0.5", "growth": "bs7910_air"}
    return {
        "geometry": geometry,
        "material": d.material("steel") | tough,
        "loads": {"axial": d.any_load(250, "kN", **PULLING)},
        "service": {"cycles": 1e5},
    }


MAKERS = (
    *(bolted_joint, bolt_group, power_screw, coil_spring, disc_spring),
    *(weld, weld_detail, crack),
)
