using RcReport.Documents.Layout;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Cad;

internal enum CadLayer
{
    Concrete,
    Bars,
    Stirrups,
    Dimensions,
    Text,
    Table,
    Grid,
}

/// <summary>Something on a layer. Lengths are true millimetres, with y downward as in the figures.</summary>
internal abstract record Entity(CadLayer Layer);

/// <summary>Straight lines through points; closed where it ends at its start.</summary>
internal sealed record Chain(CadLayer Layer, IReadOnlyList<Point> Points, double Width = 0, bool IsHidden = false)
    : Entity(Layer);

internal sealed record Circle(CadLayer Layer, Point Centre, double Diameter) : Entity(Layer);

/// <summary>One line of text, by a point of its baseline. <paramref name="Height"/> is that of a capital.</summary>
internal sealed record Caption(
    CadLayer Layer,
    Point At,
    string Words,
    double Height,
    Align Align = Align.Left,
    bool IsTurned = false
) : Entity(Layer);

/// <summary>Measures between two points, down or across. Its line lies at x or y = <paramref name="Level"/>.</summary>
internal sealed record Dimensioning(Point From, Point To, double Level, bool IsVertical) : Entity(CadLayer.Dimensions);

/// <summary>Entities moved by an offset.</summary>
internal sealed record Inset(Point Offset, IReadOnlyList<Entity> Entities) : Entity(CadLayer.Table);

/// <summary>Gathers entities, and knows the rectangle that holds them.</summary>
internal sealed class Sketch(Typesetter type)
{
    /// <summary>2.5 mm on a plot at 1:20.</summary>
    public const double Letter = 50;

    /// <summary>From one baseline to the next, in heights of a capital.</summary>
    public const double Leading = 1.8;

    /// <summary>The height of Arial's capitals, as a share of its size. The embedded text font has Arial's widths.</summary>
    private const double CapitalShare = 0.716;

    private readonly List<Entity> entities = [];

    public IReadOnlyList<Entity> Entities => entities;

    public double Left { get; private set; }

    public double Top { get; private set; }

    public double Right { get; private set; }

    public double Bottom { get; private set; }

    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public double WidthOf(string line, double height = Letter) =>
        type.Set(line.Replace(' ', '\u00A0'), Style.Body).Width / Style.Body.Size * height / CapitalShare;

    public void Draw(CadLayer layer, IEnumerable<Point> points, double width = 0, bool isHidden = false)
    {
        List<Point> all = [.. points];
        Add(new Chain(layer, all, width, isHidden), all);
    }

    public void Line(CadLayer layer, double x1, double y1, double x2, double y2) =>
        Draw(layer, [new(x1, y1), new(x2, y2)]);

    public void Rectangle(
        CadLayer layer,
        double left,
        double top,
        double right,
        double bottom,
        bool isHidden = false
    ) =>
        Draw(
            layer,
            [new(left, top), new(right, top), new(right, bottom), new(left, bottom), new(left, top)],
            isHidden: isHidden
        );

    public void Circle(CadLayer layer, Point centre, double diameter) =>
        Add(
            new Circle(layer, centre, diameter),
            [
                new(centre.X - (diameter / 2), centre.Y - (diameter / 2)),
                new(centre.X + (diameter / 2), centre.Y + (diameter / 2)),
            ]
        );

    /// <summary>Dimensions what lies at <paramref name="y"/>, on a line at <paramref name="level"/>.</summary>
    public void Across(double from, double to, double y, double level) =>
        Add(
            new Dimensioning(new(from, y), new(to, y), level, IsVertical: false),
            [new(from, level - (2 * Letter)), new(to, level + (Letter / 2))]
        );

    public void Down(double from, double to, double x, double level) =>
        Add(
            new Dimensioning(new(x, from), new(x, to), level, IsVertical: true),
            [new(level - (2 * Letter), from), new(level + (Letter / 2), to)]
        );

    /// <summary>Writes lines downward from the first one's baseline.</summary>
    public void Write(
        IEnumerable<string> lines,
        double x,
        double y,
        Align align = Align.Left,
        double height = Letter,
        CadLayer layer = CadLayer.Text
    )
    {
        foreach (var (i, line) in lines.Index().Where(line => line.Item.Length > 0))
        {
            var (width, baseline, pieces) = (WidthOf(line, height), y + (i * Leading * height), CadText.Pieces(line));
            var left = x - (width * (int)align / 2);
            Point[] corners = [new(left, baseline - height), new(left + width, baseline + (height / 3))];
            foreach (var (n, piece) in pieces.Index())
            {
                Add(
                    pieces.Count == 1
                        ? new Caption(layer, new(x, baseline), line, height, align)
                        : new Caption(
                            layer,
                            new(left + WidthOf(string.Concat(pieces.Take(n)), height), baseline),
                            piece,
                            height
                        ),
                    corners
                );
            }
        }
    }

    /// <summary>Writes beneath all that is there, in lines no longer than a reader can follow.</summary>
    public void Paragraph(Text text, double height = Letter, double gap = 0) =>
        Write(CadText.Lines(text, longest: 110), 0, Bottom + gap + (1.5 * height), height: height);

    /// <summary>Puts another sketch with its top left corner at a point.</summary>
    public void Place(Sketch other, double left, double top) =>
        Add(
            new Inset(new(left - other.Left, top - other.Top), other.Entities),
            [new(left, top), new(left + other.Width, top + other.Height)]
        );

    private void Add(Entity entity, IEnumerable<Point> extremes)
    {
        entities.Add(entity);
        foreach (var (x, y) in extremes)
        {
            (Left, Top, Right, Bottom) = (Math.Min(Left, x), Math.Min(Top, y), Math.Max(Right, x), Math.Max(Bottom, y));
        }
    }
}
