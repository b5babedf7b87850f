using RcReport.Engine.Codes.Columns;
using RcReport.Engine.Members.Foundations.Design;

namespace RcReport.Engine.Members.Foundations;

/// <summary>Records the strength of each stub's section under the load that works it hardest.</summary>
internal static class StubChecks
{
    public const string Family = "stub";

    /// <summary>Below this eccentricity, as a share of the section's least side, forces are compared and not moments.</summary>
    private const double SmallEccentricity = 0.05;

    public static void Record(Worksheet book, FootingType type)
    {
        foreach (var stub in type.Stubs)
        {
            // A stub has the dowels that its column leaves open, and the ties that its footing does.
            type.Result.Book.NotChecked.RemoveAll(omission => omission.Key == "skip.footing_edge_hoops");
            stub.Column.Book.NotChecked.RemoveAll(omission => omission.Key == "skip.column_below");

            var column = stub.Column.Book.Part!;
            var sheet = book.Open($"{type.Name}.{column}.stub", Family);
            sheet.Group.Caption = new Message("captions.column_on", column, type.Name);
            sheet.Group.Notes = stub;
            Record(sheet, stub, type.StubHeight);
        }
    }

    private static void Record(Sheet sheet, Stub stub, double height)
    {
        var source = stub.Column.Column.Code.Cite(ColumnRules.StrengthClause);
        var forces = stub.Worst.Forces;
        var ratio = Math.Max(stub.Worst.Strength.Ratio, Comparison.Margin);
        sheet.Solved("height", height, Unit.Mm, Source.Geometry, [], "h");
        var area = sheet.Solved("Ast", stub.Cage.Area, Unit.Mm2, Source.Geometry, []);
        var pu = sheet.Analysis("Pu", forces.P, Unit.KN);
        var mux = sheet.Analysis("Mux", forces.Mx, Unit.KNm);
        var muy = sheet.Analysis("Muy", forces.My, Unit.KNm);
        if (
            double.Hypot(forces.Mx, forces.My)
            <= SmallEccentricity * Math.Abs(forces.P) * stub.Column.Column.Shape.Thickness
        )
        {
            sheet.Check(
                "strength",
                Abs(pu),
                sheet.Solved("phiPn", Math.Abs(forces.P) / ratio, Unit.KN, source, [area, pu, mux, muy]),
                source,
                remedy: null
            );
            return;
        }

        var mu = sheet.Step("Mu", Sqrt(Sq(mux) + Sq(muy)), Source.Statics, Unit.KNm);
        sheet.Check(
            "strength",
            mu,
            sheet.Solved("phiMn", mu.Value / ratio, Unit.KNm, source, [area, pu, mux, muy]),
            source,
            remedy: null
        );
    }
}
