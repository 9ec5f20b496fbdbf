"""Loadpath: from a YAML description of a part to a verdict and a calculation report."""

from loadpath.design import Design, load
from loadpath.files.writing import OutputError
from loadpath.problems import DesignError
from loadpath.result import Result
from loadpath.version import __version__

__all__ = ["Design", "DesignError", "OutputError", "Result", "__version__", "load"]
