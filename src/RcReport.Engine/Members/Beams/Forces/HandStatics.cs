using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// The formulas that an engineer writes for a simple span or a cantilever, in place of a solver's results.
/// </summary>
internal sealed class HandStatics(BeamLine line, SpanSteps spans, LoadSteps loads)
{
    /// <summary>A peak within this distance (mm) of the middle is at midspan.</summary>
    private const double MidspanTolerance = 1e-3;

    // A formula must agree with the analysis to this share, plus this many N or Nmm.
    private const double RelativeTolerance = 1e-6;
    private const double AbsoluteTolerance = 1;

    private readonly Dictionary<(int Support, LoadCase Case), Step> reactions = [];

    /// <summary>The beam is one span on two pins.</summary>
    public bool IsSimpleSpan =>
        line is { Spans.Count: 1, Supports: [{ Kind: SupportKind.Pin }, { Kind: SupportKind.Pin }] };

    /// <summary>Records the reaction of a lone span by statics; null where it takes an analysis.</summary>
    public Step? RecordReaction(Sheet sheet, int support, LoadCase loadCase, string symbol)
    {
        if (line.Spans.Count > 1 || !line.IsDeterminate || line.Supports[support].IsFree)
        {
            return null;
        }

        var onSpan = loads.Merged(loadCase, 0).ToList();
        var formula = IsSimpleSpan ? SimpleReaction(onSpan, support) : CantileverReaction(onSpan);
        var reaction = sheet.Step(loadCase.ToString(), formula, Source.Statics, Unit.KN, symbol);
        reactions[(support, loadCase)] = reaction;
        return reaction;
    }

    /// <summary>Records wu and a force from it, where the load is uniform and downward; null otherwise.</summary>
    public Step? RecordUniform(
        Sheet sheet,
        string name,
        DesignPoint point,
        List<(LoadCase Case, double Factor)> terms,
        Source source
    )
    {
        if (!HasFormulaFor(point) || !loads.IsUniform(point.Span) || terms.Count == 0)
        {
            return null;
        }

        Expr factored = 0;
        foreach (var (loadCase, factor) in terms)
        {
            var w = loads.RecordUniformTotal(loadCase, point.Span);
            if (w is null || w.Value <= 0)
            {
                return null;
            }

            factored += factor * w;
        }

        if (terms.Exists(term => Combination.IsReversible(term.Case)))
        {
            return null;
        }

        var wu = sheet.Step("wu", factored, source);
        return sheet.Step(name, Verified(UniformLoadForce(point, wu), point.Peak.Value), Source.Statics);
    }

    /// <summary>One load case's share of a design force; null where it takes an analysis.</summary>
    /// <param name="point">The design force.</param>
    /// <param name="loadCase">The load case, unfactored.</param>
    /// <param name="x">The distance of the section from the support that the sheet measures from.</param>
    /// <param name="expected">What the analysis found, which the formula must come to.</param>
    public Expr? Force(DesignPoint point, LoadCase loadCase, Expr x, double expected)
    {
        if (!HasFormulaFor(point))
        {
            return null;
        }

        var ofLoads = ActionsOnFreeBody(point, loadCase, x);
        var formula = IsSimpleSpan ? ActionOfReaction(point, loadCase, x) : 0;
        foreach (var ofLoad in ofLoads)
        {
            formula = IsSimpleSpan ? formula - ofLoad : formula + ofLoad;
        }

        var hasOppositeSign = formula.Value * expected < 0;
        return Verified(hasOppositeSign ? -formula : formula, expected);
    }

    /// <summary>The formula, once it is seen to give what the analysis gave.</summary>
    private static Expr Verified(Expr formula, double expected)
    {
        var tolerance = (RelativeTolerance * Math.Abs(expected)) + AbsoluteTolerance;
        if (Math.Abs(formula.Value - expected) <= tolerance)
        {
            return formula;
        }

        throw new ArithmeticException("A hand formula disagrees with the analysis.");
    }

    private bool HasFormulaFor(DesignPoint point) =>
        point.Effect is Effect.Moment or Effect.Shear && (IsSimpleSpan || line.IsCantilever(point.Span));

    /// <summary>A cantilever's support carries all of its load.</summary>
    private Expr CantileverReaction(List<SpanLoad> onSpan) =>
        Sum(onSpan.Select(load => load.Beside(spans.Lengths[0], toLeft: true, includesX: true).Force));

    /// <summary>Half of a uniform load; otherwise by moments about the other support.</summary>
    private Expr SimpleReaction(List<SpanLoad> onSpan, int support)
    {
        var l = spans.Lengths[0];
        if (onSpan is [SpreadLoad only] && only.Covers(l.Value))
        {
            return only.Magnitude * l / 2;
        }

        var isLeft = support == 0;
        Expr otherSupport = isLeft ? l : 0;
        var moment = Sum(onSpan.Select(load => load.Beside(otherSupport, toLeft: isLeft, includesX: true).Moment));
        return moment.IsZero ? 0 : moment / l;
    }

    /// <summary>
    /// The moment or the shear under wu. It records the section's position where the formula needs it.
    /// </summary>
    private Expr UniformLoadForce(DesignPoint point, Step wu)
    {
        var l = spans.Lengths[point.Span];
        var isMoment = point.Effect == Effect.Moment;
        if (IsSimpleSpan && isMoment && Math.Abs(point.Peak.X - (l.Value / 2)) < MidspanTolerance)
        {
            return wu * Sq(l) / 8;
        }

        var x = point.RecordDistance();
        if (IsSimpleSpan)
        {
            return isMoment ? wu * x * (l - x) / 2 : wu * ((l / 2) - x);
        }

        return isMoment ? wu * Sq(l - x) / 2 : wu * (l - x);
    }

    /// <summary>
    /// The force or the moment of each load on the part that is cut free. The span is seen with the support that
    /// x runs from on the left: a simple span is cut free on that side, a cantilever on the other.
    /// </summary>
    private List<Expr> ActionsOnFreeBody(DesignPoint point, LoadCase loadCase, Expr x)
    {
        var sectionIsLeftOfJump = point.Peak.FromLeft != point.FromRight;
        var includesX = sectionIsLeftOfJump != IsSimpleSpan;
        List<Expr> actions = [];
        foreach (var load in loads.Merged(loadCase, point.Span))
        {
            var seen = point.FromRight ? load.Mirrored(spans.Lengths[point.Span]) : load;
            var (force, moment) = seen.Beside(x, toLeft: IsSimpleSpan, includesX);
            actions.Add(point.Effect == Effect.Moment ? moment : force);
        }

        return actions;
    }

    /// <summary>The shear or the moment that a simple span's reaction causes at a distance x from it.</summary>
    private Expr ActionOfReaction(DesignPoint point, LoadCase loadCase, Expr x)
    {
        var reaction = reactions[(point.FromRight ? 1 : 0, loadCase)];
        if (point.Effect == Effect.Shear)
        {
            return reaction;
        }

        return x.IsZero ? 0 : reaction * x;
    }
}
