namespace RcReport.Engine.Members.Earthquakes.Model;

/// <summary>A value that the earthquake takes from elsewhere: from the user, from an analysis, or from other steps.</summary>
internal sealed record Supplied
{
    private Measure value;
    private bool isGiven;
    private Expr? formula;

    public static Supplied Given(Measure value) => new() { value = value, isGiven = true };

    public static Supplied Analysed(double value) => new() { value = value };

    public static Supplied Worked(Expr formula) => new() { formula = formula };

    /// <summary>Records it as the kind of step that says where it came from. Only a formula cites the source.</summary>
    public Step Record(Sheet sheet, string name, Unit unit, Source source, string? symbol = null)
    {
        if (formula is not null)
        {
            return sheet.Step(name, formula, source, unit, symbol);
        }

        return isGiven ? sheet.Given(name, value, unit, symbol) : sheet.Analysis(name, value.Value, unit, symbol);
    }
}

/// <summary>How the floor at the top of a storey moves under the storey forces, and what it carries.</summary>
/// <param name="Displacement">Of its centre of mass, elastic and without ρ, mm.</param>
/// <param name="Gravity">The unfactored dead and live load of that floor alone, N; null takes its seismic weight.</param>
internal sealed record StoreyMotion(Supplied Displacement, Supplied? Gravity)
{
    /// <summary>The storey's largest elastic drift at an edge, mm, where that is the one to limit.</summary>
    public Supplied? EdgeDrift { get; init; }
}
