using RcReport.Engine.Members.Stairs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Stairs.Checks;

/// <summary>The exact solution of a bent span, for each unit of its width.</summary>
/// <param name="Moments">Along the plan, sagging positive.</param>
/// <param name="AtFoot">The hogging moment at the foot; 0 where it is pinned.</param>
/// <param name="AtHead">Likewise at the head.</param>
/// <param name="Sag">The largest downward deflection, times E·I.</param>
internal sealed record BentSolution(Diagram Moments, double AtFoot, double AtHead, double Sag);

/// <summary>
/// A stair as a beam on its plan, on supports that take no thrust. The flight is longer than its plan, and so
/// bends more by 1/cos α.
/// </summary>
internal sealed class BentSpan(Stair stair, StairShape shape)
{
    private readonly double span = shape.Span.Value;

    /// <summary>The length of slab for each unit of plan.</summary>
    private Diagram Lengths => field ??= Stepped(onFlight: 1 / shape.Cosine.Value, onLandings: 1);

    private Diagram FromFoot => Diagram.Of(span, new(1, -1 / span));

    private Diagram FromHead => Diagram.Of(span, new(0, 1 / span));

    public BentSolution Solve(PlanPressure load)
    {
        var pinned = Sagging(Stepped(load.Flight.Value, load.Landing.Value));
        var (atFoot, atHead) = EndMoments(pinned);
        var moments = pinned.Plus(FromFoot, -atFoot).Plus(FromHead, -atHead);
        var sag = Sagging(moments.Times(Lengths)).Greatest(0, span).Value;
        return new(moments, atFoot, atHead, sag);
    }

    /// <summary>The moments of a pinned span under a load; and so, from its curvature, its deflection.</summary>
    private Diagram Sagging(Diagram load)
    {
        var fromLeft = load.Integral().Integral();
        return FromHead.Times(fromLeft.At(span)).Plus(fromLeft, -1);
    }

    private Diagram Stepped(double onFlight, double onLandings)
    {
        var extra = new Polynomial(onFlight - onLandings);
        var whole = Diagram.Of(span, new(onLandings)).Plus(Diagram.From(shape.Lower.Value, span, extra));
        return shape.Upper.IsZero ? whole : whole.Plus(Diagram.From(span - shape.Upper.Value, span, extra), -1);
    }

    /// <summary>The hogging moments that undo the turning of the fixed ends, by virtual work.</summary>
    private (double AtFoot, double AtHead) EndMoments(Diagram pinned)
    {
        double Work(Diagram one, Diagram other) => one.Times(other).Times(Lengths).Area();

        var footTurn = Work(pinned, FromFoot);
        var headTurn = Work(pinned, FromHead);
        var foot = Work(FromFoot, FromFoot);
        var head = Work(FromHead, FromHead);
        if (!stair.Foot.IsFixed || !stair.Head.IsFixed)
        {
            return (stair.Foot.IsFixed ? footTurn / foot : 0, stair.Head.IsFixed ? headTurn / head : 0);
        }

        var across = Work(FromFoot, FromHead);
        var determinant = (foot * head) - (across * across);
        return (
            ((footTurn * head) - (headTurn * across)) / determinant,
            ((headTurn * foot) - (footTurn * across)) / determinant
        );
    }
}
