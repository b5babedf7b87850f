# Every key of the format, each where it has an effect.
format: 1
code: SNI 2847:2019
language: en
units: SI
project:
  title: Keys
  number: N-1
  location: Bandung
  client: A client
  firm: A firm
  logo: logo.png
  date: 2026-08-17
  draft: true
  signers: [{ role: checked, name: A name, certificate: SKK-1 }]
  revisions: [{ id: A, date: 2026-08-10, note: First }]
  notes: [{ title: Model, text: A note, picture: logo.png, caption: A caption }]
  conclusion: The end
defaults: { concrete: 30, steel: 420 }
tests:
  - id: U1
    name: Cylinders
    code: SNI 2847:2013
    reference: { statistics.fc: 30 }
    question: Find it
    ask: [verdict]
    expect: pass
    accept: { cover: Plastered }
    type: cylinder
    size: 120x240
    factor: 0.98
    specified: 25
    age: 28
    readings: [{ name: a, load: 400 kN, age: 28, test: p }, { strength: 36 MPa, age: 28, test: q }, { strength: 35 MPa, age: 28, test: p }, { strength: 37 MPa, age: 28, test: r }, { strength: 38 MPa, age: 29, test: s }, { strength: 36 MPa, age: 29, test: t }]
  - { id: U2, type: rupture, size: 150x150, span: 450 mm, loading: two-point, readings: [28 kN] }
  - { id: U3, type: concrete-curve, fc: 30, Ec: 25000, eps0: 0.002, model: collins-mitchell, readings: [{ strain: 0.001, stress: 20 }] }
  - { id: U9, type: split-cylinder, size: 150x300, readings: [400 kN, 420 kN] }
  - { id: U4, type: steel-curve, steel: 400 }
  - { id: U5, type: specific-gravity, readings: [{ dry: 980 g, ssd: 995 g, submerged: 610 g }] }
  - { id: U6, type: specific-gravity, readings: [{ dry: 490 g, ssd: 500 g, flask: 660 g, flask_sample: 970 g }] }
  - { id: U7, type: tension, bar: D16, grade: BjTS 420B, readings: [{ yield: 90 kN, max: 120 kN, gauge: 200, final: 235, neck: 12 }] }
  - id: U8
    type: sieve
    readings: [{ sieve: 9.5, retained: 10 g }, { sieve: 4.75, retained: 20 g }, { sieve: 2.36, retained: 90 g }, { sieve: 1.18, retained: 200 g }, { sieve: 0.6, retained: 250 g }, { sieve: 0.3, retained: 250 g }, { sieve: 0.15, retained: 130 g }, { sieve: pan, retained: 50 g }]
beams:
  - id: B1
    name: Analysed
    code: SNI 2847:2013
    reference: { span1.flexure.Mu: 100 kNm }
    question: Design it
    ask: [bars]
    expect: pass
    accept: { cover: Plastered }
    section: { type: tee, bw: 350, h: 650, spacing: 900, hf: 120 }
    concrete: { fc: 30, density: 2400 kg/m3, unit_weight: 24 kN/m3, Ec: 26000, fr: 3.3, n: 8, aggregate: 20, exposure_class: S1, lambda: 0.9 }
    steel: { fy: 420, fyt: 280, Es: 200000 }
    cover: 40
    exposure: weather
    combinations: [1.2D + 1.6L]
    design: { bars: [D19], stirrups: [D10] }
    spans: [6 m, 6 m]
    supports: [{ type: fixed, width: 400, on: girder }, pin, pin]
    self_weight: true
    redistribution: 0.05
    braced_at: 3 m
    perimeter: true
    shear: detailed
    torsion: compatibility
    deflection: { method: both, sustained_live: 0.3, months: 12, attached_after: 3, fragile: false, roof: true }
    loads:
      - { case: D, wall: 250 kg/m2, height: 1 m }
      - { case: D, name: Wall, uniform: 10 kN/m, span: 1, from: 1 m, to: 4 m }
      - { case: D, trapezoid: [2 kN/m, 6 kN/m] }
      - { case: L, point: 20 kN, at: 2 m, hung: true }
      - { case: L, moment: 5 kNm, at: 3 m }
      - { case: D, torque: 8 kNm/m }
      - { case: D, settlement: 2 mm, support: 2 }
      - { case: L, area: 1 kN/m2, width: 2 m }
      - { case: L, occupancy: office, panels: [3 m], transfer: equivalent }
      - { case: D, width: 2 m, layers: [{ name: Screed, thickness: 30, unit_weight: 22 kN/m3 }, { area: 0.2 kN/m2 }] }
  - id: B2
    section: { b: 300, h: 600, voids: [{ b: 80, h: 80, top: 250, left: 100, from: 1 m, to: 3 m }, { diameter: 50, top: 360 }] }
    concrete: { test: U1 }
    steel: { fy_plain: 240 }
    spans: [5 m, 5 m, 5 m]
    loads: [{ case: L, uniform: 8 kN/m }]
    bars: { top: 3D16, bottom: 3P16, side: 2D13, support: { top: 4D16, bottom: 3D16, side: 4D13 }, span: { top: 2D16 }, span2: { top: 2D19 }, support1: { top: 3D19 } }
    stirrups: { support: 2D10-100, span: 2D10-200, span2: 2D10-150 }
  - { id: B12, section: 300x500, spans: [5 m, 2 m], supports: [pin, pin, free], deflection: { cantilever: double } }
  - { id: B11, section: 300x500, spans: [5 m, 5 m], analysis: coefficients }
  - { id: B3, sizing: { rho: 0.01, b_over_d: 0.5 }, forces: { Mu: 200 kNm } }
  - { id: B4, sizing: { rho_balanced: 0.4 }, forces: { Mu: 200 kNm } }
  - { id: B4a, section: 250x500, design: { bars: [D16], layers: 2 }, forces: { Mu: 170 kNm } }
  - id: B5
    section: { type: inverted-tee, bw: 300, h: 600, bf: 700, hf: 160, isolated: true }
    determinate: true
    curvature: { fibres: 50 }
    forces: { Mu: 100 kNm, Vu: 90 kN, Tu: 12 kNm, Nu: 50 kN, wu: 30 kN/m, clear_span: 6 m }
    bars: { top: 2D16, bottom: [{ bars: 3D19, depth: 540 }, { area: 300 mm2, depth: 480 }], side: 2D13 }
    stirrups: 2D10-150
  - { id: B6, section: { type: i, bw: 200, h: 700, bf: 500, hf: 120, bf_bottom: 400, hf_bottom: 150 }, seismic: SRPMM, forces: { Mu: -100 kNm, Vu: 80 kN, Vg: 50 kN, clear_span: 6 m } }
  - { id: B7, section: { type: trapezoid, b_top: 400, b_bottom: 250, h: 600 }, forces: { D: { M: 50 kNm, V: 40 kN, T: 3 kNm, N: 10 kN }, L: { M: 20 kNm }, Lr: { M: 9 kNm }, R: { M: 8 kNm }, W: { M: 7 kNm }, E: { M: 6 kNm } } }
  - { id: B8, section: { type: polygon, points: [[0, 0], [300, 0], [340, 500], [150, 600], [0, 500]] }, forces: { Mu: 80 kNm } }
  - id: B9
    section: 350x600
    seismic: { system: SRPMK, SDS: 0.8, rho: 1.3 }
    forces:
      clear_span: 6 m
      column: 500x500
      wg: 30 kN/m
      left: { D: { M: -60 kNm, V: 60 kN }, L: { M: -30 kNm }, Lr: { M: -5 kNm }, R: { M: -4 kNm }, W: { M: 20 kNm }, E: { M: 80 kNm } }
      span: { D: { M: 40 kNm } }
      right: { D: { M: -60 kNm, V: 60 kN }, E: { M: 80 kNm } }
  - { id: B13, section: 300x500, forces: { cantilever: true, clear_span: 2 m, support: { Mu: -90 kNm, Vu: 80 kN, Pu: 20 kN }, span: { Mu: -25 kNm } } }
  - { id: B14, section: 300x500, forces: { Mu: 90 kNm, Pu: 20 kN } }
  - { id: B10, section: 350x600, seismic: SRPMM, forces: { clear_span: 6 m, left: { Mu: -90 kNm, Vu: 80 kN, Tu: 9 kNm, Nu: 20 kN, Vg: 50 kN }, span: { Mu: 60 kNm }, right: { Mu: -90 kNm, Vg: 50 kN } } }
columns:
  - id: K1
    name: A column
    code: SNI 2847:2019
    reference: { axial.Po: 8000 kN }
    question: Check it
    ask: [axial.Po]
    expect: pass
    accept: { cover: Plastered }
    section: { type: rectangle, b: 500, h: 600 }
    height: 4.5 m
    concrete: 35
    steel: 400
    cover: 35
    exposure: weather
    bars: { x: 4, y: 5, size: D22 }
    ties: { end: { size: D13, spacing: 100, legs: { x: 5, y: 4 } }, middle: D13-125 }
    slenderness:
      sway: { x: true, y: true }
      k: { x: 1.3, y: 1.4 }
      sustained: { x: 0.5, y: 0.7 }
      Q: { x: 0.06, y: 0.07 }
      second_order: { x: false, y: false }
    forces:
      - { name: U1, Pu: 1500 kN, Mux: [200 kNm, -350 kNm], Muy: 160 kNm, Vux: 500 kN, Vuy: 560 kN, earthquake: true }
      - { Pu: 3500 kN, earthquake: false }
    seismic: SRPMK
    beam_moments: { top: { Mx: 400 kNm, My: 300 kNm }, bottom: { Mx: 410 kNm, My: 310 kNm } }
    splice: lap
    joint_depth: 600
    topmost: true
  - id: K2
    section: { diameter: 500 }
    height: 3 m
    bars: 10D19
    spiral: { size: D10, spacing: 50 }
    combinations: [1.2D + 1.6L + 0.5Lr + 0.4R + 1.1W + 1.3E]
    forces:
      D: { P: 600 kN, Mx: 30 kNm, My: 20 kNm, Vx: 10 kN, Vy: 12 kN }
      L: { P: 200 kN }
      Lr: { P: 20 kN }
      R: { P: 10 kN }
      W: { Mx: 15 kNm }
      E: { My: 25 kNm }
    footing: { thickness: 600, fc: 25 }
  - id: K3
    section: { type: tee, bw: 200, h: 500, bf: 500, hf: 200 }
    height: 2.5 m
    design: { bars: [D16], stirrups: [D10] }
    forces: { name: U1, Pu: 600 kN, Mux: 40 kNm, Muy: 20 kNm, Vux: 30 kN, Vuy: 35 kN, earthquake: true }
  - id: K4
    section: { points: [[0, 0], [300, 0], [300, 300], [0, 300]] }
    height: 2 m
    bars: [{ area: 300 mm2, at: [-90, -90] }, { size: D19, at: [90, -90] }, { size: D19, at: [90, 90] }, { size: D19, at: [-90, 90] }]
    ties: { size: D10, spacing: 150, legs: 2 }
    forces: { Pu: 600 kN }
joints:
  - id: J1
    name: A joint
    code: SNI 03-2847-2002
    reference: { columns.Ast: 7850 mm2 }
    question: Check it
    ask: [columns.Ast]
    expect: pass
    accept: { cover: Plastered }
    below: { section: 600x650, bars: { x: 5, y: 5, size: D25 }, Pu: [1500 kN, 2600 kN] }
    above: { section: { diameter: 600 }, bars: 12D25, Pu: 1200 kN }
    storey: [4.5 m, 4 m]
    x:
      section: 400x700
      top: [{ bars: 4D22, depth: 70 }, { area: 700 mm2, depth: 120 }]
      bottom: 3D22
      side: 2D13
      slab: { thickness: 120, width: 1500, bars: D10-200 }
      offset: 50
      clear_span: 6 m
    y: [{ section: 350x600, top: 4D22, bottom: 3D22 }, { section: 350x600, top: 4D22, bottom: 3D22 }]
    ties: { size: D13, spacing: 100, legs: { x: 5, y: 5 } }
    concrete: 35
    floor_concrete: 30
    steel: 400
    cover: 35
    exposure: weather
    seismic: SRPMK
  - id: J2
    column: { section: 400x400, bars: 8D19 }
    x: { section: 300x500, top: 3D16, bottom: 2D16 }
    design: { stirrups: [D10] }
stairs:
  - id: T1
    name: A stair
    code: SNI 2847:2013
    reference: { shape.L: 4.6 m }
    question: Design it
    ask: [shape.L]
    expect: pass
    accept: { cover: Plastered }
    width: 1.2 m
    riser: 175
    going: 280
    risers: 10
    thickness: 160
    landings: { bottom: 1 m, top: 1.08 m }
    supports: { bottom: fixed, top: fixed }
    support_width: 300
    concrete: 30
    steel: 400
    cover: 25
    exposure: weather
    loads:
      - { case: D, name: Tiles, area: 1 kN/m2 }
      - { case: D, layers: [{ area: 0.2 kN/m2 }] }
      - { case: L, occupancy: dwelling }
    combinations: [1.3D + 1.7L]
    bars: { bottom: D13-150, top: D13-175, distribution: D10-150 }
    deflection: { months: 12 }
    seismic: SRPMK
  - { id: T2, width: 1 m, riser: 180, going: 270, risers: 8, design: { bars: [D13] } }
earthquakes:
  - id: E1
    name: An earthquake
    code: SNI 2847:2013
    reference: { site.Fa: 1.14 }
    question: Find the base shear
    ask: [base.V]
    expect: pass
    accept: { cover: Plastered }
    site: { Ss: 0.9, S1: 0.42, class: SD, TL: 20 s }
    risk: II
    system: SRPMK
    rho: 1.0
    period: 0.4 s
    infill: true
    flexible_partitions: true
    irregularities: [plan-2]
    storeys:
      - { height: 4 m, weight: 1200 kN, displacement: 6 mm, gravity: 1500 kN }
      - { height: 3.5 m, weight: 900 kN, displacement: 10 mm, gravity: 1000 kN }
  - id: E2
    site: { SDS: 0.3, SD1: 0.15, S1: 0.1 }
    risk: III
    seismic: SRPMM
    storeys: [{ height: 4 m, weight: 800 kN }]
slabs:
  - id: SL1
    name: Panel
    code: SNI 2847:2013
    reference: { x.moment.M_pos: 4 kNm/m }
    question: Check it
    ask: [verdict]
    expect: pass
    accept: { cover: Plastered }
    concrete: 25
    steel: 400
    cover: 25
    exposure: weather
    combinations: [1.2D + 1.6L]
    seismic: SRPMK
    size: [3 m, 4 m]
    thickness: 130
    edges: { left: fixed, right: pin, bottom: fixed, top: pin }
    beams: { left: 250x400, right: 250x400, bottom: 250x450, top: 250x450 }
    method: pbi
    self_weight: true
    deflection: { months: 12 }
    design: { bars: [D13] }
    bars: { x: { span: D10-200, support: D10-150 }, y: { span: D10-200 } }
    loads:
      - { case: L, name: People, area: 2 kN/m2 }
      - { case: L, occupancy: partitions }
      - { case: D, layers: [{ area: 0.3 kN/m2 }] }
  - id: SL2
    concrete: 25
    steel: 400
    size: [1 m, 4 m]
    thickness: 130
    edges: [fixed, free, free, free]
    loads: [{ case: L, uniform: 1 kN/m }, { case: D, wall: 250 kg/m2, height: 1 m }]
  - { id: SL3, concrete: 25, steel: 400, size: [3 m, 4 m], thickness: 130, edges: fixed, loads: [{ case: L, area: 2 kN/m2 }] }
footings:
  - id: FT1
    name: Pad
    code: SNI 2847:2013
    column: 400x300
    offset: [100, 50]
    size: [2.4 m, 2.2 m]
    thickness: 500
    depth: 1.5 m
    soil: { allowable: 200 kPa, unit_weight: 17 kN/m3, friction: 0.4, increase: 1.2 }
    forces:
      D: { P: 400 kN, Mx: 10 kNm, My: 20 kNm, Vx: 5 kN, Vy: 4 kN }
      L: { P: 100 kN }
      Lr: { P: 20 kN }
      R: { P: 10 kN }
      W: { My: 30 kNm }
      E: [{ My: 60 kNm }, { Mx: 50 kNm }]
    concrete: 25
    steel: 400
    cover: 60
    exposure: weather
    bars: { x: D16-150, y: D13-125 }
    top_bars: D13-200
    dowels: 8D16
    column_fc: 30
    seismic: SRPMK
    accept: { cover: On lean concrete }
    question: Check the pad.
    ask: [bearing.q_max]
    expect: pass
    reference: { bearing.q_max: 150 kN/m2 }
  - id: FT2
    column: { diameter: 400 }
    boundary: -x
    depth: 1.2 m
    soil: { allowable: 200 kPa }
    forces: { D: { P: 100 kN, My: 20 kNm, Vx: 5 kN } }
    concrete: 25
    steel: 400
    combinations: [1.5D]
    tied: true
    design: { bars: [D16] }
  - id: FT3
    column: 400x400
    depth: 1.2 m
    piles:
      diameter: 300
      allowable: 400 kN
      uplift: 100 kN
      lateral: 30 kN
      increase: 1.2
      count: 4
      rows: 1
      along: y
      spacing: 1000
      edge: 400
      embedment: 100
      bars: 6D13
      unit_weight: 17 kN/m3
    forces: { D: { P: 400 kN }, W: { Mx: 700 kNm, Vy: 20 kN } }
    concrete: 25
    steel: 400
  - id: FT4
    column: 300x300
    piles: { side: 250, allowable: 300 kN, at: [[-400, 0], [450, 0]] }
    forces: { D: { P: 300 kN } }
    concrete: 25
    steel: 400

floors:
  - id: F1
    name: Ribs
    code: SNI 2847:2013
    reference: { analysis.V: 10 kN }
    question: Check it
    ask: [verdict]
    expect: pass
    accept: { cover: Plastered }
    concrete: 25
    steel: 400
    cover: 25
    exposure: weather
    combinations: [1.2D + 1.6L]
    design: { bars: [D13] }
    type: one-way
    direction: x
    size: [4 m, 3 m]
    edges: { left: fixed, right: pin, bottom: pin, top: pin }
    rib: { width: 120, width_top: 150, depth: 300, spacing: 750 }
    topping: 60
    fillers: { weight: 0.5 kN/m2, structural: true }
    stiffness: rectangle
    self_weight: true
    deflection: { months: 12 }
    stirrups: { X: { support: none, span: none, support1: D10, end_width: 180 } }
    loads:
      - { case: L, name: People, area: 2 kN/m2 }
      - { case: L, occupancy: partitions }
      - { case: D, layers: [{ area: 0.3 kN/m2 }] }
      - { case: L, point: 3 kN, at: [1 m, 1 m] }
      - { case: D, uniform: 2 kN/m, from: [1 m, 0.5 m], to: [1 m, 2 m] }
  - id: F2
    type: waffle
    size: [3 m, 3 m]
    edges: fixed
    rib: { width: 120, depth: 300, spacing: 750 }
    topping: 60
    load_transfer: equivalent
    bars: { top: 2D10, bottom: 2D10, side: 2D10, support: { top: 2D13 }, span: { side: 2D13 }, span1: { bottom: 1D13 } }
    stirrups: { support: 2D10-100, span: 2D10-125, support2: 2D10-75 }
  - { id: F3, type: one-way, size: [3 m, 2 m], edges: pin, rib: { width: 120, depth: 300, spacing: 750 }, topping: 60 }
  - { id: F4, type: one-way, direction: x, size: [3 m, 2 m], edges: pin, rib: { width: 120, depth: 300, spacing: 750 }, topping: 60 }
frames:
  - id: P1
    name: Portal
    code: SNI 2847:2013
    reference: { reaction.D: 300 kN }
    question: Analyse it
    ask: [verdict]
    expect: pass
    accept: { cover: Plastered }
    concrete: 25
    steel: 400
    cover: 40
    exposure: weather
    combinations: [1.2D + 1.0L + 1.0E]
    design: { bars: [D19] }
    seismic: SRPMM
    grid: { x: [4 m], y: [5 m] }
    storeys: [3.5 m, 3.5 m]
    base: fixed
    columns: { section: 400x400, bending: 0.8, axial: 2 }
    beams: [{ section: 300x500, position: normal }, { line: A, storey: 1, section: 300x550 }, { along: y, section: 300x600 }]
    slab: { thickness: 120, transfer: one-way, direction: x }
    stiffness: tee
    self_weight: true
    deflection: { months: 12 }
    bars: { X1: { top: 3D19, bottom: 3D19 } }
    stirrups: { X1: 2D10-100 }
    loads:
      - { case: L, name: People, area: 2 kN/m2, storey: 1 }
      - { case: L, occupancy: partitions }
      - { case: D, layers: [{ area: 0.3 kN/m2 }] }
      - { case: D, uniform: 5 kN/m, line: A }
      - { case: D, uniform: 4 kN/m, along: y }
      - { case: D, wall: 100 kg/m2, height: 1 m, along: x }
      - { case: E, force: 30 kN, direction: x }
  - { id: P2, grid: { x: [4 m], y: [5 m] }, storeys: [3 m], base: fixed, columns: 400x400, beams: { section: 300x500, bars: D22, stirrups: D13 }, slab: { thickness: 120, transfer: two-way } }
  - { id: P3, members: all, grid: { x: [4 m] }, storeys: [3 m], base: fixed, columns: { section: 400x400, bars: 8D16, ties: D10-150 }, beams: 300x500 }
  - { id: P4, members: [columns], grid: { x: [4 m] }, storeys: [3 m], base: fixed, columns: 400x400, beams: 300x500, bars: { K1: 8D16 }, ties: { K1: D10-150 } }
  - id: PF1
    members: [foundations]
    grid: { x: [4 m], y: [5 m] }
    storeys: [3 m]
    base: fixed
    columns: 400x400
    beams: 300x500
    foundation:
      depth: 1.5 m
      soil: { allowable: 150 kPa }
      boundary: A
      tie_beams: { section: 200x300, bars: 2D13, stirrups: D10-100 }
      strap_beams: 250x400
      types: { F1: { size: 1.4 m, thickness: 400, bars: D13-150, top_bars: D13-200 } }
  - { id: PF2, members: [foundations], grid: { x: [4 m] }, storeys: [3 m], base: fixed, columns: 400x400, beams: 300x500, foundation: { piles: { diameter: 300, allowable: 200 kN }, depth: 1 m, moments: tie_beams } }
  - id: PE
    seismic: SRPMK
    earthquake: { site: { Ss: 0.9, S1: 0.42, class: SD, TL: 20 s }, risk: II, infill: true, flexible_partitions: true, irregularities: [plan-2], live_share: 0.25 }
    grid: { x: [4 m] }
    storeys: [3 m]
    base: fixed
    columns: 400x400
    beams: 300x500
    loads: [{ case: L, uniform: 5 kN/m }]
  - { id: PS1, members: slabs, grid: { x: [3 m], y: [4 m] }, storeys: [3 m], base: fixed, columns: 400x400, beams: 300x500, slab: { thickness: 120, cover: 25, bars: { main: D10-150, cross: D10-200 } } }
  - { id: PS2, members: slabs, grid: { x: [3 m], y: [4 m] }, storeys: [3 m], base: fixed, columns: 400x400, beams: 300x500, slab: 120, bars: { S1: D10-150 } }
  - id: P5
    grid: { x: [4 m, 4 m, 4 m], y: [4 m, 5 m] }
    storeys: [3 m, 3 m]
    base: fixed
    columns: [400x400, { column: B2, storey: 1, section: 450x450 }]
    beams: 300x500
    slab: 120
    omit: [{ bay: B2-C4, storey: 2 }, { column: A3 }, { beam: B1-B2, storey: 1 }]
    openings: [{ bay: A2-B4, part: 1, direction: x, storey: 1 }]
    secondary: [{ bay: A2-B4, along: x, section: 200x350, at: 1.5 m }, { bay: A1-B2, along: x, section: 200x350, count: 2, storey: 1 }]
    cantilevers: [{ line: A, length: 1.2 m, edge: 200x300, storey: 2 }, { beam: C1-C2, length: 1 m, beams: true, storey: 1 }]
    loads:
      - { case: L, area: 4 kN/m2, bay: A2-B4, part: 1, storey: 1 }
      - { case: L, area: 3 kN/m2, cantilever: C }
      - { case: D, uniform: 5 kN/m, beam: A1-A2 }
specimens:
  - id: N1
    name: Solid
    code: SNI 2847:2013
    reference: { specimen.Pn: 90 kN }
    question: Predict it
    ask: [specimen.Pn]
    expect: pass
    accept: { cover: Plastered }
    section: 200x200
    concrete: 25
    steel: 400
    cover: 20
    bars: { bottom: 3D13 }
    stirrups: 2P6-100
    span: 2.2 m
    length: 2.4 m
    loading: { type: two-point, shear_span: 0.6 m }
    mass: 226 kg
    self_weight: true
    group: Solid
    gauges: [1.1 m]
    readings: [{ load: 10 kN, deflection: 1 }, { load: 40 kN, deflection: 6 }]
    measured: { Pcr: 12 kN, Py: 70 kN, Pn: 80 kN }
imports:
  - file: forces.xlsx
    sheet: One
    units: [kN, m]
    cases: [U1]
    gravity: U2
    groups:
      - id: G1
        name: Edge
        code: SNI 2847:2013
        reference: { envelope.V: 60 kN }
        question: Design it
        ask: [bars]
        expect: pass
        accept: { cover: Plastered }
        frames: [B1]
        stories: [S1]
        section: 350x600
        concrete: 25
        steel: 400
        cover: 40
        exposure: weather
        design: { bars: [D19] }
        seismic: SRPMK
        shear: detailed
        torsion: compatibility
        curvature: true
        clear_span: 5.5 m
        column: 500x500
      - { id: G2, frames: [B1], cantilever: false, section: 350x600, seismic: SRPMM, cases: [U2], gravity: U1, bars: { top: 4D19, bottom: 3D19 }, stirrups: 2D10-100 }
      - id: G3
        frames: [B2]
        section: { type: inverted-tee, bw: 300, h: 600, bf: 700, hf: 150 }
        seismic: SRPMM
        determinate: true
        wu: 20 kN/m
        wg: 20 kN/m
        combinations: [1.2D + 1.0L + 0.5Lr + 0.5R + 0.5W + 1.0E]
        cases: { D: C1, L: C2, Lr: C3, R: C4, W: C5, E: C6 }
  - file: reactions.csv
    foundation:
      depth: 1.5 m
      soil: { allowable: 200 kPa }
      types: { F1: { thickness: 600 } }
      concrete: 25
      steel: 400
      design: { bars: [D16] }
  - file: reactions.csv
    foundation: { piles: { diameter: 400, allowable: 500 kN }, steel: 400 }
  - file: model.xlsx
    members: [columns]
    columns:
      - { sections: [K60x60], section: 600x650, concrete: 30, steel: 400, cover: 45, exposure: weather, bars: 12D22, ties: D10-150 }
      - { slenderness: { sway: true, k: 1.1 }, accept: { cover: Plastered } }
    groups:
      - { id: G4, frames: all, sections: [G40x70], section: 400x700, steel: 400, seismic: SRPMK, moment_frame: false }
      - { id: G5, spans: [[B9]], steel: 400 }
  - file: model.xlsx
    members: all
    columns: { steel: 400, spiral: D10-50, design: { bars: [D22] } }
    groups: [{ id: G8, sections: [G30x60], steel: 400 }]
  - file: no-torque.xlsx
    units: [kN, m]
    absent: [T]
    service: { D: C1, L: C2 }
    groups:
      - { id: G6, frames: [B1], section: 350x600, deflection: { months: 12 } }
      - { id: G7, frames: [B2], section: 350x600, service: { D: C3 } }
  - { file: beams.csv, headings: { Lr: L } }
  - file: shaken.xlsx
    earthquake:
      site: { SDS: 0.8, SD1: 0.5, S1: 0.4 }
      risk: II
      system: SRPMK
      rho: 1.0
      infill: true
      flexible_partitions: true
      irregularities: none
      x: EQX
      y: EQY
      weight: 1400 kN
    groups: [{ id: G9, frames: all, steel: 400 }]
studies:
  - { id: S1, name: Strengths, member: B3, vary: { concrete.fc: [25, 30] }, results: [ratio] }
