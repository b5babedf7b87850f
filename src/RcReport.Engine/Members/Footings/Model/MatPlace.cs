using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Model;

/// <summary>One of a footing's four layers of bars: at the top or the bottom, running along an axis.</summary>
internal readonly record struct MatPlace(bool IsTop, Axis Axis)
{
    /// <summary>The two bottom layers, and then the two top ones.</summary>
    public static IReadOnlyList<MatPlace> All { get; } =
    [new(false, Axis.X), new(false, Axis.Y), new(true, Axis.X), new(true, Axis.Y)];

    /// <summary>Its bars on a footing; null where that has no top bars.</summary>
    public MatBars? On(Footing footing) => IsTop ? footing.Top?[Axis] : footing.Bottom[Axis];
}
