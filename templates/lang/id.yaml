# Indonesian wording. {0} takes a value, and $phiMn$ prints a symbol. Every language has the same keys.

format:
  decimal: ","
  separator: ";"
  date: "{0} {1} {2}"
  and: "{0} dan {1}"
  point: "({0}; {1})"

months:
  1: Januari
  2: Februari
  3: Maret
  4: April
  5: Mei
  6: Juni
  7: Juli
  8: Agustus
  9: September
  10: Oktober
  11: November
  12: Desember

verdicts:
  Pass: MEMENUHI
  Fail: TIDAK MEMENUHI
  Incomplete: BELUM LENGKAP
  Accepted: DITERIMA

marks:
  assumed: "(asumsi)"
  iterated: "(iterasi)"

subscripts:
  min: min
  fixed: jepit
  to: akhir
  from: awal
  hooked: kait
  embed: tanam
  dev: salur
  twist: torsi
  share: salur
  max: maks
  req: perlu
  prov: pasang
  top: atas
  bottom: bawah
  side: sisi
  left: ki
  right: ka
  given: data
  allow: izin
  plain: polos
  agg: agr
  clear: bersih
  inside: dalam
  inner: dalam
  layers: lapis
  wall: dinding
  void: rongga
  voids: rongga
  bars: tul
  stirrup: sengkang
  web: badan
  net: neto
  poly: o
  waived: "4/3"
  least: min
  free: bebas
  close: batas
  hang: gantung
  carried: anak
  legs: kaki
  face: muka
  total: total
  design: desain
  sway: goyang
  mid: lap
  small: batas
  through: menerus
  most: maks
  hinge: o
  hoops: kekang
  end: ujung
  edge: tepi
  avg: avg
  tip: ujung
  anc: anc
  support: tump
  zone: zona
  need: teori
  past: lewat
  peak: puncak
  zero: "0"
  third: "1/3"
  lap: lewatan
  joint: sambung
  below: bawah
  above: atas
  slab: pelat
  next: seb
  tie: sloof
  room: ada
  cut: putus
  sus: tetap
  rot: rot
  tr: tr
  eq: ek
  lt: jp
  span: bentang
  fit: muat
  Duan: Duan
  model: model
  trial: coba
  test: uji
  code: standar

places:
  Member: penampang
  Span: "bentang\_{0}"
  X: sumbu x
  Y: sumbu y
  Support: "tumpuan\_{0}"
  Storey: "tingkat\_{0}"

shapes:
  rectangle: "{0}×{1}"
  tee: "T\_{0}×{1}"
  ell: "L\_{0}×{1}"
  inverted_tee: T terbalik {0}×{1}
  inverted_ell: L terbalik {0}×{1}
  i: "I\_{0}×{1}"
  taper: trapesium {0}/{1}×{2}
  polygon: poligon, tinggi {0}
  hollow: ", berongga"
  waffle: wafel
  column_circle: Ø{0}
  column_ell: L {0}×{1}, tebal {2}
  column_tee: T {0}×{1}, tebal {2}
  column_cross: salib {0}×{1}, tebal {2}
  column_polygon: poligon {0}×{1}, tebal {2}
  ribbed: berusuk
  frame: portal
  tapered_rib: "T\_{0}/{1}×{2}"
  specimen: benda uji
  test: uji bahan

beam_sorts:
  main: "balok induk, {0}"
  girder: "balok induk yang memikul balok lain, {0}"
  secondary: "balok anak, {0}"
  cantilever: "kantilever, {0}"

cases:
  D: beban mati
  L: beban hidup
  Lr: beban hidup atap
  R: beban hujan
  W: beban angin
  E: beban gempa
  U: "beban terfaktor"

levels:
  D: beban mati
  DL: mati + hidup
  sus: beban tetap

exposures:
  Interior: terlindung dari cuaca
  Weather: terpapar cuaca
  Soil: dicor di atas tanah

occupancies:
  dwelling: hunian
  residential-public: ruang publik hunian
  stairs: tangga dan jalan keluar
  roof: atap datar
  roof-garden: taman atap
  office: ruang kantor
  corridor-upper: koridor lantai atas
  lobby: lobi
  assembly: ruang pertemuan
  assembly-fixed-seats: ruang pertemuan berkursi tetap
  operating-room: ruang operasi
  patient-room: ruang pasien
  classroom: ruang kelas
  car-park: parkir mobil
  reading-room: ruang baca
  library-stacks: ruang rak buku
  shop-ground: toko, lantai pertama
  shop-upper: toko, lantai atas
  wholesale: grosir
  restaurant: restoran
  factory-light: pabrik ringan
  factory-heavy: pabrik berat
  storage-light: gudang ringan
  storage-heavy: gudang berat
  partitions: partisi

sources:
  clause: "Pasal\_{0}"
  table: "Tabel\_{0}"
  input: masukan
  assumption: asumsi
  statics: statika
  geometry: geometri
  stiffness method: analisis
  plate theory: teori pelat
  elastic theory: teori elastis
  practice: praktik
  design: desain
  yield lines: garis leleh
  statistics: statistika
  definition: definisi
  conjugate beam: balok konjugat
  fibre model: model pias

standards:
  SNI 2847:2019: Persyaratan beton struktural untuk bangunan gedung dan penjelasan
  SNI 03-2847-2002: Tata cara perhitungan struktur beton untuk bangunan gedung (sudah digantikan SNI 2847:2019)
  SNI 1727:2020: Beban desain minimum dan kriteria terkait untuk bangunan gedung dan struktur lain
  SNI 1726:2019: Tata cara perencanaan ketahanan gempa untuk struktur bangunan gedung dan nongedung
  SNI 8460:2017: Persyaratan perancangan geoteknik
  Duan, Wang & Chen 1989: kekakuan lentur komponen beton bertulang, hanya sebagai pembanding
  SNI 2847:2013: Persyaratan beton struktural untuk bangunan gedung (sudah digantikan SNI 2847:2019)
  SK SNI T-15-1991: Tata cara penghitungan struktur beton untuk bangunan gedung (sudah digantikan; untuk evaluasi bangunan lama)
  PBI 1971: Peraturan Beton Bertulang Indonesia (tidak berlaku lagi), hanya untuk koefisien momen pelat
  Wood & Armer 1968: momen desain tulangan pada pelat yang terpuntir
  ACI 318M-19: Persyaratan beton struktural dari American Concrete Institute
  Timoshenko 1959: "Timoshenko dan Woinowsky-Krieger, Theory of Plates and Shells: koefisien pelat persegi panjang"
  Bresler 1960: beban resiprokal kolom dengan lentur biaksial
  CRSI 2015: Concrete Reinforcing Steel Institute, Design Guide for Pile Caps
  Hognestad 1951: kurva tegangan-regangan beton berbentuk parabola
  Collins & Mitchell 1991: kurva tegangan-regangan beton mutu tinggi
  ASTM C469: modulus elastisitas statis beton
  ASTM C136: analisis saringan agregat
  SNI 2052:2017: Baja tulangan beton

frame:
  project: PROYEK
  subject: BAGIAN
  number: NOMOR
  revision: REVISI
  date: TANGGAL
  page: HALAMAN
  page_of: "{0} dari {1}"
  calculation: Perhitungan struktur
  foot: RcReport {0}. Perencana yang menandatangani wajib memeriksa masukan, asumsi, dan nomor pasal.

report:
  cover: Sampul
  kind: "LAPORAN PERHITUNGAN STRUKTUR: BALOK BETON BERTULANG"
  approval: Lembar pengesahan
  revisions: Revisi
  summary: Ringkasan
  summary_note: "Tulangan yang tercantum adalah yang terbanyak, dan sengkang yang terapat. Rasio adalah kebutuhan dibagi kapasitas, memenuhi bila ≤\_1,00; untuk komponen yang memenuhi ditampilkan rasio kekuatan atau lendutan terbesar. Catatan adalah jumlah peringatan dan hal yang tidak diperiksa, yang dirinci di awal hitungan komponen."
  accepted: Ketentuan yang tidak dipenuhi dan diterima oleh perencana
  quantities: Volume pekerjaan (baja portal hanya untuk baloknya)
  contents: Daftar isi
  basis: Dasar perencanaan
  standards: Standar dan acuan
  materials: Material
  kind_columns: "LAPORAN PERHITUNGAN STRUKTUR: KOLOM BETON BERTULANG"
  kind_mixed: LAPORAN PERHITUNGAN STRUKTUR BETON BERTULANG
  summary_ratios: Rasio adalah kebutuhan dibagi kapasitas, dan memenuhi sampai 1,00; komponen yang memenuhi menampilkan rasio kekuatan terbesarnya. Catatan adalah jumlah peringatan dan hal yang tidak diperiksa, yang tercantum di awal lembar komponen.
  summary_columns: Untuk kolom ditampilkan seluruh tulangan longitudinal, rasionya terhadap luas penampang, serta sengkang tumpuan dan lapangan.
  column_schedule: Potongan dilihat dari atas dengan sumbu x ke kanan, dan ukurannya dalam mm. Tampak samping dan daftar tulangan tiap kolom ada pada lembarnya.
  method: Metode
  limits: Batasan laporan
  draft: DRAF
  approval_note: "Yang bertanda tangan di bawah ini telah membuat, memeriksa, atau menyetujui perhitungan struktur: {0}."
  imports: Data yang diimpor
  notes: Catatan perencana
  program: Dihitung dengan RcReport {0}. Berkas PDF laporan ini memuat masukannya, dan dapat dihitung ulang dengan 'rcreport verify'.

basis:
  sections: Kekuatan lentur dihitung dengan kompatibilitas regangan, blok tegangan persegi ekuivalen, dan baja elastis-plastis. Tulangan atas dan bawah diperhitungkan; tulangan pinggang dan tulangan pelat tidak.
  analysis: Balok dianalisis secara elastis dengan penampang bruto. Beban hidup ditempatkan pada bentang yang memberi pengaruh terburuk. Beban angin dan gempa bekerja bolak-balik. Gaya desain diambil di muka tumpuan.
  zones: Daerah tumpuan adalah seperempat bentang bersih (setengahnya pada kantilever), dan paling sedikit 2$h$ pada SRPMM dan SRPMK. Sisanya adalah daerah lapangan.
  deflection: Setiap tingkat beban layan memiliki momen inersia efektifnya sendiri. Lendutan jangka panjang mencakup rangkak dan susut.
  given_forces: Gaya dalam dari analisis lain dipakai apa adanya sebagai gaya di muka tumpuan, dan nilai terburuk masing-masing dianggap bekerja bersamaan.
  reading: Setiap baris memuat rumus, angka yang dimasukkan, dan hasilnya, dengan pasal di tepi kanan. Tidak ada pembulatan antarbaris. Hitungan berulang ditampilkan lengkap di tempat yang menentukan, dan selebihnya dalam tabel.
  notation: "4D19 berarti $n$ = 4 batang ulir berdiameter $db$ = 19 mm, dan Ø batang polos. 2D10-150 adalah sengkang dua kaki berjarak 150 mm. Lapis tulangan ditulis dari muka penampang ke dalam, dengan spasi bersih 25 mm. Ukuran pada gambar dalam milimeter."
  slabs: Pelat diperiksa sebagai lajur selebar 1 m, terhadap momen di as tumpuannya. D10-150 adalah batang ulir 10 mm setiap 150 mm, dan M8-150 jaring kawat las.
  column_sections: Kekuatan kolom dihitung dengan kompatibilitas regangan, blok tegangan persegi ekuivalen, dan baja elastis-plastis, dikurangi beton yang ditempati tulangan. Garis netral diputar hingga kekuatan terletak pada garis dari titik asal melalui titik beban, dan rasio diukur sepanjang garis itu.
  column_loads: Setiap kombinasi bekerja pada kolom dengan gaya-gayanya yang bersamaan, di kedua ujung. Kolom langsing juga diperiksa di antara kedua ujungnya dengan momen yang diperbesar.
  column_notation: "Pada kolom, 12D22 adalah seluruh tulangannya: 12 batang ulir 22 mm, dan Ø untuk batang polos. 3D10-100 adalah satu set sengkang tiap 100 mm, dengan tiga kaki pada tiap arah di setiap sengkang tertutup; bila berbeda, jumlah kaki searah x dan y ditulis terpisah. Ukuran dalam mm, searah x lalu searah y."
  scope_listed: Yang diperiksa hanya komponen dalam ringkasan. Balok, pelat, kolom, sambungan balok-kolom, dan fondasi lainnya, serta ketahanan api dan getaran, tidak diperiksa. Hal lain yang tidak diperiksa dicantumkan pada setiap komponen dan dalam daftar pasal.
  scope: Yang diperiksa hanya balok, rusuk, dan pelat di antara rusuk. Pelat lainnya, kolom, sambungan balok-kolom, fondasi, ketahanan api, dan getaran tidak diperiksa. Hal lain yang tidak diperiksa dicantumkan pada setiap komponen dan dalam daftar pasal.
  clauses: "Laporan ini dihitung dengan RcReport {0}. Nomor pasal berasal dari sumber sekunder, bukan dari naskah standar: perencana yang menandatangani wajib memeriksanya."
  earthquakes: Gaya gempa dihitung menurut SNI 1726:2019. Percepatan dari peta gempa, kelas situs, dan kategori risiko ditetapkan oleh perencana. Percepatan dinyatakan dalam g, dan koefisien situs diinterpolasi linear.
  structures: Pelat berusuk dan portal dianalisis secara elastis orde pertama sebagai batang lurus dalam ruang, tanpa deformasi geser dan tanpa zona ujung kaku. Setiap tipe rusuk atau balok didesain terhadap gaya terbesar dari semua batangnya.
  units: Rumus standar dihitung dalam satuan SI. Hasilnya juga diberikan dalam kg dan cm, dengan 1 kg = 9,80665 N.

project:
  Pass: Semua pemeriksaan yang dilakukan pada {0} komponen memenuhi syarat.
  Fail: "{0} dari {1} komponen tidak memenuhi: {2}."
  Incomplete: "Komponen dengan syarat kekuatan yang tidak dapat diperiksa, {0} dari {1}: {2}."
  reservations: Peringatan dan hal yang tidak diperiksa tercantum pada setiap komponen dan dalam lampiran, jika ada.
  accepted: "Ada ketentuan yang tidak dipenuhi dan diterima oleh perencana pada: {0}. Alasannya tercantum dalam ringkasan."
  location: Lokasi
  client: Pemilik
  firm: Konsultan
  number: Nomor
  date: Tanggal
  code: Standar
  Prepared: Dibuat
  Checked: Diperiksa
  Approved: Disetujui
  no_checks: Laporan ini memuat hasil dan prediksi, tanpa pemeriksaan.

sheet:
  governs: "Rasio kekuatan atau lendutan terbesar: {1}, pada {0}."
  laps: Sambungan lewatan
  laps_note: Untuk tiap diameter pada tiap sisi, lewatan yang paling dekat dengan tiap batas. Letak lewatan tampak pada potongan memanjang. Pada "lewatan tekuk", satu batang tiap pasangan ditekuk ke arah tengah penampang karena tidak muat berdampingan.
  along_note: "Tiap baris adalah titik dengan cadangan kekuatan terkecil, sejauh $x$ dari as tumpuan kiri bentang. Dalam $As_dev$, batang dihitung sebanding dengan bagian panjang penyalurannya yang sudah tertanam; batang yang diputus dikurangi dahulu nilai terbesar dari $d$ dan 12$db$."
  along: Kekuatan sepanjang balok
  designed: Tulangan didesain, lalu diperiksa, menurut {0}.
  checked: Tulangan terpasang diperiksa menurut {0}.
  capacity: "Kekuatan desain menurut {0}, tanpa gaya yang diberikan: {1}."
  capacity_sagging: "$phiMn$ positif = {0}"
  capacity_hogging: "$phiMn$ negatif = {0}"
  capacity_shear: "$phiVn$ = {0}"
  capacity_plain_shear: "$Vu$ sampai {0}"
  not_checked: "Tidak diperiksa:"
  data: Material dan penampang
  sizing: Penentuan ukuran
  section: Penampang
  loads: Pembebanan
  all_spans: semua bentang
  analysis: Analisis struktur
  combinations: "Kombinasi beban: {0} ({1})."
  by_statics: Gaya dalam dihitung dengan statika.
  by_stiffness: Gaya dalam dihitung dengan metode kekakuan. Reaksi tiap jenis beban tidak terfaktor, dengan semua bentang dibebani.
  by_coefficients: Gaya desain dihitung dengan koefisien pendekatan. Reaksi dan lendutan berasal dari analisis elastis.
  redistributed: "Momen negatif statis tak tentu di muka tumpuan dikurangi hingga {0}\_%, kecuali akibat angin dan gempa; momen lapangan mengikuti kesetimbangan. Reaksi tiap jenis beban adalah nilai sebelum redistribusi."
  coefficients: Koefisien pendekatan
  centre_lines: Gaya dalam terfaktor maksimum, di as tumpuan dan lapangan
  forces: Gaya dalam dari analisis terpisah
  force_signs: Momen positif menarik sisi bawah; gaya aksial tekan bertanda positif.
  factored: terfaktor
  flexure: Lentur
  strength: Kekuatan lentur
  fit: Selimut dan spasi tulangan
  cracking: Kontrol retak
  skin: Tulangan pinggang
  earthquake: Persyaratan gempa ({0})
  frame: Dimensi dan tulangan longitudinal
  hinge: Kekuatan lentur di sendi plastis
  sway: Gaya geser desain akibat goyangan
  hoops: Sengkang pengekang
  sagging_hinge: Sendi plastis momen positif
  joint: Kolom pada hubungan balok-kolom
  confinement: Sengkang pada tulangan mutu tinggi
  shear: Geser
  shear_strength: Kekuatan geser
  torsion: Torsi
  torsion_with_shear: Torsi dan geser
  strut: Strat dan pengikat
  minimum_depth: Tinggi minimum
  deflection: Lendutan
  span_deflection: Lendutan seketika dan jangka panjang
  cracked: Penampang retak
  other_cracked: Penampang retak lain yang ikut menentukan kekakuan bentang
  duan: Kekakuan Duan, sebagai pembanding
  detailing: Pendetailan
  ends: Tulangan di tumpuan
  cut_off: Pemutusan tulangan
  bending: Daftar bengkokan tulangan
  bar_lists: Tulangan tiap as
  through_columns: Tulangan menerus melewati kolom, sehingga balok di kedua sisinya diperiksa dengan tulangan yang sama di situ. Tiap tipe diperiksa pada lembarnya sendiri, sepanjang bentangnya. Posisi diukur dari kolom pertama pada as.
  through_supports: Tulangan menerus melewati kolom dan balok induk, sehingga bentang di kedua sisinya diperiksa dengan tulangan yang sama di situ. Tiap tipe diperiksa sepanjang bentangnya. Posisi diukur dari sumbu tumpuan pertama pada as.
  beam_working: Perhitungan balok
  beam_working_note: Tiap perhitungan ditampilkan satu kali, untuk tipe dengan rasio terbesar. Tabel sesudahnya memuat semua tipe.
  beam_sections: Penampang dan momen tiap tipe
  beam_results: Hasil semua tipe balok
  beam_results_note: Gaya dalam adalah yang terbesar dari semua bentang tiap tipe, di antara muka tumpuannya. Pada kantilever, tumpuan 1 adalah pangkalnya. Pada bentang yang merupakan cerminan tipenya, tumpuan 1 berada di kanan.
  worked_for: "{0}: tipe {1}"
  hangers: Sengkang penggantung
  hangers_note: Balok yang masuk ke sisi balok ini digantung oleh sengkang yang dirapatkan, sejauh setengah tinggi balok ke tiap sisi. Sengkang ini merupakan tambahan atas sengkang geser dan torsi.
  gravity_beam: Balok di luar rangka pemikul gempa
  cantilever_deflection: Lendutan kantilever
  line_total: "Daftar ini untuk satu as pada satu lantai. Diperlukan {0}×, seberat {1} kg."
  quantities: Volume pekerjaan
  references: Nilai pembanding
  warning: Peringatan.
  position_at: di {0} dari kiri
  position_from: dari {0}
  position_to: sampai {0}
  worst: "Kegagalan terbesar: {0}, rasio {1}."
  accepted: "Diterima oleh perencana: {0}. Alasan: {1}"
  accepted_check: "{0} ({1}, rasio {2})"
  supports: "Tumpuan: {0}."
  waiver: $As_waived$ adalah 4/3 luas tulangan perlu, yang diizinkan sebagai pengganti $As_min$.
  mesh: "Tulangan pelat: {0} dua arah, kira-kira di tengah tebal."
  all_edges: Semua tepi bertumpuan {0}.
  edges: "Tumpuan tepi: kiri {0}, kanan {1}, bawah {2}, atas {3}."
  floor_data: Material dan dimensi
  frame_data: Material dan kekakuan
  joists: Batasan konstruksi pelat berusuk
  stiffness: Kekakuan rusuk
  equilibrium: Kesetimbangan beban tak terfaktor
  column_bars: Tulangan longitudinal
  column_axial: Tekan murni (A) dan tarik murni (F)
  column_point: Titik {0}
  column_slenderness: Kelangsingan
  column_interaction: Gaya aksial dan lentur
  column_bresler: Perkiraan Bresler, sebagai pembanding
  column_ties: Sengkang ikat
  column_confinement: Pengekangan
  column_spiral: Spiral
  column_tie_rules: Ukuran dan spasi
  column_loads: Gaya dalam
  column_signs: Tekan bernilai positif. $Mx$ positif menekan sisi +y, dan $My$ positif menekan sisi +x. Momen ujung yang bertanda sama melenturkan kolom dalam kelengkungan tunggal.
  column_corners: "Titik sudut (x; y), dalam mm dari titik berat: {0}."
  column_worst_loads: Tabel memuat {0} beban terburuk dari {1} beban. Semuanya diperiksa dan digambar pada diagram.
  column_failing_loads: "Beban yang tidak memenuhi: {0}."
  column_chose_bars: "Tulangan harus memikul semua beban dan tidak kurang dari tulangan minimum. Dipilih {0}, susunan simetris terhemat yang memenuhi bersama sengkangnya. Yang paling mendekati batas: {1}, dengan rasio {2}."
  column_chose_ties: "Sengkang harus menahan tulangan, mengekang inti, dan memikul geser. Dipilih {0}, yang terhemat di antara yang memenuhi. Yang paling mendekati batas: {1}, dengan rasio {2}."
  column_diagram: Diagram interaksi
  column_points: Titik-titik diagram
  column_points_note: "Titik B sampai E dihitung dengan cara yang sama: $Pn$ = $Cc$ + $SigmaFs$, dan $Mn$ = $Cc$ $zc$ + $SigmaMs$."
  column_off_curve: Bila penampang tidak simetris terhadap bidang lentur, titik-titik itu juga memikul momen terhadap sumbu lain. Letaknya tidak pada kurva, yang digambar tanpa momen tersebut, sehingga tidak ditandai.
  column_depths: Jarak batang dari serat tekan terjauh adalah $d$ = {0} + $x$ sin $theta$ − $y$ cos $theta$.
  column_no_shear: Tidak ada beban yang menimbulkan geser.
  column_block: Titik sudut blok tegangan adalah {0}.
  column_ratios: Setiap beban ditampilkan di lokasi terburuknya, termasuk pengaruh kelangsingan. Kekuatan desainnya terletak pada garis dari titik asal melalui beban itu, sehingga $Pu$/$phiPn$ = $Mu$/$phiMn$.
  column_two_axes: "$Mu$ adalah resultan kedua momen: beban yang berada di dalam kurva x dan kurva y masih dapat tidak memenuhi."
  column_governing: Beban yang menentukan
  column_estimate: "Hanya sebagai pembanding: dengan $Pnx$ = {0} dan $Pny$ = {1} akibat masing-masing momen saja, rumus Bresler 1/$Pn$ = 1/$Pnx$ + 1/$Pny$ − 1/$Po$ memberi {2}, sedangkan nilai eksaknya {3}."
  column_no_estimate: Gaya aksial terlalu kecil untuk dibandingkan dengan perkiraan Bresler.
  column_both_shears: Geser dua arah sekaligus
  column_sway: Gaya geser desain akibat goyangan
  column_splice: Sambungan tulangan
  column_dowels: Stek
  column_scope: Material dan lingkup
  grillage: Gaya terfaktor terbesar pada rusuk
  hand: Hitungan tangan satu rusuk, dibandingkan dengan analisis grid
  topping: Pelat di antara rusuk
  model: Model
  model_with_floors: Model terdiri atas {0} titik buhul dan {1} batang pada garis sumbunya, dengan tumpuan {2}. Balok dan kolom bertemu pada elevasi lantai. Tiap pelat kaku pada bidangnya.
  frame_model: Model terdiri atas {0} titik buhul dan {1} batang pada garis sumbunya, dengan tumpuan {2}. Balok dan kolom bertemu pada elevasi lantai. Pelat tidak dimodelkan sebagai diafragma.
  in_plane: Portal dianggap tertahan pada bidangnya.
  frame_patterns: Beban hidup ditempatkan per jalur bentang pada setiap lantai, dengan pola yang memberi gaya terbesar.
  frame_sway: "Gaya tingkat dibagi rata ke semua titik buhul lantai itu dan bekerja bolak-balik. Bila gempa diberikan pada kedua arah, masing-masing digabung dengan 30\_% arah lainnya."
  frame_forces: Gaya terfaktor terbesar pada balok, di garis sumbu
  columns: Gaya pada kolom (kolom tidak diperiksa)
  column_forces: Nilai berikut adalah gaya terfaktor ekstrem yang belum tentu terjadi bersamaan. Tekan bernilai positif; $Mu_x$ melenturkan kolom pada bidang X dan $Mu_y$ pada bidang Y.
  slab: Perkiraan lendutan pelat
  design_forces: Gaya desain
  worst_of_type: Gaya berikut adalah yang terbesar pada setiap zona dari semua batang tipe ini, di antara muka tumpuannya.
  study: Komponen {0} dihitung ulang untuk setiap baris, dengan data lainnya tetap. Persentase adalah selisih terhadap baris yang sama dengan {1} {2}. Baris-baris ini tidak memengaruhi kesimpulan proyek.
  ratio_of: "Rasio: {0}"
  member_ratio: Rasio yang menentukan
  results: Hasil hitungan
  same_working: Langkah hitungannya sama dengan yang ditampilkan lengkap untuk tipe yang menentukan.
  gravity_shear: $Vg$ adalah geser bentang sederhana akibat beban mati dan hidup yang menyertai gempa.
  to_be_found: dihitung
  specimen: Balok uji, diprediksi dengan rumus {0} tanpa faktor beban dan faktor reduksi.
  summary_note: "Jumlah pemeriksaan: {0}. Yang ditampilkan adalah kekuatan, lendutan, dan semua yang tidak memenuhi. Hitungannya ada pada lembar lengkap."
  curvature: Momen-kurvatur
  three_lines: Tiga garis, hitungan tangan
  fibres: Model pias
  conjugate: Lendutan yang sama dengan balok konjugat
  pieces: Kekuatan setiap benda uji
  statistics: Statistik dan mutu beton yang dicapai
  ages: Kekuatan terhadap umur
  acceptance: Syarat penerimaan
  readings: Bacaan dan hasil
  weight: Berat
  predicted_loads: Beban retak, leleh, dan ultimit
  compared: Perbandingan benda uji
  compared_note: Lendutan dibaca pada arloji terdekat ke tengah bentang, pada beban yang tercantum. Rasio di atas 1 berarti balok lebih lentur daripada prediksi.
  groups: Rata-rata setiap kelompok
  groups_note: Massa jenis adalah massa dibagi volume luar. Penghematan berat dihitung terhadap kelompok {0}.

figures:
  outline: Penampang dan titik beratnya.
  loads: "Tumpuan dan beban tiap jenis beban."
  envelopes: Selubung gaya dalam terfaktor; garis putus-putus adalah kekuatan desain. Momen digambar di sisi tarik; angka geser berlaku di penampang kritis.
  moments: Selubung momen terfaktor pada sisi tarik, dengan kekuatan desain tulangan bergaris putus-putus.
  deflection: Lendutan seketika akibat beban mati (putus-putus), dan ditambah beban hidup terburuk tiap bentang.
  bars: "Potongan memanjang dalam mm, dengan daerah sengkang, lewatan, dan uraian tiap batang. Garis miring menandai ujung lurus, dan selongsong sambungan mekanis. Tinggi balok dapat diperbesar."
  strains: Penampang, regangan, dan gaya pada kekuatan nominal. Gaya tulangan positif bila tarik.
  tube: Luas di dalam garis as sengkang tertutup.
  sway: Bentang dengan sendi plastis di kedua ujung, akibat beban gravitasi dan goyangan.
  joint_plan: Denah joint, dengan tulangan kolom bawah dan sengkang di dalamnya.
  joint_moments: Momen nominal di muka joint, untuk balok arah x lalu arah y.
  joint_forces: Gaya horizontal di atas setengah tinggi joint, untuk balok arah x lalu arah y.
  floor: Denah dengan titik asal di kiri bawah, dan potongan rusuk. Tepi tebal adalah jepit; tepi putus-putus adalah sendi.
  rib_moments: Selubung momen terfaktor sepanjang rusuk, digambar pada sisi tarik. Rusuk yang menentukan diarsir.
  floor_deflection: Lendutan elastis rusuk yang belum retak akibat beban mati dan hidup.
  axonometric: Model struktur dengan garis as dan elevasinya.
  plans: Denah dengan tipe balok dan luas pelat yang dipikul setiap balok.
  spectrum: Spektrum respons desain, dengan periode yang dipakai.
  foundation_plan: "Denah fondasi berskala: tipe tiap fondasi dan rasionya terhadap kolomnya sendiri."
  earthquake: Spektrum respons desain dengan periode yang dipakai, serta gaya lateral dan gaya geser tingkat.
  frame_spectrum: Spektrum respons desain, dengan periode yang dipakai pada arah pertama.
  frame_earthquake: "Untuk tiap arah: gaya lateral dan gaya geser tingkat, serta di sampingnya simpangan desain dengan batasnya."
  interaction: Kekuatan nominal (putus-putus) dan kekuatan desain, dengan beban menurut nomornya. Beban yang menentukan dilingkari, dan yang tidak memenuhi bertanda silang. Pada penampang yang sama kuat ke kedua sisi, momen digambar dengan nilai mutlaknya.
  column_state: Garis netral (putus-putus), blok tegangan, dan regangan pada kekuatan nominal. Tulangan tarik digambar kosong.
  stair_moments: Bentang pada denah dengan beban terfaktornya, dan momen pada sisi tarik.
  stair_kinks: Pada sudut dalam, tulangan bersilangan dan diteruskan ke sisi seberang; $la$ diukur dari titik silang. Tulangan yang dibengkokkan mengikuti sudut itu akan tercabut.
  column_contour: Garis netral (putus-putus), blok tegangan, dan regangan pada kekuatan nominal; tulangan tarik digambar kosong. Di sampingnya, kontur kekuatan desain pada $Pu$, dan kontur nominal pada $Pu$/$phi$ (putus-putus).
  footing_pressure: "Kiri: bagian yang menumpu (diarsir), dengan tekanan di tiap sudut. Kanan: penampang kritis geser satu arah (garis putus-putus) dan keliling kritis geser pons (diarsir)."
  footing_sections: Penampang kritis geser satu arah (garis putus-putus) dan keliling kritis geser pons (diarsir).
  control_point: Garis netral, blok tegangan, dan regangan pada titik ini. Tulangan tarik digambar kosong.
  frame_moments: Selubung momen terfaktor pada balok, digambar pada sisi tarik. Nomor lantai tertera di kiri; tinggi lantai tidak berskala.
  line_bars: Potongan memanjang as, dalam mm.
  given_section: Penampang, dalam mm.
  given_loads: Balok dan susunan bebannya.
  conjugate: Balok konjugat yang dibebani diagram kurvatur akibat beban layan.
  real_free_end: ujung bebas sebenarnya
  rig: Susunan pengujian dengan nomor arloji ukur, dan penampangnya. $P$ adalah beban total.

columns:
  member: Komponen
  section: Penampang
  top: Atas
  bottom: Bawah
  stirrups: Sengkang
  governing: Yang menentukan
  ratio: Rasio
  verdict: Hasil
  check: Pemeriksaan
  where: Lokasi
  value: Nilai
  limit: Batas
  source: Acuan
  load: Beban
  case: Jenis
  code: Standar
  step: Langkah
  step_id: Kode
  ours: Hitungan ini
  theirs: Pembanding
  difference: Selisih
  mark: No.
  bar: Tulangan
  size: Ukuran
  shape: Bentuk, ukuran luar
  start: Awal dari as pertama (mm)
  count: Jumlah
  length: Panjang (mm)
  mass: Berat (kg)
  concrete: Beton (m³)
  formwork: Bekisting (m²)
  steel: Baja tulangan (kg)
  role: Peran
  name: Nama
  certificate: No. SKK / STRI
  signature: Tanda tangan dan tanggal
  revision: Revisi
  date: Tanggal
  note: Keterangan
  reservations: Catatan
  reason: Alasan
  clause: Pasal
  clauses: Pasal
  state: Status
  ribs_along: Rusuk arah
  rib_position: Letak (m)
  type: Tipe
  span: Bentang (m)
  bars: Tulangan
  steel_ratio: Rasio tulangan
  ties: Sengkang
  top_or_bars: Atas / longitudinal
  bottom_or_ratio: Bawah / rasio
  stirrups_or_ties: Sengkang
  foot: Elevasi awal (mm)
  number: No.
  point: Titik
  lines: As
  storeys: Lantai
  base: Kolom
  bases: Kolom
  footing_size: Arah x × y × tebal (mm)
  bottom_mat: Tulangan bawah
  top_mat: Tulangan atas
  both_faces: Atas = bawah
  dowels: Stek (mm)
  extra_bars: Tambahan (mm)
  stub_ties: Sengkang
  mass_each: Berat satu (kg)
  amount: Volume, luas, atau panjang
  intensity: Berat satuan
  result: Hasil
  asked: Ditanya
  answer: Jawaban
  symbol: Simbol
  meaning: Arti
  recomputed: Dari angkanya sendiri
  finding: Temuan
  specimen: Benda uji
  group: Kelompok
  density: Massa jenis (kg/m³)
  test_load: Beban (kN)
  predicted: Prediksi (mm)
  measured: Terukur (mm)
  measured_ratio: Terukur / prediksi
  saved: Penghematan berat (%)
  force: Gaya
  storey: Lantai
  frame: Batang
  output_case: Kasus
  station: Stasiun (m)
  row: Baris
  uncovered: Batang tanpa kelompok

building:
  tie_cover: Selimut sloof mengandaikan bekisting di kedua sisinya dan lantai kerja di bawahnya.
  steel_content: Baja (kg/m³)
  mass_of: "{0} (kg)"
  outcome: Kesimpulan
  ending: Volume pekerjaan dan kesimpulan
  quantities_note: Pelat dihitung menerus di atas balok dan kolom, dan balok sampai muka kolom. Baja mengikuti daftar tulangan, termasuk kait dan lewatan, tanpa sisa potongan. Tiang, tangga, dan lantai kerja tidak dihitung.
  name: gedung
  chapter: "{0} – {1}"
  data: Data bangunan dan material
  gravity: Beban mati dan beban hidup
  combinations: Kombinasi pembebanan
  earthquake: Beban gempa
  slabs: Pelat
  beams: Balok
  columns: Kolom
  joints: Hubungan balok-kolom
  footings: Fondasi
  tie_beams: Sloof
  height: Tinggi (m)
  level: Elevasi lantai (m)
  area: Luas pelat (m²)
  types: Tipe
  plans: "{0}: tiap komponen dengan tipenya, dan rasio tipe itu. Yang tidak memenuhi berwarna merah."
  deciding: Pemeriksaan yang menentukan
  deciding_note: Untuk tiap ketentuan, semua tipe yang tidak memenuhinya, atau tipe yang paling mendekati batasnya.
  values: Nilai untuk tiap tipe

joints:
  interior: interior
  columns_of: "Kolom, {0}"
  exterior: eksterior
  corner: sudut
  at_floor: joint {0} {1}
  at_roof: joint atap {0} {1}
  designed: Sengkang didesain, lalu joint diperiksa, menurut {0}.
  members: Komponen yang bertemu
  beams: Ukuran dan kekuatan
  beam: Balok {0} arah {1}
  strong: Kolom kuat-balok lemah
  moments: Momen
  shear: Geser joint
  through: Sengkang di dalam joint
  bars: Tulangan yang menerus atau berhenti
  anchorage: Pengangkuran
  listed_bars: "{0} batang, {1}"
  bars_by_face: "{0}, {1} searah x dan {2} searah y"
  with_side_bars: "{0}, pinggang {1}"
  with_flange: "{0}, sayap {1}×{2}"
  with_slab_bars: "{0}, pelat {1}"
  with_offset: "{0}, {1} dari sumbu kolom"
  given_floor: "Beton lantai: $fc$ = {0}"
  places: "Lembar ini mewakili joint di ujung atas kolom berikut, dengan gaya aksial terburuknya: {0}."
  stability: Stabilitas tingkat
  stability_index: Indeks stabilitas
  stability_note: Tiap tingkat dinilai pada kombinasi dengan beban vertikal terbesar, dari simpangan rata-rata kolomnya pada portal berpenampang retak. Bila tingkat itu bergoyang, kolom dan baloknya memikul gaya angin dan gempa dikalikan $delta_s$.
  of_frame: Kolom dan joint
  frame_note: Tiap kolom diperiksa terhadap setiap kombinasi dengan gaya-gaya yang bekerja bersamaan di garis sumbu lantai, dengan beban lateral yang ada bekerja bolak-balik serta pola beban hidup terburuk. Satu tipe didesain untuk semua kolomnya, dengan tulangan yang tidak lebih sedikit dan tidak lebih kecil daripada kolom di atasnya.
  column_types: Tipe kolom
  joint_types: Tipe joint
  joint_note: Joint dinamai menurut kolom di bawahnya, yang sengkang tumpuannya diteruskan ke dalam joint.
  summary_note: Semua joint diperiksa. Joint di atas satu tipe kolom dan pada posisi yang sama dijadikan satu tipe, dengan rasio joint yang terburuk. Joint yang tidak memenuhi menjadi tipe tersendiri.
  slab_note: Kekuatan balok memperhitungkan tulangan pelat hasil desain di dalam lebar efektif sayap pada muka kolom, yaitu tulangan atas di tumpuan dan tulangan lain yang tersalurkan di sana.
  worst_note: Tiap baris adalah tingkat, tempat, dan arah yang terburuk dari tipenya untuk tabel itu. Lembar tipe yang menentukan menyusul.
  cuts_note: Tiap daftar berlaku untuk satu kolom. Ketinggian diukur dari lantainya, dan sengkang sudah termasuk yang di dalam joint di atasnya.
  cut: "{0} di {1} ({2} buah)"
  columns_of_storeys: Kolom, tingkat {0}
  column_quantities: Kolom, per tipe
  given: "{0}: {1}, dengan {2}"
  given_forces: "{0}: $Pu$ = {1}"
  given_system: "Sistem pemikul gempa: {0}"

caps:
  piles: Tiang
  pile: Tiang
  compression: Beban tekan
  tension: Beban tarik
  lateral: Beban lateral
  moment: Momen tanpa kopel
  each_pile: Beban tiap tiang
  each_pile_note: "Letak diukur dari pusat kolom. $P$ adalah beban layan dan $Ru$ beban terfaktor, dari semua kombinasi dan termasuk berat pile cap. Tarik bertanda negatif."
  face: Geser di muka kolom
  pile_punching: Geser pons di sekeliling tiang
  heads: Kepala tiang
  head_bars: Stek tiang
  why_piles: Jumlah tiang ditentukan dengan beban layan, karena laporan tanah memberikan daya dukung izin satu tiang. Pile cap hanya membagi gaya kolom ke tiang-tiang itu.
  why_heads: Tiap tiang masuk sedikit ke dalam pile cap. Gaya tekan diteruskan lewat tumpuan pada kepalanya, dan gaya tarik hanya lewat stek.

footings:
  basis: Fondasi dianggap kaku. Tanah diperiksa terhadap beban layan, termasuk berat fondasi dan tanah di atasnya, dan tidak memikul tarik; beton diperiksa terhadap beban terfaktor. Daya dukung tanah dan tiang diambil dari laporan penyelidikan tanah.
  plan: Denah, tulangan bawah
  top_plan: Denah, tulangan atas
  section: Potongan arah {0}
  depth: Kedalaman dasar
  bottom_along: Bawah, arah {0}
  top_along: Atas, arah {0}
  bottom_bars: bawah {0}
  top_bars: atas {0}
  given_case: "{0}: {1}"
  given_boundary: Muka kolom rata dengan tepi fondasi di sisi {0}.
  dowels_set_thickness: "Tebalnya ditentukan oleh panjang tertanam stek: fondasi yang lebih tipis tidak cukup untuk menyalurkannya."
  sized: Dipakai fondasi {0} mm. Ukuran yang tidak ditetapkan dipilih sebagai ukuran bulat terkecil yang memenuhi pemeriksaan berikut.
  loads: Beban
  signs: Gaya bekerja di sisi atas fondasi. Tekan bernilai positif; $Mx$ dan $Vy$ menekan sisi +y, sedangkan $My$ dan $Vx$ menekan sisi +x.
  screened: Setiap pemeriksaan dilakukan untuk seluruh {0} beban layan atau {1} beban terfaktor. Yang dicantumkan hanya yang menentukan.
  soil: Tekanan tanah dan stabilitas
  overturning: Guling
  sliding: Gelincir
  uplift: Gaya angkat
  balance: Keseimbangan akibat beban terfaktor
  one_way: Geser satu arah
  punching: Geser pons di sekeliling kolom
  bars: Lentur
  band: Jalur tengah
  transfer: Tulangan di dekat kolom
  anchorage: Panjang penyaluran
  joint: Tumpu kolom dan stek
  quantities: Satu fondasi memerlukan beton {0} m³, bekisting {1} m², dan lantai kerja {2} m³ setebal {3}.
  why_data: Fondasi dan tanah di atasnya ikut membebani tanah dasar, sehingga beratnya dihitung lebih dahulu.
  why_loads: Daya dukung izin sudah mengandung faktor keamanan, sehingga dibandingkan dengan beban layan. Beton didesain terhadap beban terfaktor.
  why_soil: Ukuran denah ditentukan di tahap ini. Tekanan di bawah dasar yang kaku berbentuk bidang datar, dan tanah tidak dapat menarik.
  why_shear: Fondasi tidak bersengkang, sehingga tebalnya harus cukup agar beton sendiri mampu memikul geser.
  why_bars: Setiap bagian yang menjorok bekerja sebagai kantilever dari muka kolom, yang didorong ke atas oleh tanah.
  why_joint: Kolom dicor setelah fondasinya. Gaya tekan disalurkan melalui tumpu, sedangkan tarik dan geser melalui stek.
  why_schedule: Inilah tulangan yang telah diperiksa, sebagaimana dipotong dan dibengkokkan.
  notation: D16-150 berarti batang ulir berdiameter 16 mm dengan spasi paling besar 150 mm, dari selimut ke selimut. Ukuran pada gambar dalam milimeter.
  alike: Arah lainnya memberikan hasil yang sama.
  hogging: Momen negatif

earthquakes:
  name: gempa
  summary: "gempa, $V$\_=\_{0}"
  scope: "Gaya lateral ekivalen: KDS\_{1}, gaya geser dasar $V$\_=\_{2} ($Cs$\_=\_{3}). Pasal mengacu pada {0}."
  no_forces: "{0} tidak memberikan gaya gempa untuk situs ini tanpa analisis spesifik-situs."
  given: Kategori risiko {0}; {1}.
  of_model: "gempa arah\_{0}"
  model_scope: Tabel dalam {0} diperiksa menurut {1}, yang pasalnya diacu di sini.
  spectrum_cases: "Spektrum respons: {0}."
  static_cases: "Gaya statik: {0}."
  as_first: Situs dan sistemnya sama dengan gempa arah X.
  model_drifts: "$r_e$ adalah simpangan elastis terbesar tingkat itu dibagi tingginya, dari model. Bila $r_t$, yaitu simpangan itu dibagi rata-rata kedua tepi, melebihi 1,2, gedung memiliki ketidakberaturan torsi."
  site: Situs dan kategori desain seismik
  system: "Sistem: {0}"
  base: Periode dan gaya geser dasar
  forces: Distribusi vertikal gaya gempa
  forces_note: "$F$ bekerja pada lantai di puncak tiap tingkat, sedangkan $V$ dan $M$ di kaki tingkat itu; $whk$ dalam kN dan m. Untuk tingkat 1:"
  drift: Simpangan antar tingkat dan pengaruh P-delta
  governing: Tingkat yang menentukan
  method: Ketidakberaturan dan prosedur analisis
  weight_note: Menurut Tabel 14, ketidakberaturan massa terjadi bila $r_w$, yaitu berat lantai dibagi berat lantai teringan di dekatnya, melebihi 1,5. Atap yang lebih ringan tidak ditinjau.
  stiffness_note: Tingkat dengan kekakuan $K$ = $V$/$Delta_e$ tergolong lunak bila $r_K$, rasionya terhadap tingkat di atasnya, kurang dari 0,7, atau $r_K3$, terhadap rata-rata tiga tingkat di atasnya, kurang dari 0,8.
  storey: Tingkat
  sum: Jumlah

systems:
  SRPMK: rangka pemikul momen khusus (SRPMK)
  SRPMM: rangka pemikul momen menengah (SRPMM)
  SRPMB: rangka pemikul momen biasa (SRPMB)
  bearing-walls-special: dinding penumpu, dinding geser khusus
  bearing-walls-ordinary: dinding penumpu, dinding geser biasa
  frame-walls-special: rangka bangunan dengan dinding geser khusus
  frame-walls-ordinary: rangka bangunan dengan dinding geser biasa
  dual-SRPMK-special: ganda, SRPMK dengan dinding geser khusus
  dual-SRPMK-ordinary: ganda, SRPMK dengan dinding geser biasa
  dual-SRPMM-special: ganda, SRPMM dengan dinding geser khusus
  cantilever-columns: kolom kantilever khusus

frame_earthquake:
  title: Gaya gempa
  method: Berat seismik dihitung dari model, lalu portal dibebani gaya lateral ekivalen SNI 1726:2019 secara bolak-balik. Periode dan simpangan dihitung dengan penampang retak, tanpa kekakuan dinding.
  both_ways: "Gempa tiap arah bekerja bersama 30\_% gempa arah lainnya."
  rigid: Tiap pelat dianggap diafragma kaku, sehingga balok di bawahnya tidak memikul gaya aksial.
  flexible: "Pada tingkat {0} ada kolom yang hanya terikat oleh balok. Balok itu memikul gaya aksial, tiap joint memikul gaya gempa dari beratnya sendiri, dan yang dibatasi adalah simpangan kolom terbesar."
  weight: Berat seismik efektif
  weight_note: "Dalam {0}, menurut SNI 1726 Pasal 7.7.2. Tiap lantai memikul beban matinya, serta kolom dan dinding sampai tengah tingkat di atas dan di bawahnya. Dari beban hidup, yang dihitung adalah partisi bila diberikan dan seperempat beban gudang. Pusat massa $xm$, $ym$ diukur dari A1."
  live_share: Paling sedikit {0} tiap beban L juga dihitung.
  no_partitions: Tidak ada beban yang diberikan sebagai dinding atau partisi, sehingga beratnya hanya terhitung bila sudah termasuk beban mati.
  Slab: Pelat
  Beams: Balok
  Columns: Kolom
  Walls: Dinding
  Finishes: Mati lain
  Live: Hidup
  modes: Ragam getar
  modes_note: "$Ux$, $Uy$, dan $Rz$ adalah partisipasi massa ragam pada arah X, arah Y, dan rotasi. Tiap arah memakai periode ragam dengan partisipasi massa terbesar pada arah itu."
  base: Periode dan gaya geser dasar, diuraikan untuk arah {0}
  forces: Distribusi vertikal gaya gempa arah {0}
  direction: Arah
  along: Arah {0}
  torsion: Torsi tak terduga
  torsion_note: "Tiap gaya bekerja di pusat massa lantainya, yang digeser sejauh $e$ ke kedua sisi; +e memutar lantai berlawanan arah jarum jam. $B$ adalah ukuran lantai tegak lurus gaya. $Delta_max$ dan $Delta_avg$ adalah simpangan elastis terbesar dan rata-rata dari dua as kolom terluar, dengan tanda $e$ yang menentukan."
  amplified_note: Gedung memiliki ketidakberaturan torsi, sehingga dipakai $Ax$ antara 1 dan 3, dari perpindahan $delta_max$ dan $delta_avg$ pada tepi yang sama.
  bare_note: Tingkat tanpa pelat tidak memiliki rasio ini.
  worked: "Uraian untuk {0}:"
  drift_note: "Simpangan elastis dihitung di pusat massa, tanpa $rho$, dengan tanda $e$ yang menentukan. $G$ adalah beban mati dan hidup tak terfaktor suatu lantai."
  drifts: Simpangan arah {0}
  irregularity: Ketidakberaturan (Tabel 13 dan 14)
  criterion: Terjadi bila
  finding: Hasil
  r_t: "$r_t$ > {0}"
  r_corner: kedua proyeksi dari sudut dalam > {0} ukuran denah
  r_open: bukaan > {0} luas lantai, atau pelat terputus
  r_K: $V$/$Delta_e$ < {0} tingkat di atasnya
  r_K3: $V$/$Delta_e$ < {0} rata-rata tiga tingkat di atasnya
  r_w: berat > {0} kali lantai di dekatnya, selain atap yang lebih ringan
  r_width: lebar > {0} kali tingkat di dekatnya
  in_line: ada kolom yang tidak menerus sampai dasar
  square_grid: ada rangka yang tidak sejajar sumbu
  strength: suatu tingkat jauh lebih lemah daripada tingkat di atasnya
  Absent: tidak ada
  Found: ada
  Stated: dinyatakan perencana
  NotApplicable: tidak berlaku
  Engineer: dinilai perencana

irregularities:
  Plan1a: torsi (horizontal 1a)
  Plan1b: torsi berlebihan (horizontal 1b)
  Plan2: sudut dalam (horizontal 2)
  Plan3: diskontinuitas diafragma (horizontal 3)
  Plan4: pergeseran tegak lurus bidang (horizontal 4)
  Plan5: sistem nonparalel (horizontal 5)
  Vertical1a: tingkat lunak (vertikal 1a)
  Vertical1b: tingkat lunak berlebihan (vertikal 1b)
  Vertical2: massa (vertikal 2)
  Vertical3: geometri (vertikal 3)
  Vertical4: diskontinuitas bidang (vertikal 4)
  Vertical5a: tingkat lemah (vertikal 5a)
  Vertical5b: tingkat lemah berlebihan (vertikal 5b)

slabs:
  TwoWay: pelat dua arah, {0}
  OneWay: pelat satu arah, {0}
  top_rule: Dari muka tumpuan, tulangan atas menjangkau $lt$ di tepi menerus, melewati titik balik $x0$, dan $lti$ di tepi sendi. Keduanya tidak kurang dari $ld$ dan seperempat bentang pendek.
  through: menerus
  schedule: Daftar pelat
  schedule_note: Tulangan bawah terluar searah arah utama, yaitu sisi pendek atau bentang panel. Tulangan atas terluar searah satu sumbu di semua panel, dan yang menyilang lewat di bawahnya. Pada arah melintang pelat satu arah dan kantilever, tulangan lapangan adalah tulangan susut. Di atas balok di antara dua tipe, tulangan atas yang lebih banyak diteruskan. Tulangan atas diikat dengan tulangan bagi berspasi 250 mm.
  panels: Momen tiap panel
  panels_note: Panel dianggap terjepit di tepi yang menerus, dan sendi di tepi lainnya. Di antara panel yang tidak sama dipakai momen tumpuan yang lebih besar, dan lapangan memikul beban yang tidak diimbangi panel sebelah. Momen kantilever diteruskan ke panel di belakangnya. Setiap panel diperiksa dengan tulangan tipenya, dan yang menentukan diuraikan pada lembar tipe itu. Momen adalah nilai desain per meter, di lapangan (l) dan tumpuan (t), pada arah utama (1) dan silang (2). $lt$ adalah jangkauan tulangan atas dari muka tepi menerus / tepi luar.
  steel: Tulangan pelat
  panel: Panel
  sizes: Ukuran (m)
  action: Pelat
  main_axis: Arah utama
  top_axis: Lapis teratas
  same_working: Langkah hitungannya sama dengan yang ditampilkan lengkap untuk tipe pelat sejenis. Momen dari pelat sebelah tercantum di tabel panel.
  area: Luas (m²)
  mass_of: "{0} (kg)"
  mass_per_area: kg/m²
  governing_panel: panel {0}, lantai {1}
  storey_plan: Tulangan pelat, lantai {0}
  main_strip: arah utama
  thick_enough: Pada tebal ini standar tidak mensyaratkan perhitungan lendutan. Berikut hasilnya, dengan momen inersia efektif dan rangkak.
  Cantilever: pelat kantilever, {0}
  Fixed: terjepit
  Pinned: sendi
  Free: bebas
  all_edges: Keempat tepi {0}.
  each_edge: Tepi kiri {0}, kanan {1}, bawah {2}, atas {3}.
  given_beams: "Balok di tepi kiri, kanan, bawah, dan atas: {0}."
  by_strip: Panel membentang sebagai lajur searah {0}.
  by_Plate: Koefisien $X$ adalah nilai terbesar pada pelat tipis di atas tumpuan kaku, dengan ν = 0,2 dan rasio sisi {1}.
  by_Pbi: Koefisien $X$ diambil dari PBI 1971 Tabel 13.3.1 (terjepit penuh), diinterpolasi pada rasio sisi {1}. Arah pendek tabel di sini adalah {0}.
  by_PbiElastic: Koefisien $X$ diambil dari PBI 1971 Tabel 13.3.2 (terjepit elastis), diinterpolasi pada rasio sisi {1}. Arah pendek tabel di sini adalah {0}.
  by_twist: Di dekat tepi bebas pelat terpuntir, sehingga tulangan memikul momen lentur dan momen puntir sekaligus (indeks w).
  along: arah {0}
  span_along: lapangan arah {0}
  support_along: tumpuan arah {0}
  shrinkage_along: susut arah {0}
  run_Span: Lapangan arah {0}
  run_Support: Tumpuan arah {0}
  run_Shrinkage: Susut arah {0}
  run_Distribution: Tulangan bagi arah {0}
  hooked_twice: "{0}, kait {1}° di kedua ujung"
  lapped: ", dengan {0} × lewatan {1}"
  own_weight: berat sendiri pelat
  area_load: beban merata
  whole_panel: seluruh panel
  along_tip: sepanjang ujung bebas
  edge: Balok
  left: kiri
  right: kanan
  bottom: bawah
  top: atas
  at_support: tumpuan
  load_level: Beban
  thickness: Tebal pelat
  moments: Momen
  layer: Tulangan
  shrinkage: Susut dan suhu
  shear: Geser{0}
  top_bars: Panjang tulangan atas
  drawing: "Denah dan potongan. Tepi tebal: jepit; tipis: sendi; putus-putus: bebas"
  section_along: "Potongan arah {0}: {1}"
  section: Potongan arah {0}
  plan: Denah tulangan pelat
  plan_note: Satu batang mewakili tiap deret, dan tulangan bawah digambar putus-putus. Angka dalam kurung adalah nomor pada daftar tulangan.

foundations:
  title: Denah dan tipe fondasi
  plan: Denah fondasi
  schedule: Daftar fondasi
  method: Kolom yang bebannya mirip memakai satu tipe fondasi. Tiap tipe didesain terhadap semua kombinasi dari semua kolomnya, masing-masing dengan gaya yang bekerja bersamaan.
  stub_note: "Kolom diteruskan ke fondasi oleh pedestal: beratnya ditambahkan, demikian pula momen akibat gaya geser dikali tingginya."
  boundary_note: Di batas lahan pada as {0}, tepi fondasi rata dengan muka luar kolom. Pada denah, batas lahan digambar dengan garis putus-putus.
  reactions: Gaya di kaki kolom
  reactions_note: Tak terfaktor, pada muka tanah. $P$ positif ke bawah; $Mx$ menekan sisi +y dan $My$ sisi +x.
  tie_share: "$P_tie$ adalah tambahan beban mati dari sloof."
  service: "Tanah dan tiang diperiksa terhadap kombinasi layan berikut, dengan angin dan gempa bekerja bolak-balik: {0}."
  lateral_note: Beban lateral bekerja bolak-balik. Untuk tiap arah, tabel memuat beban dengan gaya geser terbesar beserta momennya pada arah itu. Fondasi diperiksa terhadap semuanya.
  results: Perbandingan antartipe
  results_note: Tiap baris memakai beban yang menentukannya. Tipe dengan rasio tertinggi dihitung lengkap, dan tiap tipe memiliki lembar berisi gambar dan daftar tulangannya.
  stubs: Pedestal dan stek
  stubs_note: Pedestal memakai penampang, tulangan, dan sengkang tumpuan kolomnya, yang diteruskan sampai tulangan bawah fondasi. Kedua ujungnya diperiksa dengan cara yang sama seperti kolom. Tulangan tambahan, jika ada, berakhir dengan kait di muka tanah.
  cut_to: "{0}, panjang {1}"
  in_plan: Letak fondasi pada denah
  sliding: Gelincir seluruh bangunan
  sliding_note: Sloof membuat semua fondasi bergerak bersama. Tahanan tanah di sisinya tidak diperhitungkan.
  quantities: Volume pekerjaan di bawah muka tanah
  no_piles: Tiang tidak termasuk.
  footings_under: fondasi, {0} buah
  tie_beams: Sloof
  tie_types: Tipe sloof dan bebannya
  strap_moment: Momen terbesar akibat beban mati
  tie_beams_on: sloof as {0}
  tie_note: Tiap as dihitung sebagai balok menerus di atas kolom, tanpa dukungan tanah di bawahnya. Sloof memikul berat sendiri dan beban lantai 0, bersama gaya ikat (jika ada) sebagai tarik dan tekan. Tulangan atas dan bawah satu tipe sama, menerus, dan dikaitkan ke kolom ujung.
  tie_names: "As yang tipe, bentang, dan bebannya sama dihitung sekali, dengan nama tipe diikuti nama as pertamanya: SL1-A adalah tipe SL1 pada as A dan as lain yang serupa."
  strap_note: Sloof yang menuju batas lahan memikul seluruh momen terhadap dasar fondasi di sana, $M$ + $V$·$D_f$ + $P$·$e$, sehingga tekanan fondasi merata pada arah itu. Reaksinya diteruskan ke fondasi.
  moments_note: Sloof memikul seluruh momen terhadap dasar setiap fondasi, $M$ + $V$·$D_f$ + $P$·$e$, sehingga tekanan fondasi merata. Reaksinya diteruskan ke fondasi.
  tie_rules: Sebagai pengikat
  tie_results: Penampang paling kritis pada tiap as
  with_side_bars: "{0}, pinggang {1}"
  weight: Berat yang sampai ke tanah
  weight_note: Tabel pertama dihitung langsung dari ukuran pada data, tanpa analisis. Balok, kolom, dan sloof dihitung dari as ke as, dan tanah urug di atas seluruh luas fondasi.
  ground_note: "Tabel kedua menjumlahkan beban yang dipakai dalam pemeriksaan fondasi: beban di atasnya, serta berat sendiri dengan tanah urugnya."
stairs:
  name: tangga
  summary: "tangga, $h$\_=\_{0}"
  designed: Didesain sebagai pelat satu arah menurut {0}.
  checked: Diperiksa sebagai pelat satu arah menurut {0}.
  sized: "$h$ adalah tebal terkecil, dalam kelipatan 10\_mm mulai 120, yang memenuhi pemeriksaan penampang."
  bottom: tulangan bawah
  top: tulangan atas
  distribution: tulangan bagi
  foot: tumpuan A
  head: tumpuan B
  lower_kink: tekukan bawah
  upper_kink: tekukan atas
  pinned: sendi
  fixed: jepit
  supports: Tumpuan bawah A berupa {0}, dan tumpuan atas B berupa {1}.
  loads: Beban pada denah
  area_load: beban merata
  assumed_live: beban hidup tangga (asumsi)
  on_plan: tangga dan bordes
  factored: terfaktor
  forces: Reaksi dan momen
  forces_note: Gaya dihitung per meter lebar, tanpa gaya dorong pada tumpuan.
  reinforcement: Kekuatan
  layer: Per meter
  nominal: Di antara tumpuan sendi, tulangan atas dipasang minimum, untuk jepitan tak terduga di tumpuan.
  pull: "Tangga menggantung pada B, sehingga momen di sana mencakup tarik aksial $RB$ sin\_$alpha$ dengan lengan $h$/2."
  service: Retak dan lendutan
  drawing: Potongan memanjang, dengan nomor pada daftar tulangan. Tinggi tumpuan tidak didesain di sini
  shape: Bentuk
  legs: Ruas (mm) dan bengkokan
  plain_hooks: ", dengan kait 180°"
  bars_note: Ruas diurutkan dari bawah ke atas, diukur pada as batang. Tulangan bagi dipasang di sisi dalam kedua lapis. Tulangan anak tangga tidak termasuk.
  bars: bawah {0}, atas {1}, bagi {2}
  long_section: Potongan memanjang
  drawing_note: Tebal {0}, lebar {1}, selimut {2}; tanjakan {3} dan injakan {4} mm. Angka dalam kurung adalah nomor pada daftar tulangan.

schedule:
  section: Potongan
  crossing: "Potongan, dengan tulangan yang melintasinya"
  Support: Tumpuan {0}
  Span: Lapangan {0}
  Top: Tulangan atas
  Side: Tulangan pinggang
  Bottom: Tulangan bawah
  Stirrup: Sengkang
  Crosstie: Ikat silang
  couplers: Sambungan mekanis
  cover: Selimut
  layers: " ({0}\_lapis)"
  places: "pada {0} dari sumbu"
  column: Kolom
  storeys: Lantai {0}
  size: Dimensi
  middle_section: Potongan lapangan
  two_sections: Potongan tumpuan dan lapangan
  Main: Tulangan utama
  Dowel: Stek
  Hoop: Sengkang
  Ring: Sengkang lingkaran
  Spiral: Spiral
  all_ties: Sengkang, seluruh tinggi
  end_ties: Sengkang tumpuan
  middle_ties: Sengkang lapangan
  over: ", sepanjang {0}"
  over_and_lap: ", sepanjang {0} dan pada lewatan"
  splice: Sambungan
  one_column: Volume satu kolom
  concrete: beton {0} m³
  formwork: bekisting {0} m²
  steel: baja {0} kg
  column_lap: lewatan {0}
  column_couplers: sambungan mekanis
  above_floor: "{0} dari lantai"
  column_spiral: spiral {0}
  column_legs: "{0} (x: {1}, y: {2})"
  verdict: Hasil
  unstable: tidak stabil
  sum: Jumlah, Σ
  in_places: "setempat {0}"
  in_layer: "{0}, lapis\_{1}"
  not_designed: tidak didesain
  total: Jumlah
  stirrup_sizes: "{0} × {1}, kait 135° sepanjang {2}"
  end_width: Pelebaran untuk geser
  widened: menjadi {0}, sepanjang {1}

tables:
  bar: Tulangan
  case: Jenis beban
  layer: Lapis
  joint_beam: Balok
  storey: Tingkat
  mode: Ragam
  single_bar: Batang
  level: Tingkat beban
  type: Tipe
  column: Kolom
  piece: Benda uji
  column_case: Beban
  column_bar: Batang
  column_layer: Lapis
  service_load: Beban layan
  factored_load: Beban terfaktor
  test: Uji
  age: Umur
  sieve: Saringan
  gauge: Arloji

captions:
  at: "{0}"
  side_layer: "pinggang {0}"
  side: pinggang
  text: "{0}"
  top: atas
  bottom: bawah
  top_layer: "{0} atas"
  bottom_layer: "{0} bawah"
  all_tension: seluruh tulangan tarik
  sagging: "{0}, momen positif"
  hogging: "{0}, momen negatif"
  rising: "{0}, ke atas"
  bars_at: "{0}, {1}"
  case_at: "{0}, {1}"
  from: dari as {0}, pada {1}
  from_analysis: dari analisis
  stretch_Left: "{0}, ujung kiri"
  stretch_Middle: "{0}, lapangan"
  stretch_Right: "{0}, ujung kanan"
  tip: "ujung bebas"
  cut_left: "{0}, putus kiri, {1}"
  cut_right: "{0}, putus kanan, {1}"
  void: "rongga\_{0}"
  void_between: "rongga\_{0} dari {1} sampai {2}"
  with_voids: dengan rongga {0}
  whole_beam: sepanjang bentang
  and_alike: "{0} (tipikal)"
  exposure_class: kelas {0}
  sagging_near: daerah {0}, momen positif
  without_tension: "{0}, tanpa gaya tarik"
  from_support: dari as {0}
  along: "{0}, arah {1}"
  ribs_along: rusuk arah {0}
  frame_beam: as {0}, {1}–{2}, lantai {3}
  at_storey: "{0}, lantai {1}"
  storey: tingkat {0}
  sway_along: goyangan arah {0}
  patterned: "{0}, berpola"
  lines_at_storeys: "as {0}, lantai {1}"
  corner_columns: kolom sudut
  edge_columns: kolom tepi
  pile: tiang {0}
  every_pile: semua tiang
  cap_face_one_way: arah {0}
  cap_face_two_way: keliling kolom
  column_load: beban {0}
  column_bar: batang {0}
  column_layer: lapis {0}
  plus_case: "{0} + {1}{2}"
  minus_case: "{0} − {1}{2}"
  about_axis: terhadap sumbu {0}
  about_under: terhadap sumbu {0}, {1}
  shear_along: arah {0}, {1}, {2}
  legs_along: kaki searah {0}
  sway_shear: goyangan
  station_Bottom: ujung bawah
  station_Top: ujung atas
  station_Between: di antara kedua ujung
  reach_Whole: seluruh tinggi
  reach_End: tumpuan
  reach_Middle: lapangan
  point_compression: tekan murni
  point_tension: tarik murni
  level: "elevasi\_{0}"
  storey_case: "{0}, {1}"
  risk: "risiko\_{0}"
  category: "KDS\_{0}"
  short_ZeroStrain: tanpa tarik
  short_Balanced: seimbang
  short_TensionControlled: terkendali tarik
  short_PureBending: lentur murni
  point_ZeroStrain: regangan nol pada tulangan terjauh
  point_Balanced: kondisi seimbang
  point_TensionControlled: terkendali tarik
  point_PureBending: lentur murni
  no_lap_size: diameter tulangan terlalu besar untuk sambungan lewatan
  no_lap_lapped_steel: tulangan pada sambungan lewatan akan melampaui rasio maksimum
  no_lap_room: sambungan lewatan tidak muat di daerah yang diizinkan
  no_lap_ties: sengkang tidak cukup mengekang sambungan lewatan tulangan mutu tinggi
  inner_columns: kolom dalam
  in_part: "{0}: {1}"
  grid_lines: as {0}
  beams_along: balok arah {0}
  joint_beam: balok {0}
  column_below: kolom bawah
  two_footings: "{0} dan {1}"
  at_boundary: "{0} di as {1}"
  column_on: "{0} di atas {1}"
  footings_of: fondasi {0} ({1})
  stubs_of: pedestal di atas {0}
  tie_beams_of: sloof {0}
  column_above: kolom atas
  column_bars: tulangan kolom
  footing_load: "S{0}: {1}"
  footing_loadu: "U{0}: {1}"
  footing_about: terhadap sumbu {0}
  footing_along: arah {0}
  footing_top: atas, arah {0}
  footing_direction: arah ke-{0}
  rib_at: rusuk di {0} = {1}
  lightest: balok teringan
  hanger: "{0} dari kiri, {1}"
  side_pair: "pasangan pinggang {0}"
  piece: "no.\_{0}"
  days: "{0}\_hari"
  gauge: "arloji\_{0}"
  pan: pan
  mean: rata-rata
  peak: puncak kurva
  from_test: dari uji {0}
  mean_of_test: rata-rata uji {0}
  named_piece: "no.\_{0} ({1})"
  Pcr: beban retak
  Py: beban leleh
  Pn: beban ultimit

loads:
  self_weight: berat sendiri
  LineLoad: beban garis
  WallLoad: "dinding"
  StripLoad: beban pelat
  PointLoad: beban terpusat
  MomentLoad: momen, positif berlawanan jarum jam
  TorqueLoad: torsi
  Settlement: penurunan tumpuan
  triangle: pelat, segitiga
  trapezoid: pelat, trapesium
  equivalent: pelat, merata ekuivalen
  named: "{0} ({1})"
  whole_floor: seluruh lantai
  every_rib: setiap rusuk
  topping: berat pelat
  rib: berat rusuk di bawah pelat
  fillers: blok pengisi
  between: dari {0} ke {1}
  every_storey: semua lantai
  storeys: lantai {0}
  slab: berat pelat
  beams: berat balok di luar pelat
  columns: berat kolom
  on_lines: as {0}; {1}
  on_beams: "balok {0}; {1}"
  on_bays: "petak {0}; {1}"
  on_secondary: "balok anak di {0}; {1}"
  on_cantilevers: "kantilever {0}; {1}"
  on_tips: "ujung kantilever {0}; {1}"
  under_sky: "pelat yang tidak beratap; {0}"
  tie_beams: "sloof"
  tie_beams_and: "sloof dan {0}"
  bare_beams: "berat balok tanpa pelat"
  storey_force: gaya tingkat
  base_shear: gaya geser dasar semua tingkat

weights:
  slabs: pelat
  beams: balok
  columns: kolom
  tie_beams: sloof
  stubs: pedestal
  footings: fondasi
  backfill: tanah urug di atas fondasi

steps:
  any:
    pile_load: Reaksi terfaktor
    pile_distance: As tiang di luar penampang
    pile_share: Bagian reaksi yang melintasi penampang
    l_past_pile: Dari muka dalam tiang terluar ke ujung tulangan
    L: Panjang bentang
    legs_hooked: Kaki yang mengait batang
    s_unheld: Jarak bersih batang itu ke batang terikat
    n_unheld: Batang berurutan terbanyak yang tidak diikat
    ln: Bentang bersih
    b: Lebar
    h: Tinggi
    bw: Lebar badan
    b_web: Lebar badan
    b_voids: Lebar yang hilang oleh rongga
    b_bars: Lebar di dalam sengkang
    b_stirrup: Jarak kaki terluar
    t_wall: Dinding tertipis
    x: Jarak
    x_face: Jarak dari muka tumpuan
    M: Momen
    V: Gaya geser
    T: Torsi
    N: Gaya aksial
    w: Beban garis
    wu: Beban terfaktor
    Mu: Momen terfaktor
    Vu: Gaya geser terfaktor
    Tu: Torsi terfaktor
    Nu: Gaya tarik terfaktor
    Pu: Gaya tekan terfaktor
    Vg: Geser gravitasi
    As: Luas tulangan
    d: Tinggi efektif
    y: Jarak dari muka atas
    lift: Geseran ke dalam, agar sebidang dengan batang yang sama di daerah sebelahnya
    a: Tinggi blok tegangan
    c: Tinggi garis netral
    ba: Lebar di dasar blok tegangan
    Ac: Luas blok tegangan
    yc: Titik berat blok tegangan
    Cf: Gaya pada sayap di luar badan
    Cc: Gaya tekan beton
    k1: Gaya beton per satuan $c$
    k2: Gaya baja pada regangan 0,003
    eps_s: Regangan
    fs: Tegangan baja
    Fs: Gaya tulangan
    SigmaF: "Kesetimbangan: sama dengan $Cc$"
    eps_t: Regangan tarik netto
    eps_ty: Regangan leleh
    Mn: Momen nominal
    phi: Faktor reduksi kekuatan
    legs: Jumlah kaki sengkang
    s: Spasi sengkang
    s_max: Spasi maksimum
    s_legs: Jarak antarkaki
    n_side: Jumlah tulangan pinggang
    db_side: Diameter tulangan pinggang
    h_side: Jarak antara tulangan atas dan bawah
    s_side: Spasi tulangan pinggang
    Av_s_req: Sengkang perlu untuk geser
    h_min: Tinggi minimum balok
    Mcr: Momen retak
    A_tr: Luas transformasi
    S_tr: Momen statis luas transformasi
    Ic: Inersia beton tekan
    Icr: Momen inersia retak
    Delta_g: Lendutan dengan $Ig$
    M_pos: Momen positif
    M_neg: Momen negatif
    Mn_neg: Kekuatan negatif
    Mn_pos: Kekuatan positif
    q_service: Beban layan
    D_plate: Kekakuan lentur pelat per satuan lebar
    I_model: Momen inersia dalam analisis
    Vg_min: Geser gravitasi terkecil pada tipe ini
    l_hoops: Panjang sengkang pengekang dari muka tumpuan
    a_flange: Tinggi blok percobaan
    c_trial: Garis netral percobaan
    eps_trial: Regangan tulangan percobaan
    diameter: Diameter
    P: Beban
    fc: Kuat tekan
    K: Mutu kubus, kg/cm²
    Ec: Modulus elastisitas
    fy: Kekuatan leleh
    n_fit: Faktor bentuk kurva
    k_fit: Faktor penurunan setelah puncak
    eps0: Regangan pada puncak
    My: Momen leleh pertama
    phi_y: Kurvatur leleh pertama
    phi_u: Kurvatur ultimit
    ductility: Daktilitas kurvatur
    mean: Kuat tekan rata-rata
    measured: Hasil uji
    ratio: Hasil uji dibagi prediksi
    lu: Tinggi bersih
    Mu_bottom: Momen di ujung bawah
    Mu_top: Momen di ujung atas
  concrete:
    K: Mutu beton kubus, kg/cm²
    fc: Kekuatan tekan beton
    wc: Berat volume beton
    gamma_c: Berat isi beton
    d_agg: Ukuran agregat maksimum
    cover: Selimut bersih
    lambda: Faktor beton ringan
    Ec: Modulus elastisitas beton
    fr: Modulus keruntuhan
    beta1: Faktor blok tegangan
    crossing: Tulangan yang menyilang di sebelah luar
  steel:
    fy: Kekuatan leleh tulangan
    fy_plain: Kekuatan leleh batang polos
    fyt: Kekuatan leleh sengkang
    fyt_given: Kekuatan leleh sengkang, masukan
    fyt_plain: Kekuatan leleh sengkang polos
    Es: Modulus elastisitas baja
    n: Rasio modulus
  geometry:
    width: Lebar
    c1: Ukuran kolom searah balok
    c2: Ukuran kolom tegak lurus balok
    wu: Beban terfaktor yang digantung
    wg: Beban gravitasi saat gempa
    L: Panjang
    span: Bentang
    length: Panjang total
    shear_span: Jarak tumpuan ke beban
    ln_max: Bentang bersih terpanjang
  section:
    hf: Tebal sayap
    bf: Lebar efektif sayap
    bf_given: Lebar sayap aktual
    bf_max: Batas lebar efektif sayap
    spacing: Jarak antarbalok
    sw: Jarak bersih antarbadan
    b_top: Lebar atas
    b_bottom: Lebar bawah
    A_poly: Luas poligon
    y_poly: Titik berat poligon
    I_poly: Momen inersia poligon
    bv: Lebar
    hv: Tinggi
    Dv: Diameter
    tv: Jarak dari muka atas
    A: Luas bruto
    yg: Titik berat, dari muka atas
    Ig: Momen inersia bruto
    void_from: Awal
    void_to: Akhir
  sizing:
    L: Bentang yang menentukan
    b_over_d: Rasio lebar terhadap tinggi efektif
    h_trial: Tinggi awal
    b_trial: Lebar awal
    w_trial: Berat sendiri awal
    Mu: Momen terfaktor terbesar
    share: Bagian dari rasio seimbang
    rho_b: Rasio tulangan seimbang
    rho: Rasio tulangan awal
    omega: Indeks tulangan
    bd2: Ukuran perlu
    d: Tinggi efektif perlu
    h: Tinggi, $d$ + 65 mm, dibulatkan ke 50
  loads:
    self_weight: Berat sendiri
    void_weight: Pengurangan berat
    q: Beban per satuan luas
    thickness: Tebal
    gamma: Berat isi
    width: Lebar tributari
    panel: Lebar panel
    q_wall: Berat dinding
    wall_height: Tinggi dinding
    w_peak: Puncak beban pelat
    w_equivalent: Beban merata ekuivalen
    w_end: Beban garis di ujungnya
    P: Beban terpusat
    mt: Torsi merata
    delta: Penurunan tumpuan
    at: Posisi
    from: Awal
    to: Akhir
    total: Jumlah beban merata
    slab: Tebal pelat
    slab_weight: Berat pelat
    rib_weight: Berat rusuk
    beam_weight: Berat balok
    column_weight: Berat kolom
    fillers: Berat blok pengisi
    q_total: Jumlah beban area
    F: Gaya tingkat
  combinations:
    SDS: Percepatan spektral desain
    rho: Faktor redundansi
  reaction:
    D: Reaksi beban mati
    L: Reaksi beban hidup
    Lr: Reaksi beban hidup atap
    R: Reaksi beban hujan
    W: Reaksi beban angin
    E: Reaksi beban gempa
    M: Momen jepit, berlawanan jarum jam
    Ru_max: Reaksi terfaktor terbesar
    Ru_min: Reaksi terfaktor terkecil
  equilibrium:
    SigmaW: Jumlah beban
    SigmaR: Jumlah reaksi
  coefficients:
    M_left: Momen negatif, muka kiri
    M_right: Momen negatif, muka kanan
    V_left: Gaya geser, muka kiri
    V_right: Gaya geser, muka kanan
  axial:
    P_max: Batas gaya aksial balok
  lateral:
    lb: Jarak penopang lateral
    lb_max: Batas jarak penopang lateral
  bars:
    ds: Diameter sengkang
    n: Jumlah
    db: Diameter
    c_placed: Selimut
    b_inside: Lebar di dalam sengkang
    s_clear: Spasi bersih
    s_gap: Spasi bersih sengkang
    le_min: Panjang penanaman sengkang perlu
    le: Dari tengah tinggi ke sisi luar kait
    s_min: Spasi minimum
    n_stacked: Batang yang tepat di atas batang lapis luar
    s_layers: Spasi bersih antarlapis
    s_void: Jarak bersih ke rongga
    s_side_clear: Spasi bersih tulangan pinggang
    gap_mats: Jarak bersih tulangan atas dan bawah
  flexure:
    d: Kedalaman
    Rn: Koefisien tahanan
    As_req: Luas tulangan perlu
    As_min: Luas tulangan minimum
    As_waived: Minimum efektif (4/3 luas perlu)
    As_max: Luas tulangan maksimum
    Asb: Luas tulangan seimbang
    cb: Garis netral seimbang
    ab: Blok tegangan seimbang
    fsb: Tegangan saat seimbang
    eps_min: Regangan minimum
    phiMn: Kekuatan lentur desain
    phiNt: Kekuatan tarik desain
    Nn: Gaya tarik nominal
    theta: Sudut garis netral
    dt: Kedalaman batang terjauh
    x_bar: Jarak dari kiri
    y_bar: Jarak dari muka tekan
    xc: Titik berat blok tegangan dari kiri
    xs: "Kesetimbangan lateral: sama dengan $xc$"
    xg: Titik berat bruto dari kiri
    yg: Titik berat bruto dari muka tekan
    k_i: Rasio terhadap kekuatan dengan sumbu mendatar
    Mu_eq: Momen ekuivalen dengan sumbu mendatar
    M_least: Momen perlu untuk kesetimbangan
    Mu_min: Momen terfaktor terkecil
    r: Bagian yang diredistribusi
    r_max: Redistribusi maksimum
    s_ties: Spasi maksimum pengikat
  cracking:
    s: Spasi tulangan, as ke as
    cc: Selimut ke tulangan
    fs: Tegangan pada beban layan
    A_bar: Luas beton tarik per batang
    z: Faktor retak
    z_max: Batas faktor retak
    A_tension: Luas beton tarik di sekitar tulangan
  skin:
    fs: Tegangan pada beban layan
    Ask: Tulangan pinggang satu sisi
    Ask_min: Tulangan pinggang minimum
  shear:
    Av_s: Sengkang terpasang
    Av_s_min: Sengkang minimum
    Av_s_hang: Sengkang penggantung pelat
    w_hang: Beban terfaktor yang digantung
    P_hang: Beban terpusat terfaktor yang digantung
    w_hang_all: Beban yang digantung, dengan beban terpusat disebar setinggi balok
    rho_w: Rasio tulangan tarik
    Vc: Kekuatan geser beton
    V_free: Batas geser tanpa sengkang
    Vs_req: Kekuatan geser sengkang perlu
    Vs_max: Batas geser sengkang
    Vs_close: Batas $Vs$ untuk spasi $d$/2
    s_legs_max: Jarak antarkaki maksimum
    Vs: Kekuatan geser sengkang
    phiVn: Kekuatan geser desain
    lambda_s: Faktor pengaruh ukuran
    legs_fit: Kaki yang muat di dalam beton
    end_width: Lebar ujung rusuk
    s_req: Spasi perlu untuk kekuatan
  torsion:
    b_overhang: Lebar sayap yang diperhitungkan
    Acp: Luas di dalam keliling luar
    pcp: Keliling luar
    A_voids: Luas rongga
    Ag: Luas beton
    Sigmax2y: Jumlah untuk komponen persegi
    phiTth: Ambang batas torsi
    phiTcr: Torsi retak desain
    Tu_design: Torsi desain
    xo: Lebar as sengkang
    yo: Tinggi as sengkang
    Aoh: Luas di dalam sengkang
    ph: Keliling sengkang
    Ao: Luas di dalam aliran geser
    tau_u: Tegangan geser gabungan
    tau_max: Batas tegangan geser
    At_s: Satu kaki perlu untuk torsi
    At_s_prov: Satu kaki terpasang
    Al: Tulangan longitudinal torsi
    Al_min: Tulangan longitudinal minimum
    Al_req: Tulangan longitudinal perlu
    Al_side: Porsi pada tulangan pinggang
    Al_face: Porsi per sisi atas dan bawah
    Avt_s_req: Sengkang perlu, geser dan torsi
    Avt_s_min: Sengkang tertutup minimum
    t_inner: Jarak sengkang ke muka dalam
    t_inner_min: Jarak minimum ke muka dalam
    db_min: Diameter longitudinal minimum
    As_total: Tulangan lentur dan torsi
    As_prov: Tulangan terpasang
    s_bars: Spasi tulangan
    Ct: Faktor geser terhadap torsi
    Tc: Kekuatan torsi beton
    Vc: Kekuatan geser beton, dengan torsi
    Ts: Torsi yang dipikul tulangan
    Ts_max: Batas torsi tulangan
    Vs_req: Kekuatan geser sengkang perlu
    Vs_max: Batas geser sengkang
    alpha_t: Faktor bentuk sengkang
  hinge:
    fpr: Tegangan tarik 1,25$fy$
    bf: Sayap terlebar pada tipe ini
    As_side: Luas sepasang tulangan pinggang
    d: Kedalaman
    Mpr: Momen kapasitas
  seismic:
    Mpr_neg: Momen kapasitas negatif
    Mpr_pos: Momen kapasitas positif
    V_sway: Geser akibat goyangan
    V2E: Geser dengan beban gempa 2E
    Ve: Gaya geser desain
    P_small: Batas gaya tekan kecil
    Pu_min: Gaya tekan terkecil
  frame:
    b_min: Lebar minimum
    b_max: Lebar maksimum
    rho: Rasio tulangan terbesar
    As_through: Tulangan menerus
    As_most: Tulangan terbanyak
    Mn_min: Kekuatan terkecil
  hoops:
    l_hinge: Panjang daerah sendi plastis
    s_legs: Jarak terbesar antarbatang terikat
  hangers:
    h_carried: Tinggi balok yang dipikul
    P_hang: Beban terfaktor dari balok yang dipikul
    l_hang: Panjang daerah penggantung
    Av_s_hang: Sengkang tambahan perlu
    s_req: Spasi perlu
    s_hang: Spasi di daerah penggantung
    phiP_hang: Kekuatan sengkang tambahan
  gravity_beam:
    rho: Rasio tulangan terbesar
  sagging_hinge:
    w: Beban gravitasi
    x_peak: Jarak puncak dari muka tumpuan
    M_peak: Momen positif puncak
    Mn_span: Kekuatan positif lapangan
  joint:
    hc_min: Ukuran kolom minimum searah balok
    hc: Kolom terkecil yang dilewati tulangan
  joint_columns:
    n: Jumlah tulangan
    db: Diameter tulangan
    db_min: Diameter terkecil
    Ast: Luas tulangan
    b_eq: Sisi bujur sangkar seluas itu
    hc: Panjang kaki
    bc: Tebal kaki
    H: Tinggi tingkat
    H_below: Tingkat bawah
    H_above: Tingkat atas
  joint_beams:
    e: Jarak dari sumbu kolom
    As_top: Tulangan atas
    As_bottom: Tulangan bawah
    As_slab: Tulangan pelat di dalam sayap
    As_side: Tulangan pinggang
    c_pr: Garis netral pada 1,25$fy$
    Mpr: Momen yang mungkin terjadi
  strong_column:
    sum_Mnb: Kekuatan balok
    Pu: Gaya aksial dengan $Mn$ terendah
    Pu_max: Gaya aksial terbesar
    Mnc: Momen nominal
    sum_Mnc: Kekuatan kolom
  joint_shear:
    T: Tarikan balok bermomen negatif
    C: Tekanan balok bermomen positif
    Vcol: Geser pada kolom
    Vu: Gaya geser joint
    bj: Lebar efektif joint
    Aj: Luas efektif joint
    gamma: Faktor pengekangan
    Vn: Kekuatan geser nominal
    phiVn: Kekuatan geser desain
  joint_ties:
    so: Spasi di daerah ujung kolom
    Av_s_min: Sengkang minimum
    Av_s: Sengkang terpasang
  joint_bars:
    db: Diameter terbesar
    hc_min: Ukuran kolom minimum searah balok
    l_room: Panjang yang tersedia untuk kait
    ldh: Panjang penyaluran kait
  storey_sway:
    sum_Pu: Beban terfaktor total
    Vus: Geser tingkat
    Delta_o: Simpangan akibat geser itu
    lc: Tinggi tingkat
    Q: Indeks stabilitas
    delta_s: Faktor pembesaran goyangan
  column_quantities:
    count: Jumlah
    concrete: Beton, setinggi bersih kolom
    formwork: Bekisting
    steel: Tulangan, termasuk sengkang joint
  tie_beam:
    SDS: Percepatan spektral desain
    Pu: Beban mati dan hidup terfaktor terbesar pada kolom
    Nu: Gaya ikat, tarik dan tekan
    ln: Bentang bersih terpanjang
    side: Sisi terkecil
    b_min: Sisi terkecil yang diizinkan
    s: Spasi sengkang tertutup
    s_max: Spasi maksimum
  strap:
    P: Beban pada fondasi, termasuk reaksi sloof
    e: Letak pusat kolom dari pusat fondasi
    M: Momen di kaki kolom
    V: Gaya geser di kaki kolom
    Df: Kedalaman dasar fondasi
    Ms: Momen yang dipikul sloof
  stub:
    height: Tinggi pedestal
    Ast: Luas tulangan
    Pu: Gaya aksial terfaktor
    Mux: Momen terfaktor terhadap x
    Muy: Momen terfaktor terhadap y
    Mu: Momen resultan
    phiPn: Kekuatan desain pada eksentrisitas ini
    phiMn: Kekuatan desain pada eksentrisitas ini
  foundation_plan:
    apart: Jarak antarpusat fondasi
    apart_min: Jarak saat keduanya bersentuhan
    reach: Dari pusat kolom ke tepi fondasi
    room: Dari pusat kolom ke batas lahan
  building_sliding:
    V: Gaya geser pada semua fondasi
    N: Beban pada tanah di bawah semuanya
    SF: Faktor keamanan
    mu: Koefisien gesek
    mu_req: Koefisien gesek yang diperlukan
  foundation_quantities:
    concrete: Beton
    formwork: Bekisting
    steel: Baja tulangan
    lean: Lantai kerja
  weights:
    amount: Volume, luas, atau panjang
    intensity: Berat satuan
    W: Berat
  on_ground:
    count: Jumlah fondasi
    on_top: Beban mati di atas fondasi
    own: Berat satu fondasi dengan tanah urugnya
    R_D: Beban mati pada tanah
    R_L: Beban hidup pada tanah
    R_Lr: Beban hidup atap pada tanah
    R_R: Beban hujan pada tanah
  weight_balance:
    SigmaW: Berat yang masuk
    SigmaR: Beban yang sampai ke tanah
  system:
    SDS: Percepatan spektral desain
    SDS_max: Batas sistem tidak diizinkan
  stair_shape:
    B: Lebar tangga
    h: Tebal pelat tangga dan bordes
    riser: Tanjakan (optrede)
    going: Injakan (antrede)
    risers: Jumlah tanjakan
    bw: Lebar tumpuan
    l1: Bordes bawah
    l_landing: Bordes atas
    b: Lebar lajur tinjauan
    stride: Panjang langkah
    cos_alpha: Kemiringan tangga
    l2: Bagian miring, pada denah
    l3: Bagian datar bordes atas
    L: Bentang pada denah
  stair_loads:
    q0_f: Berat pelat dan anak tangga
    q0_l: Berat pelat bordes
    qD_f: Beban mati, tangga
    qD_l: Beban mati, bordes
    qL: Beban hidup
    qu_f: Beban terfaktor, tangga
    qu_l: Beban terfaktor, bordes
  stair_statics:
    MA: Momen tumpuan A
    MB: Momen tumpuan B
    RA: Reaksi tumpuan A
    RB: Reaksi tumpuan B
    x: Letak geser nol, dari A
    M: Momen lapangan terbesar
  stair_thickness:
    h_min: Tebal minimum
    k_D: Koefisien lendutan, beban mati
    k_L: Koefisien lendutan, beban hidup
  stair_development:
    ld: Panjang penyaluran
  stair_kink:
    la: Panjang setelah titik silang
  stair_ends:
    le: Panjang tertanam di tumpuan
    ld_max: Batas $ld$ tulangan bawah
    ldh: Penyaluran kait tulangan atas
  site:
    Ss: Percepatan peta, periode pendek
    S1: "Percepatan peta, periode 1\_detik"
    TL: Transisi periode panjang
    Fa: Koefisien situs, periode pendek
    Fv: "Koefisien situs, periode 1\_detik"
    SDS: Percepatan desain, periode pendek
    SD1: "Percepatan desain, periode 1\_detik"
    Ts: Akhir bagian datar spektrum
    T0: Awal bagian datar spektrum
    Ie: Faktor keutamaan gempa
  quake_system:
    hn: Tinggi struktur
    R: Koefisien modifikasi respons
    Omega0: Faktor kuat lebih
    Cd: Faktor pembesaran defleksi
    rho: Faktor redundansi
  quake_level:
    hs: Tinggi tingkat
    h: Tinggi dari dasar
    w: Berat seismik lantai
    delta_e: Perpindahan elastis
    g: Beban mati dan hidup lantai
  period:
    Ct: Koefisien periode
    x: Eksponen periode
    Ta: Periode pendekatan
    Tc: Periode hasil analisis
    Cu: Koefisien batas atas
    T_max: Batas atas periode
    T: Periode yang dipakai
  base_shear:
    Cs_0: Koefisien pada bagian datar
    Cs_max: Batas atas $Cs$
    Cs_min: Batas bawah $Cs$
    Cs_S1: "Batas bawah, karena $S1$\_≥\_0,6"
    Cs: Koefisien respons seismik
    W: Berat seismik efektif
    V: Gaya geser dasar
    k: Eksponen distribusi
    Sigmawhk: Jumlah untuk semua lantai
  modal_mass:
    mass: Partisipasi massa ragam
  scaling:
    Vt: Gaya geser dasar model
    scale: Faktor skala yang diperlukan
  storey_force:
    Cv: Faktor distribusi vertikal
    F: Gaya lateral lantai
    V: Gaya geser tingkat
    M: Momen guling
  drift_limits:
    r_Delta: Simpangan izin per tinggi tingkat
    theta_max: "Batas stabilitas, dengan $beta$\_=\_1"
  storey_drift:
    Delta_e: Simpangan elastis
    P: Beban vertikal pada dan di atasnya
    Delta: Simpangan desain
    theta: Koefisien stabilitas
    Delta_e_edge: Simpangan elastis di tepi
    Delta_edge: Simpangan desain di tepi
    a_theta: Faktor pembesaran P-delta
    Delta_PD: Simpangan dengan P-delta
    Delta_a: Simpangan izin
    r_e: Rasio simpangan elastis
    r_t: Simpangan terbesar per rata-rata
    V_table: Gaya geser tingkat dalam model
    Vx: Gaya geser tingkat
  regularity:
    r_w: Rasio berat terhadap lantai di dekatnya
    K: Kekakuan tingkat
    r_K: Rasio kekakuan terhadap tingkat di atasnya
    r_K3: Rasio kekakuan terhadap rata-rata tiga tingkat di atasnya
  seismic_weight:
    w_slab: Berat pelat
    w_beams: Berat balok
    w_columns: Berat kolom
    w_walls: Berat dinding
    w_finishes: Beban mati lainnya
    w_live: Beban hidup yang dihitung
    w: Berat seismik lantai
    xm: Pusat massa, x
    ym: Pusat massa, y
  vibration:
    T: Periode
    Ux: Partisipasi massa arah X
    Uy: Partisipasi massa arah Y
    Rz: Partisipasi massa rotasi
    SigmaUx: Jumlah arah X
    SigmaUy: Jumlah arah Y
  accidental_torsion:
    B: Ukuran lantai tegak lurus gaya
    e: Eksentrisitas tak terduga
    Delta_max: Simpangan tepi terbesar
    Delta_avg: Simpangan rata-rata kedua tepi
    r_t: Rasio simpangan tepi
    delta_max: Perpindahan tepi terbesar
    delta_avg: Perpindahan rata-rata kedua tepi
    Ax: Faktor pembesaran torsi
    Mta: Momen torsi tak terduga
  building_shape:
    r_corner: Rasio proyeksi sudut dalam terhadap denah
    r_open: Rasio bukaan terhadap luas lantai
    r_width: Rasio lebar terhadap tingkat di bawahnya
  quake_method:
    n_barred: Ketidakberaturan yang dilarang
  frame_materials:
    n_plain: Jumlah batang polos dalam penampang
    n_legs_plain: Jumlah kaki sengkang polos
    eps_su: Elongasi mutu baja
    eps_su_min: Elongasi minimum
  confinement:
    Atr: Luas kaki sengkang
    Ktr: Indeks tulangan transversal
  service:
    sustained: Porsi beban hidup tetap
    months: Lama pembebanan, bulan
    xi: Faktor waktu
    attached_after: Bulan sebelum elemen dipasang
    xi_a: Faktor waktu hingga saat itu
  cracked:
    x: Garis netral retak
  deflection:
    x: Garis netral retak
    Delta_root: Penurunan ujung akibat rotasi pangkal
    Ma: Momen layan
    Ma_left: Momen layan, ujung kiri
    Ma_right: Momen layan, ujung kanan
    Ie: Momen inersia efektif
    Ie_m: Inersia efektif di lapangan
    Ie_left: Inersia efektif, ujung kiri
    Ie_right: Inersia efektif, ujung kanan
    Delta_rot: Akibat rotasi tumpuan
    D: Lendutan beban mati
    DL: Lendutan beban mati dan hidup
    sus: Lendutan beban tetap
    L: Lendutan beban hidup
    L_max: Lendutan izin beban hidup
    rho_prime: Rasio tulangan tekan
    lambda_Delta: Faktor jangka panjang
    long_term: Tambahan akibat rangkak dan susut
    before: Rangkak sebelum elemen dipasang
    l_limit: Panjang untuk batas lendutan
    total: Setelah elemen nonstruktural dipasang
    total_max: Lendutan izin jangka panjang
    l: Bentang
    Delta_model: Lendutan hasil analisis
  depth:
    l: Bentang
  strut:
    av: Muka tumpuan ke resultan beban
    beta_s: Koefisien strat
    fce: Kekuatan efektif strat
    lb: Panjang tumpu di tiap nodal
    a: Proyeksi mendatar strat
    M_node: Momen di nodal tumpuan
    ws: Tinggi nodal tumpuan
    z: Lengan momen
    ls: Panjang strat
    Fut: Gaya pengikat
    Ats: Tulangan yang mencapai ujung
    phiFnt: Kekuatan desain pengikat
    wt: Tinggi pengikat
    Fus: Gaya strat
    w: Lebar strat di bawah beban
    phiFns: Kekuatan desain strat
    beta_n: Koefisien zona nodal
    phiFnn: Kekuatan desain zona nodal
    l_support: Lebar tumpuan
    rho: Tulangan yang melintasi strat
    rho_min: Minimum yang melintasi strat
    phiVc: Geser yang dipikul beton
    ldh: Panjang penyaluran dengan kait
    l_need: Panjang untuk gaya pengikat
    a_crack: Muka tumpuan ke geser retak terluar
    l_anc: Panjang pengangkuran tersedia
  duan:
    xi: Tinggi relatif blok tegangan
    phi_y: Kurvatur leleh
    gamma: Faktor sayap tarik
    psi: Faktor tingkat beban
    I_eq: Kekakuan dibagi $Ec$
    D: Lendutan beban mati
    DL: Lendutan beban mati dan hidup
    L: Lendutan beban hidup
  anchorage:
    psi_t: Faktor posisi pengecoran
    ld: Panjang penyaluran
    ldh: Panjang penyaluran kait
    ldh_confined: "Kait, selimut samping ≥\_65\_mm"
    ldc: Panjang penyaluran tekan
    lap: Sambungan lewatan kelas B
  ends:
    As_end: Tulangan bawah ke tumpuan
    l_fixed: Panjang dalam tumpuan itu, dikurangi selimut
    t_fixed: Yang tersempit di antara yang memikul momen
    t_support: Tumpuan tersempit tempat tulangan berakhir
    legs_tip: Kaki sengkang di ujung bebas
    s_tip: Spasi pengikat di ujung bebas
    Mu_root: Momen di pangkal
    ld_tip: Panjang penyaluran ke arah ujung
    As_end_min: Luas minimum yang diteruskan
    As_top: Tulangan atas menerus
    As_top_min: Bagian minimum tulangan tumpuan
    As_through: Tulangan bawah menerus
    As_through_min: Bagian minimum tulangan lapangan
    Vu: Geser di titik momen nol
    ld_max: Batas panjang penyaluran
    l_tip: Panjang sampai ujung
    l_support: "Panjang dalam tumpuan, selimut 50\_mm"
    ldh_tip: Panjang penyaluran kait di ujung
    l_embed: Panjang tertanam yang diberikan
    t_min: Lebar tumpuan yang diperlukan
    ldh: Panjang penyaluran kait
  cutoff:
    x_zone: Batas daerah
    x_need: Titik putus teoretis
    x_past: Perpanjangan dari titik putus teoretis
    x_peak: Penampang kritis
    x_ld: Penyaluran dari penampang kritis
    x_zero: Titik balik
    x_third: Diteruskan melewati titik balik
    x_joint: Pergantian ukuran tulangan
    x_lap: Ujung sambungan lewatan
    x_cut: Titik pemutusan
    x_share: Menyalurkan gaya yang diperlukan
    x_twist: Tersalurkan di luar daerah torsi
    shear_ratio: Geser dibagi kekuatannya di titik putus
  quantities:
    length: Panjang as ke as
    concrete: Volume beton
    girth: Keliling bekisting
    formwork: Luas bekisting
    steel: Berat tulangan, dari daftar
    steel_ratio: Tulangan per meter kubik
    ribs: Jumlah
    steel_slabs: Tulangan pelat
    plan: Luas denah
    rib_length: Panjang rusuk
    mean_thickness: Tebal pelat pejal ekuivalen
    steel_estimate: Berat tulangan, dari daftar dan jaring bila ada
    steel_beams: Tulangan balok
    steel_columns: Tulangan kolom
    in_beams: Balok, di luar pelat dan kolom
    in_columns: Kolom
    in_slabs: Pelat
    in_foundations: Beton fondasi dan sloof
    steel_foundations: Baja fondasi dan sloof
    lean: Lantai kerja
  floor:
    Lx: Ukuran arah X
    Ly: Ukuran arah Y
    bw: Lebar rusuk
    bw_top: Lebar rusuk di bawah pelat
    spacing: Jarak antarrusuk
    topping: Tebal pelat
    b_mean: Lebar rata-rata
    clear: Spasi bersih
    topping_span: Bentang bersih pelat
  stiffness:
    bf: Lebar efektif sayap
    I_rectangle: Momen inersia sebagai persegi
    I_tee: Momen inersia penampang T bruto
    Ig: Momen inersia bruto
    J: Konstanta torsi
    G: Modulus geser
    cx: Ukuran kolom arah X
    cy: Ukuran kolom arah Y
    k_column: Faktor inersia kolom
    k_axial: Faktor luas kolom
    k_beam: Faktor inersia balok
    I_column_x: Inersia kolom, bidang X
    I_column_y: Inersia kolom, bidang Y
    J_column: Konstanta torsi kolom
  grillage:
    deflection_D: Lendutan elastis, beban mati
  hand:
    width: Lebar lantai ekuivalen
    grillage_neg: Hasil analisis grid
    grillage_pos: Hasil analisis grid
    M_neg: Momen negatif rusuk, cara tangan
    M_pos: Momen positif rusuk, cara tangan
  topping:
    t_min: Tebal minimum
    qu: Beban terfaktor
    M_plain: Kekuatan sebagai beton polos
    db: Diameter tulangan
    s: Spasi tulangan
    As_min: Tulangan susut dan suhu
    block: Tinggi blok tegangan
    phiMn: Kekuatan lentur desain
    phiVc: Kekuatan geser desain
    rho_w: Rasio tulangan tarik
    lambda_s: Faktor efek ukuran
    deflection: Lendutan di antara rusuk
    P_local: Beban terpusat terfaktor
    w_local: Beban garis terfaktor
    M_local: Momen dengan beban tersebut
    patch: Sisi bidang beban
    phiVp: Kekuatan geser pons desain
    Mu: Momen terfaktor pelat
  pile_group:
    dp: Diameter tiang
    side: Sisi tiang
    n: Jumlah tiang
    s: Jarak as ke as tiang
    embedment: Kepala tiang di dalam pile cap
    x: Tiang dari titik berat kelompok, arah x
    y: Tiang dari titik berat kelompok, arah y
    x0: Titik berat kelompok dari pusat pile cap
    y0: Titik berat kelompok dari pusat pile cap
    Sigmax2: Jumlah kuadrat jarak, arah x
    Sigmay2: Jumlah kuadrat jarak, arah y
    Sigmaxy: Jumlah hasil kali jarak, karena kelompok tidak simetris
  piles:
    P_allow: Daya dukung tekan izin tiang
    T_allow: Daya dukung tarik izin tiang
    H_allow: Daya dukung lateral izin tiang
    increase: Kenaikan izin saat angin atau gempa
    N: Beban pada kelompok tiang
    P_max: Beban terbesar
    P_min: Beban terkecil
    H: Beban lateral tiap tiang
    M_left: Momen yang tidak ditahan kopel tiang
  pile_rim:
    rim: Beton di sisi luar tiang
  cap_face:
    w: Jarak muka kolom ke as tiang
    a: Panjang di luar muka kolom
    arm: Jarak muka kolom ke resultan tiang
    span: Rasio bentang geser
    bo: Keliling kolom
    Vu: Gaya geser terfaktor di muka kolom
    vc: Tegangan geser yang dipikul pile cap tebal
    phiVc: Kekuatan geser desain
  pile_punching:
    straight: Bagian lurus keliling kritis
    bo: Keliling kritis
    vu: Tegangan geser
    lambda_s: Faktor efek ukuran
    alpha_s: Faktor letak keliling kritis
    phivc: Tegangan geser desain
  pile_heads:
    Ap: Luas penampang tiang
    Ru_max: Reaksi terbesar
    Ru_min: Reaksi terkecil
    reach: Lebar beton pile cap di atas satu tiang
    phiBn: Kekuatan tumpu desain
    db: Diameter stek tiang
    phiTn: Kekuatan tarik desain stek
    l_prov: Panjang tersedia di dalam pile cap
    ld: Panjang penyaluran lurus
    ldh: Panjang penyaluran dengan kait
    lap: Panjang lewatan ke dalam tiang
  column_section:
    b: Ukuran searah x
    h: Ukuran searah y
    lu: Tinggi bersih
    Ag: Luas bruto
    Ig: Momen inersia bruto
    Ig_x: Momen inersia terhadap sumbu x
    Ig_y: Momen inersia terhadap sumbu y
    I_xy: Momen inersia produk
    Ig_min: Momen inersia utama terkecil
    r_x: Radius girasi terhadap sumbu x
    r_y: Radius girasi terhadap sumbu y
    t_min: Dimensi terkecil
    h_max: Dimensi terbesar
  column_cases:
    P: Gaya aksial
    Mx_bottom: Momen terhadap x, bawah
    Mx_top: Momen terhadap x, atas
    My_bottom: Momen terhadap y, bawah
    My_top: Momen terhadap y, atas
    Vx: Geser arah x
    Vy: Geser arah y
  column_scope:
    aspect: Rasio panjang terhadap tebal
    c_far: Jarak terjauh dari sisi beton ke tulangan terdekatnya
    h_far: Tinggi penampang tegak lurus sisi itu
  column_steel:
    n: Jumlah tulangan
    db: Diameter tulangan
    db_min: Diameter tulangan terkecil
    Ast: Luas tulangan total
    rho_g: Rasio tulangan
    n_ring: Tulangan yang menempel pada sengkang
  column_axial:
    Po: Kekuatan aksial sentris
    Pn_max: Kekuatan aksial nominal maksimum
    phi: Faktor reduksi untuk tekan
    phiPn_max: Kekuatan aksial desain maksimum
    Pnt: Kekuatan tarik murni
    phi_t: Faktor reduksi untuk tarik
    phiPnt: Kekuatan tarik desain
  slenderness:
    Pu: Gaya aksial terfaktor
    k: Faktor panjang efektif
    k_ns: Faktor panjang efektif tanpa goyangan
    klu_r: Rasio kelangsingan
    klu_r_max: Batas kolom pendek
    M1_M2: Rasio momen ujung, $M1$/$M2$
    Q: Indeks stabilitas
    delta_s: Faktor pembesaran goyangan
    Ms_bottom: Momen goyangan, bawah
    Ms_top: Momen goyangan, atas
    M_bottom: Momen dengan goyangan, bawah
    M_top: Momen dengan goyangan, atas
    beta_dns: Rasio beban tetap
    EI: Kekakuan efektif
    Pc: Beban tekuk kritis
    M2: Momen ujung terbesar
    M2_min: Momen minimum
    Cm: Faktor bentuk diagram momen
    delta: Faktor pembesaran momen
    Mc: Momen yang diperbesar
  interaction:
    Pu: Gaya aksial terfaktor
    Mux: Momen terfaktor terhadap x
    Muy: Momen terfaktor terhadap y
    theta: Sudut sumbu netral dari x, berlawanan jarum jam
    xc: Titik berat blok tegangan, x
    yc: Titik berat blok tegangan, y
    x: Jarak dari titik berat, arah x
    y: Jarak dari titik berat, arah y
    d: Jarak dari serat tekan terluar
    Fs: Gaya, dikurangi beton yang tergantikan
    Msx: Momen terhadap x
    Msy: Momen terhadap y
    SigmaFs: Jumlah gaya tulangan
    SigmaMsx: Jumlah momennya terhadap x
    SigmaMsy: Jumlah momennya terhadap y
    Pn: Kekuatan aksial nominal
    Mnx: Momen nominal terhadap x
    Mny: Momen nominal terhadap y
    dt: Jarak tulangan terjauh
    Pb: Gaya aksial pada kondisi seimbang
    phiPn: Kekuatan aksial desain
    Mu: Resultan momen terfaktor
    phiMn: Resultan kekuatan lentur desain
  control_point:
    dt: Jarak tulangan terjauh
    d: Jarak dari sisi tekan
    y_g: Jarak titik berat dari sisi tekan
    zc: Lengannya dari titik berat
    Fs: Gaya, dikurangi beton yang tergantikan
    Ms: Momen terhadap titik berat
    Pn: Kekuatan aksial nominal
    Pb: Gaya aksial pada kondisi seimbang
    phiPn: Kekuatan aksial desain
    phiMn: Kekuatan lentur desain
  bresler:
    Pnx: Kekuatan dengan $Mux$ saja
    Pny: Kekuatan dengan $Muy$ saja
    Pn_B: Perkiraan Bresler
    Pn: Kekuatan eksak
    ratio: Rasio perkiraan terhadap eksak
  ties:
    ds: Diameter sengkang
    s: Spasi sengkang
    Ab: Luas satu kaki
    n_pairs: Pasangan tulangan yang dapat diikat
    n_corners: Sudut yang berisi tulangan
  spiral:
    ds: Diameter tulangan spiral
    s: Spasi spiral
    Ab: Luas tulangan spiral
    s_clear: Spasi bersih spiral
    Dc: Diameter inti
    Ach: Luas inti
    rho_s: Rasio volumetrik
    rho_s_min: Rasio volumetrik minimum
  column_confinement:
    lo: Panjang daerah sendi plastis
    Pu: Gaya aksial terbesar dengan gempa
    hx: Spasi terbesar tulangan yang ditumpu
    so: Spasi menurut $hx$
    Dc: Diameter inti
    bc_x: Dimensi inti searah x
    bc_y: Dimensi inti searah y
    Ach: Luas inti
    rho_s: Rasio volumetrik
    rho_a: Rasio untuk lepasnya selimut
    rho_b: Rasio minimum semua penampang
    rho_c: Rasio untuk gaya aksial
    rho_req: Rasio yang diperlukan
    nl: Tulangan yang ditumpu
    kf: Faktor kekuatan beton
    kn: Faktor keefektifan pengekangan
    Ash_req: Luas yang diperlukan
    Ash: Luas terpasang
    legs: Jumlah
  column_seismic:
    Pu_min: Gaya aksial terkecil
    Pu_max: Gaya aksial terbesar
    Pu_E: Gaya aksial terkecil dengan gempa
    fy_pr: Tegangan tulangan yang mungkin terjadi
    P_Mpr: Gaya aksial pada $Mpr$ tertinggi
    Mpr: Momen mungkin tertinggi
    Mpr_neg: Momen mungkin pada arah yang lebih lemah
    P_Mn: Gaya aksial pada $Mn$ tertinggi
    Mn: Momen nominal tertinggi
    Mn_neg: Momen nominal pada arah yang lebih lemah
    Mb_bottom: Momen dari balok, bawah
    Mb_top: Momen dari balok, atas
    V_sway: Geser akibat goyangan
    V_Mn: Geser dengan $Mn$ di kedua ujung
    Vu: Geser dari analisis
    Omega0: Faktor pengali beban gempa
    V_Omega: Geser dengan gempa yang diperbesar
    Ve: Gaya geser desain
  column_shear:
    Nu: Gaya aksial yang menyertai
    Av_s: Sengkang terpasang
    Av_s_min: Sengkang minimum
    rho_w: Rasio tulangan tarik
    lambda_s: Faktor efek ukuran
    Vc0: Kekuatan geser beton tanpa gaya aksial
    Vc: Kekuatan geser beton
    Vs: Kekuatan geser sengkang
    Vs_max: Kekuatan geser sengkang maksimum
    Vs_req: Kekuatan geser sengkang yang diperlukan
    Vn: Kekuatan geser nominal
    phiVn: Kekuatan geser desain
  footing_geometry:
    cx: Kolom, arah x
    cy: Kolom, arah y
    Dc: Diameter kolom
    c: Sisi bujur sangkar yang sama luas
    Lx: Fondasi, arah x
    Ly: Fondasi, arah y
    h: Tebal fondasi
    x_c: Eksentrisitas kolom, arah x
    y_c: Eksentrisitas kolom, arah y
    A: Luas dasar
    Df: Kedalaman dasar
    gamma_t: Berat isi tanah
    q_o: Berat fondasi dan tanah per luas
    W: Berat fondasi dan tanah
    qa: Daya dukung izin bruto
    k_a: Pengali saat angin atau gempa
    mu: Koefisien gesek dasar
  footing_cases:
    P: Gaya aksial
    Mx: Momen terhadap x
    My: Momen terhadap y
    Vx: Geser arah x
    Vy: Geser arah y
  footing_loads:
    P: Gaya aksial
    Mx: Momen terhadap x
    My: Momen terhadap y
    Vx: Geser arah x
    Vy: Geser arah y
    Mx_f: Di dasar, terhadap x
    My_f: Di dasar, terhadap y
    Pu: Gaya aksial
    Mux: Momen terhadap x
    Muy: Momen terhadap y
    Vux: Geser arah x
    Vuy: Geser arah y
    Mux_f: Di dasar, terhadap x
    Muy_f: Di dasar, terhadap y
  soil_bearing:
    N: Gaya pada tanah
    qa_t: Daya dukung izin saat angin atau gempa
    ex: Eksentrisitas arah x
    ey: Eksentrisitas arah y
    L_c: Panjang yang menumpu
    A_c: Luas yang menumpu
    q_min: Tekanan tanah minimum
    q_max: Tekanan tanah maksimum
  footing_pressure:
    Nu: Gaya pada tanah
    ex: Eksentrisitas arah x
    ey: Eksentrisitas arah y
  footing_stability:
    Mo: Momen guling terhadap tepi
    Mr: Momen penahan
    SF: Faktor keamanan perlu
    N: Gaya pada tanah
    V: Gaya horizontal
    mu_req: Koefisien gesek perlu
  footing_depth:
    db: Diameter tulangan bawah
    dbx: Tulangan bawah arah x
    dby: Tulangan bawah arah y
    db_top: Diameter tulangan atas
    dbx_top: Tulangan atas arah x
    dby_top: Tulangan atas arah y
    d: Tinggi efektif rata-rata
  footing_shear:
    a: Panjang di luar penampang sejarak $d$
    a_peak: Panjang di luar geser terbesar
    rho_w: Rasio tulangan
    lambda_s: Faktor pengaruh ukuran
    phiVc: Kekuatan geser desain
    qu: Tekanan neto terfaktor
    qu1: Tekanan neto di tepi
    qu2: Tekanan neto di penampang kritis
    Ru: Reaksi tanah pada bagian itu
  punching:
    bx: Sisi keliling kritis, arah x
    by: Sisi keliling kritis, arah y
    bo: Keliling kritis
    qu: Tekanan neto di dalamnya
    Ru: Reaksi tanah di dalamnya
    Vu: Gaya geser pons
    e_c: Jarak kolom ke pusat keliling
    Msc: Momen yang ditransfer
    gamma_v: Bagian yang dipikul geser
    Jc: Inersia polar
    c: Jarak titik kritis ke pusat
    vu: Tegangan geser terbesar
    beta: Rasio sisi panjang dan pendek kolom
    lambda_s: Faktor pengaruh ukuran
    alpha_s: Faktor letak kolom
    phivc: Kekuatan geser pons desain
    e_o: Jarak pusat keliling ke tengah
  footing_band:
    gamma_s: Bagian di jalur tengah
    As_band_req: Luas perlu di jalur tengah
    As_band: Luas terpasang di sana, spasi seragam
  footing_transfer:
    b_slab: Lebar efektif di dekat kolom
    Mf: Bagian yang dipikul lentur
    vuv: Tegangan geser pons langsung
    bo: Keliling kritis
    As_near: Tulangan minimum pada lebar itu
    Msc: Momen terhadap pusat keliling kritis
  footing_bars:
    gap: Spasi bersih
  footing_anchorage:
    l_prov: Panjang tersedia dari muka kolom
    ld: Panjang penyaluran batang lurus
    ldh: Panjang penyaluran kait
    h_hook: Tinggi kait
    h_room: Tinggi di dalam selimut
    ld_spare: Direduksi karena tulangan lebih
  footing_joint:
    fc_c: Mutu beton kolom
    A1: Luas kolom
    A2: Luas bidang penyebaran
    fc_b: Kekuatan beton untuk tumpu
    As_min: Luas stek minimum
    n: Jumlah stek
    db: Diameter stek
    As: Luas stek
    phiBn: Kekuatan tumpu desain
    phiTn: Kekuatan tarik desain
    Mu: Momen
    phiMn: Momen desain pada eksentrisitas beban itu
    Vu: Geser
    phiVn: Kekuatan geser-friksi desain
  footing_dowels:
    ldh: Panjang penyaluran kait
    ldc: Panjang penyaluran tekan
    r_bend: Jari-jari luar kait
    l_req: Panjang tertanam perlu
    l_prov: Panjang tertanam tersedia
    ld: Panjang penyaluran di kolom
    l_lap: Lewatan dengan tulangan kolom
  footing_flexure:
    qu: Tekanan neto terfaktor
    qu1: Tekanan neto di tepi
    qu2: Tekanan neto di penampang kritis
    Ru: Reaksi tanah pada bagian itu
    a: Panjang kantilever dari muka kolom
    z: Lengannya
    Rn: Koefisien tahanan
    As_req: Luas tulangan perlu
    As_min: Luas tulangan minimum
    s: Spasi
    n: Jumlah batang
    block: Tinggi blok tegangan
    phiMn: Kekuatan lentur desain
  footing_top:
    qu: Tekanan neto terfaktor
    qu1: Tekanan neto di tepi
    qu2: Tekanan neto di penampang kritis
    Ru: Reaksi tanah pada bagian itu
    a: Panjang kantilever dari muka kolom
    z: Lengannya
    Rn: Koefisien tahanan
    As_req: Luas tulangan perlu
    As_min: Luas tulangan minimum
    s: Spasi
    n: Jumlah batang
    block: Tinggi blok tegangan
    phiMn: Kekuatan lentur desain
    a_peak: Panjang di luar momen terbesar
  biaxial_shear:
    phiVn: Kekuatan geser desain
    sum: Jumlah kedua rasio
  splice:
    c_face: Jarak sisi beton ke pusat tulangan
    cb: Selimut atau setengah spasi
    k_c: Faktor pengekangan, dengan $Ktr$ = 0
    ld: Panjang penyaluran
    lsc: Sambungan lewatan tekan
    lst: Sambungan lewatan tarik, kelas B
    l_lap: Panjang sambungan lewatan
    rho_lap: Rasio tulangan pada sambungan
    n_face: Jumlah tulangan pada sisi itu
    Ktr: Indeks tulangan transversal
  dowels:
    As_min: Luas stek minimum
    fc_f: Kekuatan tekan beton fondasi
    ldc: Panjang penyaluran tekan
    r_bend: Radius luar kait
    ldh: Panjang penyaluran kait
    l_req: Panjang tanam yang diperlukan
    h_f: Tebal fondasi
    c_f: Selimut dan tulangan di bawah kait
    l_prov: Panjang tanam yang tersedia
    phiBn: Kekuatan tumpu, dengan stek
  frame_forces:
    roof: Simpangan atap, tak terfaktor
  columns:
    Pu_max: Gaya aksial terbesar
    Pu_min: Gaya aksial terkecil
    Mu_x: Momen pada bidang X
    Mu_y: Momen pada bidang Y
  slab:
    span: Bentang panel
    plate: Di atas tumpuan kaku
    deflection: Perkiraan lendutan pelat di atas balok
  slab_panel:
    lx: Sisi arah x
    ly: Sisi arah y
    h: Tebal pelat
    b: Lebar lajur
  slab_load:
    qu: Beban terfaktor
    wu: Beban terfaktor di ujung
    r: Rasio momen tumpuan panel sebelah
    qa: Bagian yang tidak diimbangi panel sebelah
  slab_moment:
    X_pos: Koefisien lapangan
    X_pos_a: Koefisien dengan tepi sendi
    X_neg: Koefisien tumpuan
    X_pos_w: Koefisien positif dengan puntir
    X_pos_w_a: Koefisien itu dengan tepi sendi
    X_neg_w: Koefisien negatif dengan puntir
    M_pos: Momen lapangan
    M_neg: Momen tumpuan
    M_pos_w: Momen positif dengan puntir
    M_neg_w: Momen negatif dengan puntir
    M_next: Momen dari pelat sebelah
    M_edge: Momen jepit tak terduga
    M_corner: Momen di sudut luar
  slab_flexure:
    db: Diameter tulangan
    s: Spasi tulangan
    Rn: Koefisien tahanan
    As_req: Tulangan perlu
    As_min: Tulangan minimum
    phiMn: Kekuatan lentur desain
  slab_shrinkage:
    db: Diameter tulangan
    s: Spasi tulangan
    As_min: Tulangan minimum
  slab_shear:
    kv: Koefisien geser di tepi
    M_excess: Tambahan momen dari pelat sebelah
    lambda_s: Faktor efek ukuran
    phiVc: Kekuatan geser desain
  slab_thickness:
    lnx: Bentang bersih arah x
    lny: Bentang bersih arah y
    beta: Rasio bentang panjang dan pendek
    bw: Lebar balok
    hb: Tinggi balok
    bo: Sayap di luar badan
    y: Titik berat dari muka atas
    Ib: Momen inersia balok
    bs: Lebar pelat yang dilayani
    alpha_f: Rasio kekakuan balok dan pelat
    alpha_fm: Rata-rata keempat balok
    h_min: Tebal minimum
  slab_sag:
    l_b: Bentang atau sisi pendek panel belakang
    q_b: Beban mati panel belakang
    k_M: Koefisien putaran, momen pangkal
    k_q: Koefisien putaran, beban panel
    M_rD: Momen pangkal, beban mati
    M_rL: Momen pangkal, beban hidup
    k_o: Koefisien putaran, momen tepi lain
    M_oD: Momen tepi lain, beban mati
    M_oL: Momen tepi lain, beban hidup
    m_D: Momen pemutar, beban mati
    m_L: Momen pemutar, beban hidup
    k_D: Koefisien lendutan
    k_L: Koefisien untuk beban hidup berpola
    l_limit: Panjang untuk batas lendutan
  slab_stiffness:
    Ig: Momen inersia bruto
    Delta_gD: Lendutan tak retak, beban mati
    Delta_gL: Lendutan tak retak, beban hidup
    M_D: Momen beban mati
    M_L: Momen beban hidup
    x: Garis netral penampang retak
    Ma: Momen layan
    Ma_support: Momen layan di tumpuan
    Ie: Momen inersia efektif
    Ie_support: Inersia efektif di tumpuan
    Ie_mean: Inersia efektif rata-rata
    Delta: Lendutan seketika
  slab_anchorage:
    ld: Panjang penyaluran
    x0: Titik balik momen, dari muka tumpuan
    l_top: Dari muka tumpuan, di tepi menerus
    l_edge: Dari muka tumpuan, di tepi sendi
    ldh: Panjang penyaluran kait
    ldh_tip: Panjang penyaluran, berkait di ujung
    l_tip: Dari muka tumpuan ke ujung
    bw: Lebar balok tepi
    l_room: Panjang yang tersedia dalam balok
  curvature:
    x: Garis netral retak
    phi_cr: Kurvatur retak
  fibres:
    count: Jumlah pias
    M_max: Momen terbesar
  conjugate:
    kappa: Kurvatur terbesar
    theta: "Reaksi konjugat: putaran sudut ujung"
    area: Luas diagram kurvatur
    arm: Jarak titik beratnya ke ujung bebas
    first_moment: Momen diagram di kiri $x$
    wedge: Luas satu segitiga
    under_load: Lendutan di bawah beban
    Delta: "Momen konjugat: lendutan"
  pieces:
    side: Sisi kubus
    area: Luas bidang tekan
    factor: Faktor konversi ke silinder standar
    age: Umur dalam hari
    own: Kuat tekan hasil uji
    f: Kuat tekan silinder
    x: Rata-rata benda ujinya
  statistics:
    n: Jumlah uji
    squares: Jumlah kuadrat selisih terhadap rata-rata, MPa²
    s: Deviasi standar
    variation: Koefisien variasi
    k: Faktor untuk jumlah uji sedikit
    fc1: Menurut kriteria pertama
    fc2: Menurut kriteria kedua
    fc3: Menurut margin untuk data kurang
    fc: Mutu beton yang dicapai
  acceptance:
    specified: Mutu yang disyaratkan
    lowest_three: Rata-rata terendah tiga uji berurutan
    allowed: Hasil uji terendah yang diizinkan
  ages:
    share: Terhadap kekuatan umur penilaian
  split:
    length: Panjang
    f: Kuat tarik belah
    fct: Kuat tarik belah rata-rata
  rupture:
    f: Modulus keruntuhan
    fr: Modulus keruntuhan rata-rata
  modulus:
    eps1: Regangan di pangkal tali busur
    sigma1: Tegangan di titik itu, dari bacaan
    sigma2: Tegangan di ujung tali busur
    eps2: Regangan di titik itu, dari bacaan
    Ec_code: Menurut rumus standar
    strain: Regangan
    stress: Tegangan
  curve:
    sigma_u: Tegangan pada regangan 0,003
    Es: Modulus elastisitas
  grading:
    total: Massa sampel
    retained: Massa tertahan
    cumulative: Tertahan kumulatif
    passing: Lolos
    FM: Modulus kehalusan
    above: Massa tertahan kumulatif
  gravity:
    dry: Massa kering oven
    ssd: Massa jenuh kering permukaan
    submerged: Massa di dalam air
    flask: Piknometer berisi air
    flask_sample: Piknometer berisi sampel dan air
    bulk: Berat jenis curah kering
    saturated: Berat jenis jenuh kering permukaan
    apparent: Berat jenis semu
    absorption: Penyerapan air
  tension:
    db: Diameter nominal
    A0: Luas nominal
    Py: Beban leleh
    P_max: Beban maksimum
    L0: Panjang ukur awal
    Lu: Panjang ukur setelah putus
    du: Diameter di tempat putus
    fu: Kekuatan tarik
    ratio: Rasio kekuatan tarik dan leleh
    elongation: Perpanjangan
    contraction: Kontraksi
  weight:
    volume: Volume luar
    void_volume: Volume rongga
    saved: Beton yang dihemat oleh rongga
    mass: Massa terukur
    density: Massa per volume luar
    w: Berat sendiri
    Mg: Momennya di tengah bentang
  specimen:
    Pcr: Beban retak
    Py: Beban leleh
    Pn: Beban ultimit lentur
    Pv: Beban ultimit geser
    Vc: Kekuatan geser beton
    Vs: Kekuatan geser sengkang
    lambda_s: Faktor efek ukuran
    Av: Luas kaki sengkang
  gauges:
    Ma: Momen di tengah bentang
    Ie: Momen inersia efektif
    predicted: Lendutan prediksi
  along:
    x: Posisi, dari as tumpuan kiri
    Mu: Momen terfaktor di titik itu
    As_dev: Tulangan tarik yang tersalurkan
    phiMn: Kekuatan desain di titik itu
  laps:
    x_from: Awal lewatan
    x_to: Akhir lewatan
    l_lap: Panjang lewatan
    s_lap: Spasi bersih di samping pasangan batang lewatan
    Mu: Momen pada lewatan
    phiMn: Kekuatan desain di sana
    l_face: Jarak dari muka tumpuan terdekat
    s: Spasi sengkang pengekang pada lewatan

checks:
  any:
    closed: Sengkang tertutup
    aggregate: Ukuran agregat
    two_bars: Dua batang menerus
    leg_spacing: Jarak antarkaki sengkang
    held_bars: Setiap batang berselang diikat
    held_distance: Jarak ke batang terikat
    leg_bars: Batang untuk tiap kaki sengkang
  materials:
    concrete: Mutu beton minimum
    floor_concrete: Mutu beton kolom terhadap lantai
    exposure: Kekuatan beton menurut paparan
    steel: Mutu baja maksimum
  frame_materials:
    concrete: Mutu beton SRPMK
    lightweight: Mutu beton ringan SRPMK
    steel: Mutu baja SRPMK
    frame_steel: Mutu baja rangka pemikul momen
    lightweight_steel: Mutu baja pada joint beton ringan
    plain_bars: Tanpa batang polos pada SRPMK
    plain_hoops: Tanpa sengkang polos pada SRPMK
    bar_grade: Elongasi tulangan
  scope:
    deep_beam: Bukan balok tinggi
  strut:
    angle: Sudut strat minimal 25°
    tie: Pengikat
    strut: Strat
    node: Zona nodal di bawah beban
    foot: Kaki strat di atas tumpuan
    crossing: Tulangan yang melintasi strat
    crossing_spacing: Spasi tulangan yang melintasi strat
    anchorage: Pengangkuran pengikat
  axial:
    axial: Batas gaya aksial balok
  lateral:
    support: Penopang lateral
  equilibrium:
    vertical: Kesetimbangan vertikal
    balance: Kesetimbangan
  tie_beam:
    side: Sisi terkecil sloof
    spacing: Spasi sengkang sloof
  stub:
    strength: Aksial dan lentur pedestal
  foundation_plan:
    overlap: Fondasi tidak bertumpuk
    boundary: Fondasi di dalam batas lahan
  building_sliding:
    sliding: Gelincir bangunan
  weight_balance:
    balance: Berat sampai ke tanah
  bars:
    cover: Selimut
    bar_cover: Selimut tulangan utama
    placed_cover: Selimut
    spacing: Spasi bersih
    room: Ruang untuk tulangan
    stirrup_size: Diameter sengkang untuk pengangkuran
    stirrup_embedment: Penanaman sengkang
    stirrup_gap: Spasi bersih sengkang
    layer_spacing: Spasi antarlapis
    stacked: Batang lapis dalam tepat di atas lapis luar
    void_wall: Tebal dinding untuk sengkang
    void_clear: Tulangan di luar rongga
    side_spacing: Spasi tulangan pinggang
    mats: Ruang untuk tulangan atas dan bawah
  flexure:
    strength: Kekuatan lentur
    minimum: Tulangan minimum
    ductility: Daktilitas, tulangan maksimum
    axial: Kekuatan tarik
    least_moment: Tarik dengan momen kecil
    redistribution: Redistribusi momen
    ties: Pengikat tulangan tekan
    tie_size: Diameter pengikat
    closed_ties: Pengikat tertutup
  cracking:
    spacing: Spasi untuk kontrol retak
    width: Kontrol retak
  skin:
    spacing: Spasi tulangan pinggang
    amount: Luas tulangan pinggang
  shear:
    strength: Kekuatan geser
    section: Ukuran penampang, geser
    spacing: Spasi sengkang
    minimum: Sengkang minimum
    hanger: Sengkang penggantung
    legs_fit: Kaki sengkang di dalam beton
  torsion:
    section: Ukuran penampang, torsi
    stirrups: Sengkang geser dan torsi
    minimum: Sengkang tertutup minimum
    outer_leg: Kaki terluar untuk torsi
    spacing: Spasi sengkang torsi
    inner_wall: Letak sengkang di dinding
    side_spacing: Spasi tulangan pinggang
    bars: Tulangan lentur dan torsi
    corners: Batang di setiap sudut
    bar_spacing: Spasi tulangan torsi
    bar_size: Diameter tulangan torsi
    shear_section: Ukuran penampang, geser dengan torsi
  frame:
    span: Bentang bersih minimum
    width: Lebar balok minimum
    projection: Lebar balok maksimum
    steel_ratio: Rasio tulangan
    bottom_through: Tulangan bawah menerus
    face_ratio: Kekuatan positif di muka kolom
    span_ratio: Kekuatan sepanjang bentang
  hoops:
    spacing: Spasi sengkang pengekang
  hangers:
    hanger: Sengkang penggantung
    carried_depth: Tinggi balok yang dipikul
  gravity_beam:
    steel_ratio: Rasio tulangan
    spacing: Spasi sengkang di luar rangka gempa
  joint:
    half_depth: Ukuran kolom terhadap tinggi balok
    joint_depth: Ukuran kolom untuk tulangan yang menembusnya
  strong_column:
    column: Kolom kuat
  joint_shear:
    strength: Geser joint
  joint_ties:
    spacing: Spasi sengkang di dalam joint
    hoop_spacing: Spasi sengkang pengekang di dalam joint
    area: Sengkang minimum di dalam joint
  joint_bars:
    half_depth: Ukuran kolom untuk tinggi balok
    joint_depth: Ukuran kolom untuk tulangan yang menembusnya
    hook: Kait di dalam joint
  storey_sway:
    stability: Stabilitas tingkat
  system:
    category: Sistem diizinkan pada kategori desain seismik
  stair_kink:
    crossing: Pengangkuran
  stair_ends:
    into_support: Tulangan bawah masuk tumpuan
    bar_size: Diameter tulangan bawah
    hook: Kait di tumpuan jepit
  quake_system:
    category: Sistem diizinkan, menurut $SDS$
    category_SD1: Sistem diizinkan, menurut $SD1$
    category_S1: Sistem diizinkan, menurut $S1$
    height: Batas tinggi sistem
  modal_mass:
    participation: Partisipasi massa
  scaling:
    base_shear: Gaya geser dasar, 100% statik
  storey_drift:
    limit: Simpangan antar tingkat
    stability: Stabilitas (P-delta)
  quake_method:
    prohibited: Ketidakberaturan yang dilarang
    redundancy: Redundansi pada torsi berlebihan
  piles:
    compression: Beban tekan tiang
    tension: Beban tarik tiang
    lateral: Beban lateral tiang
    moment: Momen yang tidak dapat dipikul tiang
  pile_rim:
    rim: Tiang berada di dalam pile cap
  cap_face:
    one_way: Geser satu arah di muka kolom
    two_way: Geser dua arah di muka kolom
  pile_punching:
    strength: Geser pons di sekeliling tiang
  pile_heads:
    bearing: Tumpu di atas kepala tiang
    tension: Tarik pada stek tiang
    anchored: Penyaluran stek tiang
  column_scope:
    wall: Kolom, bukan dinding
    bars_at_faces: Tulangan pada setiap sisi
  column_steel:
    minimum: Rasio tulangan minimum
    maximum: Rasio tulangan maksimum
    count: Jumlah tulangan minimum
  slenderness:
    slenderness: Kelangsingan maksimum
    braced: Tingkat tak bergoyang
    stable_storey: Stabilitas tingkat
    sway: Batas faktor pembesaran goyangan
    stable: Stabilitas terhadap tekuk
    magnification: Batas momen orde kedua
  interaction:
    strength: Kekuatan aksial dan lentur
  column_proportions:
    side: Dimensi terkecil pada SRPMK
    proportion: Rasio dimensi pada SRPMK
  ties:
    tie_diameter: Diameter sengkang
    spacing: Spasi sengkang
    gap: Spasi bersih sengkang
    leg_bars: Satu tulangan untuk tiap kaki
    corner_bars: Tulangan di tiap sudut
    held_bars: Tulangan ditumpu berselang-seling
    held_distance: Jarak ke tulangan yang ditumpu
  spiral:
    size: Diameter spiral
    gap: Spasi bersih spiral minimum
    pitch: Spasi bersih spiral maksimum
    ratio: Rasio tulangan spiral
  column_confinement:
    spacing: Spasi sengkang pengekang
    hx: Spasi tulangan yang ditumpu
    all_held: Semua tulangan ditumpu
    ratio: Rasio tulangan pengekang
    area: Luas sengkang pengekang
  column_shear:
    strength: Kekuatan geser
    minimum: Tulangan geser minimum
    spacing: Spasi tulangan geser
  soil_bearing:
    pressure: Tekanan tanah
    contact: Fondasi tidak terangkat
    resultant: Resultan di dalam dasar
  footing_pressure:
    contact: Fondasi tidak terangkat, terfaktor
    resultant: Resultan terfaktor di dalam dasar
  footing_stability:
    overturning: Guling
    sliding: Gelincir
    uplift: Gaya angkat
  footing_depth:
    least_depth: Tinggi efektif minimum
  footing_shear:
    strength: Geser satu arah
  punching:
    strength: Geser pons
  footing_band:
    band: Tulangan di jalur tengah
  footing_transfer:
    transfer: Transfer momen kolom
    near_column: Tulangan minimum di dekat kolom
  footing_bars:
    widest: Spasi tulangan
    closest: Spasi bersih
  footing_anchorage:
    straight: Penyaluran, batang lurus
    hooked: Penyaluran, dengan kait
    hook_room: Ruang untuk kait
  footing_joint:
    dowels: Luas stek
    bearing: Tumpu kolom
    tension: Tarik pada stek
    moment: Momen di kaki kolom
    friction: Geser-friksi
  footing_dowels:
    dowel_depth: Panjang tertanam stek
  footing_flexure:
    strength: Lentur
    minimum: Tulangan minimum
    ductility: Daktilitas
  footing_top:
    strength: Lentur
    minimum: Tulangan minimum
    ductility: Daktilitas
  biaxial_shear:
    strength: Geser dua arah bersamaan
  splice:
    bond: Penyaluran dalam setengah tinggi kolom
    size: Diameter yang boleh disambung lewatan
    lapped_steel: Rasio tulangan maksimum pada sambungan
    room: Ruang untuk sambungan lewatan
    ties: Sengkang pada sambungan lewatan
  dowels:
    area: Luas stek
    dowel_depth: Panjang tanam stek
    bearing: Tumpuan pada fondasi
  confinement:
    stirrups: Sengkang pada tulangan mutu tinggi
  deflection:
    live: Lendutan beban hidup
    long_term: Lendutan jangka panjang
  ends:
    into_support: Tulangan masuk tumpuan
    inflection: Penyaluran di titik balik
    top_through: Tulangan integritas
    bottom_through: Tulangan integritas bawah
    embedment: Panjang masuk tumpuan
    hook: Kait di dalam tumpuan
    tip: Penyaluran di ujung bebas
    hook_ties: Pengikat kait di ujung bebas
  topping:
    thickness: Tebal pelat
    shrinkage: Tulangan susut pelat
    spacing: Spasi tulangan pelat
    ductility: Daktilitas pelat
    strength: Kekuatan lentur pelat
    shear: Kekuatan geser pelat
    deflection: Lendutan pelat
    punching: Geser pons pelat
    mesh_cover: Selimut tulangan pelat
  slab_flexure:
    strength: Kekuatan lentur
    minimum: Tulangan minimum
    bar_spacing: Spasi tulangan
    ductility: Daktilitas
  slab_shrinkage:
    minimum: Tulangan susut dan suhu
    bar_spacing: Spasi tulangan susut
  slab_shear:
    strength: Kekuatan geser
  slab_thickness:
    thickness: Tebal minimum
  slab_anchorage:
    hook: Kait di balok tepi
    free_end: Penyaluran ke arah ujung
  slab_fit:
    layers: Tulangan dan selimut muat dalam pelat
  acceptance:
    three: Rata-rata tiga uji
    single: Hasil uji terendah
  grade:
    least_yield: Kekuatan leleh minimum
    most_yield: Kekuatan leleh maksimum
    ultimate: Kekuatan tarik minimum
    elongation: Perpanjangan minimum
    ratio: Rasio kekuatan tarik dan leleh
  along:
    strength: Kekuatan sepanjang balok
  cutoff:
    extension: Perpanjangan dari titik putus teoretis
    shear_to_spare: Pemutusan di daerah tarik
  laps:
    length: Panjang sambungan lewatan
    clear_of_hinge: Lewatan di luar sendi plastis
    lap_spacing: Ruang untuk batang lewatan berdampingan
    cranked: Kekuatan dengan batang lewatan ditekuk ke dalam
    hoops: Sengkang pengekang pada lewatan

decisions:
  short_overhang:
    label: Kantilever pendek
    holds: diperiksa sebagai strat dan pengikat
    fails: diperiksa sebagai balok
  inclined_crack:
    label: Retak miring
    holds: tidak terjadi, pengikat diangkur dari muka tumpuan
    fails: dapat terjadi, pengikat diangkur di luar nodal
  light_top_column:
    label: Kolom teratas berbeban ringan
    holds: tidak harus lebih kuat daripada balok
    fails: harus lebih kuat daripada balok
  braced_storeys:
    label: Indeks stabilitas terbesar
    holds: tidak ada tingkat yang dianggap bergoyang
    fails: tingkat yang melampaui batas ini bergoyang
  rise_live:
    label: Ujung terangkat, beban hidup
    holds: dalam batas
    fails: melampaui batas, sebagai peringatan
  rise_long_term:
    label: Ujung terangkat, jangka panjang
    holds: dalam batas
    fails: melampaui batas, sebagai peringatan
  flange_width:
    label: Lebar sayap
    holds: seluruh sayap efektif
    fails: hanya sebagian sayap efektif
  isolated_flange:
    label: Sayap balok terisolasi
    holds: sayap diperhitungkan
    fails: sayap terlalu tipis dan diabaikan
  block_in_flange:
    label: Letak blok tegangan
    holds: di dalam sayap
    fails: sampai ke badan
  yields:
    label: Tulangan tarik
    holds: leleh
    fails: tidak leleh
  mild_steel:
    label: Mutu baja
    holds: retak tidak perlu diperiksa
    fails: retak diperiksa
  no_stirrups:
    label: Kebutuhan sengkang
    holds: tidak diperlukan
    fails: diperlukan
  light_shear:
    label: Batas spasi
    holds: berlaku batas $d$/2
    fails: berlaku batas $d$/4
  stirrups_count:
    label: Sengkang terpasang
    holds: diperhitungkan
    fails: terlalu renggang, diabaikan
  least_stirrups:
    label: Sengkang minimum
    holds: diperhitungkan
    fails: terlalu sedikit, diabaikan
  negligible:
    label: Pengaruh torsi
    holds: boleh diabaikan
    fails: harus diperhitungkan
  thick_wall:
    label: Tebal dinding
    holds: dinding tebal
    fails: dinding tipis
  sway_dominates:
    label: Porsi geser gempa
    holds: "setengah atau lebih: $Vc$ = 0 bila gaya tekan kecil"
    fails: "kurang dari setengah: $Vc$ diperhitungkan"
  compressed:
    label: Gaya tekan
    holds: $Vc$ diperhitungkan
    fails: $Vc$ = 0
  peak_in_hinge:
    label: Letak puncak
    holds: di daerah sendi plastis ujung
    fails: di luar daerah sendi plastis ujung
  slab_thickness:
    label: Tebal pelat
    holds: memenuhi tebal minimum
    fails: lendutan yang menentukan
  slab_beams:
    label: Kekakuan balok
    holds: balok fleksibel
    fails: balok kaku
  slab_pattern:
    label: Beban hidup terhadap beban mati
    holds: di semua panel
    fails: pola papan catur
  span_yields:
    label: Leleh di lapangan
    holds: sengkang pengekang sepanjang bentang
    fails: lapangan tidak leleh
  depth:
    label: Tinggi balok
    holds: memenuhi tinggi minimum
    fails: di bawah minimum, lendutan wajib dihitung
  applies:
    label: Batas metode
    holds: berlaku
    fails: tidak berlaku
  short_column:
    label: Kolom pendek
    holds: kelangsingan diabaikan
    fails: kolom langsing
  least_moment:
    label: Momen minimum
    holds: momen ujung menentukan
    fails: momen minimum menentukan
  below_cap:
    label: Batas aksial
    holds: tidak menentukan
    fails: menentukan
  bresler_applies:
    label: Rentang berlakunya perkiraan
    holds: berlaku
    fails: gaya aksial terlalu kecil
  static_height:
    label: Tinggi untuk prosedur statik
    holds: periode tidak dibatasi
    fails: gedung harus beraturan dan kaku
  static_period:
    label: Periode untuk prosedur statik
    holds: terlalu panjang
    fails: cukup pendek
  stocky:
    label: Kolom gemuk
    holds: geser dihitung dari kekuatan lentur
    fails: dipakai geser dari analisis
  column_compressed:
    label: Gaya tekan aksial
    holds: "$Vc$ diperhitungkan"
    fails: "$Vc$ = 0 di daerah sendi plastis"
  full_contact:
    label: Resultan di dalam inti (kern)
    holds: seluruh dasar menumpu
    fails: sebagian dasar terangkat
  light_column:
    label: Gaya aksial
    holds: tidak menambah pengekangan
    fails: menambah pengekangan
  usual_concrete:
    label: Kekuatan beton
    holds: tidak menambah pengekangan
    fails: menambah pengekangan
  ties_for_shear:
    label: Geser kecil
    holds: tulangan geser tidak diperlukan
    fails: tulangan geser diperlukan
  bends_first:
    label: Lentur sebelum geser
    holds: dipakai $phi$ biasa
    fails: "$phi$ lebih kecil"
  straight_end:
    label: Tulangan bawah di perletakan
    holds: cukup tanpa kait
    fails: wajib berkait melewati as tumpuan
  tension_controlled:
    label: Jenis penampang
    holds: terkendali tarik
    fails: tidak terkendali tarik, $phi$ lebih kecil
  joist_width:
    label: Lebar rusuk
    holds: cukup lebar
    fails: terlalu sempit
  joist_depth:
    label: Tinggi rusuk
    holds: dalam batas
    fails: terlalu tinggi
  joist_spacing:
    label: Spasi bersih rusuk
    holds: dalam batas
    fails: terlalu lebar
  plain_concrete:
    label: Beton polos
    holds: sudah mencukupi
    fails: perlu tulangan
  trial_in_flange:
    label: Blok percobaan
    holds: berada di dalam sayap
    fails: tidak muat di dalam sayap
  trial_yields:
    label: Regangan percobaan
    holds: tulangan leleh
    fails: tulangan tidak leleh
  enough_tests:
    label: Jumlah uji
    holds: cukup untuk deviasi standar
    fails: terlalu sedikit untuk diandalkan deviasinya
  flexure_first:
    label: Ragam keruntuhan
    holds: lentur lebih dahulu
    fails: geser lebih dahulu
  compression_yields:
    label: Regangan tulangan tekan
    holds: leleh
    fails: tidak leleh

remarks:
  assumed: "{0} (asumsi)"
  limits: Batas lendutan untuk {0}, {1}.
  floor: lantai
  roof: atap
  fragile: yang memikul elemen nonstruktural yang dapat rusak akibat lendutan
  not_fragile: yang tidak memikul elemen nonstruktural yang dapat rusak akibat lendutan
  pattern: Beban hidup ditempatkan pada bentang {0} ({1}).
  seismic_combinations: Pada kombinasi gempa, faktor D adalah 1,2 + 0,2$SDS$ atau 0,9 − 0,2$SDS$, dan faktor E adalah $rho$ ({0}).
  no_bars: Tidak ada tulangan {0}.
  lighter_face: "Sisi ini bertulangan lebih sedikit, dan tulangan minimumnya tidak diperiksa. Berikan momen dengan tanda ini sebelum mengandalkan kekuatannya."
  needs_compression_steel: Tulangan tunggal melampaui batas daktilitas, sehingga luas perlu dihitung bersama tulangan tekan.
  no_steel_suffices: Berapa pun tulangan tariknya, momen tidak dapat dipikul dalam batas daktilitas, kecuali penampang atau tulangan tekannya diperbesar.
  steel_elastic: Tulangan tidak leleh, sehingga kesetimbangan menjadi persamaan kuadrat dalam $c$.
  compression_ties: Penampang mengandalkan tulangan tekan, sehingga tulangan itu harus diikat sengkang.
  compression_ignored: Gaya tekan kecil, dan diabaikan pada lentur dan geser.
  shear_at_d: Gaya geser diambil sejarak $d$ dari muka tumpuan ({0}).
  shear_inverted: Pelat membebani sisi bawah balok, sehingga gaya geser diambil di muka tumpuan ({0}).
  shear_girder: Balok menumpu pada balok induk, sehingga gaya geser diambil di muka tumpuan ({0}).
  shear_uplift: Reaksi dapat berupa tarik, sehingga gaya geser diambil di muka tumpuan ({0}).
  shear_point_load: Ada beban terpusat dalam jarak $d$, sehingga gaya geser diambil di muka tumpuan ({0}).
  shear_short: Bentang pendek, sehingga gaya geser diambil di muka tumpuan ({0}).
  shallow_beam: Balok dangkal ini tidak memerlukan sengkang minimum selama $Vu$ ≤ $phiVc$.
  capacity_without_stirrups: "Tidak ada sengkang yang diperhitungkan, sehingga geser terfaktor tidak boleh melebihi nilai ini."
  equilibrium_torsion: "Torsi kesetimbangan: dipikul seluruhnya oleh sengkang tertutup dan tulangan longitudinal."
  whole_torsion: Analisis menganggap balok ini retak akibat torsi, dan balok yang bersebelahan mengandalkan torsi ini, sehingga torsi dipikul seluruhnya.
  compatibility_torsion: "Torsi kompatibilitas: boleh direduksi sampai torsi retak. Sisanya harus dipikul komponen yang bersebelahan."
  cantilever_torsion: "Kantilever tidak dapat meredistribusi torsinya, sehingga torsi dipikul seluruhnya ({0})."
  determinate_torsion: "Balok statis tertentu tidak dapat meredistribusi torsinya, sehingga torsi dipikul seluruhnya ({0})."
  hoops: Sengkang pengekang berkait 135°; sengkang pertama paling jauh 50 mm dari muka tumpuan.
  upward: Pada pola terburuk bentang ini melendut ke atas, dan lendutan ke atas bertanda positif.
  cantilever_limits: Batas lendutan kantilever dihitung dari {0}, dengan panjang minimal 2$h$.
  own_length: panjangnya sendiri
  twice_length: dua kali panjangnya
  strut_model: Beban di luar muka tumpuan bekerja pada resultannya. Satu strat menyalurkannya ke nodal di dalam tumpuan, dan tulangan tarik menjadi pengikat.
  back_span: Tumpuan berotasi karena lenturan {0}. Kekakuan bentang itu dihitung dahulu, lalu kekakuan kantilever.
  integrity: Sengkang tertutup sepanjang bentang memenuhi integritas struktur ({0}).
  cut_off: "Posisi diukur dari as tumpuan kiri bentang. $x_zone$ adalah batas daerah tulangan, $x_need$ titik terakhir yang memerlukannya, $x_share$ titik tempat gaya yang diperlukan di tiap titik telah tersalurkan, $x_peak$ penampang kritis, $x_zero$ titik balik, dan $x_joint$ titik awal lewatan dengan batang yang lebih kecil. Tulangan diputus di $x_cut$: titik terjauh yang harus dicapai, dibulatkan ke luar ke 50 mm. Di daerah tarik, tulangan diteruskan sampai $r_V$, yaitu rasio $Vu$ terhadap $phiVn$, memenuhi batasnya ({0})."
  size_works: Dengan berat sendirinya, ukuran {0} memenuhi semua pemeriksaan berikut.
  size_enlarged: Ukuran {0} tidak dapat memenuhi semua pemeriksaan, sehingga diperbesar per 50 mm menjadi {1}.
  size_fails: Ukuran {0} maupun ukuran lebih besar yang dicoba tidak memenuhi semua pemeriksaan.
  sway_left: "Goyangan ke kiri: momen negatif di ujung kiri, positif di ujung kanan."
  sway_right: "Goyangan ke kanan: momen negatif di ujung kanan, positif di ujung kiri."
  sway_alike: Kedua ujung dianggap berpenampang sama, sehingga kedua arah goyangan setara.
  hinge_without_tension: Momen berikut dihitung tanpa gaya tarik aksial, karena gaya itu akan memperkecil geser.
  hinge_with_compression: Gaya tekan yang mempertahankan $Vc$ juga menaikkan momen ini.
  hinge_with_side_bars: Tulangan pinggang dianggap terangkur di kolom, sehingga menambah momen ini.
  piles_hang: Tiang yang tertarik tidak membentuk strut ke kolom, sehingga penampang diambil di muka kolom.
  piles_no_uplift: Ada tiang yang tertarik, padahal daya dukung tariknya tidak diberikan. Isi 'uplift' dari laporan penyelidikan tanah, atau tambah tiang.
  piles_no_couple: Sebaran tiang pada arah {0} kurang dari satu ukuran tiang, sehingga tidak membentuk kopel terhadap momen arah itu. Tambah tiang, atau desain sloof untuk momen itu lalu keluarkan dari gaya fondasi.
  piles_inside_section: Semua tiang berada di dalam penampang ini, sehingga gesernya hanya dari berat pile cap.
  pile_perimeter1: Keliling terpendek memotong lurus selebar pile cap.
  pile_perimeter2: Keliling terpendek, sejarak $d$/2 dari muka tiang, memotong sudut pile cap.
  pile_perimeter3: Keliling terpendek, sejarak $d$/2 dari muka tiang, menerus ke tepi pile cap.
  pile_perimeter4: Keliling kritis tertutup, sejarak $d$/2 dari muka tiang.
  pile_bars_chosen: "Tiap kepala tiang diberi stek {0}: cukup untuk gaya tariknya, dan menurut praktik paling sedikit 0,5% luas tiang."
  pile_bars_given: Tiap kepala tiang memakai stek {0}.
  hinge_with_widest_flange: Lebar sayap balok tipe ini berbeda-beda. Kekuatan memakai yang tersempit, sedangkan momen ini, menurut kompatibilitas regangan, memakai yang terlebar.
  gravity_beam: "Balok ini bukan bagian rangka pemikul momen, tetapi ikut bergoyang. Gaya dalamnya memuat gempa dikali $Cd$ = {0}, sehingga kekuatannya tidak terlampaui pada perpindahan desain dan desain kapasitas tidak diperlukan ({1})."
  joint_beam_strength: Momen dihitung dengan kompatibilitas regangan atas semua tulangan. Tulangan pelat dihitung bila tertarik, pada 25 mm dari muka pelat.
  joint_limbs: Tiap balok dianggap terletak pada kaki terpanjang di arahnya, dan tidak mengekang muka joint.
  joint_shear_sense: "Goyangan yang menentukan: {0}. Arah sebaliknya memberi $Vu$ = {1}."
  joint_roof: Tidak ada kolom di atasnya, sehingga tidak ada geser kolom yang meringankan joint.
  joint_faces: "Muka yang terkekang balok: {0} pada arah ini, yang harus tertutup selebar {1}, dan {2} pada arah lainnya, yang harus tertutup selebar {3}."
  joint_at_centre: Momen diteruskan ke pusat joint, dari nol di tengah bentang dan di tengah tinggi kolom.
  joint_lowest_mn: Tiap kolom melentur terhadap sumbu {0}. Kekuatannya dihitung dengan kompatibilitas regangan, pada gaya aksial yang memberi nilai terendah.
  joint_restrained: Joint terkekang balok pada keempat sisinya dan bukan bagian sistem pemikul gempa, sehingga tidak memerlukan luas sengkang minimum ({0}).
  joint_half_hoops: Empat balok yang sama tinggi mengekang joint, sehingga cukup setengah sengkang pengekang daerah ujung kolom ({0}).
  joint_full_hoops: Joint memerlukan sengkang pengekang seperti daerah ujung kolom ({0}).
  joint_through: Tulangan yang sama elevasinya pada kedua balok menerus melewati joint.
  sway_under_case: Geser dan simpangan berasal dari beban {0} tak terfaktor.
  sway_under_trial: Geser dan simpangan berasal dari gaya coba {0} pada tiap lantai. Besarnya tidak mengubah $Q$.
  sagging_hinge: Geser gravitasi melebihi geser akibat goyangan, sehingga puncak momen positif menjauh dari muka tumpuan.
  hoops_throughout: Sendi plastis dapat terjadi di lapangan, sehingga sengkang pengekang dipasang sepanjang bentang.
  end_gravity_shear: Letak beban pada bentang tidak diketahui, sehingga lapangan memakai geser gravitasi ujung yang terbesar.
  displaced_concrete: Lapis di dalam tinggi $a$ menggantikan beton, sehingga tegangannya dikurangi 0,85$fc$.
  inclined_axis: Nilai di atas berlaku untuk sumbu mendatar. Penampang tidak simetris dan tidak ditahan pelat, sehingga garis netral berputar sampai resultan tulangan dan blok tegangan terletak pada satu bidang tegak. Berikut ini $c$, $a$, dan $d$ diukur tegak lurus garis netral dari sudut yang paling tertekan.
  polygon_without_slab: "Poligon dianggap berdiri bebas. Bila sayapnya adalah pelat, berikan sebagai 'ell' atau 'inverted-ell'."
  no_inclined_balance: Tidak ada sudut yang menyetimbangkan penampang pada gaya tarik ini.
  uncracked: Selama momen belum meretakkan penampang, dipakai $Ig$.
  duan: Nilai berikut hanya pembanding. Pemeriksaan memakai metode standar.
  no_self_weight: Berat sendiri tidak ditambahkan, sesuai masukan.
  settlement: Penurunan tumpuan hanya diperhitungkan pada gaya desain yang diperbesarnya.
  corners: "Titik sudut, dalam mm dari kiri bawah: {0}."
  middle_gravity_shear: Lapangan memakai geser gravitasinya sendiri, paling sedikit setengah geser ujung.
  column_assumed_braced: Tingkat diasumsikan tak bergoyang.
  site_SA: Kelas situs SA, batuan keras.
  site_SB: Kelas situs SB, batuan yang kecepatan gelombang gesernya diukur.
  site_SC: Kelas situs SC, tanah keras atau batuan lunak.
  site_SD: Kelas situs SD, tanah sedang.
  site_SE: Kelas situs SE, tanah lunak.
  site_SF: Kelas situs SF, yang percepatan desainnya harus berasal dari analisis spesifik-situs.
  site_EstimatedRock: Kelas situs SB, batuan yang kecepatan gelombang gesernya tidak diukur.
  site_Unknown: Sifat tanah tidak diketahui, sehingga dipakai kelas situs SE dengan $Fa$ paling sedikit 1,2.
  category: "Kategori desain seismik (KDS) {0}: yang terberat dari {1} menurut $SDS$ (Tabel 8) dan {2} menurut $SD1$ (Tabel 9)."
  category_near_fault: Kategori desain seismik (KDS) {0}, karena $S1$ paling sedikit {1} ({2}).
  system_unlimited: Sistem ini diizinkan pada KDS {0} tanpa batas tinggi ({1}).
  main_mode: "Periode diambil dari ragam ke-{0} dari {1} ragam, yang partisipasi massanya terbesar pada arah ini: {2}."
  spectrum_allowed: Analisis spektrum respons ragam diizinkan untuk semua gedung ({0}).
  system_allowed: Sistem ini diizinkan sampai KDS {0}, yang berakhir pada percepatan berikut. Gedung ini termasuk KDS {1}.
  system_barred: Sistem ini hanya diizinkan sampai KDS {0}, yang berakhir pada percepatan berikut. KDS {1} memerlukan sistem yang lebih daktail.
  bare_frame: Rangka memikul seluruh gaya gempa dan tidak dikekang komponen yang lebih kaku (asumsi).
  infilled_frame: Rangka dikekang oleh komponen yang lebih kaku.
  flexible_partitions: Partisi, langit-langit, dan dinding luar dirancang untuk mengikuti simpangan.
  irregular: "Ketidakberaturan: {0}."
  static_by_category: Prosedur gaya lateral ekivalen diizinkan untuk semua gedung pada KDS {1} ({0}).
  static_low: Prosedur gaya lateral ekivalen diizinkan pada KDS {1}, untuk kategori risiko I atau II sampai dua tingkat ({0}).
  static_allowed: Prosedur gaya lateral ekivalen diizinkan, karena tidak diketahui ada ketidakberaturan yang melarangnya ({0}).
  static_barred: "Prosedur gaya lateral ekivalen tidak diizinkan ({0}): {1}."
  static_irregular: gedung memiliki ketidakberaturan {0}
  static_tall_irregular: gedung tidak beraturan dan lebih tinggi dari {0}
  static_tall_flexible: gedung lebih tinggi dari {0} dan periodenya terlalu panjang
  column_braced: Tingkat tak bergoyang.
  column_sways: Tingkat bergoyang.
  column_second_order: Tingkat bergoyang, dan gaya dalam sudah mencakup efek P-Δ.
  column_all_sway: Bagian momen akibat goyangan tidak diketahui, sehingga seluruh momen diperbesar.
  column_in_tension: Tanpa gaya tekan, kolom tidak dapat tertekuk.
  column_unstable: "Kolom tidak stabil: kolom tertekuk akibat beban ini, dan momennya tidak dapat diperbesar."
  column_pure_tension: Semua tulangan leleh tarik, sekurang-kurangnya dengan regangan ini, dan beton tidak memikul gaya.
  column_weak_spiral: Spiral tidak memenuhi syarat, sehingga kolom dihitung sebagai kolom bersengkang ikat.
  column_all_held: Semua tulangan ditumpu oleh sudut sengkang, sengkang lingkaran, atau ikat silang.
  column_cut_bar: Tulangan yang terpotong tepi blok tegangan menggantikan beton sebanding dengan bagian diameternya yang berada di dalam blok.
  column_compression_lap: Tidak ada beban yang menimbulkan tarik, sehingga dipakai sambungan lewatan tekan, semuanya pada satu level.
  column_tension_lap: Tulangan dapat mengalami tarik, dan semuanya disambung lewatan pada satu level.
  column_couplers: Tulangan disambung dengan sambungan mekanis yang mampu memikul 1,25$fy$ ({0}), tipe 2 pada SRPMK.
  column_no_joint: Tinggi balok di atasnya tidak diisi, sehingga tulangan dan sengkang di dalam joint belum dihitung.
  footing_load: Beban yang menentukan adalah {0}.
  footing_two_moments: Akibat dua momen, bidang tekanan dicari dengan iterasi hingga bagian yang menumpu mengimbangi gaya dan kedua momen.
  footing_lifts: Hanya {0}% dasar yang menumpu, dengan tekanan hingga {1}. Reaksi tanah dihitung dari bagian itu, dan dilawan oleh berat fondasi dan tanah.
  footing_no_shear: Penampang sejarak $d$ dari kolom berada di luar fondasi.
  footing_no_punching: Keliling sejarak $d$/2 melewati dua tepi yang berseberangan, sehingga geser pons tidak terjadi dan fondasi bekerja sebagai balok.
  footing_open_perimeter: Keliling kritis berakhir di tepi fondasi, dan memiliki {0} sisi.
  footing_no_moment: Tidak ada beban yang menarik tulangan ini.
  footing_bars_given: Tulangan terpasang {0}.
  footing_bars_chosen: Dipakai {0}.
  footing_hook90: Ujung tulangan diberi kait 90°.
  footing_hook180: Ujung tulangan diberi kait 180°, karena tebal fondasi tidak cukup untuk kait 90°.
  footing_dowels_given: Stek terpasang {0}.
  footing_dowels_chosen: Dipakai stek {0}, yang mampu memikul gaya-gaya berikut.
  footing_no_compression: Gaya tekan dipikul beton saja, sehingga stek disalurkan terhadap tarik.
  footing_hooks_inward: Kait stek diletakkan di atas tulangan bawah dan diarahkan ke pusat kolom ({0}).
  footing_flush: Di tepi fondasi, stek hanya berselimut setebal selimut kolom. Sisi itu harus diberi bekisting, tidak dicor langsung pada tanah.
  joists: "Rusuk memenuhi batasan pelat berusuk: $Vc$ dinaikkan 10\_% dan sengkang minimum tidak diperlukan."
  not_joists: Rusuk di luar batasan ini, sehingga didesain sebagai balok biasa.
  strips: Pelat membentang satu arah; setiap sisi memikul separuhnya sebagai beban merata.
  tributary_transfer: Beban setiap panel dibagi ke sisi-sisinya menurut garis 45°, sebagai beban segitiga dan trapesium.
  cantilever_transfer: "Momen pelat kantilever berujung bebas dipikul pelat di belakangnya sebagai pengungkit, yang menekan balok tumpuannya dan mengangkat balok berikutnya."
  cracked_torsion: "Balok yang bertemu balok lain di luar kolom, atau yang berujung bebas, dianggap retak akibat torsi, dengan {0} kali $J$-nya."
  equivalent_transfer: Setiap sisi sel memikul beban merata yang memberi momen tengah bentang sama dengan bagian 45°-nya. Jumlahnya melebihi beban pada lantai.
  grillage: Model grid terdiri atas {0} titik buhul dan {1} batang pada sumbu rusuk. Semua tepi tetap lurus dan tidak turun. Beban hidup bekerja pada seluruh lantai.
  rectangular_beams: Balok dimodelkan sebagai penampang persegi.
  flanged_beams: "Balok dimodelkan bersama sayapnya: L pada as tepi dan T pada as dalam."
  slab_estimate: Panel yang paling melendut dianggap pelat belum retak di atas tumpuan sederhana, dengan beban mati dan hidup, lalu ditambah lendutan seketika balok pemikulnya. Ini bukan pemeriksaan pelat.
  slab_chosen: Dipakai {0}.
  slab_given: Tulangan terpasang {0}.
  slab_root: Pangkal berputar sebesar $m$ $l_b$/$EI$ bersama panel di belakangnya, yang ditinjau tanpa beban hidup dan dengan kekakuan kantilever. Koefisien berlaku di tengah tepi panel itu. Torsi balok, dan beban mati yang mengangkat ujung, tidak diperhitungkan.
  slab_uncracked: Momen layan tidak meretakkan pelat, sehingga $Ie$ = $Ig$.
  slab_no_thickness: Tidak ada tabel tebal minimum untuk panel bertepi bebas, sehingga lendutan yang menentukan.
  slab_stiff_beams: Balok tidak diberikan. Tumpuan diasumsikan kaku, dengan $alpha_fm$ di atas 2, dan bentang diambil dari as ke as.
  slab_through: Tulangan atas dipasang menerus sepanjang panel.
  lowest_beam: "Batang tipe ini yang menentukan: {0}."
  joist_shear: Rusuk tidak memerlukan sengkang minimum selama $Vu$ ≤ $phiVc$.
  weak_end: Ujung yang momennya kurang dari separuh momen lapangan hanya terjepit lemah, sehingga tidak dianggap lebih kaku daripada lapangan.
  local_loads: Ada beban terpusat atau beban garis di antara rusuk. Masing-masing ditinjau pada letak terburuknya di pelat.
  hand_waffle: Hitungan tangan membebani semua rusuk sama besar sebagai bentang tunggal. Cara ini mengabaikan pembagian beban antara kedua arah serta beban terpusat dan garis, sehingga tidak dipakai dalam desain.
  hand_strip: Satu rusuk dengan jalur beban areanya. Beban terpusat dan beban garis tidak disertakan.
  parabola: Diagramnya berupa parabola. Luas setiap separuhnya dua pertiga luas persegi panjangnya, dengan titik berat 3$L$/16 dari tengah bentang.
  spandrel: Luas diagram sepertiga luas persegi panjangnya, dengan titik berat 3$L$/4 dari ujung bebas.
  hognestad: "Parabola Hognestad: $sigma$ = $fc$ (2$r$ − $r$²), dengan $r$ = $eps$/$eps0$."
  collins_mitchell: "Collins dan Mitchell: $sigma$ = $fc$ $n$ $r$ / ($n$ − 1 + $r$^($n$$k$)), dengan $r$ = $eps$/$eps0$, dan $k$ = 1 sampai puncak."
  assessed_at: Yang dinilai hanya hasil uji umur {0} hari.
  third_points: Dua beban bekerja pada sepertiga bentang, dan balok dianggap patah di antara keduanya.
  centre_point: Satu beban bekerja di tengah bentang.
  grade: Setiap batang harus memenuhi {0}. Yang ditampilkan adalah yang terburuk.
  yield_above_nominal: $My$ elastis melebihi $Mn$ karena beton sudah tidak elastis saat tulangan leleh. Garis digambar pada $Mn$; gunakan hasil model pias.
  no_ductility: Beton hancur sebelum tulangan leleh, sehingga tidak ada titik leleh maupun daktilitas.
  at_elastic_limit: Lendutan diprediksi pada akhir daerah elastis, dengan penampang terlemah di sepanjang balok.
  at_reading: Lendutan dibandingkan pada bacaan terbesar dalam daerah elastis, dengan penampang terlemah di sepanjang balok.
  beyond_elastic: Semua bacaan melewati daerah elastis yang diprediksi, sehingga prediksi elastis ini terlalu kecil.
  fails_at_cracking: "$Mcr$ melebihi $Mn$: penampang paling kuat sebelum retak, dan akan runtuh pada retak pertama."

design:
  layer: "{0}"
  layers: "{0} + {1}"
  at: "{0} di {1}"
  deeper: Penampang {0} tidak memerlukan tambahan tulangan untuk lendutan.
  no_deeper: Penampang lebih tinggi yang tidak memerlukan tambahan itu tidak ditemukan.
  live_limit: "batas lendutan beban hidup untuk lantai atau atap"
  fragile: "batas untuk elemen nonstruktural yang dapat rusak"
  not_fragile: "batas tanpa elemen yang dapat rusak akibat lendutan"
  sustained: "porsi beban hidup tetap {0}"
  attached: "elemen nonstruktural dipasang setelah {0} bulan"
  single_cantilever: "batas terhadap panjang kantilever"
  double_cantilever: "batas terhadap dua kali panjang kantilever"

warnings:
  no_design: "Tidak ada susunan tulangan yang wajar dan memenuhi semua pemeriksaan pada penampang ini. Yang menentukan: {0}. Penampang lebih besar yang memenuhi tidak ditemukan."
  piles_close: Ada tiang yang berjarak kurang dari {0} kali ukurannya. Daya dukung izin harus memperhitungkan hal itu.
  piles_overstressed: "Daya dukung izin ini menimbulkan tegangan {0} pada penampang tiang, melebihi kemampuan layan tiang beton. Periksa satuannya, dan pastikan nilainya adalah daya dukung izin satu tiang."
  supports_left_out: Sebagian tumpuan ({0}) tidak memikul kolom beton, sehingga tidak diberi fondasi.
  footings_skew: Kolom di {0} terputar pada denah. Fondasinya harus diputar mengikuti kolom, meskipun pada denah digambar lurus.
  imported_no_lateral: "Tidak ada kombinasi dengan angin atau gempa, sehingga kolom ini diasumsikan tak bergoyang. Bila tingkatnya dapat bergoyang, kolom ini langsing: nyatakan dengan 'slenderness' dalam 'columns' pada impor."
  imported_no_drifts: "Model tidak memuat simpangan untuk menghitung Q tingkat. Ekspor simpangan dan gaya tingkatnya, atau sebutkan kondisi kolom dalam 'columns' pada impor, seperti slenderness: { sway: true, k: 1.5, second_order: true }."
  two_stations: "Tabel hanya memuat gaya ujung {0}, sehingga beban di antaranya dianggap terdistribusi. Beban terpusat dapat memberikan momen lapangan sampai dua kalinya: ekspor gaya di sepanjang balok."
  section_changes: "Penampang berubah di dalam {0}. Masing-masing didesain untuk gaya dalam seluruh bentang; tulangan pada tempat perubahan tidak didetailkan."
  span_differs: "{0} dianggap satu bentang, walaupun model memiliki bentang {1}."
  model_left_out: "Bagian model ini diabaikan: {0}"
  lightweight_model: "Penampang {0} dalam model memakai beton ringan, tetapi diperiksa sebagai beton normal. Berikan 'density' betonnya."
  not_concrete: "Penampang {0} dalam model bukan beton."
  column_differs: "'column' memberikan {0} searah balok, sedangkan kolom terkecil dalam model {1}. Nilai dari proyek yang dipakai."
  column_width_differs: "'column' memberikan {0} tegak lurus balok, sedangkan kolom tersempit dalam model {1}. Nilai dari proyek yang dipakai."
  clear_span_differs: "'clear_span' memberikan {0}, sedangkan salah satu bentang dalam model {1}. Nilai dari proyek yang dipakai."
  in_two_groups: "Kelompok sebelumnya juga mendesain {0}, dan kelompok itulah yang tercantum pada denah. Masukkan setiap bentang ke satu kelompok saja."
  holds_cantilever: "'torsion: compatibility' tidak dipakai: {0} memikul kantilever tanpa bentang di belakangnya, sehingga torsinya dipikul seluruhnya."
  carries_column: "Sebuah kolom menumpu pada {0}. Faktor kuat lebih yang disyaratkan SNI 1726 untuk balok seperti ini, dan sengkang pengekang di sisi kolom itu, tidak diperiksa."
  no_seismic_system: "Model memiliki beban gempa, tetapi 'seismic' tidak diberikan, sehingga ketentuan rangka pemikul momen tidak diperiksa. Berikan sistemnya, atau 'moment_frame: false'."
  model_differs: "'{0}' berbeda dari model, yang penampang {1}-nya memakai {2}. Nilai dari proyek yang dipakai, dengan gaya dalam dari model."
  bars_run_on: "Tulangan daerah sebelahnya tidak dapat diputus sebelum {0}, sehingga diteruskan. Penampang ini diperiksa dan digambar dengan {2} ({1})."
  bars_through: "Tulangan yang diberikan di satu sisi kolom menerus melewatinya, sehingga {0} diperiksa dan digambar dengan {2} di {1}."
  side_bars_through: "Tulangan pinggang menerus sepanjang as, sehingga seluruh {0} diperiksa dan digambar dengan {1}."
  stirrups_at_column: "Tulangan yang menerus melewati kolom berada di dalam sengkang terbesar pada asnya, sehingga {0} diperiksa dan digambar dengan {2} di {1}."
  couplers: "Sebagian batang tidak dapat disambung lewatan, sehingga daftar tulangan memakai sambungan mekanis. Tiap sambungan harus menyalurkan 1,25$fy$, dan pada SRPMK kekuatan tarik batang (tipe 2) ({0})."
  fixed_coefficients: "Semua tumpuan terjepit, tetapi koefisien pendekatan menganggap kolom biasa. Bila kekakuan kolom lebih dari delapan kali kekakuan balok, tiap muka tumpuan memakai 1/12 ({0}), yang lebih besar di tumpuan luar: pakai 'analysis: elastic'."
  no_design_try: "Tidak ada susunan tulangan yang wajar dan memenuhi semua pemeriksaan pada penampang ini. Yang menentukan: {0}. Penampang yang memenuhi adalah {1}."
  deep_beam: "Balok tinggi ({0}): distribusi regangan tidak linear, sehingga hitungan ini tidak berlaku. Gunakan model strat dan pengikat."
  corbel: "Korbel ({0}): harus juga memikul gaya horizontal, serta memerlukan sengkang tertutup horizontal dan tulangan utama yang diangkur. Hitungan ini tidak mendesainnya."
  borrowed_struts: "{0} tidak memuat ketentuan strat dan pengikat. Kantilever pendek diperiksa menurut edisi yang lebih baru, misalnya {1}."
  tie_anchorage: Beban pada {0} terlalu dekat ke ujung sehingga kait tidak dapat mengangkur pengikat. Gunakan tulangan yang lebih kecil, atau perpanjang balok melewati beban.
  rising_tip: Ujung {0} terangkat melampaui batas lendutan. Pastikan elemen di atasnya atau yang bertemu dengannya dapat mengikuti.
  shallow_cantilever: "Tinggi kantilever kurang dari tinggi minimum, sehingga lendutannya harus dihitung ({0}). Gaya yang diberikan tidak cukup untuk itu."
  column: Gaya tekan menjadikan komponen ini kolom, sehingga hitungan ini tidak berlaku.
  point_load_near: Beban terpusat pada {0} berada dalam jarak 2$h$ dari {1}. Periksa daerah itu sebagai balok tinggi ({2}).
  plain_bars: Tulangan atau sengkang polos dipakai, padahal edisi ini mensyaratkan batang ulir ({0}).
  weaker_plain_bars: "Batang polos dianggap leleh pada {0}, bukan {1} seperti yang diberikan. Isi 'fy_plain' bila kekuatannya diketahui."
  weaker_plain_stirrups: "Sengkang polos dianggap leleh pada {0}, bukan {1} seperti yang diberikan: kekuatannya tidak melebihi 'fy_plain'."
  uplift: Balok dapat terangkat dari {0}, yang harus menahan gaya angkat terfaktor {1}.
  flange_reduced: Lebar sayap {0}, tetapi yang efektif hanya {1}.
  bars_in_flange: "{0} tidak muat di badan, dan dianggap disebar selebar {1} pada sayap."
  determinate_flange: Sayap tertarik. Bila balok statis tertentu, yang tidak dinyatakan pada masukan, tulangan minimumnya {0}.
  density_range: Berat volume di luar batas rumus $Ec$, {0} sampai {1} kg/m³. Berikan $Ec$ hasil uji.
  lightweight_modulus: Beton ringan, tetapi $Ec$ dihitung seperti beton normal. Berikan berat volume atau $Ec$.
  gravity_shear: Geser gravitasi tidak diberikan, sehingga seluruh $Vu$ dipakai sebagai gantinya dan gempa dianggap dominan. Berikan $Vg$ atau $wg$, atau 'gravity' pada impor.
  thousands: "'{0}' dibaca sebagai {1}. Bila maksudnya ribuan, tulis {2}."
  slab_no_live: Pelat tidak diberi beban hidup. Berikan beban L, Lr, atau R.
  stair_no_live: Beban hidup tangga bernilai nol. Isi nilainya, atau hapus agar dipakai nilai yang lazim.
  floor_no_live: "Lantai berikut tidak diberi beban hidup: {0}. Berikan beban L, Lr, atau R pada tiap lantai."
  slab_elastic: Tabel terjepit elastis menurunkan momen tumpuan sampai 42%, melebihi redistribusi yang diizinkan {0}.
  section_centimetres: "'{0}' dibaca dalam sentimeter, yaitu {1} mm. Bila maksudnya milimeter, tulis '{2}'."
  sagging_support: "Momen di tumpuan bertanda positif, sehingga dianggap menarik sisi bawah. Jika sisi atas yang tertarik, tulislah dengan tanda minus."
  unused_default: Nilai bawaan '{0}' tidak dipakai komponen mana pun.
  needless_acceptance: "'accept' menyebut '{0}', padahal pemeriksaan itu tidak ada yang gagal."
  missing_glyphs: "Huruf berikut tidak tersedia dan dicetak sebagai kotak: {0}"
  stiffened: "Lendutan menambah tulangan. Untuk kekuatan saja cukup {0}, dengan lendutan {1} kali batasnya. {2} Yang menentukan, pada 'deflection': {3}."
  too_flexible: "Batas lendutan tidak terpenuhi dengan tulangan utama sampai dua kali kebutuhan kekuatan, sehingga tulangan yang ditampilkan hanya untuk kekuatan. Yang menentukan, pada 'deflection': {0}."
  no_design_part_try: "Tidak ada susunan tulangan yang wajar dan memenuhi semua pemeriksaan pada penampang ini. Yang menentukan: {0}. Dengan gaya yang sama, penampang yang memenuhi adalah {1}."
  no_earthquake: "Balok ini bagian dari rangka pemikul momen, tetapi tidak diberi beban gempa: tulangannya hanya dihitung untuk beban lain."
  open_ground_storey: "Ada dinding di lantai atas, tetapi tidak ada di atas sloof. Dinding tidak memperkaku model: bila lantai dasar terbuka, tingkat itu dapat menjadi tingkat lunak yang tidak tertangkap oleh pemeriksaan ketidakberaturan."
  load_over_gap: "Lantai {1} tidak memiliki balok {0}, sehingga beban garis di situ tidak dihitung. Bila ada dinding di situ, pertahankan baloknya."
  dual_system: "Pada $SDS$ = {1}, {0} hanya diizinkan sebagai bagian sistem ganda dengan dinding geser khusus ({2}). Rangka yang berdiri sendiri harus SRPMK."
  model_period: Ekspor tidak memuat tabel '{0}', sehingga dipakai periode pendekatan.
  scale_up: Kalikan skala {0} dengan {1}, analisis, lalu ekspor ulang. Komponen dalam laporan ini didesain dengan gaya yang ada, yang masih terlalu kecil.
  torsion_not_shed: "'torsion: compatibility' tidak berlaku untuk kantilever atau balok statis tertentu, yang torsinya dipikul seluruhnya ({0})."
  no_effect: "'{0}' tidak berpengaruh pada komponen ini, dengan beban dan masukan lainnya yang ada."
  column_unstable: Kolom tidak stabil terhadap sumbu {0} akibat {1}. Perbesar penampang atau beri pengaku.
  column_like_wall: Panjang penampang lebih dari {0} kali tebalnya, yang menurut standar tergolong dinding. Hanya ketentuan kolom yang diperiksa.
  flexible_partitions: "'flexible_partitions' hanya memperbesar simpangan izin sampai {0} tingkat, sehingga dipakai batas biasa."
  other_SDS: "'seismic' memberikan SDS {0} untuk kombinasi beban komponen, padahal SDS situs ini {1}."
  other_system: Gaya gempa direduksi untuk {0}, padahal 'seismic' mendetailkan komponen sebagai {1}, yang memerlukan gaya lebih besar.
  p_delta: "Pengaruh P-delta harus diperhitungkan pada {0}: kalikan gaya gempa komponennya dengan {1}, kecuali analisis sudah mencakupnya."
  own_earthquake_combinations: "'combinations' dipakai seperti diketik, dan belum mencakup kombinasi gempa yang diminta SNI 1726 di sini: {0} dan {1}."
  S1_above_Ss: S1 lebih besar daripada Ss. Apakah keduanya tertukar?
  SD1_low: SD1 lebih kecil daripada {0}, yaitu nilai dari S1 ini pada batuan keras sekalipun.
  column_hooks: Kait tulangannya tidak muat di dalam balok atap. Pertinggi balok itu, atau cantumkan tulangan yang lebih kecil di 'design'.
  fails_elsewhere: "Juga tidak memenuhi di {0}: {1}."
  column_stack: Kolom di atasnya bertulangan lebih banyak atau lebih besar, sehingga sebagian tulangannya memerlukan stek tersendiri.
  column_no_earthquake: Kolom termasuk rangka pemikul momen, tetapi tidak memikul beban gempa.
  column_may_sway: Angin atau gempa melenturkan kolom terhadap sumbu {0}, tetapi kolom dianggap tidak bergoyang. Nyatakan apakah tingkatnya bergoyang dengan 'slenderness'.
  joint_shallow_beams: Kekuatan joint arah {0} mengandalkan balok melintang yang tingginya kurang dari {1}, sehingga lebih dari seperempat mukanya tidak tertutup. Periksa apakah balok itu mengekang joint.
  column_shear: Pada {0}, gaya geser arah {1} kurang dari setengah geser akibat momen ujung terhadap sumbu {2}, sehingga dipakai geser dari momen ujung. Periksa arahnya.
  column_case_shear: Beban {0} memiliki momen ujung yang berbeda tetapi tanpa '{1}', sedangkan beban lain memilikinya. Tiap kombinasi memakai geser dari momen ujungnya jika lebih besar.
  stride: Dua tanjakan ditambah satu injakan adalah {0}. Tangga nyaman dilalui bila nilainya {1} sampai {2}.
  stair_thickness: Tebal {0} akan memenuhi pemeriksaan penampang.
  column_couplers: "Tulangan memerlukan sambungan mekanis, karena {0}. Tulis 'splice: coupler' jika memang demikian."
  column_long_bars: Tulangan lebih panjang daripada panjang pabrikan {0}. Diperlukan sambungan tambahan, yang belum ada dalam daftar tulangan.
  column_stocky: Gaya geser dari kekuatan lentur kolom melampaui kemampuan sengkang mana pun, dan memperbesar penampang tidak menolong. Diperlukan beton yang lebih kuat, tinggi bersih yang lebih besar, atau pada SRPMK batas dari balok, melalui 'beam_moments'.
  column_leans: Saat bergoyang terhadap sumbu {0}, kolom ini sendiri tidak stabil mulai {1}. Kolom hanya dapat berdiri jika ditahan kolom lain pada tingkatnya.
  column_crowded: Tulangan yang diperlukan terlalu banyak untuk sambungan lewatan. Penampang terdekat yang memenuhi dengan sambungan lewatan adalah {0}.
  column_no_design: "Tidak ada penulangan wajar yang memenuhi semua pemeriksaan pada penampang ini. Yang menentukan: {0}."
  column_no_design_try: "Tidak ada penulangan wajar yang memenuhi semua pemeriksaan pada penampang ini. Yang menentukan: {0}. Dengan gaya yang sama, penampang terdekat yang memenuhi adalah {1}."
  footing_lifts: Sebagian dasar terangkat akibat {0}, yang merupakan beban tetap. Fondasi akan miring, kecuali momennya dipikul sloof.
  footing_above_ground: Tebal fondasi melebihi kedalamannya, sehingga sisi atasnya berada di atas muka tanah.
  footing_no_earthquake: Fondasi ini bagian dari rangka pemikul momen, tetapi tidak diberi beban gempa.
  footing_dead_pull: "Beban mati menarik fondasi ke atas. Tekan bernilai positif: jika gaya ini memakai tanda reaksi tumpuan, balik semua tandanya."
  not_joists: "Rusuk di luar batasan pelat berusuk ({0}), sehingga didesain sebagai balok: tanpa kenaikan $Vc$, dengan selimut dan sengkang balok."
  widened_ends: Rusuk arah {0} dilebarkan untuk geser menjadi {1}, sepanjang {2} di setiap ujung.
  weak_bending: Balok tipe {0} juga melentur ke samping, hingga {1}. Lentur itu tidak diperiksa.
  no_design_part: "Tidak ada susunan tulangan yang wajar dan memenuhi semua pemeriksaan pada penampang ini. Yang menentukan: {0}."
  single_pieces: Ada uji yang benda ujinya kurang dari {0}, jumlah yang diminta standar. Berilah benda uji dari satu adukan 'test' yang sama.
  rejected_concrete: Beton pada uji {0} tidak memenuhi mutu yang disyaratkan.
  unused_column: Kolom '{0}' tidak dipakai.
  hidden_cells: Lembar '{0}' memiliki baris atau kolom yang tersembunyi atau tersaring. Semuanya tetap dibaca, jadi hapus yang tidak diperlukan.
  other_sheet: Lembar '{0}' yang dibaca. '{1}' juga berisi tabel serupa, dan tidak dibaca.
  not_a_student: Baris '{0}' tidak dianggap sebagai mahasiswa.
  stray_cell: "'{0}' tidak berada di bawah judul kolom, dan tidak dibaca. Apit nama yang mengandung koma dengan tanda petik."
  scattered_pieces: "Benda uji pada uji {0} berselisih lebih dari 15\_%. Salah satunya mungkin cacat."
  weak_older_piece: Benda uji {0} lebih tua daripada yang dinilai, tetapi kekuatannya di bawah batas terendah yang diizinkan.
  few_tests: Dengan kurang dari {0} uji, deviasi standar dan $fc$ tidak dapat diandalkan.
  late_test: Kekuatan dari uji {0} adalah kekuatan umur {1} hari, bukan 28 hari.
  short_gauge: Batas perpanjangan berlaku untuk panjang ukur {0}. Panjang ukur yang lebih pendek memberi hasil lebih besar.
  assumed_factored: Tabel tidak menyebut kasus mana yang merupakan kombinasi, sehingga semuanya dianggap terfaktor. Sebutkan pada 'cases'.
  unused_cases: "Kasus beban berikut pada tabel tidak dipakai: {0}."
  case_as_factored: "Berikut ini kasus beban, tetapi dianggap sudah terfaktor sesuai masukan: {0}."
  centre_line_span: Stasiun dimulai dari nol, sehingga bentangnya mungkin as ke as dan geser akibat goyangan menjadi terlalu kecil. Berikan 'column' atau 'clear_span'.
  weak_axis: Batang juga melentur terhadap sumbu lemah, hingga {0} dengan geser {1}. Hal itu tidak diperiksa.
  unlike_lengths: Panjang batang {0} adalah {1}, sedangkan yang terpanjang dalam kelompok {2}. Pastikan tabelnya lengkap dan pengelompokannya benar.

skip:
  doubtful: "{0}: ketentuan {1} belum diverifikasi dalam program; periksa secara manual."
  piles_lateral: Tiang terhadap beban lateralnya, yaitu {0} per tiang. Isi 'lateral' dari laporan penyelidikan tanah.
  piles_own: Tiang itu sendiri, termasuk panjang, kekuatan, lentur dan pengekangannya, serta simpangan letaknya. Kepala tiang dianggap sendi.
  reactions_none: Fondasi, karena model tidak memuat reaksi yang dapat dibaca. Ekspor tabel Joint Reactions dengan semua kasus beban.
  reactions_factored: Fondasi, karena reaksi tidak memuat kasus beban mati. Tanah dan tiang diperiksa dengan beban layan, yang tidak dapat diperoleh dari kombinasi terfaktor. Ekspor Joint Reactions beserta kasus bebannya.
  reactions_unknown_kind: "Fondasi, karena jenis beban kasus berikut tidak diketahui: {0}. Sebutkan kasus beban menurut jenisnya pada 'service' atau 'cases' di impor."
  reactions_lack_cases: "Fondasi, karena reaksi tidak memuat kasus beban berikut: {0}. Ekspor Joint Reactions dengan semua kasus beban."
  reactions_envelope: Fondasi, karena kasus gravitasi {0} memiliki beberapa langkah atau Max dan Min, yang tidak dapat dijumlahkan dengan kasus lain. Ekspor satu keadaannya saja.
  reactions_no_lateral: Fondasi, karena gedung menerima angin atau gempa yang tidak ada pada kasus beban reaksi. Ekspor Joint Reactions beserta kasus itu.
  reactions_no_columns: Fondasi, karena tidak ada tumpuan yang diketahui memikul kolom beton persegi atau bundar. Ekspor titik, konektivitas kolom, dan penampangnya.
  supports_left_out: Fondasi pada tumpuan {0}, yang tidak memikul kolom beton persegi atau bundar, misalnya di bawah dinding.
  supports_turned: Fondasi pada joint {0}, yang reaksinya dalam sumbu lokal tersendiri. Hapus sumbu lokal itu lalu ekspor ulang.
  supports_without_reactions: Fondasi di bawah kolom {0}, yang tumpuannya tidak memiliki reaksi. Ekspor Joint Reactions tanpa memilih objek apa pun.
  columns_of_other_system: "Ketentuan {0} untuk kolom ini dan jointnya, padahal balok dalam model didesain demikian. Tuliskan 'seismic' dalam 'defaults', yang berlaku juga untuk kolom."
  imported_sway_beams: Bagian balok dari momen goyangan yang diperbesar. Balok tetap memakai momen dari tabel, jadi eksporlah hasil analisis P-Δ.
  joints_left_out: "Joint pada {0}: ada balok yang miring, bertemu kolom di antara lantainya, atau tidak didesain, kolom di atasnya diputar atau tidak didesain, atau di bawah kakinya tidak ada kolom yang didesain. Periksa masing-masing dalam 'joints'."
  joints_without_beams: "Sambungan pada kepala {0}, yang tidak bertemu balok: joint dengan pelat datar beserta geser ponsnya, atau dudukan atap."
  joints_without_geometry: "Joint {0}: model tidak menyebut letak kolom ini. Ekspor juga konektivitas dan titiknya."
  lap_over_girder: "Sambungan lewatan tulangan atas {0} dengan tulangan balok berikutnya, yang berbeda. Balok induk tidak dapat meneruskan momennya, sehingga tulangan harus dilewatkan melintasinya."
  unknown_supports: "Pengangkuran tulangan {0}, pada tumpuan yang tidak dijelaskan oleh model."
  root_rotation: Penurunan ujung kantilever akibat rotasi tumpuannya, bila tidak diketahui ada bentang di belakangnya.
  outside_frame: Balok ini dianggap bukan bagian dari rangka pemikul momen. Persyaratan akibat simpangan antartingkat untuk komponen seperti ini tidak diperiksa.
  service_cases: "Lendutan: jenis beban {0} tidak diketahui. Sebutkan kasusnya, seperti service: { D: [Dead, SDL], L: Live }."
  absent_T: "Torsi: tidak ada dalam tabel, dan dianggap nol."
  absent_P: "Gaya aksial: tidak ada dalam tabel, dan dianggap nol."
  turned_beam: "Sumbu lokal {0} diputar, sehingga M3 bukan momen pada bidang vertikal. Kembalikan sumbunya dalam model."
  mixed_cantilevers: "{0} adalah kantilever, di antara balok yang bukan kantilever. Tuliskan cantilever: false pada kelompok ini, dan tambahkan kelompok berisi batang yang sama dengan cantilever: true."
  unsaid_cantilever: "Gaya dalam {0} menunjukkan kantilever. Masukkan ke kelompok dengan cantilever: true. Bila kedua ujungnya bertumpu, tuliskan sebagai bentang, seperti spans: [[B1]]."
  lacks_rows: "Stasiun {0} tidak mencapai salah satu ujungnya. Ekspor ulang gaya dalamnya tanpa filter, beserta tabel offset ujungnya."
  sinking_column: "Penurunan {0} bersama kolom yang menumpu pada balok. Lendutannya diukur dari ujung-ujungnya sendiri."
  bent_span: "Tulangan pada tekukan {0}. Tulangan tarik tidak boleh mengikuti sisi dalam sudut."
  piece_without_forces: "{0} adalah potongan suatu bentang yang batang lainnya tidak memiliki gaya dalam di tabel. Ekspor gaya dalam semuanya."
  piece: "Gaya dalam {0} menunjukkan potongan suatu bentang, tanpa tumpuan di salah satu ujungnya. Tuliskan batang setiap bentang secara berurutan, seperti spans: [[B1, B2, B3]], atau ekspor juga konektivitas dan titik model. Batang yang memang satu bentang utuh ditulis sendiri: [[B1]]."
  given_cut_offs: "Pemutusan tulangan: balok didesain per zona, dari gaya yang diberikan."
  given_forces: "Lendutan dan pemutusan tulangan: gaya dalam diberikan, sehingga balok tidak dianalisis."
  hanger_bars: "Tulangan {0} tidak diberikan. Setiap bengkokan sengkang memerlukan satu batang ({1})."
  support_width: "Lebar tumpuan ujung, yang tidak diberikan: kait memerlukan {0}."
  no_moment: Lentur, pada lokasi tanpa data $Mu$.
  no_shear: Geser, pada lokasi tanpa data $Vu$.
  deep_beam: "Kriteria balok tinggi: bentang bersih tidak diberikan."
  cantilever_length: "Apakah kantilever cukup panjang untuk penyaluran tulangan atasnya: bentang bersih tidak diberikan."
  corbel: "Apakah kantilever pendek ini korbel, yang juga harus menahan gaya horizontal: gaya yang diberikan tidak menunjukkannya. Gesernya dianggap berkurang linear ke arah ujung."
  aggregate: "Ukuran agregat, yang tidak diberikan: tetapkan paling besar {0} ({1})."
  lateral_support: Tumpuan lateral, yang diperlukan balok ini paling jauh setiap {0} ({1}).
  flange_span: "Batas lebar sayap menurut bentang: bentang bersih tidak diberikan."
  flange_bars: Penyebaran tulangan tarik pada sayap, dan tulangan sayap itu sendiri ({0}).
  polygon_flange: "Lebar efektif sayap poligon: seluruh penampang diperhitungkan."
  free_section: Lendutan lateral penampang tidak simetris, dan torsi akibat beban yang tidak melalui pusat gesernya.
  lost_couple: "Beban {0} adalah momen pada {1}, yang terjepit dan memikul seluruhnya. Untuk momen ujung dari analisis portal, tulis 'forces' dengan 'left', 'span', dan 'right' sebagai ganti 'spans', masing-masing dengan M dan V setiap kasus beban."
  lost_force: "Beban {0} berada di atas {1} dan tidak mencapai balok. Letakkan di luar tumpuan, diukur dari ujung kiri 'span'-nya, atau hapus beban itu."
  lost_torque: "Beban {0} adalah torsi pada {1}, yang memikul seluruhnya. Letakkan di luar tumpuan, atau berikan torsi balok sebagai 'Tu' dalam 'forces'."
  lost_settlement: "Penurunan tumpuan pada kasus {0} menggerakkan balok tanpa melenturkannya. Hapus beban itu, atau berikan gaya yang diwakilinya dalam 'forces'."
  lost_on_edge: "Beban {0} berada di tepi penumpu dan tidak mencapai rusuk. Pindahkan ke dalam pelat, atau berikan pada balok tepi dalam 'beams'."
  column_unheld: "Ujung atas kolom {0} di lantai {1} tidak ditahan pada kedua arah oleh balok atau pelat. Periksa sebagai 'columns', dengan panjang sebenarnya."
  no_tie_beams: "Ada beban di lantai 0, tetapi tidak ada sloof yang memikulnya. Berikan 'foundation' dengan 'tie_beams'."
  building_friction: "Gelincir bangunan. Dasar fondasinya memerlukan koefisien gesek {0}: isi 'friction' dari laporan penyelidikan tanah."
  strap_joints: "Hubungan kolom dengan sloof {0} yang memikul momen: geser joint, dan kekuatan kolom terhadap kekuatan sloof itu."
  tie_force: Gaya ikat pada sloof ({0}), yang memerlukan 'SDS'.
  ground_load: Ada beban lantai 0 pada {0}, padahal di sana tidak ada sloof di antara dua kolom.
  ties_required: "Sloof, yang disyaratkan {0} di antara pile cap, dan di antara fondasi pada tanah lunak. Hapus 'tie_beams: none'."
  bar_sizes: Spasi, kontrol retak, dan penyaluran tulangan yang diberikan sebagai luas.
  skin_bars: "Tulangan pinggang, yang diperlukan balok setinggi ini: tulangan diberikan sebagai luas."
  compression_ties: "Pengikat tulangan tekan, yang diandalkan penampang: sengkang atau ukuran tulangan tidak diberikan."
  plain_anchorage: Penyaluran dan sambungan batang polos.
  support_anchorage: Penyaluran tulangan di dalam tumpuan yang ukurannya tidak diberikan.
  hung_load: "Sengkang penggantung pelat pada balok terbalik ini: $wu$ tidak diberikan."
  hung_point_load: Sengkang penggantung untuk beban terpusat, yang dianggap bekerja di sisi atas balok terbalik ini. Nyatakan dengan 'hung'.
  shear_without_bars: "Geser ({0}): tidak ada sisi tarik berkekuatan lentur yang memberi tinggi efektif."
  deflection_without_bars: "Lendutan {0}: retak terjadi pada sisi tanpa tulangan."
  deflection: "Lendutan: tidak dihitung. Tinggi minimum tidak menjamin dinding dan elemen lain yang dapat rusak akibat lendutan."
  live_patterns: "Pola beban hidup: beban terfaktor bekerja serentak pada bentangnya."
  live_share: "Apakah beban hidup cukup kecil untuk metode koefisien: beban diberikan sudah terfaktor."
  deflection_needed: "Lendutan {0}: harus dihitung karena tinggi balok kurang dari tinggi minimum ({1})."
  tie_anchorage: "Pengangkuran pengikat {0}: tulangannya polos, atau diberikan sebagai luas."
  torsion_shape: "Torsi: metode edisi ini tidak mencakup bentuk penampang ini."
  duan_shape: "Kekakuan Duan: hanya berlaku untuk penampang persegi dan bersayap yang pejal."
  duan_range: "Kekakuan Duan: $xi$ di luar batas 0 sampai 0,68."
  vertical_earthquake: "Pengaruh gempa vertikal dan faktor redundansi: $SDS$ tidak diberikan."
  frame: Kolom dan hubungan balok-kolom, serta tulangan pelat yang menambah kekuatan balok.
  column_size: "Lebar balok terhadap kolom: ukuran kolom tidak diberikan."
  joint_depth: Tinggi hubungan balok-kolom, bila ukuran kolomnya tidak diberikan.
  model_storeys: Gempa, karena ekspor tidak memuat tingkat. Ekspor '{0}', atau dari SAP2000 koordinat titik dan konektivitas batangnya.
  model_modes: Partisipasi massa dan periode hasil analisis. Ekspor '{0}'.
  model_masses: Gaya geser dasar statik, karena massa setiap tingkat tidak diketahui. Ekspor '{0}', atau tuliskan 'weight'.
  model_base_shear: Gaya geser dasar model. Ekspor '{0}' beserta kasus gempanya.
  model_cases: Gaya geser dasar dan simpangan, karena tidak ada kasus beban yang diketahui sebagai gempa arah {0}. Ekspor kasus itu, dan sebutkan dalam '{1}'.
  model_drifts: Simpangan. Ekspor '{0}' untuk {1}.
  model_some_drifts: Simpangan {2}. Ekspor seluruh '{0}' untuk {1}.
  model_stability: Stabilitas (P-delta), yang memerlukan tabel '{0}' dari ETABS untuk kasus gempa, mati, dan hidup, beserta pola bebannya.
  spectrum_displacements: Simpangan yang dikombinasikan per ragam. Simpangan diambil dari selisih perpindahan gabungan spektrum, yang dapat sedikit lebih kecil di tingkat atas.
  column_edition: "Seluruh kolom: program ini tidak memuat ketentuan kolom menurut {0}."
  site_study: "Gaya gempa: kelas situs SF memerlukan analisis respons spesifik-situs ({0}). Tuliskan SDS dan SD1 hasilnya dalam 'site', sebagai ganti Ss."
  static_method: Analisis spektrum respons ragam, yang disyaratkan {0} karena {1}. Skalakan gaya geser dasarnya hingga mencapai nilai pada lembar ini.
  weak_storey: "Tingkat lemah berlebihan, yang pada gedung di atas dua tingkat atau 9\_m hanya diizinkan SNI 1726 bila mampu memikul $Omega0$ kali gaya desain."
  dual_frames: Kemampuan rangka pada sistem ganda untuk memikul sendiri {0} gaya gempa.
  no_displacements: Simpangan, stabilitas, dan tingkat lunak. Tuliskan 'displacement' tiap tingkat akibat gaya ini.
  stability_live: "Pengaruh beban hidup pada stabilitas: beban vertikal diambil sebesar berat seismik. Tuliskan 'gravity' tiap tingkat."
  irregularities: "Ketidakberaturan yang tidak tampak dari angka ini, misalnya denah, bentuk, dan kekuatan. Semuanya diasumsikan tidak ada: nyatakan tipenya, atau none, dalam 'irregularities'."
  edge_drift: Pembesaran torsi tak terduga. Pada ketidakberaturan torsi, perpindahan harus diambil di tepi yang bergerak paling besar.
  plane_earthquake: Gempa tegak lurus portal bidang ini, dan torsi gedung. Beratnya hanya berasal dari bebannya sendiri.
  columns_under_earthquake: Kolom, sambungan balok-kolom, dan kelangsingan kolom. Gaya pada kolom dicantumkan.
  split_storey: "Bagian-bagian tingkat {0} yang tidak dihubungkan balok. Bagian itu bergetar sendiri-sendiri, yang tidak tampak dari satu set gaya statik: hubungkan, atau pakai analisis spektrum respons."
  column_sway: "Momen goyangan terhadap sumbu {0}: kolom langsing. Isi 'Q' tingkat, atau 'second_order: true' jika gaya dalam sudah mencakup efek P-Δ."
  column_second_order: "Tambahan momen akibat P-Δ dalam analisis, dan stabilitas tingkat: momen orde pertama tidak diberikan."
  column_strong: "Kolom kuat-balok lemah, dan joint di kedua ujungnya: data balok tidak diberikan."
  column_joints: "Joint di kedua ujungnya: data balok tidak diberikan."
  column_thick_cover: Sengkang tambahan yang diperlukan jika selimut lebih dari {0}.
  stair_fixity: Kemampuan tumpuan jepit memikul momennya. Balok yang langsing akan terpuntir, sehingga bentang melentur seperti bertumpuan sendi.
  stair_strut: Perilaku tangga saat gempa. Tangga yang dicor menyatu dengan rangka bekerja sebagai strat, dan balok bordesnya menimbulkan kolom pendek.
  column_head: Kait tulangannya di dalam joint di atasnya, yang datanya tidak diberikan.
  column_ties: Sengkang pada penampang bersudut dalam yang sisinya tidak sejajar x dan y.
  column_confinement: "Pengekangan: standar hanya mengaturnya untuk sengkang persegi dan lingkaran."
  column_below: Komponen di bawahnya, yang datanya tidak diberikan. Stek ke dalam fondasi memerlukan panjang tanam {0}.
  footing_edition: Ketentuan fondasi dalam {0} tidak tersedia dalam program.
  footing_ground: Penurunan, air tanah, dan daya dukung itu sendiri, yang menjadi lingkup laporan penyelidikan tanah.
  footing_friction: "Gelincir. Dasar fondasi memerlukan koefisien gesek {0}. Isi `friction` dari data tanah, atau `tied: true` jika fondasi diikat sloof."
  footing_tied: Gelincir seluruh fondasi bersama-sama, dan sloof yang membagi gaya gesernya.
  footing_ties: Sloof pengikat antarfondasi, yang dapat disyaratkan oleh kategori desain seismik.
  footing_column_bars: Penyaluran tulangan kolom itu sendiri. Jika tulangan itu diteruskan ke fondasi, isikan sebagai `dowels`.
  footing_edge_hoops: Kolom berada dekat tepi, sehingga sengkang ujungnya harus diteruskan sedalam fondasi ({0}). Sengkang itu tidak termasuk dalam daftar tulangan.
  joint_without_sizes: "Tinggi hubungan balok-kolom terhadap tulangannya: tulangan diberikan sebagai luas."
  joint_edition: "Joint menurut {0}: program ini tidak memiliki aturannya."
  joint_members: Kolom dan balok itu sendiri.
  joint_slab: "Tulangan pelat, yang menambah kekuatan balok: tidak diberikan, dan tidak dihitung."
  joint_assumed_slab: Tulangan pelat, yang menambah kekuatan balok, dianggap dua lapis tulangan minimum. Bila pelatnya bertulangan lebih banyak, joint harus diperiksa ulang.
  joint_shape: Geser joint dan pengangkuran balok, pada poligon yang tidak bundar dan tidak tersusun dari kaki.
  joint_storey: "Geser joint: tinggi tingkat tidak diberikan."
  joint_centre: "Momen di pusat joint: bentang bersih balok tidak diberikan, sehingga momen dibandingkan di muka joint."
  joint_wide_beam: Sengkang yang harus mengekang tulangan balok yang lewat di luar inti kolom.
  joint_deep_beam: "Geser joint arah {0}: tinggi balok lebih dari dua kali ukuran kolom, sehingga memerlukan model strut-and-tie."
  joint_plain_bars: Pengangkuran tulangan polos di dalam joint.
  elongation: "Elongasi tulangan, yang mutunya tidak disebut: SRPMK memerlukan elongasi BjTS 420B ({0})."
  system_without_SDS: "Apakah {0} diizinkan di lokasi ini: $SDS$ tidak diberikan."
  design_category: "Apakah $SD1$ atau kategori risiko IV menempatkan lokasi pada kategori desain seismik yang melarang {0}."
  high_strength_bars: "Sengkang pada tulangan mutu tinggi: sengkang atau ukuran batang tidak diberikan ({0})."
  sway_without_span: "Gaya geser desain akibat goyangan: bentang bersih tidak diberikan."
  sway_without_gravity: "Bagian gravitasi dari gaya geser desain gempa: $Vg$ atau $wg$ tidak diberikan."
  sway_without_bars: "Gaya geser desain akibat goyangan: ada tumpuan tanpa tulangan atas atau bawah."
  hoops_without_sizes: "Spasi sengkang pengekang, yang bergantung pada ukuran batang: tulangan diberikan sebagai luas."
  outer_column: "Kait di kolom tepi: tulangan dianggap menerus melewati kedua kolom."
  cut_offs: Pemutusan, sambungan lewatan, dan beratnya, pada rusuk atau as balok yang tulangannya diberikan sebagai luas.
  floor_edges: Balok atau dinding yang memikul tepi lantai.
  columns: Kolom, sambungan balok-kolom, simpangan antartingkat, dan efek orde kedua. Gaya pada kolom dicantumkan.
  no_wind: Angin, karena tidak ada beban jenis W yang diberikan.
  frame_foundations: Fondasi, dan stek kolom ke dalamnya.
  slab: Kekuatan dan tulangan pelat.
  slab_edition: "Seluruh pelat: program ini tidak memiliki ketentuan pelat pejal menurut {0}."
  slab_uplift: Ada kombinasi yang mengangkat pelat, dan tulangan untuk beban ke atas tidak didesain.
  slab_beams: Kekakuan balok, yang diasumsikan ({0}). Isi 'beams' agar diperiksa.
  slab_punching: Geser pons di dekat balok dangkal, dengan αf·l2/l1 di bawah 1. Balok didesain untuk seluruh geser pelat.
  slab_shallow_beams: "Geser pons, dan momen pelat di atas tumpuan yang melendut: ada balok dengan αf·l2/l1 di bawah 1. Tinggikan baloknya."
  slab_deflection_needed: Lendutan, yang harus dihitung untuk pelat setebal ini.
  slab_root: Tambahan lendutan kantilever akibat putaran tumpuannya.
  slab_supports: Tumpuan tulangan arah {0}, yang lebarnya harus paling sedikit {1} untuk kaitnya.
  slab_fixity: Pelat di seberang tepi terjepit. Pelat itu harus memikul momen tumpuan, dan menerima tulangan atas yang diteruskan.
  slab_mesh: Lewatan antarlembar jaring kawat, yang tidak termasuk dalam daftar tulangan. Kawat dianggap batang ulir dengan $fy$ yang diberikan.
  slab_diaphragm: Pelat sebagai diafragma terhadap gempa.
  three_tests: "Rata-rata tiga uji berurutan: jumlah uji kurang dari tiga."
  bend_test: Uji lengkung, serta ukuran, berat, dan sirip batang.
  curvature: "Momen-kurvatur: diperlukan tulangan tarik, tanpa gaya tarik aksial."
  specimen_shear: "Kemungkinan runtuh geser lebih dahulu: sengkang tidak diberikan."

topics:
  MinimumConcrete: Mutu beton minimum
  TieBeamDetails: Ukuran dan sengkang sloof
  ExposureStrength: Kekuatan beton menurut paparan
  StirrupAnchorage: Pengangkuran sengkang
  SpecialFrameConcrete: Mutu beton SRPMK
  SpecialFrameYield: Mutu baja SRPMK
  SpecialFrameDeformedBars: Batang ulir pada SRPMK
  SpecialFrameHinges: Letak sengkang pengekang pada SRPMK
  Redistribution: Redistribusi momen
  FootingArea: luas dasar fondasi
  FootingDepth: tinggi minimum fondasi
  FootingSections: penampang kritis fondasi
  FootingMinimumSteel: tulangan minimum fondasi
  FootingSpacing: spasi tulangan fondasi
  FootingBand: jalur tengah fondasi
  FootingDevelopment: penyaluran tulangan fondasi
  FootingBearing: tumpu beton
  FootingFriction: geser-friksi di kaki kolom
  FootingEarthquake: fondasi pada KDS D sampai F
  OneWayThickness: Tebal pelat satu arah
  TwoWayThickness: Tebal pelat dua arah
  BeamInSlab: Sayap balok pada pelat
  Chequerboard: Beban hidup berpola papan catur
  Corner: Tulangan sudut
  SlabEdge: Pengangkuran di tepi pelat
  TwoWayEdge: Pengangkuran di tepi pelat dua arah
  FootingPerimeter: keliling kritis geser pons
  FootingPunching: kekuatan geser pons
  FootingMomentByShear: transfer momen melalui geser
  FootingMomentByBars: transfer momen melalui lentur
  FootingPunchingSteel: tulangan minimum di dekat kolom
  FootingSpareSteel: penyaluran tulangan lebih
  SkinBars: Tulangan pinggang
  Lap: Sambungan lewatan
  LapSpacing: Spasi bersih pada sambungan lewatan
  OrdinaryFrameBars: Tulangan SRPMB
  IntermediateFrameStrength: Perbandingan kekuatan SRPMM
  IntermediateFrameShear: Gaya geser desain SRPMM
  IntermediateFrameHoops: Sengkang pengekang SRPMM
  IntermediateFrameStirrups: Sengkang di luar sendi plastis SRPMM
  SpecialFrameGeometry: Dimensi balok SRPMK
  SpecialFrameJoint: Tulangan di hubungan balok-kolom SRPMK
  SpecialFrameBars: Tulangan longitudinal SRPMK
  SpecialFrameStrength: Perbandingan kekuatan SRPMK
  SpecialFrameLaps: Sambungan lewatan SRPMK
  SpecialFrameHoops: Sengkang pengekang SRPMK
  SpecialFrameStirrups: Sengkang di luar sendi plastis SRPMK
  SpecialFrameShear: Gaya geser desain SRPMK
  SpecialFrameConcreteShear: Kekuatan geser beton SRPMK
  GravityBeam: Balok di luar rangka pemikul gempa
  Acceptance: Penerimaan beton

register:
  title: "Lampiran: daftar pasal"
  note: Setiap pasal yang terkait dengan komponen ini diperiksa pada lembar hitungannya, tidak berlaku, atau diserahkan kepada perencana. Kesimpulan tidak mencakup pasal yang diserahkan kepada perencana. Rentang komponen mengikuti urutan dalam ringkasan.
  pointer: Pasal yang diserahkan kepada perencana tercantum dalam lampiran.
  all: Semua
  all_but: Semua kecuali {0}
  many: "{0} komponen: {1}, …"

states:
  checked: Diperiksa
  not_applicable: Tidak berlaku
  engineer: Diserahkan kepada perencana

subjects:
  Loads: Besar beban
  OtherLoads: Kekangan, fluida, tanah, dan banjir
  Combinations: Kombinasi beban
  ElasticAnalysis: Analisis struktur
  LivePattern: Pola beban hidup
  Coefficients: Koefisien pendekatan
  MomentRedistribution: Redistribusi momen
  FrameStiffness: Kekakuan dalam analisis
  SecondOrder: Kelangsingan dan goyangan
  ConcreteStrength: Kekuatan beton minimum
  Lightweight: Beton ringan
  ExposureStrength: Kekuatan beton menurut paparan
  ConcreteMix: Kelas paparan dan campuran beton
  AggregateSize: Ukuran agregat
  SteelYield: Kekuatan leleh dalam desain
  DeformedBars: Pemakaian batang polos
  BarProduct: Mutu batang tulangan
  Embedments: Pipa tertanam
  Joints: Joint dan tumpuan
  Cover: Selimut beton
  SevereExposure: Api, korosi, fatik, dan kekedapan air
  ClearSpacing: Spasi bersih batang dan lapis
  Prestress: Balok prategang
  Composite: Balok pracetak dan komposit
  OtherSteel: Bundel, batang berkepala, dan kawat las
  BentBars: Batang miring dan sengkang miring
  Permissions: Reduksi dan metode lain
  LateralSupport: Tumpuan lateral
  MonolithicFlange: Sayap dicor menyatu dengan badan
  FlangeWidth: Lebar efektif sayap
  IsolatedFlange: Sayap balok terpisah
  BarsAcrossFlange: Tulangan pelat melintang balok
  FlexuralStrength: Kekuatan lentur
  AxialCompression: Gaya tekan aksial besar
  AxialTension: Gaya tarik aksial
  Ductility: Tulangan maksimum
  MinimumSteel: Tulangan lentur minimum
  MinimumDepth: Tinggi minimum
  DeflectionLimits: Lendutan
  CrackSpacing: Kontrol retak
  TensionFlange: Tulangan pada sayap tarik
  SkinBars: Tulangan kulit
  DeepBeamLimit: Batas balok tinggi
  DeepBeamDesign: Desain balok tinggi
  StrutsAndTies: Strut dan tie pada kantilever pendek
  BorrowedStruts: Strut dan tie, menurut edisi yang lebih baru
  Corbels: Korbel
  CriticalSection: Penampang kritis geser
  ShearStrength: Kekuatan geser
  ShearSection: Ukuran penampang terhadap geser
  RestraintTension: Tarik akibat rangkak dan susut
  BiaxialShear: Geser dua arah
  StirrupsNeeded: Syarat perlunya sengkang
  MinimumStirrups: Sengkang minimum
  StirrupSpacing: Spasi sengkang
  StirrupAnchorage: Pengangkuran sengkang
  CompressionTies: Sengkang pengikat tulangan tekan
  TorsionThreshold: Ambang batas torsi
  CompatibilityTorsion: Torsi kompatibilitas
  ShedTorsion: Torsi yang dialihkan ke komponen lain
  TorsionStrength: Kekuatan torsi
  TorsionSection: Ukuran penampang terhadap torsi
  HollowTorsion: Torsi penampang berongga
  MinimumTorsionSteel: Tulangan torsi minimum
  TorsionStirrups: Sengkang tertutup untuk torsi
  TorsionBars: Tulangan longitudinal torsi
  TorsionExtent: Panjang daerah tulangan torsi
  TorsionAnchorage: Pengangkuran tulangan torsi
  Development: Penyaluran tulangan
  CompressionDevelopment: Penyaluran tekan
  HighStrengthBars: Pengekangan batang mutu tinggi
  Hooks: Kait di ujung
  HookTies: Sengkang pada kait berselimut tipis
  CutOffs: Pemutusan tulangan
  Haunches: Tulangan balok miring atau bertangga
  BarsIntoSupport: Tulangan bawah masuk ke tumpuan
  PositiveBarSize: Penyaluran di titik momen nol
  TopBarExtension: Tulangan atas melewati titik balik
  PileLoads: Jumlah dan letak tiang
  PileLateral: Beban lateral tiang
  PileSettlement: Daya dukung dan penurunan tiang
  CapDepth: Tinggi efektif minimum pile cap
  CapReactions: Reaksi tiang untuk momen dan geser
  CapShear: Geser pada pile cap
  CapStruts: Pile cap sebagai strut dan tie
  PileShafts: Komponen tiang
  PileTension: Gaya tarik antara tiang dan pile cap
  PileConfinement: Pengekangan tiang
  ColumnRulesUnknown: Kolom
  ColumnCombinations: Kombinasi beban
  ColumnAnalysis: Analisis rangka
  ColumnConcrete: Kekuatan beton
  ColumnSteel: Kekuatan tulangan
  ColumnSurroundings: Kebakaran, korosi, dan pipa tertanam
  ColumnCover: Selimut beton
  ColumnConstruction: Kolom komposit, pracetak, dan prategang
  ColumnOtherSteel: Bundel tulangan dan sambungan tumpuan ujung
  ColumnReducedSection: Penampang ekivalen dan tereduksi
  ColumnJoints: Joint, dan beton lantai
  ColumnAnchorBolts: Sengkang di sekeliling baut angkur
  ColumnStrength: Gaya aksial dan lentur
  ColumnAxialCap: Kekuatan aksial maksimum
  ColumnTension: Tarik aksial
  ColumnSlenderness: Kolom pendek atau langsing
  ColumnBracing: Apakah tingkat bergoyang
  ColumnMagnifier: Tekuk, dan pembesaran momen
  ColumnLengthFactor: Panjang efektif dan indeks stabilitas
  ColumnSway: Momen akibat goyangan
  ColumnSwayBeams: Pengaruh goyangan pada balok dan tingkat
  ColumnSecondOrderLimit: Batas momen orde kedua
  ColumnShearStrength: Geser dengan gaya aksial
  ColumnShearTies: Tulangan geser minimum, dan spasinya
  ColumnTorsion: Torsi
  ColumnSteelRatio: Rasio tulangan longitudinal
  ColumnBarCount: Jumlah tulangan
  ColumnBarSpacing: Spasi bersih tulangan
  ColumnOffsets: Tulangan tekuk ofset, dan sengkang pada tekukannya
  ColumnTies: Sengkang ikat, dan tulangan yang ditumpunya
  ColumnEndTies: Sengkang dan spiral sampai ke dalam lantai
  ColumnSpiral: Spiral
  ColumnLaps: Sambungan lewatan
  ColumnStrongLaps: Sengkang pada sambungan lewatan tulangan mutu tinggi
  ColumnDowels: Stek ke dalam fondasi
  ColumnShearFriction: Geser pada sambungan di kaki kolom
  FootingRulesUnknown: Fondasi telapak
  FootingCombinations: Kombinasi beban
  FootingConcrete: Kekuatan beton
  FootingSteel: Kekuatan leleh tulangan
  FootingCover: Selimut beton terhadap tanah
  FootingArea: Luas dasar fondasi
  FootingSliding: Gelincir fondasi
  FootingUplift: Gaya angkat fondasi
  FootingSettlement: Daya dukung dan penurunan tanah
  FootingDepth: Tinggi minimum fondasi
  FootingFlexure: Lentur fondasi
  FootingBand: Jalur tengah fondasi persegi panjang
  FootingLeastSteel: Tulangan minimum fondasi
  FootingSpacing: Spasi tulangan fondasi
  FootingShear: Geser satu arah fondasi
  FootingPunching: Geser pons fondasi
  FootingTransfer: Transfer momen melalui lentur
  FootingDevelopment: Penyaluran tulangan fondasi
  FootingColumnBearing: Penyaluran gaya kolom
  FootingDowels: Stek kolom
  FootingFriction: Geser-friksi di kaki kolom
  FootingTopSteel: Tulangan atas minimum fondasi
  FootingStraightBars: Penyaluran batang lurus pada fondasi
  FootingHooks: Kait pada fondasi
  FootingOtherShapes: Fondasi lajur, gabungan, rakit, dan pelat di atas tanah
  FootingSeismicDowels: Tulangan kolom di dalam fondasi, terhadap gempa
  FootingEdgeHoops: Sengkang kolom di dekat tepi fondasi
  FootingSeismicTop: Tulangan atas terhadap gaya angkat
  FootingTies: Sloof pengikat
  OrdinaryColumnShear: Gaya geser desain pada SRPMB
  RiskCategory: Kategori risiko dan faktor keutamaan
  SiteClassification: Klasifikasi situs
  MappedAccelerations: Percepatan terpetakan
  SiteCoefficients: Koefisien situs dan percepatan desain
  DesignSpectrum: Spektrum respons desain
  SiteStudy: Analisis spesifik-situs
  DualSystem: Rangka pada sistem ganda
  CantileverColumns: Sistem kolom kantilever
  PlanIrregularity: Ketidakberaturan horizontal
  VerticalIrregularity: Ketidakberaturan vertikal
  ProhibitedIrregularity: Ketidakberaturan yang dilarang
  IrregularMembers: Gaya tambahan pada gedung tidak beraturan
  Redundancy: Redundansi
  LoadDirections: Arah pembebanan
  AnalysisProcedure: Pemilihan prosedur analisis
  SeismicWeight: Berat seismik efektif
  SeismicModel: Pemodelan struktur
  BaseShear: Periode dan gaya geser dasar
  StoreyForces: Distribusi vertikal gaya dan guling
  AccidentalTorsion: Torsi bawaan dan torsi tak terduga
  StoreyDrift: Simpangan antar tingkat
  StoreyStability: Pengaruh P-delta
  ModalAnalysis: Analisis spektrum respons ragam
  Diaphragms: Diafragma, kord, dan kolektor
  Separation: Pemisahan struktur
  NonStructuralParts: Elemen nonstruktural
  IntermediateColumnShear: Gaya geser desain pada SRPMM
  IntermediateColumnHoops: Sengkang pengekang pada SRPMM
  IntermediateColumnWall: Kolom di bawah dinding yang tidak menerus
  IntermediateColumnJoints: Joint pada SRPMM
  SpecialColumnSize: Dimensi kolom pada SRPMK
  SpecialColumnJoints: Kolom kuat, dan joint
  SpecialColumnSteel: Tulangan longitudinal pada SRPMK
  SpecialColumnBond: Penyaluran dalam setengah tinggi kolom
  SpecialColumnLaps: Sambungan lewatan pada SRPMK
  SpecialColumnCouplers: Sambungan mekanis dan las pada SRPMK
  SpecialColumnHoops: Pengekangan pada SRPMK
  SpecialColumnWall: Kolom di bawah dinding yang tidak menerus, dan sengkang ke dalam fondasi
  SpecialColumnCover: Sengkang pada selimut yang tebal
  SpecialColumnShear: Gaya geser desain pada SRPMK
  Splices: Sambungan lewatan
  Couplers: Sambungan mekanis dan las
  PerimeterIntegrity: Integritas balok tepi
  InnerIntegrity: Integritas balok lainnya
  IntegrityThroughColumns: Tulangan integritas di dalam inti kolom
  IntegrityEnds: Ujung dan sambungan tulangan integritas
  OneWayJoists: Batasan rusuk satu arah
  OneWayJoistBar: Satu batang bawah menerus di tiap rusuk
  OneWayTopping: Pelat atas rusuk satu arah
  SlabRulesUnknown: Pelat pejal
  SlabConcrete: Kekuatan beton minimum
  SlabSteel: Kekuatan leleh maksimum
  SlabCover: Selimut pelat
  GapBetweenMats: Jarak bersih antarlapis tulangan
  SlabGaps: Spasi bersih tulangan
  SlabCombinations: Kombinasi beban
  SlabPattern: Pola beban hidup
  SlabDeflection: Lendutan pelat
  SlabDiaphragm: Diafragma
  SlabMesh: Penyaluran dan lewatan jaring kawat
  SlabThickness: Tebal pelat
  SlabStrength: Lentur dan geser pelat
  SlabDuctility: Daktilitas pelat
  SlabBars: Tulangan minimum dan spasi pada pelat
  SlabEnds: Ujung tulangan pelat
  SlabOthers: Bukaan, beban terpusat, dan detail setempat pelat
  SlabCracking: Kontrol retak pelat satu arah
  SlabCorners: Tulangan sudut
  SlabPunching: Geser pons dan transfer momen di kolom
  TwoWayJoists: Batasan rusuk dua arah
  TwoWayJoistBar: Satu batang bawah menerus di tiap rusuk
  TwoWayTopping: Pelat atas rusuk dua arah
  Shrinkage: Tulangan susut dan suhu
  ShrinkageAnchorage: Pengangkuran dan lewatan tulangan pelat atas
  SystemLimits: Sistem yang diizinkan di lokasi
  BuildingSystem: Ketidakberaturan, redundansi, dan simpangan
  EarthquakeEffect: Pengaruh gempa vertikal
  SeismicAnalysis: Perilaku struktur terhadap gempa
  GravityFrames: Balok di luar sistem pemikul gempa
  OrdinaryBars: Tulangan SRPMB
  IntermediateBars: Tulangan SRPMM
  IntermediateStrength: Rasio kekuatan SRPMM
  IntermediateShear: Geser desain SRPMM
  IntermediateHoops: Sengkang pengekang SRPMM
  IntermediateAxial: Sengkang pengekang dengan gaya aksial
  SpecialConcrete: Beton untuk SRPMK
  SpecialSteel: Baja tulangan untuk SRPMK
  SpecialBarProduct: Daktilitas batang tulangan
  SpecialCouplers: Sambungan mekanis dan las pada SRPMK
  SpecialProportions: Dimensi balok SRPMK
  SpecialBars: Tulangan SRPMK
  SpecialStrength: Rasio kekuatan SRPMK
  SpecialLaps: Sambungan lewatan SRPMK
  SpecialPrestress: Prategang pada SRPMK
  SpecialHoops: Sengkang pengekang SRPMK
  SpecialLegs: Batang yang ditahan sengkang pengekang
  SpecialAxial: Sengkang pengekang dengan gaya aksial
  SpecialShear: Geser desain SRPMK
  JointBars: Tulangan balok di dalam joint
  SpecialColumns: Kolom kuat dan geser joint
  JointRulesUnknown: Joint
  JointConcrete: Penyaluran beban kolom melalui lantai
  JointTies: Sengkang di dalam joint
  JointShear: Geser joint di luar SRPMK
  JointArea: Luas efektif joint
  JointHooks: Tulangan yang berhenti di dalam joint
  StrongColumn: Kolom kuat-balok lemah
  WeakColumn: Kolom yang dikeluarkan dari sistem pemikul gempa
  SpecialJointShear: Geser joint SRPMK
  SpecialJointHoops: Sengkang pengekang di dalam joint
  BarsOutsideCore: Tulangan balok di luar inti kolom
  JointDepth: Ukuran joint terhadap baloknya
  SpecialJointHooks: Kait di dalam joint SRPMK
  OtherJointAnchors: Tulangan lurus, berkepala, dan berlapis yang berhenti di dalam joint

reasons:
  loads_as_given: "Beban dipakai sebagaimana diberikan: kebenaran dan kelengkapannya, termasuk kekangan, fluida, dan tanah, tidak diketahui."
  factored: Gaya atau beban diberikan sudah terfaktor.
  own_combinations: Kombinasi beban ditetapkan sendiri oleh perencana.
  other_analysis: Gaya dalam berasal dari analisis lain.
  by_coefficients: Momen dihitung dengan koefisien pendekatan.
  not_used: Keringanan atau metode ini tidak dipakai.
  gross_stiffness: Analisis memakai penampang tidak retak, sesuai masukan.
  one_panel: Lantai hanya terdiri atas satu panel.
  no_system: Tidak ada sistem pemikul gempa yang ditetapkan.
  other_system: Komponen termasuk sistem pemikul gempa yang lain.
  in_system: Komponen merupakan bagian sistem pemikul gempa.
  system_allowed: SRPMK diizinkan pada semua kategori desain seismik.
  usual_strength: Mutu tulangan di bawah 550.
  no_sds: "Pengaruh gempa vertikal dan sistem yang diizinkan di lokasi: $SDS$ tidak diberikan."
  category: Pendetailan di luar sistem pemikul gempa bergantung pada kategori desain seismik dan simpangan gedung.
  building: Perilaku gedung secara keseluruhan terhadap gempa tidak diketahui.
  supports: Kolom, dinding, dan joint yang memikul balok, beserta tulangannya, bukan bagian dari lembar balok.
  cap_by_sections: Pile cap diperiksa dengan metode penampang, dan di muka kolom bila tiang berada di dalam penampang kritis.
  piles_not_pulled: Tidak ada beban terfaktor yang menarik tiang.
  one_concrete: Beton lantai tidak lebih lemah daripada beton kolom.
  restrained_joint: Joint terkekang balok pada keempat sisinya, di luar sistem pemikul gempa.
  no_joint_shear: Edisi ini hanya mensyaratkan geser joint pada SRPMK.
  special_joint: Digantikan oleh aturan joint SRPMK.
  light_top_column: Kolom berakhir di joint dan berbeban ringan.
  within_column: Semua balok berada di dalam lebar kolom.
  on_beam_sheet: Diperiksa pada lembar balok.
  none_through: Tidak ada tulangan balok yang menembus joint.
  none_ending: Tidak ada tulangan tarik yang berhenti di dalam joint.
  hooks_only: Semua tulangan yang berhenti di dalam joint tidak berlapis dan berkait standar.
  slab: Tulangan pelat, dan pengecorannya yang menyatu dengan balok, bukan bagian dari lembar balok.
  slab_uniform: Panel dianggap utuh dan dibebani merata.
  slab_two_way: Pelat membentang dua arah.
  slab_no_mesh: Tidak memakai jaring kawat.
  slab_diaphragm: Gaya sebidang pelat tidak dihitung.
  slab_no_pattern: Beban di panel lain tidak memperbesar momen lapangannya.
  slab_one_span: Bentang lain dari lajur ini tidak diuraikan.
  slab_no_corner: Panel tidak memiliki sudut luar dengan aksi dua arah.
  slab_on_beams: Tumpuan menerima seluruh geser pelat.
  other_members: Komponen yang mengambil alih torsi tidak diberikan.
  specification: Campuran beton, sertifikat tulangan, sambungan mekanis, dan las diatur dalam spesifikasi dan di lapangan.
  not_told: Masukan tidak memuat ketahanan api, korosi, fatik, kekedapan air, atau pipa tertanam.
  no_exposure_class: Kelas paparan tidak diberikan, sehingga kekuatan untuk durabilitas tidak diperiksa.
  unverified: Ketentuan edisi ini belum diverifikasi dalam program ini.
  no_check: Pasal ini mungkin berlaku, dan tidak tercakup dalam pemeriksaan komponen ini.
  value_only: Lembar ini memakai nilai atau metodenya, tanpa pemeriksaan yang bergantung padanya.
  cast_in_place: Komponen dicor di tempat secara monolit, tanpa prategang.
  straight_bars: "Hanya dipakai batang tunggal dan sengkang tegak: tanpa bundel, kepala, kawat las, atau batang miring."
  no_plain_bars: Semua batang berulir.
  normal_weight: Beton yang dipakai beton normal.
  prismatic: Tinggi balok tetap sepanjang bentang.
  no_joist: Komponen bukan rusuk.
  other_joists: Pasal ini untuk jenis pelat berusuk yang lain.
  no_span: "Tumpuan lateral, balok tinggi, dan lebar sayap: bentang bersih tidak diberikan."
  polygon: Penampang berupa poligon, yang sayapnya tidak diketahui.
  no_flange: Penampang tidak memiliki sayap semacam itu.
  column: Gaya tekan aksial menjadikan komponen ini kolom.
  small_axial: Tidak ada gaya aksial semacam itu.
  deep: Balok tergolong balok tinggi, dan perlu desain tersendiri dengan model strut dan tie.
  not_deep: Balok bukan balok tinggi.
  no_overhang: Balok tidak memiliki kantilever sependek itu.
  deflection_calculated: Sebagai gantinya lendutan dihitung.
  column_in_frame: Analisisnya adalah analisis rangka, yang dicatat pada daftar pasal rangka itu.
  column_single_bars: Hanya dipakai batang tunggal, dengan sambungan lewatan atau mekanis.
  column_floor: Balok dan pelat yang bertemu kolom tidak termasuk dalam lembar kolom.
  column_joints_apart: Joint diperiksa pada lembar tersendiri.
  column_bolts: Baut angkur dan sambungan pracetak di kepala kolom tidak diberikan datanya.
  column_offsets: Tulangan ditekuk 1:6 pada sambungan lewatan. Perubahan ke kolom yang lebih kecil di atasnya, dan sengkang pada tekukan, tidak diberikan datanya.
  site_as_given: Dipakai sebagaimana ditetapkan perencana, dari fungsi gedung, peta gempa, dan laporan penyelidikan tanah.
  not_class_SF: Situs tidak termasuk kelas SF.
  another_system: Gedung memakai sistem lain.
  weights_as_given: Berat dipakai sebagaimana diberikan.
  building_model: Termasuk dalam model analisis gedung yang dibuat perencana.
  beyond_forces: Yang dihitung hanya gaya pada gedung secara keseluruhan.
  redundancy_claimed: Faktor redundansi di bawah 1,3 harus dibuktikan.
  plan_unknown: "Denah tidak ditinjau: ketidakberaturannya adalah yang dinyatakan perencana."
  vertical_in_part: Mulai KDS D, massa dan kekakuan dibandingkan bila diketahui. Tipe lainnya dinyatakan oleh perencana.
  mild_category: Kategori desain seismik di bawah D.
  stated_regular: Perencana menyatakan gedung beraturan.
  infill_not_modelled: Dinding dan tangga membebani model tetapi tidak menambah kekakuannya. Pengaruhnya pada rangka, misalnya kolom pendek, tidak diketahui.
  weak_storey: Lebar dibandingkan, dan mulai KDS D juga kekakuan dan massa. Kekuatan antar tingkat tidak dibandingkan.
  column_torque: Torsi pada kolom tidak diperhitungkan.
  column_braced: Kondisi tak bergoyang dinyatakan atau diasumsikan, bukan dihitung.
  column_full_length: Dipakai tinggi bersih penuh, sebagaimana diizinkan untuk kolom tak bergoyang.
  column_length: Panjang efektif dan indeks stabilitas berasal dari luar lembar kolom.
  column_short: Kolom tergolong pendek.
  one_flight: Hanya ada satu bentang, yang dibebani penuh.
  column_no_sway: Tingkat tak bergoyang.
  column_storey: Balok dan kolom lain pada tingkat ini tidak termasuk dalam lembar kolom.
  column_spiral: Kolom berspiral.
  column_tied: Kolom bersengkang ikat.
  column_plain: Standar tidak memberi panjang penyaluran tulangan polos. Dipakai dua kali panjang untuk tulangan ulir, dan ujungnya harus berkait.
  column_cold_joint: Kondisi permukaan siar pelaksanaan tidak diberikan.
  column_tall: Tinggi kolom lebih dari lima kali lebarnya.
  column_wall: Ada tidaknya dinding yang berhenti di atas kolom, dan tepi fondasinya, tidak diberikan datanya.
  column_thin_cover: Selimut tidak cukup tebal untuk memerlukan sengkang tambahan.
  footing_no_shear: Tidak ada gaya horizontal pada fondasi.
  footing_tied: Fondasi diikat sloof, sehingga hanya dapat tergelincir bersama-sama.
  footing_no_pull: Kolom tidak pernah tertarik akibat beban-beban itu.
  footing_top_unbent: Tidak ada beban yang menarik sisi atas fondasi.
  footing_one_mat: Fondasi tidak memiliki tulangan atas.
  footing_no_hooks: Tidak ada tulangan tarik yang mengandalkan kait.
  footing_isolated: Fondasi memikul satu kolom, dan tebalnya seragam.
  footing_square: Fondasi berbentuk bujur sangkar.
  footing_short: Penampang kritis berada di luar fondasi.
  footing_far_edge: Kolom berada cukup jauh dari tepi fondasi.
  footing_tie_beams: Sloof tidak termasuk dalam perhitungan satu fondasi.
  no_skin: Tinggi balok belum memerlukan tulangan kulit.
  mild_steel: Kekuatan leleh tulangan belum memerlukan kontrol retak.
  no_compression_bars: Kekuatan tidak mengandalkan tulangan tekan.
  one_plane: Geser hanya bekerja pada satu bidang.
  small_shear: Geser tidak memerlukan sengkang.
  no_stirrups: Tidak ada sengkang.
  cage_in_part: Sengkang, atau batang tempat kaitnya, tidak diberikan lengkap.
  no_torque: Tidak ada torsi yang diberikan atau timbul.
  small_torque: Torsi di bawah ambang batas.
  solid: Penampang pejal.
  no_bar_list: Panjang, ujung, dan sambungan batang ini tidak diketahui.
  no_hogging: Tidak ada momen negatif.
  no_sagging: Tidak ada bentang bermomen positif di antara tumpuan.
  no_end: Tidak ada batang yang berhenti di tumpuan atau di ujung bebas.
  no_laps: Tidak ada sambungan lewatan dalam daftar tulangannya sendiri.
  no_couplers: Tidak ada sambungan mekanis atau las.
  enclosed: Sengkang tertutup melingkupi tulangan, sebagai ganti tulangan integritas.
  joist: Rusuk memiliki ketentuan tersendiri.
  cantilever: Balok berupa kantilever.
  perimeter: Balok merupakan balok tepi.
  not_perimeter: Balok tidak ditetapkan sebagai balok tepi.

conditions:
  two_spans: diperlukan dua bentang atau lebih, tanpa kantilever
  prismatic: penampang tidak boleh berubah di sepanjang balok
  uniform: beban harus berupa beban gravitasi merata yang sama pada semua bentang
  live_to_dead: beban hidup melebihi tiga kali beban mati
  span_ratio: ada bentang yang melebihi 1,2 kali bentang di sebelahnya
  no_redistribution: momennya tidak boleh diredistribusi

cli:
  written: "{0} ditulis: {1}"
  draft_torsion: Bila torsi tidak diperlukan untuk keseimbangan.
  draft_seismic: "Untuk rangka pemikul momen: SRPMB, SRPMM, atau SRPMK."
  draft_section: Misalnya 300x600. Buat satu kelompok untuk setiap ukuran balok.
  draft_steel: Asumsi, karena tidak ada dalam tabel.
  draft_concrete: Tidak ada dalam tabel. Misalnya 25 MPa, atau K-300.
  table_copied: "{0} disalin ke samping proyek, yang membaca salinan itu. Timpa salinan itu bila model berubah."
  imported: "{0} telah ditulis. Bacalah komentarnya, yang menandai hal yang tidak ada dalam tabel. Lalu jalankan: rcreport build {0}"
  fails: tidak memenuhi {0}, rasio {1} ({2})
  warning: "peringatan: {0}"
  not_checked: "tidak diperiksa: {0}"
  cannot_read: "{0}: tidak dapat dibaca: {1}."
  cannot_write: "{0}: tidak dapat ditulis: {1}."
  is_folder: ini sebuah folder
  no_file: berkas tidak ditemukan
  no_folder: foldernya tidak ada
  no_access: akses ditolak, atau berkas sedang dibuka program lain
  read_only: berkas ini hanya-baca untuk akun ini; izinkan penulisan, atau pilih nama lain
  over_limit: ukurannya melebihi batas disk atau akun ini
  link_loop: tautannya berputar tanpa ujung
  busy: berkas mungkin sedang dibuka di program lain; tutup berkas itu lalu coba lagi
  format: "{0}: nama laporan harus berakhiran salah satu dari: {1}."
  overwrites_input: "{0}: keluaran akan menimpa berkas masukan."
  unknown_code: "--code: edisi '{0}' tidak dikenal. Pilihan: {1}."
  unknown_member: "--only: komponen '{0}' tidak ada. Mungkin maksudnya '{1}'?"
  unknown_member_among: "--only: komponen '{0}' tidak ada. Komponen yang ada: {1}."
  epoch: SOURCE_DATE_EPOCH harus berupa bilangan bulat detik, bukan '{0}'.
  fault: "{0}: kesalahan di dalam RcReport menghentikan pekerjaan, sehingga tidak ada hasil ({1}). Mohon laporkan beserta berkas proyeknya."
  above: lihat di atas
  no_checks: tanpa pemeriksaan
  dealt: "{0} ditulis: soal, kunci, dan jawaban untuk {1} mahasiswa, dengan seed {2}."
  students: "Berikan salah satu: --count (1 sampai {0}) atau --class."
  study_has_no_steps: "{0} adalah studi, dan tidak memiliki langkah sendiri."
  not_pdf: bukan PDF, atau berkasnya rusak
  locked_pdf: berkas hanya dapat dibuka dengan sandi. Simpan salinan tanpa sandi, lalu gunakan salinan itu
  unpacks_too_big: isinya lebih dari {0} MB setelah dibongkar
  no_such_folder: folder itu tidak ada
  exists: "{0} sudah ada, dan dibiarkan seperti semula."
  templates: Templat ditulis ke {0}. Simpan yang Anda ubah, lalu jalankan build dengan --templates.
  calculating: "Menghitung: {0} dari {1}"
  printing: "Mencetak: {0} dari {1}"
  disk_full: disk penuh
  too_big: ukurannya lebih dari {0} MB
  io: "Gagal membaca atau menulis: {0}"
  starter_file: proyek.yaml
  started: "{0} ditulis. Selanjutnya: rcreport build {0}"
  unknown_example: "Tidak ada contoh '{0}'. Pilih dari: {1}."
  watching: Menunggu perubahan. Ctrl+C untuk berhenti.
  serving: "{0} ada di {1} selama jendela ini terbuka. Ctrl+C untuk berhenti."
  other_account: Halaman ini hanya untuk akun yang menjalankan RcReport. Jika itu Anda, buka alamat lengkap yang dicetaknya, atau jalankan lagi dengan --token.
  no_library: "Pustaka {0} tidak dapat dimuat. {1}"
  no_other_library: "Sebuah pustaka tidak dapat dimuat. Pasang pustaka yang disebut di sini, atau pasang ulang RcReport: {0}"
  install_windows: Pasang Microsoft Visual C++ Redistributable untuk x64 (vc_redist.x64.exe). Jika sudah ada, pasang ulang RcReport, dan pastikan antivirus tidak menghapus ratex_ffi.dll.
  install_windows_x64: Pustaka ini hanya dibuat untuk x64. Pasang unduhan RcReport win-x64, yang juga berjalan di Windows 11 untuk Arm.
  install_macos: Pasang ulang RcReport dari unduhan untuk Mac ini, lalu izinkan di Privasi & Keamanan pada Pengaturan Sistem.
  install_linux: Pustaka ini memerlukan glibc 2.34 atau lebih baru (Ubuntu 22.04, Debian 12, RHEL 9) dan libgcc. Pasang libgcc-s1 atau libgcc, atau Linux yang lebih baru. Jika keduanya sudah ada, pasang ulang RcReport.
  install_elsewhere: Pustaka ini tidak dibuat untuk {0}. Pasang RcReport di Windows, macOS, atau Linux dengan glibc, yang 64-bit.
  install_openssl: Pasang libssl3 (Debian, Ubuntu) atau openssl-libs (Fedora, RHEL).
  port: "--port: {0} tidak dapat dipakai. Pilih yang lain, atau hilangkan opsi ini."

hints:
  metres: " Bila dalam meter, tulis {0}."
  centimetres: " Bila dalam sentimeter, tulis {0}."
  k_grade: " Bila ini mutu kubus, tulis K-{0}."
  kg_cm2: " Bila dalam kg/cm2, tulis {0} kg/cm2."
  comes_to: " Sebagai hitungan, hasilnya {0}."

errors:
  yaml: Ini bukan YAML yang sah. Periksa indentasi, titik dua, serta pasangan kurung dan tanda kutip.
  unknown_column_section_among: "Tidak ada kolom model berpenampang '{0}'. Yang ada: {1}."
  unknown_column_section: "Tidak ada kolom model berpenampang '{0}'. Apakah maksudnya '{1}'?"
  imported_column_shape: Kolom impor berupa persegi panjang atau lingkaran, dengan tulangan simetris. Tuliskan kolom lain dalam 'columns' milik proyek.
  piles_whole: "'{0}' bukan bilangan bulat."
  piles_rows: "{0} tiang tidak dapat disusun dalam {1} baris yang sama panjang."
  piles_no_layout: Lebih dari {0} tiang tidak memiliki susunan lazim. Isi 'rows', atau letaknya pada 'at'.
  piles_spacing: Tiang akan bertumpang tindih. Jarak as ke asnya harus lebih dari {0}.
  piles_count: Jumlahnya {0}, tetapi 'at' memuat {1} tiang.
  piles_overlap: Tiang {0} bertumpang tindih dengan tiang {1}. Letak tiang dalam mm dari pusat kolom, kecuali diberi satuan.
  piles_skew_row: Tiang dalam satu baris harus searah x atau y. Putar sumbu beserta gayanya.
  piles_plain_bars: Stek tiang harus berupa tulangan ulir.
  support_lacks_case: Tumpuan {0} tidak memiliki reaksi untuk {1}, padahal tumpuan lain memilikinya. Ekspor ulang seluruh tabel.
  support_case_twice: Tumpuan {0} memiliki dua reaksi yang berbeda untuk {1}.
  no_columns: "{0} tidak memuat gaya dalam kolom yang diketahui berupa persegi panjang atau lingkaran beton. Ekspor gaya dalam kolom, beserta penampang dan penetapannya."
  unknown_section_among: "Tidak ada balok berpenampang '{0}' pada lantai-lantai ini. Yang ada: {1}."
  unknown_length: "Tabel tidak menyebut panjang batang {0}. Ekspor juga panjangnya atau gaya penampangnya, atau berikan 'clear_span' pada kelompoknya."
  only_cantilevers: Menurut model, semua batang ini berupa kantilever.
  no_cantilever: Menurut model, tidak satu pun batang ini berupa kantilever.
  frame_twice: "Batang {0} tercantum dalam dua bentang."
  span_lacks_frame: "{0} memiliki batang lain dari bentang ini, tetapi tidak memiliki '{1}'. Sebutkan lantai yang memiliki semuanya dalam 'stories'."
  spans_of_frames: "Setiap bentang adalah daftar batangnya, seperti spans: [[41, 42], [43]]."
  no_concrete_beams: "Tidak ada balok bergaya dalam di {0} yang diketahui berupa persegi panjang beton. Ekspor juga definisi penampangnya, atau tambahkan 'groups' yang menyebutkannya."
  no_model: "{0} memuat gaya dalam, tetapi tidak memuat penampang batang. Ekspor juga tabel modelnya, atau tambahkan 'groups', seperti groups: [{ id: G1, frames: all, section: 300x600 }]."
  no_sections: "{0} tidak menyebut penampang setiap batang. Ekspor juga penetapan penampang batang, atau pilih batangnya dengan 'frames'."
  unknown_section: "Tidak ada balok berpenampang '{0}' pada lantai-lantai ini. Apakah maksudnya '{1}'?"
  yaml_tab: Indentasi YAML memakai spasi, bukan tab.
  empty_file: Berkas kosong.
  second_document: Dokumen kedua dimulai di sini. Berkas proyek hanya memuat satu dokumen.
  too_large: Berkas bersarang lebih dari {0} tingkat, atau memuat lebih dari {1} nilai setelah aliasnya dijabarkan.
  unknown_anchor: Tidak ada jangkar '&{0}' sebelum alias ini.
  flow_comma: "'{0},{1}' dapat berarti satu nilai berkoma desimal, atau dua butir. Tulis '{0}.{1}' untuk satu nilai, atau '{2}' untuk dua."
  flow_decimal: "Di dalam kurung, koma desimal memotong '{0}'. Tulis '{1}'."
  flow_list: "Di dalam kurung kurawal, koma mengakhiri nilai. Untuk beberapa nilai, tulis '{0}'."
  flow_thousands: "Di dalam kurung, koma memotong '{0}'. Tulis '{1}' jika koma itu pemisah ribuan, atau '{2}' jika koma desimal. Di antara dua butir, beri spasi sesudah koma."
  flow_commas: "Koma pada '{0}' dapat berarti koma desimal atau pemisah butir. Tulis desimal dengan titik, dan beri spasi sesudah setiap koma pemisah butir."
  format: Format '{0}' tidak dikenal. Versi ini membaca format {1}.
  expected_key: Kunci harus berupa satu kata.
  expected_keys: "Di sini diperlukan kunci beserta nilainya, dari: {0}."
  expected_list: Di sini diperlukan daftar, misalnya [a, b].
  expected_value: Di sini diperlukan satu nilai.
  empty_list: Daftar ini kosong.
  no_value: "'{0}' belum diberi nilai."
  missing_key: "'{0}' belum diisi."
  missing_one_of: "Salah satu kunci ini diperlukan: {0}."
  either_key: Berikan '{0}' atau '{1}', jangan keduanya.
  unknown_key: Kunci '{0}' tidak dikenal. Mungkin maksudnya '{1}'?
  unknown_key_among: "Kunci '{0}' tidak dikenal. Di sini namanya '{1}'. Kunci yang berlaku di sini: {2}."
  unknown_key_list: "Kunci '{0}' tidak dikenal. Kunci yang berlaku di sini: {1}."
  comma_in_text: "Di dalam kurung kurawal, koma mengakhiri teks. Apit dengan tanda petik: {0}"
  inapplicable_key: "'{0}' tidak berlaku di sini bersama kunci lainnya. Hapus kunci ini."
  repeated_key: "'{0}' sudah diberikan di baris {1}."
  repeated_id: Id '{0}' sudah dipakai di baris {1}.
  unknown_word: "'{0}' tidak dikenal. Mungkin maksudnya '{1}'? Pilihan: {2}."
  unknown_word_among: "'{0}' tidak dikenal. Pilihan: {1}."
  unknown_step: "{1} tidak memiliki langkah '{0}'. Mungkin maksudnya '{2}'?"
  unknown_step_among: "{1} tidak memiliki langkah '{0}'. Langkahnya antara lain: {2}."
  expected_acceptance: "Seharusnya pemeriksaan beserta alasannya, misalnya 'cover: Terlindung plester'."
  not_acceptable: "'{0}' bukan nama pemeriksaan, atau pemeriksaannya tidak boleh diterima. Yang boleh hanya ketentuan pendetailan, selimut, dan material: {1}."
  no_reason: Tuliskan alasan '{0}' diterima. Pemeriksa membaca alasan itu di samping kesimpulan.
  number: "'{0}' bukan angka."
  sum_unit: "Satuan pada '{0}' tidak menghasilkan satuan seperti {1}. Beri satuan pada setiap faktor, atau satu satuan di akhir untuk seluruhnya."
  sum_terms: "'{0}' menjumlahkan besaran yang tidak sejenis. Beri satuan pada setiap suku, atau satu satuan di akhir untuk seluruhnya."
  sum_or_range: "'{0}' tampak seperti rentang. Berikan satu nilai, atau tulis pengurangan di dalam tanda kurung."
  sum_or_list: "'{0}' dapat berarti beberapa nilai atau satu. Tulis beberapa nilai sebagai daftar, [a, b], masing-masing dengan satuannya; atau tulis hitungannya di dalam tanda kurung."
  product_or_repeat: "'{0}' dapat berarti beberapa bentang yang sama atau satu bentang panjang. Tulis '{1}' untuk beberapa, atau '{2}' untuk satu."
  needs_unit: "'{0}' memerlukan satuan, misalnya '{0} {1}'."
  needs_unit_among: "'{0}' memerlukan satuan. Tulis yang Anda maksud, misalnya: {1}."
  needs_some_unit: "'{0}' memerlukan satuan yang sejenis dengan {1}."
  no_unit: "'{0}' harus berupa angka tanpa satuan."
  unknown_unit: Satuan '{0}' tidak dikenal.
  wrong_unit: Satuan '{0}' tidak sesuai di sini. Gunakan yang sejenis dengan {1}.
  thousands: "'{0}' dapat berarti {1} atau {2}. Tulis tanpa pemisah ribuan, atau dengan jumlah desimal selain tiga."
  range: "'{0}' di luar rentang {1} sampai {2}.{3}"
  index: "'{0}' harus bilangan bulat dari 1 sampai {1}."
  date: "'{0}' bukan tanggal seperti 2026-08-17."
  date_order: "'{0}' dapat berarti {1} atau {2}. Tulis yang Anda maksud."
  logo_format: Gambar harus berupa berkas PNG atau JPEG yang tidak rusak.
  k_grade: "'{0}' di luar mutu K-100 sampai K-1200."
  section: "'{0}' bukan penampang. Tulis 300x600 (mm) atau 30/60 (cm), atau berikan jenis dan ukurannya."
  section_centimetres: "'{0}' dibaca dalam sentimeter. Untuk milimeter tulis '{1}'."
  section_units: "'{0}' terlalu kecil untuk milimeter. Jika dalam {1}, tulis '{2}'."
  flange_narrow: "'{0}' lebih kecil dari lebar badan."
  flange_thick: Sayap tidak menyisakan badan.
  no_area: Penampang tidak memiliki luas.
  point: Titik ditulis berpasangan, [x, y].
  corners: Poligon memiliki 3 sampai 200 titik sudut.
  self_crossing: Garis tepi memotong atau menyentuh dirinya sendiri. Tulis titik sudut secara berurutan.
  outline_size: Lebar dan tinggi penampang harus 50 sampai 10000 mm.
  void_outside: Rongga tidak seluruhnya berada di dalam beton.
  voids_overlap: Rongga ini bertumpang tindih dengan rongga lain.
  bar_outside: "{0} pada kedalaman {1} berada di luar beton, yang tingginya {2}."
  bar_in_void: "{0} berada di dalam rongga."
  bars: "'{0}' bukan notasi tulangan seperti 4D22 atau 2P12."
  bar_size: "'{0}': diameter batang adalah 4 sampai 60 mm."
  bars_count: "'{0}' memerlukan jumlah batang di sini, misalnya 4D22."
  bars_size_only: "'{0}' harus berupa ukuran saja, misalnya D22."
  bars_face: "Sebutkan letak '{0}', misalnya { bottom: {0} }."
  bars_plus: "'{0}' dapat berarti satu atau dua lapis. Tulis { bars: [{1}] } untuk satu lapis, atau [{1}] untuk lapis dari muka ke dalam."
  bars_plus_layers: "Satu lapis tidak boleh mencampur batang polos dan ulir. Jika '{0}' adalah lapis dari muka ke dalam, tulis [{1}]."
  mixed_kinds: Satu lapis tidak boleh mencampur batang polos dan ulir.
  side_bars: "'{0}': tulangan pinggang dihitung untuk kedua sisi, sehingga jumlahnya genap."
  joint_needs_beams: "Joint memerlukan balok: isi 'x', 'y', atau keduanya."
  joint_beam_count: Isi satu balok, atau dua balok pada sisi kolom yang berseberangan.
  joint_needs_bars: Joint diperiksa untuk tulangan terpasang. Isi jumlah dan diameternya, misalnya 4D22.
  joint_needs_axial: "Pada SRPMK kolom memerlukan 'Pu': gaya aksial terkecil dan terbesarnya dengan gempa."
  joint_needs_storey: Geser joint memerlukan 'storey', tinggi dari lantai ke lantai.
  joint_storey: Tinggi tingkat harus lebih dari dua kali tinggi balok terbesar.
  joint_offset: "'offset' menempatkan sumbu balok di luar kolom."
  joint_bars_fit: Tulangan tidak muat di dalam balok ini. Tuliskan per lapis, misalnya [4D22, 2D22], atau periksa penampangnya.
  joint_slab: "'{0}' bukan pelat. Isi thickness, width, dan bars, atau tulis none."
  joint_slab_size: Sayap harus lebih lebar daripada balok, dan lebih tipis daripada tinggi balok.
  joint_slab_bars: "'{0}' bukan jumlah tulangan, misalnya 8D10, dan bukan pula spasi tulangan, misalnya D10-200."
  ties_by_type: "Di sini 'ties' ditulis per tipe kolom, misalnya { K1: 4D13-100 }. Sengkang untuk semua kolom ditulis di bawah 'columns'."
  columns_not_designed: "'{0}' adalah tipe kolom, sedangkan kolom portal ini tidak didesain. Tambahkan 'members: all'."
  depth_without_section: Lapis hanya dapat diberi kedalaman bila penampang ditentukan.
  stirrups: "'{0}' bukan notasi sengkang. Tulis 2D10-150, D10, atau none."
  stirrup_centimetres: Spasi pada '{0}' tampaknya dalam sentimeter. Dalam milimeter ditulis '{1}'.
  stirrups_two_zones: "'{0}' memberi sengkang tumpuan dan lapangan, padahal ini satu tempat. Berikan spasi tempat ini saja."
  too_many_spans: Balok memiliki paling banyak {0} bentang.
  support_count: Ada {0} bentang, sehingga diperlukan {1} tumpuan termasuk ujung bebas, tetapi diberikan {2}.
  unstable_no_support: "Balok tidak stabil: tidak ada tumpuan."
  unstable_one_pin: "Balok tidak stabil: dapat berputar pada satu-satunya tumpuan, sendi di titik {0}. Jepit tumpuan itu atau tambahkan tumpuan lain."
  free_inside: Tumpuan {0} bebas, padahal hanya ujung yang boleh bebas. Gabungkan kedua bentang menjadi satu.
  supports_overlap: Lebar tumpuan tidak menyisakan bentang bersih pada bentang {0}.
  no_loads: Tidak ada beban maupun berat sendiri.
  beyond_span: "'{0}' melewati ujung bentang, yang panjangnya {1}."
  extent: "'from' harus sebelum 'to', dan keduanya harus dalam jarak {0}."
  repeated_span: Ada bentang yang disebut dua kali.
  trapezoid: Beban trapesium ditulis sebagai nilai awal dan akhir, misalnya [0 kN/m, 12 kN/m].
  torque: Torsi memerlukan 'at', atau satuan per panjang seperti kNm/m.
  panels: Balok memiliki satu atau dua panel di sisinya.
  occupancy_case: "Beban hunian adalah beban hidup: jenisnya L atau Lr."
  factored_mixed: "Beban U sudah terfaktor dan tidak boleh dicampur dengan jenis beban lain. Berikan semua beban sebagai U, atau tidak sama sekali."
  factored_hinges: "Geser desain rangka pemikul momen ini memerlukan beban mati dan hidup secara terpisah. Berikan sebagai D dan L, bukan U."
  free_settles: Ujung bebas tidak dapat mengalami penurunan.
  combination: "'{0}' bukan kombinasi seperti 1.2D + 1.6L. Sebut tiap jenis beban sekali; W dan E otomatis bekerja bolak-balik."
  case_not_combined: Ada beban jenis {0}, tetapi tidak ada kombinasi yang memakainya.
  coefficients: "Koefisien pendekatan tidak berlaku: {0} ({1})."
  mixed_forces: Berikan semua gaya dalam bentuk terfaktor (Mu, Vu) atau semuanya per jenis beban (D, L), jangan dicampur.
  no_forces: Tidak ada gaya yang diberikan. Berikan Mu, Vu, Tu, atau Nu, atau gaya per jenis beban.
  hung_load: "'wu' adalah beban yang digantung balok terbalik, sedangkan penampang ini tidak terbalik."
  model_size: Model terlalu besar untuk diselesaikan. Bagilah model, atau kurangi bentang atau lantainya.
  mechanism: "Struktur labil: tidak ada yang menahan titik buhul di x = {0}, y = {1}, z = {2}. Jepit tumpuannya, atau beri kolom kekakuan lentur."
  square_direction: "Panel bujur sangkar yang membentang satu arah memerlukan 'direction': x atau y."
  topping_thick: Pelat harus lebih tipis daripada tinggi rusuk, yang sudah mencakup tebal pelat.
  rib_width: Lebar rusuk harus kurang dari jaraknya, dan 'width_top' tidak boleh kurang dari 'width'.
  no_ribs: Dengan jarak ini tidak ada rusuk di dalam lantai.
  too_many_cells: Lantai paling banyak terdiri atas {0} sel pada setiap arah.
  edges: "Berikan satu kata untuk semua tepi, atau empat: kiri, kanan, bawah, dan atas."
  off_floor: Titik ini berada di luar lantai.
  frame_size: Portal paling banyak memiliki {0} bentang pada setiap arah, {1} lantai, dan {2} titik buhul di atas tumpuannya.
  needs_slab: Beban area dan balok terbalik memerlukan 'slab'.
  slab_without_bays: Pelat memerlukan bentang pada arah x dan y.
  slab_bars: "'{0}' bukan tulangan pelat. Tulis diameter dan spasi dalam mm, misalnya D10-150 atau P8-200, diameternya saja, atau jaring kawat seperti M8-150."
  slab_mechanism: Tepi-tepi ini membentuk mekanisme. Panel memerlukan satu tepi terjepit, atau tumpuan di dua tepi yang berhadapan.
  slab_pbi: Tabel PBI berlaku untuk panel yang ditumpu di keempat tepinya. Hapus 'method', atau tulis 'plate'.
  slab_beam_missing: Berikan balok untuk setiap tepi yang tidak bebas. Dinding dapat ditulis sebagai balok yang tinggi.
  slab_beam_size: Tinggi balok termasuk pelat, sehingga paling sedikit setebal pelat, dan di antara muka balok harus tersisa pelat 200 mm.
  slab_cover: Selimut tidak menyisakan tempat untuk tulangan pada pelat setebal ini.
  slab_no_load: Pelat tidak memiliki beban. Isi 'loads', atau perhitungkan berat sendirinya.
  slab_duan: Metode Duan berlaku untuk balok. Pelat memakai 'code' atau false.
  slab_earthquake: Pelat tidak menerima beban kasus E.
  slab_line_load: Beban garis hanya dapat berada di ujung kantilever. Pasang balok di bawah dinding, atau sebarkan beratnya sebagai 'area'.
  slabs_not_designed: "{0} adalah tipe pelat, tetapi pelat portal ini tidak didesain. Isi 'slab', dan tulis 'members: all'."
  bay_short: Ada bentang yang terlalu pendek untuk kolom atau baloknya.
  plan_needs_slab: "'{0}' memerlukan 'slab'."
  crossing_name: "'{0}' bukan titik pada grid, yang membentang dari A1 sampai {1}."
  bay_name: "'{0}' bukan nama petak. Berikan dua sudut yang berseberangan, misalnya A1-B2."
  beam_name: "'{0}' bukan nama balok. Berikan dua titik pada satu garis as, misalnya A1-A3."
  empty_storey: "Tidak ada yang tersisa di lantai {0}. Hapus lantai itu dari 'storeys'."
  column_on_nothing: "Kolom {0} di lantai {1} tidak bertumpu pada apa pun. Tiadakan juga kolom itu, atau pertahankan kolom di bawahnya."
  beam_unsupported: "Balok di {0} kurang tumpuan. Balok memerlukan kolom atau balok yang tertumpu di tiap ujung, atau kolom di satu ujung bila ujung lainnya bebas."
  span_short: "Balok di {0} terlalu pendek untuk tumpuannya."
  beams_close: "Dua balok bertemu balok di {0} dengan jarak kurang dari {1} mm. Letakkan keduanya segaris."
  free_edge: "Tanpa balok {0}, ada tepi pelat lantai {1} yang tidak ditumpu. Pertahankan balok itu, atau tiadakan petaknya."
  earthquake_combination: "'{0}' adalah kombinasi. Sebutkan kasus beban gempanya sendiri, yang tidak memuat gravitasi maupun rho."
  earthquake_direction: Menurut gaya geser dasarnya, '{0}' tidak mendorong model pada arah {1}.
  panel_shape: "Tanpa balok {0}, ada panel pelat lantai {1} yang bukan persegi panjang di antara balok."
  piece_of_panel: "Ini hanya menyebut sebagian panel {0} di lantai {1}. Sebutkan seluruhnya."
  secondary_room: "Balok anak ini tidak muat di petak {0}. Tiap balok harus berada di dalamnya, dengan pelat di antara balok itu dan balok sebelahnya."
  cantilever_short: "Kantilever ini terlalu pendek dibandingkan lebar baloknya."
  cantilever_room: "Kantilever {0} di lantai {1} menabrak kantilever lain atau garis as."
  cantilever_column: "Balok kantilever memerlukan kolom di {0} pada lantai {1}."
  cantilever_behind: "Kantilever {0} di lantai {1} tidak memiliki pelat di belakangnya untuk memikul momennya. Berikan balok 'edge'."
  edge_needs_beams: "Balok 'edge' bertumpu pada balok kantilever."
  tip_needs_edge: "Beban garis di ujung kantilever {0} memerlukan balok 'edge' di antara balok kantilevernya."
  no_beam_under: "Lantai {1} tidak memiliki balok {0} untuk memikul beban ini."
  nothing_there: "Tidak ada {0} di tempat ini pada lantai mana pun."
  nothing_at_storey: "Tidak ada {0} di tempat ini pada lantai {1}."
  lacks_bay: "petak"
  lacks_panel: "panel"
  lacks_beam: "balok"
  lacks_secondary: "balok anak"
  lacks_column: "kolom"
  lacks_outer_beam: "balok di tepi lantai"
  out_of_plane: Portal satu as tidak dapat memikul gaya tegak lurus bidangnya.
  force_case: Gaya tingkat harus berjenis W atau E.
  unknown_member: Tidak ada komponen '{0}'. Apakah maksudnya '{1}'?
  unknown_member_among: "Tidak ada komponen '{0}'. Komponen yang ada: {1}."
  unknown_type: "Tidak ada tipe '{0}'. Tipe yang ada: {1}."
  footing_types: "Tulis tiap tipe menurut namanya, misalnya F1: { size: 2 m }."
  tie_bars: Tulis tulangan satu sisi, misalnya 3D16 atau [4D19, 2D19]. Sisi lainnya dibuat sama.
  tie_stirrups: Sloof memerlukan sengkang tertutup, misalnya D10-100.
  boundary_line: "'{0}' tidak dapat menjadi batas lahan. Batas lahan adalah garis as terluar yang berbentang di satu sisinya: {1}."
  too_many_variants: Satu studi paling banyak memiliki {0} varian.
  vary_path: "'{0}' menunjuk ke dalam '{1}', yang tidak memiliki kunci. Tulislah nilai itu dalam bentuk panjangnya."
  end_width: "'end_width' harus berada di antara lebar rata-rata rusuk dan jarak antarrusuk."
  file_missing: "'{0}' tidak dapat dibaca. Jalurnya dihitung dari folder berkas proyek."
  file_large: "'{0}' lebih besar dari {1} MB."
  unknown_test: Tidak ada uji silinder atau kubus bernama '{0}'.
  test_strength: Uji ini memberi kekuatan {0}, yang tidak dapat dipakai oleh komponen mana pun.
  range_form: "Tulislah rentang sebagai { range: [5 m, 7 m], step: 0.5 m }: naik, dalam satu satuan, paling banyak 10000 nilai."
  no_heading: "Baris judul kolom tidak ditemukan. Kolomnya: {0}."
  column_whole: "'{0}' harus berupa bilangan bulat dari {1} sampai {2}."
  column_no_room: Penampang tidak cukup untuk menampung tulangan di dalam selimut dan sengkangnya.
  on_every_storey: Tingkat lain memiliki '{0}', sehingga tingkat ini juga memerlukannya.
  displacement_order: Setiap lantai harus berpindah lebih jauh daripada lantai di bawahnya. Urutkan tingkat dari dasar, masing-masing dengan perpindahan total lantainya, bukan simpangan antar tingkat.
  gravity_below_weight: "'gravity' adalah jumlah beban mati dan hidup lantai, sehingga tidak boleh kurang dari 'weight'."
  earthquake_needs_system: "Gempa memerlukan sistem rangkanya. Isi 'seismic': SRPMK, SRPMM, atau SRPMB."
  another_SDS: "'seismic' memberikan SDS {0}, padahal situs pada 'earthquake' memberikan {1}. Hapus SDS dari 'seismic' portal ini."
  force_beside_earthquake: "'earthquake' sudah menghitung gaya E, sehingga gaya ini akan terhitung dua kali. Hapus salah satunya."
  weightless_floor: Lantai tingkat {0} tidak memiliki berat, sehingga tidak mendapat gaya gempa. Berikan beban matinya, atau hitung berat sendiri.
  column_faces: Jumlah tulangan per sisi hanya berlaku untuk penampang persegi panjang bersengkang ikat. Tulis jumlah totalnya, misalnya 12D22.
  column_bar_count: "{0} batang tidak dapat mengisi semua sudut dan dibagi rata pada sisi yang berhadapan. Jumlah berikutnya yang dapat dipakai adalah {1}."
  column_bar_outside: Tulangan pada x = {0}, y = {1} berada di luar beton. Letak diukur dalam mm dari titik berat penampang.
  column_bars_overlap: Tulangan ini bertumpuk dengan batang ke-{0} dalam daftar.
  column_mixed_bars: Tulangan polos dan ulir tidak boleh dicampur dalam satu kolom.
  column_bars_in_line: Tulangan ini terletak segaris, sehingga sengkang tidak dapat melingkupi inti. Tulis tiap batang pada letaknya sendiri.
  column_spiral_legs: "'{0}': spiral tidak berkaki. Tulis diameter dan spasinya, misalnya D10-50."
  column_spiral_shape: Spiral tidak dapat dipasang pada penampang bersudut dalam. Isi 'ties'.
  column_needs_ties: "'{0}': kolom memerlukan sengkang tertutup, sekurang-kurangnya dua kaki."
  column_sway_unsaid: Nilai ini menyangkut goyangan terhadap sumbu {0}. Nyatakan apakah tingkat bergoyang, dengan 'sway'.
  column_sway_k: Kolom yang bergoyang terhadap sumbu {0} memerlukan 'k', sekurang-kurangnya 1.
  column_frame_sway: "Kolom pada rangka pemikul momen harus menyatakan untuk kedua sumbu apakah tingkatnya bergoyang, misalnya slenderness: { sway: true, k: 1.3, Q: 0.06 }."
  stair_mesh: Tangga memakai batang tulangan, misalnya D10-150, karena tulangannya harus bersilangan di tekukan.
  stair_load: Tangga hanya menerima beban ke bawah berjenis D atau L.
  stair_risers: Satu lengan tangga memiliki paling sedikit dua tanjakan.
  stair_landing: "Bordes harus melewati muka tumpuannya: paling sedikit {0} di bawah dan {1} di atas. Hilangkan bila tangga langsung menumpu."
  stair_support: Tumpuan selebar ini tidak menyisakan bentang.
  stair_too_long: Tangga beserta bordesnya lebih panjang dari {0}, sehingga tulangannya perlu disambung. Tambahkan tumpuan, lalu tuliskan tiap bentangnya.
  stair_cover: Selimut ini tidak menyisakan ruang untuk dua lapis tulangan pada tebal ini.
  column_end_moments: Momen berupa satu nilai untuk kedua ujung, atau sepasang nilai, [bawah, atas].
  column_mixed_forces: Isi semua gaya sebagai gaya terfaktor (Pu, Mux) atau semuanya per jenis beban (D, L), jangan dicampur.
  column_beams_at_footing: Kolom di atas fondasi dapat leleh di ujung bawahnya, sehingga momen di sana tidak dibatasi balok. Hapus 'bottom'.
  repeated_column: Dua kolom sama-sama memuat '{0}'.
  extra_cells: Sel pada baris ini lebih banyak daripada judul kolomnya. Bila memakai koma desimal, pisahkan sel dengan titik koma.
  size_factor: Konversi untuk ukuran ini tidak diketahui. Berikan 'factor' terhadap silinder 150x300.
  too_few_tests: Deviasi standar memerlukan sedikitnya dua uji berumur {1} hari, tetapi hanya ada {0}.
  odd_strength: Beban ini memberi kekuatan di luar 0,5 sampai 200 MPa. Periksa satuannya.
  repeated_sieve: Saringan ini sudah diberikan.
  sieves: Bacaan harus memuat sedikitnya satu saringan, 'pan', dan massa yang tidak nol.
  missing_sieve: Modulus kehalusan memerlukan saringan {0}.
  weighings: "Massa-massa ini tidak mungkin benar semua: massa jenuh harus terbesar dan massa di dalam air terkecil."
  tension_order: "Bacaan ini tidak mungkin benar: 'max' berkisar 1 sampai 2,5 kali 'yield', dan 'final' 1 sampai 1,6 kali 'gauge'."
  short_curve: Bacaan harus naik dari regangan 0,00005 hingga 40% kuat tekan.
  gauge_count: Setiap bacaan memerlukan satu lendutan per arloji, dan arlojinya ada {0}. Tuliskan letaknya pada 'gauges'.
  specimen_steel: Tulangan benda uji tidak didesain. Berikan tulangan bawahnya, serta jumlah dan spasi semua tulangannya.
  few_variants: Rentang dan pilihan yang ada tidak menyisakan soal berbeda untuk mahasiswa {0}. Perlebar rentangnya.
  unsolvable: "Tidak ditemukan varian soal ini yang dapat diselesaikan. Percobaan terakhir: {0}"
  unexpected_verdict: hasilnya {0}.
  class_size: Satu kelas terdiri atas 1 sampai {0} mahasiswa.
  grade_kind: Batang polos (P) bermutu BjTP, dan batang ulir (D) bermutu BjTS.
  total_row: "'{0}' tampak seperti baris jumlah atau rata-rata. Hapus baris itu: setiap baris dibaca sebagai data."
  implausible: Bacaan memberi {0}, di luar rentang {1} sampai {2}. Periksa satuannya.
  file_outside: "'{0}' berada di luar folder proyek. Pindahkan ke dalam folder, atau jalankan dengan --allow-outside."
  picture_large: Gambar paling besar {0} juta piksel.
  workbook: "'{0}' bukan buku kerja yang dapat dibaca. Mungkin rusak atau bersandi."
  workbook_large: Isi '{0}' lebih dari {1} MB setelah dibuka.
  error_cell: Sel ini berisi galat {0}. Perbaiki rumusnya, atau ketik nilainya.
  uncalculated_cell: Sel ini berisi rumus, tetapi hasilnya tidak tersimpan. Buka buku kerja di program lembar kerja, hitung ulang, lalu simpan.
  date_cell: Program lembar kerja menyimpan sel ini sebagai tanggal atau waktu. Ubah formatnya menjadi teks atau angka, lalu ketik ulang.
  rounded_id: "'{0}' kehilangan digit di program lembar kerja. Ubah format kolomnya menjadi teks, lalu masukkan ulang nomornya."
  expected_headings: "Tuliskan judul kolom tabel untuk setiap kunci, misalnya { id: Nama Balok, forces.Mu: Momen }."
  unknown_heading: "Tabel tidak memiliki kolom '{0}'. Kolomnya: {1}."
  heading_twice: Kolom '{0}' disebut untuk dua kunci.
  no_id_heading: "'{0}' tidak memiliki kolom '{1}'. Lembar tersembunyi hanya dibaca bila disebut dalam 'sheet'."
  no_beam_sheet: "'{0}' tidak memiliki lembar '{1}' dengan kolom '{2}'."
  too_many_rows: Tabel memuat lebih dari {0} baris.
  no_force_table: "'{0}' tidak memuat baris gaya batang. Ekspor juga tabel Element Forces: judul kolomnya harus menyebut Beam atau Frame, Output Case, Station, P, V2, T, dan M3."
  no_force_sheet: "'{0}' tidak memiliki lembar '{1}' yang memuat gaya batang."
  no_beam_table: "'{0}' tidak memiliki kolom 'id', sehingga bukan tabel balok. Tabel gaya memerlukan 'groups'. Lembar tersembunyi hanya dibaca bila disebut dalam 'sheet'."
  second_table: Tabel gaya batang yang kedua dimulai di sini. Pindahkan ke berkas tersendiri.
  missing_column: Tabel tidak memiliki kolom {0}.
  missing_force: "Tabel tidak memiliki kolom {0}. Ekspor juga kolom itu; atau tulis absent: [{1}] pada impor, agar dianggap nol dan tidak diperiksa."
  not_absent: "Tabel memiliki kolom '{0}'. Hapus {1} dari 'absent'."
  only_modes: Tabel ini hanya memuat bentuk ragam, yang bukan gaya. Ekspor kombinasi atau kasus bebannya.
  staad_ends: Balok {0} memerlukan satu baris untuk masing-masing dari kedua titiknya pada '{1}'. Salin seluruh tabel gaya ujung balok, bukan ringkasannya.
  staad_statics: Geser dan momen balok {0} tidak seimbang dengan urutan ujung seperti ini. Salin tabel sebagaimana diberikan STAAD, tanpa diurutkan dan dengan tandanya.
  model_twice: Tabel '{0}' termuat dua kali dalam berkas. Sisakan satu.
  model_repeated: "'{0}' memiliki dua baris dalam tabel ini."
  model_unit: Tabel tidak menyebut satuan '{0}'. Pertahankan baris satuan di bawah judul kolomnya.
  model_positive: "'{0}' pada kolom '{1}' harus lebih dari nol."
  model_yes_no: "'{0}' pada kolom '{1}' harus Yes atau No."
  model_renamed: "Baris ini menyebut {0}, tetapi tabel lain menyebut {1}. Tabel berasal dari ekspor yang berbeda: ekspor semuanya sekaligus."
  model_lacks: "'{0}' tidak ada dalam tabel '{1}'. Ekspor semua tabel sekaligus, tanpa ada objek yang terpilih dalam model."
  model_length: "Batang {0} mencapai {1} di sini, tetapi panjangnya {2} menurut tabel lain. Tabel berasal dari ekspor yang berbeda, atau ada satuan yang salah: ekspor semuanya sekaligus."
  empty_cell: Sel pada kolom '{0}' kosong.
  no_table_unit: "Tabel tidak menyebut satuan '{0}'. Tambahkan pada impor, misalnya, units: [kN, m]."
  table_unit_differs: Tabel menyebut '{0}', tetapi proyek menyebut '{1}'.
  table_units: Berikan satuan gaya dan panjang, misalnya [kN, m].
  two_decimal_signs: Tanda desimal '{0}' berbeda dari angka-angka sebelumnya. Ekspor tabel tanpa pemisah ribuan.
  unknown_frame: Tidak ada batang '{0}' pada lantai-lantai ini di dalam tabel. Apakah maksudnya '{1}'?
  unknown_frame_among: "Tidak ada batang '{0}' pada lantai-lantai ini di dalam tabel. Yang ada: {1}."
  unknown_storey: Tidak ada lantai '{0}' di dalam tabel. Apakah maksudnya '{1}'?
  unknown_storey_among: "Tidak ada lantai '{0}' di dalam tabel. Yang ada: {1}."
  unknown_case: Tidak ada kasus keluaran '{0}' di dalam tabel. Apakah maksudnya '{1}'?
  unknown_case_among: "Tidak ada kasus keluaran '{0}' di dalam tabel. Yang ada: {1}."
  only_load_cases: "Tabel hanya memuat kasus beban ({0}). Sebutkan jenisnya, misalnya cases: { D: Dead, L: Live }."
  combination_as_case: "'{0}' adalah kombinasi, dan akan terfaktor dua kali."
  case_twice: "'{0}' disebut untuk dua jenis beban."
  frame_lacks_case: Batang {0} tidak memiliki baris untuk '{1}'.
  stations_differ: Stasiun batang {0} pada '{1}' berbeda dari kasus lainnya. Mungkin ada baris yang hilang.
  few_stations: Batang {0} memiliki kurang dari tiga stasiun untuk '{1}', sehingga momen lapangannya tidak diketahui.
  frame_length: Menurut stasiunnya, panjang batang {0} adalah {1}. Periksa satuannya, atau berikan 'clear_span'.
  column_stations: Gaya dalam kolom {0} berhenti jauh sebelum salah satu ujungnya. Ekspor tabel tanpa filter, beserta offset ujung batangnya.
  footing_pair: Tulis dua ukuran, searah x dan y, misalnya [2.6 m, 2.2 m].
  footing_bars: "'{0}' bukan tulangan fondasi. Tulis diameter dan spasi dalam mm, misalnya D16-150, atau diameternya saja."
  footing_two_places: Letak kolom searah {0} ditentukan dua kali. Isi satu boundary saja, atau offset.
  footing_column_outside: Kolom tidak seluruhnya berada di atas fondasi, yang ukurannya searah {0} harus paling sedikit {1}.
  footing_no_room: Tidak ada ruang untuk tulangan di dalam selimut fondasi.
  footing_dowels: "{0} tidak dapat dipasang di kolom ini. Diperlukan paling sedikit 4 stek, berjumlah genap pada kolom persegi, dengan jarak yang cukup."
  footing_depth: Kedalaman lebih kecil daripada tebal fondasi. Kedalaman diukur dari muka tanah sampai dasar fondasi.
  half_envelope: Batang {0} hanya memiliki salah satu dari Max dan Min untuk '{1}'. Ekspor tabel tanpa filter.
  open_quote: Tanda petik pada sel ini tidak ditutup, sehingga baris sesudahnya akan hilang.
  empty_load: Sel pada kolom '{0}' kosong, padahal beban lain diisi. Tulis bebannya, atau 0.
  table_thousands: "'{0}' dapat berarti ribuan atau desimal, dan tidak ada bilangan lain yang memastikannya. Simpan tabel tanpa pemisah ribuan."
  too_many: Di sini paling banyak {0} butir.
  too_many_members: Satu proyek memuat paling banyak {0} komponen.
  too_many_errors: Pembacaan dihentikan setelah {0} kesalahan.
  too_long: Satu nilai memuat paling banyak {0} karakter.
  no_rows: Tabel memiliki judul kolom, tetapi tidak memiliki baris.
  too_shallow: Penampang setinggi {0} tidak memberi ruang bagi tulangan di dalam selimutnya.

supports:
  Pin: sendi
  Fixed: jepit
  Free: bebas
  on_girder: ", pada balok induk"

keys:
  code: standar
  section: penampang
  section_voids: rongga
  beams_section: penampang balok
  beams_position: posisi balok
  columns: kolom
  spans: bentang
  concrete: beton
  steel: baja
  bars: tulangan
  stirrups: sengkang
  cover: selimut

keywords:
  normal: normal
  inverted: terbalik
  fixed: jepit
  pin: sendi
  one-way: satu arah
  two-way: dua arah
  none: tanpa

tests:
  cylinder: Kuat tekan silinder, dinilai menurut {0}.
  cube: Kuat tekan kubus, dikonversi ke silinder standar dan dinilai menurut {0}.
  split: Kuat tarik belah silinder.
  rupture: Modulus keruntuhan balok beton polos.
  modulus: Modulus elastisitas dari kurva hasil uji, dibandingkan dengan rumus {0}.
  concrete_curve: Kurva tegangan-regangan tekan beton.
  steel_curve: Kurva tegangan-regangan baja tulangan.
  sieve: Gradasi dan modulus kehalusan agregat.
  gravity: Berat jenis dan penyerapan air agregat.
  tension: Uji tarik baja tulangan. Tegangan dihitung terhadap luas nominal.

tests_why:
  cylinder: "Dua silinder dari beton yang sama tidak pernah hancur pada beban yang persis sama. Karena itu desain tidak memakai nilai rata-rata, melainkan kekuatan yang dilampaui hampir semua hasil uji: rata-rata dikurangi kelipatan sebarannya. Pelaksanaan yang ceroboh memperlebar sebaran, sehingga $fc$ turun meskipun rata-ratanya tetap."
  cube: Kubus bertubuh pendek, sehingga gesekan pelat mesin ikut mengekangnya dan kubus tampak lebih kuat daripada silinder dari beton yang sama. Karena $fc$ dalam standar adalah kuat tekan silinder, hasil setiap kubus dikonversi dahulu.
  split: Beton sulit dijepit untuk ditarik langsung. Silinder yang ditekan dalam posisi rebah mengalami tarik yang hampir merata pada bidang diameter tegaknya, lalu terbelah di bidang itu. Hasilnya biasanya sekitar sepersepuluh kuat tekan.
  rupture: Balok tanpa tulangan langsung patah begitu retak. Tegangan elastis pada serat bawah saat itu disebut modulus keruntuhan, yang dipakai untuk menghitung momen retak balok bertulang.
  modulus: "Kurva beton sudah melengkung sejak awal. Karena itu modulusnya diambil dari kemiringan tali busur pada rentang tegangan layan, yaitu hingga 40\_% kuat tekan."
  concrete_curve: "Seiring meluasnya retak halus, kurva melandai, mencapai puncak $fc$, lalu turun. Makin tinggi mutunya, makin lurus kurva sebelum puncak dan makin curam sesudahnya: betonnya makin getas."
  steel_curve: Baja bersifat elastis hingga $fy$, lalu terus memanjang pada tegangan yang hampir tetap. Dataran leleh inilah yang membuat balok daktail. Pengerasan regangan sesudahnya diabaikan dalam desain.
  sieve: Modulus kehalusan adalah jumlah bagian tertahan kumulatif pada susunan saringan standar, sehingga makin kasar agregat, makin besar nilainya. Pasir halus memiliki permukaan lebih luas, sehingga membutuhkan lebih banyak air dan semen.
  gravity: Massa yang hilang saat sampel ditimbang di dalam air sama dengan massa air sebesar volumenya. Pori agregat juga menyerap air adukan, dan hal itu harus diperhitungkan dalam rancangan campuran.
  tension: "Tulangan tidak boleh terlalu lemah, tetapi juga tidak boleh terlalu kuat: tegangan leleh yang jauh di atas mutunya dapat membuat balok lebih dahulu runtuh geser. Rasio $fu$ terhadap $fy$ dan perpanjangannya menunjukkan kemampuan meregang setelah leleh."

lesson:
  kind: PEMBAHASAN SOAL
  given: Diketahui
  asked: Ditanya
  solution: Penyelesaian
  conclusion: Kesimpulan
  symbols: Daftar simbol
  stage: Langkah {0}.
  code: Gunakan {0}.
  reading: Setiap baris memuat rumus, angka yang dimasukkan, dan hasilnya, dengan pasal acuan di tepi kanan. Baris berlatar abu-abu adalah pemeriksaan, yang terpenuhi bila rasionya tidak lebih dari 1.
  section: Penampang
  bars: Tulangan
  stirrups: Sengkang
  verdict: Hasil pemeriksaan
  ask_section: Ukuran penampang yang memadai
  ask_bars: Tulangan yang harus dipasang
  column_bars: "Tulangan longitudinal: {0}"
  column_bars_at: "Tulangan longitudinal: {0}, dalam mm dari titik berat pada {1}"
  column_ties: "Sengkang: {0}"
  column_tie_size: "Ukuran sengkang: {0}"
  column_spiral: Kolom memakai spiral
  column_system: Kolom merupakan bagian dari {0}
  column_braced: Terhadap sumbu {0}, tingkat tidak bergoyang
  column_sways: Terhadap sumbu {0}, tingkat bergoyang
  column_second_order: Terhadap sumbu {0}, tingkat bergoyang dan gaya sudah mencakup P-Δ
  ask_stirrups: Sengkang yang harus dipasang
  ask_verdict: Apakah memenuhi persyaratan standar
  faces: atas {0}, bawah {1}
  at_depth: ", {0} dari muka atas"
  no_stirrups: Tanpa sengkang
  usual_stirrup: Diameter sengkang {0}, kecuali diperlukan ukuran lain
  preliminaries: Besaran yang diperlukan untuk jawaban
  layer_gap: Jarak bersih antarlapis 25 mm

stages:
  data: Mula-mula kita hitung besaran yang hanya bergantung pada material dan bentuk penampang. Beton kuat menahan tekan, tetapi sudah retak pada tegangan tarik sekitar sepersepuluhnya. Tulanganlah yang mengambil alih gaya tarik setelah beton retak.
  sizing: Ukuran balok belum diketahui, padahal berat sendirinya bergantung pada ukuran itu. Maka kita taksir ukurannya, hitung momennya, lalu cari ukuran yang diperlukan untuk jumlah tulangan yang wajar. Ukuran tersebut kemudian diperiksa dengan berat sebenarnya.
  loads: Beban mati (D) menetap dan besarnya cukup pasti. Beban hidup (L) datang dan pergi, dan besarnya kurang pasti. Keduanya dipisahkan karena faktor bebannya berbeda. Beban per meter persegi menjadi beban per meter setelah dikalikan lebar lantai yang dipikul.
  analysis: Selanjutnya kita cari gaya dalam akibat beban. Beban dikalikan faktor untuk mengantisipasi kelebihan beban; makin tidak pasti bebannya, makin besar faktornya. Kombinasi terburuklah yang menentukan. Apa pun metodenya, jumlah reaksi harus sama dengan jumlah beban.
  flexure: "Momen ditahan oleh sepasang gaya yang sama besar: tekan pada beton dan tarik pada tulangan. Saat runtuh kita anggap penampang tetap datar, beton hancur pada regangan 0,003, dan beton yang retak tidak memikul tarik. Besar gaya diperoleh dari kesetimbangan, dan kekuatannya adalah gaya dikali lengan momen."
  curvature: "Kurvatur menyatakan seberapa tajam penampang melengkung, yaitu regangan suatu serat dibagi jaraknya ke garis netral. Grafiknya terhadap momen menunjukkan tiga tahap: kaku hingga beton retak, lebih lunak hingga tulangan leleh, lalu hampir datar hingga beton hancur."
  earthquake: Pada gempa kuat, ujung-ujung balok dibiarkan leleh. Sendi plastis itu harus mampu melentur bolak-balik tanpa hancur, dan balok tidak boleh lebih dahulu runtuh geser. Karena itu gaya gesernya dihitung dari kekuatan tulangannya sendiri, bukan hanya dari beban.
  joint: Joint adalah bagian kolom setinggi balok. Joint meneruskan momen balok ke kolom dan sulit diperbaiki, sehingga harus lebih kuat daripada baloknya. Kita mulai dari momen yang mampu dikerahkan balok dengan tulangan terpasangnya.
  strong_column: Bila kolom satu tingkat leleh lebih dahulu, tingkat itu menerima seluruh goyangan dan dapat runtuh. Bila balok yang leleh lebih dahulu, kerusakan tersebar ke semua lantai. Karena itu kolom pada suatu joint dibuat seperlima lebih kuat daripada baloknya.
  joint_shear: "Saat bergoyang, balok di satu sisi menarik bagian atas joint sedangkan balok lainnya menekan, dan keduanya searah. Potong joint pada setengah tingginya: gaya yang tidak diimbangi geser kolom harus melewati potongan itu, melalui strat beton diagonal."
  joint_ties: Strat diagonal membelah beton di sekitarnya. Sengkang menjaga inti tetap utuh dan mencegah tulangan kolom menekuk, sehingga tidak boleh berhenti di sisi bawah balok.
  joint_bars: Tulangan yang menerus ditarik di satu sisi dan ditekan di sisi lain, sehingga memerlukan panjang lekatan. Tulangan yang berhenti harus dikaitkan di sisi jauh inti, dengan ekor mengarah ke dalam joint.
  storey_sway: Ketika suatu tingkat menyimpang, berat di atasnya ikut mendorongnya lebih jauh. $Q$ adalah perbandingan dorongan itu terhadap gaya geser penyebabnya. Sampai 0,05 pengaruhnya boleh diabaikan.
  frame_columns: Kolom didesain setelah balok, karena pada SRPMK kolom harus lebih kuat daripada balok dengan tulangan terpasangnya. Urutannya dari atas ke bawah, karena tiap kolom harus menerima tulangan kolom di atasnya.
  tie_beams: Sloof mengikat kaki-kaki kolom saat gempa dan memikul dinding lantai dasar. Sloof dihitung sebelum fondasi, karena bebannya diteruskan ke fondasi.
  foundations: Fondasi dihitung terakhir, karena menerima semua beban dan tulangan kolom. Beberapa tipe saja lebih mudah dikerjakan daripada satu ukuran untuk tiap kolom.
  weight: Beban yang hilang dalam penyalurannya membuat semua komponen di bawahnya tampak aman. Karena itu bangunan ditimbang sekali lagi secara manual, lalu dibandingkan dengan beban pada fondasi.
  shear: Geser menimbulkan tarik pada arah diagonal, sehingga muncul retak miring sekitar 45° di dekat tumpuan. Keruntuhan ini terjadi tanpa peringatan. Sebagian geser dipikul beton, dan sisanya oleh sengkang yang memotong retak.
  torsion: Puntiran menimbulkan retak yang melilit balok. Torsi yang kecil boleh diabaikan. Torsi yang lebih besar dipikul oleh tabung yang dibentuk sengkang tertutup dan tulangan longitudinal, sebagai tambahan atas tulangan geser dan lentur.
  deflection: Balok yang cukup kuat masih dapat melendut hingga dinding di atasnya retak. Ini persoalan pemakaian sehari-hari, sehingga beban tidak difaktorkan. Kesulitannya, sebagian balok sudah retak sedangkan bagian lain masih utuh.
  conjugate: Hubungan kurvatur dengan lendutan sama seperti hubungan beban dengan momen, yaitu dua kali integrasi. Jadi, bila sebuah balok khayal dibebani diagram kurvatur $kappa$, gaya gesernya adalah putaran sudut dan momennya adalah lendutan balok sebenarnya. Tumpuan sederhana tetap sederhana; ujung jepit dan ujung bebas bertukar tempat.
  test_conjugate: "Kurvatur naik lurus dari setiap tumpuan sampai ke beban terdekat. Reaksi balok konjugat $theta$ adalah separuh luas diagram ini. Hitung momen di sebelah kiri potongan: akibat reaksi, dikurangi akibat segitiga $A1$, dikurangi akibat persegi panjang sesudahnya bila ada."
  test_formulas: Bila $kappa$ diuraikan, diperoleh rumus yang dipakai di atas. Untuk dua beban pada 3/11 bentang, hasilnya 63/5324 kali $P$$L$³/$E$$I$ di bawah beban dan 327/21296 di tengah bentang; untuk satu beban di tengah, 1/48.
  detailing: Tulangan hanya bekerja bila tercengkeram beton. Untuk itu diperlukan panjang yang cukup di luar titik tegangannya, atau sebuah kait. Itulah sebabnya tulangan diteruskan melewati titik tempat momen tidak lagi memerlukannya.
  bar_lists: "Balok tidak berakhir di kolom: tulangannya menerus ke bentang berikutnya. Karena itu balok pada satu as didetailkan bersama, dan masing-masing harus memikul geser yang dapat ditimbulkan tulangan bersama itu."
  beam_working: Gedung memiliki banyak balok, tetapi perhitungannya sedikit. Tiap perhitungan kita kerjakan satu kali, di tempat yang paling dekat dengan batasnya; tipe lain melalui langkah yang sama dengan angkanya sendiri.
  floor: Beton di bawah garis netral lebih banyak menambah berat daripada kekuatan, sehingga pada pelat berusuk bagian itu dikosongkan. Rusuk yang rapat saling membantu, dan standar memberinya keringanan dibandingkan balok. Kita periksa dahulu apakah rusuk ini memenuhi batasannya.
  grillage: Di titik silang, kedua rusuk harus melendut sama besar, sehingga rusuk yang lebih kaku memikul beban lebih banyak. Hitungan ini memerlukan komputer. Satu rusuk saja dapat dihitung dengan tangan untuk memperoleh gambaran, tetapi hasilnya terlalu kecil bagi rusuk tengah pelat wafel.
  column_data: Mula-mula kita kumpulkan besaran yang hanya bergantung pada material dan bentuk. Pada kolom, beton memikul sebagian besar gaya tekan. Tulangan menambah kekuatan itu dan memikul tarik akibat lentur.
  column_loads: Kekuatan lentur kolom bergantung pada gaya aksialnya, dan sedikit tekan justru menaikkannya. Gaya terbesar belum tentu yang terburuk, sehingga gaya-gaya dari satu kombinasi selalu ditinjau bersama.
  column_slenderness: Kolom yang melentur bergeser ke samping, dan gaya aksial dikali pergeseran itu menambah momen. Pada kolom pendek hal ini dapat diabaikan. Pada kolom langsing momen kita perbesar, makin besar bila beban makin dekat ke beban tekuk.
  site: Peta gempa memberikan kuat guncangan pada batuan. Tanah lunak memperbesarnya, terutama pada periode panjang. Spektrum desain menunjukkan besar respons gedung untuk tiap periode, dan bersama fungsi gedung menentukan kategori desain seismik.
  quake_system: Gedung tidak didesain untuk tetap elastis. Makin besar kemampuannya meleleh tanpa runtuh, makin besar reduksi gayanya dan makin ketat pendetailannya. Di daerah gempa kuat, hanya sistem daktail yang diizinkan.
  base_shear: Periode menentukan letak gedung pada spektrum. Percepatan di titik itu, setelah direduksi karena daktilitas dan dikalikan berat gedung, adalah gaya horizontal totalnya.
  storey_forces: Lantai yang lebih tinggi bergerak lebih jauh, sehingga menerima gaya lebih besar. Setiap tingkat memikul gaya semua lantai di atasnya.
  storey_drift: Gaya yang direduksi hanya memberikan sebagian dari gerakan sebenarnya, sehingga simpangan elastis diperbesar kembali. Simpangan yang berlebihan merusak dinding, dan membuat berat di atasnya mendorong tingkat itu makin miring.
  quake_method: Gaya statik mewakili gedung yang bergoyang dalam satu ragam sederhana. Lantai yang berat, tingkat lunak, atau denah yang memuntir mengubah ragam itu, sehingga diperlukan analisis dinamik.
  frame_earthquake: Gempa tidak mendorong gedung. Tanah di bawahnya bergerak, dan massa gedung itu sendiri melawan. Karena itu gayanya bergantung pada berat gedung dan seberapa cepat gedung berayun.
  seismic_weight: Hanya yang melekat pada lantai yang ikut bergetar. Orang dan perabot lepas jumlahnya sedikit pada satu saat dan dapat bergeser, sehingga tidak dihitung.
  vibration: Gedung berayun dalam beberapa bentuk alami, masing-masing dengan periodenya. Ragam yang menggerakkan sebagian besar massa mewakili seluruh gedung pada arahnya.
  accidental_torsion: Letak massa yang sebenarnya, dan kolom mana yang retak lebih dahulu, tidak diketahui pasti. Karena itu gaya digeser sedikit ke tiap sisi, dan rangka di tepi memikul lebih banyak.
  column_bars: Tidak ada rumus yang langsung memberi tulangan kolom, jadi kita pilih dahulu lalu kita periksa. Tulangan yang terlalu sedikit akan leleh ketika rangkak mengalihkan beban dari beton, dan yang terlalu banyak menyulitkan pengecoran.
  column_diagram: Diagram interaksi memuat semua pasangan gaya aksial dan momen yang tepat meruntuhkan penampang. Titik-titiknya kita hitung dengan tangan. Tetapkan regangan beton 0,003 dan pilih regangan tulangan terjauh; regangan lainnya mengikuti segitiga sebangun. Regangan memberi tegangan, tegangan memberi gaya, dan jumlah gaya-gaya itu memberi $Pn$ dan $Mn$.
  stair_data: Tangga adalah pelat yang ditekuk. Bebannya bekerja tegak ke bawah, sehingga kita menghitung pada denahnya, untuk lajur selebar satu meter.
  stair_loads: Semua beban dinyatakan per meter persegi denah. Bagian miring jauh lebih berat daripada pelat datar setebal itu.
  stair_forces: Akibat beban tegak, momen pelat yang ditekuk sama dengan momen balok lurus pada denahnya. Momen terbesar terletak di tempat gaya geser nol.
  stair_bars: "Anak tangga hanya menambah berat: pelatnyalah yang menahan momen. Pelat tidak bersengkang, sehingga seluruh geser dipikul beton."
  stair_service: Tangga yang tipis bisa cukup kuat, tetapi tetap melendut dan retak. Lendutan biasanya menentukan tebalnya.
  stair_detailing: Batang yang ditarik cenderung menjadi lurus. Bila dibengkokkan mengikuti sudut dalam, batang itu akan memecahkan selimut. Di sana kita pakai dua batang bersilangan, masing-masing diangkur di sisi seberang.
  column_interaction: Beban aman bila berada di dalam kurva desain. Untuk mengukur cadangannya, semua gayanya kita perbesar sebanding hingga mencapai kurva. Garis netral pada keadaan itu dicari dengan coba-coba; bila sudut dan tingginya diketahui, selebihnya dapat diperiksa dengan tangan.
  column_bresler: "Memutar garis netral dengan tangan memakan waktu. Perkiraan Bresler hanya memerlukan kedua diagram satu arah: baca kekuatan aksial pada eksentrisitas beban dari tiap diagram, lalu gabungkan kebalikannya."
  column_earthquake: Pada gempa kuat, kedua ujung kolom dapat mencapai kekuatan lenturnya. Kolom tidak boleh runtuh geser sebelum itu, sehingga gaya geser desainnya dihitung dari momennya sendiri, bukan hanya dari analisis.
  column_ties: Tulangan tekan cenderung menekuk ke luar dan melepaskan selimut, sehingga harus ditahan sengkang. Sengkang rapat atau spiral juga mengekang inti, yang tetap kuat setelah selimut terkelupas.
  column_shear: Momen ujung yang tidak sama menimbulkan geser. Gaya tekan menutup retak diagonal dan menaikkan sumbangan beton, sedangkan gaya tarik menurunkannya. Sisanya dipikul kaki sengkang yang searah gaya geser.
  column_detailing: Kolom dicor lantai demi lantai, sehingga tulangannya harus meneruskan gaya ke tulangan di bawahnya. Tulangan dilewatkan cukup panjang agar beton dapat menyalurkan gaya itu, atau disambung secara mekanis.
  topping: Pelat hanya membentang dari rusuk ke rusuk, sebagai pelat kecil yang terjepit di tepinya. Momennya begitu kecil sehingga biasanya tulangan susut yang menentukan.
  quantities: Volume beton menunjukkan berat dan biaya struktur. Di tempat batang bersilangan, betonnya dihitung satu kali.
  model: Balok dan kolom dicor menyatu, sehingga titik buhulnya berputar bersama dan meneruskan momen. Setiap batang dimodelkan dengan garis sumbunya.
  stiffness: Momen mengalir ke bagian yang lebih kaku. Balok lebih banyak retak daripada kolom, yang retaknya tertutup oleh gaya tekan, sehingga inersia balok direduksi lebih besar.
  frame: Metode kekakuan mencari perpindahan dan putaran setiap titik buhul, lalu gaya dalamnya. Sebagai kontrol, momen lapangan ditambah rata-rata momen kedua ujung sama dengan momen bentang sederhana dengan beban yang sama, baik pada balok normal maupun terbalik.
  slab: Pelat ikut turun bersama balok pemikulnya, lalu melendut lagi di antara balok-balok itu.
  slab_data: Pelat dihitung sebagai lajur selebar satu meter, sehingga setiap momen dan luas tulangan berlaku untuk lebar itu.
  slab_thickness: Tebal pelat lebih sering ditentukan oleh kekakuan daripada kekuatan. Standar memberikan tebal yang umumnya tidak menimbulkan masalah lendutan.
  slab_loads: Beban dijumlahkan menurut kasusnya, lalu dikalikan faktor beban. Kombinasi yang terbesar yang menentukan.
  slab_moments: Beban terutama mengalir ke arah pendek, dan ke tepi yang terjepit. Setiap momen adalah koefisien dikali beban dikali kuadrat bentang.
  slab_flexure: Setiap lapis tulangan bekerja seperti balok pipih. Tulangan arah utama diletakkan paling luar, agar lengan momennya terpanjang.
  slab_shear: Pelat tidak bersengkang, sehingga betonnya harus memikul seluruh geser. Jika tidak cukup, pelat harus dipertebal.
  slab_deflection: Lendutan dihitung dengan beban tanpa faktor. Retak mengurangi kekakuan pelat, dan rangkak menambah lendutan selama bertahun-tahun.
  slab_detailing: Tulangan atas harus melewati titik berakhirnya momen negatif, dan diangkurkan di tempat pelat berakhir.
  frame_slabs: Panel yang kebutuhan tulangannya hampir sama dijadikan satu tipe, agar pemasangannya sederhana.
  specimen: Untuk memprediksi hasil uji dipakai kekuatan bahan yang terukur, tanpa faktor beban dan tanpa faktor reduksi. Yang dicari adalah hasil yang paling mungkin, bukan yang aman.
  predicted_loads: "Balok melewati tiga tahap: beton retak, tulangan leleh, lalu beton hancur. Kita hitung momen pada setiap tahap, kemudian dengan statika kita cari beban penyebabnya."
  gauges: Arloji ukur dinolkan ketika balok sudah memikul berat sendirinya. Berat itu ikut meretakkan balok, tetapi lendutannya tidak termasuk dalam bacaan.

modes:
  ductile: "Ragam keruntuhan: tulangan leleh jauh sebelum beton hancur. Retak melebar dan balok tampak melendut, sehingga ada peringatan. Inilah keruntuhan tarik (bertulangan kurang) yang dikehendaki standar."
  transition: "Ragam keruntuhan: tulangan leleh, tetapi tidak lama kemudian beton hancur, sehingga peringatannya singkat. Daktilitas dapat dinaikkan dengan mengurangi tulangan tarik, menambah tulangan tekan, atau mempertinggi penampang."
  brittle: "Ragam keruntuhan: beton hancur ketika tulangan masih elastis. Balok runtuh mendadak, dengan retak halus dan lendutan kecil. Balok bertulangan berlebih seperti ini dilarang standar, sekuat apa pun balok itu."
  sudden: "Ragam keruntuhan: tulangannya begitu sedikit sehingga mungkin tidak sanggup menerima gaya tarik yang dilepaskan beton saat retak. Balok dapat patah pada retak pertama."

why:
  concrete:
    beta1: Tegangan beton saat hancur sebenarnya berbentuk lengkung. Bentuk itu diganti dengan tegangan merata 0,85$fc$ setinggi $a$ = $beta1$$c$, yang besar dan letak resultannya hampir sama.
  section:
    bf: Pelat yang dicor bersama balok ikut memikul tekan, tetapi makin jauh dari badan makin kecil perannya. Lebar efektif adalah bagian yang dianggap bekerja penuh.
  flexure:
    Rn: Untuk mencari tulangan perlu, anggap tulangan leleh dan penampang daktail. Dengan menyamakan kekuatan desain dan $Mu$ diperoleh persamaan kuadrat dalam $As$. Kedua anggapan itu diuji di bawah, dengan tulangan yang terpasang.
    a_flange: Anggap dahulu blok tegangan seluruhnya berada di dalam sayap, sehingga balok T bekerja sebagai persegi yang lebar. Lalu uji anggapan itu.
    Cf: "Anggapan itu keliru. Maka gaya tekan kita bagi dua: bagian sayap yang menjorok, setebal sayap, dan bagian badan, setinggi $a$."
    a: Anggap tulangan leleh, sehingga gaya tariknya $As$$fy$. Beton harus menekan dengan gaya yang sama besar, dan dari situ diperoleh tinggi blok tegangan.
    block_in_flange: Rumus $a$ bergantung pada apakah blok tegangan tetap berada di dalam sayap, maka hal itu kita uji.
    c_trial: Anggap dahulu tulangan leleh, cari letak garis netral, lalu uji anggapan itu dengan regangan tulangan.
    c_solved: Di sini letak garis netral dicari dengan coba-coba, cara yang berlaku untuk segala bentuk dan susunan tulangan. Taksir $c$, hitung regangan setiap lapis dari segitiga sebangun lalu tegangannya, dan bandingkan gaya tarik netto tulangan dengan gaya tekan beton. Ulangi sampai setimbang. Berikut percobaan terakhirnya, dengan tarik bertanda positif.
    eps_t: Regangan berubah linier setinggi penampang, sehingga regangan tulangan saat beton hancur diperoleh dari segitiga sebangun. Dari sini diketahui apakah tulangan benar-benar leleh.
    Mn: Momen nominal adalah jumlah gaya dikali lengannya.
    phi: Mutu bahan dan ukuran di lapangan dapat kurang dari rencana, sehingga kekuatan dikalikan faktor reduksi $phi$. Edisi terbaru mereduksi lebih besar bila penampang akan runtuh tanpa cukup peringatan.
    As_min: Mengapa ada batas minimum? Saat beton retak, gaya tariknya berpindah seketika ke tulangan. Tulangan yang terlalu sedikit akan langsung putus.
    ductility: Mengapa ada batas maksimum? Makin banyak tulangan, makin dalam garis netral dan makin kecil regangan tulangan, sampai akhirnya beton hancur sebelum tulangan leleh.
    cb: Pada penampang seimbang, tulangan leleh tepat saat beton hancur. Edisi ini membatasi tulangan cukup jauh di bawah jumlah tersebut.
    ties: Tulangan tekan dapat menekuk dan memecahkan selimut beton, kecuali diikat oleh sengkang.
  bars:
    s_clear: Kerikil harus dapat lewat di antara tulangan; kalau tidak, beton di sekitarnya akan keropos.
  cracking:
    spacing: Retak tidak dapat dicegah, tetapi tulangan yang rapat menghasilkan banyak retak halus, bukan sedikit retak lebar.
  piles:
    P_max: Pile cap dianggap kaku, dan tiap tiang sebagai pegas berkepala sendi. Beban terbagi rata, lalu momen menambah beban tiap tiang sebanding dengan jaraknya dari titik berat.
    compression: Daya dukung izin sudah memuat faktor keamanan dari laporan tanah, sehingga dibandingkan dengan beban layan.
    P_min: Bila beban mati kecil dan momen besar, tiang di satu sisi tertarik. Yang menahannya hanya gesekan selimut tiang, sehingga daya dukungnya jauh lebih kecil.
    H: Pile cap yang kaku menggeser semua tiang sama jauh, sehingga gaya geser terbagi rata.
  cap_face:
    w_solved: Tiang ini berada di dalam penampang kritis biasa, sehingga bebannya hampir tidak terhitung di sana. Beban itu tetap melintasi beton sebagai strut yang curam, sehingga muka kolom juga diperiksa.
    vc: Makin dekat tiang, makin curam strut dan makin besar yang dipikulnya, sampai beton hancur.
  pile_punching:
    bo: Tiang mendorong kerucut beton ke atas. Di dekat tepi kerucut itu pecah ke samping, dan tiang yang berdekatan berbagi satu kerucut. Yang ditampilkan adalah yang terlemah.
  pile_heads:
    l_prov: Stek diteruskan sampai sisi atas pile cap, agar tiang yang tertarik tergantung pada seluruh tebalnya, bukan pada selimut.
  strong_column:
    sum_Mnb: Goyangan memberi momen negatif pada balok di satu sisi dan momen positif di sisi lain, sehingga kekuatannya dijumlahkan. $phi$ tidak dipakai karena yang dibandingkan adalah dua kekuatan nyata.
    Mnc_solved: Kekuatan kolom bergantung pada gaya aksialnya. Baca dari diagram interaksi pada gaya terkecil dan terbesar, lalu ambil yang lebih rendah.
  joint_shear:
    T: Gayanya adalah gaya tulangan saat leleh, berapa pun bebannya. Pada SRPMK ditambah seperempat, karena baja dapat lebih kuat daripada spesifikasinya dan mengalami pengerasan regangan.
    Vcol: Kolom melentur dengan kelengkungan ganda, tanpa momen di tengah tingginya. Gaya gesernya dikalikan jarak antara kedua titik itu mengimbangi momen balok.
    gamma: Balok yang menutupi muka joint menahan betonnya agar tidak mengembang, sehingga stratnya lebih kuat.
  shear:
    Vc: Sumbangan beton berasal dari daerah tekan yang belum retak, saling kunci agregat pada bidang retak, dan aksi pasak tulangan utama. Rumusnya diperoleh dari percobaan.
    Vs_max: Sengkang tidak dapat menambah kekuatan tanpa batas. Di atas batas ini beton di antara retak akan hancur, dan satu-satunya jalan adalah memperbesar penampang.
    s_max: Retak 45° menjalar sejauh kira-kira $d$ sepanjang balok. Sengkang yang spasinya tidak lebih dari $d$/2 pasti memotong retak itu.
    Av_s_min: Seperti pada lentur, jumlah minimum mencegah balok runtuh pada retak pertama.
    Vs: Setiap retak dipotong oleh sekitar $d$/$s$ sengkang, dan semuanya dianggap leleh.
  column_section:
    r_x: Radius girasi menyatakan seberapa jauh beton tersebar dari sumbunya. Makin kecil nilainya terhadap tinggi kolom, makin mudah kolom melengkung.
    Ig_min: Penampang L paling mudah melengkung terhadap sumbu miring, sehingga kekakuan terkecilnya dipakai untuk kedua sumbu.
  column_steel:
    rho_g: Beton mengalami rangkak dan melimpahkan bebannya ke tulangan, yang dapat leleh pada beban layan jika terlalu sedikit. Jika terlalu banyak, beton sulit dicor.
  column_axial:
    Po: Jika ditekan merata, seluruh beton hancur dan semua tulangan leleh bersamaan. Luas tulangan tidak dihitung sebagai beton.
    Pn_max: Tidak ada kolom yang benar-benar lurus atau dibebani tepat di pusatnya, sehingga puncak diagram dipotong. Kolom berspiral runtuh lebih perlahan, sehingga batasnya lebih tinggi.
    Pnt: Pada tarik murni beton retak seluruhnya, dan hanya tulangan yang memikul gaya.
  control_point:
    c: Setiap tinggi sumbu netral memberi satu titik pada diagram. Regangan sisi tekan adalah 0,003, sehingga dengan memilih regangan tulangan terjauh, semua regangan lain ikut tertentu.
    Pn: Tidak seperti pada balok, gaya-gaya ini tidak saling meniadakan. Sisanya adalah gaya aksial, dan momennya terhadap titik berat menyertainya.
  slenderness:
    klu_r: Kolom yang melentur memikul bebannya dalam keadaan melengkung, sehingga momennya bertambah. Pada kolom pendek tambahan ini dapat diabaikan.
    delta_s: Saat tingkat bergoyang, beratnya ikut mendorong kolom dan menambah goyangan. $Q$ adalah bagian yang ditambahkan pada tiap putaran.
    EI: Retak dan rangkak menyisakan hanya sebagian kekakuan bruto kolom.
    M2_min: Kolom langsing tidak pernah lurus sempurna, sehingga diberi momen minimum walaupun analisis tidak menghasilkannya.
    Cm: Momen ujung yang sama dalam kelengkungan tunggal paling melengkungkan kolom. Diagram lain diganti dengan momen merata yang lebih kecil.
    delta: Makin dekat beban pada beban tekuk, makin besar pembesaran momennya.
  slab_load:
    qa: Jika beban hidup berada di panel berselang-seling, separuhnya bekerja di semua panel dan separuhnya bergantian ke bawah dan ke atas. Pada separuh yang kedua, tepi berputar bebas.
  slab_moment:
    M_edge: Balok tepi sedikit menahan putaran, walaupun dihitung sebagai sendi. Tulangan atas menjaga retaknya tetap halus.
    M_corner: Sudut di antara dua tepi sendi cenderung terangkat. Karena ditahan, pelat terpuntir dan retak di kedua mukanya.
  slab_flexure:
    As_min: Tulangan minimum pelat sama dengan tulangan susut dan suhu, dan dihitung terhadap seluruh tebal.
    s_max: Jika tulangan terlalu jarang, beton di antaranya harus memikul beban terpusat sendirian.
  slab_thickness:
    alpha_f: Balok baru berlaku sebagai tumpuan jika jauh lebih kaku daripada pelat yang dipikulnya.
  interaction:
    theta: Beban diperbesar dengan perbandingan tetap sampai penampang runtuh. Sumbu netral diputar dan digeser sampai ketiga gaya penampang memiliki perbandingan yang sama. Arahnya jarang tegak lurus terhadap momen.
    eps_t: "Tulangan terjauh menunjukkan cara runtuh penampang: mendadak karena beton hancur, atau perlahan karena baja leleh. Hal itu menentukan $phi$."
  bresler:
    Pn_B: Dalam hitungan tangan, dua diagram satu sumbu memberi perkiraan untuk lentur biaksial. Hasilnya hanya pembanding, dan tidak menentukan.
  ties:
    s_max: Setelah selimut terkelupas, hanya sengkang yang menahan tulangan agar tidak tertekuk ke luar.
    n_unheld: Sengkang hanya kaku di sudutnya. Pada sisi yang lurus, sengkang ikut melengkung bersama tulangan.
  site:
    Fa: Tabel hanya memuat beberapa nilai percepatan peta, sehingga kita interpolasi linear di antara dua nilai yang mengapitnya.
    SDS: Peta berlaku untuk gempa yang sangat jarang, ketika gedung hanya dituntut tidak runtuh. Desain memakai dua pertiganya.
  period:
    T_max: Model mengabaikan dinding dan tangga, sehingga periodenya terlalu panjang dan gayanya terlalu kecil. Batas atas ini mencegahnya.
  base_shear:
    Cs_max: Setelah bagian datar, spektrum menurun seiring bertambahnya periode, demikian pula gayanya.
    Cs_min: Selentur apa pun, gedung harus memiliki kekuatan minimum. Batas bawah ini mengalahkan batas atas.
    k: Gedung kaku bergoyang menurut garis lurus. Puncak gedung yang lentur melecut, sehingga gayanya lebih banyak di atas.
  storey_drift:
    theta: Nilai ini adalah momen akibat berat pada tingkat yang miring, dibagi momen akibat gaya geser gempa.
  spiral:
    rho_s_min: Spiral menahan inti saat mengembang. Tambahan kekuatannya harus mengganti kekuatan selimut yang lepas.
  stair_loads:
    q0_f: "Untuk tiap meter denah, panjang pelat adalah 1/cos\_$alpha$. Anak tangga berbentuk segitiga, sehingga rata-rata menambah tebal setengah tanjakan."
  stair_shape:
    l2: Pelat masih menanjak di bawah anak tangga teratas, sehingga bagian miring berakhir setelah tanjakan terakhir.
  stair_statics:
    RA: Kita hitung momen terhadap tumpuan lainnya.
  stair_thickness:
    k_D: Bentang datar bertumpuan sendi dengan beban merata memiliki koefisien 5/384 = 0,01302. Kemiringan memperpanjang pelat, sehingga koefisiennya naik.
  column_confinement:
    lo: Gempa paling melenturkan kolom di kedua ujungnya. Di sana sengkang yang rapat menjaga inti tetap utuh setelah selimut lepas.
    rho_a: Sengkang harus mengganti selimut yang lepas, memberi daktilitas pada semua penampang, dan lebih banyak lagi jika beban aksial besar.
  column_seismic:
    Mpr: Geser tidak boleh runtuh lebih dahulu, sehingga dihitung dari momen terbesar yang mampu dipikul kedua ujung. Tulangan sebenarnya lebih kuat daripada spesifikasinya, dan momen tertinggi dapat berada di dalam rentang gaya aksial.
  column_shear:
    Vc: Gaya tekan menutup retak diagonal dan gaya tarik membukanya, sehingga tiap gaya geser diperiksa dengan gaya aksialnya sendiri.
  soil_bearing:
    q_max: Selama resultan berada di dalam inti, tekanan sama dengan gaya dibagi luas, ditambah tiap momen dibagi modulus penampangnya.
    L_c: Diagram tekanan berupa segitiga yang titik beratnya tepat di bawah resultan, sepertiga panjangnya dari tepi.
  footing_stability:
    SF: Kombinasi dengan 0,6D sudah mengandung cadangan pada faktor itu, sehingga terhadap guling dan gaya angkat hampir tidak ditambah lagi.
  footing_depth:
    d: Kedua lapis tulangan bersilangan, sehingga untuk geser dipakai bidang singgung keduanya.
  footing_shear:
    a: Retak diagonal bermula dari muka kolom, sehingga beban dalam jarak $d$ darinya tidak melintasi retak itu.
  punching:
    bx: Kolom cenderung menembus fondasi dalam bentuk kerucut. Standar menggantinya dengan bidang tegak sejarak $d$/2 dari kolom.
    gamma_v: Sebagian momen kolom menambah geser di satu sisi keliling kritis, dan menguranginya di sisi lain.
  footing_flexure:
    As_min: Fondasi memakai tulangan minimum pelat, dihitung dari seluruh tebalnya.
  footing_top:
    Mu: Di bagian yang lepas dari tanah, fondasi menggantung pada kolom bersama tanah di atasnya, sehingga sisi atas tertarik.
  footing_band:
    gamma_s: Lentur arah pendek terbesar di dekat kolom, sehingga sebagian besar tulangannya ditempatkan pada jalur selebar sisi pendek.
  footing_dowels:
    ldc: Kait tidak bekerja terhadap tekan, sehingga panjang ini harus lurus.
  splice:
    l_lap: Tulangan dari bawah menyalurkan gayanya ke tulangan ini melalui beton di antaranya, dan untuk itu diperlukan panjang tertentu.
  dowels:
    l_req: Kait menahan tulangan yang ditarik. Tulangan yang ditekan harus disalurkan oleh bagian lurusnya saja.
  deflection:
    Mcr: Penampang retak ketika tegangan pada serat tarik terluarnya mencapai modulus keruntuhan.
    A_tr: Di lokasi retak, yang bekerja hanya beton tekan dan tulangan. Ganti tulangan dengan beton seluas $n$ kalinya. Garis netral adalah titik berat penampang transformasi itu.
    Ie: Di antara retak, beton masih membantu, sehingga kekakuan sebenarnya berada di antara $Ig$ dan $Icr$. Makin besar momennya, makin dekat nilainya ke $Icr$.
    L: Beban hidup menambah retak, sehingga lendutannya tidak dapat dihitung tersendiri. Nilainya adalah selisih dua keadaan, masing-masing dengan $Ie$ sendiri.
    lambda_Delta: Beton yang terus tertekan akan terus memendek selama bertahun-tahun; gejala ini disebut rangkak. Beton juga menyusut saat mengering, dan karena tulangan hanya menahan salah satu sisi, susut ikut menambah lengkungan. Keduanya dapat membuat lendutan menjadi dua sampai tiga kali semula. Tulangan tekan tidak merangkak dan tidak menyusut, sehingga mengurangi pengaruh itu.
    total: Dinding hanya merasakan lendutan yang terjadi setelah dipasang, yaitu bagian jangka panjang dan lendutan akibat beban hidup.
  curvature:
    My: Sebelum tulangan leleh, penampang retak masih hampir elastis.
    ductility: Daktilitas menyatakan berapa kali lipat penampang masih dapat melengkung setelah leleh pertama. Kemampuan inilah yang menyerap energi gempa.
  fibres:
    My_solved: Model pias membagi penampang menjadi lapisan tipis, memberi setiap lapisan tegangan sesuai regangannya, lalu menyetimbangkannya pada setiap kurvatur. Model ini tidak memakai blok tegangan, sehingga dapat menguji hitungan tangan.
  conjugate:
    Delta: Lendutan adalah momen pada balok konjugat di potongan yang ditinjau.

review:
  first_slip: "Langkah pertama yang keliru: {0} ({1}) ditulis {2}, seharusnya {3}."
  method: Nilai-nilai sesudahnya dihitung ulang dari angka pembanding itu sendiri, dengan rumus pada lembar ini. Semua ini tidak mengubah hasil pemeriksaan.
  all_agree: Semua nilai sesuai dengan lembar ini, dalam batas pembulatannya.
  Agrees: sesuai
  Slip: keliru
  Follows: akibat kekeliruan sebelumnya
  MayFollow: mungkin akibat kekeliruan sebelumnya

charts:
  curvature: Hubungan momen-kurvatur hingga regangan beton 0,003.
  stress: Hubungan tegangan-regangan.
  tests: Hasil uji secara berurutan.
  ages: Perkembangan kekuatan terhadap umur.
  grading: Kurva gradasi.
  load_deflection: Hubungan beban-lendutan. Prediksi berakhir pada batas daerah elastis.
  midspan: Lendutan di dekat tengah bentang (mm)

axes:
  curvature: Kurvatur
  moment: Momen
  strain: Regangan
  stress: Tegangan
  test: Uji ke-
  strength: Kuat tekan
  age: Umur dalam hari
  sieve: Saringan
  passing: Lolos
  deflection: Lendutan
  load: Beban

series:
  Hognestad: Hognestad
  CollinsMitchell: Collins & Mitchell
  measured: hasil uji
  predicted: prediksi
  measured_at: hasil uji, arloji {0}
  predicted_at: prediksi, arloji {0}
  ultimate: prediksi beban ultimit
  chord: tali busur untuk $Ec$
  elastic_plastic: elastis-plastis
  fibres: model pias
  by_hand: hitungan tangan
  tests: hasil uji
  mean: rata-rata
  supported: $fc$ yang dicapai
  specified: $fc$ yang disyaratkan

imports:
  frames: "Dari {0}, yang terbesar di antara batang berikut ({1}): {2}."
  reactions: "Gaya berasal dari reaksi tumpuan {0} yang dibalik arahnya, dengan x dan y searah X dan Y model. Kasus bebannya dikombinasikan di sini: {1}. Tiap tumpuan dianggap berada di muka tanah."
  reaction_bounds: Gaya dari spektrum respons atau selubung tidak terjadi bersamaan, sehingga nilai terbesarnya diambil dengan semua pasangan tanda.
  why_reactions: Reaksi adalah gaya tanah pada gedung, dan fondasi menerima kebalikannya. Tanah diperiksa dengan beban layan dan beton dengan beban terfaktor, sehingga keduanya disusun dari kasus beban.
  column_method: Setiap kombinasi diperiksa dengan gaya aksial terbesar dan terkecilnya. Nilai Max dan Min suatu selubung tidak terjadi bersamaan, sehingga momen terbesarnya diambil dalam kelengkungan tunggal dengan keduanya. Akibat angin atau gempa kolom dianggap bergoyang, kecuali simpangan dalam model memberikan $Q$ tingkat paling besar 0,05.
  columns_combined: "Kasus beban dikombinasikan di sini: {0}. Angin dan gempa bekerja ke dua arah, dan setiap gempa disertai 30% gempa yang tegak lurus."
  columns: "Dari {0}, kolom berpenampang {1} ({2}). Setiap kolom memakai sumbunya sendiri: x adalah sumbu lokal 2 model, sehingga M3 menjadi $Muy$ dan M2 menjadi $Mux$. Gaya tekan bertanda positif."
  band_unchecked: tidak diperiksa
  band_incomplete: belum lengkap
  band_failing: tidak memenuhi
  band_high: 0,90 sampai 1,00
  band_middle: 0,70 sampai 0,90
  band_low: sampai 0,70
  key_plan_title: "Denah kunci: {0}"
  key_plan: "Denah kunci {0}, dengan tipe setiap balok dan rasio tipe tersebut."
  saving: "{0} dibagi menjadi {1} tipe, yang menghemat {2} kg baja ({3}%) dibandingkan satu desain untuk semua baloknya, di luar lewatan dan kait."
  type_of: "Ini salah satu tipe penampang {0}: baloknya memerlukan {1} kg baja, dibandingkan {2} kg dengan satu desain untuk semua, di luar lewatan dan kait."
  shares_bottom: "Tulangan bawah di tumpuan menerus ke {0}, dan sama di sana."
  shares_top: "Tulangan atas di tumpuan menerus ke {0}, dan sama di sana."
  service: "Lendutan diintegralkan dari momen akibat {0}."
  cantilever_zones: Tumpuan adalah separuh panjang di sisi pangkal, dan lapangan separuh sisanya. Nilai tanpa nomor baris adalah hasil kombinasi, atau terletak di antara stasiun, pada kurva yang diturunkan dari gaya geser.
  from_model: Bentang dan tumpuannya diambil dari model.
  as_they_are: "Kasus keluaran berikut dianggap sudah terfaktor: {0}."
  combined: "Kasus beban dikombinasikan di sini pada setiap stasiun: {0}. Kasus angin atau gempa ditinjau satu per satu."
  gravity: $Vg$ adalah gaya geser dari {0}.
  zones: Kedua tumpuan memakai ujung terburuk dari semua bentang. Nilai tanpa nomor baris adalah hasil kombinasi, atau terletak di antara stasiun, pada kurva yang diturunkan dari gaya geser.
  Support: Tumpuan
  Span: Lapangan
  Hogging: Momen negatif
  Sagging: Momen positif
  Shear: Gaya geser
  Torque: Torsi
  Tension: Gaya tarik
  Compression: Gaya tekan
  read: "{0}: terbaca {1} baris, untuk {2} batang dan {3} kasus keluaran."
  all_covered: Semua batang tercakup dalam kelompok.
  sheets: "Lembar yang dibaca dari {0}: {1}."
  hidden_too: "Baris dan kolom yang tersembunyi atau tersaring ikut dibaca, pada: {0}."
  uncovered_count: "Batang impor yang tidak termasuk kelompok mana pun dan tidak diperiksa: {0}."
  uncovered: "tanpa kelompok:"

verify:
  matches: "Laporan sesuai dengan masukan yang dimuatnya. Hasilnya: {0}."
  altered: "Laporan telah diubah: isinya tidak sesuai dengan masukannya sendiri."
  other_version: Laporan ditulis oleh RcReport {0}; versi ini {1}, dengan hasil yang sama.
  other_version_differs: "Laporan tidak terverifikasi. Laporan menyebut RcReport {0}, sedangkan versi ini {1} dan hasilnya berbeda. Itu belum tentu karena diubah: periksalah dengan versi yang sama."
  own_templates: Laporan dicetak dengan templat atau kata-kata buatan penyusunnya ({0}), yang dapat menghilangkan atau mengubah tulisan apa pun. Bacalah berkas itu pada lampirannya.
  no_dossier: Berkas ini tidak memuat masukan RcReport, atau lampirannya rusak.
  cannot_recalculate: "Masukannya tidak dapat dihitung: {0}"
  result: Hasil {0} tersimpan sebagai {1}, tetapi seharusnya {2}.
  page_missing: Halaman {0} hilang.
  page_added: Halaman {0} adalah tambahan.
  page_text: Halaman {0} berbunyi "{1}", seharusnya "{2}".
  page_look: "Teks halaman {0} benar, tetapi gambarnya berbeda: mungkin ada yang ditutupi atau dipindahkan."
  page_markup: Halaman {0} memuat anotasi, yang dapat menutupi teksnya.
  more: "Perbedaan lainnya: {0}."
  no_difference: Tidak ada perbedaan.
  inputs: Masukan
  results: Hasil

workbook:
  summary: Ringkasan
  schedules: Tabel penulangan
  bending: Daftar bengkokan
  quantities: Volume
  how: "Sel kuning adalah masukan, dan rumus mengikutinya. Nilai abu-abu bersifat tetap: hanya RcReport yang dapat menghitungnya kembali. Rumus hanya memuat cabang dan batas yang berlaku saat ditulis, sehingga setelah ada perubahan hasilnya hanya indikatif."
  changed: "Ada nilai yang diubah. Hasil hanya indikatif, dan tulangan serta daftarnya masih yang semula: ubah berkas proyek, lalu hitung ulang dengan RcReport."
  indicative: "INDIKATIF: hitung ulang"
  indicative_failure: "TIDAK MEMENUHI, indikatif: hitung ulang"
  stale: "USANG: hitung ulang"
  doubtful: Mungkin usang
  edited: Diubah
  expression: Rumus
  unit: Satuan
  kind: Jenis
  original: Nilai semula
  Given: masukan
  Assumed: masukan, asumsi
  Chosen: masukan, hasil desain
  Formula: rumus
  Lookup: "tetap: ketentuan"
  Solved: "tetap: dihitung program"
  Analysis: "tetap: hasil analisis"
  branch: "tetap: cabang terpilih"
  whole: Seluruh proyek
  topic_anchorage: Penyaluran dan sambungan lewatan
  topic_axial: Gaya aksial
  topic_bars: Tulangan, selimut, dan spasi
  topic_combinations: Kombinasi beban
  topic_concrete: Beton
  topic_cutoff: Pemutusan tulangan
  topic_depth: Tinggi minimum
  topic_floor: Pelat lantai
  topic_forces: Gaya desain
  topic_frame_materials: Material
  topic_geometry: Geometri
  topic_gravity: Berat jenis
  topic_lateral: Tumpuan lateral
  topic_materials: Material
  topic_reaction: Reaksi
  topic_scope: Batas berlakunya metode
  topic_seismic: Ketentuan gempa
  topic_service: Beban layan
  topic_specimen: Balok uji
  topic_steel: Baja tulangan
  topic_stiffness: Kekakuan

drawing:
  schedule: Tabel penulangan balok
  elevation: Potongan memanjang
  scale: Ukuran dalam mm, digambar dengan skala 1:1. Tinggi huruf sesuai untuk cetakan 1:20.
  layers: Garis miring menandai ujung lurus batang, dan selongsong menandai sambungan mekanis. Lapis dihitung dari sisinya.
  layer: lapis {0}
  lap: lewatan
  side_lap: lewatan pinggang
  cranked_lap: lewatan tekuk
  not_for_building: Tidak untuk dilaksanakan.
  nothing: Proyek ini tidak memuat balok untuk digambar.
  count: "{0} buah"
  column_schedule: Tabel penulangan kolom
  column_elevation: Tampak samping, searah y
  column_note: Angka dalam kurung adalah nomor pada daftar tulangan. Kait digambar lebih pendek, dan tulangan dari lantai di bawahnya bergaris putus-putus.
  in_plane: Pada bidang beban {0}
  dowels: stek
  closed: sisi {0}, kait 135° sepanjang {1}
  crosstie: "{0}, kait 135° sepanjang {1}"
  ring: Ø{0}, kait 135° sepanjang {1}
  spiral: Ø{0}, spasi {1}, tinggi {2}
  cranked: "{0}, tekukan {1} sepanjang {2}, mulai {3} dari ujung bawah"
  straight: "{0}, lurus"
  hooked: "{0}, kait {1}°"
  tie: "{0}, berkait di kedua ujung"
  coupled: ", sambungan mekanis di satu ujung"
  coupled_twice: ", sambungan mekanis di kedua ujung"
  follows_section: ", mengikuti bentuk penampang"

page:
  language: Bahasa
  examples: Contoh
  open_example: Buka
  replace: Ganti isi editor dengan contoh ini? Berkas tidak berubah sampai Anda menyimpannya.
  save: Simpan
  saved: Tersimpan
  unsaved: Belum disimpan
  format: Format
  download: Unduh
  style: Lembar
  full: Lengkap
  summary: Ringkas
  teaching: Pembahasan
  changed: Berkas telah diubah di tempat lain, sehingga suntingan Anda tidak dapat disimpan di atasnya.
  take_file: Buang suntingan saya dan muat berkas
  save_copy: Simpan suntingan saya sebagai salinan
  copied: Suntingan Anda ada di {0}.
  offline: RcReport telah berhenti. Jalankan lagi; suntingan Anda tersimpan di peramban ini.
  too_slow: Ini terlalu lama untuk halaman ini. Gunakan rcreport build.
  form: Formulir
  yaml: Berkas proyek (YAML)
  results: Hasil
  line: Baris {0}
  no_sheet: Lembar hitungan muncul setelah formulir lengkap dan tanpa kesalahan.
  no_form: Formulir ini untuk balok. Sunting komponen ini di berkas proyek.
  bad_yaml: Formulir kembali setelah berkas proyek menjadi YAML yang sah.
  in_yaml: Diatur di berkas proyek.
  hint: Klik sebuah nilai untuk melihat asalnya.
  origin: Asal nilai
  no_origin: Nilai ini tidak memiliki langkah sendiri.
  close: Tutup
  project: Proyek
  title: Judul
  report_language: Bahasa laporan
  both: Keduanya
  beam: Balok
  id: Kode
  name: Uraian
  add_beam: Tambah balok
  shape: Bentuk
  rectangle: Persegi
  tee: T
  ell: L
  b: Lebar
  h: Tinggi
  bf: Lebar sayap
  hf: Tebal sayap
  materials: Bahan
  concrete: Mutu beton
  steel: Mutu baja
  cover: Selimut
  spans: Bentang dan tumpuan
  span: Bentang {0}
  support: Tumpuan {0}
  add_span: "+ Bentang"
  remove_span: "− Bentang"
  loads: Beban
  self_weight: Berat sendiri ditambahkan.
  load: Beban {0}
  kind: Bentuk
  uniform: Merata
  point: Terpusat
  area: Lantai
  at: Dari kiri
  width: Lebar
  on_span: Bentang
  all: semua
  add_load: Tambah beban
  remove: Hapus
  forces: Gaya terfaktor
  bars: Tulangan
  design: Desain otomatis
  given: Periksa tulangan saya
  layers: "Lapis dari muka ke dalam: 4D22, 2D22. Untuk ukuran saja, misalnya D22, jumlahnya didesain."
  spacing: Jarak balok
  between: Diukur dari as ke as tumpuan.
  required: Wajib diisi.
  designed: otomatis
  side: Pinggang
  inherited: Itu berasal dari 'defaults' di berkas proyek. Ubah di sana.
  such_as: mis.
