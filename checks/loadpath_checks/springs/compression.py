"""A helical compression spring: its lengths, its stresses, and buckling."""

from functools import partial

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    InputError,
    Length,
    Part,
    Ratio,
    Size,
    Stiffness,
    Strength,
    Stress,
    Symbol,
    formula,
    infinity,
    kinds,
    pi,
    piecewise,
    rule,
    sqrt,
    step,
)
from loadpath_checks.books import DEFINITION, GEOMETRY, SHIGLEY
from loadpath_checks.fatigue.criteria import n_f
from loadpath_checks.margins import least
from loadpath_checks.materials.behaviour import ElasticModulus
from loadpath_checks.springs import coil, endurance, figures
from loadpath_checks.springs.coil_keys import CoilGeometry, CoilLoads, CoilOptions, CoilService
from loadpath_checks.springs.loading import WITHIN_ITS_TRAVEL, add_loads, add_premises
from loadpath_checks.springs.wire import Wire, add_allowable
from loadpath_checks.tables import tabulated

_TABLE = SHIGLEY.at("Table 10-1")
# The coils that are not active; and beyond its coils, the wires in the solid and the free length.
_ENDS = {
    "plain": (0, 1, 1),
    "plain_ground": (1, 0, 0),
    "squared": (2, 1, 3),
    "squared_ground": (2, 0, 2),
}
_SUPPORTS = {"fixed_fixed": 0.5, "fixed_pinned": 0.707, "pinned_pinned": 1, "fixed_free": 2}
_BUCKLING = kinds.FACTOR, "n_b", "Factor of safety against buckling"
_CRITICAL = kinds.SIZE, "L_c", "Longest free length that cannot buckle"
_HARMS = {
    "n_y": "it takes a set",
    "n_buckling": "it buckles",
    "n_solid": "it takes a set if it is closed solid",
}


@step(
    "K_s",
    "Factor for direct shear, once the set is removed",
    SHIGLEY.at("Table 10-6"),
    name="K_curvature",
)
def preset(index: Factor) -> Factor:
    return 1 + 0.5 / index


@step("F", "Force", DEFINITION)
def force(stiffness: Stiffness, deflection: Length) -> Force:
    return stiffness * deflection


@step("y", "Deflection", DEFINITION)
def deflection(force: Force, stiffness: Stiffness) -> Length:
    return force / stiffness


@step("L", "Length under the load", GEOMETRY)
def length(free_length: Size, deflection: Length) -> Length:
    return free_length - deflection


@step("F_s", "Force that closes it solid", DEFINITION)
def solid_force(stiffness: Stiffness, free_length: Size, solid_length: Size) -> Force:
    return stiffness * (free_length - solid_length)


@step("ξ", "Overrun to solid", DEFINITION)
def overrun(solid_force: Force, force: Force) -> Ratio:
    return solid_force / force - 1


@step("n_y", "Factor of safety against set", DEFINITION)
def n_y(allowable: Strength, stress: Stress) -> Factor:
    return allowable / stress


@step("F_y", "Force at which it takes a set", DEFINITION)
def yield_force(
    Ssy: Strength, wire_diameter: Size, K_curvature: Factor, mean_diameter: Size
) -> Force:
    return Ssy * pi * wire_diameter**3 / (8 * K_curvature * mean_diameter)


@step(*_CRITICAL[1:], SHIGLEY.at("Eq. 10-12"))
def critical_length(
    mean_diameter: Size, end_factor: Factor, E: ElasticModulus, G: ElasticModulus
) -> Size:
    return pi * mean_diameter / end_factor * sqrt(2 * (E - G) / (2 * G + E))


@step("y_cr", "Deflection at which it buckles", SHIGLEY.at("Eq. 10-10"))
def buckling_deflection(
    free_length: Size, critical_length: Size, E: ElasticModulus, G: ElasticModulus
) -> Length:
    buckled = free_length * E / (2 * (E - G)) * (1 - sqrt(1 - (critical_length / free_length) ** 2))
    return piecewise((buckled, free_length > critical_length), otherwise=infinity)


@step(*_BUCKLING[1:], DEFINITION)
def n_buckling(
    buckling_deflection: Length, deflection: Length, free_length: Size, solid_length: Size
) -> Factor:
    before_solid = buckling_deflection < free_length - solid_length
    return piecewise((buckling_deflection / deflection, before_solid), otherwise=infinity)


@rule("error", "{total_coils} coils leave none active with these ends. Correct them.")
def has_active_coils(active_coils: Ratio, total_coils: Ratio) -> Expr:
    return (active_coils > 0) & (total_coils > 0)


@rule(
    "error",
    "a free length of {free_length} is no more than the solid length, {solid_length}. Correct it.",
)
def can_be_closed(free_length: Size, solid_length: Size) -> Expr:
    return free_length > solid_length


@rule(
    "error",
    "a deflection of {deflection} is beyond solid, at a length of {solid_length}. Correct it.",
)
def short_of_solid(deflection: Length, free_length: Size, solid_length: Size) -> Expr:
    return deflection + solid_length <= free_length


@rule("error", "a shear modulus of {G} does not go with a modulus of {E}. Correct one.")
def is_elastic(E: ElasticModulus, G: ElasticModulus) -> Expr:
    return (2 * G <= E) & (4 * G >= E)


@WITHIN_ITS_TRAVEL.test
def stays_open(solid_force: Force, force: Force) -> Expr:
    return solid_force >= force


@rule("note", "{active_coils} active coils are outside the usual 3 to 15.")
def has_usual_coils(active_coils: Factor) -> Expr:
    return (active_coils >= 3) & (active_coils <= 15)


@rule(
    "note",
    "an overrun of {overrun} is under 0.15, so coils touch, and it is stiffer near its greatest load.",
)
def has_overrun(overrun: Ratio) -> Expr:
    return overrun >= 0.15


def _add_lengths(part: Part, keys: CoilGeometry) -> None:
    if keys.ends is None:
        raise InputError(f"geometry.ends is missing. Add it: {', '.join(_ENDS)}.", keys.place())
    part.topic("The coil")
    part.word("ends", keys.ends, "Ends", keys.place("ends"))
    dead, solid, free = _ENDS[keys.ends]
    d, active, coils = map(Symbol, ("wire_diameter", "active_coils", "total_coils"))
    if keys.active_coils:
        part.add(
            formula(
                "total_coils",
                active + dead if dead else active,
                kinds.FACTOR,
                "N_t",
                "Total coils",
                _TABLE,
            )
        )
    else:
        part.add(
            formula(
                "active_coils",
                coils - dead if dead else coils,
                kinds.FACTOR,
                "N_a",
                "Active coils",
                _TABLE,
            )
        )
    pitch = (Symbol("free_length") - free * d) / active if free else Symbol("free_length") / coils
    part.add(
        formula(
            "solid_length",
            d * (coils + 1 if solid else coils),
            kinds.SIZE,
            "L_s",
            "Solid length",
            _TABLE,
        ),
        formula("pitch", pitch, kinds.SIZE, "p", "Pitch", _TABLE),
        coil.stiffness,
        solid_force,
    )
    part.check(has_active_coils, "active_coils", place=keys.place("total_coils"))
    part.check(has_usual_coils, "active_coils")
    part.check(can_be_closed, "solid_length", place=keys.place("free_length"))


def _add_buckling(part: Part, keys: CoilGeometry) -> None:
    part.topic("Buckling")
    if keys.support:
        part.word("support", keys.support, "Support", keys.place("support"))
    if keys.support == "guided":
        part.stated("A rod or a hole keeps it from buckling.", keys.place("support"))
        for name, about in (("n_buckling", _BUCKLING), ("critical_length", _CRITICAL)):
            part.add(formula(name, infinity, *about, DEFINITION))
        return
    about = kinds.FACTOR, "α", "End-condition constant"
    if keys.support:
        named = keys.support.replace("_", "-")
        part.add(
            tabulated("end_factor", about, _SUPPORTS[keys.support], named, SHIGLEY.at("Table 10-2"))
        )
    else:
        mend = f"Add it: {', '.join(_SUPPORTS)} or guided."
        part.missing("end_factor", *about, key="geometry.support", place=keys.place(), mend=mend)
        part.assume("It does not buckle. Give geometry.support.")
    part.add(critical_length, buckling_deflection, n_buckling)
    part.check(is_elastic, "critical_length")


def _add_stresses(part: Part, wire: Wire | None, options: CoilOptions, cyclic: bool) -> None:
    part.topic("Static safety")
    is_preset = bool(options.set_removed) and not cyclic
    part.add(preset if is_preset else getattr(coil, options.curvature), coil.tau_max)
    part.add(coil.tau_max.wired("tau_solid", "τ_s", "Shear stress when solid", force="solid_force"))
    column = "compression" + "_set_removed" * is_preset
    add_allowable(part, wire, "Ssy", ("S_sy", "Allowable shear stress"), column, "Ssy")
    part.add(
        n_y.wired(allowable="Ssy", stress="tau_max"),
        n_y.wired(
            "n_solid",
            "n_s",
            "Factor of safety against set when solid",
            allowable="Ssy",
            stress="tau_solid",
        ),
        yield_force,
    )
    if options.set_removed and cyclic:
        said = "removing the set earns no credit under a cyclic load."
        part.caution("note", said, "Ssy", place=options.place("set_removed"))


def build(
    part: Part,
    keys: CoilGeometry,
    wire: Wire | None,
    loads: CoilLoads,
    service: CoilService,
    options: CoilOptions,
) -> bool:
    _add_lengths(part, keys)
    cyclic = add_loads(part, loads, {"force": force, "deflection": deflection})
    part.add(length, overrun)
    _add_stresses(part, wire, options, cyclic)
    if loads.deflection:
        part.check(short_of_solid, "force", place=loads.place("deflection"))
    else:
        part.check(stays_open, "tau_max", "deflection", place=loads.place("force"))
    part.check(has_overrun, "overrun")
    _add_buckling(part, keys)
    modes = [*_HARMS][: 2 if service.travel_stop else 3]
    if service.travel_stop:
        part.stated("A stop keeps it from closing solid.", service.place("travel_stop"))
    part.topic("Static safety")
    part.add(least("n_static", modes))
    endurance.add_shear_endurance(part, wire, options.criterion, bool(options.peened))
    endurance.add_cycle(part, coil.tau_max, {"force": "force_min"}, "tau")
    part.add(*map(endurance.in_shear, endurance.CRITERIA), endurance.n_sines)
    part.add(n_f.wired(by_criterion=f"n_{options.criterion}"))
    part.check(endurance.ELASTIC, "n_f", "n_goodman", "n_gerber", "n_sines")
    coil.add_surge(part, cyclic)
    add_premises(part, "force", {name: _HARMS[name] for name in modes}, cyclic, "n_sines")
    part.headline(
        "stiffness", "solid_length", "force", "deflection", "length", "overrun", "tau_max", *modes
    )
    part.exhibit(
        partial(
            figures.compression_figure, _ENDS[str(keys.ends)][0], str(keys.ends).endswith("ground")
        )
    )
    if cyclic:
        part.exhibit(partial(figures.fatigue_figure, options.criterion, "tau", "n_f"), after="n_f")
    return cyclic
