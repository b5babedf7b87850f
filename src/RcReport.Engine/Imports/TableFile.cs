using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using RcReport.Engine.Input;

namespace RcReport.Engine.Imports;

/// <summary>A row of a sheet, and where it starts. A cell is text, or a number where a workbook stores one.</summary>
internal readonly record struct SheetRow(Location At, object?[] Cells)
{
    public bool IsBlank => Array.TrueForAll(Cells, cell => cell is null or "");

    public string Text(int column) =>
        column < 0 || column >= Cells.Length
            ? ""
            : Cells[column] as string ?? Convert.ToString(Cells[column], CultureInfo.InvariantCulture) ?? "";

    public InputException Error(int column, string key, params object[] arguments) =>
        new(At with { Column = column + 1 }, new(key, arguments));
}

/// <summary>Streams the rows of a workbook, or of delimited text.</summary>
internal static class TableFile
{
    /// <summary>How far down a sheet its headings are looked for.</summary>
    public const int HeadingRows = 20;

    private const int LargestFile = 300_000_000;
    private const long LargestUnpacked = 1_000_000_000;

    /// <summary>Every sheet's rows in turn, with blank ones left out.</summary>
    /// <param name="source">Reads the file.</param>
    /// <param name="path">Where the project names it.</param>
    /// <param name="isKnown">Tells a heading, which shows how text is delimited.</param>
    /// <param name="isWanted">Asked before each row of a workbook, with its sheet; false leaves the rest of that sheet.</param>
    public static IEnumerable<SheetRow> Rows(
        ProjectSource source,
        Node path,
        Func<string, bool> isKnown,
        Func<string, int, bool> isWanted
    )
    {
        var (bytes, file) = (source.Bytes(path, LargestFile), source.PathOf(path));
        return (
            bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, ..]
                ? OfWorkbook(bytes, path, file, isWanted)
                : OfText(bytes, file, isKnown)
        ).Where(row => !row.IsBlank);
    }

    private static IEnumerable<SheetRow> OfText(byte[] bytes, string file, Func<string, bool> isKnown)
    {
        var delimiter = Csv.Delimiters.MaxBy(candidate =>
            Csv.Rows(TextFile.Open(bytes), candidate)
                .Take(HeadingRows)
                .Select(row => row.Cells.Count(isKnown))
                .DefaultIfEmpty()
                .Max()
        )!;
        return Csv.Rows(TextFile.Open(bytes), delimiter)
            .Select(row => new SheetRow(new(row.Line, 1, file), row.Whole(file).Cells));
    }

    private static IEnumerable<SheetRow> OfWorkbook(
        byte[] bytes,
        Node path,
        string file,
        Func<string, int, bool> isWanted
    )
    {
        // The library throws all manner of exceptions on a damaged file.
        T Guarded<T>(Func<T> read)
        {
            try
            {
                return read();
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                throw path.Error("errors.workbook", path.Text);
            }
        }

        if (
            bytes[0] == 'P'
            && Guarded(() => new ZipArchive(new MemoryStream(bytes)).Entries.Sum(entry => (double)entry.Length))
                > LargestUnpacked
        )
        {
            throw path.Error("errors.workbook_large", path.Text, (int)(LargestUnpacked / 1_000_000));
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var book = Guarded(() => ExcelReaderFactory.CreateReader(new MemoryStream(bytes)));
        do
        {
            for (var line = 1; book.Name is { } sheet && isWanted(sheet, line) && Guarded(book.Read); line++)
            {
                var cells = new object?[book.FieldCount];
                for (var i = 0; i < cells.Length; i++)
                {
                    cells[i] =
                        book.GetValue(i) is var value && value is string text
                            ? text.Replace('\u00A0', ' ').Trim()
                            : value;
                }

                yield return new(new(line, 1, file) { Sheet = sheet }, cells);
            }
        } while (Guarded(book.NextResult));
    }
}
