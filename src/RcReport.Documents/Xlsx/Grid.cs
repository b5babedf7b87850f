using System.Globalization;

namespace RcReport.Documents.Xlsx;

internal enum Look
{
    Plain,
    Bold,
    Quiet,
    Title,
    Header,
    Band,
    Input,
    Fixed,
    Alarm,
}

/// <summary>How a cell is shown. Text that does not wrap runs on over the empty cells beside it.</summary>
internal readonly record struct CellStyle(Look Look, Align Align, string Format = "General", bool Wraps = true)
{
    /// <summary>It is text, and stays text when someone edits it.</summary>
    public bool IsQuoted { get; init; }
}

/// <summary>Words or a number. With a formula, they are what it gives for the original inputs.</summary>
internal sealed record GridCell(string Words, double? Number, CellStyle Style, string? Formula = null)
{
    public static GridCell Of(Text text, Look look = Look.Plain, Align align = Align.Left) => new(text.ToString(), null, new(look, align));

    public static GridCell Of(double number, string format = "General", Look look = Look.Plain) => new("", number, new(look, Align.Right, format));
}

/// <summary>One sheet of a workbook. Rows count from 1, and columns are letters.</summary>
/// <param name="name">What its tab says.</param>
/// <param name="widths">Of the columns, in characters; 0 hides one.</param>
internal sealed class Grid(string name, params double[] widths)
{
    private const double LineHeight = 13.5;

    public string Name { get; } = name;

    public IReadOnlyList<double> Widths { get; } = widths;

    public SortedDictionary<(int Row, char Column), GridCell> Cells { get; } = [];

    /// <summary>Ranges that are one cell.</summary>
    public List<string> Merged { get; } = [];

    /// <summary>In points, for rows with merged cells, which a spreadsheet does not fit to their text.</summary>
    public Dictionary<int, double> Heights { get; } = [];

    /// <summary>Ranges whose verdicts and warnings take their colours.</summary>
    public List<string> Signalled { get; } = [];

    public int LastRow { get; private set; }

    /// <summary>The rows down to this one stay in view, and head every printed page.</summary>
    public int FrozenRows { get; set; }

    public char LastShown => (char)('A' + Array.FindLastIndex(widths, width => width > 0));

    public GridCell this[char column, int row]
    {
        get => Cells[(row, column)];
        set => Cells[(row, column)] = value;
    }

    public static string At(char column, int row) => string.Create(CultureInfo.InvariantCulture, $"{column}{row}");

    public static string Range(char column, int from, int to) => $"{At(column, from)}:{At(column, to)}";

    /// <summary>Names cells of this sheet in a formula on any sheet.</summary>
    public string Outside(string cells) => $"'{Name.Replace("'", "''", StringComparison.Ordinal)}'!{cells}";

    public int Add(params IEnumerable<GridCell> cells)
    {
        LastRow++;
        foreach (var (i, cell) in cells.Index())
        {
            this[(char)('A' + i), LastRow] = cell;
        }

        return LastRow;
    }

    /// <summary>Adds a row that is one cell as far as <paramref name="last"/>, with room for its words or else for <paramref name="longest"/>.</summary>
    public int AddAcross(GridCell cell, char? last = null, string? longest = null)
    {
        const double TallestRow = 409;
        var (row, end, scale) = (Add(cell), last ?? LastShown, cell.Style.Look == Look.Title ? 1.5 : 1);
        var room = widths.Take(end - 'A' + 1).Sum() / scale;
        Merged.Add($"{At('A', row)}:{At(end, row)}");
        Heights[row] = Math.Min(TallestRow, 2 + (scale * LineHeight * (longest ?? cell.Words).Split('\n').Sum(line => Math.Max(1, Math.Ceiling(line.Length / room)))));
        return row;
    }
}
