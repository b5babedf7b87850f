using RcReport.Engine.Codes.Register;
using static RcReport.Engine.Codes.Register.AnchorageSubjects;

namespace RcReport.Engine.Members.Beams.Clauses;

/// <summary>Rules on the clauses about the lengths, the ends and the splices of a beam's bars.</summary>
internal sealed class AnchorageClauses(ClauseRegister register, BeamFacts beam)
{
    public void Rule()
    {
        RuleOnDevelopment();
        RuleOnEnds();
        RuleOnSplices();
        RuleOnIntegrity();
    }

    private void RuleOnDevelopment()
    {
        OnLengths(Development).CheckedBy("along");
        register
            .On(CompressionDevelopment)
            .EngineerIfListed("skip.no_moment")
            .NotApplicableIf(!beam.ReliesOnCompressionBars, "reasons.no_compression_bars")
            .EngineerIf(!beam.HasBarList, "reasons.no_bar_list")
            .CheckedBy("along");
        register
            .On(HighStrengthBars)
            .EngineerIfListed("skip.high_strength_bars")
            .NotApplicableIf(!beam.HasHighStrengthBars, "reasons.usual_strength")
            .CheckedBy("confinement");
        OnBarList(CutOffs).CheckedBy("along");
        OnBarList(TopBarExtension).NotApplicableIf(!beam.Hogs, "reasons.no_hogging").CheckedBy("along");
        register.On(Haunches).NotApplicable("reasons.prismatic");
    }

    private void RuleOnEnds()
    {
        OnLengths(Hooks).CheckedBy("ends/hook", "ends/tip");
        OnLengths(HookTies).CheckedBy("ends/hook_ties");
        OnBarList(BarsIntoSupport)
            .NotApplicableIf(beam.IsCantilever, "reasons.cantilever")
            .CheckedBy("ends/into_support", "ends/embedment");
        OnLengths(PositiveBarSize)
            .NotApplicableIf(beam.IsCantilever, "reasons.cantilever")
            .CheckedBy("ends/inflection");
    }

    private void RuleOnSplices()
    {
        OnLengths(Splices).CheckedBy("laps");
        OnBarList(Couplers).Engineer("reasons.specification");
    }

    private void RuleOnIntegrity()
    {
        var isPerimeter = beam.Beam.IsPerimeter;
        OnBarList(PerimeterIntegrity)
            .NotApplicableIf(!isPerimeter, "reasons.not_perimeter")
            .CheckedBy("ends/two_bars", "ends/top_through", "ends/closed");
        OnBarList(InnerIntegrity)
            .NotApplicableIf(isPerimeter, "reasons.perimeter")
            .CheckedBy("ends/two_bars", "ends/into_support");
        register.On(IntegrityThroughColumns).Engineer("reasons.supports");
        OnLengths(IntegrityEnds).CheckedBy("ends/integrity");
    }

    private RegisterEntry OnBarList(Subject subject) =>
        register.On(subject).EngineerIfListed("skip.bar_sizes").EngineerIf(!beam.HasBarList, "reasons.no_bar_list");

    /// <summary>The code gives no lengths for plain bars.</summary>
    private RegisterEntry OnLengths(Subject subject) => OnBarList(subject).EngineerIfListed("skip.plain_anchorage");
}
