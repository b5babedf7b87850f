using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Frames;

/// <summary>Frames in space, whose beams are designed.</summary>
internal sealed class FrameKind : MemberKind<Frame>
{
    public override string List => "frames";

    public override string[] DefaultKeys => FrameReader.Keys;

    protected override Frame? Read(Reading reading, Node node, Edition? code) => FrameReader.Read(reading, node, code);

    protected override MemberResult Calculate(Frame member)
    {
        var result = new FrameResult(member);
        result.RefuseUnknownTypes(member);
        return result;
    }
}
