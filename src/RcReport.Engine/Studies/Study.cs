using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Studies;

/// <summary>One member with some of its keys changed. <paramref name="Values"/> are as the file writes them.</summary>
internal sealed record Variant(IReadOnlyList<string> Values, IMember Member);

/// <summary>A member run over every combination of the listed values, the last key changing fastest.</summary>
internal sealed record Study(
    string Id,
    string? Name,
    string MemberId,
    IReadOnlyList<string> Keys,
    IReadOnlyList<Variant> Variants,
    IReadOnlyList<(string Id, Location Location)> Results
)
{
    /// <summary>How many values the last key has.</summary>
    public int LastCount { get; init; }
}
