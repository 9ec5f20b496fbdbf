"""The endurance limit of a part: a specimen's, times the Marin factors."""

from functools import cache

from loadpath.authoring import (
    Entry,
    Expr,
    Factor,
    Part,
    Probability,
    Ratio,
    Size,
    Source,
    Step,
    Strength,
    Temperature,
    formula,
    kinds,
    minimum,
    normal_quantile,
    piecewise,
    rule,
    step,
    within,
)
from loadpath_checks.books import NORTON, SHIGLEY, SHIGLEY_11
from loadpath_checks.fatigue.setup import Setup
from loadpath_checks.tables import rows
from loadpath_checks.units import MPa, degC, degF, mm

_GIVE_OR_WAIVE = "Give the factor, or waive it with a reason."


@step(
    "S′_e",
    "Endurance limit of a rotating-beam specimen of steel",
    SHIGLEY.at("The endurance limit"),
)
def Se_prime(Sut: Strength) -> Strength:
    return piecewise((0.5 * Sut, Sut <= 1400 * MPa), otherwise=700 * MPa)


@step("k_a", "Surface factor", SHIGLEY.at("Eq. 6-19"))
def k_surface(a_surface: Factor, b_surface: Ratio, Sut: Strength) -> Factor:
    return a_surface * (Sut / MPa) ** b_surface


@step("k_a", "Surface factor", SHIGLEY_11.at("Surface factor"), name="k_surface")
def k_surface_shigley11(a_surface: Factor, b_surface: Ratio, Sut: Strength) -> Factor:
    return a_surface * (Sut / MPa) ** b_surface


@step("k_a", "Surface factor", NORTON.at("Eq. 6.7e"), name="k_surface")
def k_surface_norton(a_surface: Factor, b_surface: Ratio, Sut: Strength) -> Factor:
    return minimum(a_surface * (Sut / MPa) ** b_surface, 1)


@step(
    "k_b",
    "Size factor",
    SHIGLEY.at("Eq. 6-20"),
    valid=[within("equivalent_diameter", 2.79 * mm, 254 * mm, _GIVE_OR_WAIVE)],
)
def k_size(equivalent_diameter: Size) -> Factor:
    d = equivalent_diameter
    return piecewise((1.24 * (d / mm) ** -0.107, d <= 51 * mm), otherwise=1.51 * (d / mm) ** -0.157)


@step("k_b", "Size factor", NORTON.at("Eq. 6.7b"), name="k_size")
def k_size_norton(equivalent_diameter: Size) -> Factor:
    d = equivalent_diameter
    return piecewise((1, d <= 8 * mm), (1.189 * (d / mm) ** -0.097, d <= 250 * mm), otherwise=0.6)


_UP_TO_1000_F = [within("temperature", -30 * degC, 1000 * degF, _GIVE_OR_WAIVE)]


@step("k_d", "Temperature factor", SHIGLEY.at("fit to Table 6-4"), valid=_UP_TO_1000_F)
def k_temperature(temperature: Temperature) -> Factor:
    T = temperature / degF
    fit = 0.975 + 0.432e-3 * T - 0.115e-5 * T**2 + 0.104e-8 * T**3 - 0.595e-12 * T**4
    return piecewise((1, temperature <= 70 * degF), otherwise=fit)


@step(
    "k_d",
    "Temperature factor",
    SHIGLEY_11.at("Temperature factor"),
    name="k_temperature",
    valid=_UP_TO_1000_F,
)
def k_temperature_shigley11(temperature: Temperature) -> Factor:
    T = temperature / degC
    return piecewise((1, temperature <= 70 * degF), otherwise=0.99 + 5.9e-4 * T - 2.1e-6 * T**2)


@step(
    "k_d",
    "Temperature factor",
    NORTON.at("Eq. 6.7f"),
    name="k_temperature",
    valid=[within("temperature", -30 * degC, 550 * degC, _GIVE_OR_WAIVE)],
)
def k_temperature_norton(temperature: Temperature) -> Factor:
    return piecewise(
        (1, temperature <= 450 * degC), otherwise=1 - 0.0058 * (temperature / degC - 450)
    )


@rule(
    "validity",
    "the fit is for steel, and says nothing of this material at {temperature}. " + _GIVE_OR_WAIVE,
)
def near_room_temperature(temperature: Temperature) -> Expr:
    return temperature <= 50 * degC


@rule("error", "at {temperature} the fit leaves no strength at all. Check the temperature.")
def some_strength_left(temperature: Temperature, k_temperature: Factor) -> Expr:
    return (k_temperature > 0) | (temperature <= 0 * degC)


@step("z_a", "Standard normal variate of the reliability", SHIGLEY.at("Table A-10"))
def z_reliability(reliability: Probability) -> Ratio:
    return normal_quantile(reliability)


@step("k_e", "Reliability factor", SHIGLEY.at("Table 6-5"))
def k_reliability(z_reliability: Ratio) -> Factor:
    return 1 - 0.08 * z_reliability


@step("S_e", "Endurance limit of the part", SHIGLEY.at("Marin equation"))
def Se(
    k_surface: Factor,
    k_size: Factor,
    k_load: Factor,
    k_temperature: Factor,
    k_reliability: Factor,
    k_miscellaneous: Factor,
    Se_prime: Strength,
) -> Strength:
    return k_surface * k_size * k_load * k_temperature * k_reliability * k_miscellaneous * Se_prime


@rule("error", "it is {Se}, which is not below the ultimate strength Sut, {Sut}. Check its unit.")
def below_ultimate(Se: Strength, Sut: Strength) -> Expr:
    return Se < Sut


_BY_METHOD = {
    "shigley10": (k_surface, k_size, k_temperature),
    "shigley11": (k_surface_shigley11, k_size, k_temperature_shigley11),
    "norton": (k_surface_norton, k_size_norton, k_temperature_norton),
}
_LOADINGS = {
    "axial": "pure axial load",
    "torsion": "pure torsion",
    "combined": "bending or combined loads",
}


@cache
def _constant(name: str, value: float, symbol: str, description: str, source: Source) -> Step:
    return formula(name, value, kinds.FACTOR, symbol, description, source)


def load_factor(method: str, loading: str, name: str = "k_load", symbol: str = "k_c") -> Step:
    norton = method == "norton"
    value = ({"axial": 0.70} if norton else {"axial": 0.85, "torsion": 0.59}).get(loading, 1)
    source = NORTON.at("Eq. 6.7a") if norton else SHIGLEY.at("Eq. 6-26")
    return _constant(name, value, symbol, f"Load factor for {_LOADINGS[loading]}", source)


@cache
def _surface_constants(method: str, finish: str) -> tuple[Step, ...]:
    edition = "Shigley 11th" if method == "shigley11" else "Norton; Shigley up to 10th"
    listed_as = "machined_or_cold_drawn" if finish in ("machined", "cold_drawn") else finish
    (row,) = rows("marin_surface_factor", edition=edition, finish=listed_as)
    book, table = {
        "shigley11": (SHIGLEY_11, "Surface factor"),
        "norton": (NORTON, "Table 6-3"),
    }.get(method, (SHIGLEY, "Table 6-2"))
    return tuple(
        Step(
            f"{symbol}_surface",
            symbol,
            description,
            kind,
            Entry(float(row[heading]), listed_as.replace("_", " "), ("surface",)),
            book.at(table, row["status"]),
        )
        for symbol, heading, kind, description in (
            ("a", "a_Sut_in_MPa", kinds.FACTOR, "Surface coefficient, for a strength in MPa"),
            ("b", "b", kinds.RATIO, "Surface exponent"),
        )
    )


def add_endurance_limit(part: Part, setup: Setup, finish: str | None) -> None:
    """`Se`, for a part that has an `equivalent_diameter` and its service conditions."""
    by_surface, by_size, by_temperature = _BY_METHOD[setup.method]
    _add_specimen_limit(part, setup)
    if setup.material.family == "cast_iron":
        within_table = "which the specimen's strength already holds"
        part.add(
            _constant(
                "k_surface", 1, "k_a", f"Surface factor, {within_table}", SHIGLEY.at("Table A-24")
            )
        )
        part.add(
            _constant("k_size", 1, "k_b", f"Size factor, {within_table}", SHIGLEY.at("Table A-24"))
        )
    else:
        # Without a finish any row will do: the entry needs `surface`, and so reports it missing.
        part.add(*_surface_constants(setup.method, finish or "ground"), by_surface)
        axial = _constant(
            "k_size", 1, "k_b", "Size factor for pure axial load", SHIGLEY.at("Size factor")
        )
        part.add(axial if setup.loading == "axial" else by_size)
    part.add(load_factor(setup.method, setup.loading))
    if part.has("temperature"):
        part.add(by_temperature)
        part.check(some_strength_left, "k_temperature")
        if setup.material.family != "steel":
            part.check(near_room_temperature, "k_temperature")
        part.assume(
            "The static strengths given hold at the service temperature.", when="temperature"
        )
    else:
        part.default(
            "k_temperature",
            1,
            kinds.FACTOR,
            "k_d",
            "Temperature factor",
            "The part works at room temperature.",
        )
    if not part.has("reliability"):
        assumption = (
            "No reliability is given, so it is 50 %: half of all parts would fail at the "
            "endurance limit."
        )
        part.default("reliability", 0.5, kinds.PROBABILITY, "R", "Reliability", assumption)
    part.trivial("k_miscellaneous", 1, kinds.FACTOR, "k_f", "Factor for other effects")
    part.assume(
        "Corrosion, fretting, plating and residual stress do not lower the endurance limit.",
        when="k_load" if not part.is_given("k_miscellaneous") else "none",
    )
    part.add(z_reliability, k_reliability, Se)
    if part.is_given("Se"):
        part.check(below_ultimate, "Se")


def _add_specimen_limit(part: Part, setup: Setup) -> None:
    if part.has("Se_specimen") or setup.material.family not in ("steel", None):
        part.alias("Se_prime", "Se_specimen")
    elif setup.material.family == "steel":
        part.add(Se_prime)
    else:
        mend = "Add it (steel, cast_iron or aluminium), or the material's own Se."
        part.missing(
            "Se_prime",
            kinds.STRENGTH,
            Se_prime.symbol,
            Se_prime.description,
            key="material.family",
            mend=mend,
        )
