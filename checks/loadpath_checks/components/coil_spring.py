"""The `coil_spring` component type."""

from loadpath.authoring import Component, InputError, Model, Part, entry, group, listed
from loadpath_checks.springs import coil, compression, extension, torsion
from loadpath_checks.springs.coil_keys import (
    ONLY_FOR,
    CoilGeometry,
    CoilLoads,
    CoilOptions,
    CoilService,
)
from loadpath_checks.springs.wire import Wire, WireField, add_wire

_KINDS = {"compression": compression.build, "extension": extension.build, "torsion": torsion.build}


class CoilSpring(Component):
    """A helical spring of round wire in compression, extension or torsion: set, buckling and fatigue."""

    example = """
        geometry:
          wire_diameter: 3 mm
          outside_diameter: 24 mm
          total_coils: 10
          ends: squared_ground
          free_length: 56 mm
          support: fixed_fixed
        material: A228  # or music wire
        loads: {force: {min: 80 N, max: 220 N}}  # or a deflection
        service: {frequency: 10 Hz}
        require:
          - n_static >= 1.2
          - n_f >= 1.3
    """
    variants = (
        "{geometry: {kind: extension, wire_diameter: 2 mm, mean_diameter: 14 mm, body_coils: 20, "
        "initial_tension: 20 N, hook_bend_radius: 4 mm}, material: A228, loads: {force: 70 N}}",
        "{geometry: {kind: torsion, wire_diameter: 2 mm, mean_diameter: 14 mm, body_coils: 5}, "
        "material: A228, loads: {moment: 0.5 N*m}}",
    )

    geometry: CoilGeometry = entry("The spring", default=...)
    material: Wire | None = entry("The wire", WireField())
    loads: CoilLoads = group(CoilLoads, "The load, which is never negative")
    service: CoilService = group(CoilService, "The conditions of use")
    options: CoilOptions = group(CoilOptions, "Choices of method")

    def check(self) -> None:
        kind, options = self.geometry.kind, self.options
        for under, keys in ONLY_FOR.items():
            model: Model = getattr(self, under)
            for key, kinds in keys.items():
                if model.has(key) and kind not in kinds and getattr(model, key):
                    message = f"{key} is for {listed(kinds)} springs, and this is one of {kind}."
                    raise InputError(
                        f"{message} Remove it, or set geometry.kind.", model.place(key)
                    )
        if options.criterion == "sines" and kind != "compression":
            raise InputError(
                "Sines is for compression springs. Use gerber or goodman.",
                options.place("criterion"),
            )
        if options.peened and kind == "extension":
            raise InputError(
                "shot cannot reach between closed coils, so an extension spring is not peened. Remove it.",
                options.place("peened"),
            )

    def build(self, part: Part) -> None:
        coil.add_coil(part, self.geometry, self.service)
        add_wire(part, self.material, self.place("material"))
        build = _KINDS[self.geometry.kind]
        cyclic = build(part, self.geometry, self.material, self.loads, self.service, self.options)
        part.check(coil.CAN_BE_COILED, "K_curvature")
        part.headline("n_static", *["n_f"] * cyclic)
        part.assume("It does not relax or corrode, and takes no blow or side load.")
