"""A helical extension spring with hooks."""

from functools import partial

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    Length,
    Part,
    Premise,
    Size,
    Stiffness,
    Strength,
    Stress,
    Symbol,
    exp,
    formula,
    kinds,
    maximum,
    pi,
    rule,
    step,
)
from loadpath_checks.books import GEOMETRY, SHIGLEY
from loadpath_checks.margins import least
from loadpath_checks.materials.behaviour import ElasticModulus
from loadpath_checks.springs import coil, endurance, figures
from loadpath_checks.springs.coil_keys import CoilGeometry, CoilLoads, CoilOptions, CoilService
from loadpath_checks.springs.compression import n_y
from loadpath_checks.springs.loading import add_loads, add_premises
from loadpath_checks.springs.wire import Wire, add_allowable
from loadpath_checks.units import kpsi

_SOURCE = SHIGLEY.at("Extension springs")
# Each place: what it is, its stress and that one's stem, and its allowable with the table's column.
_PLACES = {
    "body": ("in the body", "tau_max", "Ssy", "S_sy", "extension_body", "Ssy"),
    "hook_bending": (
        "of the hook in bending",
        "sigma_hook",
        "Sy_hook",
        "S_y,A",
        "hook_bending",
        "Sy",
    ),
    "hook_torsion": (
        "of the hook in torsion",
        "tau_hook",
        "Ssy_hook",
        "S_sy,B",
        "hook_torsion",
        "",
    ),
}
HOOK_ENDURES = Premise(
    "hook_fatigue",
    "The hook would last by the allowable stress for hooks too.",
    "the hook's stress ranges over {sigma_hook_a} either way, and a hook is allowed a range of only "
    "45 % of Sut. Zimmerli's data are too kind to thick wire.",
    "Use a smaller loop or a thicker wire, or waive hook_fatigue with a reason.",
).that((2 * Symbol("sigma_hook_a") <= 0.45 * Symbol("Sut")) | (Symbol("n_f_hook_bending") < 1))


def _usual_stress(index: Expr) -> Expr:
    """Of the initial tension, in the middle of the range that the book prefers."""
    return 33.5 * kpsi / exp(0.105 * index)


CAN_BE_WOUND = Premise(
    "initial_tension",
    "Its initial tension is one that can be wound in.",
    "an initial tension that stresses it to {tau_initial} cannot be wound in at an index of {index}.",
    "Lower it, or waive initial_tension with the maker's word.",
).that(Symbol("tau_initial") <= 2 * _usual_stress(Symbol("index")))
NO_TENSION = Premise(
    "initial_tension",
    "The initial tension of a closely wound spring would do it no harm.",
    "it is stretched by a deflection, and a usual initial tension would add to the force.",
    "Give initial_tension, if only as 0 N.",
)


@NO_TENSION.effect
def wound_tight(result: Force, index: Factor, mean_diameter: Size, wire_diameter: Size) -> Expr:
    return result + _usual_stress(index) * pi * wire_diameter**3 / (8 * mean_diameter)


@step("N_a", "Active coils, with the hooks'", _SOURCE)
def active_coils(body_coils: Factor, G: ElasticModulus, E: ElasticModulus) -> Factor:
    return body_coils + G / E


@step("L_0", "Free length inside the hooks", _SOURCE)
def free_length(index: Factor, body_coils: Factor, wire_diameter: Size) -> Size:
    return (2 * index - 1 + body_coils) * wire_diameter


@step("F", "Force", _SOURCE)
def force(initial_tension: Force, stiffness: Stiffness, deflection: Length) -> Force:
    return initial_tension + stiffness * deflection


@step("y", "Deflection", _SOURCE)
def deflection(force: Force, initial_tension: Force, stiffness: Stiffness) -> Length:
    return maximum(force - initial_tension, 0) / stiffness


@step("L", "Length under the load", GEOMETRY)
def length(free_length: Size, deflection: Length) -> Length:
    return free_length + deflection


@step("τ_i", "Shear stress of the initial tension", _SOURCE)
def tau_initial(initial_tension: Force, mean_diameter: Size, wire_diameter: Size) -> Stress:
    return 8 * initial_tension * mean_diameter / (pi * wire_diameter**3)


@step("F_b", "Force in the body", _SOURCE)
def body_force(force: Force, initial_tension: Force) -> Force:
    return maximum(force, initial_tension)


@step("C_1", "Index of the hook's loop", _SOURCE)
def loop_index(hook_radius: Size, wire_diameter: Size) -> Factor:
    return 2 * hook_radius / wire_diameter


@step("K_B", "Factor for the curvature of the bend", _SOURCE)
def K_bend(bend_index: Factor) -> Factor:
    return (4 * bend_index - 1) / (4 * bend_index - 4)


@step("e", "Lever of the force on the loop", _SOURCE)
def lever(mean_diameter: Size, hook_radius: Size) -> Size:
    return maximum(mean_diameter / 2, hook_radius)


@step("σ_A", "Greatest stress in the hook's loop", _SOURCE)
def sigma_hook(force: Force, K_loop: Factor, lever: Size, wire_diameter: Size) -> Stress:
    return force * (K_loop * 32 * lever / (pi * wire_diameter**3) + 4 / (pi * wire_diameter**2))


@step("S_e", "Reversed endurance limit in bending", SHIGLEY.at("Example 10-7"))
def Se_hook(Sse: Strength) -> Strength:
    return Sse / 0.577


@rule(
    "error",
    "a radius of {radius} is too tight for a wire of {wire_diameter}: it is to the wire's centre. "
    "Correct it.",
)
def can_be_bent(radius: Size, wire_diameter: Size) -> Expr:
    return 2 * radius > wire_diameter


_TAU_BODY = coil.tau_max.wired(force="body_force")
_TAU_HOOK = coil.tau_max.wired(
    "tau_hook", "τ_B", "Greatest shear stress in the hook's bend", K_curvature="K_bend"
)


def _add_hooks(part: Part, keys: CoilGeometry) -> None:
    part.topic("The hooks")
    if not keys.hook_radius:
        part.add(
            formula(
                "hook_radius",
                Symbol("mean_diameter") / 2,
                kinds.SIZE,
                "r_1",
                "Radius of the hook's loop",
                GEOMETRY,
            )
        )
    part.add(
        loop_index,
        loop_index.wired(
            "bend_index", "C_2", "Index of the hook's bend", hook_radius="hook_bend_radius"
        ),
        coil.in_bending.wired(
            "K_loop", "K_A", "Factor for the curvature of the loop", index="loop_index"
        ),
        *(K_bend, lever, sigma_hook, _TAU_HOOK),
    )
    for name, radius in (("loop_index", "hook_radius"), ("bend_index", "hook_bend_radius")):
        part.check(can_be_bent, name, radius=radius, place=keys.place(radius))
    if not keys.hook_bend_radius:
        part.assume("The bend where the hook leaves the body holds. Give hook_bend_radius.")


def _add_fatigue(part: Part, wire: Wire | None, criterion: str) -> None:
    endurance.add_shear_endurance(part, wire, criterion, False)
    part.add(
        body_force.wired("body_force_min", "F_b,min", "Least force in the body", force="force_min"),
        Se_hook,
    )
    endurance.add_cycle(part, _TAU_BODY, {"force": "body_force_min"}, "tau")
    for stress in (sigma_hook, _TAU_HOOK):
        endurance.add_cycle(part, stress, {"force": "force_min"}, stress.name)
    bending = {"sigma_a": "sigma_hook_a", "sigma_m": "sigma_hook_m", "Se": "Se_hook"}
    factors = (
        endurance.in_shear(criterion),
        endurance.CRITERIA[criterion].wired(**bending),
        endurance.in_shear(criterion, "tau_hook"),
    )
    for factor, (name, (where, *_)), letter in zip(factors, _PLACES.items(), "bAB", strict=True):
        part.add(factor.wired(f"n_f_{name}", f"n_f,{letter}", f"Fatigue factor of safety {where}"))
    part.add(least("n_f", [f"n_f_{name}" for name in _PLACES]))
    part.check(endurance.ELASTIC, "n_f", *(f"n_f_{name}" for name in _PLACES))
    part.check(HOOK_ENDURES, "n_f_hook_bending")


def build(
    part: Part,
    keys: CoilGeometry,
    wire: Wire | None,
    loads: CoilLoads,
    _: CoilService,
    options: CoilOptions,
) -> bool:
    part.topic("The coil")
    if not keys.initial_tension:
        part.trivial("initial_tension", 0, kinds.FORCE, "F_i", "Initial tension")
    part.add(active_coils, free_length, coil.stiffness)
    cyclic = add_loads(part, loads, {"force": force, "deflection": deflection})
    part.add(length)
    part.topic("The body")
    part.add(getattr(coil, options.curvature), tau_initial, body_force, _TAU_BODY)
    if keys.initial_tension:
        part.check(CAN_BE_WOUND, "force" if loads.deflection else "deflection")
    elif loads.deflection:
        part.neglects(wound_tight, "force")
    _add_hooks(part, keys)
    part.topic("Static safety")
    for (name, (where, stress, allowable, symbol, column, typed_as)), letter in zip(
        _PLACES.items(), "bAB", strict=True
    ):
        add_allowable(
            part, wire, allowable, (symbol, f"Allowable stress {where}"), column, typed_as
        )
        part.add(
            n_y.wired(
                f"n_{name}",
                f"n_{letter}",
                f"Factor of safety {where}",
                allowable=allowable,
                stress=stress,
            )
        )
    part.add(least("n_y", [f"n_{name}" for name in _PLACES]))
    part.alias("n_static", "n_y")
    _add_fatigue(part, wire, options.criterion)
    coil.add_surge(part, cyclic)
    harms = {f"n_{name}": f"the {name.partition('_')[0]} takes a set" for name in _PLACES}
    add_premises(part, "force", harms, cyclic, *(f"n_f_{name}" for name in _PLACES))
    part.assume("Nothing stretches it further than its load does: it has no stop of its own.")
    part.headline("stiffness", "free_length", "force", "deflection", *harms)
    part.exhibit(figures.extension_figure)
    if cyclic:
        part.exhibit(
            partial(figures.fatigue_figure, options.criterion, "tau", "n_f_body"), after="n_f"
        )
    return cyclic
