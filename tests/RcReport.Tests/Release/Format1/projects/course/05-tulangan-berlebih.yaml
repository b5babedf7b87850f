format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 5
    name: Balok bertulangan berlebih
    question: Hitung momen nominal penampang ini. Jelaskan ragam keruntuhannya, dan mengapa standar melarangnya.
    section: { b: { range: [250, 300], step: 25 }, h: { range: [450, 520], step: 10 } }
    concrete: { choose: [20 MPa, 21 MPa, 22 MPa] }
    steel: 420 MPa
    bars: { bottom: { area: { range: [3400 mm2, 4000 mm2], step: 50 mm2 }, depth: { choose: [380, 390] } } }
    forces: { Mu: 150 kNm }
    ask: [flexure.c, flexure.fs, flexure.Mn, verdict]
    expect: fail
