using System.Text.RegularExpressions;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>The key `steel`, and the keys inside it.</summary>
internal static class SteelKeys
{
    private static readonly Form<Measure?> StrengthOrGrade = Form.Quantity(NumberRange.SteelStrength)
        .ReadBy(SteelReader.ReadYield);

    public static readonly Key<Measure?> Yield = new(
        "fy",
        StrengthOrGrade,
        "The yield strength of deformed bars, or a grade such as BjTS 420B.",
        "Kekuatan leleh batang ulir, atau mutu seperti BjTS 420B."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> StirrupYield = new(
        "fyt",
        StrengthOrGrade,
        "The yield strength of stirrups.",
        "Kekuatan leleh sengkang."
    );

    public static readonly Key<Measure?> PlainYield = new(
        "fy_plain",
        StrengthOrGrade,
        "The yield strength of plain bars.",
        "Kekuatan leleh batang polos."
    )
    {
        Assumed = new("the lesser of fy and 280 MPa", "yang terkecil dari fy dan 280 MPa"),
    };

    public static readonly Key<Measure?> Modulus = new(
        "Es",
        Form.Quantity(NumberRange.SteelModulus),
        "The modulus of elasticity.",
        "Modulus elastisitas."
    )
    {
        Assumed = new("200000 MPa"),
    };

    public static readonly KeySet All = new("steel", [Yield, StirrupYield, PlainYield, Modulus]) { ShortForm = Yield };

    public static readonly Key<SteelMaterial> Steel = new(
        "steel",
        Form.Mapping(All).Or(Form.Like("420 MPa", "BjTS 420B", "BjTS 280", "BjTP 280")).ReadFields(SteelReader.Read),
        "Its strength or grade, or its properties.",
        "Kekuatan atau mutu baja tulangan, atau sifat-sifatnya."
    )
    {
        IsRequired = true,
        MergesWithDefault = true,
    };
}

/// <summary>Reads reinforcing steel.</summary>
internal static partial class SteelReader
{
    public static SteelMaterial? Read(Fields fields)
    {
        var steel = new SteelMaterial(fields.Required(SteelKeys.Yield))
        {
            StirrupYield = fields.Read(SteelKeys.StirrupYield),
            PlainYield = fields.Read(SteelKeys.PlainYield),
            Modulus = fields.Read(SteelKeys.Modulus),
        };
        return fields.Close() ? steel : null;
    }

    /// <summary>A yield strength in MPa, written as a number or as the name of a grade.</summary>
    public static Measure? ReadYield(Reading reading, Node node)
    {
        var isGrade = node.Text.Length > 0 && char.IsLetter(node.Text[0]);
        if (!isGrade)
        {
            return QuantityReader.Read(reading, node, NumberRange.SteelStrength);
        }

        var grade = Keywords.Choose(Spaced(node), SteelGrades.All, known => known.Name);
        return new Measure(grade.Yield, grade.Name);
    }

    /// <summary>A grade's name with one space after its letters.</summary>
    public static Scalar Spaced(Node grade) => new(grade.Location, GradeName().Replace(grade.Text, "$1 $2"));

    [GeneratedRegex(@"^([A-Za-z]{4})[\s-]*(.*)$")]
    private static partial Regex GradeName();
}
