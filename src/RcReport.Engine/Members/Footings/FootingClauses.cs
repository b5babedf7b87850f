using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Caps;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using static RcReport.Engine.Codes.Register.FootingSubjects;
using static RcReport.Engine.Codes.Register.GeneralSubjects;
using static RcReport.Engine.Members.Footings.Model.FootingFamilies;

namespace RcReport.Engine.Members.Footings;

/// <summary>Rules on the clauses about a footing.</summary>
internal sealed class FootingClauses(ClauseRegister register, CheckedFooting built)
{
    private static readonly string[] Strengths = [$"{Flexure}/strength", Shear, Punching, Joint];

    private readonly PreparedFooting prepared = built.Prepared;
    private readonly Footing footing = built.Prepared.Footing;

    /// <summary>The checked footing is null under an edition that has no rules for footings.</summary>
    public static void Rule(ClauseRegister register, CheckedFooting? built)
    {
        if (built is null)
        {
            register.On(FootingRulesUnknown).EngineerIfListed("skip.footing_edition");
            return;
        }

        var prepared = built.Prepared;
        LoadClauses.Rule(register, prepared.Footing.Basis, prepared.Combinations, Strengths, FootingCombinations);
        var clauses = new FootingClauses(register, built);
        clauses.RuleOnMaterials();
        if (built.Support is CapSupport piles)
        {
            CapClauses.Rule(register, prepared, piles);
        }
        else
        {
            clauses.RuleOnSoil();
        }

        register.On(FootingSettlement).EngineerIfListed("skip.footing_ground");
        clauses.RuleOnSlab();
        clauses.RuleOnTopBars();
        clauses.RuleOnBarEnds();
        clauses.RuleOnJoint();
        clauses.RuleOnEarthquake();
    }

    private void RuleOnMaterials()
    {
        register
            .On(FootingConcrete)
            .EngineerIf(!register.Code.Has(MaterialRules.MinimumConcreteClause), "reasons.unverified")
            .CheckedBy("materials/concrete");
        register
            .On(Lightweight)
            .NotApplicableIf(prepared.Materials.Lambda.Value >= 1, "reasons.normal_weight")
            .CheckedBy(Strengths);
        register
            .On(ExposureStrength)
            .EngineerIf(footing.Basis.Concrete.ExposureClasses.Count == 0, "reasons.no_exposure_class")
            .EngineerIf(!register.Code.Has(MaterialRules.ExposureStrengthClause), "reasons.unverified")
            .CheckedBy("materials/exposure");
        register.On(ConcreteMix).Engineer("reasons.specification");
        register.On(AggregateSize).EngineerIfListed("skip.aggregate").CheckedBy("materials/aggregate");
        register.On(FootingSteel).CheckedBy("materials/steel");
        register.On(DeformedBars).EngineerIfListed("warnings.plain_bars").NotApplicable("reasons.no_plain_bars");
        register.On(BarProduct).Engineer("reasons.specification");
        register.On(FootingCover).CheckedBy("bars/cover");
    }

    private void RuleOnSoil()
    {
        var loads = prepared.Loads.Service;
        register.On(FootingArea).CheckedBy(Bearing, $"{Stability}/overturning", Pressure);
        register
            .On(FootingSliding)
            .NotApplicableIf(loads.All(load => load.Forces.Shear == 0), "reasons.footing_no_shear")
            .EngineerIfListed("skip.footing_friction", "skip.footing_tied")
            .NotApplicableIf(footing.IsTied, "reasons.footing_tied")
            .CheckedBy($"{Stability}/sliding");
        register
            .On(FootingUplift)
            .NotApplicableIf(loads.All(load => load.Forces.P >= 0), "reasons.footing_no_pull")
            .CheckedBy($"{Stability}/uplift");
        register.On(FootingDepth).CheckedBy(Depth);
    }

    private void RuleOnSlab()
    {
        var isLoaded = built.Section.Reactions.Count > 0;
        var hasShear = register.Work.ChecksOf(Shear).Count > 0;
        var isUnbent = isLoaded && register.Work.ChecksOf($"{Flexure}/strength", $"{TopFlexure}/strength").Count == 0;
        var hasBand = register.Work.ChecksOf(Band).Count > 0;
        register.On(FootingOtherShapes).NotApplicable("reasons.footing_isolated");
        register.On(FootingFlexure).CheckedBy(Flexure, TopFlexure);
        register
            .On(FootingBand)
            .NotApplicableIf(footing.Plan.X == footing.Plan.Y, "reasons.footing_square")
            .NotApplicableIf(isLoaded && !hasBand, "remarks.footing_no_moment")
            .CheckedBy(Band);
        register
            .On(FlexureSubjects.Ductility)
            .NotApplicableIf(isUnbent, "remarks.footing_no_moment")
            .CheckedBy($"{Flexure}/ductility", $"{TopFlexure}/ductility");
        register.On(FootingLeastSteel).CheckedBy($"{Flexure}/minimum", $"{Transfer}/near_column");
        register.On(FootingSpacing).CheckedBy(Bars);
        register.On(FootingShear).NotApplicableIf(isLoaded && !hasShear, "reasons.footing_short").CheckedBy(Shear);
        register
            .On(FootingPunching)
            .NotApplicableIf(isLoaded && built.Perimeter is null, "reasons.footing_short")
            .CheckedBy(Punching);
        register
            .On(FootingTransfer)
            .NotApplicableIf(isUnbent, "remarks.footing_no_moment")
            .CheckedBy($"{Transfer}/transfer", $"{Flexure}/strength");
        register.On(FootingDevelopment).NotApplicableIf(isUnbent, "remarks.footing_no_moment").CheckedBy(Anchorage);
    }

    private void RuleOnTopBars()
    {
        var isTopBent = register.Work.ChecksOf($"{TopFlexure}/strength").Count > 0;
        register
            .On(FootingTopSteel)
            .NotApplicableIf(!isTopBent, "reasons.footing_top_unbent")
            .CheckedBy($"{TopFlexure}/minimum");
        register
            .On(SlabSubjects.GapBetweenMats)
            .NotApplicableIf(footing.Top is null, "reasons.footing_one_mat")
            .CheckedBy("bars/mats");
    }

    /// <summary>The ends of the mats' bars, of the dowels and of the piles' bars.</summary>
    private void RuleOnBarEnds()
    {
        string[] ends = [Anchorage, Dowels, CapFamilies.Heads];
        var hasStraightLength = register.Work.Steps.Any(step => step.Name == "ld");
        var hasHooks = register.Work.Steps.Any(step => step.Name is "ldh" or "h_hook");
        register
            .On(FootingStraightBars)
            .NotApplicableIf(!hasStraightLength, "remarks.footing_no_moment")
            .CheckedBy(ends);
        register.On(FootingHooks).NotApplicableIf(!hasHooks, "reasons.footing_no_hooks").CheckedBy(ends);
    }

    private void RuleOnJoint()
    {
        register.On(FootingColumnBearing).CheckedBy($"{Joint}/bearing", $"{Joint}/tension", $"{Joint}/moment", Dowels);
        register.On(FootingDowels).EngineerIfListed("skip.footing_column_bars").CheckedBy($"{Joint}/dowels", Dowels);
        register
            .On(FootingFriction)
            .NotApplicableIf(prepared.Loads.Factored.All(load => load.Forces.Shear == 0), "reasons.footing_no_shear")
            .CheckedBy($"{Joint}/friction");
    }

    private void RuleOnEarthquake()
    {
        var isPulled = prepared.Loads.Factored.Any(load => load.HasEarthquake && load.Forces.P < 0);
        Seismic(FootingSeismicDowels).EngineerIfListed("skip.footing_column_bars").CheckedBy(Dowels);
        Seismic(FootingEdgeHoops).EngineerIfListed("skip.footing_edge_hoops").NotApplicable("reasons.footing_far_edge");
        Seismic(FootingSeismicTop).NotApplicableIf(!isPulled, "reasons.footing_no_pull").CheckedBy(TopFlexure);

        // A structure rules on its own tie beams.
        if (prepared.Book.Part is null || !footing.IsTied)
        {
            Seismic(FootingTies).Engineer("reasons.footing_tie_beams");
        }
    }

    private RegisterEntry Seismic(Subject subject) =>
        register
            .On(subject)
            .NotApplicableIf(footing.Basis.Seismic is null, "reasons.no_system")
            .NotApplicableIf(!prepared.HasEarthquakeRules, "reasons.other_system");
}
