# Eight solid and hollow beams, from a test published at Universitas Brawijaya. The masses, loads and deflections are that paper's,
# read at the end of the elastic range. Its voids lie below the neutral axis; where exactly is assumed here.
# The paper's own Icr, Mcr and predicted deflections do not follow from its data, and are not used.
format: 1
code: SNI 2847:2013
language: en
project: { title: "Solid and hollow test beams (readings: Universitas Brawijaya)" }

defaults:
  concrete: { fc: 23.067 MPa, density: 2105 kg/m3, lambda: 1 }
  steel: 311 MPa
  bars: { bottom: { area: 453 mm2, depth: 168 } }
  span: 2.2 m
  length: 2.4 m
  loading: { type: two-point, shear_span: 0.6 m }

specimens:
  - id: N/1
    group: N
    section: 200x200
    mass: 226 kg
    readings: [{ load: 3350 kg, deflection: [7.01, 8.17, 4.76] }]
  - id: N/2
    group: N
    section: 200x200
    mass: 212 kg
    readings: [{ load: 2850 kg, deflection: [4.59, 5.84, 3.63] }]
  - id: L5/1
    name: Voids 50 mm high, in assumed positions
    group: L5
    section: &L5
      b: 200
      h: 200
      voids:
        - { b: 100, h: 50, top: 105, from: 0.2 m, to: 0.8 m }
        - { b: 100, h: 50, top: 105, from: 0.9 m, to: 1.5 m }
        - { b: 100, h: 50, top: 105, from: 1.6 m, to: 2.2 m }
    mass: 182.23 kg
    readings: [{ load: 2150 kg, deflection: [3.31, 4.88, 3.67] }]
  - id: L5/2
    name: Voids 50 mm high, in assumed positions
    group: L5
    section: *L5
    mass: 194 kg
    readings: [{ load: 1600 kg, deflection: [2.49, 3.13, 1.94] }]
  - id: L7/1
    name: Voids 70 mm high, in assumed positions
    group: L7
    section: &L7
      b: 200
      h: 200
      voids:
        - { b: 100, h: 70, top: 85, from: 0.2 m, to: 0.8 m }
        - { b: 100, h: 70, top: 85, from: 0.9 m, to: 1.5 m }
        - { b: 100, h: 70, top: 85, from: 1.6 m, to: 2.2 m }
    mass: 189.15 kg
    readings: [{ load: 2400 kg, deflection: [4.08, 5.60, 3.34] }]
  - id: L7/2
    name: Voids 70 mm high, in assumed positions
    group: L7
    section: *L7
    mass: 182.4 kg
    readings: [{ load: 2000 kg, deflection: [3.81, 4.73, 2.75] }]
  - id: L9/1
    name: Voids 90 mm high, in assumed positions
    group: L9
    section: &L9
      b: 200
      h: 200
      voids:
        - { b: 100, h: 90, top: 65, from: 0.2 m, to: 0.8 m }
        - { b: 100, h: 90, top: 65, from: 0.9 m, to: 1.5 m }
        - { b: 100, h: 90, top: 65, from: 1.6 m, to: 2.2 m }
    mass: 175.75 kg
    readings: [{ load: 1300 kg, deflection: [2.30, 2.89, 1.56] }]
  - id: L9/2
    name: Voids 90 mm high, in assumed positions
    group: L9
    section: *L9
    mass: 181.35 kg
    readings: [{ load: 1400 kg, deflection: [2.89, 3.39, 2.06] }]
