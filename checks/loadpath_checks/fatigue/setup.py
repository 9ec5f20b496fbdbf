"""The service conditions and options of a fatigue check, and the choices that follow from them."""

from dataclasses import dataclass
from typing import Any, Literal

from loadpath.authoring import (
    InputError,
    Keyword,
    Model,
    Part,
    Value,
    entry,
    flag,
    folded,
    keyword,
    kinds,
    listed,
    quantity,
    quantity_fields,
)
from loadpath_checks.materials.behaviour import Behaviour

METHODS = ("shigley10", "shigley11", "norton")
DIN_743 = "din743"  # A standard for round shafts, with its own steps in din743/.
CRITERIA = ("goodman", "gerber", "asme", "soderberg", "smith_dolan")
Loading = Literal["axial", "torsion", "combined"]


def surface() -> Any:
    finishes = Keyword(
        *("ground", "machined", "cold_drawn", "hot_rolled", "as_forged"),
        also={"forged": "as_forged", "cold_rolled": "cold_drawn", "turned": "machined"},
        ranks=[("as_forged", "hot_rolled", "machined", "ground"), ("cold_drawn", "ground")],
    )
    return entry("The finish, for the surface factor", finishes)


class Service(Model):
    reliability: Value | None = quantity(kinds.PROBABILITY, "R", "Reliability")
    temperature: Value | None = quantity(kinds.TEMPERATURE, "T_s", "Service temperature")
    cycles: Value | None = quantity(kinds.CYCLES.within(least=1), "N_req", "Life asked for")


class TurningService(Service):
    rotating: bool | None = flag(
        "Whether it turns under its loads, which reverses the bending stress"
    )


class ShaftService(TurningService):
    peak_factor: Value | None = quantity(
        kinds.FACTOR.within(least=1), "K_peak", "Greatest load over the cycle's peak, for DIN 743"
    )


class _Textbook(Keyword):
    def read(self, written: Any, info: Any) -> str:
        if isinstance(written, str) and folded(written).replace("_", "") == DIN_743:
            raise InputError(
                f"{DIN_743} is for a section, a beam or a shaft only. Use {listed(METHODS, 'or')}."
            )
        return super().read(written, info)


def any_method() -> Any:
    """`method`, for the types that DIN 743 covers."""
    what = "The textbook or standard to follow, if not the design's"
    return keyword(what, *METHODS, DIN_743, also={"din_743": DIN_743})


class FatigueOptions(Model):
    method: str | None = entry("The textbook to follow, if not the design's", _Textbook(*METHODS))
    criterion: str | None = keyword(
        "The criterion for `n_f`; by default `goodman`, and for cast iron `smith_dolan`",
        *CRITERIA,
        also={"modified_goodman": "goodman", "asme_elliptic": "asme"},
    )
    load_line: str = keyword(
        "What stays fixed as the load grows",
        "proportional",
        "constant_mean",
        "constant_minimum",
        default="proportional",
    )
    miner: str = keyword(
        "How cycles below the endurance limit count",
        "original",
        "elementary",
        "haibach",
        default="original",
    )


@dataclass(frozen=True)
class Setup:
    material: Behaviour
    method: str
    criterion: str
    load_line: str
    miner: str
    loading: Loading = "combined"

    @property
    def in_shear(self) -> bool:
        """Whether the chain works on shear stresses and shear strengths."""
        return self.loading == "torsion" and self.method != "norton"


def add_service(part: Part, service: Service, finish: str | None, geometry: Model) -> None:
    keys = [key for key in quantity_fields(type(service)) if key != "peak_factor"]
    part.inputs(service, "service", *keys)
    if finish:
        part.word(
            "surface", finish, "Surface finish", geometry.place("surface"), "geometry.surface"
        )
    else:
        mend = "Add it: ground, machined, cold_drawn, hot_rolled or as_forged."
        place = geometry.place() if geometry.written else None
        part.missing(
            "surface",
            kinds.CONDITION,
            "",
            "Surface finish",
            key="geometry.surface",
            place=place,
            mend=mend,
        )


def follows_din(part: Part, options: FatigueOptions) -> bool:
    return (options.method or part.method) == DIN_743


def textbook_of(part: Part) -> str:
    """The design's method, for a type that only the textbooks cover."""
    if part.method == DIN_743:
        message = f"DIN 743 covers sections, beams and shafts only, so this follows {METHODS[0]}."
        if not part.component.defines("textbook"):
            part.component.word("textbook", METHODS[0], "Method that stands in for DIN 743")
            part.component.headline("textbook")
            part.component.caution("note", message, "textbook")
    return part.method if part.method in METHODS else METHODS[0]


def setup_for(
    part: Part, material: Behaviour, options: FatigueOptions, loading: Loading = "combined"
) -> Setup:
    method = options.method or textbook_of(part)
    criterion = options.criterion or (
        "smith_dolan" if material.family == "cast_iron" else "goodman"
    )
    part.follows(method)
    if options.criterion is None:
        name = "Smith-Dolan locus" if criterion == "smith_dolan" else "modified Goodman line"
        part.convention(f"No criterion is given, so fatigue is judged by the {name}.", when="n_f")
    grows = {
        "proportional": "mean and amplitude together",
        "constant_mean": "the amplitude at a constant mean",
    }
    part.convention(
        (
            "The fatigue factor scales "
            f"{grows.get(options.load_line, 'the amplitude above a constant minimum')}."
        ),
        when="n_f",
    )
    return Setup(material, method, criterion, options.load_line, options.miner, loading)
