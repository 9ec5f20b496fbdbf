"""Contests for what is printed and read: a PDF, a package, and a solver's listing."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import designs
import numpy as np
from measuring import Contest, command, import_floor

import loadpath

ROWS, ROWS_A_PAGE = 1_000_000, 37
PACKAGED = 20


def pdf(folder: Path) -> Iterator[Contest]:
    design = designs.saved(folder / "countershaft.yaml", designs.countershaft())
    report = partial(command, "report", design, "-o", folder / "countershaft.pdf")
    yield Contest(
        "PDF of the countershaft, without its study",
        "the import floor",
        11,
        report,
        import_floor,
        5,
    )


def package(folder: Path) -> Iterator[Contest]:
    sections = designs.many_files(folder / "package", PACKAGED)
    report = partial(command, "report", sections, "-o", folder / "package.pdf")
    two, one = partial(report, "--jobs=2"), partial(report, "--jobs=1")
    yield Contest(f"PDF of {PACKAGED} sections, with `--jobs 2`", "`--jobs 1`", 0.65, two, one, 3)


def listing(folder: Path) -> Iterator[Contest]:
    stresses = np.random.default_rng(0).normal(0, 50, (ROWS, 6))
    plain = folder / "plain.txt"
    np.savetxt(plain, np.c_[np.arange(1, ROWS + 1), stresses], "%8d " + " %12.5E" * 6)
    rows = plain.read_text().splitlines(keepends=True)
    top = (
        "\n PRINT S    NODAL SOLUTION PER NODE\n\n ***** POST1 NODAL STRESS LISTING *****\n\n"
        "  LOAD STEP=     1  SUBSTEP=     1\n   TIME=    1.0000      LOAD CASE=   0\n\n"
        "    NODE     SX           SY           SZ           SXY          SYZ          SXZ\n"
    )
    pages = (top + "".join(rows[at : at + ROWS_A_PAGE]) for at in range(0, ROWS, ROWS_A_PAGE))
    (folder / "prnsol.lis").write_text("".join(pages))
    point = {
        "type": "point",
        "material": designs.STEEL,
        "loads": {"table": {"file": "prnsol.lis", "unit": "MPa"}},
        "require": ["n_static >= 1"],
    }
    design = designs.saved(folder / "prnsol.yaml", {"components": {"p": point}})

    def ours() -> object:
        result = loadpath.load(design).evaluate()
        return result.status and result.values["p.n_static"]

    theirs = partial(np.loadtxt, plain)
    normal, shear = np.hsplit(theirs()[:, 1:], 2)
    squares = ((normal - np.roll(normal, 1, axis=1)) ** 2 / 2 + 3 * shear**2).sum(axis=1)
    np.testing.assert_allclose(ours(), 530 / np.sqrt(squares.max()), rtol=1e-9)
    yield Contest("10⁶ rows of an ANSYS listing, checked", "`loadtxt`", 4, ours, theirs, 3)
