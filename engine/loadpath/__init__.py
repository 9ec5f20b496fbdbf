"""Loadpath: from a YAML description of a part to a verdict and a calculation report."""

from importlib import import_module
from typing import TYPE_CHECKING

from loadpath.version import __version__

if TYPE_CHECKING:
    from loadpath.design import Design, load
    from loadpath.files.writing import OutputError
    from loadpath.problems import DesignError
    from loadpath.result import Result

__all__ = ["Design", "DesignError", "OutputError", "Result", "__version__", "load"]
_HOMES = {
    "Design": "design",
    "load": "design",
    "OutputError": "files.writing",
    "DesignError": "problems",
    "Result": "result",
}

if (
    not TYPE_CHECKING
):  # On first use, so that the command can set the process up before NumPy loads.

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'loadpath' has no attribute {name!r}")
        return getattr(import_module(f"loadpath.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
