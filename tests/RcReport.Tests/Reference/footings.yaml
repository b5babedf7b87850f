# Values from a separate calculation that reproduces published examples.
format: 1
code: SNI 2847:2019
language: en
project: { title: Reference footings }
defaults: { concrete: 30 MPa, steel: 420 MPa }

footings:
  - id: pad
    concrete: 25 MPa
    column: 500x400
    size: [2.6 m, 2.2 m]
    thickness: 550
    depth: 1.5 m
    soil: { allowable: 220 kPa, unit_weight: 18 kN/m3 }
    forces: { D: { P: 600 kN, My: 40 kNm }, L: { P: 250 kN, My: 20 kNm } }
    bars: D16-150
    reference:
      bearing.q_max: 203.11 kN/m2
      x.flexure.Mu: 266.07 kNm
      y.flexure.Mu: 206.18 kNm
      x.shear.Vu: 287.01 kN
      punching.bo: 3636 mm
      punching.Vu: 958.70 kN
      punching.vu: 0.6344 MPa
      punching.phivc: 1.2375 MPa
