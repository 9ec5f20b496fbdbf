import io
import os

import pytest
from PIL import Image
from pypdf import PdfReader

from helpers import run, run_process, written
from loadpath.report import rendering
from loadpath.report.opening import opened
from pdf_archive_rules import check_archival


@pytest.fixture
def folder(tmp_path):
    designs = tmp_path / "designs"
    for name, count in (("a", 1), ("b", 45), ("c", 3)):
        checks = ", ".join(f"x >= {index}" for index in range(count))
        text = f"""
            title: Design {name}
            figures: [{{file: layout.png, caption: The layout}}]
            parameters: {{x: 50}}
            require: [{checks}]
        """
        written(designs, text, f"{name}.yaml")
    Image.new("RGBA", (30, 20), (255, 0, 0, 128)).save(designs / "layout.png")
    return designs


def printed(folder, jobs, *more):
    path = folder.parent / f"{jobs}.pdf"
    run("report", folder, "-o", path, "--jobs", jobs, *more)
    return path.read_bytes()


def was_shared(data):
    return b"/page" in PdfReader(io.BytesIO(data)).pages[-1].get_contents().get_data()


def ways_around(data):
    pdf = PdfReader(io.BytesIO(data))

    def place(one):
        return one.title, pdf.get_destination_page_number(one), one.left, one.top

    def marks(level):
        return [marks(one) if isinstance(one, list) else place(one) for one in level]

    links = [
        [(one["/Dest"], one["/Rect"]) for one in page.get("/Annots", [])] for page in pdf.pages
    ]
    return marks(pdf.outline), [place(one) for one in pdf.named_destinations.values()], links


def test_a_package_in_shares_is_as_one_that_is_laid_out_whole(folder, monkeypatch):
    shared = printed(folder, 2)
    monkeypatch.setattr(rendering, "as_shared_pdf", lambda *_: None)
    whole = printed(folder, 1)
    assert (was_shared(shared), was_shared(whole)) == (True, False)
    assert opened(shared) == opened(whole)
    assert ways_around(shared) == ways_around(whole)
    check_archival(shared)


def test_workers_change_no_byte_and_leave_no_file(folder, tmp_path):
    (scratch := tmp_path / "scratch").mkdir()
    for design, more in ((folder, ["--jobs", "3"]), (folder / "a.yaml", [])):
        environment = os.environ | {"TMPDIR": str(scratch)}
        run_process("report", design, "-o", tmp_path / "p.pdf", *more, env=environment)
        assert (tmp_path / "p.pdf").read_bytes() == printed(design, 1)
        assert not list(scratch.iterdir())


def test_a_missing_glyph_in_one_share_ends_the_claim_to_pdf_a(folder):
    written(folder, 'purpose: "\\U0010FFFD"\nparameters: {x: 1}\nrequire: [x > 0]', "d.yaml")
    shared = printed(folder, 2)
    assert was_shared(shared)
    assert b"pdfaid:part" not in PdfReader(io.BytesIO(shared)).root_object["/Metadata"].get_data()


def test_a_company_s_templates_are_laid_out_by_one_process(folder, tmp_path):
    written(tmp_path / "house", "article + article { break-before: auto }", "company.css")
    assert not was_shared(printed(folder, 2, "--template", tmp_path / "house"))
