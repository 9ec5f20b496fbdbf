"""What a report carries of its design, and how that is read back."""

from __future__ import annotations

import base64
import hashlib
import io
import json
import logging
import os
import re
from dataclasses import dataclass
from html.parser import HTMLParser
from pathlib import Path, PurePath
from typing import Any

from loadpath.files.sources import MEGABYTE, read_file
from loadpath.output.record import FORMAT, record_of
from loadpath.problems import InputError
from loadpath.result import Result
from loadpath.version import __version__

_RESULT = "result.json"
_LARGEST_REPORT = 1000 * MEGABYTE


def relative(file: str, design: str) -> str:
    """A path without the folders above the design, which differ between machines."""
    return PurePath(os.path.relpath(file, os.path.dirname(design) or ".")).as_posix()


def embedded(
    result: Result, name: str, prefix: str
) -> tuple[dict[str, bytes], list[dict[str, str]]]:
    """The attachments by name, and a list of the inputs: the design first, then all that it reads."""
    spec = result._graph.spec
    attachments, inputs = dict[str, bytes](), []
    for index, (path, content) in enumerate(
        [(name, spec.content), *spec.reader.sources.contents.items()]
    ):
        inputs.append({"path": path, "sha256": hashlib.sha256(content).hexdigest()})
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
        "settings": {key: float(value) for key, value in result._changes.items()},
    }
    document = {
        "format": FORMAT,
        "program": f"Loadpath {__version__}",
        "status": result.status,
        "designs": [record],
    }
    attachments[prefix + _RESULT] = json.dumps(document, allow_nan=False).encode()
    return attachments, inputs


@dataclass(frozen=True)
class Embedded:
    """One design of a report. `hashes` and `included` are by path from the design."""

    name: str
    content: bytes
    included: dict[str, bytes]
    hashes: dict[str, str]
    settings: dict[str, float]
    record: dict[str, Any]


class _Downloads(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.found: dict[str, bytes] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        keys = dict(attrs)
        if tag == "a" and (name := keys.get("download")):
            self.found[name] = base64.b64decode((keys.get("href") or "").partition(";base64,")[2])


def _attachments(content: bytes) -> dict[str, bytes]:
    if content.startswith(b"%PDF"):
        from pypdf import PdfReader

        logging.getLogger("pypdf").setLevel(logging.CRITICAL)
        return {
            name: copies[0] for name, copies in PdfReader(io.BytesIO(content)).attachments.items()
        }
    parser = _Downloads()
    parser.feed(content.decode(errors="replace"))
    return parser.found


def read_embedded(report: Path) -> list[Embedded]:
    """Empty if the file carries no design, or a damaged one."""
    content, found = read_file(report, _LARGEST_REPORT), []
    try:
        attachments = _attachments(content)
        for name in filter(re.compile(rf"(c\d+-)?{_RESULT}").fullmatch, attachments):
            document = json.loads(attachments[name])
            if document["format"] != FORMAT:
                raise InputError(f"the report has format {document['format']}. Upgrade Loadpath.")
            record = document["designs"][0]
            design, *others = record["inputs"]
            included = {
                one["path"]: attachments[one["attachment"]] for one in others if "attachment" in one
            }
            hashes = {str(one["path"]): str(one["sha256"]) for one in others}
            settings = {key: float(value) for key, value in record["settings"].items()}
            found.append(
                Embedded(
                    str(design["path"]),
                    attachments[design["attachment"]],
                    included,
                    hashes,
                    settings,
                    record,
                )
            )
    except InputError:
        raise
    except Exception:  # Each parser has errors of its own, and all mean the same here.
        return []
    return found
