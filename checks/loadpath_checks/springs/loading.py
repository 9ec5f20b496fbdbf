"""A spring's load, which is given as a force or as a travel, and the other of the two."""

from loadpath.authoring import Expr, Model, Part, Premise, Step, Symbol, rule
from loadpath_checks.loads import add_extremes, subscripted
from loadpath_checks.margins import add_ways_to_fail
from loadpath_checks.premises import ENDURES, check_alternates, check_loaded
from loadpath_checks.springs.coil_keys import LOADS

# The allowable stresses have two figures, and standard discs are made to reach theirs when flat.
_YIELDS_BELOW = 0.99
WITHIN_ITS_TRAVEL = Premise(
    "solid_force",
    "It does not close solid under its load.",
    "a force of {force} closes it solid, which takes only {solid_force}.",
    "Lengthen it, or lower the load.",
)

_SWINGS_LITTLE = Premise(
    "n_f",
    "With no fatigue strength, its stress ranges over at most half of its static limit.",
    "its stress ranges over more than half of its static limit, and it has no fatigue strength.",
    "Require n_f to see what to give, or waive n_f if it sees few cycles.",
)


@rule("error", "the load falls to {least}, which would work the spring the wrong way. Correct it.")
def one_way(least: Expr) -> Expr:
    return least >= 0


def add_typed_load(part: Part, loads: Model, name: str) -> bool:
    """It gets a `_max` and a `_min`, and stands for its greatest. Returns whether it is cyclic."""
    part.topic("Loads")
    given = getattr(loads, name)
    add_extremes(part, name, given, *LOADS[name])
    if not part.defines(name):
        part.alias(name, f"{name}_max")
    if given and given.amplitude:
        part.check(one_way, f"{name}_max", least=f"{name}_min", place=loads.place(name))
    return not part.is_zero(f"{name}_amplitude")


def add_loads(part: Part, loads: Model, steps: dict[str, Step]) -> bool:
    """`steps` give each of the two from the other."""
    typed = next(filter(loads.has, steps), next(iter(steps)))
    (other,) = steps.keys() - {typed}
    cyclic, found = add_typed_load(part, loads, typed), steps[other]
    part.add(found)
    part.alias(f"{other}_max", other)
    if cyclic:
        about = subscripted(found.symbol, "min"), f"{found.description}, least"
        part.add(found.wired(f"{other}_min", *about, **{typed: f"{typed}_min"}))
    else:
        part.alias(f"{other}_min", other)
    return cyclic


def add_premises(
    part: Part, load: str, harms: dict[str, str], cyclic: bool, *in_fatigue: str
) -> None:
    """`harms` are the static modes. `in_fatigue` are the type's own results that stand for `n_f`."""
    add_ways_to_fail(part, harms, "n_static", least=_YIELDS_BELOW)
    check_loaded(part, not part.is_zero(load), *(name for name in harms if name != "n_solid"))
    check_alternates(part, cyclic, "", *in_fatigue)
    if cyclic and part.can("n_f"):
        part.can_fail(
            ENDURES, "n_f", at_least=[*filter(part.defines, ("n_goodman", "n_gerber", "n_sines"))]
        )
    elif cyclic:
        swing = (
            Symbol("stress_range") / Symbol("Sy")
            if part.defines("stress_range")
            else (1 - Symbol(f"{load}_min") / Symbol(load)) / Symbol("n_y")
        )
        part.check(_SWINGS_LITTLE.that(swing <= 0.5), "n_y", "n_static")
        part.assume(
            "It does not fail in fatigue, for which it has no strength. Require n_f to see what to give."
        )
