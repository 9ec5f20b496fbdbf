"""A design with other text at some places, or with some inputs made into parameters."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from loadpath.files.decoding import printable
from loadpath.files.tree import Map, Seq, Text, Tree, folded, from_python, map_at, seq_at, text_at
from loadpath.files.yaml_reader import read_yaml
from loadpath.problems import DesignError, InputError, Place, Problem, quoted, suggestion
from loadpath.schema.fields import Quantity
from loadpath.schema.model import Model, keys_of
from loadpath.schema.named_material import Material
from loadpath.schema.parameter import Parameter
from loadpath.schema.paths import Path, Typed, inside, path_of, typed_in
from loadpath.schema.reading import Spec, reread
from loadpath.schema.use import Use
from loadpath.schema.values import Value

_OF_THE_FILE = ("materials", "cases", "tables", "parameters", "studies", "method")
_NO_INPUTS = ("require", "waive")


@dataclass(frozen=True)
class _Edit:
    texts: tuple[tuple[str, str], ...]
    named: tuple[str, ...]

    def on(self, spec: Spec) -> Spec:
        return edited(spec, dict(self.texts), self.named)


def is_a_path(spec: Spec, name: str) -> bool:
    """Whether a name is no parameter, and leads into a component or another key of the file."""
    path = path_of(name)
    if name in spec.parameters or not path:
        return False
    if _leads_into_a_use(spec, path):
        return is_a_path(spec.used[path[0]], ".".join(path[1:]))
    is_within = len(path) > 1 and (path[0] in spec.components or path[0] in _OF_THE_FILE)
    return is_within or path == ("method",)


def shortest(spec: Spec, name: str) -> str:
    """With dots, and without the `components.` or `parameters.` that it may start with."""
    path = path_of(name)
    is_led = path[:1] == ("components",) or (path[:1] == ("parameters",) and len(path) == 2)
    if is_led and len(path) > 1 and path[0] not in spec.components:
        path = path[1:]
    return ".".join(path) if "[" in name or len(path) != len(path_of(name)) else name


def merged(earlier: Mapping[str, str], later: Mapping[str, str]) -> dict[str, str]:
    """What is set later replaces all that was set within it."""

    def steps(name: str) -> list[str]:
        return list(map(folded, path_of(name.removeprefix("components."))))

    whole = [steps(name) for name in later if "." in name]
    kept = {
        name: text
        for name, text in earlier.items()
        if all(steps(name)[: len(one)] != one for one in whole)
    }
    return kept | dict(later)


def edited(spec: Spec, texts: Mapping[str, str], named: Iterable[str] = ()) -> Spec:
    """Both go by path. Each of `named` becomes a parameter of that name, so that it can be varied.

    Raises DesignError if the design cannot be read so.
    """
    named = tuple(dict.fromkeys(named))
    if not texts and not named:
        return spec
    before = spec.edit or _Edit((), ())
    whole = _Edit(tuple(merged(dict(before.texts), texts).items()), (*before.named, *named))
    if spec.unedited and not all(path_of(name)[0] in spec.components for name in texts):
        return whole.on(spec.unedited)  # Reading it again would lose the earlier edits.
    try:
        changed = _with_texts(spec, {path_of(name): text for name, text in texts.items()})
        changed = _with_parameters(changed, [path_of(name) for name in named])
    except InputError as error:
        raise DesignError([error.at(Place(spec.file))]) from None
    return replace(changed, edit=whole, unedited=spec.unedited or spec)


def _leads_into_a_use(spec: Spec, path: Path) -> bool:
    return path[0] in spec.used and len(path) > 1 and folded(path[1]) not in keys_of(Use)


def _with_texts(spec: Spec, texts: Mapping[Path, str]) -> Spec:
    for path in texts:
        if refused := next((step for step in path[1:] if folded(step) in _NO_INPUTS), None):
            raise InputError(f"{refused} is no input. Edit the file.")
    if of_the_file := {
        path: text for path, text in texts.items() if path[0] not in spec.components
    }:
        spec = _with_file_keys(spec, of_the_file)
    reader = replace(spec.reader, problems=[], excused=set())
    components, used = dict(spec.components), dict(spec.used)
    for name in dict.fromkeys(path[0] for path in texts if path not in of_the_file):
        mine = {path: text for path, text in texts.items() if path[0] == name}
        inner = {path[1:]: text for path, text in mine.items() if _leads_into_a_use(spec, path)}
        own = {path[1:]: text for path, text in mine.items() if path[1:] not in inner}
        if fixed := next((path[0] for path in own if folded(path[0]) in ("type", "use")), None):
            raise InputError(f"{fixed} is no input. Edit the file.")
        if inner:
            used[name] = _with_texts(used[name], inner)
        if own and (model := spec.components[name]):
            components[name] = reader.read(
                type(model), _rewritten(model, model.written, own, (name,))
            )
    if reader.problems:
        raise DesignError(reader.problems)
    return replace(spec, components=components, used=used)


def _with_file_keys(spec: Spec, texts: Mapping[Path, str]) -> Spec:
    for key, *rest in texts:
        written = spec.tree.find(key)
        if rest and not (isinstance(written, Map) and written.find(rest[0]) is not None):
            mend = suggestion(rest[0], written if isinstance(written, Map) else (), "Add it there.")
            raise InputError(f"this file has no {quoted(rest[0])} under {key}. {mend}")
    held = {
        "materials": spec.reader.materials,
        "parameters": spec.parameters,
        "studies": spec.studies,
    }
    tree = _rewritten(held, spec.tree, texts, ())
    assert isinstance(tree, Map)
    return reread(spec, tree)


def _as_tree(text: str, place: Place) -> Tree:
    """What starts like a list or a mapping is YAML."""
    if not text.lstrip().startswith(("{", "[")):
        return text_at(printable(text), place)
    problems: list[Problem] = []
    try:
        tree = read_yaml(text, place.file, problems)
    except InputError as error:
        raise InputError(f"{quoted(text)}: {error}", place) from None
    if problems:
        raise InputError(f"{quoted(text)}: {problems[0].message}", place)
    return from_python(tree, place)


def _opened(thing: Any, tree: Tree, above: Path) -> Map | Seq:
    """With any short form written out."""
    if isinstance(thing, Model) and thing.written is not None:
        tree = thing.written
    if isinstance(thing, list) and not isinstance(tree, Seq):
        return seq_at(tree.place, [tree])
    if not isinstance(tree, Text):
        return tree
    if tree and not isinstance(thing, Material):
        raise InputError(
            f"{'.'.join(above)} is one value, and has no keys. Set all of it.", tree.place
        )
    return map_at(tree.place, [(text_at("base", tree.place), tree)] if tree else [])


def _rewritten(thing: Any, tree: Tree, texts: Mapping[Path, str], above: Path) -> Tree:
    """`thing` is what `tree` was read as, if that is known."""
    if () in texts:
        thing, tree = None, _as_tree(texts[()], tree.place)
        if len(texts) == 1:
            return tree
    tree = _opened(thing, tree, above)
    copy = seq_at(tree.place, tree) if isinstance(tree, Seq) else map_at(tree.place, tree)
    by_key: dict[Any, dict[Path, str]] = {}
    for path, text in texts.items():
        if path:
            by_key.setdefault(_key_in(thing, copy, path[0], above), {})[path[1:]] = text
    for key, own in by_key.items():
        step = str(key + 1 if isinstance(copy, Seq) else key)
        held = inside(thing, step)
        old = copy[key] if isinstance(copy, Seq) else copy.get(key, text_at("", tree.place))
        copy[key] = _rewritten(held and held.value, old, own, (*above, step))
    return copy


def _key_in(thing: Any, tree: Map | Seq, step: str, above: Path) -> Any:
    if isinstance(tree, Map):
        key = next((key for key in tree if key == step), None) or tree.key(step)
        held = thing.values() if isinstance(thing, Mapping) and "given" not in above else ()
        if key is None and any(isinstance(one, Model) for one in held):
            message = f"{'.'.join(above)} has no {quoted(step)}. {suggestion(step, tree)}"
            raise InputError(message, tree.place)
        return text_at(key or step, getattr(key, "place", tree.place))
    item = inside(thing, step)
    number = item.path[0] if item else step
    if not (number.isdecimal() and 1 <= int(number) <= len(tree)):
        raise InputError(
            f"{'.'.join(above)} has no item {quoted(step)}. Give its name, or its number from 1 to "
            f"{len(tree)}.",
            tree.place,
        )
    return int(number) - 1


def _quantity_at(spec: Spec, path: Path) -> Typed:
    found: Typed | None = Typed((), spec.components.get(path[0]))
    for step in path[1:]:
        found = found and inside(found.value, step)
    if found and isinstance(found.value, Model) and found.value.has(found.value.shorthand):
        found = inside(found.value, found.value.shorthand)
    if found is None or not isinstance(found.value, Value):
        model = spec.components.get(path[0])
        known = [one.name for one in typed_in(model, path[:1]) if isinstance(one.value, Value)]
        name = ".".join(path)
        raise InputError(
            f"{quoted(name)} is no quantity that a component gives, so it cannot be varied. "
            + suggestion(name, known, "Type a value there, or make it a parameter.")
        )
    return found


def _as_a_parameter(one: Typed) -> Map:
    value: Value = one.value
    text, place = value.text, value.place or Place("")
    if value.number is not None and value.kind and re.fullmatch(r"[\d.,+\-eE% ]+", text):
        text = f"{value.number!r} {value.kind.si}".strip()  # Only its key gave it a unit.
    symbol = one.field.symbol if isinstance(one.field, Quantity) else ""
    keys = {"value": text, "symbol": symbol, "description": one.description}
    tree = from_python({key: said for key, said in keys.items() if said}, place)
    assert isinstance(tree, Map)
    return tree


def _with_parameters(spec: Spec, paths: list[Path]) -> Spec:
    if not paths:
        return spec
    used = dict(spec.used)
    for name in dict.fromkeys(path[0] for path in paths if _leads_into_a_use(spec, path)):
        inner = [path[1:] for path in paths if path[0] == name and _leads_into_a_use(spec, path)]
        used[name] = _with_parameters(used[name], inner)
    own = {path: ".".join(path) for path in paths if not _leads_into_a_use(spec, path)}
    reader = replace(spec.reader, problems=[], excused=set())
    parameters = dict(spec.parameters)
    for path, name in own.items():
        tree = _as_a_parameter(_quantity_at(spec, path))
        parameters[text_at(name, tree.place)] = reader.read(Parameter, tree)
    if reader.problems:
        raise DesignError(reader.problems)
    return replace(_with_texts(spec, own), parameters=parameters, used=used)
