using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Writes tabs as an Office Open XML file, in which a tab is called a sheet.</summary>
internal sealed class XlsxPackage(Phrasebook words, TitleBlock title)
{
    private static readonly DateTimeOffset NoDate = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public byte[] Write(IReadOnlyList<Tab> tabs)
    {
        var styles = new StyleTable();
        var strings = new SharedStrings();
        var writer = new TabWriter(words, title, styles, strings);
        using var stream = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook))
        {
            // Parts are given their ids, which would otherwise be random.
            var book = document.AddWorkbookPart();
            document.ChangeIdOfPart(book, "workbook");
            foreach (var (i, tab) in tabs.Index())
            {
                book.AddNewPart<WorksheetPart>(PartId(i)).Worksheet = writer.Write(tab);
            }

            book.Workbook = WorkbookOf(tabs);
            book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = styles.Build();
            book.AddNewPart<SharedStringTablePart>("strings").SharedStringTable = strings.Build();
        }

        return Undated(stream);
    }

    private static string PartId(int index) => FormattableString.Invariant($"sheet{index + 1}");

    /// <summary>The list of tabs, each with the rows that head its printed pages.</summary>
    private static X.Workbook WorkbookOf(IReadOnlyList<Tab> tabs)
    {
        var list = new X.Sheets();
        var printTitles = new X.DefinedNames();
        foreach (var (i, tab) in tabs.Index())
        {
            var headRows = tab.Outside(FormattableString.Invariant($"$1:${tab.FrozenRows}"));
            list.AppendChild(
                new X.Sheet
                {
                    Name = tab.Name,
                    SheetId = (uint)i + 1,
                    Id = PartId(i),
                }
            );
            printTitles.AppendChild(
                new X.DefinedName(headRows) { Name = "_xlnm.Print_Titles", LocalSheetId = (uint)i }
            );
        }

        var calculation = new X.CalculationProperties
        {
            CalculationMode = X.CalculateModeValues.Auto,
            FullCalculationOnLoad = true,
        };
        return new(new X.BookViews(new X.WorkbookView()), list, printTitles, calculation);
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
                copy.LastWriteTime = NoDate;
                using var from = entry.Open();
                using var to = copy.Open();
                from.CopyTo(to);
            }
        }

        return stream.ToArray();
    }
}
