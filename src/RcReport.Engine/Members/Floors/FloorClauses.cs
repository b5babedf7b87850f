using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using static RcReport.Engine.Codes.Register.JoistSubjects;

namespace RcReport.Engine.Members.Floors;

/// <summary>Rules on the clauses about a floor as a whole and its topping. Its ribs rule on those for beams.</summary>
/// <param name="register">Takes the rulings.</param>
/// <param name="floor">The floor.</param>
/// <param name="isJoist">Its ribs are within the limits for joists.</param>
internal sealed class FloorClauses(ClauseRegister register, Floor floor, bool isJoist)
{
    public void Rule(LoadCombinations combinations)
    {
        StructureClauses.Rule(register, floor, combinations);
        register.On(LoadSubjects.LivePattern).NotApplicable("reasons.one_panel");
        register.On(GeneralSubjects.Joints).EngineerIfListed("skip.floor_edges").Engineer("reasons.supports");

        RuleOnJoists(!floor.IsWaffle, OneWayJoists, OneWayJoistBar, OneWayTopping);
        RuleOnJoists(floor.IsWaffle, TwoWayJoists, TwoWayJoistBar, TwoWayTopping);
        RuleOnTopping();
    }

    private void RuleOnJoists(bool isThisSort, Subject limits, Subject bottomBar, Subject topping)
    {
        RegisterEntry On(Subject subject) => register.On(subject).NotApplicableIf(!isThisSort, "reasons.other_joists");

        // The limits decide how the ribs' shear and cover are checked.
        On(limits).CheckedBy("shear/strength", "bars/cover");
        On(bottomBar)
            .NotApplicableIf(!isJoist, "reasons.no_joist")
            .EngineerIfListed("skip.cut_offs", "skip.support_width")
            .CheckedBy("ends/hook");
        On(topping).CheckedBy("topping/thickness", "topping/strength", "topping/shrinkage");
    }

    private void RuleOnTopping()
    {
        register.On(FlexureSubjects.FlexuralStrength).CheckedBy("topping/strength", "topping/shear");
        register.On(Shrinkage).CheckedBy("topping/shrinkage", "topping/spacing");
        register.On(ShrinkageAnchorage).Engineer("reasons.no_bar_list");
        register.On(GeneralSubjects.AggregateSize).EngineerIfListed("skip.aggregate").CheckedBy("topping/aggregate");
    }
}
