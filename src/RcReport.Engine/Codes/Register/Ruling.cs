namespace RcReport.Engine.Codes.Register;

/// <summary>What became of a clause in one member. Where its parts or subjects differ, the one listed last holds.</summary>
internal enum ClauseState
{
    /// <summary>The member has nothing that the clause is about.</summary>
    NotApplicable,

    /// <summary>Checks test the clause, or rest on it.</summary>
    Checked,

    /// <summary>The clause applies or may apply, and no check settles all of it.</summary>
    Engineer,
}

/// <summary>One line of a member's register.</summary>
/// <param name="Clause">Its number. A clause of another standard follows that standard's name.</param>
/// <param name="State">What became of it.</param>
/// <param name="Subjects">What it is about; none where it is listed only because the member cites it.</param>
/// <param name="Reasons">Why it does not apply or is the engineer's; none where it is checked.</param>
/// <param name="Checks">The checks that bear on it. A clause that is the engineer's may be checked in part.</param>
internal sealed record Ruling(
    string Clause,
    ClauseState State,
    IReadOnlyList<Message> Subjects,
    IReadOnlyList<Message> Reasons,
    IReadOnlyList<Check> Checks
);
