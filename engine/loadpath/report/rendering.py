"""Put calculations together as one document, and write it."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Literal

from markupsafe import Markup

from loadpath.advice.advising import advise
from loadpath.files.writing import OutputError, write_atomically
from loadpath.judging.evaluation import Evaluation
from loadpath.judging.verdict import worst
from loadpath.problems import listed
from loadpath.quantities.display import punctuated
from loadpath.report.calculation import DETAILS, Calculation
from loadpath.report.embedding import html_with_printed
from loadpath.report.front.page import contents_of
from loadpath.report.front.requirements import worded
from loadpath.report.package import Article, Package, Row, tightest_first
from loadpath.report.pdf import as_pdf
from loadpath.report.pdf_package import as_shared_pdf
from loadpath.report.templates import filled, typeset
from loadpath.report.word.marks import leaving_marks

Form = Literal["html", "pdf", "docx"]
_FORMS: dict[str, Form] = {".html": "html", ".htm": "html", ".pdf": "pdf", ".docx": "docx"}
_UNITS = ("SI", "US", "SI+US", "US+SI")
_WORD_TEMPLATES = (".docx", ".dotx")


@dataclass(frozen=True)
class Style:
    """By default the units are the design's, and the paper is letter for US units and else A4."""

    units: str | None = None
    paper: str | None = None
    template: Path | None = None
    detail: str = "standard"
    advice: bool = True

    def __post_init__(self) -> None:
        if (self.units or "SI").upper() not in _UNITS:
            raise OutputError(f"the units {self.units!r} are unknown. Use {listed(_UNITS, 'or')}.")
        if (self.paper or "a4").lower() not in ("a4", "letter"):
            raise OutputError(f"the paper {self.paper!r} is unknown. Use a4 or letter.")
        if self.detail.lower() not in DETAILS:
            raise OutputError(
                f"the detail {self.detail!r} is unknown. Use {listed(DETAILS, 'or')}."
            )
        if self.template and not self.folder and not _is_word_template(self.template):
            raise OutputError(
                f"{self.template} is no folder, and no .docx or .dotx file. "
                "Name the folder that holds the templates, or a Word template."
            )

    @property
    def folder(self) -> Path | None:
        return self.template if self.template and self.template.is_dir() else None

    @property
    def word_template(self) -> Path | None:
        if not self.folder:
            return self.template
        found = sorted(filter(_is_word_template, self.folder.iterdir()))
        if len(found) > 1:
            raise OutputError(
                f"{self.folder} holds {listed([one.name for one in found])}. "
                "Keep one Word template there, or name the one to use."
            )
        return found[0] if found else None

    @property
    def files(self) -> list[Path]:
        if self.folder:
            return sorted(filter(Path.is_file, self.folder.rglob("*")))
        return [self.template] if self.template else []


def _is_word_template(path: Path) -> bool:
    """Word keeps a file that starts with ~$ beside each one that it has open."""
    named = path.suffix.lower() in _WORD_TEMPLATES and not path.name.startswith(("~$", "."))
    return named and path.is_file()


def form_of(path: Path, style: Style) -> Form:
    form = _FORMS.get(path.suffix.lower())
    if form is None:
        raise OutputError(
            f"{path} is not .html, .pdf or .docx. Give the report one of those endings."
        )
    if style.template and not style.folder and form != "docx":
        raise OutputError(
            f"{style.template} is a template for Word alone. Write a .docx, or name a folder."
        )
    return form


def rendered(
    result: Evaluation, style: Style, form: Form = "html", package: Package | None = None
) -> Article:
    with leaving_marks(form == "docx"):
        return _article(result, style, form != "html", package)


def _article(result: Evaluation, style: Style, on_paper: bool, package: Package | None) -> Article:
    spec = result.spec
    number = package.number(spec.file) if package else 0
    name = package.names[spec.file] if package else ""
    units = style.units and style.units.upper()
    calc = Calculation(result, units, number, name, on_paper, style.detail.lower())
    if style.advice and result.status == "fail":
        calc.advice = advise(result)
    return Article(
        html=filled("calculation.html", style.folder, calc=calc),
        attachments=calc.attachments,
        inputs=spec.input_paths,
        anchor=f"{calc.prefix}top",
        number=number,
        file=calc.file,
        title=calc.title,
        document={key: str(text) for key, text in spec.top.document if isinstance(text, str)},
        logo=spec.top.document.logo,
        us_units=calc.system == "US",
        status=result.status,
        rows=_rows(calc),
        register=filled("register.html", style.folder, calc=calc) if package else Markup(),
        contents=contents_of(calc),
    )


def _rows(calc: Calculation) -> list[Row]:
    return [
        Row(
            one.judged.requirement,
            typeset(one.judged.value),
            typeset(one.judged.limit),
            one.judged.item.anchor,
            ", ".join(filter(None, [one.words, one.place])),
            punctuated(one.judged.requirement.printed_utilisation, calc.system),
        )
        for one in worded(calc)
    ]


def _paper(articles: Sequence[Article], style: Style) -> str:
    return (style.paper or ("letter" if all(one.us_units for one in articles) else "a4")).lower()


def _title(articles: Sequence[Article], package: Package | None) -> str:
    return (package.title or "Design review package") if package else articles[0].title


def as_page(articles: Sequence[Article], style: Style, package: Package | None = None) -> str:
    return str(
        filled(
            "report.html",
            style.folder,
            articles=articles,
            package=package,
            title=_title(articles, package),
            verdict=worst(one.status for one in articles),
            requirements=tightest_first(articles) if package else [],
            paper=_paper(articles, style),
        )
    )


def write_document(
    articles: Sequence[Article],
    path: Path,
    style: Style,
    package: Package | None = None,
    jobs: int = 1,
    printer: Executor | None = None,
) -> None:
    """For a PDF, `jobs` processes share the layout of a package, or else `printer` does it all."""
    form = form_of(path, style)
    with leaving_marks(form == "docx"):
        page = as_page(articles, style, package)
    attachments = {name: data for one in articles for name, data in one.attachments.items()}
    if form == "docx":
        from loadpath.report.word.document import as_docx
        from loadpath.report.word.house import House

        house = House(style.word_template, _paper(articles, style), bool(style.paper))
        data = as_docx(page, articles, attachments, _title(articles, package), house)
    elif form == "pdf":
        shared = None
        if package and not style.folder:
            page_of = partial(as_page, style=style, package=package)
            shared = as_shared_pdf(articles, page_of, attachments, jobs)
        data = shared or as_pdf(page, attachments, printer)
    else:
        data = html_with_printed(page.encode(errors="replace"), attachments)
    write_atomically(path, data, [*style.files, *(file for one in articles for file in one.inputs)])
