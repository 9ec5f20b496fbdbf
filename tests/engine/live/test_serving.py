import http.client
import io
import re
import shutil
import signal
import socket
import subprocess
import sys
import zipfile
from urllib.parse import urlencode

import pytest
import yaml
from playwright.sync_api import expect
from pypdf import PdfReader

from chromium import launched, needs_chromium
from helpers import SPROCKET, run, run_process, section, written

PATIENCE = 60_000
MARKUP = "<img src=x onerror=document.title='run'><b>x</b>"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    above = tmp_path_factory.mktemp("served")
    written(above, yaml.safe_dump(section(loads={"axial": "1 kN"})), "outside.yaml")
    (folder := above / "project").mkdir()
    for name in ("sprocket.yaml", "edited.yaml"):
        shutil.copy(SPROCKET, folder / name)
    written(folder, "parameters: {F: 100 kN}", "shared/loads.yaml")
    bar = section(loads={"axial": "F"}, require=["n_static >= 2"]) | {
        "include": ["shared/loads.yaml"]
    }
    written(folder, yaml.safe_dump(bar), "bar.yaml")
    material = {"name": MARKUP, "family": "steel", "Sut": "400 MPa", "Sy": "300 MPa"}
    marked = section(
        {"F": {"value": "900 kN", "description": MARKUP}},
        material=material,
        loads={"axial": "F"},
        require=[{"check": "n_static >= 1", "id": MARKUP}],
    )
    written(folder, yaml.safe_dump(marked | {"title": MARKUP}), "marked.yaml")
    return folder


@pytest.fixture(scope="module")
def port(folder):
    command = [sys.executable, "-m", "loadpath", "serve", str(folder), "--port", "0"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            yield int(re.search(r"http://127\.0\.0\.1:(\d+)/", server.stdout.readline())[1])
            server.send_signal(signal.SIGINT)
            assert server.wait(30) == 0
            assert "Traceback" not in server.stderr.read()
        finally:
            server.kill()


@pytest.fixture(scope="module")
def browser():
    yield from launched()


@pytest.fixture
def page(browser, port):
    page = browser.new_page(
        base_url=f"http://127.0.0.1:{port}", viewport={"width": 1200, "height": 600}
    )
    page.set_default_timeout(PATIENCE)
    expect.set_options(timeout=PATIENCE)
    faults = []
    page.on("pageerror", faults.append)
    page.on(
        "request",
        lambda one: (
            one.url.startswith((f"http://127.0.0.1:{port}/", "data:", "blob:"))
            or faults.append(one.url)
        ),
    )
    yield page
    page.close()
    expect.set_options(timeout=None)
    assert not faults


def asked(port, path, headers=None, method="GET", **query):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
    connection.request(method, f"{path}?{urlencode(query)}", headers=headers or {})
    answer = connection.getresponse()
    found = answer.status, answer.read()
    connection.close()
    return found


def replace_in(path, old, new):
    """As an editor saves: by a new file that takes the old one's name."""
    (draft := path.with_suffix(".swp")).write_text(
        path.read_text("utf-8").replace(old, new), "utf-8"
    )
    draft.replace(path)


@needs_chromium
def test_a_save_and_a_slider_each_flip_the_verdict(page, folder):
    path, verdict = folder / "edited.yaml", page.locator("#verdict")
    page.goto("/?file=edited.yaml")
    expect(verdict).to_have_text("FAIL")
    page.wait_for_selector("iframe:not(.loading)")
    page.evaluate(
        "document.querySelector('iframe').contentWindow.scrollTo({top: 900, behavior: "
        "'instant'}); scrollTo(0, 150)"
    )
    replace_in(path, "power: {value: 1 hp", "power: {value: 0.6 hp")
    expect(verdict).to_have_text("PASS")
    expect(page.frame_locator("iframe:not(.loading)").locator(".verdict strong")).to_have_text(
        "PASS"
    )
    assert page.evaluate("document.querySelector('iframe').contentWindow.scrollY") == 900
    assert page.evaluate("scrollY") == 150

    saved = path.read_bytes()
    page.get_by_label("shoulder.geometry.diameter, slider").press("ArrowLeft")
    expect(verdict).to_have_text("FAIL")
    expect(page.locator("#drawings")).to_contain_text("0.4375 in")
    expect(page.locator("#changes")).to_have_text("shoulder.geometry.diameter: 0.4375 in")
    page.get_by_role("button", name="Reset all").click()
    expect(verdict).to_have_text("PASS")
    assert path.read_bytes() == saved

    replace_in(path, "diameter: 0.5 in", "diameter: 0.5 kg")
    expect(page.locator("#errors")).to_contain_text("edited.yaml:20:")
    expect(verdict).to_have_text("STALE: PASS")
    replace_in(path, "0.5 kg", "0.4 in")
    expect(verdict).to_have_text("FAIL")
    expect(page.locator("#errors")).to_have_count(0)


@needs_chromium
def test_a_remedy_is_one_click_and_an_impossible_value_has_no_verdict(page):
    page.goto("/?file=sprocket.yaml")
    page.locator("li", has_text="shoulder.material").get_by_role("button").click()
    expect(page.locator("#verdict")).to_have_text("PASS")
    field = page.get_by_label("shoulder.geometry.diameter", exact=True)
    field.fill("5 in")
    field.press("Enter")
    expect(page.locator("#refused")).to_be_visible()
    expect(page.locator("#verdict")).to_have_count(0)


@needs_chromium
def test_the_folder_follows_an_included_file_and_a_new_design(page, folder):
    page.goto("/")
    status = page.locator("tr", has_text="bar.yaml").locator(".status")
    expect(status).to_have_text("PASS")
    replace_in(folder / "shared" / "loads.yaml", "100 kN", "900 kN")
    expect(status).to_have_text("FAIL")
    shutil.copy(SPROCKET, folder / "shared" / "new.yaml")
    expect(page.locator("tr", has_text="shared/new.yaml").locator(".status")).to_have_text("FAIL")


@needs_chromium
def test_a_designs_text_stays_text(page):
    page.goto("/?file=marked.yaml")
    expect(page.locator("#advice")).to_contain_text(MARKUP)
    expect(page.locator("#margins")).to_contain_text(MARKUP)
    assert page.locator("main img, main b").count() == 0
    page.goto("/")
    expect(page.locator("#designs")).to_contain_text(MARKUP)
    assert page.locator("img, b").count() == 0


def test_downloads_have_the_tried_values(port):
    query = {"file": "sprocket.yaml", "set": "shoulder.geometry.diameter=0.625 in"}
    html, pdf, word = (
        asked(port, "/report", download=form, **query)[1] for form in ("html", "pdf", "docx")
    )
    assert b"diameter = 0.625 in" in html
    assert "PASS" in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    assert b"diameter = 0.625 in" in zipfile.ZipFile(io.BytesIO(word)).read("word/document.xml")


@pytest.mark.parametrize(
    "name", ["../outside.yaml", "shared/loads.yaml", "{folder}/sprocket.yaml", ""]
)
def test_only_its_own_designs_are_served(port, folder, name):
    for path in ("/margins", "/report", "/verdict"):
        assert asked(port, path, file=name.format(folder=folder))[0] == 404
    assert asked(port, "/sprocket.yaml")[0] == asked(port, "/../outside.yaml")[0] == 404


def test_another_host_name_or_site_is_refused(port):
    assert asked(port, "/", {"Host": "elsewhere.invalid"})[0] == 400
    assert asked(port, "/", {"Host": f"localhost:{port}"})[0] == 200
    assert asked(port, "/margins", {"Sec-Fetch-Site": "cross-site"}, file="sprocket.yaml")[0] == 403
    assert asked(port, "/margins", method="POST", file="sprocket.yaml")[0] == 405


def test_a_port_that_is_taken_and_a_path_that_is_not_there(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", SPROCKET, "--port", taken.getsockname()[1])
    assert result.exit_code == 2
    assert "--port" in result.output
    assert run("serve", tmp_path / "none.yaml").exit_code == run("serve", tmp_path).exit_code == 2


def test_no_other_command_imports_the_server(monkeypatch):
    monkeypatch.setenv("PYTHONPROFILEIMPORTTIME", "1")
    imported = run_process("advise", SPROCKET).stderr
    assert "loadpath.advice" in imported
    assert not re.search(r"starlette|uvicorn|watchfiles", imported)
