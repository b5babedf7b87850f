using RcReport.Documents.Layout;

namespace RcReport.Documents.Members.Common;

internal enum SheetStyle
{
    Full,
    Summary,
    Teaching,

    /// <summary>What is given and what is asked, for a student to solve.</summary>
    Question,
}

/// <summary>How a report is set: its language and fonts, and its style.</summary>
internal sealed record Printing(Typesetter Type, SheetStyle Style = SheetStyle.Full)
{
    public bool IsDraft { get; init; }

    /// <summary>The version to print: another than this one only while a report is being verified.</summary>
    public string Version { get; init; } = Report.Version;
}
