"""The Jinja environment: our templates, a company's own, and the filters that they may use."""

from __future__ import annotations

import base64
import mimetypes
import traceback
from concurrent.futures import Executor
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from loadpath.files.writing import OutputError
from loadpath.graph.parts.exhibits import Figure
from loadpath.problems import listed
from loadpath.quantities.display import punctuated
from loadpath.quantities.kinds import Kind, System
from loadpath.report import fonts
from loadpath.report.front.page import Front, contents_of
from loadpath.report.marks import mark
from loadpath.report.precompiled import Precompiled
from loadpath.report.provenance import plugins_of
from loadpath.report.screen import packed, unfolded
from loadpath.report.word.marks import is_for_word, marked
from loadpath.trail.working import Working
from loadpath.typeset.boxes import Box
from loadpath.typeset.html import as_html, unit_html
from loadpath.typeset.values import in_both, second_system, without_units
from loadpath.version import __version__

_LINE = 43  # Ems of formula that fit beside a symbol.
_PRECOMPILED = Precompiled()
# The largest, in the order in which a calculation asks for them.
_SLOW_TO_COMPILE = (
    ("calculation.html", "summary.html", "premises.html"),
    ("chapters.html", "exhibits.html", "grids.html", "steps.html"),
    ("uses.html", "studies.html", "load_path.html", "report.html"),
)


def filled(name: str, folder: Path | None, /, **context: Any) -> Markup:
    """A template in `folder` replaces ours of that name, and can extend it as `loadpath/NAME`."""
    try:
        return Markup(_environment(folder).get_template(name).render(context))
    except Exception as error:
        frames = [
            one
            for one in traceback.extract_tb(error.__traceback__)
            if folder and Path(one.filename).is_relative_to(folder)
        ]
        if not frames and not (folder and isinstance(error, jinja2.TemplateError | UnicodeError)):
            raise
        where = f"{frames[-1].filename}:{frames[-1].lineno}" if frames else folder
        raise OutputError(
            f"{where}: the template fails ({type(error).__name__}: {error}). Correct it."
        ) from None


def compile_ahead(helper: Executor) -> None:
    _PRECOMPILED.awaited = [helper.submit(_compiled, names) for names in _SLOW_TO_COMPILE]


def _compiled(names: tuple[str, ...]) -> dict[str, bytes]:
    for name in names:
        _environment(None).get_template(name)
    return _PRECOMPILED.made


@cache
def _environment(folder: Path | None) -> jinja2.Environment:
    ours = jinja2.PackageLoader("loadpath_templates", "")
    theirs = (
        [jinja2.FileSystemLoader(folder, "utf-8-sig"), jinja2.PrefixLoader({"loadpath": ours})]
        if folder
        else []
    )
    environment = jinja2.Environment(
        loader=jinja2.ChoiceLoader([*theirs, ours]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=folder is not None,
        bytecode_cache=_PRECOMPILED,
    )
    environment.filters |= {
        "math": typeset,
        "lines": _lines,
        "svg": _svg,
        "cell": _cell,
        "unit": _unit,
        "punctuated": punctuated,
        "listed": listed,
        "mark": mark,
        "front": Front,
        "contents": contents_of,
        "plugins": plugins_of,
        "data_address": _data_address,
        "unfolded": unfolded,
        "packed": packed,
    }
    environment.globals |= {"font": _font, "embed": partial(_embed, folder), "version": __version__}
    return environment


def _font(face: str) -> Markup:
    return Markup(fonts.address(face))


def _embed(folder: Path | None, name: str) -> Markup:
    """A file beside a company's templates, as an address for `src` or `url()`."""
    media = mimetypes.guess_type(name)[0] or "application/octet-stream"
    return _data_address(((folder or Path()) / name).read_bytes(), media)


def _data_address(data: bytes, media: str = "application/octet-stream") -> Markup:
    return Markup(f"data:{media};base64,{base64.b64encode(data).decode()}")


def typeset(box: Box) -> Markup:
    return Markup(marked(box, as_html(box).html))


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
            lines[-1].append((role, Markup(marked(box, form.html))))
            room -= form.width + 1.5
    return lines


def _svg(figure: Figure, system: System, salt: str) -> Markup:
    from loadpath.report.drawing import as_png, as_svg

    if is_for_word():
        return Markup('<img src="{}">').format(_data_address(as_png(figure, system), "image/png"))
    return Markup(as_svg(figure, system, salt))


def _cell(value: Any, kind: Kind | None, system: System) -> Any:
    if value is None or kind is None or isinstance(value, str):
        return "–" if value is None else value
    return typeset(without_units(in_both(value, kind, system)))


def _unit(kind: Kind | None, system: System) -> Markup:
    if kind is None:
        return Markup()
    other = second_system(kind, system)
    also = f" [{unit_html(kind.unit(other).name)}]" if other else ""
    return Markup(unit_html(kind.unit(system).name) + also)
