# Normal against inverted beams in a roof portal, under a one-way and a two-way slab.
format: 1
code: SNI 2847:2019
language: en
project: { title: Roof portal with normal or inverted beams }

defaults:
  concrete: 30 MPa
  steel: 420 MPa
  storeys: [3.5 m]
  base: fixed
  columns: 400x400
  beams:
    - { section: 300x450, position: normal }   # the short beams, which would be deep beams at 750
    - { along: y, section: 300x750 }
  bars: { top: 4D19, bottom: 4D19 }
  loads: [{ case: Lr, area: 96 kg/m2 }]

frames:
  - { id: P1, name: One-way slab, grid: { x: [3 m], y: [6 m] }, slab: { thickness: 130, transfer: one-way } }
  - { id: P2, name: Two-way slab, grid: { x: [4 m], y: [6 m] }, slab: { thickness: 130, transfer: two-way } }

studies:
  - id: S1
    name: 6 m by 3 m, on assumed 400×400 columns 3.5 m high with fixed bases
    member: P1
    vary: &depths
      beams.2.section: [300x750, 300x600, 300x500, 300x450]
      beams.1.position: [normal, inverted]
    results: &results
      - analysis.y.M_pos
      - analysis.y.M_neg
      - Y1.span1.flexure.strength
      - Y1.support1.flexure.strength
      - Y1.span1.deflection.DL
      - slab.deflection

  - id: S2
    name: 6 m by 4 m, on assumed 400×400 columns 3.5 m high with fixed bases
    member: P2
    vary: *depths
    results: *results
