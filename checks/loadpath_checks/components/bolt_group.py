"""The `bolt_group` component type."""

from functools import partial

from loadpath.authoring import Component, Items, Part, Premise, Symbol, entry, group, maximum
from loadpath_checks.bolts import joint
from loadpath_checks.bolts.keys import Joint
from loadpath_checks.bolts.pattern import Pattern, add_pattern
from loadpath_checks.bolts.pattern_figure import bolt_table, pattern_figure
from loadpath_checks.bolts.sharing import share_loads
from loadpath_checks.elements.placed_loads import PlacedLoad, PlacedLoads
from loadpath_checks.premises import LOADED

_CLOSED = Premise(
    "pivot",
    "The joint stays shut, and so tilts about its centroid.",
    "a pivot supposes an open joint, and gives less tension than one that the preload keeps shut.",
    "Remove geometry.pivot.",
)
_ROOM_FOR_HEADS = Premise(
    "spacing",
    "The bolts stand far enough apart for their heads.",
    "two bolts are only {spacing} apart, so their heads or washers would overlap.",
    "Move them apart, or correct the unit.",
)
_CORNERS_OVER_FACE = 1.2


class BoltGroup(Component):
    """Equal bolts under a rigid part: each one's tension and shear, and with a joint its checks."""

    example = """
        geometry: {grid: {columns: 2, rows: 3, pitch_x: 80 mm, pitch_y: 70 mm}}
        loads:
          - {at: {x: 30 mm, z: 120 mm}, force: {y: -4 kN}}  # or support: arm.wall
        joint:
          geometry:
            thread: M12
            length: 45 mm
            friction: 0.15
            layers:
              - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
              - {thickness: 20 mm, material: S355}
            tapped: {thickness: 25 mm, material: S355}
          grade: 8.8
        require:
          - n_static >= 1.5
    """

    geometry: Pattern = entry("Where the bolts stand, in the x-y plane; +z pulls them", default=...)
    loads: Items[PlacedLoad] = group(list, "The loads on the part, placed from the origin")
    joint: Joint | None = entry("Each bolt's joint. Without it, only the forces result")

    def build(self, part: Part) -> None:
        bolts = add_pattern(part, self.geometry)
        loads = PlacedLoads(part, self.loads)
        share_loads(part, bolts, loads.states, self.geometry.pivot)
        part.topic("Forces on the bolts")
        for name, symbol in (("tension", "P_max"), ("shear", "V_max")):
            what = f"Greatest {name} of any bolt"
            part.governing(
                f"{name}_max", bolts, of=name, greatest=True, symbol=symbol, description=what
            )
        part.headline("tension_max", "shear_max")
        part.check(LOADED.that(loads.loaded), "tension_max", "shear_max")
        part.exhibit(partial(pattern_figure, [*bolts]))
        part.exhibit(partial(bolt_table, [*bolts]), after="tension_max")
        if self.joint:
            _add_joint(part, bolts, self.joint, loads)
            if self.geometry.pivot:
                part.check(
                    _CLOSED.that(False),
                    *filter(part.defines, joint.FACTORS),
                    place=self.geometry.place("pivot"),
                )
        else:
            part.assume("No prying: a thin flange adds much to the tension.")
        part.assume("The part and its base are rigid, and no dowel shares the shear.")
        loads.mind_the_members(*filter(part.defines, joint.FACTORS))


def _acting(part: Part, cyclic: bool) -> joint.Acting:
    def varies(*names: str) -> bool:
        swings = (abs(Symbol(f"high.{name}") - Symbol(f"low.{name}")) > 0 for name in names)
        return cyclic and any(map(part.is_true, swings))

    pulled, sheared = part.is_true(Symbol("tension_max") > 0), not part.is_zero("shear_max")
    return joint.Acting(pulled, sheared, varies("Fz", "Mx", "My"), varies("Fx", "Fy", "Mz"))


def _check_room(part: Part, keys: Joint) -> None:
    head = Symbol("joint.bearing_diameter") * (
        _CORNERS_OVER_FACE if keys.geometry.head == "hex" else 1
    )
    layers = enumerate(keys.geometry.layers, 1)
    washers = (
        Symbol(f"joint.layer{n}.washer_diameter") for n, one in layers if one.washer_diameter
    )
    room = _ROOM_FOR_HEADS.that(Symbol("spacing") >= maximum(head, *washers))
    part.check(room, *filter(part.defines, joint.FACTORS))
    part.assume("The bolts' pressure cones do not overlap.", when="joint.km")


def _add_joint(part: Part, bolts: dict[str, Part], keys: Joint, loads: PlacedLoads) -> None:
    """Each factor is the least of any bolt, and the other results are the critical bolt's."""
    own = part.child("joint", "the joint", place=keys.place(), inherits=True, demands=keys)
    joint.add_joint(own, keys)
    acts = _acting(part, loads.cyclic)
    checked = {}
    for name in bolts:
        one = checked[name] = own.child(f"at_{name}", f"bolt {name}", inherits=True, tag=name)
        for alias, force in (("P_max", "tension"), ("P_min", "tension_min"), ("V", "shear")):
            one.alias(alias, f"{name}.{force}")
        joint.add_checks(one, keys, acts)
    first = next(iter(checked.values()))
    by = "n_static" if first.can("n_static") else "n_separation"
    for holder in (own, part):
        holder.topic("The critical bolt")
    part.which("critical_bolt", checked, "Bolt with the least static factor", by=by)
    for name in first.nodes:
        if name.startswith("n_"):
            own.governing(name, checked)
            part.alias(name, f"joint.{name}")
        else:
            own.governing(name, checked, by=by)
    _check_room(part, keys)
    joint.add_premises(own, part, keys, acts)
    joint.add_headlines(own, keys, acts)
    part.headline("critical_bolt", "n_static", *["n_f"] * acts.cyclic_tension)
