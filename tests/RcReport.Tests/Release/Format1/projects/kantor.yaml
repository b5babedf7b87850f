# Lantai 2 sebuah kantor kecil: pelat 120 mm, jarak kolom 6 m, jarak balok anak 3 m.
format: 1
code: SNI 2847:2019
language: id
project:
  title: Kantor dua lantai, balok lantai 2
  number: "2026-014"
  location: Bandung
  revisions:
    - { id: A, date: 2026-11-02, note: Untuk pengajuan PBG }

defaults:
  concrete: { fc: 25 MPa }
  steel: { fy: BjTS 420B, fyt: BjTS 280 }
  cover: 40 mm

beams:
  - id: B1
    name: Balok anak
    section: { type: tee, bw: 250, h: 500, hf: 120, spacing: 3 m }
    self_weight: web
    spans: [6 m]
    loads:
      - { case: D, area: 4.1 kN/m2, width: 3 m, name: Pelat dan penutup lantai }
      - { case: L, occupancy: office, width: 3 m, name: Ruang kantor }

  - id: B2
    name: Balok induk as B
    section: 350x650
    spans: [6 m, 7.5 m, 6 m]
    supports: [&kolom_tepi { type: fixed, width: 450 mm }, &kolom { type: pin, width: 450 mm }, *kolom, *kolom_tepi]
    loads:
      - { case: D, uniform: 8.75 kN/m, name: Dinding bata }
      - { case: D, point: 92 kN, span: [1, 3], at: 3 m, name: Balok anak }
      - { case: L, point: 43 kN, span: [1, 3], at: 3 m, name: Balok anak }
      - { case: D, point: 78 kN, span: 2, at: 2.5 m, name: Balok anak }
      - { case: L, point: 36 kN, span: 2, at: 2.5 m, name: Balok anak }
      - { case: D, point: 78 kN, span: 2, at: 5 m, name: Balok anak }
      - { case: L, point: 36 kN, span: 2, at: 5 m, name: Balok anak }

  - id: B3
    name: Balok dengan kantilever balkon
    section: 300x600
    spans: [6 m, 2 m]
    supports: [{ type: pin, width: 400 mm }, { type: pin, width: 400 mm }, free]
    loads:
      - case: D
        name: Pelat dan penutup lantai
        width: 3 m
        layers:
          - { name: Pelat, thickness: 120, unit_weight: 24 kN/m3 }
          - { name: Spesi, thickness: 30, unit_weight: 2100 kg/m3 }
          - { name: Keramik dan plafon, area: 60 kg/m2 }
      - { case: L, occupancy: office, width: 3 m, span: 1, name: Ruang kantor }
      - { case: L, area: 3.6 kN/m2, width: 3 m, span: 2, name: Balkon }
      - { case: D, point: 7.5 kN, span: 2, at: 2 m, name: Dinding pagar }

  - id: B4
    name: Kantilever kanopi
    section: 250x400
    spans: [2.2 m]
    supports: [{ type: fixed, width: 450 mm }, free]
    loads:
      - { case: D, area: 3.2 kN/m2, width: 3 m, name: Pelat kanopi }
      - { case: Lr, occupancy: roof, width: 3 m, name: Atap }
    deflection: { fragile: false }

  - id: B5
    name: Balok bordes, tulangan ditentukan
    section: 25/40
    spans: [4 m]
    loads:
      - { case: D, uniform: 1450 kg/m, name: Tangga dan bordes }
      - { case: L, uniform: 950 kg/m, name: Tangga dan bordes }
    bars: { top: 2D13, bottom: 4D16 }
    stirrups: 2D10-150
    deflection: { fragile: false }

  - id: B6
    name: Balok portal, gaya dari analisis rangka
    section: 350x600
    forces:
      clear_span: 6.55 m
      left: { Mu: -318 kNm, Vu: 214 kN }
      span: { Mu: 196 kNm, Vu: 112 kN }
      right: { Mu: -342 kNm, Vu: 226 kN }
