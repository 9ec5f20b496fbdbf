"""An input that is set by its path must not cut the load cases off from it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence

from loadpath.expressions.tree import names_in
from loadpath.graph.core.nodes import ancestors
from loadpath.graph.graph import Graph
from loadpath.problems import DesignError, Place, Problem
from loadpath.running.case import Case
from loadpath.schema.paths import typed_under
from loadpath.schema.reading import Spec, dotted
from loadpath.schema.values import Value


def refuse_cutting(
    spec: Spec, graph: Graph, cases: Sequence[Case], texts: Mapping[str, str]
) -> None:
    """`texts` are to stand at some paths of `spec`. An input that is to be varied has none."""
    moved = {graph.parameters[name]: case.name for case in cases for name in case.settings}
    for path, text in texts.items() if moved else ():
        kept = set(re.findall(r"[\w.]+", text))
        for use, one in typed_under(spec, path):
            for name in sorted(set(_names_in(one.value)) - kept):
                node = graph.parameters.get(dotted(use, name)) or graph.published.get(
                    dotted(use, name)
                )
                if reaching := sorted(
                    n.name for n in ancestors(filter(None, [node])) if n in moved
                ):
                    message = (
                        f"the case {moved[graph.parameters[reaching[0]]]} reaches {path} through {name}, "
                        f"and another value there would cut it off. Set or vary {reaching[0]} instead."
                    )
                    raise DesignError(
                        [Problem(message, getattr(one.value, "place", None) or Place(spec.file))]
                    )


def _names_in(value: object) -> Iterable[str]:
    """What a use binds is still text."""
    if isinstance(value, Value):
        return names_in(value.expr)
    return re.findall(r"[\w.]+", value) if isinstance(value, str) else ()
