import inspect
import re
from contextlib import suppress

import pytest
import weasyprint
from weasyprint.layout import inline
from weasyprint.text import fonts, line_break

from helpers import SPROCKET, run, run_process
from loadpath.report import pdf_shortcuts

pytestmark = pytest.mark.skipif(
    weasyprint.__version__ not in pdf_shortcuts.COMPARED_RELEASES, reason="none are taken"
)


def test_the_pdf_is_the_same_without_shortcuts_or_a_second_process(tmp_path, monkeypatch):
    run_process("report", SPROCKET, "-o", tmp_path / "quick.pdf")
    monkeypatch.setattr(pdf_shortcuts, "COMPARED_RELEASES", ())
    run("report", SPROCKET, "-o", tmp_path / "plain.pdf", "--jobs", 1)
    assert (tmp_path / "quick.pdf").read_bytes() == (tmp_path / "plain.pdf").read_bytes()


def test_texts_are_told_apart_by_all_that_shapes_them():
    source = inspect.getsource(line_break)
    read = re.findall(r"style\['(\w+)'\]", source + inspect.getsource(fonts))
    assert set(read) == {*pdf_shortcuts.TEXT_PROPERTIES, "line_height"}  # That is a strut's.


def test_weasyprint_is_left_as_it_was():
    with suppress(KeyError), pdf_shortcuts.shortcuts():
        assert inline.split_first_line is not line_break.split_first_line
        raise KeyError
    assert inline.split_first_line is line_break.split_first_line
