using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Foundations.Model;

/// <summary>What all the foundations of one building share.</summary>
/// <param name="Basis">The building's edition, materials and seismic system.</param>
/// <param name="Foundation">What the project file says of them.</param>
internal sealed record FoundationBasis(MemberBasis Basis, Foundation Foundation)
{
    /// <summary>Of the concrete, N/mm³. Foundations are weighed even where the building above is not.</summary>
    public double UnitWeight { get; } =
        new MaterialSteps(new Worksheet(isDraft: true), Basis, new MaterialUse { IsWeighed = true }).UnitWeight!.Value;
}
