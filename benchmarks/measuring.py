"""Time two pieces of work side by side, and print the ratio of their medians."""

import gc
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

Work = Callable[[], object]


@dataclass(frozen=True)
class Contest:
    name: str
    against: str
    target: float
    ours: Work
    theirs: Work
    rounds: int = 9
    repeats: int = 1  # Calls in a round, for work too quick to time alone.

    def row(self) -> str:
        """The rounds alternate, so that both sides meet the same load on the machine."""
        times: tuple[list[float], list[float]] = [], []
        for _ in range(self.rounds + 1):
            for work, taken in zip((self.ours, self.theirs), times, strict=True):
                gc.collect()  # Neither side pays for what the other left behind.
                start = time.perf_counter()
                for _ in range(self.repeats):
                    work()
                taken.append((time.perf_counter() - start) / self.repeats)
        ours, theirs = (statistics.median(taken[1:]) for taken in times)  # The first warms up.
        ratio = ours / theirs
        verdict = "met" if ratio <= self.target else "**missed**"
        cells = [self.name, self.against, _shown(ours), _shown(theirs), f"{ratio:.3g}"]
        return f"| {' | '.join(cells)} | {self.target:g}, {verdict} |"


def _shown(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{1e3 * seconds:.3g} ms"


def python(*arguments: object) -> str:
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode not in (0, 1) or done.stderr:
        raise RuntimeError(f"{arguments} exited with {done.returncode}: {done.stderr}")
    return done.stdout


def command(*arguments: object) -> None:
    python("-m", "loadpath", *arguments)


@contextmanager
def served(path: object) -> Iterator[str]:
    """The address of a live page, for as long as it is wanted."""
    arguments = [sys.executable, "-m", "loadpath", "serve", str(path), "--port=0"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().split()[2]
        finally:
            server.terminate()


def peak_megabytes(*arguments: object) -> float:
    """Through a small process, since a child inherits the peak of the one that starts it."""
    watcher = (
        "import resource, subprocess, sys\n"
        "subprocess.run([sys.executable, *sys.argv[1:]], stdout=subprocess.DEVNULL)\n"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    peak = int(python("-c", watcher, "-m", "loadpath", *arguments))
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def import_floor() -> None:
    model = "import pydantic\nclass Model(pydantic.BaseModel): x: float"
    python("-c", f"import numpy, yaml, networkx\n{model}")
