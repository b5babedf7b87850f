using System.Text.RegularExpressions;
using RcReport.Documents;
using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Layout;
using RcReport.Documents.Members;
using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using UglyToad.PdfPig;

namespace RcReport.Tests.Documents.Formats;

public sealed partial class PdfTests : IDisposable
{
    private static readonly DateTimeOffset Noon = new(2026, 8, 17, 12, 0, 0, TimeSpan.Zero);

    private readonly TemporaryFolder folder = new();

    public static TheoryData<string, string> Reports()
    {
        TheoryData<string, string> reports = [];
        foreach (var project in Repository.Projects)
        {
            reports.Add(project, "id");
            reports.Add(project, "en");
        }

        return reports;
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Reports))]
    public void Every_example_has_all_its_words_within_the_margins(string project, string language)
    {
        var calculation = Repository.Calculate(project);
        Assert.Empty(Report.Write(calculation, folder["a.pdf"], new() { Language = language }));
        Assert.DoesNotContain(
            Phrasebook.MissingMark,
            JsonOf(calculation, language).ToString(),
            StringComparison.Ordinal
        );
        using var pdf = PdfDocument.Open(folder["a.pdf"]);
        foreach (var page in pdf.GetPages())
        {
            AssertWithinMargins(page);
            Assert.DoesNotContain(Phrasebook.MissingMark, page.Text, StringComparison.Ordinal);
            Assert.DoesNotContain('\0', page.Text);
            Assert.Contains(
                language == "id" ? $"{page.Number} dari {pdf.NumberOfPages}" : $"{page.Number} of {pdf.NumberOfPages}",
                page.Text,
                StringComparison.Ordinal
            );
        }
    }

    [Theory]
    [MemberData(nameof(Reports))]
    public void No_heading_ends_a_page_and_no_page_overflows(string project, string language)
    {
        var type = new Typesetter(PdfFonts.Shared, Phrasebook.For(language));
        var blocks = new ReportTemplate(Repository.Calculate(project), new(type, Presenters.All), Noon).Render().Blocks;
        Assert.All(
            Paginator
                .Paginate([
                    .. new BlockLayout(
                        type,
                        [.. blocks.OfType<RcReport.Documents.Blocks.Heading>().Where(heading => heading.Level == 1)]
                    ).Of(blocks),
                ])
                .Select(page => page.Slices[^1]),
            last =>
            {
                Assert.Null(last.Slice.Heading);
                Assert.InRange(last.Y + last.Slice.Height, 0, Paper.BodyHeight);
            }
        );
    }

    [Fact]
    public void An_Indonesian_report_has_decimal_commas_and_no_English()
    {
        var text = TextOf(Repository.Calculate("projects/gempa.yaml"), "id");
        Assert.Contains("0,85", text, StringComparison.Ordinal);
        Assert.DoesNotMatch(EnglishWord(), text);
    }

    [Fact]
    public void The_same_input_and_time_give_the_same_bytes()
    {
        byte[] Build()
        {
            Report.Write(
                Project.Load(Repository.PathOf("projects/kantor.yaml")).Calculate(),
                folder["a.pdf"],
                new() { Created = Noon }
            );
            return File.ReadAllBytes(folder["a.pdf"]);
        }

        Assert.Equal(Build(), Build());
        Assert.Equal([folder["a.pdf"]], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_failure_stands_on_the_first_page()
    {
        Report.Write(Repository.Calculate("tests/RcReport.Tests/Reference/beams.yaml"), folder["a.pdf"]);
        using var pdf = PdfDocument.Open(folder["a.pdf"]);
        Assert.Contains("NOT OK", pdf.GetPage(1).Text, StringComparison.Ordinal);
        Assert.Contains("over-reinforced", pdf.GetPage(1).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Bookmarks_lead_to_the_members()
    {
        Report.Write(Repository.Calculate("projects/kantor.yaml"), folder["a.pdf"]);
        using var pdf = PdfDocument.Open(folder["a.pdf"]);
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        var members = bookmarks
            .Roots.Where(root => root.Title.StartsWith('B'))
            .Cast<UglyToad.PdfPig.Outline.DocumentBookmarkNode>()
            .ToList();
        Assert.Equal(6, members.Count);
        Assert.All(members, member =>
            Assert.Contains(member.Title, pdf.GetPage(member.PageNumber).Text, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_user_s_text_stays_text()
    {
        const string Name = @"**a** {{ 1 + 1 }} $fc$ {0} <b>&amp; \frac # [x](y)";
        var yaml =
            Yaml(
                $"name: '{Name}', section: 300x600, spans: [5 m], loads: [{{ case: D, uniform: 5 kN/m, name: '{Name}' }}]"
            ) + $"project: {{ title: '{Name}' }}";
        Assert.True(Regex.Count(TextOf(Project.Parse(yaml).Calculate(), "en"), Regex.Escape(Name)) >= 4);
        var bytes = File.ReadAllText(folder["a.pdf"]);
        var metadata = System.Xml.Linq.XElement.Parse(
            bytes[
                bytes.IndexOf("<x:xmpmeta", StringComparison.Ordinal)..(
                    bytes.IndexOf("</x:xmpmeta>", StringComparison.Ordinal) + "</x:xmpmeta>".Length
                )
            ]
        );
        Assert.DoesNotContain(metadata.Descendants(), element => element.Name == "b");
    }

    [Fact]
    public void Long_names_wrap_and_a_missing_glyph_is_reported()
    {
        var name = new string('W', 300) + " 梁";
        var yaml =
            Yaml(
                $"name: {name}, section: 300x600, spans: [5 m], loads: [{{ case: D, area: 5 kN/m2, width: 2 m, name: {name} }}]"
            ) + $"project: {{ title: {name}, firm: {name}, number: {name} }}";
        Assert.Contains(
            "梁",
            Assert.Single(Report.Write(Project.Parse(yaml).Calculate(), folder["a.pdf"])),
            StringComparison.Ordinal
        );
        using var pdf = PdfDocument.Open(folder["a.pdf"]);
        Assert.All(pdf.GetPages(), AssertWithinMargins);
    }

    [Fact]
    public void A_long_title_is_whole_on_the_cover()
    {
        var title =
            string.Concat(Enumerable.Repeat("Pembangunan gedung kuliah terpadu fakultas teknik ", 8)) + "Tahap Dua";
        Report.Write(
            Project.Parse(Yaml("section: 300x600, spans: [5 m]") + $"project: {{ title: {title} }}").Calculate(),
            folder["a.pdf"]
        );
        using var pdf = PdfDocument.Open(folder["a.pdf"]);
        Assert.Contains(
            title.Replace(" ", "", StringComparison.Ordinal),
            pdf.GetPage(1).Text.Replace(" ", "", StringComparison.Ordinal),
            StringComparison.Ordinal
        );
    }

    private static void AssertWithinMargins(UglyToad.PdfPig.Content.Page page) =>
        Assert.Empty(
            page.Letters.Where(letter =>
                    letter.StartBaseLine.X < Paper.Left - 0.5
                    || letter.EndBaseLine.X > Paper.Left + Paper.TextWidth + 0.5
                    || letter.StartBaseLine.Y < 25
                    || letter.StartBaseLine.Y > Paper.Height - Paper.HeadTop
                )
                .Select(letter => $"'{letter.Value}' at {letter.StartBaseLine} on page {page.Number}")
        );

    [GeneratedRegex(
        @"\b(the|and|of|with|span|support|load|steel|strength|Table|max|req|top|left|right)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex EnglishWord();

    private string TextOf(Calculation calculation, string language)
    {
        Report.Write(calculation, folder["a.pdf"], new() { Language = language });
        using var pdf = PdfDocument.Open(folder["a.pdf"]);
        return string.Join('\n', pdf.GetPages().Select(page => page.Text));
    }
}
