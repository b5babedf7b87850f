namespace RcReport.Tests.Audit;

/// <summary>A crossing of the grid, or the bay that starts there: so many bays along x and along y.</summary>
internal readonly record struct GridPoint(int I, int J)
{
    public override string ToString() => $"{(char)('A' + J)}{I + 1}";
}

/// <summary>A frame with a slab on a real plan. Its box gives the grid, the storeys, the sections and the loads.</summary>
internal sealed record PlanInput(FrameInput Box) : IMemberInput
{
    /// <summary>Left out at every storey.</summary>
    public GridPoint? MissingColumn { get; init; }

    /// <summary>The top storey lacks the last bay of its last row.</summary>
    public bool StepsBack { get; init; }

    /// <summary>So much smaller each way are the top storey's columns.</summary>
    public double TopReduction { get; init; }

    /// <summary>This column is 100 mm larger each way than the box's, at every storey.</summary>
    public GridPoint? LargerColumn { get; init; }

    /// <summary>The secondary beams run along x, across the first so many bays of the first row.</summary>
    public int SecondaryBays { get; init; }

    /// <summary>From line A to each of them.</summary>
    public IReadOnlyList<double> SecondaryAt { get; init; } = [];

    /// <summary>Of the secondary beams and of the edge beam.</summary>
    public required Shape SmallBeam { get; init; }

    /// <summary>The length of the cantilevers from line A, which carry an edge beam; 0 for none.</summary>
    public double Cantilever { get; init; }

    public Basis Basis => Box.Basis;

    public string List => "frames";

    public string Sort => "real plan";

    public IReadOnlyList<BeamLine> Analyse() => new PlanSolver(this).Solve();

    public (double X, double Y) ColumnAt(GridPoint point, int storey)
    {
        var change = storey == Box.Storeys.Count ? -TopReduction : 0;
        change = point == LargerColumn ? 100 : change;
        return (Box.ColumnX + change, Box.ColumnY + change);
    }

    public IEnumerable<string> Keys()
    {
        List<string> keys = [.. Box.Keys().Where(key => !key.StartsWith("columns:", StringComparison.Ordinal))];
        keys.Add($"columns: [{string.Join(", ", Columns())}]");
        if (Omissions().Any())
        {
            keys.Add($"omit: [{string.Join(", ", Omissions())}]");
        }

        if (SecondaryBays > 0)
        {
            var at = string.Join(", ", SecondaryAt.Select(offset => $"{offset} mm"));
            keys.Add(
                $"secondary: [{{ bay: A1-{new GridPoint(SecondaryBays, 1)}, along: x, section: {SmallBeam.Yaml}, at: [{at}] }}]"
            );
        }

        if (Cantilever > 0)
        {
            keys.Add($"cantilevers: [{{ line: A, length: {Cantilever} mm, beams: true, edge: {SmallBeam.Yaml} }}]");
        }

        return keys;
    }

    private IEnumerable<string> Columns()
    {
        yield return $"{Box.ColumnX}x{Box.ColumnY}";
        yield return $"{{ storey: {Box.Storeys.Count}, section: {Box.ColumnX - TopReduction}x{Box.ColumnY - TopReduction} }}";
        if (LargerColumn is { } larger)
        {
            yield return $"{{ column: {larger}, section: {Box.ColumnX + 100}x{Box.ColumnY + 100} }}";
        }
    }

    private IEnumerable<string> Omissions()
    {
        if (MissingColumn is { } column)
        {
            yield return $"{{ column: {column} }}";
        }

        if (StepsBack)
        {
            var corner = new GridPoint(Box.BaysX.Count, Box.BaysY.Count);
            yield return $"{{ bay: {new GridPoint(corner.I - 1, corner.J - 1)}-{corner}, storey: {Box.Storeys.Count} }}";
        }
    }
}
