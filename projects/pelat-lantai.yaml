# Pelat lantai: dua arah, satu arah, dan kantilever. Tulangan yang tidak ditulis akan didesain.
format: 1
code: SNI 2847:2019
language: id
project: { title: Pelat lantai rumah toko }
defaults: { concrete: 25 MPa, steel: BjTS 420B }

slabs:
  - id: S1
    name: Panel sudut lantai toko
    size: [4 m, 4.5 m]
    thickness: 120
    edges: { left: pin, right: fixed, bottom: pin, top: fixed }
    beams: 250x400
    loads:
      - { case: D, name: Spesi dan keramik, area: 1.1 kN/m2 }
      - { case: D, name: Plafon dan utilitas, area: 0.4 kN/m2 }
      - { case: L, area: 4.79 kN/m2 }

  - id: S2
    name: Panel tengah dengan tabel PBI dan jaring kawat las
    size: [3 m, 4.5 m]
    thickness: 120
    edges: fixed
    method: pbi
    steel: 490 MPa
    bars: M8-150
    loads: [{ case: D, area: 1.5 kN/m2 }, { case: L, area: 2.4 kN/m2 }]

  - id: S3
    name: Selasar satu arah
    size: [2.4 m, 6 m]
    thickness: 120
    edges: [pin, pin, free, free]
    beams: 250x400
    loads: [{ case: D, area: 1.5 kN/m2 }, { case: L, area: 4.79 kN/m2 }]

  - id: S4
    name: Balkon
    size: [1.2 m, 4.5 m]
    thickness: 130
    edges: [fixed, free, free, free]
    beams: 250x400
    loads:
      - { case: D, area: 1.1 kN/m2 }
      - { case: D, name: Pagar, uniform: 0.6 kN/m }
      - { case: L, area: 2.9 kN/m2 }
