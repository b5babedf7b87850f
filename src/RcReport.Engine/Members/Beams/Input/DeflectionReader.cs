using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Input;

/// <summary>The key `deflection`, and the keys inside it.</summary>
internal static class DeflectionKeys
{
    public static readonly Key<DeflectionMethod> Method = new(
        "method",
        Form.Word(("code", DeflectionMethod.Code), ("duan", DeflectionMethod.Duan), ("both", DeflectionMethod.Both)),
        "The code's effective inertia, or with Duan's method beside it.",
        "Momen inersia efektif menurut standar, atau didampingi metode Duan."
    )
    {
        Default = "code",
    };

    public static readonly Key<Measure?> SustainedLive = new(
        "sustained_live",
        Form.Number(0, 1),
        "The share of live load that is sustained.",
        "Bagian beban hidup yang bekerja tetap."
    )
    {
        Assumed = new("0.25"),
    };

    public static readonly Key<Measure?> Months = new(
        "months",
        Form.Number(1, 2400),
        "How long it is sustained.",
        "Lama beban tetap bekerja, dalam bulan."
    )
    {
        Assumed = new("60"),
    };

    public static readonly Key<bool?> Fragile = new(
        "fragile",
        Form.OptionalFlag,
        "The member carries what deflection would damage.",
        "Komponen memikul elemen nonstruktural yang dapat rusak akibat lendutan."
    )
    {
        Assumed = new("true"),
    };

    public static readonly Key<bool?> Roof = new(
        "roof",
        Form.OptionalFlag,
        "The member is part of a roof.",
        "Komponen merupakan bagian dari atap."
    )
    {
        Assumed = new("true where the only live load is Lr or R", "true bila beban hidupnya hanya Lr atau R"),
    };

    public static readonly KeySet All = new("deflection", [Method, SustainedLive, Months, Fragile, Roof])
    {
        ShortForm = Method,
    };

    public static readonly Key<DeflectionOptions> Deflection = new(
        "deflection",
        Form.Mapping(All).ReadFields(DeflectionReader.Read),
        "How deflection is found and limited.",
        "Cara menghitung dan membatasi lendutan."
    )
    {
        MergesWithDefault = true,
    };
}

/// <summary>Reads how deflection is found and limited.</summary>
internal static class DeflectionReader
{
    public static DeflectionOptions Read(Fields fields) =>
        new(
            fields.Read(DeflectionKeys.Method),
            fields.Read(DeflectionKeys.SustainedLive),
            fields.Read(DeflectionKeys.Months),
            fields.Read(DeflectionKeys.Fragile),
            fields.Read(DeflectionKeys.Roof)
        );
}
