namespace RcReport.Engine;

/// <summary>The verdict on a check, a member or a project, from best to worst.</summary>
public enum Status
{
    /// <summary>Every check holds.</summary>
    Pass,

    /// <summary>No check fails, but a strength rule applies that could not be checked.</summary>
    Incomplete,

    /// <summary>A check fails.</summary>
    Fail,
}
