using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using RcReport.Documents.Formats.Html;
using UglyToad.PdfPig;

namespace RcReport.Tests.Documents.Formats;

public sealed partial class HtmlTests
{
    [Theory]
    [MemberData(nameof(SampleDocuments.Examples), MemberType = typeof(SampleDocuments))]
    public void Every_link_of_every_example_has_one_target_in_the_file(string project, string language, string style)
    {
        var (type, document) = SampleDocuments.Of(Repository.Calculate(project), language, style);
        AssertLinked(new HtmlWriter(type).Body(document));
    }

    [Fact]
    public void A_symbol_links_to_the_step_of_its_own_member()
    {
        var (type, document) = SampleDocuments.Of(Repository.Calculate("projects/kantor.yaml"));
        var members = new HtmlWriter(type)
            .Body(document)
            .Split("<section ")
            .Where(section => section.StartsWith("data-subject=\"B", StringComparison.Ordinal))
            .ToList();
        Assert.Equal(6, members.Count);
        Assert.All(members, AssertLinked);

        // SNI 2847:2019, 19.2.2.1: Ec follows from f'c alone.
        var modulus = members[0]
            .Split('\n')
            .SelectMany(line => line.Split("data-step="))
            .Single(step => step.Contains("<mn>4700</mn>", StringComparison.Ordinal));
        Assert.Matches(
            $"id=\"{Regex.Escape(Assert.Single(Link().Matches(modulus)).Groups[1].Value[1..])}\" data-step=\"[^\"]*\\.fc\"",
            members[0]
        );
    }

    [Fact]
    public void The_file_needs_no_network_and_no_script()
    {
        var (type, document) = SampleDocuments.Beam();
        var html = Encoding.UTF8.GetString(new HtmlWriter(type).Write(SampleDocuments.WithExtras(document)));
        Assert.DoesNotMatch("<script|<link|@import|https?://|url\\((?!data:)|src=\"(?!data:)", html);
        Assert.Contains(HtmlWriter.Stylesheet, html, StringComparison.Ordinal);
        AssertLinked(html);
    }

    [Fact]
    public void A_user_s_text_stays_text()
    {
        var name = string.Join(' ', SampleDocuments.HostileNames);
        var (hostile, plain) = (SampleDocuments.Beam(name), SampleDocuments.Beam());
        var html = Encoding.UTF8.GetString(new HtmlWriter(hostile.Type).Write(hostile.Document));
        Assert.True(Regex.Count(WebUtility.HtmlDecode(Tag().Replace(html, "")), Regex.Escape(name)) >= 6);
        Assert.Equal(
            Tag()
                .Matches(Encoding.UTF8.GetString(new HtmlWriter(plain.Type).Write(plain.Document)))
                .Select(tag => tag.Groups[1].Value),
            Tag().Matches(html).Select(tag => tag.Groups[1].Value)
        );
    }

    [Needs("chromium")]
    public void Chromium_shows_the_sheet_and_prints_the_title_block_on_every_page()
    {
        using var folder = new TemporaryFolder();
        var (type, document) = SampleDocuments.Beam("<b>=1+1");
        File.WriteAllBytes(folder["a.html"], new HtmlWriter(type).Write(SampleDocuments.WithExtras(document)));
        string Chromium(string task) =>
            OtherProgram.Run(
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--no-pdf-header-footer",
                $"--user-data-dir={folder["profile"]}",
                task,
                new Uri(folder["a.html"]).AbsoluteUri
            );
        AssertLinked(Chromium("--dump-dom"));
        Chromium($"--print-to-pdf={folder["a.pdf"]}");
        using var pdf = PdfDocument.Open(folder["a.pdf"]);
        var pages = pdf.GetPages().Select(page => page.Text).ToList();
        Assert.InRange(pages.Count, 4, 12);
        Assert.All(pages, page => Assert.Contains("PROJECT<b>=1+1", page, StringComparison.Ordinal));
        Assert.All(pages, page => Assert.Contains("DRAFT", page, StringComparison.Ordinal));
        Assert.Contains(pages, page => page.Contains("4700", StringComparison.Ordinal));
        Assert.Contains(pages, page => page.Contains("bell escape null end", StringComparison.Ordinal));
        Assert.Matches(@"9\.80665\s*kN\s*=\s*1000\s*kg", pages[^1]);
    }

    private static void AssertLinked(string html)
    {
        var ids = Id().Matches(html).Select(id => "#" + id.Groups[1].Value).ToList();
        Assert.NotEmpty(ids);
        Assert.Distinct(ids);
        Assert.Empty(
            Link()
                .Matches(html)
                .Select(link => link.Groups[1].Value)
                .Where(target => !target.StartsWith("data:", StringComparison.Ordinal))
                .Except(ids)
        );
    }

    [GeneratedRegex(" id=\"([^\"]*)\"")]
    private static partial Regex Id();

    [GeneratedRegex(" href=\"([^\"]*)\"")]
    private static partial Regex Link();

    [GeneratedRegex("<(/?[a-z0-9]+)[^>]*>")]
    private static partial Regex Tag();
}
