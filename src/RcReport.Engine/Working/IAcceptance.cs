namespace RcReport.Engine.Working;

/// <summary>The breaches in one member that its engineer answers for.</summary>
internal interface IAcceptance
{
    /// <summary>The engineer's reason for accepting a check that does not hold; null if it is not accepted.</summary>
    string? ReasonFor(Check check);
}
