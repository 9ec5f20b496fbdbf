"""The preload at assembly, its scatter, and the torque that gives it."""

from loadpath.authoring import (
    Area,
    Expr,
    Factor,
    Force,
    Moment,
    Part,
    Premise,
    Ratio,
    Size,
    Strength,
    Stress,
    Symbol,
    formula,
    kinds,
    pi,
    rule,
    sqrt,
    step,
)
from loadpath_checks.bolts.keys import FRICTION, TORQUE, Tightening
from loadpath_checks.bolts.sources import NASA_5020, VDI
from loadpath_checks.books import DEFINITION, SHIGLEY_9
from loadpath_checks.margins import SHARE
from loadpath_checks.ranges import add_range
from loadpath_checks.tables import rows, tabulated
from loadpath_checks.units import percent

_TORQUE = SHIGLEY_9.at("Eq. 8-27")
_LIMITS = NASA_5020.at("Eqs. 3 and 4")
_MEAN = "F_i", "Mean preload"
_SCATTER = SHARE, "s", "Scatter of the preload, either way"
STAYS_ELASTIC = Premise(
    "n_tightening",
    "The bolt does not yield as it is tightened.",
    "the bolt yields as it is tightened: at the greatest preload, n_tightening is {n_tightening}.",
    "Lower the preload, or lubricate the bolt and say so under tightening.",
).that(Symbol("n_tightening") >= 1)
OF_METAL_ON_METAL = Premise(
    "thread_friction",
    "Its friction is one that a thread can have.",
    "it rests on a thread friction of {thread_friction}, which is lower than any lubricant gives.",
    "Correct the nut factor or the friction.",
).that(Symbol("thread_friction") >= 0.025)


@step(*_SCATTER[1:], VDI)
def scatter(tightening_factor: Factor) -> Ratio:
    return (tightening_factor - 1) / (tightening_factor + 1)


@step("r_h", "Friction radius of the head", VDI)
def head_radius(bearing_diameter: Size, hole_diameter: Size) -> Size:
    return (bearing_diameter + hole_diameter) / 4


@step("μ_t", "Least friction in the thread, and under the head", VDI)
def thread_friction(
    nut_factor: Factor,
    diameter: Size,
    scatter: Ratio,
    pitch: Size,
    pitch_diameter: Size,
    head_radius: Size,
) -> Ratio:
    return (nut_factor * diameter / (1 + scatter) - 0.16 * pitch) / (
        0.58 * pitch_diameter + head_radius
    )


@step("r_t", "Torque in the thread, over the preload", VDI)
def thread_arm(pitch: Size, pitch_diameter: Size, thread_friction: Ratio) -> Size:
    return 0.16 * pitch + 0.58 * pitch_diameter * thread_friction


@step("K", "Mean nut factor", VDI)
def nut_factor(
    scatter: Ratio, thread_arm: Size, head_friction: Ratio, head_radius: Size, diameter: Size
) -> Factor:
    return (1 + scatter) * (thread_arm + head_friction * head_radius) / diameter


@step(*_MEAN, DEFINITION, name="preload")
def share_of_proof(proof_fraction: Ratio, proof_load: Force) -> Force:
    return proof_fraction * proof_load


@step(*_MEAN, _TORQUE, name="preload")
def from_the_torque(tightening_torque: Moment, nut_factor: Factor, diameter: Size) -> Force:
    return tightening_torque / (nut_factor * diameter)


@step(*_MEAN, VDI, name="preload")
def from_the_utilisation(
    utilisation: Ratio,
    Sy: Strength,
    stress_area: Area,
    scatter: Ratio,
    twisting_arm: Size,
    stress_diameter: Size,
) -> Force:
    twist = 3 * twisting_arm / stress_diameter
    return utilisation * Sy * stress_area / ((1 + scatter) * sqrt(1 + 3 * twist**2))


@step("T", "Tightening torque", _TORQUE)
def tightening_torque(nut_factor: Factor, diameter: Size, preload: Force) -> Moment:
    return nut_factor * diameter * preload


@step("T", "Tightening torque, the middle of its range", DEFINITION, name="tightening_torque")
def middle_torque(torque_min: Moment, torque_max: Moment) -> Moment:
    return (torque_min + torque_max) / 2


@step("σ_A", "Tensile stress at the greatest preload", VDI)
def sigma_tightening(assembly_preload_max: Force, stress_area: Area) -> Stress:
    return assembly_preload_max / stress_area


@step("τ_A", "Torsional stress at the greatest preload", VDI)
def tau_tightening(
    assembly_preload_max: Force, twisting_arm: Size, stress_diameter: Size
) -> Stress:
    return 12 * assembly_preload_max * twisting_arm / (pi * stress_diameter**3)


@step("n_A", "Factor of safety against yield in tightening", VDI)
def n_tightening(Sy: Strength, sigma_tightening: Stress, tau_tightening: Stress) -> Factor:
    return Sy / sqrt(sigma_tightening**2 + 3 * tau_tightening**2)


@rule("error", "a nut factor of {nut_factor} leaves no friction in this thread. Correct it.")
def has_friction(thread_friction: Ratio, nut_factor: Factor) -> Expr:
    return (thread_friction > 0) & (nut_factor > 0)


def _add_scatter(part: Part, keys: Tightening) -> None:
    if keys.scatter:
        part.inputs(keys, "tightening", "scatter")
        if part.is_zero("scatter"):
            part.stated("The preload does not scatter.", keys.place("scatter"), "preload_min")
    elif keys.tightening_factor:
        part.inputs(keys, "tightening", "tightening_factor")
        part.add(scatter)
    else:
        (row,) = rows("bolts_tightening", method=keys.method)
        source = NASA_5020.at("Table 3", row["status"])
        part.add(
            tabulated(
                "scatter", _SCATTER, float(row["scatter"]), keys.method.replace("_", " "), source
            )
        )


def _add_friction(part: Part, keys: Tightening) -> None:
    part.add(head_radius, thread_arm)
    if keys.thread_friction:
        part.inputs(keys, "tightening", "thread_friction", "head_friction")
        if not keys.head_friction:
            part.alias("head_friction", "thread_friction")
        part.add(nut_factor)
    else:
        part.inputs(keys, "tightening", "nut_factor")
        if not keys.nut_factor:
            said = "The nut factor is 0.2, as for a zinc-plated bolt with no lubricant."
            part.default("nut_factor", 0.2, FRICTION, "K", "Mean nut factor", said)
        part.add(thread_friction)
        part.check(has_friction, "thread_friction", place=keys.place("nut_factor"))
    if keys.thread_friction or keys.nut_factor:
        part.check(OF_METAL_ON_METAL, "thread_arm")
    if keys.method == "stretch":
        part.trivial("twisting_arm", 0, kinds.LENGTH)
    else:
        part.alias("twisting_arm", "thread_arm")


def _add_mean_preload(part: Part, keys: Tightening) -> None:
    if keys.torque:
        add_range(
            part, "torque", keys.torque, (TORQUE, "T", "Tightening torque"), "tightening.torque"
        )
        if keys.torque.value:
            part.alias("tightening_torque", "torque")
        else:
            part.add(middle_torque)
        part.add(from_the_torque)
        return
    if keys.preload:
        part.inputs(keys, "tightening", "preload")
    elif keys.proof_fraction:
        part.inputs(keys, "tightening", "proof_fraction")
        part.add(share_of_proof)
    else:
        part.inputs(keys, "tightening", "utilisation")
        if not keys.utilisation:
            part.default(
                "utilisation",
                90 * percent,
                SHARE,
                "ν",
                "Greatest share of yield that tightening uses",
            )
        part.add(from_the_utilisation)
    part.add(tightening_torque)


def add_tightening(part: Part, keys: Tightening) -> None:
    part.topic("Tightening")
    _add_scatter(part, keys)
    _add_friction(part, keys)
    _add_mean_preload(part, keys)
    spread = Symbol("scatter")
    for end, share, what in (("max", 1 + spread, "Greatest"), ("min", 1 - spread, "Least")):
        force = share * Symbol("preload")
        if keys.torque and not keys.torque.value:
            force *= Symbol(f"torque_{end}") / Symbol("tightening_torque")
        about = f"F_A,{end}", f"{what} preload at assembly"
        part.add(formula(f"assembly_preload_{end}", force, kinds.FORCE, *about, _LIMITS))
    part.add(sigma_tightening, tau_tightening, n_tightening)
