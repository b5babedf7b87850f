using RcReport.Documents.Formats.Tags;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Formats.Html;

/// <summary>Paints a drawing as inline SVG.</summary>
internal static class Svg
{
    /// <summary>Its width is in the stylesheet's points, so that it grows with the text.</summary>
    public static Markup Of(Illustration drawing) =>
        $"<svg viewBox=\"0 0 {drawing.Width} {drawing.Height}\" style=\"width:calc({drawing.Width}*var(--pt))\">{drawing.Marks.Select(Of)}</svg>";

    /// <summary>A picture that is stored once and does not show, for any number of <c>use</c> elements.</summary>
    public static Markup Shared(string id, Picture picture) =>
        $"<svg class=\"stored\"><symbol id=\"{id}\"><image width=\"100%\" height=\"100%\" href=\"{DataUri(picture)}\"/></symbol></svg>";

    public static string DataUri(Picture picture) =>
        $"data:image/{picture.Kind};base64,{Convert.ToBase64String(picture.Bytes)}";

    private static Markup Of(Mark mark) =>
        mark switch
        {
            Glyphs text =>
                $"<text x=\"{text.X}\" y=\"{text.Y}\" font-size=\"{text.Size}\" fill=\"#{text.Colour}\" class=\"{text.Font}\">{text.Text}</text>",
            Nested { IsTurned: true } turned =>
                $"<g transform=\"translate({turned.X} {turned.Y}) rotate(-90)\">{turned.Marks.Select(Of)}</g>",
            Nested { X: 0, Y: 0 } unmoved => Markup.Join(unmoved.Marks.Select(Of)),
            Nested nested => $"<g transform=\"translate({nested.X} {nested.Y})\">{nested.Marks.Select(Of)}</g>",
            Polyline { Points.Count: > 1 } line =>
                $"<path d=\"M{line.Points.Select(Markup (point) => $" {point.X},{point.Y}")}{(line.Fill is not null || line.Points[0] == line.Points[^1] ? "Z" : "")}\"{Paint(line.Pen, line.Fill)}/>",
            Disc disc =>
                $"<circle cx=\"{disc.Centre.X}\" cy=\"{disc.Centre.Y}\" r=\"{disc.Radius}\"{Paint(disc.Pen, disc.Fill)}/>",
            Photo photo =>
                $"<image x=\"{photo.X}\" y=\"{photo.Y}\" width=\"{photo.Width}\" height=\"{photo.Height}\" preserveAspectRatio=\"xMinYMid\" href=\"{DataUri(photo.Picture)}\"/>",
            _ => Markup.None,
        };

    private static Markup Paint(Pen? pen, Colour? fill) =>
        $"{(fill is { } colour ? $" fill=\"#{colour}\"" : Markup.None)}{(pen is { } known ? Stroke(known) : Markup.None)}";

    private static Markup Stroke(Pen pen) =>
        $" stroke=\"#{pen.Colour}\" stroke-width=\"{pen.Width}\"{(pen.IsDashed ? $" stroke-dasharray=\"2.6 1.6\"" : Markup.None)}";
}
