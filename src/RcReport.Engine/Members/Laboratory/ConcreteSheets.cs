using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>The short sheets for concrete: its strength in splitting and in bending, and its curve of stress and strain.</summary>
internal static class ConcreteSheets
{
    // The tensile strengths (MPa) that a concrete can have.
    private const double MinimumTensileStrength = 0.05;
    private const double MaximumSplittingStrength = 20;
    private const double MaximumRuptureStrength = 30;

    // A curve is drawn as far as Hognestad's last strain, and at least this far past its peak.
    private const double LastStrain = 0.0038;
    private const double PastPeak = 1.2;

    public static void RecordSplitting(Worksheet book, SplitTest test)
    {
        var sheet = book.Open("split");
        var d = sheet.Given("diameter", test.Diameter, Unit.Mm, "D");
        var l = sheet.Given("length", test.Length, Unit.Mm, "L");

        var table = PieceSteps.Table(sheet);
        List<Step> strengths = [];
        foreach (var piece in test.Pieces)
        {
            var row = PieceSteps.NextRow(table, piece.Name);
            var p = row.Given("P", piece.Load, Unit.KN);
            var f = row.Step("f", 2 * p / (Pi * l * d), Source.Elasticity);
            PieceSteps.RefuseImplausible(f, MinimumTensileStrength, MaximumSplittingStrength, test.Identity.Location);
            strengths.Add(f);
        }

        PieceSteps.Mean(sheet, "fct", strengths, "fct");
    }

    public static void RecordRupture(Worksheet book, RuptureTest test)
    {
        var sheet = book.Open("rupture");
        var b = sheet.Given("b", test.Section.Width, Unit.Mm);
        var h = sheet.Given("h", test.Section.Height, Unit.Mm);
        var l = sheet.Given("L", test.Span, Unit.Mm);
        sheet.Remark(test.IsThirdPoint ? "remarks.third_points" : "remarks.centre_point");

        var table = PieceSteps.Table(sheet);
        List<Step> strengths = [];
        foreach (var piece in test.Pieces)
        {
            var row = PieceSteps.NextRow(table, piece.Name);
            var p = row.Given("P", piece.Load, Unit.KN);
            var stress = test.IsThirdPoint ? p * l / (b * Sq(h)) : 3 * p * l / (2 * b * Sq(h));
            var f = row.Step("f", stress, Source.Elasticity);
            PieceSteps.RefuseImplausible(f, MinimumTensileStrength, MaximumRuptureStrength, test.Identity.Location);
            strengths.Add(f);
        }

        PieceSteps.Mean(sheet, "fr", strengths, "fr");
    }

    public static void RecordCurve(Worksheet book, ConcreteCurveTest test)
    {
        var sheet = book.Open("curve");
        var code = test.Identity.Code;
        var fc = sheet.Given("fc", test.Strength, Unit.MPa);
        var ec = test.Modulus is { } given
            ? sheet.Given("Ec", given, Unit.MPa)
            : sheet.Step(
                "Ec",
                code.Materials.ConcreteModulus(fc, null),
                code.Cite(MaterialRules.ConcreteModulusClause)
            );

        var curve = new ConcreteCurve(sheet, fc, ec, test.Model, test.PeakStrain);
        var source = curve.Model == ConcreteModel.Hognestad ? ConcreteCurve.Hognestad : ConcreteCurve.CollinsMitchell;
        sheet.Solved("sigma_u", curve.Stress(code.Flexure.CrushingStrain), Unit.MPa, source, [fc, ec]);

        var modelled = curve.Series(Math.Max(LastStrain, PastPeak * curve.PeakStrain));
        sheet.Group.Charts.Add(PieceSteps.StressChart(modelled, PieceSteps.Measured(test.Curve)));
    }
}
