"""Pictures of a state of stress."""

from loadpath.authoring import Arrow, Figure, Label, Line, Mark, Panel, View, kinds
from loadpath_checks.stress.principal import SYMBOLS


def stress_element(view: View) -> Figure:
    stress = {name: float(view[name]) for name in SYMBOLS}

    def text(name: str) -> str:
        return f"{name} = {view.shown(stress[name], kinds.STRESS)}"

    marks: list[Mark] = [Line([-1, 1, 1, -1, -1], [-1, -1, 1, 1, -1], pen="outline", fill=True)]
    for name, (x, y) in (("sx", (1, 0)), ("sy", (0, 1))):
        if stress[name]:
            tail, head = (1.3, 2.1) if stress[name] > 0 else (2.1, 1.3)
            marks += [
                Arrow((s * x * tail, s * y * tail), (s * x * head, s * y * head)) for s in (1, -1)
            ]
            marks.append(Label((2.1 * x, 2.1 * y), text(name), (x, y)))
    if stress["txy"]:
        along = 0.7 if stress["txy"] > 0 else -0.7
        for s in (1, -1):
            marks += [
                Arrow((1.15 * s, -along * s), (1.15 * s, along * s)),
                Arrow((-along * s, 1.15 * s), (along * s, 1.15 * s)),
            ]
        marks.append(Label((1.2, 1.2), text("txy"), (1, 1)))
    others = [name for name in ("sz", "tyz", "tzx") if stress[name]]
    marks += [Label((2.1, -0.9 - 0.5 * row), text(name), (1, 0)) for row, name in enumerate(others)]
    marks += [
        Arrow((-3.6, -2), (-2.8, -2), pen="thin"),
        Arrow((-3.6, -2), (-3.6, -1.2), pen="thin"),
        Label((-2.8, -2), "x", (1, 0)),
        Label((-3.6, -1.2), "y"),
    ]
    return Figure(
        "The stresses on an element, at the worst instant.",
        [Panel(marks, height=42, to_scale=True)],
    )
