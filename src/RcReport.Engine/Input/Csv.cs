using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace RcReport.Engine.Input;

/// <summary>A row of a table, and its line in the file, counted from 1.</summary>
internal readonly record struct TableRow(int Line, string[] Cells)
{
    public bool IsBlank => Array.TrueForAll(Cells, cell => cell.Length == 0);

    /// <summary>A cell whose open quotation mark has swallowed the rows after it; -1 for none.</summary>
    public int RunOn { get; init; } = -1;

    public TableRow Whole(string file) =>
        RunOn < 0 ? this : throw new InputException(new(Line, RunOn + 1, file), new("errors.open_quote"));
}

/// <summary>Reads and writes delimited text as spreadsheets save it.</summary>
internal static partial class Csv
{
    /// <summary>The semicolon leads, since beside it a comma is a decimal sign.</summary>
    public static IReadOnlyList<string> Delimiters { get; } = [";", "\t", ","];

    /// <summary>A column's name, and the unit in brackets after it.</summary>
    public static (string Name, string Unit) Heading(string heading) =>
        heading.IndexOfAny(['(', '[']) is >= 0 and var open
            ? (heading[..open].Trim(), heading[(open + 1)..].Split(')', ']')[0].Trim())
            : (heading, "");

    /// <summary>The row gives the units of the headings above it.</summary>
    public static bool AreUnits(string[] cells) =>
        cells.Any(cell => UnitIn(cell).Length > 0)
        && cells.All(cell =>
            UnitIn(cell) is "" or "hari" or "days" || WrittenUnits.Find(UnitIn(cell), Dimension.None) is not null
        );

    public static string[] WithUnits(string[] headings, string[] units) =>
        [
            .. headings.Select(
                (heading, i) =>
                    UnitIn(units.ElementAtOrDefault(i) ?? "") is { Length: > 0 } unit && Heading(heading).Unit == ""
                        ? $"{heading} ({unit})"
                        : heading
            ),
        ];

    public static bool IsTotal(string cell) => Total().IsMatch(cell);

    /// <summary>The heading of a column that only counts the rows.</summary>
    public static bool IsNumbering(string heading) => Numbering().IsMatch(heading);

    public static IEnumerable<TableRow> Rows(TextReader text, string delimiter)
    {
        using var parser = new CsvParser(
            text,
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = delimiter,
                BadDataFound = null,
                IgnoreBlankLines = false,
            }
        );
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var cells = Array.ConvertAll(parser.Record!, cell => cell.Replace('\u00A0', ' ').Trim());
            yield return new(line, cells)
            {
                RunOn = Array.FindIndex(cells, cell =>
                    cell.AsSpan().IndexOfAny('\n', '\r') is >= 0 and var end
                    && (cells.Length == 1 || cell.AsSpan(end).Contains(delimiter, StringComparison.Ordinal))
                ),
            };
        }
    }

    /// <summary>The rows from the heading on, split by the delimiter under which most headings are known; none where no heading is.</summary>
    public static List<TableRow> Table(string text, Func<string, bool> isKnown) =>
        Delimiters
            .Select(delimiter => Rows(new StringReader(text), delimiter).Where(row => !row.IsBlank).ToList())
            .Select(rows =>
                rows.Take(20)
                    .Index()
                    .Select(row => (Known: row.Item.Cells.Count(isKnown), row.Index))
                    .DefaultIfEmpty()
                    .MaxBy(row => row.Known)
                    is { Known: > 0 } heading
                    ? (heading.Known, Rows: rows[heading.Index..])
                    : (Known: 0, Rows: [])
            )
            .MaxBy(table => table.Known)
            .Rows;

    public static string Write(IEnumerable<IEnumerable<string>> rows, string delimiter)
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(
            text,
            new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = delimiter }
        );
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                // A spreadsheet would run a name that starts like a formula.
                csv.WriteField(
                    cell is ['=' or '+' or '-' or '@', ..] && !QuantityReader.IsBareNumber(cell) ? $"'{cell}" : cell
                );
            }

            csv.NextRecord();
        }

        return text.ToString();
    }

    private static string UnitIn(string cell) => cell.Trim('(', ')', '[', ']', '-', '–', ' ');

    [GeneratedRegex("^(rata|rerata|jumlah|total|mean|average|sum$)", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^(no\.?|nomor|#)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Numbering();
}
