"""The faces of the report's own font."""

from __future__ import annotations

import base64
import io
from functools import cache
from importlib.resources import files

FACES = ("regular", "italic", "bold")


def _packed(face: str) -> bytes:
    return files("loadpath_templates").joinpath("fonts", f"serif-{face}.woff2").read_bytes()


@cache
def address(face: str) -> str:
    return f"data:font/woff2;base64,{base64.b64encode(_packed(face)).decode()}"


@cache
def unpacked(face: str) -> bytes:
    from fontTools.ttLib import woff2  # type: ignore[import-untyped]

    plain = io.BytesIO()
    woff2.decompress(io.BytesIO(_packed(face)), plain)
    return plain.getvalue()
