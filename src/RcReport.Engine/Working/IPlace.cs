namespace RcReport.Engine.Working;

/// <summary>A place within a member that a group of steps is about. Each kind of member has its own.</summary>
internal interface IPlace
{
    /// <summary>The place's part in the ids of steps; empty for the member as a whole.</summary>
    string Id { get; }

    /// <summary>Groups are printed in this order. The member as a whole comes first, at -1.</summary>
    int Order { get; }
}
