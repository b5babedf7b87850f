namespace RcReport.Tests.Audit;

/// <summary>The type of a support.</summary>
internal enum Restraint
{
    Pin,
    Fixed,
    Free,
}

/// <summary>Dead, live, wind and earthquake.</summary>
internal enum LoadCase
{
    D,
    L,
    W,
    E,
}

/// <summary>How a load stands on its span.</summary>
internal enum LoadForm
{
    Uniform,
    Point,
    SpreadTorque,
    PointTorque,
}

/// <summary>A width of zero is a support whose width is not given.</summary>
internal sealed record Support(Restraint Restraint, double Width = 0)
{
    public string Yaml =>
        Width > 0
            ? $"{{ type: {Restraint.ToString().ToLowerInvariant()}, width: {Width} }}"
            : Restraint.ToString().ToLowerInvariant();
}

/// <summary>In kN and m, as typed, but for <paramref name="At"/>: mm from the span's left support. Spans count from 0.</summary>
internal sealed record BeamLoad(LoadCase Case, LoadForm Form, int Span, double Size, double At = 0)
{
    public string Yaml => $"{{ case: {Case}, span: {Span + 1}, {Amount} }}";

    private string Amount =>
        Form switch
        {
            LoadForm.Uniform => $"uniform: {Size} kN/m",
            LoadForm.Point => $"point: {Size} kN, at: {At} mm",
            LoadForm.SpreadTorque => $"torque: {Size} kNm/m",
            _ => $"torque: {Size} kNm, at: {At} mm",
        };
}

/// <summary>A continuous beam, with its spans in mm between centre lines.</summary>
internal sealed record BeamInput(
    Basis Basis,
    Shape Shape,
    IReadOnlyList<double> Spans,
    IReadOnlyList<Support> Supports,
    IReadOnlyList<BeamLoad> Loads
) : IMemberInput
{
    public bool IsPerimeter { get; init; }

    /// <summary>How far an earthquake moves the first support, which bends the first span as sway does.</summary>
    public double Sway { get; init; }

    /// <summary>The keys <c>bars</c> and <c>stirrups</c>, where they are given.</summary>
    public IReadOnlyList<string> Steel { get; init; } = [];

    public string List => "beams";

    public string Sort => Steel.Count > 0 ? "given beam" : "designed beam";

    public IReadOnlyList<BeamLine> Analyse() => [new BeamSolver(this).Solve()];

    public IEnumerable<string> Keys()
    {
        var loads = Loads.Select(load => load.Yaml).ToList();
        if (Sway > 0)
        {
            loads.Add($"{{ case: E, settlement: {Sway} mm, support: 1 }}");
        }

        List<string> keys =
        [
            .. Basis.Keys(),
            $"section: {Shape.Yaml}",
            $"spans: [{string.Join(", ", Spans.Select(span => $"{span} mm"))}]",
            $"supports: [{string.Join(", ", Supports.Select(support => support.Yaml))}]",
            $"loads: [{string.Join(", ", loads)}]",
            .. Steel,
        ];
        if (IsPerimeter)
        {
            keys.Add("perimeter: true");
        }

        return keys;
    }
}
