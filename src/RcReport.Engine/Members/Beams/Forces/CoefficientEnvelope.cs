using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The code's approximate moments and shears, joined by the parabolas of the factored load.</summary>
internal sealed class CoefficientEnvelope : Envelope
{
    private readonly Edition code;
    private readonly BeamLine line;
    private readonly Envelope elastic;
    private readonly SpanForces[] forces;

    public CoefficientEnvelope(
        Worksheet book,
        Beam beam,
        SpanSteps spans,
        LoadSteps loads,
        LoadCombinations combinations,
        Envelope elastic
    )
    {
        (code, line, this.elastic) = (beam.Code, beam.Line!, elastic);
        if (Objection(beam, spans, loads) is { } reason)
        {
            throw new InputException(
                line.AnalysisLocation,
                new("errors.coefficients", new Message(reason), code.Cite(LoadRules.CoefficientsClause))
            );
        }

        var sheets = spans.Lengths.Select((_, span) => book.Open(Place.Span(span), "coefficients")).ToList();
        var factored = sheets
            .Select(
                (sheet, span) =>
                    sheet.Step(
                        "wu",
                        combinations
                            .All.Select(one =>
                                Sum(
                                    one.Terms.Select(term =>
                                        loads.UniformTotal(term.Case, span) is { } w ? term.Factor * w : 0
                                    )
                                )
                            )
                            .MaxBy(w => w.Value)!,
                        combinations.Source
                    )
            )
            .ToList();
        forces = [.. sheets.Select((sheet, span) => Record(sheet, span, factored[span], spans.ClearLengths))];
    }

    private int Last => line.Spans.Count - 1;

    public override Step Record(Sheet sheet, string name, DesignPoint point)
    {
        if (point.Effect is Effect.Torque or Effect.Load)
        {
            return elastic.Record(sheet, name, point);
        }

        var span = forces[point.Span];
        var tabulated =
            point.Effect == Effect.Moment
                ? new[] { span.Sagging, span.LeftMoment, span.RightMoment }
                : [span.LeftShear, span.RightShear];
        var source = code.Cite(
            point.Effect == Effect.Moment ? LoadRules.CoefficientMomentsClause : LoadRules.CoefficientShearsClause
        );
        if (
            Array.Find(tabulated, step =>
                step is not null && Math.Abs(step.Value - point.Peak.Value) < 1e-9 * step.Value
            ) is
            { } same
        )
        {
            return sheet.Step(name, same, source);
        }

        var fromFace =
            point.Sign > 0 ? point.Peak.X - line.LeftFace(point.Span) : line.RightFace(point.Span) - point.Peak.X;
        return point.Effect == Effect.Shear
            ? sheet.Step(
                name,
                (point.Sign > 0 ? span.LeftShear : span.RightShear)
                    - (span.Load * sheet.Solved("x_face", fromFace, Unit.M, Source.Geometry, [], "x")),
                source
            )
            : sheet.Solved(name, point.Peak.Value, Unit.KNm, Source.Statics, [point.Distance(), span.Load]);
    }

    protected override Diagram Bound(Effect effect, int span, int sign)
    {
        var (f, length) = (forces[span], line.Spans[span].Value);
        var (left, right, w) = (line.LeftFace(span), line.RightFace(span), f.Load.Value);
        var (fromLeft, toRight) = (new Polynomial(-left, 1), new Polynomial(right, -1));

        // An unrestrained end has no moment, so the sagging parabola starts there.
        var reach = Math.Sqrt(2 * f.Sagging.Value / w);
        var fromPeak = new Polynomial(
            -(
                f.LeftMoment is null ? left + reach
                : f.RightMoment is null ? right - reach
                : (left + right) / 2
            ),
            1
        );
        var chord =
            1 / (right - left) * (((f.LeftMoment?.Value ?? 0) * toRight) + ((f.RightMoment?.Value ?? 0) * fromLeft));
        return (effect, sign > 0) switch
        {
            (Effect.Moment, true) => Diagram.Of(
                length,
                new Polynomial(f.Sagging.Value) + (-w / 2 * fromPeak * fromPeak)
            ),
            (Effect.Moment, false) => Diagram.Of(length, chord + (-w / 2 * fromLeft * toRight)),
            (Effect.Shear, true) => Diagram.Of(length, new Polynomial(f.LeftShear.Value) + (-w * fromLeft)),
            (Effect.Shear, false) => Diagram.Of(length, new Polynomial(f.RightShear.Value) + (-w * toRight)),
            _ => elastic.Of(effect, span, sign),
        };
    }

    private static string? Objection(Beam beam, SpanSteps spans, LoadSteps loads)
    {
        var (line, all) = (beam.Line!, Enumerable.Range(0, spans.Lengths.Count).ToList());
        double Total(int span, bool isDead) =>
            loads.On(span).Where(load => load.Case == LoadCase.D == isDead).Sum(load => load.Magnitude.Value);
        bool Differ(IReadOnlyList<Step> lengths) =>
            lengths
                .Zip(lengths.Skip(1), (a, b) => Math.Max(a.Value / b.Value, b.Value / a.Value))
                .Any(ratio => ratio > 1.2 + 1e-9);
        return all.Count < 2 || all.Exists(line.IsCantilever) ? "conditions.two_spans"
            : beam.Section?.Voids.Any(hollow => hollow.From > 0 || hollow.To < line.Length) == true
                ? "conditions.prismatic"
            : !all.TrueForAll(loads.IsUniform)
            || loads.Settlements.Count > 0
            || beam.Cases.Any(Combination.IsReversible)
            || loads.Loads.Exists(load => !load.IsTorque && load.Magnitude.Value < 0)
            || all.Exists(span => Total(span, isDead: true) <= 0)
            || all.Exists(span =>
                Math.Abs(Total(span, true) - Total(0, true)) + Math.Abs(Total(span, false) - Total(0, false)) > 1e-9
            )
                ? "conditions.uniform"
            : all.Exists(span => Total(span, isDead: false) > (3 * Total(span, isDead: true)) + 1e-9)
                ? "conditions.live_to_dead"
            : Differ(spans.Lengths) || Differ(spans.ClearLengths) ? "conditions.span_ratio"
            : line.Redistribution > 0 ? "conditions.no_redistribution"
            : null;
    }

    private SpanForces Record(Sheet sheet, int span, Step wu, IReadOnlyList<Step> clear)
    {
        var (ln, isEndSpan) = (clear[span], span == 0 || span == Last);
        var (moments, shears) = (
            code.Cite(LoadRules.CoefficientMomentsClause),
            code.Cite(LoadRules.CoefficientShearsClause)
        );
        int? OuterDivisor(Support support) =>
            support.OnGirder ? 24
            : support.Kind == SupportKind.Fixed ? 16
            : null;
        Step? Hogging(string name, int support, int neighbour) =>
            neighbour >= 0 && neighbour <= Last
                ? sheet.Step(
                    name,
                    wu
                        * Sq(ln.Value == clear[neighbour].Value ? ln : (ln + clear[neighbour]) / 2)
                        / (
                            !isEndSpan ? 11
                            : Last == 1 ? 9
                            : 10
                        ),
                    moments
                )
            : OuterDivisor(line.Supports[support]) is { } divisor ? sheet.Step(name, wu * Sq(ln) / divisor, moments)
            : null;
        return new(
            wu,
            Hogging("M_left", span, span - 1),
            sheet.Step(
                "M_pos",
                wu
                    * Sq(ln)
                    / (
                        !isEndSpan ? 16
                        : OuterDivisor(line.Supports[span == 0 ? 0 : span + 1]) is null ? 11
                        : 14
                    ),
                moments
            ),
            Hogging("M_right", span + 1, span + 1),
            sheet.Step("V_left", (span == Last ? 1.15 : 1) * wu * ln / 2, shears),
            sheet.Step("V_right", (span == 0 ? 1.15 : 1) * wu * ln / 2, shears)
        );
    }

    /// <summary>Magnitudes at the faces and in the span. An unrestrained end has no moment.</summary>
    private sealed record SpanForces(
        Step Load,
        Step? LeftMoment,
        Step Sagging,
        Step? RightMoment,
        Step LeftShear,
        Step RightShear
    );
}
