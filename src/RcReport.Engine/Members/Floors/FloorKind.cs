using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Floors;

/// <summary>Ribbed and waffle floors.</summary>
internal sealed class FloorKind : MemberKind<Floor>
{
    public override string List => "floors";

    public override Help Help => new("Ribbed and waffle floors.", "Pelat berusuk dan pelat wafel.");

    public override KeySet Keys => FloorKeys.All;

    protected override Floor? Read(Fields fields, Edition? code) => FloorReader.Read(fields, code);

    protected override MemberResult Calculate(Floor member)
    {
        var result = new FloorResult(member);
        result.RefuseUnknownTypes(member);
        return result;
    }
}
