using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Model;

/// <summary>One of a panel's four layers of bars: along an axis, for the span or over the supports.</summary>
internal readonly record struct SlabLayer(Axis Along, bool IsSupport)
{
    /// <summary>Its key in a project file, and its part in the ids of steps.</summary>
    public string Name => IsSupport ? "support" : "span";

    public Message Caption => new($"slabs.{Name}_along", AxisPlace.NameOf(Along));

    /// <summary>The layer at the same face that crosses it.</summary>
    public SlabLayer Crossing => this with { Along = Along.Crossing() };
}

/// <summary>The top bars of a frame run on from panel to panel, so those along one axis lie outermost in all of them.</summary>
/// <param name="Outermost">That axis.</param>
/// <param name="Diameter">Of the thickest of those bars, under which the others lie, mm; 0 where there are none.</param>
internal sealed record TopLayers(Axis Outermost, double Diameter);

/// <summary>The bars of every layer that a panel has.</summary>
internal sealed class SlabSteel : Dictionary<SlabLayer, SpacedBars>;

/// <summary>The families of a panel's groups of steps, beside those of its strips.</summary>
internal static class SlabFamilies
{
    public const string Panel = "slab_panel";
    public const string Load = "slab_load";
    public const string Moment = "slab_moment";
    public const string Thickness = "slab_thickness";
    public const string Sag = "slab_sag";
    public const string Fit = "slab_fit";
    public const string Anchorage = "slab_anchorage";
}
