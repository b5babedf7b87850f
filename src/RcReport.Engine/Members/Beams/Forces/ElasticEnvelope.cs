using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The exact envelope of an elastic analysis. Each span's live load counts wherever it makes matters worse.</summary>
internal sealed class ElasticEnvelope(
    IReadOnlyList<Response> responses,
    LoadCombinations combinations,
    HandStatics hand,
    Source patterning
) : Envelope
{
    private readonly Dictionary<int, Diagram> byCase = [];

    /// <summary>The worst that a load case adds to a force times <paramref name="sign"/>, unfactored.</summary>
    public Diagram OfCase(Effect effect, int span, int sign, LoadCase loadCase)
    {
        var key = (8 * KeyOf(effect, span, sign)) + (int)loadCase;
        if (!byCase.TryGetValue(key, out var total))
        {
            total = Diagram.Of(responses[0].Moments[span].Length, Polynomial.Zero);
            foreach (var response in responses.Where(response => response.Case == loadCase))
            {
                var signed = DiagramOf(response, effect, span).Times(sign);
                total = response.Presence switch
                {
                    Presence.Always => total.Plus(signed),
                    Presence.Optional => total.Plus(signed.PositivePart()),
                    _ => total.Plus(signed.PositivePart(), 2).Plus(signed, -1),
                };
            }

            byCase[key] = total;
        }

        return total;
    }

    /// <summary>The greatest factored reaction times <paramref name="sign"/>.</summary>
    public double Reaction(int support, int sign) =>
        combinations.All.Max(combination =>
            responses.Sum(response =>
                combination[response.Case]
                * response.Presence switch
                {
                    Presence.Always => sign * response.Reactions[support],
                    Presence.Optional => Math.Max(0, sign * response.Reactions[support]),
                    _ => Math.Abs(response.Reactions[support]),
                }
            )
        );

    public override Step Record(Sheet sheet, string name, DesignPoint point)
    {
        var (effect, span, sign, peak) = (point.Effect, point.Span, point.Sign, point.Peak);
        double ValueOf(LoadCase loadCase) => OfCase(effect, span, sign, loadCase).At(peak.X, peak.FromLeft);
        var combination = combinations.All.MaxBy(one =>
            Math.Round(one.Terms.Sum(term => term.Factor * ValueOf(term.Case)), 3)
        )!;
        var acting = combination.Terms.Where(term => Math.Abs(ValueOf(term.Case)) > 1e-9 * peak.Value).ToList();
        var source = combinations.SourceOf(combination);
        if (hand.RecordUniform(sheet, name, point, acting, source) is { } byFormula)
        {
            return byFormula;
        }

        var loaded = responses
            .Where(response =>
                response.LoadedSpan is not null
                && combination[response.Case] > 0
                && sign * DiagramOf(response, effect, span).At(peak.X, peak.FromLeft) > 1e-9 * peak.Value
            )
            .Select(response => (object)(response.LoadedSpan!.Value + 1))
            .Distinct()
            .Order()
            .ToList();
        if (loaded.Count > 0 && responses[0].Moments.Length > 1 && effect != Effect.Load)
        {
            sheet.Remark("remarks.pattern", loaded, patterning);
        }

        var x = effect == Effect.Load ? 0 : point.Distance();
        Step RecordCase(LoadCase loadCase)
        {
            var own = sheet.For($"_{loadCase}", new($"cases.{loadCase}"));
            return hand.Force(point, loadCase, x, ValueOf(loadCase)) is { } formula
                ? own.Step(SymbolOf(effect), formula, Source.Statics, UnitOf(effect))
                : own.Analysis(SymbolOf(effect), ValueOf(loadCase), UnitOf(effect));
        }

        return sheet.Step(
            name,
            Sum(acting.Select(term => term.Factor * RecordCase(term.Case))),
            source,
            UnitOf(effect)
        );
    }

    protected override Diagram Bound(Effect effect, int span, int sign) =>
        combinations
            .All.Select(combination =>
                combination
                    .Terms.Select(term => OfCase(effect, span, sign, term.Case).Times(term.Factor))
                    .Aggregate((sum, term) => sum.Plus(term))
            )
            .Aggregate((worst, next) => worst.Plus(next.Plus(worst, -1).PositivePart()));

    private static Diagram DiagramOf(Response response, Effect effect, int span) =>
        effect switch
        {
            Effect.Moment => response.Moments[span],
            Effect.Shear => response.Moments[span].Derivative(),
            Effect.Torque => response.Torques[span],
            _ => response.Moments[span].Derivative().Derivative().Times(-1),
        };
}
