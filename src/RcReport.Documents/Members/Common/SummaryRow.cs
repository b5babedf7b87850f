namespace RcReport.Documents.Members.Common;

/// <summary>A member's section, its heaviest bars at each face and its heaviest stirrups, as the summary prints them.</summary>
internal sealed record SummaryRow(Text Section, Text TopBars, Text BottomBars, Text Stirrups)
{
    /// <summary>For a member that has no bars, or leaves them to its parts.</summary>
    public static SummaryRow WithoutBars(Text description) => new(description, Text.Empty, Text.Empty, Text.Empty);
}
