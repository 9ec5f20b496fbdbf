"""Forces and moments on a rigid part that a flat group of bolts or welds holds.

A cyclic load has two states, `high` and `low`. Each state has the six resultants at the centroid.
"""

from collections.abc import Sequence
from itertools import product

from loadpath.authoring import (
    Expr,
    InputError,
    Kind,
    Model,
    Part,
    Premise,
    Symbol,
    Value,
    entry,
    formula,
    keyword,
    kinds,
    prose,
    quantity,
    total,
)
from loadpath_checks.books import DEFINITION, STATICS
from loadpath_checks.elements.supported import NORMALS, Support
from loadpath_checks.loads import Load, add_extremes, subscripted
from loadpath_checks.members.model import Vector, vector

STATES = ("high", "low")
RESULTANTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
_VECTORS = {"force": (kinds.FORCE, "F", "along"), "moment": (kinds.MOMENT, "M", "about")}
PAIRED = Premise(
    "phase",
    "It does not matter whether its loads are greatest together in sign or in size.",
    "its cyclic loads are taken to be algebraically greatest together, but one is negative, so "
    "they may be largest in size together instead.",
    "Say which: give the negative one a load of its own, with `phase: together` or `opposite`.",
)


@PAIRED.effect
def at_the_other_end(result: Expr, other: Expr) -> Expr:
    return other


class Position(Model):
    x: Value | None = quantity(kinds.LENGTH, "x", "Position along x")
    y: Value | None = quantity(kinds.LENGTH, "y", "Position along y")
    z: Value | None = quantity(kinds.LENGTH, "z", "Height above the plane")


class PlacedLoad(Model):
    at: Position | None = entry("Where it acts")
    force: Vector | None = vector(kinds.FORCE, "A force on the part")
    moment: Vector | None = vector(kinds.MOMENT, "A moment on the part")
    phase: str | None = keyword(
        "`opposite` if it is least when the other cyclic loads are greatest", "together", "opposite"
    )
    support: str = prose(
        "Or the support of a beam or shaft, or the root of a frame, like `arm.wall`"
    )
    normal: str | None = keyword("The member's axis that is the group's z", *NORMALS)

    def check(self) -> None:
        if bool(self.support) == bool(self.force or self.moment):
            raise InputError("a load is a force and a moment, or a support. Give one form.")
        if self.normal and not self.support:
            raise InputError("only a support has a normal. Remove it.", self.place("normal"))


class _Load:
    """Its part has `force_x` and so on; or, where that is cyclic, `force_x_high` and `_low`."""

    def __init__(self, part: Part, keys: PlacedLoad, origin: dict[str, str]) -> None:
        self.part, self.keys = part, keys
        self.support = (
            Support(part, keys.support, keys.normal, keys.place("support"))
            if keys.support
            else None
        )
        states = STATES[:: -1 if keys.phase == "opposite" else 1]
        part.topic("Loads")
        for axis in "xyz":
            if keys.at and keys.at.has(axis):
                part.inputs(keys.at, "loads.at", axis, prefix="at_")
            elif axis in origin:
                part.alias(f"at_{axis}", origin[axis])
            else:
                part.trivial(f"at_{axis}", 0, kinds.LENGTH)
            for name, (kind, letter, way) in _VECTORS.items():
                about = kind, f"{letter}_{axis}", f"{name.capitalize()} {way} {axis}"
                if self.support:
                    self.support.take(f"{name}_{axis}", letter + axis, about, states)
                else:
                    given = getattr(getattr(keys, name), axis, None)
                    self._add_typed(f"{name}_{axis}", given, about, f"loads.{name}")

    def _add_typed(
        self, name: str, given: Load | None, about: tuple[Kind, str, str], key: str
    ) -> None:
        part, (kind, symbol, description) = self.part, about
        if given is None:
            part.trivial(name, 0, kind)
            return
        add_extremes(part, name, given, *about, key)
        if given.value:
            return
        for state, end in zip(STATES, self._ends, strict=True):
            named = subscripted(symbol, state), f"{description}, in the {state} state"
            part.add(formula(f"{name}_{state}", Symbol(f"{name}_{end}"), kind, *named, DEFINITION))

    @property
    def _ends(self) -> tuple[str, str]:
        return ("min", "max") if self.keys.phase == "opposite" else ("max", "min")

    @property
    def cyclic(self) -> list[str]:
        names = (f"{name}_{axis}" for name in _VECTORS for axis in "xyz")
        return [name for name in names if self.part.defines(f"{name}_high")]

    def is_negative(self, name: str) -> bool:
        return not self.support and self.part.is_true(Symbol(f"{name}_mean") < 0)

    def try_the_other_pairing(self) -> None:
        for name in filter(self.is_negative, self.cyclic if self.keys.phase is None else ()):
            for state, end in zip(STATES, self._ends[::-1], strict=True):
                self.part.neglects(at_the_other_end, f"{name}_{state}", other=f"{name}_{end}")

    def value(self, name: str, state: str = "") -> Expr:
        own = f"{name}_{state}" if name in self.cyclic else name
        return Symbol(f"{self.part.component.path_to(self.part)}.{own}")

    def resultants(self, state: str) -> dict[str, Expr]:
        force, moment = ({a: self.value(f"{name}_{a}", state) for a in "xyz"} for name in _VECTORS)
        arm = {axis: self.value(f"at_{axis}") for axis in "xyz"}
        arm |= {
            axis: arm[axis] - Symbol(f"centroid_{axis}")
            for axis in "xy"
            if not self._at_the_centroid(axis)
        }
        found = {f"F{axis}": force[axis] for axis in "xyz"}
        for a, b, c in ("xyz", "yzx", "zxy"):
            found[f"M{a}"] = moment[a]
            if not self._at_the_centroid(b):
                found[f"M{a}"] += arm[b] * force[c]
            if not self._at_the_centroid(c):
                found[f"M{a}"] -= arm[c] * force[b]
        return found

    def _at_the_centroid(self, axis: str) -> bool:
        return self.part.find(f"at_{axis}").step.wants == (f"centroid_{axis}",)


class PlacedLoads:
    """For a part that has `centroid_x` and `centroid_y`. `states` are by name; a steady one is ''."""

    def __init__(
        self, part: Part, loads: Sequence[PlacedLoad], from_centroid: bool = False
    ) -> None:
        origin = {axis: f"centroid_{axis}" for axis in "xy" if from_centroid}
        added = [
            _Load(part.child(f"load{n}", f"load {n}", place=one.place(), tag=str(n)), one, origin)
            for n, one in enumerate(loads, 1)
        ]
        self._supports = [one.support for one in added if one.support]
        signs = {one.is_negative(name) for one in added for name in one.cyclic}
        self.cyclic = bool(signs)
        if len(signs) > 1:
            for one in added:
                one.try_the_other_pairing()
        self.states = {
            state: part.child(state, f"{state} state", inherits=True, tag=state[0])
            if state
            else part
            for state in (STATES if self.cyclic else ("",))
        }
        for state, own in self.states.items():
            own.topic("Loads at the centroid")
            each = [one.resultants(state) for one in added]
            for name in RESULTANTS:
                kind, letter, way = _VECTORS["force" if name[0] == "F" else "moment"]
                about = f"{letter}_{name[1]}", f"Resultant {kind.noun[2:]} {way} {name[1]}"
                terms = [one[name] for one in each]
                if len(terms) > 1 and own.is_true(
                    abs(total(terms)) < 1e-12 * total(map(abs, terms))
                ):
                    own.trivial(name, 0, kind, *about)  # They cancel, but for round-off.
                else:
                    own.add(formula(name, total(terms), kind, *about, STATICS))
        # What is zero drops out of later formulas, unless the other pairing may bring it back.
        each_state = product(self.states.values(), RESULTANTS)
        zero = [len(signs) < 2 and own.is_zero(name) for own, name in each_state]
        self.loaded = not all(zero)

    def mind_the_members(self, *factors: str, stresses: Sequence[str] = ()) -> None:
        """`factors` are the group's, and are factors on its loads."""
        for support in self._supports:
            support.mind(factors, stresses)
