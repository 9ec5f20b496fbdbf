"""The library's materials that could take a weaker one's place."""

from collections.abc import Iterable

from loadpath.authoring import Material


def _strengths(material: Material) -> list[float]:
    """A brittle one has no yield strength."""
    values = (material.properties.get(name) for name in ("Sut", "Sy"))
    return [(value.number if value else 0) or 0 for value in values]


def stronger(material: Material, shelf: Iterable[Material]) -> list[str]:
    """Of its family. Each is at least as strong as the one before in both strengths, and more in one."""
    family, last, names = material.traits.get("family"), _strengths(material), []
    alike = [one for one in shelf if family and one.traits.get("family") == family]
    for one in sorted(alike, key=lambda one: sum(_strengths(one))) if any(last) else ():
        own = _strengths(one)
        if own != last and all(new >= old for new, old in zip(own, last, strict=True)):
            names.append(one.name)
            last = own
    return names
