using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>Reads a test of concrete, aggregate or steel.</summary>
internal sealed class TestReader(Fields fields, Identity identity)
{
    private static readonly NumberRange Load = new(Unit.KN, 0.01, 20_000);
    private static readonly NumberRange Mass = new(Unit.Gram, 0.01, 1e6);
    private static readonly NumberRange Days = NumberRange.Number(0.1, 40_000);
    private static readonly NumberRange Strain = NumberRange.Number(0, 0.5);

    private Reading Reading => fields.Reading;

    public static MaterialTest? Read(Reading reading, Node node, Edition? code)
    {
        reading.MemberWarnings.Clear();
        var fields = new Fields(
            reading,
            node,
            [
                "id",
                .. IdentityReader.Keys,
                "type",
                "readings",
                "size",
                "factor",
                "specified",
                "age",
                "span",
                "loading",
                "fc",
                "Ec",
                "eps0",
                "model",
                "steel",
                "bar",
                "grade",
            ]
        );
        fields.Require("type");
        var identity = IdentityReader.Read(fields, code);
        var reader = new TestReader(fields, identity);
        var test = fields
            .Optional("type", word =>
                Keywords.Choose<Func<MaterialTest>>(
                    word,
                    ("cylinder", () => reader.Compression(isCube: false)),
                    ("cube", () => reader.Compression(isCube: true)),
                    ("split-cylinder", reader.Split),
                    ("rupture", reader.Rupture),
                    ("modulus", reader.Modulus),
                    ("sieve", reader.Sieves),
                    ("specific-gravity", reader.Gravity),
                    ("tension", reader.Tension),
                    ("concrete-curve", reader.ConcreteCurve),
                    ("steel-curve", reader.SteelCurve)
                )
            )
            ?.Invoke();
        if (test is not (null or ConcreteCurveTest or SteelCurveTest))
        {
            fields.Require("readings");
        }

        var sound = fields.Close()
            ? test! with
            {
                Identity = identity with { Warnings = [.. reading.MemberWarnings] },
            }
            : null;
        if (test is CompressionTest && identity.Id is { } id)
        {
            reading.Shared<CompressionTests>().TryAdd(id, (CompressionTest?)sound);
        }

        return sound;
    }

    private static double? DaysIn(Fields own) =>
        own.Value("age", node =>
            QuantityReader.Split(node) is var age && age.Unit.ToLowerInvariant() is "hari" or "days" or "day" or "d"
                ? QuantityReader.Read(own.Reading, new Scalar(node.Location, age.Digits), Days)
                : QuantityReader.Read(own.Reading, node, Days)
        )?.Value;

    private WebShape Size()
    {
        fields.Require("size");
        return fields.Optional("size", size => SectionReader.Rectangle(Reading, size)) ?? new(150, 300);
    }

    private CompressionTest Compression(bool isCube)
    {
        var size = isCube
            ? fields.Required("size", NumberRange.Size) is var side
                ? new WebShape(side, side)
                : null!
            : Size();
        var given = fields.Measure("factor", NumberRange.Number(0.5, 1.2));
        double? usual = (size.Width.Value, size.Height.Value) switch
        {
            (150, 150) when isCube => 0.83,
            (200, 200) when isCube => 0.83 / 0.95,
            (150, 300) or (100, 200) => 1,
            _ => null,
        };
        if (fields.IsSound && given is null && usual is null)
        {
            fields.Refuse(fields.At("size"), "errors.size_factor");
        }

        var pieces = Readings.Of(fields, ["load", "strength", "age", "test"], (row, name) =>
            row.OneOf("load", "strength") is var kind
                ? new Crushed(
                    name,
                    row.Measure(kind ?? "load", kind == "strength" ? new(Unit.MPa, 0.5, 200) : Load) ?? default,
                    kind == "strength",
                    DaysIn(row),
                    row.Text("test")?.ToUpperInvariant(),
                    row.Node.Location
                )
                : null!
        );
        var age = DaysIn(fields) ?? CompressionTest.UsualAge;
        if (pieces.Exists(piece => piece.Age is not null) && pieces.Find(piece => piece.Age is null) is { } ageless)
        {
            Reading.Refuse(ageless.Location, new("errors.missing_key", "age"));
        }
        else if (
            fields.IsSound
            && pieces.Count > 0
            && pieces
                .Where(piece => (piece.Age ?? age) == age)
                .DistinctBy(piece => (object?)piece.Test ?? piece)
                .Count()
                is < 2
                    and var count
        )
        {
            Reading.Refuse(pieces[^1].Location, new("errors.too_few_tests", count, age));
        }

        return new(identity, isCube, size.Width, given ?? usual ?? 1, pieces)
        {
            IsFactorGiven = given is not null,
            Age = age,
            Specified = fields.Optional("specified", value => MaterialReader.Strength(Reading, value)),
        };
    }

    private List<Broken> BrokenPieces() =>
        Readings.Of(fields, ["load"], (row, name) => new Broken(name, row.Required("load", Load)));

    private SplitTest Split() => Size() is var size ? new(identity, size.Width, size.Height, BrokenPieces()) : null!;

    private RuptureTest Rupture()
    {
        fields.Require("loading");
        return new(
            identity,
            Size(),
            fields.Required("span", NumberRange.Span),
            fields.Value("loading", word => Keywords.Choose(word, ("two-point", true), ("one-point", false))) ?? true,
            BrokenPieces()
        );
    }

    private List<Point> Curve() =>
        Readings.Of(fields, ["strain", "stress"], row => new Point(
            row.Required("strain", Strain).Value,
            row.Required("stress", new(Unit.MPa, 0, 2000, true)).Value
        ));

    private ModulusTest Modulus() => new(identity, fields.Measure("fc", NumberRange.ConcreteStrength), Curve());

    private ConcreteCurveTest ConcreteCurve() =>
        new(
            identity,
            fields.Required("fc", NumberRange.ConcreteStrength),
            fields.Measure("Ec", NumberRange.ConcreteModulus),
            fields.Measure("eps0", NumberRange.Number(0.001, 0.005)),
            fields.Value("model", word =>
                Keywords.Choose(
                    word,
                    ("hognestad", ConcreteModel.Hognestad),
                    ("collins-mitchell", ConcreteModel.CollinsMitchell)
                )
            ),
            Curve()
        );

    private SteelCurveTest SteelCurve()
    {
        fields.Require("steel");
        return new(identity, fields.Optional("steel", value => MaterialReader.Steel(Reading, value))!, Curve());
    }

    private SieveTest Sieves()
    {
        double Opening(Node node) =>
            node.Text.Equals("pan", StringComparison.OrdinalIgnoreCase)
                ? 0
                : QuantityReader.Read(Reading, node, new(Unit.Mm, 0, 150, true)).Value;
        HashSet<double> seen = [];
        return new(
            identity,
            [
                .. Readings
                    .Of(fields, ["sieve", "retained"], row =>
                    {
                        row.Require("sieve");
                        return new Sieve(
                            row.Value("sieve", node =>
                                Opening(node) is var size && seen.Add(size)
                                    ? size
                                    : throw node.Error("errors.repeated_sieve")
                            ) ?? 0,
                            row.Required("retained", Mass with { Least = 0 })
                        );
                    })
                    .OrderByDescending(sieve => sieve.Size),
            ]
        );
    }

    private GravityTest Gravity() =>
        new(identity, Readings.Of(fields, ["dry", "ssd", "submerged", "flask_sample", "flask"], (row, name) =>
            {
                var kind = row.OneOf("submerged", "flask_sample");
                var sample = new Weighing(
                    name,
                    row.Required("dry", Mass),
                    row.Required("ssd", Mass),
                    row.Measure(kind ?? "submerged", Mass) ?? default,
                    kind == "flask_sample" ? row.Required("flask", Mass) : null
                );
                return
                    row.IsSound
                    && (
                        sample.Saturated.Value < sample.Dry.Value
                        || sample.InWater.Value - (sample.Flask?.Value ?? 0) >= sample.Dry.Value
                        || sample.InWater.Value <= sample.Flask?.Value
                    )
                    ? throw row.Node.Error("errors.weighings")
                    : sample;
            }));

    private TensionTest Tension()
    {
        fields.Require("bar");
        var (diameter, isPlain) = fields.Value("bar", BarNotation.Size) ?? new(100);
        var grade = fields.Optional("grade", name =>
            Keywords.Choose(MaterialReader.Spaced(name), [.. BarGrade.All.Select(one => (one.Name, one))])
        );
        if (fields.IsSound && grade is not null && grade.Name.StartsWith("BjTP", StringComparison.Ordinal) != isPlain)
        {
            fields.Refuse(fields.At("grade"), "errors.grade_kind");
        }

        return new(
            identity,
            diameter,
            grade,
            Readings.Of(fields, ["yield", "max", "gauge", "final", "neck"], (row, name) =>
            {
                var bar = new Pulled(
                    name,
                    row.Required("yield", Load),
                    row.Required("max", Load),
                    row.Required("gauge", NumberRange.Detail),
                    row.Required("final", NumberRange.Detail),
                    row.Measure("neck", new(Unit.Mm, 1, diameter, true))
                );
                return
                    row.IsSound
                    && (
                        bar.Most.Value < bar.Yield.Value
                        || bar.Final.Value / bar.Gauge.Value is < 1 or > 1.6
                        || bar.Most.Value > 2.5 * bar.Yield.Value
                    )
                    ? throw row.Node.Error("errors.tension_order")
                    : bar;
            })
        );
    }
}
