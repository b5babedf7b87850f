namespace RcReport.Tests.Audit;

/// <summary>The bars of one line of beams, one by one, chained and with their development lengths.</summary>
internal sealed record Cage(IReadOnlyList<Bar> Bars, IReadOnlyList<Row> Stirrups)
{
    public static Cage Of(BeamLine line, BarList list)
    {
        var cage = new Cage(
            [.. list.Rows.Where(row => row.Face != Face.Stirrup).OrderBy(row => row.From).SelectMany(BarsOf)],
            [.. list.Rows.Where(row => row.Face == Face.Stirrup).OrderBy(row => row.From)]
        );
        foreach (var bar in cage.Bars)
        {
            bar.Next = cage.Bars.FirstOrDefault(other => other.Previous is null && IsSpliced(bar, other, list));
            bar.Next?.Previous = bar;
        }

        foreach (var row in cage.Bars.GroupBy(bar => bar.Row))
        {
            var left = cage.DevelopmentFrom(line, row.Key, row.Key.From, row.Key.LeftEnd);
            var right = cage.DevelopmentFrom(line, row.Key, row.Key.To, row.Key.RightEnd);
            foreach (var bar in row)
            {
                bar.LeftDevelopment = left;
                bar.RightDevelopment = right;
            }
        }

        return cage;
    }

    public IEnumerable<Row> StirrupsOver(double from, double to) => Stirrups.Where(run => run.Overlaps(from, to));

    /// <summary>The run at a place, or the stronger of two that meet within 60 mm of it.</summary>
    public Row? StirrupsAt(double x) => StirrupsOver(x - 60, x + 60).MaxBy(run => run.AreaPerLength);

    private static IEnumerable<Bar> BarsOf(Row row) => row.Across.Select(across => new Bar(row, across));

    private static bool IsSpliced(Bar left, Bar right, BarList list)
    {
        var isInLine =
            left.Face == right.Face
            && Math.Abs(left.Across - right.Across) < 8
            && Math.Abs(left.Row.Depth - right.Row.Depth) < 12;
        if (!isInLine || right.Row.From <= left.Row.From || right.Row.To <= left.Row.To)
        {
            return false;
        }

        if (left.Row.RightEnd == BarEnd.Coupler)
        {
            return right.Row.LeftEnd == BarEnd.Coupler && Math.Abs(left.Row.To - right.Row.From) < 2;
        }

        return list.Laps.Any(lap =>
            lap.Face == left.Face && Math.Abs(lap.From - right.Row.From) < 2 && Math.Abs(lap.To - left.Row.To) < 2
        );
    }

    private double DevelopmentFrom(BeamLine line, Row row, double x, BarEnd end)
    {
        var development = new Development(line.Basis, line.Spans[0].Shape);
        var isInSupport = !line.Spans.Any(span => x > span.LeftFace && x < span.RightFace);
        var straight = Math.Max(300, development.Straight(row, StirrupsOver(row.From, row.To)));
        var isHooked = end is BarEnd.Hook90 or BarEnd.Hook180;
        return isHooked ? Math.Min(straight, development.Hooked(row, isInSupport)) : straight;
    }
}
