"""The `disc_spring` component type."""

from loadpath.authoring import (
    Component,
    InputError,
    Material,
    Model,
    Part,
    Source,
    Value,
    entry,
    flag,
    group,
    kinds,
    listed,
    material,
    quantity,
)
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.materials.by_size import flat
from loadpath_checks.materials.properties import MODULUS
from loadpath_checks.springs import disc, disc_safety
from loadpath_checks.springs.coil_keys import AxialLoads
from loadpath_checks.springs.compression import length
from loadpath_checks.springs.disc_figure import disc_figure
from loadpath_checks.springs.disc_sizes import SIZES, DiscName, DiscSize
from loadpath_checks.springs.loading import add_typed_load
from loadpath_checks.tables import tabulated

_EN_16983 = Source("EN 16983", "EN 16983, Disc springs: quality specifications and dimensions.")
_COUNT, _FRICTION = kinds.WHOLE.within(least=1), kinds.RATIO.within(least=0, below=1)
_SPRING_STEEL = {
    "E": ((MODULUS, "E", "Modulus of elasticity"), 206e9),
    "nu": ((kinds.RATIO, "ν", "Poisson's ratio"), 0.3),
    "Sy": ((kinds.STRENGTH, "S_y", "Limit of the stress at OM"), 1600e6),
}


class DiscFriction(Model):
    faces: Value | None = quantity(_FRICTION, "w_M", "Friction between nested faces")
    edges: Value | None = quantity(_FRICTION, "w_R", "Friction at the edges")


class DiscGeometry(Model):
    size: DiscSize | None = entry("A standard disc", DiscName())
    outside_diameter: Value | None = quantity(kinds.SIZE, "D_e", "Outside diameter")
    inside_diameter: Value | None = quantity(kinds.SIZE, "D_i", "Inside diameter")
    thickness: Value | None = quantity(kinds.SIZE, "t", "Thickness")
    free_height: Value | None = quantity(kinds.SIZE, "l_0", "Overall height of one free disc")
    reduced_thickness: Value | None = quantity(
        kinds.SIZE, "t′", "Thickness of a disc with contact flats"
    )
    in_series: Value | None = quantity(_COUNT, "i", "Packs in series")
    in_parallel: Value | None = quantity(_COUNT, "n", "Discs nested in each pack")
    friction: DiscFriction = group(DiscFriction, "Friction, by default none")

    def check(self) -> None:
        if self.size and (own := [*filter(self.has, SIZES)]):
            raise InputError(
                f"{self.size.name} has its own {listed(own)}. Keep one.", self.place(own[0])
            )


class DiscService(Model):
    travel_stop: bool | None = flag("Whether a stop keeps it from ever being pressed flat")
    allowable_range: Value | None = quantity(
        kinds.STRENGTH, "Δσ_D", "Range of stress that the maker allows at sigma_lower"
    )


class DiscSpring(Component):
    """A disc spring, or a stack of them: force, travel, stresses and fatigue."""

    example = """
        geometry: {size: B 50, in_series: 4, in_parallel: 2}
        loads: {force: {min: 4 kN, max: 8 kN}}  # or a deflection
        service: {allowable_range: 650 MPa}  # from the maker's diagram
        require:
          - n_static >= 1
          - n_f >= 1.1
    """
    variants = (
        "{geometry: {outside_diameter: 200 mm, inside_diameter: 82 mm, thickness: 12 mm, "
        "reduced_thickness: 11.5 mm, free_height: 16.6 mm}, loads: {deflection: 3 mm}}",
    )

    geometry: DiscGeometry = entry("The disc, and the stack", default=...)
    material: Material | None = material("By default spring steel. Its Sy is the limit at OM")
    loads: AxialLoads = group(AxialLoads, "The load on the whole stack, which is never negative")
    service: DiscService = group(DiscService, "The conditions of use")

    def build(self, part: Part) -> None:
        self._add_disc(part)
        self._add_stack(part)
        cyclic = self._add_loads(part)
        part.inputs(self.service, "service")
        if stopped := bool(self.service.travel_stop):
            part.stated(
                "A stop keeps it from being pressed flat.", self.service.place("travel_stop")
            )
        part.headline(
            "force", "deflection", "deflection_ratio", "stiffness", "length", "solid_force"
        )
        part.headline(*["force_loading", "force_unloading"] * bool(self.geometry.friction.written))
        disc_safety.add_safety(part, stopped, not self.loads.deflection, cyclic)
        part.assume("It is guided and lubricated, and does not relax, corrode or run hot.")
        part.exhibit(disc_figure)

    def _add_disc(self, part: Part) -> None:
        keys = self.geometry
        part.topic("The disc")
        part.inputs(keys, "geometry")
        if size := keys.size:
            part.word("size", size.name, "Size", keys.place("size"))
            for name, heading in SIZES.items():
                like, source = part.find(name).step, _EN_16983.at("sizes", size.row["status"])
                about = like.kind, like.symbol, like.description
                part.add(tabulated(name, about, float(size.row[heading]) / 1000, size.name, source))
        if self.material:
            add_material(part, self.material, size=flat("thickness"))
        else:
            part.add(
                *(
                    tabulated(name, *one, "spring steel", _EN_16983)
                    for name, one in _SPRING_STEEL.items()
                )
            )
        part.add(disc.ratio, disc.cone_height, disc.K1, disc.K2, disc.K3, disc.Q)
        part.alias("t", "reduced_thickness" if keys.reduced_thickness else "thickness")
        if keys.reduced_thickness:
            part.add(disc.C1, disc.C2, disc.K4)
            part.add(disc.cone_height.wired("h", "h′_0", "Height of the cone", thickness="t"))
        else:
            part.trivial("K4", 1, kinds.FACTOR, disc.K4.symbol, disc.K4.description)
            part.alias("h", "cone_height")
        part.check(disc_safety.is_a_cone, "ratio", "cone_height", place=keys.place())

    def _add_stack(self, part: Part) -> None:
        part.topic("The stack")
        for name in ("in_series", "in_parallel"):
            if not self.geometry.has(name):
                part.trivial(name, 1, _COUNT)
        part.inputs(self.geometry.friction, "geometry.friction", prefix="friction_")
        for name in ("faces", "edges"):
            if not self.geometry.friction.has(name):
                part.trivial(f"friction_{name}", 0, _FRICTION)
        part.add(
            *(disc.free_length, disc.solid_length, disc.peak_travel, disc.friction),
            disc.force.wired("solid_force", "F_s", "Force when flat", travel="cone_height"),
            disc.force.wired(
                "peak_force", "F_p", "Greatest force of the curve", travel="peak_travel"
            ),
            disc.sigma_OM.wired(
                "sigma_OM_solid", "σ_OM,s", "Stress at OM when flat", travel="cone_height"
            ),
        )
        part.check(disc_safety.slides, "friction")
        if not self.geometry.friction.written:
            part.neglects(disc_safety.pressed, "force_loading")
            part.neglects(disc_safety.released, "force_unloading")

    def _add_loads(self, part: Part) -> bool:
        typed = "deflection" if self.loads.deflection else "force"
        cyclic = add_typed_load(part, self.loads, typed)
        least = part.child("least", "at the least load", tag="min")
        least.alias(typed, f"{typed}_min")
        for one in (part, least):
            one.topic("Loads")
            if typed == "force":
                one.add(disc.travel_under.wired(load="force"), disc.deflection)
            else:
                one.add(disc.travel, disc.force)
            one.topic("Stresses")
            one.add(disc.sigma_OM, disc.sigma_I, disc.sigma_II, disc.sigma_III)
        (other,) = {"force", "deflection"} - {typed}
        part.alias(f"{other}_max", other)
        part.alias(f"{other}_min", f"least.{other}")
        part.topic("Loads")
        part.add(
            disc.deflection_ratio, disc.stiffness, length, disc.force_loading, disc.force_unloading
        )
        limit = disc_safety.can_hold if typed == "force" else disc_safety.not_past_flat
        part.check(limit, "travel", place=self.loads.place(typed))
        return cyclic
