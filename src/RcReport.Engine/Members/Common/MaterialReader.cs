using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

internal static partial class MaterialReader
{
    /// <summary>The least yield strengths of SNI 2052:2017 and of its 2002 edition, MPa.</summary>
    private static readonly (string Name, double Yield)[] Grades =
    [
        ("BjTP 280", 280),
        ("BjTS 280", 280),
        ("BjTS 420", 420),
        ("BjTS 420A", 420),
        ("BjTS 420B", 420),
        ("BjTS 520", 520),
        ("BjTS 550", 550),
        ("BjTS 700", 700),
        ("BjTP 24", 235),
        ("BjTP 30", 295),
        ("BjTS 30", 295),
        ("BjTS 35", 345),
        ("BjTS 40", 390),
        ("BjTS 50", 490),
    ];

    /// <summary>Writes a short form such as `K-300` as the mapping that it stands for.</summary>
    public static Node Expand(Node node, string key) =>
        node is Scalar { Value.Length: > 0 } ? new Mapping(node.Location, [new(new(node.Location, key), node)]) : node;

    public static ConcreteMaterial? Concrete(Reading reading, Node node)
    {
        var fields = new Fields(
            reading,
            Expand(node, "fc"),
            "fc",
            "test",
            "density",
            "unit_weight",
            "Ec",
            "fr",
            "n",
            "aggregate",
            "lambda"
        );
        if (!fields.Has("test"))
        {
            fields.Require("fc");
        }

        var concrete = (
            fields.Optional("fc", strength =>
                fields.Has("test")
                    ? throw strength.Error("errors.either_key", "fc", "test")
                    : Strength(reading, strength)
            ) ?? new(default)
        ) with
        {
            Test = fields.Optional("test", id =>
                reading.Shared<CompressionTests>().TryGetValue(id.Text, out var test)
                    ? test
                    : throw id.Error("errors.unknown_test", id.Text)
            ),
            Density = fields.Measure("density", NumberRange.Density),
            UnitWeight = fields.Measure("unit_weight", NumberRange.ConcreteWeight),
            Modulus = fields.Measure("Ec", NumberRange.ConcreteModulus),
            RuptureModulus = fields.Measure("fr", NumberRange.RuptureModulus),
            ModularRatio = fields.Measure("n", NumberRange.Number(3, 30)),
            Aggregate = fields.Measure("aggregate", NumberRange.Aggregate),
            Lambda = fields.Measure("lambda", NumberRange.Number(0.5, 1)),
        };
        return fields.Close() ? concrete : null;
    }

    public static SteelMaterial? Steel(Reading reading, Node node)
    {
        var fields = new Fields(reading, Expand(node, "fy"), "fy", "fyt", "fy_plain", "Es");
        fields.Require("fy");
        Measure? Strength(string key) => fields.Value(key, value => Yield(reading, value));
        var steel = new SteelMaterial(Strength("fy") ?? default)
        {
            StirrupYield = Strength("fyt"),
            PlainYield = Strength("fy_plain"),
            Modulus = fields.Measure("Es", NumberRange.SteelModulus),
        };
        return fields.Close() ? steel : null;
    }

    public static ConcreteMaterial Strength(Reading reading, Node node)
    {
        if (KGrade().Match(node.Text) is not { Success: true } grade)
        {
            return new(QuantityReader.Read(reading, node, NumberRange.ConcreteStrength));
        }

        var k = double.Parse(grade.Groups[1].Value, CultureInfo.InvariantCulture);
        return k is >= 100 and <= 1200 ? new(k, IsKGrade: true) : throw node.Error("errors.k_grade", node.Text);
    }

    /// <summary>A grade's name with one space after its letters.</summary>
    public static Scalar Spaced(Node grade) => new(grade.Location, GradeName().Replace(grade.Text, "$1 $2"));

    private static Measure Yield(Reading reading, Node node)
    {
        if (node.Text is not [var first, ..] || !char.IsLetter(first))
        {
            return QuantityReader.Read(reading, node, NumberRange.SteelStrength);
        }

        return Keywords.Choose(
            Spaced(node),
            [.. Grades.Select(grade => (grade.Name, new Measure(grade.Yield, grade.Name)))]
        );
    }

    [GeneratedRegex(@"^[Kk][\s-]*([0-9]{1,9})$")]
    private static partial Regex KGrade();

    [GeneratedRegex(@"^([A-Za-z]{4})[\s-]*(.*)$")]
    private static partial Regex GradeName();
}
