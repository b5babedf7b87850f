namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Makes the list of bars of a line of spans: one beam, or a frame's beams through their columns.</summary>
internal static class BarList
{
    /// <summary>Laps with no room are moved so many times at most. Each time leaves fewer places, and then couplers.</summary>
    private const int MaximumRounds = 30;

    /// <summary>Joins the spans' bars through the supports, anchors and splices them, and adds the stirrups.</summary>
    /// <param name="line">The spans, from left to right.</param>
    /// <param name="marksTaken">How many marks the member's other lists have, which this one's follow.</param>
    public static Schedule Of(IReadOnlyList<LaidSpan> line, int marksTaken = 0)
    {
        var rows = Rows(Joined(line)).ToList();
        List<Lap> crowded = [];
        var spliced = Spliced(line, rows, crowded);
        for (var round = 0; round < MaximumRounds && spliced.Crowded.Except(crowded).Any(); round++)
        {
            crowded.AddRange(spliced.Crowded);
            spliced = Spliced(line, rows, crowded);
        }

        var bars = spliced.Bars;
        var laps = spliced.Laps;
        var sets = line.SelectMany(span => new StirrupRuns(span, laps, bars).Sets()).ToList();
        bars.AddRange(StirrupRows(sets));

        var marked = bars.Select((bar, i) => bar with { Mark = marksTaken + i + 1 }).ToList();
        int MarkOf(StirrupSet set) => marked.First(bar => IsSamePiece(bar, set.Pieces[0])).Mark;
        return new Schedule(marked, sets.ConvertAll(set => set with { Mark = MarkOf(set) }), laps);
    }

    /// <summary>Cuts the rows to stock lengths. A draft asks how laps lie only where bars of two sizes meet.</summary>
    private static SplicedBars Spliced(IReadOnlyList<LaidSpan> line, List<List<LongBar>> rows, List<Lap> crowded)
    {
        var laps = line.SelectMany(span => span.Laps()).ToList();

        var splicer = new Splicer(line, crowded);
        var bars = rows.SelectMany(row => splicer.Pieces(row, laps)).ToList();
        laps = [.. laps.DistinctBy(lap => (lap.Role, lap.From, lap.To)).OrderBy(lap => (lap.Role, lap.From))];
        if (!line[0].View.Zones.Book.IsDraft || line.Any(span => span.Built.Laps.Count > 0))
        {
            laps = laps.ConvertAll(lap => lap with { Lie = new LapFit(lap, line, bars).Lie() });
        }

        return new SplicedBars(bars, laps);
    }

    private static List<LongBar> Joined(IReadOnlyList<LaidSpan> line)
    {
        List<LongBar> bars = [];
        foreach (var (index, span) in line.Index())
        {
            foreach (var bar in span.Bars(stopAtLeft: index == 0, stopAtRight: index == line.Count - 1))
            {
                var before = bars.FindIndex(other => other.RunsInto(bar));
                if (before < 0)
                {
                    bars.Add(bar);
                }
                else
                {
                    bars[before] = bars[before].JoinedTo(bar);
                }
            }
        }

        if (bars.Exists(bar => bar.Left.Shape == EndShape.RunsOn || bar.Right.Shape == EndShape.RunsOn))
        {
            throw new InvalidOperationException("The spans on either side of a support have different bars there.");
        }

        return bars;
    }

    /// <summary>Equal bars side by side: top, bottom and then side bars, each layer from left to right.</summary>
    private static IEnumerable<List<LongBar>> Rows(List<LongBar> bars) =>
        bars.OrderBy(bar => (bar.Role, bar.Layer, bar.Left.X, -bar.Right.X))
            .GroupBy(bar => (bar.Role, bar.Size, Math.Round(bar.Centre.Y, 3), bar.Left.X, bar.Right.X))
            .Select(alike => alike.OrderBy(bar => bar.Centre.X).ToList());

    private static bool IsSamePiece(ScheduledBar one, ScheduledBar other) =>
        one.Role == other.Role && one.Size == other.Size && one.Length == other.Length;

    /// <summary>Equal pieces share a line, whichever runs they stand in.</summary>
    private static IEnumerable<ScheduledBar> StirrupRows(List<StirrupSet> sets) =>
        sets.SelectMany(set => set.Pieces.Select(piece => piece with { Count = piece.Count * set.Count }))
            .GroupBy(piece => (piece.Role, piece.Size, piece.Length))
            .Select(alike => alike.First() with { Count = alike.Sum(piece => piece.Count) });

    /// <summary>The top, bottom and side bars, and their laps.</summary>
    private sealed record SplicedBars(List<ScheduledBar> Bars, List<Lap> Laps)
    {
        public IEnumerable<Lap> Crowded => Laps.Where(lap => lap.Lie == LapLie.Crowded);
    }
}
