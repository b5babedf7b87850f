using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Columns;
using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>Anchors the dowels, which stand with their hooks on the bottom mat and lap with the column's bars.</summary>
internal sealed class DowelAnchorage(FootingSection section, ColumnJoint joint)
{
    private readonly PreparedFooting footing = section.Prepared;
    private readonly AnchorageRules rules = section.Prepared.Code.Anchorage;
    private readonly BarSet dowels = section.Prepared.Footing.Column.Dowels!;

    /// <summary>No edition gives plain bars a length, so they take a multiple of that of deformed ones.</summary>
    private Expr Surface => dowels.Size.IsPlain ? SpliceChecks.PlainBarFactor : 1;

    /// <summary>Returns the dowels as they are cut; null where the column lists them.</summary>
    public FootingPiece? Check()
    {
        var sheet = footing.Book.Open("dowels", FootingFamilies.Dowels);
        var placed = DowelLayout.Of(footing.Footing, dowels);
        var gap = ColumnCage.ClearSpacingOf(placed);
        var db = joint.Diameter;
        var lambda = rules.LightweightFactor(footing.Materials.Lambda);
        var isWellSpaced = rules.IsWellSpaced(gap, db.Value, hasMinimumStirrups: true);
        var bar = new AnchoredBar(
            db,
            footing.Materials.YieldOf(dowels.Size),
            footing.Materials.Fc,
            lambda,
            false,
            isWellSpaced
        )
        {
            IsConfined = !rules.HookNeedsTies(NearestEdge().Value + DowelLayout.InsideOfTies),
            HookSpacing = gap + db.Value,
        };

        var needed = RecordEmbedment(sheet, bar);
        var available = sheet.Step("l_prov", footing.Thickness - UnderHooks(), Source.Geometry, symbol: "l_room");
        var source = footing.Code.Cite(ColumnRules.ForceTransferClause);
        sheet.RequireAtLeast("dowel_depth", available, needed, source, FootingRemedy.Thicker);
        if (NearestEdge().Value + DowelLayout.InsideOfTies < footing.Materials.Cover.Value)
        {
            sheet.Remark("remarks.footing_flush");
        }

        if (footing.HasEarthquakeRules)
        {
            NoteEarthquakeRules(sheet);
        }

        if (footing.Footing.Column.HasOwnSheet)
        {
            return null;
        }

        var lap = RecordLap(sheet, bar with { Fc = joint.ColumnStrength });
        var embedded = Math.Max(available.Value, 0);
        var centre = footing.Footing.ColumnCentre;
        var hook = section.Layout.AddedBy(BarEnd.Hook90, db.Value);
        return new FootingPiece(dowels.Size, dowels.Count, TiePieces.RoundUp(embedded + lap.Value), BarEnd.Hook90, hook)
        {
            Level = footing.Thickness.Value - embedded,
            Centres = placed.ConvertAll(one => new Point(centre.X + one.Centre.X, centre.Y + one.Centre.Y)),
        };
    }

    /// <summary>A column's own sheet allows a fixed height for the cover and the mat, which its footing must then give.</summary>
    private Expr UnderHooks()
    {
        var x = section.Diameter(new(false, Axis.X));
        var y = section.Diameter(new(false, Axis.Y));
        var under = section.UnderBars + (x == y ? 2 * x : x + y);
        return footing.Footing.Column.HasOwnSheet ? Floored(under, Mm(SpliceChecks.UnderDowels)) : under;
    }

    private Expr NearestEdge() =>
        ByAxis
            .Axes.SelectMany(axis => FootingSection.Sides.Select(side => footing.Overhang(axis, side)))
            .MinBy(length => length.Value)!;

    /// <summary>Every dowel is developed in tension. A hook develops nothing in compression, so ldc must lie above its bend.</summary>
    private Step RecordEmbedment(Sheet sheet, AnchoredBar bar)
    {
        if (!joint.NeedsCompression)
        {
            sheet.Remark("remarks.footing_no_compression");
        }

        var ldh = sheet.Step("ldh", Surface * rules.HookLength(bar), rules.Cite(AnchorageRules.HookClause));
        if (!joint.NeedsCompression)
        {
            return ldh;
        }

        var compression = rules.Cite(AnchorageRules.CompressionDevelopmentClause);
        var ldc = sheet.Step("ldc", Surface * rules.CompressionLength(bar), compression);
        var radius = Mm(rules.OutsideBendRadius(bar.Db.Value));
        var bend = sheet.Step("r_bend", radius, rules.Cite(AnchorageRules.BendsClause), symbol: "r_b");
        return sheet.Step("l_req", Max(ldc + bend, ldh), footing.Code.Cite(ColumnRules.ForceTransferClause));
    }

    private Step RecordLap(Sheet sheet, AnchoredBar bar)
    {
        var ld = sheet.Step(
            "ld",
            Surface * rules.DevelopmentLength(bar, 1),
            rules.Cite(AnchorageRules.DevelopmentClause)
        );
        var inCompression = Surface * footing.Code.Columns!.CompressionLap(bar.Db, bar.Fy, bar.Fc);
        return sheet.Step("l_lap", Floored(rules.LapLength(ld), inCompression), rules.Cite(AnchorageRules.LapClause));
    }

    private void NoteEarthquakeRules(Sheet sheet)
    {
        var source = footing.Code.Cite(FootingRules.EarthquakeClause);
        sheet.Remark("remarks.footing_hooks_inward", source);
        if (NearestEdge().Value <= footing.Rules.EdgeNeedingHoops(footing.Thickness).Value)
        {
            footing.Book.Skip("skip.footing_edge_hoops", source);
        }
    }
}
