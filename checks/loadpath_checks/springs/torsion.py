"""A helical torsion spring, whose wire is in bending."""

from functools import partial
from typing import Annotated

from loadpath.authoring import (
    Angle,
    Expr,
    Factor,
    Kind,
    Length,
    Moment,
    Part,
    Premise,
    Ratio,
    Size,
    Strength,
    Stress,
    Symbol,
    kinds,
    pi,
    step,
)
from loadpath_checks.books import DEFINITION, GEOMETRY, SHIGLEY
from loadpath_checks.fatigue.criteria import n_f
from loadpath_checks.materials.behaviour import ElasticModulus
from loadpath_checks.springs import coil, endurance, figures
from loadpath_checks.springs.coil_keys import CoilGeometry, CoilLoads, CoilOptions, CoilService
from loadpath_checks.springs.compression import n_y
from loadpath_checks.springs.loading import add_loads, add_premises
from loadpath_checks.springs.wire import Wire, add_allowable

_SOURCE = SHIGLEY.at("Helical coil torsion springs")
Rate = Annotated[Expr, Kind("a moment per angle", "N*m/rad", "N*m/rad", "in*lbf/rad", above=0)]
CLEARS_THE_ARBOR = Premise(
    "clearance",
    "It stays clear of its arbor.",
    "it winds down on its arbor, with a clearance of {clearance}, and then its legs take the load.",
    "Use a thinner arbor.",
).that(Symbol("clearance") > 0)
FINITE_LIFE = Premise(
    "cycles",
    "Its life is 10⁶ cycles or less, as its fatigue strength needs.",
    "the fatigue strength of a torsion spring is tabulated only up to 10⁶ cycles.",
    "Give service.cycles of that or less, or give Sr.",
)


@step("N_a", "Active coils, with the legs'", _SOURCE)
def active_coils(body_coils: Factor, leg_1: Length, leg_2: Length, mean_diameter: Size) -> Factor:
    return body_coils + (leg_1 + leg_2) / (3 * pi * mean_diameter)


@step("k_θ", "Stiffness, with friction on the arbor", _SOURCE)
def torsional_stiffness(
    wire_diameter: Size, E: ElasticModulus, mean_diameter: Size, active_coils: Factor
) -> Rate:
    return wire_diameter**4 * E / (2 * pi * 10.8 * mean_diameter * active_coils)


@step("M", "Moment", DEFINITION)
def moment(torsional_stiffness: Rate, angle: Angle) -> Moment:
    return torsional_stiffness * angle


@step("θ", "Angle", DEFINITION)
def angle(moment: Moment, torsional_stiffness: Rate) -> Angle:
    return moment / torsional_stiffness


@step("θ′_c", "Turns by which the body winds up", _SOURCE)
def body_turns(
    moment: Moment, mean_diameter: Size, body_coils: Factor, wire_diameter: Size, E: ElasticModulus
) -> Ratio:
    return 10.8 * moment * mean_diameter * body_coils / (wire_diameter**4 * E)


@step("D′", "Mean diameter under the load", _SOURCE)
def loaded_diameter(body_coils: Factor, mean_diameter: Size, body_turns: Ratio) -> Size:
    return body_coils * mean_diameter / (body_coils + body_turns)


@step("Δ", "Clearance on the arbor's diameter", GEOMETRY)
def clearance(loaded_diameter: Size, wire_diameter: Size, arbor_diameter: Size) -> Length:
    return loaded_diameter - wire_diameter - arbor_diameter


@step("σ_max", "Greatest bending stress", _SOURCE)
def sigma_max(K_curvature: Factor, moment: Moment, wire_diameter: Size) -> Stress:
    return K_curvature * 32 * moment / (pi * wire_diameter**3)


@step("M_y", "Moment at which it takes a set", DEFINITION)
def yield_moment(Sy: Strength, wire_diameter: Size, K_curvature: Factor) -> Moment:
    return Sy * pi * wire_diameter**3 / (32 * K_curvature)


@step("S_r/2", "Amplitude and mean of that strength", DEFINITION)
def half_Sr(Sr: Strength) -> Strength:
    return Sr / 2


def _add_fatigue(part: Part, wire: Wire | None, options: CoilOptions) -> None:
    part.topic("Fatigue")
    life = "1e5" if part.is_true(Symbol("cycles") <= 1e5) else "1e6"
    about = (
        "S_r",
        f"Greatest stress of a repeated load, for {'10⁵' if life == '1e5' else '10⁶'} cycles",
    )
    add_allowable(part, wire, "Sr", about, f"Sr_{life}" + "_peened" * bool(options.peened))
    if not part.is_given("Sr"):
        part.check(FINITE_LIFE.that(part.has("cycles") and Symbol("cycles") <= 1e6), "Sr")
    part.add(half_Sr)
    endurance.add_reversed_limits(part, "Se", amplitude="half_Sr", mean="half_Sr", ultimate="Sut")
    part.alias("Se", f"Se_{options.criterion}")
    endurance.add_cycle(part, sigma_max, {"moment": "moment_min"}, "sigma")
    part.add(*(one.wired(Se=f"Se_{name}") for name, one in endurance.CRITERIA.items()))
    part.add(n_f.wired(by_criterion=f"n_{options.criterion}"))
    part.check(endurance.ELASTIC, "n_f", "n_goodman", "n_gerber")


def build(
    part: Part,
    keys: CoilGeometry,
    wire: Wire | None,
    loads: CoilLoads,
    _: CoilService,
    options: CoilOptions,
) -> bool:
    part.topic("The coil")
    for number in (1, 2):
        about = kinds.LENGTH.within(least=0), f"l_{number}", f"Length of leg {number}"
        if keys.legs:
            part.input(f"leg_{number}", keys.legs[number - 1], *about, key="geometry.legs")
        else:
            part.trivial(f"leg_{number}", 0, *about)
    part.add(active_coils, torsional_stiffness)
    cyclic = add_loads(part, loads, {"moment": moment, "angle": angle})
    part.add(body_turns, loaded_diameter, clearance)
    part.topic("Static safety")
    add_allowable(part, wire, "Sy", ("S_y", "Allowable bending stress"), "torsion_spring", "Sy")
    part.add(
        coil.in_bending, sigma_max, n_y.wired(allowable="Sy", stress="sigma_max"), yield_moment
    )
    part.alias("n_static", "n_y")
    _add_fatigue(part, wire, options)
    if keys.arbor_diameter:
        part.check(CLEARS_THE_ARBOR, "sigma_max", place=keys.place("arbor_diameter"))
    else:
        part.assume("It does not wind down on an arbor. Give arbor_diameter.")
    add_premises(part, "moment", {"n_y": "it takes a set"}, cyclic)
    part.assume("The load winds it up, it does not surge, and its legs have no sharp bend.")
    part.headline("torsional_stiffness", "moment", "angle", "clearance", "sigma_max")
    part.exhibit(figures.torsion_figure)
    if cyclic:
        part.exhibit(
            partial(figures.fatigue_figure, options.criterion, "sigma", "n_f"), after="n_f"
        )
    return cyclic
