namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The lengths over which one bar is anchored and lapped, as bare numbers of mm.</summary>
/// <param name="Straight">ld. It is 0 for a plain bar, which is hooked and never cut off.</param>
/// <param name="Hook">ldh with no credit for cover.</param>
/// <param name="HookInColumn">ldh inside a column.</param>
/// <param name="Compression">ldc.</param>
/// <param name="Lap">Its lap with a bar of its own size.</param>
/// <param name="LapStep">The step behind that lap; null where the edition has no rule for it.</param>
internal sealed record Bond(
    double Straight,
    double Hook,
    double HookInColumn,
    double Compression,
    double Lap,
    Step? LapStep
);
