using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The sheets for reinforcing bars: a test in tension, and the curve of stress and strain.</summary>
internal static class SteelSheets
{
    /// <summary>A curve is drawn at least as far as this strain.</summary>
    private const double LastStrain = 0.01;

    /// <summary>Stresses are on the nominal area.</summary>
    public static void RecordTension(Worksheet book, TensionTest test)
    {
        var sheet = book.Open("tension");
        var db = sheet.Given("db", test.Diameter, Unit.Mm);
        var area = sheet.Step("A0", Pi * Sq(db) / 4, Source.Geometry);

        var table = PieceSteps.Table(sheet);
        List<TestedBar> bars = [];
        foreach (var piece in test.Pieces)
        {
            bars.Add(RecordBar(PieceSteps.NextRow(table, piece.Name), piece, area));
        }

        var means = sheet.For("", new("captions.mean"));
        PieceSteps.Mean(means, "fy", bars.ConvertAll(bar => bar.Fy), "fy");
        PieceSteps.Mean(means, "fu", bars.ConvertAll(bar => bar.Fu), "fu");
        if (test.Grade is not { } grade)
        {
            return;
        }

        CheckGrade(book.Open("grade"), grade, db, bars);
        book.Skip("skip.bend_test");
        if (test.Pieces.Any(piece => piece.Gauge.Value < BarGrade.GaugeLength))
        {
            book.Warn("warnings.short_gauge", new Amount(BarGrade.GaugeLength, Unit.Mm));
        }
    }

    public static void RecordCurve(Worksheet book, SteelCurveTest test)
    {
        var sheet = book.Open("curve");
        var fy = sheet.Given("fy", test.Steel.Yield, Unit.MPa);
        var es = sheet.GivenOr("Es", test.Steel.Modulus, test.Identity.Code.Materials.SteelModulus.Value, Unit.MPa);
        var yieldStrain = sheet.Step("eps_ty", fy / es, Source.Elasticity);

        var lastStrain = test.Curve.Select(reading => reading.X).Append(LastStrain).Max();
        Point[] corners = [new(0, 0), new(yieldStrain.Value, fy.Value), new(lastStrain, fy.Value)];
        var modelled = new Series(new("series.elastic_plastic"), corners, Stroke.Solid);
        sheet.Group.Charts.Add(PieceSteps.StressChart(modelled, PieceSteps.Measured(test.Curve)));
    }

    private static TestedBar RecordBar(Sheet row, PulledBar piece, Step area)
    {
        var yieldLoad = row.Given("Py", piece.Yield, Unit.KN);
        var maximumLoad = row.Given("P_max", piece.MaximumLoad, Unit.KN);
        var lengthBefore = row.Given("L0", piece.Gauge, Unit.Mm);
        var lengthAfter = row.Given("Lu", piece.Final, Unit.Mm);
        var neck = piece.Neck is { } diameter ? row.Given("du", diameter, Unit.Mm) : null;

        var fy = row.Step("fy", yieldLoad / area, Source.Definition);
        var fu = row.Step("fu", maximumLoad / area, Source.Definition);
        var ratio = row.Step("ratio", fu / fy, Source.Definition, symbol: "r");
        var stretch = lengthAfter - lengthBefore;
        var elongation = row.Step("elongation", stretch / lengthBefore, Source.Definition, Unit.Percent, "e");
        if (neck is not null)
        {
            var neckArea = Pi * Sq(neck) / 4;
            row.Step("contraction", (area - neckArea) / area, Source.Definition, Unit.Percent, "Z");
        }

        return new TestedBar(fy, fu, ratio, elongation);
    }

    /// <summary>Every bar must meet the grade, so each check takes the worst bar.</summary>
    private static void CheckGrade(Sheet sheet, BarGrade grade, Step db, List<TestedBar> bars)
    {
        Step Lowest(Func<TestedBar, Step> result) => bars.Select(result).MinBy(step => step.Value)!;
        var highestYield = bars.Select(bar => bar.Fy).MaxBy(step => step.Value)!;
        var minimumElongation = new Constant(grade.Elongation(db.Value), Unit.Percent);

        var source = BarGrade.Source;
        sheet.Remark("remarks.grade", grade.Name);
        sheet.RequireAtLeast("least_yield", Lowest(bar => bar.Fy), MPa(grade.Yield), source);
        sheet.RequireAtMost("most_yield", highestYield, MPa(grade.Yield + BarGrade.YieldRange), source);
        sheet.RequireAtLeast("ultimate", Lowest(bar => bar.Fu), MPa(grade.Ultimate), source);
        sheet.RequireAtLeast("elongation", Lowest(bar => bar.Elongation), minimumElongation, source);
        if (grade.Ratio is { } minimumRatio)
        {
            sheet.RequireAtLeast("ratio", Lowest(bar => bar.Ratio), minimumRatio, source);
        }
    }

    /// <summary>A bar's yield and tensile strengths, the second over the first, and its elongation.</summary>
    private sealed record TestedBar(Step Fy, Step Fu, Step Ratio, Step Elongation);
}
