format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 3
    name: Desain tulangan lentur
    question: Tentukan luas tulangan tarik yang diperlukan, pilih batangnya, lalu periksa pilihan itu.
    section: { b: { range: [300, 400], step: 50 }, h: { range: [550, 700], step: 50 } }
    concrete: { choose: [25 MPa, 28 MPa, 30 MPa] }
    steel: { choose: [400 MPa, 420 MPa] }
    bars: { bottom: { choose: [D19, D22] } }
    forces: { Mu: { range: [160 kNm, 280 kNm], step: 5 kNm } }
    ask: [flexure.As_req, flexure.As_min, bars, flexure.phiMn]
