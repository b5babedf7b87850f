using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The sheet of an aggregate's three specific gravities and its absorption.</summary>
internal static class GravitySheet
{
    public static void Record(Worksheet book, GravityTest test)
    {
        var sheet = book.Open("gravity");
        var table = PieceSteps.Table(sheet);
        List<Step> results = [];
        foreach (var sample in test.Samples)
        {
            results.AddRange(RecordSample(PieceSteps.NextRow(table, sample.Name), sample));
        }

        var means = sheet.For("", new("captions.mean"));
        foreach (var alike in results.GroupBy(result => result.Name))
        {
            PieceSteps.Mean(means, alike.Key, [.. alike], alike.First().BaseSymbol);
        }
    }

    private static Step[] RecordSample(Sheet row, Weighing sample)
    {
        var dry = row.Given("dry", sample.Dry, Unit.Gram, "md");
        var saturated = row.Given("ssd", sample.Saturated, Unit.Gram, "ms");
        var submerged = RecordSubmerged(row, sample);
        return
        [
            row.Step("bulk", dry / (saturated - submerged), Source.Definition, symbol: "Gd"),
            row.Step("saturated", saturated / (saturated - submerged), Source.Definition, symbol: "Gs"),
            row.Step("apparent", dry / (dry - submerged), Source.Definition, symbol: "Ga"),
            row.Step("absorption", (saturated - dry) / dry, Source.Definition, Unit.Percent, "A"),
        ];
    }

    /// <summary>Coarse aggregate is weighed under water. Sand's mass under water is what it adds to a full flask.</summary>
    private static Step RecordSubmerged(Sheet row, Weighing sample)
    {
        if (sample.Flask is not { } flask)
        {
            return row.Given("submerged", sample.InWater, Unit.Gram, "mw");
        }

        var withSample = row.Given("flask_sample", sample.InWater, Unit.Gram, "m1");
        var withoutSample = row.Given("flask", flask, Unit.Gram, "m0");
        return row.Step("submerged", withSample - withoutSample, Source.Definition, Unit.Gram, "mw");
    }
}
