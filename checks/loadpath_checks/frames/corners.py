"""The sharp corners of a frame: a notch in any bar, and a mitre that flattens in a hollow one."""

from functools import partial
from typing import Any

import numpy as np

from loadpath.authoring import (
    Angle,
    Factor,
    Length,
    Part,
    Premise,
    Ratio,
    Size,
    Solver,
    Source,
    Step,
    kinds,
    maximum,
    minimum,
    per_sample,
    sin,
    step,
    tan,
)
from loadpath_checks.books import GEOMETRY
from loadpath_checks.elements.raised_stresses import PEAK_STRESSES, scaled, spots_of
from loadpath_checks.frames.changes import Change, Layout, Neglected
from loadpath_checks.frames.rod import Rod
from loadpath_checks.loads import PHASES
from loadpath_checks.members import readings, searches

_KNEES = Source("CIDECT", "CIDECT, Design Guide for Circular Hollow Section Joints.").at(
    "unstiffened knee joints", "unconfirmed"
)
_MITRES = Source("ASME B31.3", "ASME B31.3, Process Piping.").at("mitre bends", "unconfirmed")
_USUAL = Source("A usual value for a sharp corner")
_STIFFEN = "Use a bend, or stiffen the joint and waive mitre with that reason."

_NO_NOTCH = Premise(
    "corner",
    "A usual notch at each sharp corner would not matter.",
    "a sharp corner is a notch, and a usual one multiplies the stress there by up to 2.",
    "Round it with an arc, give Kf_bending, or waive corner with a reason.",
)
_STRONG_MITRE = Premise(
    "mitre",
    "Its mitres flatten too little to matter.",
    "a mitre in a hollow bar flattens, and has up to {K_mitre_max} times its bending stress.",
    _STIFFEN,
)
_STIFF_MITRE = Premise(
    "mitre", _STRONG_MITRE.statement, "its mitres flatten, which adds {extra}.", _STIFFEN
)


@step("K_c", "Usual concentration factor at a corner", _USUAL)
def K_corner(corner: Angle) -> Factor:
    return 1 + minimum(2 * sin(corner / 2), 1)


@step("D/t", "Width of the hollow bar over its wall", GEOMETRY, name="mitre_slenderness")
def slenderness_of_a_tube(diameter: Size, bore: Length) -> Factor:
    return 2 * diameter / (diameter - bore)


@step("D/t", "Width of the hollow bar over its wall", GEOMETRY, name="mitre_slenderness")
def slenderness_of_a_box(width: Size, height: Size, flange: Size, web: Size) -> Factor:
    return maximum(width / flange, height / web)


@step("K_m", "First-yield moment of the bar over the strength of its mitre", _KNEES)
def K_mitre(mitre_slenderness: Factor, corner: Angle) -> Ratio:
    # A corner that is not square scales the slenderness as it does for a pipe's mitre.
    sharpness = 2 * tan(corner / 2) / (1 + tan(corner / 2))
    return maximum((sharpness * mitre_slenderness / 20 + 0.77) ** 1.19 / 1.3, 1)


def _hinges(rod: Rod, slenderness: float, *sizes: float) -> Change:
    """Each mitre is an equivalent bend, whose flexibility is 1.52 / h^(5/6)."""
    radius, motions = max(sizes) * (1 - 1 / slenderness) / 2, np.zeros_like(rod.motions)
    for index in np.flatnonzero(rod.corners):
        angle = rod.corners[index]
        bend = (1 + 1 / np.tan(angle / 2)) / 2
        flexibility = 1.52 / (2 * bend / (slenderness - 1)) ** (5 / 6)
        length = max(flexibility - 1, 0) * bend * radius * angle
        for side, place in ((index - 1, -1), (index, 0)):
            bent = rod.curvatures(rod.loads)[side, place] * [[0], [1], [1]]
            turn = rod.axes[side, place].T @ bent * length / 2
            arms = rod.bar.points[index + 1 :, :, None] - rod.bar.points[index, :, None]
            motions[index:, -1, :3] += np.cross(turn[None], arms, axis=1)
            motions[index:, -1, 3:] += turn
    return Change(rod, motions)


def _corners_along(bar: Any, index: int, rows: int) -> Any:
    return np.array([bar.corner(index), *[0] * (rows - 2), bar.corner(index + 1)])


def add_corners(frame: Layout, rows: list[int]) -> None:
    """`rows` is the number of places at which each piece is judged."""
    hollow, cornered = frame.shape in ("tube", "box"), False
    if hollow:
        frame.part.add(slenderness_of_a_tube if frame.shape == "tube" else slenderness_of_a_box)
    elif not (frame.cyclic or frame.brittle):
        return
    for index, piece in enumerate(frame.pieces):
        piece.topic("Corners")
        like = readings.reading("corner", kinds.ANGLE, "φ", "Angle of the corner", float)
        piece.add(searches.rows_step(like, partial(_corners_along, index=index, rows=rows[index])))
        if not piece.is_zero("corner"):
            cornered = True
            _add_notch(piece, frame.brittle)
            if hollow:
                _add_mitre(piece)
    if hollow and cornered:
        sizes = ("diameter",) if frame.shape == "tube" else ("width", "height")
        needs = ("mitre_slenderness", *sizes)
        Neglected(_STIFF_MITRE, "mitre", "the mitres", _MITRES, _hinges, needs, False).add_to(frame)


def _add_notch(piece: Part, brittle: bool) -> None:
    if any(piece.is_given(f"K{x}_{load}") for x in "tf" for load in ("bending", "torsion")):
        return
    piece.add(K_corner)
    for spot in spots_of(piece):
        spot.neglects(scaled(_NO_NOTCH), "sigma_a", "sigma_m", factor="K_corner")
    if brittle:
        piece.neglects(scaled(_NO_NOTCH), *PEAK_STRESSES, factor="K_corner")


def _add_mitre(piece: Part) -> None:
    piece.add(K_mitre)
    moments = [f"bending_{axis}_{phase}" for axis in "yz" for phase in PHASES]
    piece.neglects(scaled(_STRONG_MITRE), *moments, factor="K_mitre")
    greatest = Solver(lambda rows: per_sample(rows.max(axis=0)), ("K_mitre",), "", vectorised=True)
    what = "Greatest factor of a mitre"
    piece.add(Step("K_mitre_max", "K_m,max", what, kinds.FACTOR, greatest, _KNEES))
