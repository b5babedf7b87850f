using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>A size for each face, and what is known of it before any check is run.</summary>
/// <param name="Sizes">The sizes.</param>
/// <param name="Price">Never above that of the main bars in the design that they lead to.</param>
/// <param name="Shortfall">Above 1 where some face is too weak even when full.</param>
internal sealed record SizeEstimate(Sizes Sizes, Price Price, double Shortfall)
{
    public bool IsTooWeak => Shortfall > 1;
}

/// <summary>Ranks the sizes in stock without running any check, so that design tries the most promising first.</summary>
internal sealed class SizeEstimates(PreparedBeam beam, FaceNeeds needs)
{
    /// <summary>Shortfalls within this share of one another are as bad, and the price decides between them.</summary>
    private const double ShortfallStep = 0.05;

    /// <summary>Every pair of a top and a bottom size, the best first. Those that are too weak come last.</summary>
    public List<SizeEstimate> BestFirst()
    {
        var tops = OptionsFor(Face.Top);
        var bottoms = OptionsFor(Face.Bottom);
        List<SizeEstimate> pairs = [];
        foreach (var top in tops)
        {
            foreach (var bottom in bottoms)
            {
                var shortfall = Math.Max(top.Shortfall, bottom.Shortfall);
                pairs.Add(new SizeEstimate(new Sizes(top.Size, bottom.Size), top.Price.Plus(bottom.Price), shortfall));
            }
        }

        return [.. pairs.OrderBy(Weakness).ThenBy(pair => pair.Price.Order)];
    }

    private static double Weakness(SizeEstimate pair) =>
        pair.IsTooWeak ? Math.Ceiling(Math.Log(pair.Shortfall) / ShortfallStep) : 0;

    private List<FaceOption> OptionsFor(Face face)
    {
        // Where no zone leaves the size open, any one size will do.
        var isOpen = beam.Beam.Zones.Values.Any(zone => zone[face] is { Layers: null, Size: null });
        var sizes = isOpen ? needs.BarSizes : needs.BarSizes[..1];
        var options = sizes.ConvertAll(size => Estimate(face, size));

        // A stirrup needs a bar in each corner, so a single bar is only for a rib or an apex with no room for two.
        var paired = options.FindAll(option => option.FitsCorners);
        return paired.Count > 0 ? paired : options;
    }

    private FaceOption Estimate(Face face, BarSize size)
    {
        var line = FaceLine.Start(beam, face, new Sizes(size, size), needs);
        var fitsCorners = line.Plans.All(plan => plan.Size != size || plan.Across >= BarStacks.CornerBars);
        return new FaceOption(size, Price.Of(beam, line, size), line.Shortfall, fitsCorners);
    }

    /// <summary>One size along one face of the beam.</summary>
    private sealed record FaceOption(BarSize Size, Price Price, double Shortfall, bool FitsCorners);
}
