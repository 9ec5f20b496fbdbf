"""A joint as a whole: what does not go by its load, each bolt's checks, and the premises."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from loadpath.authoring import (
    Expr,
    Factor,
    Force,
    Kind,
    Length,
    Part,
    Premise,
    Ratio,
    Rule,
    Stiffness,
    Symbol,
    formula,
    kinds,
    maximum,
    step,
)
from loadpath_checks.bolts import bolt, capacities, fatigue, grip, static
from loadpath_checks.bolts.figures import fatigue_diagram, joint_diagram, section
from loadpath_checks.bolts.keys import Joint
from loadpath_checks.bolts.service import add_service
from loadpath_checks.bolts.sources import VDI
from loadpath_checks.bolts.tightening import add_tightening
from loadpath_checks.books import OWN_RULE
from loadpath_checks.margins import add_ways_to_fail
from loadpath_checks.premises import ENDURES, LOADED, check_alternates
from loadpath_checks.units import micron

FACTORS = (*(f"n_{mode}" for mode in static.HARMS), "n_static", *fatigue.CRITERIA, "n_f")
_IN_SHEAR = ("n_slip", "n_shear", "n_bearing", "n_tear_out", "tau", "bearing_stress")
_OF_THE_JOINT = ("least_embedding", "settled_preload", "preload_min", "relief", "C")
_SETTLING = Kind("a length", "m", "µm", "in")
STEADY_SHEAR = Premise(
    "cyclic_shear",
    "No cyclic shear is carried in bearing.",
    "a cyclic shear is carried in bearing, where the bolt frets and bends, which n_f leaves out.",
    "Carry it by friction or by dowels.",
)
SETTLED = Premise(
    "embedding",
    "It would hold after the embedding of smooth surfaces.",
    "even smooth surfaces embed by {least_embedding}, which in so stiff a joint leaves a preload "
    "of {settled_preload}. It would then open or slip.",
    "Give tightening.embedding, or use a longer bolt or a greater preload.",
)
ANY_LOAD_PLANE = Premise(
    "load_plane",
    "It would hold if the load came in half-way through the plates.",
    "it holds only if the load comes in under the head and the nut. Coming in deeper, the load "
    "opens it or lets it slip.",
    "Give options.load_plane, or `separation: nasa`.",
)
SHEARED = Premise(
    "loads",
    "Some shear acts.",
    "no shear acts, so a requirement on slip, shear or bearing says nothing.",
    "Add it.",
    in_some_case=True,
)


@dataclass(frozen=True)
class Acting:
    """Which loads some bolt has."""

    tension: bool
    shear: bool
    cyclic_tension: bool
    cyclic_shear: bool


@step("F_min′", "Least preload after that embedding", OWN_RULE)
def settled_preload(
    preload_min: Force, least_embedding: Length, ks: Stiffness, embedding_loss: Force
) -> Force:
    return maximum(preload_min - maximum(least_embedding * ks - embedding_loss, 0), 0)


def _preload_alone(mode: str, limit: str, mend: str) -> Rule:
    said = f"the greatest preload, {{preload_max}}, is above {{{limit}}}, at which {static.HARMS[mode]}."
    return Rule.that(Symbol("preload_max") <= Symbol(limit), "note", f"{said} {mend}")


# Why a factor is 0.
_OVERLOADED = {
    "n_load": _preload_alone("load", "proof_load", "Lower it, or its scatter."),
    "n_head": _preload_alone(
        "head",
        "least_seat_load",
        "Add wider washers, give the plate's pressure_limit, or lower it.",
    ),
    "n_strip": _preload_alone("strip", "strip_load", "Engage more thread, or lower it."),
}


@SETTLED.test
def holds_when_settled(factor: Factor, settled_preload: Force, preload_min: Force) -> Expr:
    return (factor < 1) | (factor > 1e9) | (factor * settled_preload >= preload_min)


@ANY_LOAD_PLANE.test
def holds_at_half_depth(n_separation: Factor, relief: Ratio, C: Factor) -> Expr:
    return (n_separation < 1) | (n_separation * relief >= 1 - C / 2)


def add_joint(part: Part, joint: Joint) -> None:
    """All that is the same for every bolt."""
    geometry = joint.geometry
    bolt.add_thread(part, geometry)
    bolt.add_strengths(part, joint)
    layers = grip.add_layers(part, geometry)
    grip.add_stiffness(part, geometry, joint.options, layers)
    if joint.options.separation == "nasa":
        part.trivial("relief", 1, kinds.RATIO, static.relief.symbol, static.relief.description)
    else:
        part.add(static.relief)
    add_tightening(part, joint.tightening)
    add_service(part, joint, layers)
    capacities.add_seats(part, geometry, layers)
    if geometry.tapped:
        capacities.add_stripping(part)
    capacities.add_shear_capacities(part, geometry)
    fatigue.add_fatigue_strengths(part)


def add_checks(one: Part, joint: Joint, acts: Acting) -> None:
    """For a bolt that has `P_max`, `P_min` and `V`."""
    modes = static.modes_of(joint, acts.shear)
    static.add_static(one, joint, modes)
    if not acts.tension:
        one.is_zero("P")  # Then it drops out, and no stiffness is needed.
    fatigue.add_fatigue(one, joint, modes)


def _settling_is_stated(part: Part, joint: Joint) -> bool:
    """By an embedding that a joint could have, or by none at all, as in a textbook."""
    keys = joint.tightening
    if keys.embedding:
        return part.is_true((Symbol("embedding") >= 5 * micron) | (Symbol("embedding") <= 0))
    return bool(keys.relaxation) and part.is_true(Symbol("relaxation") <= 0)


def _check_the_clamp(part: Part, holder: Part, joint: Joint, modes: list[str]) -> None:
    """Two things that the defaults leave out. Each doubts only a joint that it would undo."""
    geometry = joint.geometry
    clamped = [f"n_{mode}" for mode in ("separation", "slip") if mode in modes]
    own: dict[str, Any] = {
        name: f"{holder.path_to(part)}." * (part is not holder) + name for name in _OF_THE_JOINT
    }
    if geometry.layers and not _settling_is_stated(part, joint):
        seats, faces = 1 + (not geometry.tapped), len(geometry.layers) - (not geometry.tapped)
        depth = (3 + 3 * seats + 2 * faces) * micron
        about = _SETTLING, "f_Z", "Embedding of the smoothest thread, seats and faces"
        part.topic("Preload in service")
        part.add(formula("least_embedding", depth, *about, VDI), settled_preload)
        holder.check(holds_when_settled, *clamped[::-1], factor=clamped[-1], **own)
    if not (joint.options.load_plane or joint.options.has("separation")):
        holder.check(holds_at_half_depth, "n_separation", **own)


def add_premises(part: Part, holder: Part, joint: Joint, acts: Acting) -> None:
    """`holder` has the least of each factor."""
    modes = static.modes_of(joint, acts.shear)
    add_ways_to_fail(holder, {f"n_{mode}": static.HARMS[mode] for mode in modes}, "n_static")
    for name in filter(part.defines, _OVERLOADED):
        part.check(_OVERLOADED[name], name, place=joint.place("tightening"))
    cyclic = acts.cyclic_tension or acts.cyclic_shear
    if acts.cyclic_tension:
        criterion = f"n_{joint.options.criterion}"
        if holder.can(criterion):
            holder.can_fail(ENDURES, criterion, at_least=("n_f", *fatigue.CRITERIA))
            if criterion != "n_vdi" and part.is_true(fatigue.OF_VDI.condition.expr):
                part.check(fatigue.within_vdi, criterion)
        elif holder.defines("n_f_rolled"):
            add_ways_to_fail(
                holder, {"n_f_rolled": "even a rolled thread would fail in fatigue"}, "n_vdi"
            )
    loaded = acts.tension or acts.shear or cyclic
    holder.check(LOADED.that(loaded), *filter(holder.defines, FACTORS))
    if loaded and not acts.shear:
        holder.check(SHEARED.that(False), *filter(holder.defines, _IN_SHEAR))
    check_alternates(holder, cyclic, "", "n_vdi")
    if acts.cyclic_shear and joint.options.shear == "bearing":
        holder.check(STEADY_SHEAR.that(False), "n_f", "n_shear", "n_static")
    if acts.tension or acts.shear:
        _check_the_clamp(part, holder, joint, modes)
    holder.assume(
        "No prying: a thin flange, or a load beside the bolt, adds much to its tension. The bolt "
        "does not bend or work loose, its thread is rolled, and its nut is of its class."
    )
    if acts.shear and joint.options.shear == "bearing":
        unseen = (
            "" if joint.geometry.edge_distance else ", and no bolt tears out (give edge_distance)"
        )
        holder.assume(f"The plates' net sections hold{unseen}.")


def add_headlines(part: Part, joint: Joint, acts: Acting) -> None:
    by_torque = joint.tightening.method.startswith("torque") and not part.is_zero("preload")
    part.headline("tightening_torque" if by_torque else "preload", derived=True)
    part.headline("C", "preload_min", "preload_max", "n_tightening")
    if acts.tension or acts.shear:
        modes = static.modes_of(joint, acts.shear)
        part.headline(
            "bolt_force",
            "clamp_force",
            *(f"n_{mode}" for mode in modes),
            "n_static",
            "critical_mode",
        )
    part.headline(*["sigma_a", "n_f"] * acts.cyclic_tension)
    part.exhibit(partial(section, joint.geometry))
    if acts.tension:
        part.exhibit(joint_diagram, after="n_separation")
    if acts.cyclic_tension:
        part.exhibit(partial(fatigue_diagram, joint.options.criterion), after="n_f")
