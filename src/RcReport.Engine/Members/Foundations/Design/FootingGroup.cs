using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>Column bases that get the same footing.</summary>
/// <param name="Names">Of the bases.</param>
/// <param name="IsFlush">By axis: the columns stand at a boundary that crosses it.</param>
internal sealed record FootingGroup(IReadOnlySet<string> Names, ByAxis<bool> IsFlush)
{
    public bool IsAtBoundary => IsFlush.X || IsFlush.Y;

    /// <summary>Its own among a building's bases, in their order.</summary>
    public List<ColumnBase> Among(IEnumerable<ColumnBase> bases) =>
        [.. bases.Where(column => Names.Contains(column.Name))];
}
