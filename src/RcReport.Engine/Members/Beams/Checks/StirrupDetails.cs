using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks that a beam's stirrups can be anchored, and that concrete passes between them.</summary>
internal sealed class StirrupDetails(CheckedZones zones)
{
    /// <summary>A gap of this many times its minimum is plainly enough, and is not printed.</summary>
    private const double AmpleGap = 2;

    private PlacingRules Rules => zones.Beam.Code.Placing;

    public void Check()
    {
        var withStirrups = zones.Cages.Keys.Where(zone => zones.Cages[zone].Stirrups is not null).ToList();
        if (withStirrups.Count == 0)
        {
            return;
        }

        if (zones.Beam.Code.Has(PlacingRules.StirrupAnchorageClause))
        {
            CheckAnchorage(withStirrups.MaxBy(HardnessToAnchor));
        }

        if (zones.Beam.Code.Has(PlacingRules.AggregateSizeClause))
        {
            CheckGap(withStirrups.MinBy(Gap));
        }
    }

    private Stirrups StirrupsOf(Place zone) => zones.Cages[zone].Stirrups!;

    private Step YieldOf(Place zone) => zones.Beam.Materials.StirrupYieldOf(StirrupsOf(zone).Size);

    private double Gap(Place zone) => StirrupsOf(zone).Spacing - StirrupsOf(zone).Size.Diameter;

    /// <summary>Orders the zones: stirrups that are too thick, then those that need embedment, then by their force.</summary>
    private (bool IsTooThick, bool NeedsEmbedment, double Force) HardnessToAnchor(Place zone)
    {
        var ds = StirrupsOf(zone).Size.Diameter;
        var fyt = YieldOf(zone).Value;
        return (ds > Rules.MaximumStirrupDiameter.Value, !Rules.IsAnchoredByHook(ds, fyt), ds * fyt);
    }

    private void CheckAnchorage(Place zone)
    {
        var cage = zones.StepsOf(zone);
        var source = Rules.Cite(PlacingRules.StirrupAnchorageClause);
        cage.Sheet.RequireAtMost("stirrup_size", cage.Ds, Rules.MaximumStirrupDiameter, source);
        if (Rules.IsAnchoredByHook(cage.Ds.Value, YieldOf(zone).Value))
        {
            return;
        }

        var materials = zones.Beam.Materials;
        var embedment = Rules.StirrupEmbedment(cage.Ds, YieldOf(zone), materials.Fc, materials.Lambda);
        var needed = cage.Sheet.Step("le_min", embedment, source);
        var provided = cage.Sheet.Step("le", (zones.Beam.Section.Height / 2) - materials.Cover, Source.Geometry);
        cage.Sheet.RequireAtLeast("stirrup_embedment", provided, needed, source, Remedy.LargerSection);
    }

    private void CheckGap(Place zone)
    {
        var minimum = Rules.MinimumStirrupGap(zones.Beam.Materials.Aggregate);
        if (Gap(zone) >= AmpleGap * minimum.Value)
        {
            return;
        }

        var cage = zones.StepsOf(zone);
        var gap = cage.Sheet.Step("s_gap", Mm(StirrupsOf(zone).Spacing) - cage.Ds, Source.Geometry, symbol: "s_clear");
        cage.Sheet.RequireAtLeast("stirrup_gap", gap, minimum, Rules.Cite(PlacingRules.AggregateSizeClause));
    }
}
