using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Counts the stirrups of a beam, and gives the sizes to which they are bent.</summary>
internal sealed class StirrupSchedule(CheckedZones zones, LineDemand demand)
{
    /// <summary>The stirrups of each stretch that has any.</summary>
    public List<StirrupSet> Sets()
    {
        List<StirrupSet> sets = [];
        foreach (var site in demand.Sites)
        {
            if (zones.Cages[site.Zone].Stirrups is { } stirrups)
            {
                var start = demand.Line.Start(site.Span.Index);
                var count = Math.Max(0, CountIn(site, stirrups.Spacing));
                sets.Add(new StirrupSet(site.Zone, stirrups, start + site.From, start + site.To, count));
            }
        }

        return sets;
    }

    /// <summary>The lines of the schedule for these sets. Equal pieces share a line.</summary>
    public IEnumerable<ScheduledBar> Bars(List<StirrupSet> sets)
    {
        var byShape = sets.SelectMany(PiecesOf).GroupBy(piece => (piece.Role, piece.Size, piece.Length));
        return byShape.Select(alike => alike.First() with { Count = alike.Sum(piece => piece.Count) });
    }

    private static int SpacesIn(double length, double spacing) =>
        (int)Math.Ceiling((length / spacing) - CutLengths.Rounding);

    private int CountIn(ShearSite site, double spacing)
    {
        var length = site.To - site.From;
        if (site.Stretch != Stretch.Middle)
        {
            // In any beam, the first stirrup stands where a frame's first hoop must.
            return SpacesIn(length - zones.Beam.Code.Seismic.FirstHoopDistance, spacing) + 1;
        }

        // The support zones hold the stirrups on their inner boundaries, and a cantilever has only one such zone.
        var spaces = SpacesIn(length, spacing);
        return demand.Bays[site.Span.Index].IsCantilever ? spaces : spaces - 1;
    }

    /// <summary>A closed stirrup with two 135° hooks, and a crosstie for each further leg. Sizes are outside ones.</summary>
    private IEnumerable<ScheduledBar> PiecesOf(StirrupSet set)
    {
        var rules = zones.Beam.Code.Anchorage;
        var size = set.Stirrups.Size;
        var legs = set.Stirrups.Legs;
        var concrete = zones.StepsOf(set.Zone).Layout.Concrete;
        var outline = concrete.WebWithin(zones.Beam.Materials.Cover.Value) ?? concrete.Outline;
        var hook = rules.TailOfStirrupHook(size.Diameter) + rules.OutsideStirrupBendRadius(size.Diameter);
        var height = outline.Bottom - outline.Top;
        if (legs >= ClosedStirrup.Legs)
        {
            var length = CutLengths.RoundUp(outline.Perimeter + (2 * hook));
            yield return new ScheduledBar(BarRole.Stirrup, size, set.Count, length)
            {
                Legs = [Math.Round(outline.Across.Width), Math.Round(height), hook],
                Outline = outline,
            };
        }

        if (legs != ClosedStirrup.Legs)
        {
            // A single leg is a crosstie alone.
            var crossties = Math.Max(1, legs - ClosedStirrup.Legs);
            var length = CutLengths.RoundUp(height + (2 * hook));
            yield return new ScheduledBar(BarRole.Crosstie, size, set.Count * crossties, length)
            {
                Legs = [hook, Math.Round(height), hook],
            };
        }
    }
}
