using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// A section at its nominal strength, with its strains and then its forces to the right of it. Depths are in mm from
/// the compression face; sizes on the canvas are in points, with y downward from the top face.
/// </summary>
internal sealed class StrainFigure(Canvas canvas, SectionSketch sketch, StrainView view, BarLayout layout)
{
    private const double BlockWidth = 26;
    private const double LabelGap = 1.5;

    /// <summary>The x of zero strain.</summary>
    private double StrainAxis => sketch.Right + 90;

    /// <summary>The x of zero stress.</summary>
    private double StressAxis => sketch.Right + 215;

    private double FaceY => Y(0);

    private double NeutralAxisY => Y(Math.Min(view.C, layout.Concrete.Height));

    /// <summary>The depth of the deepest layer, dt.</summary>
    private double ExtremeDepth => view.Layers.Max(layer => layer.Depth);

    /// <summary>+1 where depth runs down the page, and −1 where it runs up.</summary>
    private int Deeper => view.Tension.Sign();

    private Anchor OnCompressionSide => view.Tension == Face.Bottom ? Anchor.Above : Anchor.Below;

    private Anchor OnTensionSide => view.Tension == Face.Bottom ? Anchor.Below : Anchor.Above;

    public static Illustration Draw(Typesetter typesetter, StrainView view, BarLayout layout)
    {
        var canvas = new Canvas(typesetter);
        var sketch = new SectionSketch(canvas, layout.Concrete, width: 100, height: 66);
        var figure = new StrainFigure(canvas, sketch, view, layout);
        figure.DrawSection();
        figure.DrawStrains();
        figure.DrawStressBlock();
        figure.DrawForces();
        return canvas.Finish();
    }

    private double Y(double depth) => view.Tension == Face.Bottom ? sketch.Y(depth) : sketch.Bottom - sketch.Y(depth);

    /// <summary>The section with its dimensions, and the neutral axis from there across both diagrams.</summary>
    private void DrawSection()
    {
        const double NeutralAxisGap = 22;
        const double DimensionGap = 8;
        canvas.Line(sketch.Right + NeutralAxisGap, NeutralAxisY, StressAxis, NeutralAxisY, Pen.Faint.Dashed);
        sketch.Concrete();
        sketch.Steel(layout);
        sketch.MainDimensions();
        var depth = canvas.Value("dt", ExtremeDepth, Unit.Mm);
        canvas.Down(sketch.Right + DimensionGap, FaceY, Y(ExtremeDepth), depth, Anchor.RightOf);
    }

    /// <summary>Compression is drawn to the right of the axis, and tension to the left.</summary>
    private void DrawStrains()
    {
        const double MaximumWidth = 44;
        const double RoomForCrushing = 1.3;
        const double DepthLabelGap = 12;
        var crushing = view.CrushingStrain;
        var scale = MaximumWidth / Math.Max(crushing * RoomForCrushing, view.EpsT);
        var compressed = new Point(StrainAxis + (scale * crushing), FaceY);
        var stretched = new Point(StrainAxis - (scale * view.EpsT), Y(ExtremeDepth));
        canvas.Shape(
            [new(StrainAxis, FaceY), compressed, stretched, new(StrainAxis, stretched.Y)],
            Pen.Outline,
            Colour.Tint
        );

        var concreteStrain = canvas.Value("eps_cu", crushing, Unit.None);
        canvas.Label(concreteStrain, StrainAxis, FaceY - (Deeper * LabelGap), OnCompressionSide);

        var steelStrain = canvas.Value("eps_t", view.EpsT, Unit.None);
        canvas.Label(steelStrain, (StrainAxis + stretched.X) / 2, stretched.Y + (Deeper * LabelGap), OnTensionSide);

        var neutralAxis = canvas.Value("c", view.C, Unit.Mm);
        canvas.Label(neutralAxis, StrainAxis + DepthLabelGap, NeutralAxisY + Deeper, OnTensionSide with { X = 0 });
    }

    private void DrawStressBlock()
    {
        const double DepthLabelGap = 3;
        const double NeutralAxisClearance = 5;
        var blockDepth = Math.Min(view.A, layout.Concrete.Height);
        canvas.Rectangle(StressAxis, FaceY, StressAxis + BlockWidth, Y(blockDepth), Pen.Thin, Colour.AccentTint);
        canvas.Line(StressAxis, 0, StressAxis, sketch.Bottom, Pen.Outline);

        var stress = canvas.Words.Of(view.BlockStress) + " " + Text.Symbol("fc");
        canvas.Label(stress, StressAxis + (BlockWidth / 2), FaceY - (Deeper * LabelGap), OnCompressionSide);

        var labelY = Y(blockDepth / 2);
        if (Math.Abs(labelY - NeutralAxisY) < NeutralAxisClearance)
        {
            labelY -= Deeper * NeutralAxisClearance;
        }

        canvas.Label(canvas.Value("a", view.A, Unit.Mm), StressAxis - DepthLabelGap, labelY, Anchor.LeftOf);
    }

    private void DrawForces()
    {
        var concrete = canvas.Value("Cc", view.BlockForce, Unit.KN);
        List<Force> forces = [new(concrete, view.BlockCentroid, IsPushing: view.BlockForce > 0, IsConcrete: true)];
        foreach (var layer in view.Layers)
        {
            forces.Add(new(canvas.Value("Fs", layer.Force, Unit.KN), layer.Depth, IsPushing: layer.Force < 0));
        }

        // Applied tension acts against the section's own forces.
        if (view.Axial is { } axial)
        {
            forces.Add(new(canvas.Value("Nn", axial.Force, Unit.KN), axial.Depth, IsPushing: axial.Force > 0));
        }

        foreach (var force in forces.OrderBy(force => force.Depth))
        {
            DrawForce(force);
        }
    }

    private void DrawForce(Force force)
    {
        const double BeyondBlock = 22;
        const double GapAfterArrow = 3;
        var near = force.IsConcrete ? StressAxis + BlockWidth : StressAxis;
        var far = StressAxis + BlockWidth + BeyondBlock;
        var y = Y(force.Depth);
        var pen = new Pen(force.IsConcrete ? Colour.Accent : Colour.Ink, Width: 0.8);
        canvas.Arrow(force.IsPushing ? far : near, y, force.IsPushing ? near : far, y, pen, head: 4);
        canvas.Label(force.Label, far + GapAfterArrow, y, Anchor.RightOf, nudge: new(0, Deeper * 2.9));
    }

    /// <summary>A force's arrow. One that pushes points at the section.</summary>
    private sealed record Force(Text Label, double Depth, bool IsPushing, bool IsConcrete = false);
}
