using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// The unfactored gravity loads that deflections are calculated for. Wind, earthquake and settlement are left out.
/// </summary>
internal sealed class ServiceLoads(BeamLine line, BeamSolver solver, IReadOnlyList<Response> responses)
{
    /// <summary>
    /// Below this share of the other direction's deflection, no amount of cracking makes a direction govern.
    /// </summary>
    private const double MinorShare = 0.25;

    /// <summary>A live load that moves the span by less than this (mm) is no part of the pattern.</summary>
    private const double NegligibleMovement = 1e-12;

    /// <summary>A deflection below this (mm) is floating-point error.</summary>
    private const double NegligibleDeflection = 1e-9;

    private readonly Dictionary<int, List<ServiceCase>> known = [];

    /// <summary>The span whose bending turns a cantilever's support; null where the support is fixed.</summary>
    public int? BackSpanOf(int span)
    {
        if (!line.IsCantilever(span))
        {
            return null;
        }

        var isFreeAtLeft = line.Supports[span].IsFree;
        var root = line.Supports[isFreeAtLeft ? span + 1 : span];
        if (root.Kind != SupportKind.Pin)
        {
            return null;
        }

        return isFreeAtLeft ? span + 1 : span - 1;
    }

    /// <summary>The directions that may govern a span, the likelier first. A tip has each way that it moves.</summary>
    public IReadOnlyList<ServiceCase> Of(int span)
    {
        if (!known.TryGetValue(span, out var cases))
        {
            cases = CasesThatMayGovern(span);
            known[span] = cases;
        }

        return cases;
    }

    private static double WithoutDust(double deflection) =>
        Math.Abs(deflection) < NegligibleDeflection ? 0 : deflection;

    private List<ServiceCase> CasesThatMayGovern(int span)
    {
        var downward = CaseOf(span, sign: 1);
        var upward = CaseOf(span, sign: -1);
        var upwardIsLikelier = upward.Severity > downward.Severity;
        var likelier = upwardIsLikelier ? upward : downward;
        var other = upwardIsLikelier ? downward : upward;

        var isComparable = other.Severity > MinorShare * likelier.Severity;
        var movesMoreUnderLiveLoad = other.Total.Deflection > 0 && other.LiveDeflection > likelier.LiveDeflection;
        var isTipThatMoves = line.IsCantilever(span) && (other.Severity > 0 || other.LiveDeflection > 0);
        return isComparable || movesMoreUnderLiveLoad || isTipThatMoves ? [likelier, other] : [likelier];
    }

    /// <summary>A span under the live loads that move it one way: +1 for downward, −1 for upward.</summary>
    private ServiceCase CaseOf(int span, int sign)
    {
        var live = WorstLiveLoads(span, sign);
        var x = WhereItMovesFurthest(span, sign, live);
        List<ServiceLevel> levels = [];
        foreach (var (name, liveShare) in ServiceState.Levels(line.Deflection))
        {
            var moments = Moments(live, liveShare);
            var (bending, rotation) = Shapes(span, moments);

            // A level that moves the span the same way is taken at its own peak.
            var atX = sign * bending.At(x);
            var staysAtX = line.IsCantilever(span) || atX < 0;
            var ofBending = WithoutDust(staysAtX ? atX : PeakOf(bending, span, sign).Value);
            var ofRotation = WithoutDust(sign * rotation.At(x));
            levels.Add(new ServiceLevel(name, liveShare, moments, ofBending, ofRotation, bending.Plus(rotation)));
        }

        return new ServiceCase(span, sign, x, live, levels);
    }

    private IEnumerable<Response> ResponsesTo(LoadCase loadCase) =>
        responses.Where(response => response.Case == loadCase && !response.IsSettlement);

    /// <summary>The middle of a span, or the tip of a cantilever: where each live load is tried.</summary>
    private double ProbeOf(int span)
    {
        var length = line.Spans[span].Value;
        if (!line.IsCantilever(span))
        {
            return length / 2;
        }

        return line.Supports[span].IsFree ? 0 : length;
    }

    /// <summary>The live loads that move a span in the direction of the sign.</summary>
    private List<Response> WorstLiveLoads(int span, int sign)
    {
        var probe = ProbeOf(span);
        double Movement(Response response)
        {
            var (bending, rotation) = Shapes(span, response.Moments);
            return sign * (bending.At(probe) + rotation.At(probe));
        }

        List<Response> Worsening(LoadCase loadCase) =>
            [.. ResponsesTo(loadCase).Where(one => Movement(one) > NegligibleMovement)];

        // Roof live load and rain do not act together.
        var roofLive = Worsening(LoadCase.Lr);
        var rain = Worsening(LoadCase.R);
        var onRoof = rain.Sum(Movement) > roofLive.Sum(Movement) ? rain : roofLive;
        return [.. Worsening(LoadCase.L), .. onRoof];
    }

    private double WhereItMovesFurthest(int span, int sign, List<Response> live)
    {
        if (line.IsCantilever(span))
        {
            return ProbeOf(span);
        }

        var bending = Shapes(span, Moments(live, liveShare: 1)).Bending;
        var peak = PeakOf(bending, span, sign);
        return peak.Value > 0 ? peak.X : ProbeOf(span);
    }

    private Peak PeakOf(Diagram deflection, int span, int sign) =>
        deflection.Times(sign).Greatest(0, line.Spans[span].Value);

    /// <summary>The moments along every span under the dead load and a share of some live loads.</summary>
    private Diagram[] Moments(List<Response> live, double liveShare)
    {
        var moments = new Diagram[line.Spans.Count];
        for (var span = 0; span < moments.Length; span++)
        {
            var total = Diagram.Of(line.Spans[span].Value, Polynomial.Zero);
            foreach (var dead in ResponsesTo(LoadCase.D))
            {
                total = total.Plus(dead.Moments[span]);
            }

            foreach (var part in live)
            {
                total = total.Plus(part.Moments[span].Times(liveShare));
            }

            moments[span] = total;
        }

        return moments;
    }

    /// <summary>
    /// A span's deflection from its own bending, and for a cantilever that from the turning of its support.
    /// </summary>
    private (Diagram Bending, Diagram Rotation) Shapes(int span, Diagram[] moments)
    {
        var length = line.Spans[span].Value;
        var bending = solver.Deflection(span, moments[span]);
        if (BackSpanOf(span) is not int back)
        {
            return (bending, Diagram.Of(length, Polynomial.Zero));
        }

        // The cantilever leaves its support in a straight line, at the slope of the span behind it.
        var slopes = solver.Deflection(back, moments[back]).Derivative();
        var rootIsAtLeft = back < span;
        var slope = rootIsAtLeft ? slopes.At(slopes.Length, fromLeft: true) : slopes.At(0);
        var tangent = new Polynomial(rootIsAtLeft ? 0 : -slope * length, slope);
        return (bending, Diagram.Of(length, tangent));
    }
}
