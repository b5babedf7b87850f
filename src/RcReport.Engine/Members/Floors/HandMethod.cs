using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>Works one rib alone under its share of the area loads, for a checker to compare with the grillage.</summary>
internal sealed class HandMethod(Floor floor, RibSteps ribs, FloorLoads loads, LoadCombinations combinations)
{
    public void Record(Worksheet book, FloorAnalysis analysis, IEnumerable<RibType> types)
    {
        foreach (var type in types)
        {
            var letters = string.Concat(type.Axes.Select(axis => axis.Letter()));
            var sheet = book.Open($"hand_{letters}", "hand");
            sheet.Group.Caption = new("captions.ribs_along", type.Axes.Select(axis => axis.ToString()).ToList());
            sheet.Remark(floor.IsWaffle ? "remarks.hand_waffle" : "remarks.hand_strip");
            var wu = RecordFactoredLoad(sheet);
            RecordMoments(sheet, wu, analysis, type.Axes);
        }
    }

    /// <summary>The hogging and the greatest sagging moment of one span under a uniform load, as magnitudes.</summary>
    private static (Expr Hogging, Expr Sagging) MomentsOf(Step wu, Step l, SupportKind start, SupportKind end) =>
        (start == SupportKind.Fixed, end == SupportKind.Fixed) switch
        {
            (true, true) => (wu * Sq(l) / 12, wu * Sq(l) / 24),
            (false, false) => ((Expr)0, wu * Sq(l) / 8),
            _ => (wu * Sq(l) / 8, 9 * wu * Sq(l) / 128),
        };

    private Step RecordFactoredLoad(Sheet sheet)
    {
        var loadedWidth = floor.IsWaffle ? 2 * ribs.Spacing / 3 : ribs.Spacing;
        var width = sheet.Step("width", loadedWidth, Source.Practice, symbol: "B");

        Dictionary<LoadCase, Step> lineLoads = [];
        foreach (var loadCase in loads.Cases)
        {
            var w = LineLoad(loadCase, width);
            if (!w.IsZero)
            {
                lineLoads[loadCase] = sheet.ForCase(loadCase).Step("w", w, Source.Statics);
            }
        }

        Expr Factored(Combination combination)
        {
            var acting = combination.Terms.Where(term => lineLoads.ContainsKey(term.Case));
            return Sum(acting.Select(term => term.Factor * lineLoads[term.Case]));
        }

        var governing = combinations.All.Select(Factored).MaxBy(w => w.Value)!;
        return sheet.Step("wu", governing, combinations.Source, Unit.KNPerM);
    }

    /// <summary>A case's load along the rib; a bare zero where it has none.</summary>
    private Expr LineLoad(LoadCase loadCase, Step width)
    {
        var pressure = loads.Pressure(loadCase);
        var fromSlab = pressure.IsZero ? 0 : pressure * width;
        return loadCase == LoadCase.D && loads.RibWeight is { } ribWeight ? fromSlab + ribWeight : fromSlab;
    }

    private void RecordMoments(Sheet sheet, Step wu, FloorAnalysis analysis, IReadOnlyList<Axis> axes)
    {
        var (start, end) = floor.EndsOf(axes[0]);
        var byHand = MomentsOf(wu, ribs.Size(axes[0]), start, end);

        sheet.Step("M_neg", byHand.Hogging, Source.Statics, Unit.KNm);
        sheet.Analysis(
            "grillage_neg",
            analysis.Greatest(axes, rib => rib.Greatest(rib.Hogging)),
            Unit.KNm,
            "M_model_neg"
        );
        sheet.Step("M_pos", byHand.Sagging, Source.Statics);
        sheet.Analysis(
            "grillage_pos",
            analysis.Greatest(axes, rib => rib.Greatest(rib.Sagging)),
            Unit.KNm,
            "M_model_pos"
        );
    }
}
