"""The static strength of a group of welds, by each code, and its least size."""

from collections.abc import Mapping, Sequence

from loadpath.authoring import (
    Expr,
    Factor,
    Kind,
    Length,
    Part,
    Premise,
    Size,
    Source,
    Step,
    Strength,
    Stress,
    Symbol,
    formula,
    kinds,
    maximum,
    minimum,
    rule,
    sqrt,
    step,
)
from loadpath_checks.books import DEFINITION, EN_1993_1_8, GEOMETRY, OWN_RULE, SHIGLEY_9
from loadpath_checks.margins import least
from loadpath_checks.units import mm
from loadpath_checks.welds.keys import WeldGeometry, WeldOptions
from loadpath_checks.welds.layout import Layout
from loadpath_checks.welds.points import PerLength
from loadpath_checks.welds.runs import check_runs

_DIRECTIONAL, _SIMPLIFIED = EN_1993_1_8.at("4.5.3.2"), EN_1993_1_8.at("4.5.3.3")
_AISC = SHIGLEY_9.at("Table 9-4")
_ENERGY = SHIGLEY_9.at("Distortion-energy theory, for a weld", "unconfirmed")
_ALLOWABLE = kinds.STRENGTH, "τ_all", "Allowable shear stress on the throat"
_EQUIVALENT = "f_eq", "Equivalent force on a length"
_LEAST = kinds.SIZE, "a_req", "Least throat"
THICK_ENOUGH = Premise(
    "least_throat",
    "Every throat is at least 3 mm.",
    "a throat of {least_throat} is under the 3 mm that EN 1993-1-8 asks for.",
    "Use 3 mm or more.",
).that(Symbol("least_throat") >= 3 * mm)


@step(*_EQUIVALENT, _DIRECTIONAL)
def f_eq(f_across: PerLength, fz: PerLength, f_along: PerLength) -> PerLength:
    return sqrt(2 * (f_across**2 + fz**2 + abs(f_across * fz)) + 3 * f_along**2)


@step("f_⊥", "Force on a length, normal to the throat", _DIRECTIONAL)
def f_perp(f_across: PerLength, fz: PerLength) -> PerLength:
    return (abs(f_across) + abs(fz)) / sqrt(2)


@step(*_EQUIVALENT, DEFINITION, name="f_eq")
def f_eq_of_a_butt(fx: PerLength, fy: PerLength, fz: PerLength) -> PerLength:
    return sqrt(fz**2 + 3 * (fx**2 + fy**2))


@step("a_1", "Throat at which the allowables are just met", OWN_RULE)
def throat_needed(
    fx: PerLength, fy: PerLength, fz: PerLength, sigma_allowable: Strength, tau_allowable: Strength
) -> Size:
    return sqrt((fz / sigma_allowable) ** 2 + (fx**2 + fy**2) / tau_allowable**2)


@step("τ", "Stress", DEFINITION)
def on_the_throat(force: PerLength, throat: Size) -> Stress:
    return force / throat


@step("n", "Static factor of safety", DEFINITION)
def n_static(allowable: Strength, stress: Stress) -> Factor:
    return allowable / stress


@step("n", "Static factor of safety", DEFINITION, name="n_static")
def on_the_equivalent(allowable: Strength, sigma_eq: Stress) -> Factor:
    return sqrt(3) * allowable / sigma_eq


@step("f_vw,d", "Design shear strength", _SIMPLIFIED)
def design_strength(fu: Strength, beta_w: Factor, gamma_M2: Factor) -> Strength:
    return fu / (sqrt(3) * beta_w * gamma_M2)


@step("σ_⊥,all", "Allowable stress normal to the throat", _DIRECTIONAL, name="sigma_allowable")
def allowable_across(fu: Strength, gamma_M2: Factor) -> Strength:
    return 0.9 * fu / gamma_M2


@step("β_Lw", "Factor for a long lap", EN_1993_1_8.at("4.11, Eq. 4.9"))
def beta_Lw(lap_length: Length, least_throat: Size) -> Factor:
    return minimum(1, 1.2 - 0.2 * lap_length / (150 * least_throat))


@step("h_req", "Least leg", GEOMETRY)
def leg_min(throat_min: Size) -> Size:
    return sqrt(2) * throat_min


@rule(
    "error",
    "a lap of {lap_length} is too long for a throat of {least_throat} to carry anything. Shorten "
    "it; if it is no lap, set lap_length to 0 mm.",
)
def carries_something(lap_length: Length, least_throat: Size) -> Expr:
    return lap_length < 900 * least_throat


# Each result of the group: the force at a point that it is of, and its symbol and description.
_STRESSES = {
    "tau": ("f_resultant", "τ", "Greatest resultant stress on the throat"),
    "sigma_eq": ("f_eq", "σ_eq", "Greatest equivalent stress"),
    "sigma_perp": ("f_perp", "σ_⊥", "Greatest stress normal to the throat"),
    "tau_parallel": ("f_parallel", "τ_∥", "Greatest shear stress along the weld"),
}


def add_stresses(group: Part, forces: Mapping[str, Part], is_butt: bool) -> None:
    """Each at its own worst point, and in its own worse state."""
    for point in forces.values():
        across = formula(
            "f_perp",
            abs(Symbol("fz")),
            kinds.STIFFNESS,
            f_perp.symbol,
            f_perp.description,
            DEFINITION,
        )
        point.add(
            *((f_eq_of_a_butt, across) if is_butt else (f_eq, f_perp)),
            formula(
                "f_parallel",
                abs(Symbol("f_along")),
                kinds.STIFFNESS,
                "f_∥",
                "Size of that force",
                DEFINITION,
            ),
            formula(
                "line_force",
                Symbol("share") * Symbol("f_resultant"),
                kinds.STIFFNESS,
                "f_w",
                "Force on a length of that weld",
                DEFINITION,
                quiet=True,
            ),
        )
    group.topic("Stresses")
    for name, (force, *about) in _STRESSES.items():
        group.governing(force, forces, greatest=True, over_rows=True)
        group.add(on_the_throat.wired(name, *about, force=force))
    for name, of in (("line_force", "line_force"), ("critical_x", "x"), ("critical_y", "y")):
        what = f"Point of greatest stress, {of}" if len(of) == 1 else "Force on a length, there"
        group.governing(
            name, forces, of=of, by="f_resultant", greatest=True, over_rows=True, description=what
        )


def _add(
    group: Part,
    name: str,
    value: Expr,
    about: tuple[Kind, str, str],
    source: Source,
    quiet: bool = False,
) -> None:
    group.add(formula(name, value, *about, source, quiet=quiet))


def _add_allowables(
    group: Part, parents: Sequence[str], options: WeldOptions, is_butt: bool
) -> None:
    """Of the weld's metal and of the parent's, by Shigley or the AISC."""
    yields, ultimates = ([Symbol(f"{name}.{one}") for name in parents] for one in ("Sy", "Sut"))
    if options.code == "aisc":
        own, source = 0.3 * Symbol("electrode.nominal"), _AISC
        parent = minimum(0.3 * minimum(*ultimates), 0.4 * minimum(*yields))
    else:
        own, parent = Symbol("electrode.Sy") / sqrt(3), minimum(*yields) / sqrt(3)
        source = DEFINITION if is_butt else _ENERGY
    _add(
        group,
        "tau_weld",
        own,
        (kinds.STRENGTH, "τ_w", "Allowable shear stress of the weld metal"),
        source,
    )
    if options.parent_area == "leg":
        parent, source = (
            sqrt(2) * parent,
            SHIGLEY_9.at("Example 9-2, on the fusion face", "unconfirmed"),
        )
    _add(
        group,
        "tau_parent",
        parent,
        (kinds.STRENGTH, "τ_p", "Allowable shear stress of the parent"),
        source,
    )
    _add(
        group,
        "tau_allowable",
        minimum(Symbol("tau_weld"), Symbol("tau_parent")),
        _ALLOWABLE,
        DEFINITION,
    )
    if is_butt and options.code == "aisc":
        tension = 0.6 * minimum(Symbol("electrode.Sy"), *yields)
        _add(
            group,
            "sigma_allowable",
            tension,
            (kinds.STRENGTH, "σ_all", "Allowable normal stress"),
            _AISC,
        )


def _by_allowables(
    group: Part, forces: Mapping[str, Part], options: WeldOptions, is_butt: bool
) -> Expr:
    """Adds the factors, and returns the throat at which `n_static` is 1."""
    factor: Step = on_the_equivalent if is_butt else n_static.wired(stress="tau")
    group.topic("Static safety")
    for name, what in (("weld", "the weld metal"), ("parent", "the parent")):
        group.add(
            factor.wired(
                f"n_{name}", f"n_{name[0]}", f"Factor of safety of {what}", allowable=f"tau_{name}"
            )
        )
    if not (is_butt and options.code == "aisc"):
        group.add(factor.wired(allowable="tau_allowable"))
        return (Symbol("f_eq") / sqrt(3) if is_butt else Symbol("f_resultant")) / Symbol(
            "tau_allowable"
        )
    for point in forces.values():
        point.add(throat_needed)
    group.governing("throat_needed", forces, greatest=True, over_rows=True)
    about = kinds.FACTOR, n_static.symbol, n_static.description
    _add(group, "n_static", Symbol("throat") / Symbol("throat_needed"), about, DEFINITION)
    for name in ("n_weld", "n_parent"):
        group.alias(name, "n_static")
    return Symbol("throat_needed")


def _add_design_strength(
    group: Part, parents: Sequence[str], keys: WeldGeometry, layout: Layout
) -> None:
    parts = {name: group.children[name] for name in parents}
    for part in parts.values():
        part.add(
            formula(
                "fu_over_beta",
                Symbol("Sut") / Symbol("beta_w"),
                kinds.STRENGTH,
                "f_u/β_w",
                "Its strength for a weld",
                _SIMPLIFIED,
            )
        )
    for name, of in (("fu", "Sut"), ("beta_w", "beta_w")):
        if len(parts) > 1:
            group.governing(name, parts, of=of, by="fu_over_beta")
        else:
            group.alias(name, f"parent.{of}")
    group.default("gamma_M2", 1.25, kinds.FACTOR, "γ_M2", "Partial factor, from Table 2.1")
    about = kinds.LENGTH, "L_j", "Length of the lap, taken as the longest line"
    if keys.lap_length:
        group.inputs(keys, "geometry", "lap_length")
    elif layout.lines:
        _add(
            group,
            "lap_length",
            maximum(*(Symbol(f"{name}.length") for name in layout.lines)),
            about,
            OWN_RULE,
        )
    else:
        group.trivial("lap_length", 0, *about)
    group.add(design_strength, allowable_across, beta_Lw)
    group.check(carries_something, "beta_Lw")
    _add(
        group,
        "tau_allowable",
        Symbol("beta_Lw") * Symbol("design_strength"),
        _ALLOWABLE,
        _SIMPLIFIED,
    )


def _by_en(group: Part, layout: Layout, directional: bool) -> Expr:
    """Adds the factors, and returns the least throat. A thicker one has a kinder `beta_Lw`."""
    group.topic("Static safety")
    factor, share = Symbol("design_factor"), Symbol("least_share")
    is_given = group.is_given("tau_allowable") or group.is_given("beta_Lw")
    force = Symbol("f_eq") / sqrt(3) if directional else Symbol("f_resultant")
    plain = factor * force / Symbol("tau_allowable" if is_given else "design_strength")
    throats = [
        plain,
        *[(plain + Symbol("lap_length") / (750 * share)) / 1.2] * (not is_given),
        3 * mm / share,
    ]
    if directional:
        group.add(
            on_the_equivalent.wired(
                "n_equivalent", "n_eq", "Factor on the equivalent stress", allowable="tau_allowable"
            ),
            n_static.wired(
                "n_across",
                "n_⊥",
                "Factor on the stress normal to the throat",
                allowable="sigma_allowable",
                stress="sigma_perp",
            ),
        )
        has_fu = group.can("sigma_allowable") or not group.is_given("tau_allowable")
        group.add(least("n_static", ["n_equivalent", *["n_across"] * has_fu]))
        throats += [factor * Symbol("f_perp") / Symbol("sigma_allowable")] * has_fu
    else:
        group.add(n_static.wired(allowable="tau_allowable", stress="tau"))
    group.check(THICK_ENOUGH, "n_static")
    check_runs(group, layout, "n_static")
    return maximum(*throats)


def add_static(
    group: Part,
    forces: Mapping[str, Part],
    parents: Sequence[str],
    keys: WeldGeometry,
    layout: Layout,
    options: WeldOptions,
) -> None:
    is_butt = keys.kind == "butt"
    group.topic("Strengths")
    if options.design_factor:
        group.inputs(options, "options", "design_factor")
    else:
        group.trivial("design_factor", 1, kinds.FACTOR)
    if not options.is_en:
        _add_allowables(group, parents, options, is_butt)
        needed = Symbol("design_factor") * _by_allowables(group, forces, options, is_butt)
    elif is_butt:
        yielding = minimum(*(Symbol(f"{name}.Sy") for name in parents)) / sqrt(3)
        _add(group, "tau_allowable", yielding, _ALLOWABLE, EN_1993_1_8.at("4.7.1"))
        group.topic("Static safety")
        group.add(on_the_equivalent.wired(allowable="tau_allowable"))
        needed = Symbol("design_factor") * Symbol("f_eq") / (sqrt(3) * Symbol("tau_allowable"))
    else:
        _add_design_strength(group, parents, keys, layout)
        needed = _by_en(group, layout, options.code.endswith("directional"))
    if options.is_en:
        group.alias("n_weld", "n_static")
        group.assume(
            "The loads are design values, with EN 1990's factors in them. The weld metal is at "
            "least as strong as the parent."
        )
    group.topic("Least size")
    _add(group, "throat_min", needed, _LEAST, DEFINITION)
    group.add(leg_min)
