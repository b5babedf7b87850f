using System.Text;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>
/// Paints marks as an enhanced metafile (EMF), the one vector picture that every version of Word and LibreOffice shows.
/// Its unit is a hundredth of a millimetre.
/// </summary>
internal sealed class Metafile
{
    private const double UnitsPerPoint = 2540.0 / 72;
    private const int HeaderWords = 27;
    private const int NoBrush = unchecked((int)0x80000005);
    private const int NoPen = unchecked((int)0x80000008);
    private const int SystemFont = unchecked((int)0x8000000D);

    private readonly List<int> words = [];
    private readonly Dictionary<object, int> handles = [];
    private int records;

    private Metafile() { }

    private enum Record
    {
        Header = 1,
        Polygon = 3,
        Polyline = 4,
        End = 14,
        BackgroundMode = 18,
        FillMode = 19,
        TextAlignment = 22,
        TextColour = 24,
        Select = 37,
        Brush = 39,
        Delete = 40,
        Ellipse = 42,
        Font = 82,
        Text = 84,
        Pen = 95,
    }

    /// <param name="width">In points.</param>
    /// <param name="height">In points.</param>
    /// <param name="marks">With no nesting and no photos.</param>
    /// <param name="advance">The width of a character in a font at a size, in points.</param>
    public static byte[] Of(
        double width,
        double height,
        IEnumerable<PlacedMark> marks,
        Func<string, string, double, double> advance
    )
    {
        const int Transparent = 1,
            Winding = 2,
            OnBaseline = 24;
        var file = new Metafile();
        file.Add(Record.BackgroundMode, Transparent);
        file.Add(Record.FillMode, Winding);
        file.Add(Record.TextAlignment, OnBaseline);
        foreach (var mark in marks)
        {
            file.Paint(mark, advance);
        }

        return file.Finish(Units(width), Units(height));
    }

    private static int Units(double points) => (int)Math.Round(points * UnitsPerPoint);

    private static int Rgb(Colour colour) => colour.Red | (colour.Green << 8) | (colour.Blue << 16);

    /// <summary>UTF-16, two characters to a word.</summary>
    private static IEnumerable<int> Packed(string text) =>
        text.Chunk(2).Select(pair => pair[0] | (pair.ElementAtOrDefault(1) << 16));

    // LibreOffice draws a metafile's dashed pen solid, so each dash is a line of its own.
    private static IEnumerable<Point[]> Dashes(IReadOnlyList<Point> points)
    {
        const double Dash = 2.6,
            Period = 4.2;
        var travelled = 0.0;
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            var length = double.Hypot(to.X - from.X, to.Y - from.Y);
            Point At(double distance) =>
                Math.Clamp(distance / length, 0, 1) is var share
                    ? new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share))
                    : from;
            for (var start = -(travelled % Period); length > 0 && start < length; start += Period)
            {
                if (start + Dash > 0)
                {
                    yield return [At(start), At(start + Dash)];
                }
            }

            travelled += length;
        }
    }

    private void Add(Record record, params int[] values)
    {
        words.AddRange([(int)record, 4 * (values.Length + 2), .. values]);
        records++;
    }

    private void Select(object key, Record record, params int[] definition)
    {
        if (!handles.TryGetValue(key, out var handle))
        {
            Add(record, [handle = handles[key] = handles.Count + 1, .. definition]);
        }

        Add(Record.Select, handle);
    }

    private void Select(Pen? pen, Colour? fill)
    {
        const int Geometric = 0x10000,
            FlatEnds = 0x200;
        if (pen is { } line)
        {
            Select(line, Record.Pen, 0, 0, 0, 0, Geometric | FlatEnds, Units(line.Width), 0, Rgb(line.Colour), 0, 0, 0);
        }
        else
        {
            Add(Record.Select, NoPen);
        }

        if (fill is { } colour)
        {
            Select(colour, Record.Brush, 0, Rgb(colour), 0);
        }
        else
        {
            Add(Record.Select, NoBrush);
        }
    }

    private void Paint(PlacedMark placed, Func<string, string, double, double> advance)
    {
        switch (placed.Mark)
        {
            case Polyline { Pen: { IsDashed: true } pen } dashed:
                var dashes = Dashes(dashed.Points).Select(ends => new Polyline(ends, pen with { IsDashed = false }));
                foreach (var part in dashed.Fill is null ? dashes : dashes.Prepend(dashed with { Pen = null }))
                {
                    Paint(placed with { Mark = part }, advance);
                }

                break;
            case Polyline { Points.Count: > 1 } line:
                var points = line
                    .Points.Select(point => placed.At(point.X, point.Y))
                    .Select(point => (X: Units(point.X), Y: Units(point.Y)))
                    .ToList();
                Select(line.Pen, line.Fill);
                Add(
                    line.Fill is not null || (points.Count > 2 && points[0] == points[^1])
                        ? Record.Polygon
                        : Record.Polyline,
                    [
                        points.Min(point => point.X),
                        points.Min(point => point.Y),
                        points.Max(point => point.X),
                        points.Max(point => point.Y),
                        points.Count,
                        .. points.SelectMany(point => new[] { point.X, point.Y }),
                    ]
                );
                break;
            case Disc disc:
                var centre = placed.At(disc.Centre.X, disc.Centre.Y);
                Select(disc.Pen, disc.Fill);
                Add(
                    Record.Ellipse,
                    Units(centre.X - disc.Radius),
                    Units(centre.Y - disc.Radius),
                    Units(centre.X + disc.Radius),
                    Units(centre.Y + disc.Radius)
                );
                break;
            case Glyphs text:
                Write(
                    text,
                    placed,
                    [.. text.Text.Select(letter => Units(advance(letter.ToString(), text.Font, text.Size)))]
                );
                break;
        }
    }

    // Arial has the widths of the text font. Times stands in for the mathematical fonts, each letter where the PDF has it.
    private void Write(Glyphs text, PlacedMark placed, int[] advances)
    {
        const int DefaultCharacterSet = 1 << 24,
            TextOffset = 76,
            FaceLength = 32,
            UnusedFontWords = 57;
        var face = text.Font.StartsWith("KaTeX", StringComparison.Ordinal) ? "Times New Roman" : "Arial";
        var (weight, italic) = (
            text.Font.EndsWith("Bold", StringComparison.Ordinal) ? 700 : 400,
            text.Font.EndsWith("Italic", StringComparison.Ordinal) ? 1 : 0
        );
        var (angle, start) = (900 * placed.Turns, placed.At(text.X, text.Y));
        Select(
            (text.Font, text.Size, angle),
            Record.Font,
            [
                -Units(text.Size),
                0,
                angle,
                angle,
                weight,
                italic | DefaultCharacterSet,
                0,
                .. Packed(face.PadRight(FaceLength, '\0')),
                .. new int[UnusedFontWords],
            ]
        );
        Add(Record.TextColour, Rgb(text.Colour));
        int[] letters = [.. Packed(text.Text)];
        var unscaled = BitConverter.SingleToInt32Bits(1);
        Add(
            Record.Text,
            [
                0,
                0,
                -1,
                -1,
                1,
                unscaled,
                unscaled,
                Units(start.X),
                Units(start.Y),
                text.Text.Length,
                TextOffset,
                0,
                0,
                0,
                -1,
                -1,
                TextOffset + (4 * letters.Length),
                .. letters,
                .. advances,
            ]
        );
    }

    private byte[] Finish(int width, int height)
    {
        const int Signature = 0x464D4520,
            Version = 0x10000;
        Select(null, null);
        Add(Record.Select, SystemFont);
        foreach (var handle in handles.Values)
        {
            Add(Record.Delete, handle);
        }

        Add(Record.End, 0, 16, 20);

        // The reference device is an A4 sheet with a pixel to each unit.
        int[] header =
        [
            (int)Record.Header,
            4 * HeaderWords,
            0,
            0,
            width,
            height,
            0,
            0,
            width,
            height,
            Signature,
            Version,
            4 * (HeaderWords + words.Count),
            records + 1,
            handles.Count + 1,
            0,
            0,
            0,
            21000,
            29700,
            210,
            297,
            0,
            0,
            0,
            210_000,
            297_000,
        ];
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        foreach (var word in header.Concat(words))
        {
            writer.Write(word);
        }

        return bytes.ToArray();
    }
}
