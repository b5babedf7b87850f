using System.Globalization;

namespace RcReport.Documents.Formats.Xlsx;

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
    /// <summary>The most that its formula may come to say, which its row leaves room for.</summary>
    public string? Longest { get; init; }

    public static GridCell Of(Text text, Look look = Look.Plain, Align align = Align.Left) =>
        new(text.ToString(), null, new(look, align));

    public static GridCell Of(double number, string format = "General", Look look = Look.Plain) =>
        new("", number, new(look, Align.Right, format));
}

/// <summary>One sheet of a workbook. Rows count from 1, and columns are letters.</summary>
/// <param name="name">What its tab says.</param>
/// <param name="widths">Of the columns, in characters; 0 hides one.</param>
internal sealed class Grid(string name, params double[] widths)
{
    private const double LineHeight = 13;
    private const double TallestRow = 409;

    public string Name { get; } = name;

    public IReadOnlyList<double> Widths { get; } = widths;

    public SortedDictionary<(int Row, char Column), GridCell> Cells { get; } = [];

    /// <summary>The last column of each cell that spans several.</summary>
    public SortedDictionary<(int Row, char Column), char> Merged { get; } = [];

    /// <summary>The first rows of tables that should each print on one page.</summary>
    public List<int> TableStarts { get; } = [];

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

    /// <summary>Adds a row that is one cell, as far as <paramref name="last"/> or all the way.</summary>
    public int AddAcross(GridCell cell, char? last = null)
    {
        var row = Add(cell);
        Merged[(row, 'A')] = last ?? LastShown;
        return row;
    }

    /// <summary>In points. Spreadsheets do not reliably fit a row to its text, and never to that of a merged cell.</summary>
    public double HeightOf(int row)
    {
        double Needed(char column)
        {
            if (!Cells.TryGetValue((row, column), out var cell))
            {
                return LineHeight;
            }

            var scale = cell.Style.Look switch
            {
                Look.Title => 1.5,
                Look.Quiet => 0.9,
                _ => 1,
            };
            var room =
                widths[(column - 'A')..(Merged.GetValueOrDefault((row, column), column) - 'A' + 1)].Sum() / scale;
            return scale
                * LineHeight
                * (cell.Longest ?? cell.Words).Split('\n').Sum(line => Math.Max(1, Math.Ceiling(line.Length / room)));
        }

        return Math.Min(TallestRow, 2 + Enumerable.Range('A', LastShown - 'A' + 1).Max(column => Needed((char)column)));
    }

    /// <summary>The rows after which a page ends so that no table is split, for a page of this height in points.</summary>
    public IEnumerable<int> PageEnds(double page)
    {
        double Between(int from, int to) => Enumerable.Range(from, to - from).Sum(HeightOf);
        var (room, used) = (page - Between(1, FrozenRows + 1), 0.0);
        foreach (var (start, next) in TableStarts.Zip(TableStarts.Skip(1).Append(LastRow + 1)))
        {
            var height = Between(start, next);
            if (used > 0 && used + height > room)
            {
                used = 0;
                yield return start - 1;
            }

            used += height;
        }
    }
}
