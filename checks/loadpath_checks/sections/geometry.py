"""The keys that describe a cross-section and its notch."""

from typing import Any

from loadpath.authoring import (
    InputError,
    Model,
    Part,
    Value,
    entry,
    flag,
    keyword,
    kinds,
    listed,
    quantity,
    quantity_fields,
    read_value,
)
from loadpath_checks.fatigue.sensitivity import CONCENTRATION
from loadpath_checks.fatigue.setup import surface
from loadpath_checks.profiles.catalogue import Profile, ProfileName

_AREA, _MODULUS, _SECOND_MOMENT = (
    kind.within(above=0) for kind in (kinds.AREA, kinds.VOLUME, kinds.SECOND_MOMENT)
)
DIMENSIONS = ("diameter", "bore", "wall", "width", "height", "flange", "web")


def roughness() -> Any:
    depths = [one * 1e-6 for one in (1, 1.6, 2.5, 4, 6.3, 10, 16, 25, 40, 63, 100)]
    return quantity(kinds.SIZE, "R_z", "Mean roughness depth, for DIN 743", sizes=depths)


def blank_diameter() -> Any:
    return quantity(kinds.SIZE, "d_eff", "Diameter at heat treatment, for DIN 743")


def hard_surface() -> Any:
    return flag("Whether it is case-hardened, nitrided or induction-hardened, for DIN 743")


class Notch(Model):
    shorthand = "type"

    type: str = keyword(
        (
            "The kind of notch. On a rectangle a shoulder or groove is in the height, and a "
            "hole runs through the width"
        ),
        *(
            "shoulder",
            "groove",
            "hole",
            "keyseat",
            "sled_runner_keyseat",
            "retaining_ring",
            "press_fit",
            "custom",
        ),
        default=...,
        also={
            **dict.fromkeys(("fillet", "flat_fillet", "shoulder_fillet"), "shoulder"),
            "flat_notch": "groove",
            **dict.fromkeys(("transverse_hole", "plate_hole"), "hole"),
            **dict.fromkeys(("end_mill_keyseat", "keyseat_end_mill", "keyway"), "keyseat"),
            **dict.fromkeys(("sled_runner", "keyseat_sled_runner"), "sled_runner_keyseat"),
            **dict.fromkeys(("retaining_ring_groove", "ring_groove"), "retaining_ring"),
            **dict.fromkeys(("shrink_fit", "interference_fit", "hub_seat"), "press_fit"),
        },
    )
    diameter: Value | None = quantity(kinds.SIZE, "D", "Larger diameter, or that of a hole")
    height: Value | None = quantity(kinds.SIZE, "H", "Larger height")
    radius: Value | None = quantity(kinds.SIZE, "r", "Notch radius")
    width: Value | None = quantity(kinds.SIZE, "m", "Width of a ring's groove, for DIN 743")
    keys: Value | None = quantity(
        kinds.WHOLE.within(least=1, most=2), "n_k", "Number of keys, for DIN 743"
    )
    Kt_bending: Value | None = quantity(
        CONCENTRATION, "K_t", "Stress-concentration factor, bending"
    )
    Kt_axial: Value | None = quantity(CONCENTRATION, "K_t,ax", "Stress-concentration factor, axial")
    Kt_torsion: Value | None = quantity(
        CONCENTRATION, "K_ts", "Stress-concentration factor, torsion"
    )


class Profiled(Model):
    """With a `profile`, it reads as if the shape and those of its dimensions had been typed."""

    profile: Profile | None = entry(
        "A standard profile such as `IPE 200`, in place of the shape and its dimensions",
        ProfileName(),
    )

    def model_post_init(self, _: Any) -> None:
        if self.profile:
            sizes = {key: self.tabulated(key) for key in DIMENSIONS if key in self.profile.figures}
            vars(self).update(sizes, shape=self.profile.shape)

    def check(self) -> None:
        typed = [key for key in ("shape", *DIMENSIONS) if self.has(key)]
        if self.profile and typed:
            raise InputError(
                f"the profile {self.profile.name} has its own shape and dimensions. "
                f"Remove {listed(typed)}, or the profile.",
                self.place(typed[0]),
            )

    def refuse_all_but(self, shape: str, wanted: str) -> None:
        if self.profile and self.profile.shape != shape:
            raise InputError(
                f"this type cannot take the shape of {self.profile.name}. Name {wanted}.",
                self.place("profile"),
            )

    def add_name(self, part: Part) -> Profile:
        assert self.profile is not None
        part.word("profile", self.profile.name, "Profile", self.place("profile"))
        return self.profile

    def tabulated(self, key: str, like: str = "") -> Value:
        """A figure of its profile. `like` is a key of the same kind, if the figure has none."""
        assert self.profile is not None
        kind = quantity_fields(Outline)[like or key][0].kind
        value = read_value(self.profile.figures[key], self.place("profile"), kind)
        return value.from_table(self.profile.source)


class Outline(Profiled):
    shape: str | None = keyword(
        "The shape. A tee has its flange on top, and a channel opens towards +z",
        *("round", "tube", "rectangle", "box", "i_beam", "channel", "tee", "custom"),
        also={
            "circle": "round",
            "pipe": "tube",
            "rectangular": "rectangle",
            "i": "i_beam",
            "t": "tee",
        },
    )
    diameter: Value | None = quantity(kinds.SIZE, "d", "Diameter")
    bore: Value | None = quantity(kinds.LENGTH.within(least=0), "d_i", "Bore")
    wall: Value | None = quantity(kinds.SIZE, "t", "Wall thickness")
    width: Value | None = quantity(kinds.SIZE, "b", "Width")
    height: Value | None = quantity(kinds.SIZE, "h", "Height")
    flange: Value | None = quantity(kinds.SIZE, "t_f", "Flange thickness")
    web: Value | None = quantity(kinds.SIZE, "t_w", "Web thickness")
    area: Value | None = quantity(_AREA, "A", "Area")
    Iz: Value | None = quantity(_SECOND_MOMENT, "I_z", "Second moment of area about z")
    Iy: Value | None = quantity(_SECOND_MOMENT, "I_y", "Second moment of area about y")
    J: Value | None = quantity(_SECOND_MOMENT, "J", "Torsion constant")
    Zz: Value | None = quantity(_MODULUS, "Z_z", "Least section modulus about z")
    Zy: Value | None = quantity(_MODULUS, "Z_y", "Least section modulus about y")
    Zt: Value | None = quantity(_MODULUS, "Z_t", "Section modulus in torsion")
    shear_area: Value | None = quantity(
        _AREA, "A_v", "Area that gives the peak transverse shear stress"
    )
    equivalent_diameter: Value | None = quantity(
        kinds.SIZE, "d_e", "Equivalent diameter, for the size factor"
    )


class Geometry(Outline):
    notch: Notch | None = entry("A stress raiser; the section is the smaller one beside it")
    surface: str | None = surface()
    roughness: Value | None = roughness()
    blank_diameter: Value | None = blank_diameter()
    hard_surface: bool | None = hard_surface()
