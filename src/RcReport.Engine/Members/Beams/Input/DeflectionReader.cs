using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Input;

/// <summary>The key `deflection`, and the keys inside it.</summary>
internal static class DeflectionKeys
{
    public static readonly Key<DeflectionMethod> Method = new(
        "method",
        Form.Word(
            ("code", DeflectionMethod.Code),
            ("duan", DeflectionMethod.Duan),
            ("both", DeflectionMethod.Both),
            ("false", DeflectionMethod.None)
        ),
        "The code's effective inertia, or with Duan's method beside it. With false, deflection is not calculated.",
        "Momen inersia efektif menurut standar, atau didampingi metode Duan. Dengan false, lendutan tidak dihitung."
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

    public static readonly Key<Measure?> AttachedAfter = new(
        "attached_after",
        Form.Number(0, 2400),
        "Months under dead load before non-structural elements are attached.",
        "Lama beban mati bekerja sebelum elemen nonstruktural dipasang, dalam bulan."
    )
    {
        Assumed = new("0"),
    };

    public static readonly Key<bool?> Cantilever = new(
        "cantilever",
        Form.Word<bool?>(("single", false), ("double", true)),
        "A cantilever's limits are taken on its length, or on twice its length.",
        "Batas lendutan kantilever dihitung dari panjangnya, atau dari dua kali panjangnya."
    )
    {
        Assumed = new("single"),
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

    public static readonly KeySet All = new(
        "deflection",
        [Method, SustainedLive, Months, AttachedAfter, Fragile, Roof, Cantilever]
    )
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
        )
        {
            AttachedAfter = fields.Read(DeflectionKeys.AttachedAfter),
            DoublesCantilever = fields.Read(DeflectionKeys.Cantilever),
        };
}
