title: A cracked tie plate, and when to inspect it
document: {number: CALC-071, revision: A}
purpose: >-
  An edge crack was found in a press's tie plate. Show that the press may run until the next
  shutdown, and that inspections every 30,000 strokes would find any other such crack in time.
assumptions:
  - The plate has no weld, and has been stress-relieved.
  - Magnetic particle inspection finds every edge crack that is deeper than 2 mm.
parameters:
  stroke: {value: 560 kN, symbol: P, description: Pull at the bottom of a stroke}
  rest: {value: 40 kN, symbol: P_0, description: Pull between strokes}
materials:
  plate:
    base: S355
    KIc: 80 MPa√m
    growth: bs7910_air
    source: tests on an offcut at 10 °C
components:
  found: &crack
    type: crack
    title: the crack that was found
    geometry: {shape: edge, depth: 6 mm, width: 200 mm, thickness: 25 mm}
    material: plate
    loads: {axial: {min: rest, max: stroke}}
    service: {cycles: 25000}
    require:
      - {check: n_static >= 2, why: It bears an overload today}
      - {check: n_life >= 3, why: It lasts until the shutdown}
  missed:
    <<: *crack
    title: the largest crack that an inspection could miss
    geometry: {shape: edge, depth: 2 mm, width: 200 mm, thickness: 25 mm}
    service: {}
    options: {inspections: 4}
    require: [{check: inspection_interval >= 30000, why: Three inspections see it before it fails}]
