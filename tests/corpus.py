"""Every step in the checks, and designs that between them use the steps that are built to order."""

import importlib
import itertools
import pkgutil

import yaml

import loadpath
import loadpath_checks
from helpers import CASES, ROOT, section
from loadpath import catalogue
from loadpath.graph.steps import Step


def declared_steps():
    modules = pkgutil.walk_packages(loadpath_checks.__path__, "loadpath_checks.")
    members = (vars(importlib.import_module(module.name)).items() for module in modules)
    found = {value: name for name, value in itertools.chain(*members) if isinstance(value, Step)}
    return {f"{name}-{index}": step for index, (step, name) in enumerate(found.items())}


def _notched(method, fit):
    return section(
        geometry={"notch": {"type": "shoulder", "diameter": "50 mm", "radius": "3 mm"}},
        loads={
            "bending_y": {"min": "-100 N*m", "max": "1500 N*m"},
            "bending_z": "-200 N*m",
            "axial": {"mean": "-20 kN", "amplitude": "5 kN"},
            "torque": {"amplitude": "100 N*m"},
            "shear": "3 kN",
        },
        service={"temperature": "480 degC", "reliability": "99.99%"},
        options={"method": method, "kt_fit": fit, "static_concentration": True},
    )


DESIGNS = {
    **{
        f"{p.parent.name}/{p.name}": p
        for p in sorted(CASES.glob("*/*.yaml"))
        if p.parent.name != "refused"
    },
    **{path.name: path for path in sorted((ROOT / "projects").glob("*.yaml"))},
    **{f"new {name}": yaml.safe_load(catalogue.starter(name)) for name in catalogue.type_names()},
    **{
        f"{method} {fit}": _notched(method, fit)
        for method in ("shigley10", "shigley11", "norton")
        for fit in ("power_law", "peterson")
    },
}


def with_everything(design):
    """The design, evaluated with every result that its inputs allow."""
    linker = loadpath.load(design).evaluate()._graph.linker
    nodes = [node for part in linker.parts for node in part.nodes.values()]
    usable = [n for n in nodes if not n.kind.opaque and getattr(linker.value_of(n), "ndim", 1) == 0]
    return loadpath.load(design, show=[node.name for node in usable]).evaluate()
