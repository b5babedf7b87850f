namespace RcReport.Documents.Members.Common;

/// <summary>How a member's bars lie, which decides what the summary's three columns of steel hold.</summary>
internal enum SteelLayout
{
    /// <summary>It has no bars of its own.</summary>
    None,

    /// <summary>Top bars, bottom bars and stirrups.</summary>
    Faces,

    /// <summary>All its bars, their share of the section, and its ties.</summary>
    Perimeter,
}

/// <summary>A member's section, its heaviest bars at each face and its heaviest stirrups, as the summary prints them.</summary>
internal sealed record SummaryRow(Text Section, Text TopBars, Text BottomBars, Text Stirrups)
{
    public SteelLayout Layout { get; init; } = SteelLayout.Faces;

    /// <summary>Its parts are so many that their rows leave out where the governing check is.</summary>
    public bool HasManyParts { get; init; }

    /// <summary>For a member that has no bars, or leaves them to its parts.</summary>
    public static SummaryRow WithoutBars(Text description) =>
        new(description, Text.Empty, Text.Empty, Text.Empty) { Layout = SteelLayout.None };

    /// <summary>The keys under "columns" that head the three columns of steel, over rows of these layouts.</summary>
    public static string[] HeadingKeys(IEnumerable<SteelLayout> layouts)
    {
        var found = layouts.ToHashSet();
        if (!found.Contains(SteelLayout.Perimeter))
        {
            return ["top", "bottom", "stirrups"];
        }

        return found.Contains(SteelLayout.Faces)
            ? ["top_or_bars", "bottom_or_ratio", "stirrups_or_ties"]
            : ["bars", "steel_ratio", "ties"];
    }
}
