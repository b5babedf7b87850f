using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Documents;

namespace RcReport.Tests.Input;

/// <summary>Files as people save and type them give what the clean file gives.</summary>
public sealed partial class TypedFormTests : IDisposable
{
    private const string Clean = """
        format: 1
        code: SNI 2847:2019
        language: en
        project: { title: "Office: phase 2" }
        beams:
          - id: B1
            name: 'Edge, north'
            section: 300x600
            concrete: { fc: 25 MPa, Ec: 24000 }
            steel: BjTS 420B
            spans: [6 m]
            bars: { top: 2D13, bottom: 4D19 }
            stirrups: 2D10-150
            loads:
              - case: D
                uniform: 14.5 kN/m
        """;

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("SNI 2847:2019", "sni 2847-2019")]
    [InlineData("SNI 2847:2019", "SNI 2847 2019")]
    [InlineData("300x600", "300 × 600")]
    [InlineData("300x600", "300X600 MM")]
    [InlineData("4D19", "4 d 19")]
    [InlineData("2D10-150", "2 d10 – 150")]
    [InlineData("14.5 kN/m", "14,5 KN/M'")]
    [InlineData("14.5 kN/m", "“14,5 kN/m”")]
    [InlineData("25 MPa", "25\u202Fmpa")]
    [InlineData("\"Office: phase 2\"", "“Office: phase 2”")]
    [InlineData("'Edge, north'", "‘Edge, north’")]
    [InlineData("- case: D", "– case: d")]
    [InlineData("format: 1", "```yaml\nformat: 1")]
    public void A_typed_form_gives_the_clean_result(string clean, string typed) =>
        Assert.Equal(Printed(Clean), Printed(Clean.Replace(clean, typed, StringComparison.Ordinal)));

    [Theory]
    [InlineData("name: The “main” beam, “north”", "The “main” beam, “north”")]
    [InlineData("name: \"a, “b”, c\"", "a, “b”, c")]
    [InlineData("name: “a” and “b”", "“a” and “b”")]
    [InlineData("name: |\n      – a: “b”", "– a: “b”")]
    public void Quotation_marks_within_text_stay(string typed, string name) =>
        Assert.Equal(
            name,
            Project
                .Parse(Clean.Replace("name: 'Edge, north'", typed, StringComparison.Ordinal))
                .File.Members[0]
                .Identity.Name
        );

    [Theory]
    [InlineData("projects/kantor.yaml")]
    [InlineData("projects/pelat.yaml")]
    [InlineData("projects/portal.yaml")]
    public void Keys_may_be_in_capitals(string file)
    {
        var shouted = Key().Replace(File.ReadAllText(Repository.PathOf(file)), key => key.Value.ToUpperInvariant());

        Assert.Equal(
            Repository.Calculate(file).Members.Select(member => member.Ratio),
            Project.Parse(shouted).Calculate().Members.Select(member => member.Ratio)
        );
    }

    [Theory]
    [InlineData("Beban;Umur\nkN;hari\n400,5;28\n420;28\n")]
    [InlineData("load,age\n(kN),-\n400.5,28\n420,28\n")]
    public void A_table_s_units_may_stand_under_its_headings(string table)
    {
        folder.Write("t.csv", table);
        string Results(string readings) =>
            JsonOf(
                    Project
                        .Load(
                            folder.Write(
                                "a.yaml",
                                $"format: 1\ncode: {Sni2019}\ntests: [{{ id: U, type: cylinder, size: 150x300, readings: {readings} }}]"
                            )
                        )
                        .Calculate()
                )
                .ToString();

        Assert.Equal(Results("[{ load: 400.5 kN, age: 28 }, { load: 420 kN, age: 28 }]"), Results("t.csv"));
    }

    [Fact]
    public void A_table_of_beams_may_have_numbers_and_remarks_but_no_total()
    {
        var file = folder.Write(
            "a.yaml",
            $"format: 1\ncode: {Sni2019}\nlanguage: en\ndefaults: {{ concrete: 25, steel: 400 }}\nimports: [{{ file: t.csv }}]"
        );
        const string Table = "No;ID;Section;MU;Keterangan\n;;;kNm;\n1;B1;300x600;120,5;tepi\n";
        folder.Write("t.csv", Table);
        Near(120.5, Project.Load(file).Calculate().Members[0].Value("flexure.Mu"));

        folder.Write("t.csv", Table + ";Total;300x600;120,5;\n");
        Assert.Contains(
            "t.csv:4:2: 'Total' looks like a row of totals",
            Run("check", file).Error,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("    spans: [6 m]", "\tspans: [6 m]", "not tabs.\n    →spans: [6 m]\n    ^\n")]
    [InlineData("[6 m]", "[6,5 m]", "for two.\n        spans: [6,5 m]\n                ^\n")]
    public void An_error_shows_its_line(string clean, string typed, string shown) =>
        Assert.EndsWith(
            shown,
            Run("check", folder.Write("a.yaml", Clean.Replace(clean, typed, StringComparison.Ordinal))).Error,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(".pdf")]
    [InlineData(".html")]
    [InlineData(".dxf")]
    [InlineData(".docx")]
    [InlineData(".xlsx")]
    public void The_system_s_locale_changes_nothing(string format)
    {
        byte[] Bytes() =>
            Report.Bytes(
                new(
                    Project.Load(Repository.PathOf("projects/kantor.yaml")).Calculate(),
                    new() { Created = DateTimeOffset.UnixEpoch }
                ),
                format
            );
        var (expected, culture) = (Bytes(), (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (
            culture.NumberFormat.NumberDecimalSeparator,
            culture.NumberFormat.NumberGroupSeparator,
            culture.NumberFormat.NegativeSign,
            culture.DateTimeFormat.TimeSeparator
        ) = (",", ".", "~", ".");
        CultureInfo.CurrentCulture = culture;
        try
        {
            Assert.Equal(expected, Bytes());
        }
        finally
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        }
    }

    [Theory]
    [InlineData("Балка δοκός Đà", "")]
    [InlineData("梁", "梁")]
    public void Another_script_prints_or_is_warned_of(string name, string missing)
    {
        var run = Run("build", folder.Write("a.yaml", Clean.Replace("'Edge, north'", name, StringComparison.Ordinal)));

        Assert.Equal((0, missing), (run.Status, string.Concat(run.Error.Where(letter => letter > 127))));
    }

    private static string Printed(string yaml) =>
        Project.Parse(yaml) is var project
            ? $"{project.File.Info.Title} {project.File.Members[0].Identity.Name} {JsonOf(project.Calculate())}"
            : "";

    [GeneratedRegex(@"\b[A-Za-z_]\w*(?=:\s)")]
    private static partial Regex Key();
}
