using RcReport.Engine.Codes;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>A member as read from the project file: a beam, a floor, a frame, a specimen or a material test.</summary>
internal interface IMember
{
    Identity Identity { get; }

    /// <summary>The same member under another edition.</summary>
    IMember With(Edition code);
}

/// <summary>What every kind of member has: its id, its edition, and what a teacher or a checker asks of it.</summary>
internal record Identity(string Id, Edition Code)
{
    /// <summary>What `ask` may name besides steps.</summary>
    public static IReadOnlyList<string> AskedWords { get; } = ["section", "bars", "stirrups", "verdict"];

    /// <summary>Where the member stands in the project file.</summary>
    public Location Location { get; init; }

    public string? Name { get; init; }

    /// <summary>The teacher's own wording of a problem.</summary>
    public string? Question { get; init; }

    /// <summary>What a problem asks for: the ids of steps, or any of <see cref="AskedWords"/>.</summary>
    public IReadOnlyList<(string Id, Location Location)> Asked { get; init; } = [];

    /// <summary>The verdict that every variant of an exercise must have.</summary>
    public Status? Expected { get; init; }

    /// <summary>Values from a textbook or a hand calculation, to compare with the steps.</summary>
    public IReadOnlyList<ReferenceValue> References { get; init; } = [];

    /// <summary>The breaches that the engineer answers for; null where there are none.</summary>
    public Acceptance? Accepted { get; init; }

    /// <summary>Doubts about the input, repeated on the sheet.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];
}

/// <summary>
/// A value from elsewhere, as typed, for the step of the same id. <paramref name="LastDigit"/> is what its last digit
/// is worth.
/// </summary>
internal sealed record ReferenceValue(string StepId, double Number, double LastDigit, string Unit, Location Location);
