"""The bolt itself: its thread, its head and its strengths."""

from loadpath.authoring import (
    Area,
    Expr,
    Force,
    Part,
    Premise,
    Size,
    Strength,
    Symbol,
    kinds,
    minimum,
    pi,
    rule,
    step,
)
from loadpath_checks.bolts.designations import INCH, Thread
from loadpath_checks.bolts.keys import CLASSES, BoltGeometry, Joint
from loadpath_checks.bolts.sources import FASTENERS, ISO_898, SAE_J429
from loadpath_checks.books import GEOMETRY, HANDBOOKS, OWN_RULE, SHIGLEY_9
from loadpath_checks.materials.behaviour import add_material
from loadpath_checks.materials.by_size import round_bar
from loadpath_checks.materials.properties import MODULUS
from loadpath_checks.tables import Row, rows, tabulated

_THREADS = SHIGLEY_9.at("Tables 8-1 and 8-2")
_IN_SI = {"mm": 1e-3, "in": INCH, "MPa": 1e6, "ksi": 4448.2216152605 / INCH**2}
_STRENGTHS = {
    "Sp": (kinds.STRENGTH, "S_p", "Proof strength"),
    "Sy": (kinds.STRENGTH, "S_y", "Yield strength"),
    "Sut": (kinds.STRENGTH, "S_ut", "Ultimate tensile strength"),
}
_ENDURANCE = kinds.STRENGTH, "S_e", "Endurance limit of the rolled thread, with all its factors"
_FACE = kinds.SIZE, "d_w", "Diameter of the bearing face"
_HOLE = kinds.SIZE, "d_h", "Diameter of the hole"
MADE_IN_THAT_SIZE = Premise(
    "grade",
    "Its grade is made in its size.",
    "its grade is not tabulated for a diameter of {diameter}.",
    "Choose another grade, or give the maker's figures as a material.",
)
_OF_A_HEAD = Premise(
    "bearing_diameter",
    "The bearing face is one that a head could have.",
    "a bearing face of {bearing_diameter} is more than three times the bolt's {diameter}.",
    "Correct it. A washer is a layer, with its washer_diameter.",
).that(Symbol("bearing_diameter") <= 3 * Symbol("diameter"))


@step("d_2", "Pitch diameter", _THREADS)
def pitch_diameter(diameter: Size, pitch: Size) -> Size:
    return diameter - 0.649519 * pitch


@step("d_r", "Minor diameter", _THREADS)
def minor_diameter(diameter: Size, pitch: Size) -> Size:
    return diameter - 1.226869 * pitch


@step("d_r", "Minor diameter", _THREADS, name="minor_diameter")
def unified_minor_diameter(diameter: Size, pitch: Size) -> Size:
    return diameter - 1.299038 * pitch


@step("d_s", "Diameter of the stress area", _THREADS)
def stress_diameter(pitch_diameter: Size, minor_diameter: Size) -> Size:
    return (pitch_diameter + minor_diameter) / 2


@step("A", "Area", GEOMETRY)
def area(diameter: Size) -> Area:
    return pi * diameter**2 / 4


@step(*_FACE[1:], OWN_RULE, name="bearing_diameter")
def usual_face(diameter: Size) -> Size:
    return 1.35 * diameter


@step(*_HOLE[1:], OWN_RULE, name="hole_diameter")
def usual_hole(diameter: Size) -> Size:
    return 1.125 * diameter


@step(*_FACE[1:], GEOMETRY, name="bearing_diameter")
def lesser_face(head_face: Size, nut_face: Size) -> Size:
    return minimum(head_face, nut_face)


@step(*_STRENGTHS["Sp"][1:], SHIGLEY_9.at("Statically loaded tension joint with preload"))
def Sp(Sy: Strength) -> Strength:
    return 0.85 * Sy


@step("F_p", "Proof load", SHIGLEY_9.at("Bolt strength"))
def proof_load(Sp: Strength, stress_area: Area) -> Force:
    return Sp * stress_area


@rule("error", "a hole of {hole_diameter} does not take a bolt of {diameter}. Correct it.")
def passes_through(hole_diameter: Size, diameter: Size) -> Expr:
    return hole_diameter >= diameter


@rule(
    "error",
    "a bearing face of {bearing_diameter} falls through a hole of {hole_diameter}. Correct one.",
)
def covers_the_hole(bearing_diameter: Size, hole_diameter: Size) -> Expr:
    return bearing_diameter > hole_diameter


def _add_face(part: Part, name: str, thread: Thread, head: str) -> None:
    unit = "mm" if thread.is_metric else "in"
    if figure := thread.row.get(f"{head}_bearing_{unit}"):
        checked = thread.row.get(f"{head}_status") or thread.row["status"]
        source = FASTENERS.at("bearing faces", checked)
        part.add(
            tabulated(name, _FACE, float(figure) * _IN_SI[unit], f"{thread.name}, {head}", source)
        )
    else:
        part.add(usual_face.wired(name))


def add_thread(part: Part, geometry: BoltGeometry) -> None:
    thread = geometry.thread
    part.topic("The bolt")
    part.word("thread", thread.name, "Thread", geometry.place("thread"))
    part.add(
        tabulated(
            "diameter", (kinds.SIZE, "d", "Major diameter"), thread.diameter, thread.name, _THREADS
        ),
        tabulated("pitch", (kinds.SIZE, "p", "Pitch"), thread.pitch, thread.name, _THREADS),
        pitch_diameter,
        minor_diameter if thread.is_metric else unified_minor_diameter,
        stress_diameter,
        area.wired("stress_area", "A_t", "Tensile stress area", diameter="stress_diameter"),
        area.wired("minor_area", "A_r", "Area at the minor diameter", diameter="minor_diameter"),
        area.wired("shank_area", "A_d", "Area of the shank"),
    )
    if geometry.bearing_diameter:
        part.inputs(geometry, "geometry", "bearing_diameter")
        part.check(_OF_A_HEAD, "bearing_diameter")
    elif geometry.head == "socket" and not geometry.tapped:
        _add_face(part, "head_face", thread, "socket")
        _add_face(part, "nut_face", thread, "hex")
        part.add(lesser_face)
    else:
        _add_face(part, "bearing_diameter", thread, geometry.head)
    if geometry.hole_diameter:
        part.inputs(geometry, "geometry", "hole_diameter")
    elif hole := thread.row.get("hole_mm"):
        source = FASTENERS.at("medium holes", thread.row["hole_status"])
        part.add(tabulated("hole_diameter", _HOLE, float(hole) / 1000, thread.name, source))
    else:
        part.add(usual_hole)
    part.check(passes_through, "hole_diameter")
    part.check(covers_the_hole, "bearing_diameter")


def _row_of(grade: str, thread: Thread) -> tuple[Row, bool]:
    """The row for its size, or else the nearest; and whether the size is in the grade's range."""
    table = rows("bolts_grades", grade=grade.removeprefix("SAE "))
    size = round(thread.diameter / _IN_SI[table[0]["d_unit"]], 6)
    row = next((one for one in table if size <= float(one["d_to"])), table[-1])
    return row, float(table[0]["d_from"]) <= size <= float(table[-1]["d_to"])


def _add_grade(part: Part, joint: Joint, grade: str) -> None:
    row, in_range = _row_of(grade, joint.geometry.thread)
    part.word("grade", grade, "Grade", joint.place("grade"))
    named = f"{grade}, {row['d_from']} to {row['d_to']} {row['d_unit']}"
    source = (ISO_898 if grade in CLASSES else SAE_J429).at("strengths", row["status"])
    scale = _IN_SI[row["stress_unit"]]
    for name, about in _STRENGTHS.items():
        part.add(tabulated(name, about, float(row[name]) * scale, named, source))
    if tabled := [name for name in _STRENGTHS if not part.is_given(name)]:
        part.check(MADE_IN_THAT_SIZE.that(in_range), *tabled, place=joint.place("grade"))
    part.add(
        tabulated("E", (MODULUS, "E", "Modulus of elasticity"), 207e9, "steel", HANDBOOKS),
        tabulated(
            "alpha", (kinds.EXPANSION, "α", "Coefficient of expansion"), 11.7e-6, "steel", HANDBOOKS
        ),
    )
    if row["Se"]:
        derived = row["Se_status"] == "unconfirmed"
        source = (
            OWN_RULE.at("0.155 Sut, as in the other classes", row["Se_status"])
            if derived
            else SHIGLEY_9.at("Table 8-17", row["Se_status"])
        )
        part.add(tabulated("Se", _ENDURANCE, float(row["Se"]) * scale, named, source))


_DUCTILE = Premise(
    "brittle",
    "The bolt is ductile.",
    "the bolt's material is brittle, and the method leaves out the notch of its thread.",
    "Use a ductile bolt.",
)
_WITHIN_YIELD = Premise(
    "Sp",
    "Its proof strength is within its yield strength.",
    "its proof strength, {Sp}, is above its yield strength, {Sy}.",
    "Correct one.",
).that(Symbol("Sp") <= Symbol("Sy"))
_OF_A_THREAD = Premise(
    "Se",
    "Its endurance limit is one that a thread can have.",
    "an Se of {Se} is more than a quarter of Sut, and so cannot have the notch of a thread in it.",
    "Give the endurance limit of the threaded bolt, or waive Se with its source.",
).that(Symbol("Se") <= Symbol("Sut") / 4)


def add_strengths(part: Part, joint: Joint) -> None:
    part.topic("The bolt")
    if joint.grade:
        _add_grade(part, joint, joint.grade)
    else:
        key = "material" if joint.material else "grade"
        if add_material(part, joint.material, key, round_bar()).brittle:
            part.check(_DUCTILE.that(False), "stress_area")
        part.add(Sp)
    if not part.defines("Se"):
        mend = "None is tabulated for this bolt: add it under given, with its thread's notch in it."
        part.missing("Se", *_ENDURANCE, key="given.Se", mend=mend)
    for name, premise in (("Sp", _WITHIN_YIELD), ("Se", _OF_A_THREAD)):
        if part.is_given(name):
            part.check(premise, name)
    part.add(proof_load)
