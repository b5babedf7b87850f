using System.Text;
using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Html;

/// <summary>
/// Writes a document as one HTML file that needs no network and no script.
/// What starts a page in the PDF is a <c>section</c> here, whose <c>data-subject</c> is the member's title;
/// within it, each step's element has the step's id as <c>data-step</c>.
/// </summary>
internal sealed class HtmlWriter(Typesetter typesetter)
{
    private readonly Phrasebook words = typesetter.Words;
    private readonly Notator notator = new(typesetter.Words);

    /// <summary>The rules that <see cref="Body"/> needs, with the fonts. It is the same for every document.</summary>
    public static string Stylesheet => HtmlStyles.Fonts + HtmlStyles.Rules;

    public byte[] Write(Document document)
    {
        Markup head = $"""
            <!DOCTYPE html>
            <html lang="{words.FirstLanguage}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="RcReport {ProgramVersion.Current}">
            <title>{document.Title.Project}</title>
            """;
        var page = $"{head}\n<style>\n{Stylesheet}\n</style>\n</head>\n<body>\n{Body(document)}\n</body>\n</html>\n";
        return Encoding.UTF8.GetBytes(page);
    }

    /// <summary>The markup within <c>body</c>.</summary>
    public string Body(Document document)
    {
        var title = document.Title;
        var anchors = Anchors.For(document.Blocks);
        var blocks = new HtmlBlocks(notator, anchors);

        var logo = title.Logo is { } picture ? Svg.Shared("logo", picture) : Markup.None;
        var index = anchors.Chapters.Count > 1 ? Index(blocks) : Markup.None;
        var watermark = title.Watermark is { } word
            ? $"<div class=\"watermark\">{blocks.Of(word)}</div>\n"
            : Markup.None;
        var sections = Section.Split(document.Blocks).ConvertAll(section => Framed(blocks, title, section));
        Markup body =
            $"<div class=\"rcreport\" lang=\"{words.FirstLanguage}\">{logo}{index}{watermark}<main>\n{sections}</main></div>";
        return body.ToString();
    }

    /// <summary>The list of chapters that stays in view beside the pages.</summary>
    private Markup Index(HtmlBlocks blocks) =>
        $"<nav class=\"index\"><b>{blocks.Of(words["report.contents"])}</b>{blocks.Links()}</nav>\n";

    /// <summary>
    /// A section between its title block and its foot.
    /// A browser repeats the head of a table on every printed page, and has no other way to do so.
    /// </summary>
    private Markup Framed(HtmlBlocks blocks, TitleBlock title, Section section)
    {
        var subject = section.Subject.First.ToString();
        var head = Head(blocks, title, section.Subject);
        var lines = section.Blocks.ConvertAll(Markup (block) => $"{blocks.Of(block)}\n");
        var foot = blocks.Of(words["frame.foot", ProgramVersion.Current]);
        return $"<section data-subject=\"{subject}\"><table class=\"sheet\" role=\"presentation\">"
            + $"<thead><tr><td>{head}</td></tr></thead>"
            + $"<tbody><tr><td>\n{lines}</td></tr></tbody>"
            + $"<tfoot><tr><td><footer>{foot}</footer></td></tr></tfoot>"
            + $"</table></section>\n";
    }

    private Markup Head(HtmlBlocks blocks, TitleBlock title, Text subject)
    {
        Markup Field(string key, Text value)
        {
            var name = words[$"frame.{key}"].ToString();
            return $"<div class=\"{key}\"><small>{name}</small>{blocks.Of(value.First)}</div>";
        }

        var logo = title.Logo is null ? Markup.None : $"<svg class=\"logo\"><use href=\"#logo\"/></svg>";
        var hasLogoAlone = title is { Firm: null, Logo: not null };
        var firm = hasLogoAlone ? Markup.None : $"<span>{blocks.Of(title.Firm ?? words["frame.calculation"])}</span>";
        Markup[] fields =
        [
            Field("project", title.Project),
            Field("number", title.Number ?? "–"),
            Field("revision", title.Revision ?? "–"),
            Field("subject", subject),
            Field("date", title.Date),
        ];
        return $"<header><div class=\"firm\">{logo}{firm}</div>{fields}</header>";
    }
}
