# Members that are easily failed wrongly. The comment above each says what went wrong with it in version 0.1.0.
format: 1
code: SNI 2847:2019
language: en
defaults: { concrete: 25 MPa, steel: 420 MPa }

beams:
  # The stub makes the whole beam a deep beam, with 15D13 over the support. The stub needs two or three small bars.
  - id: short-overhang
    section: 300x600
    spans: [6 m, 0.8 m]
    supports: [{ type: pin, width: 400 }, { type: pin, width: 400 }, free]
    loads: [{ case: D, uniform: 12 kN/m }, { case: L, uniform: 5 kN/m }]
    deflection: { fragile: false }

  # The tip rises as the span sags, and the design answers with 18D29. A rising tip is a warning.
  - id: rising-tip
    section: 300x500
    spans: [7 m, 1.3 m]
    supports: [{ type: pin, width: 400 }, { type: pin, width: 400 }, free]
    loads: [{ case: D, uniform: 7 kN/m }, { case: L, uniform: 5 kN/m }]
    deflection: { fragile: false }

  # The hooks are over 6db apart, so ψr = 1.0: ldh = 245 mm, not 391.
  - id: hooks-far-apart
    code: ACI 318M-19
    section: 400x600
    concrete: 30 MPa
    spans: [6 m]
    supports: [{ type: fixed, width: 400 }, { type: fixed, width: 400 }]
    loads: [{ case: D, uniform: 25 kN/m }]
    bars: { top: 3D19, bottom: 3D19 }

  # As in most houses. It breaks the rules for cover and embedment, and nothing lets the engineer answer for that.
  # It passes with `accept: { cover: …, embedment: … }`.
  - id: sloof-on-practical-columns
    section: 150x200
    concrete: K-225
    cover: 25
    spans: [3 m, 3 m]
    supports: [{ type: pin, width: 150 }, { type: pin, width: 150 }, { type: pin, width: 150 }]
    loads: [{ case: D, uniform: 2 kN/m }]
