"""The torques, speeds and nominal forces of a pair, and the cycles of each gear."""

from typing import Annotated

from loadpath.authoring import (
    Angle,
    Cycles,
    Expr,
    Factor,
    Force,
    Moment,
    Part,
    Size,
    Speed,
    kinds,
    step,
    tan,
)
from loadpath_checks.books import DEFINITION, SHIGLEY
from loadpath_checks.gears.geometry import of_both
from loadpath_checks.gears.keys import AT_LEAST_ONE, PairLoads, PairService
from loadpath_checks.gears.sources import hour, rpm
from loadpath_checks.members import drives
from loadpath_checks.units import percent

Velocity = Annotated[Expr, kinds.VELOCITY]
Duration = Annotated[Expr, kinds.DURATION]
_FORCES = SHIGLEY.at("Gear force analysis")


@step("T", "Torque", _FORCES)
def torque(ratio: Factor, torque_1: Moment) -> Moment:
    return ratio * torque_1


@step("ω", "Speed", _FORCES)
def speed(speed_1: Speed, ratio: Factor) -> Speed:
    return speed_1 / ratio


@step("N", "Load cycles", DEFINITION)
def cycles(speed: Speed, hours: Duration) -> Cycles:
    return 60 * (speed / rpm) * (hours / hour)


@step("N", "Load cycles", DEFINITION, name="cycles")
def cycles_of_the_wheel(cycles_1: Cycles, ratio: Factor) -> Cycles:
    return cycles_1 / ratio


@step("v", "Pitch-line velocity", _FORCES)
def velocity(speed_1: Speed, working_diameter_1: Size) -> Velocity:
    return speed_1 * working_diameter_1 / 2


@step("F_t", "Tangential force", _FORCES)
def Ft(torque_1: Moment, working_diameter_1: Size) -> Force:
    return 2 * torque_1 / working_diameter_1


@step("F_r", "Radial force", _FORCES)
def Fr(Ft: Force, working_pressure_angle: Angle) -> Force:
    return Ft * tan(working_pressure_angle)


@step("F_a", "Thrust", _FORCES)
def Fa(torque_1: Moment, helix_angle: Angle, diameter_1: Size) -> Force:
    return 2 * torque_1 * tan(helix_angle) / diameter_1


def add_forces(pair: Part, loads: PairLoads, service: PairService) -> None:
    pinion, wheel = pair.children["pinion"], pair.children["wheel"]
    for part in (pair, pinion, wheel):
        part.topic("Loads")
    pinion.inputs(service, "service", "speed")
    if loads.power:
        pair.inputs(loads, "loads", "power")
        pinion.add(drives.torque)
    elif loads.torque:
        pinion.inputs(loads, "loads", "torque")
    else:
        mend = "Add it, or loads.torque."
        pinion.missing("torque", kinds.MOMENT, "T", "Torque", key="loads.power", mend=mend)
    if service.hours:
        pair.inputs(service, "service", "hours")
        pinion.add(cycles)
    elif service.cycles:
        pinion.inputs(service, "service", "cycles")
    else:
        about = kinds.CYCLES, "N", "Load cycles"
        pinion.missing("cycles", *about, key="service.hours", mend="Add it, or service.cycles.")
    wheel.add(of_both(torque, "torque"), of_both(speed, "speed"))
    wheel.add(of_both(cycles_of_the_wheel, "cycles"))
    pair.add(of_both(velocity, "speed", "working_diameter"))
    pair.add(of_both(Ft, "torque", "working_diameter"), Fr)
    if pair.is_zero("helix_angle"):
        pair.trivial("Fa", 0, kinds.FORCE, "F_a", "Thrust")
    else:
        pair.add(of_both(Fa, "torque", "diameter"))
    pair.inputs(service, "service", "application_factor", "reliability", "temperature")
    if not service.application_factor:
        smooth = "Motor and load run smoothly: the application factor is 1."
        pair.default("application_factor", 1, AT_LEAST_ONE, "K_A", "Application factor", smooth)
    if not service.reliability:
        pair.default("reliability", 99 * percent, kinds.PROBABILITY, "R", "Reliability")
