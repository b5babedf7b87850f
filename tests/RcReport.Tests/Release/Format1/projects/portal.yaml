# A three-storey frame with earthquake forces from the engineer's own equivalent static analysis.
format: 1
code: SNI 2847:2019
language: id
project: { title: Portal tiga lantai, number: "2026-032", location: Semarang }

frames:
  - id: P1
    name: Gedung kantor
    concrete: 30 MPa
    steel: BjTS 420B
    seismic: { system: SRPMK, SDS: 0.6, rho: 1.3 }
    grid: { x: [6 m, 6 m, 6 m], y: [5 m, 5 m] }
    storeys: [4 m, 3.6 m, 3.6 m]
    base: fixed
    columns: 550x550
    beams:
      - 350x600
      - { along: y, section: 300x550 }
      - { storey: 3, section: 300x500 }
    slab: { thickness: 130, transfer: two-way }
    loads:
      - { case: D, area: 1.4 kN/m2, name: "Ubin, plafon dan utilitas" }
      - { case: D, uniform: 7.5 kN/m, line: [A, C, 1, 4], storey: [1, 2], name: Dinding luar }
      - { case: L, occupancy: office, storey: [1, 2] }
      - { case: Lr, occupancy: roof }
      - { case: E, force: 70 kN, direction: x, storey: 1 }
      - { case: E, force: 130 kN, direction: x, storey: [2, 3] }
      - { case: E, force: 70 kN, direction: y, storey: 1 }
      - { case: E, force: 130 kN, direction: y, storey: [2, 3] }

  - id: P2
    name: Portal gerbang, satu as
    concrete: 25 MPa
    steel: BjTS 420B
    grid: { x: [7 m] }
    storeys: [4.5 m]
    base: pin
    columns: 450x400
    beams: 300x600
    loads:
      - { case: D, uniform: 12 kN/m, name: Papan nama dan atap }
      - { case: W, force: 15 kN, direction: x }
