# A five-storey building of 300 frames, from a force table in the layout of ETABS. The forces are made up for this example.
format: 1
code: SNI 2847:2019
language: id
project:
  title: Gedung kantor lima lantai
  number: "2026-045"
  location: Yogyakarta
  logo: logo.png
  draft: true
  signers: [{ role: prepared }, { role: checked }, { role: approved }]
  revisions:
    - { id: A, date: 2026-11-09, note: Terbitan pertama }
    - { id: B, date: 2026-12-07, note: Balok lantai 4–5 diperkecil }
  notes:
    - title: Model analisis
      text: |
        Gaya dalam diambil dari model portal ruang dengan zona ujung kaku, sehingga stasiun dimulai di muka kolom.
        Kombinasi Gempa adalah selubung semua kombinasi gempa menurut SNI 1726:2019.
      picture: denah.png
      caption: Denah tipikal dengan nomor batang.
  conclusion: Balok dilaksanakan sesuai tabel penulangan setiap kelompok. Kolom dan fondasi dihitung dalam laporan tersendiri.

defaults:
  concrete: 30 MPa
  steel: BjTS 420B
  seismic: SRPMK
  column: 650x650
  torsion: compatibility
  design: { bars: [D19, D22, D25] }

imports:
  - file: gaya.csv
    gravity: Gravitasi
    groups:
      - id: G1
        name: Balok arah X, tepi, lantai 1–3
        frames: &f1 [B1, B2, B3, B4, B5, B26, B27, B28, B29, B30]
        stories: &bawah [Lantai 1, Lantai 2, Lantai 3]
        section: 400x650
      - { id: G2, name: "Balok arah X, tepi, lantai 4–5", frames: *f1, stories: &atas [Lantai 4, Lantai 5], section: 350x550 }
      - id: G3
        name: Balok arah X, dalam, lantai 1–3
        frames: &f2 [B6, B7, B8, B9, B10, B11, B12, B13, B14, B15, B16, B17, B18, B19, B20, B21, B22, B23, B24, B25]
        stories: *bawah
        section: 400x650
      - { id: G4, name: "Balok arah X, dalam, lantai 4–5", frames: *f2, stories: *atas, section: 350x550 }
      - id: G5
        name: Balok arah Y, tepi, lantai 1–3
        frames: &f3 [B31, B32, B33, B34, B35, B56, B57, B58, B59, B60]
        stories: *bawah
        section: 350x600
      - { id: G6, name: "Balok arah Y, tepi, lantai 4–5", frames: *f3, stories: *atas, section: 300x500 }
      - id: G7
        name: Balok arah Y, dalam, lantai 1–3
        frames: &f4 [B36, B37, B38, B39, B40, B41, B42, B43, B44, B45, B46, B47, B48, B49, B50, B51, B52, B53, B54, B55]
        stories: *bawah
        section: 350x600
      - { id: G8, name: "Balok arah Y, dalam, lantai 4–5", frames: *f4, stories: *atas, section: 300x500 }
