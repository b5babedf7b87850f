# One section under each edition, and once in lightweight concrete.
format: 1
code: SNI 2847:2019
language: en
project: { title: One beam in five editions }

defaults:
  section: 300x600
  concrete: 35 MPa
  steel: 400 MPa
  forces: { Mu: 270 kNm, Vu: 170 kN, clear_span: 6.5 m }
  bars: { bottom: [3D22, 2D22] }
  stirrups: 2D10-150

beams:
  - { id: E2019 }
  - { id: E2013, code: "SNI 2847:2013" }
  - { id: E2002, code: SNI 03-2847-2002 }
  - { id: E1991, code: SK SNI T-15-1991 }
  - { id: ACI19, code: ACI 318M-19 }
  - { id: Light, concrete: { density: 1800 kg/m3, lambda: 0.85 } }
