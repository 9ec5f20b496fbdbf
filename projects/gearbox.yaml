title: Two-stage conveyor reducer
document: {number: CALC-050, revision: A, project: Belt conveyor BC-3}
purpose: >-
  Show that the teeth, shafts, bearings, keys and foot bolts of an 11 kW reducer last 20,000 hours, and bear
  the motor's torque at start-up. The three shafts lie in the plane of the split line.
assumptions:
  - The couplings are flexible, and put no force or moment on the shafts.
  - The housing is stiff, its weight only helps the foot bolts, and the oil is filtered and runs at 70 °C.
  - It starts five times a day, for two seconds, which is 12 hours in its life.
parameters:
  power: {value: 11 kW, symbol: H, source: motor nameplate}
  speed: {value: 1450 rpm, symbol: ω, source: motor nameplate}
  life: {value: 20000 h, symbol: t_L, unit: h, description: Life asked for}
  K_A: {value: 1.25, description: Application factor, source: a motor and an unevenly loaded belt}
  n_shaft: {value: 1.5, description: Factor of safety asked of the shafts and keys}
cases:
  # The peak torque is known, so it needs no application factor, and a lower margin serves.
  start_up: {power: 2.2 * power, life: 12 h, K_A: 1, n_shaft: 1.2}
components:
  first:
    type: gear_pair
    title: high-speed stage
    geometry: {module: 2 mm, teeth: {pinion: 21, wheel: 68}, helix_angle: 15 deg, hand: right, face_width: 36 mm, Qv: 9}
    material: &case_hardened {treatment: carburized, grade: 2}
    loads: {power: power}
    service: {speed: speed, hours: life, application_factor: K_A, enclosure: commercial}
    require: &teeth
      - {check: n_bending >= 1.4, why: No tooth breaks}
      - {check: n_pitting >= 1.1, why: No flank pits}
  second:
    type: gear_pair
    title: low-speed stage
    geometry: {module: 3 mm, teeth: {pinion: 20, wheel: 59}, helix_angle: 12 deg, hand: left, face_width: 54 mm, Qv: 9}
    material: *case_hardened
    loads: {torque: first.wheel.torque}
    service: {speed: first.wheel.speed, hours: life, application_factor: K_A, enclosure: commercial}
    require: *teeth

  input:
    type: shaft
    title: input shaft
    geometry:
      roughness: 6.3 µm
      segments:
        - {length: 60 mm, diameter: 30 mm}
        - {length: 50 mm, diameter: 35 mm, fillet: 1 mm}
        - {length: 140 mm, diameter: 38 mm, fillet: 1 mm}
        - {length: 20 mm, diameter: 30 mm, fillet: 1 mm}
    material: &pinion_steel 16MnCr5
    supports:
      A: {at: 100 mm, type: pin, bearing: deep_groove_ball}
      B: {at: 260 mm, type: roller, bearing: deep_groove_ball}
    loads:
      - {name: coupling, at: 30 mm, torque: balance, notch: keyseat}
      - {name: pinion, at: 140 mm, gear: {mesh: first.pinion, angle: 0 deg, integral: true}}
    service: {peak_factor: 1}  # The start-up is a case of its own.
    options: &din {method: din743}
    require: &shaft
      - {check: n_f >= n_shaft, why: Infinite life}
      - {check: n_static >= n_shaft, why: No yield}
      - {check: n_slope >= 1, why: Each bearing takes its slope}
  counter:
    type: shaft
    title: countershaft
    geometry:
      roughness: 6.3 µm
      segments:
        - {length: 25 mm, diameter: 45 mm}
        - {length: 50 mm, diameter: 48 mm, fillet: 1.5 mm}
        - {length: 85 mm, diameter: 53 mm, fillet: 2 mm}
        - {length: 25 mm, diameter: 50 mm, fillet: 1.5 mm}
    material: *pinion_steel
    supports:
      A: {at: 12.5 mm, type: pin, bearing: deep_groove_ball}
      B: {at: 172.5 mm, type: roller, bearing: deep_groove_ball}
    loads:
      - {name: wheel, at: 52.5 mm, gear: {mesh: first.wheel, angle: 180 deg}, notch: keyseat}
      - {name: pinion, at: 122.5 mm, gear: {mesh: second.pinion, angle: 0 deg, integral: true}}
    service: {rotation: negative, peak_factor: 1}
    options: *din
    require: *shaft
  output:
    type: shaft
    title: output shaft
    geometry:
      roughness: 16 µm
      segments:
        - {length: 25 mm, diameter: 55 mm}
        - {length: 62 mm, diameter: 66 mm, fillet: 2 mm}
        - {length: 73 mm, diameter: 58 mm, fillet: 2 mm}
        - {length: 55 mm, diameter: 55 mm, fillet: 2 mm}
        - {length: 110 mm, diameter: 50 mm, fillet: 2 mm}
    material: 42CrMo4
    supports:
      A: {at: 12.5 mm, type: pin, bearing: deep_groove_ball}
      B: {at: 172.5 mm, type: roller, bearing: deep_groove_ball}
    loads:
      - {name: wheel, at: 122.5 mm, gear: {mesh: second.wheel, angle: 180 deg}, notch: keyseat}
      - {name: coupling, at: 270 mm, torque: balance, notch: keyseat}
    service: {peak_factor: 1}
    options: *din
    require: *shaft

  input_A: &bearing
    type: bearing
    geometry: {designation: 6307}
    loads: {support: input.A}
    service: {hours: life, application_factor: K_A, viscosity: 52 cSt, contamination: slight}
    require:
      - {check: n_f >= 1, why: It lasts}
      - {check: n_static >= 1.5, why: No dents}
  input_B: {<<: *bearing, geometry: {designation: 6206}, loads: {support: input.B}}
  counter_A: {<<: *bearing, geometry: {designation: 6309}, loads: {support: counter.A}}
  counter_B: {<<: *bearing, geometry: {designation: 6310}, loads: {support: counter.B}}
  output_A: {<<: *bearing, geometry: {designation: 6211}, loads: {support: output.A}}
  output_B: {<<: *bearing, geometry: {designation: 6311}, loads: {support: output.B}}

  motor_key: &key
    type: key
    geometry: {standard: din, length: 42 mm}
    material: AISI 1045 CD
    loads: {seat: input.coupling}
    require: [{check: n_static >= n_shaft, why: No shear or crushing}]
  first_key: {<<: *key, geometry: {standard: din, length: 30 mm}, loads: {seat: counter.wheel}}
  second_key: {<<: *key, geometry: {standard: din, length: 54 mm}, loads: {seat: output.wheel}}
  pulley_key: {<<: *key, geometry: {standard: din, length: 75 mm}, loads: {seat: output.coupling}}

  feet:
    type: bolt_group
    title: foot bolts
    geometry: {grid: {columns: 2, rows: 2, pitch_x: 200 mm, pitch_y: 380 mm}}
    loads:  # The housing holds the difference of the two torques. The shafts lie along x.
      - moment: {x: first.pinion.torque - second.wheel.torque}
    joint:
      geometry:
        thread: M12
        length: 45 mm
        layers: [{thickness: 24 mm, material: ASTM 30}]
        tapped: {thickness: 25 mm, material: S355}
      grade: 8.8
      tightening: {torque: 60 N*m}
    require: [{check: n_static >= 3, why: No foot lifts}]
