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
a spring at resonance:
  says: times that of its load, so harmonics make it
  design:
    components:
      p:
        type: coil_spring
        geometry: {wire_diameter: 3 mm, outside_diameter: 24 mm, total_coils: 10, ends: squared_ground,
          free_length: 56 mm, support: fixed_fixed}
        material: A228
        loads:
          force: {min: 80 N, max: 220 N}
        require: [n_static >= 1.1]
        service: {frequency: 307 Hz}
a disc with no fatigue strength:
  says: '% of its travel, so cracks start at the upper inner'
  design:
    components:
      p:
        type: disc_spring
        geometry: {size: B 50}
        loads:
          force: {min: 0 kN, max: 4.9 kN}
        require: [n_static >= 1]
bronze wire with no fatigue strength:
  says: its stress ranges over more than half of its static limit,
  design:
    components:
      p:
        type: coil_spring
        geometry: {kind: torsion, wire_diameter: 2 mm, mean_diameter: 16 mm, body_coils: 6}
        material: B159
        loads:
          moment: {min: 0 N*m, max: 0.38 N*m}
        require: [n_static >= 1]
        service: {cycles: 1e6}
efficiency for self-locking:
  says: the efficiency is that at the greatest friction, and the
  design:
    components:
      p:
        type: power_screw
        geometry:
          thread: Tr32x12P6
          friction: {min: 0.1, max: 0.16}
          nut_length: 60 mm
          length: 300 mm
          ends: fixed_free
        material:
          screw: AISI 1045 CD
          nut: {family: bronze, Sut: 240 MPa, Sy: 140 MPa}
        loads: {compression: 15 kN}
        require: [efficiency <= 0.5]
the size of a torque that overhauls:
  says: at its least friction the thread alone
  design:
    components:
      p:
        type: power_screw
        geometry:
          thread: Tr32x18P6
          friction: {min: 0.1, max: 0.16}
          nut_length: 60 mm
          length: 300 mm
          ends: fixed_free
        material:
          screw: AISI 1045 CD
          nut: {family: bronze, Sut: 240 MPa, Sy: 140 MPa}
        loads: {compression: 15 kN}
        require: [abs(torque_lower) >= 1 N*m]
an initial tension that cannot be wound:
  says: an initial tension that stresses it
  design:
    components:
      p:
        type: coil_spring
        geometry: {kind: extension, wire_diameter: 2 mm, mean_diameter: 16 mm, body_coils: 20, hook_bend_radius: 5
            mm, initial_tension: 100 N}
        material: A228
        loads: {force: 105 N}
        require: [n_static >= 1, deflection <= 5 mm]
no initial tension:
  says: it is stretched by a deflection, and a usual initial
  design:
    components:
      p:
        type: coil_spring
        geometry: {kind: extension, wire_diameter: 2 mm, mean_diameter: 16 mm, body_coils: 20, hook_bend_radius: 5
            mm}
        material: A228
        loads: {deflection: 60 mm}
        require: [n_static >= 1.1]
a long nut:
  says: 'mm is too long to share its load: little goes'
  design:
    components:
      p:
        type: power_screw
        geometry:
          thread: Tr32x6
          friction: {min: 0.1, max: 0.16}
          nut_length: 300 mm
          pressure_limit: 5 MPa
        material:
          screw: AISI 1045 CD
          nut: {family: bronze, Sut: 240 MPa, Sy: 140 MPa}
        loads: {tension: 30 kN}
        require: [n_wear >= 2, n_static >= 1.2]
a hot nut:
  says: 'MPa, the flanks overheat: pressure times sliding speed is'
  design:
    components:
      p:
        type: power_screw
        geometry:
          thread: Tr32x6
          friction: {min: 0.1, max: 0.16}
          nut_length: 60 mm
          length: 300 mm
          ends: fixed_free
          pressure_limit: 12 MPa
        material:
          screw: AISI 1045 CD
          nut: {family: bronze, Sut: 240 MPa, Sy: 140 MPa}
        loads: {compression: 15 kN}
        require: [n_static >= 1.5, n_wear >= 1]
        service: {speed: 1500 rpm}
a whirling screw:
  says: '% of the critical speed of a screw'
  design:
    components:
      p:
        type: power_screw
        geometry:
          thread: Tr20x4
          friction: {min: 0.1, max: 0.16}
          nut_length: 60 mm
          length: 3 m
          ends: pinned_pinned
        material:
          screw: AISI 1045 CD
          nut: {family: bronze, Sut: 240 MPa, Sy: 140 MPa}
        loads: {compression: 0.2 kN}
        require: [n_static >= 2]
        service: {speed: 250 rpm}
a stack with no friction:
  says: it has no friction, but a real stack has up
  design:
    components:
      p:
        type: disc_spring
        geometry: {size: B 50, in_parallel: 3}
        loads: {deflection: 1 mm}
        require: [force_unloading >= 13.5 kN]
a soft nut with no family:
  says: the nut is of plastic, which creeps and warms, so its
  design:
    components:
      p:
        type: power_screw
        geometry:
          thread: Tr32x6
          friction: {min: 0.1, max: 0.16}
          nut_length: 60 mm
          length: 300 mm
          ends: fixed_free
        material:
          screw: AISI 1045 CD
          nut: {Sut: 70 MPa, Sy: 65 MPa, E: 3 GPa}
        loads: {compression: 10 kN}
        require: [n_static >= 1.5]
a strength for a flank pressure:
  says: MPa that any sliding nut is
  design:
    components:
      p:
        type: power_screw
        geometry:
          thread: Tr32x6
          friction: {min: 0.1, max: 0.16}
          nut_length: 60 mm
          length: 300 mm
          ends: fixed_free
          pressure_limit: 140 MPa
        material:
          screw: AISI 1045 CD
          nut: {family: bronze, Sut: 240 MPa, Sy: 140 MPa}
        loads: {compression: 35 kN}
        require: [n_wear >= 1.5]
a sticky screw:
  says: a least friction
  design:
    components:
      p:
        type: power_screw
        geometry: {thread: Tr32x6, friction: 0.8, nut_length: 60 mm, length: 300 mm, ends: fixed_free}
        material:
          screw: AISI 1045 CD
          nut: {family: bronze, Sut: 240 MPa, Sy: 140 MPa}
        loads: {compression: 15 kN}
        require: [n_locking >= 3]
cold music wire:
  says: °C, a limit that is unconfirmed, this wire is
  design:
    components:
      p:
        type: coil_spring
        geometry: {wire_diameter: 3 mm, outside_diameter: 24 mm, total_coils: 10, ends: squared_ground,
          free_length: 56 mm, support: fixed_fixed}
        material: A228
        loads:
          force: {min: 80 N, max: 220 N}
        require: [n_static >= 1.1, n_f >= 1.1]
        service: {temperature: -196 °C}
a thick disc:
  says: the equations hold for a ratio of diameters
  design:
    components:
      p:
        type: disc_spring
        geometry: {outside_diameter: 50 mm, inside_diameter: 25.4 mm, thickness: 8 mm, free_height: 8.3
            mm}
        loads: {force: 60 kN}
        require: [n_static >= 1]
a hanger whose normal is negative:
  says: FAIL
  design:
    components:
      arm:
        type: beam
        geometry: {length: 0.5 m, shape: round, diameter: 140 mm}
        material: S355
        supports:
          A: {at: 0 m, type: pin}
          B: {at: 0.5 m, type: roller}
        loads:
        - at: 0.25 m
          force: {y: -300 kN, z: 1 kN}
      hanger:
        type: bolt_group
        geometry:
          grid: {columns: 2, rows: 1, pitch_x: 120 mm}
        loads:
        - {support: arm.A, normal: -y}
        joint:
          geometry:
            thread: M12
            length: 70 mm
            layers:
            - &id001 {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
            - {thickness: 25 mm, material: S355}
            - {thickness: 25 mm, material: S355}
            - *id001
          grade: 8.8
        require: [n_static >= 1.5]
a support in opposite phase:
  says: FAIL
  design:
    components:
      arm:
        type: beam
        geometry: {length: 0.5 m, shape: round, diameter: 80 mm}
        material: S355
        supports:
          wall: {at: 0 m, type: fixed}
        loads:
        - at: 0.5 m
          force:
            y: {min: -3 kN, max: 3 kN}
      p:
        type: bolt_group
        geometry:
          grid: {columns: 2, rows: 2, pitch_x: 100 mm, pitch_y: 200 mm}
        loads:
        - {support: arm.wall, phase: opposite}
        - at: {y: 100 mm}
          force:
            z: {min: 0 kN, max: 20 kN}
        require: [n_separation >= 3]
        joint:
          geometry:
            thread: M12
            length: 70 mm
            layers:
            - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
            - {thickness: 25 mm, material: S355}
            - {thickness: 25 mm, material: S355}
            - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
          grade: 8.8
a requirement under the joint:
  says: FAIL
  design:
    components:
      p:
        type: bolt_group
        geometry:
          grid: {columns: 2, rows: 2, pitch_x: 100 mm, pitch_y: 200 mm}
        loads:
        - at: {y: 100 mm}
          force: {z: 28 kN}
        - at: {y: -100 mm}
          force:
            z: {min: -56 kN, max: 24 kN}
        require: []
        joint:
          geometry:
            thread: M12
            length: 70 mm
            layers:
            - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
            - {thickness: 25 mm, material: S355}
            - {thickness: 25 mm, material: S355}
            - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
          grade: 8.8
          require: [n_f >= 1.5]
a group in cyclic bearing:
  says: a cyclic shear is carried in bearing, where the bolt frets
  design:
    components:
      p:
        type: bolt_group
        geometry:
          grid: {columns: 2, rows: 2, pitch_x: 100 mm, pitch_y: 200 mm}
        loads:
        - force:
            x: {min: -88 kN, max: 88 kN}
        require: [n_static >= 1.5]
        joint:
          geometry:
            thread: M12
            length: 70 mm
            layers:
            - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
            - {thickness: 25 mm, material: S355}
            - {thickness: 25 mm, material: S355}
            - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
          grade: 8.8
          options: {shear: bearing}
the default relaxation typed:
  says: μm, which in so stiff a joint leaves a preload
  design:
    components:
      p:
        type: bolted_joint
        geometry:
          thread: M12
          length: 25 mm
          layers:
          - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
          - {thickness: 2 mm, material: S355}
          - {thickness: 2 mm, material: S355}
          - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
          thread_length: full
        grade: 8.8
        tightening: {relaxation: 5%}
        loads: {tension: 10 kN}
        require: [n_static >= 1.5]
an embedding of a micron:
  says: μm, which in so stiff a joint leaves a preload
  design:
    components:
      p:
        type: bolted_joint
        geometry:
          thread: M12
          length: 25 mm
          layers:
          - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
          - {thickness: 2 mm, material: S355}
          - {thickness: 2 mm, material: S355}
          - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
          thread_length: full
        grade: 8.8
        tightening: {embedding: 1 µm}
        loads: {tension: 10 kN}
        require: [n_static >= 1.5]
a screw that bottoms:
  says: mm reaches far beyond the threaded depth, so in a blind
  design:
    components:
      p:
        type: bolted_joint
        geometry:
          thread: M12
          length: 100 mm
          layers:
          - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
          - {thickness: 25 mm, material: S355}
          thread_length: full
          tapped: {thickness: 20 mm, engagement: 18 mm, material: S355}
        grade: 8.8
        loads: {tension: 8 kN}
        require: [n_static >= 1.5]
washers that overlap:
  says: mm apart, so their heads or washers would
  design:
    components:
      p:
        type: bolt_group
        geometry:
          grid: {columns: 3, rows: 3, pitch_x: 19 mm, pitch_y: 19 mm}
        loads:
        - force:
            z: {min: 0 kN, max: 100 kN}
        require: [n_static >= 1.2, n_f >= 1.2]
        joint:
          geometry:
            thread: M12
            length: 70 mm
            layers:
            - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
            - {thickness: 25 mm, material: S355}
            - {thickness: 25 mm, material: S355}
            - {thickness: 2.5 mm, material: AISI 1045 CD, washer_diameter: 24 mm}
          grade: 8.8
a slipped point in the bearing face:
  says: mm is more than three times the
  design:
    components:
      p:
        type: bolted_joint
        geometry:
          thread: M12
          length: 70 mm
          layers:
          - {thickness: 25 mm, material: 6082-T6}
          - {thickness: 25 mm, material: 6082-T6}
          bearing_diameter: 166 mm
        grade: 8.8
        loads: {tension: 8 kN}
        require: [n_static >= 1.5]
a stress beside a block and in it:
  says: sx is given beside the blocks and in
  design:
    components:
      d:
        type: weld_detail
        geometry: {category: 71, thickness: 16 mm}
        material: S355
        loads:
          sx: {range: 100 MPa}
          blocks:
          - sx: {range: 40 MPa}
            cycles: 2e6
        service: {repetitions: 1}
        require: [n_f >= 1]
a butt weld through a whole bar:
  says: a butt weld's diameter is that of the middle of its
  design:
    components:
      w:
        type: weld
        geometry: {pattern: circle, diameter: 20 mm, throat: 10 mm, kind: butt}
        material: S355
        loads:
          force: {z: 200 kN}
        options: {code: en1993_directional}
        require: [n_static >= 1]
loads of both signs through a support:
  says: its member has cyclic loads of both signs, which are taken
  design:
    components:
      arm:
        type: beam
        geometry: {profile: SHS 100x100x5, length: 600 mm}
        material: S355
        supports:
          wall: {at: 0 mm, type: fixed}
        loads:
        - at: 600 mm
          force:
            y: {min: -5 kN, max: 0 kN}
        - at: 300 mm
          force:
            y: {min: 0 kN, max: 6 kN}
      w:
        type: weld
        geometry: {pattern: rectangle, width: 100 mm, height: 100 mm, throat: 5 mm, electrode: E70, thickness: 12
            mm}
        material: S355
        loads: {support: arm.wall}
        options: {code: aisc}
        require: [n_static >= 1]
      d:
        type: weld_detail
        geometry: {category: 36, shear_category: 80, thickness: 12 mm}
        material: S355
        loads: {weld: w}
        service: {cycles: 2e6}
        require: [n_f >= 1]
a cyclic weld by EN:
  says: MPa along, which can crack it, and no detail checks
  design:
    components:
      w:
        type: weld
        geometry: {pattern: rectangle, width: 100 mm, height: 100 mm, throat: 5 mm, electrode: E70, thickness: 12
            mm}
        material: S355
        loads:
          force:
            z: {min: -200 kN, max: 200 kN}
        options: {code: en1993_directional}
        require: [n_static >= 1]
a circle typed twice:
  says: two circles are the same, so that weld would count
  design:
    components:
      w:
        type: weld
        geometry:
          circles:
          - {diameter: 50 mm}
          - {diameter: 50 mm}
          throat: 5 mm
          electrode: E70
        material: S355
        loads:
          force: {y: 180 kN}
        options: {code: aisc}
        require: [n_static >= 1]
a butt weld thicker than its plate:
  says: mm, is more than the thickest
  design:
    components:
      w:
        type: weld
        geometry: {pattern: rectangle, width: 100 mm, height: 100 mm, kind: butt, throat: 12 mm, electrode: E70,
          thickness: 4 mm}
        material: S355
        loads:
          force: {z: 900 kN}
        options: {code: aisc}
        require: [n_static >= 1]
a long lap by AISC:
  says: legs long, and its ends take more than their
  design:
    components:
      w:
        type: weld
        geometry: {pattern: vertical_pair, width: 100 mm, height: 3000 mm, throat: 4 mm, electrode: E70}
        material: S355
        loads:
          force: {y: 3000 kN}
        options: {code: aisc}
        require: [n_static >= 1]
a tiny fillet by AISC:
  says: mm, or is shorter than four legs, which AISC does not
  design:
    components:
      w:
        type: weld
        geometry: {pattern: rectangle, width: 100 mm, height: 100 mm, leg: 0.5 mm, electrode: E70, thickness: 60
            mm}
        material: S355
        loads:
          force: {y: 15 kN}
        options: {code: aisc}
        require: [n_static >= 1]
a detail of an aluminium weld:
  says: alloy steel, and the rules and electrodes here are for
  design:
    components:
      w:
        type: weld
        geometry: {pattern: rectangle, width: 100 mm, height: 100 mm, throat: 5 mm, electrode: E70, thickness: 12
            mm}
        material: 6061-T6
        loads:
          force:
            z: {min: 0 kN, max: 50 kN}
        options: {code: aisc}
      d:
        type: weld_detail
        geometry: {category: 36, shear_category: 80, thickness: 12 mm}
        material: S355
        loads: {weld: w}
        service: {cycles: 2e6}
        require: [n_f >= 1]
a detail of a hot weld:
  says: where the curves end
  design:
    components:
      w:
        type: weld
        geometry: {pattern: rectangle, width: 100 mm, height: 100 mm, throat: 5 mm, electrode: E70, thickness: 12
            mm}
        material: S355
        loads:
          force:
            z: {min: 0 kN, max: 50 kN}
        options: {code: aisc}
        require: [n_static >= 1]
        service: {temperature: 390 degC}
      d:
        type: weld_detail
        geometry: {category: 36, shear_category: 80, thickness: 12 mm}
        material: S355
        loads: {weld: w}
        service: {cycles: 2e6}
        require: [n_f >= 1]
a detail with fewer cycles than its weld:
  says: its weld is to last more cycles than it is checked
  design:
    components:
      w:
        type: weld
        geometry: {pattern: rectangle, width: 100 mm, height: 100 mm, throat: 5 mm, electrode: E70, thickness: 12
            mm}
        material: S355
        loads:
          force:
            z: {min: 0 kN, max: 50 kN}
        options: {code: aisc}
        require: [n_static >= 1]
        service: {cycles: 1e8}
      d:
        type: weld_detail
        geometry: {category: 36, shear_category: 80, thickness: 12 mm}
        material: S355
        loads: {weld: w}
        service: {cycles: 1e5}
        require: [n_f >= 1]
a life short of the service:
  says: so it fails in fatigue, and no requirement covers
  design:
    components:
      d:
        type: weld_detail
        geometry: {category: 71, thickness: 16 mm}
        material: S355
        loads:
          sx: {range: 100 MPa}
        service: {cycles: 2e6}
        require: [life >= 1e5]
a weak electrode by EN:
  says: the electrode is weaker than the parent, and EN's strengths
  design:
    components:
      w:
        type: weld
        geometry: {pattern: rectangle, width: 100 mm, height: 100 mm, throat: 5 mm, electrode: E60, thickness: 12
            mm, kind: butt}
        material: S460N
        loads:
          force: {z: 850 kN}
        options: {code: en1993_directional}
        require: [n_static >= 1]
a shear category of 160:
  says: the fit holds for shear_category
  design:
    components:
      d:
        type: weld_detail
        geometry: {shear_category: 160, thickness: 16 mm}
        material: S355
        loads:
          txy: {range: 110 MPa}
        service: {cycles: 2e6}
        require: [n_f >= 1]
a detail above yield:
  says: MPa, beyond a yield strength
  design:
    components:
      d:
        type: weld_detail
        geometry: {category: 71, thickness: 16 mm}
        material: S355
        loads:
          sx: {min: 600 MPa, max: 630 MPa}
        service: {cycles: 2e6}
        require: [n_f >= 1]
a block longer than the life:
  says: repeats of the blocks, so the worst of them may end it
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material: {family: steel, Sy: 690 MPa, KIc: 90 MPa*m^0.5, growth: martensitic}
        loads:
          blocks:
          - stress: {min: 0 MPa, max: 200 MPa}
            cycles: 50000
          - stress: {min: 0 MPa, max: 20 MPa}
            cycles: 5000000
        require: [n_static >= 1.2, n_life >= 2]
        service: {cycles: 200000}
a swing between blocks:
  says: MPa between its blocks, and that cycle is not
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material: {family: steel, Sy: 355 MPa, KIc: 90 MPa*m^0.5, growth: bs7910_air}
        loads:
          blocks:
          - stress: {min: 190 MPa, max: 200 MPa}
            cycles: 10
          - stress: {min: 0 MPa, max: 10 MPa}
            cycles: 10
        require: [n_static >= 1.2, n_life >= 2]
        service: {cycles: 1e7}
steady blocks:
  says: MPa between its blocks, and that cycle is not
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material: {family: steel, Sy: 355 MPa, KIc: 90 MPa*m^0.5, growth: bs7910_air}
        loads:
          blocks:
          - {stress: 200 MPa, cycles: 1}
          - stress: {min: 0 MPa, max: 15 MPa}
            cycles: 10
        require: [n_static >= 1.2, n_life >= 2]
        service: {cycles: 1e7}
a crack that yields in compression:
  says: its greatest compression is above its yield
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material: {family: steel, Sy: 690 MPa, KIc: 90 MPa*m^0.5, growth: martensitic}
        loads:
          stress: {min: -2000 MPa, max: 50 MPa}
        require: [n_static >= 3]
a short crack:
  says: mm is short, and grows below the threshold of a long
  design:
    components:
      p:
        type: crack
        geometry: {shape: surface, depth: 0.05 mm, length: 0.1 mm, width: 120 mm, thickness: 20 mm}
        material:
          base: S355
          KIc: 90 MPa√m
          growth: {C: 6.9e-12 m, at: 1 MPa√m, m: 3, threshold: 6 MPa√m}
        loads:
          stress: {min: -280 MPa, max: 280 MPa}
        require: [n_static >= 1.1, n_life >= 2, n_f >= 1.1]
        service: {cycles: 1e8}
a threshold at a high ratio:
  says: where a threshold falls to
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material:
          family: steel
          Sy: 690 MPa
          KIc: 90 MPa*m^0.5
          growth: {C: 6.9e-12 m, at: 1 MPa√m, m: 3, threshold: 6 MPa√m}
        loads:
          stress: {min: 250 MPa, max: 300 MPa}
        require: [n_life >= 1]
        service: {cycles: 1e8}
steel's law for aluminium:
  says: MPa·√m its law is slower than such a metal
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material:
          family: aluminium
          Sy: 495 MPa
          KIc: 29 MPa√m
          growth: {C: 6.9e-12 m, at: 1 MPa√m, m: 3}
        loads:
          stress: {min: 0 MPa, max: 80 MPa}
        require: [n_life >= 2]
        service: {cycles: 100000}
a light metal with no family:
  says: its growth law is for another
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material: {Sy: 495 MPa, E: 71 GPa, KIc: 29 MPa√m, growth: ferritic_pearlitic}
        loads:
          stress: {min: 0 MPa, max: 80 MPa}
        require: [n_life >= 2]
        service: {cycles: 100000}
a soft steel's law for a hard one:
  says: its growth law is for another
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material: {base: 300-M tempered 300C typical, growth: ferritic_pearlitic}
        loads:
          stress: {min: 0 MPa, max: 60 MPa}
        require: [n_life >= 2]
        service: {cycles: 100000}
a hard steel that is too tough:
  says: is more than such a material
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material: {family: steel, Sy: 1700 MPa, KIc: 200 MPa√m, growth: martensitic}
        loads: {stress: 700 MPa}
        require: [n_static >= 1.5]
repeats short of the service:
  says: so it fails in fatigue, and no requirement covers
  design:
    components:
      p:
        type: crack
        geometry: {shape: edge, depth: 3 mm, width: 120 mm, thickness: 20 mm}
        material: {family: steel, Sy: 690 MPa, KIc: 90 MPa*m^0.5, growth: martensitic}
        loads:
          blocks:
          - stress: {min: 0 MPa, max: 200 MPa}
            cycles: 10
        require: [n_static >= 2, repeats >= 10]
        service: {cycles: 1e6}
a detail with no category:
  says: so it fails in fatigue
  design:
    components:
      w:
        type: weld
        geometry: {pattern: rectangle, width: 100 mm, height: 100 mm, throat: 5 mm, electrode: E70, thickness: 12
            mm}
        material: S355
        loads:
          force:
            z: {min: 0 kN, max: 150 kN}
        options: {code: aisc}
        require: [n_static >= 1]
      d:
        type: weld_detail
        geometry: {thickness: 12 mm}
        material: S355
        loads: {weld: w}
