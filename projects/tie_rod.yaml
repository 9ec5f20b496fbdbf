title: Hoist tie rod
document: {number: CALC-034, revision: A, project: Workshop hoist}
purpose: >-
  Show that the tie rod does not yield in any load case, size it, and find how likely yield is
  once the scatter of load, strength and diameter is allowed for.
parameters:
  d: {value: 20 mm ± 0.2 mm, description: Diameter}
  F: {normal: {mean: 30 kN, sd: 2.5 kN}, description: Tension, source: load survey}
  e: {value: 2 mm ± 1 mm, description: Offset of the load}
  strength: {lognormal: {mean: 440 MPa, cov: 7%}, description: Yield strength}
components:
  rod:
    type: section
    geometry: {shape: round, diameter: d}
    material: {family: steel, Sy: strength}
    loads: {axial: F, bending: F * e}
    require:
      - {check: n_static >= 1.4, id: H-2.1, why: No yield}
cases:
  proof test: {F: 1.25 * F}
  misaligned: {e: 3 mm}
studies:
  smallest: {type: limit, minimise: d, between: [8 mm, 40 mm], round_to: preferred_mm}
  room:
    type: sweep
    vary: {d: {from: 14 mm, to: 26 mm, steps: 25}, F: {from: 20 kN, to: 60 kN, steps: 21}}
  odds:
    type: monte_carlo
    samples: 200000
    seed: 1
    require:
      - {check: failure_probability <= 0.01, id: H-2.2, why: The margin holds in 99 rods of 100}
  extremes: {type: worst_case, of: rod.n_static}
  levers: {type: sensitivity, of: rod.n_static}
  alloy:
    type: materials
    maximise: Sy / density
    where: [E >= 60 GPa, elongation >= 10%]
