title: Valve spring of a stationary engine
document: {number: CALC-062, revision: A}
purpose: >-
  Show that the spring holds the valve on its seat, does not surge, and lasts for ever at full lift;
  and that it still does so within the tolerances of its wire and its seat.
parameters:
  d: {value: 4 mm ± 0.03 mm, description: Wire diameter}
  fitted: {value: 9 mm ± 0.5 mm, symbol: y_1, description: Compression with the valve shut}
  lift: {value: 8 mm, symbol: h, description: Lift of the valve}
  camshaft: {value: 1200 rpm, symbol: ω, description: Greatest speed of the camshaft}
components:
  spring:
    type: coil_spring
    geometry:
      wire_diameter: d
      mean_diameter: 26 mm
      total_coils: 7.5
      ends: squared_ground
      free_length: 50.5 mm
      support: fixed_fixed
    material: chrome-silicon wire
    loads: {deflection: {min: fitted, max: fitted + lift}}
    service: {frequency: camshaft, temperature: 100 °C}
    options: {peened: true, criterion: goodman}
    require:
      - {check: force_min >= 200 N, why: The valve stays on its seat}
      - {check: n_static >= 1.2, why: "No set, even when solid"}
      - {check: n_f >= 1.4, why: Infinite life}
studies:
  tolerances: {type: worst_case}
