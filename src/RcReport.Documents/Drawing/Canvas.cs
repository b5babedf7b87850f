using RcReport.Documents.Layout;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Drawing;

/// <summary>Which point of a label lies at the given position, as shares of its width and height.</summary>
internal readonly record struct Anchor(double X, double Y)
{
    public static Anchor Above => new(0.5, 1);

    public static Anchor Below => new(0.5, 0);

    public static Anchor LeftOf => new(1, 0.5);

    public static Anchor RightOf => new(0, 0.5);

    public static Anchor AboveLeft => new(1, 1);

    public static Anchor AboveRight => new(0, 1);
}

/// <summary>Gathers marks anywhere in the plane and crops to them. It never lets one label touch another.</summary>
/// <param name="type">Sets the labels.</param>
/// <param name="width">A fixed width from x = 0, within which labels are kept; null to crop sideways too.</param>
internal sealed class Canvas(Typesetter type, double? width = null)
{
    private const double Clearance = 1;
    private const int MostNudges = 6;
    private const double Tick = 2;

    private readonly List<Mark> marks = [];
    private readonly List<Mark> labels = [];
    private readonly List<Box> taken = [];
    private Box bounds = new(
        double.PositiveInfinity,
        double.PositiveInfinity,
        double.NegativeInfinity,
        double.NegativeInfinity
    );

    public Phrasebook Words => type.Words;

    public Text Number(double value, Unit unit) => Words.Numbers.In(value, Words.Numbers.ShownForce(unit));

    /// <summary>A diagram's symbol over its unit.</summary>
    public Text Name(string symbol, Unit unit) =>
        Text.Symbol(symbol) + "\n" + Numbers.Of(Words.Numbers.ShownForce(unit));

    public Text Value(string symbol, double value, Unit unit) =>
        Text.Symbol(symbol) + " = " + Words.Of(new Amount(value, unit));

    public double WidthOf(Text text) => type.Set(text.First, Style.Figure).Width;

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

    public void Arrow(double x1, double y1, double x2, double y2, Pen pen, double head = 3.5)
    {
        var length = double.Hypot(x2 - x1, y2 - y1);
        var (dx, dy) = (head * (x2 - x1) / length, head * (y2 - y1) / length);
        Line(x1, y1, x2 - (dx / 2), y2 - (dy / 2), pen);
        Shape(
            [
                new(x2, y2),
                new(x2 - dx - (0.33 * dy), y2 - dy + (0.33 * dx)),
                new(x2 - dx + (0.33 * dy), y2 - dy - (0.33 * dx)),
            ],
            null,
            pen.Colour
        );
    }

    /// <summary>An arrow along a circle, between angles in degrees anticlockwise from the right.</summary>
    public void Arc(double x, double y, double radius, double from, double to, Pen pen)
    {
        const int Steps = 12;
        var points = Enumerable
            .Range(0, Steps + 1)
            .Select(i => double.DegreesToRadians(from + ((to - from) * i / Steps)))
            .Select(angle => new Point(x + (radius * Math.Cos(angle)), y - (radius * Math.Sin(angle))))
            .ToList();
        Shape(points[..^1], pen);
        Arrow(points[^3].X, points[^3].Y, points[^1].X, points[^1].Y, pen, 4.5);
    }

    /// <summary>Keeps labels off a part of the drawing.</summary>
    public void Reserve(double left, double top, double right, double bottom) =>
        taken.Add(new(left, top, right, bottom));

    /// <summary>Places a label, moving it by <paramref name="nudge"/> a few times to find room. False where there is none.</summary>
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
        var set = type.Set(
            text.First,
            Style.Figure with
            {
                Colour = colour ?? Colour.Ink,
            },
            align: anchor.X == 0.5 ? Align.Centre : Align.Left
        );
        var (across, down) = isTurned ? (set.Height, set.Width) : (set.Width, set.Height);
        for (var i = 0; i <= (nudge == default ? 0 : MostNudges); i++)
        {
            var (left, top) = (x + (i * nudge.X) - (anchor.X * across), y + (i * nudge.Y) - (anchor.Y * down));
            left = width is { } limit ? Math.Max(0, Math.Min(left, limit - across)) : left;
            var box = new Box(left, top, left + across, top + down);
            if (!taken.Exists(box.Touches))
            {
                taken.Add(box);
                Include(box);
                labels.Add(isTurned ? new Nested(left, top + down, set.Marks, IsTurned: true) : set.At(left, top));
                return true;
            }
        }

        return false;
    }

    /// <summary>Text that is already set, by its top left corner.</summary>
    public void Place(Illustration text, double x, double y)
    {
        labels.Add(text.At(x, y));
        Include(new(x, y, x + text.Width, y + text.Height));
    }

    /// <summary>The name of a support or a grid line, in a circle.</summary>
    public void Bubble(Text name, Point centre)
    {
        if (Label(name, centre.X, centre.Y + 0.2, new(0.5, 0.5)))
        {
            Dot(centre.X, centre.Y, 4.8, Colour.Paper, Pen.Thin);
        }
    }

    /// <summary>A horizontal dimension, with the first of the texts that has room.</summary>
    public void Across(double from, double to, double y, Anchor side, params Text[] texts)
    {
        Line(from, y, to, y, Pen.Thin);
        Slash(from, y);
        Slash(to, y);
        _ = texts.Any(text =>
            (WidthOf(text) + 16 < to - from || text == texts[^1])
            && Label(text, (from + to) / 2, y + (side == Anchor.Above ? -0.5 : 1.5), side)
        );
    }

    public void Down(double x, double from, double to, Text text, Anchor side)
    {
        Line(x, from, x, to, Pen.Thin);
        Slash(x, from);
        Slash(x, to);
        Label(text, x + (side == Anchor.LeftOf ? -1 : 1.5), (from + to) / 2, side, isTurned: true);
    }

    public Illustration Finish()
    {
        const double Margin = 1.5;
        var left = width is null ? Margin - bounds.Left : 0;
        return new(
            width ?? bounds.Right - bounds.Left + (2 * Margin),
            bounds.Bottom - bounds.Top + (2 * Margin),
            [new Nested(left, Margin - bounds.Top, [.. marks, .. labels])]
        );
    }

    private void Slash(double x, double y) =>
        Line(x - Tick, y + Tick, x + Tick, y - Tick, Pen.Thin with { Width = 0.6 });

    private void Include(Box box) =>
        bounds = new(
            Math.Min(bounds.Left, box.Left),
            Math.Min(bounds.Top, box.Top),
            Math.Max(bounds.Right, box.Right),
            Math.Max(bounds.Bottom, box.Bottom)
        );

    private readonly record struct Box(double Left, double Top, double Right, double Bottom)
    {
        public bool Touches(Box other) =>
            Left < other.Right + (2 * Clearance)
            && other.Left < Right + (2 * Clearance)
            && Top < other.Bottom - 0.1
            && other.Top < Bottom - 0.1;
    }
}
