format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 10
    name: Lendutan seketika dan jangka panjang
    question: Hitung lendutan balok sederhana ini dengan momen inersia efektif.
    section: { b: 300, h: { range: [600, 700], step: 50 } }
    concrete: { choose: [25 MPa, 28 MPa, 30 MPa] }
    steel: { choose: [400 MPa, 420 MPa] }
    spans: [{ range: [6 m, 7 m], step: 0.25 m }]
    loads:
      - { case: D, uniform: { range: [12 kN/m, 18 kN/m], step: 1 kN/m } }
      - { case: L, uniform: { range: [8 kN/m, 12 kN/m], step: 1 kN/m } }
    bars: { bottom: 4D22 }
    stirrups: 2D10-200
    deflection: { fragile: false }
    ask: [span1.deflection.Mcr, span1.deflection.Icr, span1.deflection.L, span1.deflection.long_term]
    expect: pass
