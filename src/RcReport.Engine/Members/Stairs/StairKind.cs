using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Input;
using RcReport.Engine.Members.Stairs.Input;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs;

/// <summary>Flights of stairs with their landings.</summary>
internal sealed class StairKind : MemberKind<Stair>
{
    public override string List => "stairs";

    public override Help Help =>
        new(
            "Stairs. Each is one flight with its landings, which spans from its foot to its head as a one-way slab.",
            "Tangga. Masing-masing satu lengan beserta bordesnya, yang membentang dari bawah ke atas sebagai pelat satu arah."
        );

    public override KeySet Keys => StairKeys.All;

    public override IReadOnlyList<Key> DefaultKeys => SlabKeys.FromDefaults;

    protected override Stair? Read(Fields fields, Edition? code) => StairReader.Read(fields, code);

    protected override MemberResult Calculate(Stair member) => StairResult.Of(member);
}
