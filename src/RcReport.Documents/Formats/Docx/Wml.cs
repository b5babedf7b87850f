using RcReport.Documents.Formats.Tags;

namespace RcReport.Documents.Formats.Docx;

/// <summary>The small elements of WordprocessingML. Lengths are taken in points.</summary>
internal static class Wml
{
    public static Markup Declaration => $"<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    public static int Twips(double points) => (int)Math.Round(20 * points);

    public static string NameOf(Align align) =>
        align switch
        {
            Align.Left => "left",
            Align.Centre => "center",
            _ => "right",
        };

    /// <summary>A whole part, with every namespace that one may use.</summary>
    public static Markup Part(string root, Markup content) =>
        $"""
            {Declaration}<w:{root} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
             xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
             xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"
             xmlns:wpg="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup" xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office">{content}</w:{root}>
            """;

    public static Markup Flag(string name, bool isSet) => isSet ? $"<w:{name}/>" : Markup.None;

    public static Markup Paragraph(
        string style,
        Markup content,
        bool keepsWithNext = false,
        Align align = Align.Left
    ) =>
        $"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{Flag("keepNext", keepsWithNext)}{(align == Align.Left ? Markup.None : $"<w:jc w:val=\"{NameOf(align)}\"/>")}</w:pPr>{content}</w:p>";

    /// <summary>Something that the reader's program works out, with what to show until it has.</summary>
    public static Markup Field(string instruction, string shown) =>
        $"<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r><w:r><w:instrText xml:space=\"preserve\"> {instruction} </w:instrText></w:r><w:r><w:fldChar w:fldCharType=\"separate\"/></w:r><w:r><w:t>{shown}</w:t></w:r><w:r><w:fldChar w:fldCharType=\"end\"/></w:r>";

    public static Markup Table(
        string style,
        IReadOnlyList<double> widths,
        IEnumerable<Markup> rows,
        bool hasHeader = false
    ) =>
        $"<w:tbl><w:tblPr><w:tblStyle w:val=\"{style}\"/><w:tblW w:w=\"{widths.Sum(Twips)}\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/><w:tblLook w:val=\"{(hasHeader ? "0620" : "0600")}\"/></w:tblPr><w:tblGrid>{widths.Select(Markup (width) => $"<w:gridCol w:w=\"{Twips(width)}\"/>")}</w:tblGrid>{rows}</w:tbl>";

    public static Markup Row(IEnumerable<Markup> cells, bool isHeader = false, double leastHeight = 0) =>
        $"<w:tr><w:trPr><w:cantSplit/>{(leastHeight > 0 ? $"<w:trHeight w:val=\"{Twips(leastHeight)}\"/>" : Markup.None)}{Flag("tblHeader", isHeader)}</w:trPr>{cells}</w:tr>";

    public static Markup Cell(double width, Markup paragraphs, int span = 1, Markup properties = default) =>
        $"<w:tc><w:tcPr><w:tcW w:w=\"{Twips(width)}\" w:type=\"dxa\"/>{(span > 1 ? $"<w:gridSpan w:val=\"{span}\"/>" : Markup.None)}{properties}<w:vAlign w:val=\"center\"/></w:tcPr>{paragraphs}</w:tc>";

    public static Markup Shade(Colour colour) => $"<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"{colour}\"/>";
}
