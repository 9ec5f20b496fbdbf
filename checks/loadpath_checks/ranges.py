"""A value that may be known only between limits."""

from functools import cache
from typing import Any

from loadpath.authoring import InputError, Kind, Model, Nested, Part, Value, entry, quantity
from loadpath_checks.loads import ordered, subscripted


class Range(Model):
    shorthand = "value"

    value: Value | None = None
    min: Value | None = None
    max: Value | None = None

    def check(self) -> None:
        if set(self.written) not in ({"value"}, {"min", "max"}):
            raise InputError("give one value, or {min, max}.")


@cache
def _range_of(of: Kind) -> type[Range]:
    class KindOfRange(Range):
        value: Value | None = quantity(of, "", "One value")
        min: Value | None = quantity(of, "", "The least")
        max: Value | None = quantity(of, "", "The greatest")

    return KindOfRange


def ranged(kind: Kind, description: str, default: Any = None) -> Any:
    return entry(description, Nested(_range_of(kind), f"{kind.noun}, or `{{min, max}}`"), default)


def add_range(part: Part, name: str, given: Range, about: tuple[Kind, str, str], key: str) -> None:
    """Define `name_min` and `name_max`. `about` is the kind, symbol and description."""
    kind, symbol, description = about
    if given.value:
        part.input(name, given.value, *about, key=key)
    for end, what in (("min", "least"), ("max", "greatest")):
        if given.value:
            part.alias(f"{name}_{end}", name)
        else:
            named = subscripted(symbol, end), f"{description}, {what}"
            part.input(f"{name}_{end}", getattr(given, end), kind, *named, key=key)
    if not given.value:
        part.check(ordered, f"{name}_min", f"{name}_max", low=f"{name}_min", high=f"{name}_max")
