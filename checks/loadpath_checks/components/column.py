"""The `column` component type."""

from functools import partial

from loadpath.authoring import (
    Component,
    InputError,
    Material,
    Model,
    Part,
    Symbol,
    Value,
    entry,
    equal,
    group,
    kinds,
    material,
    quantity,
)
from loadpath_checks.materials.behaviour import Behaviour, add_material
from loadpath_checks.premises import add_usual_constants, check_loaded
from loadpath_checks.sections.geometry import Outline
from loadpath_checks.sections.shapes import add_outline, shape_name
from loadpath_checks.sections.stock_size import stock_of
from loadpath_checks.stability import column_modes
from loadpath_checks.stability.column_curves import REGIME as REGIME
from loadpath_checks.stability.column_curves import (
    P_cr,
    P_euler,
    P_rankine,
    P_secant,
    P_yield,
    brittle_regime,
    column_curve,
    direct_stress,
    eccentricity_ratio,
    gyration,
    n_buckling,
    n_eccentric,
    regime,
    sigma_max,
    slenderness,
    transition,
)
from loadpath_checks.stability.column_ends import ENDS, ColumnOptions, Ends, end_constant
from loadpath_checks.stability.column_sketch import column_sketch
from loadpath_checks.stability.flat_walls import flat_walls
from loadpath_checks.stability.torsional import OPEN_SECTIONS


class Eccentricity(Model):
    shorthand = "value"

    value: Value | None = quantity(kinds.LENGTH, "e", "Eccentricity, in the worse direction")
    y: Value | None = quantity(kinds.LENGTH, "e", "Eccentricity along y")
    z: Value | None = quantity(kinds.LENGTH, "e", "Eccentricity along z")

    def check(self) -> None:
        if len(self.written) != 1:
            raise InputError("the secant formula is for one plane. Give one of y and z.")


class ColumnGeometry(Outline):
    length: Value | None = quantity(kinds.SIZE, "l", "Length")
    ends: Ends | None = entry("The end conditions: one word, or one for each axis")


class ColumnLoads(Model):
    compression: Value | None = quantity(kinds.FORCE.within(least=0), "P", "Compressive load")
    eccentricity: Eccentricity | None = entry(
        "Its distance from the centroid: one value, or along y or z"
    )


class Column(Component):
    """A member in compression: Euler and Johnson buckling, and the secant formula."""

    example = """
        geometry:
          shape: rectangle
          width: 12 mm
          height: 25 mm
          length: 500 mm
          ends: {about_z: pinned_pinned, about_y: fixed_fixed}
        material: AISI 1030 HR
        loads: {compression: 8 kN, eccentricity: {y: 2 mm}}
        require:
          - n_buckling >= 3
    """

    geometry: ColumnGeometry = group(ColumnGeometry, "The section, the length and the ends")
    material: Material | None = material()
    loads: ColumnLoads = group(ColumnLoads, "The load")
    options: ColumnOptions = group(ColumnOptions, "Choices of method")

    def build(self, part: Part) -> None:
        geometry, ends = self.geometry, self.geometry.ends
        if ends is None:
            raise InputError(f"geometry.ends is missing. Add it: {', '.join(ENDS)}.")
        part.inputs(geometry, "geometry", "length")
        alike = add_outline(part, geometry).round and ends.about_y == ends.about_z
        material = add_material(part, self.material, size=stock_of([geometry]))
        add_usual_constants(part, material)
        offset_along = self._add_load(part)
        planes = {
            name: part if alike else part.child(name, name.replace("_", " "), inherits=True)
            for name in ("about_z", "about_y")[: 1 if alike else 2]
        }
        bent = {
            name: plane
            for name, plane in planes.items()
            if offset_along and (alike or offset_along != name[-1])
        }
        for name, plane in planes.items():
            self._add_plane(plane, name[-1], getattr(ends, name), name in bent, material)
        each = [""] if alike else [f"{name}." for name in planes]
        if not alike:
            _add_worse_axis(part, planes)
        part.headline("regime", "P_cr", "sigma_max", "n_buckling")
        part.headline(*[f"{plane}P_cr" for plane in each if plane])
        column_modes.add_bending_mode(part, planes)
        part.topic("Own weight")
        part.add(column_modes.weight)
        for name, plane in planes.items():
            plane.topic("Own weight")
            column_modes.add_own_weight(plane, getattr(ends, name))
        self._add_other_modes(part, bent, offset_along)
        unloaded = part.is_true(equal(Symbol("compression"), 0))
        results = [plane + name for plane in ("", *each) for name in ("n_buckling", "sigma_max")]
        check_loaded(part, not unloaded, *results)
        part.assume(
            "The column is straight and of one section, does not sag, and its load is steady."
        )
        part.exhibit(partial(column_sketch, shape_name(geometry), ends.about_z, ends.about_y))
        critical = P_rankine if _strength(part, material) == "Suc" else P_cr
        part.exhibit(partial(column_curve, each, critical), after="n_buckling")

    def _add_load(self, part: Part) -> str:
        """Returns the axes along which the load may be eccentric."""
        part.inputs(self.loads, "loads")
        if not (offset := self.loads.eccentricity):
            return ""
        direction = next(iter(offset.written))
        value = getattr(offset, direction)
        part.input(
            "eccentricity", value, kinds.LENGTH, "e", "Eccentricity", key="loads.eccentricity"
        )
        return "" if part.is_zero("eccentricity") else "yz" if direction == "value" else direction

    def _add_plane(
        self, plane: Part, axis: str, ends: str, eccentric: bool, material: Behaviour
    ) -> None:
        plane.topic("Buckling")
        strength = _strength(plane, material)
        plane.alias("S_compression", strength)
        steps = [end_constant(ends, self.options.end_constants), gyration, slenderness, transition]
        if strength == "Suc":
            steps += [brittle_regime, P_euler, P_rankine]
        else:
            steps += [regime, P_euler, P_cr]
        if eccentric:
            steps += [eccentricity_ratio, sigma_max, P_secant, P_yield, n_eccentric]
        else:
            steps += [direct_stress, n_buckling]
        wiring = {"second_moment": f"I{axis}", "modulus": f"Z{axis}", "Sy": "S_compression"}
        plane.add(*[one.wired(**wiring) for one in steps])
        if "stainless" in (material.family or "") and strength == "Sy":
            plane.neglects(column_modes.as_it_softens, "P_cr")
        if eccentric and material.brittle:
            column_modes.add_cracking(plane)

    def _add_other_modes(self, part: Part, bent: dict[str, Part], offset_along: str) -> None:
        shape = shape_name(self.geometry)
        if shape in OPEN_SECTIONS:
            column_modes.add_twisting(part, OPEN_SECTIONS[shape], offset_along)
        if shape == "tube" or flat_walls(shape):
            column_modes.add_thin_walls(part, shape, bent, signed=offset_along != "yz")
        if shape == "custom":
            part.assume("The section does not twist, and has no thin wall that buckles.")


def _strength(part: Part, material: Behaviour) -> str:
    """What limits a short column: yield, or crushing if the material is brittle and has no yield."""
    if part.has("Syc"):
        return "Syc"
    return "Suc" if material.brittle and not part.has("Sy") else "Sy"


def _add_worse_axis(part: Part, planes: dict[str, Part]) -> None:
    part.topic("Both axes")
    part.which("axis", planes, "Axis that governs", by="n_buckling")
    for name in ("P_cr", "n_buckling"):
        part.governing(name, planes)
    part.governing("sigma_max", planes, greatest=True)
    for name in ("regime", "slenderness", "transition", "end_constant", "P_euler"):
        part.governing(name, planes, by="P_cr")
