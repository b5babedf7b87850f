using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;

namespace RcReport.Documents.Formats.Docx;

/// <summary>The named styles, by which a firm can give the whole report its own look. Lengths and sizes are in points.</summary>
internal static class DocxStyles
{
    public const double TableSize = 8;
    public const double VerdictSize = 6.5;
    public const double CellMargin = 3;

    /// <summary>The part that defines the bullet of lists.</summary>
    public static Markup Numbering =>
        Wml.Part(
            "numbering",
            $"<w:abstractNum w:abstractNumId=\"0\"><w:lvl w:ilvl=\"0\"><w:start w:val=\"1\"/><w:numFmt w:val=\"bullet\"/>"
                + $"<w:pStyle w:val=\"ListBullet\"/><w:lvlText w:val=\"•\"/><w:lvlJc w:val=\"left\"/>\n"
                + $"<w:pPr><w:ind w:left=\"220\" w:hanging=\"220\"/></w:pPr></w:lvl></w:abstractNum>"
                + $"<w:num w:numId=\"1\"><w:abstractNumId w:val=\"0\"/></w:num>"
        );

    private static Markup Keep => $"<w:keepNext/><w:keepLines/>";

    private static Markup Bold => $"<w:b/>";

    private static Markup Italic => $"<w:i/>";

    private static Markup Centred => $"<w:jc w:val=\"center\"/>";

    /// <summary>The part that holds every style.</summary>
    public static Markup Of(string language)
    {
        // Within a table, LibreOffice lets a default font or colour override a character style, so the defaults name neither.
        Markup defaults =
            $"<w:docDefaults><w:rPrDefault><w:rPr>{Font(9)}<w:lang w:val=\"{language}\"/></w:rPr></w:rPrDefault></w:docDefaults>";
        Markup normal =
            $"<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/><w:qFormat/>"
            + $"<w:pPr><w:widowControl/></w:pPr><w:rPr>{Face("Arial")}</w:rPr></w:style>";
        Markup paragraphs = $"{Headings()}{Prose()}{Cells()}{PageFrame()}";
        return Wml.Part("styles", $"{defaults}{normal}{paragraphs}{Characters()}{Tables()}");
    }

    private static IEnumerable<Markup> Headings()
    {
        var titleRule = Border("bottom", 2.25, gap: 10);
        var headingRule = Border("bottom", 0.5, gap: 1);
        return
        [
            Paragraph("Title", "Title", $"{titleRule}{Space(6, 28)}", Font(26, Colour.Accent, Bold)),
            Paragraph("Subtitle", "Subtitle", Space(30, 0), Font(12, Colour.Quiet, Bold)),
            Paragraph("CoverLogo", "Cover Logo", Space(50, 10)),
            Heading(1, Space(10, 4), size: 14),
            Heading(2, $"{headingRule}{Space(8, 3)}", size: 11),
            Heading(3, Space(6, 2), size: 9.5),
        ];
    }

    private static IEnumerable<Markup> Prose()
    {
        Markup bullet = $"<w:numPr><w:numId w:val=\"1\"/></w:numPr>";
        Markup aside = $"{Keep}{Border("left", 1.5, gap: 5)}{Space(4, 3)}<w:ind w:left=\"140\"/>";
        Markup dots =
            $"<w:tabs><w:tab w:val=\"right\" w:leader=\"dot\" w:pos=\"{Wml.Twips(Paper.TextWidth)}\"/></w:tabs>";
        return
        [
            Paragraph("BodyText", "Body Text", Space(3, 3)),
            Paragraph("ListBullet", "List Bullet", $"{bullet}{Space(1, 2)}", Font(8.5)),
            Paragraph("Note", "Note", $"{Keep}{Space(2, 2)}", Font(8, emphasis: Italic)),
            Paragraph("Explanation", "Explanation", aside, Font(8.5)),
            Paragraph("Figure", "Figure", $"{Space(4, 1)}{Centred}"),
            Paragraph("Caption", "caption", $"{Space(1, 5)}{Centred}", Font(7.5, Colour.Quiet, Italic)),
            Paragraph("TOC1", "toc 1", $"{dots}{Space(1.5, 1.5)}"),
        ];
    }

    private static IEnumerable<Markup> Cells() =>
        [
            Paragraph("TableText", "Table Text", font: Font(TableSize)),
            Paragraph("TableHeading", "Table Heading", Keep, Font(TableSize, emphasis: Bold)),
            Paragraph("CheckLabel", "Check Label", font: Font(TableSize, emphasis: Bold)),
            Paragraph("Equation", "Equation", font: Font(10)),
            Paragraph("Clause", "Clause", $"<w:jc w:val=\"right\"/>", Font(6.5, Colour.Quiet)),
            Paragraph("Verdict", "Verdict", font: Font(VerdictSize, emphasis: Bold)),
            Paragraph("MainVerdict", "Main Verdict", Centred, Font(10, emphasis: Bold)),
            Paragraph("Gap", "Gap", $"<w:spacing w:line=\"80\" w:lineRule=\"exact\"/>", Font(2)),
        ];

    private static IEnumerable<Markup> PageFrame() =>
        [
            Paragraph("Header", "header", font: Font(8)),
            Paragraph("Firm", "Title Block Firm", Centred, Font(8.5, Colour.Accent, Bold)),
            Paragraph("FieldName", "Title Block Label", font: Font(5.5, Colour.Quiet)),
            Paragraph("Footer", "footer", font: Font(6.5, Colour.Quiet)),
        ];

    private static IEnumerable<Markup> Characters() =>
        [
            Character("Quiet", Ink(Colour.Quiet)),
            Character("Variable", $"{Face("Times New Roman")}{Italic}"),
            Character("Value", Face("Times New Roman")),
            Character("Pass", $"{Ink(Colour.Good)}{Rule("bdr", 0.5, Colour.Good)}{Wml.Shade(Colour.Paper)}"),
            Character("Accepted", $"{Ink(Colour.Accent)}{Rule("bdr", 0.5, Colour.Accent)}{Wml.Shade(Colour.Paper)}"),
            Character("Fail", $"{Ink(Colour.Paper)}{Rule("bdr", 0.5, Colour.Bad)}{Wml.Shade(Colour.Bad)}"),
        ];

    private static IEnumerable<Markup> Tables()
    {
        Markup results =
            $"{Rule("top", 0.75, Colour.Accent)}{Rule("bottom", 0.75, Colour.Accent)}{Rule("insideH", 0.25, Colour.Rule)}";
        Markup data = $"{Rule("bottom", 0.25, Colour.Concrete)}{Rule("insideH", 0.25, Colour.Concrete)}";
        return
        [
            Table("Results", results, above: 1.2, beside: CellMargin),
            Table("Boxed", Boxes(outer: 0.5, inner: 0.5, Colour.Ink), above: 1.2, beside: CellMargin),
            Table("TitleBlock", Boxes(outer: 1, inner: 0.5, Colour.Accent), above: 1.5, beside: 4),
            Table("Data", data, above: 0.5, beside: 1),
            Table("Working", Markup.None, above: 0.7, beside: 0.5),
            Table("Banner", Markup.None, above: 4, beside: 4),
        ];
    }

    private static Markup Face(string font) => $"<w:rFonts w:ascii=\"{font}\" w:hAnsi=\"{font}\" w:cs=\"{font}\"/>";

    private static Markup Ink(Colour colour) => $"<w:color w:val=\"{colour}\"/>";

    /// <summary>Word counts sizes in half points.</summary>
    private static Markup Font(double size, Colour? colour = null, Markup emphasis = default)
    {
        var ink = colour is null ? Markup.None : Ink(colour.Value);
        return $"{emphasis}{ink}<w:sz w:val=\"{2 * size}\"/>";
    }

    private static Markup Space(double before, double after) =>
        $"<w:spacing w:before=\"{Wml.Twips(before)}\" w:after=\"{Wml.Twips(after)}\"/>";

    /// <summary>Word counts the widths of lines in eighths of a point.</summary>
    private static Markup Rule(string side, double width, Colour colour, int gap = 0) =>
        $"<w:{side} w:val=\"single\" w:sz=\"{8 * width}\" w:space=\"{gap}\" w:color=\"{colour}\"/>";

    /// <summary>A rule along one side of a paragraph.</summary>
    private static Markup Border(string side, double width, int gap) =>
        $"<w:pBdr>{Rule(side, width, Colour.Accent, gap)}</w:pBdr>";

    /// <summary>Rules around a table and between all its cells.</summary>
    private static Markup Boxes(double outer, double inner, Colour colour) =>
        Markup.Join([
            Rule("top", outer, colour),
            Rule("left", outer, colour),
            Rule("bottom", outer, colour),
            Rule("right", outer, colour),
            Rule("insideH", inner, colour),
            Rule("insideV", inner, colour),
        ]);

    private static Markup Heading(int level, Markup layout, double size)
    {
        Markup outlined = $"{Keep}{layout}<w:outlineLvl w:val=\"{level - 1}\"/>";
        return Paragraph($"Heading{level}", $"heading {level}", outlined, Font(size, Colour.Accent, Bold));
    }

    private static Markup Paragraph(string id, string name, Markup layout = default, Markup font = default) =>
        $"<w:style w:type=\"paragraph\" w:styleId=\"{id}\"><w:name w:val=\"{name}\"/><w:basedOn w:val=\"Normal\"/>"
        + $"<w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{font}</w:rPr></w:style>";

    private static Markup Character(string id, Markup font) =>
        $"<w:style w:type=\"character\" w:customStyle=\"1\" w:styleId=\"{id}\">"
        + $"<w:name w:val=\"{id}\"/><w:rPr>{font}</w:rPr></w:style>";

    private static Markup Table(string id, Markup borders, double above, double beside)
    {
        static Markup Margin(string side, double points) => $"<w:{side} w:w=\"{Wml.Twips(points)}\" w:type=\"dxa\"/>";
        Markup margins =
            $"{Margin("top", above)}{Margin("left", beside)}{Margin("bottom", above)}{Margin("right", beside)}";
        Markup head = $"<w:tblStylePr w:type=\"firstRow\"><w:tcPr>{Wml.Shade(Colour.Tint)}</w:tcPr></w:tblStylePr>";
        return $"<w:style w:type=\"table\" w:customStyle=\"1\" w:styleId=\"{id}\"><w:name w:val=\"{id} Table\"/>"
            + $"<w:tblPr><w:tblBorders>{borders}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
            + $"{head}</w:style>";
    }
}
