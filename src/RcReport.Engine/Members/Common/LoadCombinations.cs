using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Members.Common;

/// <summary>The combinations that a beam is designed for.</summary>
internal sealed class LoadCombinations
{
    private const double SafeRedundancy = 1.3;

    public LoadCombinations(Worksheet book, MemberBasis beam, IReadOnlyList<LoadCase> cases)
    {
        var sheet = book.Open("combinations");
        var all = beam.Combinations ?? beam.Code.Loads.Combinations;
        Source = beam.Combinations is null ? beam.Code.Cite(LoadRules.CombinationsClause) : Source.Input;
        Sds = beam.Seismic?.Sds is { } sds ? sheet.Given("SDS", sds, Unit.None) : null;
        if (beam.Combinations is null && cases.Contains(LoadCase.E))
        {
            if (Sds is null)
            {
                book.Skip("skip.vertical_earthquake");
            }
            else
            {
                var rho = sheet.GivenOr("rho", beam.Seismic!.Redundancy, SafeRedundancy, Unit.None);
                all =
                [
                    .. all.Where(combination => combination[LoadCase.E] == 0),
                    .. LoadStandards.WithEarthquake(Sds.Value, rho.Value),
                ];
                sheet.Remark("remarks.seismic_combinations", LoadStandards.SeismicCombinations);
            }
        }

        bool Matters(Combination combination) =>
            beam.Combinations is not null
            || combination.Terms.All(term => !Combination.IsReversible(term.Case) || cases.Contains(term.Case));
        var present = all.Where(Matters)
            .Select(combination => new Combination([.. combination.Terms.Where(term => cases.Contains(term.Case))]))
            .Where(combination => combination.Terms.Length > 0)
            .DistinctBy(combination => string.Join(' ', combination.Terms.Order()))
            .ToList();
        All = beam.Combinations is null
            ? present.FindAll(one => !present.Exists(other => other != one && Covers(other, one)))
            : present;
    }

    public IReadOnlyList<Combination> All { get; }

    public Source Source { get; }

    public Step? Sds { get; }

    public Source SourceOf(Combination combination) =>
        Sds is not null && Source != Source.Input && combination[LoadCase.E] > 0
            ? LoadStandards.SeismicCombinations
            : Source;

    /// <summary>The gravity load that goes with the earthquake in capacity design. A case that is absent is a bare zero.</summary>
    public Expr WithEarthquake(Expr dead, Expr live) =>
        (dead.IsZero ? 0 : (Sds is null ? 1.2 : 1.2 + (0.2 * Sds)) * dead) + live;

    // Every case but the dead load is left out where it helps, so a larger factor on it is never safer.
    private static bool Covers(Combination other, Combination one) =>
        (other[LoadCase.D] == one[LoadCase.D] || (other.Terms.Length == 1 && one.Terms.Length == 1))
        && one.Terms.All(term => other[term.Case] >= term.Factor);
}
