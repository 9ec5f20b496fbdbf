"""Planes through a point: the traction on one, and the directions of the principal ones."""

import numpy as np

from loadpath.authoring import (
    Expr,
    Numbers,
    Part,
    Ratio,
    Source,
    Step,
    Stress,
    StressLevel,
    kinds,
    rule,
    solver,
    sqrt,
    step,
)
from loadpath_checks.books import GEOMETRY, SHIGLEY

_CAUCHY = Source("Cauchy's formula")
_SPACE = SHIGLEY.at("General three-dimensional stress")


@rule("error", "a normal cannot be zero. Give the plane's direction.")
def has_direction(normal_x: Ratio, normal_y: Ratio, normal_z: Ratio) -> Expr:
    return normal_x**2 + normal_y**2 + normal_z**2 > 0


@step("n", "Unit normal", GEOMETRY)
def unit_normal(along: Ratio, normal_x: Ratio, normal_y: Ratio, normal_z: Ratio) -> Ratio:
    return along / sqrt(normal_x**2 + normal_y**2 + normal_z**2)


@step("t", "Traction", _CAUCHY)
def traction(
    on_x: Stress, on_y: Stress, on_z: Stress, unit_x: Ratio, unit_y: Ratio, unit_z: Ratio
) -> Stress:
    return on_x * unit_x + on_y * unit_y + on_z * unit_z


@step("t_n", "Normal stress on the plane", _CAUCHY)
def normal_traction(
    traction_x: Stress,
    traction_y: Stress,
    traction_z: Stress,
    unit_x: Ratio,
    unit_y: Ratio,
    unit_z: Ratio,
) -> Stress:
    return traction_x * unit_x + traction_y * unit_y + traction_z * unit_z


@step("t_s", "Shear stress on the plane", _CAUCHY)
def shear_traction(
    traction_x: Stress,
    traction_y: Stress,
    traction_z: Stress,
    normal_traction: Stress,
    unit_x: Ratio,
    unit_y: Ratio,
    unit_z: Ratio,
) -> StressLevel:
    t_n = normal_traction
    return sqrt(
        (traction_x - t_n * unit_x) ** 2
        + (traction_y - t_n * unit_y) ** 2
        + (traction_z - t_n * unit_z) ** 2
    )


def add_traction(part: Part) -> None:
    """For a part that has `normal_x`, `normal_y` and `normal_z`."""
    part.topic("Traction on the plane")
    part.check(has_direction, "normal_x")
    part.add(
        *[
            unit_normal.wired(f"unit_{i}", f"n_{i}", f"Unit normal, {i}", along=f"normal_{i}")
            for i in "xyz"
        ]
    )
    for i, row in zip(
        "xyz", (("sx", "txy", "tzx"), ("txy", "sy", "tyz"), ("tzx", "tyz", "sz")), strict=True
    ):
        part.add(
            traction.wired(
                f"traction_{i}", f"t_{i}", f"Traction, {i}", on_x=row[0], on_y=row[1], on_z=row[2]
            )
        )
    part.add(normal_traction, shear_traction)
    part.headline("normal_traction", "shear_traction")


def _cosine(index: int, axis: int) -> Step:
    @solver(
        f"{'lmn'[axis]}_{index}",
        f"Cosine between principal stress {index} and {'xyz'[axis]}",
        _SPACE,
        name=f"direction_{index}_{'xyz'[axis]}",
        vectorised=True,
        gives=kinds.RATIO,
    )
    def cosine(
        sx: Numbers, sy: Numbers, sz: Numbers, txy: Numbers, tyz: Numbers, tzx: Numbers
    ) -> Numbers:
        """From the stress tensor's eigenvector, signed so that its largest cosine is positive."""
        tensor = np.stack(np.broadcast_arrays(sx, txy, tzx, txy, sy, tyz, tzx, tyz, sz), axis=-1)
        vector = np.linalg.eigh(np.nan_to_num(tensor).reshape(*tensor.shape[:-1], 3, 3))[1][
            ..., 3 - index
        ]
        largest = np.take_along_axis(vector, abs(vector).argmax(axis=-1)[..., None], axis=-1)
        return (vector * np.sign(largest))[..., axis]

    return cosine


DIRECTIONS = tuple(_cosine(index, axis) for index in (1, 2, 3) for axis in range(3))
