# Ways to load and analyse a beam, and a beam whose size is found.
format: 1
code: SNI 2847:2019
language: en
project: { title: Loads and analysis }

defaults:
  concrete: 25 MPa
  steel: BjTS 420B

beams:
  - id: S1
    name: Two-way slab panels on both sides
    section: 300x550
    spans: [4 m, 6 m]
    loads:
      - case: D
        name: Floor
        panels: [4 m, 5 m]
        layers:
          - { name: Slab, thickness: 120, unit_weight: 24 kN/m3 }
          - { name: Finishes, area: 1.1 kN/m2 }
      - { case: L, occupancy: classroom, panels: [4 m, 5 m] }

  - id: S2
    name: Approximate coefficients
    section: 300x500
    spans: [5.5 m, 6 m, 5.5 m]
    supports: [{ type: fixed, width: 400 }, { type: pin, width: 400 }, { type: pin, width: 400 }, { type: fixed, width: 400 }]
    analysis: coefficients
    loads:
      - { case: D, uniform: 18 kN/m }
      - { case: L, uniform: 9 kN/m }

  - id: S3
    name: Redistribution, settlement and own combinations
    section: 300x600
    spans: [7 m, 7 m]
    redistribution: 15%
    combinations: [1.4D, 1.2D + 1.6L, 1.2D + 1.0L + 1.0W]
    loads:
      - { case: D, uniform: 16 kN/m }
      - { case: D, settlement: 5 mm, support: 1 }
      - { case: L, trapezoid: [4 kN/m, 14 kN/m], span: 1, from: 1 m, to: 6 m }
      - { case: L, point: 45 kN, span: 2, at: 3 m }
      - { case: W, moment: 20 kNm, span: 2, at: 5 m }

  - id: S4
    name: Size found by the program
    code: SNI 03-2847-2002
    section: { b: 400 }
    steel: 400 MPa
    spans: [10 m]
    loads:
      - { case: D, uniform: 14.5 kN/m }
      - { case: L, uniform: 25.5 kN/m }
    deflection: { fragile: false }
