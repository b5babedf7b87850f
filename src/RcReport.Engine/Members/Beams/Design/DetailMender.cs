using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Applies the remedies of failed checks to a plan's stirrups and side bars, which follow its main bars.</summary>
internal sealed class DetailMender(PreparedBeam beam, SteelPlan plan)
{
    /// <summary>Stirrups that only hold the cage are this far apart, mm: closer in a beam less deep than the last.</summary>
    private const double IdleSpacing = 200;
    private const double IdleSpacingInShallowBeam = 150;
    private const double ShallowHeight = 400;

    /// <summary>Some zone needs more than the plan's size of stirrup can give, and a larger one is in stock.</summary>
    public bool NeedsLargerStirrups { get; private set; }

    /// <summary>The faces at which too few of the plan's bars fit for the legs that are needed.</summary>
    public HashSet<Face> Exhausted { get; } = [];

    /// <summary>Whether a failure is one for stirrups or side bars to mend.</summary>
    public static bool Mends(Check check) =>
        check.Remedy.Kind
            is RemedyKind.MoreSideBars
                or RemedyKind.LargerSideBars
                or RemedyKind.CloserStirrups
                or RemedyKind.MoreStirrups
                or RemedyKind.MoreLegs
                or RemedyKind.LargerStirrups;

    /// <summary>One round of remedies. False where nothing could be changed.</summary>
    /// <param name="failures">The checks that failed.</param>
    /// <param name="checks">The steel that they failed with, and its strengths.</param>
    public bool Mend(IReadOnlyList<Check> failures, BeamChecks checks)
    {
        var byRemedy = failures.Where(Mends).GroupBy(check => check.Remedy);
        var changed = false;

        // More area comes last, since closer spacings and more legs may give it already.
        foreach (var alike in byRemedy.OrderBy(alike => alike.Key.Kind == RemedyKind.MoreStirrups))
        {
            changed |= Mend(alike.MaxBy(check => Factor(check, checks))!, checks);
        }

        return changed;
    }

    /// <summary>Spaces stirrups as practice asks, where the checks leave a choice. False where nothing changes.</summary>
    /// <param name="checks">Those of the plan as it stands. Wherever stirrups are needed, one limits their spacing.</param>
    public bool SpaceByPractice(IReadOnlyList<Check> checks)
    {
        var limits = checks.Where(check => check.Remedy.Kind == RemedyKind.CloserStirrups);
        var needed = limits.Select(check => check.Remedy.Zone).ToHashSet();
        var spacing = beam.Section.Height.Value < ShallowHeight ? IdleSpacingInShallowBeam : IdleSpacing;
        var changed = false;
        foreach (var (zone, stirrups) in plan.Stirrups)
        {
            if (stirrups is { IsGiven: false, IsIdle: false } && !needed.Contains(zone))
            {
                changed |= stirrups.MakeIdle(spacing);
            }
        }

        foreach (var bay in beam.Demand.Bays)
        {
            changed |= LimitSpacingAtEnds(bay);
        }

        return changed;
    }

    /// <summary>Stirrups are never further apart at a span's supports than in its middle.</summary>
    private bool LimitSpacingAtEnds(Bay bay)
    {
        if (plan.Stirrups.GetValueOrDefault(bay.Span) is not { IsGiven: false } inSpan)
        {
            return false;
        }

        var changed = false;
        foreach (var end in bay.Ends)
        {
            changed |= plan.Stirrups.GetValueOrDefault(end)?.LimitSpacing(inSpan.Stirrups.Spacing) ?? false;
        }

        return changed;
    }

    /// <summary>
    /// What is needed over what there is. For strength in shear, it is that of the stirrups' share alone. 1 where there
    /// is nothing to scale.
    /// </summary>
    private static double Factor(Check check, BeamChecks checks)
    {
        var shear = checks.Shears.Values.FirstOrDefault(result => result.PhiVn == check.Limit);
        if (shear is { HasMinimum: true, Hanger.IsZero: true })
        {
            var byConcrete = shear.Phi.Value * shear.Vc.Value;
            var byStirrups = shear.PhiVn.Value - byConcrete;
            if (byStirrups > Negligible.Force)
            {
                return (shear.Vu.Value - byConcrete) / byStirrups;
            }
        }

        return check.Ratio < Comparison.NoCapacity ? check.Ratio : 1;
    }

    private bool Mend(Check check, BeamChecks checks)
    {
        var zone = check.Remedy.Zone;
        var failed = checks.Zones.Cages[zone].Stirrups;
        switch (check.Remedy.Kind)
        {
            case RemedyKind.MoreSideBars:
                return plan.AddSideBars(zone, check.Group.Family == "skin" ? Factor(check, checks) : 1);

            case RemedyKind.LargerSideBars:
                return plan.EnlargeSideBars(zone);

            case RemedyKind.MoreLegs:
                return AddLeg(zone, failed!.Legs + 1);

            case RemedyKind.CloserStirrups:
                return plan.Stirrups[zone].LimitSpacing(failed!.Spacing / check.Ratio);

            case RemedyKind.MoreStirrups:
                return Strengthen(zone, failed!, Factor(check, checks));

            default:
                NeedsLargerStirrups |= !plan.HasLargestStirrups(zone);
                return false;
        }
    }

    /// <summary>A leg needs a bar at each face, so bars too large for so many to fit will not do.</summary>
    private bool AddLeg(Place zone, int legs)
    {
        var full = Faces
            .Both.Where(face => legs > ClosedStirrup.Legs && plan.BarsAt(zone, face)?.Across < legs)
            .ToList();
        Exhausted.UnionWith(full);
        return full.Count == 0 && plan.Stirrups[zone].RequireLegs(legs);
    }

    private bool Strengthen(Place zone, Stirrups failed, double factor)
    {
        var stirrups = plan.Stirrups[zone];
        var isLargest = plan.HasLargestStirrups(zone);
        var isEnough = stirrups.Strengthen(failed, factor, mayCrowd: isLargest, plan.LegsWithBars(zone));
        NeedsLargerStirrups |= !isEnough && !isLargest;
        return stirrups.Stirrups != failed;
    }
}
