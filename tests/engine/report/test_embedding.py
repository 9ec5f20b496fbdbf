import base64
import hashlib
import json
import os
import re
import shutil
import subprocess

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.generic import ContentStream

from helpers import ROOT, blocks_of, committed, edit, git, run, run_process, written

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">\n<rect width="9" height="9"/>\n</svg>\n'
DESIGN = """
    include: shared.yaml
    document: {logo: logo.svg}
    cases: cases.csv
    purpose: |
      Two lines
      of text.
    require: [x >= 3]
"""


def project(folder):
    written(folder, "parameters:\n  x: 2\n", "shared.yaml")
    written(folder, "case,x\njam,4\n", "cases.csv")
    written(folder, SVG, "logo.svg")
    return written(folder, DESIGN, "shaft.yaml")


@pytest.fixture
def design(tmp_path):
    return project(tmp_path / "designs")


@pytest.fixture(scope="module", params=["design", "package"])
def pdf(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pdf")
    path = project(folder)
    if request.param == "package":
        shutil.copy(path, folder / "zweite_Größe.yaml")
        path = folder
    run("report", path, "-o", folder / "r.pdf")
    return folder / "r.pdf", path


def first_word(report, path):
    done = run("verify", report, path)
    assert done.exit_code == (0 if done.stdout.startswith("VERIFIED") else 1)
    assert done.exit_code == 0 or not re.search("^VERIFIED", done.stdout, re.M)
    return done.stdout.split()[0]


def embedded_result(report):
    encoded = re.search(r'download="result.json" href="[^,]*,([^"]*)', report.read_text("utf-8"))[1]
    return json.loads(base64.b64decode(encoded))


def test_a_clone_with_other_line_ends(design, tmp_path):
    run("report", design, "-o", design.with_name("r.html"))
    committed(design.parent)
    git(tmp_path, "clone", "-c", "core.autocrlf=true", "designs", "clone")
    cloned = tmp_path / "clone" / design.name
    assert all(b"\r\n" in path.read_bytes() for path in cloned.parent.glob("[!.]*"))
    assert first_word(cloned.with_name("r.html"), cloned) == "VERIFIED"
    assert "No change." in run("diff", cloned, "--against", "HEAD").stdout
    assert "No change." in run("diff", design, cloned).stdout
    assert "No change." in run("diff", cloned.parent, "--against", "HEAD").stdout


def test_a_table_of_mixed_line_ends_keeps_its_own_hash(design):
    table, report, mixed = (
        design.with_name("cases.csv"),
        design.with_name("r.html"),
        b"case,x\r\njam,4\n",
    )
    table.write_bytes(mixed)
    run("report", design, "-o", report)
    assert hashlib.sha256(mixed).hexdigest() in report.read_text("utf-8")
    table.write_bytes(b"case,x\njam,4\n")
    assert first_word(report, design) == "VERIFIED"


def test_an_older_report_verifies_with_other_line_ends_and_says_what_it_cannot(tmp_path):
    for path in (ROOT / "tests" / "engine" / "review" / "stored").iterdir():
        (tmp_path / path.name).write_bytes(re.sub(rb"\r?\n", b"\r\n", path.read_bytes()))
    done = run("verify", tmp_path / "seat.html", tmp_path / "seat.yaml")
    assert (done.exit_code, "text was not checked" in done.stdout) == (0, True)


@pytest.mark.parametrize("package", [False, True])
@pytest.mark.parametrize(
    ("old", "new"), [(">FAIL<", ">PASS<"), ("Controlled copy", "Approved copy")]
)
def test_edited_html_is_caught(design, tmp_path, package, old, new):
    own, report, path = tmp_path / "own", tmp_path / "r.html", design.parent if package else design
    written(
        own,
        '{% extends "loadpath/report.html" %}{% block back %}Controlled copy{% endblock %}',
        "report.html",
    )
    run("report", path, "-o", report, "--template", own)
    edit(report, "<td>", "\n  <td>\n")
    assert first_word(report, path) == "VERIFIED"
    edit(report, old, new)
    assert first_word(report, path) == "ALTERED"


def test_a_pdf_without_its_first_page_is_caught(pdf, tmp_path):
    writer = PdfWriter(clone_from=pdf[0])
    writer.remove_page(0)
    writer.write(tmp_path / "cut.pdf")
    assert first_word(tmp_path / "cut.pdf", pdf[1]) == "ALTERED"


@pytest.mark.parametrize(("edited", "word"), [(False, "VERIFIED"), (True, "ALTERED")])
def test_a_pdf_page_that_is_written_again(pdf, tmp_path, edited, word):
    writer = PdfWriter(clone_from=pdf[0])
    content = ContentStream(writer.pages[0].get_contents(), writer, "bytes")
    shown = [operands for operands, operator in content.operations if operator == b"TJ"]
    if edited:
        shown[0][0] = shown[1][0]
    writer.pages[0].replace_contents(content)
    writer.write(tmp_path / "again.pdf")
    assert first_word(tmp_path / "again.pdf", pdf[1]) == word


@pytest.mark.parametrize("algorithm", ["RC4-128", "AES-256"])
def test_a_locked_pdf(pdf, tmp_path, algorithm):
    if algorithm == "AES-256":
        pytest.importorskip("cryptography")
    for password, said in (("", "recomputes"), ("secret", "needs a password")):
        writer = PdfWriter(clone_from=pdf[0])
        writer.encrypt(password, "owner", algorithm=algorithm)
        writer.write(tmp_path / "locked.pdf")
        done = run("verify", tmp_path / "locked.pdf", pdf[1])
        assert (done.exit_code, said in done.stdout) == (int(bool(password)), True)


def test_the_names_of_attachments_are_in_order(pdf):
    names = PdfReader(pdf[0]).trailer["/Root"]["/Names"]["/EmbeddedFiles"]["/Names"][::2]
    assert names == sorted(names, key=lambda name: name.original_bytes)


@pytest.mark.skipif(not shutil.which("qpdf"), reason="needs qpdf")
def test_qpdf_accepts_a_pdf_and_may_save_it_again(pdf, tmp_path):
    subprocess.run(["qpdf", "--check", pdf[0]], check=True, capture_output=True)
    for name in filter(
        lambda name: name.endswith("result.json"), map(str, PdfReader(pdf[0]).attachments)
    ):
        subprocess.run(
            ["qpdf", f"--show-attachment={name}", pdf[0]], check=True, capture_output=True
        )
    subprocess.run(["qpdf", "--qdf", pdf[0], tmp_path / "again.pdf"], check=True)
    assert first_word(tmp_path / "again.pdf", pdf[1]) == "VERIFIED"


def test_a_plug_in_is_recorded_and_another_version_is_told(tmp_path):
    site, about = tmp_path / "site", "clutch_checks-1.2.dist-info"
    written(site, blocks_of("extending.md", "python")[0], "clutch_checks.py")
    written(
        site / about,
        "[loadpath.components]\nplate_clutch = clutch_checks:PlateClutch\n",
        "entry_points.txt",
    )
    metadata = written(
        site / about, "Metadata-Version: 2.1\nName: clutch-checks\nVersion: 1.2\n", "METADATA"
    )
    path = os.pathsep.join([str(site), os.environ.get("PYTHONPATH", "")])
    options = {"env": os.environ | {"PYTHONPATH": path}, "cwd": tmp_path}
    run_process("new", "plate_clutch", "-o", "s.yaml", **options)
    run_process("report", "s.yaml", "-o", "s.html", **options)
    assert "<td>clutch-checks 1.2</td>" in (tmp_path / "s.html").read_text("utf-8")
    assert embedded_result(tmp_path / "s.html")["plugins"] == [
        {"name": "clutch-checks", "version": "1.2"}
    ]
    edit(metadata, "1.2", "1.3")
    done = run_process("verify", "s.html", "s.yaml", **options)
    assert done.returncode == 0
    assert "clutch-checks was 1.2 for the report, and is 1.3 here" in done.stdout
