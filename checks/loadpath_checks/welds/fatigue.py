"""A group of welds under a cyclic load: Shigley's factor, and the ranges for a detail."""

from collections.abc import Mapping, Sequence

from loadpath.authoring import (
    Expr,
    Factor,
    Part,
    Premise,
    Size,
    Stress,
    Symbol,
    formula,
    kinds,
    maximum,
    minimum,
    sqrt,
    step,
    total,
)
from loadpath_checks.books import DEFINITION, OWN_RULE, SHIGLEY_9
from loadpath_checks.fatigue import criteria
from loadpath_checks.fatigue.diagram import fatigue_diagram
from loadpath_checks.fatigue.setup import setup_for
from loadpath_checks.materials.behaviour import Behaviour
from loadpath_checks.premises import add_modes, check_alternates
from loadpath_checks.stress.derived import add_fatigue_strengths
from loadpath_checks.tables import rows, tabulated
from loadpath_checks.units import MPa
from loadpath_checks.welds.keys import WeldGeometry, WeldOptions
from loadpath_checks.welds.points import PerLength
from loadpath_checks.welds.sources import EN_1993_1_9
from loadpath_checks.welds.static import on_the_throat

_SHIGLEY = SHIGLEY_9.at("Fatigue loading of welds")
_RANGES = EN_1993_1_9.at("stresses in a fillet's throat", "unconfirmed")
_STEEL = Behaviour("steel", brittle=False, uneven=False, weak_in_compression=False, annealed=False)
_KINDER = (
    "Shigley's factor is far kinder than the codes, which allow a fillet's root about a quarter of "
    "this range. Check it with a weld_detail too."
)

# The endurance limits of categories 36 and, in shear, 80, over a partial factor of 1.35.
_UNDER_THE_LIMIT = Premise(
    "n_f",
    "Its ranges are too small to crack even a root.",
    "its stress ranges over {sigma_range} across and {tau_range} along, which can crack it, and "
    "no detail checks that.",
    "Add a weld_detail with `loads: {{weld: NAME}}`, or waive n_f if it sees few cycles.",
).that((Symbol("sigma_range") <= 19.6 * MPa) & (Symbol("tau_range") <= 27 * MPa))


def _has_a_detail(group: Part) -> bool:
    """One with a category, so that it can be judged."""
    return any(
        getattr(getattr(one, "loads", None), "weld", "") == group.name.rpartition(".")[2]
        and getattr(getattr(one, "geometry", None), "category", None)
        for one in group.home.spec.components.values()
    )


@step("τ_a", "Stress with its concentration", _SHIGLEY)
def concentrated(Kfs: Factor, force: PerLength, throat: Size) -> Stress:
    return Kfs * force / throat


def _ends(points: Part, forces: Mapping[str, Part], name: str) -> tuple[Expr, Expr]:
    paths = [f"{points.path_to(one)}." * (one is not points) for one in forces.values()]
    return Symbol(paths[0] + name), Symbol(paths[-1] + name)


def add_ranges(group: Part, forces: Mapping[str, Part]) -> None:
    points = group.children["points"]
    points.topic("Ranges of stress")
    across, out, along = (
        high - low
        for high, low in (_ends(points, forces, one) for one in ("f_across", "fz", "f_along"))
    )
    group.topic("Ranges of stress")
    for name, force, letter, way in (
        ("sigma", sqrt(across**2 + out**2), "σ", "across"),
        ("tau", abs(along), "τ", "along"),
    ):
        about = kinds.STIFFNESS, f"Δf_{letter}", f"Range of the force on a length, {way} the weld"
        points.add(formula(f"{name}_force", force, *about, _RANGES))
        group.governing(f"{name}_force", {"points": points}, greatest=True, over_rows=True)
        what = f"Greatest range of stress {way} the weld"
        group.add(on_the_throat.wired(f"{name}_range", f"Δ{letter}", what, force=f"{name}_force"))


def _add_stresses(points: Part, forces: Mapping[str, Part], in_shear: bool) -> None:
    """Norton's method works on von Mises stresses."""
    points.topic("Fatigue")
    ends = [_ends(points, forces, name) for name in ("fx", "fy", "fz")]
    swing, mean = (
        sqrt(total(one**2 for one in some)) / 2
        for some in ([high - low for high, low in ends], [high + low for high, low in ends])
    )
    peak = maximum(*_ends(points, forces, "f_resultant"))
    for end, force, what in (
        ("a", swing, "Alternating"),
        ("m", mean, "Mean"),
        ("max", peak, "Greatest"),
    ):
        about = kinds.STIFFNESS, f"f_{end}", f"{what} force on a length"
        name = "tau_greatest" if end == "max" else f"tau_{end}"
        points.add(
            formula(f"f_{end}", force, *about, _SHIGLEY),
            concentrated.wired(
                name, f"τ_{end}", f"{what} stress, with its concentration", force=f"f_{end}"
            ),
        )
        if in_shear:
            points.alias(f"sigma_{end}", name)
        else:
            about = kinds.STRESS, f"σ′_{end}", f"{what} von Mises stress"
            points.add(formula(f"sigma_{end}", sqrt(3) * Symbol(name), *about, DEFINITION))


def _add_strengths(group: Part, parents: Sequence[str], keys: WeldGeometry) -> None:
    group.topic("Endurance limit")
    for name, symbol, what in (("Sut", "S_ut", "ultimate"), ("Sy", "S_y", "yield")):
        weakest = minimum(*(Symbol(f"{metal}.{name}") for metal in (*parents, "electrode")))
        group.add(
            formula(
                name,
                weakest,
                kinds.STRENGTH,
                symbol,
                f"Least {what} strength of the metals",
                _SHIGLEY,
            )
        )
    group.word("surface", "as_forged", "Surface that a weld counts as")
    detail = keys.detail or ("t_butt" if keys.kind == "butt" else "parallel_end")
    (row,) = rows("welds_kfs", detail=detail)
    about = kinds.FACTOR, "K_fs", "Fatigue stress concentration"
    group.add(
        tabulated(
            "Kfs",
            about,
            float(row["Kfs"]),
            row["description"].lower(),
            SHIGLEY_9.at("Table 9-5", row["status"]),
        )
    )
    group.trivial("equivalent_diameter", 0, kinds.LENGTH)


def add_fatigue(
    group: Part,
    forces: Mapping[str, Part],
    parents: Sequence[str],
    keys: WeldGeometry,
    options: WeldOptions,
    cyclic: bool,
) -> None:
    if options.is_en:
        mend = "EN 1993 judges fatigue by that: use a weld_detail, with `loads: {weld: NAME}`."
        for name, kind in (("n_f", kinds.FACTOR), ("life", kinds.CYCLES)):
            group.missing(name, kind, "", "", key="A detail category", mend=mend)
        add_modes(group)
        if cyclic and not _has_a_detail(group):
            group.check(_UNDER_THE_LIMIT, "n_static")
        return
    _add_strengths(group, parents, keys)
    setup = setup_for(group, _STEEL, options, "torsion")
    add_fatigue_strengths(group, setup, "as_forged")
    group.trivial("k_size", 1, kinds.FACTOR, "k_b", "Size factor")
    about = kinds.STRENGTH, "S_se", "Endurance limit in shear"
    in_shear = Symbol("Se") if setup.in_shear else Symbol("Se") / sqrt(3)
    group.add(formula("Sse", in_shear, *about, DEFINITION, quiet=True))
    points = group.children["points"]
    _add_stresses(points, forces, setup.in_shear)
    criteria.add_fatigue_factors(points, setup)
    criteria.add_worst_fatigue(group, {"points": points}, ("tau_a", "tau_m"), over_rows=True)
    add_modes(group, fatigue=cyclic and not _has_a_detail(group))
    if not cyclic:
        check_alternates(group, False)
        return
    criteria.check_fatigue(group, setup, True)
    if not _has_a_detail(group):
        group.caution("note", _KINDER, "n_f", "life")
    if keys.kind == "butt":
        group.convention(
            f"A butt weld is judged in shear, as a fillet is: {OWN_RULE.label}.", when="n_f"
        )
    group.headline("Sse", "tau_a", "tau_m", "n_f", "n_y")
    group.exhibit(fatigue_diagram(setup), after="n_f")
