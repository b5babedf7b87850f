using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Loads;

/// <summary>A row of the table of loads: what the user listed, or the beam's own weight.</summary>
/// <param name="Case">Its load case.</param>
/// <param name="Name">The user's name for it, or a message that says what it is.</param>
/// <param name="Where">The places that it acts on, or a message that says where.</param>
/// <param name="Values">Its intensities or its force.</param>
/// <param name="Positions">Where on the span it acts, starts or stops.</param>
internal sealed record LoadRow(
    LoadCase Case,
    object Name,
    object Where,
    IReadOnlyList<Step> Values,
    IReadOnlyList<Step> Positions
);
