"""Which files in a folder are designs."""

from __future__ import annotations

import difflib
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from loadpath.files.decoding import decode
from loadpath.files.sources import LARGEST_DESIGN, project_root
from loadpath.problems import InputError

_KEY = re.compile(r"""^( *)["']?([\w-]+)["']? *:""", re.M)
_KEY_IN_BRACES = re.compile(r"""()["']?([\w-]+)["']? *:""")
_HALLMARKS = ("components", "require", "studies")
_COMPANIONS = {"parameters", "materials", "include", "document", "purpose", "title", "units"}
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


def _yaml_under(folder: Path) -> Iterator[Path]:
    faults: list[OSError] = []
    for above, folders, files in os.walk(folder, onerror=faults.append):
        folders[:] = sorted(name for name in folders if name[0] != "." and name not in _NOT_OURS)
        for name in sorted(files):
            if name[0] != "." and name.lower().endswith((".yaml", ".yml")):
                yield Path(above, name)
    yield from (Path(fault.filename) for fault in faults)  # To be reported, not passed over.


def _may_be_a_design(path: Path) -> bool:
    """Judged from the text, so that a design with a syntax error or a typo is not passed over."""
    try:
        if not path.is_file() or (path.is_symlink() and not _stays_near(path)):
            return True
        with path.open("rb") as file:
            text = decode(file.read(LARGEST_DESIGN))
    except (OSError, InputError):
        return True
    braced = re.match(r"(\s|#.*\n|---)*+\{", text)
    pairs = (_KEY_IN_BRACES if braced else _KEY).findall(text)
    # The first key's indent counts as the top too: it may be all that was mistyped.
    top = {min((indent for indent, _ in pairs), default=""), pairs[0][0] if pairs else ""}
    keys = {key.casefold() for indent, key in pairs if indent in top}
    if keys & _FOREIGN:
        return False
    if keys & set(_HALLMARKS) or ("parameters" in keys and keys & {"show", "cases"}):
        return True
    inner = {key.casefold() for _, key in pairs}
    misspelt = any(difflib.get_close_matches(key, _HALLMARKS, 1, 0.73) for key in list(keys)[:50])
    if misspelt and (keys & _COMPANIONS or "type" in inner):
        return True
    return {"type", "require"} <= inner or {"type", "geometry", "loads"} <= inner


def _stays_near(link: Path) -> bool:
    return link.resolve().is_relative_to(project_root(link.parent))
