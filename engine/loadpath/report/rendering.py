"""Fill the templates, and write the report."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from loadpath.exhibits import Figure
from loadpath.files.writing import OutputError, write_atomically
from loadpath.problems import listed
from loadpath.quantities.display import show
from loadpath.quantities.kinds import Kind, System
from loadpath.report.calculation import Calculation
from loadpath.report.pdf import as_pdf
from loadpath.report.working import Working
from loadpath.result import Result
from loadpath.typeset.boxes import Box, Number
from loadpath.typeset.html import as_html, unit_html
from loadpath.version import __version__

_LINE = 39  # Ems of formula that fit beside a symbol.


@dataclass(frozen=True)
class Style:
    """By default the units are the design's, and the paper is letter for US units and else A4."""

    units: str | None = None
    paper: str | None = None

    def __post_init__(self) -> None:
        if (self.units or "SI").upper() not in ("SI", "US"):
            raise OutputError(f"the units {self.units!r} are unknown. Use SI or US.")
        if (self.paper or "a4").lower() not in ("a4", "letter"):
            raise OutputError(f"the paper {self.paper!r} is unknown. Use a4 or letter.")

    @property
    def system(self) -> System | None:
        return None if self.units is None else "US" if self.units.upper() == "US" else "SI"


def write_report(results: Sequence[Result], path: Path, style: Style) -> None:
    if path.suffix.lower() not in (".html", ".htm", ".pdf"):
        raise OutputError(
            f"{path} is neither .html nor .pdf. Give the report one of those endings."
        )
    data = (
        render_pdf(results, style)
        if path.suffix.lower() == ".pdf"
        else render_html(results, style).encode()
    )
    write_atomically(
        path, data, [one for result in results for one in result._graph.spec.input_paths]
    )


def render_html(results: Sequence[Result], style: Style) -> str:
    return _filled(_calculations(results, style, for_pdf=False), style)


def render_pdf(results: Sequence[Result], style: Style) -> bytes:
    calculations = _calculations(results, style, for_pdf=True)
    attachments = {name: data for one in calculations for name, data in one.attachments.items()}
    return as_pdf(_filled(calculations, style), attachments)


def _calculations(results: Sequence[Result], style: Style, for_pdf: bool) -> list[Calculation]:
    prefixes = (
        [f"c{number}-" for number in range(1, len(results) + 1)] if len(results) > 1 else [""]
    )
    return [
        Calculation(r, style.system, prefix, for_pdf)
        for r, prefix in zip(results, prefixes, strict=True)
    ]


def _filled(calculations: list[Calculation], style: Style) -> str:
    paper = style.paper or ("letter" if all(one.system == "US" for one in calculations) else "a4")
    return (
        _environment()
        .get_template("report.html")
        .render(calculations=calculations, paper=paper.lower())
    )


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("loadpath_templates", ""),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "math": _math,
        "lines": _lines,
        "svg": _svg,
        "cell": _cell,
        "unit": _unit,
        "listed": listed,
        "data_address": _data_address,
    }
    environment.globals |= {"font": _font, "version": __version__}
    return environment


@cache
def _font(face: str) -> Markup:
    data = files("loadpath_templates").joinpath("fonts", f"serif-{face}.woff2").read_bytes()
    return _data_address(data, "font/woff2")


def _data_address(data: bytes, media: str = "application/octet-stream") -> Markup:
    return Markup(f"data:{media};base64,{base64.b64encode(data).decode()}")


def _math(box: Box) -> Markup:
    return Markup(as_html(box).html)


def _lines(working: Working) -> list[list[tuple[str, Markup]]]:
    """The forms of a step, each with its role, as many to a line as fit."""
    forms = {
        "symbolic": working.symbolic,
        "substituted": working.substituted,
        "result": working.result,
    }
    lines: list[list[tuple[str, Markup]]] = []
    room = 0.0
    for role, box in forms.items():
        if box is not None:
            form = as_html(box)
            if not lines or form.width + 1.5 > room:
                lines.append([])
                room = _LINE
            lines[-1].append((role, Markup(form.html)))
            room -= form.width + 1.5
    return lines


def _svg(figure: Figure, system: System, salt: str) -> Markup:
    from loadpath.report.drawing import as_svg

    return Markup(as_svg(figure, system, salt))


def _cell(value: Any, kind: Kind | None, system: System) -> Any:
    if value is None or kind is None or isinstance(value, str):
        return "–" if value is None else value
    return _math(Number(show(value, kind, system).number))


def _unit(kind: Kind | None, system: System) -> Markup:
    return Markup(unit_html(kind.unit(system).name) if kind else "")
