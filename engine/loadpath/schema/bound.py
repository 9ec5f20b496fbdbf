"""A design file together with values for the inputs that it leaves out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields

from loadpath.files.tree import Text, text_at
from loadpath.problems import Place
from loadpath.schema.reading import Bundle, Spec


def left_out(spec: Spec) -> list[str]:
    """The inputs that whoever uses the file must give."""
    return [name for name, one in spec.parameters.items() if one and one.is_left_out]


def as_read(spec: Spec) -> Spec:
    return spec.original if isinstance(spec, Bound) else spec


@dataclass(frozen=True, eq=False)
class Bound(Spec):
    """Every graph of it has `inputs` in place of what the file has, in any process."""

    original: Spec
    inputs: Mapping[str, Text]
    alone: bool  # The values only stand in, so that nothing is required of them.
    expected: Sequence[Text]  # The results of the example that they are from.

    @classmethod
    def of(
        cls,
        spec: Spec,
        inputs: Mapping[str, Text],
        alone: bool = False,
        expected: Sequence[Text] = (),
    ) -> Bound:
        own = {one.name: getattr(spec, one.name) for one in fields(Spec)}
        return cls(**own, original=spec, inputs=inputs, alone=alone, expected=expected)

    @classmethod
    def set_to(cls, spec: Spec, inputs: Mapping[str, str]) -> Bound:
        """With values from outside the file."""
        return cls.of(spec, {n: text_at(text, Place(spec.file)) for n, text in inputs.items()})

    @property
    def bundle(self) -> Bundle:
        plain = self.original.bundle
        inputs = tuple((str(name), str(text)) for name, text in self.inputs.items())
        return _BoundBundle(plain.file, plain.content, plain.others, inputs, edit=plain.edit)


@dataclass(frozen=True)
class _BoundBundle(Bundle):
    inputs: tuple[tuple[str, str], ...]

    def read(self) -> Spec:
        return Bound.set_to(super().read(), dict(self.inputs))
