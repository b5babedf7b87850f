using RcReport.Engine.Codes.Quality;
using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The sheet of a sieve analysis: how much of an aggregate passes each sieve, and its fineness modulus.</summary>
internal static class GradingSheet
{
    /// <summary>A sieve within this share of a standard one stands for it: Indonesian sets have 1.2, 2.4, 20 and 40.</summary>
    private const double SizeTolerance = 0.07;

    // An aggregate is coarse if its finest sieve is larger than this (mm), and retains this share with those above it.
    private const double CoarseSieve = 2.3;
    private const double MostlyRetained = 0.85;

    /// <summary>The third row is worked in full, since little or nothing stays on the first two.</summary>
    private const int WorkedRow = 2;

    public static void Record(Worksheet book, SieveTest test)
    {
        var sheet = book.Open("grading");
        var hasSieve = test.Sieves.Any(sieve => sieve.Size > 0);
        var hasMass = test.Sieves.Any(sieve => sieve.Retained.Value != 0);
        if (!hasSieve || !hasMass || test.Sieves[^1].Size > 0)
        {
            throw new InputException(test.Identity.Location, new("errors.sieves"));
        }

        var sieves = RecordSieves(sheet, test);
        RecordFinenessModulus(sheet, sieves, test.Identity.Location);

        Point[] passing = [.. sieves.Select(sieve => new Point(sieve.Size, 1 - sieve.Cumulative.Value))];
        var series = new Series(new("series.measured"), passing, Stroke.JoinedDots);
        var sizes = new ChartAxis("sieve", Unit.Mm, IsLogarithmic: true);
        sheet.Group.Charts.Add(new Chart("grading", sizes, new ChartAxis("passing", Unit.Percent), [series]));
    }

    /// <summary>Records every row, and returns those of the sieves, without the pan.</summary>
    private static List<SieveRow> RecordSieves(Sheet sheet, SieveTest test)
    {
        var totalMass = test.Sieves.Sum(sieve => sieve.Retained.Value);
        var total = sheet.Solved("total", totalMass, Unit.Gram, Source.Statistics, [], "M");
        var table = sheet.Table("tables.sieve");

        List<SieveRow> sieves = [];
        Expr massAbove = 0;
        foreach (var (i, sieve) in test.Sieves.Index())
        {
            var isPan = sieve.Size == 0;
            var caption = isPan
                ? new Message("captions.pan")
                : new Message("captions.text", new Amount(sieve.Size, Unit.Mm));
            var row = table.Row(FormattableString.Invariant($"_{i + 1}"), caption);
            var retained = row.Given("retained", sieve.Retained, Unit.Gram, "m");
            massAbove = row.Step("above", massAbove + retained, Source.Definition, Unit.Gram, "M");
            var cumulative = row.Step("cumulative", massAbove / total, Source.Definition, Unit.Percent, "R");
            row.Step("passing", 1 - cumulative, Source.Definition, Unit.Percent, "p");
            if (!isPan)
            {
                sieves.Add(new SieveRow(sieve.Size, cumulative));
            }
        }

        table.Worked = table.Rows[Math.Min(WorkedRow, table.Rows.Count - 1)];
        return sieves;
    }

    /// <summary>The sum of the cumulative shares retained on the standard sieves. Those coarser than any used retain nothing.</summary>
    private static void RecordFinenessModulus(Sheet sheet, List<SieveRow> sieves, Location location)
    {
        var finest = sieves[^1];
        var isCoarse = finest.Size > CoarseSieve && finest.Cumulative.Value >= MostlyRetained;

        List<Step> coarsestFirst = [];
        var whollyRetained = 0;
        foreach (var standard in TestMethods.FinenessSieves)
        {
            var used = sieves.Find(sieve => Math.Abs((sieve.Size / standard) - 1) < SizeTolerance);
            if (used is not null)
            {
                coarsestFirst.Insert(0, used.Cumulative);
            }
            else if (isCoarse && standard < finest.Size)
            {
                // A coarse aggregate is taken to be wholly retained on the sieves finer than those used.
                whollyRetained++;
            }
            else if (standard <= sieves[0].Size)
            {
                throw new InputException(location, new("errors.missing_sieve", new Amount(standard, Unit.Mm)));
            }
        }

        sheet.Step("FM", Sum(coarsestFirst) + whollyRetained, TestMethods.Grading, Unit.None);
    }

    /// <summary>A sieve's opening (mm), and the share of the sample that stayed on it or above it.</summary>
    private sealed record SieveRow(double Size, Step Cumulative);
}
