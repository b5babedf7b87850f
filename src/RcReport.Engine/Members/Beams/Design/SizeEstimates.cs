using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>A size for each face, and a cost that is never above that of the main bars in the design that they lead to.</summary>
internal sealed record SizeEstimate(Sizes Sizes, double Cost);

/// <summary>Ranks the sizes in stock without running any check, so that design tries the most promising first.</summary>
internal sealed class SizeEstimates(PreparedBeam beam, FaceNeeds needs)
{
    /// <summary>Main bars below this diameter are kept for beams no deeper than <see cref="SmallBeamHeight"/>, mm.</summary>
    private const double UsualSmallestBar = 13;
    private const double SmallBeamHeight = 300;

    /// <summary>The factor that puts such bars behind all usual ones.</summary>
    private const double SlenderPenalty = 1e3;

    /// <summary>The cost of a face that is too weak even when full, which puts its size last.</summary>
    private const double WeakPenalty = 1e6;

    /// <summary>Every pair of a top and a bottom size, the cheapest first.</summary>
    public List<SizeEstimate> CheapestFirst()
    {
        var tops = OptionsFor(Face.Top);
        var bottoms = OptionsFor(Face.Bottom);
        List<SizeEstimate> pairs = [];
        foreach (var top in tops)
        {
            foreach (var bottom in bottoms)
            {
                pairs.Add(new SizeEstimate(new Sizes(top.Size, bottom.Size), top.Cost + bottom.Cost));
            }
        }

        return [.. pairs.OrderBy(pair => pair.Cost)];
    }

    private List<FaceOption> OptionsFor(Face face)
    {
        List<FaceNeed> open = [];
        foreach (var zone in beam.Demand.Zones)
        {
            if (beam.Beam.Zones[zone][face] == FaceRequest.Designed)
            {
                open.Add(needs.Of(zone, face, SteelPlan.StirrupDiameter(beam, zone, stirrupIndex: 0)));
            }
        }

        // Where no zone leaves the size open, any one size will do.
        var stock = beam.Beam.Stock.Bars;
        var options = stock.Take(open.Count == 0 ? 1 : stock.Count).Select(size => Estimate(open, size)).ToList();

        // A stirrup needs a bar in each corner, so a single bar is only for a rib or an apex with no room for two.
        var paired = options.FindAll(option => option.FitsCorners);
        return paired.Count > 0 ? paired : options;
    }

    private FaceOption Estimate(List<FaceNeed> open, BarSize size)
    {
        var cost = 0.0;
        var fitsCorners = true;
        foreach (var need in open)
        {
            var bars = FacePlan.Start(need, size);
            var shortfall = bars.Shortfall;
            cost += SteelPlan.CostedLength(beam, need.Zone) * (shortfall > 1 ? WeakPenalty * shortfall : bars.Cost);
            fitsCorners &= bars.Across >= FacePlan.CornerBars;
        }

        var isSlender =
            beam.Beam.Stock == Stock.Usual
            && size.Diameter < UsualSmallestBar
            && beam.Section.Height.Value > SmallBeamHeight;
        return new FaceOption(size, isSlender ? SlenderPenalty * cost : cost, fitsCorners);
    }

    /// <summary>One size along one face of the beam.</summary>
    private sealed record FaceOption(BarSize Size, double Cost, bool FitsCorners);
}
