using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A span in the sway that makes one end sag. All are magnitudes, in N and mm.</summary>
/// <param name="Sagging">Mpr at this end.</param>
/// <param name="Hogging">Mpr at the far end.</param>
/// <param name="SwayShear">The shear from those two moments.</param>
/// <param name="GravityShear">Vg at this end, which acts against it.</param>
internal sealed record SaggingEnd(Step Sagging, Step Hogging, Step SwayShear, Step GravityShear);

/// <summary>What a sagging hinge asks of the hoops: to run so far from the face, mm, or through the whole span.</summary>
internal readonly record struct HingeHoops(double HoopReach = 0, bool IsInSpan = false);

/// <summary>
/// Finds where a span of a special frame yields in sagging. Where gravity shear exceeds the sway shear, the moment
/// goes on rising from the sagging end, and peaks where the two shears balance.
/// </summary>
internal sealed class SaggingHinge(CheckedZones zones, Bay bay, ShearSite end, SaggingEnd forces)
{
    private const string Family = "sagging_hinge";

    /// <summary>A peak nearer than this to the face, mm, is at the face.</summary>
    private const double AtFace = 1;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly Source source = zones.Beam.Code.Cite(SeismicRules.SpecialFrameHingesClause);

    /// <summary>Records nothing where the hinge is at the face.</summary>
    public HingeHoops Record()
    {
        if (forces.GravityShear.Value <= forces.SwayShear.Value)
        {
            return new HingeHoops();
        }

        var exact = PeakUnderUnevenLoad();
        if (exact is { X: < AtFace })
        {
            return new HingeHoops();
        }

        var topic = end.Stretch == Stretch.Right ? $"{Family}_right" : Family;
        var sheet = zones.Book.Open(bay.Span, topic, Family);
        sheet.Group.Zone = end.Zone;
        sheet.Group.Caption = new(
            bay.Span == Place.Member ? "captions.at" : $"captions.stretch_{end.Stretch}",
            bay.Span
        );
        sheet.Remark("remarks.sagging_hinge");
        var (x, moment) = exact is { } peak ? RecordExactPeak(sheet, peak) : RecordPeakOfUniformLoad(sheet);
        return DecideHoops(sheet, x, moment);
    }

    private HingeHoops DecideHoops(Sheet sheet, Step x, Step moment)
    {
        var h = beam.Section.Height;
        var isNearFace = sheet.IsAtMost("peak_in_hinge", x, code.Seismic.HingeLength(h), source);
        if (!isNearFace)
        {
            var strength = zones.Strength(bay.Span, Face.Bottom)?.Mn ?? (Expr)0;
            var mn = sheet.Step("Mn_span", strength, code.Cite(FlexureRules.FlexuralStrengthClause), Unit.KNm);
            if (sheet.IsAtLeast("span_yields", moment, mn, source))
            {
                return new HingeHoops(IsInSpan: true);
            }
        }

        var reach = sheet.Step("l_hoops", Capped(code.Seismic.HoopReach(x, h), bay.ClearSpan!), source, Unit.Mm);
        return new HingeHoops(HoopReach: reach.Value);
    }

    /// <summary>Given forces do not say how their load lies, so it is taken to be uniform.</summary>
    private (Step X, Step Moment) RecordPeakOfUniformLoad(Sheet sheet)
    {
        var w = sheet.Step("w", 2 * forces.GravityShear / bay.ClearSpan!, Source.Statics, Unit.KNPerM);
        var x = sheet.Step("x_peak", (forces.GravityShear - forces.SwayShear) / w, Source.Statics, Unit.Mm);
        var moment = sheet.Step("M_peak", forces.Sagging + (w * Sq(x) / 2), Source.Statics);
        return (x, moment);
    }

    private (Step X, Step Moment) RecordExactPeak(Sheet sheet, Peak peak)
    {
        var x = sheet.Solved("x_peak", peak.X, Unit.Mm, Source.Statics, [forces.GravityShear, forces.SwayShear]);
        var moment = sheet.Solved("M_peak", peak.Value, Unit.KNm, Source.Statics, [x, forces.Sagging, forces.Hogging]);
        return (x, moment);
    }

    /// <summary>The greatest sagging moment and its distance from this end's face; null under a uniform load.</summary>
    private Peak? PeakUnderUnevenLoad()
    {
        var span = bay.Span.Index;
        if (beam.Demand is LineDemand line)
        {
            return line.Analysis.Loads.IsUniform(span)
                ? null
                : PeakOf(GravityMoment(line, span), line.Line.LeftFace(span), line.Line.RightFace(span));
        }

        if (beam.Beam.Forces is not { GravityMoments.Count: > 0, Outline: { } outline } given)
        {
            return null;
        }

        // Of the beams that share the design, one may peak furthest from the face, and another highest.
        var peaks = given.GravityMoments.Select(moment => PeakOf(moment, outline.LeftFace, outline.RightFace)).ToList();
        return peaks.MaxBy(peak => peak.X) with { Value = peaks.Max(peak => peak.Value) };
    }

    /// <summary>A straight line turns the moments that gravity leaves at the faces into those of the hinges.</summary>
    private Peak PeakOf(Diagram gravity, double left, double right)
    {
        var sagsAtLeft = end.Stretch == Stretch.Left;
        var atLeft = (sagsAtLeft ? forces.Sagging.Value : -forces.Hogging.Value) - gravity.At(left);
        var atRight = (sagsAtLeft ? -forces.Hogging.Value : forces.Sagging.Value) - gravity.At(right, fromLeft: true);
        var slope = (atRight - atLeft) / (right - left);
        var peak = gravity.Plus(new Polynomial(atLeft - (slope * left), slope)).Greatest(left, right);
        return peak with { X = sagsAtLeft ? peak.X - left : right - peak.X };
    }

    /// <summary>The moment along the span under the gravity load that goes with the earthquake.</summary>
    private static Diagram GravityMoment(LineDemand line, int span)
    {
        var total = Diagram.Of(line.Line.Spans[span].Value, Polynomial.Zero);
        foreach (var response in line.Analysis.Responses)
        {
            var dead = response.Case == LoadCase.D ? 1 : 0;
            var live = response.Case == LoadCase.L ? 1 : 0;
            total = total.Plus(response.Moments[span], line.Combinations.WithEarthquake(dead, live).Value);
        }

        return total;
    }
}
