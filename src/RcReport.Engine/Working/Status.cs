namespace RcReport.Engine;

/// <summary>The verdict on a check, a member or a project. The numbers are no ranking.</summary>
public enum Status
{
    /// <summary>Every check holds, or is accepted.</summary>
    Pass,

    /// <summary>No check fails, but a strength rule applies that could not be checked.</summary>
    Incomplete,

    /// <summary>A check fails.</summary>
    Fail,

    /// <summary>Only of a check: it does not hold, and the engineer answers for that. Its member may still pass.</summary>
    Accepted = 3,
}
