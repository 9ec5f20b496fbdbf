"""The same work as the designs, by other means. Stresses are in MPa and lengths in mm."""

from typing import Any

import efficalc
import numpy as np
from designs import FORCES, STEPS
from Pynite import FEModel3D

SUT, SY, LARGER, RADIUS, Z_99 = 630, 530, 50, 2, 2.3263478740408408
# Kt = A (r/d)^b: the rows of D/d, A and b round those of the design, in bending and in torsion.
KT_ROWS = (
    ([1.5, 2], [0.93836, 0.90879], [-0.25759, -0.28598]),
    ([1.33, 2], [0.84897, 0.86331], [-0.23161, -0.23865]),
)
NEUBER = (0.246, -3.08e-3, 1.51e-5, -2.67e-8), (0.190, -2.51e-3, 1.35e-5, -2.67e-8)


def chain_in_numpy(d: Any, M: Any, T: Any) -> Any:
    """It finds n_f and n_y, and checks no range."""
    factors, step, ratio = [], LARGER / d, RADIUS / d
    for (steps, A, b), fit in zip(KT_ROWS, NEUBER, strict=True):
        Kt = np.interp(step, steps, A) * ratio ** np.interp(step, steps, b)
        q = 1 / (1 + np.polyval(fit[::-1], SUT / 6.894757) / np.sqrt(RADIUS / 25.4))
        factors.append(1 + q * (Kt - 1))
    return plain_chain_in_numpy(d, M, T, *factors)


def plain_chain_in_numpy(d: Any, M: Any, T: Any, Kf: Any = 1.7, Kfs: Any = 1.5) -> Any:
    k_size = np.where(d <= 51, 1.24 * d**-0.107, 1.51 * d**-0.157)
    Se = 0.5 * SUT * 4.51 * SUT**-0.265 * (1 - 0.08 * Z_99) * k_size
    sigma_a = Kf * 32e3 * M / (np.pi * d**3)
    sigma_m = np.sqrt(3) * Kfs * 16e3 * T / (np.pi * d**3)
    return 1 / (sigma_a / Se + sigma_m / SUT), SY / np.sqrt(sigma_a**2 + sigma_m**2)


def chain_in_efficalc(diameter: float) -> float:
    given, step, sqrt, grouped = (
        efficalc.Input,
        efficalc.Calculation,
        efficalc.sqrt,
        efficalc.brackets,
    )
    efficalc.clear_saved_objects()
    d, r = given("d", diameter, "mm", "Diameter"), given("r", RADIUS, "mm", "Fillet")
    M, T = given("M", 120e3, "N mm", "Moment"), given("T", 150e3, "N mm", "Torque")
    Sut, z = given("S_{ut}", SUT, "MPa", "Strength"), given("z", Z_99, "", "Reliability")
    ksi, ratio = step("S", Sut / 6.894757, "ksi", "Strength"), step("r/d", r / d, "", "Ratio")
    factors = []
    for (steps, *columns), fit in zip(KT_ROWS, NEUBER, strict=True):
        A, b = (float(np.interp(LARGER / diameter, steps, column)) for column in columns)
        Kt = step("K_t", A * ratio**b, "", "Stress concentration")
        root = step("a", fit[0] + fit[1] * ksi + fit[2] * ksi**2 + fit[3] * ksi**3, "", "Neuber")
        q = step("q", 1 / (1 + root / sqrt(r / 25.4)), "", "Notch sensitivity")
        factors.append(step("K_f", 1 + q * grouped(Kt - 1), "", "Fatigue concentration"))
    k_surface = step("k_a", 4.51 * Sut**-0.265, "", "Surface factor")
    k_size = step("k_b", 1.24 * d**-0.107, "", "Size factor")
    k_reliability = step("k_e", 1 - 0.08 * z, "", "Reliability factor")
    specimen = step("S_e'", 0.5 * Sut, "MPa", "Specimen's endurance limit")
    Se = step("S_e", k_surface * k_size * k_reliability * specimen, "MPa", "Endurance limit")
    sigma = step(r"\sigma", 32 * M / (efficalc.PI * d**3), "MPa", "Bending stress")
    tau = step(r"\tau", 16 * T / (efficalc.PI * d**3), "MPa", "Shear stress")
    sigma_a = step(r"\sigma_a", factors[0] * sigma, "MPa", "Alternating stress")
    sigma_m = step(r"\sigma_m", sqrt(3 * grouped(factors[1] * tau) ** 2), "MPa", "Mean stress")
    n_f = step("n_f", 1 / (sigma_a / Se + sigma_m / Sut), "", "Goodman")
    efficalc.Comparison(n_f, ">=", 1.5).is_passing()
    return float(n_f.result())


def shaft_in_pynite() -> FEModel3D:
    model = FEModel3D()
    model.add_material("steel", 207e9, 207e9 / 2.6, 0.3, 7850)
    for node in range(len(STEPS) + 1):
        model.add_node(f"n{node}", node / 10, 0, 0)
    for index, d in enumerate(STEPS):
        inertia = np.pi * d**4 / 64
        model.add_section(f"s{index}", np.pi * d**2 / 4, inertia, inertia, 2 * inertia)
        model.add_member(f"m{index}", f"n{index}", f"n{index + 1}", "steel", f"s{index}")
    model.def_support("n0", True, True, True, True)
    model.def_support(f"n{len(STEPS)}", False, True, True)
    for node, forces in FORCES.items():
        for direction, force in zip(("FY", "FZ"), forces, strict=True):
            model.add_node_load(f"n{node}", direction, force)
    model.analyze_linear()
    return model
