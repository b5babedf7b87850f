# The office's values are from a separate calculation. The others are published, as their comments say.
format: 1
code: SNI 2847:2019
language: en
project: { title: Reference earthquakes }

earthquakes:
  - id: office
    site: { Ss: 0.9, S1: 0.42, class: SD, TL: 20 s }
    risk: II
    system: SRPMK
    period: 1.1 s
    storeys:
      - { height: 4.5 m, weight: 3200 kN }
      - { height: 3.8 m, weight: 3000 kN }
      - { height: 3.8 m, weight: 3000 kN }
      - { height: 3.8 m, weight: 3000 kN }
      - { height: 3.8 m, weight: 2200 kN }
    reference:
      site.Fa: 1.14
      site.Fv: 1.88
      site.SDS: 0.684
      site.SD1: 0.5264
      period.Ta: 0.6814 s
      period.T: 0.9540 s
      base.Cs: 0.06898
      base.V: 993.24 kN
      base.k: 1.227
      storey1.force.F: 67.28 kN
      storey5.force.F: 283.14 kN

  # Bentley STAAD.Pro Help, verification "V. IBC 2018 Static Seismic T 1.2", which has R = 3. Class D has the coefficients of SD.
  # The one storey is tall enough for its period of 1.2 s to stand.
  - id: capped
    site: { Ss: 2.02, S1: 0.795, class: SD }
    risk: II
    system: SRPMB
    period: 1.2 s
    storeys: [{ height: 30 m, weight: 1000 kN }]
    reference: { site.SDS: 1.347, site.SD1: 0.901, base.Cs_0: 0.4489, base.Cs_max: 0.25028, base.Cs_min: 0.05925, base.Cs: 0.25028 }

  # An ENERCALC sheet to ASCE 7-16 in a public permit record (Santa Ana, document 548648, page 109), which has R = 6.5.
  - id: two-levels
    site: { SDS: 1.0, SD1: 0.6, S1: 0.5 }
    risk: II
    system: dual-SRPMM-special
    storeys: [{ height: 8 ft, weight: 41.4 kip }, { height: 9 ft, weight: 20.9 kip }]
    reference:
      base.Cs: 0.1538
      base.V: 9.58 kip
      storey1.force.F: 4.62 kip
      storey2.force.F: 4.96 kip
      storey1.force.M: 121.3 kipft

  # The expected values of a test in the program rianfahmi/strucal.
  - id: three-storeys
    site: { Ss: 0.75, S1: 0.3, class: SD }
    risk: II
    system: SRPMK
    storeys: [{ height: 3.5 m, weight: 1000 kN }, { height: 3.5 m, weight: 1000 kN }, { height: 3.5 m, weight: 1000 kN }]
    reference:
      site.SDS: 0.6
      site.SD1: 0.4
      period.Ta: 0.38677 s
      base.Cs: 0.075
      base.V: 225 kN
      storey1.force.F: 37.5 kN
      storey2.force.F: 75 kN
      storey3.force.F: 112.5 kN
