"""The ranges that a detail sees: one, in blocks, or counted from a history."""

from dataclasses import dataclass, field

from loadpath.authoring import (
    Cycles,
    Expr,
    Factor,
    InputError,
    Part,
    Place,
    Ratio,
    Stress,
    Symbol,
    folded,
    formula,
    kinds,
    maximum,
    minimum,
    piecewise,
    quoted,
    step,
    total,
)
from loadpath_checks.books import DEFINITION
from loadpath_checks.fatigue import duty
from loadpath_checks.loads import add_extremes
from loadpath_checks.welds.curves import Curve, endurance
from loadpath_checks.welds.detail_keys import RANGE, STRESSES, DetailLoads, Swing

_CHANNELS = {
    "sx": duty.Channel("sx", kinds.STRESS, "σ", "Normal stress"),
    "txy": duty.Channel("txy", kinds.STRESS, "τ", "Shear stress"),
}


@dataclass
class Spectrum:
    """Of one stress. Each level is a part with `range`, `design_range`, `count` and `endurance`.

    A counted level has a row for each cycle. `unseen` names the damage that a repetition adds.
    """

    curve: Curve
    home: Part
    levels: list[Part] = field(default_factory=list)
    unseen: str = ""

    def paths(self, name: str) -> list[str]:
        return [f"{self.home.component.path_to(one)}.{name}" for one in self.levels]


@step("Δσ_E", "Design range", DEFINITION, quiet=True)
def design_range(gamma_Ff: Factor, range: Stress) -> Stress:
    return gamma_Ff * range


@step("D_i", "Damage", DEFINITION)
def share(count: Cycles, endurance: Cycles) -> Ratio:
    return count / endurance


@step("D_h", "Damage, if it is half a cycle", DEFINITION)
def half_share(count: Cycles, share: Ratio) -> Ratio:
    return piecewise((share, count < 1), otherwise=0)


def stresses_in(loads: DetailLoads) -> list[str]:
    """Those of `normal` and `shear` that the loads name."""
    columns = [folded(key) for key in loads.history.columns] if loads.history else []
    for column in columns:
        if column not in STRESSES.values():
            raise InputError(
                f"a detail takes sx and txy, and not {quoted(column)}. Resolve it across and along the weld.",
                loads.place("history"),
            )
    named = {
        *columns,
        *(
            key
            for one in (loads, *loads.blocks)
            for key in STRESSES.values()
            if one.has(key) and not loads.history
        ),
    }
    return [stress for stress, key in STRESSES.items() if key in named] or ["normal"]


def _add_range(level: Part, curve: Curve, value: Expr) -> None:
    about = RANGE, f"Δ{curve.letter}", f"Range of {curve.stress} stress"
    level.add(formula("range", value, *about, DEFINITION))


def _add_typed(level: Part, curve: Curve, typed: Swing | None) -> None:
    key = STRESSES[curve.stress]
    about = RANGE, f"Δ{curve.letter}", f"Range of {curve.stress} stress"
    if typed is None:
        level.trivial("range", 0, *about)
    elif typed.range:
        level.input("range", typed.range, *about, key=f"loads.{key}")
    else:
        add_extremes(level, key, typed, kinds.STRESS, curve.letter, _CHANNELS[key].description)
        if typed.mean:  # It plays no part, and that is no fault of the file's.
            level.input(
                f"{key}_mean",
                typed.mean,
                kinds.STRESS,
                f"{curve.letter}_m",
                "Mean stress",
                optional=True,
            )
        ends = Symbol(f"{key}_max") - Symbol(f"{key}_min")
        _add_range(level, curve, ends if typed.max else 2 * Symbol(f"{key}_amplitude"))


def _finish(level: Part, curve: Curve) -> Part:
    level.topic("Damage")
    level.add(curve.wired(design_range, "design_range"), curve.wired(endurance, "endurance"), share)
    return level


def constant(
    home: Part, curve: Curve, loads: DetailLoads, weld: tuple[str, Place] | None
) -> Spectrum:
    home.topic("Damage")
    if weld:
        result = f"{weld[0]}.{'sigma' if curve.stress == 'normal' else 'tau'}_range"
        home.take(
            "range", result, RANGE, f"Δ{curve.letter}", f"Range of {curve.stress} stress", weld[1]
        )
    else:
        _add_typed(home, curve, getattr(loads, STRESSES[curve.stress]))
    home.alias("count", "cycles")
    return Spectrum(curve, home, [_finish(home, curve)])


def blocks(home: Part, curve: Curve, loads: DetailLoads) -> Spectrum:
    spectrum, key = Spectrum(curve, home), STRESSES[curve.stress]
    for number, block in enumerate(loads.blocks, 1):
        if typed := getattr(block, key) or getattr(loads, key):
            level = home.child(
                f"block{number}",
                f"block {number}",
                place=block.place(),
                inherits=True,
                tag=str(number),
            )
            level.topic("Damage")
            level.alias("count", f"count{number}")
            _add_typed(level, curve, typed)
            spectrum.levels.append(_finish(level, curve))
    placed = [home.path_to(one) for one in spectrum.levels if one.defines(f"{key}_max")]
    if len(placed) > 1:
        _add_swing_between(spectrum, placed, key)
    return spectrum


def _add_swing_between(spectrum: Spectrum, placed: list[str], key: str) -> None:
    """Each repetition goes once from the lowest trough of any block to the highest peak."""
    between = spectrum.home.child("between", "between the blocks", tag="b")
    peaks, troughs = ([Symbol(f"{name}.{key}_{end}") for name in placed] for end in ("max", "min"))
    _add_range(between, spectrum.curve, maximum(*peaks) - minimum(*troughs))
    widest = maximum(*(Symbol(f"{name}.range") for name in placed))
    if between.is_true(Symbol("range") > widest * (1 + 1e-9)):
        between.trivial("count", 1, kinds.CYCLES)
        spectrum.unseen = f"{between.component.path_to(_finish(between, spectrum.curve))}.share"


def counted(home: Part, curve: Curve, history: duty.History) -> Spectrum:
    key = STRESSES[curve.stress]
    columns = {name: heading for name, heading in history.columns.items() if folded(name) == key}
    rows, _ = duty.history_part(
        home, history.model_copy(update={"columns": columns}), _CHANNELS, signed=False
    )
    spectrum = Spectrum(curve, home, [rows])
    for level in filter(None, (rows, home.children.get("residue"))):
        _add_range(level, curve, 2 * Symbol(f"{key}_amplitude"))
        _finish(level, curve)
    if not history.repeat:
        rows.add(half_share)
        more = Symbol("closed_damage") - Symbol("open_damage")
        home.add(
            duty.damage.wired(
                "closed_damage",
                "D_c",
                "Damage of the residue, once it closes",
                each="residue.share",
            ),
            duty.damage.wired(
                "open_damage",
                "D_o",
                "Damage of the residue as half cycles",
                each="counted.half_share",
            ),
            formula(
                "unseen",
                maximum(more, 0),
                kinds.RATIO,
                "ΔD",
                "Damage that closing it adds",
                DEFINITION,
            ),
        )
        spectrum.unseen = f"{home.component.path_to(home)}.unseen"
    return spectrum


def summed(spectrum: Spectrum, name: str) -> Expr:
    return total(map(Symbol, spectrum.paths(name)))
