# One simple beam. Change the numbers, and build the report with: rcreport build FILE
format: 1
code: SNI 2847:2019                 # or SNI 2847:2013, SNI 03-2847-2002
language: en                        # id, en, both
project:
  title: My first beam

beams:
  - id: B1
    section: 300x600                # width x height, in mm
    concrete: 25 MPa                # or K-300
    steel: BjTS 420B                # or 420 MPa
    spans: [6 m]                    # [6 m, 7.5 m] is a continuous beam
    loads:                          # D is dead and L is live. Self-weight is added.
      - { case: D, uniform: 14.5 kN/m, name: Brick wall }
      - { case: L, area: 250 kg/m2, width: 3 m, name: Office floor }
    # The bars are designed. To check your own, remove the # from these two lines:
    # bars: { top: 2D16, bottom: 5D19 }
    # stirrups: 2D10-200
