format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 4
    name: Balok bertulangan rangkap
    question: Hitung kekuatan lentur desain dengan memperhitungkan tulangan tekan. Periksa apakah tulangan tekan itu leleh.
    section: { b: { range: [350, 400], step: 50 }, h: { range: [600, 750], step: 50 } }
    concrete: { choose: [25 MPa, 28 MPa, 30 MPa] }
    steel: { choose: [400 MPa, 420 MPa] }
    bars: { top: { choose: [3D22, 2D25, 4D19] }, bottom: { choose: [[4D25, 3D25], [4D25, 4D25], [5D22, 4D22]] } }
    stirrups: 2D10-150
    forces: { Mu: { range: [450 kNm, 550 kNm], step: 10 kNm } }
    ask: [flexure.c, flexure.eps_t, flexure.phiMn]
    expect: pass
