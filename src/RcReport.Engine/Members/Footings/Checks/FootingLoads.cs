using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>Every load on a footing: those for the ground, and those for the concrete.</summary>
internal sealed record FootingLoads(IReadOnlyList<FootingLoad> Service, IReadOnlyList<FootingLoad> Factored)
{
    /// <summary>The footing's own weight takes the factor on dead load as a combination's name prints it.</summary>
    private const int FactorDecimals = 4;

    /// <summary>Combines the footing's cases. Its edition must have rules for footings.</summary>
    public static FootingLoads Of(Footing footing)
    {
        if (footing.Cases.Count == 0)
        {
            return new(footing.ServiceLoads, footing.FactoredLoads);
        }

        var factored = new LoadCombinations(new Worksheet(isDraft: true), footing.Basis, CasesOf(footing)).All;
        return new(
            [.. footing.ServiceLoads, .. Combined(footing, ServiceCombinations(footing))],
            [.. footing.FactoredLoads, .. Combined(footing, factored)]
        );
    }

    /// <summary>The cases that act. Dead load always does, as the footing's own weight.</summary>
    public static List<LoadCase> CasesOf(Footing footing) =>
        [.. footing.Cases.SelectMany(set => set.Forces).Select(one => one.Case).Append(LoadCase.D).Distinct().Order()];

    /// <summary>Those for allowable stresses. As in the factored ones, ρ and the vertical effect come with SDS.</summary>
    public static List<Combination> ServiceCombinations(Footing footing)
    {
        var seismic = footing.Basis.Seismic;
        var rho = seismic?.Redundancy?.Value ?? (seismic?.Sds is null ? 1 : LoadStandards.SafeRedundancy);
        var all = SoilStandards.Service(footing.Code.Footings!.ServiceWind, seismic?.Sds?.Value ?? 0, rho);
        return LoadCombinations.ThoseThatMayGovern(CasesOf(footing), all);
    }

    private static IEnumerable<FootingLoad> Combined(Footing footing, IEnumerable<Combination> combinations)
    {
        var signed = SignedCombinations.Of(combinations).ToList();
        var names = signed.ConvertAll(SignedCombinations.NameOf);
        return footing.Cases.SelectMany(set => signed.Select((factors, i) => LoadOf(set, factors, names[i])));
    }

    private static FootingLoad LoadOf(CaseSet set, Combination factors, Message name)
    {
        BaseForces sum = default;
        foreach (var (loadCase, forces) in set.Forces)
        {
            sum += factors[loadCase] * forces;
        }

        return new FootingLoad(name, sum, Math.Round(factors[LoadCase.D], FactorDecimals))
        {
            Place = set.PlaceUnder(factors),
            HasEarthquake = factors[LoadCase.E] != 0,
            HasWind = factors[LoadCase.W] != 0,
            Factors = factors,
            Set = set,
        };
    }
}
