"""What the bolt clamps, and the stiffness of both."""

from typing import Annotated

from loadpath.authoring import (
    Area,
    Expr,
    Factor,
    Length,
    Part,
    Premise,
    Size,
    Stiffness,
    Symbol,
    formula,
    kinds,
    ln,
    maximum,
    minimum,
    pi,
    piecewise,
    rule,
    step,
    tan,
    total,
)
from loadpath_checks.bolts.keys import BoltGeometry, JointOptions, Layer, Tapped
from loadpath_checks.bolts.sources import NASA_5020
from loadpath_checks.books import GEOMETRY, HANDBOOKS, SHIGLEY_9
from loadpath_checks.materials.behaviour import Behaviour, ElasticModulus, add_material
from loadpath_checks.materials.by_size import flat
from loadpath_checks.units import MPa, degree, inch, mm

TAN_30 = tan(30 * degree)
_TABLE = SHIGLEY_9.at("Table 8-7")
_MEMBERS = SHIGLEY_9.at("Joints: member stiffness")
_THREADED = "L_T", "Length of the thread"
Reach = Annotated[Expr, kinds.LENGTH.within(least=0)]
CLEAR_OF_THE_BOTTOM = Premise(
    "bottoming",
    "The screw does not reach far beyond the threaded depth.",
    "a screw of {length} reaches far beyond the threaded depth, so in a blind hole it clamps nothing.",
    "Shorten it, or waive bottoming if the hole goes through.",
).that(Symbol("length") <= Symbol("stack") + Symbol("tapped.thickness") + 1.5 * Symbol("diameter"))
CONE_FITS = Premise(
    "cone_width",
    "The plates are wide enough for the pressure cone.",
    "the pressure cone is {cone_width} wide, but the edge is only {edge_distance} from the bolt, so "
    "km is too high.",
    "Widen the plates, or give km.",
)
NO_GASKET = Premise(
    "creep",
    "Nothing in the grip is soft enough to creep.",
    "a layer is a plastic or a gasket, which creeps and loses the preload.",
    "Clamp metal to metal, through a sleeve if need be.",
)


@step(*_THREADED, SHIGLEY_9.at("Eq. 8-14"), name="thread_length")
def metric_thread_length(diameter: Size, length: Size) -> Size:
    return 2 * diameter + piecewise(
        (6 * mm, length <= 125 * mm), (12 * mm, length <= 200 * mm), otherwise=25 * mm
    )


@step(*_THREADED, SHIGLEY_9.at("Eq. 8-13"), name="thread_length")
def inch_thread_length(diameter: Size, length: Size) -> Size:
    return 2 * diameter + piecewise((0.25 * inch, length <= 6 * inch), otherwise=0.5 * inch)


@step(*_THREADED, HANDBOOKS, name="thread_length")
def socket_thread_length(diameter: Size) -> Size:
    return 2 * diameter + 12 * mm


@step("l_d", "Length of the shank", _TABLE)
def shank_length(length: Size, thread_length: Size) -> Reach:
    return maximum(length - thread_length, 0)


@step("t_g", "Depth that counts in the grip", _TABLE)
def depth(thickness: Size, diameter: Size) -> Size:
    return minimum(thickness, diameter) / 2


@step("k_b", "Stiffness of the bolt", _TABLE)
def kb(
    E: ElasticModulus, shank_length: Reach, shank_area: Area, grip: Size, stress_area: Area
) -> Stiffness:
    return E / (shank_length / shank_area + (grip - shank_length) / stress_area)


@step("D_0", "Diameter at which the cones start", _MEMBERS)
def cone_start(diameter: Size) -> Size:
    return 1.5 * diameter


@step("D_c", "Greatest diameter of the cones", _MEMBERS)
def cone_width(cone_start: Size, grip: Size) -> Size:
    return cone_start + grip * TAN_30


@step("t_c", "Height of the piece", GEOMETRY)
def height(depth: Size, grip: Size, inset: Reach) -> Size:
    return minimum(depth, grip / 2 - inset)


@step("D", "Smaller diameter of the piece", _MEMBERS)
def smaller_diameter(cone_start: Size, inset: Reach) -> Size:
    return cone_start + 2 * inset * TAN_30


@step("k", "Stiffness of the piece", SHIGLEY_9.at("Eq. 8-19"))
def k(E: ElasticModulus, diameter: Size, height: Size, smaller_diameter: Size) -> Stiffness:
    d, D, wide = diameter, smaller_diameter, 2 * height * TAN_30 + smaller_diameter
    return pi * E * d * TAN_30 / ln((wide - d) * (D + d) / ((wide + d) * (D - d)))


@step("C", "Stiffness constant of the joint", SHIGLEY_9.at("Tension joints: the external load"))
def C(kb: Stiffness, km: Stiffness) -> Factor:
    return kb / (kb + km)


@step("Φ", "Share of the load that the bolt takes", NASA_5020)
def load_factor(load_plane: Factor, C: Factor) -> Factor:
    return load_plane * C


@step("k_s", "Stiffness of bolt and plates in series", GEOMETRY)
def ks(kb: Stiffness, km: Stiffness) -> Stiffness:
    return kb * km / (kb + km)


@rule(
    "error",
    "the shank, {shank_length}, is longer than the layers, {stack}, so the thread runs out before "
    "it clamps them. Shorten the bolt, or give thread_length.",
)
def clamps(shank_length: Length, stack: Size) -> Expr:
    return shank_length <= stack


@rule("error", "a bolt of {length} does not pass through {stack} of layers and a nut. Lengthen it.")
def takes_a_nut(length: Size, stack: Size, diameter: Size) -> Expr:
    return length >= stack + 0.8 * diameter


@rule("error", "a screw of {length} engages no full thread beyond {stack} of layers. Lengthen it.")
def engages(length: Size, stack: Size, pitch: Size) -> Expr:
    return length > stack + 2 * pitch


@rule(
    "error", "an edge {edge_distance} from the centre cuts the hole of {hole_diameter}. Correct it."
)
def inside_the_edge(edge_distance: Size, hole_diameter: Size) -> Expr:
    return 2 * edge_distance > hole_diameter


@CONE_FITS.test
def cone_fits(cone_width: Size, edge_distance: Size) -> Expr:
    return cone_width <= 2 * edge_distance


def add_layers(joint: Part, geometry: BoltGeometry) -> dict[str, Behaviour]:
    """Each is a part, `layer1` and so on, with the `depth` that it has in the grip. So is `tapped`."""
    named: dict[str, tuple[str, str, Layer | Tapped]] = {
        f"layer{n}": (f"layer {n}", str(n), one) for n, one in enumerate(geometry.layers, 1)
    }
    if geometry.tapped:
        named["tapped"] = "tapped part", "t", geometry.tapped
    behaviours = {}
    for name, (title, tag, keys) in named.items():
        layer = joint.child(name, title, place=keys.place(), tag=tag)
        layer.topic("Grip")
        under = "geometry.tapped" if name == "tapped" else "geometry.layers"
        layer.inputs(keys, under)
        behaviours[name] = add_material(
            layer, keys.material, f"{under}.material", flat("thickness")
        )
        if name == "tapped":
            layer.add(depth)
        else:
            layer.alias("depth", "thickness")
    return behaviours


def _add_lengths(joint: Part, geometry: BoltGeometry, layers: list[str]) -> None:
    joint.topic("Grip")
    joint.inputs(geometry, "geometry", "length", "edge_distance")
    about = kinds.SIZE, "h", "Thickness of the layers"
    if geometry.layers:
        stack = total(Symbol(f"{name}.thickness") for name in layers if name != "tapped")
        joint.add(formula("stack", stack, *about, GEOMETRY))
    else:
        joint.missing("stack", *about, key="geometry.layers", mend="Add them, or give kb and km.")
    length = Symbol("stack") + Symbol("tapped.depth") if geometry.tapped else Symbol("stack")
    joint.add(formula("grip", length, kinds.SIZE, "l", "Grip", _TABLE))
    if geometry.thread_length == "full":
        joint.alias("thread_length", "length")
    elif geometry.thread_length:
        joint.inputs(geometry, "geometry", "thread_length")
    elif not geometry.thread.is_metric:
        joint.add(inch_thread_length)
    else:
        joint.add(socket_thread_length if geometry.head == "socket" else metric_thread_length)
    joint.add(shank_length)
    joint.check(clamps, "stack", place=geometry.place("length"))
    joint.check(
        engages if geometry.tapped else takes_a_nut, "stack", place=geometry.place("length")
    )
    joint.check(inside_the_edge, "edge_distance")
    if geometry.tapped:
        joint.check(CLEAR_OF_THE_BOTTOM, "stack", place=geometry.place("length"))
        joint.assume("The screw does not touch the bottom of its hole.")


def _add_pieces(joint: Part, layers: list[str]) -> list[str]:
    """Each layer's share of the cone from the head, and of that from the nut. Returns their paths."""
    half = Symbol("grip") / 2
    pieces: list[str] = []
    for index, name in enumerate(layers):
        for cone, outer in (("head", layers[:index]), ("nut", layers[index + 1 :])):
            inset = total(Symbol(f"{one}.depth") for one in outer)
            if outer and not joint.is_true(inset * (1 + 1e-9) < half):
                continue
            title = "upper cone" if cone == "head" else "lower cone"
            piece = joint.children[name].child(f"{cone}_cone", title, tag=str(len(pieces) + 1))
            piece.topic("Stiffness")
            piece.add(
                formula("inset", inset, kinds.LENGTH, "z", "Its distance from the end", GEOMETRY),
                height,
                smaller_diameter,
                k,
            )
            pieces.append(joint.path_to(piece))
    return pieces


def add_stiffness(
    joint: Part, geometry: BoltGeometry, options: JointOptions, layers: dict[str, Behaviour]
) -> None:
    _add_lengths(joint, geometry, [*layers])
    joint.topic("Stiffness")
    if geometry.bearing_diameter:
        joint.alias("cone_start", "bearing_diameter")
    else:
        joint.add(cone_start)
    joint.add(kb, cone_width)
    about = kinds.STIFFNESS, "k_m", "Stiffness of what is clamped"
    if geometry.layers:
        compliance = total(1 / Symbol(f"{path}.k") for path in _add_pieces(joint, [*layers]))
        joint.add(formula("km", 1 / compliance, *about, _MEMBERS))
    else:
        joint.missing("km", *about, key="geometry.layers", mend="Add them, or give kb and km.")
    if not joint.is_given("km"):
        if geometry.edge_distance:
            joint.check(cone_fits, "km")
        else:
            joint.assume(
                "The plates are as wide as the pressure cone. Give edge_distance.", when="km"
            )
    if options.load_plane:
        joint.inputs(options, "options", "load_plane")
    else:
        joint.trivial("load_plane", 1, kinds.FACTOR, "n", "Load plane factor")
    joint.add(C, load_factor, ks)


def is_soft(layer: Part, behaviour: Behaviour) -> bool:
    return behaviour.family == "plastic" or layer.is_true(Symbol("E") < 20000 * MPa)
