"""Units for empirical fits: `Sut / MPa` is a plain number, and `345 * MPa` a stress."""

from loadpath.authoring import InUnits

MPa_root_m = InUnits("MPa*m^0.5")
micron = InUnits("µm")
mm, inch, root_inch = InUnits("mm"), InUnits("in"), InUnits("in^0.5")
MPa, kpsi = InUnits("MPa"), InUnits("kpsi")
degC, degF, kelvin = InUnits("°C"), InUnits("°F"), InUnits("K")
percent, degree = InUnits("%"), InUnits("deg")
newton, lbf, plain = InUnits("N"), InUnits("lbf"), InUnits("")
