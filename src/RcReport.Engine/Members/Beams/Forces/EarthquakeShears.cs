using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The shears of an analysed beam that the capacity design of a seismic frame starts from.</summary>
internal sealed class EarthquakeShears(Edition code, BeamLine line, LineAnalysis analysis)
{
    /// <summary>Records Vg, the factored gravity shear that goes with the earthquake.</summary>
    public Step RecordGravityShear(Sheet sheet, ShearSite site)
    {
        var span = site.Span.Index;
        var ln = analysis.Spans.ClearLengths[span];
        if (analysis.Loads.IsUniform(span) && !sheet.Book.IsDraft && site.Stretch != Stretch.Middle)
        {
            var deadLoad = RecordDownwardLoad(LoadCase.D, span);
            var liveLoad = RecordDownwardLoad(LoadCase.L, span);
            var load = analysis.Combinations.WithEarthquake(deadLoad, liveLoad);
            if (!load.IsZero && analysis.Loads.On(span).All(one => one.Magnitude.Value > 0))
            {
                return sheet.Step("Vg", load * ln / 2, Source.Statics);
            }
        }

        var dead = SimpleSpanShear(LoadCase.D, site, ln.Value);
        var live = SimpleSpanShear(LoadCase.L, site, ln.Value);
        var shear = analysis.Combinations.WithEarthquake(dead, live);
        return sheet.Solved("Vg", shear.Value, Unit.KN, Source.Statics, [ln]);
    }

    /// <summary>
    /// Records the greatest shear with the earthquake doubled; null where no combination has an earthquake.
    /// </summary>
    public Step? RecordShearWithDoubledEarthquake(Sheet sheet, ShearSite site)
    {
        List<double> shears = [];
        foreach (var combination in code.Seismic.WithDoubledEarthquake(analysis.Combinations.All))
        {
            var positive = analysis.Elastic.OfCombination(Effect.Shear, site.Span.Index, 1, combination);
            var negative = analysis.Elastic.OfCombination(Effect.Shear, site.Span.Index, -1, combination);
            shears.Add(positive.Greatest(site.From, site.To).Value);
            shears.Add(negative.Greatest(site.From, site.To).Value);
        }

        return shears.Count == 0 ? null : sheet.Analysis("V2E", shears.Max(), Unit.KN);
    }

    /// <summary>A case's uniform load on a span; a bare zero unless it acts downward.</summary>
    private Expr RecordDownwardLoad(LoadCase loadCase, int span)
    {
        var w = analysis.Loads.RecordUniformTotal(loadCase, span);
        return w is { Value: > 0 } ? w : 0;
    }

    /// <summary>
    /// The magnitude of a case's shear in a stretch, N. Both ends are at their probable moments, so gravity acts on
    /// the clear span as on a simple one: the shear that comes from the moments at the faces is taken off.
    /// </summary>
    private double SimpleSpanShear(LoadCase loadCase, ShearSite site, double ln)
    {
        var span = site.Span.Index;
        var total = 0.0;
        foreach (var response in analysis.Responses.Where(response => response.Case == loadCase))
        {
            var moment = response.Moments[span];
            var atLeftFace = moment.At(line.LeftFace(span));
            var atRightFace = moment.At(line.RightFace(span), fromLeft: true);
            var shear = moment.Derivative().Plus(new Polynomial((atLeftFace - atRightFace) / ln));
            var positive = shear.Greatest(site.From, site.To).Value;
            var negative = shear.Times(-1).Greatest(site.From, site.To).Value;
            total += Math.Max(positive, negative);
        }

        return total;
    }
}
