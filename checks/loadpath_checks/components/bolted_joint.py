"""The `bolted_joint` component type."""

from loadpath.authoring import (
    Component,
    Factor,
    Force,
    Model,
    Part,
    Symbol,
    Value,
    entry,
    group,
    kinds,
    quantity,
    step,
)
from loadpath_checks.bolts import joint
from loadpath_checks.bolts.keys import BoltGeometry, Joint
from loadpath_checks.books import STATICS
from loadpath_checks.loads import Load, add_extremes, add_peak, load


@step("P", "Load on one bolt", STATICS)
def on_one_bolt(whole: Force, bolts: Factor) -> Force:
    return whole / bolts


class JointGeometry(BoltGeometry):
    bolts: Value | None = quantity(
        kinds.WHOLE.within(least=1), "N", "Number of bolts that share the loads"
    )


class JointLoads(Model):
    tension: Load | None = load(kinds.FORCE, "Tension on all the bolts together")
    shear: Load | None = load(kinds.FORCE, "Shear on all the bolts together")


class BoltedJoint(Joint, Component):
    """A preloaded bolt, or several under a central load: tightening, separation, slip and fatigue."""

    example = """
        geometry:
          thread: M12
          length: 70 mm
          bolts: 4
          layers:
            - &washer {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
            - {thickness: 25 mm, material: S355}
            - {thickness: 25 mm, material: S355}
            - *washer
        grade: 8.8
        tightening: {method: torque_lubricated, nut_factor: 0.17, embedding: 11 µm}
        loads: {tension: {min: 5 kN, max: 30 kN}, shear: 2 kN}
        require:
          - n_static >= 1.5
          - n_f >= 1.5
    """
    variants = (
        "{geometry: {thread: M8, length: 30 mm, edge_distance: 20 mm, "
        "layers: [{thickness: 12 mm, material: 6061-T6}], tapped: {thickness: 25 mm, material: 6061-T6}}, "
        "grade: 8.8, tightening: {torque: 18 N*m}, service: {temperature: 60 degC}, "
        "loads: {shear: 2 kN}, options: {shear: bearing}}",
    )

    geometry: JointGeometry = entry("The bolts, and what they clamp", default=...)
    loads: JointLoads = group(JointLoads, "The loads")

    def build(self, part: Part) -> None:
        joint.add_joint(part, self)
        acts = self._add_loads(part)
        joint.add_checks(part, self, acts)
        joint.add_premises(part, part, self, acts)
        joint.add_headlines(part, self, acts)

    def _add_loads(self, part: Part) -> joint.Acting:
        part.topic("Loads")
        if self.geometry.bolts:
            part.inputs(self.geometry, "geometry", "bolts")
            part.assume("The bolts share the loads equally. For a moment, use a bolt_group.")
        else:
            part.trivial("bolts", 1, kinds.WHOLE, "N", "Number of bolts")
        add_extremes(part, "tension", self.loads.tension, kinds.FORCE, "P_tot", "Tension")
        add_peak(part, "shear", self.loads.shear, kinds.FORCE, "V_tot", "Shear")
        part.add(
            on_one_bolt.wired(
                "P_max", "P_max", "Greatest tension on one bolt", whole="tension_max"
            ),
            on_one_bolt.wired("P_min", "P_min", "Least tension on one bolt", whole="tension_min"),
            on_one_bolt.wired("V", "V", "Shear on one bolt", whole="shear_peak"),
        )
        return joint.Acting(
            part.is_true(Symbol("P_max") > 0),
            not part.is_zero("V"),
            *(not part.is_zero(f"{name}_amplitude") for name in ("tension", "shear")),
        )
