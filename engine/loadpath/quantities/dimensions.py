"""Physical dimensions, as exponents of length, mass, time and temperature."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Dimension:
    length: float = 0
    mass: float = 0
    time: float = 0
    temperature: float = 0

    @property
    def exponents(self) -> tuple[float, float, float, float]:
        return self.length, self.mass, self.time, self.temperature

    def __mul__(self, other: Dimension) -> Dimension:
        return _tidy(*(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return _tidy(*(a - b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __pow__(self, power: float) -> Dimension:
        return _tidy(*(a * power for a in self.exponents))


def _tidy(*exponents: float) -> Dimension:
    # Snapping to sixtieths makes the cube of a cube root exact again.
    return Dimension(
        *(round(e * 60) / 60 if abs(e * 60 - round(e * 60)) < 1e-6 else e for e in exponents)
    )


NONE = Dimension()
LENGTH = Dimension(length=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
RATE = TIME**-1
FORCE = MASS * LENGTH / TIME**2
ENERGY = FORCE * LENGTH
STRESS = FORCE / LENGTH**2
POWER = ENERGY / TIME
DENSITY = MASS / LENGTH**3
