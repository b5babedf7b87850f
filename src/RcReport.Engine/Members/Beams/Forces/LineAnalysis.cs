using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>Analyses a line of spans, and records its reactions, its equilibrium and its forces at centre lines.</summary>
internal sealed class LineAnalysis
{
    private const int MostTermsPrinted = 8;

    private readonly BeamLine line;

    public LineAnalysis(Worksheet book, Beam beam, SpanSteps spans, MaterialSteps materials, SectionSteps section)
    {
        (line, Spans) = (beam.Line!, spans);
        Loads = new(book, line, spans, materials, section);
        Combinations = new(book, beam, beam.Cases);
        Hand = new(line, spans, Loads);
        Solver = new(line, [.. line.Spans.Select((_, span) => Flexibility(span, materials.Ec.Value, section))]);
        Responses = Solve(redistribution: 0);
        Elastic = new(
            line.Redistribution > 0 ? Solve(line.Redistribution) : Responses,
            Combinations,
            Hand,
            beam.Code.Cite(LoadRules.LivePatternClause)
        );
        Envelope = line.UsesCoefficients
            ? new CoefficientEnvelope(book, beam, spans, Loads, Combinations, Elastic)
            : Elastic;
        Service = new(line, this);
        if (!book.IsDraft)
        {
            RecordEquilibrium(book, beam.Cases, RecordReactions(book, beam.Cases));
            RecordCentreLineForces(book);
        }
    }

    public SpanSteps Spans { get; }

    public LoadSteps Loads { get; }

    public LoadCombinations Combinations { get; }

    public HandStatics Hand { get; }

    public BeamSolver Solver { get; }

    /// <summary>Unfactored, and before any redistribution.</summary>
    public IReadOnlyList<Response> Responses { get; }

    public ElasticEnvelope Elastic { get; }

    public ServiceLoads Service { get; }

    /// <summary>The forces that the beam is designed for.</summary>
    public Envelope Envelope { get; }

    private static double WithoutDust(double value) => Math.Abs(value) < 1e-4 ? 0 : value;

    private Diagram Flexibility(int span, double ec, SectionSteps section)
    {
        var (start, length) = (line.Start(span), line.Spans[span].Value);
        double At(double x) => 1 / (ec * section.At(x).Inertia.Value);
        return section
            .Changes.Where(x => x > start + 1e-3 && x < start + length - 1e-3)
            .Aggregate(Diagram.Of(length, new(At(start))), (sum, x) =>
                sum.Plus(Diagram.From(x - start, length, new(At(x) - At(x - 1e-3))))
            );
    }

    private List<Response> Solve(double redistribution)
    {
        var level = new double[line.Supports.Count];
        List<Response> responses = [];
        foreach (
            var part in Loads.Loads.GroupBy(load =>
                (load.Case, Span: load.Case is LoadCase.L or LoadCase.Lr ? load.Span : (int?)null)
            )
        )
        {
            var loadCase = part.Key.Case;
            var presence =
                loadCase == LoadCase.D ? Presence.Always
                : Combination.IsReversible(loadCase) ? Presence.Reversible
                : Presence.Optional;
            responses.Add(
                Solver.Solve([.. part], level, presence == Presence.Reversible ? 0 : redistribution) with
                {
                    Case = loadCase,
                    Presence = presence,
                    LoadedSpan = part.Key.Span,
                }
            );
        }

        // A settlement may not have happened yet, so it is never counted on for relief.
        foreach (var part in Loads.Settlements.GroupBy(settlement => settlement.Case))
        {
            double[] drops =
            [
                .. level.Select(
                    (_, support) =>
                        part.Where(settlement => settlement.Support == support).Sum(settlement => settlement.Drop.Value)
                ),
            ];
            var presence = Combination.IsReversible(part.Key) ? Presence.Reversible : Presence.Optional;
            responses.Add(
                Solver.Solve([], drops, presence == Presence.Reversible ? 0 : redistribution) with
                {
                    Case = part.Key,
                    Presence = presence,
                    IsSettlement = true,
                }
            );
        }

        return responses;
    }

    private ILookup<LoadCase, Step> RecordReactions(Worksheet book, IReadOnlyList<LoadCase> cases)
    {
        List<(LoadCase Case, Step Reaction)> recorded = [];
        foreach (var (i, support) in line.Supports.Index())
        {
            var sheet = book.Open(Place.Support(i), "reaction");
            double Total(LoadCase loadCase, Func<Response, double[]> values) =>
                WithoutDust(
                    Responses.Where(response => response.Case == loadCase).Sum(response => values(response)[i])
                );
            foreach (var loadCase in cases)
            {
                var symbol = FormattableString.Invariant($"R{i + 1}_{loadCase}");
                var reaction = Hand.RecordReaction(sheet, i, loadCase, symbol)
                    ?? sheet.Analysis(
                        loadCase.ToString(),
                        Total(loadCase, response => response.Reactions),
                        Unit.KN,
                        symbol
                    );
                if (!support.IsFree)
                {
                    recorded.Add((loadCase, reaction));
                }
            }

            foreach (var loadCase in support.Kind == SupportKind.Fixed ? cases : [])
            {
                sheet
                    .For($"_{loadCase}", new($"cases.{loadCase}"))
                    .Analysis("M", Total(loadCase, response => response.FixingMoments), Unit.KNm, "MR");
            }

            sheet.Analysis("Ru_max", WithoutDust(Elastic.Reaction(i, 1)), Unit.KN);
            if (sheet.Analysis("Ru_min", WithoutDust(-Elastic.Reaction(i, -1)), Unit.KN) is { Value: < 0 } uplift)
            {
                book.Warn("warnings.uplift", Place.Support(i), new Amount(-uplift.Value, Unit.KN));
            }
        }

        return recorded.ToLookup(entry => entry.Case, entry => entry.Reaction);
    }

    private void RecordEquilibrium(Worksheet book, IReadOnlyList<LoadCase> cases, ILookup<LoadCase, Step> reactions)
    {
        var sheet = book.Open("equilibrium");
        var table = sheet.Table("tables.case");
        List<Expr> errors = [];
        foreach (var loadCase in cases)
        {
            var row = table.Row($"_{loadCase}", new($"cases.{loadCase}"));
            Step Total(string name, List<Expr> terms) =>
                terms.Count is > 0 and <= MostTermsPrinted
                    ? row.Step(name, Sum(terms), Source.Statics, Unit.KN)
                    : row.Solved(name, terms.Sum(term => term.Value), Unit.KN, Source.Statics, [.. terms]);
            var forces = Spans.Lengths.SelectMany(
                (length, span) =>
                    Loads
                        .Merged(loadCase, span)
                        .Select(load => load.Beside(length, toLeft: true, includesX: true).Force)
            );
            var applied = Total("SigmaW", [.. forces.Where(force => !force.IsZero)]);
            errors.Add(Abs(Total("SigmaR", [.. reactions[loadCase]]) - applied));
        }

        sheet.RequireAtMost(
            "vertical",
            errors.MaxBy(error => Math.Round(error.Value))!,
            new Constant(0.01, Unit.KN),
            Source.Statics
        );
    }

    private void RecordCentreLineForces(Worksheet book)
    {
        foreach (var zone in line.UsesCoefficients ? [] : line.Zones)
        {
            var (sheet, i) = (book.Open(zone, "analysis"), zone.Index);
            double Peak(Effect effect, int sign) => Envelope.Of(effect, i, sign).Greatest(0, line.Spans[i].Value).Value;
            void Add(string name, double value, Unit unit) =>
                sheet.Analysis(name, Math.Max(0, Math.Abs(value) < 1e-2 ? 0 : value), unit);
            if (zone.Kind == PlaceKind.Span)
            {
                Add("M_pos", Peak(Effect.Moment, 1), Unit.KNm);
                Add("V", Math.Max(Peak(Effect.Shear, 1), Peak(Effect.Shear, -1)), Unit.KN);
                continue;
            }

            var before = i > 0 ? Envelope.Of(Effect.Moment, i - 1, -1).At(line.Spans[i - 1].Value, fromLeft: true) : 0;
            Add(
                "M_neg",
                Math.Max(before, i < line.Spans.Count ? Envelope.Of(Effect.Moment, i, -1).At(0) : 0),
                Unit.KNm
            );
        }
    }
}
