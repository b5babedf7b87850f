namespace RcReport.Tests.Audit;

/// <summary>A rectangle of slab between the centre lines of four beams. Index 0 is x, and 1 is y.</summary>
internal sealed record Panel(double[] From, double[] To)
{
    public double Size(int axis) => To[axis] - From[axis];
}

/// <summary>An unbroken line of beams along an axis, at one coordinate of the other.</summary>
internal sealed record PlanRun(int Axis, double At, double From, double To, string Name, Shape Web)
{
    /// <summary>It is a secondary or an edge beam, and rests on every beam that it meets.</summary>
    public bool IsCarried { get; init; }

    public bool Covers(double position) => position >= From && position <= To;
}

/// <summary>One storey of a real plan, counted from 1: its columns, its lines of beams and its panels.</summary>
internal sealed class PlanFloor(PlanInput plan, int storey)
{
    private readonly FrameInput box = plan.Box;

    public int Storey => storey;

    /// <summary>The grid's coordinates along x and along y.</summary>
    public double[][] Grid { get; } = [Totals(plan.Box.BaysX), Totals(plan.Box.BaysY)];

    public List<GridPoint> Columns =>
        field ??= [.. Crossings().Where(point => point != plan.MissingColumn && !IsCutOff(point))];

    public List<PlanRun> Runs => field ??= [.. MainRuns(0), .. MainRuns(1), .. CarriedRuns()];

    public List<Panel> Panels => field ??= [.. Crossings().SelectMany(PanelsFrom)];

    private bool StepsBack => plan.StepsBack && storey == box.Storeys.Count;

    public GridPoint? ColumnAt(PlanRun run, double position)
    {
        var x = run.Axis == 0 ? position : run.At;
        var y = run.Axis == 0 ? run.At : position;
        var point = new GridPoint(Array.IndexOf(Grid[0], x), Array.IndexOf(Grid[1], y));
        return Columns.Contains(point) ? point : null;
    }

    /// <summary>The lines at right angles that touch a line, from its start.</summary>
    public IEnumerable<PlanRun> Meeting(PlanRun run) =>
        Runs.Where(other => other.Axis != run.Axis && other.Covers(run.At) && run.Covers(other.At))
            .OrderBy(other => other.At);

    /// <summary>The panels that lie against a line, on its far side or its near one, over some of a stretch.</summary>
    public List<Panel> Beside(PlanRun run, double from, double to, bool isFar) =>
        Panels.FindAll(panel =>
            (isFar ? panel.From : panel.To)[1 - run.Axis] == run.At
            && panel.From[run.Axis] < to
            && panel.To[run.Axis] > from
        );

    private static double[] Totals(IReadOnlyList<double> bays) =>
        [.. Enumerable.Range(0, bays.Count + 1).Select(count => bays.Take(count).Sum())];

    private IEnumerable<GridPoint> Crossings() =>
        Enumerable
            .Range(0, Grid[1].Length)
            .SelectMany(j => Enumerable.Range(0, Grid[0].Length).Select(i => new GridPoint(i, j)));

    private bool IsCutOff(GridPoint point) => StepsBack && point == new GridPoint(box.BaysX.Count, box.BaysY.Count);

    private IEnumerable<PlanRun> MainRuns(int axis)
    {
        foreach (var (index, at) in Grid[1 - axis].Index())
        {
            var isShort = StepsBack && index == Grid[1 - axis].Length - 1;
            var name = axis == 0 ? $"{(char)('A' + index)}" : $"{index + 1}";
            var from = axis == 1 ? -plan.Cantilever : 0;
            yield return new(axis, at, from, Grid[axis][isShort ? ^2 : ^1], name, axis == 0 ? box.BeamX : box.BeamY);
        }
    }

    private IEnumerable<PlanRun> CarriedRuns()
    {
        foreach (var at in plan.SecondaryAt.Where(_ => plan.SecondaryBays > 0))
        {
            yield return new(0, at, 0, Grid[0][plan.SecondaryBays], $"A+{at}", plan.SmallBeam) { IsCarried = true };
        }

        if (plan.Cantilever > 0)
        {
            yield return new(0, -plan.Cantilever, 0, Grid[0][^1], $"A-{plan.Cantilever}", plan.SmallBeam)
            {
                IsCarried = true,
            };
        }
    }

    /// <summary>The panels of the bay that starts at a crossing, with its cantilever.</summary>
    private IEnumerable<Panel> PanelsFrom(GridPoint corner)
    {
        var (i, j) = corner;
        if (i == box.BaysX.Count || j == box.BaysY.Count || IsCutOff(new(i + 1, j + 1)))
        {
            return [];
        }

        List<double> lines = [Grid[1][j], Grid[1][j + 1]];
        if (j == 0)
        {
            lines.AddRange(Runs.Where(run => run.IsCarried && run.To > Grid[0][i]).Select(run => run.At));
        }

        lines.Sort();
        return lines.Zip(lines.Skip(1), (near, far) => new Panel([Grid[0][i], near], [Grid[0][i + 1], far]));
    }
}
