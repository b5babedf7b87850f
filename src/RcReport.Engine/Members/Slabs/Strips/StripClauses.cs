using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;
using static RcReport.Engine.Codes.Register.GeneralSubjects;
using static RcReport.Engine.Codes.Register.SlabSubjects;

namespace RcReport.Engine.Members.Slabs.Strips;

/// <summary>Rules on the clauses that any solid slab has: loads, materials, strength, bars and deflection.</summary>
internal static class StripClauses
{
    private static readonly string[] Strengths = ["slab_flexure/strength", "slab_shear/strength"];

    /// <summary>The ends of the bars, and the pattern of live load, are the kind's to rule on.</summary>
    public static void Rule(ClauseRegister register, SlabStrip strip, LoadCombinations combinations)
    {
        var chapter = strip.IsTwoWay ? TwoWay : OneWay;
        register.On(LoadSubjects.Loads).Engineer("reasons.loads_as_given");
        register.On(LoadSubjects.OtherLoads).Engineer("reasons.loads_as_given");
        register
            .On(SlabCombinations)
            .EngineerIf(combinations.Source == Source.Input, "reasons.own_combinations")
            .EngineerIfListed("skip.slab_uplift")
            .CheckedBy(Strengths);
        RuleOnMaterials(register, strip);
        register.On(chapter.Strength).CheckedBy(Strengths);
        register.On(chapter.Ductility).CheckedBy("slab_flexure/ductility");
        register.On(chapter.Bars).CheckedBy("slab_flexure/minimum", "slab_flexure/bar_spacing");
        register.On(chapter.Others).Engineer("reasons.slab_uniform");
        register
            .On(chapter.Thickness)
            .EngineerIfListed("skip.slab_beams", "skip.slab_deflection_needed", "skip.deflection")
            .CheckedBy("slab_thickness", StripFamilies.Deflection);
        register
            .On(SlabSubjects.SlabDeflection)
            .EngineerIfListed("skip.deflection", "skip.slab_root")
            .CheckedBy(StripFamilies.Deflection);
        register.On(JoistSubjects.Shrinkage).CheckedBy(StripFamilies.Shrinkage, "slab_flexure/minimum");
        var isMildSteel = register
            .Work.Decisions(StripFamilies.Cracking, "mild_steel")
            .Select(one => one.Holds)
            .DefaultIfEmpty()
            .All(holds => holds);
        register
            .On(SlabCracking)
            .NotApplicableIf(strip.IsTwoWay, "reasons.slab_two_way")
            .NotApplicableIf(isMildSteel, "reasons.mild_steel")
            .CheckedBy(StripFamilies.Cracking);
        register.On(SlabMesh).EngineerIfListed("skip.slab_mesh").NotApplicable("reasons.slab_no_mesh");
        register.On(SlabDiaphragm).Engineer("reasons.slab_diaphragm");
    }

    private static void RuleOnMaterials(ClauseRegister register, SlabStrip strip)
    {
        register
            .On(SlabConcrete)
            .EngineerIf(!register.Code.Has(MaterialRules.MinimumConcreteClause), "reasons.unverified")
            .CheckedBy("materials/concrete");
        register
            .On(Lightweight)
            .NotApplicableIf(strip.Materials.Lambda.Value >= 1, "reasons.normal_weight")
            .CheckedBy(Strengths);
        register
            .On(ExposureStrength)
            .EngineerIf(strip.Basis.Concrete.ExposureClasses.Count == 0, "reasons.no_exposure_class")
            .EngineerIf(!register.Code.Has(MaterialRules.ExposureStrengthClause), "reasons.unverified")
            .CheckedBy("materials/exposure");
        register.On(ConcreteMix).Engineer("reasons.specification");
        register.On(BarProduct).Engineer("reasons.specification");
        register.On(AggregateSize).EngineerIfListed("skip.aggregate").CheckedBy("materials/aggregate");
        register.On(SlabSubjects.SlabSteel).CheckedBy("materials/steel");
        register.On(DeformedBars).EngineerIfListed("warnings.plain_bars").NotApplicable("reasons.no_plain_bars");
        register.On(SlabCover).CheckedBy("bars/cover");
        register.On(SlabGaps).CheckedBy("bars/spacing");
    }
}
