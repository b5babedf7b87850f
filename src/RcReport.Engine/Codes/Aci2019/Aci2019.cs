namespace RcReport.Engine.Codes;

/// <summary>ACI 318M-19: beams must be tension-controlled, Vc has a size effect, and Ie is Bischoff's.</summary>
internal sealed partial class Aci2019 : Edition
{
    private const double DuctileStrain = 0.003;

    public override string Name => "ACI 318M-19";

    public override Expr MaximumYield => MPa(690);

    public override Expr SpecialFrameYield => MPa(550);

    public override Expr LightweightFactor(Expr wc) => (wc.Value / Unit.KgPerM3.Scale) switch
    {
        <= 1600.000001 => 0.75,
        <= 2160 => Min(0.00047 * NumberOf(wc, Unit.KgPerM3), 1),
        _ => 1,
    };

    public override Expr TensionControlledStrain(Expr epsTy) => epsTy + DuctileStrain;

    public override Expr PhiFlexure(Expr epsT, Expr epsTy) =>
        epsT.Value >= epsTy.Value + DuctileStrain ? 0.9
        : epsT.Value <= epsTy.Value ? 0.65
        : 0.65 + (0.25 * (epsT - epsTy) / DuctileStrain);

    public override Expr LeastTensileStrain(Expr epsTy) => epsTy + DuctileStrain;

    public override Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf) => base.MinimumSteel(fc, Capped(fy, MPa(550)), bw, d, bf);

    public override Expr EffectiveInertia(Expr ma, Expr mcr, Expr ig, Expr icr) => ma.Value <= mcr.Value * 2 / 3
        ? ig
        : Capped(icr / (1 - (Sq(Fraction(2, 3) * mcr / ma) * (1 - (icr / ig)))), ig);

    public override Expr ConcreteShear(Web web)
    {
        var root = web.Lambda * (web.HasMinimumStirrups ? Root(web.Fc) : CappedRoot(web.Fc));
        var stress = !web.HasMinimumStirrups ? 0.66 * SizeEffect(web) * Cbrt(web.SteelRatio()) * root
            : web.ShearToMoment is null ? 0.17 * root
            : 0.66 * Cbrt(web.SteelRatio()) * root;
        return Capped(web.Tension is var (nu, ag) ? Max(stress - (nu / (6 * ag)), 0) : stress, 0.42 * root) * web.Bw * web.D;
    }

    public override Expr ShearNeedingStirrups(Expr phi, Expr vc, Web web) => 0.083 * phi * web.Lambda * Root(web.Fc) * web.Bw * web.D;

    public override Expr LegSpacing(Expr d, bool isHeavilySheared) => isHeavilySheared ? Min(d / 2, Mm(300)) : Min(d, Mm(600));

    public override Expr DevelopmentLength(AnchoredBar bar, Expr psiT) =>
        base.DevelopmentLength(bar, psiT * bar.Fy.Value switch { <= 420 => 1, <= 550 => 1.15, _ => 1.3 });

    // Nothing is known of ties round the hook, so ψr is 1.6.
    public override Expr HookLength(AnchoredBar bar)
    {
        var (location, concrete) = (bar.IsConfined && bar.Db.Value <= 36 ? 1 : 1.25, bar.Fc.Value < 42 ? (bar.Fc / MPa(105)) + 0.6 : 1);
        return Max(bar.Fy * 1.6 * location * concrete / (23 * bar.Lambda * CappedRoot(bar.Fc)) * Empirical(Pow(NumberOf(bar.Db, Unit.Mm), 1.5), Unit.Mm), 8 * bar.Db, Mm(150));
    }

    public override Expr ShrinkageRatio(Expr fy) => 0.0018;

    public override Expr SpecialFrameSteelRatio(Expr fy) => fy.Value > 420 ? 0.02 : 0.025;

    public override Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) => Min(d / 4, (fy.Value > 420 ? 5 : 6) * db, Mm(150));

    private Step SizeEffect(Web web) => web.Sheet.Step("lambda_s", Min(Sqrt(2 / (1 + (0.004 * NumberOf(web.D, Unit.Mm)))), 1), Cite(Topic.ConcreteShear));
}
