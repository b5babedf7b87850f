using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>The figures of a cross-section. Sizes are in points, with y downward from the top face.</summary>
internal sealed class SectionFigures(Typesetter typesetter)
{
    private const double DimensionGap = SectionSketch.DimensionGap;

    // How far to the right of the section a leader ends, and its label starts.
    private const double LeaderEnd = 20;
    private const double LeaderLabel = 22;

    /// <summary>The section with its bars, for a cell of the beam schedule.</summary>
    public Illustration Cage(BarLayout layout)
    {
        var canvas = new Canvas(typesetter);
        var sketch = new SectionSketch(canvas, layout.Concrete, width: 62, height: 62);
        sketch.Concrete();
        sketch.Steel(layout);
        sketch.MainDimensions();
        return canvas.Finish();
    }

    /// <summary>The whole outline, dimensioned, with its centroid.</summary>
    public Illustration Outline(SectionSteps section, bool withCentroid = true)
    {
        var canvas = new Canvas(typesetter);
        var concrete = section.Weakest(0, double.PositiveInfinity);
        var sketch = new SectionSketch(canvas, concrete, width: 300, height: 66, isWhole: true);
        sketch.Concrete();
        sketch.MainDimensions();
        foreach (var face in Faces.Both)
        {
            DimensionFace(canvas, sketch, concrete, face);
            if (section.FlangeAt(face) is { } flange)
            {
                DimensionFlange(canvas, sketch, face, flange.Thickness.Value);
            }
        }

        foreach (var hollow in section.Shape.Voids)
        {
            LabelVoid(canvas, sketch, hollow, concrete.OutlineOf(hollow));
        }

        if (withCentroid)
        {
            DrawCentroid(canvas, sketch, section.Main.Centroid.Value);
        }

        return canvas.Finish();
    }

    /// <summary>The area inside the closed stirrup, and the shear flow round it; null where no stirrup fits.</summary>
    public Illustration? Tube(BarLayout layout)
    {
        if (StirrupPaths.HoopOf(layout) is not { } hoop)
        {
            return null;
        }

        var canvas = new Canvas(typesetter);
        var sketch = new SectionSketch(canvas, layout.Concrete, width: 110, height: 80);
        sketch.Concrete();
        sketch.Fill(hoop, pen: null, Colour.AccentTint);
        foreach (var hollow in layout.Concrete.Voids)
        {
            sketch.Fill(hollow, Pen.Thin.Dashed, Colour.AccentTint);
        }

        sketch.Steel(layout);
        DrawShearFlow(canvas, sketch, hoop);
        DimensionHoop(canvas, sketch, hoop);
        return canvas.Finish();
    }

    /// <summary>The section, its strains and its forces at nominal strength.</summary>
    public Illustration Strains(StrainView view, BarLayout layout) => StrainFigure.Draw(typesetter, view, layout);

    /// <summary>
    /// Dimensions the width of the top or the bottom face, where the main dimension does not give it.
    /// </summary>
    private static void DimensionFace(Canvas canvas, SectionSketch sketch, CrossSection concrete, Face face)
    {
        const double JustInsideMm = 1e-6;
        const double NegligibleMm = 1;
        const double BeneathMainWidth = 20;
        var isTop = face == Face.Top;
        var across = concrete.Outline.At(isTop ? JustInsideMm : concrete.Height - JustInsideMm);
        var from = across[0].From;
        var to = across[^1].To;
        var width = to - from;
        var differsFromMain = Math.Abs(width - sketch.MainWidth.Width) > NegligibleMm;
        var isWanted = differsFromMain || (isTop && !concrete.Outline.IsRectangle);
        if (width > NegligibleMm && isWanted)
        {
            var y = isTop ? -DimensionGap : sketch.Bottom + BeneathMainWidth;
            canvas.Across(
                sketch.X(from),
                sketch.X(to),
                y,
                isTop ? Anchor.Above : Anchor.Below,
                canvas.Millimetres(width)
            );
        }
    }

    private static void DimensionFlange(Canvas canvas, SectionSketch sketch, Face face, double thickness)
    {
        var drawn = sketch.Scale * thickness;
        var top = face == Face.Top ? 0 : sketch.Bottom - drawn;
        canvas.Down(sketch.Right + DimensionGap, top, top + drawn, canvas.Millimetres(thickness), Anchor.RightOf);
    }

    private static void LabelVoid(Canvas canvas, SectionSketch sketch, Hollow hollow, Polygon outline)
    {
        const double IntoVoid = 3;
        var width = canvas.Millimetres(hollow.Width.Value);
        var size = hollow.IsRound ? "Ø" + width : width + "×" + canvas.Millimetres(hollow.Height.Value);
        var y = sketch.Y(outline.Top) + IntoVoid;
        canvas.Line(sketch.X(outline.Across.Middle), y, sketch.Right + LeaderEnd, y, Pen.Thin);
        canvas.Label(size, sketch.Right + LeaderLabel, y, Anchor.RightOf, nudge: new(0, -3));
    }

    private static void DrawCentroid(Canvas canvas, SectionSketch sketch, double depth)
    {
        var y = sketch.Y(depth);
        canvas.Line(0, y, sketch.Right + LeaderEnd, y, Pen.Thin.Dashed);
        canvas.Label(
            canvas.Value("yg", depth, Unit.Mm),
            sketch.Right + LeaderLabel,
            y,
            Anchor.RightOf,
            nudge: new(0, 3)
        );
    }

    private static void DrawShearFlow(Canvas canvas, SectionSketch sketch, Polygon hoop)
    {
        const double MaximumRadius = 11;
        var radius = Math.Min(MaximumRadius, sketch.Scale * hoop.Across.Width / 3);
        var pen = new Pen(Colour.Accent, Width: 0.8);
        canvas.Arc(sketch.X(hoop.Across.Middle), sketch.Bottom / 2, radius, from: -60, to: 220, pen);
    }

    /// <summary>The hoop's height and width, and at the right its area and perimeter.</summary>
    private static void DimensionHoop(Canvas canvas, SectionSketch sketch, Polygon hoop)
    {
        const double LabelGap = 8;
        const double HalfLinePitch = 6;
        var height = canvas.Millimetres(hoop.Bottom - hoop.Top);
        canvas.Down(-DimensionGap, sketch.Y(hoop.Top), sketch.Y(hoop.Bottom), height, Anchor.LeftOf);

        var across = hoop.Across;
        var width = canvas.Millimetres(across.Width);
        canvas.Across(sketch.X(across.From), sketch.X(across.To), sketch.Bottom + DimensionGap, Anchor.Below, width);

        var x = sketch.Right + LabelGap;
        var middle = sketch.Bottom / 2;
        canvas.Label(canvas.Value("Aoh", hoop.Area, Unit.Mm2), x, middle - HalfLinePitch, Anchor.RightOf);
        canvas.Label(canvas.Value("ph", hoop.Perimeter, Unit.Mm), x, middle + HalfLinePitch, Anchor.RightOf);
    }
}
