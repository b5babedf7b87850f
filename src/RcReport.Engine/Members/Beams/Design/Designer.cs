using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Chooses the bars and stirrups that the user left out: the cheapest sizes with which every check holds.</summary>
internal sealed class Designer
{
    /// <summary>The search stops after so many attempts that pass, or that cost more than one that did.</summary>
    private const int EnoughPassing = 4;

    /// <summary>It also stops after so many that fail for a reason that is not their size of bar.</summary>
    private const int EnoughFutile = 3;

    /// <summary>Failures whose ratios agree to so many decimals are equally bad.</summary>
    private const int RatioDecimals = 2;

    private readonly PreparedBeam beam;
    private readonly FaceNeeds needs;

    /// <summary>The sizes that have proved not to do at a face, whatever the other face has.</summary>
    private readonly HashSet<(Face, BarSize)> ruledOut = [];
    private Attempt? best;
    private int passing;
    private int futile;

    private Designer(PreparedBeam beam, FaceNeeds needs)
    {
        this.beam = beam;
        this.needs = needs;
    }

    /// <summary>The best attempt. It has failures where nothing fits.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="isThorough">Where flexure defeats the usual search, try every count of every pair of sizes.</param>
    public static Attempt Design(PreparedBeam beam, bool isThorough = true)
    {
        var needs = new FaceNeeds(beam);
        if (IsAllSteelGiven(beam.Beam))
        {
            return Attempt.Run(beam, new Sizes(default, default), needs);
        }

        var candidates = new SizeEstimates(beam, needs).CheapestFirst();
        var designer = new Designer(beam, needs);
        var found = designer.Search(candidates);
        if (isThorough && FailsInFlexureAlone(found))
        {
            return designer.SearchThoroughly(candidates) ?? found;
        }

        return found;
    }

    private static bool IsAllSteelGiven(Beam beam) =>
        !beam.LeavesBarsOpen
        && beam.Zones.Values.All(zone => zone.Stirrups is { IsNone: true } or { Spacing: not null });

    private static bool FailsInFlexureAlone(Attempt attempt) =>
        attempt.Failures.Count > 0
        && attempt.Failures.All(check => check.Group.Family is Flexure.Family or CageSteps.Family or "cracking");

    /// <summary>Lower is better: first by the worst failure, which is 0 for an attempt that passes, and then by cost.</summary>
    private static (double WorstRatio, double Cost) Rank(Attempt attempt)
    {
        var ratios = attempt.Failures.Select(check => Math.Round(check.Ratio, RatioDecimals));
        return (ratios.DefaultIfEmpty().Max(), attempt.Cost);
    }

    private Attempt Search(List<SizeEstimate> candidates)
    {
        foreach (var (sizes, estimate) in candidates)
        {
            // An estimate is never above the cost of the design that it leads to.
            var cannotBeCheaper = passing > 0 && estimate >= best!.BarCost;
            if (passing == EnoughPassing || futile == EnoughFutile || cannotBeCheaper)
            {
                break;
            }

            if (ruledOut.Contains((Face.Top, sizes.Top)) || ruledOut.Contains((Face.Bottom, sizes.Bottom)))
            {
                continue;
            }

            var budget = passing > 0 ? best!.Cost : double.PositiveInfinity;
            Consider(Try(sizes, budget, isThorough: false), sizes);
        }

        return best!;
    }

    /// <summary>Counts an attempt, learns from its failures, and keeps it if it is the best so far.</summary>
    private void Consider(Attempt attempt, Sizes sizes)
    {
        if (attempt.IsTooCostly)
        {
            passing++;
            return;
        }

        if (attempt.Failures.Count == 0)
        {
            passing++;
        }
        else if (attempt.Exhausted.Count == 0)
        {
            futile++;
        }
        else
        {
            ruledOut.UnionWith(attempt.Exhausted.Select(face => (face, sizes[face])));
        }

        if (best is null || Rank(attempt).CompareTo(Rank(best)) < 0)
        {
            best = attempt;
        }
    }

    /// <summary>The first sizes that pass with any counts; null where none do.</summary>
    private Attempt? SearchThoroughly(List<SizeEstimate> candidates)
    {
        foreach (var candidate in candidates)
        {
            var attempt = Try(candidate.Sizes, double.PositiveInfinity, isThorough: true);
            if (attempt is { IsHopeless: false, Failures.Count: 0 })
            {
                return attempt;
            }
        }

        return null;
    }

    /// <summary>An attempt with these main bars, and the smallest stirrups that will do.</summary>
    private Attempt Try(Sizes sizes, double budget, bool isThorough)
    {
        var attempt = Attempt.Run(beam, sizes, needs, budget, isThorough);
        while (attempt.NeedsLargerStirrups)
        {
            sizes = sizes with { StirrupIndex = sizes.StirrupIndex + 1 };
            attempt = Attempt.Run(beam, sizes, needs, budget, isThorough);
        }

        return attempt;
    }
}
