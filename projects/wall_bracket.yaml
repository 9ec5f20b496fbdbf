title: Wall bracket for a hoist
document: {number: CALC-070, revision: A}
purpose: >-
  Show that a cantilever of square tube, the weld to its end plate and the bolts into the column
  carry a 400 kg hoist for 300,000 lifts.
assumptions:
  - The end plate is 20 mm thick and the column is stiff, so neither bends enough to pry.
parameters:
  lift: {value: 5.5 kN, symbol: F, description: Hook load with its impact and the hoist, source: the hoist's maker}
  hoist: {value: 0.4 kN, symbol: G, description: Weight of the hoist}
  reach: {value: 600 mm, symbol: l}
  lifts: {value: 300000, symbol: N, description: Lifts in its life}
components:
  arm:
    type: beam
    geometry: {profile: SHS 120x120x6, length: reach, surface: hot_rolled}
    material: S355
    supports: {wall: {at: 0 mm, type: fixed}}
    loads: [{name: hook, at: reach, force: {y: {min: -lift, max: -hoist}}}]
    require:
      - {check: n_static >= 2, why: No yield}
      - {check: deflection_max <= reach / 300, why: It feels stiff}
  foot:
    type: weld
    title: the fillet round the tube
    geometry: {pattern: rectangle, width: 120 mm, height: 120 mm, throat: 5 mm, electrode: E70, thickness: 20 mm}
    material: S355
    loads: {support: arm.wall}
    options: {code: aisc}
    require: [{check: n_static >= 1, why: Within the allowable}]
  root:
    type: weld_detail
    title: the root of that fillet
    geometry: {category: 36, shear_category: 80, thickness: 6 mm}
    material: S355
    loads: {weld: foot}
    service: {cycles: lifts}
    require: [{check: n_f >= 1, why: No crack from the root}]
  toe:
    type: weld_detail
    title: the tube at the toe of that fillet
    geometry: {category: 40, thickness: 6 mm}
    material: S355
    loads: {sx: {range: (lift - hoist) * reach / arm.Zz}}
    service: {cycles: lifts}
    require: [{check: n_f >= 1, why: No crack from the toe}]
  bolts:
    type: bolt_group
    title: the end plate's bolts
    geometry: {grid: {columns: 2, rows: 2, pitch_x: 110 mm, pitch_y: 200 mm}}
    loads: {support: arm.wall, at: {z: 20 mm}}
    joint:
      geometry:
        thread: M16
        length: 65 mm
        friction: 0.2  # Blasted, and not painted.
        layers:
          - &washer {thickness: 4 mm, material: AISI 1045 CD, washer_diameter: 30 mm}
          - {thickness: 20 mm, material: S355}
          - {thickness: 16 mm, material: S355}
          - *washer
      grade: 8.8
      tightening: {method: torque_lubricated, thread_friction: 0.12, embedding: 15 µm}
    require:
      - {check: n_static >= 1.5, why: The plate neither lifts nor slips}
      - {check: n_f >= 1.5, why: The bolts last}
