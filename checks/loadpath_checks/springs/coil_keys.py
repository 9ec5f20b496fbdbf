"""The keys of a coil spring."""

from loadpath.authoring import (
    InputError,
    Model,
    Value,
    Values,
    entry,
    flag,
    keyword,
    kinds,
    listed,
    quantity,
)
from loadpath_checks.loads import Load, load

DIAMETERS = ("mean_diameter", "outside_diameter", "inside_diameter")
LOADS = {
    "force": (kinds.FORCE.within(least=0), "F", "Force"),
    "deflection": (kinds.LENGTH.within(least=0), "y", "Deflection from free"),
    "moment": (kinds.MOMENT.within(least=0), "M", "Moment that winds it up"),
    "angle": (kinds.ANGLE.within(least=0), "θ", "Angle from free"),
}
# The keys that only some kinds have.
ONLY_FOR: dict[str, dict[str, tuple[str, ...]]] = {
    "geometry": {
        **dict.fromkeys(
            ("total_coils", "active_coils", "free_length", "ends", "support"), ("compression",)
        ),
        **dict.fromkeys(("initial_tension", "hook_radius", "hook_bend_radius"), ("extension",)),
        **dict.fromkeys(("legs", "arbor_diameter"), ("torsion",)),
        "body_coils": ("extension", "torsion"),
    },
    "loads": {
        **dict.fromkeys(("force", "deflection"), ("compression", "extension")),
        **dict.fromkeys(("moment", "angle"), ("torsion",)),
    },
    "service": {"travel_stop": ("compression",), "cycles": ("torsion",)},
    "options": {"set_removed": ("compression",), "curvature": ("compression", "extension")},
}


def keep_one(model: Model, *keys: str) -> None:
    if len(typed := [*filter(model.has, keys)]) > 1:
        raise InputError(f"{listed(typed)} say the same. Keep one.", model.place(typed[1]))


class CoilGeometry(Model):
    kind: str = keyword("The kind", "compression", "extension", "torsion", default="compression")
    wire_diameter: Value | None = quantity(kinds.SIZE, "d", "Wire diameter")
    mean_diameter: Value | None = quantity(kinds.SIZE, "D", "Mean diameter of the coils")
    outside_diameter: Value | None = quantity(kinds.SIZE, "D_o", "Or their outside diameter")
    inside_diameter: Value | None = quantity(kinds.SIZE, "D_i", "Or their inside diameter")
    total_coils: Value | None = quantity(kinds.FACTOR, "N_t", "Total coils")
    active_coils: Value | None = quantity(kinds.FACTOR, "N_a", "Active coils")
    free_length: Value | None = quantity(kinds.SIZE, "L_0", "Free length")
    ends: str | None = keyword(
        "The ends of a compression spring",
        *("plain", "plain_ground", "squared", "squared_ground"),
        also={
            "closed": "squared",
            "closed_ground": "squared_ground",
            "squared_and_ground": "squared_ground",
            "closed_and_ground": "squared_ground",
            "plain_and_ground": "plain_ground",
        },
    )
    support: str | None = keyword(
        "How its ends are held, or `guided` on a rod or in a hole",
        *("fixed_fixed", "fixed_pinned", "pinned_pinned", "fixed_free", "guided"),
    )
    body_coils: Value | None = quantity(kinds.FACTOR, "N_b", "Coils in the body")
    initial_tension: Value | None = quantity(kinds.FORCE.within(least=0), "F_i", "Initial tension")
    hook_radius: Value | None = quantity(kinds.SIZE, "r_1", "Radius of the hook's loop")
    hook_bend_radius: Value | None = quantity(
        kinds.SIZE, "r_2", "Radius where the loop leaves the body"
    )
    legs: list[Value] | None = entry(
        "The legs' lengths, from the body to the loads", Values(kinds.LENGTH.within(least=0), (2,))
    )
    arbor_diameter: Value | None = quantity(kinds.SIZE, "D_p", "Diameter of the arbor")

    def check(self) -> None:
        keep_one(self, *DIAMETERS)
        keep_one(self, "total_coils", "active_coils")


class AxialLoads(Model):
    force: Load | None = load(LOADS["force"][0], "Force")
    deflection: Load | None = load(LOADS["deflection"][0], "Or deflection from free")

    def check(self) -> None:
        keep_one(self, *LOADS)


class CoilLoads(AxialLoads):
    moment: Load | None = load(LOADS["moment"][0], "The moment that winds a torsion spring up")
    angle: Load | None = load(LOADS["angle"][0], "Or its angle from free")


class CoilService(Model):
    travel_stop: bool | None = flag("Whether a stop keeps it from ever closing solid")
    frequency: Value | None = quantity(kinds.SPEED.within(above=0), "ω", "Frequency of the load")
    cycles: Value | None = quantity(
        kinds.CYCLES.within(least=1), "N", "Life asked of a torsion spring"
    )
    temperature: Value | None = quantity(kinds.TEMPERATURE, "T", "Temperature")


class CoilOptions(Model):
    criterion: str = keyword(
        "The fatigue criterion", "gerber", "goodman", "sines", default="gerber"
    )
    curvature: str = keyword(
        "The factor for curvature",
        "bergstrasser",
        "wahl",
        default="bergstrasser",
        also={"bergsträsser": "bergstrasser"},
    )
    peened: bool | None = flag("Whether it is shot-peened")
    set_removed: bool | None = flag("Whether it has been closed solid to remove its set")
