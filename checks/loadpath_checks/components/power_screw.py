"""The `power_screw` component type."""

from functools import partial

from loadpath.authoring import Component, Part, entry, group
from loadpath_checks.loads import add_peak
from loadpath_checks.materials.pairs import Pair, materials
from loadpath_checks.premises import check_loaded
from loadpath_checks.screws.keys import AXIAL, ScrewGeometry, ScrewLoads, ScrewService
from loadpath_checks.screws.running import check_running
from loadpath_checks.screws.sketch import screw_sketch
from loadpath_checks.screws.strength import add_strength
from loadpath_checks.screws.torques import add_thread, add_torques
from loadpath_checks.stability.column_ends import ColumnOptions


class PowerScrew(Component):
    """A lead screw and its nut: torques, self-locking, stresses, wear and buckling."""

    example = """
        geometry:
          thread: Tr32x6
          friction: {min: 0.10, max: 0.16}
          collar: {diameter: 45 mm, friction: 0.08}
          nut_length: 60 mm
          pressure_limit: 12 MPa
          length: 350 mm
          ends: fixed_free
        material:
          screw: AISI 1045 CD
          nut: {family: bronze, Sut: 240 MPa, Sy: 140 MPa}
        loads: {compression: 15 kN}
        service: {speed: 30 rpm}
        require:
          - n_static >= 2
          - n_locking >= 1.2
          - n_wear >= 1
    """

    geometry: ScrewGeometry = entry("The screw, its nut and its collar", default=...)
    material: Pair = materials("screw", "nut")
    loads: ScrewLoads = group(ScrewLoads, "The axial force. Of a cyclic one, the peak counts")
    service: ScrewService = group(ScrewService, "The conditions of use")
    options: ColumnOptions = group(ColumnOptions, "Choices of method")

    def build(self, part: Part) -> None:
        add_thread(part, self.geometry)
        part.topic("Torques")
        name = "tension" if self.loads.tension else "compression"
        add_peak(part, name, getattr(self.loads, name), AXIAL, "F", name.capitalize())
        part.alias("force", f"{name}_peak")
        part.inputs(self.service, "service")
        loaded = not part.is_zero("force")
        add_torques(part, self.geometry)
        compressed = loaded and name == "compression"
        add_strength(part, self.geometry, self.material, self.options.end_constants, compressed)
        check_loaded(part, loaded, "n_screw", "n_nut", "n_wear", "torque_raise", "thread_pressure")
        if not part.is_zero(f"{name}_amplitude"):
            part.caution(
                "note", "the load is cyclic, and the screw's fatigue is not checked.", "force"
            )
        check_running(part, self.geometry)
        part.headline(
            "lead_angle", "torque_raise", "torque_lower", *["efficiency"] * loaded, derived=True
        )
        part.headline(
            "n_locking",
            *["power", "velocity"] * bool(self.service.speed),
            "thread_pressure",
            "n_wear",
        )
        part.headline("n_screw", "n_nut", *["n_buckling"] * compressed, "n_static")
        part.exhibit(partial(screw_sketch, name == "compression"))
