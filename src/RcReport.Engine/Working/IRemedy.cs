namespace RcReport.Engine.Working;

/// <summary>What would mend a failed check. Each kind of member has its own remedies, which its design follows.</summary>
internal interface IRemedy;
