using RcReport.Engine.Numerics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>
/// A mark taken out of its nesting: where its origin lies in the drawing,
/// and by how many quarters it is turned anticlockwise.
/// </summary>
internal readonly record struct PlacedMark(Mark Mark, Point Origin, int Turns)
{
    /// <summary>The simple marks within a mark, in the order of painting.</summary>
    public static IEnumerable<PlacedMark> Flatten(Mark mark) => new PlacedMark(mark, new(0, 0), Turns: 0).Flatten();

    /// <summary>Where a point of the mark lies in the drawing.</summary>
    public Point At(double x, double y) =>
        Turns switch
        {
            0 => new(Origin.X + x, Origin.Y + y),
            1 => new(Origin.X + y, Origin.Y - x),
            2 => new(Origin.X - x, Origin.Y - y),
            _ => new(Origin.X - y, Origin.Y + x),
        };

    private IEnumerable<PlacedMark> Flatten()
    {
        if (Mark is not Nested nested)
        {
            return [this];
        }

        var origin = At(nested.X, nested.Y);
        var turns = nested.IsTurned ? (Turns + 1) % 4 : Turns;
        return nested.Marks.SelectMany(mark => new PlacedMark(mark, origin, turns).Flatten());
    }
}
