format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 7
    name: Penampang segitiga
    question: Puncak segitiga berada di sisi tekan. Hitung kekuatan lentur desainnya.
    section: { type: trapezoid, b_top: 0, b_bottom: { range: [550, 650], step: 25 }, h: { range: [650, 750], step: 25 } }
    concrete: { choose: [25 MPa, 28 MPa, 30 MPa] }
    steel: { choose: [400 MPa, 420 MPa] }
    bars: { bottom: { area: { range: [700 mm2, 900 mm2], step: 25 mm2 }, depth: 580 } }
    forces: { Mu: 90 kNm }
    ask: [flexure.a, flexure.eps_t, flexure.phiMn]
    expect: pass
