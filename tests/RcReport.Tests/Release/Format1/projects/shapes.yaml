# Flanged, tapered and hollow sections, and a section drawn as points.
format: 1
code: SNI 2847:2019
language: en
project: { title: Sections of every shape }

defaults:
  concrete: 30 MPa
  steel: BjTS 420B

beams:
  - id: T1
    name: T beam with the stress block in its web
    section: { type: tee, bw: 300, h: 650, bf: 600, hf: 80 }
    forces: { Mu: 620 kNm, Vu: 260 kN, clear_span: 7 m }
    bars: { bottom: [4D25, 3D25] }
    stirrups: 2D10-150

  - id: L1
    name: Edge beam, flange width from the code
    section: { type: ell, bw: 300, h: 550, hf: 120, spacing: 3.5 m }
    self_weight: web
    spans: [6 m, 6 m]
    supports: [{ type: pin, width: 400 }, { type: pin, width: 400 }, { type: pin, width: 400 }]
    perimeter: true
    loads:
      - { case: D, uniform: 16 kN/m, name: Slab and wall }
      - { case: L, uniform: 5 kN/m }

  - id: U1
    name: Inverted roof beam
    section: { type: inverted-tee, bw: 300, h: 600, hf: 130, spacing: 3 m }
    self_weight: web
    spans: [7 m]
    loads:
      - { case: D, area: 4.2 kN/m2, width: 3 m, name: Roof slab }
      - { case: Lr, occupancy: roof, width: 3 m }
    deflection: { method: both, fragile: false }

  - id: I1
    name: I section
    section: { type: i, bw: 200, h: 800, bf: 600, hf: 150, bf_bottom: 400, hf_bottom: 200 }
    forces: { Mu: 420 kNm, Vu: 190 kN, clear_span: 10 m }

  - id: V1
    name: Triangle
    section: { type: trapezoid, b_top: 0, b_bottom: 550, h: 650 }
    forces: { Mu: 80 kNm }
    bars: { bottom: 4D16 }

  - id: H1
    name: Hollow between its solid ends
    section: { b: 400, h: 700, voids: [{ b: 180, h: 340, from: 1 m, to: 7 m }] }
    spans: [8 m]
    loads:
      - { case: D, uniform: 15 kN/m }
      - { case: L, uniform: 10 kN/m }
    deflection: { fragile: false }

  - id: P1
    name: Beam with a ledge
    section: { type: polygon, points: [[0, 0], [450, 0], [450, 200], [300, 250], [300, 600], [0, 600]] }
    forces: { Mu: 210 kNm, Vu: 140 kN }
