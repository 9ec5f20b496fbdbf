"""The `gear_pair` component type."""

from dataclasses import replace

from loadpath.authoring import Component, Model, Part, Premise, group
from loadpath_checks.gears.credible import check_steel, check_teeth
from loadpath_checks.gears.forces import add_forces
from loadpath_checks.gears.geometry import add_geometry
from loadpath_checks.gears.keys import (
    GearMaterial,
    PairGeometry,
    PairLoads,
    PairOptions,
    PairService,
    gear_materials,
)
from loadpath_checks.gears.safety import add_safety, add_steel
from loadpath_checks.gears.sketch import mesh_sketch

_ONLY_FOR_ISO = {
    "geometry": ("roughness", "root_roughness", "flank_modification"),
    "service": ("viscosity_40", "Kv", "KHb", "KHa"),
}
_ONLY_FOR_AGMA = {"service": ("enclosure", "adjusted", "offset_ratio"), "options": ("life_curve",)}


class GearPair(Component):
    """Two spur or helical gears: geometry, forces, and bending and pitting by AGMA or ISO 6336."""

    example = """
        geometry:
          module: 3 mm
          teeth: {pinion: 23, wheel: 71}
          helix_angle: 15 deg
          hand: right  # the pinion's
          face_width: 45 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}  # or one under pinion, and one under wheel
        loads: {power: 30 kW}
        service: {speed: 1450 rpm, hours: 20000 h, application_factor: 1.25, enclosure: commercial}
        require:
          - n_f >= 1.5
    """
    variants = (
        "{geometry: {module: 3 mm, teeth: [23, 71], face_width: 45 mm, "
        "roughness: 4 µm, root_roughness: 10 µm}, "
        "material: {treatment: carburized, sigma_Hlim: 1500 MPa, sigma_Flim: 460 MPa}, "
        "loads: {torque: 200 N*m}, "
        "service: {speed: 900 rpm, cycles: 1e9, viscosity_40: 220 mm^2/s, Kv: 1.1, KHb: 1.3, KHa: 1.1}, "
        "options: {standard: iso6336}}",
    )

    geometry: PairGeometry = group(PairGeometry, "The teeth. The pinion is the smaller, and drives")
    material: dict[str, GearMaterial] = gear_materials()
    loads: PairLoads = group(PairLoads, "The power, or the pinion's torque")
    service: PairService = group(
        PairService, "The conditions of use. Speed and cycles are the pinion's"
    )
    options: PairOptions = group(PairOptions, "Choices of method")

    def build(self, part: Part) -> None:
        gears = add_geometry(part, self.geometry)
        add_forces(part, self.loads, self.service)
        steels = {name: self.material.get(name) or GearMaterial() for name in gears}
        for name, gear in gears.items():
            add_steel(gear, steels[name])
        if self.options.standard == "iso6336":
            from loadpath_checks.gears import iso

            iso.rate(part, gears, steels, self.geometry, self.service)
        else:
            from loadpath_checks.gears import agma

            agma.rate(part, gears, steels, self.geometry, self.service, self.options)
        for name, gear in gears.items():
            check_steel(gear, steels[name])
        check_teeth(part, self.geometry)
        add_safety(part, gears, self.geometry, self.service)
        self._warn_of_the_other_standard(part)
        part.headline("ratio", "centre_distance", "contact_ratio", "velocity", "Ft", "Fr")
        part.headline(*["overlap_ratio", "Fa"] * (not part.is_zero("helix_angle")))
        part.headline("n_bending", "n_pitting", "n_f")
        part.exhibit(mesh_sketch)

    def _warn_of_the_other_standard(self, part: Part) -> None:
        standard = self.options.standard
        for under, keys in (_ONLY_FOR_AGMA if standard == "iso6336" else _ONLY_FOR_ISO).items():
            model: Model = getattr(self, under)
            for key in filter(model.has, keys):
                message = f"{under}.{key} is not used by the standard {standard}. Remove it."
                unused = replace(Premise(key, "", message).that(False), severity="warning")
                part.check(unused, "ratio", place=model.place(key))
