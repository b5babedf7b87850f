using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// The stiffness method for a line of spans, with one unknown rotation at each support. A span's stiffness comes from
/// integrating its flexibility, so it is exact where the section steps. Deflections are downward positive.
/// </summary>
/// <param name="line">The spans and supports.</param>
/// <param name="flexibility">1/EI along each span.</param>
internal sealed class BeamSolver(BeamLine line, Diagram[] flexibility)
{
    /// <summary>The stiffness of each span. A cantilever has none, since it holds nothing back.</summary>
    private readonly Stiffness[] stiffness =
    [
        .. flexibility.Select((along, span) => line.IsCantilever(span) ? default : StiffnessOf(along)),
    ];

    private int SpanCount => flexibility.Length;

    /// <summary>The moments, torques and reactions under one part of the loading.</summary>
    /// <param name="loads">Forces, couples and torques.</param>
    /// <param name="drops">How far each support sinks.</param>
    /// <param name="redistribution">The share taken off each hogging support moment that statics does not fix.</param>
    public Response Solve(IReadOnlyList<SpanLoad> loads, double[] drops, double redistribution)
    {
        var simple = new SimpleSpan[SpanCount];
        for (var span = 0; span < SpanCount; span++)
        {
            simple[span] = SimplySupported(span, loads, ofTorques: false);
        }

        var elastic = ElasticEndMoments(simple, drops);
        var ends = Redistributed(simple, elastic, redistribution);

        var moments = new Diagram[SpanCount];
        var torques = new Diagram[SpanCount];
        var reactions = new double[SpanCount + 1];
        var fixingMoments = new double[SpanCount + 1];
        for (var span = 0; span < SpanCount; span++)
        {
            moments[span] = MomentsAlong(span, simple[span], ends[span]);
            torques[span] = TorquesAlong(span, loads);

            var shearOfEndMoments = (ends[span].Right - ends[span].Left) / LengthOf(span);
            reactions[span] += line.Supports[span].IsFree ? 0 : simple[span].LeftReaction + shearOfEndMoments;
            reactions[span + 1] += line.Supports[span + 1].IsFree ? 0 : simple[span].RightReaction - shearOfEndMoments;
            fixingMoments[span] -= ends[span].Left;
            fixingMoments[span + 1] += ends[span].Right;
        }

        return new Response(moments, torques, reactions, fixingMoments);
    }

    /// <summary>The deflection of a span from its chord; of a cantilever, from the tangent at its root.</summary>
    public Diagram Deflection(int span, Diagram moment)
    {
        // Integrating the curvature twice gives the deflection from the tangent at the left end.
        var fromLeftTangent = moment.Times(flexibility[span]).Integral().Integral().Times(-1);
        var length = fromLeftTangent.Length;
        var atRightEnd = fromLeftTangent.At(length, fromLeft: true);
        if (line.Supports[span].IsFree)
        {
            var slope = fromLeftTangent.Derivative().At(length, fromLeft: true);
            return fromLeftTangent.Plus(new Polynomial((slope * length) - atRightEnd, -slope));
        }

        return line.Supports[span + 1].IsFree ? fromLeftTangent : fromLeftTangent.Plus(-atRightEnd * Rising(length));
    }

    /// <summary>The moment along a span from a unit moment at its left end.</summary>
    private static Polynomial Falling(double length) => new(1, -1 / length);

    /// <summary>The moment along a span from a unit moment at its right end.</summary>
    private static Polynomial Rising(double length) => new(0, 1 / length);

    /// <summary>The inverse of the end rotations that unit end moments cause.</summary>
    private static Stiffness StiffnessOf(Diagram flexibility)
    {
        var falling = Falling(flexibility.Length);
        var rising = Rising(flexibility.Length);
        var left = flexibility.Times(falling * falling).Area();
        var cross = flexibility.Times(falling * rising).Area();
        var right = flexibility.Times(rising * rising).Area();
        var determinant = (left * right) - (cross * cross);
        return new Stiffness(Left: right / determinant, Cross: -cross / determinant, Right: left / determinant);
    }

    private double LengthOf(int span) => flexibility[span].Length;

    /// <summary>A span on two pins under its forces and couples, or under its torques taken as forces.</summary>
    private SimpleSpan SimplySupported(int span, IReadOnlyList<SpanLoad> loads, bool ofTorques)
    {
        var length = LengthOf(span);
        var freeMoment = Diagram.Of(length, Polynomial.Zero);
        var leftReaction = 0.0;
        var totalLoad = 0.0;
        foreach (var load in loads.Where(load => load.Span == span && load.IsTorque == ofTorques))
        {
            var (force, aboutRightEnd) = load.Beside(Mm(length), toLeft: true, includesX: true);
            freeMoment = freeMoment.Plus(load.FreeMoment(length));
            leftReaction += aboutRightEnd.Value / length;
            totalLoad += force.Value;
        }

        var moment = freeMoment.Plus(new Polynomial(0, leftReaction));
        return new SimpleSpan(moment, leftReaction, totalLoad - leftReaction);
    }

    private Diagram MomentsAlong(int span, SimpleSpan simple, EndMoments ends) =>
        simple.Moment.Plus((ends.Left * Falling(LengthOf(span))) + (ends.Right * Rising(LengthOf(span))));

    /// <summary>Every support holds the beam against twisting, so torque runs as a lone span's shear does.</summary>
    private Diagram TorquesAlong(int span, IReadOnlyList<SpanLoad> loads)
    {
        var simple = SimplySupported(span, loads, ofTorques: true);
        var root = CantileverEnds(span, simple);
        return simple.Moment.Derivative().Plus(new Polynomial((root.Right - root.Left) / LengthOf(span)));
    }

    /// <summary>The root moment that leaves no reaction at a free end; none for a span that has no free end.</summary>
    private EndMoments CantileverEnds(int span, SimpleSpan simple)
    {
        var left = line.Supports[span + 1].IsFree ? -simple.RightReaction * LengthOf(span) : 0;
        var right = line.Supports[span].IsFree ? -simple.LeftReaction * LengthOf(span) : 0;
        return new EndMoments(left, right);
    }

    /// <summary>
    /// The moments that undo the end rotations of a simple span, from its loads and its sinking supports.
    /// </summary>
    private EndMoments FixedEnds(int span, SimpleSpan simple, double[] drops)
    {
        var curvature = simple.Moment.Times(flexibility[span]);
        var chordSlope = (drops[span + 1] - drops[span]) / curvature.Length;
        var leftRotation = -chordSlope - curvature.Times(Falling(curvature.Length)).Area();
        var rightRotation = chordSlope - curvature.Times(Rising(curvature.Length)).Area();
        var k = stiffness[span];
        var left = (k.Left * leftRotation) + (k.Cross * rightRotation);
        var right = (k.Cross * leftRotation) + (k.Right * rightRotation);
        return new EndMoments(left, right);
    }

    /// <summary>
    /// First every rotation is held at zero; then the pins turn until the moments either side of each agree.
    /// </summary>
    private EndMoments[] ElasticEndMoments(SimpleSpan[] simple, double[] drops)
    {
        var held = new EndMoments[SpanCount];
        for (var i = 0; i < SpanCount; i++)
        {
            held[i] = line.IsCantilever(i) ? CantileverEnds(i, simple[i]) : FixedEnds(i, simple[i], drops);
        }

        var rotations = Rotations(held);
        var ends = new EndMoments[SpanCount];
        for (var i = 0; i < SpanCount; i++)
        {
            var k = stiffness[i];
            var left = held[i].Left + (k.Left * rotations[i]) - (k.Cross * rotations[i + 1]);
            var right = held[i].Right + (k.Cross * rotations[i]) - (k.Right * rotations[i + 1]);
            ends[i] = new EndMoments(line.IsContinuousAt(i) ? left : 0, line.IsContinuousAt(i + 1) ? right : 0);
        }

        return ends;
    }

    /// <summary>
    /// The rotation of each support. Each pin's equation holds only its own rotation and its neighbours', so one
    /// sweep to the right eliminates and one to the left substitutes (the Thomas algorithm).
    /// </summary>
    private double[] Rotations(EndMoments[] held)
    {
        var couplingToNext = new double[SpanCount + 1];
        var rotations = new double[SpanCount + 1];
        for (var j = 0; j <= SpanCount; j++)
        {
            if (line.Supports[j].Kind != SupportKind.Pin)
            {
                continue;
            }

            var hasSpanBefore = j > 0;
            var hasSpanAfter = j < SpanCount;
            var before = hasSpanBefore ? stiffness[j - 1] : default;
            var after = hasSpanAfter ? stiffness[j] : default;
            var unbalanced = (hasSpanBefore ? held[j - 1].Right : 0) - (hasSpanAfter ? held[j].Left : 0);
            var carriedOver = hasSpanBefore ? before.Cross * rotations[j - 1] : 0;
            var pivot = before.Right + after.Left + (hasSpanBefore ? before.Cross * couplingToNext[j - 1] : 0);
            couplingToNext[j] = -after.Cross / pivot;
            rotations[j] = (unbalanced + carriedOver) / pivot;
        }

        for (var j = SpanCount - 1; j >= 0; j--)
        {
            rotations[j] -= couplingToNext[j] * rotations[j + 1];
        }

        return rotations;
    }

    /// <summary>The end moments after hogging has been relieved by a share.</summary>
    private EndMoments[] Redistributed(SimpleSpan[] simple, EndMoments[] elastic, double share)
    {
        // Only hogging is relieved, and by a share of the moment at the face, which is the one designed for.
        double OwnRelief(int span, bool atLeft)
        {
            if (share == 0 || line.IsCantilever(span) || IsFixedByStatics(atLeft ? span : span + 1))
            {
                return 0;
            }

            var face = atLeft ? line.LeftFace(span) : line.RightFace(span);
            var moment = MomentsAlong(span, simple[span], elastic[span]).At(face, fromLeft: !atLeft);
            return share * Math.Max(0, -moment);
        }

        // The moments either side of a pin must still agree, so both take the smaller relief.
        double Relief(int span, bool atLeft)
        {
            var own = OwnRelief(span, atLeft);
            var support = line.Supports[atLeft ? span : span + 1];
            if (own == 0 || support.Kind == SupportKind.Fixed)
            {
                return own;
            }

            var neighbour = atLeft ? span - 1 : span + 1;
            return Math.Min(own, OwnRelief(neighbour, !atLeft));
        }

        var relieved = new EndMoments[SpanCount];
        for (var span = 0; span < SpanCount; span++)
        {
            var left = elastic[span].Left + Relief(span, atLeft: true);
            var right = elastic[span].Right + Relief(span, atLeft: false);
            relieved[span] = new EndMoments(left, right);
        }

        return relieved;
    }

    /// <summary>The support is a pin at an end of the beam or at the root of a cantilever.</summary>
    private bool IsFixedByStatics(int support) =>
        line.Supports[support].Kind == SupportKind.Pin
        && (support == 0 || support == SpanCount || line.IsCantilever(support - 1) || line.IsCantilever(support));

    /// <summary>A span's moments and reactions were it simply supported.</summary>
    private readonly record struct SimpleSpan(Diagram Moment, double LeftReaction, double RightReaction);

    /// <summary>The moments at a span's two centre lines, Nmm, sagging positive.</summary>
    private readonly record struct EndMoments(double Left, double Right);

    /// <summary>
    /// The moment at each end for a unit rotation of that end, and across the span for one of the other.
    /// </summary>
    private readonly record struct Stiffness(double Left, double Cross, double Right);
}
