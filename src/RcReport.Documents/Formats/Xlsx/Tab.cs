using System.Globalization;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>One tab of a workbook. Rows count from 1, and columns are letters.</summary>
/// <param name="name">What the tab is called.</param>
/// <param name="widths">Of the columns, in characters; 0 hides one.</param>
internal sealed class Tab(string name, params double[] widths)
{
    // In points.
    private const double LineHeight = 13;
    private const double RowPadding = 2;
    private const double MaximumRowHeight = 409;

    public string Name { get; } = name;

    public IReadOnlyList<double> Widths { get; } = widths;

    public SortedDictionary<(int Row, char Column), TabCell> Cells { get; } = [];

    /// <summary>The last column of each cell that spans several.</summary>
    public SortedDictionary<(int Row, char Column), char> Merged { get; } = [];

    /// <summary>The first rows of tables that should each print on one page.</summary>
    public List<int> TableStarts { get; } = [];

    /// <summary>Ranges whose verdicts and warnings take their colours.</summary>
    public List<string> Signalled { get; } = [];

    public int LastRow { get; private set; }

    /// <summary>The rows down to this one stay in view, and head every printed page.</summary>
    public int FrozenRows { get; set; }

    /// <summary>The last column that is not hidden.</summary>
    public char LastShown => (char)('A' + Array.FindLastIndex(widths, width => width > 0));

    public TabCell this[char column, int row]
    {
        get => Cells[(row, column)];
        set => Cells[(row, column)] = value;
    }

    /// <summary>A cell's name, such as D12.</summary>
    public static string At(char column, int row) => string.Create(CultureInfo.InvariantCulture, $"{column}{row}");

    /// <summary>The name of some rows of a column, such as D12:D20.</summary>
    public static string Range(char column, int from, int to) => $"{At(column, from)}:{At(column, to)}";

    /// <summary>Names cells of this tab in a formula on any tab.</summary>
    public string Outside(string cells) => $"'{Name.Replace("'", "''", StringComparison.Ordinal)}'!{cells}";

    /// <summary>Adds a row of cells from column A on, and returns its number.</summary>
    public int Add(params IEnumerable<TabCell> cells)
    {
        LastRow++;
        foreach (var (i, cell) in cells.Index())
        {
            this[(char)('A' + i), LastRow] = cell;
        }

        return LastRow;
    }

    /// <summary>Adds a row that is one cell, as far as <paramref name="last"/> or all the way, and returns its number.</summary>
    public int AddAcross(TabCell cell, char? last = null)
    {
        var row = Add(cell);
        Merged[(row, 'A')] = last ?? LastShown;
        return row;
    }

    /// <summary>
    /// A row's height, in points.
    /// Spreadsheets do not reliably fit a row to its text, and never to that of a merged cell.
    /// </summary>
    public double HeightOf(int row)
    {
        var lastShown = LastShown;
        var tallest = 0.0;
        for (var column = 'A'; column <= lastShown; column++)
        {
            tallest = Math.Max(tallest, HeightOf(column, row));
        }

        return Math.Min(MaximumRowHeight, RowPadding + tallest);
    }

    /// <summary>The rows after which a page ends so that no table is split, for a page of this height in points.</summary>
    public List<int> PageEnds(double pageHeight)
    {
        var room = pageHeight - HeightOfRows(1, FrozenRows);
        var used = 0.0;
        List<int> ends = [];
        foreach (var (i, first) in TableStarts.Index())
        {
            var last = i + 1 < TableStarts.Count ? TableStarts[i + 1] - 1 : LastRow;
            var height = HeightOfRows(first, last);
            if (used > 0 && used + height > room)
            {
                ends.Add(first - 1);
                used = 0;
            }

            used += height;
        }

        return ends;
    }

    private double HeightOfRows(int first, int last) => Enumerable.Range(first, last - first + 1).Sum(HeightOf);

    private double HeightOf(char column, int row)
    {
        if (!Cells.TryGetValue((row, column), out var cell))
        {
            return LineHeight;
        }

        var fontScale = cell.Style.Look switch
        {
            Look.Title => 1.5,
            Look.Quiet => 0.9,
            _ => 1,
        };
        var lastColumn = Merged.GetValueOrDefault((row, column), column);
        var charactersAcross = widths[(column - 'A')..(lastColumn - 'A' + 1)].Sum() / fontScale;
        var paragraphs = (cell.Longest ?? cell.Words).Split('\n');
        var lineCount = paragraphs.Sum(paragraph => Math.Max(1, Math.Ceiling(paragraph.Length / charactersAcross)));
        return fontScale * LineHeight * lineCount;
    }
}
