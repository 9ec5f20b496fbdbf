"""A frame's displacements by Castigliano's theorem, term by term."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from loadpath.authoring import (
    Length,
    Part,
    Solver,
    Step,
    Symbol,
    formula,
    kinds,
    sqrt,
    step,
    total,
)
from loadpath_checks.books import GEOMETRY, SHIGLEY
from loadpath_checks.members.bent_bar import TERMS, BentBar

MOTIONS = ("ux", "uy", "uz", "rx", "ry", "rz")
SOURCE = SHIGLEY.at("Castigliano's theorem")
# The rigidity of each internal load: a modulus and a property of the section.
_RIGIDITIES = (
    ("E", "area"),
    ("G", "energy_area_y"),
    ("G", "energy_area_z"),
    ("G", "J"),
    ("E", "Iy"),
    ("E", "Iz"),
)
_SHEAR_FACTORS = {"round": 1.11, "tube": 2, "rectangle": 1.2}
_INTEGRALS = {
    "axial": "∫ P (∂P/∂Q) / EA ds",
    "shear": "∫ V (∂V/∂Q) / GAs ds",
    "torsion": "∫ T (∂T/∂Q) / GJ ds",
    "bending": "∫ M (∂M/∂Q) / EI ds",
}


def add_shear_areas(part: Part, shape: str) -> None:
    for axis in "yz":
        if shape in _SHEAR_FACTORS:
            value = Symbol("area") / _SHEAR_FACTORS[shape]
            part.add(
                formula(
                    f"energy_area_{axis}",
                    value,
                    kinds.AREA,
                    f"A_s,{axis}",
                    f"Area that stores the energy of shear along {axis}",
                    SHIGLEY.at("Strain energy"),
                )
            )
        else:
            part.alias(
                f"energy_area_{axis}", "shear_area" if shape == "custom" else f"shear_area_{axis}"
            )


def _term(
    name: str,
    symbol: str,
    description: str,
    kind: Any,
    loads: Sequence[int],
    point: int | None,
    freedom: int,
    case: int,
    how: str,
) -> Step:
    def integral(bar: BentBar, *rigidities: float) -> float:
        work = bar.work(point)[:, freedom, case]
        return sum(
            work[load] / (rigidities[2 * i] * rigidities[2 * i + 1]) for i, load in enumerate(loads)
        )

    needs = ("solution", *(name for load in loads for name in _RIGIDITIES[load]))
    return Step(name, symbol, description, kind, Solver(integral, needs, how), SOURCE)


def _strained(part: Part, terms: Sequence[str]) -> dict[str, list[int]]:
    """Those of `terms` whose loads act, so that a property is needed only where it matters."""
    acting = {
        term: [load for load in TERMS[term] if not part.is_zero(f"carries_{load}")]
        for term in terms
    }
    return {term: loads for term, loads in acting.items() if loads}


def add_displacements(part: Part, points: Sequence[Part], terms: Sequence[str]) -> None:
    """At the peak of the loads."""
    for load in range(6):
        carries = partial(lambda bar, load: bar.work(None)[load].sum(), load=load)
        part.add(
            Step(f"carries_{load}", "", "", kinds.RATIO, Solver(carries, ("solution",), "")),
            hidden=True,
        )
    strained = _strained(part, terms)
    for index, point in enumerate(points):
        point.topic("Displacements")
        for freedom, motion in enumerate(MOTIONS):
            kind, symbol = (
                (kinds.LENGTH, f"u_{motion[1]}") if freedom < 3 else (kinds.SLOPE, f"θ_{motion[1]}")
            )
            what = f"{'Displacement along' if freedom < 3 else 'Rotation about'} {motion[1]}"
            for term, loads in strained.items():
                how = (
                    f"{_INTEGRALS[term]}, with Q a {'force' if freedom < 3 else 'moment'} here "
                    "in this direction."
                )
                point.add(
                    _term(
                        f"{motion}_{term}",
                        f"{symbol},{term[0]}",
                        f"{what}, from {term}",
                        kind,
                        loads,
                        index,
                        freedom,
                        0,
                        how,
                    )
                )
                point.is_zero(f"{motion}_{term}")
            point.add(
                formula(
                    motion,
                    total(Symbol(f"{motion}_{term}") for term in strained),
                    kind,
                    symbol,
                    what,
                    SOURCE,
                )
            )
        point.add(deflection)
    part.topic("Strain energy")
    for term, loads in strained.items():
        part.add(
            _term(
                f"energy_{term}",
                f"U_{term[0]}",
                f"Strain energy of {term}",
                kinds.ENERGY,
                loads,
                None,
                0,
                0,
                "",
            )
        )
    part.add(
        formula(
            "strain_energy",
            total(Symbol(f"energy_{term}") for term in strained),
            kinds.ENERGY,
            "U",
            "Strain energy",
            SOURCE,
        )
    )


@step("δ", "Deflection", GEOMETRY)
def deflection(ux: Length, uy: Length, uz: Length) -> Length:
    return sqrt(ux**2 + uy**2 + uz**2)
