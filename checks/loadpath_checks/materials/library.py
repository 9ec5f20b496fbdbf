"""Find a library material by its name, as people write it."""

import re
from collections.abc import Sequence
from functools import cache

from loadpath.authoring import InputError, Material, MaterialModel, listed, nearest, quoted
from loadpath_checks.materials.catalogue import SHELVES
from loadpath_checks.materials.properties import Properties

_SYNONYMS = {
    r"(\d{3,4}) ?(?:°|deg)? ?([cf])\b": r"\1\2",
    r"(\d{3}) ?(hb|bhn)\b": r"\1hb",
    r"(?<=aisi)(?=\d)|(?<=sae)(?=\d)|(?<=astm)(?=\d)|(?<=al)(?=\d{4})|(?<=\d{4})(?=[a-z]\w)": " ",
    r"cold ?(drawn|finished)": "cd",
    r"cold ?rolled|\bcrs\b": "cr",
    r"hot ?rolled|\bhrs\b": "hr",
    r"\bq ?(&|and|\+)? ?t\b|quench(ed)? ?(&|and)? ?temper(ed)?": "qt",
    r"normali[sz]ed": "normalised",
    "aluminum": "aluminium",
    "gray": "grey",
}
_FILLERS = {
    "aisi",
    "sae",
    "astm",
    "a48",
    "no",
    "class",
    "grade",
    "carbon",
    "steel",
    "alloy",
    "aluminium",
    "al",
    "aa",
    "grey",
    "cast",
    "at",
}


def _words(name: str) -> frozenset[str]:
    text = re.sub(r"[-_,.()/@]", " ", name.casefold())
    for pattern, plain in _SYNONYMS.items():
        text = re.sub(pattern, plain, text)
    words = frozenset(text.split())
    if any(word.isdigit() for word in words) and words & {"astm", "class", "iron"}:
        words |= {"iron"}
    return words - _FILLERS if any(word[0].isdigit() for word in words) else words


@cache
def _shelf(index: int) -> dict[frozenset[str], Material]:
    shelved = SHELVES[index]()
    return {
        _words(name): material for material, *others in shelved for name in (material.name, *others)
    }


class _Library:
    model: type[MaterialModel] = Properties
    headline: tuple[str, ...] = ("Sut", "Sy", "E", "density")

    def materials(self) -> Sequence[Material]:
        shelves = (_shelf(index).values() for index in range(len(SHELVES)))
        return list(dict.fromkeys(material for shelf in shelves for material in shelf))

    def find(self, name: str) -> Material:
        words = _words(name[:200])
        # Where only Shigley lists a cold-worked steel, it is the cold-drawn one.
        for spelling in (words, words ^ {"cr", "cd"} if "cr" in words else words):
            for index in range(len(SHELVES)):
                if spelling in _shelf(index):
                    return _shelf(index)[spelling]
        names = [material.name for material in self.materials()]
        partly = [known for known in names if words and words <= _words(known)]
        numbers = {word for word in words if len(word) == 4 and word.isdigit()}
        related = [known for known in names if numbers & _words(known)]
        close = partly[:8] or related[:8] or nearest(name, names, 4)
        mend = (
            f"Did you mean {listed(close, 'or')}?" if close else "`loadpath materials` lists them."
        )
        raise InputError(f"{quoted(name)} is not in the library. {mend}")


LIBRARY = _Library()
