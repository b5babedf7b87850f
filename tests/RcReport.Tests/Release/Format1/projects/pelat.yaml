# Ribbed floors: a waffle, one-way joists with fillers, and a heavy floor whose rib ends are widened for shear.
format: 1
code: SNI 2847:2019
language: id
project: { title: Pelat berusuk gedung kuliah, number: "2026-031", location: Surabaya }

defaults:
  concrete: 30 MPa
  steel: BjTS 420B

floors:
  - id: W1
    name: Pelat wafel ruang kelas
    type: waffle
    size: [9 m, 7.2 m]
    edges: { left: fixed, right: pin, bottom: fixed, top: fixed }
    rib: { width: 125, width_top: 175, depth: 400, spacing: 850 }
    topping: 70
    loads:
      - { case: D, area: 1.3 kN/m2, name: "Ubin, spesi dan plafon" }
      - { case: D, uniform: 4 kN/m, from: [3 m, 0 m], to: [3 m, 7.2 m], name: Dinding bata ringan }
      - { case: L, occupancy: classroom }
      - { case: L, point: 9 kN, at: [6 m, 3.6 m], name: Lemari arsip }

  - id: R1
    name: Rusuk satu arah dengan blok pengisi
    type: one-way
    size: [5 m, 8 m]
    edges: pin
    rib: { width: 120, depth: 320, spacing: 520 }
    topping: 60
    fillers: { weight: 0.9 kN/m2 }
    loads:
      - { case: D, area: 1.1 kN/m2, name: Ubin dan spesi }
      - { case: L, occupancy: office }

  - id: R2
    name: Lantai gudang
    type: one-way
    size: [5 m, 6 m]
    edges: fixed
    rib: { width: 125, depth: 400, spacing: 750 }
    topping: 75
    loads:
      - { case: D, area: 1 kN/m2, name: Lapisan aus }
      - { case: L, occupancy: storage-heavy }
