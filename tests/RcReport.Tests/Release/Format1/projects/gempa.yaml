# Balok portal tahan gempa, dengan gaya dalam dari analisis rangka.
format: 1
code: SNI 2847:2019
language: id
project: { title: Balok rangka pemikul momen, location: Padang }

defaults:
  concrete: 30 MPa
  steel: BjTS 420B

beams:
  - id: G1
    name: SRPMK, gaya per jenis beban
    section: 400x700
    seismic: { system: SRPMK, SDS: 0.85, rho: 1.3 }
    forces:
      clear_span: 6.4 m
      column: 600x600
      left:
        D: { M: -95 kNm, V: 88 kN }
        L: { M: -38 kNm, V: 34 kN }
        E: { M: 190 kNm, V: 58 kN }
      span:
        D: { M: 62 kNm, V: 44 kN }
        L: { M: 27 kNm, V: 17 kN }
        E: { M: 12 kNm, V: 58 kN }
      right:
        D: { M: -104 kNm, V: 91 kN }
        L: { M: -42 kNm, V: 36 kN }
        E: { M: 182 kNm, V: 58 kN }

  - id: G2
    name: SRPMM, gaya terfaktor dengan tarik aksial
    section: 350x600
    seismic: SRPMM
    forces:
      clear_span: 5.5 m
      wg: 42 kN/m
      left: { Mu: [-265 kNm, 90 kNm], Vu: 175 kN, Nu: -60 kN }
      span: { Mu: 140 kNm, Vu: 105 kN, Nu: -60 kN }
      right: { Mu: [-280 kNm, 75 kNm], Vu: 182 kN, Nu: -60 kN }

  - id: G3
    name: SRPMK, satu bentang yang dianalisis
    section: 350x650
    seismic: { system: SRPMK, SDS: 0.85, rho: 1.3 }
    spans: [7 m]
    supports: [{ type: fixed, width: 600 }, { type: fixed, width: 600 }]
    loads:
      - { case: D, uniform: 32 kN/m }
      - { case: L, uniform: 12 kN/m }
      - { case: E, settlement: 4 mm, support: 2, name: Simpangan relatif ujung balok }
