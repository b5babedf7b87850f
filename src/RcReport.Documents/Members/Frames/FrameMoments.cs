using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>
/// The envelopes of the beams' moments, one elevation for each grid line. Lines with the same moments share one. Sizes
/// are in points, with x from the first column and y downward from the ground.
/// </summary>
internal sealed class FrameMoments(Typesetter typesetter, FrameResult result)
{
    private const double MaximumHeight = 560;

    // Storeys are evenly spaced, whatever their heights, to leave each diagram the same room.
    private const double StoreyHeight = 52;
    private const double TightStoreyHeight = 40;
    private const int MaximumRoomyStoreys = 4;
    private const int MaximumStoreys = (int)(MaximumHeight / TightStoreyHeight);

    /// <summary>The part of a storey's height that is left for labels.</summary>
    private const double LabelRoom = 19;

    /// <summary>A moment of no more than this, in N·mm, is not labelled.</summary>
    private const double Negligible = 1e3;

    private static readonly Pen EnvelopePen = new(Colour.Accent, 0.5);

    public IEnumerable<Illustration> Draw()
    {
        var lines = result.Model.Beams.GroupBy(beam => beam.Line).OrderBy(line => (line.Key.Along, line.Key.At));
        foreach (var alike in lines.GroupBy(line => (line.Key.Along, PrintedPeaks(line))))
        {
            var names = alike.Select(line => line.Key.ToString()).ToList();
            foreach (var storeys in alike.First().GroupBy(beam => beam.Storey).Chunk(MaximumStoreys))
            {
                yield return DrawElevation([.. storeys.SelectMany(storey => storey)], names);
            }
        }
    }

    private static void DrawTitle(Canvas canvas, List<string> lineNames, double middle)
    {
        const double Top = 6;
        var lines = canvas.Words["captions.grid_lines", lineNames].Capitalised().With(Emphasis.Bold);
        var unit = Numbers.Of(canvas.Words.Numbers.Shown(Unit.KNm));
        canvas.Label(lines + ", " + unit, middle, Top, Anchor.Below);
    }

    private Peaks PeaksOf(FrameBeam beam)
    {
        var envelope = result.Analysis.EnvelopeOf(beam);
        var middle = beam.Type.Length / 2;
        var left = envelope.Greatest(envelope.Hogging, 0, middle);
        var right = envelope.Greatest(envelope.Hogging, middle);
        return new(left, envelope.Greatest(envelope.Sagging), right);
    }

    /// <summary>
    /// All the peaks along a grid line, to the digits that are printed, so that lines can be compared.
    /// </summary>
    private string PrintedPeaks(IEnumerable<FrameBeam> beams)
    {
        var moments = beams.Select(PeaksOf).SelectMany(peaks => new[] { peaks.Left, peaks.Sagging, peaks.Right });
        var places = beams.Select(beam => $"{beam.Storey} {beam.Span.Left.Name} {beam.Span.Right.Name}");
        return string.Join(' ', places)
            + string.Join(' ', moments.Select(moment => PrintedNumber.Of(Math.Round(moment))));
    }

    private Illustration DrawElevation(List<FrameBeam> beams, List<string> lineNames)
    {
        const double StoreyGap = 4;
        var canvas = new Canvas(typesetter);
        var view = ViewOf(beams);
        foreach (var beam in beams)
        {
            DrawEnvelope(canvas, view, beam);
            LabelBeam(canvas, view, beam);
        }

        var left = Math.Min(0, beams.Min(view.LeftOf));
        foreach (var storey in beams.Select(beam => beam.Storey).Distinct())
        {
            canvas.Label(canvas.Words.Of(storey + 1), left - StoreyGap, view.Y(storey), Anchor.LeftOf, Colour.Quiet);
        }

        DrawColumns(canvas, view, beams);
        DrawTitle(canvas, lineNames, middle: view.X(view.Grid.Length - 1) / 2);
        return canvas.Finish();
    }

    private View ViewOf(List<FrameBeam> beams)
    {
        var grid = beams[0].Line.Along == Axis.X ? result.Model.X : result.Model.Y;
        var bays = grid.Length - 1;
        var width = bays switch
        {
            1 => 150,
            2 => 230,
            _ => 470,
        };
        var storeys = beams[^1].Storey - beams[0].Storey + 1;
        var storeyHeight = storeys > MaximumRoomyStoreys ? TightStoreyHeight : StoreyHeight;

        var peaks = beams.ConvertAll(PeaksOf);
        var hogging = peaks.Max(one => Math.Max(one.Left, one.Right));
        var sagging = peaks.Max(one => one.Sagging);
        var momentScale = (storeyHeight - LabelRoom) / Math.Max(1, hogging + sagging);
        return new(
            grid,
            width / result.Frame.Extent[beams[0].Line.Along].Width,
            momentScale,
            beams[0].Storey,
            storeys,
            storeyHeight
        );
    }

    private void DrawEnvelope(Canvas canvas, View view, FrameBeam beam)
    {
        var envelope = result.Analysis.EnvelopeOf(beam);
        var left = view.LeftOf(beam);
        var right = view.RightOf(beam);
        var y = view.Y(beam.Storey);
        foreach (var face in Faces.Both)
        {
            Point At(double position, double moment) =>
                new(left + (view.LengthScale * position), y + (face.Sign() * view.MomentScale * Math.Max(0, moment)));
            var points = envelope.X.Zip(envelope.MomentsTensioning(face), At);
            canvas.Shape([new(left, y), .. points, new(right, y)], EnvelopePen, Colour.AccentTint);
        }

        canvas.Line(left, y, right, y, Pen.Outline);
        foreach (var (end, x) in new[] { (beam.Span.Left, left), (beam.Span.Right, right) })
        {
            if (end.Kind == EndKind.Beam)
            {
                canvas.Pin(x, y, halfWidth: 2.5, height: 4, Pen.Thin);
            }
        }
    }

    /// <summary>Labels a beam's three peaks.</summary>
    private void LabelBeam(Canvas canvas, View view, FrameBeam beam)
    {
        const double Inset = 2;
        var left = view.LeftOf(beam);
        var right = view.RightOf(beam);
        var y = view.Y(beam.Storey);
        void LabelPeak(double moment, Face tension, double x, Anchor side)
        {
            if (moment > Negligible)
            {
                var peakY = y + (tension.Sign() * view.MomentScale * moment);
                canvas.Label(canvas.Number(moment, Unit.KNm), x, peakY, side, Colour.Accent);
            }
        }

        var peaks = PeaksOf(beam);
        LabelPeak(peaks.Left, Face.Top, left + Inset, Anchor.AboveRight);
        LabelPeak(peaks.Sagging, Face.Bottom, (left + right) / 2, Anchor.Below);
        LabelPeak(peaks.Right, Face.Top, right - Inset, Anchor.AboveLeft);
    }

    /// <summary>Each column over the name of the grid line that crosses there.</summary>
    private void DrawColumns(Canvas canvas, View view, List<FrameBeam> beams)
    {
        const double FootY = -12;
        const double NameY = -1;
        var line = beams[0].Line;
        for (var i = 0; i < view.Grid.Length; i++)
        {
            var x = view.X(i);
            var storeys = Enumerable.Range(view.FirstStorey, view.Storeys).Count(storey => HasColumn(line, i, storey));
            if (storeys > 0)
            {
                canvas.Line(x, -view.StoreyHeight * storeys, x, FootY, Pen.Outline);
            }

            canvas.Bubble(new GridLine(line.Along.Crossing(), i).ToString(), new(x, NameY));
            if (storeys > 0 && view.FirstStorey == 0)
            {
                FrameFigures.DrawBase(canvas, new(x, FootY), result.Frame.Base);
            }
        }
    }

    private bool HasColumn(PlanLine line, int index, int storey) =>
        line.Grid is { } onGrid && result.Frame.Floors[storey].Columns.Contains(Crossing.On(onGrid, index));

    /// <summary>
    /// The sizes of a beam's moments in N·mm: hogging at the left, sagging, and hogging at the right.
    /// </summary>
    private readonly record struct Peaks(double Left, double Sagging, double Right);

    /// <summary>
    /// Where one elevation puts things. The grid is in mm, and the scales in points to a mm and to a N·mm.
    /// </summary>
    private sealed record View(
        double[] Grid,
        double LengthScale,
        double MomentScale,
        int FirstStorey,
        int Storeys,
        double StoreyHeight
    )
    {
        public double X(int column) => LengthScale * Grid[column];

        public double LeftOf(FrameBeam beam) => LengthScale * beam.Span.Extent.From;

        public double RightOf(FrameBeam beam) => LengthScale * beam.Span.Extent.To;

        /// <summary>The y of the beams at the top of a storey.</summary>
        public double Y(int storey) => -StoreyHeight * (storey - FirstStorey + 1.0);
    }
}
