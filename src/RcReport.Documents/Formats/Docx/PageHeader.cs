using RcReport.Documents.Formats.Tags;

namespace RcReport.Documents.Formats.Docx;

/// <summary>The title block at the head of every page, and the watermark behind it. Lengths are in points.</summary>
internal sealed class PageHeader(Phrasebook words, TitleBlock title, Runs runs, Pictures pictures)
{
    private const double FirmWidth = 112;
    private const double ProjectWidth = 240;
    private const double NumberWidth = 90;
    private const double RevisionWidth = 68;

    /// <summary>The shape by which Word draws a word stretched to fill a frame.</summary>
    private static Markup StretchedText =>
        $"<v:shapetype id=\"_x0000_t136\" coordsize=\"21600,21600\" o:spt=\"136\" adj=\"10800\""
        + $" path=\"m@7,l@8,m@5,21600l@6,21600e\"><v:formulas>\n"
        + $"<v:f eqn=\"sum #0 0 10800\"/><v:f eqn=\"prod #0 2 1\"/><v:f eqn=\"sum 21600 0 @1\"/>"
        + $"<v:f eqn=\"sum 0 0 @2\"/><v:f eqn=\"sum 21600 0 @3\"/>\n"
        + $"<v:f eqn=\"if @0 @3 0\"/><v:f eqn=\"if @0 21600 @1\"/><v:f eqn=\"if @0 0 @2\"/>"
        + $"<v:f eqn=\"if @0 @4 21600\"/></v:formulas>\n"
        + $"<v:path textpathok=\"t\"/><v:textpath on=\"t\" fitshape=\"t\"/></v:shapetype>";

    /// <summary>The header of one section, which the package keeps under the name <paramref name="part"/>.</summary>
    public Markup Of(Text subject, string part)
    {
        Text project = title.Project;
        var top = Wml.Row([
            Wml.Cell(FirmWidth, Firm(part), properties: $"<w:vMerge w:val=\"restart\"/>"),
            Field(ProjectWidth, "project", runs.Of(project.With(Emphasis.Bold))),
            Field(NumberWidth, "number", runs.Of(title.Number ?? "–")),
            Field(RevisionWidth, "revision", runs.Of(title.Revision ?? "–")),
        ]);
        var bottom = Wml.Row([
            Wml.Cell(FirmWidth, Wml.Paragraph("Header", Markup.None), properties: $"<w:vMerge/>"),
            Field(ProjectWidth, "subject", runs.Of(subject.First.With(Emphasis.Bold))),
            Field(NumberWidth, "date", runs.Of(title.Date)),
            Field(RevisionWidth, "page", PageOf()),
        ]);
        var table = Wml.Table("TitleBlock", [FirmWidth, ProjectWidth, NumberWidth, RevisionWidth], [top, bottom]);
        var watermark = title.Watermark is { } word ? Watermark(word.ToString(), part) : Markup.None;
        return Wml.Part("hdr", $"{table}{Wml.Paragraph("Header", watermark)}");
    }

    /// <summary>Word and LibreOffice both know a watermark by this name and this shape.</summary>
    private static Markup Watermark(string word, string part)
    {
        const int MaximumWidth = 520;
        const int MaximumHeight = 130;
        const int LetterWidth = 90;
        const double LetterAspect = 1.5;
        var width = Math.Min(MaximumWidth, LetterWidth * word.Length);
        var height = Math.Min(MaximumHeight, LetterAspect * width / Math.Max(1, word.Length));
        Markup style =
            $"position:absolute;margin-left:0;margin-top:0;width:{width}pt;height:{height}pt;rotation:315;z-index:-1;"
            + $"mso-position-horizontal:center;mso-position-horizontal-relative:margin;"
            + $"mso-position-vertical:center;mso-position-vertical-relative:margin";
        return $"<w:r><w:pict>{StretchedText}\n"
            + $"<v:shape id=\"PowerPlusWaterMarkObject_{part}\" type=\"#_x0000_t136\" o:allowincell=\"f\""
            + $" fillcolor=\"#{Colour.Rule}\" stroked=\"f\"\n style=\"{style}\">\n<v:fill opacity=\".3\"/>"
            + $"<v:textpath style=\"font-family:&quot;Arial&quot;;font-size:1pt\" string=\"{word}\"/>"
            + $"</v:shape></w:pict></w:r>";
    }

    /// <summary>The logo, the firm's name, or the one above the other. With neither, a word for what the report is.</summary>
    private Markup Firm(string part)
    {
        const double LogoWidth = FirmWidth - 10;
        const double LogoHeightAlone = 34;
        const double LogoHeightAboveName = 24;
        if (title.Logo is not { } picture)
        {
            return Wml.Paragraph("Firm", runs.Of(title.Firm ?? words["frame.calculation"]));
        }

        if (title.Firm is null)
        {
            return Wml.Paragraph("Firm", pictures.Of(picture, LogoWidth, LogoHeightAlone, part));
        }

        var logo = pictures.Of(picture, LogoWidth, LogoHeightAboveName, part);
        return $"{Wml.Paragraph("Firm", logo)}{Wml.Paragraph("Firm", runs.Of(title.Firm))}";
    }

    private Markup Field(double width, string key, Markup value)
    {
        var name = runs.Of(words[$"frame.{key}"].ToString());
        return Wml.Cell(width, $"{Wml.Paragraph("FieldName", name)}{Wml.Paragraph("Header", value)}");
    }

    /// <summary>The language's own "page x of y", with a field for each number.</summary>
    private Markup PageOf()
    {
        Markup Spelt(Run run) =>
            run is Letters { Value: "PAGE" or "NUMPAGES" } field
                ? Wml.Field(field.Value, "1")
                : runs.Of(new Text([run]));
        return Markup.Join(words["frame.page_of", "PAGE", "NUMPAGES"].Runs.Select(Spelt));
    }
}
