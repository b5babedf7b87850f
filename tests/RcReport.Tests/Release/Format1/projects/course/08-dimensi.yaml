format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 8
    name: Menentukan dimensi balok
    question: Tentukan ukuran penampang dan tulangan balok sederhana ini. Berat sendiri belum termasuk dalam beban mati.
    concrete: { choose: [25 MPa, 28 MPa, 30 MPa] }
    steel: { choose: [400 MPa, 420 MPa] }
    spans: [{ range: [6 m, 8 m], step: 0.25 m }]
    loads:
      - { case: D, uniform: { range: [15 kN/m, 25 kN/m], step: 1 kN/m } }
      - { case: L, uniform: { range: [10 kN/m, 18 kN/m], step: 1 kN/m } }
    deflection: { fragile: false }
    ask: [section, bars, stirrups]
