# Satu balok sederhana. Ubah angkanya, lalu buat laporan dengan: rcreport build BERKAS
format: 1
code: SNI 2847:2019                 # atau SNI 2847:2013, SNI 03-2847-2002
language: id                        # id, en, both
project:
  title: Balok pertama saya

beams:
  - id: B1
    section: 300x600                # lebar x tinggi, dalam mm
    concrete: 25 MPa                # atau K-300
    steel: BjTS 420B                # atau 420 MPa
    spans: [6 m]                    # [6 m, 7.5 m] adalah balok menerus
    loads:                          # D beban mati, L beban hidup. Berat sendiri ditambahkan.
      - { case: D, uniform: 14.5 kN/m, name: Dinding bata }
      - { case: L, area: 250 kg/m2, width: 3 m, name: Lantai kantor }
    # Tulangan didesain otomatis. Untuk memeriksa tulangan sendiri, hapus # pada dua baris ini:
    # bars: { top: 2D16, bottom: 5D19 }
    # stirrups: 2D10-200
