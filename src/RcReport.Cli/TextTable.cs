namespace RcReport.Cli;

/// <summary>Columns of text for a terminal. One column gives way, and wraps, where they do not fit.</summary>
internal static class TextTable
{
    private const int Gap = 3;
    private const int MinimumWrappedWidth = 18;

    /// <param name="rows">The headings, and then the cells.</param>
    /// <param name="width">The terminal's; null for no limit.</param>
    /// <param name="wrapping">The column that gives way.</param>
    /// <returns>Each row's lines. The headings' include a rule.</returns>
    public static List<string> Of(List<string[]> rows, int? width, int wrapping)
    {
        var widths = new int[rows[0].Length];
        for (var column = 0; column < widths.Length; column++)
        {
            widths[column] = rows.Max(row => row[column].Length);
        }

        var room = width is > 0 ? width.Value - 1 : int.MaxValue;
        var excess = Math.Max(0, TotalOf(widths) - room);
        var minimum = Math.Min(MinimumWrappedWidth, widths[wrapping]);
        widths[wrapping] = Math.Max(minimum, widths[wrapping] - excess);

        var printed = rows.ConvertAll(row => LinesOf(row, widths, wrapping));
        printed[0] += "\n" + new string('─', TotalOf(widths));
        return printed;
    }

    private static int TotalOf(int[] widths) => widths.Sum() + (Gap * (widths.Length - 1));

    /// <summary>After a row's first line, only the column that wraps says anything.</summary>
    private static string LinesOf(string[] row, int[] widths, int wrapping)
    {
        List<string> lines = [];
        string[] cells = [.. row];
        foreach (var part in Wrapped(row[wrapping], widths[wrapping]))
        {
            cells[wrapping] = part;
            var padded = cells.Select((cell, column) => cell.PadRight(widths[column] + Gap));
            lines.Add(string.Concat(padded).TrimEnd());
            Array.Fill(cells, "");
        }

        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Wrapped(string text, int width)
    {
        while (text.Length > width)
        {
            var space = text.LastIndexOf(' ', width);
            var end = space > 0 ? space : width;
            yield return text[..end];
            text = text[end..].TrimStart();
        }

        yield return text;
    }
}
