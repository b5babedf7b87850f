using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// The exact envelope of an elastic analysis. Each span's live load counts wherever it makes matters worse.
/// </summary>
/// <param name="responses">What each part of the loading does to the beam, unfactored.</param>
/// <param name="combinations">The factors on the load cases.</param>
/// <param name="hand">Gives a formula in place of the solver's number, where there is one.</param>
/// <param name="patterning">The clause on patterns of live load.</param>
internal sealed class ElasticEnvelope(
    IReadOnlyList<Response> responses,
    LoadCombinations combinations,
    HandStatics hand,
    Source patterning
) : Envelope
{
    /// <summary>A load that adds less than this share of a design force does not act there.</summary>
    private const double NegligibleShare = 1e-9;

    /// <summary>
    /// Combinations that agree to this many decimals of N or Nmm are a tie, which the earlier one wins.
    /// </summary>
    private const int TieDecimals = 3;

    /// <summary>At least as many as there are load cases, so that no two diagrams share a key.</summary>
    private const int KeysForCases = 8;

    private readonly Dictionary<int, Diagram> byCase = [];

    /// <summary>The worst that a load case adds to a force times <paramref name="sign"/>, unfactored.</summary>
    public Diagram OfCase(Effect effect, int span, int sign, LoadCase loadCase)
    {
        var key = (KeysForCases * KeyOf(effect, span, sign)) + (int)loadCase;
        if (!byCase.TryGetValue(key, out var total))
        {
            total = BoundOfCase(effect, span, sign, loadCase);
            byCase[key] = total;
        }

        return total;
    }

    /// <summary>The upper bound of a force times <paramref name="sign"/> under one combination.</summary>
    public Diagram OfCombination(Effect effect, int span, int sign, Combination combination)
    {
        var factored = combination.Terms.Select(term => OfCase(effect, span, sign, term.Case).Times(term.Factor));
        return factored.Aggregate((sum, term) => sum.Plus(term));
    }

    /// <summary>The greatest factored reaction (N, upward) times <paramref name="sign"/>.</summary>
    public double Reaction(int support, int sign)
    {
        double Factored(Combination combination) =>
            responses.Sum(response => combination[response.Case] * WorstReaction(response, support, sign));

        return combinations.All.Max(Factored);
    }

    public override Step Record(Sheet sheet, string name, DesignPoint point)
    {
        var combination = combinations.All.MaxBy(one => Math.Round(ValueAt(point, one), TieDecimals))!;
        var negligible = NegligibleShare * point.Peak.Value;
        var acting = combination.Terms.Where(term => Math.Abs(ValueAt(point, term.Case)) > negligible).ToList();
        var source = combinations.SourceOf(combination);
        var fromUniformLoad = hand.RecordUniform(sheet, name, point, acting, source);
        if (fromUniformLoad is not null)
        {
            return fromUniformLoad;
        }

        RemarkOnPattern(sheet, point, combination);
        var x = point.Effect == Effect.Load ? 0 : point.RecordDistance();
        Expr factored = 0;
        foreach (var (loadCase, factor) in acting)
        {
            var unfactored = RecordCase(sheet.ForCase(loadCase), point, loadCase, x);
            factored += factor * unfactored;
        }

        return sheet.Step(name, factored, source, UnitOf(point.Effect));
    }

    protected override Diagram Bound(Effect effect, int span, int sign) =>
        combinations.All.Select(combination => OfCombination(effect, span, sign, combination)).Aggregate(Greater);

    /// <summary>The greater of two diagrams at every position.</summary>
    private static Diagram Greater(Diagram a, Diagram b) => a.Plus(b.Plus(a, -1).PositivePart());

    /// <summary>Shear is the slope of the moment, and the line load is minus the slope of the shear.</summary>
    private static Diagram DiagramOf(Response response, Effect effect, int span) =>
        effect switch
        {
            Effect.Moment => response.Moments[span],
            Effect.Shear => response.Moments[span].Derivative(),
            Effect.Torque => response.Torques[span],
            _ => response.Moments[span].Derivative().Derivative().Times(-1),
        };

    private static double WorstReaction(Response response, int support, int sign) =>
        response.Presence switch
        {
            Presence.Always => sign * response.Reactions[support],
            Presence.Optional => Math.Max(0, sign * response.Reactions[support]),
            _ => Math.Abs(response.Reactions[support]),
        };

    private Diagram BoundOfCase(Effect effect, int span, int sign, LoadCase loadCase)
    {
        var total = Diagram.Of(responses[0].Moments[span].Length, Polynomial.Zero);
        foreach (var response in responses.Where(response => response.Case == loadCase))
        {
            var signed = DiagramOf(response, effect, span).Times(sign);
            total = response.Presence switch
            {
                Presence.Always => total.Plus(signed),
                Presence.Optional => total.Plus(signed.PositivePart()),

                // The magnitude: |y| = 2·max(y, 0) − y.
                _ => total.Plus(signed.PositivePart(), 2).Plus(signed, -1),
            };
        }

        return total;
    }

    /// <summary>A load case's unfactored share of the force at a design point.</summary>
    private double ValueAt(DesignPoint point, LoadCase loadCase) =>
        OfCase(point.Effect, point.Span, point.Sign, loadCase).At(point.Peak.X, point.Peak.FromLeft);

    private double ValueAt(DesignPoint point, Combination combination) =>
        combination.Terms.Sum(term => term.Factor * ValueAt(point, term.Case));

    /// <summary>Says which spans of a continuous beam carry live load for this force.</summary>
    private void RemarkOnPattern(Sheet sheet, DesignPoint point, Combination combination)
    {
        var isOneSpan = responses[0].Moments.Length == 1;
        if (isOneSpan || point.Effect == Effect.Load)
        {
            return;
        }

        SortedSet<int> spanNumbers = [];
        foreach (var response in responses)
        {
            if (response.LoadedSpan is not int loadedSpan || combination[response.Case] <= 0)
            {
                continue;
            }

            var value = DiagramOf(response, point.Effect, point.Span).At(point.Peak.X, point.Peak.FromLeft);
            if (point.Sign * value > NegligibleShare * point.Peak.Value)
            {
                spanNumbers.Add(loadedSpan + 1);
            }
        }

        if (spanNumbers.Count > 0)
        {
            sheet.Remark("remarks.pattern", spanNumbers.Cast<object>().ToList(), patterning);
        }
    }

    /// <summary>Records one load case's share, by a formula of statics where there is one.</summary>
    private Step RecordCase(Sheet sheet, DesignPoint point, LoadCase loadCase, Expr x)
    {
        var symbol = SymbolOf(point.Effect);
        var unit = UnitOf(point.Effect);
        var value = ValueAt(point, loadCase);
        var formula = hand.Force(point, loadCase, x, value);
        return formula is null
            ? sheet.Analysis(symbol, value, unit)
            : sheet.Step(symbol, formula, Source.Statics, unit);
    }
}
