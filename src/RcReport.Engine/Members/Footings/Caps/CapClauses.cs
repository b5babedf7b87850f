using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using static RcReport.Engine.Codes.Register.PileSubjects;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>Rules on the clauses that only a pile cap has.</summary>
internal static class CapClauses
{
    public static void Rule(ClauseRegister register, PreparedFooting cap, CapSupport support)
    {
        const string Piles = CapFamilies.Piles;
        var demand = support.Demand;
        var isPulled = demand.Factored.Exists(load => load.Piles.Min() < -PileDemand.NoForce);
        register
            .On(PileLoads)
            .CheckedBy($"{Piles}/compression", $"{Piles}/tension", $"{Piles}/moment", CapFamilies.Rim);
        register
            .On(PileLateral)
            .NotApplicableIf(demand.Pushed is null, "reasons.footing_no_shear")
            .EngineerIfListed("skip.piles_lateral")
            .CheckedBy($"{Piles}/lateral");
        register.On(PileSettlement).EngineerIfListed("skip.footing_ground");
        register.On(CapDepth).CheckedBy(FootingFamilies.Depth);
        register.On(CapReactions).CheckedBy(FootingFamilies.Flexure, FootingFamilies.Shear, FootingFamilies.Punching);
        string[] shears =
        [
            FootingFamilies.Shear,
            FootingFamilies.Punching,
            CapFamilies.PilePunching,
            CapFamilies.DeepShear,
        ];
        register
            .On(CapShear)
            .NotApplicableIf(register.Work.ChecksOf(shears).Count == 0, "reasons.footing_short")
            .CheckedBy(shears);
        register.On(CapStruts).NotApplicable("reasons.cap_by_sections");
        register.On(PileShafts).EngineerIfListed("skip.piles_own");
        register.On(PileTension).NotApplicableIf(!isPulled, "reasons.piles_not_pulled").CheckedBy(CapFamilies.Heads);
        register
            .On(PileConfinement)
            .NotApplicableIf(cap.Footing.Basis.Seismic is null, "reasons.no_system")
            .NotApplicableIf(!cap.HasEarthquakeRules, "reasons.other_system")
            .EngineerIfListed("skip.piles_own");
    }
}
