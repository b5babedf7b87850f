namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Starts sheets: each with a name that a spreadsheet accepts and no other has, and with the title block.</summary>
internal sealed class SheetHeads(Phrasebook words, TitleBlock title)
{
    private const int LongestName = 31;

    // Excel keeps this name for itself.
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "History" };

    public Grid Start(string name, Text heading, params double[] widths)
    {
        var grid = new Grid(Unique(name), widths);
        Text Field(string key, string? value) => value is null ? Text.Empty : $"{words[$"frame.{key}"]}: {value}";
        grid.AddAcross(GridCell.Of(heading, Look.Title));
        grid.AddAcross(
            GridCell.Of(
                Text.Join(
                    "   |   ",
                    [
                        title.Project,
                        title.Firm ?? "",
                        Field("number", title.Number),
                        Field("revision", title.Revision),
                        title.Date,
                    ]
                ),
                Look.Quiet
            )
        );
        if (title.Watermark is { } watermark)
        {
            grid.AddAcross(GridCell.Of(watermark, Look.Alarm));
        }

        return grid;
    }

    private string Unique(string name)
    {
        // A spreadsheet reads _x0041_ as the letter A.
        var safe = string.Concat(
                name.Select(letter =>
                    char.IsControl(letter)
                    || char.IsSurrogate(letter)
                    || letter >= '\uFFFE'
                    || @"[]:*?/\".Contains(letter, StringComparison.Ordinal)
                        ? '-'
                        : letter
                )
            )
            .Replace("_x", "-x", StringComparison.Ordinal);
        string Named(string ending) =>
            safe[..Math.Min(safe.Length, LongestName - ending.Length)].Trim('\'', ' ') is { Length: > 0 } start
                ? start + ending
                : "-" + ending;
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(count => Named(count == 1 ? "" : FormattableString.Invariant($" ({count})")))
            .First(taken.Add);
    }
}
