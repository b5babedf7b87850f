format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 6
    name: Balok T
    question: Tentukan apakah blok tegangan berada di dalam sayap, lalu hitung kekuatan lentur desainnya.
    section: { type: tee, bw: 350, h: { range: [650, 800], step: 50 }, bf: { range: [650, 900], step: 50 }, hf: { choose: [80, 90, 100] } }
    concrete: { choose: [21 MPa, 25 MPa] }
    steel: { choose: [400 MPa, 420 MPa] }
    bars: { bottom: { area: { range: [3000 mm2, 3800 mm2], step: 100 mm2 }, depth: 580 } }
    forces: { Mu: { range: [450 kNm, 550 kNm], step: 10 kNm } }
    ask: [flexure.a, flexure.eps_t, flexure.phiMn]
    expect: pass
