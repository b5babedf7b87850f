using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Footings.Facts;

/// <summary>A footing's sizes and bars as drawings write them, in mm. The footing has nothing left open.</summary>
internal sealed class FootingNames(Phrasebook words, Footing footing)
{
    /// <summary>Along x, along y, and thick.</summary>
    public Text Size =>
        Text.Join("×", [Mm(footing.Plan.X.Width), Mm(footing.Plan.Y.Width), Mm(footing.Thickness!.Value.Value)]);

    public Text Bottom => Of(footing.Bottom);

    /// <summary>A dash where it has no top bars.</summary>
    public Text Top => footing.Top is { } top ? Of(top) : "–";

    public Text Dowels => words.Of(footing.Column.Dowels!);

    /// <summary>Their number and their size, such as 4 × Ø400; null for a pad.</summary>
    public Text? Piles
    {
        get
        {
            if (footing.Ground is not Piles piles)
            {
                return null;
            }

            var size = Mm(piles.Size.Value);
            return words.Of(piles.Count!.Value) + " × " + (piles.IsSquare ? "(" + size + "×" + size + ")" : "Ø" + size);
        }
    }

    public Text Mm(double length) => words.Numbers.Fixed(length, 0);

    public Text Of(MatBars bars) => words.Numbers.InText(bars.ToString());

    /// <summary>One name where both ways are alike.</summary>
    public Text Of(ByAxis<MatBars> mat) =>
        mat.X == mat.Y
            ? Of(mat.X)
            : Text.Join("\n", ByAxis.Axes.Select(axis => $"{AxisPlace.NameOf(axis)}:\u00A0" + Of(mat[axis])));

    /// <summary>What a line of the bar list is.</summary>
    public Text RoleOf(FootingPiece piece) =>
        piece switch
        {
            { Place: { } place } => LayerAt(place),
            { IsInPile: true } => words["caps.head_bars"],
            _ => words["schedule.Dowel"],
        };

    public Text LayerAt(MatPlace place) =>
        words[place.IsTop ? "footings.top_along" : "footings.bottom_along", AxisPlace.NameOf(place.Axis)];

    /// <summary>Its mark, its count and its size, such as (1) 15D16-150.</summary>
    public Text LabelOf(FootingPiece piece)
    {
        var bars = piece.Place is { } place ? Of(place.On(footing)!.Value) : words.Of(piece.Size);
        return "(" + words.Of(piece.Mark) + ")\u00A0" + words.Of(piece.Count) + bars;
    }

    public Text ShapeOf(FootingPiece piece)
    {
        if (piece.End == BarEnd.Straight)
        {
            return words["drawing.straight", Mm(piece.Straight)];
        }

        Text[] lengths = [Mm(piece.Hook), Mm(piece.Straight), piece.Place is null ? Text.Empty : Mm(piece.Hook)];
        return words["drawing.hooked", Text.Join(" + ", lengths), piece.End == BarEnd.Hook90 ? 90 : 180];
    }
}
