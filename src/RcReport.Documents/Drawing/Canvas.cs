using RcReport.Documents.Layout;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Drawing;

/// <summary>Which point of a label lies at the given position, as shares of its width and height.</summary>
internal readonly record struct Anchor(double X, double Y)
{
    public static Anchor Centre => new(0.5, 0.5);

    public static Anchor Above => new(0.5, 1);

    public static Anchor Below => new(0.5, 0);

    public static Anchor LeftOf => new(1, 0.5);

    public static Anchor RightOf => new(0, 0.5);

    public static Anchor AboveLeft => new(1, 1);

    public static Anchor AboveRight => new(0, 1);
}

/// <summary>
/// Gathers marks anywhere in the plane and crops to them. It never lets one label touch another. Lengths are in points
/// on the page, with y downward.
/// </summary>
/// <param name="typesetter">Sets the labels.</param>
/// <param name="width">A fixed width from x = 0, within which labels are kept; null to crop sideways too.</param>
internal sealed class Canvas(Typesetter typesetter, double? width = null)
{
    private const int MaximumNudges = 6;

    private readonly List<Mark> marks = [];

    /// <summary>Labels are painted last, over everything else.</summary>
    private readonly List<Mark> labels = [];

    /// <summary>Where no further label may stand.</summary>
    private readonly List<Box> taken = [];
    private Box bounds = Box.Empty;

    public Phrasebook Words => typesetter.Words;

    /// <summary>A value in N and mm, as a bare number of the unit that the report displays.</summary>
    public Text Number(double value, Unit unit) => Words.Numbers.In(value, Words.Numbers.ShownForce(unit));

    /// <summary>A length in mm as a bare number, for a dimension.</summary>
    public Text Millimetres(double length) => Number(length, Unit.Mm);

    /// <summary>A diagram's symbol over its unit.</summary>
    public Text Name(string symbol, Unit unit) =>
        Text.Symbol(symbol) + "\n" + Numbers.Of(Words.Numbers.ShownForce(unit));

    /// <summary>symbol = number unit.</summary>
    public Text Value(string symbol, double value, Unit unit) =>
        Text.Symbol(symbol) + " = " + Words.Of(new Amount(value, unit));

    public double WidthOf(Text text) => typesetter.Set(text.First, Style.Figure).Width;

    /// <summary>Straight lines through points; closed and filled where it has a fill.</summary>
    public void Shape(IEnumerable<Point> points, Pen? pen, Colour? fill = null)
    {
        var line = new Polyline([.. points], pen, fill);
        marks.Add(line);
        foreach (var point in line.Points)
        {
            Include(new(point.X, point.Y, point.X, point.Y));
        }
    }

    public void Line(double x1, double y1, double x2, double y2, Pen pen) => Shape([new(x1, y1), new(x2, y2)], pen);

    public void Rectangle(double left, double top, double right, double bottom, Pen? pen, Colour fill) =>
        Shape([new(left, top), new(right, top), new(right, bottom), new(left, bottom)], pen, fill);

    public void Dot(double x, double y, double radius, Colour fill, Pen? pen = null)
    {
        marks.Add(new Disc(new(x, y), radius, pen, fill));
        Include(new(x - radius, y - radius, x + radius, y + radius));
    }

    /// <summary>The triangle of a pinned support, with its apex at a point.</summary>
    public void Pin(double x, double y, double halfWidth = 5, double height = 8, Pen? pen = null)
    {
        var foot = y + height;
        Shape([new(x, y), new(x + halfWidth, foot), new(x - halfWidth, foot)], pen ?? Pen.Outline, Colour.Paper);
    }

    /// <summary>An arrow that points at (x2, y2), with a head <paramref name="head"/> long.</summary>
    public void Arrow(double x1, double y1, double x2, double y2, Pen pen, double head = 3.5)
    {
        const double HalfWidthShare = 0.33;
        var length = double.Hypot(x2 - x1, y2 - y1);
        var headX = head * (x2 - x1) / length;
        var headY = head * (y2 - y1) / length;
        var oneBarb = new Point(x2 - headX - (HalfWidthShare * headY), y2 - headY + (HalfWidthShare * headX));
        var otherBarb = new Point(x2 - headX + (HalfWidthShare * headY), y2 - headY - (HalfWidthShare * headX));
        Line(x1, y1, x2 - (headX / 2), y2 - (headY / 2), pen);
        Shape([new(x2, y2), oneBarb, otherBarb], pen: null, pen.Colour);
    }

    /// <summary>An arrow along a circle, between angles in degrees anticlockwise from the right.</summary>
    public void Arc(double x, double y, double radius, double from, double to, Pen pen)
    {
        const int Steps = 12;
        List<Point> points = [];
        for (var i = 0; i <= Steps; i++)
        {
            var angle = double.DegreesToRadians(from + ((to - from) * i / Steps));
            points.Add(new(x + (radius * Math.Cos(angle)), y - (radius * Math.Sin(angle))));
        }

        Shape(points[..^1], pen);
        Arrow(points[^3].X, points[^3].Y, points[^1].X, points[^1].Y, pen, head: 4.5);
    }

    /// <summary>Keeps labels off a part of the drawing.</summary>
    public void Reserve(double left, double top, double right, double bottom) =>
        taken.Add(new(left, top, right, bottom));

    /// <summary>
    /// Places a label, moving it by <paramref name="nudge"/> a few times to find room. Where there is none, the label
    /// is left out and the result is false.
    /// </summary>
    public bool Label(
        Text text,
        double x,
        double y,
        Anchor anchor,
        Colour? colour = null,
        Point nudge = default,
        bool isTurned = false
    )
    {
        var style = Style.Figure with { Colour = colour ?? Colour.Ink };
        var set = typesetter.Set(text.First, style, align: anchor.X == Anchor.Centre.X ? Align.Centre : Align.Left);
        var across = isTurned ? set.Height : set.Width;
        var down = isTurned ? set.Width : set.Height;
        var nudges = nudge == default ? 0 : MaximumNudges;
        for (var i = 0; i <= nudges; i++)
        {
            var left = KeptWithinWidth(x + (i * nudge.X) - (anchor.X * across), across);
            var top = y + (i * nudge.Y) - (anchor.Y * down);
            var box = new Box(left, top, left + across, top + down);
            if (!taken.Exists(box.Touches))
            {
                taken.Add(box);
                Include(box);
                labels.Add(isTurned ? new Nested(left, box.Bottom, set.Marks, IsTurned: true) : set.At(left, top));
                return true;
            }
        }

        return false;
    }

    /// <summary>Places text that is already set, by its top left corner.</summary>
    public void Place(Illustration text, double x, double y)
    {
        labels.Add(text.At(x, y));
        Include(new(x, y, x + text.Width, y + text.Height));
    }

    /// <summary>The name of a support or a grid line, in a circle.</summary>
    public void Bubble(Text name, Point centre)
    {
        const double Radius = 4.8;
        const double TextDrop = 0.2;
        var isPlaced = Label(name, centre.X, centre.Y + TextDrop, Anchor.Centre);
        if (isPlaced)
        {
            Dot(centre.X, centre.Y, Radius, Colour.Paper, Pen.Thin);
        }
    }

    /// <summary>A horizontal dimension, with the first of the texts that has room.</summary>
    public void Across(double from, double to, double y, Anchor side, params Text[] texts)
    {
        const double RoomBesideText = 16;
        const double GapAbove = 0.5;
        const double GapBelow = 1.5;
        Line(from, y, to, y, Pen.Thin);
        Slash(from, y);
        Slash(to, y);
        var textY = side == Anchor.Above ? y - GapAbove : y + GapBelow;
        foreach (var text in texts)
        {
            var isTooLong = WidthOf(text) + RoomBesideText >= to - from;
            if (isTooLong && text != texts[^1])
            {
                continue;
            }

            var isPlaced = Label(text, (from + to) / 2, textY, side);
            if (isPlaced)
            {
                return;
            }
        }
    }

    /// <summary>A vertical dimension, with its text turned.</summary>
    public void Down(double x, double from, double to, Text text, Anchor side)
    {
        const double GapAtLeft = 1;
        const double GapAtRight = 1.5;
        Line(x, from, x, to, Pen.Thin);
        Slash(x, from);
        Slash(x, to);
        var textX = side == Anchor.LeftOf ? x - GapAtLeft : x + GapAtRight;
        Label(text, textX, (from + to) / 2, side, isTurned: true);
    }

    /// <summary>All that was drawn, cropped with a small margin.</summary>
    public Illustration Finish()
    {
        const double Margin = 1.5;
        var left = width is null ? Margin - bounds.Left : 0;
        var content = new Nested(left, Margin - bounds.Top, [.. marks, .. labels]);
        var croppedWidth = bounds.Right - bounds.Left + (2 * Margin);
        var croppedHeight = bounds.Bottom - bounds.Top + (2 * Margin);
        return new(width ?? croppedWidth, croppedHeight, [content]);
    }

    private double KeptWithinWidth(double left, double labelWidth) =>
        width is { } limit ? Math.Max(0, Math.Min(left, limit - labelWidth)) : left;

    /// <summary>The oblique tick at the end of a dimension.</summary>
    private void Slash(double x, double y)
    {
        const double Reach = 2;
        Line(x - Reach, y + Reach, x + Reach, y - Reach, new(Colour.Ink, Width: 0.6));
    }

    private void Include(Box box) =>
        bounds = new(
            Math.Min(bounds.Left, box.Left),
            Math.Min(bounds.Top, box.Top),
            Math.Max(bounds.Right, box.Right),
            Math.Max(bounds.Bottom, box.Bottom)
        );

    /// <summary>An upright rectangle.</summary>
    private readonly record struct Box(double Left, double Top, double Right, double Bottom)
    {
        /// <summary>Labels side by side stand this far apart.</summary>
        private const double SideClearance = 2;

        /// <summary>Labels one above another may overlap by this much.</summary>
        private const double AllowedOverlap = 0.1;

        /// <summary>The bounds of nothing, which any box replaces.</summary>
        public static Box Empty =>
            new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

        public bool Touches(Box other) =>
            Left < other.Right + SideClearance
            && other.Left < Right + SideClearance
            && Top < other.Bottom - AllowedOverlap
            && other.Top < Bottom - AllowedOverlap;
    }
}
