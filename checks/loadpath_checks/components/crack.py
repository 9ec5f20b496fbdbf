"""The `crack` component type."""

from functools import partial

from loadpath.authoring import (
    Component,
    Material,
    Part,
    Premise,
    Symbol,
    entry,
    formula,
    group,
    infinity,
    kinds,
    material,
)
from loadpath_checks.books import GEOMETRY
from loadpath_checks.fracture import figures, law, loading
from loadpath_checks.fracture.assessment import add_assessment
from loadpath_checks.fracture.growth import add_growth
from loadpath_checks.fracture.keys import CrackGeometry, CrackLoads, CrackOptions, CrackService
from loadpath_checks.fracture.life_limits import check_life
from loadpath_checks.margins import add_ways_to_fail
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.materials.by_size import flat, round_bar
from loadpath_checks.materials.properties import INTENSITY
from loadpath_checks.premises import ENDURES, LOADED, add_modes, check_alternates
from loadpath_checks.units import MPa, MPa_root_m, mm

_OPENED = Premise(
    LOADED.name,
    "Some load opens the crack.",
    "no load opens the crack, so its requirements cannot fail.",
    "Add one, with tension positive, and with any residual stress.",
    in_some_case=True,
).that(Symbol("K") > 0)
_CREDIBLE = Premise(
    "KIc",
    "Its toughness is one that its family can have.",
    "a toughness of {KIc} is more than such a material has.",
    "Check its unit: 1000 N/mm^1.5 is 31.6 MPa*m^0.5.",
)
_TOUGHEST = {"aluminium": 120, "cast_iron": 50, "plastic": 20}  # In MPa √m; for any other, 400.
_UNBOUNDED = (
    "with no width, the plate is taken as infinite. A narrow one fails far sooner: give it."
)
_TYPICAL = (
    "this KIc is a typical figure at room temperature, and it may fall when cold: in ferritic "
    "steel, by most of it. Give a tested one, if the part must rely on it."
)


class Crack(Component):
    """A crack in a plate or a bar: fracture, collapse, growth life and the inspection interval."""

    example = """
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material: {family: steel, Sy: 690 MPa, KIc: 90 MPa*m^0.5, growth: martensitic}
        loads: {stress: {min: 10 MPa, max: 90 MPa}}  # on the uncracked section
        service: {cycles: 50000}
        require:
          - n_static >= 3
          - n_life >= 2
    """
    variants = (
        "{geometry: {shape: surface, depth: 2 mm, length: 10 mm, thickness: 20 mm}, "
        "loads: {blocks: [{stress: {min: 0, max: 99 MPa}, cycles: 9}]}}",
    )

    geometry: CrackGeometry = entry("The crack, and the part", default=...)
    material: Material | None = material("A material with Sy and KIc, and for a life, growth")
    loads: CrackLoads = group(CrackLoads, "The loads, which are greatest together")
    service: CrackService = group(CrackService, "The life asked for")
    options: CrackOptions = group(CrackOptions, "Choices of method")

    def build(self, part: Part) -> None:
        shape, compression = self.geometry.form, self.options.compression
        self._add_geometry(part)
        self._add_material(part)
        part.inputs(self.service, "service")
        part.inputs(self.options, "options")
        if not self.options.inspections:
            part.default("inspections", 2, kinds.WHOLE, "n_i", "Inspections within the life")
        levels = loading.add_levels(part, self.geometry, self.loads)
        add_assessment(part, shape)
        law.add_law(part, self.material)
        law.add_starting_rates(part, shape, levels, compression)
        add_growth(part, shape, levels, compression)
        check_life(part, levels)
        cyclic = any(map(loading.swings, levels))
        self._add_premises(part, cyclic)
        part.headline("K", "n_collapse", "n_static")
        part.exhibit(partial(figures.section_figure, self.geometry))
        part.exhibit(figures.assessment_diagram, after="n_static")
        if cyclic:
            part.headline("delta_K", "final_size", "life", *["repeats"] * bool(self.loads.blocks))
            part.headline("inspection_interval", *["n_life", "n_f"] * part.has("cycles"))
            part.exhibit(partial(figures.growth_figure, shape.typed_as), after="life")

    def _add_geometry(self, part: Part) -> None:
        keys = self.geometry
        part.topic("The crack")
        part.word("shape", keys.shape, "Shape", keys.place("shape"))
        part.inputs(keys, "geometry", "length", "depth", "width", "diameter", "hole_diameter")
        part.input(
            "thickness",
            keys.thickness,
            kinds.SIZE,
            "t",
            "Whole thickness",
            key="geometry.thickness",
            optional=True,
        )
        if not (keys.width or keys.is_bar):
            said = "The plate is far wider than the crack will ever be."
            part.default("width", infinity * mm, kinds.SIZE, "W", "Whole width", said)
            part.caution("note", _UNBOUNDED, "width", place=keys.place())
        if keys.length:
            name = "c" if keys.depth else "a"
            part.add(
                formula(
                    name,
                    Symbol("length") / 2,
                    kinds.SIZE,
                    name,
                    "Half of the crack's length",
                    GEOMETRY,
                )
            )
        if keys.depth:
            part.add(formula("a", Symbol("depth"), kinds.SIZE, "a", "Size of the crack", GEOMETRY))

    def _add_material(self, part: Part) -> None:
        size = (
            round_bar()
            if self.geometry.is_bar
            else flat("thickness")
            if self.geometry.thickness
            else None
        )
        family = add_material(part, self.material, size=size).family
        toughness = self.material.properties.get("KIc") if self.material else None
        key, place = ("material.KIc", self.material.place) if self.material else ("material", None)
        part.input(
            "KIc",
            toughness,
            INTENSITY,
            "K_Ic",
            "Fracture toughness",
            key=key,
            place=place,
            optional=True,
        )
        if toughness and toughness.table:
            part.caution("note", _TYPICAL, "KIc", place=place)
        else:
            most = (
                170 if part.is_true(Symbol("Sy") > 1400 * MPa) else _TOUGHEST.get(family or "", 400)
            )
            part.check(
                _CREDIBLE.that(Symbol("KIc") <= most * MPa_root_m),
                "KIc",
            )

    def _add_premises(self, part: Part, cyclic: bool) -> None:
        add_modes(part)
        if not part.can("n_static"):
            add_ways_to_fail(
                part, {"n_fracture": "it breaks", "n_collapse": "what is left yields through"}
            )
        part.check(_OPENED, "K", "n_collapse")
        check_alternates(part, cyclic, "", "inspection_interval", "delta_K")
        if cyclic and part.has("cycles") and part.can("n_f"):
            part.can_fail(ENDURES, "n_f", at_least=("n_life",))
        elif cyclic:
            lacking = "service.cycles" if part.can("life") else "material.growth and service.cycles"
            part.assume(f"It is found or replaced before it grows to failure. Give {lacking}.")
        part.assume(
            "The typed crack is the largest that an inspection can miss.",
            when="inspection_interval",
        )
        part.assume(
            "The crack opens in mode I, and is in air. The stress has in it any residual "
            "stress, which is up to Sy as welded, and any notch or weld toe. KIc holds at the "
            "coldest service, and the uncracked section is checked apart."
        )
