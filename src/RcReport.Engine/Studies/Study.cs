using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Studies;

/// <summary>One member with some of its keys changed. <paramref name="Values"/> are as the file writes them.</summary>
internal sealed record Variant(IReadOnlyList<string> Values, IMember Member);

/// <summary>A member run over every combination of the listed values.</summary>
/// <param name="Id">The study's own id.</param>
/// <param name="Name">Its title, where the user gives one.</param>
/// <param name="MemberId">The member that it varies.</param>
/// <param name="Keys">The keys whose values change.</param>
/// <param name="Variants">One for each combination, with the last key changing fastest.</param>
/// <param name="Results">The steps and checks to tabulate, and where the file names each.</param>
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
    public int ValuesOfLastKey { get; init; }
}
