using System.Collections.Concurrent;
using RaTeX;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Mathematics;

/// <summary>Typesets TeX. The only class that knows RaTeX.</summary>
internal sealed class MathSetter(IFontMetrics metrics)
{
    private const int CurveSteps = 6;
    private const int MostCached = 50_000;

    private readonly ConcurrentDictionary<Key, Pattern> known = [];

    /// <summary>Digits share one width and one height, so formulas that differ only in their digits share a layout.</summary>
    public Illustration Set(string tex, double size, Colour colour)
    {
        var key = new Key(WithDigits(tex, _ => 0), size, colour);
        if (!known.TryGetValue(key, out var pattern))
        {
            pattern = PatternOf(key);
            if (known.Count < MostCached)
            {
                known[key] = pattern;
            }
        }

        if (pattern.Sources.Length == 0)
        {
            return pattern.Drawing;
        }

        var (marks, next) = (new Mark[pattern.Drawing.Marks.Count], 0);
        Func<int, int> digit = _ => tex[pattern.Sources[next++]] - '0';
        for (var i = 0; i < marks.Length; i++)
        {
            marks[i] =
                pattern.Drawing.Marks[i] is Glyphs glyphs && glyphs.Text.AsSpan().ContainsAnyInRange('0', '9')
                    ? glyphs with
                    {
                        Text = WithDigits(glyphs.Text, digit),
                    }
                    : pattern.Drawing.Marks[i];
        }

        return pattern.Drawing with
        {
            Marks = marks,
        };
    }

    /// <summary>With no cache.</summary>
    public Illustration LayOut(string tex, double size, Colour colour)
    {
        var list = Ratex.ParseAndLayout(tex, new RatexOptions { Mode = RatexMode.Display });
        List<Mark> marks = [];
        foreach (var item in list.Items)
        {
            switch (item)
            {
                case GlyphPathItem glyph:
                    Append(
                        marks,
                        new(
                            glyph.X * size,
                            glyph.Y * size,
                            char.ConvertFromUtf32(Letter((int)glyph.CodePoint)),
                            $"KaTeX_{glyph.Font}",
                            glyph.Scale * size,
                            colour
                        )
                    );
                    break;
                case LineItem line:
                    marks.Add(
                        Polyline.Line(
                            line.X * size,
                            line.Y * size,
                            (line.X + line.Width) * size,
                            line.Y * size,
                            new(colour, line.Thickness * size)
                        )
                    );
                    break;
                case RectItem box:
                    marks.Add(
                        Polyline.Box(box.X * size, box.Y * size, box.Width * size, box.Height * size, null, colour)
                    );
                    break;
                case PathItem path:
                    marks.AddRange(
                        Outlines(path, size)
                            .Select(points => new Polyline(
                                points,
                                path.Fill ? null : new(colour, 0.04 * size),
                                path.Fill ? colour : null
                            ))
                    );
                    break;
            }
        }

        return new(list.Width * size, (list.Height + list.Depth) * size, marks) { Baseline = list.Height * size };
    }

    /// <summary>The text with each digit replaced by what a function makes of its rank among the digits.</summary>
    private static string WithDigits(string text, Func<int, int> digit)
    {
        var characters = text.Length <= 512 ? stackalloc char[text.Length] : new char[text.Length];
        var rank = 0;
        for (var i = 0; i < text.Length; i++)
        {
            characters[i] = char.IsAsciiDigit(text[i]) ? (char)('0' + digit(rank++)) : text[i];
        }

        return new(characters);
    }

    /// <summary>Digits are not drawn in the order that they are written, so each is made to spell its own rank: units first, then tens.</summary>
    private Pattern PatternOf(Key key)
    {
        var positions = Enumerable.Range(0, key.Tex.Length).Where(i => key.Tex[i] == '0').ToArray();
        var (ranks, place) = (new int[positions.Length], 1);
        Illustration drawing;
        do
        {
            drawing = LayOut(WithDigits(key.Tex, rank => rank / place % 10), key.Size, key.Colour);
            var next = 0;
            foreach (var character in string.Concat(drawing.Marks.OfType<Glyphs>().Select(glyphs => glyphs.Text)))
            {
                if (char.IsAsciiDigit(character))
                {
                    ranks[next++] += place * (character - '0');
                }
            }

            place *= 10;
        } while (place < positions.Length);
        return new(drawing, Array.ConvertAll(ranks, rank => positions[rank]));
    }

    // The fonts keep styled letters at their plain code points.
    private static int Letter(int codePoint) =>
        codePoint < 0x1D400
            ? codePoint
            : char.ConvertFromUtf32(codePoint).Normalize(System.Text.NormalizationForm.FormKC)[0];

    private static List<List<Point>> Outlines(PathItem path, double size)
    {
        List<List<Point>> outlines = [];
        Point At(double x, double y) => new((path.X + x) * size, (path.Y + y) * size);
        void Curve(params Point[] controls)
        {
            Point[] all = [outlines[^1][^1], .. controls];
            outlines[^1]
                .AddRange(Enumerable.Range(1, CurveSteps).Select(step => Between(all, (double)step / CurveSteps)));
        }

        foreach (var command in path.Commands)
        {
            switch (command)
            {
                case MoveTo move:
                    outlines.Add([At(move.X, move.Y)]);
                    break;
                case LineTo line:
                    outlines[^1].Add(At(line.X, line.Y));
                    break;
                case QuadTo quad:
                    Curve(At(quad.X1, quad.Y1), At(quad.X, quad.Y));
                    break;
                case CubicTo cubic:
                    Curve(At(cubic.X1, cubic.Y1), At(cubic.X2, cubic.Y2), At(cubic.X, cubic.Y));
                    break;
            }
        }

        return outlines;
    }

    /// <summary>A point of a Bézier curve, by de Casteljau's construction.</summary>
    private static Point Between(Point[] controls, double t) =>
        controls.Length == 1
            ? controls[0]
            : Between(
                [
                    .. controls.Zip(controls.Skip(1), (a, b) =>
                        new Point(a.X + ((b.X - a.X) * t), a.Y + ((b.Y - a.Y) * t))
                    ),
                ],
                t
            );

    /// <summary>Joins a glyph to the run before it where it follows on, so that a number can be selected and searched for.</summary>
    private void Append(List<Mark> marks, Glyphs glyph)
    {
        if (
            marks is [.., Glyphs last]
            && last.Font == glyph.Font
            && last.Size == glyph.Size
            && Math.Abs(last.Y - glyph.Y) < 0.01
            && Math.Abs(last.X + metrics.Width(last.Text, last.Font, last.Size) - glyph.X) < 0.02
        )
        {
            marks[^1] = last with { Text = last.Text + glyph.Text };
        }
        else
        {
            marks.Add(glyph);
        }
    }

    private sealed record Key(string Tex, double Size, Colour Colour);

    /// <summary>A layout, and for each digit that it draws, where that stands in the TeX.</summary>
    private sealed record Pattern(Illustration Drawing, int[] Sources);
}
