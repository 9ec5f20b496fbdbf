"""The forces and moments that act on a section, as a design file gives them."""

from loadpath.authoring import InputError, Model, Part, kinds
from loadpath_checks.fatigue.duty import Channel
from loadpath_checks.loads import Load, add_load, load

_ABOUT = {
    "axial": (kinds.FORCE, "P", "Axial force"),
    "bending_y": (kinds.MOMENT, "M_y", "Bending moment about y"),
    "bending_z": (kinds.MOMENT, "M_z", "Bending moment about z"),
    "shear_y": (kinds.FORCE, "V_y", "Shear force along y"),
    "shear_z": (kinds.FORCE, "V_z", "Shear force along z"),
    "torque": (kinds.MOMENT, "T", "Torque"),
}
_PLAIN = {"bending": ("bending_z", "M", "Bending moment"), "shear": ("shear_y", "V", "Shear force")}
INTERNAL_LOADS = tuple(_ABOUT)
CHANNELS = {name: Channel(name, *about) for name, about in _ABOUT.items()}
CHANNELS |= {plain: CHANNELS[name] for plain, (name, _, _) in _PLAIN.items()}


class InternalLoads(Model):
    axial: Load | None = load(kinds.FORCE, "Axial force; tension is positive")
    bending: Load | None = load(
        kinds.MOMENT, "Bending moment in one plane: the same as `bending_z`"
    )
    bending_y: Load | None = load(
        kinds.MOMENT, "Bending moment about y; positive stretches the +z side"
    )
    bending_z: Load | None = load(
        kinds.MOMENT, "Bending moment about z; positive stretches the bottom"
    )
    shear: Load | None = load(kinds.FORCE, "Shear force in one plane: the same as `shear_y`")
    shear_y: Load | None = load(kinds.FORCE, "Shear force along y")
    shear_z: Load | None = load(kinds.FORCE, "Shear force along z")
    torque: Load | None = load(kinds.MOMENT, "Torque")

    def check(self) -> None:
        for plain, (name, _, _) in _PLAIN.items():
            if self.has(plain) and self.has(name):
                raise InputError(
                    f"{plain} and {name} are the same load. Keep one.", self.place(name)
                )


def add_internal_loads(
    part: Part, loads: InternalLoads, under: str = "loads", inherit: bool = False
) -> None:
    """With `inherit`, a load that is left out is that of the enclosing part."""
    written = {name: (name, *about[1:]) for name, about in _ABOUT.items()}
    written |= {
        name: (plain, symbol, what)
        for plain, (name, symbol, what) in _PLAIN.items()
        if loads.has(plain)
    }
    for name, (key, symbol, description) in written.items():
        if getattr(loads, key) or not inherit:
            add_load(
                part,
                name,
                getattr(loads, key),
                _ABOUT[name][0],
                symbol,
                description,
                f"{under}.{key}",
            )
