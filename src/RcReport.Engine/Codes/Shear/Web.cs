namespace RcReport.Engine.Codes.Shear;

/// <summary>What the concrete's share of shear depends on.</summary>
/// <param name="Fc">f'c.</param>
/// <param name="Lambda">λ.</param>
/// <param name="Bw">The web's width.</param>
/// <param name="D">The effective depth.</param>
/// <param name="HasMinimumStirrups">At least Av,min is provided.</param>
/// <param name="SteelRatio">Records and returns ρw, for the editions that need it.</param>
/// <param name="Sheet">Takes any further step that an edition needs.</param>
internal sealed record Web(
    Expr Fc,
    Expr Lambda,
    Expr Bw,
    Expr D,
    bool HasMinimumStirrups,
    Func<Expr> SteelRatio,
    Sheet Sheet
)
{
    /// <summary>The axial tension (positive) and the gross area, where there is tension.</summary>
    public (Expr Nu, Expr Ag)? Tension { get; init; }

    /// <summary>Vu·d/Mu, at most 1, where the detailed expression is asked for.</summary>
    public Expr? ShearToMoment { get; init; }
}
