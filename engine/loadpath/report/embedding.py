"""What a report carries of its design, and how that is read back."""

from __future__ import annotations

import base64
import hashlib
import json
import os
import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path, PurePath
from typing import Any

from loadpath.files.line_ends import content_hash
from loadpath.files.sources import MEGABYTE, read_file
from loadpath.judging.evaluation import Evaluation
from loadpath.judging.json_record import FORMAT, record_of
from loadpath.problems import InputError
from loadpath.report.opening import LockedError, Printed, opened
from loadpath.report.provenance import plugins_of
from loadpath.version import __version__

_RESULT = "result.json"
_ANY_RESULT = re.compile(rf"(c\d+-)?{re.escape(_RESULT)}")
_LARGEST_REPORT = 1000 * MEGABYTE


def relative(file: str, design: str) -> str:
    """A path without the folders above the design, which differ between machines."""
    return PurePath(os.path.relpath(file, os.path.dirname(design) or ".")).as_posix()


def embedded(
    result: Evaluation, name: str, prefix: str
) -> tuple[dict[str, bytes], list[dict[str, str]]]:
    """The attachments by name, and a list of the inputs: the design first, then all that it reads."""
    spec = result.spec
    attachments, inputs = dict[str, bytes](), []
    for index, (path, content) in enumerate(
        [(name, spec.content), *spec.reader.sources.contents.items()]
    ):
        inputs.append({"path": path, "sha256": hashlib.sha256(content).hexdigest()})
        if (plain := content_hash(content)) != inputs[-1]["sha256"]:
            inputs[-1]["sha256_lf"] = plain
        if index == 0 or path in spec.reader.included:
            own = (
                re.sub(r"[^\w.-]", "_", PurePath(path).name)
                if spec.path or index
                else "design.yaml"
            )
            own = f"{prefix}{f'include-{len(attachments)}-' * bool(index)}{own}{'.yaml' * (own == _RESULT)}"
            attachments[own], inputs[-1]["attachment"] = content, own
    record = record_of(result, lambda file: relative(file, spec.file))
    record |= {
        "inputs": inputs,
        "settings": {key: float(value) for key, value in result.changes.items()},
    }
    if spec.settings:
        record["set"] = spec.settings
    document = {
        "format": FORMAT,
        "program": f"Loadpath {__version__}",
        "plugins": [
            {"name": name, "version": version} for name, version in plugins_of(spec).items()
        ],
        "status": result.status,
        "designs": [record],
    }
    attachments[prefix + _RESULT] = json.dumps(document, allow_nan=False).encode()
    return attachments, inputs


def with_printed(attachments: Mapping[str, bytes], printed: Printed) -> dict[str, bytes]:
    """The attachments, with the hash of the report's text in each result."""
    return {
        name: json.dumps(json.loads(data) | {"printed": asdict(printed)}).encode()
        if _ANY_RESULT.fullmatch(name)
        else data
        for name, data in attachments.items()
    }


def html_with_printed(page: bytes, attachments: Mapping[str, bytes]) -> bytes:
    """Only addresses change, so the text stays as it was hashed, whichever template wrote it."""
    final = with_printed(attachments, opened(page).printed)
    replaced = {
        base64.b64encode(data): base64.b64encode(final[name])
        for name, data in attachments.items()
        if data != final[name]
    }
    return re.sub(rb"(?<=;base64,)[\w+/=]+", lambda found: replaced.get(found[0], found[0]), page)


@dataclass(frozen=True)
class Embedded:
    """One design of a report. `hashes` and `included` are by path from the design.

    An older report records neither `plugins` nor what it `printed`.
    """

    name: str
    content: bytes
    included: dict[str, bytes]
    hashes: dict[str, str]
    settings: dict[str, float]
    texts: dict[str, str]  # What was set by its path.
    record: dict[str, Any]
    plugins: dict[str, str] | None
    printed: Printed | None


def read_embedded(report: Path) -> tuple[list[Embedded], Printed | None]:
    """The designs, and what the report prints now. Nothing, if it has none or is damaged."""
    content = read_file(report, _LARGEST_REPORT)
    try:
        found = opened(content)
        results = filter(_ANY_RESULT.fullmatch, found.attachments)
        return [_design(name, found.attachments) for name in results], found.printed
    except (InputError, LockedError):
        raise
    except Exception:  # Each parser has errors of its own, and all mean the same here.
        return [], None


def _design(result: str, attachments: Mapping[str, bytes]) -> Embedded:
    document = json.loads(attachments[result])
    if document["format"] != FORMAT:
        raise InputError(f"the report has format {document['format']}. Upgrade Loadpath.")
    record = document["designs"][0]
    design, *others = record["inputs"]
    plugins, printed = document.get("plugins"), document.get("printed")
    return Embedded(
        name=str(design["path"]),
        content=attachments[design["attachment"]],
        included={
            one["path"]: attachments[one["attachment"]] for one in others if "attachment" in one
        },
        hashes={str(one["path"]): str(one.get("sha256_lf", one["sha256"])) for one in others},
        settings={key: float(value) for key, value in record["settings"].items()},
        texts={str(key): str(text) for key, text in record.get("set", {}).items()},
        record=record,
        plugins=None if plugins is None else {str(p["name"]): str(p["version"]) for p in plugins},
        printed=None if printed is None else Printed(printed["sha256"], printed["pages"]),
    )
