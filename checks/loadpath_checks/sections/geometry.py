"""The keys that describe a cross-section and its notch."""

from loadpath.authoring import Model, Value, entry, keyword, kinds, quantity
from loadpath_checks.fatigue.sensitivity import CONCENTRATION
from loadpath_checks.fatigue.setup import surface


class Notch(Model):
    shorthand = "type"

    type: str = keyword(
        "The kind of notch", "shoulder", "custom", default=..., also={"fillet": "shoulder"}
    )
    diameter: Value | None = quantity(kinds.SIZE, "D", "Larger diameter")
    radius: Value | None = quantity(kinds.SIZE, "r", "Notch radius")
    Kt_bending: Value | None = quantity(
        CONCENTRATION, "K_t", "Stress-concentration factor, bending"
    )
    Kt_axial: Value | None = quantity(CONCENTRATION, "K_t,ax", "Stress-concentration factor, axial")
    Kt_torsion: Value | None = quantity(
        CONCENTRATION, "K_ts", "Stress-concentration factor, torsion"
    )


class Outline(Model):
    shape: str | None = keyword("The shape", "round", also={"circle": "round", "circular": "round"})
    diameter: Value | None = quantity(kinds.SIZE, "d", "Diameter")


class Geometry(Outline):
    notch: Notch | None = entry("A stress raiser; the section is the smaller one beside it")
    surface: str | None = surface()
