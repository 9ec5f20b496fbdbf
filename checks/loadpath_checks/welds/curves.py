"""The fatigue curve of a detail's category, for normal stress and for shear."""

from dataclasses import dataclass, replace

from loadpath.authoring import (
    Cycles,
    Factor,
    Part,
    Ratio,
    Size,
    Source,
    Step,
    Strength,
    Stress,
    Symbol,
    infinity,
    kinds,
    piecewise,
    step,
    within,
)
from loadpath_checks.books import OWN_RULE
from loadpath_checks.tables import rows, tabulated
from loadpath_checks.units import MPa, mm
from loadpath_checks.welds.detail_keys import DetailGeometry, DetailOptions
from loadpath_checks.welds.sources import EN_1993_1_9, IIW

_CURVE = Source("The category's curve")
_FIGURES = (
    "design_category",
    "slope",
    "knee_cycles",
    "knee_range",
    "lower_slope",
    "harmless_range",
)


@dataclass(frozen=True)
class Curve:
    """The results for shear have names that end in `_shear`."""

    stress: str
    source: Source

    @property
    def letter(self) -> str:
        return "σ" if self.stress == "normal" else "τ"

    def own(self, name: str) -> str:
        return name if self.stress == "normal" else f"{name}_shear"

    @property
    def wiring(self) -> dict[str, str]:
        return {name: self.own(name) for name in _FIGURES}

    def wired(self, one: Step, name: str = "", **wiring: str) -> Step:
        symbol = one.symbol.replace("σ", self.letter)
        what = one.description + ", in shear" * (self.stress == "shear")
        cited = replace(one, source=self.source) if one.source is _CURVE else one
        return cited.wired(name or self.own(one.name), symbol, what, **self.wiring | wiring)


@step("k_s", "Size factor", _CURVE)
def k_size(thickness: Size, thickness_exponent: Ratio) -> Factor:
    return piecewise(
        ((25 * mm / thickness) ** thickness_exponent, thickness > 25 * mm), otherwise=1
    )


@step("Δσ_C,d", "Design category", _CURVE)
def design_category(category: Strength, k_size: Factor, gamma_Mf: Factor) -> Strength:
    return category * k_size / gamma_Mf


@step("Δσ_D", "Range at the knee", _CURVE)
def knee_range(design_category: Strength, knee_cycles: Cycles, slope: Factor) -> Strength:
    return design_category * (2e6 / knee_cycles) ** (1 / slope)


@step("Δσ_L", "Range at the cut-off", _CURVE)
def cutoff_range(knee_range: Strength, knee_cycles: Cycles) -> Stress:
    return knee_range * (knee_cycles / 1e8) ** 0.2


@step("N", "Cycles that it lasts at that range", _CURVE)
def endurance(
    design_range: Stress,
    design_category: Strength,
    slope: Factor,
    knee_cycles: Cycles,
    knee_range: Strength,
    lower_slope: Factor,
    harmless_range: Stress,
) -> Cycles:
    return piecewise(
        (2e6 * (design_category / design_range) ** slope, design_range > knee_range),
        (knee_cycles * (knee_range / design_range) ** lower_slope, design_range > harmless_range),
        otherwise=infinity,
    )


@step("Δσ_R", "Range that it bears for the life asked for", _CURVE)
def endurable_range(
    cycles: Cycles,
    design_category: Strength,
    slope: Factor,
    knee_cycles: Cycles,
    knee_range: Strength,
    lower_slope: Factor,
    harmless_range: Stress,
) -> Strength:
    return piecewise(
        (design_category * (2e6 / cycles) ** (1 / slope), cycles <= knee_cycles),
        (knee_range, harmless_range >= knee_range),
        otherwise=knee_range * (knee_cycles / cycles) ** (1 / lower_slope),
    )


def add_factors(part: Part, keys: DetailGeometry, options: DetailOptions) -> None:
    part.topic("The curve")
    part.inputs(keys, "geometry", "category", "shear_category", "thickness_exponent")
    part.input("thickness", keys.thickness, kinds.SIZE, "t", "Thickness", optional=True)
    (row,) = rows("welds_gamma_mf", assessment=options.assessment, consequence=options.consequence)
    named = f"{options.assessment.replace('_', ' ')}, {options.consequence} consequence"
    source = (
        EN_1993_1_9.at("Table 3.1", row["status"])
        if options.code == "en1993"
        else OWN_RULE.at("as EN 1993-1-9")
    )
    part.add(
        tabulated(
            "gamma_Mf",
            (kinds.FACTOR, "γ_Mf", "Partial factor on the strength"),
            float(row["gamma_Mf"]),
            named,
            source,
        )
    )
    part.trivial("gamma_Ff", 1, kinds.FACTOR, "γ_Ff", "Partial factor on the loads")
    part.trivial("no_size_effect", 1, kinds.FACTOR)


def add_curve(part: Part, stress: str, keys: DetailGeometry, code: str, varies: bool) -> Curve:
    (row,) = rows("welds_fatigue_curves", code=code, stress=stress)
    book = EN_1993_1_9.at("7.1") if code == "en1993" else IIW.at("3.2 and 4.3.1")
    curve = Curve(stress, book.at(book.where, row["status"] * (row["status"] == "unconfirmed")))
    lower = float(row["slope_after_knee_variable" if varies else "slope_after_knee_constant"])
    is_level = lower == float("inf")
    for name, about, value in (
        ("slope", (kinds.FACTOR, "m", "Slope of the curve"), float(row["slope"])),
        (
            "knee_cycles",
            (kinds.CYCLES.within(least=2e6, most=1e8), "N_D", "Cycles at the knee"),
            float(row["knee_cycles"]),
        ),
        (
            "lower_slope",
            (kinds.FACTOR, "m_2", "Slope below the knee"),
            lower,
        ),
    ):
        named = f"{stress} stress, {'a spectrum' if varies else 'constant amplitude'}"
        part.add(curve.wired(tabulated(name, about, value, named, curve.source)))
    category = "category" if stress == "normal" else "shear_category"
    part.check(
        within(
            category,
            36 * MPa,
            (160 if stress == "normal" else 100) * MPa,
            "Take it from the standard's tables.",
        ),
        category,
    )
    if stress == "normal":
        _add_size_effect(part, curve, keys, float(row["thickness_exponent"]))
    wiring = {"category": category, "k_size": "k_size" if stress == "normal" else "no_size_effect"}
    part.add(curve.wired(design_category, **wiring), curve.wired(knee_range))
    cutoff = curve.own("cutoff_range")
    if row["cutoff_cycles"]:
        part.add(curve.wired(cutoff_range))
    else:
        part.trivial(
            cutoff, 0, kinds.STRESS, "Δσ_L", "Range at the cut-off, of which there is none"
        )
    part.alias(curve.own("harmless_range"), curve.own("knee_range") if is_level else cutoff)
    return curve


def _add_size_effect(part: Part, curve: Curve, keys: DetailGeometry, exponent: float) -> None:
    if not keys.thickness_exponent:
        about = kinds.RATIO, "n", "Exponent of the size effect"
        source = OWN_RULE.at("the code's greatest, for every detail", "unconfirmed")
        part.add(tabulated("thickness_exponent", about, exponent, curve.source.label, source))
    if part.is_true(Symbol("thickness") <= 25 * mm):
        part.trivial("k_size", 1, kinds.FACTOR, k_size.symbol, k_size.description)
    else:
        part.add(curve.wired(k_size))
