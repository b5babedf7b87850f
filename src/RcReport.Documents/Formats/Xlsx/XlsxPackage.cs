using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Writes grids as an Office Open XML file.</summary>
internal sealed partial class XlsxPackage(Phrasebook words, TitleBlock title)
{
    private const uint A4 = 9;
    private const int LongestText = 32_767;
    private const int LongestHeader = 100;

    /// <summary>In characters: a wider sheet is printed sideways.</summary>
    private const double WidestUpright = 135;

    /// <summary>What an upright page holds at full size, in characters across and in points down. A wider sheet is shrunk to fit.</summary>
    private const double UprightWidth = 100;
    private const double UprightHeight = 730;

    private readonly StyleTable styles = new();
    private readonly OrderedDictionary<string, int> strings = [];

    public byte[] Write(IReadOnlyList<Grid> grids)
    {
        using var stream = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook))
        {
            // Parts are given their ids, which would otherwise be random.
            var book = document.AddWorkbookPart();
            document.ChangeIdOfPart(book, "workbook");
            var sheets = grids
                .Select(
                    (grid, i) =>
                        new X.Sheet
                        {
                            Name = grid.Name,
                            SheetId = (uint)i + 1,
                            Id = FormattableString.Invariant($"sheet{i + 1}"),
                        }
                )
                .ToList();
            foreach (var (grid, sheet) in grids.Zip(sheets))
            {
                book.AddNewPart<WorksheetPart>(sheet.Id!.Value!).Worksheet = SheetOf(grid);
            }

            var titles = grids.Select(
                (grid, i) =>
                    new X.DefinedName(grid.Outside(FormattableString.Invariant($"$1:${grid.FrozenRows}")))
                    {
                        Name = "_xlnm.Print_Titles",
                        LocalSheetId = (uint)i,
                    }
            );
            book.Workbook = new(
                new X.BookViews(new X.WorkbookView()),
                new X.Sheets(sheets),
                new X.DefinedNames(titles),
                new X.CalculationProperties
                {
                    CalculationMode = X.CalculateModeValues.Auto,
                    FullCalculationOnLoad = true,
                }
            );
            book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = styles.Build();
            book.AddNewPart<SharedStringTablePart>("strings").SharedStringTable = new(
                strings.Keys.Select(text => new X.SharedStringItem(
                    new X.Text(Escaped(text)) { Space = SpaceProcessingModeValues.Preserve }
                ))
            );
        }

        return Undated(stream);
    }

    /// <summary>A zip file records when each entry was written, so equal workbooks would not be equal bytes.</summary>
    private static byte[] Undated(MemoryStream package)
    {
        using var stream = new MemoryStream();
        using (var source = new ZipArchive(package, ZipArchiveMode.Read))
        using (var target = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in source.Entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
            {
                var copy = target.CreateEntry(entry.FullName);
                copy.LastWriteTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var from = entry.Open();
                using var to = copy.Open();
                from.CopyTo(to);
            }
        }

        return stream.ToArray();
    }

    private static string Escaped(string text) =>
        Unwritable()
            .Replace(text[..Math.Min(text.Length, LongestText)], match =>
                FormattableString.Invariant($"_x{(int)match.Value[0]:X4}_")
            );

    private X.Worksheet SheetOf(Grid grid)
    {
        var frozen = new X.Pane
        {
            VerticalSplit = grid.FrozenRows,
            TopLeftCell = Grid.At('A', grid.FrozenRows + 1),
            ActivePane = X.PaneValues.BottomLeft,
            State = X.PaneStateValues.Frozen,
        };
        var sheet = new X.Worksheet(
            new X.SheetProperties(new X.PageSetupProperties { FitToPage = true }),
            new X.SheetViews(new X.SheetView(frozen) { WorkbookViewId = 0 }),
            new X.Columns(
                grid.Widths.Select(
                    (width, i) =>
                        new X.Column
                        {
                            Min = (uint)i + 1,
                            Max = (uint)i + 1,
                            Width = width > 0 ? width : 30,
                            Hidden = width == 0,
                            CustomWidth = true,
                        }
                )
            ),
            new X.SheetData(
                grid.Cells.GroupBy(cell => cell.Key.Row)
                    .Select(row =>
                        RowOf(grid, row.Key, row.Select(cell => CellOf(Grid.At(cell.Key.Column, row.Key), cell.Value)))
                    )
            ),
            new X.MergeCells(
                grid.Merged.Select(span => new X.MergeCell
                {
                    Reference = $"{Grid.At(span.Key.Column, span.Key.Row)}:{Grid.At(span.Value, span.Key.Row)}",
                })
            )
        );
        if (grid.Signalled.Count > 0)
        {
            sheet.Append(
                new X.ConditionalFormatting(new Signals(words).Tones.Select(RuleOf))
                {
                    SequenceOfReferences = new() { InnerText = string.Join(' ', grid.Signalled) },
                }
            );
        }

        var watermark = new string([
            .. (title.Watermark?.ToString() ?? "").Where(letter => !char.IsControl(letter)).Take(LongestHeader),
        ]).Replace("&", "&&", StringComparison.Ordinal);
        sheet.Append(
            new X.PageMargins
            {
                Left = 0.5,
                Right = 0.5,
                Top = 0.7,
                Bottom = 0.7,
                Header = 0.3,
                Footer = 0.3,
            },
            new X.PageSetup
            {
                PaperSize = A4,
                Orientation =
                    grid.Widths.Sum() > WidestUpright ? X.OrientationValues.Landscape : X.OrientationValues.Portrait,
                FitToWidth = 1,
                FitToHeight = 0,
            },
            new X.HeaderFooter(
                new X.OddHeader(Escaped($"&C{watermark}")),
                new X.OddFooter($"&L&A&R{words["frame.page_of", "&P", "&N"].First}")
            )
        );
        if (
            grid.PageEnds(UprightHeight * Math.Max(1, grid.Widths.Sum() / UprightWidth)).ToList() is { Count: > 0 } ends
        )
        {
            sheet.Append(
                new X.RowBreaks(
                    ends.Select(row => new X.Break
                    {
                        Id = (uint)row,
                        Max = 16_383,
                        ManualPageBreak = true,
                    })
                )
                {
                    Count = (uint)ends.Count,
                    ManualBreakCount = (uint)ends.Count,
                }
            );
        }

        return sheet;
    }

    private static X.ConditionalFormattingRule RuleOf((string Words, Tone Tone) signal, int index) =>
        new(new X.Formula(CellFormulas.Quoted(signal.Words)))
        {
            Type = X.ConditionalFormatValues.CellIs,
            Operator = X.ConditionalFormattingOperatorValues.Equal,
            FormatId = (uint)signal.Tone,
            Priority = index + 1,
        };

    private static X.Row RowOf(Grid grid, int row, IEnumerable<X.Cell> cells) =>
        new(cells)
        {
            RowIndex = (uint)row,
            Height = grid.HeightOf(row),
            CustomHeight = true,
        };

    private X.Cell CellOf(string reference, GridCell cell)
    {
        var isText = cell is { Formula: null, Number: null, Words.Length: > 0 };
        var written = new X.Cell
        {
            CellReference = reference,
            StyleIndex = styles.IndexOf(cell.Style with { IsQuoted = isText }),
            CellFormula = cell.Formula is null ? null : new(cell.Formula),
        };
        if (cell.Number is { } number)
        {
            written.CellValue = new(CellFormulas.Number(number));
        }
        else if (isText)
        {
            strings.TryAdd(cell.Words, strings.Count);
            (written.DataType, written.CellValue) = (
                X.CellValues.SharedString,
                new(strings[cell.Words].ToString(CultureInfo.InvariantCulture))
            );
        }
        else if (cell.Formula is not null)
        {
            (written.DataType, written.CellValue) = (X.CellValues.String, new(Escaped(cell.Words)));
        }

        return written;
    }

    /// <summary>What XML cannot hold, and an underscore that would be read as the start of an escape.</summary>
    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]|_(?=x[0-9A-Fa-f]{4}_)"
    )]
    private static partial Regex Unwritable();
}
