"""The `design_factor` component type."""

from loadpath.authoring import (
    Component,
    Factor,
    Part,
    Ratio,
    Symbol,
    Value,
    formula,
    kinds,
    quantity,
    step,
)
from loadpath_checks.books import SHIGLEY

_SOURCE = SHIGLEY.at("Design factor and factor of safety")


@step("n_d", "Design factor", _SOURCE)
def n_d(load_uncertainty: Ratio, strength_uncertainty: Ratio) -> Factor:
    return (1 + load_uncertainty) / (1 - strength_uncertainty)


class DesignFactor(Component):
    """The design factor that covers given uncertainties, and the load that it allows."""

    example = """
        failure_load: 24 kN
        strength_uncertainty: 15%
        load_uncertainty: 20%
        require:
          - allowable_load >= 16 kN
    """

    failure_load: Value | None = quantity(
        None, "F_f", "The nominal load, or other quantity, at failure"
    )
    strength_uncertainty: Value | None = quantity(
        kinds.RATIO.within(least=0, below=1), "u_S", "How far below nominal that may be"
    )
    load_uncertainty: Value | None = quantity(
        kinds.RATIO.within(least=0, most=2), "u_F", "How far above nominal the load may be"
    )

    def build(self, part: Part) -> None:
        kind = part.kind_of(self.failure_load) if self.failure_load else kinds.FORCE
        part.inputs(self, "")
        for name, symbol in (("strength_uncertainty", "u_S"), ("load_uncertainty", "u_F")):
            if not part.has(name):
                said = name.replace("_", " ")
                part.default(
                    name, 0, kinds.RATIO, symbol, said.capitalize(), f"There is no {said}."
                )
        part.input(
            "failure_load",
            self.failure_load,
            kind.within(above=0),
            "F_f",
            "Nominal load at failure",
        )
        allowed = Symbol("failure_load") / Symbol("n_d")
        part.add(
            n_d, formula("allowable_load", allowed, kind, "F_a", "Greatest nominal load", _SOURCE)
        )
        part.headline("n_d", "allowable_load")
