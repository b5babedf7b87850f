namespace RcReport.Documents.Members.Common;

/// <summary>The tables that a member's bars are ordered and fixed from.</summary>
internal interface ISchedules
{
    /// <summary>How many places have bars of their own. <see cref="Sections"/> has at most a column for each.</summary>
    int ZoneCount { get; }

    /// <summary>A column of headings, and then a column for each different section.</summary>
    Table Sections();

    /// <summary>The bar-bending schedule, with each shape in words; null where the bars have no lengths.</summary>
    Table? Bending();
}
