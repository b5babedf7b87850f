using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Applies the remedies of failed checks to a plan's main bars. Remedies only ever add steel.</summary>
internal sealed class Mender(SteelPlan plan)
{
    /// <summary>The share of a shortfall that is made up in one leap.</summary>
    private const double Caution = 0.7;

    /// <summary>The faces that have had a bar added in this round, so that two checks do not each add one.</summary>
    private readonly HashSet<(Place, Face)> grown = [];

    /// <summary>The faces at which the plan's size of bar would not do in the last round.</summary>
    public HashSet<Face> Exhausted { get; } = [];

    /// <summary>Some failure of the last round is past mending with these sizes.</summary>
    public bool IsStuck { get; private set; }

    /// <summary>One round of remedies. False where nothing could be changed.</summary>
    public bool Mend(IReadOnlyList<Check> failures)
    {
        grown.Clear();
        Exhausted.Clear();
        IsStuck = false;
        var changed = false;
        foreach (var check in failures.Where(IsOfMainBars))
        {
            var isMended = Mend(check, failures);
            changed |= isMended;
            IsStuck |= !isMended;
        }

        return changed;
    }

    private static bool IsOfMainBars(Check check) =>
        check.Remedy.Kind is RemedyKind.MoreBars or RemedyKind.MoreCompressionBars or RemedyKind.OtherBarSize;

    private bool Mend(Check check, IReadOnlyList<Check> failures)
    {
        var zone = check.Remedy.Zone;
        var face = check.Remedy.Face;
        switch (check.Remedy.Kind)
        {
            case RemedyKind.MoreBars:
                return Grow(zone, face, check.IsUtilisation ? check.Ratio : 1);

            case RemedyKind.MoreCompressionBars when check.IsUtilisation:
                var isBrittle = failures.Any(other => other.Remedy == check.Remedy && !other.IsUtilisation);
                return Strengthen(zone, face, check.Ratio, isBrittle);

            case RemedyKind.MoreCompressionBars:
                return Grow(zone, face.Opposite(), ratio: 1);

            default:
                Exhausted.Add(face);
                return false;
        }
    }

    /// <summary>Adds compression bars or, where that cannot be done, tension bars. Neither mends a face that is far too weak.</summary>
    private bool Strengthen(Place zone, Face tension, double ratio, bool isBrittle)
    {
        if (plan.BarsAt(zone, tension) is { IsFull: true, Shortfall: > 1 })
        {
            Exhausted.Add(tension);
            return false;
        }

        var grew = Grow(zone, tension.Opposite(), ratio);
        if (grew || isBrittle)
        {
            return grew;
        }

        return Grow(zone, tension, ratio: 1);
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

        // Strength grows less than in step with the steel, so this leap never overshoots.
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
}
