"""A bearing's sizes, ratings and load factors: its own, or those of the tables."""

import math
from dataclasses import dataclass
from functools import cache

from loadpath.authoring import (
    Entry,
    Expr,
    Factor,
    Force,
    InputError,
    Lookup,
    Part,
    Premise,
    Ratio,
    Size,
    Source,
    Step,
    Symbol,
    kinds,
    quantity_fields,
    rule,
    step,
)
from loadpath_checks.bearings.keys import KINDS, BearingGeometry, Ratings
from loadpath_checks.bearings.sources import ISO_281, MAKERS
from loadpath_checks.books import DEFINITION
from loadpath_checks.tables import Row, column, rows, status
from loadpath_checks.units import MPa, newton, plain

_TABULATED = {  # Each with its column, and that column's unit in SI.
    "bore": ("bore_mm", 1e-3),
    "outside_diameter": ("outside_mm", 1e-3),
    "C": ("C_kN", 1e3),
    "C0": ("C0_kN", 1e3),
    "Cu": ("Cu_kN", 1e3),
    "f0": ("f0", 1),
}
_ONLY_TABULATED = {"X0": ("X_0", "Static radial factor"), "e": ("e", "Limit of Fa / Fr")}

LIKE_ITS_SIZE = Premise(
    "ratings",
    "Its ratings are like those of its designation.",
    "a rating is more than 1.5 times the table's for that designation.",
    "Correct it, or waive ratings with the maker's page.",
)
BELOW_ITS_STATIC_RATING = Premise(
    "Cu",
    "Its fatigue load limit is a small part of its static rating.",
    "a Cu of {Cu} is too much for a C0 of {C0}: it is about 1/22 for balls and 1/8 for rollers.",
    "Correct it.",
)
AS_FITS_ITS_RINGS = Premise(
    "ratings",
    "Its ratings are ones that a bearing of its size can have.",
    "a rating of {rating} is more than any such bearing of {bore} by {outside_diameter} has.",
    "Check its unit, or waive ratings with the maker's page.",
)
IN_PROPORTION = Premise(
    "ratings",
    "Its two ratings are in proportion.",
    "a C of {C} does not go with a C0 of {C0}.",
    "Correct one, or waive ratings with the maker's page.",
).that((Symbol("C") <= 4.5 * Symbol("C0")) & (Symbol("C0") <= 5 * Symbol("C")))
AS_TABULATED = Premise(
    "ratings",
    "Its typed load factors are no lower than such bearings have.",
    "{factor.name} is {factor}, which is lower than any such bearing has.",
    "Correct it, or waive ratings with the maker's page.",
)


@dataclass(frozen=True)
class Construction:
    kind: str
    rows: int

    @property
    def has_balls(self) -> bool:
        return self.kind.endswith("ball")

    @property
    def pushes_back(self) -> bool:
        """Whether a radial load makes a thrust, which an opposed bearing must take."""
        return self.rows == 1 and self.kind in ("angular_contact_ball", "tapered_roller")


@step("ξ", "Relative axial load", ISO_281)
def relative_thrust(f0: Factor, Fa: Force, C0: Force) -> Ratio:
    return f0 * Fa / C0


@step(*_ONLY_TABULATED["e"], DEFINITION)
def e(X: Factor, Y: Factor, Y1: Ratio) -> Ratio:
    return (1 - X) / (Y - Y1)


@rule("error", "the bore, {bore}, is not less than the outside diameter. Correct one.")
def has_room_to_roll(bore: Size, outside_diameter: Size) -> Expr:
    return bore < outside_diameter


@cache
def by_relative_thrust(name: str, pushed: bool) -> Step:
    table = rows("gears_bearing_factors", kind=KINDS[0])
    ratios = column(table, "f0_Fa_over_C0")
    method: Lookup | Entry = Entry(float(table[0][name]), "the first, with no thrust")
    if pushed:
        method = Lookup(("relative_thrust",), plain.unit, ratios, column(table, name), plain.unit)
    about = _ONLY_TABULATED.get(name, ("Y", "Axial factor"))
    return Step(name, *about, kinds.FACTOR, method, ISO_281.at("load factors", status(table)))


def _row_of_factors(built: Construction, geometry: BearingGeometry) -> Row:
    table = rows("gears_bearing_factors", kind=built.kind)
    if angle := geometry.contact_angle:
        typed = math.degrees(angle.number or 0)
        table = [row for row in table if abs(float(row["contact_angle_deg"]) - typed) < 0.01]
        if not table:
            raise InputError(
                "the factors are for a contact angle of 25, 30 or 40 deg. Type one.", angle.place
            )
    return next((row for row in table if int(row["rows"]) == built.rows), table[0])


def _fill_in(part: Part, name: str, figure: Entry, source: Source) -> None:
    """Unless the design has a figure of its own."""
    if not part.has(name):
        like = part.find(name).step
        part.add(Step(name, like.symbol, like.description, like.kind, figure, source))


def add_ratings(part: Part, geometry: BearingGeometry, ratings: Ratings) -> Construction:
    kind = geometry.kind or KINDS[0]
    built = Construction(kind, int(geometry.rows or 1 + (kind == "spherical_roller")))
    part.topic("The bearing")
    part.inputs(geometry, "geometry", "bore", "outside_diameter")
    for name, (field, description) in quantity_fields(Ratings).items():
        assert field.kind is not None
        about = field.kind, field.symbol, description
        place = ratings.place() if ratings.written else None
        part.input(
            name, getattr(ratings, name), *about, key=f"ratings.{name}", place=place, optional=True
        )
    if listed := geometry.designation:
        part.word("designation", listed.name, "Designation", geometry.place("designation"))
        source = MAKERS.at("the lower", listed.row["status"])
        for name, (heading, scale) in _TABULATED.items():
            _fill_in(part, name, Entry(float(listed.row[heading]) * scale, listed.name), source)
        for name in filter(ratings.has, ("C", "C0")):
            most = 1.5 * float(listed.row[f"{name}_kN"]) * 1000 * newton
            part.check(LIKE_ITS_SIZE.that(Symbol(name) <= most), name)
        if not (ratings.C and ratings.C0):
            part.assume("Its ratings are generic ones. A maker's differ by up to a quarter.")
    else:
        part.word("kind", kind, "Kind", geometry.place("kind"))
        part.check(has_room_to_roll, "bore")
        if kind == KINDS[0] and not ratings.f0:
            part.default("f0", 12.3, kinds.FACTOR, "f_0", "Calculation factor")
    if ratings.Cu and part.has("C0"):
        most = Symbol("C0") / (10 if built.has_balls else 5)
        part.check(BELOW_ITS_STATIC_RATING.that(Symbol("Cu") <= most), "Cu")
    _check_typed_figures(part, built, geometry, ratings)
    _add_factors(part, built, _row_of_factors(built, geometry))
    return built


def _check_typed_figures(
    part: Part, built: Construction, geometry: BearingGeometry, ratings: Ratings
) -> None:
    """Each bound is our own, and a half or more beyond the catalogues."""
    typed = [*filter(ratings.has, ("C", "C0"))]
    if len(typed) == 2:
        part.check(IN_PROPORTION, *typed)
    if geometry.bore and geometry.outside_diameter:
        face = Symbol("outside_diameter") ** 2 - Symbol("bore") ** 2
        fits = Symbol("rating") <= built.rows * (12 if built.has_balls else 45) * MPa * face
        for name in typed:
            part.check(AS_FITS_ITS_RINGS.that(fits), name, rating=name)
    for name, least in (("X", 0.3), ("Y", 0.8 if built.kind == KINDS[0] else 0.3)):
        if ratings.has(name):
            part.check(AS_TABULATED.at_least(least), name, factor=name)


def _add_factors(part: Part, built: Construction, row: Row) -> None:
    """Those of a deep groove bearing that go by its thrust are left to each load."""
    source = ISO_281.at("load factors", row["status"])
    named = f"{built.kind.replace('_', ' ')}, {row['rows']} row{'s' * (row['rows'] == '2')}"
    for name, about in _ONLY_TABULATED.items():
        part.missing(name, kinds.FACTOR, *about, key=name)
    for name in ("X", "Y1", "X0", "Y0", *(() if built.kind == KINDS[0] else ("Y", "e"))):
        if row[name] == "0" and not part.has(name):
            like = part.find(name).step
            part.trivial(name, 0, like.kind, like.symbol, like.description)
        elif row[name] not in ("", "typed"):
            _fill_in(part, name, Entry(float(row[name]), named), source)
    if not row["e"] or (built.kind == KINDS[0] and part.has("Y")):
        part.add(e)
