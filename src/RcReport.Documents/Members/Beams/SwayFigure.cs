using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>A span as a free body with a hinge at each end, once for each direction of sway.</summary>
internal static class SwayFigure
{
    private const double Length = 130;
    private const double Depth = 9;

    public static IEnumerable<Illustration> Draw(Typesetter type, Group group)
    {
        var (steps, isLeftFirst) = (group.Steps.ToList(), group.Zone.Index <= group.Place.Index);
        foreach (var suffix in new[] { "", "_2" })
        {
            Step? Find(Func<string, bool> isName) =>
                steps.Find(step => isName(step.Name) && step.Id == group.IdOf(step.Name + suffix));
            if (
                Find(name => name.EndsWith("_neg", StringComparison.Ordinal)) is { } hogging
                && Find(name => name.EndsWith("_pos", StringComparison.Ordinal)) is { } sagging
                && Find(name => name == "Ve") is { } shear
            )
            {
                yield return Draw(new(type), hogging, sagging, shear, hogsAtLeft: isLeftFirst == (suffix.Length == 0));
            }
        }
    }

    private static Illustration Draw(Canvas canvas, Step hogging, Step sagging, Step shear, bool hogsAtLeft)
    {
        var (pen, near, far, way) = (
            new Pen(Colour.Accent, 0.8),
            hogsAtLeft ? 0 : Length,
            hogsAtLeft ? Length : 0,
            hogsAtLeft ? 1 : -1
        );
        canvas.Rectangle(0, 0, Length, Depth, Pen.Outline, Colour.Concrete);
        canvas.Rectangle(0, -7, Length, -1, Pen.Thin, Colour.AccentTint);
        foreach (var x in Enumerable.Range(1, 9).Select(i => Length * i / 10))
        {
            canvas.Arrow(x, -7, x, -1, Pen.Thin, 2.5);
        }

        // Both end moments turn the same way.
        canvas.Arc(0, Depth / 2, 11, 180 - (way * 70), 180 + (way * 70), pen);
        canvas.Arc(Length, Depth / 2, 11, -way * 70, way * 70, pen);
        canvas.Arrow(near + (way * 3), Depth + 18, near + (way * 3), Depth, pen, 4.5);
        canvas.Label(canvas.Value(hogging.Symbol, hogging.Value, Unit.KNm), near, -9, Anchor.Above);
        canvas.Label(canvas.Value(sagging.Symbol, sagging.Value, Unit.KNm), far, -9, Anchor.Above);
        canvas.Label(
            canvas.Value(shear.Symbol, shear.Value, Unit.KN),
            near + (way * 7),
            Depth + 12,
            hogsAtLeft ? Anchor.RightOf : Anchor.LeftOf
        );
        return canvas.Finish();
    }
}
