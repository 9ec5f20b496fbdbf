"""The gross stresses on a cracked part, at each end of each cycle."""

from collections.abc import Sequence

from loadpath.authoring import (
    Expr,
    InputError,
    Part,
    Premise,
    Symbol,
    formula,
    kinds,
    maximum,
    pi,
)
from loadpath_checks.books import DEFINITION, STATICS
from loadpath_checks.fracture.keys import CrackGeometry, CrackLoads, Opening
from loadpath_checks.loads import add_extremes

_W, _t, _D = map(Symbol, ("width", "thickness", "diameter"))
# Each stress: its symbol and words, and the load that may stand for it, with its kind and symbol.
_STRESSES = {
    "stress": ("σ_t", "Tensile stress", "axial", kinds.FORCE, "P"),
    "bending_stress": ("σ_b", "Bending stress", "bending", kinds.MOMENT, "M"),
}
OPENED_BY_BENDING = Premise(
    "bending",
    "Its bending opens the crack.",
    "its bending is negative on the whole, which closes the crack.",
    "Type it as positive if it opens the crack, or waive bending.",
).that(Symbol("bending_stress_max") + Symbol("bending_stress_min") >= 0)
NOT_CRUSHED = Premise(
    "compression",
    "It does not yield in compression.",
    "its greatest compression is above its yield strength, {Sy}, which leaves tension at the tip.",
    "Lower it.",
).that(-Symbol("stress_min") - Symbol("bending_stress_min") <= Symbol("Sy"))


def _section(keys: CrackGeometry, load: str) -> Expr:
    """The area or the modulus of the uncracked section."""
    if keys.is_bar:
        return pi * _D**2 / 4 if load == "axial" else pi * _D**3 / 32
    if not (keys.width and keys.thickness):
        raise InputError(
            f"loads.{load} on a plate needs its width and thickness. Add them, or give the stress.",
            keys.place(),
        )
    return (
        _W * _t if load == "axial" else _t * _W**2 / 6 if keys.shape == "edge" else _W * _t**2 / 6
    )


def _add_cycle(level: Part, keys: CrackGeometry, loads: Opening) -> None:
    level.topic("Loads")
    if not keys.form.bends and (key := next(filter(loads.has, ("bending_stress", "bending")), "")):
        raise InputError(
            f"the shape {keys.shape} has no factor for bending. Add its stress at the crack to `stress`.",
            loads.place(key),
        )
    for name, (symbol, what, load, kind, letter) in _STRESSES.items():
        if not loads.has(load):
            add_extremes(level, name, getattr(loads, name), kinds.STRESS, symbol, what)
            continue
        add_extremes(level, load, getattr(loads, load), kind, letter, f"{load.capitalize()} load")
        for end in ("max", "min"):
            stress = Symbol(f"{load}_{end}") / _section(keys, load)
            level.add(
                formula(
                    f"{name}_{end}",
                    stress,
                    kinds.STRESS,
                    f"{symbol},{end}",
                    f"{what}, {end}",
                    STATICS,
                )
            )
    if loads.bending or loads.bending_stress:
        level.check(OPENED_BY_BENDING, "bending_stress_max")
    if level.is_true(Symbol("stress_min") + Symbol("bending_stress_min") < 0):
        level.check(NOT_CRUSHED, "stress_max", "stress_min")


def add_levels(part: Part, keys: CrackGeometry, loads: CrackLoads) -> Sequence[Part]:
    """Each has a `count`, and the `_max` and `_min` of both stresses. The part gets their peaks."""
    levels = []
    for number, block in enumerate(loads.blocks, 1):
        levels.append(
            level := part.child(
                f"block{number}",
                f"block {number}",
                place=block.place(),
                inherits=True,
                tag=str(number),
            )
        )
        level.input(
            "count",
            block.cycles,
            kinds.CYCLES.within(least=0),
            "n",
            "Cycles",
            key="loads.blocks.cycles",
        )
        _add_cycle(level, keys, block)
    if not levels:
        part.trivial("count", 1, kinds.CYCLES)
        _add_cycle(part, keys, loads)
    part.topic("Loads")
    for name, (symbol, what, *_) in _STRESSES.items():
        peaks = [Symbol(f"{part.path_to(one)}.{name}_max") for one in levels] or [
            Symbol(f"{name}_max")
        ]
        part.add(
            formula(
                f"sigma_{symbol[-1]}",
                maximum(*peaks),
                kinds.STRESS,
                symbol,
                f"{what}, at its peak",
                DEFINITION,
                quiet=True,
            )
        )
        part.is_zero(f"sigma_{symbol[-1]}")
    return levels or [part]


def path_to(level: Part, name: str) -> str:
    return name if level is level.component else f"{level.component.path_to(level)}.{name}"


def swings(level: Part) -> bool:
    return any(level.is_true(Symbol(f"{name}_max") > Symbol(f"{name}_min")) for name in _STRESSES)
