"""What limits a power screw as it runs: its nut's share of the load, heat, and whirl."""

from loadpath.authoring import Expr, Factor, InUnits, Part, Premise, Size, Stress, Symbol, maximum
from loadpath_checks.screws.keys import ScrewGeometry
from loadpath_checks.stability.column_ends import ENDS
from loadpath_checks.units import MPa

_METRE_A_SECOND = InUnits("m/s")
_SOUND_IN_STEEL = 5100 * _METRE_A_SECOND
# The squared root of a uniform beam's first mode.
_MODES = {"fixed_free": 3.516, "pinned_pinned": 9.87, "fixed_pinned": 15.42, "fixed_fixed": 22.37}
SHARED_EVENLY = Premise(
    "long_nut",
    "It would not wear if only 2.5 diameters of the nut bore load.",
    "a nut of {nut_length} is too long to share its load: little goes beyond 2.5 diameters.",
    "Use a larger screw.",
)
_COOL = Premise(
    "sliding",
    "Its flank pressure times its sliding speed is at most 2 MPa·m/s.",
    "at {speed} under {thread_pressure}, the flanks overheat: pressure times sliding speed is "
    "above 2 MPa·m/s.",
    "Slow it, lengthen the nut, or waive sliding with the maker's limit.",
).that(
    Symbol("thread_pressure") * Symbol("speed") * Symbol("mean_diameter") / 2
    <= 2 * InUnits("MPa*m/s")
)
_STEADY = Premise(
    "whirl",
    "It turns at no more than 80 % of its critical speed.",
    "{speed} is above 80 % of the critical speed of a screw of {length}, so it whirls.",
    "Slow it or support it, or waive whirl if it is the nut that turns.",
)
_FOR_WEAR = Premise(
    "pressure_limit",
    "The flank pressure that is allowed is one for a sliding nut.",
    "{pressure_limit} is more than the 40 MPa that any sliding nut is allowed.",
    "Give the pressure for wear, and not a strength.",
).that(Symbol("pressure_limit") <= 40 * MPa)


@SHARED_EVENLY.effect
def on_fewer_threads(result: Factor, nut_length: Size, diameter: Size) -> Expr:
    return result / maximum(nut_length / (2.5 * diameter), 1)


@SHARED_EVENLY.effect
def pressing_harder(result: Stress, nut_length: Size, diameter: Size) -> Expr:
    return result * maximum(nut_length / (2.5 * diameter), 1)


def check_running(part: Part, keys: ScrewGeometry) -> None:
    if keys.pressure_limit:
        part.check(_FOR_WEAR, "n_wear")
    if keys.nut_length:
        part.neglects(on_fewer_threads, "n_wear")
        part.neglects(pressing_harder, "thread_pressure")
    heat_is_seen = part.has("speed") and keys.nut_length
    if heat_is_seen:
        part.check(_COOL, "n_wear", "n_nut")
    if part.has("speed") and keys.length and keys.ends:
        mode = _MODES[min(keys.ends.about_y, keys.ends.about_z, key=[*ENDS].index)]
        critical = mode * Symbol("root_diameter") / 4 * _SOUND_IN_STEEL / Symbol("length") ** 2
        part.check(_STEADY.that(Symbol("speed") <= 0.8 * critical), "n_screw")
    else:
        part.assume("It does not whirl. Give its speed, length and ends.")
    part.assume(
        f"No side load acts, and it does not {'overheat or ' * (not heat_is_seen)}crack in fatigue."
    )
