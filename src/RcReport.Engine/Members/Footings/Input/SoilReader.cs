using RcReport.Engine.Input;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Input;

/// <summary>The keys of `soil`.</summary>
internal static class SoilKeys
{
    public static readonly Key<Measure?> Allowable = new(
        "allowable",
        Form.Quantity(new NumberRange(Unit.KNPerM2, 10, 10_000)),
        "The gross allowable pressure, from the soil report.",
        "Daya dukung izin bruto, dari laporan penyelidikan tanah."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> UnitWeight = new(
        "unit_weight",
        Form.Quantity(new NumberRange(Unit.KNPerM3, 5, 30) { MayBeZero = true }),
        "Of the soil over the footing.",
        "Berat isi tanah di atas fondasi."
    )
    {
        Assumed = new("18 kN/m3"),
    };

    public static readonly Key<Measure?> Friction = new(
        "friction",
        Form.Number(0.05, 1),
        "The coefficient of friction under the base, for sliding.",
        "Koefisien gesek di dasar fondasi, untuk pemeriksaan gelincir."
    );

    public static readonly Key<Measure?> Increase = new(
        "increase",
        Form.Number(1, 1.5),
        "The factor on the allowable value under wind or earthquake, where the soil report permits one.",
        "Pengali daya dukung izin saat ada angin atau gempa, jika laporan penyelidikan tanah mengizinkannya."
    )
    {
        Assumed = new("1"),
    };

    public static readonly KeySet All = new("soil", [Allowable, UnitWeight, Friction, Increase]);

    public static readonly Key<Soil> Soil = new(
        "soil",
        Form.Mapping(All).ReadFields(SoilReader.Read),
        "The soil under a pad.",
        "Tanah di bawah fondasi telapak."
    );
}

/// <summary>Reads the soil under a pad.</summary>
internal static class SoilReader
{
    public static Soil? Read(Fields fields)
    {
        var soil = new Soil(fields.Read(SoilKeys.Allowable) ?? default)
        {
            UnitWeight = fields.Read(SoilKeys.UnitWeight),
            Friction = fields.Read(SoilKeys.Friction),
            Increase = fields.Read(SoilKeys.Increase),
        };
        return fields.Close() ? soil : null;
    }
}
