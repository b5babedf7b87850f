using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Earthquakes.Input;

/// <summary>The keys of one storey of an earthquake.</summary>
internal static class EarthquakeStoreyKeys
{
    private static readonly NumberRange FloorLoad = new(Unit.KN, 0.1, 10_000_000);

    public static readonly Key<Measure?> Height = new(
        "height",
        Form.Quantity(new NumberRange(Unit.M, 0.5, 50)),
        "The storey's own height, from floor to floor.",
        "Tinggi tingkat itu sendiri, dari lantai ke lantai."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> Weight = new(
        "weight",
        Form.Quantity(FloorLoad),
        "The seismic weight of the floor at its top: dead load, partitions, equipment, and a quarter of stored goods.",
        "Berat seismik efektif lantai di puncaknya: beban mati, partisi, peralatan, dan seperempat beban hidup gudang."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> Displacement = new(
        "displacement",
        Form.Quantity(new NumberRange(Unit.Mm, -5000, 5000)),
        "That floor's elastic displacement from the base, under these storey forces, without Cd and rho.",
        "Perpindahan elastis lantai itu terhadap dasar akibat gaya tingkat ini, tanpa Cd dan rho."
    )
    {
        Assumed = new("drift and stability are not checked", "simpangan dan stabilitas tidak diperiksa"),
    };

    public static readonly Key<Measure?> Gravity = new(
        "gravity",
        Form.Quantity(FloorLoad),
        "With a displacement: the unfactored dead and live load of that floor alone, for stability.",
        "Bersama perpindahan: beban mati dan hidup tak terfaktor lantai itu saja, untuk stabilitas."
    )
    {
        Assumed = new("its weight", "sama dengan beratnya"),
    };

    public static readonly KeySet All = new("earthquake_storey", [Height, Weight, Displacement, Gravity]);
}

/// <summary>The keys of an earthquake. A frame's and an import's take those of its basis.</summary>
internal static class EarthquakeKeys
{
    public static readonly Key<RiskCategory> Risk = new(
        "risk",
        Form.Word([.. Enum.GetValues<RiskCategory>().Select(risk => (risk.ToString(), risk))]),
        "The risk category. Houses, shops and offices are II; schools, places of worship and hospitals are IV.",
        "Kategori risiko. Rumah, toko, dan kantor adalah II; sekolah, rumah ibadah, dan rumah sakit adalah IV."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<StructuralSystem> System = new(
        "system",
        Form.Word([.. StructuralSystems.All.Select(system => (system.Name, system))]),
        "The system that resists the earthquake. 'special' and 'ordinary' are the class of the walls.",
        "Sistem pemikul gaya seismik. 'special' (khusus) dan 'ordinary' (biasa) adalah jenis dinding gesernya."
    )
    {
        Assumed = new("that of 'seismic'", "sama dengan 'seismic'"),
    };

    public static readonly Key<Measure?> Redundancy = SeismicKeys.Redundancy with
    {
        Assumed = new(
            "that of 'seismic', or else 1.3 from category D and 1.0 below it",
            "sama dengan 'seismic', atau 1,3 mulai KDS D dan 1,0 di bawahnya"
        ),
    };

    public static readonly Key<bool> Infill = new(
        "infill",
        Form.Flag,
        "Stiffer parts, such as masonry walls, restrain the moment frames and shorten the approximate period.",
        "Komponen yang lebih kaku, misalnya dinding bata, mengekang rangka momen dan memperpendek periode pendekatan."
    )
    {
        Default = "false",
    };

    public static readonly Key<bool> FlexiblePartitions = new(
        "flexible_partitions",
        Form.Flag,
        "Partitions, ceilings and outer walls are built to take the drift, which may then be larger up to four storeys.",
        "Partisi, langit-langit, dan dinding luar dirancang mengikuti simpangan, sehingga batasnya lebih besar sampai empat tingkat."
    )
    {
        Default = "false",
    };

    public static readonly Key<List<Irregularity>> Irregularities = new(
        "irregularities",
        EarthquakeReader.IrregularityName.OrList().ReadBy(EarthquakeReader.ReadIrregularities),
        "The types of Tables 13 and 14 that the building has, such as [plan-2, vertical-4]; or none.",
        "Tipe ketidakberaturan Tabel 13 (plan) dan Tabel 14 (vertical) yang ada, misalnya [plan-2, vertical-4]; atau none."
    )
    {
        Assumed = new("only those that are found", "hanya yang ditemukan dalam hitungan"),
    };

    public static readonly Key<Measure?> Period = new(
        "period",
        Form.Quantity(new NumberRange(Unit.Second, 0.01, 20, MayBeBare: true)),
        "The fundamental period from an analysis. It counts up to Cu·Ta.",
        "Periode fundamental dari analisis, yang dipakai sampai batas Cu·Ta."
    )
    {
        Assumed = new("Ta"),
    };

    public static readonly Key Storeys = new(
        "storeys",
        Form.ListOf(Form.Mapping(EarthquakeStoreyKeys.All)),
        "From the base upward.",
        "Tingkat, dari dasar ke atas."
    )
    {
        IsRequired = true,
    };

    /// <summary>The keys of a building's basis, whatever its storeys and its system.</summary>
    public static readonly IReadOnlyList<Key> OfBasis =
    [
        SiteKeys.Site,
        Risk,
        Infill,
        FlexiblePartitions,
        Irregularities,
    ];

    public static readonly KeySet All = new(
        "earthquake",
        [
            IdentityKeys.Id,
            .. OfBasis,
            System,
            Redundancy,
            SeismicKeys.Seismic,
            Period,
            Storeys,
            .. IdentityKeys.Optional,
        ]
    );
}
