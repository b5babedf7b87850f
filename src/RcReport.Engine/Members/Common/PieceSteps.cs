using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Common;

/// <summary>What the sheets of tested pieces share.</summary>
internal static class PieceSteps
{
    /// <summary>A row of a table for each piece, with its name.</summary>
    public static List<T> Rows<TPiece, T>(
        Sheet sheet,
        IEnumerable<TPiece> pieces,
        Func<TPiece, string> name,
        Func<Sheet, TPiece, T> record
    ) =>
        pieces.Any() && sheet.Table("tables.piece") is var table
            ?
            [
                .. pieces.Select(
                    (piece, i) =>
                        record(table.Row(FormattableString.Invariant($"_{i + 1}"), Numbered(i, name(piece))), piece)
                ),
            ]
            : [];

    /// <summary>A row's number, which its symbols carry, and its name where it has one.</summary>
    public static Message Numbered(int index, string name) =>
        name == FormattableString.Invariant($"{index + 1}")
            ? new("captions.piece", name)
            : new("captions.named_piece", index + 1, name);

    /// <summary>Written out where the terms are few.</summary>
    public static Step Mean(Sheet sheet, string name, IReadOnlyList<Step> values, string symbol)
    {
        const int MostWritten = 6;
        return values.Count <= MostWritten
            ? sheet.Step(name, Sum(values) / values.Count, Source.Statistics, values[0].Unit, symbol)
            : sheet.Solved(
                name,
                values.Average(value => value.Value),
                values[0].Unit,
                Source.Statistics,
                [.. values],
                symbol
            );
    }

    /// <summary>A result that no concrete has comes from a wrong unit or a mistyped reading.</summary>
    public static Step Plausible(Step result, double least, double most, Location location) =>
        result.Value / result.Unit.Scale is var value && value >= least && value <= most
            ? result
            : throw new InputException(
                location,
                new("errors.implausible", new Amount(result.Value, result.Unit), least, most)
            );

    public static Series Measured(IReadOnlyList<Point> readings) =>
        new(new("series.measured"), readings, Stroke.Dots, 1);

    public static Chart StressChart(params Series[] series) =>
        new(
            "stress",
            new("strain", Unit.None),
            new("stress", Unit.MPa),
            Array.FindAll(series, one => one.Points.Count > 0)
        );
}
