"""The keys of a power screw."""

from loadpath.authoring import InputError, Model, Value, entry, keyword, kinds, listed, quantity
from loadpath_checks.loads import Load, load
from loadpath_checks.ranges import Range, ranged
from loadpath_checks.screws.designations import ScrewName, ScrewThread
from loadpath_checks.stability.column_ends import Ends

FRICTION = kinds.RATIO.within(least=0, most=1)
AXIAL = kinds.FORCE.within(least=0)


class Collar(Model):
    diameter: Value = quantity(kinds.SIZE, "d_c", "Mean diameter of the collar", ...)
    friction: Value = quantity(FRICTION, "f_c", "Friction of the collar", ...)


class ScrewGeometry(Model):
    thread: ScrewThread | None = entry("The thread", ScrewName())
    form: str | None = keyword("Or its form", "square", "acme", "trapezoidal")
    diameter: Value | None = quantity(kinds.SIZE, "d", "Major diameter")
    pitch: Value | None = quantity(kinds.SIZE, "p", "Pitch")
    starts: Value | None = quantity(kinds.WHOLE.within(least=1), "z", "Number of starts")
    mean_diameter: Value | None = quantity(kinds.SIZE, "d_m", "Mean diameter")
    root_diameter: Value | None = quantity(kinds.SIZE, "d_r", "Root diameter")
    friction: Range = ranged(FRICTION, "Friction in the thread", ...)
    collar: Collar | None = entry("A thrust collar that rubs")
    nut_length: Value | None = quantity(kinds.SIZE, "H", "Engaged length of the nut")
    pressure_limit: Value | None = quantity(
        kinds.STRENGTH, "p_lim", "Flank pressure that is allowed"
    )
    length: Value | None = quantity(kinds.SIZE, "l", "Length as a column")
    ends: Ends | None = entry("Its end conditions, as a column's")

    def check(self) -> None:
        own = [*filter(self.has, ("form", "diameter", "pitch"))]
        if self.thread and self.thread.starts > 1:
            own += [*filter(self.has, ("starts",))]
        if self.thread and own:
            raise InputError(
                f"{self.thread.name} has its own {listed(own)}. Keep one.", self.place(own[0])
            )
        if not self.thread and len(own) < 3:
            raise InputError("a screw needs a thread; or a form, a diameter and a pitch. Add them.")


class ScrewLoads(Model):
    compression: Load | None = load(AXIAL, "Compression in the screw")
    tension: Load | None = load(AXIAL, "Or tension")

    def check(self) -> None:
        if self.compression and self.tension:
            raise InputError(
                "a screw is in compression or in tension. Make the other a case, or another component.",
                self.place("tension"),
            )


class ScrewService(Model):
    speed: Value | None = quantity(kinds.SPEED.within(least=0), "ω", "Speed")
