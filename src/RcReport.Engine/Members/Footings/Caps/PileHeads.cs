using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>Joins the piles to their cap: the bearing over a head, and the bars that carry its tension. In N and mm.</summary>
internal sealed class PileHeads(
    PreparedFooting cap,
    PileDemand demand,
    GroupSteps group,
    IReadOnlyList<CapReaction> reactions
)
{
    /// <summary>In practice, a head has at least this share of its area in bars, and at least four of them.</summary>
    private const double UsualRatio = 0.005;
    private const int FewestBars = 4;
    private const double UsualThinnest = 13;

    /// <summary>The bars stand on a circle of this share of the pile's size, which lies in the plug of a hollow pile.</summary>
    private const double RingShare = 0.5;

    /// <summary>Design takes a thicker bar where these would stand nearer than this round the ring.</summary>
    private const double UsualClosest = 75;

    private readonly Piles piles = demand.Piles;
    private readonly AnchorageRules anchorage = cap.Code.Anchorage;

    private double Ring => RingShare * piles.Size.Value;

    /// <summary>Returns the bars of all the heads.</summary>
    public FootingPiece Check()
    {
        var sheet = cap.Book.Open("heads", CapFamilies.Heads);
        var area = sheet.Step("Ap", piles.IsSquare ? Sq(group.Size) : Pi * Sq(group.Size) / 4, Source.Geometry);
        CheckBearing(sheet, area);

        var tension = RecordTension(sheet);
        var phi = cap.Code.Columns!.TensionPhi;
        var needed = Math.Max(UsualRatio * area.Value, -(tension?.Value ?? 0) / (phi * cap.Materials.Fy.Value));
        var bars = piles.HeadBars ?? Choose(needed);
        sheet.Remark(piles.HeadBars is null ? "remarks.pile_bars_chosen" : "remarks.pile_bars_given", bars.ToString());
        var db = sheet.Provided("db", bars.Size.Diameter, Unit.Mm, isGiven: piles.HeadBars is not null, "db_p");
        if (tension is not null)
        {
            var source = cap.Code.Cite(FootingRules.PileHeadClause);
            var strength = sheet.Step("phiTn", (Expr)phi * bars.Count * Pi * Sq(db) / 4 * cap.Materials.Fy, source);
            sheet.Check("tension", -tension, strength, source, piles.HeadBars is null ? FootingRemedy.Thicker : null);
        }

        return Anchor(sheet, bars, db);
    }

    private void CheckBearing(Sheet sheet, Step area)
    {
        var heaviest = reactions.MaxBy(reaction => reaction.Shared.Piles.Max())!;
        var loads = heaviest.Shared.Piles;
        if (loads.Max() <= 0 || demand.Edge <= 0)
        {
            return;
        }

        var source = cap.Code.Cite(FootingRules.BearingClause);
        var load = RecordLoad(sheet, "Ru_max", heaviest, loads.Max());
        var reach = Math.Min(demand.Edge, (demand.Group.LeastSpacing ?? double.MaxValue) / 2);
        var wider = sheet.Solved("reach", 2 * reach, Unit.Mm, Source.Geometry, [cap.Size.X, cap.Size.Y], "d_2");
        var confined = cap.Rules.ConfinementFactor(Sq(wider), Sq(group.Size)) * cap.Materials.Fc;
        var strength = sheet.Step("phiBn", cap.Rules.BearingStrength(confined, area), source);
        sheet.Check("bearing", load, strength, source, FootingRemedy.LargerPlan);
    }

    /// <summary>The least factored load of a pile, which is negative; null where none is pulled.</summary>
    private Step? RecordTension(Sheet sheet)
    {
        var lightest = reactions.MinBy(reaction => reaction.Shared.Piles.Min())!;
        var loads = lightest.Shared.Piles;
        if (loads.Min() >= -PileDemand.NoForce)
        {
            return null;
        }

        return RecordLoad(sheet, "Ru_min", lightest, loads.Min());
    }

    /// <summary>As the table of the piles' loads has it.</summary>
    private Step RecordLoad(Sheet sheet, string name, CapReaction reaction, double load)
    {
        var steps = cap.Forces.Of(reaction.Load, isFactored: true);
        var pile = group.NameOf([Array.IndexOf(reaction.Shared.Piles, load)]);
        var row = sheet.For("", new("captions.case_at", pile, steps.Name));
        return row.Solved(name, load, Unit.KN, Source.Statics, [steps.P, cap.Weight, group.Count]);
    }

    private BarSet Choose(double area)
    {
        BarSet Enough(BarSize size) => new(Math.Max(FewestBars, 2 * (int)Math.Ceiling(area / size.Area / 2)), size);

        var stock = cap.Footing.Basis.Stock.Bars.Where(size => !size.IsPlain && size.Diameter >= UsualThinnest);
        var sets = stock.DefaultIfEmpty(new BarSize(UsualThinnest)).Select(Enough).ToList();
        return sets.Find(set => set.Count == FewestBars || Math.PI * Ring / set.Count >= UsualClosest) ?? sets[^1];
    }

    /// <summary>The bars rise to the top cover, so that a pile which pulls hangs from the whole depth. They lap with the pile's own.</summary>
    private FootingPiece Anchor(Sheet sheet, BarSet bars, Step db)
    {
        var materials = cap.Materials;
        var lambda = anchorage.LightweightFactor(materials.Lambda);
        var spacing = Math.PI * Ring / bars.Count;
        var isWellSpaced = anchorage.IsWellSpaced(spacing - db.Value, db.Value, hasMinimumStirrups: false);
        var bar = new AnchoredBar(db, materials.Fy, materials.Fc, lambda, IsTopCast: false, isWellSpaced)
        {
            IsConfined = !anchorage.HookNeedsTies(materials.Cover.Value),
            HookSpacing = spacing,
        };
        var available = sheet.Step("l_prov", cap.Thickness - group.Embedment - materials.Cover, Source.Geometry);
        var ld = sheet.Step(
            "ld",
            anchorage.DevelopmentLength(bar, 1),
            anchorage.Cite(AnchorageRules.DevelopmentClause)
        );
        var isPulled = reactions.Any(reaction => reaction.Shared.Piles.Min() < -PileDemand.NoForce);
        var end = isPulled || ld.Value > available.Value ? BarEnd.Hook90 : BarEnd.Straight;
        var needed =
            end == BarEnd.Straight
                ? ld
                : sheet.Step("ldh", anchorage.HookLength(bar), anchorage.Cite(AnchorageRules.HookClause));
        sheet.RequireAtLeast("anchored", available, needed, needed.Source, FootingRemedy.Thicker);

        var lap = sheet.Step("lap", anchorage.LapLength(ld), anchorage.Cite(AnchorageRules.LapClause), symbol: "l_st");
        var inPile = TiePieces.RoundUp(lap.Value);
        var hook = end == BarEnd.Straight ? 0 : TiePieces.RoundUp(MatLayout.HeightOf(end, db.Value, anchorage));
        var length = inPile + Math.Max(available.Value, 0);
        return new FootingPiece(bars.Size, demand.Count * bars.Count, length, end, hook)
        {
            IsInPile = true,
            Level = group.Embedment.Value - inPile,
            Centres = [.. demand.Group.Centres.SelectMany(centre => Round(centre, bars.Count))],
        };
    }

    private IEnumerable<Point> Round(Point centre, int count) =>
        Enumerable
            .Range(0, count)
            .Select(bar => double.SinCosPi(2.0 * bar / count))
            .Select(turn => new Point(centre.X + (Ring / 2 * turn.CosPi), centre.Y + (Ring / 2 * turn.SinPi)));
}
