using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The short sheets for aggregate. Each returns its kind.</summary>
internal static class AggregateSheets
{
    /// <summary>Each is twice the one before. Indonesian sets round them (1.2, 2.4, 4.8, 9.6), and some have 20 and 40.</summary>
    private static readonly double[] StandardSieves = [0.15, 0.3, 0.6, 1.18, 2.36, 4.75, 9.5, 19, 37.5, 75, 150];

    public static string Grading(Worksheet book, SieveTest test)
    {
        const double Coarse = 2.3;
        const double MostlyRetained = 0.85;
        var (sheet, source) = (book.Open("grading"), new Source(SourceKind.Method, "ASTM C136"));
        var sizes = test.Sieves.Select(sieve => sieve.Size).Where(size => size > 0).ToList();
        if (sizes.Count == 0 || test.Sieves.All(sieve => sieve.Retained.Value == 0) || test.Sieves[^1].Size > 0)
        {
            throw new InputException(test.Identity.Location, new("errors.sieves"));
        }

        var total = sheet.Solved(
            "total",
            test.Sieves.Sum(sieve => sieve.Retained.Value),
            Unit.Gram,
            Source.Statistics,
            [],
            "M"
        );
        var (table, retained) = (sheet.Table("tables.sieve"), new List<Step>());
        Expr above = 0;
        foreach (var (i, sieve) in test.Sieves.Index())
        {
            var row = table.Row(
                FormattableString.Invariant($"_{i + 1}"),
                sieve.Size == 0 ? new("captions.pan") : new("captions.text", new Amount(sieve.Size, Unit.Mm))
            );
            above = row.Step(
                "above",
                above + row.Given("retained", sieve.Retained, Unit.Gram, "m"),
                Source.Definition,
                Unit.Gram,
                "M"
            );
            retained.Add(row.Step("cumulative", above / total, Source.Definition, Unit.Percent, "R"));
            row.Step("passing", 1 - retained[^1], Source.Definition, Unit.Percent, "p");
            table.Worked = i == Math.Min(2, test.Sieves.Count - 1) ? row : table.Worked;
        }

        // A coarse aggregate is taken to be wholly retained on the sieves finer than those used.
        var terms = StandardSieves
            .Select(standard =>
                sizes.FindIndex(size => Math.Abs((size / standard) - 1) < 0.07) is >= 0 and var found ? retained[found]
                : standard > sizes[0] ? 0
                : standard < sizes[^1] && sizes[^1] > Coarse && retained[^2].Value >= MostlyRetained ? (Expr)1
                : throw new InputException(
                    test.Identity.Location,
                    new("errors.missing_sieve", new Amount(standard, Unit.Mm))
                )
            )
            .ToList();
        sheet.Step(
            "FM",
            Sum(terms.OfType<Step>().Reverse()) + terms.OfType<Constant>().Sum(term => term.Value),
            source,
            Unit.None
        );
        sheet.Group.Charts.Add(
            new(
                "grading",
                new("sieve", Unit.Mm, IsLogarithmic: true),
                new("passing", Unit.Percent),
                [
                    new(
                        new("series.measured"),
                        [.. sizes.Zip(retained, (size, share) => new Point(size, 1 - share.Value))],
                        Stroke.JoinedDots
                    ),
                ]
            )
        );
        return "sieve";
    }

    public static string Gravity(Worksheet book, GravityTest test)
    {
        var sheet = book.Open("gravity");
        var all = PieceSteps.Rows(
            sheet,
            test.Samples,
            sample => sample.Name,
            (row, sample) =>
            {
                var (dry, saturated) = (
                    row.Given("dry", sample.Dry, Unit.Gram, "md"),
                    row.Given("ssd", sample.Saturated, Unit.Gram, "ms")
                );
                var inWater = sample.Flask is not { } flask
                    ? row.Given("submerged", sample.InWater, Unit.Gram, "mw")
                    : row.Step(
                        "submerged",
                        row.Given("flask_sample", sample.InWater, Unit.Gram, "m1")
                            - row.Given("flask", flask, Unit.Gram, "m0"),
                        Source.Definition,
                        Unit.Gram,
                        "mw"
                    );
                return new[]
                {
                    row.Step("bulk", dry / (saturated - inWater), Source.Definition, symbol: "Gd"),
                    row.Step("saturated", saturated / (saturated - inWater), Source.Definition, symbol: "Gs"),
                    row.Step("apparent", dry / (dry - inWater), Source.Definition, symbol: "Ga"),
                    row.Step("absorption", (saturated - dry) / dry, Source.Definition, Unit.Percent, "A"),
                };
            }
        );
        foreach (var (i, step) in all[0].Index())
        {
            PieceSteps.Mean(
                sheet.For("", new("captions.mean")),
                step.Name,
                all.ConvertAll(row => row[i]),
                step.BaseSymbol
            );
        }

        return "gravity";
    }
}
