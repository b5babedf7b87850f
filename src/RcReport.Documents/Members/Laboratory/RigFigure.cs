using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Laboratory;

/// <summary>A specimen on its supports, with its loads, voids and gauges.</summary>
internal static class RigFigure
{
    public static Illustration Draw(Typesetter type, SpecimenResult result)
    {
        var (canvas, specimen, concrete) = (new Canvas(type), result.Specimen, result.Layout.Concrete);
        var scale = Math.Min(340 / specimen.Length.Value, 70 / concrete.Height);
        var (span, depth, overhang) = (
            specimen.Span.Value,
            scale * concrete.Height,
            scale * (specimen.Length.Value - specimen.Span.Value) / 2
        );
        canvas.Rectangle(-overhang, 0, (scale * span) + overhang, depth, Pen.Outline, Colour.Concrete);
        foreach (var hollow in specimen.Basis.Section!.Voids)
        {
            var outline = concrete.OutlineOf(hollow);
            canvas.Rectangle(
                (scale * hollow.From) - overhang,
                scale * outline.Top,
                (scale * Math.Min(hollow.To, specimen.Length.Value)) - overhang,
                scale * outline.Bottom,
                Pen.Thin,
                Colour.Paper
            );
        }

        result
            .Layout.Layers.ToList()
            .ForEach(layer =>
                canvas.Line(
                    2 - overhang,
                    scale * layer.Depth,
                    (scale * span) + overhang - 2,
                    scale * layer.Depth,
                    new(Colour.Ink, 1)
                )
            );
        double[] loads = specimen.ShearSpan is { Value: var a } ? [a, span - a] : [span / 2];
        foreach (var x in loads.Select(at => scale * at))
        {
            canvas.Arrow(x, -20, x, 0, new(Colour.Accent, 1), 5);
            canvas.Label(Text.Symbol("P") + (loads.Length > 1 ? "/2" : ""), x, -21, Anchor.Above, Colour.Accent);
        }

        canvas.Shape([new(0, depth), new(5, depth + 8), new(-5, depth + 8)], Pen.Outline, Colour.Paper);
        canvas.Dot(scale * span, depth + 4, 4, Colour.Paper, Pen.Outline);
        foreach (var (i, x) in specimen.Gauges.Select(at => scale * at).Index())
        {
            canvas.Line(x, depth, x, depth + 7, Pen.Thin);
            canvas.Bubble(canvas.Words.Of(i + 1), new(x, depth + 11.5));
        }

        double[] marks = [0, .. loads.Distinct(), span];
        marks
            .Zip(marks.Skip(1))
            .ToList()
            .ForEach(part =>
                canvas.Across(
                    scale * part.First,
                    scale * part.Second,
                    depth + 24,
                    Anchor.Below,
                    canvas.Number(part.Second - part.First, Unit.Mm)
                )
            );
        return canvas.Finish();
    }
}
