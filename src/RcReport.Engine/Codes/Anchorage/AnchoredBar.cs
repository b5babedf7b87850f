namespace RcReport.Engine.Codes.Anchorage;

/// <summary>A deformed bar to be anchored.</summary>
/// <param name="Db">Its diameter.</param>
/// <param name="Fy">Its yield strength.</param>
/// <param name="Fc">f'c.</param>
/// <param name="Lambda">λ, at most 1.</param>
/// <param name="IsTopCast">More than 300 mm of fresh concrete lies below it.</param>
/// <param name="IsWellSpaced">Its spacing and cover earn the shorter of the simplified lengths.</param>
internal sealed record AnchoredBar(Expr Db, Expr Fy, Expr Fc, Expr Lambda, bool IsTopCast, bool IsWellSpaced)
{
    /// <summary>Its hook lies in a column, with 65 mm of side cover and 50 mm over the tail.</summary>
    public bool IsConfined { get; init; }

    /// <summary>The least distance between the centres of such bars where they are hooked, mm.</summary>
    public double HookSpacing { get; init; }

    public bool IsInLightweightConcrete => Lambda.Value < 1;
}
