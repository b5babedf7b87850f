# Fondasi telapak untuk rumah tinggal, kolom dengan momen, kolom SRPMK, dan kolom di batas lahan; lalu dua pile cap.
format: 1
code: SNI 2847:2019
language: id
project: { title: Fondasi beton bertulang, location: Yogyakarta }

defaults:
  concrete: 25 MPa
  steel: BjTS 420B

footings:
  - id: F1
    name: Telapak rumah dua lantai
    column: 300x300
    depth: 1.2 m
    soil: { allowable: 150 kPa, unit_weight: 17 kN/m3 }
    forces: { D: { P: 190 kN }, L: { P: 55 kN } }
    dowels: 8D13

  - id: F2
    name: Telapak persegi panjang dengan momen
    column: 500x400
    size: [2.6 m, 2.2 m]
    thickness: 550
    depth: 1.5 m
    soil: { allowable: 220 kPa, unit_weight: 18 kN/m3 }
    forces: { D: { P: 600 kN, My: 40 kNm }, L: { P: 250 kN, My: 20 kNm } }
    bars: D16-150
    dowels: 10D19

  - id: F3
    name: Telapak kolom tepi SRPMK
    column: 450x450
    depth: 1.5 m
    soil: { allowable: 200 kPa, unit_weight: 18 kN/m3, increase: 1.3 }
    seismic: { system: SRPMK, SDS: 0.78, rho: 1.3 }
    tied: true
    dowels: 12D19
    forces:
      D: { P: 420 kN, My: 8 kNm, Vx: 6 kN }
      L: { P: 130 kN, My: 4 kNm, Vx: 3 kN }
      E: # gempa arah x, lalu arah y
        - { P: 85 kN, Mx: 30 kNm, My: 110 kNm, Vx: 45 kN, Vy: 12 kN }
        - { P: 40 kN, Mx: 100 kNm, My: 33 kNm, Vx: 14 kN, Vy: 40 kN }

  # Kolom di batas lahan. My adalah momen dari sloof, yang mengembalikan resultan ke dekat pusat telapak.
  - id: F4
    name: Telapak di batas lahan
    column: 300x300
    boundary: -x
    size: [1 m, 1.6 m]
    depth: 1.2 m
    soil: { allowable: 150 kPa, unit_weight: 17 kN/m3 }
    forces: { D: { P: 120 kN, My: 36 kNm }, L: { P: 30 kN, My: 9 kNm } }
    dowels: 8D16

  # Jumlah tiang, ukuran, tebal, dan tulangannya didesain. Daya dukung tiang berasal dari laporan penyelidikan tanah.
  - id: PC1
    name: Pile cap kolom SRPMK
    column: 600x600
    depth: 1.5 m
    piles: { diameter: 400, allowable: 600 kN, uplift: 150 kN, lateral: 45 kN, increase: 1.3 }
    seismic: { system: SRPMK, SDS: 0.78, rho: 1.3 }
    tied: true
    dowels: 16D22
    forces:
      D: { P: 1350 kN, My: 25 kNm, Vx: 18 kN }
      L: { P: 380 kN, My: 12 kNm, Vx: 9 kN }
      E: { P: 260 kN, Mx: 110 kNm, My: 380 kNm, Vx: 95 kN, Vy: 28 kN }

  - id: PC2
    name: Pile cap tiga tiang mini
    column: 350x350
    piles: { count: 3, side: 250, spacing: 750, allowable: 300 kN }
    forces: { D: { P: 520 kN, Mx: 15 kNm }, L: { P: 170 kN, My: 10 kNm } }
    dowels: 8D16
