"""A power screw's thread, and the torques that turn it."""

from typing import Annotated

from loadpath.authoring import (
    Angle,
    Expr,
    Factor,
    Force,
    Length,
    Moment,
    Part,
    Power,
    Premise,
    Ratio,
    Size,
    Source,
    Speed,
    Symbol,
    atan,
    cos,
    kinds,
    maximum,
    minimum,
    pi,
    piecewise,
    rule,
    step,
    tan,
)
from loadpath_checks.books import GEOMETRY, SHIGLEY_9
from loadpath_checks.margins import SHARE
from loadpath_checks.ranges import add_range
from loadpath_checks.screws.keys import FRICTION, ScrewGeometry
from loadpath_checks.tables import rows, tabulated
from loadpath_checks.units import degree, inch, mm

SCREWS = SHIGLEY_9.at("The mechanics of power screws")
_HALF_ANGLES = {"square": 0, "acme": 14.5, "trapezoidal": 15}
_CLEARANCES = {
    "acme": Source("ASME B1.5", "ASME B1.5, Acme Screw Threads, from a maker's limits."),
    "trapezoidal": Source(
        "ISO 2904", "ISO 2904, ISO metric trapezoidal screw threads: basic dimensions."
    ),
}
HELD_BY_THE_THREAD = Premise(
    "self_locking",
    "A limit on the torque to lower holds at the least friction, with no help from a collar.",
    "at its least friction the thread alone needs {torque_holding} to lower the load.",
    "To show that it holds its load, require n_locking.",
)

LEAST_EFFICIENT = Premise(
    "self_locking",
    "A limit on the efficiency holds at the least friction, with no collar.",
    "the efficiency is that at the greatest friction, and the thread alone has more at the least.",
    "To show that it holds its load, require n_locking.",
)
_OF_A_SCREW = Premise(
    "friction",
    "Its least friction is one that a screw could keep.",
    "a least friction of {friction_min} is more than the 0.25 of a dry screw.",
    "Correct it, or waive friction with the test that shows it.",
).that(Symbol("friction_min") <= 0.25)


@step("l", "Lead", GEOMETRY)
def lead(starts: Factor, pitch: Size) -> Size:
    return starts * pitch


@step("d_m", "Mean diameter", SCREWS)
def mean_diameter(diameter: Size, pitch: Size) -> Size:
    return diameter - pitch / 2


@step("d_r", "Root diameter", SCREWS)
def root_diameter(diameter: Size, pitch: Size, clearance: Length) -> Size:
    return diameter - pitch - clearance


@step("λ", "Lead angle", GEOMETRY)
def lead_angle(lead: Size, mean_diameter: Size) -> Angle:
    return atan(lead / (pi * mean_diameter))


@step("f′", "Friction on the sloping flank", SCREWS)
def flank_friction(friction: Ratio, half_angle: Angle) -> Ratio:
    return friction / cos(half_angle)


@step("T_R,t", "Torque in the thread to raise the load", SCREWS)
def thread_torque_raise(
    force: Force, mean_diameter: Size, lead: Size, flank_friction: Ratio
) -> Moment:
    turn = pi * mean_diameter
    return (
        force * mean_diameter / 2 * (lead + flank_friction * turn) / (turn - flank_friction * lead)
    )


@step("T_L,t", "Torque in the thread to lower the load", SCREWS)
def thread_torque_lower(
    force: Force, mean_diameter: Size, lead: Size, flank_friction: Ratio
) -> Moment:
    turn = pi * mean_diameter
    return (
        force * mean_diameter / 2 * (flank_friction * turn - lead) / (turn + flank_friction * lead)
    )


@step("T_c", "Torque of the collar", SCREWS)
def collar_torque(force: Force, collar_friction: Ratio, collar_diameter: Size) -> Moment:
    return force * collar_friction * collar_diameter / 2


@step("T_R", "Torque to raise the load", SCREWS)
def torque_raise(in_thread: Moment, collar_torque: Moment) -> Moment:
    return in_thread + collar_torque


@step("e", "Efficiency in raising", SCREWS)
def efficiency(force: Force, lead: Size, torque_raise: Moment) -> Annotated[Expr, SHARE]:
    return force * lead / (2 * pi * torque_raise)


@step("H", "Power to raise the load", SCREWS)
def power(torque_raise: Moment, speed: Speed) -> Power:
    return torque_raise * speed


@step("v", "Speed of the nut", GEOMETRY)
def velocity(lead: Size, speed: Speed) -> Annotated[Expr, kinds.VELOCITY]:
    return lead * speed / (2 * pi)


@step("n_lock", "Factor of self-locking of the thread", SCREWS)
def n_locking(least_friction: Ratio, lead_angle: Angle) -> Factor:
    return least_friction / tan(lead_angle)


@HELD_BY_THE_THREAD.effect
def with_no_help(result: Moment, torque_holding: Moment) -> Expr:
    return minimum(result, torque_holding)


@HELD_BY_THE_THREAD.effect
def running_down(result: Moment, torque_holding: Moment) -> Expr:
    """A size alone would hide that the load drives it."""
    return piecewise((0, torque_holding < 0), otherwise=result)


@LEAST_EFFICIENT.effect
def at_its_best(result: Ratio, lead_angle: Angle, least_friction: Ratio) -> Expr:
    return maximum(result, tan(lead_angle) / tan(lead_angle + atan(least_friction)))


@rule(
    "error",
    "the thread leaves no core, or its mean diameter is not between its root and its crest. "
    "Correct the sizes.",
)
def has_a_core(root_diameter: Size, mean_diameter: Size, diameter: Size) -> Expr:
    return (root_diameter > 0) & (root_diameter < mean_diameter) & (mean_diameter < diameter)


@rule(
    "error",
    "with a lead of {lead} and this friction the screw jams, and no torque raises the load. Lower either.",
)
def turns(lead: Size, mean_diameter: Size, flank_friction: Ratio) -> Expr:
    return pi * mean_diameter > flank_friction * lead


@rule(
    "note",
    "at a lead angle of {lead_angle}, the flank's friction is taken as a little more than it is.",
)
def is_shallow(lead_angle: Angle) -> Expr:
    return lead_angle <= 15 * degree


@rule("note", "the load drives the thread, so only a collar's friction or a brake can hold it.")
def locks(n_locking: Factor) -> Expr:
    return n_locking >= 1


def _add_clearance(part: Part, form: str) -> None:
    about = kinds.LENGTH, "c", "Clearance at the root, on the diameter"
    if not (table := rows("bolts_screw_clearance", form=form)):
        part.trivial("clearance", 0, *about)
        return
    unit, scale = (inch, 0.0254) if form == "acme" else (mm, 1e-3)
    fits = (
        row for row in table if part.is_true(Symbol("pitch") <= float(row["pitch_up_to"]) * unit)
    )
    row = next(fits, table[-1])
    value, named = (
        float(row["root_clearance_on_diameter"]) * scale,
        f"pitch over {row['pitch_over']} {row['unit']}",
    )
    part.add(
        tabulated(
            "clearance", about, value, named, _CLEARANCES[form].at("clearances", row["status"])
        )
    )


def add_thread(part: Part, keys: ScrewGeometry) -> None:
    part.topic("The thread")
    thread, form = keys.thread, keys.thread.form if keys.thread else str(keys.form)
    part.inputs(keys, "geometry")
    if thread:
        part.word("thread", thread.name, "Thread", keys.place("thread"))
        for name in ("diameter", "pitch", *["starts"] * (thread.starts > 1)):
            like = part.find(name).step
            about = like.kind, like.symbol, like.description
            part.add(tabulated(name, about, getattr(thread, name), thread.name, GEOMETRY))
    else:
        part.word("form", form, "Form of the thread", keys.place("form"))
    if not part.has("starts"):
        part.trivial("starts", 1, kinds.WHOLE, "z", "Number of starts")
    about = kinds.ANGLE, "α", "Half of the thread's angle"
    if form == "square":
        part.trivial("half_angle", 0, *about)
    else:
        part.default("half_angle", _HALF_ANGLES[form] * degree, *about)
    _add_clearance(part, form)
    part.add(
        lead, lead_angle, *(one for one in (mean_diameter, root_diameter) if not keys.has(one.name))
    )
    part.check(has_a_core, "mean_diameter", "root_diameter", place=keys.place())
    part.check(is_shallow, "lead_angle")


def add_torques(part: Part, keys: ScrewGeometry) -> None:
    part.topic("Torques")
    add_range(
        part,
        "friction",
        keys.friction,
        (FRICTION, "f", "Friction in the thread"),
        "geometry.friction",
    )
    part.add(flank_friction.wired(friction="friction_max"))
    if keys.friction.value:
        part.alias("least_friction", "flank_friction")
    else:
        part.add(
            flank_friction.wired(
                "least_friction",
                "f′_min",
                "Least friction on the sloping flank",
                friction="friction_min",
            )
        )
    if keys.collar:
        part.inputs(keys.collar, "geometry.collar", prefix="collar_")
        part.add(collar_torque)
    else:
        part.trivial(
            "collar_torque", 0, kinds.MOMENT, collar_torque.symbol, collar_torque.description
        )
        part.assume("The thrust bearing has no friction.", when="torque_raise")
    part.add(
        thread_torque_raise,
        thread_torque_lower,
        torque_raise.wired(in_thread="thread_torque_raise"),
        torque_raise.wired(
            "torque_lower", "T_L", "Torque to lower the load", in_thread="thread_torque_lower"
        ),
        thread_torque_lower.wired(
            "torque_holding",
            "T_L,min",
            "Least torque in the thread to lower the load",
            flank_friction="least_friction",
        ),
        *(efficiency, power, velocity, n_locking),
    )
    part.check(turns, "thread_torque_raise")
    part.check(locks, "torque_lower")
    part.check(_OF_A_SCREW, "n_locking")
    part.neglects(with_no_help, "torque_lower", "thread_torque_lower")
    part.neglects(running_down, "torque_lower", "thread_torque_lower")
    part.neglects(at_its_best, "efficiency")
    part.assume("Vibration can release any screw, so a hoist needs a brake.", when="n_locking")
