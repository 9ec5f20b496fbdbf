"""The keys of a gear pair."""

from dataclasses import dataclass
from typing import Any

from loadpath.authoring import (
    FieldType,
    InputError,
    Keyword,
    Kind,
    Model,
    Quantity,
    Value,
    entry,
    flag,
    folded,
    keyword,
    kinds,
    quantity,
    read_model,
)
from loadpath_checks.gears.modules import MODULES
from loadpath_checks.materials.properties import MODULUS, POISSON

MEMBERS = ("pinion", "wheel")
TEETH = kinds.WHOLE.within(least=5)
SHIFT = kinds.RATIO.within(above=-3, below=3)
PRESSURE_ANGLE = kinds.ANGLE.within(least=0.17, most=0.62)
HELIX_ANGLE = kinds.ANGLE.within(least=0, most=0.88)
VISCOSITY = Kind("a kinematic viscosity", "m^2/s", "mm^2/s", above=0)
ROUGHNESS = Kind("a length", "m", "µm", "µm", above=0)
AT_LEAST_ONE = kinds.RATIO.within(least=1)
_NOT_NEGATIVE = kinds.RATIO.within(least=0)
_TREATMENTS = ("through_hardened", "induction_root", "induction_flank", "carburized", "nitrided")


class GearMaterial(Model):
    treatment: str | None = keyword(
        "The heat treatment",
        *_TREATMENTS,
        also={"carburised": "carburized", "case_hardened": "carburized"},
    )
    grade: str = keyword("The AGMA grade of the steel", "1", "2", "3", default="1")
    hardness: Value | None = quantity(kinds.FACTOR, "H_B", "Brinell hardness")
    St: Value | None = quantity(kinds.STRENGTH, "S_t", "Allowable bending stress")
    Sc: Value | None = quantity(kinds.STRENGTH, "S_c", "Allowable contact stress")
    sigma_Hlim: Value | None = quantity(kinds.STRENGTH, "σ_H,lim", "Endurance limit in contact")
    sigma_Flim: Value | None = quantity(kinds.STRENGTH, "σ_F,lim", "Endurance limit in bending")
    Sy: Value | None = quantity(kinds.STRENGTH, "S_y", "Yield strength")
    Sut: Value | None = quantity(kinds.STRENGTH, "S_ut", "Ultimate tensile strength")
    E: Value | None = quantity(MODULUS, "E", "Modulus of elasticity")
    nu: Value | None = quantity(POISSON, "ν", "Poisson's ratio")


class _MaterialField(FieldType):
    def read(self, written: Any, info: Any) -> GearMaterial:
        if not isinstance(written, dict):
            raise InputError(
                "a gear's strength goes by its heat treatment, and not by the steel's name. Write "
                "it like {treatment: carburized, grade: 2}."
            )
        return read_model(GearMaterial, written, info)

    def schema(self) -> dict[str, Any]:
        return {"type": "object"}

    def describe(self) -> str:
        keys = (key for key in GearMaterial.model_fields if key != "written")
        return f"`{{{', '.join(keys)}}}`"


@dataclass(frozen=True)
class _Each(FieldType):
    """One value for both gears, or `{pinion, wheel}`."""

    one: FieldType

    def read(self, written: Any, info: Any) -> dict[str, Any]:
        if isinstance(written, list) and len(written) == 2:
            own = dict(zip(MEMBERS, written, strict=True))
        elif isinstance(written, dict) and {*map(folded, written)} & {*MEMBERS, "gear"}:
            own = {folded(key): value for key, value in written.items()}
            if not own.keys() <= {*MEMBERS}:
                raise InputError("the two gears are `pinion` and `wheel`. Put all under those.")
        else:
            return dict.fromkeys(MEMBERS, self.one.read(written, info))
        return {name: self._placed(value, info) for name, value in own.items()}

    def _placed(self, written: Any, info: Any) -> Any:
        try:
            return self.one.read(written, info)
        except InputError as error:
            raise InputError(str(error), error.place or written.place) from None

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", "boolean", "object", "array"]}

    def describe(self) -> str:
        return f"{self.one.describe()}: one for both, or `{{pinion, wheel}}`"


def _each(description: str, one: FieldType) -> Any:
    return entry(description, _Each(one), {})


def gear_materials() -> Any:
    return _each("The steels", _MaterialField())


class PairGeometry(Model):
    module: Value | None = quantity(kinds.SIZE, "m_n", "Normal module", sizes=MODULES)
    diametral_pitch: Value | None = quantity(
        kinds.FACTOR, "P_n", "Normal diametral pitch, per inch"
    )
    teeth: dict[str, Value] = _each("The numbers of teeth", Quantity(TEETH))
    face_width: Value | None = quantity(kinds.SIZE, "b", "Face width in contact")
    pressure_angle: Value | None = quantity(PRESSURE_ANGLE, "α_n", "Normal pressure angle")
    helix_angle: Value | None = quantity(HELIX_ANGLE, "β", "Helix angle")
    hand: str | None = keyword("The hand of the pinion's helix", "right", "left")
    shift: dict[str, Value] = _each("Profile shift, in modules; by default 0", Quantity(SHIFT))
    centre_distance: Value | None = quantity(kinds.SIZE, "a", "Centre distance")
    addendum: Value | None = quantity(kinds.FACTOR, "h_a", "Addendum, in modules")
    dedendum: Value | None = quantity(kinds.FACTOR, "h_f", "Dedendum, in modules")
    root_radius: Value | None = quantity(
        _NOT_NEGATIVE, "ρ_0", "Tip radius of the cutter, in modules"
    )
    thinning: Value | None = quantity(_NOT_NEGATIVE, "Δs", "Thinning for backlash, in modules")
    rim: dict[str, Value] = _each("The rim below the root; by default solid", Quantity(kinds.SIZE))
    Qv: Value | None = quantity(kinds.WHOLE, "Q_v", "Quality number; the higher the better")
    Av: Value | None = quantity(kinds.WHOLE, "A_v", "Accuracy grade; the lower the better")
    crowned: bool | None = flag("Whether the teeth are crowned")
    roughness: Value | None = quantity(ROUGHNESS, "R_z", "Roughness of the flanks, for ISO")
    root_roughness: Value | None = quantity(ROUGHNESS, "R_z,f", "Roughness of the roots, for ISO")
    flank_modification: str = keyword(
        "How the flanks are relieved, for ISO",
        *("none", "experience", "optimised"),
        default="none",
        also={"optimized": "optimised"},
    )

    def check(self) -> None:
        for first, second in (("module", "diametral_pitch"), ("Qv", "Av")):
            if self.has(first) and self.has(second):
                raise InputError(
                    f"{first} and {second} say the same. Keep one.", self.place(second)
                )


class PairLoads(Model):
    power: Value | None = quantity(kinds.POWER.within(least=0), "H", "Power")
    torque: Value | None = quantity(kinds.MOMENT.within(least=0), "T", "Torque")

    def check(self) -> None:
        if self.power and self.torque:
            raise InputError("power and torque say the same. Keep one.", self.place("torque"))


class PairService(Model):
    speed: Value | None = quantity(kinds.SPEED.within(above=0), "ω", "Speed")
    hours: Value | None = quantity(kinds.DURATION.within(above=0), "t_L", "Life asked for")
    cycles: Value | None = quantity(kinds.CYCLES.within(least=1), "N", "Load cycles")
    application_factor: Value | None = quantity(AT_LEAST_ONE, "K_A", "Application factor")
    reliability: Value | None = quantity(kinds.PROBABILITY, "R", "Reliability")
    enclosure: str | None = keyword(
        "How well the housing aligns the teeth, for AGMA",
        *("open", "commercial", "precision", "extra_precision"),
    )
    adjusted: bool | None = flag("Whether the mesh is adjusted or lapped at assembly")
    offset_ratio: Value | None = quantity(
        _NOT_NEGATIVE, "S_1/S", "The pinion's distance from mid-span, over the span"
    )
    reversed: dict[str, str] = _each(
        "Whether the teeth bend both ways, as an idler's do",
        Keyword("true", "false", also={"yes": "true", "no": "false"}),
    )
    temperature: Value | None = quantity(kinds.TEMPERATURE, "T_s", "Temperature of the gears")
    viscosity_40: Value | None = quantity(
        VISCOSITY, "ν_40", "Viscosity of the oil at 40 °C, for ISO"
    )
    Kv: Value | None = quantity(AT_LEAST_ONE, "K_v", "Dynamic factor, for ISO")
    KHb: Value | None = quantity(AT_LEAST_ONE, "K_Hβ", "Face load factor, for ISO")
    KHa: Value | None = quantity(AT_LEAST_ONE, "K_Hα", "Transverse load factor, for ISO")

    def check(self) -> None:
        if self.hours and self.cycles:
            raise InputError("hours and cycles say the same. Keep one.", self.place("cycles"))


class PairOptions(Model):
    standard: str = keyword(
        "The rating method",
        *("agma", "shigley", "iso6336"),
        default="agma",
        also={"iso": "iso6336", "iso_6336": "iso6336"},
    )
    life_curve: str = keyword(
        "AGMA's curve for long lives", "general", "critical", default="general"
    )
