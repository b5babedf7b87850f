using RcReport.Documents.Members.Common;

namespace RcReport.Documents;

/// <summary>How to write a report.</summary>
public sealed class ReportOptions
{
    /// <summary><c>id</c>, <c>en</c> or <c>both</c>; null for the project's language.</summary>
    public string? Language { get; init; }

    /// <summary><c>full</c>, <c>summary</c> or <c>teaching</c>; null for <c>full</c>.</summary>
    public string? Style { get; init; }

    /// <summary><c>SI</c> or <c>kg-cm</c>; null for the project's.</summary>
    public string? Units { get; init; }

    /// <summary>Marks every page as a draft, whatever the project says.</summary>
    public bool Draft { get; init; }

    /// <summary>A folder of templates and wording that replace the built-in ones; null for none.</summary>
    public string? Templates { get; init; }

    /// <summary>The time of writing; null for now. The same calculation and time give the same bytes.</summary>
    public DateTimeOffset? Created { get; init; }

    /// <summary>Each member of the JSON has its register of clauses.</summary>
    internal bool HasClauses { get; init; }

    /// <summary>One for each kind of member that the project was read with.</summary>
    internal PresenterList Presenters { get; init; } = Members.Presenters.All;
}
