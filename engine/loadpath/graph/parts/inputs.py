"""What a part takes from the design file, from a table, or by default."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from loadpath.expressions.tree import Operand
from loadpath.graph.core.methods import Fixed, Method, Missing, Origin, Written
from loadpath.graph.core.steps import Step
from loadpath.graph.core.stock_steps import default_step, trivial_step
from loadpath.graph.parts.wiring import Wiring
from loadpath.problems import Place
from loadpath.quantities.kinds import Kind, choice
from loadpath.schema.fields import quantity_fields
from loadpath.schema.model import Model
from loadpath.schema.values import Value


def _on_its_own(description: str) -> str:
    """Among the keys it may follow on from another, as in "Or the power"."""
    rest = re.sub(r"^(Or|And) (the |its |their )?", "", description)
    return rest if rest == description else rest[:1].upper() + rest[1:]


class Inputs(Wiring):
    def input(
        self,
        name: str,
        value: Value | None,
        kind: Kind,
        symbol: str,
        description: str,
        *,
        key: str = "",
        place: Place | None = None,
        optional: bool = False,
    ) -> None:
        """An input that the design may lack. Unless `optional`, leaving it unused earns a warning."""
        key = key or name
        if value is None:
            self.missing(name, kind, symbol, description, key=key, place=place)
            return
        origin = Origin(value.place, value.text, value.note, value.table, "" if optional else key)
        method: Method = Written(value) if value.number is None else Fixed(np.float64(value.number))
        self.add(Step(name, symbol, description, kind, method, origin=origin))

    def inputs(self, model: Model, under: str, *keys: str, prefix: str = "") -> None:
        """Each of a model's quantities (or just `keys`) as an input. `under` is the model's key."""
        for key, (field, description) in quantity_fields(type(model)).items():
            if (key in keys or not keys) and field.kind:
                place = model.place() if model.written is not None else None
                self.input(
                    prefix + key,
                    getattr(model, key),
                    field.kind,
                    field.symbol,
                    _on_its_own(description),
                    key=f"{under}.{key}".lstrip("."),
                    place=place,
                )

    def missing(
        self,
        name: str,
        kind: Kind,
        symbol: str,
        description: str,
        *,
        key: str,
        place: Place | None = None,
        mend: str = "",
    ) -> None:
        self.add(Step(name, symbol, description, kind, Missing(key, place or self.place, mend)))

    def default(
        self,
        name: str,
        value: Operand,
        kind: Kind,
        symbol: str,
        description: str,
        assumption: str = "",
    ) -> None:
        """An input that the design leaves to a stated default."""
        self.add(default_step(name, value, kind, symbol, description, assumption))

    def word(
        self, name: str, word: str, description: str, place: Place | None = None, key: str = ""
    ) -> None:
        """A word: an input if it has a place in the file. With a `key`, it should be used."""
        origin = place and Origin(place, word, key=key)
        self.linker.always.append(
            self._register(
                Step(name, "", description, choice(word), Fixed(np.float64(0)), origin=origin)
            )
        )

    def column(
        self,
        name: str,
        values: Any,
        kind: Kind,
        symbol: str,
        description: str,
        origin: str,
        place: Place,
    ) -> None:
        """An input with a value for each of `row_labels`. Steps on it run on every row."""
        method = Fixed(np.asarray(values, dtype=float)[:, None])
        self.add(Step(name, symbol, description, kind, method, origin=Origin(place, note=origin)))

    def trivial(
        self, name: str, value: int, kind: Kind, symbol: str = "", description: str = ""
    ) -> None:
        """A load that is absent (0) or a factor that does not apply (1): it drops out of formulas."""
        node = self._register(trivial_step(name, value, kind, symbol, description))
        node.trivial = None if node.given else value
