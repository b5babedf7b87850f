namespace RcReport.Engine.Codes.Earthquake;

/// <summary>The earthquake standard, which holds under every edition of the concrete code.</summary>
internal static class EarthquakeStandard
{
    public const string Name = "SNI 1726:2019";

    /// <summary>The source that a step prints. A leading T marks a table.</summary>
    public static Source Cite(string clause) => Source.Standard(Name, clause);

    /// <summary>A table's value on the straight line between two columns, or that of its first or last beyond them.</summary>
    public static Expr Interpolate(Expr at, double[] columns, double[] values)
    {
        var next = Array.FindIndex(columns, column => at.Value <= column);
        if (next < 0)
        {
            return values[^1];
        }

        if (next == 0 || at.Value == columns[next] || values[next - 1] == values[next])
        {
            return values[next];
        }

        Expr from = columns[next - 1];
        Expr valueFrom = values[next - 1];
        var share = (at - from) / (columns[next] - from);
        return valueFrom + ((values[next] - valueFrom) * share);
    }
}
