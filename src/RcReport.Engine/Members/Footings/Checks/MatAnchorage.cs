using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>Develops one layer of bars on both sides of the column's face: straight where they fit, and else with hooks.</summary>
internal sealed class MatAnchorage(FootingSection section, ISupport support, MatPlace place)
{
    /// <summary>An overhang within this share of the thickness passes its load straight to the column, and bends no bar.</summary>
    private const double StubShare = 0.5;

    private readonly PreparedFooting footing = section.Prepared;
    private readonly AnchorageRules rules = section.Prepared.Code.Anchorage;
    private readonly MatBars bars = section.BarsAt(place);

    /// <summary>Returns how the bars end, once their flexure is checked.</summary>
    public BarEnd Check(MatFlexure flexure)
    {
        var sides = flexure
            .StretchedSides.Where(side =>
                !footing.IsOnSoil || footing.Overhang(place.Axis, side).Value > StubShare * footing.Thickness.Value
            )
            .ToList();
        if (sides.Count == 0)
        {
            return place.IsTop ? BarEnd.Straight : section.Layout.HookOf(place);
        }

        var topic = place.IsTop ? "top_anchorage" : "anchorage";
        var sheet = footing.Open(place, topic, FootingFamilies.Anchorage);
        var shortest = sides.SelectMany(LengthsFromFace).MinBy(length => Math.Round(length.Value, 6))!;
        var available = sheet.Step(
            footing.IsOnSoil ? "l_prov" : "l_past_pile",
            shortest - footing.Materials.Cover,
            Source.Geometry,
            Unit.Mm,
            "l_room"
        );
        var source = footing.Code.Cite(FootingRules.DevelopmentClause);
        var bar = Bar();

        // The bottom bars of a cap are the ties between its piles, and plain bars hold by their hooks.
        var mayBeStraight = (footing.IsOnSoil || place.IsTop) && !bars.Size!.Value.IsPlain;
        if (mayBeStraight && RecordStraight(sheet, bar, available, flexure.Strength!) is { } ld)
        {
            sheet.RequireAtLeast("straight", available, ld, source);
            return BarEnd.Straight;
        }

        var end = section.Layout.HookOf(place);
        sheet.Remark(end == BarEnd.Hook90 ? "remarks.footing_hook90" : "remarks.footing_hook180");
        var hook = (bars.Size!.Value.IsPlain ? SpliceChecks.PlainBarFactor : 1) * rules.HookLength(bar);
        var ldh = sheet.Step("ldh", hook, rules.Cite(AnchorageRules.HookClause));
        sheet.RequireAtLeast("hooked", available, ldh, source, FootingRemedy.LargerPlan);
        if (end == BarEnd.Hook180)
        {
            CheckRoom(sheet, end);
        }

        return end;
    }

    /// <summary>
    /// The length of a straight bar; null where that does not fit. Spare steel shortens it only in a footing too thin
    /// for a 90° hook, and never in a moment frame.
    /// </summary>
    private Step? RecordStraight(Sheet sheet, AnchoredBar bar, Step available, Check strength)
    {
        var source = rules.Cite(AnchorageRules.DevelopmentClause);
        var ld = sheet.Step("ld", rules.DevelopmentLength(bar, bar.IsTopCast ? rules.TopBarFactor : 1), source);
        if (ld.Value <= available.Value)
        {
            return ld;
        }

        var reduced = rules.ReducedDevelopmentLength(ld, strength.Value, strength.Limit);
        var mayReduce = footing.Footing.Basis.Seismic is null && section.Layout.HookOf(place) == BarEnd.Hook180;
        return mayReduce && reduced.Value <= available.Value
            ? sheet.Step("ld_spare", reduced, rules.Cite(FootingRules.SpareSteelClause), symbol: "ld_r")
            : null;
    }

    /// <summary>Out to the edge, and back under the column to the other edge.</summary>
    private Expr[] LengthsFromFace(int side)
    {
        var behind = footing.Overhang(place.Axis, -side);
        var back = footing.ColumnSide[place.Axis] + (Math.Abs(behind.Value) < 1e-6 ? 0 : behind);
        return [support.AnchoredOver(footing.Face(place.Axis, side)) ?? footing.Overhang(place.Axis, side), back];
    }

    private AnchoredBar Bar()
    {
        var db = section.Diameter(place);
        var cover = footing.Materials.Cover.Value;
        var across = section.Layout.PieceOf(place, BarEnd.Straight).Across;
        var spacing = across[1] - across[0];
        var isWellSpaced =
            rules.IsWellCovered(cover, db.Value)
            && rules.IsWellSpaced(spacing - db.Value, db.Value, hasMinimumStirrups: false);
        var isTopCast = rules.IsTopCast(section.Layout.LevelOf(place) - (db.Value / 2));
        var lambda = rules.LightweightFactor(footing.Materials.Lambda);
        return new AnchoredBar(db, section.YieldAt(place), footing.Materials.Fc, lambda, isTopCast, isWellSpaced)
        {
            IsConfined = !rules.HookNeedsTies(cover),
            HookSpacing = spacing,
        };
    }

    private void CheckRoom(Sheet sheet, BarEnd end)
    {
        var db = section.Diameter(place);
        var source = rules.Cite(AnchorageRules.BendsClause);
        var diameters = MatLayout.HeightOf(end, db.Value, rules) / db.Value;
        var height = sheet.Step("h_hook", diameters * db, source, symbol: "h_k");
        var room = sheet.Solved(
            "h_room",
            section.Layout.RoomForHook(place),
            Unit.Mm,
            Source.Geometry,
            [footing.Thickness],
            "h_r"
        );
        sheet.RequireAtMost("hook_room", height, room, source, FootingRemedy.Thicker);
    }
}
