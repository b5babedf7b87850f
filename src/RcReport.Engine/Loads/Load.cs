using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Loads;

/// <summary>A load, downward positive, on the listed spans (indices from 0). Positions run from each span's left end.</summary>
internal abstract record Load
{
    public LoadCase Case { get; init; }

    public string? Name { get; init; }

    public IReadOnlyList<int> Spans { get; init; } = [];
}
