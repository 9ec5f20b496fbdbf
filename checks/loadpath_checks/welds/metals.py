"""The parent metal beside a weld, and the weld's own."""

import re
from dataclasses import replace

from loadpath.authoring import InputError, Material, Part, Place, Premise, Symbol, kinds
from loadpath_checks.books import OWN_RULE, SHIGLEY_9
from loadpath_checks.materials.behaviour import Behaviour, add_material
from loadpath_checks.materials.by_size import flat
from loadpath_checks.materials.catalogue import tabled
from loadpath_checks.materials.heat import add_heat
from loadpath_checks.materials.library import LIBRARY
from loadpath_checks.materials.pairs import Pair
from loadpath_checks.tables import rows, tabulated
from loadpath_checks.units import MPa, mm
from loadpath_checks.welds.keys import Electrode
from loadpath_checks.welds.sources import EN_1993_1_1

_BETA = kinds.FACTOR, "β_w", "Correlation factor"
_STRENGTHS = ("Sy", "Sut")
KEEPS_ITS_STRENGTH = Premise(
    "heat_affected",
    "The parent keeps its tabulated strength beside the weld.",
    "the parent owes its tabulated strength to cold work or heat treatment, which welding undoes.",
    "Give its Sy and Sut after welding.",
)
OF_STEEL = Premise(
    "family",
    "The parent is a carbon or low-alloy steel.",
    "the parent is no carbon or low-alloy steel, and the rules and electrodes here are for those.",
    "Check it by its own code, or waive family with the strengths after welding.",
)
TABULATED_THICKNESS = Premise(
    "thickness",
    "No part is thicker than the 80 mm that its strengths are tabulated for.",
    "a part is {thickness} thick, and its strengths are tabulated up to 80 mm.",
    "Give its Sy and Sut.",
).that(Symbol("thickness") <= 80 * mm)


def is_steel(part: Part, behaviour: Behaviour) -> bool:
    """A typed material with no family is taken as one, unless its figures say otherwise."""
    unlike = behaviour.family or behaviour.brittle or part.is_true(Symbol("E") < 150000 * MPa)
    return behaviour.family == "steel" or not unlike


def _root(material: Material) -> Material:
    return material.base or material


def _inherited(material: Material) -> list[str]:
    """The strengths that are a table's, and not typed."""
    return [
        name
        for name in _STRENGTHS
        if name in material.properties and material.properties[name].table
    ]


def _is_treated(material: Material) -> bool:
    name = _root(material).name
    condition = " ".join(row["condition"] for row in rows("stock_materials", name=name))
    hardened = material.traits.get("din_group", "structural") != "structural"
    words = r"\b(CD|CR|QT)\b|Q&T|\d{3}F\b|\dHB|(?i:cold drawn|temper|harden|maraging)"
    return hardened or bool(re.search(words, f"{name} {condition}"))


def _with(material: Material, strengths: Material, **more: object) -> Material:
    kept = {name: strengths.properties[name] for name in _inherited(material)}
    return replace(material, properties={**material.properties, **kept}, rows=(), base=None, **more)  # type: ignore[arg-type]


def _hot_rolled(material: Material) -> Material | None:
    if named := re.fullmatch(r"(AISI \d+) C[DR]( Norton)?", _root(material).name):
        for name in (f"{named[1]} HR{named[2] or ''}", f"{named[1]} HR"):
            try:
                found = LIBRARY.find(name)
            except InputError:
                continue
            note = f"cold-drawn strength is lost beside a weld, so the strengths are those of {found.name}."
            return _with(material, found, notes=[note])
    return None


def _structural(group: Part, material: Material) -> Material | None:
    """Its nominal strengths, by the thickest part."""
    for row in rows("welds_structural_steels", grade=_root(material).name):
        size = "40_to_80mm" if group.is_true(Symbol("thickness") > 40 * mm) else "to_40mm"
        source = EN_1993_1_1.at(f"Table 3.1, {size.replace('_', ' ').replace('mm', ' mm')}")
        figures = tabled(row, source, **{name: f"{name}_{size}_MPa MPa" for name in _STRENGTHS})
        return _with(material, Material("", figures))
    return None


def _add_parent(group: Part, name: str, title: str, typed: Material | None) -> Part:
    parent = group.child(name, title, tag="p" + name[6:], inherits=True)
    structural = _structural(group, typed) if typed else None
    softened = _hot_rolled(typed) if typed else None
    material = structural or softened or typed
    behaviour = add_material(
        parent, material, size=flat("thickness") if group.has("thickness") else None
    )
    add_heat(parent, behaviour)
    parent.topic("Strengths")
    if beta := material.properties.get("beta_w") if material else None:
        parent.input("beta_w", beta, *_BETA, optional=True)
    else:
        parent.add(tabulated("beta_w", _BETA, 1, "a steel with none of its own", OWN_RULE))
        parent.caution("note", "the steel has no beta_w, so it takes 1.0, the greatest.", "beta_w")
    if not material or not (strengths := [*filter(parent.has, _STRENGTHS)]):
        return parent
    parent.check(OF_STEEL.that(is_steel(parent, behaviour)), *strengths, place=material.place)
    if (tabled_ones := _inherited(material)) and not softened:
        parent.check(
            KEEPS_ITS_STRENGTH.that(not _is_treated(material)), *tabled_ones, place=material.place
        )
    if structural and tabled_ones:
        if group.has("thickness"):
            parent.check(TABULATED_THICKNESS, *tabled_ones)
        else:
            parent.assume("No part is thicker than 40 mm. Give geometry.thickness.", tabled_ones[0])
    if not tabled_ones:
        parent.convention("Typed strengths are taken as those after welding.", strengths[0])
    return parent


def add_parents(group: Part, materials: Pair) -> list[str]:
    """Returns the names of their parts."""
    first, second = materials
    if first is None or second is None or first.place == second.place:
        named = [("parent", "parent", first)]
    else:
        named = [(f"parent{n}", f"parent {n}", one) for n, one in enumerate(materials, 1)]
    return [group.path_to(_add_parent(group, *one)) for one in named]


def add_electrode(group: Part, electrode: Electrode | None, place: Place) -> None:
    """The part `electrode`, with `Sy`, `Sut` and the `nominal` strength of its class."""
    part = group.child("electrode", "electrode", place=place, tag="e", inherits=True)
    material, row = electrode and electrode.own, electrode.row if electrode else {}
    if row:
        figures = tabled(row, SHIGLEY_9.at("Table 9-3"), Sy="Sy_MPa MPa", Sut="Sut_MPa MPa")
        material = Material(row["electrode"], figures, place=place)
    steel = replace(material, traits={"family": "steel", **material.traits}) if material else None
    add_heat(part, add_material(part, steel, "geometry.electrode"))
    part.topic("Strengths")
    if row:
        about = kinds.STRENGTH, "F_EXX", "Strength of the electrode's class"
        strength = float(row["class_kpsi"]) * 6894757.293168
        part.add(
            tabulated(
                "nominal",
                about,
                strength,
                row["electrode"],
                SHIGLEY_9.at("Table 9-6", row["status"]),
            )
        )
    else:
        part.alias("nominal", "Sut")
