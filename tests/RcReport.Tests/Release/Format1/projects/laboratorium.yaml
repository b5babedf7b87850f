# One of each material test, with made-up readings, and a beam that takes its concrete from the cylinders.
format: 1
code: SNI 2847:2019
language: id
project: { title: Praktikum bahan beton }

tests:
  - { id: U1, name: Kuat tekan silinder, type: cylinder, size: 150x300, specified: 25 MPa, readings: silinder.csv }
  - { id: U2, name: Kuat tekan kubus, type: cube, size: 150, readings: [742 kN, 765 kN, 718 kN, 780 kN] }
  - { id: U3, name: Kuat tarik belah, type: split-cylinder, size: 150x300, readings: [215 kN, 228 kN, 207 kN] }
  - { id: U4, name: Kuat lentur, type: rupture, size: 150x150, span: 450 mm, loading: two-point, readings: [28.5 kN, 30.2 kN, 27.4 kN] }
  - id: U5
    name: Modulus elastisitas
    type: modulus
    readings: &kurva
      - { strain: 0.0001, stress: 2.9 }
      - { strain: 0.0003, stress: 8.2 }
      - { strain: 0.0006, stress: 15.4 }
      - { strain: 0.001, stress: 23.1 }
      - { strain: 0.0015, stress: 29.8 }
      - { strain: 0.002, stress: 33.2 }
      - { strain: 0.0024, stress: 33.8 }
      - { strain: 0.003, stress: 31.5 }
  - { id: U6, name: Kurva beton normal, type: concrete-curve, fc: 33.8 MPa, readings: *kurva }
  - { id: U7, name: Kurva beton mutu tinggi, type: concrete-curve, fc: 60 MPa }
  - id: U8
    name: Gradasi pasir
    type: sieve
    readings:
      - { sieve: 9.5, retained: 0 g }
      - { sieve: 4.75, retained: 22 g }
      - { sieve: 2.36, retained: 108 g }
      - { sieve: 1.18, retained: 196 g }
      - { sieve: 0.6, retained: 254 g }
      - { sieve: 0.3, retained: 237 g }
      - { sieve: 0.15, retained: 141 g }
      - { sieve: pan, retained: 42 g }
  - id: U9
    name: Berat jenis dan penyerapan pasir
    type: specific-gravity
    readings:
      - { dry: 489.6 g, ssd: 500 g, flask: 668.2 g, flask_sample: 977.4 g }
      - { dry: 490.4 g, ssd: 500 g, flask: 668.2 g, flask_sample: 978.6 g }
  - id: U10
    name: Uji tarik D16
    type: tension
    bar: D16
    grade: BjTS 420B
    readings:
      - { yield: 92.5 kN, max: 124.0 kN, gauge: 200, final: 236, neck: 11.9 }
      - { yield: 94.1 kN, max: 125.6 kN, gauge: 200, final: 234, neck: 12.2 }
      - { yield: 91.8 kN, max: 122.9 kN, gauge: 200, final: 238, neck: 11.7 }
  - { id: U11, name: Kurva baja, type: steel-curve, steel: BjTS 420B }

beams:
  - id: B1
    name: Balok dengan beton U1, dan hitungan seorang mahasiswa
    section: 400x550
    concrete: { test: U1 }
    steel: BjTS 420B
    bars: { bottom: 4D22 }
    forces: { Mu: 220 kNm }
    curvature: true
    reference: { flexure.As: 1521 mm2, flexure.d: 489 mm, flexure.a: 62.5 mm, flexure.Mn: 292.4 kNm, flexure.phiMn: 263.2 kNm }

specimens:
  - id: S1
    name: Balok uji dengan satu beban
    section: 150x250
    concrete: { test: U1 }
    steel: { fy: 460 MPa, fyt: 280 MPa }
    cover: 20
    bars: { top: 2D10, bottom: 2D13 }
    stirrups: 2P8-100
    span: 1.8 m
    length: 2 m
    mass: 181 kg
    loading: one-point
    measured: { Pcr: 13.5 kN, Pn: 61 kN }
    readings:
      - { load: 10 kN, deflection: 0.3 }
      - { load: 20 kN, deflection: 1.3 }
      - { load: 30 kN, deflection: 2.5 }
      - { load: 40 kN, deflection: 3.7 }
      - { load: 50 kN, deflection: 5.1 }
      - { load: 58 kN, deflection: 8.4 }
      - { load: 61 kN, deflection: 14.2 }
