using RcReport.Documents.Formats.Tags;

namespace RcReport.Documents.Formats.Docx;

/// <summary>The title block at the head of every page, and the watermark behind it.</summary>
internal sealed class PageHeader(Phrasebook words, TitleBlock title, Runs runs, Pictures pictures)
{
    private static readonly double[] Columns = [112, 240, 90, 68];

    public Markup Of(Text subject, string part)
    {
        var top = Wml.Row([
            Wml.Cell(Columns[0], Firm(part), properties: $"<w:vMerge w:val=\"restart\"/>"),
            Field(1, "project", runs.Of(((Text)title.Project).With(Emphasis.Bold))),
            Field(2, "number", runs.Of(title.Number ?? "–")),
            Field(3, "revision", runs.Of(title.Revision ?? "–")),
        ]);
        var bottom = Wml.Row([
            Wml.Cell(Columns[0], Wml.Paragraph("Header", Markup.None), properties: $"<w:vMerge/>"),
            Field(1, "subject", runs.Of(subject.First.With(Emphasis.Bold))),
            Field(2, "date", runs.Of(title.Date)),
            Field(3, "page", PageOf()),
        ]);
        return Wml.Part(
            "hdr",
            $"{Wml.Table("TitleBlock", Columns, [top, bottom])}{Wml.Paragraph("Header", title.Watermark is { } word ? Watermark(word.ToString(), part) : Markup.None)}"
        );
    }

    // Word and LibreOffice both know a watermark by this name and this kind of shape.
    private static Markup Watermark(string word, string part)
    {
        var width = Math.Min(520, 90 * word.Length);
        var height = Math.Min(130, 1.5 * width / Math.Max(1, word.Length));
        return $"""
            <w:r><w:pict><v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" adj="10800" path="m@7,l@8,m@5,21600l@6,21600e"><v:formulas>
            <v:f eqn="sum #0 0 10800"/><v:f eqn="prod #0 2 1"/><v:f eqn="sum 21600 0 @1"/><v:f eqn="sum 0 0 @2"/><v:f eqn="sum 21600 0 @3"/>
            <v:f eqn="if @0 @3 0"/><v:f eqn="if @0 21600 @1"/><v:f eqn="if @0 0 @2"/><v:f eqn="if @0 @4 21600"/></v:formulas>
            <v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>
            <v:shape id="PowerPlusWaterMarkObject_{part}" type="#_x0000_t136" o:allowincell="f" fillcolor="#{Colour.Rule}" stroked="f"
             style="position:absolute;margin-left:0;margin-top:0;width:{width}pt;height:{height}pt;rotation:315;z-index:-1;mso-position-horizontal:center;mso-position-horizontal-relative:margin;mso-position-vertical:center;mso-position-vertical-relative:margin">
            <v:fill opacity=".3"/><v:textpath style="font-family:&quot;Arial&quot;;font-size:1pt" string="{word}"/></v:shape></w:pict></w:r>
            """;
    }

    private Markup Firm(string part)
    {
        var logo = title.Logo is { } picture
            ? Wml.Paragraph("Firm", pictures.Of(picture, Columns[0] - 10, title.Firm is null ? 34 : 24, part))
            : Markup.None;
        return title is { Firm: null, Logo: not null }
            ? logo
            : $"{logo}{Wml.Paragraph("Firm", runs.Of(title.Firm ?? words["frame.calculation"]))}";
    }

    private Markup Field(int column, string key, Markup value) =>
        Wml.Cell(
            Columns[column],
            $"{Wml.Paragraph("FieldName", runs.Of(words[$"frame.{key}"].ToString()))}{Wml.Paragraph("Header", value)}"
        );

    /// <summary>The language's own "page x of y", with a field for each number.</summary>
    private Markup PageOf() =>
        Markup.Join(
            words["frame.page_of", "PAGE", "NUMPAGES"]
                .Runs.Select(run =>
                    run is Letters { Value: "PAGE" or "NUMPAGES" } field
                        ? Wml.Field(field.Value, "1")
                        : runs.Of(new Text([run]))
                )
        );
}
