using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Beams.Clauses;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Frames;

/// <summary>Rules on the clauses about a frame as a whole. Its beams rule on their own.</summary>
internal static class FrameClauses
{
    public static void Rule(
        ClauseRegister register,
        Frame frame,
        LoadCombinations combinations,
        IReadOnlyList<FrameLine> lines
    )
    {
        StructureClauses.Rule(register, frame, combinations);
        register.On(LoadSubjects.LivePattern).CheckedBy(GeneralClauses.Strengths);
        register.On(LoadSubjects.SecondOrder).EngineerIfListed("skip.columns").Engineer("reasons.supports");
        register
            .On(FlexureSubjects.FlexuralStrength)
            .EngineerIfListed("warnings.weak_bending")
            .CheckedBy("flexure/strength");
        register
            .On(ShearSubjects.BiaxialShear)
            .EngineerIfListed("warnings.weak_bending")
            .NotApplicable("reasons.one_plane");

        var isListed = lines.All(line => line.Schedule is not null);
        bool? hasLaps = isListed ? lines.Any(line => line.Schedule!.Laps.Count > 0) : null;
        SpliceClauses.Rule(register, frame.Basis.Seismic?.System, hasLaps);
        GeneralClauses.RuleOutJoists(register);
    }
}
