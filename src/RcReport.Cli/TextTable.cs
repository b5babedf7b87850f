namespace RcReport.Cli;

/// <summary>Columns of text for a terminal. One column gives way, and wraps, where they do not fit.</summary>
internal static class TextTable
{
    private const int Gap = 3;
    private const int Narrowest = 18;

    /// <param name="rows">The headings, and then the cells.</param>
    /// <param name="width">The terminal's; null for no limit.</param>
    /// <param name="wrapping">The column that gives way.</param>
    /// <returns>Each row's lines. The headings' include a rule.</returns>
    public static List<string> Of(List<string[]> rows, int? width, int wrapping)
    {
        var widths = Enumerable
            .Range(0, rows[0].Length)
            .Select(column => rows.Max(row => row[column].Length))
            .ToArray();
        var excess = widths.Sum() + (Gap * (widths.Length - 1)) - (width is > 0 ? width.Value - 1 : int.MaxValue);
        widths[wrapping] = Math.Max(Math.Min(Narrowest, widths[wrapping]), widths[wrapping] - Math.Max(0, excess));
        string Line(IEnumerable<string> cells) =>
            string.Concat(cells.Select((cell, i) => cell.PadRight(widths[i] + Gap))).TrimEnd();
        var lines = rows.ConvertAll(row =>
            string.Join(
                '\n',
                Wrapped(row[wrapping], widths[wrapping])
                    .Select(
                        (part, line) =>
                            Line(
                                row.Select(
                                    (cell, i) =>
                                        i == wrapping ? part
                                        : line == 0 ? cell
                                        : ""
                                )
                            )
                    )
            )
        );
        lines[0] += "\n" + new string('─', widths.Sum() + (Gap * (widths.Length - 1)));
        return lines;
    }

    private static IEnumerable<string> Wrapped(string text, int width)
    {
        while (text.Length > width)
        {
            var end = text.LastIndexOf(' ', width) is > 0 and var space ? space : width;
            yield return text[..end];
            text = text[end..].TrimStart();
        }

        yield return text;
    }
}
