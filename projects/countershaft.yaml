title: Gearbox countershaft
document: {number: CALC-021, revision: A, project: Conveyor gearbox}
purpose: >-
  Show that the countershaft of a two-stage reducer has infinite life, and is stiff enough for its
  bearings and gears.
assumptions:
  - The motor's rated power, times the service factor, covers starting and overloads.
  - Both meshes lie in the plane of the split line, on opposite sides of the shaft.
parameters:
  power: {value: 11 kW * 1.25, source: motor nameplate and service factor}
  d_bearing: {value: 35 mm, description: Diameter of the bearing seats}
  d_gear: {value: 42 mm, description: Diameter of the gear seats}
  d_collar: {value: d_gear + 8 mm, description: Diameter of the collar between the gears}
components:
  shaft:
    type: shaft
    title: countershaft
    geometry:
      surface: machined
      segments:
        - {length: 30 mm, diameter: d_bearing}
        - {length: 65 mm, diameter: d_gear, fillet: 1.5 mm}
        - {length: 45 mm, diameter: d_collar, fillet: 2 mm}
        - {length: 80 mm, diameter: d_gear, fillet: 2 mm}
        - {length: 30 mm, diameter: d_bearing, fillet: 1.5 mm}
    material: AISI 4140 Q&T 540C
    supports:
      A: {at: 15 mm, type: pin, bearing: deep_groove_ball}
      B: {at: 235 mm, type: roller, bearing: cylindrical_roller}
    loads:
      - name: wheel
        at: 68 mm
        gear: {type: helical, teeth: 71, module: 3 mm, helix_angle: 15 deg, thrust: negative}
        power: power
        mass: 8.5 kg
        notch: keyseat
      - name: pinion
        at: 175 mm
        gear: {type: spur, teeth: 22, module: 4 mm, angle: 180 deg}
        torque: balance
        mass: 2.2 kg
        notch: keyseat
    service: {speed: 420 rpm, reliability: 99%}
    require:
      - {check: n_f >= 1.5, id: GB-3.1, why: Infinite life}
      - {check: n_y >= 2, id: GB-3.2, why: No yield on the first cycle}
      - {check: n_slope >= 1, id: GB-4.1, why: Slope within each bearing's limit}
      - {check: pinion.slope <= 0.0005 rad, id: GB-4.2, why: Slope at an uncrowned spur gear}
      - {check: deflection_max <= 0.1 mm, id: GB-4.3, why: Backlash at the meshes}
      - {check: n_critical >= 3, id: GB-5.1, why: Well below the first critical speed}
studies:
  lightest:
    type: optimise
    title: least mass that meets every requirement
    minimise: shaft.mass
    vary: {d_bearing: [20 mm, 35 mm], d_gear: [36 mm, 50 mm]}
