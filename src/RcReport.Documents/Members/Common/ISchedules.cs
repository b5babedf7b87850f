namespace RcReport.Documents.Members.Common;

/// <summary>The tables that a member's bars are ordered and fixed from.</summary>
internal interface ISchedules
{
    /// <summary>How many places have bars of their own. <see cref="Sections"/> has at most a column for each.</summary>
    int ZoneCount { get; }

    /// <summary>A column of headings, and then a column for each different section; null where its parts have the sections.</summary>
    Table? Sections();

    /// <summary>The bar-bending schedules, with each shape in words; none where the bars have no lengths.</summary>
    IReadOnlyList<BendingList> BendingLists();
}

/// <summary>A bar-bending schedule, and the part of its member that it is for; that is empty for the whole.</summary>
internal sealed record BendingList(Text Place, Table Table);
