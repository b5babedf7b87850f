using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Equal bars that start and stop together, before they are hooked or lapped. Positions are in mm from the beam's left end.</summary>
internal readonly record struct BarRun(double From, double To, int Count);

/// <summary>Joins the bars of neighbouring zones into runs: the k-th bar runs through every stretch of zones that has at least k.</summary>
internal sealed class BarRuns(PreparedBeam beam, LineDemand demand)
{
    /// <summary>Two bars whose ends are closer than this are made as one, mm.</summary>
    private const double ShortGap = 300;

    private readonly BeamLine line = demand.Line;
    private readonly IReadOnlyList<Place> zones = demand.Zones;

    /// <summary>Where a bar that reaches the left end of the beam stops.</summary>
    public double LeftEnd => -Overrun(line.Supports[0]);

    /// <summary>Where a bar that reaches the right end of the beam stops.</summary>
    public double RightEnd => line.Length + Overrun(line.Supports[^1]);

    /// <summary>The runs of one size of bar on one face.</summary>
    /// <param name="countIn">How many such bars a zone has.</param>
    /// <param name="endTowards">Where bars stop that run from a zone towards its neighbour.</param>
    public List<BarRun> Find(Func<Place, int> countIn, Func<Place, Place, double> endTowards)
    {
        var counts = zones.Select(countIn).ToList();
        var mostBars = counts.Max();
        List<Extent> bars = [];
        for (var k = 1; k <= mostBars; k++)
        {
            bars.AddRange(ExtentsOfBar(k, counts, endTowards));
        }

        return [.. bars.GroupBy(bar => bar).Select(alike => new BarRun(alike.Key.From, alike.Key.To, alike.Count()))];
    }

    /// <summary>The lengths of beam that have a k-th bar, from left to right.</summary>
    private List<Extent> ExtentsOfBar(int k, List<int> counts, Func<Place, Place, double> endTowards)
    {
        List<Extent> extents = [];
        var first = counts.FindIndex(count => count >= k);
        while (first >= 0)
        {
            var last = first;
            while (last + 1 < counts.Count && counts[last + 1] >= k)
            {
                last++;
            }

            var extent = ExtentThrough(first, last, endTowards);
            if (extents.Count > 0 && extent.From < extents[^1].To + ShortGap)
            {
                extents[^1] = new Extent(Math.Min(extents[^1].From, extent.From), Math.Max(extents[^1].To, extent.To));
            }
            else
            {
                extents.Add(extent);
            }

            first = counts.FindIndex(last + 1, count => count >= k);
        }

        return extents;
    }

    /// <summary>A bar through these zones. One that reaches the face of an outer support runs on to the end of the beam.</summary>
    private Extent ExtentThrough(int first, int last, Func<Place, Place, double> endTowards)
    {
        var from = first == 0 ? LeftEnd : endTowards(zones[first], zones[first - 1]);
        var leftFace = Math.Max(LeftEnd, line.LeftFace(0));
        if (from < leftFace + Negligible.Length)
        {
            from = LeftEnd;
        }

        var to = last == zones.Count - 1 ? RightEnd : endTowards(zones[last], zones[last + 1]);
        var rightFace = Math.Min(RightEnd, line.Length - (line.Supports[^1].Width.Value / 2));
        if (to > rightFace - Negligible.Length)
        {
            to = RightEnd;
        }

        return new Extent(from, to);
    }

    /// <summary>How far a bar runs past the centre line of an outer support; negative at a free end.</summary>
    private double Overrun(Support support)
    {
        if (support.IsFree)
        {
            return -beam.Materials.Cover.Value;
        }

        if (support.Width.Value > 0)
        {
            return (support.Width.Value / 2) - beam.Code.Anchorage.HookTailCover;
        }

        return beam.Code.Anchorage.MinimumEmbedment;
    }

    /// <summary>Where one bar starts and stops.</summary>
    private readonly record struct Extent(double From, double To);
}
