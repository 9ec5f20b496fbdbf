"""The designs that are served, each read again when one of its files is saved."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from loadpath.advice.bench import with_parameters_for
from loadpath.files.finding import find_designs, folders_under
from loadpath.files.stamps import Stamps, stamps_of
from loadpath.judging.evaluation import Evaluation
from loadpath.live.controls import Control, controls_of, numbers_of
from loadpath.problems import DesignError, Place, Problem
from loadpath.schema.reading import read_path
from loadpath.studies.evaluator import Evaluator


def broken(file: object, error: Exception) -> DesignError:
    if isinstance(error, DesignError):
        return error
    message = (
        f"Loadpath or an installed check broke on this design ({type(error).__name__}: {error})."
    )
    return DesignError([Problem(message, Place(str(file)))])


class Sound:
    """A design as it stood when it last had no error."""

    def __init__(self, path: Path, root: Path | None) -> None:
        self.spec = read_path(path, root)
        self._as_written = Evaluator(self.spec)
        try:
            self.result = self._as_written.evaluate()
        except DesignError as error:
            raise DesignError(error.problems, self.spec.input_paths) from None

    @cached_property
    def _adjustable(self) -> tuple[list[Control], Evaluator]:
        """Every number is a parameter here, so that a slider builds no new graph."""
        if self.result.left_out:
            return [], self._as_written
        numbers, design = with_parameters_for(self.result, numbers_of(self.result))
        return controls_of(self.result, numbers), design

    @property
    def controls(self) -> list[Control]:
        return self._adjustable[0]

    def tried(self, settings: Mapping[str, str]) -> Evaluation:
        """With other values, only the studies that a requirement rests on are run."""
        if not settings:
            return self.result
        design = self._adjustable[1]
        is_quick = settings.keys() <= design.graphs.graph.parameters.keys()
        return (design if is_quick else self._as_written).evaluate(settings, all_studies=False)


class Served:
    """`version` counts the saves. With `problems`, what is `sound` is stale."""

    def __init__(self, path: Path, root: Path | None) -> None:
        self.path, self.root = path, root
        self.version, self._read_at = 0, -1
        self._stamps: Stamps = stamps_of([path])
        self.sound: Sound | None = None
        self.problems: Sequence[Problem] = ()

    @property
    def inputs(self) -> list[Path]:
        return list(self._stamps)

    def reads(self, paths: Iterable[Path]) -> None:
        self._stamps = stamps_of(paths) | self._stamps

    def notice_saves(self) -> None:
        if (now := stamps_of(self._stamps)) != self._stamps:
            self._stamps, self.version = now, self.version + 1

    def current(self) -> Served:
        self.notice_saves()
        if self._read_at != self.version:
            self._read_at = self.version
            try:
                self.sound, self.problems = Sound(self.path, self.root), ()
                self.reads(self.sound.spec.input_paths)
            except Exception as error:  # The page must outlive a faulty check.
                fault = broken(self.path, error)
                self.problems = fault.problems
                self.reads(fault.inputs)
        return self


class Project:
    """A file or a folder. Only what is in `designs` can be asked for."""

    def __init__(self, path: Path, root: Path | None) -> None:
        self.path, self.root, self.is_folder = path, root, path.is_dir()
        self.folder = path if self.is_folder else path.parent
        self.designs: dict[str, Served] = {}
        self._folders: list[Path] = []
        self.look_again()

    def look_again(self) -> None:
        found = find_designs([self.path])
        # One that is open stays, though a slip may make it look like no design, or delete it.
        kept = {name: one for name, one in self.designs.items() if one.sound}
        for path in found.designs:
            name = self.name_of(path)
            kept[name] = self.designs.get(name) or Served(path, self.root)
        self.designs = dict(sorted(kept.items()))
        self._folders = list(folders_under(self.path)) if self.is_folder else []
        for one in self.designs.values():
            one.notice_saves()

    def name_of(self, file: Path | str) -> str:
        return Path(os.path.relpath(file, self.folder)).as_posix()

    @property
    def folders(self) -> set[Path]:
        """Those in which a save may matter."""
        inputs = [path for one in self.designs.values() for path in one.inputs]
        holding = {one.parent for path in inputs for one in (path, Path(os.path.realpath(path)))}
        return {one for one in (*holding, *self._folders) if one.is_dir()}
