using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Beams.Clauses;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Frames.Seismic;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Frames;

/// <summary>Rules on the clauses about a frame as a whole. Its beams rule on their own.</summary>
internal static class FrameClauses
{
    public static void Rule(
        ClauseRegister register,
        Frame frame,
        LoadCombinations combinations,
        IReadOnlyList<FrameLine> lines,
        bool hasColumns
    )
    {
        // Its parts are handed factored forces, which the frame's own combinations gave.
        register.Withdraw(LoadSubjects.Combinations, ColumnSubjects.ColumnCombinations);
        StructureClauses.Rule(register, frame, combinations);
        if (frame.Earthquake is not null)
        {
            FrameEarthquakeClauses.Rule(register, frame.Basis, GeneralClauses.Strengths);
        }

        register.On(LoadSubjects.LivePattern).CheckedBy(GeneralClauses.Strengths);
        if (hasColumns)
        {
            RuleOnColumns(register);
        }
        else
        {
            register
                .On(LoadSubjects.SecondOrder)
                .EngineerIfListed("skip.columns", "skip.columns_under_earthquake")
                .Engineer("reasons.supports");
        }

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

    /// <summary>What a column alone must take on trust, the frame's own analysis settles.</summary>
    private static void RuleOnColumns(ClauseRegister register)
    {
        SkeletonResult.RuleOnJoints(register);
        register.Withdraw(
            ColumnSubjects.ColumnAnalysis,
            ColumnSubjects.ColumnLengthFactor,
            ColumnSubjects.ColumnSwayBeams
        );
        register.On(ColumnSubjects.ColumnCombinations).CheckedBy(ColumnFamilies.Interaction);
        register.On(ColumnSubjects.ColumnAnalysis).CheckedBy(ColumnFamilies.Interaction);
        register
            .On(ColumnSubjects.ColumnLengthFactor)
            .CheckedBy(StoreySway.Family, ColumnFamilies.Slenderness, ColumnFamilies.Interaction);

        var isBraced = register.Work.Decisions(StoreySway.Family, "braced_storeys").All(decision => decision.Holds);
        register
            .On(ColumnSubjects.ColumnSwayBeams)
            .NotApplicableIf(isBraced, "reasons.column_no_sway")
            .CheckedBy(StoreySway.Family, "flexure/strength");
    }
}
