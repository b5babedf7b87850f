using RcReport.Documents.Drawing;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// The envelope of moment between the faces of the supports, on the side in tension, with the design strength of the
/// bars over it: a ramp where bars develop, and a step where they stop. Moments are in N·mm, and sizes in points with
/// y downward from the axis.
/// </summary>
internal sealed class MomentFigure(Elevation view, BeamResult result)
{
    /// <summary>The height of both sides of the diagram together, and the most that one side takes.</summary>
    private const double Height = 84;
    private const double OneSideHeight = 52;

    private const double Negligible = SpanOutline.NegligibleMoment;

    private static readonly Pen DemandPen = new(Colour.Accent, 0.7);
    private static readonly Pen StrengthPen = new(Colour.Ink, 0.7, IsDashed: true);

    private readonly Canvas canvas = view.Canvas;
    private readonly IReadOnlyList<SpanOutline> spans = view.Profile.Spans;

    /// <summary>Points to one N·mm.</summary>
    private double scale;

    public Illustration Draw()
    {
        var sagging = Reach(Face.Bottom);
        var hogging = Reach(Face.Top);
        scale = Math.Min(Height / (sagging + hogging), OneSideHeight / Math.Max(sagging, hogging));
        foreach (var face in Faces.Both)
        {
            foreach (var span in view.Spans)
            {
                DrawEnvelope(span, face);
                DrawStrength(span, face);
            }
        }

        view.Axis(canvas.Name("Mu", Unit.KNm));
        var peaks = Peaks();
        peaks.ForEach(LabelStrength);
        peaks.ForEach(LabelDemand);
        return canvas.Finish();
    }

    private Peak Greatest(int span, Face face) =>
        spans[span].Moments(face).Greatest(spans[span].LeftFace, spans[span].RightFace);

    /// <summary>The greatest moment or strength on one side of the axis.</summary>
    private double Reach(Face face)
    {
        var strengths = view.Spans.SelectMany(span => StrengthOf(span, face)).Select(point => point.Y);
        var moments = view.Spans.Select(span => Greatest(span, face).Value);
        return strengths.Concat(moments).Append(Negligible).Max();
    }

    /// <summary>φMn against position in a span; none where no moment pulls the face. Steel given as an area goes by zone.</summary>
    private List<Point> StrengthOf(int span, Face face)
    {
        if (Greatest(span, face).Value <= Negligible)
        {
            return [];
        }

        List<Point> points = [.. result.Built.StrengthOf(span, face).Select(point => new Point(point.X, point.PhiMn))];
        if (points.Count > 0)
        {
            return points;
        }

        foreach (var site in result.Capacities.Where(site => site.Span == span))
        {
            var strength = (face == Face.Bottom ? site.Sagging : site.Hogging) ?? 0;
            points.AddRange([new(site.From, strength), new(site.To, strength)]);
        }

        return points;
    }

    private double Y(Face face, double moment) => face.Sign() * scale * moment;

    private void DrawEnvelope(int span, Face face)
    {
        var outline = spans[span];
        var moments = outline.Moments(face).PositivePart();
        var points = view.Trace(moments, span, outline.LeftFace, outline.RightFace, moment => Y(face, moment));
        canvas.Shape([new(points[0].X, 0), .. points, new(points[^1].X, 0)], DemandPen, Colour.AccentTint);
    }

    private void DrawStrength(int span, Face face)
    {
        var points = StrengthOf(span, face).ConvertAll(point => new Point(view.X(span, point.X), Y(face, point.Y)));
        if (points.Count > 1)
        {
            canvas.Shape(points, StrengthPen);
        }

        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            canvas.Reserve(from.X, Math.Min(from.Y, to.Y), to.X, Math.Max(from.Y, to.Y));
        }
    }

    /// <summary>The greatest sagging moment of each span, and the greatest hogging one about each support.</summary>
    private List<SpanPeak> Peaks()
    {
        List<SpanPeak> peaks =
        [
            .. view.Spans.Select(span => new SpanPeak(span, Face.Bottom, Greatest(span, Face.Bottom))),
        ];
        foreach (var (index, support) in view.Profile.Supports.Index())
        {
            if (support.Kind != SupportKind.Free)
            {
                peaks.Add(HoggingAbout(index).MaxBy(peak => peak.Peak.Value)!);
            }
        }

        return [.. peaks.Where(peak => peak.Peak.Value > Negligible).Distinct()];
    }

    private IEnumerable<SpanPeak> HoggingAbout(int support)
    {
        if (support > 0)
        {
            var left = spans[support - 1];
            yield return new(support - 1, Face.Top, left.Hogging.Greatest(left.Middle, left.RightFace));
        }

        if (support < spans.Count)
        {
            var right = spans[support];
            yield return new(support, Face.Top, right.Hogging.Greatest(right.LeftFace, right.Middle));
        }
    }

    /// <summary>The strength at a peak, outside its line.</summary>
    private void LabelStrength(SpanPeak peak)
    {
        var points = StrengthOf(peak.Span, peak.Face);
        var strength = points.OrderBy(point => Math.Abs(point.X - peak.Peak.X)).FirstOrDefault().Y;
        if (strength > Negligible)
        {
            var y = Y(peak.Face, Math.Max(strength, peak.Peak.Value));
            LabelOutside(canvas.Number(strength, Unit.KNm), peak, y, Colour.Quiet);
        }
    }

    /// <summary>The moment at a peak: inside the envelope where there is room, or else beyond the strength's label.</summary>
    private void LabelDemand(SpanPeak peak)
    {
        const double RoomForLabel = 12;
        const double Gap = 2;
        var x = view.X(peak.Span, peak.Peak.X);
        var y = Y(peak.Face, peak.Peak.Value);
        canvas.Dot(x, y, radius: 1.3, Colour.Accent);

        var text = canvas.Number(peak.Peak.Value, Unit.KNm).With(Emphasis.Bold);
        var fitsInside = peak.Face == Face.Bottom && y > RoomForLabel;
        if (!fitsInside || !canvas.Label(text, x, y - Gap, Anchor.Above, Colour.Accent))
        {
            LabelOutside(text, peak, y, Colour.Accent);
        }
    }

    /// <summary>At the first free place outward from a level.</summary>
    private void LabelOutside(Text text, SpanPeak peak, double y, Colour colour)
    {
        const double Step = 1.5;
        var outward = peak.Face.Sign();
        var side = peak.Face == Face.Bottom ? Anchor.Below : Anchor.Above;
        for (var distance = Step; distance < Height; distance += Step)
        {
            if (canvas.Label(text, view.X(peak.Span, peak.Peak.X), y + (outward * distance), side, colour))
            {
                return;
            }
        }
    }

    /// <summary>A greatest moment, with its span and the face that it pulls.</summary>
    private sealed record SpanPeak(int Span, Face Face, Peak Peak);
}
