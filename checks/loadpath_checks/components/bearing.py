"""The `bearing` component type."""

from functools import partial

from loadpath.authoring import Component, InputError, Part, entry, group, kinds
from loadpath_checks.bearings import duty, life, loads, on_a_shaft, safety
from loadpath_checks.bearings.keys import (
    BearingGeometry,
    BearingLoads,
    BearingOptions,
    BearingService,
    Forces,
    Ratings,
)
from loadpath_checks.bearings.ratings import Construction, add_ratings
from loadpath_checks.bearings.sketch import bearing_sketch

_ROTATION = "rotation_factor", kinds.FACTOR, "V", "Rotation factor"
_APPLICATION = kinds.FACTOR, "K_A", "Application factor"


class Bearing(Component):
    """A rolling bearing: rating life by ISO 281, and static safety by ISO 76."""

    example = """
        geometry: {designation: 6208}  # or a kind, with the maker's figures under ratings
        loads: {radial: 2500 N, axial: 600 N}  # or support: shaft.A
        service:
          speed: 900 rpm
          hours: 12000 h
          reliability: 95%
          viscosity: 20 cSt  # at the running temperature
          contamination: normal
        require:
          - n_f >= 1
          - n_static >= 2
    """
    variants = (
        "{geometry: {kind: tapered_roller, rows: 2}, "
        "ratings: {C: 100 kN, C0: 120 kN, Y: 2.7, Y1: 1.8, Y0: 1.8}, "
        "loads: {duty: [{share: 100%, radial: 5 kN, axial: 1 kN, speed: 500 rpm}]}, "
        "service: {hours: 5000 h}, "
        "options: {standard: shigley}}",
    )

    geometry: BearingGeometry = entry("The bearing", default=...)
    ratings: Ratings = group(Ratings, "The maker's figures, each in place of the table's")
    loads: BearingLoads = group(BearingLoads, "The loads")
    service: BearingService = group(BearingService, "The conditions of use")
    options: BearingOptions = group(BearingOptions, "Choices of method")

    def build(self, part: Part) -> None:
        built, textbook = (
            add_ratings(part, self.geometry, self.ratings),
            self.options.standard == "shigley",
        )
        self._add_conditions(part, built, textbook)
        running = self._add_duty(part) if self.loads.duty else [self._add_load(part)]
        peak = [self._add_peak(part, self.loads.peak)] if self.loads.peak else []
        for load in (*running, *peak):
            self._add_forces(load, built)
        life.add_life_factors(part, built, self.service, textbook)
        turning = [one for one in running if not one.is_zero("speed")]
        for load in turning:
            life.add_life(load, built)
        if turning and self.loads.duty:
            duty.add_duty(part, turning)
        if turning:
            safety.add_life_margin(part, self.service, textbook)
        safety.add_static_margin(part, [*running, *peak])
        if peak:
            loads.check_peak_thrust(part, built)
        if self.loads.support:
            path, place = self.loads.support, self.loads.place("support")
            on_a_shaft.check_against_the_shaft(part, built, path, place)
        part.assume("It runs within its speed limit, at 120 °C or less, with no preload.")
        part.exhibit(partial(bearing_sketch, built))

    def _add_conditions(self, part: Part, built: Construction, textbook: bool) -> None:
        part.topic("Loads")
        part.inputs(self.service, "service", "speed", "application_factor")
        if not self.service.application_factor:
            part.trivial("application_factor", 1, *_APPLICATION)
        if textbook and self.service.outer_ring_rotates:
            part.default(
                _ROTATION[0], 1.2, *_ROTATION[1:3], "Rotation factor of a turning outer ring"
            )
        else:
            part.trivial(_ROTATION[0], 1, *_ROTATION[1:])
        if not self.loads.against:
            return
        if not built.pushes_back:
            raise InputError(
                "only a single row of tapered rollers or angular contact balls has an opposed "
                "bearing. Remove against.",
                self.loads.place("against"),
            )
        part.inputs(self.options, "options")
        if not self.options.induced_factor:
            part.default("induced_factor", 0.5, kinds.FACTOR, "k_i", "Factor of the induced thrust")
        part.afterwards(partial(self._check_the_pair, part))

    def _add_load(self, part: Part) -> Part:
        path, other, place = self.loads.support, self.loads.against, self.loads.place("support")
        if not path:
            _add_typed(part, self.loads, "loads")
            return part
        support = on_a_shaft.take_loads(part, path, place, bool(other))
        on_a_shaft.take_speed(part, support, path, place)
        if other:
            on_a_shaft.take_thrust(part, support, path, other, place, self.geometry.mounting)
        return part

    def _add_duty(self, part: Part) -> list[Part]:
        steps = []
        for number, one in enumerate(self.loads.duty, 1):
            own = part.child(
                f"step{number}", f"step {number}", place=one.place(), inherits=True, tag=str(number)
            )
            _add_typed(own, one, "loads.duty")
            own.inputs(one, "loads.duty", "share")
            about = kinds.SPEED, "ω", "Speed"
            own.input("speed", one.speed or self.service.speed, *about, key="loads.duty.speed")
            steps.append(own)
        duty.check_shares(part, steps)
        return steps

    def _add_peak(self, part: Part, peak: Forces) -> Part:
        own = part.child("peak", "at the peak", place=peak.place(), inherits=False)
        _add_typed(own, peak, "loads.peak")
        own.trivial("application_factor", 1, *_APPLICATION)
        return own

    def _add_forces(self, load: Part, built: Construction) -> None:
        load.topic("Equivalent load")
        load.add(loads.Fr)
        if other := self.loads.against:
            own = load.name.removeprefix(load.component.name)
            from_a_shaft = bool(self.loads.support) and not own
            loads.add_opposed_thrust(load, other + own, self.loads.place("against"), from_a_shaft)
        else:
            load.add(loads.Fa)
        loads.add_equivalent_loads(load, built, bool(other))

    def _check_the_pair(self, part: Part) -> None:
        name, place = self.loads.against, self.loads.place("against")
        other = part.neighbour(name, place)
        model = other.demands
        if other is part or not (
            isinstance(model, Bearing)
            and model.loads.against
            and other.neighbour(model.loads.against, place) is part
        ):
            raise InputError(
                f"{name} must be another bearing that names this one under against.", place
            )
        if _form(model) != _form(self):
            raise InputError(
                f"{name} is loaded in another way. Give both of a pair the same mounting, a peak "
                "or none, and either supports of one shaft or as many steps of a duty.",
                place,
            )
        if self.loads.support and self.loads.support == model.loads.support:
            raise InputError(f"{name} is at the same support. Give each its own.", place)
        if part.has("speed") and other.has("speed") and not self.loads.duty:
            part.take("other_speed", f"{name}.speed", kinds.SPEED, "ω_o", "Its pair's speed", place)
            part.check(on_a_shaft.turns_with_its_pair, "speed")


def _form(bearing: Bearing) -> tuple[object, ...]:
    keys = bearing.loads
    shaft = keys.support.rpartition(".")[0]
    return shaft, shaft and bearing.geometry.mounting, len(keys.duty), keys.peak is None


def _add_typed(part: Part, forces: Forces, under: str) -> None:
    for name, symbol in (("radial", "R"), ("axial", "A")):
        if forces.has(name):
            part.inputs(forces, under, name)
        else:
            part.trivial(name, 0, kinds.FORCE, symbol, f"{name.capitalize()} load")
