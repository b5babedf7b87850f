using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams;

/// <summary>Beams, analysed from their spans or checked for given forces.</summary>
internal sealed class BeamKind : MemberKind<Beam>
{
    public override string List => "beams";

    public override string[] DefaultKeys => BeamReader.Keys;

    protected override Beam? Read(Reading reading, Node node, Edition? code) => BeamReader.Read(reading, node, code);

    protected override MemberResult Calculate(Beam member) => new BeamResult(member);
}
