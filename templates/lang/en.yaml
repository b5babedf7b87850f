# English wording. {0} takes a value, and $phiMn$ prints a symbol. Every language has the same keys.

format:
  decimal: "."
  separator: ","
  date: "{0} {1} {2}"
  and: "{0} and {1}"
  point: "({0}, {1})"

months:
  1: January
  2: February
  3: March
  4: April
  5: May
  6: June
  7: July
  8: August
  9: September
  10: October
  11: November
  12: December

verdicts:
  Pass: OK
  Fail: NOT OK
  Incomplete: INCOMPLETE
  Accepted: ACCEPTED

marks:
  assumed: "(assumed)"
  iterated: "(iterated)"

subscripts:
  min: min
  fixed: fixed
  to: to
  from: from
  hooked: hooked
  embed: embed
  dev: dev
  twist: twist
  share: dev
  max: max
  req: req
  prov: prov
  top: top
  bottom: bot
  side: side
  left: left
  right: right
  given: given
  allow: allow
  plain: plain
  agg: agg
  clear: clear
  inside: in
  inner: in
  layers: layers
  wall: wall
  void: void
  voids: voids
  bars: bars
  stirrup: stirrup
  web: web
  net: net
  poly: o
  waived: waived
  least: min
  free: free
  close: lim
  hang: hang
  carried: carried
  legs: legs
  face: face
  total: total
  design: design
  sway: sway
  mid: mid
  small: lim
  through: cont
  most: max
  hinge: o
  hoops: hoops
  end: end
  edge: edge
  avg: avg
  tip: tip
  anc: anc
  support: sup
  zone: zone
  need: need
  past: past
  peak: peak
  zero: "0"
  third: "1/3"
  lap: lap
  joint: joint
  below: below
  above: above
  slab: slab
  next: next
  tie: tie
  room: avail
  cut: cut
  sus: sus
  rot: rot
  tr: tr
  eq: eq
  lt: lt
  span: span
  fit: fit
  Duan: Duan
  model: model
  trial: trial
  test: test
  code: code

places:
  Member: section
  Span: "span\_{0}"
  X: axis x
  Y: axis y
  Support: "support\_{0}"
  Storey: "storey\_{0}"

shapes:
  rectangle: "{0}×{1}"
  tee: "T\_{0}×{1}"
  ell: "L\_{0}×{1}"
  inverted_tee: "inverted T\_{0}×{1}"
  inverted_ell: "inverted L\_{0}×{1}"
  i: "I\_{0}×{1}"
  taper: trapezoid {0}/{1}×{2}
  polygon: polygon, {0} deep
  hollow: ", hollow"
  waffle: waffle
  column_circle: Ø{0}
  column_ell: L {0}×{1}, {2} thick
  column_tee: T {0}×{1}, {2} thick
  column_cross: cross {0}×{1}, {2} thick
  column_polygon: polygon {0}×{1}, {2} thick
  ribbed: ribbed
  frame: frame
  tapered_rib: "T\_{0}/{1}×{2}"
  specimen: specimen
  test: material test

beam_sorts:
  main: "main beam, {0}"
  girder: "main beam that carries others, {0}"
  secondary: "secondary beam, {0}"
  cantilever: "cantilever, {0}"

cases:
  D: dead load
  L: live load
  Lr: roof live load
  R: rain
  W: wind
  E: earthquake
  U: "factored load"

levels:
  D: dead load
  DL: dead + live
  sus: sustained load

exposures:
  Interior: indoors
  Weather: exposed to weather
  Soil: cast against soil

occupancies:
  dwelling: dwelling
  residential-public: residential public rooms
  stairs: stairs and exits
  roof: flat roof
  roof-garden: roof garden
  office: office
  corridor-upper: upper corridor
  lobby: lobby
  assembly: assembly hall
  assembly-fixed-seats: assembly, fixed seats
  operating-room: operating room
  patient-room: patient room
  classroom: classroom
  car-park: car park
  reading-room: reading room
  library-stacks: library stacks
  shop-ground: shop, ground floor
  shop-upper: shop, upper floor
  wholesale: wholesale store
  restaurant: restaurant
  factory-light: light factory
  factory-heavy: heavy factory
  storage-light: light storage
  storage-heavy: heavy storage
  partitions: partitions

sources:
  clause: "§{0}"
  table: "Table\_{0}"
  input: input
  assumption: assumption
  statics: statics
  geometry: geometry
  stiffness method: analysis
  plate theory: plate theory
  elastic theory: elastic theory
  practice: practice
  design: design
  yield lines: yield lines
  statistics: statistics
  definition: definition
  conjugate beam: conjugate beam
  fibre model: fibre model

standards:
  SNI 2847:2019: Structural concrete requirements for buildings
  SNI 03-2847-2002: Design of concrete structures for buildings (superseded by SNI 2847:2019)
  SNI 1727:2020: Minimum design loads for buildings and other structures
  SNI 1726:2019: Earthquake-resistant design of buildings and other structures
  SNI 8460:2017: Requirements for geotechnical design
  Duan, Wang & Chen 1989: flexural rigidity of reinforced-concrete members, shown for comparison only
  SNI 2847:2013: Structural concrete requirements for buildings (superseded by SNI 2847:2019)
  SK SNI T-15-1991: Design of concrete structures for buildings (superseded; for assessing older buildings)
  PBI 1971: Indonesian reinforced-concrete regulations (withdrawn), for the moment coefficients of slabs alone
  Wood & Armer 1968: the design moments of bars in a slab that twists
  ACI 318M-19: Building code requirements for structural concrete
  Timoshenko 1959: "Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells: coefficients of rectangular plates"
  Bresler 1960: the reciprocal load of a column bent about both axes
  CRSI 2015: Concrete Reinforcing Steel Institute, Design Guide for Pile Caps
  Hognestad 1951: the parabolic stress-strain curve of concrete
  Collins & Mitchell 1991: the stress-strain curve of high-strength concrete
  ASTM C469: static modulus of elasticity of concrete
  ASTM C136: sieve analysis of aggregates
  SNI 2052:2017: Steel bars for reinforcing concrete

frame:
  project: PROJECT
  subject: MEMBER
  number: NUMBER
  revision: REVISION
  date: DATE
  page: PAGE
  page_of: "{0} of {1}"
  calculation: Structural calculation
  foot: RcReport {0}. The engineer who signs must check the input, the assumptions and the clause numbers.

report:
  cover: Cover
  kind: "STRUCTURAL CALCULATION REPORT: REINFORCED-CONCRETE BEAMS"
  approval: Approval
  revisions: Revisions
  summary: Summary
  summary_note: Bars and stirrups are the heaviest along each beam. A ratio is demand over capacity, and passes up to 1.00; a passing member shows its largest for strength or deflection. Notes counts the warnings and the items not checked, which head the member's sheet.
  accepted: Rules not met, and accepted by the engineer
  quantities: Quantities (the steel of a frame is that of its beams)
  contents: Contents
  basis: Design basis
  standards: Standards and references
  materials: Materials
  kind_columns: "STRUCTURAL CALCULATION REPORT: REINFORCED-CONCRETE COLUMNS"
  kind_mixed: "STRUCTURAL CALCULATION REPORT: REINFORCED CONCRETE"
  summary_ratios: A ratio is demand over capacity, and passes up to 1.00; a passing member shows its largest for strength. Notes counts the warnings and the items not checked, which head the member's sheet.
  summary_columns: A column shows all its bars, their share of the section, and its ties at the ends and then in the middle.
  column_schedule: Sections are seen from above, with x to the right, and dimensioned in mm. Each column's sheet has its elevation and its bar list.
  method: Method
  limits: Limits of this report
  draft: DRAFT
  approval_note: "Those who sign below have prepared, checked or approved the structural calculation of: {0}."
  imports: Imported data
  notes: The engineer's notes
  program: Calculated by RcReport {0}. The PDF of this report carries its input, and 'rcreport verify' calculates it again.

basis:
  sections: Flexural strength follows from strain compatibility, with the rectangular stress block and elastic-plastic steel. Top and bottom bars both count; side bars and slab bars do not.
  analysis: Beams are analysed elastically on their gross sections. Live load stands on whichever spans make each force worst. Wind and earthquake act with both signs. Design forces are taken at the faces of supports.
  zones: A support zone is a quarter of the clear span (half of a cantilever), and at least 2$h$ in a special or intermediate moment frame. The rest is the span zone.
  deflection: Each level of service load has its own effective moment of inertia. Long-term deflection includes creep and shrinkage.
  given_forces: Forces that come from another analysis are taken as given, at the faces of the supports, and the worst of each is combined with the worst of the others.
  reading: Each line gives the formula, the numbers put into it and the result, with its clause in the margin. Nothing is rounded between lines. Repeated work is shown in full where it governs, and elsewhere as a table.
  notation: "4D19 means $n$ = 4 deformed bars of diameter $db$ = 19 mm, and Ø a plain bar. 2D10-150 is a two-legged stirrup every 150 mm. Layers are listed from the face inward, and are 25 mm clear of each other. Drawings are dimensioned in millimetres."
  slabs: A slab is checked as strips 1 m wide, for the moments at the centre lines of its supports. D10-150 is a deformed bar of 10 mm every 150 mm, and M8-150 a welded mesh.
  column_sections: A column's strength follows from strain compatibility, with the rectangular stress block and elastic-plastic steel, less the concrete that the bars displace. The neutral axis is turned until the strength lies on the ray from the origin through the load, and the ratio is measured along that ray.
  column_loads: Each combination acts on a column with its own simultaneous forces, at both ends. A slender column is also checked between its ends, with magnified moments.
  column_notation: "In a column, 12D22 is all its bars: 12 deformed bars of 22 mm, with Ø for plain ones. 3D10-100 is a set of ties every 100 mm, with three legs each way across each closed tie; where the numbers differ, they are given for the legs along x and along y. Sizes are in mm, along x and then along y."
  scope_listed: Only the members in the summary are checked. Other beams, slabs, columns, joints and foundations are not, nor are fire resistance and vibration. Each member, and the register of clauses, lists what else was not checked.
  scope: Only beams, ribs and the topping between ribs are checked. Other slabs, columns, joints, foundations, fire resistance and vibration are not. Each member, and the register of clauses, lists what else was not checked.
  clauses: "This report was calculated by RcReport {0}. Its clause numbers come from secondary sources, not from the printed standards: the engineer who signs must check them."
  earthquakes: Earthquake forces follow SNI 1726:2019. The mapped accelerations, the site class and the risk category are the engineer's. Accelerations are in g, and site coefficients are interpolated.
  structures: Floors and frames are analysed elastically, to first order, as straight members in space with no shear deformation and no rigid ends. Each type of rib or beam is designed for the worst forces of all its members.
  units: The code's formulas are worked in SI. Results are also given in kg and cm, with 1 kg = 9.80665 N.

project:
  Pass: "Every check that was made passes. Members calculated: {0}."
  Fail: "{0} of {1} members fail: {2}."
  Incomplete: "Members with a strength rule that could not be checked, {0} of {1}: {2}."
  reservations: Warnings, and what was not checked, are listed with each member and in any appendix.
  accepted: "Rules that are not met, and that the engineer accepts, in: {0}. The summary gives the reasons."
  location: Location
  client: Client
  firm: Consultant
  number: Number
  date: Date
  code: Standard
  Prepared: Prepared
  Checked: Checked
  Approved: Approved
  no_checks: This report gives results and predictions. It checks nothing.

sheet:
  governs: "Largest strength or deflection ratio: {1}, for {0}."
  laps: Laps
  laps_note: For each size at each face, the lap that comes closest to each limit. The elevation shows where the laps lie. In a "cranked lap", one bar of each pair is cranked towards the middle of the section, since they have no room side by side.
  along_note: "Each row is the point with the least strength to spare, at $x$ from the span's left support. In $As_dev$ a bar counts by the share of its development length that lies behind the point; one that is cut off first loses the larger of $d$ and 12$db$."
  along: Strength along the beam
  designed: Reinforcement designed, and then checked, to {0}.
  checked: Given reinforcement checked to {0}.
  capacity: "Design strength to {0}, with no force given: {1}."
  capacity_sagging: "$phiMn$ = {0} sagging"
  capacity_hogging: "$phiMn$ = {0} hogging"
  capacity_shear: "$phiVn$ = {0}"
  capacity_plain_shear: "$Vu$ up to {0}"
  not_checked: "Not checked:"
  data: Materials and section
  sizing: Preliminary sizing
  section: Section
  loads: Loads
  all_spans: all spans
  analysis: Analysis
  combinations: "Load combinations: {0} ({1})."
  by_statics: Forces follow from statics.
  by_stiffness: Forces are found by the stiffness method. Reactions by load case are unfactored, with every span loaded.
  by_coefficients: Design forces follow from the code's approximate coefficients. Reactions and deflections come from an elastic analysis.
  redistributed: "Hogging moments at the faces of supports that statics does not fix are reduced by up to {0}\_%, apart from wind and earthquake; span moments follow from equilibrium. The reactions by load case are those before redistribution."
  coefficients: Approximate coefficients
  centre_lines: Largest factored forces, at centre lines and in the spans
  forces: Forces from another analysis
  force_signs: Sagging moment and axial compression are positive.
  factored: factored
  flexure: Flexure
  strength: Flexural strength
  fit: Cover and spacing
  cracking: Crack control
  skin: Skin reinforcement
  earthquake: Seismic provisions ({0})
  frame: Proportions and bars
  hinge: Strength of the plastic hinge
  sway: Design shear from sway
  hoops: Hoops
  sagging_hinge: The sagging hinge
  joint: The column at the joint
  confinement: Stirrups round high-strength bars
  shear: Shear
  shear_strength: Shear strength
  torsion: Torsion
  torsion_with_shear: Torsion with shear
  strut: Strut and tie
  minimum_depth: Minimum depth
  deflection: Deflection
  span_deflection: Immediate and long-term deflection
  cracked: Cracked section
  other_cracked: Cracked sections that the spans' stiffness also depends on
  duan: Duan's rigidity, for comparison
  detailing: Detailing
  ends: Bars at the support
  cut_off: Cut-off points
  bending: Bar-bending schedule
  bar_lists: Bars, line by line
  through_columns: Bars run through the columns, so the beams on either side of one are checked with the same bars there. Each type is checked on its own sheet, along its whole span. Positions are from the first column of a line.
  through_supports: Bars run through the columns and the girders, so the spans on either side of one are checked with the same bars there. Each type is checked along its whole span. Positions are from the centre of a line's first support.
  beam_working: Working of the beams
  beam_working_note: Each calculation is shown once, for the type that it presses hardest. The tables that follow have every type.
  beam_sections: Sections and moments of each type
  beam_results: Results of every type of beam
  beam_results_note: The forces are the worst of all the spans of a type, between the faces of their supports. In a cantilever, support 1 is the root. A span that is the mirror image of its type has support 1 on its right.
  worked_for: "{0}: type {1}"
  hangers: Hanger stirrups
  hangers_note: A beam that frames into the side of this one is hung from its top by closer stirrups, within half the height on either side. They are added to those that shear and torsion count on.
  gravity_beam: Beam outside the seismic frame
  cantilever_deflection: Deflection of a cantilever
  line_total: "The list is for one line at one storey. It is needed {0}×, which is {1} kg."
  quantities: Quantities
  references: Comparison with reference values
  warning: Warning.
  position_at: at {0} from the left
  position_from: from {0}
  position_to: to {0}
  worst: "Worst failure: {0}, ratio {1}."
  accepted: "Accepted by the engineer: {0}. Reason: {1}"
  accepted_check: "{0} ({1}, ratio {2})"
  supports: "Supports: {0}."
  waiver: $As_waived$ is 4/3 of the steel needed, which the code accepts in place of $As_min$.
  mesh: "Topping: {0} each way, at about mid-depth."
  all_edges: Every edge is {0}.
  edges: "Edges: left {0}, right {1}, bottom {2}, top {3}."
  floor_data: Materials and dimensions
  frame_data: Materials and stiffness
  joists: Limits of joist construction
  stiffness: Stiffness of the ribs
  equilibrium: Equilibrium of the unfactored loads
  column_bars: Longitudinal bars
  column_axial: Pure compression (A) and pure tension (F)
  column_point: Point {0}
  column_slenderness: Slenderness
  column_interaction: Axial force with bending
  column_bresler: Bresler's estimate, for comparison
  column_ties: Ties
  column_confinement: Confinement
  column_spiral: Spiral
  column_tie_rules: Size and spacing
  column_loads: Forces
  column_signs: Compression is positive. A positive $Mx$ compresses the +y side, and a positive $My$ the +x side. End moments of one sign bend the column in single curvature.
  column_corners: "Corners (x, y), in mm from the centroid: {0}."
  column_worst_loads: The tables list the {0} worst of {1} loads. All are checked, and all stand on the diagram.
  column_failing_loads: "Loads that fail: {0}."
  column_chose_bars: "The bars must carry every load, and be no fewer than the minimum. Design chose {0}, the cheapest symmetric set that passes with its ties. Closest to its limit: {1}, at {2}."
  column_chose_ties: "The ties must hold the bars, confine the core and carry the shear. Design chose {0}, the cheapest that pass. Closest to its limit: {1}, at {2}."
  column_diagram: Interaction diagram
  column_points: The points of the diagram
  column_points_note: "Points B to E are each worked in the same way: $Pn$ = $Cc$ + $SigmaFs$, and $Mn$ = $Cc$ $zc$ + $SigmaMs$."
  column_off_curve: Where the section is not symmetric about the plane of bending, they also carry a moment about the other axis. They then lie off the curve, which is drawn with no such moment, and are not marked on it.
  column_depths: A bar lies $d$ = {0} + $x$ sin $theta$ − $y$ cos $theta$ below the most compressed fibre.
  column_no_shear: No load causes shear.
  column_block: The corners of the stress block are {0}.
  column_ratios: Each load is given where it is worst, with what slenderness adds. Its design strength lies on the ray from the origin through it, so $Pu$/$phiPn$ = $Mu$/$phiMn$.
  column_two_axes: "$Mu$ is the resultant of both moments: a load may lie inside the curves about x and y, and still fail."
  column_governing: The governing load
  column_estimate: "For comparison only: with $Pnx$ = {0} and $Pny$ = {1} under each moment alone, Bresler's 1/$Pn$ = 1/$Pnx$ + 1/$Pny$ − 1/$Po$ gives {2}, against the exact {3}."
  column_no_estimate: The axial force is too small for Bresler's estimate to serve as a comparison.
  column_both_shears: Shear both ways at once
  column_sway: Design shear from sway
  column_splice: Splices
  column_dowels: Dowels
  column_scope: Materials and scope
  grillage: Largest forces in any rib, factored
  hand: One rib by hand, beside the grillage
  topping: Topping
  model: Model
  model_with_floors: The model has {0} joints and {1} members on their centre lines, with {2} bases. Beams and columns meet at the storey levels. Each slab is rigid in its plane.
  frame_model: The model has {0} joints and {1} members on their centre lines, with {2} bases. Beams and columns meet at the storey levels. The slab adds no stiffness of its own.
  in_plane: The frame is held in its own plane.
  frame_patterns: Live load stands on whole strips of bays, storey by storey, wherever that makes a force worse.
  frame_sway: "A storey force is shared equally between the storey's joints, and acts both ways. Where an earthquake is given along both axes, each goes with 30\_% of the other."
  frame_forces: Largest factored forces in the beams, at centre lines
  columns: Forces in the columns, which are not checked
  column_forces: These are factored extremes, which need not act together. Compression is positive; $Mu_x$ bends a column in the plane of X, and $Mu_y$ in that of Y.
  slab: "Deflection of the slab: an estimate"
  design_forces: Design forces
  worst_of_type: These are the worst forces in each zone of any member of this type, between the faces of its supports.
  study: Member {0} is calculated again for each row, with its other data unchanged. A percentage is the difference from the row whose {1} is {2}, the rest being equal. These rows do not enter the project's verdict.
  ratio_of: "Ratio: {0}"
  member_ratio: Governing ratio
  results: Results
  same_working: The working is the same as that printed in full for the governing type.
  gravity_shear: $Vg$ is the shear of a simple span under the dead and live load that goes with the earthquake.
  to_be_found: to be worked out
  specimen: A test beam, predicted with the formulas of {0}, with no load or strength factors.
  summary_note: "Checks made: {0}. Those of strength and deflection are shown, and any that fail. The full sheet has the working."
  curvature: Moment and curvature
  three_lines: Three lines, by hand
  fibres: By fibres
  conjugate: The same deflection by the conjugate beam
  pieces: Strength of each piece
  statistics: Statistics, and the strength that they support
  ages: Strength against age
  acceptance: Acceptance
  readings: Readings and results
  weight: Weight
  predicted_loads: Cracking, yield and ultimate loads
  compared: Specimens compared
  compared_note: Deflections are at the gauge nearest midspan, under the load shown. A ratio above 1 means that the beam was softer than predicted.
  groups: Means of each group
  groups_note: Density is mass over outer volume. The weight saved is against group {0}.

figures:
  outline: The section and its centroid.
  loads: "Supports, and the loads of each case."
  envelopes: Envelopes of factored forces, with design strengths dashed. Moment is drawn on the side in tension; shear is given at the critical sections.
  moments: Envelope of factored moment, on the side in tension, with the design strength of the bars dashed.
  deflection: Immediate deflection under dead load (dashed), and with the live load that is worst for each span.
  bars: "Elevation in mm, with the runs of stirrups, the laps, and each bar mark drawn out. A tick marks a straight end, and a sleeve a coupler. The depth may be enlarged."
  strains: Section, strains and forces at nominal strength. A bar's force is positive in tension.
  tube: The area inside the centre line of the closed stirrup.
  sway: The span with a hinge at each end, under gravity load and sway.
  joint_plan: The joint in plan, with the bars of the column below and the ties through it.
  joint_moments: Nominal moments at the joint's faces, for the beams along x and then along y.
  joint_forces: Horizontal forces above the joint's mid-depth, for the beams along x and then along y.
  floor: Plan, from its origin at the bottom left, and section through the ribs. A heavy edge is fixed, and a dashed one pinned.
  rib_moments: Envelopes of factored moment along the ribs, on the side in tension. The worst rib is shaded.
  floor_deflection: Elastic deflection of the uncracked ribs under dead and live load.
  axonometric: The model, with its grid lines and levels.
  plans: Plans, with the types of beam and the area of slab that each beam carries.
  spectrum: The design spectrum, with the period that is used.
  foundation_plan: "The foundations to scale: each footing's type, and its ratio under its own column."
  earthquake: The design spectrum with the period that is used, and the storey forces and shears.
  frame_spectrum: The design spectrum, with the period that is used in the first direction.
  frame_earthquake: "For each direction: the storey forces and shears, and beside them the design drifts with their limit."
  interaction: Nominal strength (dashed) and design strength, with the loads by their numbers. The governing load has a ring, and one that does not pass is a cross. A section that is as strong both ways shows each moment by its size.
  column_state: The neutral axis (dashed), the stress block and the strains at nominal strength. Open bars are in tension.
  stair_moments: The span on plan with its factored loads, and its moments on the tension side.
  stair_kinks: At a re-entrant kink the bars cross, and each runs on to the far face; $la$ counts from the crossing. A bar bent round that corner would pull out.
  column_contour: The neutral axis (dashed), the stress block and the strains at nominal strength; open bars are in tension. Beside them, the contour of design strength at $Pu$, and dashed the nominal one at $Pu$/$phi$.
  footing_pressure: "Left: the part that bears (shaded), with the pressure at each corner. Right: the sections for one-way shear (dashed), and the perimeter for punching (shaded)."
  footing_sections: The sections for one-way shear (dashed), and the perimeter for punching (shaded).
  control_point: The neutral axis, the stress block and the strains at this point. Open bars are in tension.
  frame_moments: Envelopes of factored moment in the beams, on the side in tension. Storeys are numbered at the left, and are not to scale.
  line_bars: Elevation of the line, in mm.
  given_section: The section, in mm.
  given_loads: The beam and the arrangement of its loads.
  conjugate: The conjugate beam, loaded with the curvature under the service load.
  real_free_end: the real free end
  rig: The test, with its gauges numbered, and the section. $P$ is the whole load.

columns:
  member: Member
  section: Section
  top: Top
  bottom: Bottom
  stirrups: Stirrups
  governing: Governing check
  ratio: Ratio
  verdict: Verdict
  check: Check
  where: Where
  value: Value
  limit: Limit
  source: Clause
  load: Load
  case: Case
  code: Standard
  step: Step
  step_id: Id
  ours: This sheet
  theirs: Reference
  difference: Difference
  mark: Mark
  bar: Bar
  size: Size
  shape: Shape, outside sizes
  start: Start from support 1 (mm)
  count: Number
  length: Length (mm)
  mass: Mass (kg)
  concrete: Concrete (m³)
  formwork: Formwork (m²)
  steel: Steel (kg)
  role: Role
  name: Name
  certificate: Certificate
  signature: Signature and date
  revision: Revision
  date: Date
  note: Description
  reservations: Notes
  reason: Reason
  clause: Clause
  clauses: Clauses
  state: State
  ribs_along: Ribs along
  rib_position: Position (m)
  type: Type
  span: Span (m)
  bars: Bars
  steel_ratio: Steel ratio
  ties: Ties
  top_or_bars: Top, or all bars
  bottom_or_ratio: Bottom, or ratio
  stirrups_or_ties: Stirrups or ties
  foot: Foot at (mm)
  number: No.
  point: Point
  lines: Grid lines
  storeys: Storeys
  base: Column
  bases: Columns
  footing_size: Along x × y × thickness (mm)
  bottom_mat: Bottom bars
  top_mat: Top bars
  both_faces: Top = bottom
  dowels: Dowels (mm)
  extra_bars: Extra bars (mm)
  stub_ties: Ties
  mass_each: Mass of one (kg)
  amount: Amount
  intensity: Intensity
  result: Result
  asked: Required
  answer: Answer
  symbol: Symbol
  meaning: Meaning
  recomputed: From its own numbers
  finding: Finding
  specimen: Specimen
  group: Group
  density: Density (kg/m³)
  test_load: Load (kN)
  predicted: Predicted (mm)
  measured: Measured (mm)
  measured_ratio: Measured / predicted
  saved: Weight saved (%)
  force: Force
  storey: Storey
  frame: Frame
  output_case: Case
  station: Station (m)
  row: Row
  uncovered: Frames in no group

building:
  tie_cover: The cover of the tie beams assumes forms at their sides and lean concrete beneath them.
  steel_content: Steel (kg/m³)
  mass_of: "{0} (kg)"
  outcome: Conclusion
  ending: Quantities and conclusion
  quantities_note: Slabs run over the beams and through the columns, and beams stop at the columns' faces. The steel is that of the bar lists, with hooks and laps and without waste. Piles, stairs and lean concrete are not counted.
  name: building
  chapter: "{0} – {1}"
  data: The building and its materials
  gravity: Dead and live loads
  combinations: Combinations of loads
  earthquake: Earthquake
  slabs: Slabs
  beams: Beams
  columns: Columns
  joints: Beam-column joints
  footings: Foundations
  tie_beams: Tie beams
  height: Height (m)
  level: Floor level (m)
  area: Slab (m²)
  types: Types
  plans: "{0}: each member with its type, and the ratio of that type. One that does not pass is red."
  deciding: Governing checks
  deciding_note: For each rule, every type that fails it, or else the type that comes closest.
  values: Values of every type

joints:
  interior: interior
  columns_of: "Columns, {0}"
  exterior: exterior
  corner: corner
  at_floor: "{0} joint {1}"
  at_roof: "{0} roof joint {1}"
  designed: Ties designed, and the joint then checked, to {0}.
  members: The members that meet
  beams: Sizes and strengths
  beam: Beam {0} along {1}
  strong: Strong column, weak beam
  moments: Moments
  shear: Joint shear
  through: Ties through the joint
  bars: Bars that pass through or end
  anchorage: Anchorage
  listed_bars: "{0} bars, {1}"
  bars_by_face: "{0}, {1} along x and {2} along y"
  with_side_bars: "{0}, sides {1}"
  with_flange: "{0}, flange {1}×{2}"
  with_slab_bars: "{0}, slab {1}"
  with_offset: "{0}, {1} off the column's axis"
  given_floor: "Concrete of the floor: $fc$ = {0}"
  places: "This sheet stands for the joints at the heads of these columns, with the worst of their axial forces: {0}."
  stability: Stability of the storeys
  stability_index: Stability index
  stability_note: Each storey is judged under the combination with the most vertical load, by the mean drift of its columns in the cracked frame. Where it sways, its columns and its beams take the forces of wind and earthquake times $delta_s$.
  of_frame: Columns and joints
  frame_note: Each column is checked for every combination with its simultaneous forces at the floors' centre lines, with any wind or earthquake each way and the worst patterns of live load. A type is designed for all its columns, and has no fewer or thinner bars than the columns above it.
  column_types: Types of column
  joint_types: Types of joint
  joint_note: A joint is named after the column below it, whose end ties run through it.
  summary_note: Every joint is checked. Those on one type of column and in one position share a type, which has the ratio of the worst of them. Joints that fail are a type of their own.
  slab_note: The beams' strength counts the designed bars of the slab within the effective flange at the column's face. These are the top bars over the support, and any others that are developed there.
  worst_note: Each row is the worst storey, place and direction of its type, for that table. The sheet of the governing type follows.
  cuts_note: Each list is for one column. Heights are from its own floor, and the ties include those through the joint above.
  cut: "{0} at {1} ({2} in all)"
  columns_of_storeys: Columns, storey {0}
  column_quantities: Columns, by type
  given: "{0}: {1}, with {2}"
  given_forces: "{0}: $Pu$ = {1}"
  given_system: "Seismic system: {0}"

caps:
  piles: Piles
  pile: Pile
  compression: Compression
  tension: Uplift
  lateral: Lateral load
  moment: Moment with no couple
  each_pile: Each pile
  each_pile_note: "Places are from the column's centre. $P$ is the service load and $Ru$ the factored one, over all the combinations and with the cap's weight. Tension is negative."
  face: Shear at the column's face
  pile_punching: Punching round the piles
  heads: Heads of the piles
  head_bars: Pile's head
  why_piles: The piles are counted for service loads, since the soil report gives what one may carry. The cap only shares the column's forces among them.
  why_heads: Each pile stands a little way into the cap. Compression passes by bearing on its head, and tension by bars alone.

footings:
  basis: A footing is rigid. The ground is checked for service loads with the weight of the footing and its soil, and takes no tension; the concrete is checked for factored loads. The capacity of soil and piles is that of the soil report.
  plan: Plan, bottom bars
  top_plan: Plan, top bars
  section: Section along {0}
  depth: Depth below ground
  bottom_along: Bottom, along {0}
  top_along: Top, along {0}
  bottom_bars: bottom {0}
  top_bars: top {0}
  given_case: "{0}: {1}"
  given_boundary: The column's face is flush with the footing's edge on the {0} side.
  dowels_set_thickness: "The embedment of the dowels sets the thickness: a thinner footing would not develop them."
  sized: The footing is {0} mm. What was left open is the least round size that passes the checks below.
  loads: Loads
  signs: Forces act on the top of the footing. Compression is positive; $Mx$ and $Vy$ press the +y side down, and $My$ and $Vx$ the +x side.
  screened: Each check was made for all {0} service loads or all {1} factored ones. Those that govern are listed.
  soil: Soil pressure and stability
  overturning: Overturning
  sliding: Sliding
  uplift: Uplift
  balance: Balance under factored loads
  one_way: One-way shear
  punching: Punching round the column
  bars: Flexure
  band: Central band
  transfer: Bars near the column
  anchorage: Development
  joint: Bearing of the column, and dowels
  quantities: One footing takes {0} m³ of concrete, {1} m² of formwork, and {2} m³ of lean concrete {3} thick.
  why_data: The footing and the soil over it weigh on the ground too, so their weight is found first.
  why_loads: The allowable pressure already holds a factor of safety, so it is compared with service loads. The concrete is designed for factored ones.
  why_soil: The plan is sized here. The pressure under a rigid base is a plane, and soil cannot pull.
  why_shear: A footing has no stirrups, so its thickness must be enough for the concrete alone to carry the shear.
  why_bars: Each overhang is a cantilever from the column's face, which the ground pushes up.
  why_joint: The column is cast later than its footing. Compression crosses that joint by bearing, and tension and shear by the dowels.
  why_schedule: These are the bars that were checked, as they are cut and bent.
  notation: D16-150 means deformed bars of diameter 16 mm, at most 150 mm apart, from cover to cover. Drawings are dimensioned in millimetres.
  alike: The other direction comes to the same.
  hogging: Hogging moment

earthquakes:
  name: earthquake
  summary: "earthquake, $V$\_=\_{0}"
  scope: "Equivalent lateral force: design category {1}, base shear $V$\_=\_{2} ($Cs$\_=\_{3}). Clauses are those of {0}."
  no_forces: "{0} gives no forces for this site without a study."
  given: Risk category {0}; {1}.
  of_model: "earthquake along\_{0}"
  model_scope: The tables of {0}, checked to {1}, whose clauses are cited.
  spectrum_cases: "Response spectrum: {0}."
  static_cases: "Static forces: {0}."
  as_first: The site and the system are those of the earthquake along X.
  model_drifts: "$r_e$ is the storey's largest elastic drift over its height, from the model. Where $r_t$, that drift over the mean of both edges, exceeds 1.2, the building is torsionally irregular."
  site: Site and design category
  system: "System: {0}"
  base: Period and base shear
  forces: Storey forces
  forces_note: "$F$ acts at the floor on top of each storey, and $V$ and $M$ at the storey's foot; $whk$ is in kN and m. For storey 1:"
  drift: Drift and stability
  governing: Governing storey
  method: Regularity and method of analysis
  weight_note: By Table 14, a floor is irregular in mass where $r_w$, its weight over that of the lighter floor next to it, exceeds 1.5. A lighter roof does not count.
  stiffness_note: A storey of stiffness $K$ = $V$/$Delta_e$ is soft where $r_K$, against the storey above, is under 0.7, or $r_K3$, against the mean of three above, is under 0.8.
  storey: Storey
  sum: Sum

systems:
  SRPMK: special moment frame (SRPMK)
  SRPMM: intermediate moment frame (SRPMM)
  SRPMB: ordinary moment frame (SRPMB)
  bearing-walls-special: special bearing walls
  bearing-walls-ordinary: ordinary bearing walls
  frame-walls-special: building frame with special walls
  frame-walls-ordinary: building frame with ordinary walls
  dual-SRPMK-special: dual, SRPMK with special walls
  dual-SRPMK-ordinary: dual, SRPMK with ordinary walls
  dual-SRPMM-special: dual, SRPMM with special walls
  cantilever-columns: special cantilever columns

frame_earthquake:
  title: Earthquake forces
  method: The frame weighs itself and takes the equivalent lateral force of SNI 1726:2019, with both signs. Its periods and drifts are those of the cracked frame, with no walls.
  both_ways: "Each direction acts with 30\_% of the other."
  rigid: Each slab is rigid in its own plane, so the beams under it carry no axial force.
  flexible: "In storey {0}, beams alone join some columns to the rest. Those beams carry axial force, each joint takes the force of its own weight, and the drift that is limited is the largest of any column."
  weight: Seismic weight
  weight_note: "In {0}, by SNI 1726 7.7.2. A floor takes its dead load, and its columns and walls up to the middle of the storeys above and below. Of the live load, partitions count where they are given, and a quarter of stored goods. The centre of mass $xm$, $ym$ is measured from A1."
  live_share: At least {0} of every load L counts too.
  no_partitions: No wall or partition is given as such, so none counts unless a dead load includes it.
  Slab: Slab
  Beams: Beams
  Columns: Columns
  Walls: Walls
  Finishes: Other dead
  Live: Live
  modes: Modes of vibration
  modes_note: "$Ux$, $Uy$ and $Rz$ are the shares of the mass that a mode moves along X, along Y and in twisting. Each direction takes the period of the mode that moves the most mass along it."
  base: Period and base shear, worked along {0}
  forces: Storey forces along {0}
  direction: Direction
  along: Along {0}
  torsion: Accidental torsion
  torsion_note: "Each force acts at its floor's centre of mass, shifted by $e$ to either side; +e turns the floor anticlockwise. $B$ is the floor's size across the force. $Delta_max$ and $Delta_avg$ are the larger and the mean elastic drift of the two outermost lines of columns, with the worse sign of $e$."
  amplified_note: The building is torsionally irregular, so $Ax$ applies, from 1 to 3. It takes the same edges' displacements $delta_max$ and $delta_avg$.
  bare_note: A storey with no slab has no such ratio.
  worked: "Worked for {0}:"
  drift_note: "Drifts are elastic, at the centres of mass, without $rho$, and with the worse sign of $e$. $G$ is a floor's unfactored dead and live load."
  drifts: Drifts along {0}
  irregularity: Irregularity (Tables 13 and 14)
  criterion: Present where
  finding: Finding
  r_t: "$r_t$ > {0}"
  r_corner: both wings beyond a corner > {0} of the plan
  r_open: openings > {0} of the floor, or the slab is cut through
  r_K: $V$/$Delta_e$ < {0} of the storey above
  r_K3: $V$/$Delta_e$ < {0} of the mean of three above
  r_w: weight > {0} times the next floor's, a lighter roof apart
  r_width: width > {0} times the next storey's
  in_line: a column does not go down to the base
  square_grid: a frame is skew to the axes
  strength: a storey is much weaker than the one above
  Absent: absent
  Found: present
  Stated: stated by the engineer
  NotApplicable: does not apply
  Engineer: for the engineer

irregularities:
  Plan1a: torsional (plan 1a)
  Plan1b: extreme torsional (plan 1b)
  Plan2: re-entrant corner (plan 2)
  Plan3: diaphragm discontinuity (plan 3)
  Plan4: out-of-plane offset (plan 4)
  Plan5: non-parallel system (plan 5)
  Vertical1a: soft storey (vertical 1a)
  Vertical1b: extreme soft storey (vertical 1b)
  Vertical2: mass (vertical 2)
  Vertical3: geometric (vertical 3)
  Vertical4: in-plane offset (vertical 4)
  Vertical5a: weak storey (vertical 5a)
  Vertical5b: extreme weak storey (vertical 5b)

slabs:
  TwoWay: two-way slab, {0}
  OneWay: one-way slab, {0}
  top_rule: From the face, top bars reach $lt$ at a continuous edge, past the point of inflection $x0$, and $lti$ at a pinned edge. Neither is less than $ld$ or a quarter of the short span.
  through: through
  schedule: Slab schedule
  schedule_note: Bottom bars lie outermost in the main direction, a panel's short side or its span. Top bars lie outermost along one axis in every panel, and the others pass under them. Across a strip, the span's bars are for shrinkage. Over a beam between two types, the heavier top bars run through. Top bars are held by distribution bars at 250 mm.
  panels: Moments of the panels
  panels_note: A panel is fixed where the slab runs on, and else pinned. Between unequal panels the larger support moment holds, and the span takes the load that its neighbour does not balance. A cantilever's moment goes into the panel behind it. Each panel is checked with its type's bars, and the one that governs has the type's sheet. Moments are design values for a metre, in the span (l) and at the supports (t), along the main (1) and the cross (2) direction. $lt$ is how far the top bars reach from the face of a continuous / an outer edge.
  steel: Steel in the slabs
  panel: Panel
  sizes: Size (m)
  action: Slab
  main_axis: Main along
  top_axis: Top layer along
  same_working: The working is as printed in full for the type that spans in the same way. A moment from the slab beyond an edge is in the table of panels.
  area: Area (m²)
  mass_of: "{0} (kg)"
  mass_per_area: kg/m²
  governing_panel: panel {0}, storey {1}
  storey_plan: Bars of the slab, storey {0}
  main_strip: main direction
  thick_enough: At this thickness the code asks for no calculation. These are its results, by the effective inertia and with creep.
  Cantilever: cantilever slab, {0}
  Fixed: fixed
  Pinned: pinned
  Free: free
  all_edges: All four edges are {0}.
  each_edge: "Edges: left {0}, right {1}, bottom {2}, top {3}."
  given_beams: "Beams under the left, right, bottom and top edges: {0}."
  by_strip: The panel spans as a strip along {0}.
  by_Plate: The coefficients $X$ are the largest in a thin plate on unyielding supports, with ν = 0.2 and sides in the ratio {1}.
  by_Pbi: The coefficients $X$ are from PBI 1971 Table 13.3.1, for fully fixed edges, interpolated at a ratio of sides of {1}. The table's short way is {0} here.
  by_PbiElastic: The coefficients $X$ are from PBI 1971 Table 13.3.2, for elastically fixed edges, interpolated at a ratio of sides of {1}. The table's short way is {0} here.
  by_twist: Beside a free edge the plate twists, so the bars take the bending and the twisting moments together (subscript w).
  along: along {0}
  span_along: span, along {0}
  support_along: supports, along {0}
  shrinkage_along: shrinkage, along {0}
  run_Span: Span, along {0}
  run_Support: Supports, along {0}
  run_Shrinkage: Shrinkage, along {0}
  run_Distribution: Distribution, along {0}
  hooked_twice: "{0}, {1}° hooks at both ends"
  lapped: ", with {0} × lap {1}"
  own_weight: weight of the slab
  area_load: area load
  whole_panel: whole panel
  along_tip: along the tip
  edge: Beam
  left: left
  right: right
  bottom: bottom
  top: top
  at_support: support
  load_level: Load
  thickness: Thickness
  moments: Moments
  layer: Bars
  shrinkage: Shrinkage and temperature
  shear: Shear{0}
  top_bars: Length of the top bars
  drawing: "Plan and section. Edges: thick is fixed, thin is pinned, dashed is free"
  section_along: "Section along {0}: {1}"
  section: Section along {0}
  plan: Plan of the slab's bars
  plan_note: One bar stands for each run, and bottom bars are hidden lines. A number in brackets is a mark of the bar list.

foundations:
  title: Plan and types
  plan: Foundation plan
  schedule: Schedule of footings
  method: Columns with like loads share a type, which is designed for every one of their combinations, each with its own simultaneous forces.
  stub_note: "A stub carries each column down to its footing: its weight is added, and so is the moment of the shear over its height."
  boundary_note: At the boundary along {0} the footing's edge is flush with the column's outer face. The plan shows a boundary as a dashed line.
  reactions: Forces at the columns' feet
  reactions_note: Unfactored, at ground level. $P$ is positive downward; $Mx$ presses the +y side and $My$ the +x side.
  tie_share: "$P_tie$ is the dead load that the tie beams add."
  service: "The ground is checked for these service combinations, in which wind and earthquake act both ways: {0}."
  lateral_note: Lateral loads act both ways. Of those along each axis the table has the one with the largest shear, and its moment in that direction. The footings are checked for them all.
  results: The types compared
  results_note: Each row is for the load that governs it. The type that works hardest is worked in full, and every type has a sheet with its drawing and its bar list.
  stubs: Stubs and dowels
  stubs_note: A stub has its column's section, bars and end ties, which go down to the bottom mat. It is checked at both ends, by the column's own method. Any extra bars end in a hook at ground level.
  cut_to: "{0}, {1} long"
  in_plan: The footings in plan
  sliding: Sliding of the whole building
  sliding_note: The tie beams make the footings slide together. Soil at their sides is not counted on.
  quantities: Quantities below the ground
  no_piles: The piles are not among them.
  footings_under: footing, {0} in all
  tie_beams: Tie beams
  tie_types: Types and their loads
  strap_moment: The largest moment from dead load
  tie_beams_on: tie beam on line {0}
  tie_note: Each line is a continuous beam on its columns, and the soil under it is not counted on. It carries its own weight and the loads of storey 0, with any tie force as tension and as compression. A type has the same bars at the top and the bottom, from end to end, hooked into the end columns.
  tie_names: "Lines of one type with the same spans and loads are calculated once, under the type's name and that of the first line: SL1-A is type SL1 on line A and on the lines like it."
  strap_note: A line that runs to a boundary takes the whole moment about the underside of the footing there, $M$ + $V$·$D_f$ + $P$·$e$, so that the footing is pressed evenly in that direction. Its reactions go to the footings.
  moments_note: The tie beams take the whole moment about the underside of every footing, $M$ + $V$·$D_f$ + $P$·$e$, so that the footings are pressed evenly. Their reactions go to the footings.
  tie_rules: As a tie
  tie_results: The section that works hardest in each line
  with_side_bars: "{0}, and {1} at the sides"
  weight: The weight that reaches the ground
  weight_note: The first table is taken from the input's own sizes, without the analysis. Beams, columns and tie beams count between centre lines, and the soil over the whole of each footing.
  ground_note: "The second adds up what the footings are checked for: the load on their tops, and their own weight with the soil over them."
stairs:
  name: stair
  summary: "stair, $h$\_=\_{0}"
  designed: Designed as a one-way slab to {0}.
  checked: Checked as a one-way slab to {0}.
  sized: "$h$ is the least thickness, in steps of 10\_mm from 120, at which the section passes its checks."
  bottom: bottom bars
  top: top bars
  distribution: distribution bars
  foot: support A
  head: support B
  lower_kink: lower kink
  upper_kink: upper kink
  pinned: pinned
  fixed: fixed
  supports: Support A, at the foot, is {0}; support B, at the head, is {1}.
  loads: Loads on plan
  area_load: area load
  assumed_live: live load of stairs (assumed)
  on_plan: flight and landings
  factored: factored
  forces: Reactions and moments
  forces_note: Forces are for a metre of width, and the supports take no thrust.
  reinforcement: Strength
  layer: For a metre
  nominal: Between pinned supports the top bars are the least steel, for whatever restraint the supports give.
  pull: "The flight hangs from B, so the moment there includes the axial tension $RB$ sin\_$alpha$ on an arm of $h$/2."
  service: Cracking and deflection
  drawing: Long section, with the marks of the bar list. The supports' depth is not designed here
  shape: Shape
  legs: Legs (mm) and bends
  plain_hooks: ", with 180° hooks"
  bars_note: Legs run from the foot upward, on the bar's centre line. Distribution bars lie inside both mats. Bars in the steps themselves are not listed.
  bars: bottom {0}, top {1}, distribution {2}
  long_section: Long section
  drawing_note: Thickness {0}, width {1}, cover {2}; risers of {3} and goings of {4} mm. A number in brackets is a mark of the bar list.

schedule:
  section: Section
  crossing: "Section, with the bars that cross it"
  Support: Support {0}
  Span: Midspan {0}
  Top: Top bars
  Side: Side bars
  Bottom: Bottom bars
  Stirrup: Stirrups
  Crosstie: Crossties
  couplers: Couplers
  cover: Cover
  layers: " ({0}\_layers)"
  places: "at {0} from the centre line"
  column: Column
  storeys: Storey {0}
  size: Size
  middle_section: Section, middle
  two_sections: "Sections: ends, and middle"
  Main: Main bars
  Dowel: Dowels
  Hoop: Closed ties
  Ring: Circular ties
  Spiral: Spiral
  all_ties: Ties, whole height
  end_ties: Ties, ends
  middle_ties: Ties, middle
  over: ", over {0}"
  over_and_lap: ", over {0} and the lap"
  splice: Splice
  one_column: Quantities of one column
  concrete: concrete {0} m³
  formwork: formwork {0} m²
  steel: steel {0} kg
  column_lap: lap {0}
  column_couplers: couplers
  above_floor: "{0} above the floor"
  column_spiral: spiral {0}
  column_legs: "{0} (x: {1}, y: {2})"
  verdict: Verdict
  unstable: unstable
  sum: Sum, Σ
  in_places: "in places {0}"
  in_layer: "{0}, layer\_{1}"
  not_designed: not designed
  total: Total
  stirrup_sizes: "{0} × {1}, 135° hooks {2} long"
  end_width: Widened for shear
  widened: to {0}, over {1}

tables:
  bar: Bar
  case: Load case
  layer: Layer
  joint_beam: Beam
  storey: Storey
  mode: Mode
  single_bar: Bar
  level: Load
  type: Type
  column: Column
  piece: Piece
  column_case: Case
  column_bar: Bar
  column_layer: Layer
  service_load: Service load
  factored_load: Factored load
  test: Test
  age: Age
  sieve: Sieve
  gauge: Gauge

captions:
  at: "{0}"
  side_layer: "side {0}"
  side: side
  text: "{0}"
  top: top
  bottom: bottom
  top_layer: "{0} top"
  bottom_layer: "{0} bottom"
  all_tension: all tension bars
  sagging: "{0}, sagging"
  hogging: "{0}, hogging"
  rising: "{0}, upward"
  bars_at: "{0}, {1}"
  case_at: "{0}, {1}"
  from: from {0}, in {1}
  from_analysis: from the analysis
  stretch_Left: "{0}, left end"
  stretch_Middle: "{0}, middle"
  stretch_Right: "{0}, right end"
  tip: "tip"
  cut_left: "{0}, left cut, {1}"
  cut_right: "{0}, right cut, {1}"
  void: "void\_{0}"
  void_between: "void\_{0} from {1} to {2}"
  with_voids: with void {0}
  whole_beam: whole length
  and_alike: "{0} (typical)"
  exposure_class: class {0}
  sagging_near: zone of {0}, sagging
  without_tension: "{0}, without the tension"
  from_support: from {0}
  along: "{0}, along {1}"
  ribs_along: ribs along {0}
  frame_beam: line {0}, {1}–{2}, storey {3}
  at_storey: "{0}, storey {1}"
  storey: storey {0}
  sway_along: sway along {0}
  patterned: "{0}, patterned"
  lines_at_storeys: "line {0}, storey {1}"
  corner_columns: corner columns
  edge_columns: edge columns
  pile: pile {0}
  every_pile: all the piles
  cap_face_one_way: along {0}
  cap_face_two_way: round the column
  column_load: load {0}
  column_bar: bar {0}
  column_layer: layer {0}
  plus_case: "{0} + {1}{2}"
  minus_case: "{0} − {1}{2}"
  about_axis: about {0}
  about_under: about {0}, {1}
  shear_along: along {0}, {1}, {2}
  legs_along: legs along {0}
  sway_shear: sway
  station_Bottom: bottom
  station_Top: top
  station_Between: between the ends
  reach_Whole: whole height
  reach_End: end zones
  reach_Middle: middle
  point_compression: compression
  point_tension: tension
  level: "level\_{0}"
  storey_case: "{0}, {1}"
  risk: "risk\_{0}"
  category: "category\_{0}"
  short_ZeroStrain: no tension
  short_Balanced: balanced
  short_TensionControlled: tension-controlled
  short_PureBending: pure bending
  point_ZeroStrain: no strain in the farthest bars
  point_Balanced: balanced
  point_TensionControlled: tension-controlled
  point_PureBending: pure bending
  no_lap_size: the bars are too thick to lap
  no_lap_lapped_steel: lapped bars would exceed the most steel allowed
  no_lap_room: a lap does not fit where it is allowed
  no_lap_ties: the ties do not confine a lap of such strong bars
  inner_columns: inner columns
  in_part: "{0}: {1}"
  grid_lines: line {0}
  beams_along: beams along {0}
  joint_beam: beam {0}
  column_below: column below
  two_footings: "{0} and {1}"
  at_boundary: "{0} at line {1}"
  column_on: "{0} on {1}"
  footings_of: footings {0} ({1})
  stubs_of: stubs on {0}
  tie_beams_of: tie beams {0}
  column_above: column above
  column_bars: the column's bars
  footing_load: "S{0}: {1}"
  footing_loadu: "U{0}: {1}"
  footing_about: about {0}
  footing_along: along {0}
  footing_top: top, along {0}
  footing_direction: direction {0}
  rib_at: the rib at {0} = {1}
  lightest: lightest beam
  hanger: "{0} from the left, {1}"
  side_pair: "side pair {0}"
  piece: "no.\_{0}"
  days: "{0}\_days"
  gauge: "gauge\_{0}"
  pan: pan
  mean: mean
  peak: the peak of the curve
  from_test: from test {0}
  mean_of_test: mean of test {0}
  named_piece: "no.\_{0} ({1})"
  Pcr: cracking
  Py: yield
  Pn: ultimate

loads:
  self_weight: self-weight
  LineLoad: line load
  WallLoad: "wall"
  StripLoad: slab load
  PointLoad: point load
  MomentLoad: moment, anticlockwise positive
  TorqueLoad: torque
  Settlement: settlement
  triangle: slab, triangular
  trapezoid: slab, trapezoidal
  equivalent: slab, equivalent uniform
  named: "{0} ({1})"
  whole_floor: whole floor
  every_rib: every rib
  topping: topping
  rib: rib below the topping
  fillers: fillers
  between: from {0} to {1}
  every_storey: every storey
  storeys: storey {0}
  slab: slab
  beams: beams, clear of the slab
  columns: columns
  on_lines: line {0}; {1}
  on_beams: "beam {0}; {1}"
  on_bays: "bay {0}; {1}"
  on_secondary: "secondary beams of {0}; {1}"
  on_cantilevers: "cantilever {0}; {1}"
  on_tips: "tip of cantilever {0}; {1}"
  under_sky: "slab with none above it; {0}"
  tie_beams: "tie beams"
  tie_beams_and: "tie beams and {0}"
  bare_beams: "beams with no slab"
  storey_force: storey force
  base_shear: base shear of all storeys

weights:
  slabs: slabs
  beams: beams
  columns: columns
  tie_beams: tie beams
  stubs: stubs
  footings: footings
  backfill: soil over the footings

steps:
  any:
    pile_load: Factored reaction
    pile_distance: Those piles' centres beyond the section
    pile_share: Share of their reaction that crosses it
    l_past_pile: From the outer piles' inner face to the bar's end
    L: Span
    legs_hooked: Legs that hook round a bar
    s_unheld: From such a bar to a held one, clear
    n_unheld: Most bars in a row that no leg holds
    ln: Clear span
    b: Width
    h: Overall depth
    bw: Web width
    b_web: Width of the web
    b_voids: Width lost to voids
    b_bars: Width inside the stirrup
    b_stirrup: Width between the outer legs
    t_wall: Thinnest wall
    x: Position
    x_face: Distance from the face
    M: Moment
    V: Shear
    T: Torque
    N: Axial force
    w: Line load
    wu: Factored load
    Mu: Factored moment
    Vu: Factored shear
    Tu: Factored torque
    Nu: Factored axial tension
    Pu: Factored axial compression
    Vg: Gravity shear
    As: Steel area
    d: Effective depth
    y: Depth from the top face
    lift: Further in, level with the same bars in the next zone
    a: Depth of the stress block
    c: Depth of the neutral axis
    ba: Width at the foot of the block
    Ac: Area of the stress block
    yc: Centroid of the stress block
    Cf: Force in the flange overhangs
    Cc: Force in the concrete
    k1: Concrete force per unit of $c$
    k2: Steel force at a strain of 0.003
    eps_s: Strain
    fs: Steel stress
    Fs: Steel force
    SigmaF: "Equilibrium: equals $Cc$"
    eps_t: Net tensile strain
    eps_ty: Yield strain
    Mn: Nominal moment
    phi: Strength reduction factor
    legs: Stirrup legs
    s: Stirrup spacing
    s_max: Maximum spacing
    s_legs: Spacing of the legs
    n_side: Side bars, both sides
    db_side: Side bar diameter
    h_side: Height between the main bars
    s_side: Spacing of side bars
    Av_s_req: Stirrups needed for shear
    h_min: Minimum depth
    Mcr: Cracking moment
    A_tr: Transformed area
    S_tr: First moment of that area
    Ic: Inertia of the concrete in compression
    Icr: Cracked moment of inertia
    Delta_g: Deflection with $Ig$
    M_pos: Sagging moment
    M_neg: Hogging moment
    Mn_neg: Hogging strength
    Mn_pos: Sagging strength
    q_service: Service load
    D_plate: Rigidity of the plate, per unit width
    I_model: Inertia in the analysis
    Vg_min: Least gravity shear of the type
    l_hoops: Hoops run from the face for
    a_flange: Trial depth of the block
    c_trial: Trial neutral axis
    eps_trial: Trial strain in the bars
    diameter: Diameter
    P: Load
    fc: Compressive strength
    K: Cube grade, kg/cm²
    Ec: Modulus of elasticity
    fy: Yield strength
    n_fit: Curve-fitting factor
    k_fit: Decay factor, past the peak
    eps0: Strain at the peak
    My: Moment at first yield
    phi_y: Curvature at first yield
    phi_u: Ultimate curvature
    ductility: Curvature ductility
    mean: Mean strength
    measured: Measured
    ratio: Measured over predicted
    lu: Clear height
    Mu_bottom: Moment at the bottom
    Mu_top: Moment at the top
  concrete:
    K: Cube grade, kg/cm²
    fc: Concrete strength
    wc: Density
    gamma_c: Unit weight
    d_agg: Largest aggregate
    cover: Clear cover
    lambda: Lightweight factor
    Ec: Modulus of elasticity of concrete
    fr: Modulus of rupture
    beta1: Stress block factor
    crossing: Bars that cross outside these
  steel:
    fy: Yield strength
    fy_plain: Yield strength of plain bars
    fyt: Yield strength of stirrups
    fyt_given: Yield strength of stirrups, as given
    fyt_plain: Yield strength of plain stirrups
    Es: Modulus of elasticity of steel
    n: Modular ratio
  geometry:
    width: Width
    c1: Column size along the beam
    c2: Column size across the beam
    wu: Factored load to be hung
    wg: Gravity load with the earthquake
    L: Length
    span: Span
    length: Whole length
    shear_span: From a support to a load
    ln_max: Longest clear span
  section:
    hf: Flange thickness
    bf: Effective flange width
    bf_given: Flange width, as given
    bf_max: Widest effective flange
    spacing: Spacing of beams
    sw: Clear distance to the next web
    b_top: Width at the top
    b_bottom: Width at the bottom
    A_poly: Area of the outline
    y_poly: Centroid of the outline
    I_poly: Inertia of the outline
    bv: Width
    hv: Height
    Dv: Diameter
    tv: Distance from the top
    A: Gross area
    yg: Centroid, from the top
    Ig: Gross moment of inertia
    void_from: Start
    void_to: End
  sizing:
    L: Governing span
    b_over_d: Ratio of width to depth
    h_trial: Trial depth
    b_trial: Trial width
    w_trial: Trial self-weight
    Mu: Largest factored moment
    share: Share of the balanced ratio
    rho_b: Balanced steel ratio
    rho: Trial steel ratio
    omega: Reinforcement index
    bd2: Size needed
    d: Effective depth needed
    h: Depth, 65 mm over $d$, to the nearest 50
  loads:
    self_weight: Self-weight
    void_weight: Weight saved
    q: Area load
    thickness: Thickness
    gamma: Unit weight
    width: Tributary width
    panel: Panel width
    q_wall: Weight of the wall
    wall_height: Height of the wall
    w_peak: Peak of the slab load
    w_equivalent: Equivalent uniform load
    w_end: Line load at its end
    P: Point load
    mt: Distributed torque
    delta: Settlement
    at: Position
    from: Start
    to: End
    total: Total uniform load
    slab: Slab thickness
    slab_weight: Weight of the slab
    rib_weight: Weight of a rib
    beam_weight: Weight of a beam
    column_weight: Weight of a column
    fillers: Weight of the fillers
    q_total: Total area load
    F: Storey force
  combinations:
    SDS: Design spectral acceleration
    rho: Redundancy factor
  reaction:
    D: Reaction, dead load
    L: Reaction, live load
    Lr: Reaction, roof live load
    R: Reaction, rain
    W: Reaction, wind
    E: Reaction, earthquake
    M: Fixing moment, anticlockwise
    Ru_max: Largest factored reaction
    Ru_min: Smallest factored reaction
  equilibrium:
    SigmaW: Sum of loads
    SigmaR: Sum of reactions
  coefficients:
    M_left: Hogging moment, left face
    M_right: Hogging moment, right face
    V_left: Shear, left face
    V_right: Shear, right face
  axial:
    P_max: Axial limit of a beam
  lateral:
    lb: Spacing of lateral supports
    lb_max: Unbraced length limit
  bars:
    ds: Stirrup diameter
    n: Number
    db: Diameter
    c_placed: Cover
    b_inside: Width inside the stirrup
    s_clear: Clear spacing
    s_gap: Clear spacing of stirrups
    le_min: Embedment that the stirrup needs
    le: From mid-height to the outside of the hook
    s_min: Least spacing
    n_stacked: Bars that lie over a bar of the outer layer
    s_layers: Clear distance between layers
    s_void: Clear distance to a void
    s_side_clear: Clear distance between side bars
    gap_mats: Clear height between the mats
  flexure:
    d: Depth
    Rn: Coefficient of resistance
    As_req: Steel needed for strength
    As_min: Minimum steel
    As_waived: Minimum, or 4/3 of the need
    As_max: Maximum steel
    Asb: Balanced steel
    cb: Balanced neutral axis
    ab: Balanced stress block
    fsb: Stress at balance
    eps_min: Least strain
    phiMn: Design flexural strength
    phiNt: Design strength in tension
    Nn: Tension at nominal strength
    theta: Angle of the neutral axis
    dt: Depth of the furthest bar
    x_bar: From the left
    y_bar: From the compression face
    xc: Centroid of the block, from the left
    xs: "Balance sideways: equals $xc$"
    xg: Gross centroid, from the left
    yg: Gross centroid, from the compression face
    k_i: Share of the strength about a level axis
    Mu_eq: Equivalent moment about a level axis
    M_least: Moment needed for equilibrium
    Mu_min: Smallest factored moment
    r: Share redistributed
    r_max: Redistribution limit
    s_ties: Largest spacing of ties
  cracking:
    s: Bar spacing, centre to centre
    cc: Cover to the bar
    fs: Stress in service
    A_bar: Concrete in tension per bar
    z: Crack factor
    z_max: Crack factor limit
    A_tension: Concrete in tension round the bars
  skin:
    fs: Stress in service
    Ask: Skin steel on one side
    Ask_min: Least skin steel
  shear:
    Av_s: Stirrups provided
    Av_s_min: Minimum stirrups
    Av_s_hang: Stirrups that hang the slab
    w_hang: Factored load to be hung
    P_hang: Factored point load to be hung
    w_hang_all: Load to be hung, with point loads spread over the height
    rho_w: Tension steel ratio
    Vc: Shear carried by concrete
    V_free: Largest shear without stirrups
    Vs_req: Required stirrup strength
    Vs_max: Maximum stirrup strength
    Vs_close: Limit of $Vs$ for a spacing of $d$/2
    s_legs_max: Largest spacing of the legs
    Vs: Shear strength of stirrups
    phiVn: Design shear strength
    lambda_s: Size effect factor
    legs_fit: Legs that fit in the concrete
    end_width: Widened end of the rib
    s_req: Spacing that strength needs
  torsion:
    b_overhang: Flange overhang counted
    Acp: Area within the outline
    pcp: Outer perimeter
    A_voids: Area of voids
    Ag: Area of concrete
    Sigmax2y: Sum over the rectangles
    phiTth: Threshold torsion
    phiTcr: Design cracking torsion
    Tu_design: Design torque
    xo: Stirrup width, centre line
    yo: Stirrup height, centre line
    Aoh: Area inside the stirrup
    ph: Perimeter of the stirrup
    Ao: Area inside the shear flow
    tau_u: Combined shear stress
    tau_max: Shear stress limit
    At_s: One leg needed for torsion
    At_s_prov: One leg provided
    Al: Longitudinal steel for torsion
    Al_min: Minimum longitudinal steel
    Al_req: Longitudinal steel needed
    Al_side: Share of the side bars
    Al_face: Share of the top, and of the bottom
    Avt_s_req: Stirrups for shear and torsion
    Avt_s_min: Minimum closed stirrups
    t_inner: Stirrup to the inner face
    t_inner_min: Minimum to the inner face
    db_min: Minimum bar diameter
    As_total: Steel for flexure and torsion
    As_prov: Steel provided
    s_bars: Bar spacing
    Ct: Ratio of shear to torsion properties
    Tc: Torque carried by concrete
    Vc: Shear carried by concrete, under torsion
    Ts: Torque left for steel
    Ts_max: Most that steel may carry
    Vs_req: Required stirrup strength
    Vs_max: Maximum stirrup strength
    alpha_t: Stirrup shape factor
  hinge:
    fpr: Steel stress at 1.25$fy$
    bf: Widest flange of the type
    As_side: Area of a pair of side bars
    d: Depth
    Mpr: Probable moment
  seismic:
    Mpr_neg: Probable hogging moment
    Mpr_pos: Probable sagging moment
    V_sway: Sway shear
    V2E: Shear with the earthquake doubled
    Ve: Design shear
    P_small: Limit of small compression
    Pu_min: Smallest axial compression
  frame:
    b_min: Least width
    b_max: Largest width
    rho: Largest steel ratio
    As_through: Continuous steel
    As_most: Largest steel area
    Mn_min: Smallest strength
  hoops:
    l_hinge: Length of the hinge zone
    s_legs: Widest distance between held bars
  hangers:
    h_carried: Height of the carried beam
    P_hang: Factored load of the carried beams
    l_hang: Length that hangs it
    Av_s_hang: Stirrups to add
    s_req: Spacing that gives them
    s_hang: Spacing over that length
    phiP_hang: Strength of the added stirrups
  gravity_beam:
    rho: Largest steel ratio
  sagging_hinge:
    w: Gravity load
    x_peak: Peak, from the face
    M_peak: Peak sagging moment
    Mn_span: Sagging strength of the span
  joint:
    hc_min: Minimum column size along the beam
    hc: Least column that the bars run through
  joint_columns:
    n: Number of bars
    db: Bar diameter
    db_min: Thinnest bar
    Ast: Area of the bars
    b_eq: Side of a square of equal area
    hc: Length of the limb
    bc: Thickness of the limb
    H: Storey height
    H_below: Storey below
    H_above: Storey above
  joint_beams:
    e: Offset from the column's axis
    As_top: Top bars
    As_bottom: Bottom bars
    As_slab: The slab's bars in the flange
    As_side: Side bars
    c_pr: Neutral axis at 1.25$fy$
    Mpr: Probable moment
  strong_column:
    sum_Mnb: Strength of the beams
    Pu: Axial force of the lowest $Mn$
    Pu_max: Greatest axial force
    Mnc: Nominal moment
    sum_Mnc: Strength of the columns
  joint_shear:
    T: Pull of the hogging beam
    C: Push of the sagging beam
    Vcol: Shear in the column
    Vu: Shear across the joint
    bj: Effective width
    Aj: Effective area
    gamma: Factor for confinement
    Vn: Nominal shear strength
    phiVn: Design shear strength
  joint_ties:
    so: Spacing in the column's end zone
    Av_s_min: Least ties
    Av_s: Ties provided
  joint_bars:
    db: Thickest bar
    hc_min: Minimum column size along the beam
    l_room: Length there is for a hook
    ldh: Development length of the hook
  storey_sway:
    sum_Pu: Total factored load
    Vus: Storey shear
    Delta_o: Drift under that shear
    lc: Storey height
    Q: Stability index
    delta_s: Magnifier for sway
  column_quantities:
    count: Number
    concrete: Concrete, over the clear height
    formwork: Formwork
    steel: Steel, with the joints' ties
  tie_beam:
    SDS: Design spectral acceleration
    Pu: Largest factored dead and live load of a column
    Nu: Tie force, in tension and in compression
    ln: Longest clear span
    side: Least side
    b_min: Least side allowed
    s: Spacing of the closed ties
    s_max: Largest spacing allowed
  strap:
    P: Load on the footing, with the tie beams' reactions
    e: Column's centre from the footing's
    M: Moment at the column's foot
    V: Shear at the column's foot
    Df: Depth of the underside
    Ms: Moment that the tie beam takes
  stub:
    height: Height of the stub
    Ast: Area of its bars
    Pu: Factored axial force
    Mux: Factored moment about x
    Muy: Factored moment about y
    Mu: Resultant moment
    phiPn: Design strength at this eccentricity
    phiMn: Design strength at this eccentricity
  foundation_plan:
    apart: Between the footings' centres
    apart_min: At which they would touch
    reach: From the column's centre to the footing's edge
    room: From the column's centre to the boundary
  building_sliding:
    V: Shear on all the footings
    N: Load on the soil under them all
    SF: Factor of safety
    mu: Coefficient of friction
    mu_req: Friction that is needed
  foundation_quantities:
    concrete: Concrete
    formwork: Formwork
    steel: Steel
    lean: Lean concrete
  weights:
    amount: Amount
    intensity: Intensity
    W: Weight
  on_ground:
    count: Number of footings
    on_top: Dead load on their tops
    own: Weight of one, with its soil
    R_D: Dead load on the ground
    R_L: Live load on the ground
    R_Lr: Roof live load on the ground
    R_R: Rain load on the ground
  weight_balance:
    SigmaW: Weight that goes in
    SigmaR: Load that reaches the ground
  system:
    SDS: Design spectral acceleration
    SDS_max: The system is barred from
  stair_shape:
    B: Width of the stair
    h: Thickness of waist and landings
    riser: Riser
    going: Going
    risers: Number of risers
    bw: Width of the supports
    l1: Lower landing
    l_landing: Upper landing
    b: Width of the strip
    stride: Stride
    cos_alpha: Slope of the flight
    l2: Sloping part, on plan
    l3: Level part of the upper landing
    L: Span on plan
  stair_loads:
    q0_f: Weight of waist and steps
    q0_l: Weight of a landing
    qD_f: Dead load, flight
    qD_l: Dead load, landing
    qL: Live load
    qu_f: Factored load, flight
    qu_l: Factored load, landing
  stair_statics:
    MA: Hogging moment at A
    MB: Hogging moment at B
    RA: Reaction at A
    RB: Reaction at B
    x: Zero shear, from A
    M: Largest moment in the span
  stair_thickness:
    h_min: Least thickness
    k_D: Deflection factor, dead load
    k_L: Deflection factor, live load
  stair_development:
    ld: Development length
  stair_kink:
    la: Length beyond the crossing
  stair_ends:
    le: Length inside a support
    ld_max: Limit on the bottom bars' $ld$
    ldh: Development of a top bar's hook
  site:
    Ss: Mapped acceleration, short periods
    S1: "Mapped acceleration, 1\_s"
    TL: Long-period transition
    Fa: Site coefficient, short periods
    Fv: "Site coefficient, 1\_s"
    SDS: Design acceleration, short periods
    SD1: "Design acceleration, 1\_s"
    Ts: End of the plateau
    T0: Start of the plateau
    Ie: Importance factor
  quake_system:
    hn: Height of the building
    R: Response modification coefficient
    Omega0: Overstrength factor
    Cd: Deflection amplification factor
    rho: Redundancy factor
  quake_level:
    hs: Storey height
    h: Height above the base
    w: Seismic weight of the floor
    delta_e: Elastic displacement
    g: Dead and live load of the floor
  period:
    Ct: Period coefficient
    x: Period exponent
    Ta: Approximate period
    Tc: Period from the analysis
    Cu: Coefficient of the upper limit
    T_max: Upper limit of the period
    T: Period used
  base_shear:
    Cs_0: Coefficient on the plateau
    Cs_max: Upper limit of $Cs$
    Cs_min: Lower limit of $Cs$
    Cs_S1: "Lower limit, as $S1$\_≥\_0.6"
    Cs: Seismic response coefficient
    W: Seismic weight
    V: Base shear
    k: Exponent of the height
    Sigmawhk: Sum over the floors
  modal_mass:
    mass: Mass that the modes move
  scaling:
    Vt: Base shear in the model
    scale: Scale factor needed
  storey_force:
    Cv: Distribution factor
    F: Force at the floor
    V: Storey shear
    M: Overturning moment
  drift_limits:
    r_Delta: Allowed drift over storey height
    theta_max: "Limit of stability, with $beta$\_=\_1"
  storey_drift:
    Delta_e: Elastic drift
    P: Vertical load at and above it
    Delta: Design drift
    theta: Stability coefficient
    Delta_e_edge: Elastic drift at the edge
    Delta_edge: Design drift at the edge
    a_theta: P-delta amplifier
    Delta_PD: Drift with P-delta
    Delta_a: Allowed drift
    r_e: Elastic drift ratio
    r_t: Largest drift over the mean
    V_table: Storey shear in the model
    Vx: Storey shear
  regularity:
    r_w: Weight over the next floor's
    K: Storey stiffness
    r_K: Stiffness over the next above
    r_K3: Stiffness over the mean of three above
  seismic_weight:
    w_slab: Weight of the slab
    w_beams: Weight of the beams
    w_columns: Weight of the columns
    w_walls: Weight of the walls
    w_finishes: Other dead load
    w_live: Live load that counts
    w: Seismic weight of the floor
    xm: Centre of mass, x
    ym: Centre of mass, y
  vibration:
    T: Period
    Ux: Mass moved along X
    Uy: Mass moved along Y
    Rz: Mass moved in twisting
    SigmaUx: Sum along X
    SigmaUy: Sum along Y
  accidental_torsion:
    B: Size of the floor across the force
    e: Accidental eccentricity
    Delta_max: Drift of the edge that moves more
    Delta_avg: Mean drift of the two edges
    r_t: Ratio of the edges' drifts
    delta_max: Displacement of the edge that moves more
    delta_avg: Mean displacement of the two edges
    Ax: Amplification of the torsion
    Mta: Accidental torsion
  building_shape:
    r_corner: Wings beyond a re-entrant corner, over the plan
    r_open: Openings, over the floor
    r_width: Width against the storey below
  quake_method:
    n_barred: Prohibited irregularities
  frame_materials:
    n_plain: Plain bars in a section
    n_legs_plain: Plain legs of a hoop
    eps_su: The grade's elongation
    eps_su_min: Minimum elongation
  confinement:
    Atr: Area of the legs
    Ktr: Transverse reinforcement index
  service:
    sustained: Share of live load sustained
    months: Duration, in months
    xi: Time factor
    attached_after: Months before elements are attached
    xi_a: Time factor by then
  cracked:
    x: Cracked neutral axis
  deflection:
    x: Cracked neutral axis
    Delta_root: Drop of the tip as the root turns
    Ma: Service moment
    Ma_left: Service moment, left end
    Ma_right: Service moment, right end
    Ie: Effective moment of inertia
    Ie_m: Effective inertia in the span
    Ie_left: Effective inertia, left end
    Ie_right: Effective inertia, right end
    Delta_rot: From the support's rotation
    D: Deflection, dead load
    DL: Deflection, dead and live load
    sus: Deflection, sustained load
    L: Deflection, live load
    L_max: Allowable, live load
    rho_prime: Compression steel ratio
    lambda_Delta: Long-term multiplier
    long_term: Added by creep and shrinkage
    before: Creep before elements are attached
    l_limit: Length for the limits
    total: After non-structural elements are attached
    total_max: Allowable, long-term
    l: Span
    Delta_model: Deflection in the analysis
  depth:
    l: Span
  strut:
    av: Face to the loads' resultant
    beta_s: Strut factor
    fce: Effective strength of the strut
    lb: Bearing length at each node
    a: Run of the strut
    M_node: Moment at the support's node
    ws: Depth of the support's node
    z: Lever arm
    ls: Length of the strut
    Fut: Force in the tie
    Ats: Bars that reach the tip
    phiFnt: Design strength of the tie
    wt: Depth of the tie
    Fus: Force in the strut
    w: Width of the strut under the load
    phiFns: Design strength of the strut
    beta_n: Node factor
    phiFnn: Design strength of the node
    l_support: Width of the support
    rho: Steel across the strut
    rho_min: Minimum across the strut
    phiVc: Shear that the concrete carries
    ldh: Development length with a hook
    l_need: Length for the tie's force
    a_crack: Face to the outermost cracking shear
    l_anc: Length for anchorage
  duan:
    xi: Relative depth of the block
    phi_y: Yield curvature
    gamma: Tension flange factor
    psi: Load factor on curvature
    I_eq: Rigidity over $Ec$
    D: Deflection, dead load
    DL: Deflection, dead and live load
    L: Deflection, live load
  anchorage:
    psi_t: Casting position factor
    ld: Development length
    ldh: Development length with a hook
    ldh_confined: "Hook, side cover ≥\_65\_mm"
    ldc: Development in compression
    lap: Lap splice, class B
  ends:
    As_end: Bottom steel into the support
    l_fixed: Length in that support, less its cover
    t_fixed: Narrowest of those that take moment
    t_support: Narrowest support that the bars stop in
    legs_tip: Legs of the stirrups at the tip
    s_tip: Spacing of the ties at the tip
    Mu_root: Moment at the root
    ld_tip: Development length towards the tip
    As_end_min: Minimum to be continued
    As_through: Continuous bottom steel
    As_through_min: Least share of the span's steel
    As_top: Continuous top steel
    As_top_min: Least share of the support's steel
    Vu: Shear where the moment is zero
    ld_max: Development length limit
    l_tip: Length to the tip
    l_support: "Length in the support, less 50\_mm cover"
    ldh_tip: Hook at the tip
    l_embed: Embedment given to the bars
    t_min: Width of support that this takes
    ldh: Hook length
  cutoff:
    x_zone: End of the zone
    x_need: Theoretical cut-off point
    x_past: Extension past the theoretical cut-off
    x_peak: Critical section
    x_ld: Development from the critical section
    x_zero: Inflection point
    x_third: Extended past the inflection point
    x_joint: Change of bar size
    x_lap: Lapped past the change
    x_cut: Cut-off point
    x_share: Develops the force asked of it
    x_twist: Developed beyond the zone of torsion
    shear_ratio: Shear over its strength at the cut
  quantities:
    length: Length between centre lines
    concrete: Concrete
    girth: Formed perimeter
    formwork: Formwork
    steel: Steel, from the schedule
    steel_ratio: Steel per cubic metre
    ribs: Number
    steel_slabs: Steel in the slabs
    plan: Plan area
    rib_length: Length of ribs
    mean_thickness: Solid slab of the same weight
    steel_estimate: Steel, from the bar lists and any mesh
    steel_beams: Steel in the beams
    steel_columns: Steel in the columns
    in_beams: Beams, clear of slab and columns
    in_columns: Columns
    in_slabs: Slabs
    in_foundations: Concrete in foundations and tie beams
    steel_foundations: Steel in foundations and tie beams
    lean: Lean concrete
  floor:
    Lx: Size along X
    Ly: Size along Y
    bw: Width of a rib
    bw_top: Width at the topping
    spacing: Spacing of ribs
    topping: Thickness of the topping
    b_mean: Mean width
    clear: Clear spacing
    topping_span: Clear span of the topping
  stiffness:
    bf: Effective flange width
    I_rectangle: Inertia, as a rectangle
    I_tee: Inertia of the gross T
    Ig: Gross moment of inertia
    J: Torsion constant
    G: Shear modulus
    cx: Column size along X
    cy: Column size along Y
    k_column: Factor on a column's inertia
    k_axial: Factor on a column's area
    k_beam: Factor on a beam's inertia
    I_column_x: Column inertia, plane of X
    I_column_y: Column inertia, plane of Y
    J_column: Column torsion constant
  grillage:
    deflection_D: Elastic deflection, dead load
  hand:
    width: Equivalent width of floor
    grillage_neg: The same in the grillage
    grillage_pos: The same in the grillage
    M_neg: Hogging moment of a rib, by hand
    M_pos: Sagging moment of a rib, by hand
  topping:
    t_min: Minimum thickness
    qu: Factored load
    M_plain: Strength as plain concrete
    db: Bar diameter
    s: Bar spacing
    As_min: Shrinkage steel
    block: Depth of the stress block
    phiMn: Design flexural strength
    phiVc: Design shear strength
    rho_w: Tension steel ratio
    lambda_s: Size effect factor
    deflection: Deflection between the ribs
    P_local: Factored point load
    w_local: Factored line load
    M_local: Moment with those loads
    patch: Side of the loaded area
    phiVp: Design punching strength
    Mu: Factored moment in the topping
  pile_group:
    dp: Diameter of a pile
    side: Side of a pile
    n: Number of piles
    s: Spacing of the piles
    embedment: Pile's head in the cap
    x: Piles from the group's centroid, along x
    y: Piles from the group's centroid, along y
    x0: Group's centroid from the cap's centre
    y0: Group's centroid from the cap's centre
    Sigmax2: Sum of squares along x
    Sigmay2: Sum of squares along y
    Sigmaxy: Sum of products, as the group is not symmetric
  piles:
    P_allow: Allowable compression of a pile
    T_allow: Allowable tension of a pile
    H_allow: Allowable lateral load of a pile
    increase: Rise under wind or earthquake
    N: Load on the group
    P_max: Greatest load
    P_min: Least load
    H: Lateral load on each pile
    M_left: Moment with no couple of piles against it
  pile_rim:
    rim: Concrete beside the pile
  cap_face:
    w: From the face to the piles' centres
    a: Length beyond the face
    arm: From the face to the piles' resultant
    span: Shear span over depth
    bo: Perimeter of the column
    Vu: Factored shear at the face
    vc: Shear stress that a deep cap carries
    phiVc: Design shear strength
  pile_punching:
    straight: Straight parts of the perimeter
    bo: Critical perimeter
    vu: Shear stress
    lambda_s: Size effect
    alpha_s: Factor for the perimeter's place
    phivc: Design shear stress
  pile_heads:
    Ap: Area of a pile
    Ru_max: Greatest reaction
    Ru_min: Least reaction
    reach: Width of the cap's concrete over one pile
    phiBn: Design bearing strength
    db: Diameter of a head's bars
    phiTn: Design strength of the bars
    l_prov: Room for the bars in the cap
    ld: Development length, straight
    ldh: Development length with a hook
    lap: Lap down into the pile
  column_section:
    b: Size along x
    h: Size along y
    lu: Clear height
    Ag: Gross area
    Ig: Gross moment of inertia
    Ig_x: Moment of inertia about x
    Ig_y: Moment of inertia about y
    I_xy: Product of inertia
    Ig_min: Least principal moment of inertia
    r_x: Radius of gyration about x
    r_y: Radius of gyration about y
    t_min: Least dimension
    h_max: Largest dimension
  column_cases:
    P: Axial force
    Mx_bottom: Moment about x, bottom
    Mx_top: Moment about x, top
    My_bottom: Moment about y, bottom
    My_top: Moment about y, top
    Vx: Shear along x
    Vy: Shear along y
  column_scope:
    aspect: Length over thickness
    c_far: Greatest distance from a face to its nearest bar
    h_far: Depth square to that face
  column_steel:
    n: Number of bars
    db: Bar diameter
    db_min: Thinnest bar
    Ast: Area of the bars
    rho_g: Steel ratio
    n_ring: Bars against the ring
  column_axial:
    Po: Squash load
    Pn_max: Axial cap
    phi: Factor in compression
    phiPn_max: Design axial cap
    Pnt: Strength in pure tension
    phi_t: Factor in tension
    phiPnt: Design strength in tension
  slenderness:
    Pu: Factored axial force
    k: Effective length factor
    k_ns: The same, with the ends held
    klu_r: Slenderness ratio
    klu_r_max: Limit of a short column
    M1_M2: End moments, $M1$/$M2$
    Q: Stability index
    delta_s: Magnifier for sway
    Ms_bottom: Sway part, bottom
    Ms_top: Sway part, top
    M_bottom: With sway, bottom
    M_top: With sway, top
    beta_dns: Sustained share
    EI: Effective stiffness
    Pc: Buckling load
    M2: Larger end moment
    M2_min: Least moment
    Cm: Factor for the moment diagram
    delta: Magnifier
    Mc: Magnified moment
  interaction:
    Pu: Factored axial force
    Mux: Factored moment about x
    Muy: Factored moment about y
    theta: Neutral axis, anticlockwise from x
    xc: Centroid of the block, x
    yc: Centroid of the block, y
    x: From the centroid, along x
    y: From the centroid, along y
    d: Depth from the compressed fibre
    Fs: Force, less displaced concrete
    Msx: Moment about x
    Msy: Moment about y
    SigmaFs: Sum of the bars' forces
    SigmaMsx: Their moment about x
    SigmaMsy: Their moment about y
    Pn: Nominal axial force
    Mnx: Nominal moment about x
    Mny: Nominal moment about y
    dt: Depth of the farthest bar
    Pb: Balanced axial force
    phiPn: Design axial force
    Mu: Resultant factored moment
    phiMn: Resultant design moment
  control_point:
    dt: Depth of the farthest bars
    d: Depth from the compressed face
    y_g: Depth of the centroid
    zc: Its arm from the centroid
    Fs: Force, less displaced concrete
    Ms: Moment about the centroid
    Pn: Nominal axial force
    Pb: Balanced axial force
    phiPn: Design axial force
    phiMn: Design moment
  bresler:
    Pnx: Strength with $Mux$ alone
    Pny: Strength with $Muy$ alone
    Pn_B: Bresler's estimate
    Pn: Exact strength
    ratio: Estimate over exact
  ties:
    ds: Tie diameter
    s: Tie spacing
    Ab: Area of one leg
    n_pairs: Pairs of bars to join
    n_corners: Corners with a bar
  spiral:
    ds: Diameter of the spiral's bar
    s: Pitch
    Ab: Area of the spiral's bar
    s_clear: Clear pitch
    Dc: Diameter of the core
    Ach: Area of the core
    rho_s: Volumetric ratio
    rho_s_min: Least volumetric ratio
  column_confinement:
    lo: Length of each end zone
    Pu: Greatest axial force with earthquake
    hx: Widest spacing of held bars
    so: Spacing by $hx$
    Dc: Diameter of the core
    bc_x: Core along x
    bc_y: Core along y
    Ach: Area of the core
    rho_s: Volumetric ratio
    rho_a: Ratio for the loss of cover
    rho_b: Ratio for any section
    rho_c: Ratio for the axial force
    rho_req: Ratio needed
    nl: Bars that are held
    kf: Factor for the concrete
    kn: Factor for the held bars
    Ash_req: Area needed
    Ash: Area provided
    legs: Number
  column_seismic:
    Pu_min: Least axial force
    Pu_max: Greatest axial force
    Pu_E: Least axial force with earthquake
    fy_pr: Probable stress in the bars
    P_Mpr: Axial force of the highest $Mpr$
    Mpr: Highest probable moment
    Mpr_neg: The same, in the weaker sense
    P_Mn: Axial force of the highest $Mn$
    Mn: Highest nominal moment
    Mn_neg: The same, in the weaker sense
    Mb_bottom: From the beams, bottom
    Mb_top: From the beams, top
    V_sway: Shear of sway
    V_Mn: Shear with $Mn$ at both ends
    Vu: Shear from the analysis
    Omega0: Factor on the earthquake
    V_Omega: Shear with that earthquake
    Ve: Design shear
  column_shear:
    Nu: Axial force with it
    Av_s: Ties provided
    Av_s_min: Least ties
    rho_w: Ratio of tension steel
    lambda_s: Size effect
    Vc0: Concrete's share, with no axial force
    Vc: Concrete's share
    Vs: Ties' share
    Vs_max: Most that ties may carry
    Vs_req: Share needed of the ties
    Vn: Nominal shear strength
    phiVn: Design shear strength
  footing_geometry:
    cx: Column, along x
    cy: Column, along y
    Dc: Diameter of the column
    c: Side of a square of its area
    Lx: Footing, along x
    Ly: Footing, along y
    h: Thickness
    x_c: Column off centre, along x
    y_c: Column off centre, along y
    A: Area of the base
    Df: Depth below ground
    gamma_t: Unit weight of soil
    q_o: Footing and soil, per area
    W: Weight of footing and soil
    qa: Allowable pressure, gross
    k_a: Rise with wind or earthquake
    mu: Friction under the base
  footing_cases:
    P: Axial force
    Mx: Moment about x
    My: Moment about y
    Vx: Shear along x
    Vy: Shear along y
  footing_loads:
    P: Axial force
    Mx: Moment about x
    My: Moment about y
    Vx: Shear along x
    Vy: Shear along y
    Mx_f: At the underside, about x
    My_f: At the underside, about y
    Pu: Axial force
    Mux: Moment about x
    Muy: Moment about y
    Vux: Shear along x
    Vuy: Shear along y
    Mux_f: At the underside, about x
    Muy_f: At the underside, about y
  soil_bearing:
    N: Force on the soil
    qa_t: Allowable with wind or earthquake
    ex: Eccentricity along x
    ey: Eccentricity along y
    L_c: Length that bears
    A_c: Area that bears
    q_min: Least pressure
    q_max: Greatest pressure
  footing_pressure:
    Nu: Force on the soil
    ex: Eccentricity along x
    ey: Eccentricity along y
  footing_stability:
    Mo: Overturning moment, about the edge
    Mr: Resisting moment
    SF: Factor of safety asked for
    N: Force on the soil
    V: Horizontal force
    mu_req: Friction needed
  footing_depth:
    db: Bottom bars
    dbx: Bottom bars along x
    dby: Bottom bars along y
    db_top: Top bars
    dbx_top: Top bars along x
    dby_top: Top bars along y
    d: Mean effective depth
  footing_shear:
    a: Length beyond the section at $d$
    a_peak: Length beyond the greatest shear
    rho_w: Steel ratio
    lambda_s: Size effect
    phiVc: Design shear strength
    qu: Net factored pressure
    qu1: Net pressure at the edge
    qu2: Net pressure at the section
    Ru: Soil's force on that part
  punching:
    bx: Perimeter, along x
    by: Perimeter, along y
    bo: Length of the perimeter
    qu: Net pressure within it
    Ru: Soil's force within it
    Vu: Punching force
    e_c: Column from its centroid
    Msc: Moment transferred
    gamma_v: Share carried by shear
    Jc: Polar inertia
    c: Peak from the centroid
    vu: Greatest shear stress
    beta: Column's long side over its short
    lambda_s: Size effect
    alpha_s: Factor for the column's place
    phivc: Design punching stress
    e_o: Centroid from the middle
  footing_band:
    gamma_s: Share in the band
    As_band_req: Needed in the band
    As_band: Provided there, at one spacing
  footing_transfer:
    b_slab: Width near the column
    Mf: Share carried by flexure
    vuv: Direct punching stress
    bo: Length of the perimeter
    As_near: Least steel in that width
    Msc: Moment about the perimeter's centroid
  footing_bars:
    gap: Clear spacing
  footing_anchorage:
    l_prov: Length from the column's face
    ld: Development of a straight bar
    ldh: Development of a hook
    h_hook: Height of the hook
    h_room: Height within the cover
    ld_spare: Reduced for spare steel
  footing_joint:
    fc_c: Concrete of the column
    A1: Area of the column
    A2: Area to which it spreads
    fc_b: Strength that bears
    As_min: Least area of dowels
    n: Number of dowels
    db: Diameter of the dowels
    As: Area of the dowels
    phiBn: Design bearing strength
    phiTn: Design strength in tension
    Mu: Moment
    phiMn: Design moment at the load's eccentricity
    Vu: Shear
    phiVn: Design shear friction
  footing_dowels:
    ldh: Development of the hook
    ldc: Development in compression
    r_bend: Outside radius of the hook
    l_req: Embedment needed
    l_prov: Embedment available
    ld: Development in the column
    l_lap: Lap with the column's bars
  footing_flexure:
    qu: Net factored pressure
    qu1: Net pressure at the edge
    qu2: Net pressure at the section
    Ru: Soil's force on that part
    a: Overhang from the column's face
    z: Its arm
    Rn: Strength coefficient
    As_req: Steel needed
    As_min: Least steel
    s: Spacing
    n: Number of bars
    block: Depth of the stress block
    phiMn: Design moment
  footing_top:
    qu: Net factored pressure
    qu1: Net pressure at the edge
    qu2: Net pressure at the section
    Ru: Soil's force on that part
    a: Overhang from the column's face
    z: Its arm
    Rn: Strength coefficient
    As_req: Steel needed
    As_min: Least steel
    s: Spacing
    n: Number of bars
    block: Depth of the stress block
    phiMn: Design moment
    a_peak: Length beyond the greatest moment
  biaxial_shear:
    phiVn: Design shear strength
    sum: Sum of the two ratios
  splice:
    c_face: From a face to a bar's centre
    cb: Cover or half the spacing
    k_c: Confinement term, with $Ktr$ = 0
    ld: Development length
    lsc: Lap in compression
    lst: Lap in tension, class B
    l_lap: Lap length
    rho_lap: Steel ratio at the lap
    n_face: Bars on that face
    Ktr: Index of the ties
  dowels:
    As_min: Least area of dowels
    fc_f: Concrete of the footing
    ldc: Development in compression
    r_bend: Outside radius of the hook
    ldh: Development of the hook
    l_req: Embedment needed
    h_f: Thickness of the footing
    c_f: Cover and mat under the hooks
    l_prov: Embedment available
    phiBn: Bearing, with the dowels
  frame_forces:
    roof: Sway of the roof, unfactored
  columns:
    Pu_max: Largest axial force
    Pu_min: Smallest axial force
    Mu_x: Moment in the plane of X
    Mu_y: Moment in the plane of Y
  slab:
    span: Span of the panel
    plate: On rigid supports
    deflection: Slab on its beams, an estimate
  slab_panel:
    lx: Side along x
    ly: Side along y
    h: Thickness
    b: Width of the strip
  slab_load:
    qu: Factored load
    wu: Factored load along the tip
    r: Neighbour's support moment over its own
    qa: Part that the next panels do not balance
  slab_moment:
    X_pos: Coefficient, span
    X_pos_a: Coefficient with the edges pinned
    X_neg: Coefficient, support
    X_pos_w: Coefficient, sagging with twist
    X_pos_w_a: The same with the edges pinned
    X_neg_w: Coefficient, hogging with twist
    M_pos: Span moment
    M_neg: Support moment
    M_pos_w: Sagging with twist
    M_neg_w: Hogging with twist
    M_next: From the slab beyond the edge
    M_edge: At a pinned edge
    M_corner: At the outer corner
  slab_flexure:
    db: Bar diameter
    s: Bar spacing
    Rn: Coefficient of resistance
    As_req: Steel required
    As_min: Minimum steel
    phiMn: Design flexural strength
  slab_shrinkage:
    db: Bar diameter
    s: Bar spacing
    As_min: Minimum steel
  slab_shear:
    kv: Coefficient of shear at the edge
    M_excess: Moment added by the slab beyond
    lambda_s: Size effect factor
    phiVc: Design shear strength
  slab_thickness:
    lnx: Clear span along x
    lny: Clear span along y
    beta: Long span over short span
    bw: Width of the beam
    hb: Depth of the beam
    bo: Flanges beside the web
    y: Centroid, from the top
    Ib: Inertia of the beam
    bs: Width of slab that it serves
    alpha_f: Stiffness of beam over slab
    alpha_fm: Mean of the four beams
    h_min: Minimum thickness
  slab_sag:
    l_b: Span or short side of the panel behind
    q_b: Its dead load
    k_M: Turn under the root's moment
    k_q: Turn under its own load
    M_rD: Root moment, dead load
    M_rL: Root moment, live load
    k_o: Turn under moments at its other edges
    M_oD: Moment there, dead load
    M_oL: Moment there, live load
    m_D: Turning moment, dead load
    m_L: Turning moment, live load
    k_D: Coefficient of deflection
    k_L: The same for patterned live load
    l_limit: Length for the limits
  slab_stiffness:
    Ig: Gross moment of inertia
    Delta_gD: Uncracked, dead load
    Delta_gL: Uncracked, live load
    M_D: Moment, dead load
    M_L: Moment, live load
    x: Cracked neutral axis
    Ma: Service moment
    Ma_support: Service moment at the support
    Ie: Effective moment of inertia
    Ie_support: Effective inertia at the support
    Ie_mean: Mean effective inertia
    Delta: Immediate deflection
  slab_anchorage:
    ld: Development length
    x0: Point of inflection, from the face
    l_top: From the face, at a continuous edge
    l_edge: From the face, at a pinned edge
    ldh: Development length of the hook
    ldh_tip: Development length, hooked at the tip
    l_tip: From the face to the tip
    bw: Width of the edge beam
    l_room: Room in the beam
  curvature:
    x: Cracked neutral axis
    phi_cr: Curvature at cracking
  fibres:
    count: Number of fibres
    M_max: Largest moment
  conjugate:
    kappa: Largest curvature
    theta: "Conjugate reaction: the end slope"
    area: Area of the curvature diagram
    arm: From its centroid to the tip
    first_moment: Moment of the diagram left of $x$
    wedge: Area of one triangle
    under_load: Deflection under a load
    Delta: "Conjugate moment: the deflection"
  pieces:
    side: Side of the cube
    area: Loaded area
    factor: Factor to the standard cylinder
    age: Age in days
    own: Strength as tested
    f: Cylinder strength
    x: Mean of its pieces
  statistics:
    n: Number of tests
    squares: Sum of squared differences from the mean, MPa²
    s: Standard deviation
    variation: Coefficient of variation
    k: Factor for few tests
    fc1: By the first criterion
    fc2: By the second criterion
    fc3: By the margin for too few tests
    fc: Strength that the tests support
  acceptance:
    specified: Specified strength
    lowest_three: Lowest mean of three in a row
    allowed: Lowest test allowed
  ages:
    share: Share of the assessed strength
  split:
    length: Length
    f: Splitting strength
    fct: Mean splitting strength
  rupture:
    f: Modulus of rupture
    fr: Mean modulus of rupture
  modulus:
    eps1: Strain at the chord's foot
    sigma1: Stress there, from the readings
    sigma2: Stress at the chord's head
    eps2: Strain there, from the readings
    Ec_code: By the code's formula
    strain: Strain
    stress: Stress
  curve:
    sigma_u: Stress at a strain of 0.003
    Es: Modulus of elasticity
  grading:
    total: Mass of the sample
    retained: Mass retained
    cumulative: Retained, cumulative
    passing: Passing
    FM: Fineness modulus
    above: Mass on it and the sieves above
  gravity:
    dry: Oven-dry mass
    ssd: Saturated surface-dry mass
    submerged: Mass under water
    flask: Flask with water
    flask_sample: Flask with sample and water
    bulk: Bulk specific gravity, dry
    saturated: Bulk specific gravity, saturated
    apparent: Apparent specific gravity
    absorption: Absorption
  tension:
    db: Nominal diameter
    A0: Nominal area
    Py: Load at yield
    P_max: Largest load
    L0: Gauge length
    Lu: Gauge length after breaking
    du: Diameter at the neck
    fu: Tensile strength
    ratio: Tensile over yield strength
    elongation: Elongation
    contraction: Contraction
  weight:
    volume: Outer volume
    void_volume: Volume of the voids
    saved: Concrete saved by the voids
    mass: Measured mass
    density: Mass over outer volume
    w: Self-weight
    Mg: Its moment at midspan
  specimen:
    Pcr: Cracking load
    Py: Yield load
    Pn: Ultimate load in flexure
    Pv: Ultimate load in shear
    Vc: Shear carried by concrete
    Vs: Shear strength of stirrups
    lambda_s: Size effect factor
    Av: Area of a stirrup's legs
  gauges:
    Ma: Moment at midspan
    Ie: Effective moment of inertia
    predicted: Predicted deflection
  along:
    x: Position, from the left support
    Mu: Factored moment there
    As_dev: Tension steel developed there
    phiMn: Design strength there
  laps:
    x_from: Start of the lap
    x_to: End of the lap
    l_lap: Length of the lap
    s_lap: Clear spacing beside the lapped pairs
    Mu: Moment in the lap
    phiMn: Design strength there
    l_face: From the nearer face of a support
    s: Spacing of the hoops over it

checks:
  any:
    closed: Closed stirrups
    aggregate: Size of the aggregate
    two_bars: Two continuous bars
    leg_spacing: Spacing of stirrup legs
    held_bars: Every other bar is held
    held_distance: Distance to a held bar
    leg_bars: A bar for each leg
  materials:
    concrete: Minimum concrete strength
    floor_concrete: Column's concrete against the floor's
    exposure: Concrete strength for the exposure
    steel: Maximum yield strength
  frame_materials:
    concrete: Concrete for a special frame
    lightweight: Lightweight concrete in a special frame
    steel: Steel for a special frame
    frame_steel: Steel for a moment frame
    lightweight_steel: Steel in a lightweight joint
    plain_bars: No plain bars in a special frame
    plain_hoops: No plain hoops in a special frame
    bar_grade: Elongation of the bars
  scope:
    deep_beam: Not a deep beam
  strut:
    angle: Strut at 25° or more
    tie: Tie
    strut: Strut
    node: Node under the load
    foot: Strut's foot on the support
    crossing: Steel across the strut
    crossing_spacing: Spacing across the strut
    anchorage: Anchorage of the tie
  axial:
    axial: Axial limit of a beam
  lateral:
    support: Lateral support
  equilibrium:
    vertical: Vertical equilibrium
    balance: Equilibrium
  tie_beam:
    side: Least side of a tie beam
    spacing: Spacing of a tie beam's ties
  stub:
    strength: Axial force and bending in a stub
  foundation_plan:
    overlap: Footings do not overlap
    boundary: Footing within the boundary
  building_sliding:
    sliding: Sliding of the building
  weight_balance:
    balance: The weight reaches the ground
  bars:
    cover: Cover
    bar_cover: Cover to the main bars
    placed_cover: Cover
    spacing: Clear spacing
    room: Room for the bar
    stirrup_size: Stirrup size for anchorage
    stirrup_embedment: Embedment of the stirrup
    stirrup_gap: Clear spacing of stirrups
    layer_spacing: Spacing of layers
    stacked: Each inner bar over an outer one
    void_wall: Wall thickness for the stirrup
    void_clear: Bars clear of voids
    side_spacing: Spacing of side bars
    mats: Room for both mats
  flexure:
    strength: Flexural strength
    minimum: Minimum steel
    ductility: Ductility, maximum steel
    axial: Strength in tension
    least_moment: Tension with little moment
    redistribution: Moment redistribution
    ties: Ties for compression bars
    tie_size: Size of the ties
    closed_ties: Closed ties
  cracking:
    spacing: Bar spacing for crack control
    width: Crack control
  skin:
    spacing: Spacing of skin bars
    amount: Area of skin bars
  shear:
    strength: Shear strength
    section: Section size for shear
    spacing: Stirrup spacing
    minimum: Minimum stirrups
    hanger: Hanger stirrups
    legs_fit: Stirrup legs in the concrete
  torsion:
    section: Section size for torsion
    stirrups: Stirrups for shear and torsion
    minimum: Minimum closed stirrups
    outer_leg: Outer leg for torsion
    spacing: Stirrup spacing for torsion
    inner_wall: Stirrup within the wall
    side_spacing: Spacing of side bars
    bars: Bars for flexure and torsion
    corners: A bar in each corner
    bar_spacing: Spacing of torsion bars
    bar_size: Size of torsion bars
    shear_section: Section size for shear, under torsion
  frame:
    span: Minimum clear span
    width: Minimum width
    projection: Maximum width
    steel_ratio: Steel ratio
    bottom_through: Continuous bottom steel
    face_ratio: Sagging strength at the face
    span_ratio: Strength along the span
  hoops:
    spacing: Hoop spacing
  hangers:
    hanger: Hanger stirrups
    carried_depth: Carried beam within the height
  gravity_beam:
    steel_ratio: Steel ratio
    spacing: Stirrup spacing outside the seismic frame
  joint:
    half_depth: Column size for the beam's depth
    joint_depth: Column size for bars through it
  strong_column:
    column: Strong column
  joint_shear:
    strength: Joint shear
  joint_ties:
    spacing: Spacing of ties in the joint
    hoop_spacing: Spacing of hoops in the joint
    area: Least ties in the joint
  joint_bars:
    half_depth: Column size for the beam's depth
    joint_depth: Column size for bars through it
    hook: Hook within the joint
  storey_sway:
    stability: Stability of the storey
  system:
    category: System allowed in the design category
  stair_kink:
    crossing: Anchorage
  stair_ends:
    into_support: Bottom bars into the support
    bar_size: Size of the bottom bars
    hook: Hook in a fixed support
  quake_system:
    category: System allowed, by $SDS$
    category_SD1: System allowed, by $SD1$
    category_S1: System allowed, by $S1$
    height: Height limit of the system
  modal_mass:
    participation: Mass participation
  scaling:
    base_shear: Base shear, 100% of the static
  storey_drift:
    limit: Storey drift
    stability: Stability (P-delta)
  quake_method:
    prohibited: Prohibited irregularity
    redundancy: Redundancy with extreme torsion
  piles:
    compression: Compression of a pile
    tension: Uplift of a pile
    lateral: Lateral load of a pile
    moment: Moment that the piles cannot take
  pile_rim:
    rim: Pile within the cap
  cap_face:
    one_way: One-way shear at the column's face
    two_way: Two-way shear at the column's faces
  pile_punching:
    strength: Punching round the piles
  pile_heads:
    bearing: Bearing over a pile's head
    tension: Tension in a head's bars
    anchored: Anchorage of a head's bars
  column_scope:
    wall: A column, and not a wall
    bars_at_faces: Bars along every face
  column_steel:
    minimum: Minimum steel
    maximum: Maximum steel
    count: Number of bars
  slenderness:
    slenderness: Greatest slenderness
    braced: A braced storey
    stable_storey: Stability of the storey
    sway: Limit of the magnifier for sway
    stable: Stability against buckling
    magnification: Limit on second-order moment
  interaction:
    strength: Axial force with bending
  column_proportions:
    side: Least side in a special frame
    proportion: Proportions in a special frame
  ties:
    tie_diameter: Size of the ties
    spacing: Spacing of ties
    gap: Clear spacing of ties
    leg_bars: A bar for each leg
    corner_bars: A bar in each corner
    held_bars: Every other bar is held
    held_distance: Distance to a held bar
  spiral:
    size: Size of the spiral
    gap: Least clear pitch
    pitch: Greatest clear pitch
    ratio: Amount of spiral
  column_confinement:
    spacing: Spacing of hoops
    hx: Spacing of held bars
    all_held: Every bar is held
    ratio: Amount of confinement
    area: Area of hoops
  column_shear:
    strength: Shear strength
    minimum: Least ties for shear
    spacing: Spacing of ties for shear
  soil_bearing:
    pressure: Soil pressure
    contact: The footing stays on the soil
    resultant: Resultant within the base
  footing_pressure:
    contact: The footing stays on the soil, factored
    resultant: Factored resultant within the base
  footing_stability:
    overturning: Overturning
    sliding: Sliding
    uplift: Uplift
  footing_depth:
    least_depth: Least effective depth
  footing_shear:
    strength: One-way shear
  punching:
    strength: Punching
  footing_band:
    band: Bars in the central band
  footing_transfer:
    transfer: Transfer of the column's moment
    near_column: Least steel near the column
  footing_bars:
    widest: Spacing of bars
    closest: Clear spacing
  footing_anchorage:
    straight: Development, straight
    hooked: Development, hooked
    hook_room: Room for the hook
  footing_joint:
    dowels: Area of dowels
    bearing: Bearing of the column
    tension: Dowels in tension
    moment: Moment at the column's foot
    friction: Shear friction
  footing_dowels:
    dowel_depth: Embedment of the dowels
  footing_flexure:
    strength: Flexure
    minimum: Least steel
    ductility: Ductility
  footing_top:
    strength: Flexure
    minimum: Least steel
    ductility: Ductility
  biaxial_shear:
    strength: Shear both ways at once
  splice:
    bond: Development within half the height
    size: Bars thin enough to lap
    lapped_steel: Maximum steel at the lap
    room: Room for the lap
    ties: Ties round the lap
  dowels:
    area: Area of dowels
    dowel_depth: Embedment of the dowels
    bearing: Bearing on the footing
  confinement:
    stirrups: Stirrups round high-strength bars
  deflection:
    live: Live-load deflection
    long_term: Long-term deflection
  ends:
    into_support: Bars into the support
    inflection: Development at zero moment
    top_through: Integrity steel
    bottom_through: Bottom integrity steel
    embedment: Embedment in the support
    hook: Hook in the support
    tip: Anchorage at the tip
    hook_ties: Ties round the hooks at the tip
  topping:
    thickness: Thickness of the topping
    shrinkage: Shrinkage steel of the topping
    spacing: Bar spacing in the topping
    ductility: Ductility of the topping
    strength: Flexure of the topping
    shear: Shear in the topping
    deflection: Deflection of the topping
    punching: Punching of the topping
    mesh_cover: Cover in the topping
  slab_flexure:
    strength: Flexural strength
    minimum: Minimum steel
    bar_spacing: Bar spacing
    ductility: Ductility
  slab_shrinkage:
    minimum: Shrinkage steel
    bar_spacing: Spacing of shrinkage bars
  slab_shear:
    strength: Shear strength
  slab_thickness:
    thickness: Minimum thickness
  slab_anchorage:
    hook: Hook in the edge beam
    free_end: Anchorage towards the tip
  slab_fit:
    layers: Bars and covers within the slab
  acceptance:
    three: Mean of three tests
    single: Lowest single test
  grade:
    least_yield: Minimum yield strength
    most_yield: Maximum yield strength
    ultimate: Minimum tensile strength
    elongation: Minimum elongation
    ratio: Tensile over yield strength
  along:
    strength: Strength along the beam
  cutoff:
    extension: Extension past the theoretical cut-off
    shear_to_spare: Cut-off in a tension zone
  laps:
    length: Length of the lap
    clear_of_hinge: Lap clear of the hinges
    lap_spacing: Room for the lapped bars side by side
    cranked: Strength with the lapped bars cranked inward
    hoops: Hoops over the lap

decisions:
  short_overhang:
    label: Short overhang
    holds: checked as a strut and a tie
    fails: checked as a beam
  inclined_crack:
    label: Inclined crack
    holds: none, so the tie is anchored from the face
    fails: may open, so the tie is anchored beyond the node
  light_top_column:
    label: Lightly loaded top column
    holds: it need not be stronger than the beams
    fails: it must be stronger than the beams
  braced_storeys:
    label: Greatest stability index
    holds: no storey counts as swaying
    fails: each storey above the limit sways
  rise_live:
    label: Rise of the tip, live load
    holds: within the limit
    fails: past the limit, which is a warning
  rise_long_term:
    label: Rise of the tip, long-term
    holds: within the limit
    fails: past the limit, which is a warning
  flange_width:
    label: Flange width
    holds: the whole flange counts
    fails: only part of the flange counts
  isolated_flange:
    label: Flange of an isolated beam
    holds: the flange counts
    fails: the flange is too thin to count
  block_in_flange:
    label: Stress block
    holds: it lies in the flange
    fails: it reaches the web
  yields:
    label: Tension steel
    holds: it yields
    fails: it does not yield
  mild_steel:
    label: Steel grade
    holds: no crack check is needed
    fails: cracking is checked
  no_stirrups:
    label: Need for stirrups
    holds: none are needed
    fails: stirrups are needed
  light_shear:
    label: Spacing limit
    holds: the $d$/2 limit applies
    fails: the $d$/4 limit applies
  stirrups_count:
    label: Stirrups provided
    holds: they count
    fails: too far apart to count
  least_stirrups:
    label: Least stirrups
    holds: they count
    fails: too light to count
  negligible:
    label: Torsion
    holds: it may be neglected
    fails: it must be designed for
  thick_wall:
    label: Wall thickness
    holds: a thick wall
    fails: a thin wall
  sway_dominates:
    label: Share of the earthquake
    holds: half or more, so $Vc$ = 0 if compression is small
    fails: under half, so $Vc$ counts
  compressed:
    label: Axial compression
    holds: $Vc$ counts
    fails: $Vc$ = 0
  peak_in_hinge:
    label: Place of the peak
    holds: within the end's hinge zone
    fails: beyond the end's hinge zone
  slab_thickness:
    label: Thickness
    holds: at least the minimum
    fails: deflection decides
  slab_beams:
    label: Stiffness of the beams
    holds: flexible beams
    fails: stiff beams
  slab_pattern:
    label: Live load against dead load
    holds: on every panel
    fails: chequerboard pattern
  span_yields:
    label: Yielding in the span
    holds: hoops throughout the span
    fails: the span does not yield
  depth:
    label: Depth
    holds: meets the minimum
    fails: below the minimum, so deflection must be calculated
  applies:
    label: Range of the method
    holds: it applies
    fails: it does not apply
  short_column:
    label: Short column
    holds: slenderness is neglected
    fails: the column is slender
  least_moment:
    label: Least moment
    holds: the end moment governs
    fails: the least moment governs
  below_cap:
    label: Axial cap
    holds: it does not govern
    fails: it governs
  bresler_applies:
    label: Range of the estimate
    holds: it applies
    fails: too little axial force for it
  static_height:
    label: Height for the static method
    holds: any period is allowed
    fails: the building must be regular and stiff
  static_period:
    label: Period for the static method
    holds: too long
    fails: short enough
  stocky:
    label: Stocky column
    holds: its shear follows from its moments
    fails: the shear of the analysis serves
  column_compressed:
    label: Axial compression
    holds: "$Vc$ counts"
    fails: "$Vc$ = 0 in the end zones"
  full_contact:
    label: Resultant within the kern
    holds: the whole base bears
    fails: part of the base lifts
  light_column:
    label: Axial force
    holds: it asks for no more confinement
    fails: it asks for more confinement
  usual_concrete:
    label: Strength of the concrete
    holds: it asks for no more confinement
    fails: it asks for more confinement
  ties_for_shear:
    label: Small shear
    holds: no ties are needed for shear
    fails: ties are needed for shear
  bends_first:
    label: Bending before shear
    holds: the usual $phi$ holds
    fails: "$phi$ is lower"
  straight_end:
    label: Bottom bars at a simple support
    holds: a straight end would do
    fails: hook them past the centre line
  tension_controlled:
    label: Kind of section
    holds: tension-controlled
    fails: not tension-controlled, so $phi$ is lower
  joist_width:
    label: Width of a rib
    holds: wide enough
    fails: too narrow for a joist
  joist_depth:
    label: Depth of a rib
    holds: within the limit
    fails: too deep for a joist
  joist_spacing:
    label: Clear spacing of ribs
    holds: within the limit
    fails: too wide for joists
  plain_concrete:
    label: Plain concrete
    holds: it would do alone
    fails: it needs steel
  trial_in_flange:
    label: Trial block
    holds: it lies in the flange
    fails: it does not fit in the flange
  trial_yields:
    label: Trial strain
    holds: the bars yield
    fails: the bars do not yield
  enough_tests:
    label: Number of tests
    holds: enough for a deviation
    fails: too few for the code to trust their deviation
  flexure_first:
    label: Kind of failure
    holds: flexure comes first
    fails: shear comes first
  compression_yields:
    label: Strain in the compression bars
    holds: they yield
    fails: they do not yield

remarks:
  assumed: "{0} (assumed)"
  limits: The limits are those of {0}, {1}.
  floor: a floor
  roof: a roof
  fragile: carrying non-structural elements that deflection can damage
  not_fragile: carrying nothing that deflection can damage
  pattern: "Spans carrying live load: {0} ({1})."
  seismic_combinations: With the earthquake, D takes 1.2 + 0.2$SDS$ or 0.9 − 0.2$SDS$, and E takes $rho$ ({0}).
  no_bars: There are no {0} bars.
  lighter_face: "This is the lighter face, and its minimum steel is not checked. Give a moment of this sign before relying on its strength."
  needs_compression_steel: Tension steel alone would break the ductility limit, so the compression bars are counted in the steel needed.
  no_steel_suffices: No amount of tension steel carries the moment within the ductility limit, unless the section or its compression steel grows.
  steel_elastic: The steel does not yield, so equilibrium is a quadratic in $c$.
  compression_ties: The section relies on its compression bars, so stirrups must tie them.
  compression_ignored: The compression is small, and is left out of flexure and shear.
  shear_at_d: Shear is taken at $d$ from the face of the support ({0}).
  shear_inverted: The slab loads the beam from below, so shear is taken at the face ({0}).
  shear_girder: The beam hangs on a girder, so shear is taken at the face ({0}).
  shear_uplift: The reaction can pull, so shear is taken at the face ({0}).
  shear_point_load: A point load lies within $d$ of the face, so shear is taken at the face ({0}).
  shear_short: The span is short, so shear is taken at the face ({0}).
  shallow_beam: A beam this shallow needs no minimum stirrups while $Vu$ ≤ $phiVc$.
  capacity_without_stirrups: "No stirrups count, so the factored shear may not exceed this."
  equilibrium_torsion: "Equilibrium torsion: it is carried in full, by closed stirrups and longitudinal bars."
  whole_torsion: The analysis takes this beam as cracked in torsion, and the beams that meet it count on this torque, so it is carried in full.
  compatibility_torsion: "Compatibility torsion: it may be reduced to the cracking torsion. The adjoining members must carry the rest."
  cantilever_torsion: "A cantilever has nowhere to shed its torque, so it carries it in full ({0})."
  determinate_torsion: "A statically determinate beam cannot shed its torque, so it carries it in full ({0})."
  hoops: Hoops have 135° hooks, and the first is within 50 mm of the face.
  upward: This span moves upward under the worst pattern, and deflections are positive upward.
  cantilever_limits: A cantilever's limits are taken on {0}, with a length of at least 2$h$.
  own_length: its own length
  twice_length: twice its length
  strut_model: The loads beyond the face act at their resultant. One strut carries them to a node inside the support, and the tension bars are the tie.
  back_span: The support rotates as {0} bends. That span's stiffness comes first, and then the cantilever's own.
  integrity: Closed stirrups along the span give structural integrity ({0}).
  cut_off: "Positions run from the span's left support. $x_zone$ is the end of the bars' zone, $x_need$ the last point that needs them, $x_share$ where they have developed the force that each point asks of them, $x_peak$ the critical section, $x_zero$ the inflection point and $x_joint$ the first point where they may lap smaller bars. They stop at $x_cut$: the furthest of the points that they must reach, rounded outward to 50 mm. In a tension zone they run on until $r_V$, the ratio of $Vu$ to $phiVn$, is within its limit ({0})."
  size_works: With its own weight, {0} passes every check below.
  size_enlarged: No bars make {0} pass every check, so it is enlarged in steps of 50 mm to {1}.
  size_fails: Neither {0} nor any larger section that was tried passes every check.
  sway_left: "Sway to the left: the left end hogs and the right end sags."
  sway_right: "Sway to the right: the right end hogs and the left end sags."
  sway_alike: Both ends are taken to have this section, so the two directions of sway are alike.
  hinge_without_tension: These moments leave out the axial tension, which would lower the shear.
  hinge_with_compression: The axial compression that keeps $Vc$ also raises this moment.
  hinge_with_side_bars: The side bars are taken to be anchored in the column, so they add to this moment.
  piles_hang: Piles that pull send no strut to the column, so the section is taken at its face.
  piles_no_uplift: A pile is pulled, and its allowable tension is not given. Give 'uplift' from the soil report, or use more piles.
  piles_no_couple: The piles are spread less than one pile's size along {0}, so they make no couple against a moment that way. Add piles, or design tie beams for that moment and take it out of the forces.
  piles_inside_section: Every pile lies inside this section, so only the cap's weight shears it.
  pile_perimeter1: The shortest perimeter runs straight across the cap.
  pile_perimeter2: The shortest perimeter, at $d$/2 from the piles, cuts off a corner of the cap.
  pile_perimeter3: The shortest perimeter, at $d$/2 from the piles, runs out to an edge of the cap.
  pile_perimeter4: The perimeter is closed, at $d$/2 from the piles.
  pile_bars_chosen: "Each head gets {0}: enough for its tension, and by practice at least 0.5% of its area."
  pile_bars_given: Each head has {0}.
  hinge_with_widest_flange: The beams of this type differ in their flange. Strength takes the narrowest, and this moment, by strain compatibility, the widest.
  gravity_beam: "The beam is no part of the moment frame, but sways with it. Its forces take the earthquake times $Cd$ = {0}, so it stays within its strength at the design displacement and needs no capacity design ({1})."
  joint_beam_strength: The moments are by strain compatibility with all the bars. The slab's bars count in tension, 25 mm from its face.
  joint_limbs: Each beam is taken to lie along the longest limb in its direction, and to confine no face.
  joint_shear_sense: "The sway that governs: {0}. The other sense gives $Vu$ = {1}."
  joint_roof: No column stands above, so no column shear relieves the joint.
  joint_faces: "Faces that a beam confines: {0} in this direction, where it must cover {1}, and {2} in the other, where it must cover {3}."
  joint_at_centre: Moments are carried to the joint's centre, from nothing at mid-span and at mid-height.
  joint_lowest_mn: Each column bends about {0}. Its strength is by strain compatibility, at the axial force that gives the lowest.
  joint_restrained: Beams restrain the joint on four sides, and it is in no seismic system, so it needs no least area of ties ({0}).
  joint_half_hoops: Four beams of one depth confine the joint, so it needs half the hoops of the column's end zone ({0}).
  joint_full_hoops: The joint needs the hoops of the column's end zone ({0}).
  joint_through: Bars that lie level in the two beams run through the joint.
  sway_under_case: The shears and drifts are those of the unfactored case {0}.
  sway_under_trial: The shears and drifts are those of a trial force of {0} on each floor. Its size does not change $Q$.
  sagging_hinge: Gravity shear exceeds the shear from sway, so the sagging moment peaks away from the face.
  hoops_throughout: A hinge may form within the span, so its stirrups are hoops throughout.
  end_gravity_shear: How the load lies on the span is not known, so the middle takes the larger gravity shear of the ends.
  displaced_concrete: A layer within the depth $a$ displaces concrete, so its stress counts less 0.85$fc$.
  inclined_axis: That is about a level axis. The section is not symmetric and no slab holds it, so the axis turns until the bars and the block lie in one upright plane. Below, $c$, $a$ and $d$ run square to that axis from the most compressed corner.
  polygon_without_slab: "A polygon is taken to stand free. Where its flange is a slab, give it as 'ell' or 'inverted-ell'."
  no_inclined_balance: No angle balances the section under this axial tension.
  uncracked: Under a moment that does not crack it, a section keeps $Ig$.
  duan: These values are for comparison. The checks use the code's method.
  no_self_weight: Self-weight is not added, as the input asks.
  settlement: A settlement counts in a design force only where it makes that force worse.
  corners: "Corners, in mm from the bottom left: {0}."
  middle_gravity_shear: The middle takes its own gravity shear, but at least half that of the ends.
  column_assumed_braced: The storey is assumed to be braced against sway.
  site_SA: Site class SA, hard rock.
  site_SB: Site class SB, rock whose shear wave velocity was measured.
  site_SC: Site class SC, very dense soil or soft rock.
  site_SD: Site class SD, stiff soil.
  site_SE: Site class SE, soft soil.
  site_SF: Site class SF, whose design accelerations must come from a site-specific study.
  site_EstimatedRock: Site class SB, rock whose shear wave velocity was not measured.
  site_Unknown: The soil is not known, so the site is taken as class SE, with $Fa$ at least 1.2.
  category: "Seismic design category {0}: the worse of {1} by $SDS$ (Table 8) and {2} by $SD1$ (Table 9)."
  category_near_fault: Seismic design category {0}, since $S1$ is at least {1} ({2}).
  system_unlimited: The system is allowed in category {0} at any height ({1}).
  main_mode: "The period is that of mode {0} of {1}, which moves most of the mass this way: {2}."
  spectrum_allowed: A response spectrum analysis is allowed for every building ({0}).
  system_allowed: The system is allowed up to category {0}, which ends at these accelerations. The building is in category {1}.
  system_barred: The system is allowed only up to category {0}, which ends at these accelerations. Category {1} needs a more ductile system.
  bare_frame: The frames take all the force, and nothing stiffer restrains them (assumed).
  infilled_frame: Stiffer parts restrain the frames.
  flexible_partitions: Partitions, ceilings and outer walls are built to take the drift.
  irregular: "Irregularities: {0}."
  static_by_category: The equivalent lateral force is allowed for every building in category {1} ({0}).
  static_low: The equivalent lateral force is allowed in category {1}, for risk category I or II up to two storeys ({0}).
  static_allowed: The equivalent lateral force is allowed, since no irregularity that is known rules it out ({0}).
  static_barred: "The equivalent lateral force is not allowed ({0}): {1}."
  static_irregular: the building is irregular, of the type {0}
  static_tall_irregular: the building is irregular and taller than {0}
  static_tall_flexible: the building is taller than {0}, and its period is too long
  column_braced: The storey is braced against sway.
  column_sways: The storey sways.
  column_second_order: The storey sways, and the forces include P-Δ.
  column_all_sway: The part of the moments that comes from sway is not known, so the whole is magnified.
  column_in_tension: With no compression, the column cannot buckle.
  column_unstable: "The column is unstable: it buckles under this load, and no magnified moment exists."
  column_pure_tension: Every bar yields in tension, with at least this strain, and the concrete carries nothing.
  column_weak_spiral: The spiral breaks its rules, so the column counts as tied.
  column_all_held: Every bar is held by a bend, a ring or a crosstie.
  column_cut_bar: A bar that the edge of the stress block cuts displaces concrete in proportion to the part of its diameter within the block.
  column_compression_lap: No load puts the section in tension, so the bars take a compression lap, all at one level.
  column_tension_lap: The bars may be in tension, and all lap at one level.
  column_couplers: The bars are joined by couplers that develop 1.25$fy$ ({0}), of type 2 in a special frame.
  column_no_joint: The depth of the floor above is not given, so the bars and ties within it are not counted.
  footing_load: Load {0} governs.
  footing_two_moments: Under two moments, the plane of pressure is found by trial, so that the part which bears balances the force and both moments.
  footing_lifts: Only {0}% of the base bears, at up to {1}. The soil's force comes from that part, and the weight of footing and soil acts against it.
  footing_no_shear: The section at $d$ from the column lies outside the footing.
  footing_no_punching: The perimeter at $d$/2 passes two opposite edges, so the footing cannot be punched, and works as a beam.
  footing_open_perimeter: The perimeter runs out to the edge, and has {0} sides.
  footing_no_moment: No load stretches these bars.
  footing_bars_given: The bars are {0}.
  footing_bars_chosen: Use {0}.
  footing_hook90: The bars end in 90° hooks.
  footing_hook180: The bars end in 180° hooks, since the thickness has no room for 90° ones.
  footing_dowels_given: The dowels are {0}.
  footing_dowels_chosen: Use {0}, which carry the forces below.
  footing_no_compression: The concrete alone carries the compression, so the dowels are developed for tension.
  footing_hooks_inward: The hooks stand on the bottom bars, and turn towards the column's centre ({0}).
  footing_flush: At the edge, the dowels have only the column's cover. That face must be formed, and not cast against the ground.
  joists: "The ribs are joists: $Vc$ is 10\_% higher, and they need no minimum stirrups."
  not_joists: The ribs are outside these limits, so they are designed as ordinary beams.
  strips: The slab spans one way, and each side carries half of it as a uniform load.
  tributary_transfer: Each panel's load goes to its sides along lines at 45°, as triangles and trapezoids.
  cantilever_transfer: "The slab behind a free-edged cantilever takes its moment as a lever, which presses the beam under it and lifts the next."
  cracked_torsion: "A beam that meets another away from a column, or has a free end, is taken as cracked in torsion, with {0} times its $J$."
  equivalent_transfer: Each side of a cell takes the uniform load that gives the same midspan moment as its 45° share. That is more than the load on the floor.
  grillage: The grillage has {0} joints and {1} members on the ribs' centre lines. Every edge stays straight and level. Live load covers the whole floor.
  rectangular_beams: Beams are modelled as rectangles.
  flanged_beams: "Beams are modelled with their flanges: an L on an outer line, and a T on an inner one."
  slab_estimate: The panel that sags most is taken as an uncracked plate on simple supports, under dead and live load. The immediate deflection of the beam that carries it is added. This is no check of the slab.
  slab_chosen: Use {0}.
  slab_given: The bars are {0}.
  slab_root: The root turns by $m$ $l_b$/$EI$ with the panel behind it, which has no live load and the cantilever's own stiffness. The coefficients are for the middle of that panel's edge. The beam's torsion, and dead load that lifts the tip, are not counted on.
  slab_uncracked: The service moments do not crack the slab, so $Ie$ = $Ig$.
  slab_no_thickness: No table of thickness covers a panel with a free edge, so deflection decides.
  slab_stiff_beams: No beams are given. The supports are assumed to be stiff, with $alpha_fm$ above 2, and the spans are taken between centre lines.
  slab_through: The top bars run across the whole panel.
  lowest_beam: "The worst member of this type: {0}."
  joist_shear: A joist needs no minimum stirrups while $Vu$ ≤ $phiVc$.
  weak_end: An end with under half the span's moment is weakly held, so it counts no stiffer than the span.
  local_loads: Some point or line loads stand between the ribs. Each is taken at its worst place on the topping.
  hand_waffle: The hand method gives every rib the same load, as a lone span. It ignores how the two ways share the load, and any point or line load, so it is not used in the design.
  hand_strip: One rib under its strip of the area loads. Point and line loads are left out.
  parabola: The diagram is a parabola. Each half has two thirds of the area of its rectangle, with its centroid 3$L$/16 from midspan.
  spandrel: The diagram has a third of the area of its rectangle, with its centroid 3$L$/4 from the tip.
  hognestad: "Hognestad's parabola: $sigma$ = $fc$ (2$r$ − $r$²), with $r$ = $eps$/$eps0$."
  collins_mitchell: "Collins and Mitchell: $sigma$ = $fc$ $n$ $r$ / ($n$ − 1 + $r$^($n$$k$)), with $r$ = $eps$/$eps0$, and $k$ = 1 up to the peak."
  assessed_at: Only the tests at {0} days are assessed.
  third_points: Two loads stand at the third points, and the beam is taken to break between them.
  centre_point: One load stands at midspan.
  grade: Every bar must meet {0}. The worst is shown.
  yield_above_nominal: The elastic $My$ is above $Mn$, because the concrete is no longer elastic at yield. The line is drawn at $Mn$; trust the fibre model.
  no_ductility: The concrete crushes before the bars yield, so there is no yield point and no ductility.
  at_elastic_limit: Deflections are predicted at the end of the elastic range, with the softest section throughout.
  at_reading: Deflections are compared at the largest reading in the elastic range, with the softest section throughout.
  beyond_elastic: Every reading lies past the predicted elastic range, so this elastic prediction is too small.
  fails_at_cracking: "$Mcr$ is above $Mn$: the section is strongest before it cracks, and would fail at its first crack."

design:
  layer: "{0}"
  layers: "{0} + {1}"
  at: "{0} at {1}"
  deeper: A section of {0} would need no bars for deflection.
  no_deeper: No deeper section was found that needs none for deflection.
  live_limit: "the limit on live load for a floor or a roof"
  fragile: "the limit for elements that deflection can damage"
  not_fragile: "the limit where deflection can damage nothing"
  sustained: "{0} of the live load sustained"
  attached: "finishes fixed after {0} months"
  single_cantilever: "a limit on the cantilever's own length"
  double_cantilever: "a limit on twice the cantilever's length"

warnings:
  no_design: "No sensible bars pass every check in this section. What governs: {0}. No larger section was found that does."
  piles_close: Some piles are nearer than {0} times their size. The allowable load must allow for that.
  piles_overstressed: "The allowable load stresses a pile's section to {0}, which is more than a concrete pile can carry in service. Check its unit, and that it is the allowable load of one pile."
  supports_left_out: Some supports ({0}) carry no column of concrete, and get no footing.
  footings_skew: The columns at {0} are turned in plan. Each one's footing is to be turned with it, though the plan draws it square.
  imported_no_lateral: "No combination has wind or an earthquake, so these columns are assumed braced. If their storey can sway they are slender: say which in the import's 'columns', with 'slenderness'."
  imported_no_drifts: "The model has no drifts that give a storey's Q. Export its storey drifts and forces, or say in the import's 'columns' how they are held, as in slenderness: { sway: true, k: 1.5, second_order: true }."
  two_stations: "The table has only the end forces of {0}, so the load between them is taken as distributed. A point load gives up to twice the span moment: export forces along the beam."
  section_changes: "The section changes within {0}. Each is designed for the forces of the whole span; the bars at the change are not detailed."
  span_differs: "{0} is taken as one span, though the model has the span {1}."
  model_left_out: "This part of the model is left out: {0}"
  lightweight_model: "The model's section {0} is of lightweight concrete, but is checked as normal. Give the concrete's 'density'."
  not_concrete: "The model's section {0} is not of concrete."
  column_differs: "'column' gives {0} along the beam, and the model's least column has {1}. The project's value is taken."
  column_width_differs: "'column' gives {0} across the beam, and the model's narrowest column has {1}. The project's value is taken."
  clear_span_differs: "'clear_span' gives {0}, and a span of the model has {1}. The project's value is taken."
  in_two_groups: "An earlier group also designs {0}, and the key plan names that one. Keep each span in one group."
  holds_cantilever: "'torsion: compatibility' is not taken: {0} holds a cantilever with no span behind it, so the torque is carried in full."
  carries_column: "A column is planted on {0}. The overstrength that SNI 1726 asks of such a beam, and hoops beside that column, are not checked."
  no_seismic_system: "The model has earthquake loads, but no 'seismic' is given, so the rules of a moment frame are not checked. Give the system, or 'moment_frame: false'."
  model_differs: "'{0}' differs from the model, whose section {1} has {2}. The project's value is taken, with the model's forces."
  bars_run_on: "Bars of the next zone cannot stop before {0}, and run on through it. It is checked and drawn with {2} ({1})."
  bars_through: "Bars given on one side of a column run through it, so {0} is checked and drawn with {2} at {1}."
  side_bars_through: "Side bars run the whole line, so {0} is checked and drawn with {1} throughout."
  stirrups_at_column: "Bars that run through a column lie inside the thickest stirrups of their line, so {0} is checked and drawn with {2} at {1}."
  couplers: "No lap fits some bars, so the bar list joins them with couplers. Each must develop 1.25$fy$, and in a special frame the tensile strength of the bar (type 2) ({0})."
  fixed_coefficients: "Every support is fixed, but the coefficients take ordinary columns. Where the columns are over eight times as stiff as the beam, each face takes 1/12 ({0}), which is more at the outer supports: use 'analysis: elastic'."
  no_design_try: "No sensible bars pass every check in this section. What governs: {0}. A section that works is {1}."
  deep_beam: "A deep beam ({0}): strains are not linear, so this sheet does not hold. Use a strut-and-tie model."
  corbel: "A corbel ({0}): it must also hold a horizontal force, and needs closed horizontal ties and an anchored main bar. This sheet does not design those."
  borrowed_struts: "{0} has no rules for struts and ties. A short overhang is checked by a later edition's, such as {1}."
  tie_anchorage: The load on {0} stands too near the tip for hooks to anchor the tie. Use smaller bars, or run the beam further past the load.
  rising_tip: The tip of {0} rises past the limit on deflection. See that what stands on it or meets it can follow.
  shallow_cantilever: "The cantilever is under the minimum depth, so its deflection must be calculated ({0}). Given forces cannot show it."
  column: The axial compression makes this member a column, so this sheet does not hold.
  point_load_near: A point load on {0} lies within 2$h$ of {1}. Check that region as a deep beam ({2}).
  plain_bars: Plain bars or stirrups are used, but this edition calls for deformed ones ({0}).
  weaker_plain_bars: "Plain bars are taken to yield at {0}, not at the {1} that is given. Give 'fy_plain' if theirs is known."
  weaker_plain_stirrups: "Plain stirrups are taken to yield at {0}, not at the {1} that is given: they are no stronger than 'fy_plain'."
  uplift: The beam can lift off {0}, which must hold down a factored {1}.
  flange_reduced: The flange is {0} wide, but only {1} is effective.
  bars_in_flange: "{0} does not fit in the web, and is taken as spread over {1} of the flange."
  determinate_flange: The flange is in tension. If the beam is statically determinate, which the input does not say, the minimum steel is {0}.
  density_range: The density is outside the range of the formula for $Ec$, {0} to {1} kg/m³. Give a measured $Ec$.
  lightweight_modulus: The concrete is lightweight, but $Ec$ is that of normal concrete. Give its density or $Ec$.
  gravity_shear: No gravity shear is given, so the whole of $Vu$ stands in for it and sway is taken to dominate. Give $Vg$ or $wg$, or in an import 'gravity'.
  thousands: "'{0}' is read as {1}. If thousands were meant, write {2}."
  slab_no_live: The slab has no live load. Give it a load of case L, Lr or R.
  stair_no_live: The stair's live load is zero. Give its value, or leave it out to take the usual one.
  floor_no_live: "These storeys have no live load: {0}. Give each a load of case L, Lr or R."
  slab_elastic: The table for elastically fixed edges lowers the support moments by up to 42%, which is more than the redistribution that {0} allows.
  section_centimetres: "'{0}' is read in centimetres, as {1} mm. If millimetres were meant, write '{2}'."
  sagging_support: "The moment at the support is positive, so it is taken to put the bottom in tension. If the top is in tension, write it with a minus sign."
  unused_default: No member uses the default '{0}'.
  needless_acceptance: "'accept' names '{0}', but no such check fails."
  missing_glyphs: "The font lacks these characters, which print as boxes: {0}"
  stiffened: "Deflection adds bars. Strength alone needs {0}, which would deflect {1} times the limit. {2} What governs, under 'deflection': {3}."
  too_flexible: "Deflection cannot be met with up to twice the main steel that strength needs, so the bars shown are for strength alone. What governs, under 'deflection': {0}."
  no_design_part_try: "No sensible bars pass every check in this section. What governs: {0}. Under the same forces, a section that works is {1}."
  no_earthquake: "The beam belongs to a moment frame, but has no earthquake load: its bars are sized for the other loads alone."
  open_ground_storey: "Walls stand on the upper floors, and none on the tie beams. Walls do not stiffen the model: if the ground storey is open, it may be a soft storey that the check of irregularity cannot find."
  load_over_gap: "Storey {1} has no beam {0}, so the line load there is left out. If a wall stands there, keep the beam."
  dual_system: "At $SDS$ = {1}, {0} is allowed only as part of a dual system with special walls ({2}). A frame that stands alone must be SRPMK."
  model_period: The export has no table '{0}', so the approximate period is taken.
  scale_up: Multiply the scale of {0} by {1}, analyse, and export again. The members in this report are designed for its forces as they stand, which are too small.
  torsion_not_shed: "'torsion: compatibility' does not hold for a cantilever or a determinate beam, whose torque is carried in full ({0})."
  no_effect: "'{0}' changes nothing for this member, with its loads and other keys as they are."
  column_unstable: The column is unstable about {0} under {1}. It needs a larger section or bracing.
  column_like_wall: The section is more than {0} times as long as it is thick, which the standard calls a wall. Only the rules for columns are checked.
  flexible_partitions: "'flexible_partitions' allows a larger drift only up to {0} storeys, so the usual limit is taken."
  other_SDS: "'seismic' gives the members' combinations an SDS of {0}, but this site's is {1}."
  other_system: The forces are reduced for {0}, but 'seismic' details the members as {1}, which needs larger forces.
  p_delta: "P-delta counts in {0}: multiply its members' earthquake forces by {1}, unless the analysis includes it."
  own_earthquake_combinations: "'combinations' are taken as typed, and do not cover the earthquake that SNI 1726 asks for here: {0} and {1}."
  S1_above_Ss: S1 is larger than Ss. Were they swapped?
  SD1_low: SD1 is below the {0} that this S1 gives even on hard rock.
  column_hooks: Its bars cannot be hooked within the beams at the roof. Deepen those beams, or list thinner bars in 'design'.
  fails_elsewhere: "It also fails at {0}: {1}."
  column_stack: The column above has more or thicker bars, so some of them need dowels of their own.
  column_no_earthquake: The column belongs to a moment frame, but has no earthquake load.
  column_may_sway: Wind or the earthquake bends the column about {0}, yet it is assumed braced. Say whether its storey sways, with 'slenderness'.
  joint_shallow_beams: The joint's strength along {0} counts on cross beams less than {1} deep, which leave over a quarter of its faces bare. Check that they confine it.
  column_shear: Under {0}, the shear along {1} is less than half of what the end moments about {2} make, so theirs is taken. Check its axis.
  column_case_shear: Case {0} has unequal end moments but no '{1}', while another case has one. A combination takes the shear of its end moments where that is more.
  stride: Two risers and a going make {0}. A stair is comfortable to walk from {1} to {2}.
  stair_thickness: A thickness of {0} would pass the checks of the section.
  column_couplers: "The bars need couplers, since {0}. Write 'splice: coupler' if that is meant."
  column_long_bars: The bars are longer than the {0} in which they are delivered. They need a further splice, which the bar list lacks.
  column_stocky: The shear from the column's own moments is more than any ties can carry, and a larger section does not help. It needs stronger concrete, a greater clear height, or in SRPMK the limit of its beams, under 'beam_moments'.
  column_leans: Swaying about {0}, the column alone would be unstable from {1}. It stands only if the other columns of its storey hold it.
  column_crowded: The section needs more steel than can be lapped. The nearest section that works with laps is {0}.
  column_no_design: "No sensible bars pass every check in this section. What governs: {0}."
  column_no_design_try: "No sensible bars pass every check in this section. What governs: {0}. Under the same forces, the nearest section that works is {1}."
  footing_lifts: Part of the base lifts under {0}, which is a lasting load. The footing will tilt, unless a tie beam takes the moment.
  footing_above_ground: The footing is thicker than its depth, so its top stands above the ground.
  footing_no_earthquake: The footing belongs to a moment frame, but has no earthquake load.
  footing_dead_pull: "The dead load pulls the footing up. Compression is positive: if these forces have a support's signs, reverse them all."
  not_joists: The ribs are outside the limits for joists ({0}), so they are designed as beams, with no increase in $Vc$ and with a beam's cover and stirrups.
  widened_ends: The ribs along {0} are widened for shear to {1}, over {2} at each end.
  weak_bending: The beams of type {0} also bend sideways, by up to {1}. That is not checked.
  no_design_part: "No sensible bars pass every check in this section. What governs: {0}."
  single_pieces: Some tests have fewer than the {0} pieces that the code asks for. Give the pieces of one batch the same 'test'.
  rejected_concrete: The concrete of test {0} does not meet its specified strength.
  unused_column: The column '{0}' is not used.
  hidden_cells: The sheet '{0}' has hidden or filtered rows or columns. They are read like the others, so delete any that do not belong.
  other_sheet: The sheet '{0}' is read. '{1}' has such a table too, and is not read.
  not_a_student: The row of '{0}' is not taken for a student.
  stray_cell: "'{0}' stands under no heading, and is not read. Put a name that has a comma in quotes."
  scattered_pieces: "The pieces of test {0} differ by over 15\_%. One may be faulty."
  weak_older_piece: Piece {0} is older than those assessed, yet weaker than any test may be.
  few_tests: With under {0} tests, the deviation and so $fc$ are unreliable.
  late_test: The strength from test {0} is that at {1} days, not at 28.
  short_gauge: The limits on elongation are for a gauge length of {0}. A shorter one reads higher.
  assumed_factored: The table does not say which cases are combinations, so they are taken as factored. Name them under 'cases'.
  unused_cases: "These load cases of the table are not used: {0}."
  case_as_factored: "These are load cases, but are taken as factored, as the input asks: {0}."
  centre_line_span: The stations start at zero, so the span may be between centre lines, which understates the shear from sway. Give 'column' or 'clear_span'.
  weak_axis: The frames also bend about their weak axis, with up to {0} and a shear of {1}. That is not checked.
  unlike_lengths: Frame {0} is {1} long, and the longest of the group {2}. Check that the table is whole, and that they belong together.

skip:
  doubtful: "{0}: the provision of {1} is not verified in this program; check it by hand."
  piles_lateral: The piles under their lateral load, which is {0} on each. Give 'lateral' from the soil report.
  piles_own: The piles themselves, with their length, strength, bending and confinement, and any error in their places. Their heads are taken as pinned.
  reactions_none: The footings, since the model has no reactions that can be read. Export the table Joint Reactions, with every load case.
  reactions_factored: The footings, since the reactions have no dead load case. Soil and piles are checked under service loads, which factored combinations do not give. Export Joint Reactions with the load cases too.
  reactions_unknown_kind: "The footings, since nothing tells what kind of load these cases are: {0}. Name the load cases by kind, under the import's 'service' or 'cases'."
  reactions_lack_cases: "The footings, since the reactions lack these load cases: {0}. Export Joint Reactions with every load case."
  reactions_envelope: The footings, since the gravity case {0} has several steps or a Max and a Min, which cannot be added to the others. Export one state of it.
  reactions_no_lateral: The footings, since the building has wind or an earthquake that no load case of the reactions holds. Export Joint Reactions with those cases too.
  reactions_no_columns: The footings, since no support is known to carry a rectangular or round column of concrete. Export the points, the columns' connectivity and the sections.
  supports_left_out: The foundations at the supports {0}, where no rectangular or round column of concrete stands, as under a wall.
  supports_turned: The footings at the joints {0}, whose reactions are in local axes of their own. Remove those axes and export again.
  supports_without_reactions: The footings under the columns {0}, which stand on supports that have no reactions. Export Joint Reactions with nothing selected.
  columns_of_other_system: "The rules of {0} for these columns and their joints, though beams of the model are designed so. Give 'seismic' under 'defaults', which the columns take."
  imported_sway_beams: The beams' share of the magnified moments of sway. They keep the table's moments, so export those of a P-Δ analysis.
  joints_left_out: "A joint of {0}: a beam there is skew, meets the column between its floors or is not designed, the column above is turned or not designed, or no designed column is under its foot. Check each under 'joints'."
  joints_without_beams: "What meets the head of {0}, where there is no beam: the joint with a flat slab and its punching shear, or the seat of a roof."
  joints_without_geometry: "The joints of {0}: the model does not say where these columns stand. Export its connectivity and points too."
  lap_over_girder: "The lap of the top bars of {0} with those of the next beam, which differ. A girder cannot pass the moment on, so they must be lapped across it."
  unknown_supports: "Anchorage of the bars of {0}, in a support that the model does not describe."
  root_rotation: The drop of a cantilever's tip as its support turns, where no span is known behind it.
  outside_frame: These beams are taken as no part of the moment frame. What the storeys' drift asks of such members is not checked.
  service_cases: "Deflection: nothing tells what kind of load {0} is. Name the cases, as in service: { D: [Dead, SDL], L: Live }."
  absent_T: "Torsion: the table has none, and it is taken as zero."
  absent_P: "Axial force: the table has none, and it is taken as zero."
  turned_beam: "The local axes of {0} are turned, so M3 is not the moment in the vertical plane. Reset them in the model."
  mixed_cantilevers: "{0} are cantilevers, among beams that are not. Write cantilever: false in this group, and add one of the same frames with cantilever: true."
  unsaid_cantilever: "The forces of {0} show a cantilever. Give it a group with cantilever: true. If both its ends are held, list it as a span, as in spans: [[B1]]."
  lacks_rows: "The stations of {0} stop short of an end. Export the forces again with no filter, and the end length offsets with them."
  sinking_column: "How far {0} sinks with a column that stands on a beam. Its deflection is measured from its own ends."
  bent_span: "The bars at the bend of {0}. Bars in tension must not follow the inside of a corner."
  piece_without_forces: "{0} is a piece of a span whose other frames have no forces in the table. Export the forces of them all."
  piece: "The forces of {0} show a piece of a span, with no support at one end. List the frames of each span in order, as in spans: [[B1, B2, B3]], or export the model's connectivity and points too. A frame that is a whole span stands alone there: [[B1]]."
  given_cut_offs: "Bar cut-offs: the beam is designed zone by zone, from given forces."
  given_forces: "Deflection and bar cut-offs: the forces are given, so the beam is not analysed."
  hanger_bars: "No {0} bars are given. Each bend of a stirrup needs one ({1})."
  support_width: "The width of the end supports, which is not given: the hooks need {0}."
  no_moment: Flexure, where no $Mu$ is given.
  no_shear: Shear, where no $Vu$ is given.
  deep_beam: "Whether this is a deep beam: the clear span is not given."
  cantilever_length: "Whether the cantilever is long enough to develop its top bars: the clear span is not given."
  corbel: "Whether this short cantilever is a corbel, which must also hold a horizontal force: given forces do not say. Its shear is taken to fall evenly towards the tip."
  aggregate: "The size of the aggregate, which is not given: specify at most {0} ({1})."
  lateral_support: Lateral support, which this beam needs at least every {0} ({1}).
  flange_span: "The limit that the span puts on the flange width: the clear span is not given."
  flange_bars: The spreading of tension bars over the flange, and the flange's own bars ({0}).
  polygon_flange: "The effective width of the polygon's flanges: the whole outline is counted."
  free_section: The sideways deflection of a section that is not symmetric, and the torque of a load that misses its shear centre.
  lost_couple: "Load {0} is a couple on {1}, which is fixed and takes it whole. For end moments from a frame analysis, write 'forces' with 'left', 'span' and 'right' in place of 'spans', each with the M and V of every load case."
  lost_force: "Load {0} stands on {1}, and does not reach the beam. Place it clear of the support, measured from the left end of its 'span', or leave it out."
  lost_torque: "Load {0} is a torque on {1}, which takes it whole. Place it clear of the support, or give the beam's torque as 'Tu' under 'forces'."
  lost_settlement: "The settlement of case {0} moves the beam without bending it. Leave it out, or give the forces that it stands for under 'forces'."
  lost_on_edge: "Load {0} stands on a supported edge, and reaches no rib. Move it inside the floor, or put it on the edge beam under 'beams'."
  column_unheld: "The columns {0} of storey {1} are not held at their heads both ways, by beams or by the slab. Check them as 'columns', with their true length."
  no_tie_beams: "Loads stand at storey 0, and no tie beams carry them. Give a 'foundation' with 'tie_beams'."
  building_friction: "Sliding of the building. Its footings need a coefficient of friction of {0}: give 'friction' from the soil report."
  strap_joints: "The joints between the columns and the tie beams {0}, which take moments: their shear, and the columns' strength against those beams'."
  tie_force: The force in the tie beams ({0}), which needs 'SDS'.
  ground_load: Loads of storey 0 stand on {0}, where no tie beam runs between two columns.
  ties_required: "Tie beams, which {0} asks for between pile caps, and between footings on soft soil. Leave out 'tie_beams: none'."
  bar_sizes: Spacing, crack control and anchorage of steel that is given as an area.
  skin_bars: "Skin bars, which a beam this deep needs: the steel is given as an area."
  compression_ties: "Ties for the compression bars, which the section relies on: stirrups or bar sizes are not given."
  plain_anchorage: Development and laps of plain bars.
  support_anchorage: Anchorage of bars in a support whose size is not given.
  hung_load: "Stirrups that hang the slab from this inverted beam: $wu$ is not given."
  hung_point_load: Hanger stirrups for point loads, which are taken to bear on the top of this inverted beam. Say which with 'hung'.
  shear_without_bars: "Shear ({0}): no face in tension has a flexural strength to give an effective depth."
  deflection_without_bars: "Deflection of {0}: it cracks at a face that has no bars."
  deflection: "Deflection: it is not calculated. The minimum depth is no safeguard for walls and finishes that deflection can damage."
  live_patterns: "Patterns of live load: factored loads act on their spans all at once."
  live_share: "Whether the live load is small enough for the coefficients: the loads are given factored."
  deflection_needed: "Deflection of {0}: it must be calculated, since the beam is under the minimum depth ({1})."
  tie_anchorage: "Anchorage of the tie of {0}: its bars are plain, or given as an area."
  torsion_shape: "Torsion: the edition's method does not cover this shape."
  duan_shape: "Duan's rigidity: it covers only solid rectangular and flanged sections."
  duan_range: "Duan's rigidity: $xi$ lies outside its range, 0 to 0.68."
  vertical_earthquake: "The vertical earthquake effect and the redundancy factor: $SDS$ is not given."
  frame: The frame's columns and joints, and slab bars that add to the beam's strength.
  column_size: The beam's width against the column's, which is not given.
  joint_depth: The depth of a joint, where the size of its column is not given.
  model_storeys: The earthquake, since the export gives no storeys. Export '{0}', or from SAP2000 the joints' coordinates and the frames' connectivity.
  model_modes: Mass participation and the computed period. Export '{0}'.
  model_masses: The static base shear, for want of every storey's mass. Export '{0}', or give 'weight'.
  model_base_shear: The model's base shear. Export '{0}' with the earthquake cases.
  model_cases: Base shear and drifts, since no load case is known to be an earthquake along {0}. Export it, and name it in '{1}'.
  model_drifts: Drifts. Export '{0}' with {1}.
  model_some_drifts: The drifts of {2}. Export the whole of '{0}' with {1}.
  model_stability: Stability (P-delta), which needs the table '{0}' of ETABS with the earthquake, dead and live cases, and the load patterns.
  spectrum_displacements: Drifts combined mode by mode. They are taken from the spectrum's combined displacements, which can understate them a little in the upper storeys.
  column_edition: "The whole column: this program has no rules for columns under {0}."
  site_study: "Earthquake forces: site class SF needs a site-specific response analysis ({0}). Give its SDS and SD1 in 'site', in place of Ss."
  static_method: A response spectrum analysis, which {0} asks for since {1}. Scale its base shear up to the one on this sheet.
  weak_storey: "An extreme weak storey, which SNI 1726 allows above two storeys or 9\_m only where it resists $Omega0$ times the design force."
  dual_frames: That the frames of the dual system resist {0} of the force on their own.
  no_displacements: Drift, stability and soft storeys. Give each storey's 'displacement' under these forces.
  stability_live: "The live load's part in stability: the seismic weight stands for the vertical load. Give each storey's 'gravity'."
  irregularities: "Irregularities that these numbers cannot show, such as of plan, shape and strength. They are assumed absent: state them, or none, in 'irregularities'."
  edge_drift: The amplified accidental torsion. With a torsional irregularity, the displacements must be those of the edge that moves most.
  plane_earthquake: The earthquake across this plane frame, and the building's torsion. Its weight is only that of its own loads.
  columns_under_earthquake: Columns, joints and the columns' slenderness. Their forces are listed.
  split_storey: "The parts of storey {0} that no beam joins. They shake apart, which one set of static forces does not show: join them, or use a response spectrum analysis."
  column_sway: "The moments of sway about {0}: the column is slender. Give the storey's 'Q', or 'second_order: true' if the forces include P-Δ."
  column_second_order: "What P-Δ added in the analysis, and the stability of the storey: the first-order moments are not given."
  column_strong: "Strong column and weak beam, and the joints at its ends: the beams are not described."
  column_joints: "The joints at its ends: the beams are not described."
  column_thick_cover: The further ties that a cover of more than {0} needs.
  stair_fixity: That each fixed support can take its moment. A slender beam twists, and the span then bends as if pinned.
  stair_strut: The stair in an earthquake. Cast with the frame, a flight acts as a strut, and its landing beam makes short columns.
  column_head: The hooks of its bars in the joint above, which is not described.
  column_ties: The ties of a section with a re-entrant corner whose sides do not run along x and y.
  column_confinement: "Confinement: the code gives it only for rectangular and circular hoops."
  column_below: The member below, which is not described. Dowels into a footing need {0} of embedment.
  footing_edition: The rules of {0} for footings are not known to the program.
  footing_ground: Settlement, groundwater and the ground's own capacity, which are matters for the soil report.
  footing_friction: "Sliding. The base needs a coefficient of friction of {0}. Give the soil's as `friction`, or `tied: true` where tie beams hold the footing."
  footing_tied: Sliding of the footings together, and the tie beams that share the shear among them.
  footing_ties: The tie beams between footings, which the design category may ask for.
  footing_column_bars: The anchorage of the column's own bars. If they run into the footing, give them as `dowels`.
  footing_edge_hoops: The column stands near an edge, so its end hoops must run on through the footing's depth ({0}). They are not in the bar list.
  joint_without_sizes: "The depth of a joint for its bars: the steel is given as an area."
  joint_edition: "Joints under {0}: this program has no rules for them."
  joint_members: The columns and the beams themselves.
  joint_slab: "The slab's bars, which add to the beams' strength: none are given, and none are counted."
  joint_assumed_slab: The slab's bars, which add to the beams' strength, are assumed to be two mats of the least steel. A slab with more needs the joints checked again.
  joint_shape: Joint shear and the anchorage of beams, in a polygon that is neither round nor made of limbs.
  joint_storey: "Joint shear: the storey's height is not given."
  joint_centre: "Moments at the joint's centre: a beam's clear span is not given, so they are compared at its faces."
  joint_wide_beam: The stirrups that must confine a beam's bars where they pass outside the column's core.
  joint_deep_beam: "Joint shear along {0}: a beam is more than twice as deep as the column, which needs a strut-and-tie model."
  joint_plain_bars: The anchorage of plain bars in the joint.
  elongation: "The elongation of the bars, whose grade is not named: a special frame needs that of BjTS 420B ({0})."
  system_without_SDS: "Whether {0} is allowed at the site: $SDS$ is not given."
  design_category: "Whether $SD1$ or risk category IV puts the site in a design category that bars {0}."
  high_strength_bars: "Stirrups round high-strength bars: the stirrups or the sizes of the bars are not given ({0})."
  sway_without_span: "Design shear from sway: the clear span is not given."
  sway_without_gravity: "The gravity part of the design shear from sway: neither $Vg$ nor $wg$ is given."
  sway_without_bars: "Design shear from sway: a support lacks top or bottom bars."
  hoops_without_sizes: "Hoop spacing, which depends on bar sizes: the steel is given as an area."
  outer_column: "Hooks in an outer column: the bars are taken to run through both columns."
  cut_offs: Cut-offs, laps and their weight, in ribs or lines of beams where an area stands for bars.
  floor_edges: The beams or walls that carry the floor's edges.
  columns: Columns, joints, storey drift and second-order effects. The columns' forces are listed.
  no_wind: Wind, since no load of case W is given.
  frame_foundations: The foundations, and the columns' dowels into them.
  slab: The strength and the bars of the slab.
  slab_edition: "The whole slab: this program has no rules for solid slabs under {0}."
  slab_uplift: A combination lifts the slab, and bars for upward load are not designed.
  slab_beams: The stiffness of the beams, which is assumed ({0}). Give 'beams' to have it checked.
  slab_punching: Punching beside a shallow beam, with αf·l2/l1 below 1. The beams are designed for all of the slab's shear.
  slab_shallow_beams: "Punching, and the moments of a slab on yielding supports: a beam has αf·l2/l1 below 1. Deepen the beams."
  slab_deflection_needed: Deflection, which must be calculated for a slab of this thickness.
  slab_root: What the turning of its support adds to a cantilever's deflection.
  slab_supports: The supports of the bars along {0}, which must be at least {1} wide for their hooks.
  slab_fixity: What lies beyond a fixed edge. It must take the support moment, and the top bars that run on into it.
  slab_mesh: The laps between sheets of mesh, which the list of bars leaves out. The wires are taken as deformed bars of the given $fy$.
  slab_diaphragm: The slab as a diaphragm under earthquake.
  three_tests: "The mean of three tests in a row: there are fewer than three."
  bend_test: The bend test, and the bars' size, mass and ribs.
  curvature: "Moment and curvature: it needs bars in tension, and no axial tension."
  specimen_shear: "Whether the beam fails in shear first: its stirrups are not given."

topics:
  MinimumConcrete: Least concrete strength
  TieBeamDetails: Size and ties of a tie beam
  ExposureStrength: Concrete strength for the exposure
  StirrupAnchorage: Anchorage of stirrups
  SpecialFrameConcrete: Concrete for a special frame
  SpecialFrameYield: Steel for a special frame
  SpecialFrameDeformedBars: Deformed bars in a special frame
  SpecialFrameHinges: Where a special frame needs hoops
  Redistribution: Moment redistribution
  FootingArea: area of a footing
  FootingDepth: least depth of a footing
  FootingSections: critical sections of a footing
  FootingMinimumSteel: least steel of a footing
  FootingSpacing: spacing of a footing's bars
  FootingBand: central band of a footing
  FootingDevelopment: development in a footing
  FootingBearing: bearing of concrete
  FootingFriction: shear friction under a column
  FootingEarthquake: footings in design categories D to F
  OneWayThickness: Thickness of a one-way slab
  TwoWayThickness: Thickness of a two-way slab
  BeamInSlab: The flange of a beam in a slab
  Chequerboard: Live load on alternate panels
  Corner: Corner steel
  SlabEdge: Anchorage at a slab's edge
  TwoWayEdge: Anchorage at a two-way slab's edge
  FootingPerimeter: perimeter for punching
  FootingPunching: strength in punching
  FootingMomentByShear: moment transferred by shear
  FootingMomentByBars: moment transferred by flexure
  FootingPunchingSteel: least steel near a column
  FootingSpareSteel: development of spare steel
  SkinBars: Skin reinforcement
  Lap: Lap splices
  LapSpacing: Clear spacing at laps
  OrdinaryFrameBars: Bars of an ordinary frame
  IntermediateFrameStrength: Strength ratios in an intermediate frame
  IntermediateFrameShear: Design shear in an intermediate frame
  IntermediateFrameHoops: Hoops in an intermediate frame
  IntermediateFrameStirrups: Stirrups between the hinges of an intermediate frame
  SpecialFrameGeometry: Proportions in a special frame
  SpecialFrameJoint: Bars in the joints of a special frame
  SpecialFrameBars: Bars in a special frame
  SpecialFrameStrength: Strength ratios in a special frame
  SpecialFrameLaps: Laps in a special frame
  SpecialFrameHoops: Hoops in a special frame
  SpecialFrameStirrups: Stirrups between the hinges of a special frame
  SpecialFrameShear: Design shear in a special frame
  SpecialFrameConcreteShear: Concrete's shear in a special frame
  GravityBeam: Beams outside the seismic frame
  Acceptance: Acceptance of concrete

register:
  title: "Appendix: register of clauses"
  note: Each clause that bears on these members is checked on their sheets, does not apply, or is left to the engineer. The verdicts do not cover what is left to the engineer. A run of members follows the order of the summary.
  pointer: The appendix lists the clauses that are left to the engineer.
  all: All
  all_but: All but {0}
  many: "{0} members: {1}, …"

states:
  checked: Checked
  not_applicable: Not applicable
  engineer: Left to the engineer

subjects:
  Loads: Values of the loads
  OtherLoads: Restraint, fluids, soil and floods
  Combinations: Load combinations
  ElasticAnalysis: Analysis
  LivePattern: Patterns of live load
  Coefficients: Approximate coefficients
  MomentRedistribution: Moment redistribution
  FrameStiffness: Stiffness in the analysis
  SecondOrder: Slenderness and sway
  ConcreteStrength: Least concrete strength
  Lightweight: Lightweight concrete
  ExposureStrength: Concrete strength for the exposure
  ConcreteMix: Exposure class and concrete mix
  AggregateSize: Size of the aggregate
  SteelYield: Yield strength in design
  DeformedBars: Use of plain bars
  BarProduct: Quality of the bars
  Embedments: Embedded pipes
  Joints: Joints and supports
  Cover: Cover
  SevereExposure: Fire, corrosion, fatigue and watertightness
  ClearSpacing: Clear spacing of bars and layers
  Prestress: Prestressed beams
  Composite: Precast and composite beams
  OtherSteel: Bundles, headed bars and welded wire
  BentBars: Bent-up bars and inclined stirrups
  Permissions: Reductions and other methods
  LateralSupport: Lateral support
  MonolithicFlange: Flange cast with the web
  FlangeWidth: Effective flange width
  IsolatedFlange: Flange of an isolated beam
  BarsAcrossFlange: Slab bars across the beam
  FlexuralStrength: Flexural strength
  AxialCompression: Large axial compression
  AxialTension: Axial tension
  Ductility: Maximum steel
  MinimumSteel: Minimum flexural steel
  MinimumDepth: Minimum depth
  DeflectionLimits: Deflection
  CrackSpacing: Crack control
  TensionFlange: Bars in a tension flange
  SkinBars: Skin reinforcement
  DeepBeamLimit: Whether the beam is deep
  DeepBeamDesign: Design of a deep beam
  StrutsAndTies: Strut and tie of a short overhang
  BorrowedStruts: Strut and tie, by a later edition
  Corbels: Corbels
  CriticalSection: Critical section for shear
  ShearStrength: Shear strength
  ShearSection: Section size for shear
  RestraintTension: Tension from creep and shrinkage
  BiaxialShear: Shear in two directions
  StirrupsNeeded: Where stirrups are needed
  MinimumStirrups: Minimum stirrups
  StirrupSpacing: Spacing of stirrups
  StirrupAnchorage: Anchorage of stirrups
  CompressionTies: Ties round compression bars
  TorsionThreshold: Threshold of torsion
  CompatibilityTorsion: Compatibility torsion
  ShedTorsion: Torsion shed to other members
  TorsionStrength: Torsional strength
  TorsionSection: Section size for torsion
  HollowTorsion: Torsion of a hollow section
  MinimumTorsionSteel: Minimum torsion steel
  TorsionStirrups: Closed stirrups for torsion
  TorsionBars: Longitudinal bars for torsion
  TorsionExtent: Extent of torsion steel
  TorsionAnchorage: Anchorage of torsion bars
  Development: Development of bars
  CompressionDevelopment: Development in compression
  HighStrengthBars: Confinement of high-strength bars
  Hooks: Hooks at the ends
  HookTies: Ties round a hook with little cover
  CutOffs: Bar cut-offs
  Haunches: Bars in sloped or stepped beams
  BarsIntoSupport: Bottom bars into supports
  PositiveBarSize: Development at zero moment
  TopBarExtension: Top bars past the inflection point
  PileLoads: Number and places of the piles
  PileLateral: Lateral load on piles
  PileSettlement: Capacity and settlement of the piles
  CapDepth: Least depth of a pile cap
  CapReactions: Piles' reactions in moment and shear
  CapShear: Shear in a pile cap
  CapStruts: Pile cap as struts and ties
  PileShafts: The piles themselves
  PileTension: Tension between a pile and its cap
  PileConfinement: Confinement of piles
  ColumnRulesUnknown: Columns
  ColumnCombinations: Load combinations
  ColumnAnalysis: Analysis of the frame
  ColumnConcrete: Strength of the concrete
  ColumnSteel: Strength of the bars
  ColumnSurroundings: Fire, corrosion and embedded pipes
  ColumnCover: Cover
  ColumnConstruction: Composite, precast and prestressed columns
  ColumnOtherSteel: Bundles and end-bearing splices
  ColumnReducedSection: Equivalent and reduced sections
  ColumnJoints: Joints, and the concrete of the floor
  ColumnAnchorBolts: Ties round anchor bolts
  ColumnStrength: Axial force with bending
  ColumnAxialCap: Greatest axial strength
  ColumnTension: Axial tension
  ColumnSlenderness: Short or slender
  ColumnBracing: Whether the storey sways
  ColumnMagnifier: Buckling, and the magnified moment
  ColumnLengthFactor: The effective length and the stability index
  ColumnSway: Moments of sway
  ColumnSwayBeams: What sway asks of the beams and the storey
  ColumnSecondOrderLimit: Limit on second-order moment
  ColumnShearStrength: Shear with axial force
  ColumnShearTies: Least ties for shear, and their spacing
  ColumnTorsion: Torsion
  ColumnSteelRatio: Least and most longitudinal steel
  ColumnBarCount: Number of bars
  ColumnBarSpacing: Clear spacing of bars
  ColumnOffsets: Offset bars, and the ties at their bends
  ColumnTies: Ties, and the bars that they hold
  ColumnEndTies: Ties and spirals up into the floor
  ColumnSpiral: Spirals
  ColumnLaps: Laps
  ColumnStrongLaps: Ties round the laps of high-strength bars
  ColumnDowels: Dowels into a footing
  ColumnShearFriction: Shear across the joint at its foot
  FootingRulesUnknown: Footings
  FootingCombinations: Load combinations
  FootingConcrete: Strength of concrete
  FootingSteel: Yield strength of bars
  FootingCover: Cover against the ground
  FootingArea: Area of the base
  FootingSliding: Sliding of a footing
  FootingUplift: Uplift of a footing
  FootingSettlement: Capacity and settlement of the ground
  FootingDepth: Least depth of a footing
  FootingFlexure: Flexure of a footing
  FootingBand: Central band of an oblong footing
  FootingLeastSteel: Least steel of a footing
  FootingSpacing: Spacing of a footing's bars
  FootingShear: One-way shear of a footing
  FootingPunching: Punching of a footing
  FootingTransfer: Transfer of moment by flexure
  FootingDevelopment: Development in a footing
  FootingColumnBearing: Transfer of the column's forces
  FootingDowels: Dowels
  FootingFriction: Shear friction under the column
  FootingTopSteel: Least top steel of a footing
  FootingStraightBars: Development of straight bars in a footing
  FootingHooks: Hooks in a footing
  FootingOtherShapes: Strip, combined and raft footings, and slabs on ground
  FootingSeismicDowels: Column bars in a footing, under earthquake
  FootingEdgeHoops: Hoops of a column near the footing's edge
  FootingSeismicTop: Top bars under uplift
  FootingTies: Tie beams
  OrdinaryColumnShear: Design shear in an ordinary frame
  RiskCategory: Risk category and importance
  SiteClassification: Site class
  MappedAccelerations: Mapped accelerations
  SiteCoefficients: Site coefficients and design accelerations
  DesignSpectrum: Design spectrum
  SiteStudy: Site-specific study
  DualSystem: Frames of a dual system
  CantileverColumns: Cantilever column systems
  PlanIrregularity: Irregularities in plan
  VerticalIrregularity: Vertical irregularities
  ProhibitedIrregularity: Prohibited irregularities
  IrregularMembers: Added forces in irregular buildings
  Redundancy: Redundancy
  LoadDirections: Directions of loading
  AnalysisProcedure: Choice of analysis
  SeismicWeight: Seismic weight
  SeismicModel: Model of the structure
  BaseShear: Period and base shear
  StoreyForces: Storey forces and overturning
  AccidentalTorsion: Inherent and accidental torsion
  StoreyDrift: Storey drift
  StoreyStability: P-delta effects
  ModalAnalysis: Response spectrum analysis
  Diaphragms: Diaphragms, chords and collectors
  Separation: Separation of buildings
  NonStructuralParts: Non-structural parts
  IntermediateColumnShear: Design shear in an intermediate frame
  IntermediateColumnHoops: Hoops in an intermediate frame
  IntermediateColumnWall: Columns under a wall that stops
  IntermediateColumnJoints: Joints of an intermediate frame
  SpecialColumnSize: Proportions in a special frame
  SpecialColumnJoints: Strong column, and the joints
  SpecialColumnSteel: Longitudinal steel in a special frame
  SpecialColumnBond: Development within half the height
  SpecialColumnLaps: Laps in a special frame
  SpecialColumnCouplers: Couplers and welds in a special frame
  SpecialColumnHoops: Confinement in a special frame
  SpecialColumnWall: Columns under a wall that stops, and hoops into a footing
  SpecialColumnCover: Ties in a thick cover
  SpecialColumnShear: Design shear in a special frame
  Splices: Lap splices
  Couplers: Couplers and welds
  PerimeterIntegrity: Integrity of a perimeter beam
  InnerIntegrity: Integrity of other beams
  IntegrityThroughColumns: Integrity bars within the column's bars
  IntegrityEnds: Ends and splices of integrity bars
  OneWayJoists: Limits for one-way joists
  OneWayJoistBar: A continuous bottom bar in each rib
  OneWayTopping: Topping of one-way joists
  SlabRulesUnknown: Solid slabs
  SlabConcrete: Least concrete strength
  SlabSteel: Greatest yield strength
  SlabCover: Cover of a slab
  GapBetweenMats: Clear gap between layers of bars
  SlabGaps: Clear spacing of bars
  SlabCombinations: Load combinations
  SlabPattern: Pattern of live load
  SlabDeflection: Deflection of a slab
  SlabDiaphragm: Diaphragms
  SlabMesh: Anchorage and laps of mesh
  SlabThickness: Thickness of a slab
  SlabStrength: Flexure and shear of a slab
  SlabDuctility: Ductility of a slab
  SlabBars: Least steel and spacing in a slab
  SlabEnds: Ends of a slab's bars
  SlabOthers: Openings, point loads and local details of a slab
  SlabCracking: Crack control in a one-way slab
  SlabCorners: Corner steel
  SlabPunching: Punching and moment transfer at columns
  TwoWayJoists: Limits for two-way joists
  TwoWayJoistBar: A continuous bottom bar in each rib
  TwoWayTopping: Topping of two-way joists
  Shrinkage: Shrinkage and temperature steel
  ShrinkageAnchorage: Anchorage and laps of the topping's bars
  SystemLimits: Systems that a site allows
  BuildingSystem: Irregularity, redundancy and drift
  EarthquakeEffect: Vertical earthquake effect
  SeismicAnalysis: The structure under earthquake
  GravityFrames: Beams outside the seismic system
  OrdinaryBars: Bars of an ordinary frame
  IntermediateBars: Bars of an intermediate frame
  IntermediateStrength: Strength ratios in an intermediate frame
  IntermediateShear: Design shear in an intermediate frame
  IntermediateHoops: Hoops in an intermediate frame
  IntermediateAxial: Hoops under axial load
  SpecialConcrete: Concrete for a special frame
  SpecialSteel: Steel for a special frame
  SpecialBarProduct: Ductility of the bars
  SpecialCouplers: Couplers and welds in a special frame
  SpecialProportions: Proportions in a special frame
  SpecialBars: Bars in a special frame
  SpecialStrength: Strength ratios in a special frame
  SpecialLaps: Laps in a special frame
  SpecialPrestress: Prestress in a special frame
  SpecialHoops: Hoops in a special frame
  SpecialLegs: Bars held by hoops
  SpecialAxial: Hoops under axial load
  SpecialShear: Design shear in a special frame
  JointBars: Beam bars in a joint
  SpecialColumns: Strong columns and joint shear
  JointRulesUnknown: Joints
  JointConcrete: Column loads through the floor
  JointTies: Ties in a joint
  JointShear: Joint shear outside a special frame
  JointArea: Effective area of a joint
  JointHooks: Bars that end in a joint
  StrongColumn: Strong column, weak beam
  WeakColumn: Columns that are left out of the seismic system
  SpecialJointShear: Joint shear in a special frame
  SpecialJointHoops: Hoops in a joint
  BarsOutsideCore: Beam bars outside the column's core
  JointDepth: Size of a joint for its beams
  SpecialJointHooks: Hooks in the joint of a special frame
  OtherJointAnchors: Straight, headed and coated bars that end in a joint

reasons:
  loads_as_given: "Loads are taken as given: whether they are right and complete, with restraint, fluids and soil, is not known."
  factored: The forces or loads are given already factored.
  own_combinations: The load combinations are the engineer's own.
  other_analysis: The forces come from another analysis.
  by_coefficients: The moments come from the approximate coefficients.
  not_used: This permission or method is not used.
  gross_stiffness: The analysis takes uncracked sections, as the input asks.
  one_panel: The floor is a single panel.
  no_system: No seismic system is given.
  other_system: The member belongs to another seismic system.
  in_system: The member is part of the seismic system.
  system_allowed: A special frame is allowed in every design category.
  usual_strength: The bars are below grade 550.
  no_sds: "The vertical earthquake effect, and the systems that the site allows: $SDS$ is not given."
  category: Detailing outside the seismic system depends on the building's design category and drift.
  building: The behaviour of the whole building under earthquake is not known.
  supports: The columns, walls and joints that carry the beam, and their bars, are not part of its sheet.
  cap_by_sections: The cap is checked by sections, and at the column's face where piles lie inside them.
  piles_not_pulled: No factored load pulls a pile.
  one_concrete: The floor's concrete is no weaker than the column's.
  restrained_joint: Beams restrain the joint on four sides, outside the seismic system.
  no_joint_shear: The edition asks for joint shear only in a special frame.
  special_joint: The rules for the joints of a special frame take its place.
  light_top_column: The column ends at the joint, and is lightly loaded.
  within_column: Every beam lies within the column's width.
  on_beam_sheet: The beams' own sheets check it.
  none_through: No beam bar passes through the joint.
  none_ending: No bar in tension ends in the joint.
  hooks_only: Every bar that ends in the joint is uncoated, and has a standard hook.
  slab: The slab's own bars, and its casting with the beam, are not part of the beam's sheet.
  slab_uniform: The panel is taken as whole and evenly loaded.
  slab_two_way: The slab spans two ways.
  slab_no_mesh: No mesh is used.
  slab_diaphragm: Forces in the slab's own plane are not calculated.
  slab_no_pattern: No load on another panel increases its span moment.
  slab_one_span: The other spans of the strip are not described.
  slab_no_corner: The panel has no outer corner in two-way action.
  slab_on_beams: The supports take all of the slab's shear.
  other_members: The members that take over the torsion are not described.
  specification: The mix, the bars' certificates, couplers and welds are matters for the specification and the site.
  not_told: The input does not tell of fire, corrosion, fatigue, watertightness or embedded pipes.
  no_exposure_class: No exposure class is given, so the strength that durability needs is not checked.
  unverified: This edition's rule is not verified in this program.
  no_check: The clause may apply, and no check of this member covers it.
  value_only: The sheet takes a value or a method from it, and no check rests on that.
  cast_in_place: The member is cast in place in one piece, without prestress.
  straight_bars: "Only single bars and upright stirrups are used: no bundles, heads, wire or bent-up bars."
  no_plain_bars: Every bar is deformed.
  normal_weight: The concrete is of normal weight.
  prismatic: The depth does not change along the beam.
  no_joist: The member is not a joist.
  other_joists: The clause is for the other sort of ribbed floor.
  no_span: "Lateral support, deep beams and the flange's width: the clear span is not given."
  polygon: The section is a polygon, whose flanges are not known.
  no_flange: The section has no such flange.
  column: The axial compression makes the member a column.
  small_axial: No such axial force acts.
  deep: The beam is deep, and needs a design of its own by strut and tie.
  not_deep: The beam is not deep.
  no_overhang: The beam has no overhang that is short enough.
  deflection_calculated: Deflections are calculated instead.
  column_in_frame: The analysis is that of the frame, whose register rules on it.
  column_single_bars: Only single bars are used, lapped or coupled.
  column_floor: The beams and slabs that meet the column are not part of its sheet.
  column_joints_apart: The joints are checked on sheets of their own.
  column_bolts: Anchor bolts and precast connections at the column's head are not described.
  column_offsets: Bars are cranked at 1:6 for a lap. A step to a smaller column above, and the ties at the bends, are not described.
  site_as_given: Taken as the engineer gives it, from the building's use, the map and the soil report.
  not_class_SF: The site is not of class SF.
  another_system: The building has another system.
  weights_as_given: The weights are taken as given.
  building_model: It belongs to the engineer's analysis model of the building.
  beyond_forces: Only the forces on the building as a whole are found.
  redundancy_claimed: A redundancy factor under 1.3 must be shown to apply.
  plan_unknown: "The plan is not examined: its irregularities are those that the engineer states."
  vertical_in_part: From category D, mass and stiffness are compared where they are known. The other types are the engineer's to state.
  mild_category: The design category is below D.
  stated_regular: The engineer states that the building is regular.
  infill_not_modelled: Walls and stairs weigh on the model but do not stiffen it. What they do to the frame, such as a short column, is not known.
  weak_storey: Width is compared, and from category D stiffness and mass. The strengths of the storeys are not.
  column_torque: No torque is taken for a column.
  column_braced: That the storey is braced is stated or assumed, and not calculated.
  column_full_length: The column takes its full clear height, as any braced column may.
  column_length: The effective length and the stability index come from outside the column's sheet.
  column_short: The column is short.
  one_flight: It has one span, which is loaded all over.
  column_no_sway: The storey is braced against sway.
  column_storey: The beams and the other columns of the storey are not part of its sheet.
  column_spiral: The column has a spiral.
  column_tied: The column has ties.
  column_plain: The standard gives plain bars no length. They take twice that of deformed bars, and need hooks.
  column_cold_joint: The surface of the construction joint is not described.
  column_tall: The column is more than five times as high as it is wide.
  column_wall: Whether a wall stops on the column, and the edges of its footing, are not described.
  column_thin_cover: The cover is not thick enough to need ties of its own.
  footing_no_shear: No horizontal force acts on the footing.
  footing_tied: Tie beams join the footings, which slide only together.
  footing_no_pull: The column is never in tension under those loads.
  footing_top_unbent: No load stretches the top of the footing.
  footing_one_mat: The footing has no top bars.
  footing_no_hooks: No bar relies on a hook in tension.
  footing_isolated: The footing carries one column, and has one thickness.
  footing_square: The footing is square.
  footing_short: The critical section lies outside the footing.
  footing_far_edge: The column stands well inside the footing's edges.
  footing_tie_beams: Tie beams are no part of a footing's sheet.
  no_skin: The beam is too shallow to need skin bars.
  mild_steel: The steel's yield strength is too low to need crack control.
  no_compression_bars: The strength does not count on bars in compression.
  one_plane: The beam is sheared in one plane.
  small_shear: The shear needs no stirrups.
  no_stirrups: There are no stirrups.
  cage_in_part: The stirrups, or the bars that they hook round, are not all given.
  no_torque: No torque is given or arises.
  small_torque: The torque is below the threshold.
  solid: The section is solid.
  no_bar_list: The lengths, ends and splices of these bars are not known.
  no_hogging: No hogging moment acts.
  no_sagging: No span sags between supports.
  no_end: No bar stops in a support or at a tip.
  no_laps: No bar of its own list is lapped.
  no_couplers: No bar is coupled or welded.
  enclosed: Closed stirrups enclose the bars, in place of integrity bars.
  joist: Joists have a rule of their own.
  cantilever: The beam is a cantilever.
  perimeter: The beam is on the perimeter.
  not_perimeter: The beam is not given as a perimeter beam.

conditions:
  two_spans: they need two or more spans, and no cantilever
  prismatic: the section must not change along the beam
  uniform: the load must be a uniform gravity load, the same on every span
  live_to_dead: the live load is more than three times the dead load
  span_ratio: a span is more than 1.2 times its neighbour
  no_redistribution: their moments may not be redistributed

cli:
  written: "Wrote {0}: {1}"
  draft_torsion: Where equilibrium does not need the torques.
  draft_seismic: "For a moment frame: SRPMB, SRPMM or SRPMK."
  draft_section: Such as 300x600. Make a group for each size of beam.
  draft_steel: Assumed, since the table does not tell it.
  draft_concrete: The table does not tell it. Such as 25 MPa, or K-300.
  table_copied: "{0} was copied beside the project, which reads that copy. Export over it when the model changes."
  imported: "Wrote {0}. Read its comments: they mark what the table does not tell. Then run: rcreport build {0}"
  fails: fails {0}, ratio {1} ({2})
  warning: "warning: {0}"
  not_checked: "not checked: {0}"
  cannot_read: "{0}: cannot be read: {1}."
  cannot_write: "{0}: cannot be written: {1}."
  is_folder: it is a folder
  no_file: there is no such file
  no_folder: its folder does not exist
  no_access: access is denied, or it is open in another program
  read_only: it is read-only for this account; make it writable, or choose another name
  over_limit: it is larger than this disk or this account allows
  link_loop: its links lead in a circle
  busy: it may be open in another program; close it there and try again
  format: "{0}: the report's name must end in one of: {1}."
  overwrites_input: "{0}: the output would overwrite an input."
  unknown_code: "--code: unknown edition '{0}'. Choose from: {1}."
  unknown_member: "--only: there is no member '{0}'. Did you mean '{1}'?"
  unknown_member_among: "--only: there is no member '{0}'. The members are: {1}."
  epoch: SOURCE_DATE_EPOCH must be a whole number of seconds, not '{0}'.
  fault: "{0}: a fault in RcReport itself stopped the work, so there is no verdict ({1}). Please report it with the project file."
  above: see above
  no_checks: nothing to check
  dealt: "Wrote {0}: questions, keys and answers for {1} students, from seed {2}."
  students: Give either --count, from 1 to {0}, or --class.
  study_has_no_steps: "{0} is a study, and has no steps of its own."
  not_pdf: it is not a PDF, or is damaged
  locked_pdf: it opens only with a password. Save a copy without one, and use that
  unpacks_too_big: it unpacks to more than {0} MB
  no_such_folder: there is no such folder
  exists: "{0} already exists, and is left as it is."
  templates: Wrote the templates to {0}. Keep those that you change, and build with --templates.
  calculating: "Calculating: {0} of {1}"
  printing: "Printing: {0} of {1}"
  disk_full: the disk is full
  too_big: it is larger than {0} MB
  io: "Reading or writing failed: {0}"
  starter_file: project.yaml
  started: "Wrote {0}. Next: rcreport build {0}"
  unknown_example: "There is no example '{0}'. Choose from: {1}."
  watching: Waiting for a change. Ctrl+C stops.
  serving: "{0} is at {1} while this window stays open. Ctrl+C stops."
  other_account: This page is only for the account that started RcReport. If that is you, open the whole address that it printed, or start it again with --token.
  no_library: "The library {0} cannot be loaded. {1}"
  no_other_library: "A library cannot be loaded. Install the one named here, or install RcReport again: {0}"
  install_windows: Install the Microsoft Visual C++ Redistributable for x64 (vc_redist.x64.exe). If you have it, install RcReport again, and see that no virus scanner removes ratex_ffi.dll.
  install_windows_x64: It is made for x64 alone. Install the win-x64 download of RcReport, which also runs on Windows 11 for Arm.
  install_macos: Install RcReport again, from the download for this Mac, and allow it under Privacy & Security in System Settings.
  install_linux: It needs glibc 2.34 or later (Ubuntu 22.04, Debian 12, RHEL 9) and libgcc. Install libgcc-s1 or libgcc, or a newer Linux. If you have both, install RcReport again.
  install_elsewhere: It is not made for {0}. Install RcReport on 64-bit Windows, macOS, or Linux with glibc.
  install_openssl: Install libssl3 (Debian, Ubuntu) or openssl-libs (Fedora, RHEL).
  port: "--port: {0} cannot be used. Choose another, or leave it out."

hints:
  metres: " If it is in metres, write {0}."
  centimetres: " If it is in centimetres, write {0}."
  k_grade: " If it is a cube grade, write K-{0}."
  kg_cm2: " If it is in kg/cm2, write {0} kg/cm2."
  comes_to: " As arithmetic, it comes to {0}."

errors:
  yaml: This is not valid YAML. Check the indentation, the colons, and that every bracket and quote is closed.
  unknown_column_section_among: "No column of the model has the section '{0}'. They have: {1}."
  unknown_column_section: "No column of the model has the section '{0}'. Did you mean '{1}'?"
  imported_column_shape: An imported column is a rectangle or a circle, with symmetric bars. List any other under the project's own 'columns'.
  piles_whole: "'{0}' is not a whole number."
  piles_rows: "{0} piles cannot stand in {1} equal rows."
  piles_no_layout: More than {0} piles have no usual layout. Give their 'rows', or their places under 'at'.
  piles_spacing: The piles would overlap. Their spacing, between centres, must be over {0}.
  piles_count: The count is {0}, but 'at' lists {1}.
  piles_overlap: Pile {0} overlaps pile {1}. Places are in mm from the column's centre, unless they have a unit.
  piles_skew_row: Piles in one row must lie along x or along y. Turn the axes, with the forces, to suit.
  piles_plain_bars: The bars of a pile's head must be deformed.
  support_lacks_case: The support {0} has no reaction for {1}, which other supports have. Export the whole table again.
  support_case_twice: The support {0} has two different reactions for {1}.
  no_columns: "{0} has no forces for a column that is known to be a rectangle or a circle of concrete. Export the columns' forces, with the sections and their assignments."
  unknown_section_among: "No beam on these storeys has the section '{0}'. They have: {1}."
  unknown_length: "The table does not tell how long frame {0} is. Export the lengths or the section forces too, or give its group a 'clear_span'."
  only_cantilevers: The model shows all these frames to be cantilevers.
  no_cantilever: The model shows none of these frames to be a cantilever.
  frame_twice: "Frame {0} is in two spans."
  span_lacks_frame: "{0} has other frames of this span, but not '{1}'. Give the storeys that have them all in 'stories'."
  spans_of_frames: "Each span is a list of its frames, as in spans: [[41, 42], [43]]."
  no_concrete_beams: "No beam with forces in {0} is known to be a rectangle of concrete. Export the definitions of its sections too, or add 'groups' that give them."
  no_model: "{0} has forces, but not the frames' sections. Export the model's tables too, or add 'groups', as in groups: [{ id: G1, frames: all, section: 300x600 }]."
  no_sections: "{0} does not say which section each frame has. Export the frames' section assignments too, or choose them by 'frames'."
  unknown_section: "No beam on these storeys has the section '{0}'. Did you mean '{1}'?"
  yaml_tab: YAML is indented with spaces, not tabs.
  empty_file: The file is empty.
  second_document: A second document starts here. A project file holds only one.
  too_large: The file is nested more than {0} deep, or holds more than {1} values with its aliases written out.
  unknown_anchor: No anchor '&{0}' comes before this alias.
  flow_comma: "'{0},{1}' could be one value with a decimal comma, or two items. Write '{0}.{1}' for one, or '{2}' for two."
  flow_decimal: "Between brackets or braces, a decimal comma cuts '{0}' apart. Write '{1}'."
  flow_list: "Between braces, a comma ends the value. For several, write '{0}'."
  flow_thousands: "Between brackets or braces, the comma cuts '{0}' apart. Write '{1}' if it marks thousands, or '{2}' if it is a decimal comma. Between two items, put a space after it."
  flow_commas: "The commas in '{0}' could be decimal commas, or part items. Write decimals with a point, and put a space after each comma between items."
  format: Format '{0}' is unknown. This version reads format {1}.
  expected_key: A key must be a single word.
  expected_keys: "Keys with values are expected here, from: {0}."
  expected_list: A list is expected here, such as [a, b].
  expected_value: A single value is expected here.
  empty_list: The list is empty.
  no_value: "'{0}' has no value."
  missing_key: "'{0}' is missing."
  missing_one_of: "One of these is needed: {0}."
  either_key: Give '{0}' or '{1}', not both.
  unknown_key: Unknown key '{0}'. Did you mean '{1}'?
  unknown_key_among: "Unknown key '{0}'. Here it is called '{1}'. The keys here are: {2}."
  unknown_key_list: "Unknown key '{0}'. The keys here are: {1}."
  comma_in_text: "Between braces a comma ends the text. Put it in quotes: {0}"
  inapplicable_key: "'{0}' does not apply here, with the other keys as they are. Remove it."
  repeated_key: "'{0}' is already given on line {1}."
  repeated_id: The id '{0}' is already used on line {1}.
  unknown_word: "'{0}' is unknown. Did you mean '{1}'? Choose from: {2}."
  unknown_word_among: "'{0}' is unknown. Choose from: {1}."
  unknown_step: "{1} has no step '{0}'. Did you mean '{2}'?"
  unknown_step_among: "{1} has no step '{0}'. Its steps include: {2}."
  expected_acceptance: "Expected checks with reasons, such as 'cover: Plastered on every face'."
  not_acceptable: "'{0}' names no check, or one that cannot be accepted. Only rules of detailing, cover and materials can be: {1}."
  no_reason: Say in words why '{0}' is accepted. The checker reads the reason beside the verdict.
  number: "'{0}' is not a number."
  sum_unit: "The units in '{0}' do not come to one like {1}. Give each factor its unit, or one unit at the end for the whole."
  sum_terms: "'{0}' adds quantities of different kinds. Give each term its unit, or one unit at the end for the whole."
  sum_or_range: "'{0}' looks like a range. Give one value, or put a difference in parentheses."
  sum_or_list: "'{0}' could be several values or one. Write several as a list, [a, b], each with its unit; or put the arithmetic in parentheses."
  product_or_repeat: "'{0}' could be several equal lengths or one long one. Write '{1}' for several, or '{2}' for one."
  needs_unit: "'{0}' needs a unit, such as '{0} {1}'."
  needs_unit_among: "'{0}' needs a unit. Write the one that you mean, such as: {1}."
  needs_some_unit: "'{0}' needs a unit, of the same kind as {1}."
  no_unit: "'{0}' must be a number without a unit."
  unknown_unit: Unknown unit '{0}'.
  wrong_unit: "'{0}' is the wrong kind of unit here. Use one like {1}."
  thousands: "'{0}' could mean {1} or {2}. Write it without a thousands separator, or with other than three decimals."
  range: "'{0}' is outside the range {1} to {2}.{3}"
  index: "'{0}' must be a whole number from 1 to {1}."
  date: "'{0}' is not a date such as 2026-08-17."
  date_order: "'{0}' could be {1} or {2}. Write the one that you mean."
  logo_format: A picture must be an undamaged PNG or JPEG file.
  k_grade: "'{0}' is outside the grades K-100 to K-1200."
  section: "'{0}' is not a section. Write 300x600 (mm) or 30/60 (cm), or give its type and sizes."
  section_centimetres: "'{0}' is read in centimetres. For millimetres write '{1}'."
  section_units: "'{0}' is too small for millimetres. If it is in {1}, write '{2}'."
  flange_narrow: "'{0}' is less than the web's width."
  flange_thick: The flanges leave no web.
  no_area: The section has no area.
  point: A point is a pair, [x, y].
  corners: A polygon has from 3 to 200 corners.
  self_crossing: The outline crosses or touches itself. List the corners in order round it.
  outline_size: The outline must be from 50 to 10000 mm wide and deep.
  void_outside: The void is not wholly inside the concrete.
  voids_overlap: This void overlaps another.
  bar_outside: "{0} at a depth of {1} lies outside the concrete, which is {2} deep."
  bar_in_void: "{0} lies in a void."
  bars: "'{0}' is not a bar notation such as 4D22 or 2P12."
  bar_size: "'{0}': a bar is from 4 to 60 mm in diameter."
  bars_count: "'{0}' needs a count here, such as 4D22."
  bars_size_only: "'{0}' must be a size alone, such as D22."
  bars_face: "Say which face '{0}' is on, as in { bottom: {0} }."
  bars_plus: "'{0}' could be one layer or two. Write { bars: [{1}] } for one layer, or [{1}] for layers from the face inward."
  bars_plus_layers: "One layer cannot mix plain and deformed bars. If '{0}' is layers from the face inward, write [{1}]."
  mixed_kinds: One layer cannot mix plain and deformed bars.
  side_bars: "'{0}': side bars are counted on both sides together, so their number is even."
  joint_needs_beams: "A joint needs beams: give 'x', 'y' or both."
  joint_beam_count: Give one beam, or the two on opposite sides of the column.
  joint_needs_bars: A joint is checked for the bars as they are built. Give their number and size, such as 4D22.
  joint_needs_axial: "In SRPMK a column needs 'Pu': its least and its greatest axial force with the earthquake."
  joint_needs_storey: Joint shear needs 'storey', the height from floor to floor.
  joint_storey: The storey must be more than twice as high as the deepest beam.
  joint_offset: The offset puts a beam's axis outside the column.
  joint_bars_fit: The bars do not fit in this beam. Give them in layers, such as [4D22, 2D22], or check the section.
  joint_slab: "'{0}' is not a slab. Give its thickness, width and bars, or write none."
  joint_slab_size: The flange must be wider than the beam, and thinner than the beam is deep.
  joint_slab_bars: "'{0}' is neither a number of bars, such as 8D10, nor a mat, such as D10-200."
  ties_by_type: "Here 'ties' is by type of column, such as { K1: 4D13-100 }. Ties for all the columns go under 'columns'."
  columns_not_designed: "'{0}' is a type of column, and this frame's columns are not designed. Add 'members: all'."
  depth_without_section: A layer can be placed at a depth only in a given section.
  stirrups: "'{0}' is not a stirrup notation. Write 2D10-150, D10 or none."
  stirrup_centimetres: The spacing in '{0}' looks like centimetres. In millimetres it is '{1}'.
  stirrups_two_zones: "'{0}' gives the supports and the span, but this is one place. Give its own spacing alone."
  too_many_spans: A beam has at most {0} spans.
  support_count: "Spans: {0}, so {1} supports are needed, free ends included, but {2} are given."
  unstable_no_support: "The beam is unstable: it has no support."
  unstable_one_pin: "The beam is unstable: it can turn about its only support, the pin at {0}. Fix that support or add another."
  free_inside: Support {0} is free, but only an end can be. Join the two spans into one.
  supports_overlap: The supports' widths leave no clear length in span {0}.
  no_loads: There are no loads and no self-weight.
  beyond_span: "'{0}' is beyond the end of the span, which is {1} long."
  extent: "'from' must come before 'to', and both must lie within {0}."
  repeated_span: A span is named twice.
  trapezoid: A trapezoid is the load at its start and at its end, such as [0 kN/m, 12 kN/m].
  torque: A torque needs 'at', or a unit per length such as kNm/m.
  panels: A beam has one or two panels beside it.
  occupancy_case: "An occupancy is a live load: its case is L or Lr."
  factored_mixed: "Case U is already factored, and cannot be mixed with other cases. Give every load as U, or none."
  factored_hinges: "The design shear of this moment frame needs the dead and the live load apart. Give them as D and L, not as U."
  free_settles: A free end cannot settle.
  combination: "'{0}' is not a combination such as 1.2D + 1.6L. Name each case once; W and E act with both signs by themselves."
  case_not_combined: There is a load of case {0}, but no combination takes it.
  coefficients: "The approximate coefficients do not apply: {0} ({1})."
  mixed_forces: Give all forces factored (Mu, Vu) or all by load case (D, L), not a mixture.
  no_forces: No force is given. Give Mu, Vu, Tu or Nu, or forces by load case.
  hung_load: "'wu' is the load that an inverted beam hangs, but this section is not inverted."
  model_size: The model is too large to solve. Divide it, or use fewer bays or storeys.
  mechanism: "The structure is a mechanism: nothing holds the joint at x = {0}, y = {1}, z = {2}. Fix the bases, or give the columns bending stiffness."
  square_direction: "A square panel that spans one way needs 'direction': x or y."
  topping_thick: The topping must be thinner than the rib's depth, which includes it.
  rib_width: A rib must be narrower than its spacing, and 'width_top' no less than 'width'.
  no_ribs: The spacing leaves no rib inside the floor.
  too_many_cells: A floor has at most {0} cells each way.
  edges: "Give one word for all edges, or four: left, right, bottom and top."
  off_floor: This point lies outside the floor.
  frame_size: A frame has at most {0} bays each way, {1} storeys, and {2} joints above its base.
  needs_slab: Area loads and inverted beams need a 'slab'.
  slab_without_bays: A slab needs bays along both x and y.
  slab_bars: "'{0}' is not a slab's bars. Write a size and a spacing in mm, such as D10-150 or P8-200, a size alone, or a mesh such as M8-150."
  slab_mechanism: These edges make a mechanism. A panel needs a fixed edge, or supports at two opposite edges.
  slab_pbi: The PBI tables are for panels held on all four edges. Leave 'method' out, or write 'plate'.
  slab_beam_missing: Give a beam for every edge that is not free. A wall may be given as a deep beam.
  slab_beam_size: A beam's depth includes the slab, so it is at least the slab's thickness, and the beams must leave 200 mm of slab between their faces.
  slab_cover: The cover leaves no room for bars in a slab of this thickness.
  slab_no_load: The slab has no load. Give 'loads', or count its own weight.
  slab_duan: Duan's method is for beams. A slab takes 'code' or false.
  slab_earthquake: A slab takes no load of case E.
  slab_line_load: A line load may stand only along the tip of a cantilever. Put a beam under the wall, or spread its weight as 'area'.
  slabs_not_designed: "{0} is a type of slab, but this frame's slabs are not designed. Give it a 'slab', and write 'members: all'."
  bay_short: A bay is too short for its columns or beams.
  plan_needs_slab: "'{0}' needs a 'slab'."
  crossing_name: "'{0}' is no crossing of the grid, which runs from A1 to {1}."
  bay_name: "'{0}' names no bay. Give two opposite corners, such as A1-B2."
  beam_name: "'{0}' names no beam. Give two crossings of one grid line, such as A1-A3."
  empty_storey: "Nothing is left of storey {0}. Take it out of 'storeys'."
  column_on_nothing: "The column {0} of storey {1} stands on nothing. Leave it out too, or keep the one below."
  beam_unsupported: "Too little holds the beam on {0}. It needs a column or a supported beam at each end, or a column at one end if the other is free."
  span_short: "The beam on {0} is too short for its supports."
  beams_close: "Two beams meet the beam on {0} less than {1} mm apart. Put them in one line."
  free_edge: "Without the beam {0}, the slab of storey {1} has an edge that nothing holds. Keep the beam, or leave out the bay."
  earthquake_combination: "'{0}' is a combination. Name the earthquake's own load case, which holds neither gravity nor rho."
  earthquake_direction: By its base shear, '{0}' does not push the model along {1}.
  panel_shape: "Without the beam {0}, the slab of storey {1} has a panel that is no rectangle between beams."
  piece_of_panel: "This names only a piece of the panel {0} of storey {1}. Name all of it."
  secondary_room: "These beams do not fit in the bay {0}. Each must lie inside it, with slab between it and the next beam."
  cantilever_short: "This cantilever is too short to clear its beams."
  cantilever_room: "The cantilever {0} of storey {1} runs into another cantilever or a grid line."
  cantilever_column: "A cantilever beam needs a column at {0} in storey {1}."
  cantilever_behind: "The cantilever {0} of storey {1} has no slab behind it to take its moment. Give it an 'edge' beam."
  edge_needs_beams: "An 'edge' beam rests on cantilever beams."
  tip_needs_edge: "A line load at the tip of the cantilever {0} needs an 'edge' beam between its cantilever beams."
  no_beam_under: "Storey {1} has no beam {0} to carry this load."
  nothing_there: "There is no {0} at this place in any storey."
  nothing_at_storey: "There is no {0} at this place in storey {1}."
  lacks_bay: "bay"
  lacks_panel: "panel"
  lacks_beam: "beam"
  lacks_secondary: "secondary beam"
  lacks_column: "column"
  lacks_outer_beam: "beam at the floor's edge"
  out_of_plane: A frame of one grid line takes no force across that line.
  force_case: A storey force is of case W or E.
  unknown_member: There is no member '{0}'. Did you mean '{1}'?
  unknown_member_among: "There is no member '{0}'. The members are: {1}."
  unknown_type: "There is no type '{0}'. The types are: {1}."
  footing_types: "Write each type by its name, such as F1: { size: 2 m }."
  tie_bars: Write the bars of one face, such as 3D16 or [4D19, 2D19]. The other face gets the same.
  tie_stirrups: A tie beam needs closed stirrups, such as D10-100.
  boundary_line: "'{0}' cannot be a boundary. That is an outer grid line with bays on one side of it: {1}."
  too_many_variants: A study has at most {0} variants.
  vary_path: "'{0}' leads into '{1}', which has no keys. Write that value in its long form."
  end_width: "'end_width' must lie between the rib's mean width and its spacing."
  file_missing: "'{0}' cannot be read. Its path starts from the project file's folder."
  file_large: "'{0}' is larger than {1} MB."
  unknown_test: There is no test of cylinders or cubes called '{0}'.
  test_strength: This test gives a strength of {0}, which no member can take.
  range_form: "Write a range as { range: [5 m, 7 m], step: 0.5 m }: rising, in one unit, with at most 10000 values."
  no_heading: "No row of headings is found. The columns are: {0}."
  column_whole: "'{0}' must be a whole number from {1} to {2}."
  column_no_room: The section has no room for bars inside its cover and ties.
  on_every_storey: Another storey has '{0}', so this one needs it too.
  displacement_order: Each floor must move more than the one beneath it. List the storeys from the base, each with its floor's whole displacement and not the storey's drift.
  gravity_below_weight: "'gravity' is the floor's dead and live load together, so it cannot be less than its 'weight'."
  earthquake_needs_system: "An earthquake needs the frame's system. Give 'seismic': SRPMK, SRPMM or SRPMB."
  another_SDS: "'seismic' gives an SDS of {0}, but the site of 'earthquake' has {1}. Leave SDS out of this frame's 'seismic'."
  force_beside_earthquake: "'earthquake' finds the forces of case E, so this one would count twice. Leave out one of the two."
  weightless_floor: The floor of storey {0} weighs nothing, so it has no earthquake force. Give its dead load, or count self-weight.
  column_faces: Bars are counted by face only in a tied rectangle. Write their total, such as 12D22.
  column_bar_count: "{0} bars cannot fill the corners and be shared between opposite faces. The next number that can is {1}."
  column_bar_outside: The bar at x = {0}, y = {1} lies outside the concrete. Places are in mm from the section's centroid.
  column_bars_overlap: This bar overlaps bar {0} of the list.
  column_mixed_bars: A column cannot mix plain and deformed bars.
  column_bars_in_line: These bars lie in one line, so no tie can enclose a core. List each bar in its own place.
  column_spiral_legs: "'{0}': a spiral has no legs. Write its size and pitch, such as D10-50."
  column_spiral_shape: A spiral cannot stand in a section with a re-entrant corner. Give 'ties'.
  column_needs_ties: "'{0}': a column needs closed ties, of at least two legs."
  column_sway_unsaid: These values speak of sway about {0}. Say whether the storey sways, with 'sway'.
  column_sway_k: A column that sways about {0} needs its 'k', of at least 1.
  column_frame_sway: "A column of a moment frame must say for both axes whether its storey sways, as in slenderness: { sway: true, k: 1.3, Q: 0.06 }."
  stair_mesh: A stair takes bars, such as D10-150, since they must cross at its kinks.
  stair_load: A stair takes downward loads of case D or L.
  stair_risers: A flight has at least two risers.
  stair_landing: "A landing must reach clear of its support: at least {0} at the bottom, and {1} at the top. Leave it out where the flight rests on the support."
  stair_support: Supports this wide leave no span between them.
  stair_too_long: Flight and landings are longer than {0}, so their bars would need laps. Give the stair another support, and list each span.
  stair_cover: This cover leaves no room for two mats of bars in this thickness.
  column_end_moments: A moment is one value for both ends, or a pair, [bottom, top].
  column_mixed_forces: Give all forces factored (Pu, Mux) or all by load case (D, L), not a mixture.
  column_beams_at_footing: A column on a footing can yield at its foot, so no beams limit its moment there. Remove 'bottom'.
  repeated_column: Two columns both give '{0}'.
  extra_cells: This row has more cells than the headings. With decimal commas, separate the cells by semicolons.
  size_factor: No conversion is known for this size. Give its 'factor' to the 150x300 cylinder.
  too_few_tests: A standard deviation needs at least two tests at {1} days, but there are {0}.
  odd_strength: This load gives a strength outside 0.5 to 200 MPa. Check its unit.
  repeated_sieve: This sieve is already given.
  sieves: The readings need at least one sieve, the 'pan', and some mass.
  missing_sieve: The fineness modulus needs the {0} sieve.
  weighings: "These masses cannot all be right: the saturated one is the largest, and the one under water the smallest."
  tension_order: "These readings cannot be right: 'max' is 1 to 2.5 times 'yield', and 'final' 1 to 1.6 times 'gauge'."
  short_curve: The readings must rise from a strain of 0.00005 to 40% of the strength.
  gauge_count: A reading needs one deflection for each gauge, and there are {0}. List their positions under 'gauges'.
  specimen_steel: A specimen's steel is not designed. Give its bottom bars, and the count and spacing of all its steel.
  few_variants: The ranges and choices leave no different sheet for student {0}. Widen them.
  unsolvable: "No variant of this problem was found that can be solved. The last one tried: {0}"
  unexpected_verdict: its verdict is {0}.
  class_size: A class has from 1 to {0} students.
  grade_kind: A plain bar (P) has a BjTP grade, and a deformed one (D) a BjTS grade.
  total_row: "'{0}' looks like a row of totals or means. Remove it: every row is taken as data."
  implausible: The readings give {0}, outside the range {1} to {2}. Check their units.
  file_outside: "'{0}' lies outside the project's folder. Move it inside, or run with --allow-outside."
  picture_large: A picture has at most {0} million pixels.
  workbook: "'{0}' is not a workbook that can be read. It may be damaged, or have a password."
  workbook_large: "'{0}' unpacks to more than {1} MB."
  error_cell: This cell shows the error {0}. Mend its formula, or type the value.
  uncalculated_cell: This cell has a formula, but no result was saved. Open the workbook in a spreadsheet, recalculate it, and save it.
  date_cell: The spreadsheet has stored this cell as a date or a time. Format it as text or as a number, and type it again.
  rounded_id: "'{0}' has lost digits in a spreadsheet. Format the column as text, and enter the numbers again."
  expected_headings: "Expected a heading of the table for each key, such as { id: Nama Balok, forces.Mu: Momen }."
  unknown_heading: "The table has no column '{0}'. Its columns are: {1}."
  heading_twice: The column '{0}' is named for two keys.
  no_id_heading: "'{0}' has no column '{1}'. A hidden sheet is read only where 'sheet' names it."
  no_beam_sheet: "'{0}' has no sheet '{1}' with a column '{2}'."
  too_many_rows: The table has more than {0} rows.
  no_force_table: "'{0}' has no rows of frame forces. Export the table Element Forces too: its headings must name Beam or Frame, Output Case, Station, P, V2, T and M3."
  no_force_sheet: "'{0}' has no sheet '{1}' with rows of frame forces."
  no_beam_table: "'{0}' has no column 'id', so it is not a table of beams. A table of forces needs 'groups'. A hidden sheet is read only where 'sheet' names it."
  second_table: A second table of frame forces starts here. Put it in a file of its own.
  missing_column: The table lacks the column {0}.
  missing_force: "The table lacks the column {0}. Export it too; or write absent: [{1}] in the import, to take it as zero and leave it unchecked."
  not_absent: "The table has the column '{0}'. Take {1} out of 'absent'."
  only_modes: This table holds mode shapes alone, which are no forces. Export the combinations or the load cases.
  staad_ends: Beam {0} needs one row for each of its two nodes under '{1}'. Copy the whole table of beam end forces, not its summary.
  staad_statics: The shears and moments of beam {0} are not in equilibrium with its ends in this order. Copy the table as STAAD gives it, unsorted and with its signs.
  model_twice: The table '{0}' is in the file twice. Keep one.
  model_repeated: "'{0}' has two rows in this table."
  model_unit: The table gives no unit for '{0}'. Keep the row of units beneath its headings.
  model_positive: "'{0}' under '{1}' must be more than zero."
  model_yes_no: "'{0}' under '{1}' must be Yes or No."
  model_renamed: "This row names {0}, but another table names {1}. The tables come from different exports: export them all at once."
  model_lacks: "'{0}' is not in the table '{1}'. Export all the tables at once, with nothing selected in the model."
  model_length: "Frame {0} reaches {1} here, but is {2} long by another table. The tables come from different exports, or a unit is wrong: export them all at once."
  empty_cell: The cell under '{0}' is empty.
  no_table_unit: "The table gives no unit for '{0}'. Add to the import, for example, units: [kN, m]."
  table_unit_differs: The table says '{0}', but the project says '{1}'.
  table_units: Give the units of force and of length, such as [kN, m].
  two_decimal_signs: "'{0}' has another decimal sign than the numbers before it. Export the table without thousands separators."
  unknown_frame: The table has no frame '{0}' on these storeys. Did you mean '{1}'?
  unknown_frame_among: "The table has no frame '{0}' on these storeys. It has: {1}."
  unknown_storey: The table has no storey '{0}'. Did you mean '{1}'?
  unknown_storey_among: "The table has no storey '{0}'. It has: {1}."
  unknown_case: The table has no output case '{0}'. Did you mean '{1}'?
  unknown_case_among: "The table has no output case '{0}'. It has: {1}."
  only_load_cases: "The table has only load cases ({0}). Say which is which, as in cases: { D: Dead, L: Live }."
  combination_as_case: "'{0}' is a combination, and would be factored twice."
  case_twice: "'{0}' is named for two kinds of load."
  frame_lacks_case: Frame {0} has no rows for '{1}'.
  stations_differ: Frame {0} has other stations under '{1}' than under its other cases. Rows may be missing.
  few_stations: Frame {0} has under three stations for '{1}', so its span moment is not known.
  frame_length: The stations make frame {0} {1} long. Check their unit, or give 'clear_span'.
  column_stations: The forces of column {0} stop well short of one of its ends. Export the table with no filter, and the frames' end offsets.
  footing_pair: Write two lengths, along x and along y, as [2.6 m, 2.2 m].
  footing_bars: "'{0}' is not a mat of bars. Write a size and a spacing in mm, as D16-150, or a size alone."
  footing_two_places: The column has two places along {0}. Give it one boundary there, or an offset.
  footing_column_outside: The column does not stand wholly on the footing, which would have to measure {1} along {0}.
  footing_no_room: The footing has no room for bars within its cover.
  footing_dowels: "{0} cannot stand in this column. It takes at least 4 dowels, an even number in a rectangle, with room between them."
  footing_depth: The depth is less than the thickness. It is measured from the ground to the underside.
  half_envelope: Frame {0} has only one of Max and Min for '{1}'. Export the table with no filter.
  open_quote: A quotation mark in this cell is not closed, so the rows after it would be lost.
  empty_load: The cell under '{0}' is empty beside other loads. Write the load, or 0.
  table_thousands: "'{0}' could be thousands or a decimal, and no other number says which. Save the table without thousands separators."
  too_many: At most {0} items can be given here.
  too_many_members: A project has at most {0} members.
  too_many_errors: Reading stopped after {0} errors.
  too_long: A value has at most {0} characters.
  no_rows: The table has headings, but no rows.
  too_shallow: A section {0} deep has no room for bars inside its cover.

supports:
  Pin: pinned
  Fixed: fixed
  Free: free
  on_girder: ", on a girder"

keys:
  code: edition
  section: section
  section_voids: void
  beams_section: beam section
  beams_position: beam position
  columns: columns
  spans: spans
  concrete: concrete
  steel: steel
  bars: bars
  stirrups: stirrups
  cover: cover

keywords:
  normal: normal
  inverted: inverted
  fixed: fixed
  pin: pinned
  one-way: one-way
  two-way: two-way
  none: none

tests:
  cylinder: Compressive strength of cylinders, assessed to {0}.
  cube: Compressive strength of cubes, converted to the standard cylinder and assessed to {0}.
  split: Splitting tensile strength of cylinders.
  rupture: Modulus of rupture of plain concrete beams.
  modulus: Modulus of elasticity from a measured curve, beside the formula of {0}.
  concrete_curve: Stress-strain curve of concrete in compression.
  steel_curve: Stress-strain curve of reinforcing steel.
  sieve: Grading and fineness modulus of an aggregate.
  gravity: Specific gravity and absorption of an aggregate.
  tension: Tension test of reinforcing bars. Stresses are on the nominal area.

tests_why:
  cylinder: "No two cylinders of one concrete break at the same load. Design therefore uses not the mean, but a strength that nearly all tests exceed: the mean less a multiple of the scatter. Careless mixing widens the scatter, and lowers $fc$ even if the mean stays the same."
  cube: A cube is squat, so friction at the machine's plates holds it together and it seems stronger than a cylinder of the same concrete. The code's $fc$ is a cylinder strength, so each cube is converted first.
  split: Concrete is hard to grip and pull. A cylinder squeezed on its side is in nearly uniform tension across its upright diameter, and splits there. Expect about a tenth of the compressive strength.
  rupture: A plain beam breaks as soon as it cracks. The elastic stress at its bottom face under that load is the modulus of rupture, which gives the cracking moment of a reinforced beam.
  modulus: "Concrete's curve bends from the start, so its modulus is the slope of a chord over the range of service stress, up to 40\_% of the strength."
  concrete_curve: "As fine cracks spread the curve flattens, peaks at $fc$ and falls. Stronger concrete is straighter up to its peak, and falls more steeply after it: it is more brittle."
  steel_curve: Steel is elastic up to $fy$, and then stretches at nearly constant stress. That plateau is what makes a beam ductile. Design ignores the hardening that follows it.
  sieve: The fineness modulus sums the shares retained on a standard set of sieves, so a coarser aggregate has a larger one. A fine sand has more surface to wet, and needs more water and cement.
  gravity: The mass that a sample loses under water is that of its own volume of water. Its pores also soak up mixing water, which the mix design must allow for.
  tension: "A bar must be neither too weak nor too strong: one that yields far above its grade can make a beam fail in shear first. The ratio of $fu$ to $fy$, and the elongation, show that it can stretch well past yield."

lesson:
  kind: WORKED SOLUTIONS
  given: Given
  asked: Required
  solution: Solution
  conclusion: Conclusion
  symbols: Symbols
  stage: Step {0}.
  code: Work to {0}.
  reading: Each line gives a formula, the numbers put into it, and the result. Its clause stands in the margin. A shaded line is a check, and passes while its ratio is at most 1.
  section: Section
  bars: Bars
  stirrups: Stirrups
  verdict: Verdict
  ask_section: A section that works
  ask_bars: The bars to provide
  column_bars: "Bars: {0}"
  column_bars_at: "Bars: {0}, in mm from the centroid at {1}"
  column_ties: "Ties: {0}"
  column_tie_size: "Size of the ties: {0}"
  column_spiral: The column has a spiral
  column_system: The column belongs to an {0}
  column_braced: About {0}, the storey is braced
  column_sways: About {0}, the storey sways
  column_second_order: About {0}, the storey sways and the forces include P-Δ
  ask_stirrups: The stirrups to provide
  ask_verdict: Whether it meets the code
  faces: top {0}, bottom {1}
  at_depth: ", {0} from the top"
  no_stirrups: No stirrups
  usual_stirrup: Stirrup diameter {0}, unless another is needed
  preliminaries: Values that the answer needs
  layer_gap: Layers are 25 mm clear of each other

stages:
  data: We first gather what depends only on the materials and the shape. Concrete is strong in compression, but cracks at about a tenth of that stress in tension; the bars are there to take the tension once it has cracked.
  sizing: The size is not known, yet the beam's own weight depends on it. So we guess a size, find the moment, and work out the size that a moderate amount of steel would need. Then we check that size with its true weight.
  loads: Dead load (D) stays in place and is known fairly well. Live load (L) comes and goes, and is known less well. We keep them apart, because each gets its own load factor. A load per square metre becomes a load per metre when multiplied by the width of floor that a member carries.
  analysis: Next we find the forces that the loads cause. Loads are factored to allow for overload, the less certain ones by more, and the worst combination governs. Whatever the method, the reactions must add up to the loads.
  flexure: "A moment is resisted by a pair of equal forces: compression in the concrete and tension in the bars. At failure we take plane sections to stay plane, the concrete to crush at a strain of 0.003, and cracked concrete to carry no tension. Equilibrium then gives the forces, and force times lever arm gives the strength."
  curvature: "Curvature is how sharply a section bends: the strain at a fibre over its distance from the neutral axis. Plotted against moment, it shows three stages: stiff until the concrete cracks, softer until the steel yields, and then nearly flat until the concrete crushes."
  earthquake: A strong earthquake is allowed to make a beam yield at its ends. Those hinges must bend back and forth without breaking up, and the beam must never fail in shear first. So its shear is found from the strength of its own bars, not only from the loads.
  joint: A joint is the part of the column within the depth of the beams. It passes the beams' moments on to the columns, and it is hard to repair, so it must outlast them. We start from what the beams can deliver with the bars that they really have.
  strong_column: If the columns of one storey yield first, that storey takes all the sway and may collapse. If the beams yield first, the damage spreads over every floor. So the columns at a joint are made a fifth stronger than the beams.
  joint_shear: "Under sway, the beam on one side pulls at the top of the joint while the other pushes there, and both act the same way. Cut the joint at mid-depth: what the column's shear does not balance must cross the cut, along a diagonal strut of concrete."
  joint_ties: The strut splits the concrete round it. Ties hold the core together and keep the column's bars from buckling, so they must not stop at the underside of the beams.
  joint_bars: A bar that passes through is pulled on one side and pushed on the other, so it needs length to grip. One that ends must be hooked at the far side of the core, with its tail turned into the joint.
  storey_sway: When a storey drifts, the weight above it leans on its columns and pushes it further. $Q$ is that push as a share of the shear that caused it. Up to 0.05 it may be ignored.
  frame_columns: Columns are designed after the beams, since in a special frame they must outlast the bars that the beams really have. They are designed from the top down, since each must receive the bars of the one above.
  tie_beams: Tie beams hold the feet of the columns together in an earthquake, and carry the walls of the ground storey. They come before the footings, since their load goes to those.
  foundations: Footings come last, since they receive every load and the columns' bars. A few types are easier to build than a footing of its own for each column.
  weight: A load that is lost on its way down would make every member under it look safe. So the building is weighed once more, by hand, and set against what the footings carry.
  shear: Shear causes tension along the diagonal, and so cracks at about 45° near the supports. Such a failure comes without warning. The concrete carries part of the shear, and the stirrups that cross a crack carry the rest.
  torsion: Twisting makes cracks spiral round the beam. A small torque can be neglected. A larger one is carried by a tube of closed stirrups and longitudinal bars, in addition to the steel for shear and flexure.
  deflection: A beam can be strong enough and still sag so far that walls crack. This is a matter of everyday use, so the loads are not factored. The difficulty is that the beam is cracked in some places and whole in others.
  conjugate: "Curvature is to deflection as load is to moment: integrate twice to get from one to the other. So if an imaginary beam is loaded with the curvature $kappa$, its shear is the real slope and its moment the real deflection. A simple support stays simple; a fixed end and a free end change places."
  test_conjugate: "The curvature rises in a straight line from each support to the nearer load. The conjugate reaction $theta$ is half the area of this diagram. Take moments to the left of a section: the reaction, less the triangle $A1$, less any rectangle beyond it."
  test_formulas: With $kappa$ written out, these are the formulas used above. For two loads at 3/11 of the span, they come to 63/5324 of $P$$L$³/$E$$I$ under a load, and 327/21296 at midspan; for one central load, to 1/48.
  detailing: A bar works only if the concrete can grip it. It needs enough length beyond the point where it is stressed, or else a hook. This is why bars run on past the place where the moment no longer needs them.
  bar_lists: "A beam does not end at a column: its bars run on into the next bay. So the beams of a line are detailed together, and each must carry the shear that the shared bars can cause."
  beam_working: A building has many beams and few calculations. We work each calculation once, where it comes nearest to its limit; the other types go through the same steps with their own numbers.
  floor: Concrete below the neutral axis mostly adds weight, so a ribbed floor leaves it out. Ribs that are close together help one another, and the code then treats them more leniently than beams. We first see whether these qualify.
  grillage: Where two ribs cross they must sink by the same amount, so the stiffer one takes more of the load. That takes a computer. One rib alone can be worked by hand, which gives a feel for the numbers but underestimates the middle ribs of a waffle.
  column_data: We first gather what depends only on the materials and the shape. In a column the concrete carries most of the compression. The bars add to it, and take the tension that bending causes.
  column_loads: A column's strength in bending depends on its axial force, and a little compression even raises it. So the largest forces need not be the worst, and we keep the forces of each combination together.
  column_slenderness: A bent column moves sideways, and its axial force times that movement is a further moment. In a short column this can be neglected. In a slender one we magnify the moment, the more so the nearer the load is to buckling it.
  site: The map gives how hard rock would shake. Soft soil amplifies that, most of all at long periods. The design spectrum tells how strongly a building of each period responds, and with the building's use it sets the design category.
  quake_system: A building is not designed to stay elastic. The more it can yield without falling, the more its force is reduced, and the stricter its detailing. Where shaking is strong, only ductile systems are allowed.
  base_shear: The period tells where on the spectrum the building stands. The acceleration there, reduced for ductility and multiplied by the weight, is the whole horizontal force.
  storey_forces: Higher floors move farther, so they take more of the force. Each storey carries the forces of all the floors above it.
  storey_drift: The reduced forces give only a part of the real movement, so the elastic drift is multiplied back. Too much drift breaks walls, and lets the weight above push the storey farther over.
  quake_method: Static forces stand for a building that sways in one simple shape. A heavy floor, a soft storey or a twisting plan breaks that shape, and then a dynamic analysis is needed.
  frame_earthquake: An earthquake does not push a building. The ground moves under it, and the building's own mass resists. So the forces follow from its weight, and from how fast it swings.
  seismic_weight: Only what is fixed to a floor shakes with it. People and loose furniture are few at any one time and can slide, so they are left out.
  vibration: A building swings in a few natural shapes, each with its own period. One that moves most of the mass stands for the whole building in its direction.
  accidental_torsion: Nobody knows just where the mass lies, or which columns crack first. So the force is moved a little to each side, and the frames at the edges take more.
  column_bars: No formula gives a column's bars directly, so we choose some and check them. Too little steel would yield as creep hands it the concrete's load, and too much leaves no room to place the concrete.
  column_diagram: The interaction diagram holds every pair of axial force and moment that just breaks the section. We find its points by hand. Fix the concrete's strain at 0.003 and choose the strain of the farthest bars; every other strain follows by similar triangles. Strains give stresses, stresses give forces, and the forces add up to $Pn$ and $Mn$.
  stair_data: A stair is a slab that is bent. Its loads act straight down, so we work on its plan, and take a strip one metre wide.
  stair_loads: Every load is put on a square metre of plan. The flight is much heavier than a level slab of the same thickness.
  stair_forces: Under vertical loads, the bent slab has the moments of a straight beam on its plan. The largest lies where the shear passes through zero.
  stair_bars: "The steps only add weight: the waist alone resists the moment. It has no stirrups, so its concrete must take the whole shear."
  stair_service: A thin stair may be strong enough and still sag and crack. Deflection usually decides its thickness.
  stair_detailing: A bar in tension tries to straighten. Bent round an inside corner, it would burst the cover. There we use two bars that cross, each anchored in the far face.
  column_interaction: A load is safe if it lies inside the design curve. To say by how much, we let all its forces grow together until they reach the curve. The neutral axis of that state is found by trial; given its angle and depth, the rest can be checked by hand.
  column_bresler: "Turning the neutral axis by hand is slow. Bresler's estimate needs only the two plain diagrams: read from each the axial strength at the load's own eccentricity, and combine their reciprocals."
  column_earthquake: In a strong earthquake a column may bend to its full strength at both ends. It must not fail in shear before that, so its design shear comes from its own moments, and not only from the analysis.
  column_ties: A compressed bar would buckle outward and push off the cover, so ties hold it in. Close hoops or a spiral also confine the core, which then keeps its strength after the cover has spalled.
  column_shear: Unequal end moments cause shear. Compression keeps diagonal cracks closed and raises the concrete's share, and tension lowers it. The legs that run along the shear carry the rest.
  column_detailing: A column is cast one storey at a time, so its bars must pass their force to those below. They lap for long enough that the concrete can carry it across, or are joined by couplers.
  topping: The topping spans only from rib to rib, as a small plate clamped at its edges. Its moment is so small that the steel against shrinkage usually decides.
  quantities: The volume of concrete shows what the structure weighs and costs. Where members cross, it is counted once.
  model: Beams and columns are cast together, so a joint turns as one piece and passes moment between them. We model each member by its centre line.
  stiffness: Moments go where the stiffness is. Beams crack more than columns, which their axial load keeps closed, so a beam's inertia is reduced more.
  frame: The stiffness method finds how far each joint moves and turns, and from that the forces. As a check, a beam's span moment plus the mean of its end moments equals the moment of a simple span under the same load, whether the beam is normal or inverted.
  slab: A slab sinks with the beams that carry it, and sags further between them.
  slab_data: A slab is calculated as a strip one metre wide, so every moment and area of steel is for that width.
  slab_thickness: Stiffness, more often than strength, sets a slab's thickness. The code gives a thickness at which deflection is seldom a trouble.
  slab_loads: The loads are added up by case, and then factored. The combination that gives the most decides.
  slab_moments: Load goes mostly the short way, and to the edges that are fixed. Each moment is a coefficient times the load times the square of the span.
  slab_flexure: Each layer of bars is a shallow beam. The bars of the main direction lie outermost, where their lever arm is longest.
  slab_shear: A slab has no stirrups, so its concrete must carry all the shear. The cure for too much is a thicker slab.
  slab_deflection: Deflection is found under unfactored loads. Cracking softens the slab, and creep adds to the sag for years.
  slab_detailing: Top bars must reach past the point where hogging ends, and be anchored where the slab ends.
  frame_slabs: Panels that need much the same steel share one type, so that the bars are simple to fix.
  specimen: "To predict a test we use measured strengths, with no load factors and no strength reduction: the aim is the likeliest result, not a safe one."
  predicted_loads: "The beam passes three marks: the concrete cracks, the bars yield, and the concrete crushes. We find the moment at each, and then by statics the load that causes it."
  gauges: The gauges are set to zero with the beam already under its own weight. That weight helps to crack the beam, but its deflection is not in the readings.

modes:
  ductile: "How it would fail: the bars yield long before the concrete crushes. Cracks open and the beam sags visibly, which gives warning. This is the under-reinforced failure that the code wants."
  transition: "How it would fail: the bars yield, but the concrete crushes soon after, with little warning. Less tension steel, compression bars or a deeper section would make it more ductile."
  brittle: "How it would fail: the concrete crushes while the bars are still elastic. The beam breaks suddenly, with fine cracks and little sag. The code forbids such an over-reinforced beam, however strong it is."
  sudden: "How it would fail: there is so little steel that it may not hold the tension that the concrete drops when it cracks. The beam could break at its first crack."

why:
  concrete:
    beta1: The real stress in crushing concrete is curved. It is replaced by a uniform 0.85$fc$ over a depth $a$ = $beta1$$c$, which has about the same force and the same line of action.
  section:
    bf: A slab cast with the beam shares its compression, but less and less with distance from the web. The effective width is the part that we count in full.
  flexure:
    Rn: To find the steel needed, assume that it will yield and that the section will be ductile. Setting the design strength equal to $Mu$ then gives a quadratic in $As$. Both assumptions are tested below, with the bars provided.
    a_flange: Assume first that the block lies wholly in the flange, so that the T works as a wide rectangle. Then test that.
    Cf: "It does not. So we split the compression in two: the overhangs of the flange, over their whole thickness, and the web, down to $a$."
    a: Assume that the bars yield, so that they pull with $As$$fy$. The concrete must push with the same force, which gives the depth of the block.
    block_in_flange: The formula for $a$ depends on whether the block stays in the flange, so we test that.
    c_trial: Assume first that the bars yield, find the neutral axis, and test that with the strain in the bars.
    c_solved: Here we find the neutral axis by trial, which works for any shape and any bars. Guess $c$; find each layer's strain from similar triangles, and from that its stress; and compare the steel's net pull with the concrete's push. Repeat until they balance. The last trial follows, with tension positive.
    eps_t: Strain varies in a straight line over the depth, so similar triangles give the strain in the bars when the concrete crushes. This tells us whether they really yield.
    Mn: The nominal moment is each force times its lever arm.
    phi: Real materials and sizes may fall short of those drawn, so the strength is reduced by $phi$. Recent editions reduce it more for a section that would fail with little warning.
    As_min: Why a minimum? When the concrete cracks, its tension jumps into the bars. Too few would snap at once.
    ductility: Why a maximum? More steel deepens the neutral axis and lowers the strain in the bars, until the concrete crushes before they yield.
    cb: In a balanced section, the bars yield just as the concrete crushes. This edition keeps the steel well below that amount.
    ties: A bar in compression can buckle and burst the cover, unless stirrups hold it.
  bars:
    s_clear: The gravel must pass between the bars, or the concrete round them will be honeycombed.
  cracking:
    spacing: Cracks cannot be prevented, but many bars close together give many fine cracks in place of a few wide ones.
  piles:
    P_max: The cap is taken as rigid, and each pile as a spring with a pinned head. The load is then shared equally, and a moment adds to each pile in proportion to its distance from the centroid.
    compression: The allowable load already holds the soil report's factor of safety, so it is compared with service loads.
    P_min: With little dead load and a large moment, the piles on one side are pulled. Only friction on the shaft holds them, so they may carry far less.
    H: A rigid cap moves all its piles alike, so they share the shear equally.
  cap_face:
    w_solved: These piles lie inside the usual critical section, which sees little of their load. That load still crosses the concrete, in a steep strut, so the face is checked as well.
    vc: The nearer the piles, the steeper the strut and the more it carries, until the concrete crushes.
  pile_punching:
    bo: A pile pushes a cone up through the cap. Near an edge the cone breaks out sideways, and neighbours share one cone. The weakest of them all is shown.
  pile_heads:
    l_prov: The bars rise to the top of the cap, so that a pile which pulls hangs from the whole depth and not from the cover.
  strong_column:
    sum_Mnb: Sway hogs the beam on one side and sags the other, so their strengths add. No $phi$ is used, since two real strengths are compared.
    Mnc_solved: A column's strength depends on its axial force. Read it from the interaction diagram at the least and at the greatest, and keep the lower.
  joint_shear:
    T: The force is that of the bars at yield, whatever the loads. A special frame allows a quarter more, for steel that is stronger than specified and that hardens.
    Vcol: The columns bend in double curvature, with no moment at mid-height. Their shear times the height between those points balances the beams' moments.
    gamma: Beams that cover the joint's faces keep its concrete from spreading, which makes the strut stronger.
  shear:
    Vc: The concrete's share comes from the uncracked compression zone, from the interlock of aggregate across the crack, and from the main bars acting as dowels. Its formula comes from tests.
    Vs_max: "Stirrups cannot add strength without end: past this limit the concrete between the cracks crushes, and only a larger section helps."
    s_max: A crack at 45° runs about $d$ along the beam. Stirrups no more than $d$/2 apart are sure to cross it.
    Av_s_min: As in flexure, a minimum keeps the beam from failing at its first crack.
    Vs: About $d$/$s$ stirrups cross a crack, and each yields.
  column_section:
    r_x: The radius of gyration says how far the concrete lies from the axis. The smaller it is beside the height, the more readily the column bows.
    Ig_min: An L bows most readily about an inclined axis, so its least stiffness about any axis is taken for both.
  column_steel:
    rho_g: Concrete creeps and hands its load to the bars, which would yield in service if there were too few. Too many leave no room for the concrete.
  column_axial:
    Po: Squeezed evenly, all the concrete crushes and all the bars yield together. The bars' own area is not concrete.
    Pn_max: No column is perfectly straight or loaded at its centre, so the top of the diagram is cut off. A spiral column fails less suddenly, and keeps more.
    Pnt: In pure tension the concrete is cracked through, and the bars alone carry the force.
  control_point:
    c: Each depth of the neutral axis gives one point of the diagram. The compressed face is at 0.003, so choosing the strain of the farthest bars fixes every other strain.
    Pn: The forces no longer cancel as they do in a beam. What is left over is the axial force, and their moment about the centroid goes with it.
  slenderness:
    klu_r: A column that bends carries its load on a bowed shape, which adds moment. In a short column this is too little to count.
    delta_s: When a storey sways, its weight leans on the columns and makes it sway further. $Q$ is the share that each round adds.
    EI: Cracking and creep leave the column only a part of its gross stiffness.
    M2_min: A slender column is never straight, so it takes a least moment even where the analysis finds none.
    Cm: Equal end moments in single curvature bow a column most. Any other diagram is replaced by a smaller uniform one.
    delta: The nearer the load is to buckling, the more the moment grows.
  slab_load:
    qa: With live load on alternate panels, half of it acts everywhere and half acts up and down in turn. Under the second half the edges turn freely.
  slab_moment:
    M_edge: An edge beam resists turning a little, even where the calculation takes a pin. Top bars keep that crack narrow.
    M_corner: A corner between two pinned edges would lift. Holding it down twists the slab, which cracks at both faces.
  slab_flexure:
    As_min: A slab's least steel is that for shrinkage and temperature, and is counted on the whole thickness.
    s_max: Bars that lie far apart would leave concrete between them to carry a point load alone.
  slab_thickness:
    alpha_f: A beam counts as a support only if it is much stiffer than the slab that it carries.
  interaction:
    theta: The load is scaled up, keeping its proportions, until the section fails. The neutral axis is turned and moved until the section's three forces have those same proportions. It is seldom square to the moment.
    eps_t: "The farthest bar tells how the section fails: suddenly by crushing, or slowly by yielding. That sets $phi$."
  bresler:
    Pn_B: By hand, two diagrams for one axis each give an estimate for both at once. It is shown for comparison, and decides nothing.
  ties:
    s_max: Once the cover spalls, only the ties keep the bars from buckling outward.
    n_unheld: A tie is stiff only at its bends. Along a straight side it would bow out with the bar.
  site:
    Fa: The table has only a few values of the mapped acceleration, so we go in a straight line between the two on either side.
    SDS: The map is for a very rare earthquake, in which the building must only stay standing. Design takes two thirds of it.
  period:
    T_max: A model leaves out walls and stairs, so its period is too long and its force too small. The cap guards against that.
  base_shear:
    Cs_max: Past the plateau the spectrum falls as the period grows, and so does the force.
    Cs_min: However flexible a building is, it keeps a least strength. This floor overrides the cap.
    k: A stiff building sways in a straight line. A flexible one whips at the top, so more of the force goes there.
  storey_drift:
    theta: It is the moment of the weight on the leaning storey, over the moment of the earthquake's shear.
  spiral:
    rho_s_min: The spiral squeezes the core as it swells. It must add as much strength as the lost cover had.
  stair_loads:
    q0_f: "Over a metre of plan the waist is 1/cos\_$alpha$ long. Each step is a triangle, so on average the steps add half a riser."
  stair_shape:
    l2: The waist goes on rising under the top step, so the slope ends beyond the last riser.
  stair_statics:
    RA: We take moments about the other support.
  stair_thickness:
    k_D: A level pinned span under an even load has 5/384 = 0.01302. The slope makes the slab longer, and so raises it.
  column_confinement:
    lo: An earthquake bends a column most at its ends. There, close hoops keep the core whole after the cover has gone.
    rho_a: The hoops must make up for the cover, give any section some ductility, and under a heavy load give more.
  column_seismic:
    Mpr: Shear must never fail first, so it is taken from the most that the two ends can bend with. Real bars are stronger than specified, and the highest moment may lie inside the range of axial force.
  column_shear:
    Vc: Compression closes the diagonal cracks and tension opens them, so each shear is checked with its own axial force.
  soil_bearing:
    q_max: While the resultant lies within the kern, the pressure is the force over the area, plus each moment over its section modulus.
    L_c: The pressure is a triangle whose centroid lies under the resultant, a third of its length from the edge.
  footing_stability:
    SF: A combination with 0.6D holds its margin in that factor, so little or none is added against overturning and uplift.
  footing_depth:
    d: The two layers cross, so shear takes the level at which they touch.
  footing_shear:
    a: A diagonal crack runs out from the column's face, so the load within $d$ of it never crosses the crack.
  punching:
    bx: The column would push a cone out of the footing. The code stands upright faces in its place, $d$/2 from the column.
    gamma_v: Part of the column's moment raises the shear on one side of the perimeter, and lowers it on the other.
  footing_flexure:
    As_min: A footing takes the least steel of a slab, on its whole thickness.
  footing_top:
    Mu: Where the soil lets go, the overhang hangs from the column with the soil on its back, and the top is stretched.
  footing_band:
    gamma_s: The short way bends most near the column, so most of its bars belong in a band as wide as the short side.
  footing_dowels:
    ldc: A hook does nothing in compression, so this length must be straight.
  splice:
    l_lap: The bars from below pass their force to these through the concrete between them, which takes a length.
  dowels:
    l_req: A hook holds a bar that is pulled. A bar that is pushed must be developed by its straight part alone.
  deflection:
    Mcr: The section cracks when the stress at its tension face reaches the modulus of rupture.
    A_tr: At a crack, only the concrete in compression and the bars are working. Replace the bars by $n$ times their area of concrete. The neutral axis is the centroid of what is left.
    Ie: Between cracks the concrete still helps, so the true stiffness lies between $Ig$ and $Icr$. The larger the moment, the nearer it comes to $Icr$.
    L: Live load cracks the concrete further, so its deflection cannot be found alone. It is the difference between two states, each with its own $Ie$.
    lambda_Delta: "Concrete under lasting stress goes on shortening for years: this is creep. It also shrinks as it dries, and since the bars hold back one face, that adds to the bending. Together they can double or treble the first deflection. Compression bars neither creep nor shrink, so they lessen it."
    total: "A wall feels only the deflection that comes after it is built: the long-term part, and that of the live load."
  curvature:
    My: Until the bars yield, the cracked section is nearly elastic.
    ductility: Ductility is how many times further the section bends after first yield. It is what absorbs an earthquake.
  fibres:
    My_solved: The fibre model cuts the section into thin strips, gives each the stress for its strain, and balances them at every curvature. It needs no stress block, so it tests the hand method.
  conjugate:
    Delta: The deflection is the moment in the conjugate beam, at the section of interest.

review:
  first_slip: "The first step that goes wrong: {0} ({1}) is given as {2}, but should be {3}."
  method: Each later value is worked again from the reference's own earlier numbers, with the formulas of this sheet. None of this changes the verdict.
  all_agree: Every value agrees with this sheet, to within its rounding.
  Agrees: agrees
  Slip: a slip
  Follows: follows from a slip
  MayFollow: may follow from a slip

charts:
  curvature: Moment against curvature, up to a concrete strain of 0.003.
  stress: Stress against strain.
  tests: The tests in order.
  ages: Strength against age.
  grading: The grading curve.
  load_deflection: Load against deflection. The prediction ends where the elastic range does.
  midspan: Deflection near midspan (mm)

axes:
  curvature: Curvature
  moment: Moment
  strain: Strain
  stress: Stress
  test: Test
  strength: Strength
  age: Age in days
  sieve: Sieve
  passing: Passing
  deflection: Deflection
  load: Load

series:
  Hognestad: Hognestad
  CollinsMitchell: Collins & Mitchell
  measured: measured
  predicted: predicted
  measured_at: measured, gauge {0}
  predicted_at: predicted, gauge {0}
  ultimate: predicted ultimate load
  chord: chord for $Ec$
  elastic_plastic: elastic-plastic
  fibres: fibres
  by_hand: by hand
  tests: tests
  mean: mean
  supported: $fc$ supported
  specified: $fc$ specified

imports:
  frames: "From {0}, the worst of these frames ({1}): {2}."
  reactions: "The forces are the joint reactions of {0}, reversed, with x and y along the model's X and Y. Its load cases are combined here: {1}. Each support is taken to lie at ground level."
  reaction_bounds: The forces of a response spectrum or of an envelope do not act together, so their largest sizes are taken with every pairing of signs.
  why_reactions: A reaction is what the ground does to the building, and the footing takes its opposite. Soil needs service loads and concrete factored ones, so both are made from the load cases.
  column_method: Each combination is checked with its greatest and its least axial force. The Max and Min of an envelope do not act together, so their largest moments are taken in single curvature with either. Under wind or an earthquake a column sways, unless the model's drifts give its storey a $Q$ of at most 0.05.
  columns_combined: "The load cases are combined here: {0}. Wind and earthquakes act with both signs, and each earthquake with 30% of one across it."
  columns: "From {0}, the columns of the section {1} ({2}). Each keeps its own axes: x is the model's local axis 2, so that M3 is $Muy$ and M2 is $Mux$. Compression is positive."
  band_unchecked: not checked
  band_incomplete: incomplete
  band_failing: fails
  band_high: 0.90 to 1.00
  band_middle: 0.70 to 0.90
  band_low: up to 0.70
  key_plan_title: "Key plan: {0}"
  key_plan: "Key plan of {0}, with each beam's type and that type's ratio."
  saving: "{0} is split into {1} types, which saves {2} kg of steel ({3}%) against one design for all its beams, laps and hooks apart."
  type_of: "This is one type of the section {0}: its beams take {1} kg of steel, against {2} kg with one design for all, laps and hooks apart."
  shares_bottom: "The bottom bars at the supports run on into {0}, and are the same there."
  shares_top: "The top bars at the supports run on into {0}, and are the same there."
  service: "Deflection is integrated from the moments of {0}."
  cantilever_zones: The support is the half beside the root, and the span the outer half. A value with no row is combined, or lies between stations, on the curve that the shears give.
  from_model: The spans and their supports are those of the model.
  as_they_are: "These output cases are taken as factored: {0}."
  combined: "The load cases are combined here, station by station: {0}. Cases of wind or earthquake are alternatives."
  gravity: $Vg$ is the shear of {0}.
  zones: Both supports take the worse end of any span. A value with no row is combined, or lies between stations, on the curve that the shears give.
  Support: Supports
  Span: Span
  Hogging: Hogging moment
  Sagging: Sagging moment
  Shear: Shear
  Torque: Torque
  Tension: Tension
  Compression: Compression
  read: "{0}: {1} rows were read, for {2} frames and {3} output cases."
  all_covered: Every frame belongs to a group.
  sheets: "Sheets read from {0}: {1}."
  hidden_too: "Hidden or filtered rows and columns were read too, in: {0}."
  uncovered_count: "Imported frames that belong to no group, and are not checked: {0}."
  uncovered: "in no group:"

verify:
  matches: "The report matches the input that it carries. Its verdict: {0}."
  altered: "The report has been altered: it is not what its own input gives."
  other_version: It was written by RcReport {0}; this is {1}, which gives the same.
  other_version_differs: "The report is not verified. It names RcReport {0}, and this is {1}, which gives something else. That need not be an alteration: verify it with its own version."
  own_templates: It was printed with its author's own templates or wording ({0}), which can leave out or reword anything. Read them among its attachments.
  no_dossier: It carries no input of RcReport's, or that has been damaged.
  cannot_recalculate: "Its input cannot be calculated: {0}"
  result: Result {0} is stored as {1}, but comes to {2}.
  page_missing: Page {0} is missing.
  page_added: Page {0} has been added.
  page_text: Page {0} says "{1}", but should say "{2}".
  page_look: "Page {0} has the right text, but is drawn differently: something may be covered or moved."
  page_markup: Page {0} has an annotation, which may cover its text.
  more: "Further differences: {0}."
  no_difference: There is no difference.
  inputs: Inputs
  results: Results

workbook:
  summary: Summary
  schedules: Beam schedules
  bending: Bar bending
  quantities: Quantities
  how: "Yellow cells are inputs, and formulas follow them. Grey values are fixed: only RcReport can find them again. A formula holds only the branch and the limits that applied when it was written, so after any change the results are indicative."
  changed: "Values have been changed. Results are indicative, and the bars and schedules are those of the original: change the project file and recalculate with RcReport."
  indicative: "INDICATIVE: recalculate"
  indicative_failure: "NOT OK, indicative: recalculate"
  stale: "STALE: recalculate"
  doubtful: May be stale
  edited: Changed
  expression: Formula
  unit: Unit
  kind: Kind
  original: Original value
  Given: input
  Assumed: input, assumed
  Chosen: input, from design
  Formula: formula
  Lookup: "fixed: looked up"
  Solved: "fixed: solved"
  Analysis: "fixed: analysis"
  branch: "fixed: branch taken"
  whole: Whole project
  topic_anchorage: Development and laps
  topic_axial: Axial force
  topic_bars: Bars, cover and spacing
  topic_combinations: Load combinations
  topic_concrete: Concrete
  topic_cutoff: Cut-off points
  topic_depth: Minimum depth
  topic_floor: Floor
  topic_forces: Design forces
  topic_frame_materials: Materials
  topic_geometry: Geometry
  topic_gravity: Specific gravity
  topic_lateral: Lateral support
  topic_materials: Materials
  topic_reaction: Reactions
  topic_scope: Limits of the method
  topic_seismic: Seismic provisions
  topic_service: Service loads
  topic_specimen: Test beam
  topic_steel: Reinforcing steel
  topic_stiffness: Stiffness

drawing:
  schedule: Beam schedule
  elevation: Elevation
  scale: Sizes in mm, drawn full size. Lettering suits a plot at 1:20.
  layers: A tick marks the straight end of a bar, and a sleeve a coupler. Layers count from their face.
  layer: layer {0}
  lap: lap
  side_lap: side lap
  cranked_lap: cranked lap
  not_for_building: Not for construction.
  nothing: This project has no beam to draw.
  count: "{0} no."
  column_schedule: Column schedule
  column_elevation: Elevation, seen along y
  column_note: A number in brackets is a mark of the bar list. Hooks are drawn short, and the bars of the storey below are hidden lines.
  in_plane: In the plane of load {0}
  dowels: dowels
  closed: sides {0}, 135° hooks {1} long
  crosstie: "{0}, 135° hooks {1} long"
  ring: Ø{0}, 135° hooks {1} long
  spiral: Ø{0}, pitch {1}, {2} high
  cranked: "{0}, cranked {1} over {2}, {3} from its foot"
  straight: "{0}, straight"
  hooked: "{0}, {1}° hook"
  tie: "{0}, hooked at both ends"
  coupled: ", coupler at one end"
  coupled_twice: ", couplers at both ends"
  follows_section: ", following the section"

page:
  language: Language
  examples: Example
  open_example: Open
  replace: Replace what is in the editor with this example? The file does not change until you save.
  save: Save
  saved: Saved
  unsaved: Not saved
  format: Format
  download: Download
  style: Sheet
  full: Full
  summary: Summary
  teaching: Worked solution
  changed: The file has been changed elsewhere, so your edits cannot be saved over it.
  take_file: Drop my edits and load the file
  save_copy: Save my edits as a copy
  copied: Your edits are in {0}.
  offline: RcReport has stopped. Start it again; your edits are kept in this browser.
  too_slow: This takes too long for the page. Use rcreport build.
  form: Form
  yaml: Project file (YAML)
  results: Results
  line: Line {0}
  no_sheet: The sheet appears when the form is complete and has no errors.
  no_form: The form is for beams. Edit this member in the project file.
  bad_yaml: The form returns when the project file is valid YAML again.
  in_yaml: Given in the project file.
  hint: Click a value to see where it comes from.
  origin: Where it comes from
  no_origin: This value has no steps of its own.
  close: Close
  project: Project
  title: Title
  report_language: Report language
  both: Both
  beam: Beam
  id: Mark
  name: Description
  add_beam: Add a beam
  shape: Shape
  rectangle: Rectangle
  tee: T
  ell: L
  b: Width
  h: Height
  bf: Flange width
  hf: Flange thickness
  materials: Materials
  concrete: Concrete
  steel: Steel
  cover: Cover
  spans: Spans and supports
  span: Span {0}
  support: Support {0}
  add_span: Add span
  remove_span: Remove span
  loads: Loads
  self_weight: Self-weight is added.
  load: Load {0}
  kind: Kind
  uniform: Uniform
  point: Point
  area: Floor
  at: From the left
  width: Width
  on_span: Span
  all: all
  add_load: Add a load
  remove: Remove
  forces: Factored forces
  bars: Bars
  design: Design them
  given: Check mine
  layers: "Layers from the face inward: 4D22, 2D22. A size alone, such as D22, has its count designed."
  spacing: Beam spacing
  between: Between the centre lines of the supports.
  required: Fill this in.
  designed: designed
  side: Side
  inherited: That comes from 'defaults' in the project file. Change it there.
  such_as: e.g.
