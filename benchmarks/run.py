"""Print the tables of docs/performance.md. Name some contests to run only those."""

import compileall
import itertools
import platform
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from unittest import mock
from urllib.parse import urlencode
from urllib.request import urlopen

import designs
import documents
import numpy as np
import peers
import rainflow
from efficalc.report_builder import ReportBuilder
from measuring import Contest, command, import_floor, peak_megabytes, served
from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder

import loadpath
from loadpath.report.rendering import Style, as_page, rendered
from loadpath.schema.reading import read_mapping
from loadpath.studies.evaluator import Evaluator
from loadpath_checks.fatigue.rainflow import count_cycles

MILLION = 1_000_000
FLOOR = "the import floor"
Contests = Iterator[Contest]


def agree(ours: object, theirs: object, tolerance: float = 1e-5) -> None:
    """A race counts only if both sides get the same answer."""
    np.testing.assert_allclose(
        ours, theirs, rtol=tolerance, atol=tolerance * np.max(np.abs(theirs)) * 1e-6
    )


def start(folder: Path) -> Contests:
    check = partial(command, "check", designs.PROJECTS / "sprocket_shaft.yaml")
    yield Contest("`check` of the sprocket shaft", FLOOR, 1.25, check, import_floor)
    check = partial(command, "check", designs.GEARBOX)
    yield Contest("`check` of the gearbox", FLOOR, 2.5, check, import_floor, 5)


def advice(folder: Path) -> Contests:
    weak = designs.GEARBOX.read_text().replace("60 mm, diameter: 30 mm", "60 mm, diameter: 12 mm")
    (path := folder / "weak.yaml").write_text(weak)
    assert loadpath.load(path).evaluate().status == "fail"
    advise = partial(command, "advise", path)
    yield Contest("`advise` on the gearbox with a weak shaft", FLOOR, 20, advise, import_floor, 3)


def slider(folder: Path) -> Contests:
    path = designs.saved(folder / "slider.yaml", designs.countershaft())
    design, sizes = loadpath.load(path), itertools.cycle((41, 42, 43, 44))

    def allowance() -> None:
        for _ in range(3):
            assert design.evaluate({"d_gear": f"{next(sizes)} mm"}).status
        time.sleep(0.05)

    with served(designs.PROJECTS / "countershaft.yaml") as address:

        def margins() -> None:
            query = urlencode({"file": "countershaft.yaml", "set": f"d_gear={next(sizes)} mm"})
            assert b'id="verdict"' in urlopen(f"{address}margins?{query}").read()

        yield Contest(
            "The countershaft's margins, for a slider",
            "3 `evaluate` and 50 ms",
            1,
            margins,
            allowance,
            15,
        )


def files(folder: Path) -> Contests:
    check = partial(command, "check", designs.many_files(folder / "1000", 1000))
    yield Contest("`check` of 1,000 section files", FLOOR, 10, check, import_floor, 3)
    yield Contest(
        "The same, with `--jobs 1`", FLOOR, 10, partial(check, "--jobs=1"), import_floor, 3
    )


def again(folder: Path) -> Contests:
    design = loadpath.load(designs.seat())

    def ours() -> float:
        result = design.evaluate({"d": 0.032})
        return result.status and result.values["seat.n_f"]

    agree(ours(), peers.chain_in_efficalc(32))
    yield Contest(
        "`evaluate` with a new diameter",
        "efficalc",
        1,
        ours,
        partial(peers.chain_in_efficalc, 32),
        15,
        100,
    )


def samples(folder: Path) -> Contests:
    random = np.random.default_rng(0)
    d, M, T = (random.normal(mean, sd, MILLION) for mean, sd in ((30, 0.1), (120, 10), (150, 10)))
    values, plain = {"d": d / 1000, "M": M, "T": T}, designs.seat()
    del plain["components"]["seat"]["geometry"]["notch"]
    plain["components"]["seat"]["given"] = {"Kf_bending": 1.7, "Kf_torsion": 1.5}

    def n_f(design: loadpath.Design) -> object:
        result = design.evaluate(values)
        return result.status and (result.values["seat.n_f"], result.values["seat.n_y"])

    for name, written, by_hand in (
        ("10⁶ samples of the fatigue chain", designs.seat(), peers.chain_in_numpy),
        ("The same, with Kf given", plain, peers.plain_chain_in_numpy),
    ):
        ours, theirs = (
            partial(n_f, loadpath.load(written, show=["seat.n_y"])),
            partial(by_hand, d, M, T),
        )
        agree(ours(), theirs())
        yield Contest(name, "NumPy by hand", 1, ours, theirs, 15)


def html(folder: Path) -> Contests:
    design = Evaluator(read_mapping(designs.seat()))

    def ours() -> str:
        with mock.patch("loadpath.report.chapters.exhibits._exhibits", return_value=()):
            return as_page([rendered(design.evaluate(), Style())], Style())

    def theirs() -> str:
        return ReportBuilder(partial(peers.chain_in_efficalc, 30)).get_html_as_str()

    yield Contest("HTML of a section, figures apart", "efficalc", 0.5, ours, theirs, 15, 3)


def counting(folder: Path) -> Contests:
    signal = np.random.default_rng(0).normal(size=MILLION)
    ours = partial(count_cycles, signal)
    agree(ours().count.sum(), sum(cycle[2] for cycle in rainflow.extract_cycles(signal)))
    yield Contest(
        "Rainflow of 10⁶ points",
        "`rainflow`",
        0.1,
        ours,
        lambda: list(rainflow.extract_cycles(signal)),
        3,
    )
    yield Contest(
        "The same",
        "pyLife",
        3,
        ours,
        lambda: FourPointDetector(LoopValueRecorder()).process(signal),
    )


def shaft(folder: Path) -> Contests:
    written = designs.shaft(designs.STEPS)
    design = loadpath.load(written, show=["shaft.A.slope"])
    node = peers.shaft_in_pynite().nodes["n0"]
    agree(
        design.evaluate().values["shaft.A.slope"], np.hypot(node.RY["Combo 1"], node.RZ["Combo 1"])
    )
    solve = partial(design.evaluate, {"d": 0.0301})
    yield Contest(
        "Solving a five-step, two-plane shaft", "PyNite", 1, solve, peers.shaft_in_pynite, 15, 5
    )
    whole = partial(loadpath.load, written)
    yield Contest(
        "The same, with reading its design", "PyNite", 1, whole, peers.shaft_in_pynite, 15, 5
    )


def shafts(folder: Path) -> Contests:
    design, sizes = loadpath.load(designs.countershaft()), np.linspace(0.041, 0.044, 2000)

    def ours() -> object:
        result = design.evaluate({"d_gear": sizes})
        return result.status and result.values["shaft.n_f"]

    agree(ours()[7], design.evaluate({"d_gear": sizes[7]}).values["shaft.n_f"], 1e-9)
    yield Contest("2,000 countershafts, a diameter as an array", FLOOR, 1, ours, import_floor)


def tensors(folder: Path) -> Contests:
    design, six = (
        loadpath.load(designs.point()),
        np.random.default_rng(0).normal(0, 5e7, (6, MILLION)),
    )
    six[:, :1000] = np.array([3e7, 3e7, 3e7, 1e7, 1e7, 1e7])[:, None]  # A repeated root.
    matrices = six[[[0, 3, 5], [3, 1, 4], [5, 4, 2]]].transpose(2, 0, 1).copy()
    values = dict(zip(designs.point()["parameters"], six, strict=True))

    def ours() -> list[object]:
        result = design.evaluate(values)
        return [
            result.values[f"p.{name}"] for name in ("sigma_3", "sigma_2", "sigma_1", "n_static")
        ]

    np.testing.assert_allclose(
        np.transpose(ours()[:3]), np.linalg.eigvalsh(matrices), rtol=0, atol=1e-5
    )
    yield Contest(
        "10⁶ tensors: principal stresses and safety",
        "`eigvalsh`",
        1,
        ours,
        partial(np.linalg.eigvalsh, matrices),
        3,
    )


def growth(folder: Path) -> Contests:
    def stepped(count: int) -> Path:
        diameters = [0.04 + 0.004 * (index % 2) for index in range(count)]
        return designs.saved(folder / f"shaft{count}.yaml", designs.shaft(diameters, fatigue=True))

    def evaluate(path: Path) -> str:
        return loadpath.load(path).evaluate().status

    for noun, count, make in (
        ("segments", 20, stepped),
        ("cases", 500, partial(designs.with_cases, folder)),
        ("bolts", 10, partial(designs.with_bolts, folder)),
        ("weld lines", 20, partial(designs.with_weld_lines, folder)),
        ("uses", 20, partial(designs.with_uses, folder)),
        ("components", 20, partial(designs.with_components, folder)),
        ("rows", 20_000, partial(designs.with_rows, folder)),
    ):
        large, small = (partial(evaluate, make(size)) for size in (10 * count, count))
        yield Contest(f"{10 * count:,} {noun}", f"{count:,}", 12, large, small, 5)


def many_files(folder: Path) -> Contests:
    large, small = (
        partial(command, "check", designs.many_files(folder / str(n), n)) for n in (10_000, 1000)
    )
    yield Contest("10,000 files", "1,000", 12, large, small, 1)


def memory(folder: Path) -> Iterator[str]:
    scattered = designs.seat() | {"studies": {"odds": {"type": "monte_carlo", "samples": 10**7}}}
    scattered["parameters"]["M"] += " ± 20%"
    for name, most, arguments in (
        ("10⁷ samples of a section", 500, [designs.saved(folder / "odds.yaml", scattered)]),
        (
            "10,000 files, as JSON",
            1000,
            [designs.many_files(folder / "10000", 10_000), "--format=json"],
        ),
    ):
        yield f"| {name} | {peak_megabytes('check', '--jobs=1', *arguments):.0f} MB | {most:,} MB |"


def main() -> None:
    contests: list[Callable[[Path], Contests]] = [
        start,
        advice,
        slider,
        files,
        again,
        samples,
        html,
        counting,
        shaft,
        shafts,
        tensors,
        documents.pdf,
        documents.package,
        documents.listing,
        growth,
        many_files,
    ]
    for package in ("engine", "checks"):  # As an installation does.
        compileall.compile_dir(designs.PROJECTS.parent / package, quiet=1)
    wanted = set(sys.argv[1:])
    print(f"Python {platform.python_version()}, NumPy {np.__version__}, {platform.machine()}\n")
    print("| Work | Against | Ours | Theirs | Ratio | Target |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for make in contests:
            for contest in make(Path(scratch)) if not wanted or make.__name__ in wanted else ():
                print(contest.row(), flush=True)
        if not wanted or "memory" in wanted:
            print(
                "\n| Work | Peak memory | Target |\n|---|---|---|", *memory(Path(scratch)), sep="\n"
            )


if __name__ == "__main__":
    main()
