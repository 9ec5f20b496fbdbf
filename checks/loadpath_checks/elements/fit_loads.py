"""What the stresses of a fit alone leave out: the loads through it, collapse and smoothing."""

from dataclasses import replace

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    Length,
    Moment,
    Part,
    Premise,
    Ratio,
    Size,
    Source,
    Strength,
    Stress,
    maximum,
    minimum,
    pi,
    sqrt,
    step,
)
from loadpath_checks.books import SHIGLEY
from loadpath_checks.fatigue import endurance
from loadpath_checks.loads import PHASES
from loadpath_checks.materials.behaviour import Behaviour, ElasticModulus
from loadpath_checks.premises import STATIC_FACTORS, add_instability
from loadpath_checks.sections.hub_seat import add_hub_seat
from loadpath_checks.stress.derived import judge_static
from loadpath_checks.units import MPa, micron

_TORSION = SHIGLEY.at("Torsion")
_AXIAL = SHIGLEY.at("Uniformly distributed stresses")
_COMBINED = SHIGLEY.at("Combinations of loading modes")
_K_SIZE = replace(endurance.k_size.wired(equivalent_diameter="diameter"), rules=())
_GLOCK = Source("Glock's formula").at("a thin ring in a rigid bore", "unconfirmed")
_DIN = Source("DIN 7190", "DIN 7190-1, Interference fits.").at("smoothing")

_CARRIES = Premise(
    "loaded_stress",
    "The shaft and the hub bear the torque and axial force as well as the fit.",
    "with the torque and axial force through the fit, a member's n_static falls to {member}.",
    "Use a larger or stronger one, or waive loaded_stress with a reason.",
)
_ENDURES = Premise(
    "shaft_fatigue",
    "The cyclic loads would not crack a ground shaft at the hub's edge.",
    "the cyclic torque or force cracks the shaft at the hub's edge: n_f is {factor} at best.",
    "Check it as a shaft with a press_fit notch, then waive shaft_fatigue.",
)
_KEEPS_ITS_SHAPE = Premise(
    "collapse",
    "The hollow shaft does not collapse.",
    "the hollow shaft buckles and collapses at {factor} times the greatest pressure.",
    "Thicken it, or waive collapse with a reason.",
)
_SMOOTH = Premise(
    "smoothing",
    "The smoothing of finely ground surfaces leaves enough grip.",
    "fitting smooths the roughness, which takes {smoothing} or more from {interference_min}.",
    "Tighten the fit, or waive smoothing with a reason.",
)


@step("τ", "Shear stress of the torque", _TORSION, name="shear")
def torsion(torque: Moment, diameter: Size, bore: Length) -> Stress:
    return 16 * torque / (pi * diameter**3 * (1 - (bore / diameter) ** 4))


@step("σ_z", "Stress of the axial force", _AXIAL, name="direct")
def tension(force: Force, diameter: Size, bore: Length) -> Stress:
    return 4 * force / (pi * diameter**2 * (1 - (bore / diameter) ** 2))


@step("τ", "Shear stress of the torque at its bore", _TORSION, name="shear")
def torsion_of_a_hub(torque_peak: Moment, diameter: Size, hub_diameter: Size) -> Stress:
    return 16 * torque_peak * diameter / (pi * (hub_diameter**4 - diameter**4))


@step("σ_z", "Stress of the axial force, taken as a thrust", _AXIAL, name="direct")
def thrust_on_a_hub(axial_peak: Force, diameter: Size, hub_diameter: Size) -> Stress:
    return -4 * axial_peak / (pi * (hub_diameter**2 - diameter**2))


@step(
    "n_f", "Fatigue factor of safety of the shaft, at best", SHIGLEY.at("Fatigue failure criteria")
)
def n_shaft_fatigue(
    seat_amplitude: Stress, seat_mean: Stress, k_surface: Factor, Se_prime: Strength, Sut: Strength
) -> Factor:
    return 1 / (seat_amplitude / (k_surface * Se_prime) + seat_mean / Sut)


@step("k_a", "Surface factor of a ground shaft", SHIGLEY.at("Table 6-2"), name="k_surface")
def k_ground(Sut: Strength) -> Factor:
    return minimum(1.58 * (Sut / MPa) ** -0.085, 1)


# Each stress is over the share of the strength that its kind of load leaves.
@step("σ′_a", "Alternating stress at the hub's edge", _COMBINED)
def seat_amplitude(
    seat_factor: Factor,
    direct_amplitude: Stress,
    Kt_torsion: Factor,
    shear_amplitude: Stress,
    k_size: Factor,
) -> Stress:
    direct, shear = seat_factor * direct_amplitude, Kt_torsion * shear_amplitude
    return sqrt((direct / 0.85) ** 2 + (shear / (0.59 * k_size)) ** 2)


@step("σ′_m", "Mean stress at the hub's edge", _COMBINED)
def seat_mean(
    seat_factor: Factor, direct_mean: Stress, Kt_torsion: Factor, shear_mean: Stress
) -> Stress:
    return sqrt(
        (seat_factor * maximum(direct_mean, 0)) ** 2 + (Kt_torsion * shear_mean / 0.67) ** 2
    )


@step("n_c", "Collapse pressure of the hollow shaft over the greatest pressure", _GLOCK)
def n_collapse(
    E_usual: ElasticModulus, nu_usual: Ratio, diameter: Size, bore: Length, pressure_max: Stress
) -> Factor:
    thinness = (diameter - bore) / (diameter + bore)
    return E_usual / (1 - nu_usual**2) * thinness**2.2 / pressure_max


@step("s", "Interference lost by two surfaces of Rz 1.6 µm", _DIN)
def smoothing() -> Length:
    return 0.4 * 2 * (1.6 * micron)


@_CARRIES.effect
def under_load(result: Factor, member: Factor) -> Expr:
    return minimum(result, member)


@_CARRIES.effect
def stress_under_load(result: Stress, loaded: Stress) -> Expr:
    return maximum(result, loaded)


@_SMOOTH.effect
def smoothed(result: Stress, smoothing: Length, interference_min: Length) -> Expr:
    return result * (1 - smoothing / maximum(interference_min, smoothing))


def add_loaded_member(member: Part, behaviour: Behaviour, hollow: bool = False) -> None:
    """At the hub's edge, where the pressure and the whole of each load act together."""
    fit, name = member.component, member.component.path_to(member)
    loaded = member.child("loaded", f"{name} under the loads", inherits=True)
    loaded.topic("Stresses with the loads")
    if name == "shaft":
        loaded.add(torsion.wired(torque="torque_peak"), tension.wired(force="axial_peak"))
    else:
        loaded.add(torsion_of_a_hub, thrust_on_a_hub)
    # The bore of a hollow shaft has its greatest hoop stress, and no radial one.
    radial = {} if hollow else {"sz": "radial"}
    judge_static(loaded, behaviour, sx="hoop", sy="direct", txy="shear", **radial)
    fit.alias(f"n_{name}_loaded", f"{name}.loaded.n_static")
    wiring = {"member": f"n_{name}_loaded"}
    fit.neglects(under_load, *[f"{name}.{factor}" for factor in STATIC_FACTORS], **wiring)
    fit.neglects(
        stress_under_load, f"{name}.von_mises", loaded=f"{name}.loaded.von_mises", **wiring
    )


def add_shaft_fatigue(part: Part) -> None:
    """As a section with a press_fit notch is judged, if it is ground and bears no bending."""
    seat = part.children["shaft"].child("seat", "the shaft at the hub's edge", inherits=True)
    seat.topic("Fatigue at the hub's edge")
    add_hub_seat(seat, ("torsion",))
    for phase in PHASES:
        seat.add(
            torsion.wired(f"shear_{phase}", f"τ_{phase[0]}", torque=f"torque_{phase}"),
            tension.wired(f"direct_{phase}", f"σ_z,{phase[0]}", force=f"axial_{phase}"),
        )
    if seat.has("Se_specimen"):
        seat.alias("Se_prime", "Se_specimen")
    else:
        seat.add(endurance.Se_prime)
    seat.add(k_ground, _K_SIZE, seat_amplitude, seat_mean, n_shaft_fatigue)
    part.alias("n_shaft_fatigue", "shaft.seat.n_shaft_fatigue")
    part.can_fail(_ENDURES, "n_shaft_fatigue")
    part.assume("Fatigue and fretting at the hub's edge: give a shaft a press_fit notch there.")


def add_collapse(part: Part) -> None:
    part.add(n_collapse.wired(E_usual="shaft.E_usual", nu_usual="shaft.nu_usual"))
    add_instability(part, _KEEPS_ITS_SHAPE, "n_collapse")


def add_smoothing(part: Part) -> None:
    part.add(smoothing)
    part.neglects(smoothed, "pressure_min")
    part.assume(
        "Rougher surfaces than finely ground ones are allowed for in the interference.",
        when="axial_capacity",
    )
