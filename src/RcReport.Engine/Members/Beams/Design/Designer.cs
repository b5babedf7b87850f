using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Chooses the bars and stirrups that the user left out: the cheapest sizes with which every check holds.</summary>
internal static class Designer
{
    private const int MostPassing = 4;
    private const int MostHopeless = 3;

    /// <summary>Main bars below this size are kept for beams no deeper than <see cref="SmallBeam"/>.</summary>
    private const double UsualSmallest = 13;
    private const double SmallBeam = 300;

    /// <summary>The best attempt. It has failures where nothing fits.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="isThorough">Where flexure defeats the usual search, try every count of every pair of sizes.</param>
    public static Attempt Design(PreparedBeam beam, bool isThorough = true)
    {
        var needs = new FaceNeeds(beam);
        if (
            !beam.Beam.LeavesBarsOpen
            && beam.Beam.Zones.Values.All(zone => zone.Stirrups is { IsNone: true } or { Spacing: not null })
        )
        {
            return new(beam, new(default, default), needs);
        }

        var (top, bottom) = (Estimates(beam, needs, Face.Top), Estimates(beam, needs, Face.Bottom));
        var pairs = top.SelectMany(upper =>
                bottom.Select(lower => new Pair(new(upper.Size, lower.Size), upper.Cost + lower.Cost))
            )
            .OrderBy(pair => pair.Estimate);
        HashSet<(Face, BarSize)> ruledOut = [];
        Attempt? best = null;
        int passing = 0,
            hopeless = 0;
        foreach (var (sizes, estimate) in pairs)
        {
            // An estimate is never above the cost of the design that it leads to.
            if (passing == MostPassing || hopeless == MostHopeless || (passing > 0 && estimate >= best!.BarCost))
            {
                break;
            }

            if (Faces.Both.Any(face => ruledOut.Contains((face, sizes[face]))))
            {
                continue;
            }

            var attempt = Try(beam, sizes, needs, passing > 0 ? Rank(best!).Cost : double.PositiveInfinity);
            if (attempt.IsTooCostly)
            {
                passing++;
                continue;
            }

            passing += attempt.Failures.Count == 0 ? 1 : 0;
            hopeless += attempt.Failures.Count > 0 && attempt.Exhausted.Count == 0 ? 1 : 0;
            ruledOut.UnionWith(
                attempt.Failures.Count == 0 ? [] : attempt.Exhausted.Select(face => (face, sizes[face]))
            );
            best = best is null || Rank(attempt).CompareTo(Rank(best)) < 0 ? attempt : best;
        }

        var isFlexureAlone =
            best!.Failures.Count > 0
            && best.Failures.All(check => check.Group.Family is "flexure" or "bars" or "cracking");
        return isThorough && isFlexureAlone
            ? pairs
                .Select(pair => Try(beam, pair.Sizes, needs, double.PositiveInfinity, isThorough: true))
                .FirstOrDefault(attempt => attempt is { IsHopeless: false, Failures.Count: 0 })
                ?? best
            : best;
    }

    private static (double Worst, double Cost) Rank(Attempt attempt) =>
        (
            attempt.Failures.Select(check => Math.Round(check.Ratio, 2)).DefaultIfEmpty().Max(),
            Math.Round(attempt.Cost, 3)
        );

    private static Attempt Try(PreparedBeam beam, Sizes sizes, FaceNeeds needs, double budget, bool isThorough = false)
    {
        var attempt = new Attempt(beam, sizes, needs, budget, isThorough);
        return attempt.NeedsLargerStirrups
            ? Try(beam, sizes with { StirrupIndex = sizes.StirrupIndex + 1 }, needs, budget, isThorough)
            : attempt;
    }

    private static List<Estimate> Estimates(PreparedBeam beam, FaceNeeds needs, Face face)
    {
        const double Unwelcome = 1e3;
        var stock = beam.Beam.Stock;
        var free = beam
            .Demand.Zones.Where(zone => beam.Beam.Zones[zone][face] == FaceRequest.Designed)
            .Select(zone => needs.Of(zone, face, Attempt.StirrupDiameter(beam, zone, 0)))
            .ToList();
        List<Estimate> options = [];
        foreach (var size in stock.Bars.Take(free.Count == 0 ? 1 : stock.Bars.Count))
        {
            var plans = free.ConvertAll(need => new FacePlan(need, size));
            var isSlender =
                stock == Stock.Usual && size.Diameter < UsualSmallest && beam.Section.Height.Value > SmallBeam;
            var cost = plans.Sum(plan =>
                Attempt.Weight(beam, plan.Zone)
                * (plan.Shortfall is > 1 and var shortfall ? Unwelcome * Unwelcome * shortfall : plan.Cost)
            );
            options.Add(new(size, isSlender ? Unwelcome * cost : cost, plans.TrueForAll(plan => plan.Across >= 2)));
        }

        // A stirrup needs a bar in each corner, so a single bar is only for a rib or an apex with no room for two.
        return options.FindAll(option => option.FitsTwo) is [_, ..] paired ? paired : options;
    }

    private sealed record Estimate(BarSize Size, double Cost, bool FitsTwo);

    private sealed record Pair(Sizes Sizes, double Estimate);
}
