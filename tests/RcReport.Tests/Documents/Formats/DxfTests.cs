using System.Globalization;
using System.Text;
using RcReport.Documents.Blocks;
using RcReport.Documents.Formats.Dxf;
using RcReport.Documents.Members;
using RcReport.Engine.Members.Beams;

namespace RcReport.Tests.Documents.Formats;

public class DxfTests
{
    private const string Simple =
        "section: { b: 300, h: 500 }, bars: { top: 2D13, bottom: 3D19 }, stirrups: 2D10-150, forces: { Mu: 100 kNm, Vu: 50 kN }";

    private static readonly TitleBlock Title = new(
        "Project",
        "Firm",
        "1",
        "A",
        "1 May 2026",
        null,
        DateTimeOffset.UnixEpoch
    );

    [Needs("ezdxf")]
    public void Every_example_passes_an_audit_and_lacks_no_words()
    {
        using var folder = new TemporaryFolder();
        var files = Repository
            .Files("projects", "*.yaml")
            .Select(
                (project, i) =>
                {
                    var (path, bytes) = (
                        folder[FormattableString.Invariant($"{i}.dxf")],
                        Write(Repository.Calculate(project), i % 2 == 0 ? "both" : "id")
                    );
                    Assert.DoesNotContain("[[", Encoding.Latin1.GetString(bytes), StringComparison.Ordinal);
                    File.WriteAllBytes(path, bytes);
                    return path;
                }
            )
            .ToList();
        Assert.Equal(files.Count, OtherProgram.Run("ezdxf", ["audit", .. files]).Split("No errors found").Length - 1);
    }

    [Fact]
    public void A_section_has_its_true_sizes()
    {
        var entities = Read(Write(Project.Parse(Yaml(Simple)).Calculate()));
        var (outline, hoop) = (On(entities, "VERTEX", "CONCRETE"), On(entities, "VERTEX", "STIRRUPS"));
        Assert.Equal(
            [300, 500, 210, 410],
            [Extent(outline, 10), Extent(outline, 20), Extent(hoop, 10), Extent(hoop, 20)]
        );

        // Centres lie inside 40 mm of cover and a 10 mm stirrup.
        var (left, bottom) = (outline.Min(corner => Number(corner, 10)), outline.Min(corner => Number(corner, 20)));
        Assert.Equal(
            [(13, 56.5, 443.5), (13, 243.5, 443.5), (19, 59.5, 59.5), (19, 150, 59.5), (19, 240.5, 59.5)],
            On(entities, "CIRCLE", "BARS")
                .Select(bar =>
                    (
                        2 * Number(bar, 40),
                        Math.Round(Number(bar, 10) - left, 2),
                        Math.Round(Number(bar, 20) - bottom, 2)
                    )
                )
                .Order()
        );
        Assert.Superset(
            new HashSet<string> { "Top bars", "2D13", "3D19", "2D10-150", "40 mm" },
            Texts(entities).ToHashSet()
        );
    }

    [Fact]
    public void An_elevation_has_its_true_spans_and_every_stirrup()
    {
        var calculation = Repository.Calculate("projects/kantor.yaml");
        var (entities, beams) = (
            Read(Write(calculation)),
            calculation
                .Members.SelectMany(member => member.Result.Designs)
                .Where(beam => beam.Schedule is not null)
                .ToList()
        );
        Assert.Superset(
            beams.SelectMany(beam => beam.Beam.Line!.Spans).Select(span => span.Value).ToHashSet(),
            On(entities, "DIMENSION", "DIMENSIONS")
                .Select(size => Math.Round(Number(size, 14) - Number(size, 13), 2))
                .ToHashSet()
        );
        Assert.Equal(
            beams.SelectMany(beam => beam.Schedule!.StirrupSets).Sum(set => set.Count),
            On(entities, "LINE", "STIRRUPS").Count
        );
        Assert.Equal(Write(calculation), Write(calculation));
    }

    [Fact]
    public void A_beam_that_fails_says_so()
    {
        var texts = Texts(
            Read(
                Write(
                    Project.Parse(Yaml(Simple.Replace("100 kNm", "300 kNm", StringComparison.Ordinal))).Calculate(),
                    title: Title with
                    {
                        Watermark = "DRAFT",
                    }
                )
            )
        );
        Assert.Contains("B, SNI 2847:2019: NOT OK. Not for construction.", texts);
        Assert.Equal(2, texts.Count(text => text == "DRAFT"));
    }

    [Theory]
    [InlineData("=1+1 -1.0EX <b> {{ x }} *a* Ø", "=1+1 -1.0EX <b> {{ x }} *a* Ø")]
    [InlineData("45%%d", "45%", "%d")]
    [InlineData(@"\frac \U+0041", @"\", @"frac \", "U+0041")]
    [InlineData("^J φ", @"^ J \U+03C6")]
    [InlineData("a\u0001b\n0\r\nEOF", "a b", "0", "EOF")]
    public void Names_are_never_read_as_codes(string name, params string[] written) =>
        Assert.Equal(
            written,
            Texts(Read(Write(Project.Parse(Yaml(Simple)).Calculate(), title: Title with { Project = name })))
                .Take(written.Length)
        );

    private static byte[] Write(Calculation calculation, string language = "en", TitleBlock? title = null) =>
        new DxfWriter(SampleDocuments.TypeIn(language), Presenters.All).Write(calculation, title ?? Title);

    private static List<Dictionary<int, string>> On(
        List<Dictionary<int, string>> entities,
        string kind,
        string layer
    ) => entities.FindAll(entity => entity[0] == kind && entity[8] == layer);

    private static List<string> Texts(List<Dictionary<int, string>> entities) =>
        On(entities, "TEXT", "TEXT").ConvertAll(text => text[1]);

    private static double Number(Dictionary<int, string> entity, int code) =>
        double.Parse(entity[code], CultureInfo.InvariantCulture);

    private static double Extent(List<Dictionary<int, string>> points, int code) =>
        Math.Round(points.Max(point => Number(point, code)) - points.Min(point => Number(point, code)), 2);

    /// <summary>Each record, as its values by group code.</summary>
    private static List<Dictionary<int, string>> Read(byte[] bytes)
    {
        List<Dictionary<int, string>> records = [];
        foreach (var pair in Encoding.Latin1.GetString(bytes).TrimEnd().Split("\r\n").Chunk(2))
        {
            var code = int.Parse(pair[0], CultureInfo.InvariantCulture);
            if (code == 0)
            {
                records.Add([]);
            }

            records[^1][code] = pair[1];
        }

        return records;
    }
}
