# One beam under all five editions, and a solid beam against three sizes of void.
format: 1
code: SNI 2847:2019
language: en
project: { title: Two studies of one beam }

beams:
  - id: B1
    section: { type: rectangle, b: 300, h: 600 }
    concrete: 25 MPa
    steel: 400 MPa
    spans: [6 m]
    loads:
      - { case: D, uniform: 16 kN/m }
      - { case: L, uniform: 10 kN/m }
    bars: { top: 2D13, bottom: 4D19 }
    stirrups: 2D10-200
    deflection: { fragile: false }

studies:
  - id: S1
    name: Five editions
    member: B1
    vary:
      code: [SNI 2847:2019, SNI 2847:2013, SNI 03-2847-2002, SK SNI T-15-1991, ACI 318M-19]
    results: [span1.flexure.Mu, span1.flexure.phiMn, span1.flexure.As_min, span1.shear.phiVn, span1.deflection.DL, ratio]

  - id: S2
    name: Weight, strength and stiffness with a void
    member: B1
    vary:
      section.voids: [[], [{ b: 80, h: 160 }], [{ b: 110, h: 240 }], [{ b: 140, h: 320 }]]
    results: [support1.reaction.D, quantities.concrete, span1.flexure.phiMn, span1.shear.phiVn, section.Ig, span1.deflection.DL]
