using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>The figures of a cross-section.</summary>
internal sealed class SectionFigures(Typesetter type)
{
    /// <summary>With its bars, for a cell of the beam schedule.</summary>
    public Illustration Cage(BarLayout layout)
    {
        var canvas = new Canvas(type);
        var sketch = new SectionSketch(canvas, layout.Concrete, 62, 62);
        sketch.Concrete();
        sketch.Steel(layout);
        sketch.MainDimensions();
        return canvas.Finish();
    }

    /// <summary>The whole outline, dimensioned, with its centroid.</summary>
    public Illustration Outline(SectionSteps section, bool withCentroid = true)
    {
        var (canvas, concrete) = (new Canvas(type), section.Weakest(0, double.PositiveInfinity));
        var sketch = new SectionSketch(canvas, concrete, 300, 66, isWhole: true);
        sketch.Concrete();
        sketch.MainDimensions();
        foreach (var face in Faces.Both)
        {
            var across = concrete.Outline.At(face == Face.Top ? 1e-6 : concrete.Height - 1e-6);
            var (from, to) = (across[0].From, across[^1].To);
            if (
                to - from > 1
                && (
                    (face == Face.Top && !concrete.Outline.IsRectangle)
                    || Math.Abs(to - from - sketch.MainWidth.Width) > 1
                )
            )
            {
                canvas.Across(
                    sketch.X(from),
                    sketch.X(to),
                    face == Face.Top ? -6 : sketch.Bottom + 20,
                    face == Face.Top ? Anchor.Above : Anchor.Below,
                    canvas.Number(to - from, Unit.Mm)
                );
            }

            if (section.FlangeAt(face) is { Thickness.Value: var hf })
            {
                var top = face == Face.Top ? 0 : sketch.Bottom - (sketch.Scale * hf);
                canvas.Down(
                    sketch.Right + 6,
                    top,
                    top + (sketch.Scale * hf),
                    canvas.Number(hf, Unit.Mm),
                    Anchor.RightOf
                );
            }
        }

        foreach (var hollow in section.Shape.Voids)
        {
            var (outline, width) = (concrete.OutlineOf(hollow), canvas.Number(hollow.Width.Value, Unit.Mm));
            var (x, top) = (sketch.X(outline.Across.Middle), sketch.Scale * outline.Top);
            canvas.Line(x, top + 3, sketch.Right + 20, top + 3, Pen.Thin);
            canvas.Label(
                hollow.IsRound ? "Ø" + width : width + "×" + canvas.Number(hollow.Height.Value, Unit.Mm),
                sketch.Right + 22,
                top + 3,
                Anchor.RightOf,
                nudge: new(0, -3)
            );
        }

        if (!withCentroid)
        {
            return canvas.Finish();
        }

        var y = sketch.Scale * section.Main.Centroid.Value;
        canvas.Line(0, y, sketch.Right + 20, y, Pen.Thin with { IsDashed = true });
        canvas.Label(
            canvas.Value("yg", section.Main.Centroid.Value, Unit.Mm),
            sketch.Right + 22,
            y,
            Anchor.RightOf,
            nudge: new(0, 3)
        );
        return canvas.Finish();
    }

    /// <summary>The area inside the closed stirrup, and the shear flow round it.</summary>
    public Illustration? Tube(BarLayout layout)
    {
        if (layout.Concrete.WebWithin(layout.Cover + (layout.Cage.StirrupDiameter / 2)) is not { } hoop)
        {
            return null;
        }

        var canvas = new Canvas(type);
        var sketch = new SectionSketch(canvas, layout.Concrete, 110, 80);
        sketch.Concrete();
        sketch.Fill(hoop, null, Colour.AccentTint);
        foreach (var hollow in layout.Concrete.Voids)
        {
            sketch.Fill(hollow, Pen.Thin with { IsDashed = true }, Colour.AccentTint);
        }

        sketch.Steel(layout);
        var (x, y) = (sketch.X(hoop.Across.Middle), sketch.Bottom / 2);
        canvas.Arc(x, y, Math.Min(11, sketch.Scale * hoop.Across.Width / 3), -60, 220, new(Colour.Accent, 0.8));
        canvas.Down(
            -6,
            sketch.Scale * hoop.Top,
            sketch.Scale * hoop.Bottom,
            canvas.Number(hoop.Bottom - hoop.Top, Unit.Mm),
            Anchor.LeftOf
        );
        canvas.Across(
            sketch.X(hoop.Across.From),
            sketch.X(hoop.Across.To),
            sketch.Bottom + 6,
            Anchor.Below,
            canvas.Number(hoop.Across.Width, Unit.Mm)
        );
        canvas.Label(canvas.Value("Aoh", hoop.Area, Unit.Mm2), sketch.Right + 8, y - 6, Anchor.RightOf);
        canvas.Label(canvas.Value("ph", hoop.Perimeter, Unit.Mm), sketch.Right + 8, y + 6, Anchor.RightOf);
        return canvas.Finish();
    }

    /// <summary>The section, its strains and its forces at nominal strength.</summary>
    public Illustration Strains(StrainView view, BarLayout layout)
    {
        var canvas = new Canvas(type);
        var sketch = new SectionSketch(canvas, layout.Concrete, 100, 66);
        double Y(double depth) =>
            view.Tension == Face.Bottom ? sketch.Scale * depth : sketch.Bottom - (sketch.Scale * depth);
        var (face, deepest) = (Y(0), view.Layers.Max(layer => layer.Depth));
        var (outward, beyond) =
            view.Tension == Face.Bottom ? (Anchor.Above, Anchor.Below) : (Anchor.Below, Anchor.Above);
        var (strainAt, stressAt, c) = (sketch.Right + 90, sketch.Right + 215, Math.Min(view.C, layout.Concrete.Height));
        canvas.Line(sketch.Right + 22, Y(c), stressAt, Y(c), Pen.Faint with { IsDashed = true });
        sketch.Concrete();
        sketch.Steel(layout);
        sketch.MainDimensions();
        canvas.Down(sketch.Right + 8, face, Y(deepest), canvas.Value("dt", deepest, Unit.Mm), Anchor.RightOf);

        var perStrain = 44 / Math.Max(SectionSolver.CrushingStrain * 1.3, view.EpsT);
        var (squeezed, stretched) = (
            strainAt + (perStrain * SectionSolver.CrushingStrain),
            strainAt - (perStrain * view.EpsT)
        );
        canvas.Shape(
            [new(strainAt, face), new(squeezed, face), new(stretched, Y(deepest)), new(strainAt, Y(deepest))],
            Pen.Outline,
            Colour.Tint
        );
        canvas.Label(
            canvas.Value("eps_cu", SectionSolver.CrushingStrain, Unit.None),
            strainAt,
            face - (view.Tension.Sign() * 1.5),
            outward
        );
        canvas.Label(
            canvas.Value("eps_t", view.EpsT, Unit.None),
            (strainAt + stretched) / 2,
            Y(deepest) + (view.Tension.Sign() * 1.5),
            beyond
        );
        canvas.Label(
            canvas.Value("c", view.C, Unit.Mm),
            strainAt + 12,
            Y(c) + view.Tension.Sign(),
            beyond with
            {
                X = 0,
            }
        );

        List<(string Symbol, double Depth, double Force)> forces =
        [
            ("Cc", view.BlockCentroid, -view.BlockForce),
            .. view.Layers.Select(layer => ("Fs", layer.Depth, layer.Force)),
        ];
        forces.AddRange(view.Axial is { } axial ? [("Nn", axial.Depth, -axial.Force)] : []);
        const double Block = 26;
        var a = Math.Min(view.A, layout.Concrete.Height);
        canvas.Rectangle(stressAt, face, stressAt + Block, Y(a), Pen.Thin, Colour.AccentTint);
        canvas.Line(stressAt, 0, stressAt, sketch.Bottom, Pen.Outline);
        canvas.Label(
            canvas.Words.Of(SectionSolver.BlockStress) + " " + Text.Symbol("fc"),
            stressAt + (Block / 2),
            face - (view.Tension.Sign() * 1.5),
            outward
        );
        canvas.Label(
            canvas.Value("a", view.A, Unit.Mm),
            stressAt - 3,
            Y(a / 2) - (Math.Abs(Y(a / 2) - Y(c)) < 5 ? view.Tension.Sign() * 5 : 0),
            Anchor.LeftOf
        );
        foreach (var (symbol, depth, force) in forces.OrderBy(one => one.Depth))
        {
            var (near, far) = (stressAt + (symbol == "Cc" ? Block : 0), stressAt + Block + 22);
            canvas.Arrow(
                force < 0 ? far : near,
                Y(depth),
                force < 0 ? near : far,
                Y(depth),
                new(symbol == "Cc" ? Colour.Accent : Colour.Ink, 0.8),
                4
            );
            var text = canvas.Value(symbol, symbol == "Fs" ? force : -force, Unit.KN);
            canvas.Label(text, far + 3, Y(depth), Anchor.RightOf, nudge: new(0, view.Tension.Sign() * 2.9));
        }

        return canvas.Finish();
    }
}
