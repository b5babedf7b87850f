using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Input;
using RcReport.Engine.Members.Slabs.Model;

namespace RcReport.Engine.Members.Slabs;

/// <summary>Panels of solid slab.</summary>
internal sealed class SlabKind : MemberKind<SolidSlab>
{
    public override string List => "slabs";

    public override Help Help =>
        new(
            "Panels of solid slab: one-way, two-way or cantilevered.",
            "Panel pelat pejal: satu arah, dua arah, atau kantilever."
        );

    public override KeySet Keys => SlabKeys.All;

    public override IReadOnlyList<Key> DefaultKeys => SlabKeys.FromDefaults;

    protected override SolidSlab? Read(Fields fields, Edition? code) => SlabReader.Read(fields, code);

    protected override MemberResult Calculate(SolidSlab member) => SlabResult.Of(member);
}
