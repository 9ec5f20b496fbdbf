"""Find a library material by its name, as people write it."""

import re
from collections.abc import Sequence
from functools import cache

from loadpath.authoring import InputError, Material, MaterialModel, listed, nearest, quoted
from loadpath_checks.materials.catalogue import SHELVES
from loadpath_checks.materials.properties import Properties

_SYNONYMS = {
    r"cold ?(drawn|rolled|finished)|\bcr\b|\bcrs\b": " cd ",
    r"hot ?rolled|\bhrs\b": " hr ",
    r"\b(aisi|sae|carbon|steel)\b(?=.*\d)|(?<=\d)(.*)\bsteel\b": r" \2 ",
}


def _words(name: str) -> frozenset[str]:
    text = re.sub(r"[-_,()/]", " ", name.casefold())
    text = re.sub(r"(?<=[a-z]{3})(?=\d)|(?<=\d{4})(?=[a-z])", " ", text)
    for pattern, plain in _SYNONYMS.items():
        text = re.sub(pattern, plain, text)
    return frozenset(text.split())


@cache
def _shelf(index: int) -> dict[frozenset[str], Material]:
    return {_words(material.name): material for material in SHELVES[index]()}


class _Library:
    model: type[MaterialModel] = Properties
    headline: tuple[str, ...] = ("Sut", "Sy", "E", "density")

    def materials(self) -> Sequence[Material]:
        return [material for index in range(len(SHELVES)) for material in _shelf(index).values()]

    def find(self, name: str) -> Material:
        words = _words(name[:200])
        for index in range(len(SHELVES)):
            if words in _shelf(index):
                return _shelf(index)[words]
        names = [material.name for material in self.materials()]
        partly = [known for known in names if words and words <= _words(known)]
        close = partly[:8] or nearest(name, names, 4)
        mend = (
            f"Did you mean {listed(close, 'or')}?" if close else "`loadpath materials` lists them."
        )
        raise InputError(f"{quoted(name)} is not in the library. {mend}")


LIBRARY = _Library()
