using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Html;

/// <summary>
/// Writes a document as one HTML file that needs no network and no script. What starts a page in the PDF is a <c>section</c> here,
/// whose <c>data-subject</c> is the member's title; within it, each step's element has the step's id as <c>data-step</c>.
/// </summary>
internal sealed class HtmlWriter(Typesetter type)
{
    private readonly Notator notator = new(type.Words);

    /// <summary>The rules that <see cref="Body"/> needs, with the fonts. It is the same for every document.</summary>
    public static string Stylesheet => HtmlStyles.Fonts + HtmlStyles.Rules;

    public byte[] Write(Document document)
    {
        Markup head = $"""
            <!DOCTYPE html>
            <html lang="{type.Words.FirstLanguage}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="RcReport {ProgramVersion.Current}">
            <title>{document.Title.Project}</title>
            """;
        return System.Text.Encoding.UTF8.GetBytes(
            $"{head}\n<style>\n{Stylesheet}\n</style>\n</head>\n<body>\n{Body(document)}\n</body>\n</html>\n"
        );
    }

    /// <summary>The markup within <c>body</c>.</summary>
    public string Body(Document document)
    {
        var anchors = new Anchors(document.Blocks);
        var blocks = new HtmlBlocks(notator, anchors);
        var index =
            anchors.Chapters.Count > 1
                ? $"<nav class=\"index\"><b>{blocks.Of(type.Words["report.contents"])}</b>{blocks.Links()}</nav>\n"
                : Markup.None;
        var watermark = document.Title.Watermark is { } word
            ? $"<div class=\"watermark\">{blocks.Of(word)}</div>\n"
            : Markup.None;
        var logo = document.Title.Logo is { } picture ? Svg.Shared("logo", picture) : Markup.None;
        Markup body =
            $"<div class=\"rcreport\" lang=\"{type.Words.FirstLanguage}\">{logo}{index}{watermark}<main>\n{Section.Split(document.Blocks).Select(section => Sheet(blocks, document.Title, section))}</main></div>";
        return body.ToString();
    }

    // A browser repeats the head of a table on every printed page, and has no other way to do so.
    private Markup Sheet(HtmlBlocks blocks, TitleBlock title, Section section) =>
        $"""
            <section data-subject="{section.Subject.First.ToString()}"><table class="sheet" role="presentation"><thead><tr><td>{Head(
                blocks,
                title,
                section.Subject
            )}</td></tr></thead><tbody><tr><td>
            {section.Blocks.Select(
                Markup (block) => $"{blocks.Of(block)}\n"
            )}</td></tr></tbody><tfoot><tr><td><footer>{blocks.Of(
                type.Words["frame.foot", ProgramVersion.Current]
            )}</footer></td></tr></tfoot></table></section>

            """;

    private Markup Head(HtmlBlocks blocks, TitleBlock title, Text subject)
    {
        Markup Field(string key, Text value) =>
            $"<div class=\"{key}\"><small>{type.Words[$"frame.{key}"].ToString()}</small>{blocks.Of(value.First)}</div>";
        var logo = title.Logo is null ? Markup.None : $"<svg class=\"logo\"><use href=\"#logo\"/></svg>";
        var firm = title is { Firm: null, Logo: not null }
            ? Markup.None
            : $"<span>{blocks.Of(title.Firm ?? type.Words["frame.calculation"])}</span>";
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
