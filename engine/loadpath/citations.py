"""Where a formula or a tabulated figure is published."""

from __future__ import annotations

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Source:
    """`label` stands beside a step; `citation` goes in the report's references."""

    label: str
    citation: str = ""
    where: str = ""
    status: str = ""  # How far a tabulated figure was checked.

    def at(self, where: str, status: str = "") -> Source:
        """A topic, table or equation in this source."""
        return replace(self, where=where, status=status)

    def __str__(self) -> str:
        return f"{self.label}, {self.where}" if self.where else self.label
