namespace RcReport.Documents.Layout;

/// <summary>Set text or mathematics, at a distance in points from the left of its line.</summary>
internal readonly record struct LinePart(Illustration Drawing, double X);

/// <summary>Lines up set text and mathematics on common baselines. Lengths are in points.</summary>
internal static class Baselines
{
    /// <summary>The indent of a line that continues a broken formula.</summary>
    public const double Indent = 9;

    private const double LineGap = 2.6;

    /// <summary>Drawings on one baseline, each at its own distance from the left.</summary>
    public static Illustration Abreast(params LinePart[] parts)
    {
        var baseline = parts.Max(part => part.Drawing.Baseline);
        var width = parts.Max(part => part.X + part.Drawing.Width);
        var height = parts.Max(part => baseline - part.Drawing.Baseline + part.Drawing.Height);
        Mark[] marks = [.. parts.Select(part => part.Drawing.At(part.X, baseline - part.Drawing.Baseline))];
        return new(width, height, marks) { Baseline = baseline };
    }

    /// <summary>
    /// The stages of an equation, each in its pieces, in lines of a given width. A stage that does not fit the rest of
    /// a line starts the next, under the first equals sign.
    /// </summary>
    public static Illustration Flow(double width, params List<List<Illustration>> stages)
    {
        List<Illustration> lines = [];
        List<LinePart> line = [];
        var x = 0.0;
        foreach (var stage in stages)
        {
            foreach (var (i, piece) in stage.Index())
            {
                var needed = i == 0 ? stage.Sum(one => one.Width) : piece.Width;
                if (x > 0 && x + needed > width)
                {
                    lines.Add(Abreast([.. line]));
                    line.Clear();
                    x = i == 0 ? 0 : Indent;
                }

                line.Add(new(piece, x));
                x += piece.Width;
            }
        }

        lines.Add(Abreast([.. line]));
        return Stack(lines);
    }

    /// <summary>Lines one beneath another, on the baseline of the first.</summary>
    private static Illustration Stack(List<Illustration> lines)
    {
        List<Mark> marks = [];
        var y = 0.0;
        foreach (var line in lines)
        {
            marks.Add(line.At(0, y));
            y += line.Height + LineGap;
        }

        return new(lines.Max(line => line.Width), y - LineGap, marks) { Baseline = lines[0].Baseline };
    }
}
