using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Floors;

/// <summary>
/// Two ribs of a floor and the topping between them. The scale is in points to a millimetre. Sizes are in points, with
/// x from the centre of the left rib and y downward from the top of the floor.
/// </summary>
internal sealed class RibSectionFigure(Canvas canvas, Floor floor, double scale)
{
    private const double MaximumWidth = 200;
    private const double MaximumDepth = 70;

    /// <summary>The topping runs on past each rib's centre by this share of the spacing.</summary>
    private const double OverhangShare = 0.3;

    private readonly Rib rib = floor.Rib;

    private double Spacing => scale * rib.Spacing.Value;

    private double Depth => scale * rib.Depth.Value;

    private double Topping => scale * floor.Topping.Value;

    private double HalfFoot => scale * rib.Width.Value / 2;

    private double HalfHead => scale * (rib.TopWidth ?? rib.Width).Value / 2;

    /// <summary>Always a little more than the rib itself.</summary>
    private double Overhang => Math.Max(OverhangShare * Spacing, HalfHead + 6);

    private double Left => -Overhang;

    private double Right => Spacing + Overhang;

    public static Illustration Draw(Typesetter typesetter, Floor floor)
    {
        var canvas = new Canvas(typesetter);
        var widthShown = (1 + (2 * OverhangShare)) * floor.Rib.Spacing.Value;
        var scale = Math.Min(MaximumWidth / widthShown, MaximumDepth / floor.Rib.Depth.Value);
        var figure = new RibSectionFigure(canvas, floor, scale);
        if (floor.Fillers is not null)
        {
            figure.DrawFillers();
        }

        figure.DrawConcrete();
        figure.DrawDimensions();
        return canvas.Finish();
    }

    private void DrawFillers()
    {
        canvas.Rectangle(Left, Topping, Right, Depth, Pen.Thin, Colour.AccentTint);
        canvas.Label(canvas.Words["loads.fillers"], Spacing / 2, (Topping + Depth) / 2, Anchor.Centre);
    }

    /// <summary>The outline, clockwise from the top left, and the topping's mesh as a dashed line.</summary>
    private void DrawConcrete()
    {
        Point[] outline =
        [
            new(Left, 0),
            new(Right, 0),
            new(Right, Topping),
            .. Stem(Spacing),
            .. Stem(0),
            new(Left, Topping),
        ];
        canvas.Shape(outline, Pen.Outline, Colour.Concrete);
        canvas.Line(Left, Topping / 2, Right, Topping / 2, Pen.Thin.Dashed);
    }

    private Point[] Stem(double x) =>
        [new(x + HalfHead, Topping), new(x + HalfFoot, Depth), new(x - HalfFoot, Depth), new(x - HalfHead, Topping)];

    private void DrawDimensions()
    {
        const double Gap = 7;
        const double SideGap = 6;
        var clearSpacing = rib.Spacing.Value - rib.Width.Value;
        canvas.Across(0, Spacing, -Gap, Anchor.Above, canvas.Millimetres(rib.Spacing.Value));
        canvas.Across(-HalfFoot, HalfFoot, Depth + Gap, Anchor.Below, canvas.Millimetres(rib.Width.Value));
        canvas.Across(HalfFoot, Spacing - HalfFoot, Depth + Gap, Anchor.Below, canvas.Millimetres(clearSpacing));
        canvas.Down(Left - SideGap, 0, Depth, canvas.Millimetres(rib.Depth.Value), Anchor.LeftOf);
        canvas.Down(Right + SideGap, 0, Topping, canvas.Millimetres(floor.Topping.Value), Anchor.RightOf);
    }
}
