"""A notch's dimensions and its stress-concentration factors."""

from loadpath.authoring import InputError, Part, listed, quantity_fields
from loadpath_checks.fatigue.sensitivity import CONCENTRATION, LOADS
from loadpath_checks.sections.geometry import Notch
from loadpath_checks.sections.kt_fits import add_fitted_kt

_KEYS = {"shoulder": ("diameter", "radius"), "custom": ("radius",)}


def add_notch(part: Part, notch: Notch | None, fit: str, under: str = "geometry.notch") -> None:
    """`Kt_bending`, `Kt_axial` and `Kt_torsion`: from the notch's own keys, a fit, or missing."""
    part.topic("Stress concentration")
    fields = quantity_fields(Notch)
    about = {load: (fields[f"Kt_{load}"][0].symbol, fields[f"Kt_{load}"][1]) for load in LOADS}
    if notch is None:
        for load in LOADS:
            part.trivial(f"Kt_{load}", 1, CONCENTRATION, *about[load])
        return
    keys = _KEYS[notch.type]
    for key in ("diameter", "radius"):
        if notch.has(key) and key not in keys:
            raise InputError(
                f"the notch {notch.type} has no {key}. It takes {listed(keys)}.", notch.place(key)
            )
    part.inputs(notch, under, *keys, prefix="notch_")
    part.inputs(notch, under, *[f"Kt_{load}" for load in LOADS])
    if notch.type == "shoulder":
        open_loads = tuple(load for load in LOADS if not notch.has(f"Kt_{load}"))
        add_fitted_kt(part, "shaft_shoulder", "notch_diameter", "diameter", fit, open_loads)
