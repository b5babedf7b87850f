format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

floors:
  - id: Soal 11
    name: Pelat wafel
    question: Periksa batasan pelat berusuk. Hitung momen satu rusuk terjepit yang memikul lebar lantai 2/3 jarak antarrusuk, momen pelat di antara rusuk, dan volume betonnya.
    type: waffle
    size: [&sisi { choose: [4.5 m, 6 m, 7.5 m] }, *sisi]
    edges: fixed
    rib: { width: { choose: [125, 150] }, depth: { choose: [350, 400] }, spacing: 750 }
    topping: { choose: [60, 70] }
    concrete: { choose: [25 MPa, 28 MPa, 30 MPa] }
    steel: { choose: [400 MPa, 420 MPa] }
    loads:
      - { case: D, area: { range: [1 kN/m2, 1.5 kN/m2], step: 0.1 kN/m2 } }
      - { case: L, area: { choose: [2.4 kN/m2, 2.87 kN/m2] } }
    ask: [hand_xy.M_neg, hand_xy.M_pos, topping.Mu, quantities.concrete]
