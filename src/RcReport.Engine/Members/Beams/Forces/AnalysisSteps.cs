using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// Records the results of a beam's analysis: its reactions, its equilibrium and its forces at centre lines.
/// </summary>
internal sealed class AnalysisSteps(Worksheet book, BeamLine line, IReadOnlyList<LoadCase> cases, LineAnalysis analysis)
{
    /// <summary>The family of the groups of reactions, one for each support.</summary>
    public const string ReactionFamily = "reaction";

    /// <summary>The family of the group that sets the reactions against the loads.</summary>
    public const string EquilibriumFamily = "equilibrium";

    /// <summary>The family of the groups of factored forces at centre lines, one for each zone.</summary>
    public const string CentreLineFamily = "analysis";

    /// <summary>A longer sum is printed as its result alone.</summary>
    private const int MaximumTermsPrinted = 8;

    // Below these (N or Nmm), a reaction and a force in the beam are floating-point error.
    private const double NegligibleReaction = 1e-4;
    private const double NegligibleForce = 1e-2;

    /// <summary>How far the sum of the reactions may be from that of the loads.</summary>
    private static readonly Constant AllowedImbalance = new(0.01, Unit.KN);

    /// <summary>The unfactored reactions that have been recorded, less those of free ends.</summary>
    private readonly List<(LoadCase Case, Step Step)> reactions = [];

    public void Record()
    {
        for (var support = 0; support < line.Supports.Count; support++)
        {
            RecordReactions(support);
        }

        RecordEquilibrium();
        if (!line.UsesCoefficients)
        {
            RecordCentreLineForces();
        }
    }

    private static double WithoutDust(double reaction) => Math.Abs(reaction) < NegligibleReaction ? 0 : reaction;

    private static double PositivePart(double force) => force < NegligibleForce ? 0 : force;

    private static Step RecordTotal(Sheet row, string name, List<Expr> terms)
    {
        if (terms.Count is > 0 and <= MaximumTermsPrinted)
        {
            return row.Step(name, Sum(terms), Source.Statics, Unit.KN);
        }

        return row.Solved(name, terms.Sum(term => term.Value), Unit.KN, Source.Statics, [.. terms]);
    }

    private IEnumerable<Response> ResponsesTo(LoadCase loadCase) =>
        analysis.Responses.Where(response => response.Case == loadCase);

    /// <summary>
    /// Records a support's reaction to each load case, and its factored extremes. Upward is positive.
    /// </summary>
    private void RecordReactions(int support)
    {
        var sheet = book.Open(Place.Support(support), ReactionFamily);
        foreach (var loadCase in cases)
        {
            var reaction = RecordReaction(sheet, support, loadCase);
            if (!line.Supports[support].IsFree)
            {
                reactions.Add((loadCase, reaction));
            }
        }

        if (line.Supports[support].Kind == SupportKind.Fixed)
        {
            foreach (var loadCase in cases)
            {
                var moment = ResponsesTo(loadCase).Sum(response => response.FixingMoments[support]);
                sheet.ForCase(loadCase).Analysis("M", WithoutDust(moment), Unit.KNm, "MR");
            }
        }

        sheet.Analysis("Ru_max", WithoutDust(analysis.Elastic.Reaction(support, 1)), Unit.KN);
        var minimum = sheet.Analysis("Ru_min", WithoutDust(-analysis.Elastic.Reaction(support, -1)), Unit.KN);
        if (minimum.Value < 0)
        {
            book.Warn("warnings.uplift", Place.Support(support), new Amount(-minimum.Value, Unit.KN));
        }
    }

    private Step RecordReaction(Sheet sheet, int support, LoadCase loadCase)
    {
        var symbol = FormattableString.Invariant($"R{support + 1}_{loadCase}");
        var byStatics = analysis.Hand.RecordReaction(sheet, support, loadCase, symbol);
        if (byStatics is not null)
        {
            return byStatics;
        }

        var reaction = ResponsesTo(loadCase).Sum(response => response.Reactions[support]);
        return sheet.Analysis(loadCase.ToString(), WithoutDust(reaction), Unit.KN, symbol);
    }

    /// <summary>Checks that the reactions of each load case add up to its loads.</summary>
    private void RecordEquilibrium()
    {
        var sheet = book.Open(EquilibriumFamily);
        var table = sheet.Table("tables.case");
        List<Expr> imbalances = [];
        foreach (var loadCase in cases)
        {
            var row = table.Row($"_{loadCase}", new Message($"cases.{loadCase}"));
            var ownReactions = reactions.Where(one => one.Case == loadCase).Select(one => one.Step);
            var applied = RecordTotal(row, "SigmaW", AppliedForces(loadCase));
            var carried = RecordTotal(row, "SigmaR", [.. ownReactions]);
            imbalances.Add(Abs(carried - applied));
        }

        var worst = imbalances.MaxBy(imbalance => Math.Round(imbalance.Value))!;
        sheet.RequireAtMost("vertical", worst, AllowedImbalance, Source.Statics);
    }

    /// <summary>The downward resultant of each load of a case.</summary>
    private List<Expr> AppliedForces(LoadCase loadCase)
    {
        List<Expr> forces = [];
        foreach (var (span, length) in analysis.Spans.Lengths.Index())
        {
            foreach (var load in analysis.Loads.Merged(loadCase, span))
            {
                var force = load.Beside(length, toLeft: true, includesX: true).Force;
                if (!force.IsZero)
                {
                    forces.Add(force);
                }
            }
        }

        return forces;
    }

    private void RecordCentreLineForces()
    {
        foreach (var zone in line.Zones)
        {
            var sheet = book.Open(zone, CentreLineFamily);
            if (zone.Kind == PlaceKind.Span)
            {
                RecordSpanForces(sheet, zone.Index);
            }
            else
            {
                RecordSupportMoment(sheet, zone.Index);
            }
        }
    }

    private void RecordSpanForces(Sheet sheet, int span)
    {
        double Greatest(Effect effect, int sign) =>
            analysis.Envelope.Of(effect, span, sign).Greatest(0, line.Spans[span].Value).Value;

        var sagging = Greatest(Effect.Moment, 1);
        var shear = Math.Max(Greatest(Effect.Shear, 1), Greatest(Effect.Shear, -1));
        sheet.Analysis("M_pos", PositivePart(sagging), Unit.KNm);
        sheet.Analysis("V", PositivePart(shear), Unit.KN);
    }

    /// <summary>Records the greater of the hogging moments either side of a support.</summary>
    private void RecordSupportMoment(Sheet sheet, int support)
    {
        Diagram Hogging(int span) => analysis.Envelope.Of(Effect.Moment, span, -1);

        var before = support > 0 ? Hogging(support - 1).At(line.Spans[support - 1].Value, fromLeft: true) : 0;
        var after = support < line.Spans.Count ? Hogging(support).At(0) : 0;
        sheet.Analysis("M_neg", PositivePart(Math.Max(before, after)), Unit.KNm);
    }
}
