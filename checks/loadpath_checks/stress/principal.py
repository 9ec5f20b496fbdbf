"""Principal stresses, and the stresses that the ductile theories compare."""

import numpy as np

from loadpath.authoring import (
    Angle,
    Numbers,
    Part,
    Stress,
    StressLevel,
    atan2,
    cos,
    kinds,
    maximum,
    minimum,
    solver,
    sqrt,
    step,
)
from loadpath_checks.books import SHIGLEY
from loadpath_checks.units import degree

NORMALS, SHEARS = ("sx", "sy", "sz"), ("txy", "tyz", "tzx")
COMPONENTS = NORMALS + SHEARS
SYMBOLS = dict(zip(COMPONENTS, ("σ_x", "σ_y", "σ_z", "τ_xy", "τ_yz", "τ_zx"), strict=True))
DESCRIPTIONS = {
    name: f"{'Normal' if name in NORMALS else 'Shear'} stress, {name[1:]}" for name in COMPONENTS
}

_PLANE = SHIGLEY.at("Mohr's circle for plane stress")
_SPACE = SHIGLEY.at("General three-dimensional stress")
_DISTORTION = SHIGLEY.at("Distortion-energy theory")


@step("σ′", "Von Mises stress", _DISTORTION, name="von_mises")
def von_mises_in_plane(
    sx: Stress, sy: Stress, txy: Stress, tyz: Stress, tzx: Stress
) -> StressLevel:
    return sqrt(sx**2 - sx * sy + sy**2 + 3 * (txy**2 + tyz**2 + tzx**2))


@step("σ′", "Von Mises stress", _DISTORTION)
def von_mises(
    sx: Stress, sy: Stress, sz: Stress, txy: Stress, tyz: Stress, tzx: Stress
) -> StressLevel:
    return sqrt(
        ((sx - sy) ** 2 + (sy - sz) ** 2 + (sz - sx) ** 2) / 2 + 3 * (txy**2 + tyz**2 + tzx**2)
    )


@step("R", "Radius of Mohr's circle in the xy plane", _PLANE)
def mohr_radius(sx: Stress, sy: Stress, txy: Stress) -> StressLevel:
    return sqrt(((sx - sy) / 2) ** 2 + txy**2)


@step("σ_A", "Greater principal stress in the xy plane", _PLANE)
def sigma_in_plane_max(sx: Stress, sy: Stress, mohr_radius: Stress) -> Stress:
    return (sx + sy) / 2 + mohr_radius


@step("σ_B", "Lesser principal stress in the xy plane", _PLANE)
def sigma_in_plane_min(sx: Stress, sy: Stress, mohr_radius: Stress) -> Stress:
    return (sx + sy) / 2 - mohr_radius


@step("θ_p", "Angle from x to the greater principal stress, anticlockwise", _PLANE)
def principal_angle(sx: Stress, sy: Stress, txy: Stress) -> Angle:
    return atan2(2 * txy, sx - sy) / 2


@step("σ_1", "Greatest principal stress", _SPACE)
def sigma_1(a: Stress, b: Stress, c: Stress) -> Stress:
    return maximum(a, b, c)


@step("σ_2", "Middle principal stress", _SPACE)
def sigma_2(a: Stress, b: Stress, c: Stress) -> Stress:
    return maximum(minimum(a, b), minimum(maximum(a, b), c))


@step("σ_3", "Least principal stress", _SPACE)
def sigma_3(a: Stress, b: Stress, c: Stress) -> Stress:
    return minimum(a, b, c)


@step("σ_1", "Greatest principal stress", _SPACE, name="sigma_1")
def sigma_1_in_plane(sigma_in_plane_max: Stress, sz: Stress) -> Stress:
    return maximum(sigma_in_plane_max, sz)


@step("σ_3", "Least principal stress", _SPACE, name="sigma_3")
def sigma_3_in_plane(sigma_in_plane_min: Stress, sz: Stress) -> Stress:
    return minimum(sigma_in_plane_min, sz)


@step("σ_2", "Middle principal stress", _SPACE, name="sigma_2")
def sigma_2_in_plane(sigma_in_plane_max: Stress, sigma_in_plane_min: Stress, sz: Stress) -> Stress:
    return minimum(sigma_in_plane_max, maximum(sigma_in_plane_min, sz))


@step("σ_1", "Greatest principal stress", _PLANE, name="sigma_1")
def sigma_1_of_a_bar(sx: Stress, txy: Stress) -> Stress:
    return sx / 2 + sqrt((sx / 2) ** 2 + txy**2)


@step("σ_3", "Least principal stress", _PLANE, name="sigma_3")
def sigma_3_of_a_bar(sx: Stress, txy: Stress) -> Stress:
    return sx / 2 - sqrt((sx / 2) ** 2 + txy**2)


@step("σ_av", "Mean normal stress", _SPACE)
def hydrostatic(sx: Stress, sy: Stress, sz: Stress) -> Stress:
    return (sx + sy + sz) / 3


@solver(
    "θ_L",
    "Lode angle, which places the three principal stresses",
    _SPACE,
    vectorised=True,
    gives=kinds.ANGLE,
)
def lode_angle(
    sx: Numbers, sy: Numbers, sz: Numbers, txy: Numbers, tyz: Numbers, tzx: Numbers
) -> Numbers:
    """From cos 3θ = 27 J3 / (2 σ′³), with J3 the determinant of the deviatoric stress. The sine
    comes from the cubic's discriminant, written as a sum of squares so that equal roots stay exact.
    """
    u, v, w = tyz, tzx, txy
    a, b, c = sy - sz, sz - sx, sx - sy
    uu, vv, ww, vw, wu, uv = u * u, v * v, w * w, v * w, w * u, u * v
    x, y, z = c - b, a - c, b - a  # Three times the deviatoric normal stresses.
    cosine = x * y * z + 54 * uv * w - 9 * (x * uu + y * vv + z * ww)
    # The discriminant is the Gram determinant of I, S and S²: a sum of squared minors.
    first = a * b * c + a * uu + b * vv + c * ww
    skew = (
        (u * (vv - ww) + a * vw) ** 2
        + (v * (ww - uu) + b * wu) ** 2
        + (w * (uu - vv) + c * uv) ** 2
    )
    rest = (
        (u * (2 * uu - vv - ww + 2 * b * c) + x * vw) ** 2
        + (v * (2 * vv - ww - uu + 2 * c * a) + y * wu) ** 2
        + (w * (2 * ww - uu - vv + 2 * a * b) + z * uv) ** 2
    )
    return np.arctan2(np.sqrt(27 * (first * first + 15 * skew + rest)), cosine) / 3


@step("σ_1", "Greatest principal stress", _SPACE, name="sigma_1")
def sigma_1_in_space(hydrostatic: Stress, von_mises: Stress, lode_angle: Angle) -> Stress:
    return hydrostatic + 2 * von_mises / 3 * cos(lode_angle)


@step("σ_2", "Middle principal stress", _SPACE, name="sigma_2")
def sigma_2_in_space(hydrostatic: Stress, von_mises: Stress, lode_angle: Angle) -> Stress:
    return hydrostatic + 2 * von_mises / 3 * cos(lode_angle - 120 * degree)


@step("σ_3", "Least principal stress", _SPACE, name="sigma_3")
def sigma_3_in_space(hydrostatic: Stress, von_mises: Stress, lode_angle: Angle) -> Stress:
    return hydrostatic + 2 * von_mises / 3 * cos(lode_angle + 120 * degree)


@step("τ_max", "Maximum shear stress", _SPACE)
def tau_max(sigma_1: Stress, sigma_3: Stress) -> StressLevel:
    return (sigma_1 - sigma_3) / 2


_WITHOUT_SHEAR = tuple(one.wired(a="sx", b="sy", c="sz") for one in (sigma_1, sigma_2, sigma_3))
_IN_PLANE = (
    mohr_radius,
    sigma_in_plane_max,
    sigma_in_plane_min,
    sigma_1_in_plane,
    sigma_2_in_plane,
    sigma_3_in_plane,
)
_IN_SPACE = (hydrostatic, lode_angle, sigma_1_in_space, sigma_2_in_space, sigma_3_in_space)


def add_principal_stresses(part: Part, present: frozenset[str]) -> None:
    """The principal, von Mises and maximum shear stresses, where only `present` are not zero."""
    part.add(von_mises if "sz" in present else von_mises_in_plane)
    if present <= {"sx", "txy"}:
        part.add(sigma_1_of_a_bar, sigma_3_of_a_bar)
        part.trivial("sigma_2", 0, sigma_2.kind, sigma_2.symbol, sigma_2.description)
    elif present.isdisjoint(SHEARS):
        part.add(*_WITHOUT_SHEAR)
    elif present.isdisjoint({"tyz", "tzx"}):
        part.add(*_IN_PLANE)
    else:
        part.add(*_IN_SPACE)
    part.add(principal_angle, tau_max)
