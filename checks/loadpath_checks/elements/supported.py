"""A member's support as a load on what holds it: the reaction with its sign turned."""

from collections.abc import Sequence

from loadpath.authoring import (
    Expr,
    Factor,
    InputError,
    Kind,
    Part,
    Place,
    Premise,
    Symbol,
    kinds,
    quoted,
)
from loadpath_checks.loads import subscripted
from loadpath_checks.members.meshes import SHOCKS, with_shocks
from loadpath_checks.members.reactions import INSTANTS

# By the member's axis that is the group's z: the member's axes that are the group's x, y and z.
NORMALS = {
    "x": ("-z", "y", "x"),
    "-x": ("z", "y", "-x"),
    "y": ("x", "-z", "y"),
    "-y": ("x", "z", "-y"),
    "z": ("x", "y", "z"),
    "-z": ("-x", "y", "-z"),
}
BALANCED = Premise(
    "unbalance",
    "No unbalance shakes it.",
    "its shaft has an unbalance, whose turning force is not among the loads that it takes.",
    "Add that force as cyclic loads, and waive unbalance.",
)
AT_THE_PEAK = Premise(
    "peak_factor",
    "The peak that its shaft is rated for would do it no harm.",
    "its loads are nominal, but its shaft has a peak factor of {peak_factor}.",
    "Leave margin for that, or waive peak_factor with a reason.",
)

PAIRED_ON_THE_MEMBER = Premise(
    "phase",
    "Its member's cyclic loads are of one sign, or have their phase.",
    "its member has cyclic loads of both signs, which are taken to be largest in size together. "
    "If they are not, the range here is greater.",
    "Say which: give one of the member's loads `phase: together` or `opposite`.",
)


@AT_THE_PEAK.effect
def at_the_peak(result: Factor, peak_factor: Factor) -> Expr:
    return result / peak_factor


@SHOCKS.effect
def raised_by_shocks(result: Expr, mesh_factor: Factor) -> Expr:
    return result * mesh_factor


class Support:
    def __init__(self, load: Part, path: str, normal: str | None, place: Place) -> None:
        self._load, self._path, self._place = load, path, place
        self._support = support = load.neighbour(path, place)
        is_a_load = f"{path.rpartition('.')[2]}_load" in support.component.children
        if support.parent is not support.component or not support.defines("Fx") or is_a_load:
            raise InputError(
                f"{quoted(path)} is no support of a beam, shaft or frame. Name one, like arm.wall.",
                place,
            )
        self._axes = dict(zip("xyz", NORMALS[normal or self._usual_normal()], strict=True))

    def _usual_normal(self) -> str:
        """A straight member that is built in at an end stands square to its wall."""
        support = self._support
        if support.defines("support") and support.find("support").kind.words[0] == "fixed":
            if support.is_true(Symbol("at") <= 0):
                return "x"
            if support.is_true(Symbol("at") >= Symbol("length")):
                return "-x"
        raise InputError(
            "normal is missing. Add it: the member's axis that points from the base into the part, "
            "like y for a bearing block on a floor.",
            self._place,
        )

    def take(
        self, name: str, own: str, about: tuple[Kind, str, str], states: Sequence[str]
    ) -> None:
        """`own` is the resultant in the group's axes, like Fx."""
        axis = self._axes[own[1]]
        reaction, sign = own[0] + axis[-1], "-" * (axis[0] != "-")
        kind, symbol, description = about
        if self._support.is_zero(reaction):
            self._load.trivial(name, 0, kind)
        elif self._support.defines(f"{reaction}_{INSTANTS[0]}"):
            for state, instant in zip(states, INSTANTS, strict=True):
                text = f"{sign}{self._path}.{reaction}_{instant}"
                named = subscripted(symbol, state), f"{description}, in the {state} state"
                self._load.take(f"{name}_{state}", text, kind, *named, self._place)
        else:
            self._load.take(name, f"{sign}{self._path}.{reaction}", *about, self._place)

    def _pairing_is_open(self) -> bool:
        member = self._support.component
        if any(one.has("phase") for one in getattr(member.demands, "loads", ())):
            return False
        signs = [
            {one.is_true(Symbol(f"{name}_mean") < 0) for name in cyclic}
            for one in member.children.values()
            if "trough" in one.children
            and (cyclic := [n for n in one.children["trough"].nodes if one.defines(f"{n}_mean")])
        ]
        return len(signs) > 1 and len(set().union(*signs)) > 1

    def mind(self, factors: Sequence[str], stresses: Sequence[str]) -> None:
        load, member = self._load, self._path.rpartition(".")[0]
        if self._support.defines("radial_unbalance"):
            load.component.check(BALANCED.that(False), *factors, *stresses, place=self._place)
        if self._pairing_is_open():
            ranges = *(one for one in factors if one == "n_f"), *stresses
            load.component.check(PAIRED_ON_THE_MEMBER.that(False), *ranges, place=self._place)
        for name, effect, what in (
            ("mesh_factor", with_shocks, ("K_A", "Application factor of the shaft's gears")),
            ("peak_factor", at_the_peak, ("K_p", "Peak factor of the shaft")),
        ):
            if self._support.component.has(name):
                load.take(name, f"{member}.{name}", kinds.FACTOR, *what, self._place)
                loaded = [one for one in factors if one != "n_f" or name == "mesh_factor"]
                own = f"{load.component.path_to(load)}.{name}"
                load.component.neglects(effect, *loaded, **{name: own})
                if name == "mesh_factor":
                    load.component.neglects(raised_by_shocks, *stresses, mesh_factor=own)
