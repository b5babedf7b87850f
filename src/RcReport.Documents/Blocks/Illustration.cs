using RcReport.Engine.Numerics;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Blocks;

/// <summary>A colour, and the report's palette.</summary>
internal readonly record struct Colour(byte Red, byte Green, byte Blue)
{
    public static Colour Ink => new(0x1A, 0x1A, 0x1A);

    public static Colour Quiet => new(0x5C, 0x63, 0x6B);

    public static Colour Rule => new(0xB4, 0xBA, 0xC1);

    public static Colour Concrete => new(0xE4, 0xE6, 0xE9);

    public static Colour Tint => new(0xF1, 0xF3, 0xF6);

    public static Colour Paper => new(0xFF, 0xFF, 0xFF);

    public static Colour Accent => new(0x17, 0x3A, 0x5E);

    public static Colour AccentTint => new(0xD3, 0xE0, 0xEE);

    public static Colour Good => new(0x14, 0x5A, 0x32);

    public static Colour Bad => new(0xA3, 0x14, 0x14);

    /// <summary>A mixture that holds <paramref name="share"/> (0 to 1) of another colour.</summary>
    public Colour Toward(Colour other, double share) =>
        new(
            (byte)double.Lerp(Red, other.Red, share),
            (byte)double.Lerp(Green, other.Green, share),
            (byte)double.Lerp(Blue, other.Blue, share)
        );
}

/// <summary>How a line is drawn. Its width is in points.</summary>
internal readonly record struct Pen(Colour Colour, double Width, bool IsDashed = false)
{
    public static Pen Outline => new(Colour.Ink, 0.7);

    public static Pen Thin => new(Colour.Ink, 0.35);

    public static Pen Faint => new(Colour.Rule, 0.35);

    internal Pen Dashed => new(Colour, Width, IsDashed: true);
}

/// <summary>Something that every format can paint. Lengths are in points, with y downward.</summary>
internal abstract record Mark;

/// <summary>Characters of one font, starting at a point of their baseline.</summary>
internal sealed record Glyphs(double X, double Y, string Text, string Font, double Size, Colour Colour) : Mark;

/// <summary>Straight lines through points; closed and filled where it has a fill.</summary>
internal sealed record Polyline(IReadOnlyList<Point> Points, Pen? Pen, Colour? Fill = null) : Mark
{
    public static Polyline Line(double x1, double y1, double x2, double y2, Pen pen) =>
        new([new(x1, y1), new(x2, y2)], pen);

    public static Polyline Box(double x, double y, double width, double height, Pen? pen, Colour? fill = null) =>
        new([new(x, y), new(x + width, y), new(x + width, y + height), new(x, y + height), new(x, y)], pen, fill);
}

/// <summary>A filled circle.</summary>
internal sealed record Disc(Point Centre, double Radius, Pen? Pen, Colour Fill) : Mark;

/// <summary>A picture fitted into a rectangle, which is given by its top left corner and its size.</summary>
internal sealed record Photo(double X, double Y, double Width, double Height, Picture Picture) : Mark;

/// <summary>Marks moved to a point, and perhaps turned a quarter anticlockwise about it.</summary>
internal sealed record Nested(double X, double Y, IReadOnlyList<Mark> Marks, bool IsTurned = false) : Mark;

/// <summary>Marks within a rectangle whose top left corner is the origin. Sizes are in points.</summary>
internal sealed record Illustration(double Width, double Height, IReadOnlyList<Mark> Marks)
{
    /// <summary>From the top to the first line's baseline, where it is text.</summary>
    public double Baseline { get; init; }

    /// <summary>The marks, with their top left corner moved to a point.</summary>
    public Nested At(double x, double y) => new(x, y, Marks);
}
