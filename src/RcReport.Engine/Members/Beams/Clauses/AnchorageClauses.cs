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
        OnLengths(Development).CheckedBy("along", "ends/tip");
        register
            .On(CompressionDevelopment)
            .EngineerIfListed("skip.no_moment")
            .NotApplicableIf(!beam.ReliesOnCompressionBars, "reasons.no_compression_bars")
            .EngineerIf(!beam.HasBarList, "reasons.no_bar_list")
            .CheckedBy("along");
        register
            .On(CutOffs)
            .EngineerIfListed("skip.bar_sizes", "skip.given_cut_offs")
            .EngineerIf(!beam.HasBarList, "reasons.no_bar_list")
            .CheckedBy("cutoff", "along");
        OnBarList(TopBarExtension).NotApplicableIf(!beam.Hogs, "reasons.no_hogging").CheckedBy("cutoff", "along");
        register.On(Haunches).NotApplicable("reasons.prismatic");
        register
            .On(HighStrengthBars)
            .NotApplicableIf(!beam.HasHighStrengthBars, "reasons.usual_strength")
            .EngineerIfListed("skip.high_strength_bars")
            .CheckedBy("confinement");
    }

    private void RuleOnEnds()
    {
        OnLengths(Hooks)
            .NotApplicableIf(!beam.HasOuterSupport && !beam.HasFreeEnd, "reasons.no_end")
            .EngineerIfListed("skip.support_width", "skip.support_anchorage")
            .CheckedBy("ends/hook", "ends/tip", "ends/embedment");

        // The cover round a hook in a support is the support's own.
        OnLengths(HookTies)
            .EngineerIf(beam.HasOuterSupport, "reasons.supports")
            .NotApplicableIf(!beam.HasFreeEnd, "reasons.no_end")
            .CheckedBy("ends/hook_ties", "ends/tip");
        OnBarList(BarsIntoSupport)
            .NotApplicableIf(beam.IsCantilever || !beam.Sags, "reasons.no_sagging")
            .CheckedBy("ends/into_support", "ends/embedment");

        // At a simple support the rule is met by hooks, which the embedment puts past the centre line.
        OnLengths(PositiveBarSize)
            .NotApplicableIf(beam.IsCantilever || !beam.Sags, "reasons.no_sagging")
            .CheckedBy("ends/inflection", "ends/embedment", "ends/into_support");
    }

    /// <summary>A frame splices the bars of its beams line by line, and rules on that itself.</summary>
    private void RuleOnSplices()
    {
        var isSplicedByFrame = beam.HasBarList && beam.HasLaps is null;
        if (!isSplicedByFrame)
        {
            SpliceClauses.Rule(register, beam.System, beam.HasLaps);
        }
    }

    private void RuleOnIntegrity()
    {
        var isPerimeter = beam.Beam.IsPerimeter;
        OnIntegrity(PerimeterIntegrity)
            .NotApplicableIf(!isPerimeter, "reasons.not_perimeter")
            .CheckedBy("ends/two_bars", "ends/top_through", "ends/bottom_through", "ends/closed");
        OnIntegrity(InnerIntegrity)
            .NotApplicableIf(isPerimeter, "reasons.perimeter")
            .CheckedBy("ends/two_bars", "ends/into_support");
        OnIntegrity(IntegrityThroughColumns).Engineer("reasons.supports");
        OnIntegrity(IntegrityEnds)
            .NotApplicableIf(!isPerimeter && beam.IsEnclosed, "reasons.enclosed")
            .EngineerIfListed("skip.plain_anchorage", "skip.support_width")
            .CheckedBy("ends/hook", "laps/length", "ends/two_bars");
    }

    /// <summary>A joist has a rule of its own, which its floor rules on.</summary>
    private RegisterEntry OnIntegrity(Subject subject) =>
        OnBarList(subject)
            .NotApplicableIf(beam.Beam.IsJoist, "reasons.joist")
            .NotApplicableIf(beam.IsCantilever, "reasons.cantilever");

    private RegisterEntry OnBarList(Subject subject) =>
        register.On(subject).EngineerIfListed("skip.bar_sizes").EngineerIf(!beam.HasBarList, "reasons.no_bar_list");

    /// <summary>The code gives no lengths for plain bars.</summary>
    private RegisterEntry OnLengths(Subject subject) => OnBarList(subject).EngineerIfListed("skip.plain_anchorage");
}
