"""One bolt's static factors of safety. All but `n_proof` multiply the external load."""

from loadpath.authoring import (
    Area,
    Factor,
    Force,
    Part,
    Ratio,
    Strength,
    Stress,
    infinity,
    maximum,
    minimum,
    piecewise,
    sqrt,
    step,
)
from loadpath_checks.bolts.keys import Joint
from loadpath_checks.bolts.sources import NASA_5020
from loadpath_checks.books import DEFINITION, OWN_RULE, SHIGLEY_9
from loadpath_checks.margins import critical_mode, least

_TENSION = SHIGLEY_9.at("Tension joints: the external load")
_SPLICE = SHIGLEY_9.at("Example 8-6")
HARMS = {
    "load": "the bolt passes its proof load",
    "separation": "the joint opens",
    "head": "the head or nut sinks into the plate",
    "strip": "the tapped thread strips",
    "slip": "the joint slips",
    "shear": "the bolt shears",
    "bearing": "the bolt crushes a plate",
    "tear_out": "the bolt tears out of a plate",
}


@step("R", "Share of the load that takes away clamp force", _TENSION)
def relief(load_factor: Factor) -> Ratio:
    return 1 - load_factor


@step("P", "Tension on the bolt", DEFINITION)
def P(P_max: Force) -> Force:
    return maximum(P_max, 0)


@step("F_b", "Greatest force in the bolt", _TENSION)
def bolt_force(preload_max: Force, load_factor: Factor, P: Force) -> Force:
    return maximum(preload_max + load_factor * P, P)


@step("σ_b", "Greatest stress in the bolt", _TENSION)
def bolt_stress(bolt_force: Force, stress_area: Area) -> Stress:
    return bolt_force / stress_area


@step("F_c", "Least clamp force", _TENSION)
def clamp_force(preload_min: Force, relief: Ratio, P: Force) -> Force:
    return maximum(preload_min - relief * P, 0)


@step("n_p", "Proof load over the bolt's force", SHIGLEY_9.at("Eq. 8-28"))
def n_proof(proof_load: Force, bolt_force: Force) -> Factor:
    return proof_load / bolt_force


@step("n_L", "Factor of safety against the proof load", NASA_5020.at("Eqs. 15 to 17"))
def n_load(limit: Force, preload_max: Force, load_factor: Factor, P: Force) -> Factor:
    closed, opened = (limit - preload_max) / (load_factor * P), limit / P
    return piecewise((0, preload_max > limit), (minimum(closed, opened), P > 0), otherwise=infinity)


@step("n_0", "Factor of safety against separation", SHIGLEY_9.at("Eq. 8-30"))
def n_separation(preload_min: Force, relief: Ratio, P: Force) -> Factor:
    return piecewise((preload_min / (relief * P), P > 0), otherwise=infinity)


@step("p_h", "Greatest pressure under the head or nut", DEFINITION)
def head_pressure(bolt_force: Force, least_seat_area: Area) -> Stress:
    return bolt_force / least_seat_area


@step("n_s", "Factor of safety against slip", NASA_5020.at("Eqs. 84 and 86"))
def n_slip(
    friction: Factor, planes: Factor, preload_min: Force, V: Force, relief: Ratio, P: Force
) -> Factor:
    slipping = friction * planes * preload_min / (V + friction * planes * relief * P)
    return piecewise((slipping, V + P > 0), otherwise=infinity)


@step("τ", "Shear stress in the bolt", _SPLICE)
def tau(V: Force, planes: Factor, shear_area: Area) -> Stress:
    return V / (planes * shear_area)


@step("n_v", "Factor of safety of the bolt in shear and tension", OWN_RULE)
def n_shear(Sp: Strength, P: Force, stress_area: Area, tau: Stress) -> Factor:
    return Sp / sqrt((P / stress_area) ** 2 + 3 * tau**2)


@step("σ_br", "Greatest bearing stress", _SPLICE)
def bearing_stress(V: Force, least_bearing_area: Area) -> Stress:
    return V / least_bearing_area


@step("n_br", "Factor of safety in bearing", _SPLICE)
def n_bearing(capacity: Force, V: Force) -> Factor:
    return capacity / V


_STEPS = (
    *(
        P,
        bolt_force,
        bolt_stress,
        clamp_force,
        n_proof,
        n_load.wired(limit="proof_load"),
        n_separation,
    ),
    head_pressure,
    n_load.wired(
        "n_head", "n_h", "Factor of safety against crushing under the head", limit="least_seat_load"
    ),
)
_STRIP = n_load.wired("n_strip", "n_t", "Factor of safety against stripping", limit="strip_load")
_IN_SHEAR = (
    *(n_slip, tau, n_shear, bearing_stress, n_bearing.wired(capacity="least_bearing_load")),
    n_bearing.wired(
        "n_tear_out", "n_to", "Factor of safety against tear-out", capacity="least_tear_out_load"
    ),
)


def modes_of(joint: Joint, sheared: bool) -> list[str]:
    in_bearing = ["shear", "bearing", *["tear_out"] * bool(joint.geometry.edge_distance)]
    in_shear = ["slip"] if joint.options.shear == "friction" else in_bearing
    return [
        "load",
        "separation",
        "head",
        *["strip"] * bool(joint.geometry.tapped),
        *in_shear * sheared,
    ]


def add_static(bolt: Part, joint: Joint, modes: list[str]) -> None:
    """For a part that has `P_max` and `V`."""
    bolt.topic("Static safety")
    bolt.add(*_STEPS, *[_STRIP] * bool(joint.geometry.tapped), *_IN_SHEAR)
    bolt.add(least("n_static", [f"n_{mode}" for mode in modes]), critical_mode(modes))
