using RcReport.Engine.Members.Footings.Caps;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Footings.Pads;

namespace RcReport.Engine.Members.Footings.Design;

/// <summary>Tells from its ground how a footing is held up.</summary>
internal static class FootingSorts
{
    public static IFootingSort Of(Ground ground) =>
        ground switch
        {
            Soil => new PadSort(),
            Piles => new CapSort(),
            _ => throw new InvalidOperationException($"No footing stands on {ground.GetType().Name}."),
        };
}
