using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The formulas that an engineer writes for a simple span or a cantilever, in place of a solver's results.</summary>
internal sealed class HandStatics(BeamLine line, SpanSteps spans, LoadSteps loads)
{
    private readonly Dictionary<(int, LoadCase), Step> reactions = [];

    public bool IsSimpleSpan =>
        line is { Spans.Count: 1, Supports: [{ Kind: SupportKind.Pin }, { Kind: SupportKind.Pin }] };

    /// <summary>Records the reaction of a lone span by statics; null where it takes an analysis.</summary>
    public Step? RecordReaction(Sheet sheet, int support, LoadCase loadCase, string symbol)
    {
        if (line.Spans.Count > 1 || !line.IsDeterminate || line.Supports[support].IsFree)
        {
            return null;
        }

        var l = spans.Lengths[0];
        var parts = loads.Merged(loadCase, 0).ToList();
        var formula =
            !IsSimpleSpan ? Sum(parts.Select(load => load.Beside(l, toLeft: true, includesX: true).Force))
            : parts is [SpreadLoad only] && only.Covers(l.Value) ? only.Magnitude * l / 2
            : Sum(parts.Select(load => load.Beside(support == 0 ? l : 0, toLeft: support == 0, includesX: true).Moment))
                is { IsZero: false } moment
                ? moment / l
            : 0;
        return reactions[(support, loadCase)] = sheet.Step(
            loadCase.ToString(),
            formula,
            Source.Statics,
            Unit.KN,
            symbol
        );
    }

    /// <summary>Records wu and a force from it, where the load is uniform; null otherwise.</summary>
    public Step? RecordUniform(
        Sheet sheet,
        string name,
        DesignPoint point,
        List<(LoadCase Case, double Factor)> terms,
        Source source
    )
    {
        if (
            !Covers(point)
            || !loads.IsUniform(point.Span)
            || terms.Count == 0
            || terms.Exists(term => loads.UniformTotal(term.Case, point.Span) is not { Value: > 0 })
            || terms.Exists(term => Combination.IsReversible(term.Case))
        )
        {
            return null;
        }

        var l = spans.Lengths[point.Span];
        var wu = sheet.Step(
            "wu",
            Sum(terms.Select(term => term.Factor * loads.UniformTotal(term.Case, point.Span)!)),
            source
        );
        var isMidspan = IsSimpleSpan && point.Effect == Effect.Moment && Math.Abs(point.Peak.X - (l.Value / 2)) < 1e-3;
        var x = isMidspan ? 0 : point.Distance();
        var formula = (IsSimpleSpan, point.Effect) switch
        {
            (true, Effect.Moment) => isMidspan ? wu * Sq(l) / 8 : wu * x * (l - x) / 2,
            (true, _) => wu * ((l / 2) - x),
            (false, Effect.Moment) => wu * Sq(l - x) / 2,
            _ => wu * (l - x),
        };
        return sheet.Step(name, Agreeing(formula, point.Peak.Value), Source.Statics);
    }

    /// <summary>One load case's share of a design force, which must come to <paramref name="expected"/>; null where it takes an analysis.</summary>
    public Expr? Force(DesignPoint point, LoadCase loadCase, Expr x, double expected)
    {
        if (!Covers(point))
        {
            return null;
        }

        // Seen with the support that x runs from on the left: a simple span is cut free on that side, a cantilever on the other.
        var l = spans.Lengths[point.Span];
        var sectionIsLeftOfJump = point.Peak.FromLeft != point.FromRight;
        var sides = loads
            .Merged(loadCase, point.Span)
            .Select(load => point.FromRight ? load.Mirrored(l) : load)
            .Select(load => load.Beside(x, toLeft: IsSimpleSpan, includesX: sectionIsLeftOfJump != IsSimpleSpan))
            .Select(side => point.Effect == Effect.Moment ? side.Moment : side.Force)
            .ToList();
        var reaction = IsSimpleSpan ? reactions[(point.FromRight ? 1 : 0, loadCase)] : null;
        var formula = reaction is null
            ? Sum(sides)
            : sides.Aggregate(
                point.Effect == Effect.Shear ? reaction
                    : x.IsZero ? 0
                    : reaction * x,
                (total, side) => total - side
            );
        return Agreeing(formula.Value * expected < 0 ? -formula : formula, expected);
    }

    private static Expr Agreeing(Expr formula, double expected) =>
        Math.Abs(formula.Value - expected) <= (1e-6 * Math.Abs(expected)) + 1
            ? formula
            : throw new ArithmeticException("A hand formula disagrees with the analysis.");

    private bool Covers(DesignPoint point) =>
        point.Effect is Effect.Moment or Effect.Shear && (IsSimpleSpan || line.IsCantilever(point.Span));
}
