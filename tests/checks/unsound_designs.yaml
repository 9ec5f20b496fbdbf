# Designs that would fail in service, each with the words that must stop its PASS.
weaker iron keeps its Se:
  says: whose Se it keeps
  design:
    components:
      part:
        geometry: {diameter: 30 mm, shape: round, surface: machined}
        loads: {bending: 300 N*m}
        material: {Sut: 150 MPa, base: ASTM 40 grey iron}
        require: [n_f >= 1]
        service: {rotating: true}
        type: section
    units: SI
weaker iron keeps its Suc:
  says: whose Suc it keeps
  design:
    components:
      part:
        geometry: {diameter: 30 mm, shape: round, surface: machined}
        loads: {axial: -600 kN}
        material: {Sut: 150 MPa, base: ASTM 40 grey iron}
        require: [n_static >= 1]
        type: section
    units: SI
annealed bar keeps its Sut:
  says: whose Sut it keeps
  design:
    components:
      part:
        geometry: {diameter: 15 mm, shape: round, surface: machined}
        loads: {bending: 110 N*m}
        material: {Sy: 420 MPa, base: 42CrMo4}
        require: [n_f >= 1]
        service: {rotating: true}
        type: section
    units: SI
stainless column:
  says: softens
  design:
    components:
      part:
        geometry: {diameter: 60 mm, ends: pinned_pinned, length: 1450 mm, shape: round}
        loads: {compression: 420 kN}
        material: '304'
        require: [n_buckling >= 1]
        type: column
    units: SI
thick tempered bar:
  says: thin heat-treated
  design:
    components:
      part:
        geometry: {diameter: 200 mm, shape: round, surface: machined}
        loads: {axial: 30000 kN}
        material: 4140 Q&T 425C
        require: [n_static >= 1]
        type: section
    units: SI
stock thinner than the part:
  says: thinner than the part
  design:
    components:
      part:
        geometry: {diameter: 150 mm, shape: round, surface: machined}
        loads: {axial: 14000 kN}
        material: {base: 42CrMo4, stock_size: 10 mm}
        require: [n_static >= 1]
        type: section
    units: SI
stock of unknown size:
  says: those of thin stock
  design:
    components:
      part:
        geometry: {area: 30000 mm^2, shape: bar}
        loads: {temperature_change: 90 K}
        material: 41Cr4
        require: [n_static >= 3]
        type: restrained
    units: SI
thick and cold:
  says: impact grade
  design:
    components:
      part:
        geometry: {diameter: 100 mm, shape: round, surface: machined}
        loads: {axial: 1400 kN}
        material: S235JR
        require: [n_static >= 1]
        service: {temperature: -29 degC}
        type: section
    units: SI
thrust on both of a pair:
  says: would cancel
  design:
    components:
      p:
        geometry: {kind: tapered_roller}
        loads: {against: q, axial: 6 kN, radial: 1 kN}
        ratings: {C: 60 kN, C0: 68 kN, Y: 1.6, Y0: 0.9}
        require: [n_f >= 1]
        service: {hours: 12000 h, speed: 900 rpm}
        type: bearing
      q:
        geometry: {kind: tapered_roller}
        loads: {against: p, axial: 6 kN, radial: 1 kN}
        ratings: {C: 60 kN, C0: 68 kN, Y: 1.6, Y0: 0.9}
        require: [n_f >= 1]
        service: {hours: 12000 h, speed: 900 rpm}
        type: bearing
dirt with no oil:
  says: Add service.viscosity
  design:
    components:
      p:
        geometry: {designation: 6208}
        loads: {radial: 2500 N}
        require: [n_f >= 1]
        service: {contamination: severe, hours: 12000 h, speed: 900 rpm}
        type: bearing
strength of another treatment:
  says: no steel of its treatment
  design:
    components:
      p:
        geometry:
          face_width: 45 mm
          module: 3 mm
          root_roughness: 10 um
          roughness: 3 um
          teeth: {pinion: 23, wheel: 71}
        loads: {power: 50 kW}
        material: {Sut: 800 MPa, Sy: 600 MPa, sigma_Flim: 460 MPa, sigma_Hlim: 1500 MPa, treatment: through_hardened}
        options: {standard: iso6336}
        require: [n_f >= 1]
        service: {KHa: 1.1, KHb: 1.3, Kv: 1.1, application_factor: 1.25, hours: 20000 h, speed: 1450 rpm,
          viscosity_40: 220 cSt}
        type: gear_pair
fatigue limit above C0:
  says: too much for a C0
  design:
    components:
      p:
        geometry: {designation: 6208}
        loads: {radial: 8000 N}
        ratings: {Cu: 19 kN}
        require: [n_f >= 1]
        service: {contamination: normal, hours: 12000 h, speed: 900 rpm, viscosity: 20 cSt}
        type: bearing
rating of another size:
  says: 1.5 times
  design:
    components:
      p:
        geometry: {designation: 6208}
        loads: {radial: 8000 N}
        ratings: {C: 300 kN}
        require: [n_f >= 1]
        service: {hours: 12000 h, speed: 900 rpm}
        type: bearing
peak thrust:
  says: deep groove
  design:
    components:
      p:
        geometry: {designation: 6208}
        loads:
          peak: {axial: 15 kN}
          radial: 2500 N
        require: [n_f >= 1]
        service: {hours: 12000 h, speed: 900 rpm}
        type: bearing
impossible cutter:
  says: does not fit on the cutter
  design:
    components:
      p:
        geometry:
          Qv: 9
          face_width: 45 mm
          module: 3 mm
          root_radius: 0.6
          teeth: {pinion: 23, wheel: 71}
        loads: {power: 20 kW}
        material: {grade: 2, treatment: carburized}
        require: [n_f >= 1]
        service: {application_factor: 1.25, enclosure: commercial, hours: 20000 h, speed: 1450 rpm}
        type: gear_pair
plastic gear:
  says: plastics
  design:
    components:
      p:
        geometry:
          Qv: 9
          face_width: 45 mm
          module: 3 mm
          teeth: {pinion: 23, wheel: 71}
        loads: {power: 20 kW}
        material: {E: 3 GPa, grade: 2, treatment: carburized}
        require: [n_f >= 1]
        service: {application_factor: 1.25, enclosure: commercial, hours: 20000 h, speed: 1450 rpm}
        type: gear_pair
mirror flanks:
  says: smoother than any
  design:
    components:
      p:
        geometry:
          face_width: 45 mm
          module: 3 mm
          root_roughness: 10 um
          roughness: 0.01 um
          teeth: {pinion: 23, wheel: 71}
        loads: {power: 20 kW}
        material: {sigma_Flim: 460 MPa, sigma_Hlim: 1500 MPa, treatment: carburized}
        options: {standard: iso6336}
        require: [n_f >= 1]
        service: {KHa: 1.1, KHb: 1.3, Kv: 1.1, application_factor: 1.25, hours: 20000 h, speed: 1450 rpm,
          viscosity_40: 220 cSt}
        type: gear_pair
key under shocks:
  says: application factor
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 2, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: keyseat
        - {name: c, at: 270 mm, torque: balance, notch: keyseat}
        service: {}
        require: [n_f >= 1.2]
      k:
        type: key
        geometry: {standard: din, length: 7 mm}
        material: AISI 1045 CD
        loads: {seat: s.p}
        require: [n_static >= 1.2]
fit under shocks:
  says: application factor
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 2, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: press_fit
        - {name: c, at: 270 mm, torque: balance, notch: keyseat}
        service: {}
        require: [n_f >= 1]
      f:
        type: press_fit
        geometry: {hub_diameter: 75 mm, length: 22 mm, fit: H7/s6, friction: 0.12}
        material: {hub: AISI 1045 CD}
        loads: {seat: s.p}
        require: [n_slip >= 1.2]
key at the peak:
  says: peak factor
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 1, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, roughness: 6.3 µm}
        material: 42CrMo4
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: keyseat
        - {name: c, at: 270 mm, torque: balance, notch: keyseat}
        service: {peak_factor: 4}
        require: [n_f >= 1.2]
        options: {method: din743}
      k:
        type: key
        geometry: {standard: din, length: 14 mm}
        material: AISI 1045 CD
        loads: {seat: s.p}
        require: [n_static >= 1.2]
second load at a seat:
  says: another torque or thrust
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 1, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: press_fit
        - {name: c, at: 270 mm, torque: balance, notch: keyseat}
        - name: x
          at: 120 mm
          force: {x: 60 kN}
        service: {}
        require: [n_f >= 1.2]
      f:
        type: press_fit
        geometry: {hub_diameter: 75 mm, length: 40 mm, fit: H7/u6, friction: 0.12}
        material: {hub: AISI 1045 CD}
        loads: {seat: s.p}
        require: [n_slip >= 1.2]
two locating bearings:
  says: end play
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 1, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: pin}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: keyseat
        - {name: c, at: 270 mm, torque: balance, notch: keyseat}
        service: {}
        require: [n_f >= 1.2]
      bA:
        type: bearing
        geometry: {designation: 6308}
        loads: {support: s.A}
        service: {hours: 80000 h}
        require: [n_f >= 1, n_static >= 1]
      bB:
        type: bearing
        geometry: {designation: 6308}
        loads: {support: s.B}
        service: {hours: 5000 h}
        require: [n_f >= 1, n_static >= 1]
hot shaft:
  says: lose hardness
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 1, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: press_fit
        - {name: c, at: 270 mm, torque: balance, notch: keyseat}
        service: {temperature: 250 degC}
        require: [n_f >= 1.2]
      bA:
        type: bearing
        geometry: {designation: 6308}
        loads: {support: s.A}
        service: {hours: 5000 h}
        require: [n_f >= 1, n_static >= 1]
      f:
        type: press_fit
        geometry: {hub_diameter: 75 mm, length: 40 mm, fit: H7/u6, friction: 0.12}
        material: {hub: AISI 1045 CD}
        loads: {seat: s.p}
        require: [n_slip >= 1.2]
key with no hub:
  says: has no hub
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 1, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg, integral: true}
          notch: keyseat
        - {name: c, at: 270 mm, torque: balance, notch: keyseat}
        service: {}
        require: [n_f >= 1.2]
      k:
        type: key
        geometry: {standard: din, length: 40 mm}
        material: AISI 1045 CD
        loads: {seat: s.p}
        require: [n_static >= 1.2]
key through a bearing:
  says: runs past a support
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 1, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: keyseat
        - {name: c, at: 225 mm, torque: balance, notch: keyseat}
        service: {}
        require: [n_f >= 1.2]
      k:
        type: key
        geometry: {standard: din, length: 60 mm}
        material: AISI 1045 CD
        loads: {seat: s.c}
        require: [n_static >= 1.2]
      bB:
        type: bearing
        geometry: {designation: 6308}
        loads: {support: s.B}
        service: {hours: 5000 h}
        require: [n_f >= 1, n_static >= 1]
hub beyond its gear:
  says: root diameter
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 1, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: press_fit
        - {name: c, at: 270 mm, torque: balance, notch: keyseat}
        service: {}
        require: [n_f >= 1.2]
      f:
        type: press_fit
        geometry: {hub_diameter: 160 mm, length: 100 mm, fit: H7/u6, friction: 0.12}
        material: {hub: AISI 1045 CD}
        loads: {seat: s.p}
        require: [n_slip >= 1.2]
both gears on one shaft:
  says: on one shaft
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 1, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: keyseat
        - {name: c, at: 270 mm, torque: balance, notch: keyseat}
        - name: w
          at: 60 mm
          gear: {mesh: g.wheel, angle: 0 deg}
          notch: keyseat
        service: {}
        require: [n_f >= 1.2]
two speeds in an opposed pair:
  says: that it is set against is 900
  design:
    components:
      p:
        geometry: {kind: tapered_roller}
        loads: {against: q, radial: 2500 N}
        ratings: {C: 60 kN, C0: 68 kN, Y: 1.6, Y0: 0.9}
        require: [n_f >= 1]
        service: {hours: 12000 h, speed: 9 rpm}
        type: bearing
      q:
        geometry: {kind: tapered_roller}
        loads: {against: p, radial: 2500 N}
        ratings: {C: 60 kN, C0: 68 kN, Y: 1.6, Y0: 0.9}
        require: [n_f >= 1]
        service: {hours: 12000 h, speed: 900 rpm}
        type: bearing
load factors of 1 on a fast, wide pair:
  says: less than even accurate gears
  design:
    components:
      p:
        geometry:
          face_width: 250 mm
          module: 3 mm
          root_roughness: 10 um
          roughness: 3 um
          teeth: {pinion: 23, wheel: 71}
        loads: {power: 3000 kW}
        material: {sigma_Flim: 460 MPa, sigma_Hlim: 1500 MPa, treatment: carburized}
        options: {standard: iso6336}
        require: [n_f >= 1]
        service: {KHa: 1, KHb: 1, Kv: 1, application_factor: 1.25, hours: 20000 h, speed: 20000 rpm, viscosity_40: 220
            cSt}
        type: gear_pair
a key half off its shaft:
  says: from the shaft's end
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 30, wheel: 60}
          helix_angle: 20 deg
          hand: right
          face_width: 40 mm
          Qv: 9
        material: {treatment: carburized, grade: 2}
        loads: {torque: 150 N*m}
        service: {speed: 1000 rpm, hours: 10000 h, application_factor: 1, enclosure: commercial}
        require: [n_f >= 1]
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 300 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 20 mm, type: pin}
          B: {at: 220 mm, type: roller}
        loads:
        - name: p
          at: 120 mm
          gear: {mesh: g.pinion, angle: 0 deg}
          notch: keyseat
        - {name: c, at: 300 mm, torque: balance, notch: keyseat}
        service: {}
        require: [n_f >= 1.2]
      k:
        type: key
        geometry: {standard: din, length: 12 mm}
        material: AISI 1045 CD
        loads: {seat: s.c}
        require: [n_static >= 1.2]
a solid shaft typed for a fit on a tube:
  says: the shaft has 34 mm
  design:
    components:
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 200 mm, surface: machined, bore: 34 mm}
        material: AISI 1045 CD
        supports:
          A: {at: 0 mm, type: pin}
          B: {at: 170 mm, type: roller}
        loads:
        - {name: hub, at: 100 mm, torque: 100 N*m, notch: press_fit}
        - {name: c, at: 190 mm, torque: balance}
        service: {speed: 1400 rpm}
        require: [n_static >= 1.5]
        options: {self_weight: false}
      p:
        type: press_fit
        geometry: {hub_diameter: 80 mm, length: 30 mm, fit: H7/s6, friction: 0.12, bore: 0 mm}
        material: {hub: AISI 1040 CD}
        loads: {seat: s.hub}
        require: [n_slip >= 1.2]
a steel shaft typed for a fit on aluminium:
  says: shaft's modulus
  design:
    components:
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 200 mm, surface: machined}
        material: 7075-T6
        supports:
          A: {at: 0 mm, type: pin}
          B: {at: 170 mm, type: roller}
        loads:
        - {name: hub, at: 100 mm, torque: 190 N*m, notch: press_fit}
        - {name: c, at: 190 mm, torque: balance}
        service: {speed: 1400 rpm}
        require: [n_static >= 1.5]
        options: {self_weight: false}
      p:
        type: press_fit
        geometry: {hub_diameter: 80 mm, length: 30 mm, fit: H7/s6, friction: 0.12}
        material: AISI 1040 CD
        loads: {seat: s.hub}
        require: [n_slip >= 1.2]
at the second critical speed:
  says: higher critical speed
  design:
    components:
      s:
        type: shaft
        geometry: {diameter: 25 mm, length: 600 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 0 mm, type: pin}
          B: {at: 600 mm, type: roller}
        loads:
        - name: m1
          at: 200 mm
          mass: 20 kg
          unbalance: 500 g*mm
          force: {y: -196 N}
        - name: m2
          at: 400 mm
          mass: 20 kg
          unbalance: 500 g*mm
          force: {y: -196 N}
        service: {speed: 6250 rpm}
        require: [n_static >= 2, n_critical <= 0.7]
        options: {self_weight: false}
      b:
        type: bearing
        geometry: {designation: 6205}
        loads: {support: s.A}
        service: {hours: 20000 h}
        require: [n_f >= 1]
a bearing that an unbalance lifts:
  says: '-196'
  design:
    components:
      s:
        type: shaft
        geometry: {diameter: 25 mm, length: 600 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 0 mm, type: pin}
          B: {at: 600 mm, type: roller}
        loads:
        - name: fan
          at: 300 mm
          mass: 20 kg
          unbalance: 20000 g*mm
          force: {y: -500 N}
        service: {speed: 1400 rpm}
        require: [A.Fy >= 100 N]
        options: {self_weight: false}
a total deflection without the unbalance:
  says: the unbalance adds
  design:
    components:
      s:
        type: shaft
        geometry: {diameter: 25 mm, length: 600 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 0 mm, type: pin}
          B: {at: 600 mm, type: roller}
        loads:
        - name: fan
          at: 300 mm
          mass: 20 kg
          unbalance: 20000 g*mm
          force: {y: -500 N}
        service: {speed: 1400 rpm}
        require: [deflection_total <= 1.3 mm]
        options: {self_weight: false}
a fit that an unbalance opens:
  says: gapes
  design:
    components:
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 200 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 0 mm, type: pin}
          B: {at: 170 mm, type: roller}
        loads:
        - {name: hub, at: 100 mm, torque: 20 N*m, notch: press_fit, mass: 2 kg, unbalance: 24000 g*mm}
        - {name: c, at: 190 mm, torque: balance}
        service: {speed: 9000 rpm}
        require: [n_static >= 1.5]
        options: {self_weight: false}
      p:
        type: press_fit
        geometry: {hub_diameter: 80 mm, length: 8 mm, fit: H7/s6, friction: 0.12}
        material: {hub: AISI 1040 CD}
        loads: {seat: s.hub}
        require: [n_slip >= 1.2]
ratings in lbf for N:
  says: more than any such bearing
  design:
    components:
      b:
        type: bearing
        geometry: {kind: deep_groove_ball, bore: 25 mm, outside_diameter: 52 mm}
        ratings: {C: 14800 lbf, C0: 7800 lbf}
        loads: {radial: 4000 N}
        service: {speed: 1450 rpm, hours: 20000 h}
        require: [n_f >= 1, n_static >= 1.5]
a C out of proportion:
  says: does not go with
  design:
    components:
      b:
        type: bearing
        geometry: {kind: deep_groove_ball, bore: 25 mm, outside_diameter: 52 mm}
        ratings: {C: 148 kN, C0: 7.8 kN}
        loads: {radial: 4000 N}
        service: {speed: 1450 rpm, hours: 20000 h}
        require: [n_f >= 1, n_static >= 1.5]
load factors that hide a thrust:
  says: lower than any such
  design:
    components:
      b:
        type: bearing
        geometry: {designation: 6205}
        ratings: {Y: 0.1, X: 0.1}
        loads: {radial: 1000 N, axial: 3000 N}
        service: {speed: 1450 rpm, hours: 20000 h}
        require: [n_f >= 1, n_static >= 1.5]
an St above Sut:
  says: hardness or tensile
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 23, wheel: 71}
          face_width: 35 mm
          Qv: 9
        material: {St: 500 MPa, Sc: 1850 MPa, Sut: 400 MPa, Sy: 250 MPa, E: 207 GPa, nu: 0.3}
        loads: {power: 30 kW}
        service: {speed: 1450 rpm, hours: 20000 h, enclosure: commercial}
        options: {standard: agma}
        require: [n_f >= 1]
hard strengths for a soft gear:
  says: hardness or tensile
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 23, wheel: 71}
          face_width: 35 mm
          Qv: 9
        material: {treatment: through_hardened, hardness: 180 HB, St: 390 MPa, Sc: 1200 MPa}
        loads: {power: 22 kW}
        service: {speed: 1450 rpm, hours: 20000 h, enclosure: commercial}
        options: {standard: agma}
        require: [n_f >= 1]
a steel with the modulus of aluminium:
  says: heat-treated steel
  design:
    components:
      g:
        type: gear_pair
        geometry:
          module: 3 mm
          teeth: {pinion: 23, wheel: 71}
          face_width: 35 mm
          Qv: 9
        material: {treatment: through_hardened, grade: 1, hardness: 250 HB, E: 70 GPa}
        loads: {power: 20 kW}
        service: {speed: 1450 rpm, hours: 20000 h, enclosure: commercial}
        options: {standard: agma}
        require: [n_f >= 1]
a hot aluminium hub:
  says: at 110 °C it loses
  design:
    components:
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 200 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 0 mm, type: pin}
          B: {at: 170 mm, type: roller}
        loads:
        - {name: hub, at: 100 mm, torque: 50 N*m, notch: press_fit}
        - {name: c, at: 190 mm, torque: balance}
        service: {speed: 1400 rpm, temperature: 110 °C}
        require: [n_static >= 1.5]
        options: {self_weight: false}
      p:
        type: press_fit
        geometry: {hub_diameter: 80 mm, length: 30 mm, fit: H7/s6, friction: 0.12}
        material: {hub: 6061-T6}
        loads: {seat: s.hub}
        require: [n_slip >= 1.2]
a hub that spins loose:
  says: bore grows
  design:
    components:
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 200 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 0 mm, type: pin}
          B: {at: 170 mm, type: roller}
        loads:
        - {name: hub, at: 100 mm, torque: 100 N*m, notch: press_fit}
        - {name: c, at: 190 mm, torque: balance}
        service: {speed: 40000 rpm}
        require: [n_static >= 1.5]
        options: {self_weight: false}
      p:
        type: press_fit
        geometry: {hub_diameter: 80 mm, length: 30 mm, fit: H7/s6, friction: 0.12}
        material: {hub: AISI 1040 CD}
        loads: {seat: s.hub}
        require: [n_slip >= 1.2]
two keys in one place:
  says: only 10 mm away
  design:
    components:
      s:
        type: shaft
        geometry: {diameter: 40 mm, length: 200 mm, surface: machined}
        material: AISI 1045 CD
        supports:
          A: {at: 0 mm, type: pin}
          B: {at: 170 mm, type: roller}
        loads:
        - {name: hub, at: 100 mm, torque: 100 N*m, notch: keyseat}
        - {name: c, at: 190 mm, torque: balance}
        - {name: h2, at: 110 mm, torque: 200 N*m, notch: keyseat}
        service: {speed: 1400 rpm}
        require: [n_static >= 1.5]
        options: {self_weight: false}
      k:
        type: key
        geometry: {standard: din, surface: machined, length: 60 mm}
        material: AISI 1018 CD
        loads: {seat: s.hub}
        require: [n_static >= 1.5]
      k2:
        type: key
        geometry: {standard: din, surface: machined, length: 60 mm}
        material: AISI 1018 CD
        loads: {seat: s.h2}
        require: [n_static >= 1.5]
