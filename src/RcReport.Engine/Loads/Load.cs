using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Loads;

/// <summary>A load, downward positive.</summary>
internal abstract record Load
{
    public LoadCase Case { get; init; }

    /// <summary>The user's own name for it.</summary>
    public string? Name { get; init; }

    /// <summary>The spans that it acts on, by index from 0. Positions run from each span's left end.</summary>
    public IReadOnlyList<int> Spans { get; init; } = [];
}
