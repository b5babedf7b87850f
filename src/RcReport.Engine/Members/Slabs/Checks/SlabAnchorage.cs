using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>Where the top bars along one axis end. Lengths are in mm from the face of a support.</summary>
/// <param name="Hogging">Their reach into the panel from an edge that has a calculated moment.</param>
/// <param name="Pinned">Their reach from any other edge.</param>
/// <param name="RunsThrough">They cross the whole panel.</param>
internal sealed record TopReach(double Hogging, double Pinned, bool RunsThrough)
{
    /// <summary>ldh, for a support whose width is not known.</summary>
    public double Hook { get; init; }

    /// <summary>ld, the least that they run on into the next panel.</summary>
    public double Development { get; init; }

    /// <summary>A cantilever is too short to develop them straight.</summary>
    public bool IsHookedAtTip { get; init; }

    public double From(SlabEdge edge) => edge.Hogs ? Hogging : Pinned;
}

/// <summary>Finds how far the top bars along one axis reach, and checks their anchorage where the slab ends.</summary>
internal sealed class SlabAnchorage(Sheet sheet, PreparedSlab panel, Axis axis, StripSection top)
{
    /// <summary>By practice, top bars reach at least the clear span over this.</summary>
    private const int UsualDivisor = 4;

    /// <summary>Bars from two edges that would cover more than this share of the span are one bar.</summary>
    private const double MostCovered = 0.75;

    /// <summary>Bars are cut to a multiple of this, mm.</summary>
    private const double Module = 50;

    private readonly SolidSlab slab = panel.Slab;
    private readonly Edition code = panel.Code;
    private readonly EdgePair edges = panel.Slab.Edges[axis];

    private Source EdgeClause => code.Cite(SlabRules.EdgeClauseFor(panel.Strip.IsTwoWay));

    public TopReach Record()
    {
        var source = top.Bars.Size.IsPlain ? Source.Practice : code.Cite(AnchorageRules.DevelopmentClause);
        var ld = sheet.Step("ld", panel.Strip.Development(top, isTop: true), source);
        var reach = slab.Twists || slab.Action == SlabAction.Cantilever ? Throughout(ld) : RecordReach(ld);
        if (reach.RunsThrough)
        {
            sheet.Remark("remarks.slab_through");
        }

        return reach with
        {
            Hook = CheckHook(),
            Development = RoundedUp(ld),
        };
    }

    private static double RoundedUp(Expr length) => Math.Ceiling(Math.Round(length.Value / Module, 6)) * Module;

    /// <summary>The bars of a fixed edge must be developed before they meet a free one.</summary>
    private TopReach Throughout(Step ld)
    {
        var clear = slab.ClearSpan(axis);
        var reach = new TopReach(clear, clear, RunsThrough: true);
        var room = clear - panel.Materials.Cover.Value;
        if (edges is not { HeldCount: 1, FixedCount: 1 } || room >= ld.Value)
        {
            return reach;
        }

        var length = sheet.Solved("l_tip", room, Unit.Mm, Source.Geometry, [panel.Size[axis]]);
        sheet.RequireAtMost(
            "free_end",
            sheet.Step("ldh_tip", HookLength(isForYield: false), code.Cite(AnchorageRules.HookClause)),
            length,
            EdgeClause
        );
        return reach with { IsHookedAtTip = true };
    }

    private TopReach RecordReach(Step ld)
    {
        var clear = slab.ClearSpan(axis);
        var shortSpan = slab.ClearSpan(slab.StripAxis ?? slab.ShortAxis);
        var ln = sheet.Solved("ln", shortSpan, Unit.Mm, Source.Geometry, [panel.Length]);
        List<Expr> usual = [ln / UsualDivisor, ld];
        if (slab.HasOuterCorner)
        {
            usual.Add(code.Slabs.CornerReach(panel.Size[slab.ShortAxis.Crossing()]));
        }

        var hogging = 0.0;
        if (edges.Both.Any(edge => edge.Hogs))
        {
            var distance = edges.Both.Where(edge => edge.Hogs).Max(edge => InflectionFrom(edge) - edge.Inset);
            var x0 = sheet.Solved("x0", Math.Clamp(distance, 0, clear), Unit.Mm, Source.Statics, [panel.Length]);
            var past = x0 + code.Anchorage.ExtensionPastInflection(top.D!, top.Db, ln);
            hogging = RoundedUp(
                sheet.Step("l_top", Max([past, .. usual]), code.Cite(SlabRules.SlabCutOffClause), Unit.Mm, "lt")
            );
        }

        var pinned = 0.0;
        if (edges.Both.Any(edge => !edge.Hogs))
        {
            pinned = RoundedUp(sheet.Step("l_edge", Max([.. usual]), Source.Practice, Unit.Mm, "lti"));
        }

        var reach = new TopReach(hogging, pinned, RunsThrough: false);
        return reach with { RunsThrough = edges.Both.Sum(reach.From) > MostCovered * clear };
    }

    /// <summary>
    /// From the centre line of an edge to where hogging ends. It lies further in as the edge's moment grows against the
    /// panel's own load: under a neighbour's larger moment, or while the neighbour alone has live load.
    /// </summary>
    private double InflectionFrom(SlabEdge edge)
    {
        var l = panel.Length.Value;
        var qu = panel.Load.Pressure.Value;
        var leastShare = panel.Load.LeastShare;
        var dead = Math.Min(panel.Loads.Dead.Value, qu);
        if (qu <= 0 || leastShare <= 0 || (edge.Moment > 0 && dead <= 0))
        {
            return slab.Size[axis].Value;
        }

        if (!edge.IsFixed || panel.Moments[axis].Support is not { } own)
        {
            return Math.Max(edge.Overhang, 2 * edge.Moment / (dead * l));
        }

        var growth = Math.Max(1, edge.Moment / own.Value) * (1 + leastShare) / (2 * leastShare);
        return panel.Factors.Along[axis].Inflection * l * growth;
    }

    /// <summary>Returns ldh where the bars end in a support, and else 0.</summary>
    private double CheckHook()
    {
        var outer = edges.Both.Where(edge => edge.IsOuter).ToList();
        if (outer.Count == 0)
        {
            return 0;
        }

        var ldh = sheet.Step(
            "ldh",
            HookLength(isForYield: outer.Exists(edge => edge.IsFixed)),
            code.Cite(AnchorageRules.HookClause)
        );
        var tailCover = code.Anchorage.HookTailCover;
        if (top.Bars.Size.IsPlain)
        {
            sheet.Book.Skip("skip.plain_anchorage");
        }

        if (outer.Exists(edge => edge.Beam is null))
        {
            sheet.Book.Skip(
                "skip.slab_supports",
                AxisPlace.NameOf(axis),
                new Amount(RoundedUp(ldh + Mm(tailCover)), Unit.Mm)
            );
            return RoundedUp(ldh);
        }

        var width = sheet.Given("bw", outer.Min(edge => edge.Beam!.Width.Value), Unit.Mm);
        sheet.RequireAtMost("hook", ldh, sheet.Step("l_room", width - Mm(tailCover), Source.Geometry), EdgeClause);
        return RoundedUp(ldh);
    }

    /// <summary>Only bars that equilibrium rests on are anchored for the whole of fy.</summary>
    private Expr HookLength(bool isForYield) =>
        panel.Strip.Hook(
            top,
            isForYield || top.PhiMn!.Value <= 0 ? null : code.Slabs.StressAtHook(top.Fy, top.Mu!, top.PhiMn)
        );
}
