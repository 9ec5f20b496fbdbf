"""A disc spring's factors of safety, and the range of its equations."""

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    Length,
    Part,
    Premise,
    Ratio,
    Size,
    Strength,
    Stress,
    Symbol,
    maximum,
    minimum,
    rule,
    sqrt,
    step,
)
from loadpath_checks.books import DEFINITION
from loadpath_checks.margins import least
from loadpath_checks.springs.disc import SCHNORR
from loadpath_checks.springs.loading import add_premises

HARMS = {"n_y": "it takes a set", "n_solid": "it takes a set if it is pressed flat"}
SHORT_OF_FLAT = Premise(
    "deflection_ratio",
    "It uses at most 80 % of its travel.",
    "it uses {deflection_ratio} of its travel, and beyond 0.8 the real force rises above the formula's.",
    "Use more discs in series, or stronger ones.",
).that(Symbol("deflection_ratio") <= 0.8)
IN_PROPORTION = Premise(
    "proportions",
    "Its diameters differ by 1.75 or more, and the outer one is 12 to 50 thicknesses.",
    "the equations hold for a ratio of diameters from 1.75 and for De/t from 12 to 50, and it is "
    "outside that.",
    "Change its proportions, or waive proportions with the maker's curve.",
).that(
    (Symbol("ratio") >= 1.75)
    & (Symbol("outside_diameter") <= 50 * Symbol("thickness"))
    & (Symbol("outside_diameter") >= 12 * Symbol("thickness"))
)
STABLE = Premise(
    "snap_through",
    "It cannot snap through.",
    "its cone, {cone_height}, is more than √2 times its thickness, so under a force or in series "
    "it can snap through.",
    "Use a thicker or flatter disc.",
).that(Symbol("cone_height") <= sqrt(2) * Symbol("thickness"))
PRELOADED = Premise(
    "preload",
    "Its preload uses at least 15 % of its travel.",
    "its preload uses under 15 % of its travel, so cracks start at the upper inner edge.",
    "Raise the least load.",
).that(Symbol("least.travel") >= 0.15 * Symbol("cone_height"))
SHORT_STACK = Premise(
    "in_series",
    "At most 10 discs are in series.",
    "in a stack of {in_series}, friction gives the discs at the moving end more than their share.",
    "Use 10 or fewer, or waive in_series with the maker's word.",
).that(Symbol("in_series") <= 10)
FROM_A_DIAGRAM = Premise(
    "allowable_range",
    "Its allowable range is one that a maker's diagram could give.",
    "a range of {allowable_range} from {sigma_lower} would end above the static limit, {Sy}.",
    "Read the range, and not the upper stress, at that lower stress.",
).that(Symbol("allowable_range") + Symbol("sigma_lower") <= Symbol("Sy"))

NO_FRICTION = Premise(
    "friction",
    "A usual friction would do it no harm.",
    "it has no friction, but a real stack has up to 0.05 at the edges and 0.03 for each nested face.",
    "Give geometry.friction.",
)


def _usual_friction(in_parallel: Expr) -> Expr:
    return minimum(0.05 + 0.03 * (in_parallel - 1), 0.9)


@NO_FRICTION.effect
def pressed(result: Force, in_parallel: Factor) -> Expr:
    return result / (1 - _usual_friction(in_parallel))


@NO_FRICTION.effect
def released(result: Force, in_parallel: Factor) -> Expr:
    return result / (1 + _usual_friction(in_parallel))


@rule(
    "note",
    "n_static is for the disc pressed flat, whatever its load. If a stop prevents that, set "
    "service.travel_stop.",
)
def holds_flat(n_solid: Factor, n_y: Factor) -> Expr:
    return (n_solid >= 1) | (n_y < 1)


@step("n_y", "Factor of safety against set, on stress", DEFINITION)
def n_y(Sy: Strength, sigma_OM: Stress) -> Factor:
    return Sy / abs(sigma_OM)


@step("σ_u", "Upper stress, at the worse edge", SCHNORR)
def sigma_upper(sigma_II: Stress, sigma_III: Stress) -> Stress:
    return maximum(sigma_II, sigma_III)


@step("Δσ", "Range of stress, at the worse edge", SCHNORR)
def stress_range(
    sigma_II: Stress, least_II: Stress, sigma_III: Stress, least_III: Stress
) -> Stress:
    return maximum(sigma_II - least_II, sigma_III - least_III)


@step("n_f", "Factor of safety in fatigue, on the range", DEFINITION)
def n_f(allowable_range: Strength, stress_range: Stress) -> Factor:
    return allowable_range / stress_range


@rule(
    "error",
    "a disc needs a hole smaller than itself, and a free height above its thickness, which the "
    "height includes. Correct the sizes.",
)
def is_a_cone(
    outside_diameter: Size, inside_diameter: Size, free_height: Size, thickness: Size, t: Size
) -> Expr:
    return (inside_diameter < outside_diameter) & (free_height > thickness) & (t <= thickness)


@rule(
    "error",
    "each disc would travel {travel}, but is flat at {cone_height}. Lower the deflection, or add "
    "discs in series.",
)
def not_past_flat(travel: Length, cone_height: Size) -> Expr:
    return travel <= cone_height


@rule(
    "error",
    "a force of {force} is more than the stack's greatest, {peak_force}. Use a stronger disc, or nest more.",
)
def can_hold(force: Force, peak_force: Force) -> Expr:
    return force <= peak_force


@rule("error", "a friction of {friction} would lock the stack. Correct it.")
def slides(friction: Ratio) -> Expr:
    return friction < 1


@rule("note", "with a ratio of diameters above 2.5, the equations give a little too much force.")
def is_narrow(ratio: Factor) -> Expr:
    return ratio <= 2.5


@rule("note", "with more than three discs nested, friction and heat are large.")
def is_lightly_nested(in_parallel: Factor) -> Expr:
    return in_parallel <= 3


@rule(
    "note",
    "a stack that is longer than three diameters needs a close guide, and its discs travel unequally.",
)
def is_stocky(free_length: Size, outside_diameter: Size) -> Expr:
    return free_length <= 3 * outside_diameter


def add_safety(part: Part, stopped: bool, by_force: bool, cyclic: bool) -> None:
    part.topic("Static safety")
    modes = [*HARMS][: 1 if stopped else 2]
    about = "n_solid", "n_s", "Factor of safety against set when flat"
    part.add(n_y, n_y.wired(*about, sigma_OM="sigma_OM_solid"), least("n_static", modes))
    if not stopped:
        part.check(holds_flat, "n_static")
    part.topic("Fatigue")
    edges = {"sigma_II": "least.sigma_II", "sigma_III": "least.sigma_III"}
    part.add(
        sigma_upper,
        sigma_upper.wired("sigma_lower", "σ_l", "Lower stress, at the worse edge", **edges),
        stress_range.wired(least_II=edges["sigma_II"], least_III=edges["sigma_III"]),
        n_f,
    )
    part.check(IN_PROPORTION, "K1")
    part.check(SHORT_OF_FLAT, "travel")
    if by_force or part.is_true(Symbol("in_series") > 1):
        part.check(STABLE, "travel")
    for premise in (PRELOADED, SHORT_STACK, FROM_A_DIAGRAM):
        part.check(premise, "n_f", *["stress_range"] * (cyclic and premise is not FROM_A_DIAGRAM))
    for note, name in (
        (is_narrow, "ratio"),
        (is_lightly_nested, "free_length"),
        (is_stocky, "free_length"),
    ):
        part.check(note, name)
    add_premises(part, "force", {name: HARMS[name] for name in modes}, cyclic, "stress_range")
    part.convention(
        "n_y is a ratio of stresses. The curve flattens, so the margin on force is less.",
        when="n_y",
    )
    part.headline(*modes, "n_static", *["sigma_lower", "stress_range", "n_f"] * cyclic)
