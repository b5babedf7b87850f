using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Input;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings;

/// <summary>Pads and pile caps, designed or checked for a column's forces.</summary>
internal sealed class FootingKind : MemberKind<Footing>
{
    public override string List => "footings";

    public override Help Help =>
        new(
            "Pads and pile caps. Each has a column, its forces, and the soil or the piles under it.",
            "Fondasi telapak dan pile cap, masing-masing dengan kolom, gaya-gayanya, dan tanah atau tiang di bawahnya."
        );

    public override KeySet Keys => FootingKeys.All;

    public override IReadOnlyList<Key> DefaultKeys => FootingKeys.FromDefaults;

    protected override Footing? Read(Fields fields, Edition? code) => FootingReader.Read(fields, code);

    protected override MemberResult Calculate(Footing member) => FootingResult.Of(member);
}
