format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 2
    name: Balok bertulangan tunggal
    question: Hitung kekuatan lentur desain penampang berikut, lalu periksa apakah penampang mampu memikul momen terfaktornya.
    section: { b: { range: [300, 400], step: 50 }, h: { range: [500, 700], step: 50 } }
    concrete: { choose: [25 MPa, 28 MPa, 30 MPa] }
    steel: { choose: [400 MPa, 420 MPa] }
    bars: { bottom: { choose: [4D19, 3D22, 4D22, 3D25] } }
    forces: { Mu: { range: [150 kNm, 260 kNm], step: 10 kNm } }
    ask: [flexure.a, flexure.eps_t, flexure.phiMn, verdict]
