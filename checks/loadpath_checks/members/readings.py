"""Results that are read from a member's solution: reactions, values at a place, and extremes."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import product
from typing import Any, TypeAlias

import numpy as np

from loadpath.authoring import Kind, Part, Sheet, Solver, Step, Symbol, kinds
from loadpath_checks.books import STATICS
from loadpath_checks.loads import PHASES, subscripted
from loadpath_checks.members.assembly import THEORY, Assembly
from loadpath_checks.members.curves import peak_on_piece
from loadpath_checks.members.straight import FREEDOMS, HELD, Solution
from loadpath_checks.members.sums import cuts, straight
from loadpath_checks.members.whirl import first_critical_speed
from loadpath_checks.sections.internal_loads import CHANNELS, INTERNAL_LOADS

# Each resultant: the curves that it is made of, its kind, symbol and description.
RESULTANTS: dict[str, tuple[tuple[str, ...], Kind, str, str]] = {
    "N": (("axial",), kinds.FORCE, "P", "axial force"),
    "V": (("shear_y", "shear_z"), kinds.FORCE, "V", "shear force"),
    "M": (("bending_y", "bending_z"), kinds.MOMENT, "M", "bending moment"),
    "T": (("torque",), kinds.MOMENT, "T", "torque"),
    "deflection": (("deflection_y", "deflection_z"), kinds.LENGTH, "δ", "deflection"),
    "slope": (("slope_y", "slope_z"), kinds.SLOPE, "θ", "slope"),
    "twist": (("twist",), kinds.ANGLE, "φ", "twist"),
    "extension": (("extension",), kinds.LENGTH, "u", "axial displacement"),
}
RIGIDITIES = {
    "deflection": ("EIz", "EIy"),
    "slope": ("EIz", "EIy"),
    "twist": ("GJ",),
    "extension": ("EA",),
}
_GROUP = {curve: curves for curves, *_ in RESULTANTS.values() for curve in curves}
INSTANTS = ("peak", "trough")
_GRID = np.linspace(0, 1, 33)
Working: TypeAlias = Callable[[Sheet], cuts.Workings]


def reading(
    name: str,
    kind: Kind,
    symbol: str,
    description: str,
    read: Callable[[Any], Any],
    needs: Sequence[str] = (),
    how: str = "",
    working: Working | None = None,
    together: bool = True,
) -> Step:
    """A step that reads `solution`. It also `needs` results without which it would mean nothing.

    One that has a `working` follows from statics alone. For `together`, see Solver.
    """
    return Step(
        name,
        symbol,
        description,
        kind,
        Solver(
            lambda solution, *_: read(solution),
            ("solution", *needs),
            how,
            working=working,
            together=together,
        ),
        STATICS if working else THEORY,
    )


def in_phase(instants: Any, phase: str) -> Any:
    """The mean, or the amplitude, over the last axis."""
    first, last = instants[..., 0], instants[..., -1]
    return (first + last) / 2 if phase == "mean" else abs(first - last) / 2


def _size_at(solution: Solution, curves: Sequence[str], at: int) -> Any:
    return np.sqrt(sum(solution.sides[name][at] ** 2 for name in curves)).max(axis=(0, -1))


def _load_at(solution: Solution, name: str, phase: str, at: int) -> Any:
    """On the side of a jump where the resultant is the larger."""
    if (name, phase) not in solution.remembered:
        sides = {curve: in_phase(solution.sides[curve], phase) for curve in _GROUP[name]}
        squares = np.square(list(sides.values())).sum(axis=0)
        solution.remembered[name, phase] = np.where(
            squares[:, 0] >= squares[:, 1], *sides[name].swapaxes(0, 1)
        )
    return solution.remembered[name, phase][at]


def load_step(
    name: str, phase: str, read: Callable[[Any], Any], cyclic: bool, cut: cuts.Cutter
) -> Step:
    about = CHANNELS[name]
    symbol, description = (
        (subscripted(about.symbol, phase[0]), f"{about.description}, {phase}")
        if cyclic
        else (about.symbol, about.description)
    )
    working = partial(cuts.load_in_phase, cut, name, phase)
    return reading(f"{name}_{phase}", about.kind, symbol, description, read, working=working)


def _resultant_working(name: str, at: str) -> Working | None:
    if name in RIGIDITIES:
        return None
    return partial(cuts.resultant, straight.free_bodies, at, RESULTANTS[name][0])


@cache
def _at_break(at: int, cyclic: bool, needs: tuple[tuple[str, ...], ...]) -> tuple[Step, ...]:
    sizes = [
        reading(
            name,
            kind,
            symbol,
            description.capitalize(),
            partial(_size_at, curves=curves, at=at),
            own,
            working=_resultant_working(name, "at"),
        )
        for (name, (curves, kind, symbol, description)), own in zip(
            RESULTANTS.items(), needs, strict=True
        )
    ]
    loads = [
        load_step(
            name,
            phase,
            partial(_load_at, name=name, phase=phase, at=at),
            cyclic,
            straight.free_bodies,
        )
        for name in INTERNAL_LOADS
        for phase in PHASES
    ]
    return (*sizes, *loads)


def needs_of(assembly: Assembly, acting: Sequence[str]) -> tuple[tuple[str, ...], ...]:
    """For each resultant, the properties that it needs, given the rigidities that loads act on."""
    return tuple(
        tuple(assembly.properties(*[key for key in RIGIDITIES.get(name, ()) if key in acting]))
        for name in RESULTANTS
    )


def add_values_at(part: Part, at: int, cyclic: bool, needs: tuple[tuple[str, ...], ...]) -> None:
    part.topic("Internal loads and displacements")
    part.add(*_at_break(at, cyclic, needs))


def _in_a_plane(solution: Solution, curve: str, at: int, end: Callable[[Any], Any]) -> Any:
    return end(solution.sides[curve][at, 0].T)


@cache
def _planes_at(at: int, other_end: bool, needs: tuple[tuple[str, ...], ...]) -> tuple[Step, ...]:
    suffix, end = ("_other_end", _smallest) if other_end else ("", _largest)
    wanted = dict(zip(RESULTANTS, needs, strict=True))
    return tuple(
        reading(
            curve + suffix,
            kind,
            f"{symbol}{'′' * other_end}_{curve[-1]}",
            f"{what.capitalize()} along {curve[-1]}{', at the other end of the cycle' * other_end}",
            partial(_in_a_plane, curve=curve, at=at, end=end),
            wanted[name],
        )
        for name, (curves, kind, symbol, what) in RESULTANTS.items()
        if name in ("deflection", "slope")
        for curve in curves
    )


def add_planes_at(part: Part, at: int, cyclic: bool, needs: tuple[tuple[str, ...], ...]) -> None:
    """The signed deflection along y and along z, and the slope of each."""
    part.add(*(signed := _planes_at(at, False, needs)))
    if cyclic:
        part.add(*_planes_at(at, True, needs))
        for one in signed:
            part.stands_for(one.name, f"{one.name}_other_end")


def _search_places(solution: Solution, piece: int) -> Any:
    """A grid, and the exact peaks of the moment in each plane, at each instant and in each phase."""
    planes = [solution.curves[name][:, piece] for name in _GROUP["bending_z"]]
    weights = (
        [[1.0]]
        if planes[0].shape[1] == 1
        else [[w, 1 - w] for w in (0, 0.5, 1, -0.5, 1.5, -1, 2, -2, 3, -50)]
    )
    mixes = [[plane @ weight for plane in planes] for weight in weights]
    return np.array(
        [*_GRID, *(peak_on_piece(some)[1] for mix in mixes for some in (mix, mix[:1], mix[1:]))]
    )


def rows_step(like: Step, read: Callable[[Any], Any], source: str = "solution") -> Step:
    """A reading that gives a column of rows for each sample."""

    def for_samples(working: Any) -> Any:
        columns = [None if one != one else read(one) for one in np.ravel(working)]
        blank = np.nan * next((column for column in columns if column is not None), np.ones(1))
        return np.column_stack([blank if column is None else column for column in columns])

    working = like.method.working if isinstance(like.method, Solver) else None
    return replace(like, method=Solver(for_samples, (source,), "", True, working=working))


class Search:
    """The internal loads at places along one piece."""

    def __init__(self, solution: Solution, piece: int, fractions: Any = None) -> None:
        fractions = _search_places(solution, piece) if fractions is None else fractions
        start, end = solution.breaks[piece : piece + 2]
        self.at = start + fractions * (end - start)
        self.loads = {name: solution.on_piece(name, piece, fractions) for name in INTERNAL_LOADS}


def add_rows(
    part: Part,
    search: Callable[[Any], Any],
    cyclic: bool,
    how: str,
    cut: cuts.Cutter = straight.free_bodies,
) -> None:
    """Make a part row-valued. `search` takes the solution, and gives `at` and `loads` as Search does."""
    part.topic("Internal loads")
    part.row_labels = _Unnamed()
    part.add(
        Step(
            "search",
            "",
            "Places searched",
            kinds.WORKING,
            Solver(search, ("solution",), how, opaque=True),
            THEORY,
        )
    )
    part.add(
        rows_step(
            reading("at", kinds.LENGTH, "x", "Position", float), lambda found: found.at, "search"
        )
    )
    for name in INTERNAL_LOADS:
        for phase in PHASES:
            read = partial(
                lambda found, name, phase: in_phase(found.loads[name], phase),
                name=name,
                phase=phase,
            )
            part.add(rows_step(load_step(name, phase, float, cyclic, cut), read, "search"))


class _Unnamed(Sequence[str]):
    def __len__(self) -> int:
        return 0

    def __getitem__(self, row: Any) -> Any:
        return ""


def _largest(instants: Any) -> Any:
    return np.where(abs(instants[0]) >= abs(instants[-1]), instants[0], instants[-1])


def _smallest(instants: Any) -> Any:
    return np.where(abs(instants[0]) >= abs(instants[-1]), instants[-1], instants[0])


def reaction_step(
    part: Part, name: str, read: Callable[[Any], Any], working: Working | None = None
) -> Step:
    """`read` gives the reaction at each instant, and the step the one of greatest size."""
    kind, what = (kinds.FORCE, "force along") if name[0] == "F" else (kinds.MOMENT, "moment about")
    return reading(
        name,
        kind,
        f"{name[0].replace('F', 'R')}_{part.tag},{name[1]}",
        f"Reaction {what} {name[1]}",
        lambda solution: _largest(read(solution)),
        how="" if working else "Statically indeterminate: it rests on the member's stiffness too.",
        working=working,
    )


def add_reaction(
    part: Part, name: str, read: Callable[[Any], Any], cyclic: bool, working: Working | None
) -> None:
    part.add(one := reaction_step(part, name, read, working))
    if cyclic:
        what = f"{one.description}, at the other end of the cycle"
        part.add(
            reading(
                f"{name}_other_end",
                one.kind,
                one.symbol.replace("_", "′_", 1),
                what,
                lambda s: _smallest(read(s)),
                working=working,
            )
        )
        part.stands_for(name, f"{name}_other_end")
        for case, instant in enumerate(INSTANTS):  # For a joint, whose six loads must go together.
            at_once = partial(lambda solution, case: read(solution)[case], case=case)
            about = one.kind, one.symbol, f"{one.description}, at the {instant}"
            part.add(reading(f"{name}_{instant}", *about, at_once, working=working))


def _radial_working(sheet: Sheet) -> cuts.Workings:
    """Each component may be the greater at either end of a cycle."""
    ends = [end for end in ("", "_other_end") if sheet.part.defines(f"Fy{end}")]
    for y, z in product(ends, repeat=2):
        names = map(sheet.path, (f"Fy{y}", f"Fz{z}"))
        yield cuts.length_of([Symbol(name) for name in names if sheet[name]]), ""


def add_reactions(part: Part, index: int, type_: str, assembly: Assembly) -> None:
    part.topic("Reactions")
    for freedom, name in enumerate(FREEDOMS):
        read = partial(lambda solution, f: solution.reactions[index, f], f=freedom)
        if freedom in HELD[type_]:
            determinate = straight.is_determinate(assembly, freedom)
            working = partial(straight.reaction, assembly, part.tag, freedom)
            add_reaction(part, name, read, assembly.cases > 1, working if determinate else None)
        else:
            like = reaction_step(part, name, read)
            part.trivial(name, 0, like.kind, like.symbol, like.description)
    part.add(
        reading(
            "radial",
            kinds.FORCE,
            f"R_{part.tag}",
            "Radial reaction",
            lambda s: np.hypot(*s.reactions[index, 1:3]).max(axis=0),
            working=_radial_working,
        )
    )


def add_extremes(member: Part, assembly: Assembly, acting: Sequence[str]) -> None:
    member.topic("Extremes")
    for (name, (curves, kind, symbol, description)), needs in zip(
        RESULTANTS.items(), needs_of(assembly, acting), strict=True
    ):
        if name not in ("twist", "extension"):
            member.add(
                reading(
                    f"{name}_max",
                    kind,
                    f"{symbol}_max",
                    f"Greatest {description}",
                    partial(Solution.greatest, names=curves),
                    needs,
                    working=_resultant_working(name, f"{name}_max_at"),
                )
            )
            member.add(
                reading(
                    f"{name}_max_at",
                    kinds.LENGTH,
                    f"x_{symbol}",
                    f"Position of the greatest {description}",
                    partial(lambda solution, names: solution.peak(names)[1], names=curves),
                    needs,
                    together=False,
                )
            )
    member.add(
        reading(
            "twist_max",
            kinds.ANGLE,
            "φ_max",
            "Greatest twist between any two sections",
            lambda s: np.ptp(s.sides["twist"], axis=(0, 1)).max(axis=-1),
            assembly.properties(*{"GJ"} & {*acting}),
        ),
        reading(
            "strain_energy",
            kinds.ENERGY,
            "U",
            "Strain energy in the member",
            Solution.strain_energy,
            assembly.properties(*acting),
            "Of bending, torsion and axial load.",
            together=False,
        ),
    )


def critical_speed_step(assembly: Assembly, masses: Sequence[tuple[str, int]]) -> Step:
    """`masses` are the names of the attached ones, each with its break."""

    def speed(solution: Solution, density: float, *values: float) -> Any:
        problem = solution.problem
        attached = problem.gathered([at for _, at in masses], values[: len(masses)])
        return first_critical_speed(
            replace(problem, mass_per_length=density * problem.mass_per_length, masses=attached)
        )

    needs = (
        "solution",
        "density",
        *(name for name, _ in masses),
        *assembly.properties("EA", "EIy", "EIz"),
    )
    how = "The lowest eigenvalue of the flexibility and the masses, without gyroscopic effects."
    return Step(
        "critical_speed",
        "ω_1",
        "First critical speed",
        kinds.SPEED,
        Solver(speed, needs, how, together=True),
        THEORY,
    )
