title: Head of an air compressor's cylinder
document: {number: CALC-060, revision: A}
purpose: >-
  Show that the head stays shut and that its screws last, under a pressure that rises from nothing
  on every stroke; find the smallest screw that would do; and give the torque for the drawing.
assumptions:
  - An O-ring in a groove seals the head, so the faces meet metal to metal.
  - The head is thick, and does not lever on its rim.
parameters:
  p: {value: 3 MPa, description: Greatest pressure, source: setting of the relief valve}
  D: {value: 140 mm, description: Diameter of the O-ring}
  F: {value: p * pi * D^2 / 4, description: Force on the head}
cases:
  proof_test: {p: 1.3 * p}
components:
  head:
    type: bolted_joint
    title: the head's screws
    geometry:
      thread: M10
      length: 55 mm
      head: socket
      bolts: 8
      edge_distance: 20 mm
      layers:
        - {thickness: 2 mm, material: AISI 1045 CD, washer_diameter: 20 mm}
        - {thickness: 30 mm, material: ASTM 40}
      tapped: {thickness: 25 mm, material: ASTM 40}
    grade: 10.9
    tightening: {method: torque_lubricated, thread_friction: 0.12, utilisation: 80%, embedding: 10 µm}
    loads: {tension: {min: 0 N, max: F}}
    options: {criterion: vdi, separation: nasa}
    require:
      - {check: n_static >= 2, why: The head stays shut}
      - {check: n_f >= 2, why: The screws last}
studies:
  smallest_screw: {type: limit, choose: head, among: [M6, M8, M10, M12]}
