format: 1
code: SNI 2847:2019
language: id
project: { title: Struktur Beton Bertulang }

beams:
  - id: Soal 1
    name: Beban dan kombinasi beban
    question: Sebuah balok sederhana memikul pelat lantai dan dinding. Hitung beban pada balok dan gaya dalam terfaktornya.
    section: { choose: [300x600, 350x600, 350x650] }
    concrete: 25 MPa
    steel: 420 MPa
    spans: [{ range: [5 m, 7 m], step: 0.25 m }]
    loads:
      - case: D
        name: Pelat dan lapisannya
        width: &lebar { range: [2.5 m, 3.5 m], step: 0.25 m }
        layers:
          - { name: pelat, thickness: { choose: [120, 130] }, unit_weight: 24 kN/m3 }
          - { name: spesi, thickness: 30, unit_weight: 21 kN/m3 }
          - { name: ubin dan plafon, area: 0.42 kN/m2 }
      - { case: D, name: Dinding, uniform: { range: [5 kN/m, 9 kN/m], step: 1 kN/m } }
      - { case: L, name: Hunian, area: { choose: [1.92 kN/m2, 2.4 kN/m2] }, width: *lebar }
    ask: [support1.reaction.D, support1.reaction.L, span1.flexure.wu, span1.flexure.Mu]
