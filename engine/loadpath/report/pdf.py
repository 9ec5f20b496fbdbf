"""HTML to PDF, with its attachments and the hash of what it prints."""

from __future__ import annotations

import copy
import io
from collections.abc import Callable, Mapping
from concurrent.futures import Executor
from tempfile import TemporaryDirectory
from typing import Any

from loadpath.graph.core import gc_pause
from loadpath.report import pdf_archive
from loadpath.report.embedding import with_printed
from loadpath.report.front.contents import with_contents_if_long
from loadpath.report.opening import Printed, opened
from loadpath.report.pdf_engine import engine, laid_out
from loadpath.report.pdf_workers import in_worker


def as_pdf(html: str, attachments: Mapping[str, bytes], printer: Executor | None = None) -> bytes:
    if printer:
        with TemporaryDirectory() as scratch:
            return printer.submit(in_worker, scratch, as_pdf, html, attachments).result()
    with gc_pause.paused():
        return written(with_contents_if_long(html, laid_out), attachments)


def written(
    document: Any,
    attachments: Mapping[str, bytes],
    complete: Callable[[Any], None] | None = None,
    archival: bool = True,
) -> bytes:
    """`complete` adds to the painted pages. `archival` is whether PDF/A allows what it adds."""

    def finish(document: Any, pdf: Any) -> None:
        if not (pdf_archive.mended(pdf, document) and archival):
            pdf_archive.disclaim(pdf)
        if complete:
            complete(pdf)
        pdf_archive.attach(pdf, with_printed(attachments, _printed(pdf)), date)

    date = pdf_archive.describe(document.metadata)
    # They are filled once the text is known. A reader may search the names by halving.
    empty = [engine().Attachment(string=b"", name=name) for name in sorted(attachments)]
    data: bytes = document.write_pdf(
        attachments=empty, pdf_variant=pdf_archive.VARIANT, finisher=finish
    )
    return data


def _printed(pdf: Any) -> Printed:
    """The text as `verify` will find it: read back from a draft of the painted pages."""
    draft, data = copy.copy(pdf), io.BytesIO()
    draft.info = {}  # Writing would add to this, and to the objects.
    draft.objects = [_uncompressed(one) for one in pdf.objects]
    draft.write(data)
    return opened(data.getvalue()).printed


def _uncompressed(one: Any) -> Any:
    if getattr(one, "compress", False):
        one = copy.copy(one)
        one.compress = False
    return one
