using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Turns the sections of a span's three zones, and the places where their extra bars stop, into bars.</summary>
internal sealed class SpanBuilder(SpanView span, IReadOnlyList<Cut> cuts)
{
    private readonly List<LongBar> bars = [];
    private readonly HashSet<Lap> laps = [];

    private static BarEnd OpenLeft => new(EndShape.RunsOn, 0);

    private BarEnd OpenRight => new(EndShape.RunsOn, span.Outline.Length);

    public BuiltSpan Build()
    {
        foreach (var face in Faces.Both)
        {
            AddMainBars(face);
        }

        AddSideBars();
        return new BuiltSpan(span, cuts, bars, [.. laps]);
    }

    /// <summary>Walks the stretches from left to right. A bar goes on wherever the next has the same one in its place.</summary>
    private void AddMainBars(Face face)
    {
        var zones = span.Sites.Select(site => span.BarsIn(site.Zone, face)).ToList();
        for (var first = 0; first < zones.Count; first++)
        {
            foreach (var bar in zones[first])
            {
                if (first > 0 && bar.Among(zones[first - 1])?.Size == bar.Size)
                {
                    continue;
                }

                var centre = bar.Centre;
                var last = first;
                while (last + 1 < zones.Count && bar.Among(zones[last + 1]) is { } next && next.Size == bar.Size)
                {
                    centre = LongBar.Inmost(face.Role(), centre, next.Centre);
                    last++;
                }

                var bond = span.Checks.Anchorage.BondOf(face, bar.Size);
                var left = first == 0 ? OpenLeft : EndOf(bar, face, first, first - 1, bar.Among(zones[first - 1]));
                var right =
                    last == zones.Count - 1 ? OpenRight : EndOf(bar, face, last, last + 1, bar.Among(zones[last + 1]));
                bars.Add(new LongBar(face.Role(), bar.Layer, bar.Lane, centre, bond, left, right));
            }
        }
    }

    /// <summary>The end of a bar that leaves its last stretch for one that has another bar in its place, or none.</summary>
    private BarEnd EndOf(ZoneBar bar, Face face, int own, int next, ZoneBar? other)
    {
        var anchorage = span.Checks.Anchorage;
        if (bar.Exceeds(other))
        {
            var cut = CutFrom(face, own, next);
            var bond = anchorage.BondOf(face, bar.Size);
            return new BarEnd(EndShape.Straight, cut.X)
            {
                Idle = cut.Extension,
                InTension = bond.Straight,
                InCompression = bond.Straight,
                CarriedOn = other is null ? 0 : other.Size.Area / bar.Size.Area,
            };
        }

        // The smaller bar laps the last part of the larger, which is the one that counts there.
        var larger = CutFrom(face, next, own);
        var required = anchorage.LapBetween(face, other!.Size, bar.Size);
        var length = CutLengths.RoundUp(required.Value);
        var end = larger.X - (larger.Bars.Direction * length);
        laps.Add(new Lap(face.Role(), Math.Min(end, larger.X), Math.Max(end, larger.X), bar.Size, required));
        return new BarEnd(EndShape.Straight, end) { Idle = length + Negligible.Length / 100 };
    }

    private Cut CutFrom(Face face, int own, int next) =>
        cuts.First(cut =>
            cut.Bars.Face == face && cut.Bars.Own == span.Sites[own] && cut.Bars.Next == span.Sites[next]
        );

    /// <summary>Side bars are the same in every zone, and run the whole length.</summary>
    private void AddSideBars()
    {
        var layouts = span.Sites.Select(site => span.Zones.StepsOf(site.Zone).Layout);
        var tightest = layouts.MaxBy(layout => layout.Cage.StirrupDiameter)!;
        foreach (var (index, (centre, size)) in tightest.SideBars.Index())
        {
            var lane = new Lane(Share: index % 2, size);
            var fromCentreLine = centre with { X = centre.X - tightest.CentreLine };
            var bond = span.Checks.Anchorage.BondOfSideBar(size);
            bars.Add(new LongBar(BarRole.Side, index / 2, lane, fromCentreLine, bond, OpenLeft, OpenRight));
        }
    }
}
