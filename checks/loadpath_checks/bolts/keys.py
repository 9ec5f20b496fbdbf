"""The keys of a bolted joint."""

from typing import Any

from loadpath.authoring import (
    Checked,
    InputError,
    Items,
    Keyword,
    Kind,
    Material,
    Model,
    Quantity,
    Value,
    entry,
    folded,
    group,
    keyword,
    kinds,
    listed,
    material,
    quantity,
)
from loadpath_checks.bolts.designations import Thread, ThreadName
from loadpath_checks.margins import SHARE
from loadpath_checks.ranges import Range, ranged

FRICTION = kinds.RATIO.within(above=0, most=1)
TORQUE = kinds.MOMENT.within(least=0)
CLASSES = ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9")
_SAE = ("1", "2", "4", "5", "5.2", "7", "8", "8.2")
_GRADES = Keyword(
    *CLASSES,
    *(f"SAE {grade}" for grade in _SAE),
    also={folded(f"{start}{one}"): one for one in CLASSES for start in ("class ", "grade ")}
    | {
        folded(f"{start}{one}"): f"SAE {one}"
        for one in _SAE
        for start in ("", "grade ", "SAE", "SAE grade ")
    },
    ranks=[
        *((weak, "8.8", "10.9", "12.9") for weak in ("4.6", "4.8", "5.6", "5.8", "6.8")),
        ("9.8", "10.9"),
        *((f"SAE {weak}", "SAE 5", "SAE 8") for weak in "124"),
    ],
)
_WAYS = ("preload", "proof_fraction", "torque", "utilisation")
_SPREAD = SHARE.within(least=0, below=1)
_EMBEDDING = Kind("a length", "m", "µm", "in", least=0)


class _ThreadLength(Quantity):
    def read(self, written: Any, info: Any) -> Any:
        is_full = isinstance(written, str) and folded(written) == "full"
        return "full" if is_full else super().read(written, info)

    def describe(self) -> str:
        return "a length, or `full`"


class Layer(Model):
    thickness: Value = quantity(kinds.SIZE, "t", "Thickness", ...)
    material: Material | None = material()
    pressure_limit: Value | None = quantity(
        kinds.STRENGTH, "p_G", "Pressure that it takes under a head"
    )
    washer_diameter: Value | None = quantity(kinds.SIZE, "D_w", "Diameter of a hard washer")


class Tapped(Model):
    thickness: Value = quantity(kinds.SIZE, "t", "Threaded depth", ...)
    material: Material | None = material()
    engagement: Value | None = quantity(kinds.SIZE, "L_e", "Length of thread that is engaged")


class BoltGeometry(Model):
    thread: Thread = entry("The thread", ThreadName(), ...)
    length: Value | None = quantity(kinds.SIZE, "L", "Length under the head")
    thread_length: Any = entry("Length of the thread", _ThreadLength(kinds.SIZE, "L_T"))
    head: str = keyword("The head", "hex", "socket", default="hex")
    bearing_diameter: Value | None = quantity(kinds.SIZE, "d_w", "Diameter of the bearing face")
    hole_diameter: Value | None = quantity(kinds.SIZE, "d_h", "Diameter of the hole")
    layers: Items[Layer] = group(list, "What is clamped, from the head")
    tapped: Tapped | None = entry("A tapped part, in place of a nut")
    shear_planes: str = keyword("The planes that slip or shear", "1", "2", default="1")
    friction: Value | None = quantity(FRICTION, "μ", "Friction between the plates")
    edge_distance: Value | None = quantity(
        kinds.SIZE, "e", "Distance from the bolt's centre to the edge"
    )

    @property
    def plates(self) -> list[int]:
        """Their numbers among the layers, from 1."""
        return [n for n, one in enumerate(self.layers, 1) if not one.washer_diameter]

    def check(self) -> None:
        if self.shear_planes == "2" and len(self.plates) != 3:
            raise InputError(
                f"two shear planes need exactly three plates, and there are {len(self.plates)}. "
                "Correct the layers.",
                self.place("shear_planes"),
            )
        if self.layers and not self.plates:
            raise InputError("every layer is a washer. Add a plate.", self.place("layers"))


class Tightening(Model):
    preload: Value | None = quantity(kinds.FORCE.within(least=0), "F_i", "Mean preload")
    proof_fraction: Value | None = quantity(SHARE, "f_p", "Or the mean preload over the proof load")
    torque: Range | None = ranged(TORQUE, "Or the tightening torque")
    utilisation: Value | None = quantity(
        SHARE, "ν", "Or the greatest share of yield that tightening uses"
    )
    nut_factor: Value | None = quantity(FRICTION, "K", "Mean nut factor")
    thread_friction: Value | None = quantity(FRICTION, "μ_t", "Or the least friction in the thread")
    head_friction: Value | None = quantity(FRICTION, "μ_h", "And the least friction under the head")
    method: str = keyword(
        "How it is tightened, which sets the scatter",
        *("torque_dry", "torque_lubricated", "turn_of_nut", "stretch"),
        default="torque_dry",
    )
    scatter: Value | None = quantity(_SPREAD, "s", "Scatter of the preload, either way")
    tightening_factor: Value | None = quantity(
        kinds.RATIO.within(least=1), "α_A", "Or the greatest preload over the least"
    )
    relaxation: Value | None = quantity(_SPREAD, "r", "Share of the preload that relaxes")
    embedding: Value | None = quantity(_EMBEDDING, "f_Z", "Embedding of all the surfaces")

    def check(self) -> None:
        for keys in (
            _WAYS,
            ("nut_factor", "thread_friction"),
            ("nut_factor", "head_friction"),
            ("scatter", "tightening_factor"),
        ):
            if len(typed := [*filter(self.has, keys)]) > 1:
                raise InputError(f"{listed(typed)} say the same. Keep one.", self.place(typed[1]))
        if self.head_friction and not self.thread_friction:
            raise InputError(
                "head_friction goes with thread_friction. Add that.", self.place("head_friction")
            )
        if self.torque and not self.method.startswith("torque"):
            raise InputError(
                f"a torque does not set the preload by {self.method}, and scatters more. Give the "
                "preload, or another method.",
                self.place("method"),
            )


class JointService(Model):
    temperature: Range | None = ranged(kinds.TEMPERATURE, "Temperature in service")
    assembly_temperature: Value | None = quantity(
        kinds.TEMPERATURE, "T_0", "Temperature at assembly"
    )


class JointOptions(Model):
    criterion: str = keyword(
        "The fatigue criterion", "goodman", "gerber", "asme", "vdi", default="goodman"
    )
    load_plane: Value | None = quantity(
        kinds.RATIO.within(above=0, most=1), "n", "Share of the grip that the load relieves"
    )
    separation: str = keyword(
        "`nasa` lets the whole load take away clamp force", "shigley", "nasa", default="shigley"
    )
    shear: str = keyword("What carries the shear", "friction", "bearing", default="friction")


class Joint(Checked):
    """All of a joint but its loads."""

    geometry: BoltGeometry = entry("The bolt, and what it clamps", default=...)
    grade: str | None = entry("The property class or SAE grade", _GRADES)
    material: Material | None = material("Or the bolt's material")
    tightening: Tightening = group(Tightening, "The preload")
    service: JointService = group(JointService, "The conditions of use")
    options: JointOptions = group(JointOptions, "Choices of method")

    def check(self) -> None:
        if self.grade and self.material:
            raise InputError("a bolt has a grade or a material. Keep one.", self.place("material"))
        thread = self.geometry.thread
        if self.grade and (self.grade in CLASSES) != thread.is_metric:
            mend = "a class like 8.8" if thread.is_metric else "a grade like SAE 5"
            raise InputError(
                f"the grade {self.grade} is not made with the thread {thread.name}. Give {mend}.",
                self.place("grade"),
            )
