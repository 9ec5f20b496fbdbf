"""A package's PDF, laid out in shares that several processes can take.

Each calculation starts a page, so they do not affect each other's layout. They are painted
without headers and footers. This process then lays out the package with blank pages in their
place, which gives those and every page number, and puts the paintings on the blank pages.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from tempfile import TemporaryDirectory
from typing import Any

from markupsafe import Markup

from loadpath.graph.core import gc_pause
from loadpath.report.package import Article
from loadpath.report.pdf import written
from loadpath.report.pdf_engine import laid_out, warm_up
from loadpath.report.pdf_parts import Leaf, Part, adopt, painted, underlay
from loadpath.report.pdf_workers import in_worker
from loadpath.running.workers import mapped, processes

_FEWEST_SHARES, _USUAL_SHARE = 8, 8
_RUNNING = re.compile(r'<p class="running">.*?</p>', re.S)
_MARGINS = ("top-left", "top-right", "bottom-left", "bottom-right")
_NO_MARGINS = "@page {" + "".join(f"@{one} {{ content: none }}" for one in _MARGINS) + "}"


def as_shared_pdf(
    articles: Sequence[Article],
    page_of: Callable[[Sequence[Article]], str],
    attachments: Mapping[str, bytes],
    jobs: int,
) -> bytes | None:
    """None if it must be laid out whole. Only our own templates are known to keep articles apart."""
    if len(articles) < 2 or any(len(_RUNNING.findall(one.html)) != 1 for one in articles):
        return None
    head = page_of(articles).partition("</head>")[0] + f"<style>{_NO_MARGINS}</style></head><body>"
    shares = _shares(articles)
    pages = [head + "".join(one.html for one in share) for share in shares]
    warm_up()  # Once, for every worker that is forked.
    with TemporaryDirectory() as scratch, processes(min(jobs, len(shares))) as executor:
        paint = partial(in_worker, scratch, _painted) if executor else _painted
        parts = list(mapped(paint, pages, executor))
    with gc_pause.paused():
        sound = [part for part in parts if part]
        return _joined(articles, shares, sound, page_of, attachments) if all(parts) else None


def _painted(html: str) -> Part | None:
    with gc_pause.paused():
        return painted(html)


def _shares(articles: Sequence[Article]) -> list[list[Article]]:
    """About as many elements in each, the largest first.

    Each embeds its own fonts, so they are few. They do not depend on `jobs`, so nor do the bytes.
    """
    count = min(len(articles), max(_FEWEST_SHARES, len(articles) // _USUAL_SHARE))
    shares: list[list[Article]] = [[] for _ in range(count)]
    sizes = [0] * count
    for one in sorted(articles, key=lambda one: -one.html.count("<")):
        least = sizes.index(min(sizes))
        shares[least].append(one)
        sizes[least] += one.html.count("<")
    return [shares[index] for index in sorted(range(count), key=lambda index: -sizes[index])]


def _joined(
    articles: Sequence[Article],
    shares: Sequence[Sequence[Article]],
    parts: Sequence[Part],
    page_of: Callable[[Sequence[Article]], str],
    attachments: Mapping[str, bytes],
) -> bytes | None:
    owned: dict[str, tuple[Part, list[Leaf]]] = {}
    for share, part in zip(shares, parts, strict=True):
        starts = [_first_with(one.anchor, part.leaves) for one in share]
        for one, start, end in zip(share, starts, [*starts[1:], None], strict=True):
            owned[one.anchor] = part, part.leaves[start:end]
    blanks = [replace(one, html=_blank(one, owned[one.anchor][1])) for one in articles]
    document = laid_out(page_of(blanks))
    leaves = [(owned[one.anchor][0], leaf) for one in articles for leaf in owned[one.anchor][1]]
    front = _first_with(articles[0].anchor, document.pages)
    if not len(document.pages) - front == len(leaves) == sum(len(one.leaves) for one in parts):
        return None
    for page, (_, leaf) in zip(document.pages[front:], leaves, strict=True):
        page.anchors, page.bookmarks, page.links = leaf.anchors, leaf.bookmarks, leaf.links

    def complete(pdf: Any) -> None:
        for index, part in enumerate(parts):
            adopt(pdf, part, index)
        for index, (part, leaf) in enumerate(leaves, front):
            underlay(pdf, index, part.objects[leaf.drawing])

    return written(document, attachments, complete, all(part.archival for part in parts))


def _first_with(anchor: str, pages: Sequence[Any]) -> int:
    return next(index for index, page in enumerate(pages) if anchor in page.anchors)


def _blank(article: Article, leaves: Sequence[Leaf]) -> Markup:
    """As many pages, with the running header and what the front of the package refers to."""
    wanted = {article.anchor, *dict(article.contents), *(row.anchor for row in article.rows)}
    pages, running = [], Markup(_RUNNING.findall(article.html)[0])
    for leaf in leaves:
        here = sorted(wanted & leaf.anchors.keys())
        wanted.difference_update(here)
        marks = Markup().join(Markup('<div id="{}"></div>').format(name) for name in here)
        pages.append(Markup('<article style="height: 1px">{}{}</article>').format(running, marks))
        running = Markup()
    return Markup().join(pages)
