using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>How a part of the loading enters an envelope.</summary>
internal enum Presence
{
    Always,

    /// <summary>Counted only where it makes matters worse.</summary>
    Optional,

    /// <summary>Counted with whichever sign is worse.</summary>
    Reversible,
}

/// <summary>What one part of the loading does to the beam. Moments are sagging positive, reactions upward.</summary>
internal sealed record Response(Diagram[] Moments, Diagram[] Torques, double[] Reactions, double[] FixingMoments)
{
    public LoadCase Case { get; init; }

    public Presence Presence { get; init; }

    /// <summary>The one span that a patterned live load stands on.</summary>
    public int? LoadedSpan { get; init; }

    public bool IsSettlement { get; init; }
}

/// <summary>
/// The stiffness method for a line of spans, with one unknown rotation at each support. A span's stiffness comes from
/// integrating its flexibility, so it is exact where the section steps. Deflections are downward positive.
/// </summary>
internal sealed class BeamSolver
{
    private readonly BeamLine line;
    private readonly Diagram[] flexibility;
    private readonly (double Left, double Cross, double Right)[] stiffness;

    /// <param name="line">The spans and supports.</param>
    /// <param name="flexibility">1/EI along each span.</param>
    public BeamSolver(BeamLine line, Diagram[] flexibility)
    {
        (this.line, this.flexibility) = (line, flexibility);
        stiffness =
        [
            .. flexibility.Select(span =>
            {
                var (falling, rising) = (Falling(span.Length), Rising(span.Length));
                var (left, cross, right) = (
                    span.Times(falling * falling).Area(),
                    span.Times(falling * rising).Area(),
                    span.Times(rising * rising).Area()
                );
                var determinant = (left * right) - (cross * cross);
                return (right / determinant, -cross / determinant, left / determinant);
            }),
        ];
    }

    private int Spans => flexibility.Length;

    /// <param name="loads">Forces, couples and torques.</param>
    /// <param name="drops">How far each support sinks.</param>
    /// <param name="redistribution">The share taken off each hogging support moment that statics does not fix.</param>
    public Response Solve(IReadOnlyList<SpanLoad> loads, double[] drops, double redistribution)
    {
        var simple = Enumerable
            .Range(0, Spans)
            .Select(span => SimpleSpan(span, loads.Where(load => load.Span == span && !load.IsTorque)))
            .ToArray();
        var ends = EndMoments(simple, drops);
        Diagram MomentsOf(int span, double left, double right) =>
            simple[span]
                .Moment.Plus((left * Falling(flexibility[span].Length)) + (right * Rising(flexibility[span].Length)));

        // Only hogging is relieved, and by a share of the moment at the face, which is the one designed for.
        double Relief(int span, bool atLeft) =>
            redistribution == 0 || line.IsCantilever(span) || IsFixedByStatics(atLeft ? span : span + 1)
                ? 0
                : redistribution
                    * Math.Max(
                        0,
                        -MomentsOf(span, ends[span].Left, ends[span].Right)
                            .At(atLeft ? line.LeftFace(span) : line.RightFace(span), fromLeft: !atLeft)
                    );
        double Shared(int span, bool atLeft) =>
            line.Supports[atLeft ? span : span + 1].Kind == SupportKind.Fixed || Relief(span, atLeft) == 0
                ? Relief(span, atLeft)
                : Math.Min(Relief(span, atLeft), Relief(atLeft ? span - 1 : span + 1, !atLeft));
        var (reactions, fixing) = (new double[Spans + 1], new double[Spans + 1]);
        var (moments, torques) = (new Diagram[Spans], new Diagram[Spans]);
        for (var span = 0; span < Spans; span++)
        {
            var length = flexibility[span].Length;
            var (left, right) = (
                ends[span].Left + Shared(span, atLeft: true),
                ends[span].Right + Shared(span, atLeft: false)
            );
            moments[span] = MomentsOf(span, left, right);
            reactions[span] += line.Supports[span].IsFree ? 0 : simple[span].Left + ((right - left) / length);
            reactions[span + 1] += line.Supports[span + 1].IsFree ? 0 : simple[span].Right - ((right - left) / length);
            fixing[span] -= left;
            fixing[span + 1] += right;

            // Every support holds the beam against twisting.
            var twist = SimpleSpan(span, loads.Where(load => load.Span == span && load.IsTorque));
            var held = CantileverEnds(span, twist);
            torques[span] = twist.Moment.Derivative().Plus(new Polynomial((held.Right - held.Left) / length));
        }

        return new(moments, torques, reactions, fixing);
    }

    /// <summary>The deflection of a span from its chord; of a cantilever, from the tangent at its root.</summary>
    public Diagram Deflection(int span, Diagram moment)
    {
        var bent = moment.Times(flexibility[span]).Integral().Integral().Times(-1);
        var (length, end) = (bent.Length, bent.At(bent.Length, fromLeft: true));
        if (!line.Supports[span].IsFree)
        {
            return line.Supports[span + 1].IsFree ? bent : bent.Plus(-end * Rising(length));
        }

        var slope = bent.Derivative().At(length, fromLeft: true);
        return bent.Plus(new Polynomial((slope * length) - end, -slope));
    }

    private static Polynomial Falling(double length) => new(1, -1 / length);

    private static Polynomial Rising(double length) => new(0, 1 / length);

    private bool IsFixedByStatics(int support) =>
        line.Supports[support].Kind == SupportKind.Pin
        && (support == 0 || support == Spans || line.IsCantilever(support - 1) || line.IsCantilever(support));

    private Simple SimpleSpan(int span, IEnumerable<SpanLoad> loads)
    {
        var length = flexibility[span].Length;
        var (moment, left, total) = (Diagram.Of(length, Polynomial.Zero), 0.0, 0.0);
        foreach (var load in loads)
        {
            var (force, about) = load.Beside(Mm(length), toLeft: true, includesX: true);
            (moment, left, total) = (
                moment.Plus(load.FreeMoment(length)),
                left + (about.Value / length),
                total + force.Value
            );
        }

        return new(moment.Plus(new Polynomial(0, left)), left, total - left);
    }

    /// <summary>The root moment that leaves no reaction at a free end.</summary>
    private (double Left, double Right) CantileverEnds(int span, Simple simple) =>
        (
            line.Supports[span + 1].IsFree ? -simple.Right * flexibility[span].Length : 0,
            line.Supports[span].IsFree ? -simple.Left * flexibility[span].Length : 0
        );

    private (double Left, double Right)[] EndMoments(Simple[] simple, double[] drops)
    {
        // With every rotation held at zero; then the moments either side of each pin are made to agree.
        var held = simple
            .Select((span, i) => line.IsCantilever(i) ? CantileverEnds(i, span) : FixedEnds(i, span, drops))
            .ToArray();
        var k = stiffness.Select((span, i) => line.IsCantilever(i) ? default : span).ToArray();
        var (above, rotations) = (new double[Spans + 1], new double[Spans + 2]);
        for (var j = 0; j <= Spans; j++)
        {
            if (line.Supports[j].Kind == SupportKind.Pin)
            {
                var (before, after) = (j > 0 ? k[j - 1] : default, j < Spans ? k[j] : default);
                var unbalanced = (j > 0 ? held[j - 1].Right : 0) - (j < Spans ? held[j].Left : 0);
                var pivot = before.Right + after.Left + (j > 0 ? before.Cross * above[j - 1] : 0);
                above[j] = -after.Cross / pivot;
                rotations[j] = (unbalanced + (j > 0 ? before.Cross * rotations[j - 1] : 0)) / pivot;
            }
        }

        for (var j = Spans - 1; j >= 0; j--)
        {
            rotations[j] -= above[j] * rotations[j + 1];
        }

        return
        [
            .. held.Select(
                (ends, i) =>
                    (
                        line.IsContinuousAt(i)
                            ? ends.Left + (k[i].Left * rotations[i]) - (k[i].Cross * rotations[i + 1])
                            : 0,
                        line.IsContinuousAt(i + 1)
                            ? ends.Right + (k[i].Cross * rotations[i]) - (k[i].Right * rotations[i + 1])
                            : 0
                    )
            ),
        ];
    }

    private (double Left, double Right) FixedEnds(int span, Simple simple, double[] drops)
    {
        var curvature = simple.Moment.Times(flexibility[span]);
        var chord = (drops[span + 1] - drops[span]) / curvature.Length;
        var (left, right) = (
            -chord - curvature.Times(Falling(curvature.Length)).Area(),
            chord - curvature.Times(Rising(curvature.Length)).Area()
        );
        var k = stiffness[span];
        return ((k.Left * left) + (k.Cross * right), (k.Cross * left) + (k.Right * right));
    }

    /// <summary>A span's moments and reactions were it simply supported.</summary>
    private readonly record struct Simple(Diagram Moment, double Left, double Right);
}
