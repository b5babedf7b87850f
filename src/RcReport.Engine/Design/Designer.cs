using RcReport.Engine.Basis;

namespace RcReport.Engine.Design;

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
        var (top, bottom) = (Estimates(beam, Face.Top), Estimates(beam, Face.Bottom));
        var pairs = top.SelectMany(upper => bottom.Select(lower => (Sizes: new Sizes(upper.Size, lower.Size), Estimate: upper.Cost + lower.Cost))).OrderBy(pair => pair.Estimate);
        HashSet<(Face, BarSize)> ruledOut = [];
        Attempt? best = null;
        int passing = 0, hopeless = 0;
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

            var attempt = Try(beam, sizes);
            passing += attempt.Failures.Count == 0 ? 1 : 0;
            hopeless += attempt.Failures.Count > 0 && attempt.Exhausted.Count == 0 ? 1 : 0;
            ruledOut.UnionWith(attempt.Failures.Count == 0 ? [] : attempt.Exhausted.Select(face => (face, sizes[face])));
            best = best is null || Rank(attempt).CompareTo(Rank(best)) < 0 ? attempt : best;
        }

        var isFlexureAlone = best!.Failures.Count > 0 && best.Failures.All(check => check.Group.Family is "flexure" or "bars" or "cracking");
        return isThorough && isFlexureAlone
            ? pairs.Select(pair => Try(beam, pair.Sizes, isThorough: true)).FirstOrDefault(attempt => attempt is { IsHopeless: false, Failures.Count: 0 }) ?? best
            : best;
    }

    private static (double Worst, double Cost) Rank(Attempt attempt) => (attempt.Failures.Select(check => Math.Round(check.Ratio, 2)).DefaultIfEmpty().Max(), Math.Round(attempt.Cost, 3));

    private static Attempt Try(PreparedBeam beam, Sizes sizes, bool isThorough = false)
    {
        var attempt = new Attempt(beam, sizes, isThorough);
        return attempt.NeedsLargerStirrups ? Try(beam, sizes with { StirrupIndex = sizes.StirrupIndex + 1 }, isThorough) : attempt;
    }

    private static List<(BarSize Size, double Cost)> Estimates(PreparedBeam beam, Face face)
    {
        const double Unwelcome = 1e3;
        var stock = beam.Beam.Stock;
        var free = beam.Demand.Zones.Where(zone => beam.Beam.Zones[zone][face] == FaceRequest.Designed).ToList();
        var options = stock.Bars.Take(free.Count == 0 ? 1 : stock.Bars.Count)
            .Select(size => (Size: size, Plans: free.ConvertAll(zone => (Zone: zone, Plan: new FacePlan(beam, zone, face, size, Attempt.StirrupDiameter(beam, zone, 0)))))).ToList();

        // A stirrup needs a bar in each corner, so a single bar is only for a rib or an apex with no room for two.
        var paired = options.FindAll(option => option.Plans.TrueForAll(one => one.Plan.Across >= 2));
        return (paired.Count > 0 ? paired : options).ConvertAll(option =>
        {
            var isSlender = stock == Stock.Usual && option.Size.Diameter < UsualSmallest && beam.Section.Height.Value > SmallBeam;
            var cost = option.Plans.Sum(one => Attempt.Weight(beam, one.Zone) * (one.Plan.Shortfall > 1 ? Unwelcome * Unwelcome * one.Plan.Shortfall : one.Plan.Cost));
            return (option.Size, isSlender ? Unwelcome * cost : cost);
        });
    }
}
