using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>Beams that were tested in a laboratory.</summary>
internal sealed class SpecimenKind : MemberKind<Specimen>
{
    public override string List => "specimens";

    public override string[] DefaultKeys => SpecimenReader.Keys;

    protected override Specimen? Read(Reading reading, Node node, Edition? code) =>
        SpecimenReader.Read(reading, node, code);

    protected override MemberResult Calculate(Specimen member) => new SpecimenResult(member);
}
