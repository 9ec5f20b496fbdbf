"""What PDF/A-3b (ISO 19005-3) asks of a file, beyond what WeasyPrint sees to.

A `pdf` here is WeasyPrint's list of objects, painted and not yet written.
"""

from __future__ import annotations

import hashlib
import io
import re
from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import PurePath
from typing import Any

VARIANT = "pdf/a-3b"

_NO_DATE = date(2000, 1, 1)  # The clock would make each run's bytes differ.
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TITLE = 4000
_DEEPEST_NESTING = 28
# The media type, and what the file is to the report. Any other ending is a design file's.
_KINDS = {".json": ("application/json", "Data"), ".csv": ("text/csv", "Supplement")}
_DESIGN = ("application/yaml", "Source")


def describe(metadata: Any) -> date:
    """Make the title and the date fit for XMP, and give the date for the attachments."""
    metadata.title = _NOT_IN_XML.sub(" ", metadata.title or "")[:_LONGEST_TITLE]
    try:
        day = date.fromisoformat((metadata.created or "")[:10])
    except ValueError:
        metadata.created = None
        return _NO_DATE
    metadata.created = metadata.modified = f"{day}T00:00:00Z"
    return day


def attach(pdf: Any, contents: Mapping[str, bytes], day: date) -> None:
    """Fill each attachment, and say what it is. A template may have added some of its own."""
    files = list(_having(pdf, "Type", "/Filespec"))
    for file in files:
        stream = _target(pdf, file["EF"]["F"])
        details, name = stream.extra["Params"], file["UF"].string
        details["CreationDate"] = details["ModDate"] = f"(D:{day:%Y%m%d}000000Z)"
        if (content := contents.get(name)) is not None:
            media, relationship = _KINDS.get(PurePath(name).suffix, _DESIGN)
            file["AFRelationship"] = f"/{relationship}"
            stream.stream, stream.extra["Subtype"] = [content], "/" + media.replace("/", "#2f")
            details["Size"] = len(content)
            details["CheckSum"] = f"<{hashlib.md5(content, usedforsecurity=False).hexdigest()}>"
    if files:
        pdf.catalog["AF"][:] = [file.reference for file in files]  # WeasyPrint lists each twice.


def mended(pdf: Any, document: Any) -> bool:
    """Mend the pictures, and tell whether the pages then keep every rule."""
    for image in _having(pdf, "Subtype", "/Image"):
        image.extra["Interpolate"] = "false"
        if image.extra["ColorSpace"] == "/DeviceCMYK":
            _to_rgb(image)
    lacks_glyphs = any(getattr(font, "missing", None) for font in document.fonts.values())
    drawings = [_target(pdf, page["Contents"]) for page in _having(pdf, "Type", "/Page")]
    drawings += _having(pdf, "Subtype", "/Form")
    return not lacks_glyphs and all(map(_is_allowed, drawings))


def disclaim(pdf: Any) -> None:
    """A file that breaks a rule does not claim to be PDF/A."""
    metadata = _target(pdf, pdf.catalog["Metadata"])
    metadata.stream = [re.sub(rb' pdfaid:\w+="\w+"', b"", part) for part in metadata.stream]


def _having(pdf: Any, key: str, value: str) -> Iterator[Any]:
    """The dictionaries and streams with that entry."""
    for one in pdf.objects:
        if (one if isinstance(one, dict) else getattr(one, "extra", {})).get(key) == value:
            yield one


def _target(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _to_rgb(jpeg: Any) -> None:
    """A file whose output intent is sRGB may hold no CMYK."""
    from PIL import Image

    converted = io.BytesIO()
    with Image.open(io.BytesIO(jpeg.stream[0].data)) as picture:
        picture.convert("RGB").save(converted, "JPEG", quality=95)
    jpeg.stream, jpeg.extra["ColorSpace"] = [converted.getvalue()], "/DeviceRGB"
    jpeg.extra.pop("Decode", None)


def _is_allowed(drawing: Any) -> bool:
    depth = 0
    for operation in drawing.stream:
        if isinstance(operation, bytes):
            depth += (operation == b"q") - (operation == b"Q")
            if depth > _DEEPEST_NESTING or operation.startswith(b"/DeviceCMYK"):
                return False
    return True
