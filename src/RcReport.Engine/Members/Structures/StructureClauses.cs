using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Beams.Clauses;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Structures;

/// <summary>Rules on the clauses about loads and analysis, which a floor or a frame answers for in place of its beams.</summary>
internal static class StructureClauses
{
    public static void Rule(ClauseRegister register, Structure structure, LoadCombinations combinations)
    {
        LoadClauses.Rule(register, structure.Basis, combinations, GeneralClauses.Strengths);
        register.On(LoadSubjects.ElasticAnalysis).CheckedBy(GeneralClauses.Strengths);
        register.On(LoadSubjects.Coefficients).NotApplicable("reasons.not_used");
        register.On(LoadSubjects.MomentRedistribution).NotApplicable("reasons.not_used");
        register
            .On(LoadSubjects.FrameStiffness)
            .EngineerIf(structure.Stiffness != StiffnessModel.Cracked, "reasons.gross_stiffness")
            .CheckedBy(GeneralClauses.Strengths);
    }
}
