"""Bytes as editors and spreadsheets save them, to plain text."""

from __future__ import annotations

import codecs
import re

from loadpath.problems import InputError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BLANKS = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000\u0085\u2028\u2029]")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]")
# Control codes steer terminals, and direction overrides make text read as other text.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def decode(data: bytes) -> str:
    """The text of a file, with `\\n` line ends and ordinary spaces."""
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise InputError(f"the file is damaged {encoding}. Save it again as UTF-8.") from error
        # Windows code pages agree on digits and on the signs that units use: ° ± µ ·
        text = data.decode("cp1252", errors="replace")
    if "\x00" in text:
        raise InputError("the file is not text. Save it as plain text in UTF-8.")
    if "\r" in text:  # One character is found many times faster than several.
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.rstrip("\x1a")
    return text if text.isascii() else _INVISIBLE.sub("", _BLANKS.sub(" ", text))


def _marked_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    for first_byte, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[first_byte::2].count(0) > len(start) / 4:
            return encoding
    return "utf-8"


def printable(text: str) -> str:
    """`text` without the characters that could steer a terminal or break an XML file."""
    return _UNPRINTABLE.sub("\ufffd", text)
