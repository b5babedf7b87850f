using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Members.Structures;

/// <summary>The load of one case along one axis, and the reactions that the analysis gives against it.</summary>
internal sealed record Balance(LoadCase Case, Motions Axis, double Load, double Reaction);

internal static class Equilibrium
{
    /// <summary>Records the sum of the reactions of each case, and checks it against the loads.</summary>
    public static void Record(Worksheet book, IReadOnlyList<Balance> balances)
    {
        var (reactions, sheet) = (book.Open("reaction"), book.Open("equilibrium"));
        var table = sheet.Table("tables.case");
        var errors = balances
            .Select(balance =>
            {
                var axis = balance.Axis == Motions.Z ? "" : $"_{balance.Axis.ToString().ToLowerInvariant()}";
                var caption =
                    axis.Length == 0
                        ? new Message($"cases.{balance.Case}")
                        : new("captions.along", new Message($"cases.{balance.Case}"), balance.Axis.ToString());
                var reaction = reactions
                    .For(axis)
                    .Analysis(balance.Case.ToString(), balance.Reaction, Unit.KN, $"R_{balance.Case}");
                var row = table.Row($"_{balance.Case}{axis}", caption);
                var load = row.Solved("SigmaW", balance.Load, Unit.KN, Source.Statics, []);
                return Abs(row.Solved("SigmaR", reaction.Value, Unit.KN, Source.Stiffness, [reaction]) - load);
            })
            .ToList();
        sheet.RequireAtMost(
            "balance",
            errors.MaxBy(error => Math.Round(error.Value))!,
            new Constant(0.01, Unit.KN),
            Source.Statics
        );
    }
}
