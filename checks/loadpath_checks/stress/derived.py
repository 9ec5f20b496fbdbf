"""Hand the stresses that a component works out to the static theories and the fatigue chain."""

from collections.abc import Mapping

from loadpath.authoring import Part, kinds
from loadpath_checks.fatigue import criteria
from loadpath_checks.fatigue.diagram import fatigue_diagram
from loadpath_checks.fatigue.endurance import add_endurance_limit
from loadpath_checks.fatigue.setup import Setup
from loadpath_checks.materials.behaviour import Behaviour
from loadpath_checks.stress import theories
from loadpath_checks.stress.principal import COMPONENTS
from loadpath_checks.stress.states import judge_state


def add_fatigue_strengths(part: Part, setup: Setup, finish: str | None) -> None:
    """For a part that has its material, service and `equivalent_diameter`."""
    part.topic("Endurance limit")
    add_endurance_limit(part, setup, finish)
    criteria.add_strengths(part, setup)


def set_stresses(part: Part, stresses: Mapping[str, str]) -> None:
    """Each component is the result named, which has a `_mean` and a `_swing`; the rest are zero."""
    for name in COMPONENTS:
        for phase in ("mean", "swing"):
            if name in stresses:
                part.alias(f"{name}_{phase}", f"{stresses[name]}_{phase}")
            else:
                part.trivial(f"{name}_{phase}", 0, kinds.STRESS)


def judge_derived(part: Part, setup: Setup, stresses: Mapping[str, str]) -> None:
    set_stresses(part, stresses)
    add_headlines(part, setup, judge_state(part, setup))


def add_headlines(part: Part, setup: Setup, cyclic: bool) -> None:
    part.headline("von_mises", "n_static")
    if cyclic:
        part.headline("Se", "sigma_a", "sigma_m", "n_f", *["n_y"] * (not setup.material.brittle))
        part.exhibit(fatigue_diagram(setup), after="n_f")


def add_static_stresses(point: Part, material: Behaviour, **stresses: str) -> None:
    """For a steady state: each component is the result named, and the rest are zero."""
    for name in COMPONENTS:
        if name in stresses:
            point.alias(name, stresses[name])
        else:
            point.trivial(name, 0, kinds.STRESS)
    theories.add_equivalent_stresses(point, frozenset(stresses), material)


def judge_static(part: Part, material: Behaviour, **stresses: str) -> None:
    add_static_stresses(part, material, **stresses)
    theories.add_static_factors(part, material)
