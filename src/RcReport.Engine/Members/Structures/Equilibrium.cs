using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Structures;

/// <summary>The load (N) of one case along one axis, and the reactions that the analysis gives against it.</summary>
internal sealed record Balance(LoadCase Case, Motions Axis, double Load, double Reaction);

/// <summary>Shows that the reactions of a floor or a frame balance its loads, as a check on the analysis.</summary>
internal static class Equilibrium
{
    private const double ToleranceInKilonewtons = 0.01;

    /// <summary>Records the sum of the reactions of each case, and checks the worst against its load.</summary>
    public static void Record(Worksheet book, IReadOnlyList<Balance> balances)
    {
        var reactions = book.Open(AnalysisSteps.ReactionFamily);
        var sheet = book.Open(AnalysisSteps.EquilibriumFamily);
        var table = sheet.Table("tables.case");
        List<Expr> errors = [];
        foreach (var balance in balances)
        {
            errors.Add(RecordError(reactions, table, balance));
        }

        // Rounded to a newton, so that floating-point dust does not choose the case that is shown.
        var worst = errors.MaxBy(error => Math.Round(error.Value))!;
        sheet.RequireAtMost("balance", worst, new Constant(ToleranceInKilonewtons, Unit.KN), Source.Statics);
    }

    private static Expr RecordError(Sheet reactions, StepTable table, Balance balance)
    {
        var suffix = "";
        var caption = balance.Case.Caption();
        if (balance.Axis != Motions.Z)
        {
            suffix = $"_{balance.Axis.ToString().ToLowerInvariant()}";
            caption = new Message("captions.along", caption, balance.Axis.ToString());
        }

        var name = balance.Case.ToString();
        var reaction = reactions.For(suffix).Analysis(name, balance.Reaction, Unit.KN, $"R_{name}");

        var row = table.Row($"_{name}{suffix}", caption);
        var sumOfLoads = row.Solved("SigmaW", balance.Load, Unit.KN, Source.Statics, []);
        var sumOfReactions = row.Solved("SigmaR", reaction.Value, Unit.KN, Source.Stiffness, [reaction]);
        return Abs(sumOfReactions - sumOfLoads);
    }
}
