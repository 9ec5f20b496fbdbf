import json
import os
import subprocess
import sys

import pytest

from helpers import blocks_of, edit, run_process, written


def test_the_package_of_checks_in_the_docs_installs_and_runs(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    written(source, blocks_of("extending.md", "python")[0], "clutch_checks.py")
    written(source, blocks_of("extending.md", "toml")[0], "pyproject.toml")
    install = [
        "pip",
        "install",
        "-q",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--target",
        site,
        source,
    ]
    subprocess.run([sys.executable, "-m", *install], check=True, capture_output=True)
    options = {"env": os.environ | {"PYTHONPATH": str(site)}, "cwd": tmp_path}
    run_process("new", "plate_clutch", "-o", "s.yaml", **options)
    (design,) = json.loads(run_process("check", "s.yaml", "--format=json", **options).stdout)[
        "designs"
    ]
    assert design["values"]["part.capacity"]["value"] == pytest.approx(
        2 * 0.3 * 4000 * (0.2 + 0.13) / 4
    )
    assert run_process("report", "s.yaml", "-o", "s.html", **options).stdout.startswith("PASS")
    edit(tmp_path / "s.yaml", "inner: 130", "inner: 190")
    assert run_process("check", "s.yaml", **options).stdout.startswith("INCONCLUSIVE")
