using RcReport.Documents.Layout;

namespace RcReport.Documents.Members.Common;

/// <summary>How much of the working a report shows, and for whom.</summary>
internal enum SheetStyle
{
    /// <summary>The whole working, for a checker.</summary>
    Full,

    /// <summary>The results alone.</summary>
    Summary,

    /// <summary>A worked problem, with a reason for each stage.</summary>
    Teaching,

    /// <summary>What is given and what is asked, for a student to solve.</summary>
    Question,
}

/// <summary>How a report is set: its language and fonts, the presenters of its members, and its style.</summary>
internal sealed record Printing(Typesetter Typesetter, PresenterList Presenters, SheetStyle Style = SheetStyle.Full)
{
    /// <summary>Every page is marked as a draft, whatever the project says.</summary>
    public bool IsDraft { get; init; }

    /// <summary>The version to print: another than this one only while a report is being verified.</summary>
    public string Version { get; init; } = ProgramVersion.Current;

    /// <summary>The report ends with the register of clauses, so a sheet leaves general omissions to it.</summary>
    public bool HasRegister { get; init; }

    public Phrasebook Words => Typesetter.Words;

    public bool Teaches => Style == SheetStyle.Teaching;
}
