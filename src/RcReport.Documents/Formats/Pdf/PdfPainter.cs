using RcReport.Documents.Layout;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>Paints marks as a page's operators. PDFsharp's own drawing works on one thread only.</summary>
internal sealed class PdfPainter(PdfResources resources)
{
    /// <summary>How far a Bézier curve's handles reach for a quarter of a unit circle.</summary>
    private const double Handle = 0.5523;

    private readonly Operators page = new();
    private Point? textAt;
    private FontUse? font;
    private double fontSize;
    private Colour? fill;
    private Pen? pen;

    /// <summary>A compressed content stream, with the origin at the top left of the page.</summary>
    /// <param name="marks">What is on the page.</param>
    /// <param name="watermark">A word to print across it, faint enough to read through.</param>
    public byte[] Paint(IReadOnlyList<Mark> marks, string? watermark = null)
    {
        Enter(1, 0, 0, -Paper.Height);
        page.Word("1 j");
        Paint(marks, 0, 0);
        if (watermark is not null)
        {
            const string Font = "LiberationSans-Bold";
            var (width, (sin, cos)) = (
                PdfFonts.Shared.Width(watermark, Font, 1),
                Math.SinCos(double.DegreesToRadians(50))
            );
            var size = Math.Min(150, 560 / width);
            Enter(cos, sin, Paper.Width / 2, Paper.Height / 2);
            page.Word(PdfResources.Faint).Word("gs");
            Paint(new Glyphs(-width * size / 2, size / 3, watermark, Font, size, default), 0, 0);
            Leave();
        }

        Leave();
        return page.Packed();
    }

    private static double Rounded(double length) => Math.Round(length * 100) / 100;

    private void Paint(IReadOnlyList<Mark> marks, double x, double y)
    {
        for (var i = 0; i < marks.Count; i++)
        {
            switch (marks[i])
            {
                case Glyphs text:
                    Paint(text, x, y);
                    break;
                case Nested { IsTurned: false } nested:
                    Paint(nested.Marks, x + nested.X, y + nested.Y);
                    break;
                case Nested turned:
                    Enter(0, 1, x + turned.X, y + turned.Y);
                    Paint(turned.Marks, 0, 0);
                    Leave();
                    break;
                case Polyline { Points.Count: > 1 } line:
                    Paint(line, x, y);
                    break;
                case Disc disc:
                    Paint(disc, x + disc.Centre.X, y + disc.Centre.Y);
                    break;
                case Photo { Picture: var picture } photo:
                    var scale = Math.Min(photo.Width / picture.Width, photo.Height / picture.Height);
                    Enter(1, 0, x + photo.X, y + photo.Y + ((photo.Height + (scale * picture.Height)) / 2));
                    page.Number(scale * picture.Width)
                        .Word("0 0")
                        .Number(scale * picture.Height)
                        .Word("0 0 cm")
                        .Word(resources.NameOf(picture))
                        .Word("Do");
                    Leave();
                    break;
            }
        }
    }

    private void Paint(Glyphs text, double x, double y)
    {
        if (textAt is null)
        {
            page.Word("BT");
        }

        Use(null, text.Colour);
        if (font?.Face.Name != text.Font || fontSize != text.Size)
        {
            (font, fontSize) = (font?.Face.Name == text.Font ? font : resources.Font(text.Font), text.Size);
            page.Word(font.Face.Key).Number(fontSize).Word("Tf");
        }

        var (from, to) = (textAt.GetValueOrDefault(), new Point(Rounded(x + text.X), Rounded(y + text.Y)));
        At(to.X - from.X, to.Y - from.Y).Word("Td").Glyphs(text.Text, font).Word("Tj\n");
        textAt = to;
    }

    private void Paint(Polyline line, double x, double y)
    {
        EndText();
        Use(line.Pen, line.Fill);
        var (points, isClosed) = (line.Points, line.Points.Count > 2 && line.Points[0] == line.Points[^1]);
        for (var i = 0; i < points.Count - (isClosed ? 1 : 0); i++)
        {
            At(x + points[i].X, y + points[i].Y).Word(i == 0 ? "m" : "l");
        }

        page.Word(
            line.Fill is null ? (isClosed ? "s\n" : "S\n")
            : line.Pen is null ? "f\n"
            : "b\n"
        );
    }

    private void Paint(Disc disc, double x, double y)
    {
        EndText();
        Use(disc.Pen, disc.Fill);
        var (dx, dy) = (disc.Radius, 0.0);
        At(x + dx, y).Word("m");
        for (var quarter = 0; quarter < 4; quarter++, (dx, dy) = (-dy, dx))
        {
            At(x + dx - (Handle * dy), y + dy + (Handle * dx));
            At(x - dy + (Handle * dx), y + dx + (Handle * dy));
            At(x - dy, y + dx).Word("c");
        }

        page.Word(disc.Pen is null ? "f\n" : "b\n");
    }

    private Operators At(double x, double y) => page.Number(Rounded(x)).Number(-Rounded(y));

    private Operators Shade(Colour colour) =>
        page.Number(colour.Red / 255.0).Number(colour.Green / 255.0).Number(colour.Blue / 255.0);

    private void Use(Pen? stroke, Colour? inside)
    {
        if (inside is { } colour && colour != fill)
        {
            Shade((fill = colour).Value).Word("rg");
        }

        if (stroke is { } next && next != pen)
        {
            Shade((pen = next).Value.Colour)
                .Word("RG")
                .Number(next.Width)
                .Word(next.IsDashed ? "w [2.6 1.6] 0 d" : "w [] 0 d");
        }
    }

    private void EndText()
    {
        if (textAt is not null)
        {
            page.Word("ET");
            textAt = null;
        }
    }

    /// <summary>Moves the origin, and turns anticlockwise about it.</summary>
    private void Enter(double cos, double sin, double x, double y)
    {
        EndText();
        page.Word("q").Number(cos).Number(sin).Number(-sin).Number(cos);
        At(x, y).Word("cm");
    }

    private void Leave()
    {
        EndText();
        page.Word("Q\n");
        (font, fill, pen) = (null, null, null);
    }
}
