using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Floors;

/// <summary>Ribbed and waffle floors.</summary>
internal sealed class FloorKind : MemberKind<Floor>
{
    public override string List => "floors";

    public override string[] DefaultKeys => FloorReader.Keys;

    protected override Floor? Read(Reading reading, Node node, Edition? code) => FloorReader.Read(reading, node, code);

    protected override MemberResult Calculate(Floor member)
    {
        var result = new FloorResult(member);
        result.RefuseUnknownTypes(member);
        return result;
    }
}
