"""The materials of two parts that meet."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from loadpath.authoring import InputError, Material, MaterialField, entry, folded

Pair = tuple[Material | None, Material | None]


@dataclass(frozen=True)
class _PairField(MaterialField):
    names: tuple[str, str]
    first_may_follow: bool = False  # From another component, so that only the second is given.

    def read(self, written: Any, info: Any) -> Pair:
        if isinstance(written, dict) and {*map(folded, written)} & {*self.names}:
            by_name = {folded(key): value for key, value in written.items()}
            if self.first_may_follow and list(by_name) == [self.names[1]]:
                return None, MaterialField().read(by_name[self.names[1]], info)
            both = [by_name.get(name) for name in self.names] if len(by_name) == 2 else []
        else:
            both = written if isinstance(written, list) else [written, written]
        if len(both) != 2 or None in both:
            raise InputError(
                f"two parts meet here. Give one material, or those of {' and '.join(self.names)}."
            )
        first, second = (MaterialField().read(one, info) for one in both)
        return first, second

    def upgrades(self, value: Pair) -> Mapping[str, Sequence[str]]:
        first, second = value
        if first and second and first.place == second.place:
            return MaterialField().upgrades(first)
        each = zip(self.names, value, strict=True)
        return {name: MaterialField().upgrades(one)[""] for name, one in each if one}

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", "object", "array"]}

    def describe(self) -> str:
        return f"one material, a list of two, or `{{{', '.join(self.names)}}}`"


def materials(first: str, second: str, first_may_follow: bool = False) -> Any:
    return entry("The materials", _PairField((first, second), first_may_follow), (None, None))
