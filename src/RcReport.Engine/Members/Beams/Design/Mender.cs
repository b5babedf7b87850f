using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Applies the remedies of failed checks to a plan. Remedies only ever add steel.</summary>
internal sealed class Mender(PreparedBeam beam, SteelPlan plan)
{
    /// <summary>The share of a shortfall that is made up in one leap.</summary>
    private const double Caution = 0.7;

    /// <summary>The faces that have had a bar added in this round, so that two checks do not each add one.</summary>
    private readonly HashSet<(Place, Face)> grown = [];

    /// <summary>The faces at which the plan's size of bar would not do.</summary>
    public HashSet<Face> Exhausted { get; } = [];

    /// <summary>Some zone needs more than the plan's size of stirrup can give, and a larger one is in stock.</summary>
    public bool NeedsLargerStirrups { get; private set; }

    /// <summary>One round of remedies. False where nothing could be changed.</summary>
    /// <param name="failures">The checks that failed.</param>
    /// <param name="zones">The steel that they failed with.</param>
    public bool Mend(IReadOnlyList<Check> failures, CheckedZones zones)
    {
        var byRemedy = failures.GroupBy(check => check.Remedy);
        var worst = byRemedy.Select(alike => alike.MaxBy(check => check.Ratio)!).ToList();

        // Stirrups follow the bars, whose depth and strength they depend on.
        var barsChanged = MendBars(worst);
        if (barsChanged)
        {
            return true;
        }

        var detailsChanged = HoldTheCage(zones);
        detailsChanged |= MendSpacingAndLegs(worst, zones);
        if (detailsChanged)
        {
            return true;
        }

        return StrengthenStirrups(worst);
    }

    private bool MendBars(List<Check> failures)
    {
        grown.Clear();
        var changed = false;
        foreach (var check in failures)
        {
            changed |= MendBars(check);
        }

        return changed;
    }

    private bool MendBars(Check check)
    {
        var zone = check.Remedy.Zone;
        var face = check.Remedy.Face;
        switch (check.Remedy.Kind)
        {
            case RemedyKind.MoreBars:
                return Grow(zone, face, check.IsUtilisation ? check.Ratio : 1);

            case RemedyKind.Stiffer:
                return GrowEither(zone, face, check.Ratio);

            case RemedyKind.MoreCompressionBars when check.IsUtilisation:
                return GrowEither(zone, face.Opposite(), ratio: 1);

            case RemedyKind.MoreCompressionBars:
                return Grow(zone, face.Opposite(), ratio: 1);

            case RemedyKind.MoreSideBars:
                return plan.AddSideBars(zone);

            case RemedyKind.LargerSideBars:
                return plan.EnlargeSideBars(zone);

            case RemedyKind.OtherBarSize:
                Exhausted.Add(face);
                return false;

            default:
                return false;
        }
    }

    /// <summary>Adds bars to one face or, where that cannot be done, to the other.</summary>
    private bool GrowEither(Place zone, Face firstChoice, double ratio)
    {
        var grew = Grow(zone, firstChoice, ratio);
        if (grew)
        {
            return true;
        }

        return Grow(zone, firstChoice.Opposite(), ratio: 1);
    }

    /// <summary>Adds a bar, or several where demand over capacity is well above 1. False where the face is given or full.</summary>
    private bool Grow(Place zone, Face face, double ratio)
    {
        if (plan.BarsAt(zone, face) is not { } bars)
        {
            return false;
        }

        var hasGrown = grown.Contains((zone, face));
        if (!hasGrown && bars.IsFull)
        {
            Exhausted.Add(face);
            return false;
        }

        // Strength and stiffness grow less than in step with the steel, so this leap never overshoots.
        var leap = ratio < Comparison.NoCapacity ? (int)(bars.Count * Math.Min(1, Caution * (ratio - 1))) : 0;
        var target = bars.Count + leap;
        if (!hasGrown)
        {
            bars.Add();
            grown.Add((zone, face));
        }

        bars.AddUpTo(target);
        return true;
    }

    /// <summary>Stirrups that shear does not need still hold the cage, so they keep the spacing of those that it does.</summary>
    private bool HoldTheCage(CheckedZones zones)
    {
        var changed = false;
        foreach (var (zone, stirrups) in plan.Stirrups)
        {
            if (zones.ShallowestSteel(zone) is { } steel)
            {
                changed |= stirrups.LimitSpacing(beam.Code.Shear.SpacingLimitByDepth(steel.D.Value));
            }

            changed |= stirrups.RequireLegs(SeismicHoops.LegsToHoldBars(beam, zone, zones.Cages[zone]));
        }

        return changed;
    }

    private bool MendSpacingAndLegs(List<Check> failures, CheckedZones zones)
    {
        var changed = false;
        foreach (var check in failures)
        {
            var zone = check.Remedy.Zone;
            if (check.Remedy.Kind == RemedyKind.MoreLegs)
            {
                changed |= plan.Stirrups[zone].RequireLegs(zones.Cages[zone].Stirrups!.Legs + 1);
            }
            else if (check.Remedy.Kind == RemedyKind.CloserStirrups)
            {
                changed |= plan.Stirrups[zone].LimitSpacing(zones.Cages[zone].Stirrups!.Spacing / check.Ratio);
            }
        }

        return changed;
    }

    private bool StrengthenStirrups(List<Check> failures)
    {
        var changed = false;
        foreach (var check in failures.Where(check => check.Remedy.Kind == RemedyKind.MoreStirrups))
        {
            var isLargest = plan.HasLargestStirrups(check.Remedy.Zone);
            var factor = check.Ratio < Comparison.NoCapacity ? check.Ratio : 1;
            var grew = plan.Stirrups[check.Remedy.Zone].Strengthen(factor, mayCrowd: isLargest);
            NeedsLargerStirrups |= !grew && !isLargest;
            changed |= grew;
        }

        return changed;
    }
}
