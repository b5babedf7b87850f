using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Floors;

/// <summary>
/// The moment envelopes of all ribs along one axis, on the side in tension, with the worst of each sign filled. Sizes
/// are in points, with y downward from the axis.
/// </summary>
internal static class RibMomentFigure
{
    private const double Length = 195;

    /// <summary>The height of the worst sagging and the worst hogging together.</summary>
    private const double Height = 64;

    /// <summary>A moment of no more than this, in N·mm, is taken as none.</summary>
    private const double Negligible = 1;

    private static readonly Pen WorstPen = new(Colour.Accent, 0.7);
    private static readonly Pen OtherPen = new(Colour.Quiet, 0.25);

    public static Illustration Draw(Typesetter typesetter, FloorResult result, Axis axis)
    {
        const double NameGap = 4;
        const double DimensionGap = 17;
        var canvas = new Canvas(typesetter);
        var span = result.Floor.SizeAlong(axis);
        var curves = CurvesAlong(result, axis);
        var worst = curves.DistinctBy(curve => curve.Sign).ToList();
        var scale = new Scales(Length / span, Height / Math.Max(Negligible, worst.Sum(curve => curve.Peak)));
        foreach (var curve in curves)
        {
            DrawCurve(canvas, curve, scale, isWorst: worst.Contains(curve));
        }

        canvas.Line(0, 0, Length, 0, Pen.Outline);
        foreach (var curve in worst)
        {
            LabelPeak(canvas, curve, scale);
        }

        canvas.Label(canvas.Name("Mu", Unit.KNm), -NameGap, 0, Anchor.LeftOf, Colour.Accent);

        var sagging = worst.Find(curve => curve.Sign > 0)?.Peak ?? 0;
        var caption = canvas.Words["captions.ribs_along", axis.ToString()] + ": " + canvas.Millimetres(span);
        canvas.Across(0, Length, (scale.Moment * sagging) + DimensionGap, Anchor.Below, caption);
        return canvas.Finish();
    }

    /// <summary>The ribs' envelopes, greatest first. Ribs with the same peak share one.</summary>
    private static List<Curve> CurvesAlong(FloorResult result, Axis axis)
    {
        List<Curve> curves = [];
        foreach (var rib in result.Analysis.Pieces.Where(rib => rib.Key.Along == axis))
        {
            curves.AddRange(Faces.Both.Select(face => CurveOf(rib.Value, face)));
        }

        var loaded = curves.Where(curve => curve.Peak > Negligible);
        return
        [
            .. loaded.DistinctBy(curve => (curve.Sign, Math.Round(curve.Peak))).OrderByDescending(curve => curve.Peak),
        ];
    }

    private static Curve CurveOf(IReadOnlyList<Piece> rib, Face tension)
    {
        List<Point> points = [];
        foreach (var piece in rib)
        {
            foreach (var (x, moment) in piece.Envelope.X.Zip(piece.Envelope.MomentsTensioning(tension)))
            {
                points.Add(new(piece.Offset + x, Math.Max(0, moment)));
            }
        }

        var peak = rib.Max(piece => piece.Envelope.Greatest(piece.Envelope.MomentsTensioning(tension)));
        return new(tension.Sign(), points, peak);
    }

    private static void DrawCurve(Canvas canvas, Curve curve, Scales scale, bool isWorst)
    {
        var points = curve.Points.Select(point => new Point(
            scale.Length * point.X,
            curve.Sign * scale.Moment * point.Y
        ));
        Point[] outline = [new(0, 0), .. points, new(Length, 0)];
        canvas.Shape(outline, isWorst ? WorstPen : OtherPen, isWorst ? Colour.AccentTint : null);
    }

    private static void LabelPeak(Canvas canvas, Curve curve, Scales scale)
    {
        const double Gap = 1;
        var text = canvas.Number(curve.Peak, Unit.KNm).With(Emphasis.Bold);
        var x = scale.Length * curve.Points.MaxBy(point => Math.Round(point.Y)).X;
        var y = curve.Sign * ((scale.Moment * curve.Peak) + Gap);
        canvas.Label(text, x, y, curve.Sign > 0 ? Anchor.Below : Anchor.Above, Colour.Accent);
    }

    /// <summary>One rib's moments of one sign, +1 for sagging: their sizes in N·mm, against positions in mm.</summary>
    private sealed record Curve(int Sign, List<Point> Points, double Peak);

    /// <summary>Points to a millimetre, and to a N·mm.</summary>
    private sealed record Scales(double Length, double Moment);
}
