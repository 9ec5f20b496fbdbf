"""Find a library material by its name, as people write it."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from loadpath.authoring import InputError, Material, MaterialModel, SizeRow, listed, nearest, quoted
from loadpath_checks.materials import stock, stock_names, toughness
from loadpath_checks.materials.catalogue import SHELVES
from loadpath_checks.materials.properties import Properties
from loadpath_checks.materials.stock_names import spelling
from loadpath_checks.materials.stronger import stronger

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
# The textbooks give these their constants, and the stock tables their strengths.
_ALSO_IN_STOCK = ("Aluminium 2024-T351", "Ti-6Al-4V", "Free-cutting brass C36000")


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


def _shelved(name: str) -> Material | None:
    words = _words(name)
    # Where only Shigley lists a cold-worked steel, it is the cold-drawn one.
    for written in (words, words ^ {"cr", "cd"} if "cr" in words else words):
        for index in range(len(SHELVES)):
            if written in _shelf(index):
                return _shelf(index)[written]
    return None


@cache
def _in_stock(name: str) -> Material | None:
    if not (grade := stock_names.grade_named(name)):
        return None
    found = stock.material(grade["name"])
    shelved = _shelved(found.name) if found.name in _ALSO_IN_STOCK else None
    notes = stock.bare_note(grade, name) if stock_names.is_bare(name) else []
    return replace(
        found,
        properties={**found.properties, **(shelved.properties if shelved else {})},
        traits={**found.traits, "called": name},
        notes=[*notes, *found.notes],
    )


def _of_din743(name: str) -> Material | None:
    """Without that method's size factor, its strengths hold up to their reference diameter."""
    from loadpath_checks.din743 import steels

    if not (steel := steels.find(name)):
        return None
    limit = steel.traits["reference_diameter"]
    strengths = {key: steel.properties[key] for key in ("Sut", "Sy")}
    row = SizeRow(limit / 1000, f"up to {limit:g} mm", strengths)
    return replace(steel, traits={**steel.traits, "called": name}, rows=[row])


def _everything() -> list[Material]:
    from loadpath_checks.din743 import steels

    others = (_of_din743(name) for name in steels.names() if not stock_names.grade_named(name))
    shelved = (one for one in LIBRARY.materials() if one.name not in _ALSO_IN_STOCK)
    return [*shelved, *LIBRARY.stock(), *filter(None, others), *toughness.materials()]


def _close_to(name: str) -> list[str]:
    """The choices that a name leaves open, or else its near misses within one family."""
    families, words, written = stock_names.families_of(name), _words(name), spelling(name)
    family_of = {one.name: one.traits["family"] for one in _everything()}
    names = [one for one, family in family_of.items() if not families or family in families]
    by_spelling = {spelling(one): one for one in names} | {
        key: grade["name"]
        for key, grade in stock_names.spellings().items()
        if grade["name"] in names
    }
    numbers = {word for word in words if len(word) == 4 and word.isdigit()}
    stem = re.match(r"\D*\d[\d.]*(ph)?|", written)
    choices = (
        [one for one in names if words and words <= _words(one)]
        + [one for key, one in by_spelling.items() if _begins(key, written)]
    ) or (
        [one for one in names if numbers & _words(one)]
        + [one for key, one in by_spelling.items() if stem and _begins(key, stem[0])]
    )
    choices = choices or [one for key, one in by_spelling.items() if _begins(written, key)]
    if families and not written:
        choices = choices or names
    if not choices:
        choices = [by_spelling[key] for key in nearest(written, by_spelling, 8)]
        choices = [
            *dict.fromkeys(one for one in choices if family_of[one] == family_of[choices[0]])
        ][:4]
    return [*dict.fromkeys(choices)][:8]


def _begins(known: str, start: str) -> bool:
    """`6063` begins `6063t5`, but `a5` does not begin `a572`."""
    rest = known.removeprefix(start)
    return len(start) > 2 and rest != known and (len(start) > 3 or not rest[:1].isdigit())


def _index(material: Material) -> str:
    """The words by which a search finds it."""
    grade = next((one for one in stock.grades() if one["name"] == material.name), None)
    words = [*stock.names_of(grade), grade["specification"]] if grade else [material.name]
    return ";".join(map(_squeezed, [*words, material.traits["family"]]))


def _squeezed(text: str) -> str:
    plain = text.casefold().replace("aluminum", "aluminium").replace("gray", "grey")
    return re.sub(r"[\s_+;-]", "", plain)


class _Library:
    model: type[MaterialModel] = Properties
    headline: tuple[str, ...] = ("Sut", "Sy", "E", "density")

    def materials(self) -> Sequence[Material]:
        shelves = (_shelf(index).values() for index in range(len(SHELVES)))
        return list(dict.fromkeys(material for shelf in shelves for material in shelf))

    def stock(self) -> Sequence[Material]:
        return [*filter(None, (_in_stock(grade["name"]) for grade in stock.grades()))]

    def stronger(self, material: Material) -> Sequence[str]:
        """Stock gives way to stock, and a textbook's material to a textbook's."""
        is_stock = bool(material.rows) or "called" in material.traits
        return stronger(material, self.stock() if is_stock else self.materials())

    def find(self, name: str) -> Material:
        """A stock material or a steel of DIN 743 keeps the name as typed, as its trait `called`."""
        typed = str(name[:200]).strip()
        if shelved := _shelved(typed):
            if shelved.name not in _ALSO_IN_STOCK:
                return shelved
            typed = shelved.name
        if found := _in_stock(typed) or _of_din743(typed) or toughness.find(typed):
            return found
        close = _close_to(typed)
        mend = (
            f"Did you mean {listed(close, 'or')}?" if close else "`loadpath materials` lists them."
        )
        raise InputError(f"{quoted(name)} is not in the library. {mend}")

    def search(self, word: str) -> Sequence[Material]:
        whole, everything = _squeezed(word), _everything()
        each = [_squeezed(one) for one in word.split()]
        found = [one for one in everything if whole in _index(one)]
        return found or [one for one in everything if all(part in _index(one) for part in each)]


LIBRARY = _Library()
