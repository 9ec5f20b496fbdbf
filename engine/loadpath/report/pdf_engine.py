"""WeasyPrint, ready to lay out a page. It is imported late, so that all else works without Pango."""

from __future__ import annotations

import contextlib
import io
from functools import cache
from typing import Any

from loadpath.files.writing import OutputError
from loadpath.report import fonts
from loadpath.report.pdf_shortcuts import shortcuts

_INSTALL = """PDF output needs the Pango library, which WeasyPrint could not load. Install it:
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora:          sudo dnf install pango
  macOS:           brew install pango
  Windows:         install MSYS2, then in its shell: pacman -S mingw-w64-x86_64-pango
An .html report needs none of this, and prints from a browser."""
_STAND_INS = {f"data:font/ttf,loadpath-{face}": face for face in fonts.FACES}


def engine() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # It prints advice of its own.
            import weasyprint
    except (ImportError, OSError) as error:
        raise OutputError(_INSTALL) from error
    return weasyprint


def laid_out(html: str) -> Any:
    """WeasyPrint's document. Nothing is fetched but what the page embeds."""
    weasyprint = engine()
    for stand_in, face in _STAND_INS.items():
        html = html.replace(f"url({fonts.address(face)})", f"url({stand_in})")
    fetcher = _fetcher()(allowed_protocols={"data"})
    with shortcuts():
        return weasyprint.HTML(string=html, url_fetcher=fetcher).render()


@cache
def _fetcher() -> Any:
    """It hands over our fonts unpacked, which WeasyPrint would parse and unpack for each layout."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in _STAND_INS:
                return URLFetcherResponse(url, fonts.unpacked(_STAND_INS[url]))
            return super().fetch(url, headers)

    return Fetcher


def warm_up() -> None:
    """Do what needs no report, so that it can be done while one is calculated."""
    import pypdf  # noqa: F401

    engine()
    for face in fonts.FACES:
        fonts.unpacked(face)
