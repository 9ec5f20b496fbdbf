"""Which files in a folder are designs."""

from __future__ import annotations

import difflib
import json
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from loadpath.files.decoding import decode
from loadpath.files.sources import LARGEST_DESIGN, project_root
from loadpath.problems import InputError

_KEY = re.compile(r"""^( *)["']?([\w-]+)["']? *:""", re.M)
_KEY_IN_BRACES = re.compile(r"""()["']?([\w-]+)["']? *:""")
_PREAMBLE = r"(\s|[#%].*\n|---)*+"
_HALLMARKS = ("components", "require", "studies")
_COMPANIONS = {"parameters", "materials", "include", "document", "purpose", "title", "units"}
_INCLUDED = {"parameters", "materials", "tables", "include"}
# Other formats that have a key called components.
_FOREIGN = {"openapi", "asyncapi", "swagger", "apiversion", "schemaversion", "bomformat"}
_NOT_OURS = {"node_modules", "site-packages", "__pycache__"}


@dataclass
class Found:
    designs: list[Path] = field(default_factory=list)
    skipped: list[Path] = field(default_factory=list)  # YAML that is no design.
    barren: list[Path] = field(default_factory=list)  # Folders without a design.


def find_designs(paths: Sequence[Path]) -> Found:
    """A file that is named is taken as it is. A folder is searched, apart from what is hidden."""
    found = Found()
    for path in paths:
        before = len(found.designs)
        if not os.path.isdir(path):
            found.designs.append(path)
            continue
        for file in _yaml_under(path):
            (found.designs if _may_be_a_design(file) else found.skipped).append(file)
        if len(found.designs) == before:
            found.barren.append(path)
    once = {os.path.abspath(path): path for path in reversed(found.designs)}
    found.designs = [
        path for path in dict.fromkeys(found.designs) if once[os.path.abspath(path)] == path
    ]
    return found


def _searched(folders: list[str]) -> list[str]:
    return sorted(name for name in folders if name[0] != "." and name not in _NOT_OURS)


def folders_under(folder: Path) -> Iterator[Path]:
    """Itself, and those in which designs are looked for."""
    for above, folders, _ in os.walk(folder):
        folders[:] = _searched(folders)
        yield Path(above)


def _yaml_under(folder: Path) -> Iterator[Path]:
    faults: list[OSError] = []
    for above, folders, files in os.walk(folder, onerror=faults.append):
        folders[:] = _searched(folders)
        for name in sorted(files):
            if name[0] != "." and _is_yaml(name):
                yield Path(above, name)
    yield from (Path(fault.filename) for fault in faults)  # To be reported, not passed over.


def _may_be_a_design(path: Path) -> bool:
    """Judged from the text, so that a design with a syntax error or a typo is not passed over."""
    try:
        if not path.is_file() or (path.is_symlink() and not _stays_near(path)):
            return True
        return _reads_like_a_design(*_keys_in(_start_of(path)))
    except (OSError, InputError):
        return True


def holds_a_design(path: Path) -> bool:
    """Whether an ordinary file is a design or a part to include, under whatever name."""
    named_so = any(_is_yaml(one.name) for one in (path, path.resolve()))
    try:
        text = _start_of(path)
    except (OSError, InputError):
        return named_so
    keys, inner = _keys_in(text)
    # Our own results and schema have a design's words in them, but not at the top.
    with suppress(ValueError, RecursionError):
        if isinstance(tree := json.loads(text), dict):
            keys, inner = {key.casefold() for key in tree}, set()
    if named_so:
        return _reads_like_a_design(keys, inner) or bool(keys & _INCLUDED)
    return (
        path.stat().st_size <= LARGEST_DESIGN
        and bool(re.match(_PREAMBLE + r"""(\{|["']?[\w-]+["']? *:)""", text))
        and bool(keys & {*_HALLMARKS, *_INCLUDED})
    )


def _is_yaml(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def _start_of(path: Path) -> str:
    with path.open("rb") as file:
        return decode(file.read(LARGEST_DESIGN))


def _keys_in(text: str) -> tuple[set[str], set[str]]:
    """Those at the top, and those at any depth."""
    braced = re.match(_PREAMBLE + r"\{", text)
    pairs = (_KEY_IN_BRACES if braced else _KEY).findall(text)
    # The first key's indent counts as the top too: it may be all that was mistyped.
    top = {min((indent for indent, _ in pairs), default=""), pairs[0][0] if pairs else ""}
    keys = {key.casefold() for indent, key in pairs if indent in top}
    return keys, {key.casefold() for _, key in pairs}


def _reads_like_a_design(keys: set[str], inner: set[str]) -> bool:
    if keys & _FOREIGN:
        return False
    if keys & set(_HALLMARKS) or ("parameters" in keys and keys & {"show", "cases", "examples"}):
        return True
    misspelt = any(difflib.get_close_matches(key, _HALLMARKS, 1, 0.73) for key in list(keys)[:50])
    if misspelt and (keys & _COMPANIONS or "type" in inner):
        return True
    return {"type", "require"} <= inner or {"type", "geometry", "loads"} <= inner


def _stays_near(link: Path) -> bool:
    return link.resolve().is_relative_to(project_root(link.parent))
