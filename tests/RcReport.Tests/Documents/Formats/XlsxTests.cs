using System.Globalization;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using RcReport.Documents.Blocks;
using RcReport.Documents.Formats.Xlsx;
using RcReport.Documents.Members;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Working;
using Cell = DocumentFormat.OpenXml.Spreadsheet.Cell;
using Sheet = DocumentFormat.OpenXml.Spreadsheet.Sheet;

namespace RcReport.Tests.Documents.Formats;

public class XlsxTests
{
    private const string Simple = "section: { b: 300, h: 500 }, bars: { bottom: 3D19 }, forces: { Mu: 100 kNm }";
    private const string Indicative = "INDICATIVE: recalculate";

    private static readonly string[] Languages = ["id", "en", "both"];
    private static readonly TitleBlock Title = new(
        "Project",
        "Firm",
        "1",
        "A",
        "1 May 2026",
        null,
        DateTimeOffset.UnixEpoch
    );

    [Fact]
    public void Every_example_is_valid_and_lacks_no_words() => Parallel.ForEach(Repository.Projects.Index(), project =>
        {
            using var document = SpreadsheetDocument.Open(
                new MemoryStream(Write(Repository.Calculate(project.Item), Languages[project.Index % 3])),
                isEditable: false
            );
            Assert.DoesNotContain(
                "[[",
                document.WorkbookPart!.SharedStringTablePart!.SharedStringTable!.InnerText,
                StringComparison.Ordinal
            );

            // Rows are all written alike, and validating thousands of them is slow.
            foreach (
                var row in document
                    .WorkbookPart.WorksheetParts.SelectMany(part => part.Worksheet!.Descendants<Row>().Skip(40))
                    .ToList()
            )
            {
                row.Remove();
            }

            Assert.Empty(
                new OpenXmlValidator().Validate(document).Select(error => $"{project.Item}: {error.Description}")
            );
        });

    [Fact]
    public void The_same_input_gives_the_same_bytes() =>
        Assert.Equal(Write(Calculate(Simple)), Write(Calculate(Simple)));

    [Fact]
    public void Schedules_hold_numbers_as_numbers_whatever_the_decimal_sign()
    {
        var calculation = Repository.Calculate("projects/kantor.yaml");
        var (bending, bar) = (
            Read(Write(calculation, "id"))["Daftar bengkokan"],
            calculation.Members[0].Result.Designs[0].Schedule!.Bars[0]
        );
        var row = bending.First(cell => cell.Key[0] == 'A' && cell.Value is 1.0).Key[1..];
        Assert.Equal<object>(
            [(double)bar.Count, bar.Length, Math.Round(bar.Mass, 1)],
            [bending[$"F{row}"], bending[$"G{row}"], bending[$"H{row}"]]
        );
    }

    [Needs("soffice")]
    [Trait(Sweep.Trait, Sweep.Long)]
    public void LibreOffice_computes_what_the_engine_did()
    {
        // Of the whole building, a girder and a cantilever. Its columns have the sheets of any others.
        const string Building = "projects/gedung/gedung.yaml";
        var calculations = Repository
            .Files("projects", "*.yaml")
            .Except([Building])
            .Select(Repository.Calculate)
            .ToList();
        calculations.Add(Repository.Calculate(Building).Project.Calculate(new() { Only = ["G40x70", "G35x65-2"] }));
        var written = calculations.ConvertAll(calculation => Write(calculation));
        foreach (
            var (calculation, bytes, computed) in calculations.Zip(
                written,
                Recalculated([.. written.Select(bytes => (bytes, "", (object)""))])
            )
        )
        {
            foreach (
                var (member, sheet) in calculation.Members.Zip(computed.Values.TakeLast(calculation.Members.Count))
            )
            {
                var rows = sheet
                    .Where(cell => cell.Key[0] == MemberColumns.Id)
                    .ToLookup(cell => cell.Value, cell => cell.Key[1..]);
                Assert.All(member.Result.Steps, step =>
                    Assert.Contains(rows[step.Id], row =>
                        IsNear(step.Value / step.Unit.Scale, sheet[MemberColumns.Value + row])
                    )
                );
                Assert.All(member.Result.Checks, check =>
                    Assert.Contains(rows[check.Id], row =>
                        IsNear(check.Ratio, sheet.GetValueOrDefault(MemberColumns.Ratio + row))
                        && sheet[MemberColumns.Outcome + row].Equals(check.Holds ? "OK" : "NOT OK")
                    )
                );
            }

            // So nothing is flagged as changed, and a viewer that does not calculate shows the same.
            Assert.Empty(
                Read(bytes)
                    .SelectMany(sheet =>
                        sheet
                            .Value.Where(cell =>
                                computed[sheet.Key].GetValueOrDefault(cell.Key, "") is var found
                                && !(cell.Value is double number ? IsNear(number, found) : cell.Value.Equals(found))
                            )
                            .Select(cell => $"{calculation.Project.Name} {sheet.Key}!{cell.Key}: {cell.Value}")
                    )
            );
        }
    }

    [Needs("soffice")]
    public void A_changed_value_is_followed_and_leaves_no_plain_pass()
    {
        var bytes = Write(Calculate(Simple));
        var original = Read(bytes)["B"];
        string At(char column, string id) =>
            column
            + original
                .First(cell =>
                    cell.Key[0] == MemberColumns.Id && ((string)cell.Value).EndsWith(id, StringComparison.Ordinal)
                )
                .Key[1..];
        string Value(string id) => At(MemberColumns.Value, id);
        var books = Recalculated([
            (bytes, Value(".fc"), 30.0),
            (bytes, Value(".fy"), 200.0),
            (bytes, Value(".fc"), "thirty"),
            (bytes, Value("flexure.phiMn"), 500.0),
        ]);
        Assert.Contains("OK", original.Values);
        Assert.All(books, book => Assert.DoesNotContain("OK", book.Values.SelectMany(sheet => sheet.Values)));

        // As = 850.6 mm² and d = 440.5 mm, so a = 850.6 × 400 / (0.85 × 30 × 300) and φMn = 0.9 × 850.6 × 400 × (440.5 − a / 2).
        var stronger = books[0]["B"];
        Near(44.48, (double)stronger[Value("flexure.a")]);
        Near(128.08, (double)stronger[Value("flexure.phiMn")]);
        Near(100 / 128.08, (double)stronger[At(MemberColumns.Ratio, "flexure.strength")]);
        Assert.Equal<object>(
            ["Changed", "May be stale", Indicative],
            [
                stronger[At(MemberColumns.Outcome, ".fc")],
                stronger[At(MemberColumns.Outcome, "flexure.phi")],
                stronger[At(MemberColumns.Outcome, "flexure.strength")],
            ]
        );
        Assert.Contains(Indicative, books[0]["Summary"].Values);
        Assert.Contains("NOT OK, indicative: recalculate", books[1]["Summary"].Values);
        Assert.All(books[0].Values, sheet =>
            Assert.Contains(sheet.Values, value =>
                value is string text && text.StartsWith("Values have been changed", StringComparison.Ordinal)
            )
        );
    }

    [Needs("soffice")]
    public void A_fixed_value_is_stale_once_what_it_rests_on_changes()
    {
        var calculation = Repository.Calculate("projects/kantor.yaml");
        var (bytes, member) = (Write(calculation), calculation.Members[0]);
        var original = Read(bytes)[member.Id];
        string At(char column, Step step) =>
            column + original.First(cell => cell.Key[0] == MemberColumns.Id && cell.Value.Equals(step.Id)).Key[1..];
        var force = member.Result.Steps.First(step => step.Kind == StepKind.Analysis);
        var book = Recalculated([
            (
                bytes,
                At(MemberColumns.Value, member.Result.Behind(force).First(step => step.Kind == StepKind.Given)),
                7.77
            ),
        ])[0];
        Assert.Equal("STALE: recalculate", book[member.Id][At(MemberColumns.Outcome, force)]);
        Assert.DoesNotContain("OK", book[member.Id].Values);
        Assert.Contains("OK", book[calculation.Members[1].Id].Values);
    }

    [Needs("soffice")]
    public void Names_stay_text_and_sheets_get_names_of_their_own()
    {
        const string Hostile = "=1+1 <b> {{ x }} *a* \\frac _x0041_ \u0001 &P\nnext";
        string[] ids =
        [
            "=1+1",
            "-1.0EX",
            "007",
            "summary",
            "it's",
            "'a/b'",
            "'a?b'",
            "History",
            new('x', 40),
            new('x', 41),
        ];
        var project =
            Yaml(Simple).Split("  - ")[0] + string.Concat(ids.Select(id => $"  - {{ id: \"{id}\", {Simple} }}\n"));
        var bytes = Write(
            Project.Parse(project).Calculate(),
            title: new(Hostile, null, null, null, "", null, default) { Watermark = "DRAFT & co" }
        );
        using var document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document));
        var book = Recalculated([(bytes, "", "")])[0];
        Assert.Equal(
            [
                "=1+1",
                "-1.0EX",
                "007",
                "summary (2)",
                "it's",
                "a-b",
                "a-b (2)",
                "History (2)",
                new('x', 31),
                new string('x', 27) + " (2)",
            ],
            book.Keys.TakeLast(ids.Length)
        );
        Assert.All(ids.Append(Hostile), text => Assert.Contains(text, book["Summary"].Values));
        Assert.Equal(ids.Length + 1, book["Summary"].Values.Count(value => value is "OK"));
        Assert.All(book.Values, sheet => Assert.Contains("DRAFT & co", sheet.Values));
    }

    private static Calculation Calculate(string keys) => Project.Parse(Yaml(keys)).Calculate();

    private static byte[] Write(Calculation calculation, string language = "en", TitleBlock? title = null) =>
        new XlsxWriter(SampleDocuments.TypeIn(language), Presenters.All).Write(calculation, title ?? Title);

    private static bool IsNear(double expected, object? found) =>
        found is double number && Math.Abs(number - expected) <= (1e-8 * Math.Abs(expected)) + 1e-9;

    /// <summary>Strips every cached value, types a value into one cell of the first member's sheet, and lets LibreOffice calculate.</summary>
    private static List<OrderedDictionary<string, Dictionary<string, object>>> Recalculated(
        (byte[] Bytes, string Cell, object Typed)[] books
    )
    {
        using var folder = new TemporaryFolder();
        var names = books.Select((_, i) => FormattableString.Invariant($"{i}.xlsx")).ToList();
        foreach (var ((bytes, reference, typed), name) in books.Zip(names))
        {
            File.WriteAllBytes(folder[name], bytes);
            using var document = SpreadsheetDocument.Open(folder[name], isEditable: true);
            var sheets = SheetsOf(document).Select(sheet => sheet.Cells).ToList();
            sheets
                .SelectMany(cells => cells)
                .Where(cell => cell.CellFormula is not null)
                .ToList()
                .ForEach(cell => (cell.CellValue, cell.DataType) = (null, null));
            if (
                sheets
                    .Find(cells => cells.Exists(cell => cell.CellReference == "N1"))!
                    .Find(cell => cell.CellReference == reference) is
                { } edited
            )
            {
                (edited.CellFormula, edited.DataType, edited.CellValue) = (
                    null,
                    typed is string ? CellValues.String : CellValues.Number,
                    new(Convert.ToString(typed, CultureInfo.InvariantCulture)!)
                );
            }
        }

        OtherProgram.Run(
            "soffice",
            [
                $"-env:UserInstallation={new Uri(folder["profile"]).AbsoluteUri}",
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder["out"],
                .. names.Select(name => folder[name]),
            ]
        );
        return names.ConvertAll(name => Read(File.ReadAllBytes(Path.Combine(folder["out"], name))));
    }

    private static IEnumerable<(string Name, List<Cell> Cells)> SheetsOf(SpreadsheetDocument document) =>
        document
            .WorkbookPart!.Workbook!.Descendants<Sheet>()
            .Select(sheet =>
                (
                    sheet.Name!.Value!,
                    ((WorksheetPart)document.WorkbookPart.GetPartById(sheet.Id!))
                        .Worksheet!.Descendants<Cell>()
                        .ToList()
                )
            );

    /// <summary>The number or the text of each cell, by sheet and by reference.</summary>
    private static OrderedDictionary<string, Dictionary<string, object>> Read(byte[] bytes)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        var strings = document
            .WorkbookPart!.SharedStringTablePart!.SharedStringTable!.Select(item =>
                System.Xml.XmlConvert.DecodeName(item.InnerText)
            )
            .ToList();
        object ValueOf(Cell cell) =>
            cell.DataType?.InnerText switch
            {
                "s" => strings[int.Parse(cell.CellValue!.Text, CultureInfo.InvariantCulture)],
                null or "n" => double.Parse(cell.CellValue!.Text, CultureInfo.InvariantCulture),
                _ => cell.CellValue!.Text,
            };
        return new(
            SheetsOf(document)
                .Select(sheet =>
                    KeyValuePair.Create(
                        sheet.Name,
                        sheet
                            .Cells.Where(cell => cell.CellValue is not null)
                            .ToDictionary(cell => cell.CellReference!.Value!, ValueOf)
                    )
                )
        );
    }
}
