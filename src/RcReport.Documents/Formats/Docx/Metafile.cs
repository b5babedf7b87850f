using RcReport.Engine.Numerics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>
/// Paints marks as an enhanced metafile (EMF), the one vector picture that every version of Word and LibreOffice shows.
/// Marks are in points, and the file's unit is a hundredth of a millimetre.
/// </summary>
internal sealed class Metafile(MetafileRecords records, IFontMetrics fonts)
{
    private const double UnitsPerPoint = 2540.0 / 72;

    // A dashed line, in points.
    private const double DashLength = 2.6;
    private const double DashPeriod = 4.2;

    /// <summary>A picture of marks that have no nesting and no photos.</summary>
    public static byte[] Of(double width, double height, IEnumerable<PlacedMark> marks, IFontMetrics fonts)
    {
        const int Transparent = 1;
        const int Winding = 2;
        const int OnBaseline = 24;
        var records = new MetafileRecords();
        records.Add(EmfRecord.BackgroundMode, Transparent);
        records.Add(EmfRecord.FillMode, Winding);
        records.Add(EmfRecord.TextAlignment, OnBaseline);

        var painter = new Metafile(records, fonts);
        foreach (var mark in marks)
        {
            painter.Paint(mark);
        }

        return records.Finish(Units(width), Units(height));
    }

    private static int Units(double points) => (int)Math.Round(points * UnitsPerPoint);

    private static int Rgb(Colour colour) => colour.Red | (colour.Green << 8) | (colour.Blue << 16);

    /// <summary>UTF-16, two characters to a word.</summary>
    private static int[] Packed(string text) =>
        [.. text.Chunk(2).Select(pair => pair[0] | (pair.ElementAtOrDefault(1) << 16))];

    /// <summary>The ends of each dash along a line. The pattern runs on round its corners.</summary>
    private static IEnumerable<Point[]> Dashes(IReadOnlyList<Point> points)
    {
        var travelled = 0.0;
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            var length = double.Hypot(to.X - from.X, to.Y - from.Y);
            Point At(double distance)
            {
                var share = Math.Clamp(distance / length, 0, 1);
                return new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));
            }

            for (var start = -(travelled % DashPeriod); length > 0 && start < length; start += DashPeriod)
            {
                if (start + DashLength > 0)
                {
                    yield return [At(start), At(start + DashLength)];
                }
            }

            travelled += length;
        }
    }

    private void Paint(PlacedMark placed)
    {
        switch (placed.Mark)
        {
            case Polyline { Pen: { IsDashed: true } pen } line:
                PaintDashed(line, pen, placed);
                break;
            case Polyline { Points.Count: > 1 } line:
                PaintLine(line, placed);
                break;
            case Disc disc:
                PaintDisc(disc, placed.At(disc.Centre.X, disc.Centre.Y));
                break;
            case Glyphs text:
                SelectFont(text, placed.Turns);
                PaintText(text, placed.At(text.X, text.Y));
                break;
        }
    }

    /// <summary>LibreOffice draws a metafile's dashed pen solid, so each dash is a line of its own.</summary>
    private void PaintDashed(Polyline line, Pen pen, PlacedMark placed)
    {
        if (line.Fill is not null)
        {
            Paint(placed with { Mark = line with { Pen = null } });
        }

        var solid = pen with { IsDashed = false };
        foreach (var ends in Dashes(line.Points))
        {
            PaintLine(new Polyline(ends, solid), placed);
        }
    }

    private void PaintLine(Polyline line, PlacedMark placed)
    {
        var points = line.Points.Select(point => placed.At(point.X, point.Y)).ToList();
        var xs = points.ConvertAll(point => Units(point.X));
        var ys = points.ConvertAll(point => Units(point.Y));
        List<int> values = [xs.Min(), ys.Min(), xs.Max(), ys.Max(), points.Count];
        foreach (var (x, y) in xs.Zip(ys))
        {
            values.AddRange([x, y]);
        }

        var isClosed = points.Count > 2 && xs[0] == xs[^1] && ys[0] == ys[^1];
        SelectPen(line.Pen);
        SelectBrush(line.Fill);
        records.Add(line.Fill is not null || isClosed ? EmfRecord.Polygon : EmfRecord.Polyline, [.. values]);
    }

    private void PaintDisc(Disc disc, Point centre)
    {
        var left = Units(centre.X - disc.Radius);
        var top = Units(centre.Y - disc.Radius);
        var right = Units(centre.X + disc.Radius);
        var bottom = Units(centre.Y + disc.Radius);
        SelectPen(disc.Pen);
        SelectBrush(disc.Fill);
        records.Add(EmfRecord.Ellipse, left, top, right, bottom);
    }

    /// <summary>Each letter is given its advance, so that it stands where the PDF has it, whatever the font.</summary>
    private void PaintText(Glyphs text, Point start)
    {
        const int CompatibleMode = 1;
        const int NoOptions = 0;
        const int LettersOffset = 76;
        int[] noRectangle = [0, 0, -1, -1];
        var unscaled = BitConverter.SingleToInt32Bits(1);
        var letters = Packed(text.Text);
        var advances = text.Text.Select(letter => Units(fonts.Width(letter.ToString(), text.Font, text.Size)));
        var advancesOffset = LettersOffset + (MetafileRecords.BytesPerWord * letters.Length);

        List<int> values = [.. noRectangle, CompatibleMode, unscaled, unscaled, Units(start.X), Units(start.Y)];
        values.AddRange([text.Text.Length, LettersOffset, NoOptions, .. noRectangle, advancesOffset]);
        records.Add(EmfRecord.TextColour, Rgb(text.Colour));
        records.Add(EmfRecord.Text, [.. values, .. letters, .. advances]);
    }

    private void SelectPen(Pen? wanted)
    {
        const int Geometric = 0x10000;
        const int FlatEnds = 0x200;
        const int Solid = 0;
        if (wanted is not { } pen)
        {
            records.Add(EmfRecord.Select, MetafileRecords.NoPen);
            return;
        }

        int[] noBitmap = [0, 0, 0, 0];
        int[] noPattern = [0, 0, 0];
        int[] definition = [.. noBitmap, Geometric | FlatEnds, Units(pen.Width), Solid, Rgb(pen.Colour), .. noPattern];
        records.Select(pen, EmfRecord.Pen, definition);
    }

    private void SelectBrush(Colour? fill)
    {
        const int Solid = 0;
        const int NoHatch = 0;
        if (fill is not { } colour)
        {
            records.Add(EmfRecord.Select, MetafileRecords.NoBrush);
            return;
        }

        records.Select(colour, EmfRecord.Brush, [Solid, Rgb(colour), NoHatch]);
    }

    /// <summary>Arial has the widths of the text font. Times stands in for the mathematical fonts.</summary>
    private void SelectFont(Glyphs text, int quarterTurns)
    {
        const int NaturalWidth = 0;
        const int DefaultCharacterSet = 1 << 24;
        const int DefaultQuality = 0;
        const int FaceLength = 32;
        const int UnusedWords = 57;
        var face = text.Font.StartsWith("KaTeX", StringComparison.Ordinal) ? "Times New Roman" : "Arial";
        var weight = text.Font.EndsWith("Bold", StringComparison.Ordinal) ? 700 : 400;
        var italic = text.Font.EndsWith("Italic", StringComparison.Ordinal) ? 1 : 0;

        // An angle is in tenths of a degree, and a negative height is that of the em.
        var angle = 900 * quarterTurns;
        int[] shape =
        [
            -Units(text.Size),
            NaturalWidth,
            angle,
            angle,
            weight,
            italic | DefaultCharacterSet,
            DefaultQuality,
        ];
        var name = Packed(face.PadRight(FaceLength, '\0'));
        records.Select((text.Font, text.Size, angle), EmfRecord.Font, [.. shape, .. name, .. new int[UnusedWords]]);
    }
}
