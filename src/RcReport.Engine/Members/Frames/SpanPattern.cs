using RcReport.Engine.Analysis;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>What some loads do to a cantilever, or to a span of several members. In N and mm, sagging and downward positive.</summary>
/// <param name="Beam">The span.</param>
/// <param name="Moment">Along it.</param>
/// <param name="Sag">EI times its deflection by its own bending: at midspan from the chord, or at the tip from the tangent at the root.</param>
/// <param name="Turn">How far a cantilever's tip drops as its root turns.</param>
/// <param name="Simple">The moment were it simply supported.</param>
internal sealed record SpanPattern(FrameBeam Beam, Diagram Moment, double Sag, double Turn, Diagram Simple)
{
    /// <summary>Its whole deflection.</summary>
    public double Drop => (Sag / Beam.Fit.Rigidity.EIy) + Turn;

    public static SpanPattern Unloaded(FrameBeam beam)
    {
        var none = Diagram.Of(beam.Span.Length, Polynomial.Zero);
        return new(beam, none, Sag: 0, Turn: 0, none);
    }

    /// <param name="beam">The span.</param>
    /// <param name="space">The model.</param>
    /// <param name="solution">A solved set of loads.</param>
    /// <param name="loads">Those loads, by member.</param>
    public static SpanPattern Of(
        FrameBeam beam,
        SpaceFrame space,
        SpaceSolution solution,
        ILookup<int, StrutLoad> loads
    )
    {
        Diagram Along(BeamPiece piece) =>
            SpaceEnvelope.MomentAlong(
                piece.Length,
                loads[piece.Strut],
                solution.Forces[piece.Strut].Start,
                solution.Forces[piece.Strut].End
            );

        var moment = Diagram.Joined([.. beam.Pieces.Select(Along)]);
        var first = beam.Pieces[0].Strut;
        var last = beam.Pieces[^1].Strut;
        var atStart = solution.Forces[first].Start;
        var simple = moment.Plus(new Polynomial(-atStart, (atStart - solution.Forces[last].End) / moment.Length));
        if (!beam.Span.IsCantilever)
        {
            return new(beam, moment, LoadShape.Sag(moment).At(moment.Length / 2), Turn: 0, simple);
        }

        // What the tip drops against the root, and its own bending does not account for, comes from the root's turning.
        var hasTipAtStart = beam.Span.Left.Kind == EndKind.Free;
        var sag = TipSag(hasTipAtStart ? moment.Mirrored() : moment);
        var rise = solution.Of(space.Struts[last].End, Motions.Z) - solution.Of(space.Struts[first].Start, Motions.Z);
        var drop = hasTipAtStart ? rise : -rise;
        return new(beam, moment, sag, drop - (sag / beam.Fit.Rigidity.EIy), simple);
    }

    /// <summary>EI times the drop of the tip of a cantilever whose root is on the left, from the tangent there.</summary>
    public static double TipSag(Diagram moment) => -moment.Integral().Area();

    /// <summary>With a strip of live load, which counts in the deflection if it lowers the span, and in the simple moment if it adds to it.</summary>
    public SpanPattern PlusWhereWorse(SpanPattern strip)
    {
        var simple = strip.Simple.Area() > 0 ? Simple.Plus(strip.Simple) : Simple;
        return strip.Drop > 0
            ? new(Beam, Moment.Plus(strip.Moment), Sag + strip.Sag, Turn + strip.Turn, simple)
            : this with
            {
                Simple = simple,
            };
    }
}
