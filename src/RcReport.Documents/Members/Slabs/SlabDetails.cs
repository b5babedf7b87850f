using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Detailing;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Slabs;

/// <summary>A slab's plans and sections for CAD, in true mm. The engine's y is upward, and a sketch's downward.</summary>
internal sealed class SlabDetails(Typesetter typesetter, SlabResult result)
{
    private const double Offset = 4 * Sketch.Letter;

    private readonly SolidSlab slab = result.Slab;
    private readonly Phrasebook words = typesetter.Words;

    public List<CadDetail> All()
    {
        List<CadDetail> details = [new(words["slabs.plan"], Plan()) { Note = words["slabs.plan_note"] }];
        details.AddRange(
            ByAxis.Axes.Select(axis => new CadDetail(words["slabs.section", AxisPlace.NameOf(axis)], Section(axis)))
        );
        if (!slab.IsInFrame)
        {
            details.Add(
                new(words["sheet.bending"], TableDetail.Draw(typesetter, new SlabBarList(words, result.Runs).InWords()))
            );
        }

        return details;
    }

    /// <summary>Draws one bar of a run, with its label. Bottom bars are hidden lines, and lie apart from the top ones.</summary>
    public static void DrawRun(Sketch sketch, BarRun run, bool hasMark)
    {
        var share = run.IsTop ? 0.55 : 0.35;
        var across = double.Lerp(run.Spread.From, run.Spread.To, share);
        Point At(double along) => run.Along == Axis.X ? new(along, -across) : new(across, -along);
        sketch.Draw(CadLayer.Bars, [At(run.Start.At), At(run.End.At)], isHidden: !run.IsTop);

        var label = hasMark ? FormattableString.Invariant($"{run.Bars} ({run.Mark})") : run.Bars.ToString();
        var at = At(double.Lerp(run.Start.At, run.End.At, run.IsTop ? 0.5 : 0.68));
        if (run.Along == Axis.X)
        {
            sketch.Write([label], at.X, at.Y - (Sketch.Letter / 2), Align.Centre);
        }
        else
        {
            sketch.WriteUpward(label, new(at.X - (Sketch.Letter / 2), at.Y), Sketch.Letter);
        }
    }

    private Sketch Plan()
    {
        var sketch = new Sketch(typesetter);
        var size = ByAxis.Of(axis => slab.Size[axis].Value);
        var edges = slab.Edges;
        sketch.Rectangle(CadLayer.Grid, 0, -size.Y, size.X, 0);
        sketch.Rectangle(
            CadLayer.Concrete,
            edges.X.Near.Inset,
            edges.Y.Far.Inset - size.Y,
            size.X - edges.X.Far.Inset,
            -edges.Y.Near.Inset
        );
        foreach (var run in SlabSection.AsDrawn(result))
        {
            DrawRun(sketch, run, hasMark: !slab.IsInFrame);
        }

        sketch.Across(0, size.X, 0, sketch.Bottom + Offset);
        sketch.Down(-size.Y, 0, 0, sketch.Left - Offset);
        return sketch;
    }

    private Sketch Section(Axis axis)
    {
        var sketch = new Sketch(typesetter);
        var cut = new SlabSection(result, axis);
        sketch.Draw(CadLayer.Concrete, cut.Outline());
        foreach (var (centre, diameter) in cut.Crossing())
        {
            sketch.Circle(CadLayer.Bars, centre, diameter);
        }

        foreach (var run in cut.Along)
        {
            sketch.Draw(CadLayer.Bars, cut.PathOf(run), run.Bars.Size.Diameter);
            sketch.Write(
                [run.Bars.ToString()],
                run.Extent.Middle,
                run.IsTop ? -Sketch.Letter : cut.Thickness + (2 * Sketch.Letter),
                Align.Centre
            );
            if (run.IsTop && !slab.IsInFrame)
            {
                sketch.Across(run.Start.At, run.End.At, 0, -Offset);
            }
        }

        sketch.Across(0, cut.Span, cut.Thickness, sketch.Bottom + Offset);
        sketch.Down(0, cut.Thickness, cut.Extent.From, cut.Extent.From - Offset);
        return sketch;
    }
}
