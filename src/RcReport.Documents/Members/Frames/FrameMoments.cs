using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>The envelopes of the beams' moments, one elevation for each grid line. Lines with the same moments share one.</summary>
internal sealed class FrameMoments(Typesetter type, FrameResult result)
{
    private const double TallestFigure = 560;

    private readonly FrameModel model = result.Model;

    public IEnumerable<Illustration> Draw() =>
        model
            .Beams.GroupBy(beam => beam.Line)
            .GroupBy(line =>
                (
                    line.Key.Along,
                    string.Join(
                        ' ',
                        line.SelectMany(beam => Peaks(beam).Select(peak => PrintedNumber.Of(Math.Round(peak))))
                    )
                )
            )
            .SelectMany(alike =>
                alike
                    .First()
                    .GroupBy(beam => beam.Storey)
                    .Chunk((int)(TallestFigure / 40))
                    .Select(storeys =>
                        Draw([.. storeys.SelectMany(storey => storey)], [.. alike.Select(line => line.Key.ToString())])
                    )
            );

    /// <summary>Hogging at the left, sagging, and hogging at the right.</summary>
    private double[] Peaks(FrameBeam beam) =>
        result.Analysis.Envelopes[beam.Strut] is var one
            ?
            [
                one.Greatest(one.Hogging, 0, beam.Type.Length / 2),
                one.Greatest(one.Sagging),
                one.Greatest(one.Hogging, beam.Type.Length / 2),
            ]
            : [];

    private Illustration Draw(List<FrameBeam> beams, List<string> lines)
    {
        var (canvas, along) = (new Canvas(type), beams[0].Line.Along);
        var grid = along == Axis.X ? model.X : model.Y;
        var scale =
            (
                grid.Length > 3 ? 470
                : grid.Length > 2 ? 230
                : 150
            ) / grid[^1];

        // Storeys are evenly spaced, whatever their heights, to leave each diagram the same room.
        var (first, count) = (beams[0].Storey, beams[^1].Storey - beams[0].Storey + 1);
        var rise = count > 4 ? 40 : 52;
        var k =
            (rise - 19)
            / Math.Max(
                1,
                beams.Max(beam => Math.Max(Peaks(beam)[0], Peaks(beam)[2])) + beams.Max(beam => Peaks(beam)[1])
            );
        foreach (var beam in beams)
        {
            var (one, x, y) = (
                result.Analysis.Envelopes[beam.Strut],
                scale * grid[beam.Bay],
                -rise * (beam.Storey - first + 1.0)
            );
            var (end, peaks) = (x + (scale * beam.Type.Length), Peaks(beam));
            foreach (var face in Faces.Both)
            {
                canvas.Shape(
                    [
                        new(x, y),
                        .. one.X.Zip(one.Tensioning(face), (at, moment) =>
                            new Point(x + (scale * at), y + (face.Sign() * k * Math.Max(0, moment)))
                        ),
                        new(end, y),
                    ],
                    new(Colour.Accent, 0.5),
                    Colour.AccentTint
                );
            }

            canvas.Line(x, y, end, y, Pen.Outline);
            (double X, Anchor Anchor, int Sign)[] places =
            [
                (x + 2, Anchor.AboveRight, -1),
                ((x + end) / 2, Anchor.Below, 1),
                (end - 2, Anchor.AboveLeft, -1),
            ];
            foreach (var (place, peak) in places.Zip(peaks).Where(label => label.Second > 1e3))
            {
                canvas.Label(
                    canvas.Number(peak, Unit.KNm),
                    place.X,
                    y + (place.Sign * k * peak),
                    place.Anchor,
                    Colour.Accent
                );
            }

            if (beam.Bay == 0)
            {
                canvas.Label(canvas.Words.Of(beam.Storey + 1), -4, y, Anchor.LeftOf, Colour.Quiet);
            }
        }

        foreach (var (i, x) in grid.Select(position => scale * position).Index())
        {
            canvas.Line(x, -rise * count, x, -12, Pen.Outline);
            canvas.Bubble((beams[0].From with { Index = i }).ToString(), new(x, -1));
            if (first == 0)
            {
                FrameFigures.Support(canvas, new(x, -12), result.Frame.Base);
            }
        }

        canvas.Label(
            canvas.Words["captions.grid_lines", lines].Capitalised().With(Emphasis.Bold)
                + ", "
                + Numbers.Of(canvas.Words.Numbers.Shown(Unit.KNm)),
            scale * grid[^1] / 2,
            6,
            Anchor.Below
        );
        return canvas.Finish();
    }
}
