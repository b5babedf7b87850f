using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Joints.Checks;
using RcReport.Engine.Members.Joints.Model;

namespace RcReport.Engine.Members.Joints;

/// <summary>A calculated joint.</summary>
internal sealed class JointResult : MemberResult
{
    private JointResult(Joint joint, string? part)
        : base(joint.Basis, part) => Joint = joint;

    /// <summary>As it was asked for.</summary>
    public Joint Joint { get; }

    /// <summary>Its ties, forces and strengths; null under an edition that has no rules for joints.</summary>
    public CheckedJoint? Checked { get; private set; }

    public override bool IsDesigned => Joint.Ties.Size is null || Joint.Ties.Spacing is null;

    /// <summary>Designs what is left open of the ties, and checks the joint.</summary>
    /// <param name="joint">The joint.</param>
    /// <param name="part">Its name within a frame or an import.</param>
    public static JointResult Of(Joint joint, string? part = null)
    {
        var result = new JointResult(joint, part);
        if (joint.Code.Joints is null)
        {
            result.Book.LeaveIncomplete("skip.joint_edition", joint.Code.Name);
            return result;
        }

        result.Checked = CheckedJoint.Record(result.Book, joint, new JointTieDesigner(joint).Design());
        return result;
    }

    /// <summary>That a building's ties have the least size, or a bar at each leg, says nothing of how far they are used.</summary>
    protected override bool MayGovern(Check check)
    {
        var isOfForm = check.Group.Family is ColumnFamilies.Ties or ColumnFamilies.Spiral && check.Name != "spacing";
        return base.MayGovern(check) && !(Joint.IsOfBuilding && isOfForm && check.Holds);
    }

    protected override void RuleOnClauses(ClauseRegister register) => JointClauses.Rule(register, Checked);
}
