"""Where the curves of the detail categories hold."""

from collections.abc import Sequence

from loadpath.authoring import Material, Part, Place, Premise, Rule, Symbol, kinds, maximum, sqrt
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.materials.by_size import flat
from loadpath_checks.premises import check_alternates
from loadpath_checks.units import MPa, degC
from loadpath_checks.welds.metals import OF_STEEL, is_steel
from loadpath_checks.welds.spectra import Spectrum

_ELASTIC = Premise(
    "range",
    "No range is above 1.5 times the yield strength, or in shear that over √3.",
    "a range of {range} is too much for a yield strength of {Sy}, and the curves are for elastic ranges.",
    "Lower it, or give the steel.",
)
_WITHIN_YIELD = {
    "normal": _ELASTIC.that(Symbol("range") <= 1.5 * Symbol("Sy")),
    "shear": _ELASTIC.that(Symbol("range") <= 1.5 * Symbol("Sy") / sqrt(3)),
}
_HIGH_CYCLE = Premise(
    "low_cycle",
    "It lasts 10⁴ cycles or more, where the curves begin.",
    "it lasts only {life}, and the curves begin at 10⁴ cycles.",
    "Lower the range.",
).that(Symbol("life") >= 1e4)
_OF_A_ROOT = Premise(
    "root",
    "A fillet's throat has the category of a root.",
    "the range is that in a fillet's throat, which cracks from its root, but {category} is no root's "
    "category. That is about 36, and 80 in shear.",
    "Give the root its category, and check the toe apart with the plate's stress.",
)
_ALTERNATIVES = (
    "load cases are alternatives, and their damage is not added. Give loads that follow one "
    "another as blocks."
)
_ROOTS = {"normal": ("category", 45), "shear": ("shear_category", 80)}
_ONE_STRESS = Premise(
    "both_stresses",
    "Only one stress acts, as IIW's sum of damage needs.",
    "with both stresses, IIW's criterion is not a sum of damage.",
    "Require n_f instead.",
)
_WITHIN_THE_LIMIT = Premise(
    "damage_limit",
    "The damage is within IIW's limit.",
    "a damage of {damage} is above IIW's limit of {damage_limit}.",
    "Require n_f, or damage <= damage_limit.",
).that(Symbol("damage") <= Symbol("damage_limit"))
_AT_ITS_PEAK = Premise(
    "range",
    "No typed stress is above the yield strength.",
    "its stress goes from {least} to {greatest}, beyond a yield strength of {Sy}.",
    "Lower it, or give the steel.",
).that(maximum(Symbol("greatest"), -Symbol("least")) <= Symbol("Sy"))
_COOL = Premise(
    "temperature",
    "Its weld is at 150 °C or less.",
    "its weld is above 150 °C, where the curves end.",
    "Lower the category for that temperature, and waive temperature.",
)
_AS_LONG = Premise(
    "cycles",
    "It is checked for as many cycles as its weld is.",
    "its weld is to last more cycles than it is checked for.",
    "Give both the same service.cycles.",
)
_NEW_KNEE = Rule.that(
    Symbol("category") >= 71 * MPa,
    "note",
    "the 2025 edition of EN 1993-1-9 is said to move the knee of categories under 71 to 10⁷ cycles, "
    "which is harsher. For that, give the cycles at the knee.",
)


def _add_yield(part: Part, material: Material | None) -> None:
    if material:
        behaviour = add_material(part, material, size=flat("thickness"))
        part.check(OF_STEEL.that(is_steel(part, behaviour)), "gamma_Mf", place=material.place)
    if not part.has("Sy"):
        part.default("Sy", 235 * MPa, kinds.STRENGTH, "S_y", "Yield strength")


def _is_of_a_fillet(level: Part) -> bool:
    typed = (
        source.demands
        for source, name in level.sources("range")
        if name in ("sigma_range", "tau_range")
    )
    return any(getattr(getattr(weld, "geometry", None), "kind", "") == "fillet" for weld in typed)


def check_weld(part: Part, weld: Part, name: str, place: Place) -> None:
    """What the weld's own inputs say against the curves."""
    parents = (one for title, one in weld.children.items() if title.startswith("parent"))
    is_soft = any(one.is_true(Symbol("E") < 125000 * MPa) for one in parents)
    part.check(OF_STEEL.that(not is_soft), "gamma_Mf", place=place)
    if weld.has("temperature"):
        part.check(
            _COOL.that(not weld.is_true(Symbol("temperature") > 150.001 * degC)),
            "gamma_Mf",
            place=place,
        )
    if weld.has("cycles") and part.has("cycles"):
        part.take("weld_cycles", f"{name}.cycles", kinds.CYCLES, "N_w", "Cycles of the weld", place)
        part.check(_AS_LONG.that(Symbol("cycles") >= Symbol("weld_cycles")), "cycles")


def check_limits(
    part: Part, spectra: Sequence[Spectrum], material: Material | None, is_en: bool, form: str
) -> None:
    _add_yield(part, material)
    swings = False
    for spectrum in spectra:
        stress = spectrum.curve.stress
        for level in spectrum.levels:
            level.check(_WITHIN_YIELD[stress], "design_range")
            if material and stress == "normal" and level.defines("sx_max"):
                level.check(_AT_ITS_PEAK, "design_range", least="sx_min", greatest="sx_max")
            swings |= not level.is_true(Symbol("range") <= 0)
        if any(map(_is_of_a_fillet, spectrum.levels)):
            category, most = _ROOTS[stress]
            part.check(
                _OF_A_ROOT.that(Symbol("category") <= most * MPa), category, category=category
            )
            part.assume(
                "The toe does not crack: check it as another detail, with the plate's stress."
            )
    check_alternates(part, swings)
    if form == "constant":
        part.check(_HIGH_CYCLE, "life", "n_f", "damage")
        part.assume(
            "No cycle is larger, in any load case: one would let those under the knee count."
        )
    if part.home.spec.cases:
        part.caution("note", _ALTERNATIVES, "n_f", "damage")
    if not is_en:
        part.check(_WITHIN_THE_LIMIT, "damage")
        if len(spectra) > 1:
            part.check(
                _ONE_STRESS.that(False), *filter(part.defines, ("damage", "life", "repeats"))
            )
    elif not part.is_given("knee_cycles"):
        part.check(_NEW_KNEE, "knee_range")
    part.assume(
        "The category fits the detail, and the stress has in it any hole or misalignment that the "
        "category's picture does not show. It is as welded, and neither corrodes nor runs hot. Its "
        "static strength is checked apart."
    )
