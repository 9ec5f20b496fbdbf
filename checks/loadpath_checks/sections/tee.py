"""The tee, with its flange on top."""

from loadpath.authoring import Area, Expr, Modulus, Part, SecondMoment, Size, Symbol, rule, step
from loadpath_checks.books import GEOMETRY, SHIGLEY
from loadpath_checks.sections import built_up
from loadpath_checks.sections.built_up import KEYS, TORSION
from loadpath_checks.sections.rectangle import SHEAR, Zy, equivalent_diameter
from loadpath_checks.sections.spots import Shape, Spot, Term


@rule("error", "a flange of {flange} leaves no web in a height of {height}. Correct one.")
def flange_fits(flange: Size, height: Size) -> Expr:
    return flange < height


@step("h_w", "Height of the web below the flange", GEOMETRY)
def web_height(height: Size, flange: Size) -> Size:
    return height - flange


@step("A", "Area", GEOMETRY)
def area(width: Size, flange: Size, web_height: Size, web: Size) -> Area:
    return width * flange + web_height * web


@step("e", "Distance of the centroid from the top", GEOMETRY)
def centroid(width: Size, web: Size, flange: Size, height: Size, area: Area) -> Size:
    return ((width - web) * flange**2 + web * height**2) / (2 * area)


@step("I_z", "Second moment of area about z", GEOMETRY)
def Iz(
    width: Size, web: Size, flange: Size, height: Size, area: Area, centroid: Size
) -> SecondMoment:
    return ((width - web) * flange**3 + web * height**3) / 3 - area * centroid**2


@step("I_y", "Second moment of area about y", GEOMETRY)
def Iy(flange: Size, width: Size, web_height: Size, web: Size) -> SecondMoment:
    return (flange * width**3 + web_height * web**3) / 12


@step("Z_z", "Section modulus about z, at the foot of the web", GEOMETRY)
def Zz(Iz: SecondMoment, height: Size, centroid: Size) -> Modulus:
    return Iz / (height - centroid)


@step("Z_z,f", "Section modulus about z, at the top", GEOMETRY)
def Zz_top(Iz: SecondMoment, centroid: Size) -> Modulus:
    return Iz / centroid


@step("Z_z,j", "Section modulus about z, at the underside of the flange", GEOMETRY)
def Zz_junction(Iz: SecondMoment, centroid: Size, flange: Size) -> Modulus:
    return Iz / abs(centroid - flange)


@step("A_v,j", "Area that gives the shear stress at the junction", SHEAR)
def shear_area_junction(Iz: SecondMoment, web_height: Size, height: Size, centroid: Size) -> Area:
    return Iz / (web_height * (height - web_height / 2 - centroid))


@step("A_v", "Area that gives the shear stress at the neutral axis", SHEAR)
def shear_area_y(Iz: SecondMoment, height: Size, centroid: Size) -> Area:
    return 2 * Iz / (height - centroid) ** 2


@step("A_v,z", "Area that gives the shear stress in the flange", SHEAR)
def shear_area_z(width: Size, flange: Size) -> Area:
    return 2 * width * flange / 3


@step(
    "J",
    "Torsion constant",
    SHIGLEY.at("Open thin-walled sections"),
    assumption=built_up.J.assumption,
)
def J(width: Size, flange: Size, web_height: Size, web: Size) -> SecondMoment:
    return (width * flange**3 + web_height * web**3) / 3


def _add_tee(part: Part) -> tuple[Spot, ...]:
    part.check(flange_fits, "flange")
    part.check(built_up.webs_fit, "web", webs="web")
    part.add(web_height, area, centroid, Iz, Iy, Zz, Zz_top, Zz_junction, Zy, built_up.Zy_web)
    part.add(shear_area_junction, shear_area_y, shear_area_z, J, built_up.Zt, equivalent_diameter)
    axis_in_web = part.is_true(Symbol("centroid") > Symbol("flange"))
    top, under = (
        Term("bending_z", "Zz_top", -1),
        Term("bending_z", "Zz_junction", -1 if axis_in_web else 1),
    )
    at_tip, at_web = Term("bending_y", "Zy"), Term("bending_y", "Zy_web")
    neutral_axis = Spot(
        "neutral_axis", (at_web,), TORSION, (Term("shear_y", "shear_area_y"),), ("shear_y",)
    )
    return (
        Spot("web_foot", (Term("bending_z", "Zz", 1), at_web), TORSION),
        Spot("flange_top", (top, at_tip), TORSION),
        Spot("flange_underside", (under, at_tip), TORSION, wanted_by=("bending_y",)),
        Spot(
            "junction",
            (under, at_web),
            TORSION,
            (Term("shear_y", "shear_area_junction"),),
            ("shear_y",),
        ),
        *[neutral_axis] * axis_in_web,
        Spot("mid_flange", (top,), TORSION, (Term("shear_z", "shear_area_z"),), ("shear_z",)),
    )


TEE = Shape(KEYS, _add_tee)
