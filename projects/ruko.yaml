# Tiga unit ruko tiga lantai di daerah gempa kuat: dari gaya gempa sampai tulangan fondasi.
format: 1
code: SNI 2847:2019
language: id
project: { title: Ruko tiga lantai, number: "2026-051", location: Yogyakarta }
defaults: { concrete: 30 MPa, steel: BjTS 420B }

frames:
  - id: R1
    name: Ruko tiga unit
    members: all
    seismic: SRPMK
    earthquake: { site: { Ss: 1.1, S1: 0.5, class: SD, TL: 20 s }, risk: II }
    foundation:
      depth: 1.2 m
      piles: { diameter: 300, allowable: 300 kN, uplift: 80 kN, lateral: 20 kN }
    grid: { x: [4 m, 4 m, 4 m], y: [4 m, 4 m, 4 m] }
    storeys: [3.8 m, 3.5 m, 3.5 m]
    base: fixed
    columns: [450x450, { storey: 3, section: 400x400 }]
    beams: [300x500, { storey: 3, section: 250x400 }]
    slab: 120
    design: { bars: [D16, D19, D22, D25] }
    secondary: [{ bay: C1-D4, along: y, section: 200x350, storey: [1, 2] }]
    openings: [{ bay: [C1-D2, C2-D3, C3-D4], part: 1, storey: [1, 2], direction: y }]
    cantilevers: [{ line: A, length: 1 m, storey: [1, 2] }]
    loads:
      - { case: D, area: 1.2 kN/m2, name: "Keramik, plafon dan utilitas" }
      - { case: D, area: 7.5 kN/m2, bay: [C1-D2, C2-D3, C3-D4], part: 1, storey: [1, 2], name: Tangga }
      - { case: D, wall: 150 kg/m2, height: 3.05 m, line: [A, D, 1, 2, 3, 4], storey: [0, 1, 2], name: Dinding bata ringan }
      - { case: D, wall: 150 kg/m2, height: 1 m, line: [A, D, 1, 4], storey: 3, name: Parapet }
      - { case: L, area: 3.59 kN/m2, storey: 1, name: Toko }
      - { case: L, area: 1.92 kN/m2, storey: 2, name: Hunian }
      - { case: L, area: 4.79 kN/m2, bay: [C1-D2, C2-D3, C3-D4], part: 1, storey: [1, 2], name: Tangga }
      - { case: Lr, area: 0.96 kN/m2, name: Beban hidup atap }

stairs:
  - id: T1
    name: Tangga balik arah, satu lengan
    width: 1 m
    riser: 173
    going: 270
    risers: 11
    landings: { top: 1 m }
    loads: [{ case: D, area: 1.1 kN/m2, name: Keramik dan spesi }, { case: L, occupancy: stairs }]
