using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Model;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>The factored loads of a panel.</summary>
/// <param name="Pressure">qu, over the whole of it.</param>
/// <param name="Tip">wu, along a cantilever's tip; a bare zero where there is none.</param>
/// <param name="Unbalanced">The part of qu under which its fixed edges turn freely; null where there is none.</param>
/// <param name="LeastShare">The least load that it has while its neighbours are loaded, as a share of qu.</param>
internal sealed record FactoredSlabLoad(Step Pressure, Expr Tip, Step? Unbalanced, double LeastShare)
{
    /// <summary>Live load stands on alternate panels.</summary>
    public bool IsPatterned => LeastShare < 1;

    /// <param name="book">Takes the steps.</param>
    /// <param name="slab">The panel.</param>
    /// <param name="loads">Its unfactored loads.</param>
    /// <param name="combinations">What they are combined by.</param>
    /// <param name="mayTurn">It has fixed edges, and would stand without their fixity.</param>
    public static FactoredSlabLoad Record(
        Worksheet book,
        SolidSlab slab,
        SlabLoads loads,
        LoadCombinations combinations,
        bool mayTurn
    )
    {
        var sheet = book.Open("load", SlabFamilies.Load);

        // A load along the tip bends the root as much as twice that load spread over the cantilever does.
        var span = slab.Size[slab.StripAxis ?? slab.ShortAxis].Value;
        var worst = combinations.All.MaxBy(one =>
            loads.Factored(one).Value + (2 * loads.FactoredAtTip(one).Value / span)
        )!;
        var qu = sheet.Step("qu", loads.Factored(worst), combinations.Source, Unit.KNPerM2);
        var tip = loads.FactoredAtTip(worst);
        if (!tip.IsZero)
        {
            tip = sheet.Step("wu", tip, combinations.Source, Unit.KNPerM);
        }

        if (combinations.All.Any(loads.Lifts) || qu.Value <= 0)
        {
            book.LeaveIncomplete("skip.slab_uplift");
        }

        if (!mayTurn || qu.Value <= 0)
        {
            return new(qu, tip, null, 1);
        }

        var least = NeedsPattern(sheet, slab, loads) ? worst[LoadCase.D] * loads.Dead : qu;
        var balance = slab.Balance < 1 ? sheet.Solved("r", slab.Balance, Unit.None, Source.Statics, [qu]) : (Expr)1;
        var unbalanced = (qu - (balance * least)) / 2;
        var source = slab.Code.Cite(SlabRules.ChequerboardClause);
        var step = unbalanced.Value > 0 ? sheet.Step("qa", unbalanced, source, Unit.KNPerM2) : null;
        return new(qu, tip, step, least.Value / qu.Value);
    }

    /// <summary>The spans of a frame's one-way slab are a continuous strip, whose live load is always patterned.</summary>
    private static bool NeedsPattern(Sheet sheet, SolidSlab slab, SlabLoads loads)
    {
        if (loads.Live.IsZero)
        {
            return false;
        }

        if (slab is { IsInFrame: true, Action: SlabAction.OneWay })
        {
            return true;
        }

        var limit = slab.Code.Slabs.LiveLoadWithoutPattern(loads.Dead);
        return !sheet.IsAtMost("slab_pattern", loads.Live, limit, slab.Code.Cite(SlabRules.ChequerboardClause));
    }
}
