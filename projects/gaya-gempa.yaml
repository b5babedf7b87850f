# Gaya gempa kantor lima lantai menurut SNI 1726:2019, untuk kedua arah denahnya.
# Periode dan perpindahan berasal dari model analisis dengan penampang retak, yang dibebani gaya tingkat dari lembar ini.
format: 1
code: SNI 2847:2019
language: id
project: { title: Gaya gempa kantor lima lantai }

earthquakes:
  - id: GX
    name: Gempa arah X
    site: &situs { Ss: 0.9, S1: 0.42, class: SD, TL: 20 s }
    risk: II
    system: SRPMK
    period: 1.1 s
    irregularities: none
    storeys:
      - { height: 4.5 m, weight: 3200 kN, gravity: 3950 kN, displacement: 8.1 mm }
      - { height: 3.8 m, weight: 3000 kN, gravity: 3750 kN, displacement: 16.9 mm }
      - { height: 3.8 m, weight: 3000 kN, gravity: 3750 kN, displacement: 24.5 mm }
      - { height: 3.8 m, weight: 3000 kN, gravity: 3750 kN, displacement: 30.2 mm }
      - { height: 3.8 m, weight: 2200 kN, gravity: 2500 kN, displacement: 33.4 mm }

  - id: GY
    name: Gempa arah Y
    site: *situs
    risk: II
    system: SRPMK
    period: 0.9 s
    irregularities: none
    storeys:
      - { height: 4.5 m, weight: 3200 kN, gravity: 3950 kN, displacement: 5.9 mm }
      - { height: 3.8 m, weight: 3000 kN, gravity: 3750 kN, displacement: 12.1 mm }
      - { height: 3.8 m, weight: 3000 kN, gravity: 3750 kN, displacement: 17.4 mm }
      - { height: 3.8 m, weight: 3000 kN, gravity: 3750 kN, displacement: 21.4 mm }
      - { height: 3.8 m, weight: 2200 kN, gravity: 2500 kN, displacement: 23.6 mm }
