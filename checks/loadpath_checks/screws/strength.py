"""The stresses in a power screw and its nut, their wear, and the screw as a column."""

from loadpath.authoring import (
    Factor,
    Force,
    Moment,
    Part,
    Premise,
    Size,
    Strength,
    Stress,
    Symbol,
    formula,
    infinity,
    kinds,
    maximum,
    minimum,
    pi,
    sqrt,
    step,
)
from loadpath_checks.bolts.bolt import area
from loadpath_checks.bolts.grip import is_soft
from loadpath_checks.books import DEFINITION, GEOMETRY, OWN_RULE
from loadpath_checks.margins import add_ways_to_fail, least
from loadpath_checks.materials.behaviour import Behaviour, add_material
from loadpath_checks.materials.by_size import round_bar
from loadpath_checks.materials.pairs import Pair
from loadpath_checks.premises import BUCKLING, CAN_BUCKLE, add_usual_constants
from loadpath_checks.screws.keys import ScrewGeometry
from loadpath_checks.screws.torques import SCREWS
from loadpath_checks.stability import column_curves as column
from loadpath_checks.stability.column_ends import ENDS, end_constant
from loadpath_checks.stability.column_modes import as_it_softens

_FIRST = "F_1", "Load on the first thread"
DUCTILE = Premise(
    "brittle",
    "The screw is ductile.",
    "the screw is brittle, and its factor of safety is for yield, with no notch at the thread's root.",
    "Use a ductile screw.",
)
WHOLE_THREAD = Premise(
    "nut_length",
    "The nut holds a whole turn of thread.",
    "a nut of {nut_length} holds less than one pitch of {pitch}.",
    "Lengthen it.",
).that(Symbol("nut_length") >= Symbol("pitch"))
STIFF_NUT = Premise(
    "creep",
    "The nut is of metal.",
    "the nut is of plastic, which creeps and warms, so its short-term strength does not hold.",
    "Use the maker's rated load, and waive creep.",
)


@step("σ", "Axial stress in the core", SCREWS)
def axial_stress(force: Force, root_diameter: Size) -> Stress:
    return 4 * force / (pi * root_diameter**2)


@step("τ", "Torsional stress in the core", SCREWS)
def tau(torque_raise: Moment, root_diameter: Size) -> Stress:
    return 16 * torque_raise / (pi * root_diameter**3)


@step(*_FIRST, SCREWS)
def first_thread(force: Force, pitch: Size, nut_length: Size) -> Force:
    return force * minimum(maximum(0.38, pitch / nut_length), 1)


@step(*_FIRST, SCREWS, name="first_thread")
def first_of_many(force: Force) -> Force:
    return 0.38 * force


@step("σ_b", "Bending stress at the root of the screw's thread", SCREWS)
def thread_bending(first_thread: Force, root_diameter: Size, pitch: Size) -> Stress:
    return 6 * first_thread / (pi * root_diameter * pitch)


@step("σ_n", "Bending stress at the root of the nut's thread", OWN_RULE)
def nut_stress(first_thread: Force, diameter: Size, pitch: Size) -> Stress:
    return 6 * first_thread / (pi * diameter * pitch)


@step("σ′", "Von Mises stress at the root", SCREWS)
def von_mises(thread_bending: Stress, axial_stress: Stress, tau: Stress) -> Stress:
    return sqrt(thread_bending**2 + thread_bending * axial_stress + axial_stress**2 + 3 * tau**2)


@step("p_f", "Pressure on the flanks", SCREWS)
def thread_pressure(force: Force, mean_diameter: Size, nut_length: Size) -> Stress:
    return 2 * force / (pi * mean_diameter * nut_length)


@step("n", "Factor of safety", DEFINITION)
def _margin(strength: Strength, stress: Stress) -> Factor:
    return strength / stress


def _add_column(part: Part, keys: ScrewGeometry, constants: str, behaviour: Behaviour) -> None:
    screw = part.children["screw"]
    screw.topic("Buckling")
    if keys.ends:
        held = min(keys.ends.about_y, keys.ends.about_z, key=[*ENDS].index)
        screw.add(end_constant(held, constants))
    else:
        mend = f"Add it: {', '.join(ENDS)}."
        screw.missing(
            "end_constant",
            kinds.FACTOR,
            "C",
            "End-condition constant",
            key="geometry.ends",
            mend=mend,
        )
    screw.add(
        area.wired("area", "A_r", "Area of the core", diameter="root_diameter"),
        formula(
            "gyration", Symbol("root_diameter") / 4, kinds.SIZE, "k", "Radius of gyration", GEOMETRY
        ),
        *(column.slenderness, column.transition, column.regime, column.P_euler, column.P_cr),
    )
    if behaviour.family == "stainless":
        screw.neglects(as_it_softens, "P_cr")
    part.topic("Buckling")
    part.add(column.n_buckling.wired(P_cr="screw.P_cr", compression="force"))
    if part.can("n_buckling"):
        part.can_fail(BUCKLING, "n_buckling", at_least=("n_static",))
    elif keys.length and keys.ends:  # Euler's load bounds it, whatever the material lacks.
        add_usual_constants(screw, behaviour)
        screw.add(column.P_euler.wired("P_elastic", E="E_usual"))
        part.add(column.n_buckling.wired("n_elastic", P_cr="screw.P_elastic", compression="force"))
        part.can_fail(BUCKLING, "n_elastic")
    else:
        part.assume("It does not buckle. Give geometry.length and ends.")


def add_strength(
    part: Part, keys: ScrewGeometry, materials: Pair, constants: str, compressed: bool
) -> None:
    screw = add_material(part.child("screw"), materials[0], size=round_bar())
    nut = add_material(part.child("nut"), materials[1])
    part.topic("Stresses")
    part.add(axial_stress, tau, first_thread if keys.nut_length else first_of_many)
    part.add(thread_bending, von_mises, nut_stress, thread_pressure)
    for name, symbol, what, strength, stress in (
        ("n_screw", "n_s", "of the screw against yield", "screw.Sy", "von_mises"),
        (
            "n_nut",
            "n_n",
            "of the nut's thread",
            "nut.Sut" if nut.brittle else "nut.Sy",
            "nut_stress",
        ),
        ("n_wear", "n_w", "against wear", "pressure_limit", "thread_pressure"),
    ):
        part.add(
            _margin.wired(
                name, symbol, f"Factor of safety {what}", strength=strength, stress=stress
            )
        )
    if screw.brittle:
        if not part.has("screw.Sy"):
            part.add(part.find("n_screw").step.wired(strength="screw.Sut"))
        part.check(DUCTILE.that(False), "n_screw")
    if is_soft(part.children["nut"], nut):
        part.check(STIFF_NUT.that(False), "n_nut")
    if keys.nut_length:
        part.check(WHOLE_THREAD, "first_thread", "thread_pressure")
    else:
        part.assume("The nut is at least three threads long. Give nut_length.", when="first_thread")
    if compressed:
        _add_column(part, keys, constants, screw)
    else:
        about = kinds.FACTOR, column.n_buckling.symbol, column.n_buckling.description
        part.add(formula("n_buckling", infinity, *about, DEFINITION))
        part.check(CAN_BUCKLE.that(False), "n_buckling")
    part.topic("Safety")
    part.add(least("n_static", ["n_screw", "n_nut", *["n_buckling"] * compressed]))
    add_ways_to_fail(
        part, {"n_screw": "the screw yields", "n_nut": "the nut's thread gives way"}, "n_static"
    )
    add_ways_to_fail(part, {"n_wear": "the nut wears out"})
    if not keys.pressure_limit:
        part.assume("The nut does not wear or gall. Give nut_length and pressure_limit.")
