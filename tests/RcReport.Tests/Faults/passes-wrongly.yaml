# Members that are easily passed wrongly. The comment above each gives the right result, from a separate calculation.
format: 1
code: SNI 2847:2019
language: en
defaults: { concrete: 30 MPa, steel: 420 MPa }

beams:
  # Plain stirrups yield at 280 MPa: Vs = 124.6 kN, not 186.8. Fails in shear.
  - id: plain-stirrups
    section: 300x500
    steel: { fy: 420 MPa, fyt: 420 MPa }
    forces: { Mu: 120 kNm, Vu: 205 kN }
    bars: { top: 2D13, bottom: 3D19 }
    stirrups: 2P8-100

  # The compression that keeps Vc also raises Mpr: 774.6 and 564.1 kNm, Ve = 387.7 kN, not 311.8.
  - id: axial-in-Mpr
    section: 400x700
    seismic: SRPMK
    forces: { Mu: [-380 kNm, 200 kNm], Vu: 240 kN, Vg: 120 kN, Nu: 700 kN, clear_span: 5 m, column: 600x600 }
    bars: { top: 5D22, bottom: 3D22 }
    stirrups: 3D10-125

  # Side bars anchored in the column count: Mpr = 803 and 613 kNm, Ve = 403 kN, not 311.8. Fails in shear.
  - id: side-bars-in-Mpr
    section: 400x700
    seismic: SRPMK
    forces: { Mu: [-380 kNm, 200 kNm], Vu: 240 kN, Vg: 120 kN, clear_span: 5 m, column: 600x600 }
    bars: { top: 5D22, bottom: 3D22, side: 6D19 }
    stirrups: 3D10-125

  # A cantilever has nowhere to shed its torque. It is designed for all 70 kNm, not 31.5, and the sheet says why.
  - id: twisted-cantilever
    section: 350x600
    torsion: compatibility
    spans: [2.5 m]
    supports: [{ type: fixed, width: 600 }, free]
    loads: [{ case: D, uniform: 10 kN/m }, { case: D, torque: 50 kNm, at: 2.4 m }]

  # The bar list runs the top bars 150 mm into the root. Their hooks need 460 mm, or 322 with the credit for side cover.
  - id: root-with-no-width
    section: 300x600
    spans: [2 m]
    supports: [fixed, free]
    loads: [{ case: D, uniform: 25 kN/m }, { case: L, point: 60 kN, at: 1.9 m }]
    bars: { top: 4D25, bottom: 2D16 }

  # Torsion bars develop fy at the face. The support gives 200 mm. Fails.
  - id: torsion-bars-in-a-narrow-support
    section: 400x600
    spans: [6 m]
    supports: [{ type: pin, width: 250 }, { type: pin, width: 250 }]
    loads: [{ case: D, uniform: 15 kN/m }, { case: D, torque: 9 kNm/m }]
    bars: { top: 3D22, bottom: 4D25, side: 4D22 }

  # So do a perimeter beam's integrity bars. Fails.
  - id: perimeter-bars-in-a-narrow-support
    section: 300x600
    perimeter: true
    spans: [6 m]
    supports: [{ type: pin, width: 250 }, { type: pin, width: 250 }]
    loads: [{ case: D, uniform: 15 kN/m }]
    bars: { top: 2D25, bottom: 2D25 }

  # The joint is 400 deep, under half the beam's depth. Fails.
  - id: shallow-joint
    section: 400x900
    seismic: SRPMK
    forces: { Mu: [-300 kNm, 200 kNm], Vu: 150 kN, Vg: 80 kN, clear_span: 7 m, column: 600x400 }
    bars: { top: 5D19, bottom: 5D19 }
    stirrups: 3D10-100

  # Lightweight concrete needs a joint of 26db = 572 mm. Fails.
  - id: lightweight-joint
    section: 400x700
    concrete: { fc: 30 MPa, density: 1800 kg/m3 }
    seismic: SRPMK
    forces: { Mu: [-300 kNm, 200 kNm], Vu: 150 kN, Vg: 80 kN, clear_span: 7 m, column: 600x500 }
    bars: { top: 4D22, bottom: 3D22 }
    stirrups: 3D10-100

  # Two legs cannot hold every other one of six bars. That is a "shall": it fails, where today it warns.
  - id: hoops-that-hold-two-bars
    section: 400x700
    seismic: SRPMK
    forces: { Mu: [-400 kNm, 250 kNm], Vu: 170 kN, Vg: 80 kN, clear_span: 7 m, column: 600x600 }
    bars: { top: 6D22, bottom: 4D22 }
    stirrups: 2D13-100

  # Fails, where today it warns.
  - id: plain-bars-in-a-special-frame
    section: 300x500
    seismic: SRPMK
    forces: { Mu: [-70 kNm, 50 kNm], Vu: 70 kN, Vg: 40 kN, clear_span: 5 m, column: 500x500 }
    bars: { top: 4P16, bottom: 4P16 }
    stirrups: 3D10-90

  # The strength counts on six bars in compression. Ties of 8 mm are too small, and two legs do not hold them. Fails.
  - id: compression-bars-not-held
    section: 500x500
    forces: { Mu: 640 kNm, Vu: 100 kN }
    bars: { top: 6D25, bottom: [7D25, 3D25] }
    stirrups: 2P8-150

  # SDS = 0.8 is design category D, where SRPMB is not allowed. Fails.
  - id: ordinary-frame-in-a-strong-zone
    section: 300x600
    seismic: { system: SRPMB, SDS: 0.8 }
    spans: [6 m]
    supports: [{ type: fixed, width: 500 }, { type: fixed, width: 500 }]
    loads: [{ case: D, uniform: 20 kN/m }, { case: E, settlement: 3 mm, support: 2 }]

  # No slab holds it, so the neutral axis turns by 20°: φMn = 273.0 kNm, not 287.9. Fails.
  - id: free-standing-L
    section: { type: ell, bw: 250, h: 600, bf: 700, hf: 150, isolated: true }
    concrete: 25 MPa
    forces: { Mu: 280 kNm }
    bars: { top: 2D13, bottom: 3D25 }
    stirrups: 2D10-200

  # The bar list laps the top bars from 5750 to 7430, inside both hinges of span 2 (up to 5900, and from 7300), with no hoops for it.
  # No span has room for a lap. Anchor the bars in a joint instead, or call for couplers.
  - id: laps-of-a-special-frame
    section: 350x700
    seismic: { system: SRPMK, SDS: 0.8 }
    spans: [4.2 m, 4.8 m, 4.2 m]
    supports: [{ type: fixed, width: 600 }, { type: pin, width: 600 }, { type: pin, width: 600 }, { type: fixed, width: 600 }]
    loads: [{ case: D, uniform: 40 kN/m }, { case: L, uniform: 15 kN/m }]
    bars: { top: 4D22, bottom: 3D22 }

frames:
  # At the middle column the long beam gets 7D19 on top and the short one 5D16. The bars run through, so the short beam's
  # Mpr there is the long beam's (621 kNm), not 325, and its Ve is far above the 295 kN that its hoops are made for.
  - id: beams-that-share-a-column
    grid: { x: [8 m, 4 m], y: [6 m] }
    storeys: [4 m, 4 m]
    base: fixed
    columns: 600x600
    beams: 400x700
    slab: { thickness: 130 }
    seismic: { system: SRPMK, SDS: 0.8 }
    loads:
      - { case: D, area: 4 kN/m2 }
      - { case: L, area: 6 kN/m2 }
      - { case: D, uniform: 25 kN/m }
      - { case: E, force: 150 kN, direction: x }
