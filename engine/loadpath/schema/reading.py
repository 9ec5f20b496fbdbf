"""From a file or a dict to a typed description of a design."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol, TypeVar

from loadpath.files.decoding import decode
from loadpath.files.line_ends import content_hash
from loadpath.files.sources import LARGEST_DESIGN, HeldSources, Sources, read_file
from loadpath.files.tree import Map, Seq, Text, Tree, folded, from_python
from loadpath.files.yaml_reader import read_yaml
from loadpath.problems import DesignError, InputError, Place, Problem, quoted, suggestion
from loadpath.schema import plugins
from loadpath.schema.component import ComponentKeys
from loadpath.schema.data_files import DataFile
from loadpath.schema.document import DesignFile, check_format
from loadpath.schema.includes import Includes
from loadpath.schema.materials import define_materials
from loadpath.schema.model import Model, Reader
from loadpath.schema.parameter import Parameter
from loadpath.schema.studies import STUDIES, Study
from loadpath.schema.table import Table
from loadpath.schema.use import Use
from loadpath.schema.used_files import UsedFiles

M = TypeVar("M", bound=Model)
_STEPS_OF_A_FILE, _STEPS_OF_A_COMPONENT = 20, 100


def dotted(outer: str, name: str) -> str:
    return f"{outer}.{name}" if outer else name


class Edit(Protocol):
    """Other `texts` at some paths, and the paths that are `named` as parameters."""

    @property
    def texts(self) -> tuple[tuple[str, str], ...]: ...

    @property
    def named(self) -> tuple[str, ...]: ...

    def on(self, spec: Spec) -> Spec: ...


@dataclass(frozen=True)
class Bundle:
    """A design with all that it reads, for another process or a later day."""

    file: str
    content: bytes
    others: tuple[tuple[str, bytes], ...]
    edit: Edit | None = field(default=None, kw_only=True)

    def read(self) -> Spec:
        sources = HeldSources(Path(self.file).parent, dict(self.others))
        spec = read_content(self.content, self.file, sources)
        return self.edit.on(spec) if self.edit else spec


@dataclass(frozen=True, eq=False)
class Spec:
    """A design as read. An entry that is None is faulty, and `reader.problems` says how."""

    file: str
    path: Path | None
    content: bytes
    tree: Map
    top: DesignFile
    parameters: dict[str, Parameter | None]
    components: dict[str, ComponentKeys | None]
    cases: Map | DataFile | None
    studies: dict[str, Study | None]
    reader: Reader
    used: dict[str, Spec]  # By the name of the component. Uses of one file share its Spec.
    tables: dict[str, Table | None]  # Its own and those that it includes.
    edit: Edit | None = field(default=None, kw_only=True)
    unedited: Spec | None = field(default=None, kw_only=True)

    @property
    def settings(self) -> dict[str, str]:
        """The text that stands at some paths in place of the file's."""
        return dict(self.edit.texts) if self.edit else {}

    def files(self, name: str = "") -> Iterator[tuple[str, Spec]]:
        """This file and each use within it, by the full name of the use."""
        yield name, self
        for own, inner in self.used.items():
            yield from inner.files(dotted(name, own))

    @cached_property
    def every_component(self) -> dict[str, ComponentKeys | None]:
        """By full name, with those of a used file after its use."""
        found: dict[str, ComponentKeys | None] = {}
        for name, model in self.components.items():
            found[name] = model
            if name in self.used:
                inner = self.used[name].every_component
                found |= {dotted(name, own): one for own, one in inner.items()}
        return found

    @cached_property
    def places(self) -> dict[str, Place]:
        """Where each of its components is named."""
        return {name: name.place for name, _ in _entries(self.top, "components")}

    @cached_property
    def expanded_size(self) -> int:
        """About how many steps it has, with each use written out."""
        own = _STEPS_OF_A_FILE + len(self.parameters) + len(self.top.require)
        own += _STEPS_OF_A_COMPONENT * (len(self.components) - len(self.used))
        return own + sum(inner.expanded_size for inner in self.used.values())

    @property
    def bundle(self) -> Bundle:
        others = tuple(self.reader.sources.contents.items())
        return Bundle(self.file, self.content, others, edit=self.edit)

    @cached_property
    def fingerprint(self) -> str:
        """A hash of all that was typed, apart from comments, layout and encoding."""
        data = {
            name: self.reader.included.get(name) or content_hash(raw)
            for name, raw in self.reader.sources.contents.items()
        }
        tree = (self.unedited or self).tree
        typed = [tree, data, *filter(None, [sorted(self.settings.items())])]
        return hashlib.sha256(json.dumps(typed).encode()).hexdigest()

    @property
    def input_paths(self) -> list[Path]:
        return [*filter(None, [self.path]), *self.reader.sources.paths]


def read_path(path: Path, root: Path | None = None) -> Spec:
    sources = Sources(path.parent, root)
    try:
        if os.path.islink(path):
            sources.confined(path.name)
        content = read_file(path, LARGEST_DESIGN)
    except InputError as error:
        raise DesignError([error.at(Place(str(path)))]) from None
    return read_content(content, str(path), sources, path)


def read_mapping(data: Mapping[str, Any], root: Path | None = None) -> Spec:
    try:
        written = json.dumps(from_python(data, Place("<dict>")), indent=1, ensure_ascii=False)
    except InputError as error:
        raise DesignError([error.at(Place("<dict>"))]) from None
    return read_content(written.encode(), "<dict>", Sources(Path.cwd(), root))


def read_content(content: bytes, file: str, sources: Sources, path: Path | None = None) -> Spec:
    reader = Reader(sources)
    try:
        tree = _top_mapping(read_yaml(decode(content), file, reader.problems), file)
    except InputError as error:
        raise DesignError([*reader.problems, error.at(Place(file))]) from None
    top = reader.read(DesignFile, tree)
    if top is None:
        raise DesignError(reader.problems, sources.paths)
    spec = _spec(file, path, content, tree, top, reader, UsedFiles((Path(file).name,), _read_used))
    if "use" in reader.excused:  # With a whole file lacking, any other message would mislead.
        raise DesignError(reader.problems, sources.paths)
    return spec


def reread(spec: Spec, tree: Map) -> Spec:
    """The same file, as if it held `tree`."""
    reader = replace(spec.reader, problems=[], materials={}, excused=set())
    if (top := reader.read(DesignFile, tree)) is not None:
        name = Path(os.path.relpath(spec.file, reader.sources.folder)).as_posix()
        uses = UsedFiles((name,), _read_used)
        spec = _spec(spec.file, spec.path, spec.content, tree, top, reader, uses)
    if reader.problems:
        raise DesignError(reader.problems, reader.sources.paths)
    return spec


def _read_used(name: str, content: bytes, outer: Reader, uses: UsedFiles[Spec]) -> Spec | None:
    reader = replace(outer, materials={})
    file = os.path.normpath(reader.sources.folder / name)
    try:
        tree = _top_mapping(read_yaml(decode(content), file, reader.problems), file)
    except InputError as error:
        raise InputError(str(error), error.place or Place(file)) from None
    reader.included[name] = tree
    top = reader.read(DesignFile, tree)
    return None if top is None else _spec(file, None, content, tree, top, reader, uses)


def _spec(
    file: str,
    path: Path | None,
    content: bytes,
    tree: Map,
    top: DesignFile,
    reader: Reader,
    uses: UsedFiles[Spec],
) -> Spec:
    includes = Includes(reader)
    includes.gather(top, uses.chain[-1:])
    parameters: dict[str, Parameter | None] = {
        name: reader.read(Parameter, written)
        for name, written in includes.entries["parameters"].values()
    }
    define_materials(dict(includes.entries["materials"].values()), reader)
    tables: dict[str, Table | None] = {
        name: reader.read(Table, written) for name, written in includes.entries["tables"].values()
    }
    types = plugins.installed(plugins.COMPONENTS)
    components: dict[str, ComponentKeys | None] = {
        name: reader.read(Use, written)
        if _is_a_use(written)
        else _typed(name, written, reader, types, _component_type)
        for name, written in _entries(top, "components")
    }
    studies: dict[str, Study | None] = {
        name: _typed(name, written, reader, STUDIES, STUDIES.__getitem__)
        for name, written in _entries(top, "studies")
    }
    taken = dict.fromkeys(parameters, "parameter")
    for key, noun in (("components", "component"), ("studies", "study")):
        for name, _ in _entries(top, key):
            if taken.setdefault(name, noun) != noun:
                message = f"{quoted(name)} names both a {taken[name]} and a {noun}. Rename one."
                reader.problems.append(Problem(message, name.place))
    cases, used = _cases(top.cases, reader), uses.of(components, reader)
    return Spec(
        file, path, content, tree, top, parameters, components, cases, studies, reader, used, tables
    )


def _is_a_use(written: Tree) -> bool:
    """A type of a plug-in may have a key `use` of its own."""
    return isinstance(written, Map) and written.find("use") is not None and not written.find("type")


def _cases(written: Tree | None, reader: Reader) -> Map | DataFile | None:
    if not written:
        return None
    if isinstance(written, Seq):
        message = "cases: each needs a name. Write them as keys, like `jam: {F: 2 kN}`."
        reader.problems.append(Problem(message, written.place))
        return None
    if isinstance(written, Map) and not isinstance(written.find("file"), Text):
        return written
    return reader.read(DataFile, written)


def _entries(model: DesignFile, key: str) -> list[tuple[Text, Tree]]:
    return list(model.written[key].items()) if getattr(model, key) else []


def _top_mapping(tree: Tree | None, file: str) -> Map:
    if not tree:
        raise InputError(
            "the file is empty. Start one with: loadpath new section", Place(file, 1, 1)
        )
    if not isinstance(tree, Map):
        raise InputError("a design has keys like `components:` at its top. Add them.", tree.place)
    check_format(tree)
    return tree


def _component_type(name: str) -> type[ComponentKeys]:
    model: type[ComponentKeys] = plugins.load_plugin(plugins.COMPONENTS, name)
    return model


def _typed(
    name: Text,
    written: Tree,
    reader: Reader,
    types: Collection[str],
    find: Callable[[str], type[M]],
) -> M | None:
    named = written.find("type") if isinstance(written, Map) else None
    try:
        if not isinstance(named, Text):
            raise InputError(f"its type is missing. Add `type:`. {suggestion('', sorted(types))}")
        if folded(named) not in types:
            mend = suggestion(named, sorted(types))
            raise InputError(f"the type {quoted(named)} is unknown. {mend}", named.place)
        model = find(folded(named))
    except InputError as error:
        reader.problems.append(error.at(name.place, name))
        return None
    return reader.read(model, written)
