using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>Beams that were tested in a laboratory.</summary>
internal sealed class SpecimenKind : MemberKind<Specimen>
{
    public override string List => "specimens";

    public override Help Help => new("Test beams.", "Balok uji.");

    public override KeySet Keys => SpecimenKeys.All;

    protected override Specimen? Read(Fields fields, Edition? code) => SpecimenReader.Read(fields, code);

    protected override MemberResult Calculate(Specimen member) => new SpecimenResult(member);
}
