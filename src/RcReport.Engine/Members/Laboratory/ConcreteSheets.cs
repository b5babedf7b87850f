using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The short sheets for concrete. Each returns its kind.</summary>
internal static class ConcreteSheets
{
    public static string Split(Worksheet book, SplitTest test)
    {
        var sheet = book.Open("split");
        var (d, l) = (
            sheet.Given("diameter", test.Diameter, Unit.Mm, "D"),
            sheet.Given("length", test.Length, Unit.Mm, "L")
        );
        var all = PieceSteps.Rows(
            sheet,
            test.Pieces,
            piece => piece.Name,
            (row, piece) => row.Step("f", 2 * row.Given("P", piece.Load, Unit.KN) / (Pi * l * d), Source.Elasticity)
        );
        all.ForEach(one => PieceSteps.Plausible(one, 0.05, 20, test.Identity.Location));
        PieceSteps.Mean(sheet, "fct", all, "fct");
        return "split";
    }

    public static string Rupture(Worksheet book, RuptureTest test)
    {
        var sheet = book.Open("rupture");
        var (b, h, l) = (
            sheet.Given("b", test.Section.Width, Unit.Mm),
            sheet.Given("h", test.Section.Height, Unit.Mm),
            sheet.Given("L", test.Span, Unit.Mm)
        );
        sheet.Remark(test.IsThirdPoint ? "remarks.third_points" : "remarks.centre_point");
        var all = PieceSteps.Rows(
            sheet,
            test.Pieces,
            piece => piece.Name,
            (row, piece) =>
                row.Given("P", piece.Load, Unit.KN) is var p
                    ? row.Step(
                        "f",
                        test.IsThirdPoint ? p * l / (b * Sq(h)) : 3 * p * l / (2 * b * Sq(h)),
                        Source.Elasticity
                    )
                    : null!
        );
        all.ForEach(one => PieceSteps.Plausible(one, 0.05, 30, test.Identity.Location));
        PieceSteps.Mean(sheet, "fr", all, "fr");
        return "rupture";
    }

    /// <summary>The chord from a strain of 50 millionths to 40% of the strength.</summary>
    public static string Modulus(Worksheet book, ModulusTest test)
    {
        const double FirstStrain = 0.00005;
        const int MostListed = 30;
        var (sheet, source, code) = (
            book.Open("modulus"),
            new Source(SourceKind.Method, "ASTM C469"),
            test.Identity.Code
        );
        PieceSteps.Rows(
            sheet,
            test.Curve.Count <= MostListed ? test.Curve.Index() : [],
            one => FormattableString.Invariant($"{one.Index + 1}"),
            (row, one) =>
                (
                    row.Given("strain", one.Item.X, Unit.None, "eps_r"),
                    row.Given("stress", one.Item.Y, Unit.MPa, "sigma_r")
                )
        );
        var fc = test.Strength is { } given
            ? sheet.Given("fc", given, Unit.MPa)
            : sheet
                .For("", new("captions.peak"))
                .Solved("fc", test.Curve.Max(point => point.Y), Unit.MPa, Source.Input, []);
        var high = sheet.Step("sigma2", 0.4 * fc, source);
        List<Point> curve = [new(0, 0), .. test.Curve];
        Point Where(Func<Point, double> of, double value) =>
            curve
                .Zip(curve.Skip(1))
                .Where(pair => of(pair.First) < value && of(pair.Second) >= value)
                .Select(pair =>
                    (value - of(pair.First)) / (of(pair.Second) - of(pair.First)) is var share
                        ? (Point?)
                            new(
                                double.Lerp(pair.First.X, pair.Second.X, share),
                                double.Lerp(pair.First.Y, pair.Second.Y, share)
                            )
                        : null
                )
                .FirstOrDefault()
            ?? throw new InputException(test.Identity.Location, new("errors.short_curve"));
        var (from, to) = (Where(point => point.X, FirstStrain), Where(point => point.Y, high.Value));
        if (to.X <= from.X)
        {
            throw new InputException(test.Identity.Location, new("errors.short_curve"));
        }

        var (strain, low) = (
            sheet.Solved("eps2", to.X, Unit.None, Source.Input, [high]),
            sheet.Step("eps1", FirstStrain, source)
        );
        var stress = sheet.Solved("sigma1", from.Y, Unit.MPa, Source.Input, [low]);
        var measured = PieceSteps.Plausible(
            sheet.Step("Ec", (high - stress) / (strain - low), source),
            2000,
            100_000,
            test.Identity.Location
        );
        sheet.Step(
            "ratio",
            measured
                / sheet.Step(
                    "Ec_code",
                    code.Materials.ConcreteModulus(fc, null),
                    code.Cite(MaterialRules.ConcreteModulusClause)
                ),
            Source.Definition,
            symbol: "r"
        );
        sheet.Group.Charts.Add(
            PieceSteps.StressChart(PieceSteps.Measured(test.Curve), new(new("series.chord"), [from, to], Stroke.Solid))
        );
        return "modulus";
    }

    public static string Curve(Worksheet book, ConcreteCurveTest test)
    {
        const double LastStrain = 0.0038;
        var (sheet, code) = (book.Open("curve"), test.Identity.Code);
        var fc = sheet.Given("fc", test.Strength, Unit.MPa);
        var ec = test.Modulus is { } given
            ? sheet.Given("Ec", given, Unit.MPa)
            : sheet.Step(
                "Ec",
                code.Materials.ConcreteModulus(fc, null),
                code.Cite(MaterialRules.ConcreteModulusClause)
            );
        var curve = new ConcreteCurve(sheet, fc, ec, test.Model, test.PeakStrain);
        sheet.Solved(
            "sigma_u",
            curve.Stress(SectionSolver.CrushingStrain),
            Unit.MPa,
            curve.Model == ConcreteModel.Hognestad ? ConcreteCurve.Hognestad : ConcreteCurve.CollinsMitchell,
            [fc, ec]
        );
        sheet.Group.Charts.Add(
            PieceSteps.StressChart(
                curve.Series(Math.Max(LastStrain, 1.2 * curve.PeakStrain)),
                PieceSteps.Measured(test.Curve)
            )
        );
        return "concrete_curve";
    }
}
