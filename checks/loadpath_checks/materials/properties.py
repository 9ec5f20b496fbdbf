"""The properties that a material may have."""

import math

from loadpath.authoring import (
    InputError,
    Kind,
    Material,
    MaterialModel,
    Model,
    Nested,
    Value,
    entry,
    flag,
    keyword,
    kinds,
    quantity,
)

MODULUS = Kind("a modulus", "Pa", "GPa", "Mpsi", above=0)
ELONGATION = Kind("a percentage", "", "%", least=0, percent=True)
POISSON = kinds.RATIO.within(above=-1, below=0.5)
_NEGATIVE = kinds.RATIO.within(above=-2, below=0)
INTENSITY = Kind("a stress intensity", "Pa*m^0.5", "MPa*m^0.5", "ksi*in^0.5")
GROWTH_RATE = Kind("a length", "m", "mm", "in", above=0)
GROWTH_LAWS = (
    *("ferritic_pearlitic", "martensitic", "austenitic", "bs7910_air"),
    *("aisi_4340", "al_2024_t3", "al_7075_t651"),
)
# Only welds and cracks have these as inputs, so elsewhere the names are free for parameters.
OF_SOME_TYPES = ("beta_w", "KIc")
FAMILIES = ("steel", "stainless", "cast_iron", "ductile_iron", "aluminium", "plastic", "other")
_OTHER_FAMILIES = "titanium magnesium copper brass bronze nickel composite ceramic glass wood"


class Growth(Model):
    shorthand = "name"

    name: str | None = keyword("A published law", *GROWTH_LAWS)
    C: Value | None = quantity(GROWTH_RATE, "C", "Growth in a cycle at the range `at`")
    at: Value | None = quantity(INTENSITY.within(above=0), "ΔK_1", "Range at which C is given")
    m: Value | None = quantity(
        kinds.RATIO.within(least=1, most=12), "m", "Exponent of the growth law"
    )
    gamma: Value | None = quantity(kinds.RATIO.within(least=0, most=1), "γ", "Walker's exponent")
    threshold: Value | None = quantity(INTENSITY.within(least=0), "ΔK_th", "Threshold")

    def check(self) -> None:
        if self.name and len(self.written) > 1:
            raise InputError("a named law has its own figures. Give a name, or the figures.")
        if not self.name and not (self.C and self.at and self.m):
            raise InputError(
                "a growth law needs C, m and at, since C changes with the units of ΔK. Write it "
                "like {C: 6.9e-12 m, at: 1 MPa*m^0.5, m: 3}."
            )


class Properties(MaterialModel):
    family: str | None = keyword(
        "Chooses the fatigue rules",
        *FAMILIES,
        also=dict.fromkeys(_OTHER_FAMILIES.split(), "other")
        | {"grey_iron": "cast_iron", "grey_cast_iron": "cast_iron"}
        | {"stainless_steel": "stainless", "polymer": "plastic"}
        | dict.fromkeys(("nodular_iron", "sg_iron", "ductile_cast_iron"), "ductile_iron"),
    )
    brittle: bool | None = flag(
        "By default: cast iron, an elongation under 5 %, or no Sy and Suc from 1.5 Sut"
    )
    annealed: bool | None = flag("For aluminium: whether its temper is O, for notch sensitivity")
    din_group: str | None = keyword(
        "For `method: din743`: how the strengths fall with size",
        *("structural", "quenched_tempered", "case_hardening", "case_hardening_crnimo"),
        *("nitriding", "measured"),
    )
    stock_size: Value | None = quantity(kinds.SIZE, "t_stock", "Diameter or thickness of the stock")
    Sut: Value | None = quantity(kinds.STRENGTH, "S_ut", "Ultimate tensile strength")
    Suc: Value | None = quantity(kinds.STRENGTH, "S_uc", "Ultimate compressive strength")
    Sy: Value | None = quantity(kinds.STRENGTH, "S_y", "Yield strength")
    Syc: Value | None = quantity(kinds.STRENGTH, "S_yc", "Yield strength in compression")
    Ssy: Value | None = quantity(kinds.STRENGTH, "S_sy", "Yield strength in shear")
    Se: Value | None = quantity(kinds.STRENGTH, "S′_e", "Fatigue strength of a test specimen")
    E: Value | None = quantity(MODULUS, "E", "Modulus of elasticity")
    G: Value | None = quantity(MODULUS, "G", "Shear modulus")
    nu: Value | None = quantity(POISSON, "ν", "Poisson's ratio")
    density: Value | None = quantity(kinds.DENSITY.within(above=0), "ρ", "Density")
    alpha: Value | None = quantity(kinds.EXPANSION, "α", "Coefficient of thermal expansion")
    elongation: Value | None = quantity(ELONGATION, "EL", "Elongation at fracture")
    hardness: Value | None = quantity(kinds.FACTOR, "H_B", "Brinell hardness")
    sigma_f: Value | None = quantity(kinds.STRENGTH, "σ′_f", "Fatigue strength coefficient")
    b: Value | None = quantity(_NEGATIVE, "b", "Fatigue strength exponent")
    epsilon_f: Value | None = quantity(kinds.FACTOR, "ε′_f", "Fatigue ductility coefficient")
    c: Value | None = quantity(_NEGATIVE, "c", "Fatigue ductility exponent")
    K_prime: Value | None = quantity(kinds.STRENGTH, "K′", "Cyclic strength coefficient")
    beta_w: Value | None = quantity(
        kinds.RATIO.within(least=0.8, most=1.5),
        "β_w",
        "Correlation factor of a fillet weld, for EN 1993-1-8",
    )
    KIc: Value | None = quantity(INTENSITY.within(above=0), "K_Ic", "Fracture toughness")
    growth: Growth | None = entry(
        "The law by which a crack grows",
        Nested(Growth, "a name, or `{C, at, m, gamma, threshold}`"),
    )
    n_prime: Value | None = quantity(
        kinds.RATIO.within(above=0, below=1), "n′", "Cyclic strain-hardening exponent"
    )

    @classmethod
    def refuse_impossible(cls, material: Material) -> None:
        ultimate = material.properties.get("Sut")
        if material.goes_by_size("Sut"):  # A part checks it at its own size.
            ultimates = (row.properties["Sut"] for row in material.rows)
            ultimate = max(ultimates, key=lambda one: one.number or 0)
        for name in ("Sy", "Se"):
            lesser = material.properties.get(name)
            if lesser and ultimate and (lesser.number or 0) > (ultimate.number or math.inf):
                raise InputError(
                    f"{name} of {material.name}, {lesser.text}, is above its ultimate strength "
                    f"Sut, {ultimate.text}. Correct one."
                )
