"""Work through many design files, on one core or several."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, Executor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TypeVar

from loadpath.files.writing import OutputError
from loadpath.judging.evaluation import Evaluation
from loadpath.problems import DesignError, Place, Problem
from loadpath.running.progress import tracked
from loadpath.running.workers import mapped, processes
from loadpath.schema.reading import read_path
from loadpath.studies.evaluator import Evaluator

T = TypeVar("T")
_MANY, _MOST_IN_A_TASK = 100, 25


def jobs_for(paths: Sequence[Path], jobs: int | None) -> int:
    """By default one, or for many files all cores."""
    return int(len(paths) < _MANY) if jobs is None else jobs


@dataclass(frozen=True)
class Request:
    """What is asked of every file."""

    settings: Mapping[str, str]
    root: Path | None = None
    show: Sequence[str] = ()

    def result(self, path: Path, executor: Executor | None = None) -> Evaluation:
        design = Evaluator(read_path(path, self.root), self.show)
        try:
            return design.evaluate(self.settings, executor=executor)
        except DesignError as error:
            error.inputs = design.graphs.spec.input_paths
            raise


def no_design_in(folder: Path) -> Problem:
    message = "no design was found in this folder. A design is a .yaml file with `components` or `require`."
    return Problem(message, Place(str(folder)))


def each(
    paths: Sequence[Path],
    request: Request,
    use: Callable[[Evaluation], T],
    jobs: int | None,
    label: str,
) -> Iterator[T | DesignError]:
    """In order. Workers share out the files, or the samples of a lone one."""
    with processes(jobs_for(paths, jobs)) as executor:
        if executor is None or len(paths) == 1:
            done = (_one(request, use, path, executor) for path in paths)
        else:
            size = min(len(paths) // 64 + 1, _MOST_IN_A_TASK)
            tasks = [paths[start : start + size] for start in range(0, len(paths), size)]
            done = (
                one
                for some in mapped(partial(_some, request, use), tasks, executor)
                for one in some
            )
        yield from tracked(done, len(paths), label)


def _some(
    request: Request, use: Callable[[Evaluation], T], paths: Sequence[Path]
) -> list[T | DesignError]:
    return [_one(request, use, path, None) for path in paths]


def _one(
    request: Request, use: Callable[[Evaluation], T], path: Path, executor: Executor | None
) -> T | DesignError:
    try:
        return use(request.result(path, executor))
    except DesignError as error:
        return error.with_traceback(None)
    except (OutputError, MemoryError, BrokenExecutor):  # No fault of this design's.
        raise
    except (Exception, SystemExit) as error:  # A faulty check must not stop the other files.
        message = (
            f"Loadpath or an installed check broke on this design ({type(error).__name__}: {error}). "
            "Please report it; loadpath.load() in Python shows where."
        )
        return DesignError([Problem(message, Place(str(path)))])
