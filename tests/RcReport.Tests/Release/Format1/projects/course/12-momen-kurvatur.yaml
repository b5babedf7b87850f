format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 12
    name: Momen-kurvatur dan daktilitas
    question: Gambarkan hubungan momen-kurvatur dengan tiga garis lurus, lalu hitung daktilitas kurvaturnya.
    section: { b: { range: [400, 450], step: 25 }, h: 550 }
    concrete: { choose: [25 MPa, 28 MPa, 30 MPa] }
    steel: { choose: [420 MPa, 400 MPa] }
    bars: { bottom: { bars: { choose: [4D22, 5D22, 5D19, 4D25] }, depth: { choose: [490, 480] } } }
    cover: 40
    stirrups: none
    forces: { Mu: 200 kNm }
    curvature: true
    ask: [curvature.Mcr, curvature.My, curvature.Mn, curvature.ductility]
    expect: pass
