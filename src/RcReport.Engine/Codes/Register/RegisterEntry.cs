namespace RcReport.Engine.Codes.Register;

/// <summary>
/// A kind's ruling on one subject. Its conditions are tried in the order in which they are written, and the first
/// that holds decides. Only a fact about the member makes a subject not applicable; the lack of a check never does.
/// </summary>
internal sealed class RegisterEntry(Subject subject, RecordedWork work)
{
    public Subject Subject { get; } = subject;

    /// <summary>Null until something decides it.</summary>
    public ClauseState? State { get; private set; }

    public Message? Reason { get; private set; }

    public IReadOnlyList<Check> Checks { get; private set; } = [];

    public RegisterEntry NotApplicableIf(bool holds, string reason) =>
        holds ? Decide(ClauseState.NotApplicable, new(reason)) : this;

    public RegisterEntry EngineerIf(bool holds, string reason) =>
        holds ? Decide(ClauseState.Engineer, new(reason)) : this;

    /// <summary>The engineer's, where the member lists one of these warnings or things not checked, which is the reason.</summary>
    public RegisterEntry EngineerIfListed(params ReadOnlySpan<string> keys)
    {
        foreach (var key in keys)
        {
            if (work.Listed(key) is { } message)
            {
                return Decide(ClauseState.Engineer, message);
            }
        }

        return this;
    }

    public void NotApplicable(string reason) => Decide(ClauseState.NotApplicable, new(reason));

    public void Engineer(string reason) => Decide(ClauseState.Engineer, new(reason));

    /// <summary>Checked by the recorded checks of these kinds, and the engineer's if there is none.</summary>
    /// <param name="kinds">Each is a family and a name, such as `flexure/strength`, or a family alone.</param>
    public void CheckedBy(params ReadOnlySpan<string> kinds)
    {
        if (State == ClauseState.NotApplicable)
        {
            return;
        }

        Checks = work.ChecksOf(kinds);
        if (Checks.Count == 0)
        {
            Engineer("reasons.no_check");
        }

        State ??= ClauseState.Checked;
    }

    private RegisterEntry Decide(ClauseState state, Message reason)
    {
        if (State is null)
        {
            State = state;
            Reason = reason;
        }

        return this;
    }
}
