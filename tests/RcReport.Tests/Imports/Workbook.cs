using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace RcReport.Tests.Imports;

/// <summary>Writes the least that is a workbook, with shared strings as Excel has them.</summary>
internal static class Workbook
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static void Write(string path, params (string Name, IEnumerable<string[]> Rows)[] sheets)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        Dictionary<string, int> strings = [];
        void Part(string name, params IEnumerable<string> pieces)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name, CompressionLevel.Fastest).Open());
            foreach (var piece in pieces)
            {
                writer.Write(piece);
            }
        }

        string Cell(string text, int column, int row) =>
            text.Length == 0 ? ""
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
                ? $"<c r=\"{(char)('A' + column)}{row}\"><v>{text}</v></c>"
            : $"<c r=\"{(char)('A' + column)}{row}\" t=\"s\"><v>{(strings.TryAdd(text, strings.Count) ? strings.Count - 1 : strings[text])}</v></c>";
        foreach (var (i, (_, rows)) in sheets.Index())
        {
            Part(
                $"xl/worksheets/sheet{i + 1}.xml",
                rows.Select(
                        (row, r) =>
                            $"<row r=\"{r + 1}\">{string.Concat(row.Select((text, c) => Cell(text, c, r + 1)))}</row>"
                    )
                    .Prepend($"<worksheet {Main}><sheetData>")
                    .Append("</sheetData></worksheet>")
            );
        }

        Part(
            "xl/sharedStrings.xml",
            [
                $"<sst {Main}>",
                .. strings.Keys.Select(text => $"<si><t>{SecurityElement.Escape(text)}</t></si>"),
                "</sst>",
            ]
        );
        Part(
            "xl/workbook.xml",
            [
                $"<workbook {Main} xmlns:r=\"{Relations}\"><sheets>",
                .. sheets.Select((sheet, i) => $"<sheet name=\"{sheet.Name}\" sheetId=\"{i + 1}\" r:id=\"r{i + 1}\"/>"),
                "</sheets></workbook>",
            ]
        );
        Part(
            "xl/_rels/workbook.xml.rels",
            [
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">",
                .. sheets.Select(
                    (_, i) =>
                        $"<Relationship Id=\"r{i + 1}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{i + 1}.xml\"/>"
                ),
                "</Relationships>",
            ]
        );
    }
}
