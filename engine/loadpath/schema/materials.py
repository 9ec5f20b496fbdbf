"""Materials as named sets of properties. Which properties exist is the library's business."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Protocol

from pydantic import ValidationInfo

from loadpath.files.tree import Map, Text, Tree, folded
from loadpath.problems import InputError, nearest
from loadpath.schema import plugins
from loadpath.schema.fields import FieldType, entry, prose
from loadpath.schema.model import AlreadyReportedError, Model, Reader, reader_of
from loadpath.schema.named_material import Material
from loadpath.schema.values import Value


class MaterialModel(Model):
    """The keys of a material in a design file. The library's subclass adds the properties."""

    name: str = prose("The name to print")
    base: str = prose("A material to start from")
    source: str = prose("Where the properties are from")

    @classmethod
    def refuse_impossible(cls, material: Material) -> None:
        """Raise InputError if a material's properties contradict one another."""


class Library(Protocol):
    model: type[MaterialModel]
    headline: tuple[str, ...]  # The properties that a list of materials shows.

    def materials(self) -> Sequence[Material]:
        """Those of the textbooks, which a study ranks unless it is told which."""

    def stock(self) -> Sequence[Material]:
        """Those that are bought to a specification."""

    def stronger(self, material: Material) -> Sequence[str]:
        """The names of some of its family, each stronger than the one before."""

    def find(self, name: str) -> Material:
        """Raises InputError, with the nearest names, if there is no such material."""

    def search(self, word: str) -> Sequence[Material]:
        """Those with the word in a name, family or specification. All, if it is empty."""


def library() -> Library:
    found: Library = plugins.load_plugin(plugins.LIBRARIES, "materials")
    return found


def read_material(written: Tree, reader: Reader, name: str = "") -> Material:
    """A material from its name or its properties."""
    if isinstance(written, Text):
        return _named(written, reader)
    if not isinstance(written, Map):
        raise InputError("a material is a name, or properties like {Sy: 300 MPa}. Write one.")
    model = reader.read(library().model, written)
    if model is None:
        raise AlreadyReportedError
    base = _named(model.base, reader) if isinstance(model.base, Text) else Material("", {})
    own = {key: value for key, value in model if key not in MaterialModel.model_fields}
    properties = {k: replace(v, note=model.source) for k, v in own.items() if isinstance(v, Value)}
    traits = {k: v for k, v in own.items() if v is not None and k not in properties}
    return Material(
        model.name or name or base.name,
        {**base.properties, **properties},
        {**base.traits, **traits},
        written.place,
        base.rows,
        base.notes,
        base.base or base,
    )


def _named(name: Text, reader: Reader) -> Material:
    alike = [own for own in reader.materials if folded(own) == folded(name)]
    if name in alike or len(alike) == 1:
        material = reader.materials[name if name in alike else alike[0]]
        if material is None:
            raise AlreadyReportedError
        return material
    try:
        return replace(library().find(name), place=name.place)
    except InputError as error:
        if "include" in reader.excused:
            raise AlreadyReportedError from None
        own = "".join(
            f" The design defines {close}." for close in nearest(name, reader.materials, 1)
        )
        raise InputError(f"{error}{own}", name.place) from None


def define_materials(written: Mapping[Text, Tree], reader: Reader) -> None:
    """Read the `materials` of a design, each after the one that it is based on."""
    by_spelling = {folded(name): name for name in written}
    for first in written:
        chain: dict[Text, None] = {}
        name: Text | None = first
        while name is not None and name not in reader.materials and name not in chain:
            chain[name] = None
            tree = written[name]
            base = tree.find("base") if isinstance(tree, Map) else tree
            name = by_spelling.get(folded(base)) if isinstance(base, Text) else None
        for name in reversed(chain):
            try:
                reader.materials[name] = read_material(written[name], reader, name)
            except InputError as error:
                reader.problems.append(error.at(written[name].place, name))
                reader.materials[name] = None
            except AlreadyReportedError:
                reader.materials[name] = None


class MaterialField(FieldType):
    def read(self, written: Any, info: ValidationInfo) -> Any:
        return read_material(written, reader_of(info))

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [{"type": ["string", "number"]}, {"type": "object"}]}

    def describe(self) -> str:
        return "a name, or properties"

    def upgrades(self, value: Any) -> Mapping[str, Sequence[str]]:
        return {"": library().stronger(value)} if isinstance(value, Material) else {}


def material(description: str = "A library material, one of `materials`, or its properties") -> Any:
    return entry(description, MaterialField())
