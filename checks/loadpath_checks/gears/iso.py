"""The rating of a pair by ISO 6336:2019, method B, with the load factors typed."""

from loadpath.authoring import (
    Expr,
    Factor,
    InputError,
    InUnits,
    Part,
    Premise,
    Probability,
    Size,
    step,
)
from loadpath_checks.books import OWN_RULE
from loadpath_checks.gears.forces import Velocity
from loadpath_checks.gears.geometry import of_both
from loadpath_checks.gears.iso_flank import add_pitting
from loadpath_checks.gears.iso_root import add_bending
from loadpath_checks.gears.keys import GearMaterial, PairGeometry, PairService
from loadpath_checks.gears.safety import add_root_conditions
from loadpath_checks.units import percent

ONE_IN_A_HUNDRED = Premise(
    "reliability",
    "The reliability is at most the 99 % that ISO's strengths have.",
    "a reliability of {reliability} is asked for, and the strengths of ISO 6336 have 99 %.",
    "Ask for a greater factor of safety instead, and waive reliability to say so.",
)


LOAD_FACTORS = Premise(
    "load_factors",
    "Its typed load factors are not below what the most accurate gears would have.",
    "its typed load factors are less than even accurate gears have at {velocity}, with a face of "
    "{face_width}.",
    "Work out Kv and KHb by ISO 6336-1, or waive load_factors and say where they come from.",
)
metres_a_second = InUnits("m/s")


@step("K_min", "Least credible product of the dynamic and face load factors", OWN_RULE)
def least_load_factors(velocity: Velocity, face_width: Size, diameter_1: Size) -> Factor:
    return (1 + 0.002 * (velocity / metres_a_second)) * (1 + 0.05 * (face_width / diameter_1) ** 2)


@LOAD_FACTORS.test
def credible(least_load_factors: Factor, Kv: Factor, KHb: Factor) -> Expr:
    return 1.05 * Kv * KHb >= least_load_factors


@ONE_IN_A_HUNDRED.test
def within_the_data(reliability: Probability) -> Expr:
    return reliability <= 99.0001 * percent


def rate(
    pair: Part,
    gears: dict[str, Part],
    steels: dict[str, GearMaterial],
    keys: PairGeometry,
    service: PairService,
) -> None:
    for steel in steels.values():
        if steel.treatment == "nitrided":
            raise InputError(
                "the ISO 6336 rating does not cover nitrided steel. Set options.standard to agma.",
                steel.place("treatment"),
            )
    pair.inputs(keys, "geometry", "roughness", "root_roughness")
    pair.inputs(service, "service", "viscosity_40", "Kv", "KHb", "KHa")
    if pair.children["pinion"].has("speed"):
        pair.add(of_both(least_load_factors, "diameter"))
        pair.check(credible, "KHb")
    add_pitting(pair, gears, keys.flank_modification)
    for name, gear in gears.items():
        gear.topic("Bending of the teeth")
        add_root_conditions(gear, name, keys, service)
    treatments = {name: steel.treatment for name, steel in steels.items()}
    add_bending(pair, gears, treatments, bool(keys.crowned))
    limits = [f"{name}.{limit}" for name in gears for limit in ("sigma_HG", "sigma_FG")]
    pair.check(within_the_data, *limits)
