using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The sheets for reinforcing bars. Each returns its kind.</summary>
internal static class SteelSheets
{
    /// <summary>Stresses are on the nominal area, and every bar must meet the grade.</summary>
    public static string Tension(Worksheet book, TensionTest test)
    {
        var sheet = book.Open("tension");
        var db = sheet.Given("db", test.Diameter, Unit.Mm);
        var area = sheet.Step("A0", Pi * Sq(db) / 4, Source.Geometry);
        var bars = PieceSteps.Rows(
            sheet,
            test.Pieces,
            piece => piece.Name,
            (row, piece) =>
            {
                var (py, most) = (row.Given("Py", piece.Yield, Unit.KN), row.Given("P_max", piece.Most, Unit.KN));
                var (before, after) = (row.Given("L0", piece.Gauge, Unit.Mm), row.Given("Lu", piece.Final, Unit.Mm));
                var neck = piece.Neck is { } diameter ? row.Given("du", diameter, Unit.Mm) : null;
                var (fy, fu) = (
                    row.Step("fy", py / area, Source.Definition),
                    row.Step("fu", most / area, Source.Definition)
                );
                var (ratio, elongation) = (
                    row.Step("ratio", fu / fy, Source.Definition, symbol: "r"),
                    row.Step("elongation", (after - before) / before, Source.Definition, Unit.Percent, "e")
                );
                _ = neck is null
                    ? null
                    : row.Step(
                        "contraction",
                        (area - (Pi * Sq(neck) / 4)) / area,
                        Source.Definition,
                        Unit.Percent,
                        "Z"
                    );
                return (Fy: fy, Fu: fu, Ratio: ratio, Elongation: elongation);
            }
        );
        PieceSteps.Mean(sheet.For("", new("captions.mean")), "fy", bars.ConvertAll(bar => bar.Fy), "fy");
        PieceSteps.Mean(sheet.For("", new("captions.mean")), "fu", bars.ConvertAll(bar => bar.Fu), "fu");
        if (test.Grade is { } grade)
        {
            var (verdict, source) = (book.Open("grade"), BarGrade.Source);
            verdict.Remark("remarks.grade", grade.Name);
            void AtLeast(string name, IEnumerable<Step> values, Expr limit) =>
                verdict.RequireAtLeast(name, values.MinBy(value => value.Value)!, limit, source);
            AtLeast("least_yield", bars.Select(bar => bar.Fy), MPa(grade.Yield));
            verdict.RequireAtMost(
                "most_yield",
                bars.Select(bar => bar.Fy).MaxBy(value => value.Value)!,
                MPa(grade.Yield + BarGrade.YieldRange),
                source
            );
            AtLeast("ultimate", bars.Select(bar => bar.Fu), MPa(grade.Ultimate));
            AtLeast(
                "elongation",
                bars.Select(bar => bar.Elongation),
                new Constant(grade.Elongation(db.Value), Unit.Percent)
            );
            if (grade.Ratio is { } least)
            {
                AtLeast("ratio", bars.Select(bar => bar.Ratio), least);
            }

            book.Skip("skip.bend_test");
            if (test.Pieces.Any(piece => piece.Gauge.Value < BarGrade.GaugeLength))
            {
                book.Warn("warnings.short_gauge", new Amount(BarGrade.GaugeLength, Unit.Mm));
            }
        }

        return "tension";
    }

    public static string Curve(Worksheet book, SteelCurveTest test)
    {
        const double LastStrain = 0.01;
        var sheet = book.Open("curve");
        var (fy, es) = (
            sheet.Given("fy", test.Steel.Yield, Unit.MPa),
            sheet.GivenOr("Es", test.Steel.Modulus, MaterialSteps.UsualSteelModulus, Unit.MPa)
        );
        var strain = sheet.Step("eps_ty", fy / es, Source.Elasticity);
        var last = test.Curve.Select(point => point.X).Append(LastStrain).Max();
        sheet.Group.Charts.Add(
            PieceSteps.StressChart(
                new(
                    new("series.elastic_plastic"),
                    [new(0, 0), new(strain.Value, fy.Value), new(last, fy.Value)],
                    Stroke.Solid
                ),
                PieceSteps.Measured(test.Curve)
            )
        );
        return "steel_curve";
    }
}
