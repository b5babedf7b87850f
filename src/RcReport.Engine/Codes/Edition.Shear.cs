namespace RcReport.Engine.Codes;

/// <summary>What the concrete's share of shear depends on.</summary>
/// <param name="Fc">f'c.</param>
/// <param name="Lambda">λ.</param>
/// <param name="Bw">The web's width.</param>
/// <param name="D">The effective depth.</param>
/// <param name="HasMinimumStirrups">At least Av,min is provided.</param>
/// <param name="SteelRatio">Records and returns ρw, for the editions that need it.</param>
/// <param name="Sheet">Takes any further step that an edition needs.</param>
internal sealed record Web(Expr Fc, Expr Lambda, Expr Bw, Expr D, bool HasMinimumStirrups, Func<Expr> SteelRatio, Sheet Sheet)
{
    /// <summary>The axial tension (positive) and the gross area, where there is tension.</summary>
    public (Expr Nu, Expr Ag)? Tension { get; init; }

    /// <summary>Vu·d/Mu, at most 1, where the detailed expression is asked for.</summary>
    public Expr? ShearToMoment { get; init; }
}

internal abstract partial class Edition
{
    public virtual double PhiShear => 0.75;

    /// <summary>The largest Vs, as a multiple of √f'c·bw·d.</summary>
    public virtual Expr StirrupShearLimit => 0.66;

    /// <summary>The Vs, as a multiple of √f'c·bw·d, above which stirrup spacing is halved.</summary>
    public virtual Expr CloseSpacingShear => 0.33;

    public virtual TorsionMethod Torsion { get; } = new ThinWalledTube();

    /// <summary>√f'c within its cap, for shear, torsion and development.</summary>
    public virtual Expr CappedRoot(Expr fc) => Capped(Root(fc), MPa(8.3));

    public virtual Expr ConcreteShear(Web web)
    {
        var root = web.Lambda * (web.HasMinimumStirrups ? Root(web.Fc) : CappedRoot(web.Fc));
        if (web.Tension is var (nu, ag))
        {
            return Max(0.17 * (1 - (nu / (MPa(3.5) * ag))) * root * web.Bw * web.D, 0);
        }

        return web.ShearToMoment is { } ratio
            ? Min((0.16 * root) + (MPa(17) * web.SteelRatio() * ratio), 0.29 * root) * web.Bw * web.D
            : 0.17 * root * web.Bw * web.D;
    }

    /// <summary>The Vu above which a beam needs minimum stirrups.</summary>
    public virtual Expr ShearNeedingStirrups(Expr phi, Expr vc, Web web) => 0.5 * phi * vc;

    /// <summary>Whether a beam is shallow enough to need no stirrups up to φVc. <paramref name="tf"/> is its slab, or 0.</summary>
    public virtual bool IsShallow(double h, double bw, double tf) => h <= 250 || (tf > 0 && h <= Math.Max(2.5 * tf, 0.5 * bw) && h <= 600);

    /// <summary>Av,min/s, and (Av + 2At)min/s under torsion.</summary>
    public virtual Expr MinimumStirrups(Expr fc, Expr bw, Expr fyt) => Max(0.062 * Root(fc), MPa(0.35)) * bw / fyt;

    /// <summary>The largest distance between stirrup legs across the web; null where the edition sets none.</summary>
    public virtual Expr? LegSpacing(Expr d, bool isHeavilySheared) => null;
}
