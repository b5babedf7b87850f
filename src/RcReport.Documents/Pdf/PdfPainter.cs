using PdfSharp.Drawing;
using RcReport.Documents.Figures;

namespace RcReport.Documents.Pdf;

/// <summary>Paints marks on the pages of one PDF.</summary>
internal sealed class PdfPainter : IDisposable
{
    private readonly Dictionary<Colour, XSolidBrush> brushes = [];
    private readonly Dictionary<Pen, XPen> pens = [];
    private readonly Dictionary<Picture, XImage> images = [];

    /// <summary>Across the page, over everything, and faint enough to read through.</summary>
    public static void Watermark(XGraphics page, string word)
    {
        const string Font = "LiberationSans-Bold";
        var size = Math.Min(150, 560 / PdfFonts.Shared.Width(word, Font, 1));
        page.TranslateTransform(page.PageSize.Width / 2, page.PageSize.Height / 2);
        page.RotateTransform(-50);
        page.DrawString(word, PdfFonts.Shared.Font(Font, size), new XSolidBrush(XColor.FromArgb(28, 0, 0, 0)), -PdfFonts.Shared.Width(word, Font, size) / 2, size / 3);
    }

    public void Paint(XGraphics page, IEnumerable<Mark> marks, double x = 0, double y = 0)
    {
        foreach (var mark in marks)
        {
            switch (mark)
            {
                case Glyphs text:
                    page.DrawString(text.Text, PdfFonts.Shared.Font(text.Font, text.Size), Brush(text.Colour), x + text.X, y + text.Y);
                    break;
                case Nested { IsTurned: false } nested:
                    Paint(page, nested.Marks, x + nested.X, y + nested.Y);
                    break;
                case Nested turned:
                    var state = page.Save();
                    page.TranslateTransform(x + turned.X, y + turned.Y);
                    page.RotateTransform(-90);
                    Paint(page, turned.Marks);
                    page.Restore(state);
                    break;
                case Polyline { Points.Count: > 1 } line:
                    Paint(page, line, [.. line.Points.Select(point => new XPoint(x + point.X, y + point.Y))]);
                    break;
                case Disc disc:
                    page.DrawEllipse(PenOf(disc.Pen), Brush(disc.Fill), x + disc.Centre.X - disc.Radius, y + disc.Centre.Y - disc.Radius, 2 * disc.Radius, 2 * disc.Radius);
                    break;
                case Photo photo:
                    var image = Image(photo.Picture);
                    var scale = Math.Min(photo.Width / image.PixelWidth, photo.Height / image.PixelHeight);
                    page.DrawImage(image, x + photo.X, y + photo.Y + ((photo.Height - (scale * image.PixelHeight)) / 2), scale * image.PixelWidth, scale * image.PixelHeight);
                    break;
            }
        }
    }

    public void Dispose()
    {
        foreach (var image in images.Values)
        {
            image.Dispose();
        }
    }

    private static XColor ColourOf(Colour colour) => XColor.FromArgb(colour.Red, colour.Green, colour.Blue);

    private void Paint(XGraphics page, Polyline line, XPoint[] points)
    {
        if (line.Fill is { } fill)
        {
            page.DrawPolygon(PenOf(line.Pen), Brush(fill), points, XFillMode.Winding);
        }
        else if (points.Length > 2 && line.Points[0] == line.Points[^1])
        {
            page.DrawPolygon(PenOf(line.Pen)!, points[..^1]);
        }
        else
        {
            page.DrawLines(PenOf(line.Pen)!, points);
        }
    }

    private XSolidBrush Brush(Colour colour) => brushes.GetValueOrDefault(colour) ?? (brushes[colour] = new(ColourOf(colour)));

    private XPen? PenOf(Pen? pen) => pen is not { } known ? null : pens.GetValueOrDefault(known) ?? (pens[known] = known.IsDashed
        ? new(ColourOf(known.Colour), known.Width) { DashPattern = [2.6 / known.Width, 1.6 / known.Width] }
        : new(ColourOf(known.Colour), known.Width) { LineJoin = XLineJoin.Round });

    private XImage Image(Picture picture)
    {
        try
        {
            return images.GetValueOrDefault(picture) ?? (images[picture] = XImage.FromStream(new MemoryStream(picture.Bytes, 0, picture.Bytes.Length, writable: false, publiclyVisible: true)));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // PDFsharp's decoders throw all manner of exceptions on a damaged file.
            throw new InputException(picture.Location, new("errors.logo_format"));
        }
    }
}
