using RcReport.Documents.Formats.Tags;

namespace RcReport.Documents.Formats.Docx;

/// <summary>The small elements of WordprocessingML, the XML of a Word file. Lengths are taken in points.</summary>
internal static class Wml
{
    private const string Schemas = "http://schemas.openxmlformats.org";

    public static Markup Declaration => $"<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    /// <summary>A length in Word's own unit, a twentieth of a point.</summary>
    public static int Twips(double points) => (int)Math.Round(20 * points);

    public static string NameOf(Align align) =>
        align switch
        {
            Align.Left => "left",
            Align.Centre => "center",
            _ => "right",
        };

    /// <summary>A whole part of the file, with every namespace that one may use.</summary>
    public static Markup Part(string root, Markup content) =>
        $"{Declaration}<w:{root} xmlns:w=\"{Schemas}/wordprocessingml/2006/main\""
        + $" xmlns:m=\"{Schemas}/officeDocument/2006/math\"\n"
        + $" xmlns:r=\"{Schemas}/officeDocument/2006/relationships\""
        + $" xmlns:wp=\"{Schemas}/drawingml/2006/wordprocessingDrawing\"\n"
        + $" xmlns:a=\"{Schemas}/drawingml/2006/main\""
        + $" xmlns:pic=\"{Schemas}/drawingml/2006/picture\"\n"
        + $" xmlns:wpg=\"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup\""
        + $" xmlns:v=\"urn:schemas-microsoft-com:vml\""
        + $" xmlns:o=\"urn:schemas-microsoft-com:office:office\">{content}</w:{root}>";

    /// <summary>An empty element, or nothing where it is not set.</summary>
    public static Markup Flag(string name, bool isSet) => isSet ? $"<w:{name}/>" : Markup.None;

    public static Markup Paragraph(string style, Markup content, bool keepsWithNext = false, Align align = Align.Left)
    {
        var keeping = Flag("keepNext", keepsWithNext);
        var alignment = align == Align.Left ? Markup.None : $"<w:jc w:val=\"{NameOf(align)}\"/>";
        return $"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{keeping}{alignment}</w:pPr>{content}</w:p>";
    }

    /// <summary>Something that the reader's program works out, with what to show until it has.</summary>
    public static Markup Field(string instruction, string shown) =>
        $"<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r>"
        + $"<w:r><w:instrText xml:space=\"preserve\"> {instruction} </w:instrText></w:r>"
        + $"<w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>"
        + $"<w:r><w:t>{shown}</w:t></w:r>"
        + $"<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>";

    public static Markup Table(
        string style,
        IReadOnlyList<double> widths,
        IEnumerable<Markup> rows,
        bool hasHeader = false
    )
    {
        // Word's flags for a table without bands, whose first row does or does not take the style of a head.
        var look = hasHeader ? "0620" : "0600";
        Markup properties =
            $"<w:tblStyle w:val=\"{style}\"/><w:tblW w:w=\"{widths.Sum(Twips)}\" w:type=\"dxa\"/>"
            + $"<w:tblLayout w:type=\"fixed\"/><w:tblLook w:val=\"{look}\"/>";
        var columns = widths.Select(Markup (width) => $"<w:gridCol w:w=\"{Twips(width)}\"/>");
        return $"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>";
    }

    public static Markup Row(IEnumerable<Markup> cells, bool isHeader = false, double minimumHeight = 0)
    {
        var height = minimumHeight > 0 ? $"<w:trHeight w:val=\"{Twips(minimumHeight)}\"/>" : Markup.None;
        return $"<w:tr><w:trPr><w:cantSplit/>{height}{Flag("tblHeader", isHeader)}</w:trPr>{cells}</w:tr>";
    }

    public static Markup Cell(double width, Markup paragraphs, int span = 1, Markup properties = default)
    {
        Markup size = $"<w:tcW w:w=\"{Twips(width)}\" w:type=\"dxa\"/>";
        var spanning = span > 1 ? $"<w:gridSpan w:val=\"{span}\"/>" : Markup.None;
        return $"<w:tc><w:tcPr>{size}{spanning}{properties}<w:vAlign w:val=\"center\"/></w:tcPr>{paragraphs}</w:tc>";
    }

    public static Markup Shade(Colour colour) => $"<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"{colour}\"/>";
}
