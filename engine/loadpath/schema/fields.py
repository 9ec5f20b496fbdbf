"""Field types for models: quantities, keywords, flags, text and collections."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, TypeVar

from pydantic import BeforeValidator, Field, GetCoreSchemaHandler, ValidationInfo
from pydantic_core import core_schema

from loadpath.files.tree import Map, Seq, Text, folded, seq_at
from loadpath.problems import InputError, Place, listed, quoted, suggestion
from loadpath.quantities.kinds import Kind
from loadpath.schema.model import AlreadyReportedError, M, Model, reader_of
from loadpath.schema.values import Value, read_value

T = TypeVar("T")

_NAME = re.compile(r"[^\W\d]\w*")
_SCALAR = {"type": ["string", "number"]}


class FieldType:
    """Annotates a field that is read from the file by `read`, and described by `schema`."""

    def read(self, written: Any, info: ValidationInfo) -> Any:
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        return dict(_SCALAR)

    def describe(self) -> str:
        return "text"

    def upgrades(self, value: Any) -> Mapping[str, Sequence[str]]:
        """What advice may put in its place, the least change first: under "", or by a key within it."""
        return {}

    def __get_pydantic_core_schema__(self, _: Any, __: GetCoreSchemaHandler) -> Any:
        return core_schema.with_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, _: Any, __: Any) -> dict[str, Any]:
        return self.schema()


def read_model(model: type[M], written: Any, info: ValidationInfo) -> M:
    """For a `FieldType`: read a part of its value as a model."""
    read = reader_of(info).read(model, written)
    if read is None:
        raise AlreadyReportedError
    return read


def scalar(written: Any) -> Text:
    if not isinstance(written, Text):
        raise InputError("one value is needed here. Put text with a colon or brackets in quotes.")
    return written


@dataclass(frozen=True)
class Quantity(FieldType):
    """A quantity or formula of one kind, or of any kind if that is None."""

    kind: Kind | None
    symbol: str = ""
    sizes: tuple[float, ...] | None = None

    def read(self, written: Any, info: ValidationInfo) -> Value:
        return read_value(scalar(written), written.place, self.kind)

    def describe(self) -> str:
        return self.kind.noun if self.kind else "a quantity or formula"


@dataclass(frozen=True)
class Values(FieldType):
    """A list of quantities, of one of `lengths` if those are given; or a `square` list of such lists."""

    kind: Kind | None
    lengths: tuple[int, ...] = ()
    square: bool = False

    def read(self, written: Any, info: ValidationInfo) -> list[Any]:
        if not isinstance(written, Seq) or len(written) not in (
            self.lengths or [len(written) or 1]
        ):
            count = listed(map(str, self.lengths), "or") + " " if self.lengths else ""
            raise InputError(
                f"a list of {count}values is needed here. Write it like [1, 2].", written.place
            )
        each = Values(self.kind, (len(written),)) if self.square else Quantity(self.kind)
        values = []
        for item in written:
            try:
                values.append(each.read(item, info))
            except InputError as error:
                raise InputError(str(error), error.place or item.place) from None
        return values

    def schema(self) -> dict[str, Any]:
        return {
            "type": "array",
            "items": {"type": "array", "items": _SCALAR} if self.square else _SCALAR,
        }

    def describe(self) -> str:
        return "a list of lists" if self.square else "a list"


class Keyword(FieldType):
    """One of some words, in any case. `also` maps other spellings to them.

    Each of `ranks` lists some from the weakest to the strongest, for advice.
    """

    def __init__(
        self,
        *words: str,
        also: Mapping[str, str] | None = None,
        ranks: Sequence[Sequence[str]] = (),
    ) -> None:
        self.words, self.ranks = words, ranks
        self.by_spelling = {folded(word): word for word in words if word[:1] != "-"}
        self.by_spelling |= also or {}

    def read(self, written: Any, info: ValidationInfo) -> str:
        signed = scalar(written).strip().replace("−", "-").casefold()  # Folding drops a minus.
        word = signed if signed in self.words else self.by_spelling.get(folded(signed))
        if word and signed.startswith("-") and not word.startswith("-"):
            word = None
        if word is None:
            raise InputError(f"{quoted(written)} is unknown. {suggestion(written, self.words)}")
        return word

    def schema(self) -> dict[str, Any]:
        spellings = list(dict.fromkeys([*self.words, *self.by_spelling]))
        numbers = [json.loads(one) for one in spellings if re.fullmatch(r"[1-9]\d*(\.\d+)?", one)]
        return {"enum": [*spellings, *numbers]}  # To YAML, 8.8 is a number.

    def describe(self) -> str:
        return ", ".join(f"`{word}`" for word in self.words)

    def upgrades(self, value: Any) -> Mapping[str, Sequence[str]]:
        return next(({"": one[one.index(value) + 1 :]} for one in self.ranks if value in one), {})


class _Flag(FieldType):
    def read(self, written: Any, info: ValidationInfo) -> bool:
        word = folded(scalar(written))
        if word not in ("true", "yes", "on", "y", "1", "false", "no", "off", "n", "0"):
            raise InputError(f"{quoted(written)} is neither true nor false. Write one of them.")
        return word in ("true", "yes", "on", "y", "1")

    def schema(self) -> dict[str, Any]:
        return {"enum": [True, False, "yes", "no"]}

    def describe(self) -> str:
        return "`true`, `false`"


class _Prose(FieldType):
    def read(self, written: Any, info: ValidationInfo) -> Text:
        return scalar(written)


@dataclass(frozen=True)
class Nested:
    """Annotates a field with a model that is only known when the program runs."""

    model: Any
    description: str

    def describe(self) -> str:
        return self.description

    def __get_pydantic_core_schema__(self, _: Any, handler: GetCoreSchemaHandler) -> Any:
        return handler.generate_schema(self.model)


class AsWritten(FieldType):
    """Kept as a tree, for a reader that knows more."""

    def read(self, written: Any, info: ValidationInfo) -> Any:
        return written

    def schema(self) -> dict[str, Any]:
        return {}


def _as_list(written: Any) -> Any:
    if written == "":
        return seq_at(written.place)
    return written if isinstance(written, Seq) else seq_at(written.place, [written])


def _as_named(written: Any, info: ValidationInfo) -> Any:
    if isinstance(written, Map):
        for name in written:
            try:
                check_name(name, name.place)
            except InputError as error:
                reader_of(info).problems.append(error.at(name.place))
    return _as_dict(written)


def _as_dict(written: Any) -> Any:
    return {} if written == "" else written


def check_name(name: str, place: Place) -> None:
    if not _NAME.fullmatch(name) or name.casefold() in ("pi", "π"):
        raise InputError(
            f"{quoted(name)} cannot be a name, because formulas could not use it. "
            "Use letters, digits and _, start with a letter, and leave pi its meaning.",
            place,
        )


def entry(
    description: str,
    how: FieldType | Nested | None = None,
    default: Any = None,
    key: str | None = None,
) -> Any:
    """A key that may be left out, unless `default` is `...`. `key` spells it if Python cannot."""
    info = Field(default, description=description, alias=key)
    if how is not None:
        info.metadata.append(how)
    return info


def quantity(
    kind: Kind | None,
    symbol: str,
    description: str,
    default: Any = None,
    key: str | None = None,
    sizes: Sequence[float] | None = None,
) -> Any:
    """A key for a quantity or formula. In a symbol like `σ'_a`, all after the `_` is a subscript.

    `sizes` are those, in SI, that advice may choose from. With none, it is not for the designer to choose.
    """
    return entry(
        description, Quantity(kind, symbol, None if sizes is None else tuple(sizes)), default, key
    )


def keyword(
    description: str, *words: str, default: Any = None, also: Mapping[str, str] | None = None
) -> Any:
    return entry(description, Keyword(*words, also=also), default)


def flag(description: str) -> Any:
    return entry(description, _Flag())


def prose(description: str) -> Any:
    return entry(description, _Prose(), "")


def group(model: Any, description: str) -> Any:
    """A key that holds a model, list or mapping, and is empty if it is left out."""
    return Field(default_factory=model, description=description)


@cache
def quantity_fields(model: type[Model]) -> dict[str, tuple[Quantity, str]]:
    """A model's quantities, each with its description."""
    return {
        name: (how, info.description or "")
        for name, info in model.model_fields.items()
        for how in info.metadata
        if isinstance(how, Quantity)
    }


Prose = Annotated[Text, _Prose()]
Items = Annotated[list[T], BeforeValidator(_as_list)]  # A list, or its only item.
Named = Annotated[dict[str, T], BeforeValidator(_as_named)]  # Keys that formulas can use.
Keyed = Annotated[dict[str, T], BeforeValidator(_as_dict)]
