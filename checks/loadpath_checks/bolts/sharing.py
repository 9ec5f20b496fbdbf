"""How a rigid part shares its loads among equal bolts."""

from collections.abc import Mapping

from loadpath.authoring import (
    Area,
    Expr,
    Factor,
    Force,
    Length,
    Moment,
    Part,
    Rule,
    Step,
    Stiffness,
    Symbol,
    formula,
    kinds,
    maximum,
    minimum,
    rule,
    sqrt,
    step,
    total,
)
from loadpath_checks.bolts.pattern import Pivot
from loadpath_checks.books import BHANDARI, GEOMETRY, SHIGLEY_9, STATICS

_SHEAR = SHIGLEY_9.at("Eq. 8-57")
_TILT = BHANDARI.at("Example 7.10")
_OF_A_STATE = ("Fx", "Fy", "Fz", "Mz", "rise_x", "rise_y", "opening")
_TINY = 1e-6
_NO_PIVOT = "Add bolts off that line, or give geometry.pivot."


@step("J", "Sum of the squared distances from the centroid", GEOMETRY)
def J(Suu: Area, Svv: Area) -> Area:
    return Suu + Svv


@step("V", "Shear", _SHEAR)
def shear(Fx: Force, Fy: Force, Mz: Moment, count: Factor, u: Length, v: Length, J: Area) -> Force:
    return sqrt((Fx / count - Mz * v / J) ** 2 + (Fy / count + Mz * u / J) ** 2)


@step("V", "Shear", STATICS, name="shear")
def shear_alone(Fx: Force, Fy: Force) -> Force:
    return sqrt(Fx**2 + Fy**2)


@step("a", "Rise of the tension along x", STATICS)
def rise_x(Mx: Moment, My: Moment, Suu: Area, Svv: Area, Suv: Area) -> Stiffness:
    return -(My * Svv + Mx * Suv) / (Suu * Svv - Suv**2)


@step("b", "Rise of the tension along y", STATICS)
def rise_y(Mx: Moment, My: Moment, Suu: Area, Svv: Area, Suv: Area) -> Stiffness:
    return (Mx * Suu + My * Suv) / (Suu * Svv - Suv**2)


@step(rise_x.symbol, rise_x.description, STATICS, name="rise_x")
def rise_x_in_line(My: Moment, J: Area) -> Stiffness:
    return -My / J


@step(rise_y.symbol, rise_y.description, STATICS, name="rise_y")
def rise_y_in_line(Mx: Moment, J: Area) -> Stiffness:
    return Mx / J


@step("P", "Tension", STATICS)
def tension(
    Fz: Force, count: Factor, rise_x: Stiffness, u: Length, rise_y: Stiffness, v: Length
) -> Force:
    return Fz / count + rise_x * u + rise_y * v


@step("P", "Tension", _TILT, name="tension")
def tension_when_tilted(opening: Moment, lever: Length, Sll: Area) -> Force:
    return opening * lever / Sll


def _scale(Mx: Expr, My: Expr, Fz: Expr, J: Expr) -> Expr:
    """What a moment is small beside, so that round-off is no fault."""
    return Mx**2 + My**2 + Fz**2 * J


@rule("error", f"the bolts stand in one line, and cannot carry a moment about it. {_NO_PIVOT}")
def no_moment_about_the_line(
    Mx: Moment, My: Moment, Fz: Force, Suu: Area, Svv: Area, Suv: Area, J: Area
) -> Expr:
    return Mx**2 * Suu + 2 * Mx * My * Suv + My**2 * Svv <= _TINY * J * _scale(Mx, My, Fz, J)


@rule("error", f"one bolt cannot carry a tilting moment. {_NO_PIVOT.replace(' off that line', '')}")
def no_moment_on_one(Mx: Moment, My: Moment) -> Expr:
    return abs(Mx) + abs(My) <= 0


@rule("error", "one bolt cannot carry a torque of {Mz} about itself. Add bolts.")
def no_torque_on_one(Mz: Moment) -> Expr:
    return abs(Mz) <= 0


@rule(
    "error", "the pivot needs all the bolts on one side of it, and some off it. Move it to an edge."
)
def on_one_side(nearest: Length, Sll: Area) -> Expr:
    return (nearest >= 0) & (Sll > 0)


@rule(
    "error",
    "the loads press the part down about this pivot, by {opening}. Give the other edge, or none.",
)
def opens(opening: Moment) -> Expr:
    return opening >= 0


@rule(
    "error",
    "the pull lifts the part off its pivot, so it does not tilt about that edge. Remove the pivot.",
)
def rests_on_the_edge(opening: Moment, Sl: Length, Sll: Area, Fz: Force) -> Expr:
    return opening * Sl / Sll >= Fz * (1 - _TINY)


@rule("error", "a moment of {other} tilts the part about the other axis too. Remove the pivot.")
def tilts_one_way(other: Moment, opening: Moment) -> Expr:
    return abs(other) <= _TINY * abs(opening)


def _add_tilting(
    part: Part, bolts: Mapping[str, Part], pivot: Pivot
) -> tuple[list[Step], list[Rule]]:
    axis = "x" if pivot.x else "y"
    part.inputs(pivot, "geometry.pivot", axis, prefix="pivot_")
    edge, centre = Symbol(f"pivot_{axis}"), Symbol(f"centroid_{axis}")
    beyond = part.is_true(centre >= edge)
    for bolt in bolts.values():
        lever = Symbol(axis) - edge if beyond else edge - Symbol(axis)
        bolt.add(formula("lever", lever, kinds.LENGTH, "l", "Distance from the edge", GEOMETRY))
    levers = [Symbol(f"{name}.lever") for name in bolts]
    part.add(
        formula(
            "nearest",
            minimum(*levers),
            kinds.LENGTH,
            "l_min",
            "Least distance from the edge",
            GEOMETRY,
        ),
        formula(
            "Sl", total(levers), kinds.LENGTH, "Σl", "Sum of the distances from the edge", GEOMETRY
        ),
        formula(
            "Sll",
            total(one**2 for one in levers),
            kinds.AREA,
            "Σl²",
            "Sum of their squares",
            GEOMETRY,
        ),
    )
    part.check(on_one_side, "Sll", place=pivot.place())
    moment = (Symbol("Mx") if axis == "y" else -Symbol("My")) + Symbol("Fz") * (centre - edge)
    about = kinds.MOMENT, "M_e", "Moment that opens the joint about the edge"
    return [formula("opening", moment if beyond else -moment, *about, STATICS)], [
        opens,
        rests_on_the_edge,
        tilts_one_way,
    ]


def _add_flat(part: Part, count: int) -> tuple[list[Step], list[Rule]]:
    if count == 1:
        for name in ("rise_x", "rise_y"):
            part.trivial(name, 0, kinds.STIFFNESS)
        return [], [no_moment_on_one]
    if part.is_true(Symbol("Suu") * Symbol("Svv") - Symbol("Suv") ** 2 <= 1e-10 * Symbol("J") ** 2):
        return [rise_x_in_line, rise_y_in_line], [no_moment_about_the_line]
    return [rise_x, rise_y], []


def share_loads(
    part: Part, bolts: Mapping[str, Part], states: Mapping[str, Part], pivot: Pivot | None
) -> None:
    """Give each bolt its `tension`, `tension_min` and `shear`."""
    part.topic("The pattern")
    part.add(J)
    part.is_zero("Suv")
    steps, rules = _add_tilting(part, bolts, pivot) if pivot else _add_flat(part, len(bolts))
    forces = tension_when_tilted if pivot else tension, shear if len(bolts) > 1 else shear_alone
    for state in states.values():
        state.topic("Forces on the bolts")
        state.add(*steps)
        for one in [*rules, *[no_torque_on_one] * (len(bolts) == 1)]:
            state.check(
                one,
                "Fz",
                "Fx",
                place=pivot.place() if pivot else None,
                other="My" if pivot and pivot.y else "Mx",
            )
        state.always("Fz")
    for bolt in bolts.values():
        bolt.topic("Forces on the bolts")
        if "" in states:
            bolt.add(*forces)
            bolt.alias("tension_min", "tension")
        else:
            _add_states(bolt, forces, states)


def _add_states(bolt: Part, forces: tuple[Step, Step], states: Mapping[str, Part]) -> None:
    for state in states:
        wiring = {name: f"{state}.{name}" for name in _OF_A_STATE}
        for one in forces:
            about = f"{one.symbol}_{state[0]}", f"{one.description} in the {state} state"
            bolt.add(one.wired(f"{one.name}_{state}", *about, **wiring))
    for name, of, pick, symbol, what in (
        ("tension", "tension", maximum, "P", "Greatest tension"),
        ("tension_min", "tension", minimum, "P_min", "Least tension"),
        ("shear", "shear", maximum, "V", "Greatest shear"),
    ):
        ends = (Symbol(f"{of}_{state}") for state in states)
        bolt.add(formula(name, pick(*ends), kinds.FORCE, symbol, what, STATICS))
