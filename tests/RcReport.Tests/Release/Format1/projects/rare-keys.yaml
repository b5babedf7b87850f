# Not an example: it gives the keys of the JSON that the examples leave out, or give only through designed bars.
format: 1
code: SNI 2847:2019
language: en
defaults: { concrete: 25 MPa, steel: 400 MPa }
beams:
  - id: B1
    section: 300x600
    spans: [6 m]
    loads: [{ case: L, uniform: 8 kN/m }]
    bars: { top: 2D16, bottom: { bars: [2D22, 2D19] }, side: 2D13 }
    stirrups: 2D10-150
floors:
  - id: F1
    type: one-way
    direction: x
    size: [4 m, 3 m]
    edges: fixed
    rib: { width: 120, depth: 300, spacing: 750 }
    topping: 60
    bars: { top: 2D10, bottom: 2D10, side: 2D10 }
    stirrups: { X: { support: none, span: none, end_width: 180 } }
imports:
  - file: rare-keys.csv
    groups:
      - { id: G1, frames: [B1], section: 300x500, bars: { top: 3D19, bottom: 3D19 }, stirrups: 2D10-150 }
