"""Installed outside the checkout, from a wheel or a git URL, the program does the same job."""

import os
import shutil
import subprocess
import sys

import pytest
from pypdf import PdfReader

from helpers import ROOT

SHIPPED = [
    "engine",
    "checks",
    "projects",
    "report_templates",
    "pyproject.toml",
    "README.md",
    "LICENSE",
]


def call(*command, **options):
    return subprocess.run(
        [str(word) for word in command], check=True, capture_output=True, text=True, **options
    ).stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installed_elsewhere(source, tmp_path):
    copy, site = tmp_path / "copy", tmp_path / "site"
    copy.mkdir()
    for name in SHIPPED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, copy / name)
    if source == "wheel":
        call(sys.executable, "-m", "build", "--wheel", "--no-isolation", copy)
        (target,) = (copy / "dist").glob("*.whl")
    else:
        for command in (
            "init",
            "add .",
            "-c user.name=test -c user.email=test@example.org commit -m all",
        ):
            call("git", *command.split(), cwd=copy)
        target = f"git+{copy.as_uri()}"
    call(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--target",
        site,
        target,
    )
    shutil.rmtree(copy)
    packages = {path.name for path in site.iterdir() if (path / "__init__.py").exists()}
    assert packages == {"loadpath", "loadpath_checks", "loadpath_examples", "loadpath_templates"}
    there = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(site)}}
    assert str(site) in call(
        sys.executable, "-c", "import loadpath_checks as c; print(c.__file__)", **there
    )
    call(
        sys.executable, "-m", "loadpath", "examples", "sprocket_shaft", "-o", "shaft.yaml", **there
    )
    call(sys.executable, "-m", "loadpath", "report", "shaft.yaml", "-o", "shaft.pdf", **there)
    assert "1.035" in PdfReader(tmp_path / "shaft.pdf").pages[0].extract_text()
