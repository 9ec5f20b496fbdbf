title: Two-tonne screw jack
document: {number: CALC-061, revision: A}
purpose: >-
  Show that the jack lifts its load at full height, holds it when the handle is let go, and can be
  turned by one person; and find the smallest screw that would do.
assumptions:
  - The load sits square on the head, and the base stands on a hard floor.
parameters:
  load: {value: 19.6 kN, symbol: F, description: Rated load}
  handle: {value: 600 mm, symbol: r, description: Length of the handle}
  hand_force: {value: screw.torque_raise / handle, symbol: F_h, description: Force on the handle}
materials:
  bronze: {family: bronze, Sut: 260 MPa, Sy: 140 MPa, source: the foundry's least figures}
components:
  screw:
    type: power_screw
    geometry:
      thread: Tr36x6
      friction: {min: 0.10, max: 0.16}  # Oiled steel in bronze.
      collar: {diameter: 40 mm, friction: 0.10}
      nut_length: 54 mm
      pressure_limit: 12 MPa
      length: 320 mm
      ends: fixed_free
    material: {screw: AISI 1045 CD, nut: bronze}
    loads: {compression: load}
    require:
      - {check: n_static >= 1.8, why: Nothing yields or buckles}
      - {check: n_locking >= 1.3, why: It holds its load}
      - {check: n_wear >= 1, why: The nut lasts}
require:
  - {check: hand_force <= 250 N, why: One person can turn it}
studies:
  smallest_screw: {type: limit, choose: screw}
