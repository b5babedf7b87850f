# Tangga balik arah (bentuk U) pada rumah toko, dengan tinggi tingkat 3,5 m: dua lengan, masing-masing sepuluh tanjakan.
format: 1
code: SNI 2847:2019
language: id
project: { title: Tangga rumah toko }
defaults: { concrete: 25 MPa, steel: 420 MPa }

stairs:
  # Tebal dan tulangannya didesain.
  - id: T1
    name: Lengan bawah, dari sloof ke balok bordes
    width: 1.2 m
    riser: 175
    going: 280
    risers: 10
    landings: { top: 1.3 m }
    loads: &beban
      - { case: D, name: Keramik dan spesi, area: 1.1 kN/m2 }
      - { case: D, name: Sandaran, area: 0.2 kN/m2 }
      - { case: L, occupancy: stairs }

  # Tebalnya ditetapkan, dan kedua ujungnya menerus ke pelat di sebelahnya.
  - id: T2
    name: Lengan atas, dari balok bordes ke balok lantai
    width: 1.2 m
    riser: 175
    going: 280
    risers: 10
    thickness: 150
    landings: { bottom: 1.3 m, top: 0.8 m }
    supports: fixed
    loads: *beban
