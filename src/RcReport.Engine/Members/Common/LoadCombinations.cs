using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Members.Common;

/// <summary>
/// The load combinations that a member is designed for: the user's own, or the edition's that can govern.
/// </summary>
internal sealed class LoadCombinations
{
    /// <param name="book">Takes the steps.</param>
    /// <param name="basis">Gives the edition, the seismic values and any combinations of the user's own.</param>
    /// <param name="cases">The load cases that act on the member.</param>
    public LoadCombinations(Worksheet book, MemberBasis basis, IReadOnlyList<LoadCase> cases)
    {
        var sheet = book.Open("combinations");
        if (basis.Seismic?.Sds is { } sds)
        {
            var isOfSite = basis.Seismic.Category is not null;
            Sds = isOfSite ? sheet.Step("SDS", sds.Value, SiteRules.DesignValues) : sheet.Given("SDS", sds, Unit.None);
        }

        if (basis.Combinations is { } own)
        {
            Source = Source.Input;
            All = ReducedTo(cases, own);
        }
        else
        {
            Source = basis.Code.Cite(LoadRules.CombinationsClause);
            All = ThoseThatMayGovern(cases, RecordStandardCombinations(sheet, basis, cases));
        }
    }

    /// <summary>The combinations, each with only the load cases that act.</summary>
    public IReadOnlyList<Combination> All { get; }

    /// <summary>The edition's clause, or the user's input.</summary>
    public Source Source { get; }

    /// <summary>The design spectral acceleration at short periods, in g; null where it is not given.</summary>
    public Step? Sds { get; }

    /// <summary>The clause that one combination comes from, which is SNI 1726 where SDS enters it.</summary>
    public Source SourceOf(Combination combination)
    {
        var usesSds = Sds is not null && Source != Source.Input && combination[LoadCase.E] > 0;
        return usesSds ? LoadStandards.SeismicCombinations : Source;
    }

    /// <summary>
    /// The gravity load that goes with the earthquake in capacity design. An absent case is a bare zero.
    /// </summary>
    public Expr WithEarthquake(Expr dead, Expr live) => LoadStandards.GravityWithEarthquake(dead, live, Sds);

    /// <summary>
    /// Strikes out the load cases that do not act, and then the combinations that are empty or repeated.
    /// </summary>
    private static List<Combination> ReducedTo(IReadOnlyList<LoadCase> cases, IEnumerable<Combination> combinations) =>
        combinations
            .Select(combination => new Combination([.. combination.Terms.Where(term => cases.Contains(term.Case))]))
            .Where(combination => combination.Terms.Length > 0)
            .DistinctBy(combination => string.Join(' ', combination.Terms.Order()))
            .ToList();

    /// <summary>
    /// Leaves out the combinations for a wind or an earthquake that is absent, and those that another covers.
    /// </summary>
    public static List<Combination> ThoseThatMayGovern(IReadOnlyList<LoadCase> cases, IEnumerable<Combination> all)
    {
        bool IsAbsentLateralLoad(LoadCase loadCase) => Combination.IsReversible(loadCase) && !cases.Contains(loadCase);

        var relevant = all.Where(one => !one.Terms.Any(term => IsAbsentLateralLoad(term.Case)));
        var reduced = ReducedTo(cases, relevant);
        return reduced.FindAll(one => !reduced.Exists(other => other != one && Covers(other, one)));
    }

    /// <summary>
    /// Every case but the dead load is left out where it helps, so a larger factor on it is never safer.
    /// </summary>
    private static bool Covers(Combination other, Combination one)
    {
        var hasSameDeadLoad = other[LoadCase.D] == one[LoadCase.D];
        var bothHaveOneTerm = other.Terms.Length == 1 && one.Terms.Length == 1;
        return (hasSameDeadLoad || bothHaveOneTerm) && one.Terms.All(term => other[term.Case] >= term.Factor);
    }

    /// <summary>The edition's combinations, with those of SNI 1726 for the earthquake where SDS is known.</summary>
    private IEnumerable<Combination> RecordStandardCombinations(
        Sheet sheet,
        MemberBasis basis,
        IReadOnlyList<LoadCase> cases
    )
    {
        if (cases.Contains(LoadCase.U))
        {
            return [LoadStandards.WithFactoredLoads];
        }

        var ofEdition = basis.Code.Loads.Combinations;
        if (!cases.Contains(LoadCase.E))
        {
            return ofEdition;
        }

        if (Sds is null)
        {
            sheet.Book.Skip("skip.vertical_earthquake");
            return ofEdition;
        }

        var rho = sheet.GivenOr("rho", basis.Seismic!.Redundancy, LoadStandards.SafeRedundancy, Unit.None);
        sheet.Remark("remarks.seismic_combinations", LoadStandards.SeismicCombinations);
        var withoutEarthquake = ofEdition.Where(combination => combination[LoadCase.E] == 0);
        return withoutEarthquake.Concat(LoadStandards.WithEarthquake(Sds.Value, rho.Value));
    }
}
