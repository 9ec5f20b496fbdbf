"""A material's properties as inputs of a part, and the failure rules that they call for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any

from loadpath.authoring import (
    Expr,
    Kind,
    Material,
    Part,
    Ratio,
    Strength,
    Symbol,
    equal,
    quantity_fields,
    rule,
    step,
)
from loadpath_checks.books import SHIGLEY
from loadpath_checks.materials.by_size import Stock, add_remarks, add_row
from loadpath_checks.materials.families import add_family_rules
from loadpath_checks.materials.inherited import doubt_inherited, doubt_toughness
from loadpath_checks.materials.properties import MODULUS, OF_SOME_TYPES, Properties
from loadpath_checks.units import percent

# A part's own Se has the Marin factors in, and b and c are too likely to be a user's parameters.
_RENAMED = {"Se": "Se_specimen", "b": "strength_exponent", "c": "ductility_exponent"}
ElasticModulus = Annotated[Expr, MODULUS]
Compliance = Annotated[Expr, Kind("a compliance", "1/Pa", "1/GPa", "1/Mpsi", above=0)]


@dataclass(frozen=True)
class Behaviour:
    family: str | None
    brittle: bool
    uneven: bool  # Its yield strengths in tension and compression differ.
    weak_in_compression: bool
    annealed: bool
    traits: Mapping[str, Any] = field(default_factory=dict, compare=False)


@rule("error", "the yield strength {Sy} is above the ultimate strength Sut, {Sut}. Correct one.")
def yield_below_ultimate(Sy: Strength, Sut: Strength) -> Expr:
    return Sy <= Sut


@rule(
    "error", "the fatigue strength {Se} is not below the ultimate strength Sut, {Sut}. Correct one."
)
def endurance_below_ultimate(Se: Strength, Sut: Strength) -> Expr:
    return Se < Sut


@step("G", "Shear modulus", SHIGLEY.at("Elastic strain"))
def G(E: ElasticModulus, nu: Ratio) -> ElasticModulus:
    return E / (2 * (1 + nu))


def add_material(
    part: Part, material: Material | None, key: str = "material", size: Stock | None = None
) -> Behaviour:
    properties = material.properties if material else {}
    place = material.place if material else None
    if material and material.name:
        part.word("material", material.name, "Material", place)
    by_size = add_row(part, material, size) if material else set()
    for name, (one, description) in quantity_fields(Properties).items():
        if name in by_size or name in ("stock_size", *OF_SOME_TYPES):
            continue
        assert one.kind is not None
        part.input(
            _RENAMED.get(name, name),
            properties.get(name),
            one.kind,
            one.symbol,
            description,
            key=f"{key}.{name}" if material else key,
            place=place,
            optional=True,
        )
    if part.has("E") and part.has("nu") and not part.has("G"):
        part.add(G)
    if part.has("Sut") and part.has("Sy"):
        part.check(yield_below_ultimate, "Sy")
    if part.has("Sut") and part.has("Se_specimen"):
        part.check(endurance_below_ultimate, "Se_specimen", Se="Se_specimen")
    if material:
        add_remarks(part, material, size, bool(by_size))
        doubt_inherited(part, material)
        doubt_toughness(part, material)
    _question_elongation(part, material)
    add_family_rules(part, material.traits if material else {})
    return behaviour_of(part, material)


def behaviour_of(part: Part, material: Material | None) -> Behaviour:
    """For a part that has the material's properties."""
    traits = material.traits if material else {}
    brittle = traits.get("brittle")
    if brittle is None:
        brittle = traits.get("family") == "cast_iron" or _seems_brittle(part)
    uneven = (
        not brittle and part.has("Syc") and not part.is_true(equal(Symbol("Sy"), Symbol("Syc")))
    )
    weak = (part.has("Syc") or part.is_true(Symbol("Suc") < Symbol("Sut"))) if brittle else uneven
    annealed = bool(traits.get("annealed"))
    return Behaviour(traits.get("family"), brittle, uneven, weak, annealed, traits)


def _seems_brittle(part: Part) -> bool:
    if part.has("elongation"):
        return part.is_true(Symbol("elongation") < 5 * percent)
    yields = any(map(part.has, ("Sy", "Syc", "Ssy")))
    return part.has("Suc") and not yields and part.is_true(Symbol("Suc") >= 1.5 * Symbol("Sut"))


def _question_elongation(part: Part, material: Material | None) -> None:
    typed = material.properties.get("elongation") if material else None
    if (
        typed
        and typed.number
        and typed.text.replace(".", "").isdigit()
        and 0.05 <= float(typed.text) <= 1
    ):
        message = (
            f"{typed.text} is read as {typed.number:.0%}, which is ductile. Write it with a % sign."
        )
        part.caution("warning", message, "Sy", place=typed.place)
