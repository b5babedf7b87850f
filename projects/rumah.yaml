# Rumah tinggal dua lantai beratap ringan, dengan dak di atas carport dan fondasi telapak.
format: 1
code: SNI 2847:2019
language: id
project: { title: Rumah tinggal dua lantai, number: "2026-050", location: Balikpapan }
defaults: { concrete: 25 MPa, steel: BjTS 420B }

frames:
  - id: R1
    name: Rumah tinggal
    members: all
    seismic: SRPMM
    earthquake: { site: { Ss: 0.25, S1: 0.09, class: SD, TL: 16 s }, risk: II }
    foundation:
      depth: 1.5 m
      soil: { allowable: 150 kPa, unit_weight: 17 kN/m3, friction: 0.35 }
    grid: { x: [3.5 m, 4 m], y: [3 m, 4 m, 3.5 m] }
    storeys: [3.6 m, 3.2 m]
    base: fixed
    columns: 300x300
    beams: [250x350, { storey: 2, section: 200x350 }]
    slab: 120
    design: { bars: [D13, D16] }
    omit: [{ bay: A1-B3, storey: 2 }]
    secondary: [{ bay: C1-D2, along: x, at: [2 m], section: 200x350, storey: 1 }]
    openings: [{ bay: C1-D2, part: 1, storey: 1, direction: x }, { bay: B1-D3, storey: 2 }]
    loads:
      - { case: D, area: 1.2 kN/m2, storey: 1, name: Keramik dan plafon }
      - { case: D, area: 7.5 kN/m2, bay: C1-D2, part: 1, storey: 1, name: Tangga }
      - { case: D, area: 0.7 kN/m2, bay: B1-D3, storey: 2, name: Atap baja ringan dan plafon }
      - { case: D, wall: 250 kg/m2, height: 3.25 m, line: [B, C, D], storey: 0, name: Dinding bata }
      - { case: D, wall: 250 kg/m2, height: 3.25 m, beam: [B1-D1, B2-D2, B3-D3], storey: 0, name: Dinding bata }
      - { case: D, wall: 250 kg/m2, height: 2.9 m, beam: [B1-B3, C1-C3, D1-D3, B1-D1, B3-D3], storey: 1, name: Dinding bata }
      - { case: L, area: 1.92 kN/m2, storey: 1, name: Hunian }
      - { case: L, area: 1.92 kN/m2, bay: C1-D2, part: 1, storey: 1, name: Tangga }
      - { case: Lr, area: 0.96 kN/m2, bay: B1-D3, storey: 2, name: Beban hidup atap }
