"""The fatigue of spring wire, for infinite life from Zimmerli's tests."""

from loadpath.authoring import (
    Expr,
    Factor,
    Part,
    Premise,
    Step,
    Strength,
    Stress,
    Symbol,
    kinds,
    rule,
    step,
)
from loadpath_checks.books import DEFINITION, SHIGLEY
from loadpath_checks.fatigue.criteria import Ssu, n_gerber, n_goodman
from loadpath_checks.springs.wire import COOL, Wire
from loadpath_checks.tables import tabulated
from loadpath_checks.units import mm

SOURCE = SHIGLEY.at("Fatigue loading of helical springs")
CRITERIA = {"goodman": n_goodman, "gerber": n_gerber}
_ZIMMERLI = {False: (241, 379), True: (398, 534)}
_POINT = {
    "Ssa": ("S_sa", "Endurable amplitude in Zimmerli's tests"),
    "Ssm": ("S_sm", "Mean stress of those tests"),
}
AS_TESTED = Premise(
    "Ssa",
    "Its wire is like that of Zimmerli's tests: spring steel, under 10 mm.",
    "Zimmerli's tests were of carbon and alloy spring steels under 10 mm, and this wire is not.",
    "Give Ssa and Ssm from the maker's data.",
)
ELASTIC = Premise(
    "n_y",
    "It stays elastic, as its endurance data need.",
    "it takes a set at its greatest load (n_y is {n_y}), where its endurance data do not hold.",
    "Lower the greatest load.",
).that(Symbol("n_y") >= 1)


@step("S_se,Go", "Reversed endurance limit, by Goodman's line", SOURCE, name="goodman")
def through_a_line(amplitude: Strength, mean: Strength, ultimate: Strength) -> Strength:
    return amplitude / (1 - mean / ultimate)


@step("S_se,Ge", "Reversed endurance limit, by Gerber's parabola", SOURCE, name="gerber")
def through_a_parabola(amplitude: Strength, mean: Strength, ultimate: Strength) -> Strength:
    return amplitude / (1 - (mean / ultimate) ** 2)


@step("n_Si", "Fatigue factor of safety, Sines", SOURCE)
def n_sines(Ssa: Strength, tau_a: Stress) -> Factor:
    return Ssa / tau_a


@step("", "Half of the range", DEFINITION)
def amplitude(greatest: Stress, least: Stress) -> Stress:
    return (greatest - least) / 2


@step("", "Mean", DEFINITION)
def mean(greatest: Stress, least: Stress) -> Stress:
    return (greatest + least) / 2


@rule(
    "error",
    "an ultimate strength of {ultimate} is below the mean stress of the endurance data, {mean}. Correct one.",
)
def bears_the_mean(mean: Strength, ultimate: Strength) -> Expr:
    return mean < ultimate


def add_cycle(part: Part, stress: Step, load: dict[str, str], stem: str) -> None:
    """`stress` is at the greatest load. Adds `stem_min`, `stem_a` and `stem_m`; `load` wires the least."""
    letter, _, place = stress.symbol.removesuffix("_max").partition("_")
    what = stress.description.removeprefix("Greatest ").lower()

    def named(suffix: str, how: str) -> tuple[str, str, str]:
        return (
            f"{stem}_{suffix}",
            f"{letter}_{','.join(filter(None, [place, suffix]))}",
            f"{how} {what}",
        )

    ends = {"greatest": stress.name, "least": f"{stem}_min"}
    part.add(
        stress.wired(*named("min", "Least"), **load),
        amplitude.wired(*named("a", "Alternating"), **ends),
        mean.wired(*named("m", "Mean"), **ends),
    )


def add_reversed_limits(part: Part, stem: str, **point: str) -> None:
    """`stem_goodman` and `stem_gerber`: each curve has its own, through one tested point."""
    for one in (through_a_line, through_a_parabola):
        symbol = one.symbol if stem == "Sse" else one.symbol.replace("se,", "e,")
        part.add(one.wired(f"{stem}_{one.name}", symbol, **point))
    part.check(
        bears_the_mean,
        f"{stem}_goodman",
        f"{stem}_gerber",
        mean=point["mean"],
        ultimate=point["ultimate"],
    )


def add_shear_endurance(part: Part, wire: Wire | None, criterion: str, peened: bool) -> None:
    part.topic("Fatigue")
    name = wire.name if wire else ""
    for (one, about), value in zip(_POINT.items(), _ZIMMERLI[peened], strict=True):
        if name.startswith("A"):
            row = "peened" if peened else "not peened"
            part.add(tabulated(one, (kinds.STRENGTH, *about), value * 1e6, row, SOURCE))
        else:
            mend = "Zimmerli's data hold only for the spring steels: add Ssa and Ssm under given."
            part.missing(one, kinds.STRENGTH, *about, key=f"given.{one}", mend=mend)
    if not part.is_given("Ssa"):
        part.check(AS_TESTED.that(name != "A313" and Symbol("wire_diameter") < 10 * mm), "Ssa")
    if part.has("temperature"):
        part.check(COOL, "Ssa")
    part.add(Ssu)
    add_reversed_limits(part, "Sse", amplitude="Ssa", mean="Ssm", ultimate="Ssu")
    part.alias("Sse", "Ssa" if criterion == "sines" else f"Sse_{criterion}")


def in_shear(criterion: str, stem: str = "tau") -> Step:
    wiring = {
        "sigma_a": f"{stem}_a",
        "sigma_m": f"{stem}_m",
        "Se": f"Sse_{criterion}",
        "Sut": "Ssu",
    }
    return CRITERIA[criterion].wired(**wiring)
