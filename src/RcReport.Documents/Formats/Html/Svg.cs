using RcReport.Documents.Formats.Tags;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Formats.Html;

/// <summary>Paints a drawing as inline SVG.</summary>
internal static class Svg
{
    /// <summary>A drawing's width is in the stylesheet's points, so that it grows with the text.</summary>
    public static Markup Of(Illustration drawing) =>
        $"<svg viewBox=\"0 0 {drawing.Width} {drawing.Height}\" style=\"width:calc({drawing.Width}*var(--pt))\">"
        + $"{drawing.Marks.Select(Painted)}</svg>";

    /// <summary>A picture that is stored once and does not show, for any number of <c>use</c> elements.</summary>
    public static Markup Shared(string id, Picture picture) =>
        $"<svg class=\"stored\"><symbol id=\"{id}\">"
        + $"<image width=\"100%\" height=\"100%\" href=\"{DataUri(picture)}\"/></symbol></svg>";

    /// <summary>A picture as an address that holds its own bytes.</summary>
    public static string DataUri(Picture picture) =>
        $"data:image/{picture.Kind};base64,{Convert.ToBase64String(picture.Bytes)}";

    private static Markup Painted(Mark mark) =>
        mark switch
        {
            Glyphs text => TextOf(text),
            Nested nested => GroupOf(nested),
            Polyline { Points.Count: > 1 } line => PathOf(line),
            Disc disc => CircleOf(disc),
            Photo photo => ImageOf(photo),
            _ => Markup.None,
        };

    private static Markup TextOf(Glyphs text) =>
        $"<text x=\"{text.X}\" y=\"{text.Y}\" font-size=\"{text.Size}\" fill=\"#{text.Colour}\" class=\"{text.Font}\">"
        + $"{text.Text}</text>";

    private static Markup GroupOf(Nested nested)
    {
        var marks = nested.Marks.Select(Painted);
        if (nested is { X: 0, Y: 0, IsTurned: false })
        {
            return Markup.Join(marks);
        }

        var turn = nested.IsTurned ? " rotate(-90)" : "";
        return $"<g transform=\"translate({nested.X} {nested.Y}){turn}\">{marks}</g>";
    }

    private static Markup PathOf(Polyline line)
    {
        var points = line.Points.Select(Markup (point) => $" {point.X},{point.Y}");
        var isClosed = line.Fill is not null || line.Points[0] == line.Points[^1];
        var closing = isClosed ? "Z" : "";
        return $"<path d=\"M{points}{closing}\"{Fill(line.Fill)}{Stroke(line.Pen)}/>";
    }

    private static Markup CircleOf(Disc disc) =>
        $"<circle cx=\"{disc.Centre.X}\" cy=\"{disc.Centre.Y}\" r=\"{disc.Radius}\"{Fill(disc.Fill)}{Stroke(disc.Pen)}/>";

    private static Markup ImageOf(Photo photo) =>
        $"<image x=\"{photo.X}\" y=\"{photo.Y}\" width=\"{photo.Width}\" height=\"{photo.Height}\""
        + $" preserveAspectRatio=\"xMinYMid\" href=\"{DataUri(photo.Picture)}\"/>";

    private static Markup Fill(Colour? fill) => fill is { } colour ? $" fill=\"#{colour}\"" : Markup.None;

    private static Markup Stroke(Pen? stroke)
    {
        if (stroke is not { } pen)
        {
            return Markup.None;
        }

        var dashes = pen.IsDashed ? $" stroke-dasharray=\"2.6 1.6\"" : Markup.None;
        return $" stroke=\"#{pen.Colour}\" stroke-width=\"{pen.Width}\"{dashes}";
    }
}
