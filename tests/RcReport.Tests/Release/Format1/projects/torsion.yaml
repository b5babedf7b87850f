# Torsion with shear: solid and hollow, equilibrium and compatibility, and the 1991 method.
format: 1
code: SNI 2847:2019
language: en
project: { title: Beams in torsion }

defaults:
  concrete: 30 MPa
  steel: BjTS 420B

beams:
  - id: T1
    name: Beam carrying a canopy on one side
    section: 350x600
    spans: [6 m]
    supports: [{ type: fixed, width: 450 }, { type: fixed, width: 450 }]
    loads:
      - { case: D, uniform: 18 kN/m, name: Canopy and wall }
      - { case: D, torque: 6 kNm/m, name: Canopy }
      - { case: L, uniform: 3 kN/m }
      - { case: L, torque: 1.5 kNm/m }

  - id: T2
    name: Spandrel beam
    section: { type: ell, bw: 350, h: 600, bf: 900, hf: 130 }
    torsion: compatibility
    forces: { Mu: -190 kNm, Vu: 150 kN, Tu: 55 kNm, clear_span: 7 m }

  - id: T3
    name: Deep box girder, with skin bars
    section: { b: 700, h: 1000, voids: [{ b: 340, h: 600 }] }
    forces: { Mu: 900 kNm, Vu: 420 kN, Tu: 180 kNm, clear_span: 12 m }

  - id: T4
    name: An older building
    code: SK SNI T-15-1991
    section: 35/60
    concrete: K-275
    steel: { fy: 400 MPa, fy_plain: 240 MPa }
    forces: { Mu: 120 kNm, Vu: 90 kN, Tu: 18 kNm }
    bars: { top: 3D16, bottom: 4D22, side: 2D13 }
    stirrups: 2P12-100
