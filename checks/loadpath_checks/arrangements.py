"""Things joined in series and in parallel, nested to any depth."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from loadpath.authoring import FieldType, InputError, folded

JOINS = ("series", "parallel")


@dataclass(frozen=True)
class Group:
    join: str
    members: list[Any]  # Groups, and whatever the leaves are.

    def leaves(self) -> Iterator[Any]:
        for member in self.members:
            yield from member.leaves() if isinstance(member, Group) else [member]


@dataclass(frozen=True)
class Arrangement(FieldType):
    """Reads `{series: [...]}` and `{parallel: [...]}`. Anything else is a leaf, for `read_leaf`."""

    read_leaf: Callable[[Any, Any], Any]

    def read(self, written: Any, info: Any) -> Any:
        join = folded(next(iter(written))) if isinstance(written, dict) and written else ""
        if join not in JOINS:
            return self.read_leaf(written, info)
        members = next(iter(written.values()))
        if len(written) > 1 or not isinstance(members, list) or not members:
            raise InputError(
                f"{join} stands alone, with a list of members. Write it like {{{join}: [a, b]}}.",
                written.place,
            )
        return Group(join, [self.read(member, info) for member in members])

    def schema(self) -> dict[str, Any]:
        return {"type": ["object", "string", "number"]}

    def describe(self) -> str:
        return "`{series: [...]}` or `{parallel: [...]}`, nested"
