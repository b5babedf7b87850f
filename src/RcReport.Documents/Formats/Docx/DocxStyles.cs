using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;

namespace RcReport.Documents.Formats.Docx;

/// <summary>The named styles, by which a firm can give the whole report its own look.</summary>
internal static class DocxStyles
{
    public const double TableSize = 8;
    public const double CellMargin = 3;

    public static Markup Numbering =>
        Wml.Part(
            "numbering",
            $"""
            <w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>
            <w:pPr><w:ind w:left="220" w:hanging="220"/></w:pPr></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
            """
        );

    private static Markup Keep => $"<w:keepNext/><w:keepLines/>";

    private static Markup Bold => $"<w:b/>";

    private static Markup Italic => $"<w:i/>";

    private static Markup Centred => $"<w:jc w:val=\"center\"/>";

    public static Markup Of(string language)
    {
        // Within a table, LibreOffice lets a default font or colour override a character style, so the defaults name neither.
        Markup defaults =
            $"<w:docDefaults><w:rPrDefault><w:rPr>{Type(9)}<w:lang w:val=\"{language}\"/></w:rPr></w:rPrDefault></w:docDefaults>";
        Markup normal =
            $"<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr><w:rPr>{Face("Arial")}</w:rPr></w:style>";
        return Wml.Part("styles", $"{defaults}{normal}{Paragraphs()}{Characters()}{Tables()}");
    }

    private static IEnumerable<Markup> Paragraphs() =>
        [
            Paragraph(
                "Title",
                "Title",
                $"<w:pBdr>{Rule("bottom", 2.25, Colour.Accent, 10)}</w:pBdr>{Space(6, 28)}",
                Type(26, Colour.Accent, Bold)
            ),
            Paragraph("Subtitle", "Subtitle", Space(30, 0), Type(12, Colour.Quiet, Bold)),
            Paragraph("CoverLogo", "Cover Logo", Space(50, 10), default),
            Paragraph(
                "Heading1",
                "heading 1",
                $"{Keep}{Space(10, 4)}<w:outlineLvl w:val=\"0\"/>",
                Type(14, Colour.Accent, Bold)
            ),
            Paragraph(
                "Heading2",
                "heading 2",
                $"{Keep}<w:pBdr>{Rule("bottom", 0.5, Colour.Accent, 1)}</w:pBdr>{Space(8, 3)}<w:outlineLvl w:val=\"1\"/>",
                Type(11, Colour.Accent, Bold)
            ),
            Paragraph(
                "Heading3",
                "heading 3",
                $"{Keep}{Space(6, 2)}<w:outlineLvl w:val=\"2\"/>",
                Type(9.5, Colour.Accent, Bold)
            ),
            Paragraph("BodyText", "Body Text", Space(3, 3), default),
            Paragraph(
                "ListBullet",
                "List Bullet",
                $"<w:numPr><w:numId w:val=\"1\"/></w:numPr>{Space(1, 2)}",
                Type(8.5)
            ),
            Paragraph("Note", "Note", $"{Keep}{Space(2, 2)}", Type(8, null, Italic)),
            Paragraph(
                "Explanation",
                "Explanation",
                $"{Keep}<w:pBdr>{Rule("left", 1.5, Colour.Accent, 5)}</w:pBdr>{Space(4, 3)}<w:ind w:left=\"140\"/>",
                Type(8.5)
            ),
            Paragraph("Figure", "Figure", $"{Space(4, 1)}{Centred}", default),
            Paragraph("Caption", "caption", $"{Space(1, 5)}{Centred}", Type(7.5, Colour.Quiet, Italic)),
            Paragraph(
                "TOC1",
                "toc 1",
                $"<w:tabs><w:tab w:val=\"right\" w:leader=\"dot\" w:pos=\"{Wml.Twips(Paper.TextWidth)}\"/></w:tabs>{Space(1.5, 1.5)}",
                default
            ),
            Paragraph("TableText", "Table Text", default, Type(TableSize)),
            Paragraph("TableHeading", "Table Heading", Keep, Type(TableSize, null, Bold)),
            Paragraph("CheckLabel", "Check Label", default, Type(TableSize, null, Bold)),
            Paragraph("Equation", "Equation", default, Type(10)),
            Paragraph("Clause", "Clause", $"<w:jc w:val=\"right\"/>", Type(6.5, Colour.Quiet)),
            Paragraph("Verdict", "Verdict", default, Type(6.5, null, Bold)),
            Paragraph("MainVerdict", "Main Verdict", Centred, Type(10, null, Bold)),
            Paragraph("Gap", "Gap", $"<w:spacing w:line=\"80\" w:lineRule=\"exact\"/>", Type(2)),
            Paragraph("Header", "header", default, Type(8)),
            Paragraph("Firm", "Title Block Firm", Centred, Type(8.5, Colour.Accent, Bold)),
            Paragraph("FieldName", "Title Block Label", default, Type(5.5, Colour.Quiet)),
            Paragraph("Footer", "footer", default, Type(6.5, Colour.Quiet)),
        ];

    private static IEnumerable<Markup> Characters() =>
        [
            Character("Quiet", $"<w:color w:val=\"{Colour.Quiet}\"/>"),
            Character("Variable", $"{Face("Times New Roman")}{Italic}"),
            Character("Value", Face("Times New Roman")),
            Character(
                "Pass",
                $"<w:color w:val=\"{Colour.Good}\"/>{Rule("bdr", 0.5, Colour.Good)}{Wml.Shade(Colour.Paper)}"
            ),
            Character(
                "Fail",
                $"<w:color w:val=\"{Colour.Paper}\"/>{Rule("bdr", 0.5, Colour.Bad)}{Wml.Shade(Colour.Bad)}"
            ),
        ];

    private static IEnumerable<Markup> Tables() =>
        [
            Table(
                "Results",
                $"{Rule("top", 0.75, Colour.Accent)}{Rule("bottom", 0.75, Colour.Accent)}{Rule("insideH", 0.25, Colour.Rule)}",
                1.2,
                CellMargin
            ),
            Table("Boxed", Grid(0.5, 0.5, Colour.Ink), 1.2, CellMargin),
            Table("TitleBlock", Grid(1, 0.5, Colour.Accent), 1.5, 4),
            Table("Data", $"{Rule("bottom", 0.25, Colour.Concrete)}{Rule("insideH", 0.25, Colour.Concrete)}", 0.5, 1),
            Table("Working", default, 0.7, 0.5),
            Table("Banner", default, 4, 4),
        ];

    private static Markup Face(string font) => $"<w:rFonts w:ascii=\"{font}\" w:hAnsi=\"{font}\" w:cs=\"{font}\"/>";

    private static Markup Type(double size, Colour? colour = null, Markup emphasis = default) =>
        $"{emphasis}{(colour is { } ink ? $"<w:color w:val=\"{ink}\"/>" : Markup.None)}<w:sz w:val=\"{2 * size}\"/>";

    private static Markup Space(double before, double after) =>
        $"<w:spacing w:before=\"{Wml.Twips(before)}\" w:after=\"{Wml.Twips(after)}\"/>";

    private static Markup Rule(string side, double width, Colour colour, int gap = 0) =>
        $"<w:{side} w:val=\"single\" w:sz=\"{8 * width}\" w:space=\"{gap}\" w:color=\"{colour}\"/>";

    private static Markup Grid(double outer, double inner, Colour colour) =>
        $"{Rule("top", outer, colour)}{Rule("left", outer, colour)}{Rule("bottom", outer, colour)}{Rule("right", outer, colour)}{Rule("insideH", inner, colour)}{Rule("insideV", inner, colour)}";

    private static Markup Paragraph(string id, string name, Markup layout, Markup type) =>
        $"<w:style w:type=\"paragraph\" w:styleId=\"{id}\"><w:name w:val=\"{name}\"/><w:basedOn w:val=\"Normal\"/><w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{type}</w:rPr></w:style>";

    private static Markup Character(string id, Markup type) =>
        $"<w:style w:type=\"character\" w:customStyle=\"1\" w:styleId=\"{id}\"><w:name w:val=\"{id}\"/><w:rPr>{type}</w:rPr></w:style>";

    private static Markup Table(string id, Markup borders, double above, double beside)
    {
        static Markup Margin(string side, double points) => $"<w:{side} w:w=\"{Wml.Twips(points)}\" w:type=\"dxa\"/>";
        Markup margins =
            $"<w:tblCellMar>{Margin("top", above)}{Margin("left", beside)}{Margin("bottom", above)}{Margin("right", beside)}</w:tblCellMar>";
        Markup head = $"<w:tblStylePr w:type=\"firstRow\"><w:tcPr>{Wml.Shade(Colour.Tint)}</w:tcPr></w:tblStylePr>";
        return $"<w:style w:type=\"table\" w:customStyle=\"1\" w:styleId=\"{id}\"><w:name w:val=\"{id} Table\"/><w:tblPr><w:tblBorders>{borders}</w:tblBorders>{margins}</w:tblPr>{head}</w:style>";
    }
}
