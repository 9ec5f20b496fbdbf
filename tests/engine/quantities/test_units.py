import pint
import pytest

from loadpath.quantities.units import UNITS

PINT = pint.UnitRegistry()

IN_PINT = {
    "psf": "lbf/ft**2", "ksf": "kip/ft**2", "pli": "lbf/inch", "plf": "lbf/ft", "klf": "kip/ft",

    "lb": "lbf", "lbm": "pound", "mil": "thou", "Mpsi": "1e6 psi", "PS": "metric_horsepower", "Hz": "turn/s",
    "kHz": "1000 turn/s", "cycles": "1", "kcycles": "1e3", "Mcycles": "1e6", "HB": "1", "%": "percent",
    "°C": "delta_degC", "°F": "delta_degF", "ozm": "ounce",
}  # fmt: skip


@pytest.mark.parametrize(
    "unit", {unit.name: unit for unit in UNITS.values()}.values(), ids=lambda u: u.name
)
def test_every_unit_agrees_with_pint(unit):
    theirs = PINT.Quantity(PINT(IN_PINT.get(unit.name, unit.name))).to_base_units()
    assert unit.scale == pytest.approx(theirs.m, rel=1e-12)
    bases = ("[length]", "[mass]", "[time]", "[temperature]")
    assert unit.dimension.exponents == tuple(theirs.dimensionality.get(base, 0) for base in bases)
