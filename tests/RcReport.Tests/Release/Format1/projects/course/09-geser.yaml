format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 9
    name: Desain sengkang
    question: Periksa apakah penampang memerlukan sengkang, lalu tentukan spasinya.
    section: { b: { range: [300, 400], step: 50 }, h: { range: [550, 700], step: 50 } }
    concrete: { choose: [25 MPa, 28 MPa, 30 MPa] }
    steel: { fy: 420 MPa, fyt: 280 MPa }
    bars: { bottom: 4D22 }
    stirrups: D10
    forces: { Vu: { range: [180 kN, 260 kN], step: 5 kN } }
    ask: [shear.Vc, shear.Av_s_req, shear.s_max, stirrups]
    expect: pass
