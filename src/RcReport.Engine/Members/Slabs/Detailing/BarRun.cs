using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Detailing;

/// <summary>What a run of bars in a slab is for.</summary>
internal enum RunRole
{
    Span,
    Support,

    /// <summary>Across a strip, for shrinkage and temperature.</summary>
    Shrinkage,

    /// <summary>Under top bars, to hold them in place.</summary>
    Distribution,
}

/// <summary>One end of a bar: where it lies along its axis, mm, and the angle of its hook; 0 for a straight end.</summary>
internal readonly record struct RunEnd(double At, int Hook = 0)
{
    /// <summary>It lies in a beam, and is one bar with any that meets it from the next panel.</summary>
    public bool MayJoin { get; init; }
}

/// <summary>Equal bars side by side, in mm and kg. Positions are in plan, and the depth is from the top face to their centres.</summary>
internal sealed record BarRun(
    RunRole Role,
    Axis Along,
    SpacedBars Bars,
    RunEnd Start,
    RunEnd End,
    Interval Spread,
    double Depth
)
{
    /// <summary>Runs of the same bar share it.</summary>
    public int Mark { get; init; }

    public bool IsTop { get; init; }

    /// <summary>The length of each lap, where the bar is longer than can be bought.</summary>
    public double Lap { get; init; }

    /// <summary>The straight length that develops one of its bars.</summary>
    public double Development { get; init; }

    /// <summary>What its hooks add to the length of a bar.</summary>
    public double HookLength { get; init; }

    public Interval Extent => new(Start.At, End.At);

    /// <summary>The first and the last lie no more than half a spacing from the ends of the spread.</summary>
    public int Count => Math.Max(1, (int)Math.Ceiling(Math.Round(Spread.Width / Bars.Spacing, 6)));

    public int Laps =>
        Math.Max(0, (int)Math.Ceiling((Extent.Width + HookLength - Lap) / (ScheduleBuilder.StockLength - Lap)) - 1);

    /// <summary>Of one bar, with its hooks and laps.</summary>
    public double Length => Math.Round(Extent.Width + HookLength + (Laps * Lap));

    public double Mass => Count * Length * Bars.Size.Area * ColumnPiece.Density;

    /// <summary>The same runs with their hooks measured and their marks given.</summary>
    public static List<BarRun> Listed(IEnumerable<BarRun> runs, AnchorageRules rules)
    {
        Dictionary<object, int> marks = [];
        List<BarRun> listed = [];
        foreach (var run in runs)
        {
            var db = run.Bars.Size.Diameter;
            var measured = run with { HookLength = AddedBy(run.Start, db, rules) + AddedBy(run.End, db, rules) };
            var shape = (
                run.Role,
                run.Bars,
                measured.Length,
                Math.Min(run.Start.Hook, run.End.Hook),
                Math.Max(run.Start.Hook, run.End.Hook)
            );
            marks.TryAdd(shape, marks.Count + 1);
            listed.Add(measured with { Mark = marks[shape] });
        }

        return listed;
    }

    /// <summary>The bend and the tail, less the straight length that the bend replaces.</summary>
    private static double AddedBy(RunEnd end, double db, AnchorageRules rules)
    {
        if (end.Hook == 0)
        {
            return 0;
        }

        var outside = rules.OutsideBendRadius(db);
        var bend = double.DegreesToRadians(end.Hook) * (outside - (db / 2));
        var tail = end.Hook == 90 ? rules.TailOf90DegreeHook(db) : rules.TailOf180DegreeHook(db);
        return bend + tail - outside;
    }
}
