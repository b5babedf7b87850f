using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Common;

/// <summary>The tables, means and charts that the sheets of tested pieces share.</summary>
internal static class PieceSteps
{
    /// <summary>A mean of more values than this is given without its sum written out.</summary>
    private const int MaximumTermsWritten = 6;

    /// <summary>Starts the table that has a row for each piece.</summary>
    public static StepTable Table(Sheet sheet) => sheet.Table("tables.piece");

    /// <summary>Starts a table's next row, with its number, which its symbols carry, and its name where it has one.</summary>
    public static Sheet NextRow(StepTable table, string? name = null)
    {
        var number = table.Rows.Count + 1;
        var digits = FormattableString.Invariant($"{number}");
        var caption =
            name is null || name == digits
                ? new Message("captions.piece", digits)
                : new Message("captions.named_piece", number, name);
        return table.Row($"_{digits}", caption);
    }

    /// <summary>Records the mean of some steps, in their unit.</summary>
    public static Step Mean(Sheet sheet, string name, IReadOnlyList<Step> values, string symbol)
    {
        var unit = values[0].Unit;
        if (values.Count <= MaximumTermsWritten)
        {
            return sheet.Step(name, Sum(values) / values.Count, Source.Statistics, unit, symbol);
        }

        return sheet.Solved(name, values.Average(value => value.Value), unit, Source.Statistics, [.. values], symbol);
    }

    /// <summary>
    /// Refuses a result that no concrete has, since it comes from a wrong unit or a mistyped reading. The limits are
    /// in the unit that the result is printed in.
    /// </summary>
    public static void RefuseImplausible(Step result, double minimum, double maximum, Location location)
    {
        var printed = result.Value / result.Unit.Scale;
        if (printed < minimum || printed > maximum)
        {
            var amount = new Amount(result.Value, result.Unit);
            throw new InputException(location, new("errors.implausible", amount, minimum, maximum));
        }
    }

    /// <summary>Readings, as dots on a chart.</summary>
    public static Series Measured(IReadOnlyList<Point> readings) =>
        new(new("series.measured"), readings, Stroke.Dots, Family: 1);

    /// <summary>A chart of stress against strain, with those of the series that have points.</summary>
    public static Chart StressChart(params Series[] series)
    {
        var drawn = Array.FindAll(series, one => one.Points.Count > 0);
        return new Chart("stress", new ChartAxis("strain", Unit.None), new ChartAxis("stress", Unit.MPa), drawn);
    }
}
