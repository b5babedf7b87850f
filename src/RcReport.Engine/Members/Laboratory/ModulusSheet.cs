using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Quality;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The sheet of a concrete's modulus of elasticity: the slope of a chord of its measured curve.</summary>
internal static class ModulusSheet
{
    /// <summary>More readings than this are drawn, but not listed.</summary>
    private const int MaximumReadingsListed = 30;

    // The moduli (MPa) that a concrete can have.
    private const double MinimumModulus = 2000;
    private const double MaximumModulus = 100_000;

    public static void Record(Worksheet book, ModulusTest test)
    {
        var sheet = book.Open("modulus");
        ListReadings(sheet, test.Curve);
        var fc = RecordStrength(sheet, test);
        var sigma2 = sheet.Step("sigma2", TestMethods.ChordEndStress(fc), TestMethods.Modulus);

        var chordStart = FirstReaching(test.Curve, reading => reading.X, TestMethods.ChordStartStrain);
        var chordEnd = FirstReaching(test.Curve, reading => reading.Y, sigma2.Value);
        if (chordStart is not { } start || chordEnd is not { } end || end.X <= start.X)
        {
            throw new InputException(test.Identity.Location, new("errors.short_curve"));
        }

        var eps2 = sheet.Solved("eps2", end.X, Unit.None, Source.Input, [sigma2]);
        var eps1 = sheet.Step("eps1", TestMethods.ChordStartStrain, TestMethods.Modulus);
        var sigma1 = sheet.Solved("sigma1", start.Y, Unit.MPa, Source.Input, [eps1]);
        var measured = sheet.Step("Ec", (sigma2 - sigma1) / (eps2 - eps1), TestMethods.Modulus);
        PieceSteps.RefuseImplausible(measured, MinimumModulus, MaximumModulus, test.Identity.Location);

        var rules = test.Identity.Code.Materials;
        var byCode = sheet.Step(
            "Ec_code",
            rules.ConcreteModulus(fc, null),
            rules.Cite(MaterialRules.ConcreteModulusClause)
        );
        sheet.Step("ratio", measured / byCode, Source.Definition, symbol: "r");

        var chord = new Series(new("series.chord"), [start, end], Stroke.Solid);
        sheet.Group.Charts.Add(PieceSteps.StressChart(PieceSteps.Measured(test.Curve), chord));
    }

    private static void ListReadings(Sheet sheet, IReadOnlyList<Point> readings)
    {
        if (readings.Count is 0 or > MaximumReadingsListed)
        {
            return;
        }

        var table = PieceSteps.Table(sheet);
        foreach (var reading in readings)
        {
            var row = PieceSteps.NextRow(table);
            row.Given("strain", reading.X, Unit.None, "eps_r");
            row.Given("stress", reading.Y, Unit.MPa, "sigma_r");
        }
    }

    /// <summary>Where no strength is given, it is the peak of the curve.</summary>
    private static Step RecordStrength(Sheet sheet, ModulusTest test)
    {
        if (test.Strength is { } given)
        {
            return sheet.Given("fc", given, Unit.MPa);
        }

        var peak = test.Curve.Max(reading => reading.Y);
        return sheet.For("", new("captions.peak")).Solved("fc", peak, Unit.MPa, Source.Input, []);
    }

    /// <summary>Where the curve, from the origin and straight between readings, first rises to a strain or a stress.</summary>
    private static Point? FirstReaching(IReadOnlyList<Point> readings, Func<Point, double> quantity, double value)
    {
        var before = new Point(0, 0);
        foreach (var after in readings)
        {
            if (quantity(before) < value && quantity(after) >= value)
            {
                var share = (value - quantity(before)) / (quantity(after) - quantity(before));
                return new Point(double.Lerp(before.X, after.X, share), double.Lerp(before.Y, after.Y, share));
            }

            before = after;
        }

        return null;
    }
}
