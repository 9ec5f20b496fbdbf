"""A random design of each type that has a factor of safety, and the same one changed in one way."""

import random
from dataclasses import dataclass
from functools import cache

import loadpath
from helpers import component
from random_elements import MAKERS

BUILT_UP = ("box", "i_beam", "channel", "tee")


@dataclass
class Draft:
    """One seed always makes the same choices, whatever the other fields are."""

    seed: int
    load: float = 1
    metal: float = 1
    strength: float = 1
    end: int | None = None  # Hold the cyclic loads at their peak (0) or their trough (1).
    trifle: float = 0  # What stands for the loads that are absent, as a share of a usual one.
    by_wall: bool = False
    mirrored: bool = False

    def __post_init__(self):
        self.random = random.Random(self.seed)

    def pick(self, *choices):
        return self.random.choice(choices)

    def between(self, low, high):
        return self.random.uniform(low, high)

    def size(self, low, high):
        return f"{self.between(low, high) * self.metal} mm"

    def steady(self, most, unit, sign=1):
        return f"{sign * self.load * most * self.between(0.3, 1)} {unit}"

    def any_load(self, most, unit, sign=1, signs=(1, -1)):
        peak = sign * self.pick(*signs) * self.load * most * self.between(0.3, 1)
        ends = [peak, peak * self.pick(1, 0, 0.5, *[-0.7] * (-1 in signs))]
        if ends[0] == ends[1] or self.end is not None:
            return f"{ends[self.end or 0]} {unit}"
        return {"min": f"{min(ends)} {unit}", "max": f"{max(ends)} {unit}"}

    def some_loads(self, **usual):
        """Each in its turn, and under an odd seed each other with even odds."""
        names, loads = list(usual), {}
        for name in names:
            load = self.any_load(*usual[name])
            if self.pick(self.seed % 2, 0) or name == names[self.seed // 2 % len(names)]:
                loads[name] = load
            elif self.trifle:
                loads[name] = f"{self.trifle * usual[name][0]} {usual[name][1]}"
        return loads

    def material(self, *families):
        Sut, family = (
            self.between(450, 900),
            self.pick(*families or ("steel", "steel", "cast_iron")),
        )
        Sut *= self.strength * (0.4 if family == "cast_iron" else 1)
        if family == "cast_iron":
            own = {"Suc": f"{3.3 * Sut} MPa", "Se": f"{0.4 * Sut} MPa", "E": "100 GPa"}
        else:
            own = {"Sy": f"{0.75 * Sut} MPa", "E": "207 GPa", "hardness": Sut / 3.4}
        constants = {"nu": 0.3, "density": "7800 kg/m^3", "alpha": "1.2e-5 1/K"}
        return {"family": family, "Sut": f"{Sut} MPa", **constants, **own}

    def tube(self, diameter):
        bore, outside = diameter * self.between(0.4, 0.8), diameter * self.metal
        if self.by_wall:
            return {"diameter": f"{outside} mm", "wall": f"{(outside - bore) / 2} mm"}
        return {"diameter": f"{outside} mm", "bore": f"{bore} mm"}

    def outline(self, *shapes):
        shape = self.pick(*shapes or ("round", "tube", "rectangle", *BUILT_UP))
        if shape in ("round", "tube"):
            sizes = self.tube(50) if shape == "tube" else {"diameter": self.size(45, 50)}
        elif shape == "rectangle":
            sizes = {"width": self.size(30, 60), "height": self.size(30, 60)}
        else:
            sizes = {"width": self.size(50, 60), "height": self.size(70, 90)}
            sizes |= {"flange": self.size(6, 9), "web": self.size(6, 9)}
        return {"shape": shape, **sizes}

    def method(self):
        return {"method": self.pick("shigley10", "shigley11", "norton")}


def section(d):
    geometry = d.outline() | {"surface": "machined"}
    if d.pick(True, False):
        geometry["notch"] = {"type": "custom", "Kt_bending": 2, "Kt_axial": 2.2, "Kt_torsion": 1.6}
    forces = dict.fromkeys(("axial", "shear_y", "shear_z"), (20, "kN"))
    moments = dict.fromkeys(("bending_y", "bending_z", "torque"), (150, "N*m"))
    rotating = "diameter" in geometry and d.pick(True, False)
    return {
        "geometry": geometry,
        "material": d.material(),
        "loads": d.some_loads(**forces, **moments),
        "service": {"rotating": rotating},
        "options": d.method(),
    }


def point(d):
    loads = d.some_loads(**dict.fromkeys(("sx", "sy", "sz", "txy", "tyz"), (60, "MPa")))
    return {
        "geometry": {"surface": "ground", "diameter": "9 mm"},
        "material": d.material(),
        "loads": loads,
    }


def _member(d, outline, length=800):
    """Mirrored, what points along x turns round, and so do moments about y and z."""
    flip = -1 if d.mirrored else 1

    def at(share):
        return f"{length * (1 - share if d.mirrored else share)} mm"

    held = d.pick(("pin", "roller"), ("fixed", "fixed"), ("fixed", "roller"), ("pin", "pin"))
    supports = {
        n: {"at": at(x), "type": t} for n, x, t in zip("AB", (0, d.pick(0.7, 1)), held, strict=True)
    }
    first = {
        "at": at(d.between(0.1, 0.4)),
        "force": {"y": d.any_load(2, "kN"), "x": d.any_load(20, "kN", flip)},
    }
    first["notch"] = {"type": "custom", "Kt_bending": 2, "Kt_axial": 2, "Kt_torsion": 1.5}
    second = {"at": at(d.between(0.5, 0.95)), "force": {"z": d.any_load(1, "kN")}}
    second["moment"] = {"z": d.any_load(200, "N*m", flip)}
    start, end = (at(0.6), at(0.2)) if d.mirrored else (at(0.2), at(0.6))
    spread = [{"from": start, "to": end, "per_length": {"y": d.steady(2, "kN/m", -1)}}] * d.pick(
        0, 1
    )
    keys = {"material": d.material(), "supports": supports, "loads": [first, second, *spread]}
    if "diameter" in outline:
        root = f"{float(outline['diameter'][:-3]) - 2} mm"
        notch = {"type": "custom", "Kt_bending": 2.5, "Kt_axial": 2.5}
        keys["stations"] = {"groove": {"at": at(0.45), "diameter": root, "notch": notch}}
    return {"geometry": {"length": f"{length} mm", "surface": "machined", **outline}, **keys}


def beam(d):
    return _member(d, d.outline())


def shaft(d):
    return _member(d, d.outline("round", "tube"))


def frame(d):
    corners = {"a": (0, 0, 0), "b": (0, d.between(200, 400), 0), "c": (250, 400, d.pick(0, 150))}
    path = {name: {"at": [f"{x} mm" for x in at]} for name, at in corners.items()}
    loads = [{"at": at, "force": d.some_loads(**dict.fromkeys("xyz", (400, "N")))} for at in "bc"]
    geometry = {**d.outline("round", "tube", "rectangle"), "path": path, "surface": "machined"}
    return {"geometry": geometry, "material": d.material(), "loads": loads}


def column(d):
    ends = d.pick("pinned_pinned", "fixed_free", "fixed_fixed")
    geometry = {**d.outline(), "length": f"{d.between(200, 3000)} mm", "ends": ends}
    loads = {"compression": d.steady(20, "kN"), "eccentricity": d.pick("0 mm", "4 mm")}
    return {"geometry": geometry, "material": d.material("steel"), "loads": loads}


def curved_beam(d):
    outline = d.outline("round", "rectangle", "i_beam", "tee")
    geometry = {**outline, "inner_radius": f"{d.between(40, 200)} mm", "surface": "machined"}
    loads = d.some_loads(axial=(10, "kN"), bending=(600, "N*m"))
    return {"geometry": geometry, "material": d.material(), "loads": loads}


def _vessel(d, **more):
    loads = d.some_loads(
        pressure=(200, "bar", 1, [1]), outside_pressure=(50, "bar", 1, [1]), **more
    )
    geometry = {**d.tube(60), "surface": "machined"}
    return {"geometry": geometry, "material": d.material(), "loads": loads, "options": d.method()}


def cylinder(d):
    return _vessel(d, axial=(20, "kN"), bending=(200, "N*m"), torque=(200, "N*m"))


def sphere(d):
    return _vessel(d)


def press_fit(d):
    geometry = {"diameter": "40 mm", "hub_diameter": d.size(60, 90), "length": d.size(30, 60)}
    geometry |= {"interference": "0.03 mm", "friction": 0.12}
    loads = d.some_loads(torque=(200, "N*m"), axial=(8, "kN"))
    return {"geometry": geometry, "material": d.material(), "loads": loads}


def contact(d):
    shape = d.pick("spheres", "cylinders")
    geometry = {"shape": shape, "diameters": [d.size(20, 60), d.pick("flat", d.size(40, 90))]}
    geometry |= {"length": d.size(10, 30)} if shape == "cylinders" else {}
    return {
        "geometry": geometry,
        "material": d.material("steel"),
        "loads": {"force": d.steady(900, "N")},
    }


def key(d):
    geometry = {"shaft_diameter": "40 mm", "width": d.size(8, 12), "height": d.size(6, 9)}
    geometry |= {"length": d.size(30, 60), "surface": "machined"}
    return {
        "geometry": geometry,
        "material": d.material(),
        "loads": {"torque": d.any_load(200, "N*m")},
    }


def pin(d):
    geometry = {
        "diameter": "12 mm",
        "plate_thickness": d.size(6, 14),
        "edge_distance": d.size(15, 25),
    }
    loads = {"force": d.any_load(6, "kN")}
    return {
        "geometry": geometry | {"surface": "machined"},
        "material": d.material(),
        "loads": loads,
    }


def restrained(d):
    geometry = {"shape": d.pick("bar", "plate"), "surface": "machined", "diameter": "20 mm"}
    loads = {"temperature_change": d.any_load(40, "K")}
    return {"geometry": geometry, "material": d.material(), "loads": loads}


def rods(d):
    both = {
        name: {
            "area": f"{d.between(100, 300) * d.metal} mm^2",
            "length": f"{d.between(200, 600)} mm",
        }
        for name in "ab"
    }
    return {
        "geometry": {"rods": both},
        "material": d.material("steel"),
        "loads": {"force": d.steady(40, "kN")},
    }


def sprocket(d):
    strength = f"{20 * d.strength * d.metal} kN"
    geometry = {"pitch": "12.7 mm", "chain_strength": strength, "teeth": d.pick(13, 19, 25)}
    return {"geometry": geometry, "loads": {"torque": d.steady(60, "N*m")}}


def strain_life(d):
    constants = {
        "E": "200 GPa",
        "sigma_f": f"{1100 * d.strength} MPa",
        "b": -0.08,
        "epsilon_f": 0.9,
        "c": -0.7,
    }
    return {
        "geometry": {"Kt": d.between(1.5, 3)},
        "material": constants,
        "loads": {"stress": d.any_load(400, "MPa", 1, [1])},
        "service": {"cycles": "1e5"},
    }


def gear_pair(d):
    geometry = {
        "module": f"{d.pick(2, 3, 5)} mm",
        "teeth": [d.pick(20, 23, 31), d.pick(40, 67, 111)],
        "shift": [d.between(0, 0.4), d.between(-0.2, 0.2)],
        "helix_angle": f"{d.pick(0, 0, 5, 20)} deg",
        "face_width": d.size(30, 60),
    }
    service = {"speed": "900 rpm", "cycles": d.pick(1e5, 1e9)}
    if d.seed % 2:
        geometry |= {"roughness": "4 µm", "root_roughness": "10 µm"}
        service |= {"viscosity_40": "220 cSt", "Kv": 1.1, "KHb": 1.3, "KHa": 1.1}
    else:
        geometry, service = geometry | {"Qv": 8}, service | {"enclosure": "commercial"}
    names = ("sigma_Flim", "sigma_Hlim") if d.seed % 2 else ("St", "Sc")
    strengths = {n: f"{s * d.strength} MPa" for n, s in zip(names, (400, 1400), strict=True)}
    return {
        "geometry": geometry,
        "material": {"treatment": "carburized", **strengths},
        "loads": {"torque": d.steady(300, "N*m")},
        "service": service,
        "options": {"standard": "iso6336" if d.seed % 2 else d.pick("agma", "shigley")},
    }


def bearing(d):
    kind = d.pick("deep_groove_ball", "deep_groove_ball", "spherical_roller")
    ratings = {name: f"{kN * d.strength} kN" for name, kN in (("C", 40), ("C0", 25), ("Cu", 1))}
    steps = [
        {"share": 0.5, "radial": d.steady(6, "kN"), "axial": d.steady(3, "kN"), "speed": f"{n} rpm"}
        for n in (300, 1500)
    ]
    return {
        "geometry": {"kind": kind, "bore": "40 mm", "outside_diameter": "90 mm"},
        "ratings": ratings | ({"Y": 3.6, "Y1": 2.4, "Y0": 2.4} if "roller" in kind else {}),
        "loads": {"duty": steps},
        "service": {
            "hours": "9000 h",
            "viscosity": f"{d.between(5, 60)} cSt",
            "contamination": 0.5,
        },
    }


TYPES = {
    make.__name__: make
    for make in (
        *(section, point, beam, shaft, frame, column, curved_beam, cylinder, sphere, press_fit),
        *(contact, key, pin, restrained, rods, sprocket, strain_life, gear_pair, bearing),
        *MAKERS,
    )
}


def _checked(type_, draft, **demands):
    return loadpath.load(component(type_, **TYPES[type_](draft), **demands)).evaluate()


@cache
def results(type_, seed, *show, **changes):
    found = _checked(type_, Draft(seed, **changes), show=list(show)).values
    return {name[2:]: value for name, value in found.items()}


def status_of(type_, seed, required):
    return _checked(type_, Draft(seed), require=[required]).status
