# Values from a separate calculation by thin-plate theory. Each holds to 0.5%.
format: 1
code: SNI 2847:2019
language: en
project: { title: Reference slabs }
defaults: { concrete: 30 MPa, steel: 420 MPa }

slabs:
  - id: clamped    # qu = 10.416 kN/m2
    size: [3 m, 4.5 m]
    thickness: 120
    edges: fixed
    loads: [{ case: D, area: 1.8 kN/m2 }, { case: L, area: 3 kN/m2 }]
    reference: { x.moment.M_pos: 3.356 kNm/m, x.moment.M_neg: 7.09 kNm/m, y.moment.M_neg: 5.35 kNm/m }
