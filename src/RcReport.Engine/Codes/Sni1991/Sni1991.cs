namespace RcReport.Engine.Codes;

/// <summary>SK SNI T-15-1991-03, for assessing older buildings. What it does not override, the 2002 edition kept.</summary>
internal sealed partial class Sni1991 : Sni2002
{
    public override string Name => "SK SNI T-15-1991";

    // The edition knows one live load, so the roof's and rain count as that.
    public override IReadOnlyList<Combination> Combinations { get; } =
    [
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.Lr, 1.6), (LoadCase.R, 1.6)),
        new((LoadCase.D, 0.9), (LoadCase.L, 1.2), (LoadCase.Lr, 1.2), (LoadCase.R, 1.2), (LoadCase.W, 1.2)),
        new((LoadCase.D, 0.9), (LoadCase.W, 1.3)),
        new((LoadCase.D, 1.05), (LoadCase.L, 1.05), (LoadCase.Lr, 1.05), (LoadCase.R, 1.05), (LoadCase.E, 1.05)),
        new((LoadCase.D, 0.9), (LoadCase.E, 0.9)),
    ];

    public override double PhiShear => 0.6;

    public override double TopBarFactor => 1.4;

    public override TorsionMethod Torsion { get; } = new SkewBending();

    public override Expr WidestJoistSpacing => Mm(800);

    public override Expr ShrinkageSpacing(Expr h) => Min(5 * h, Mm(500));

    public override Expr PlainMoment(Expr fc, Expr t) => 0.07 * Root(fc) * Sq(t);

    public override Expr Beta1(Expr fc) => fc.Value <= 30 ? 0.85 : Floored(0.85 - (0.008 * (NumberOf(fc, Unit.MPa) - 30)), 0.65);

    public override Expr MinimumCover(Exposure exposure, double db) => exposure == Exposure.Soil ? Mm(70) : base.MinimumCover(exposure, db);

    public override Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf) => MPa(1.4) / fy * bw * d;

    public override Expr MinimumStirrups(Expr fc, Expr bw, Expr fyt) => Empirical(NumberOf(bw, Unit.Mm) / (3 * NumberOf(fyt, Unit.MPa)), Unit.Mm);

    public override Expr DevelopmentLength(AnchoredBar bar, Expr psiT)
    {
        var (db, fy) = (NumberOf(bar.Db, Unit.Mm), NumberOf(bar.Fy, Unit.MPa));
        var basic = Empirical(Max(0.02 * (Pi * Sq(db) / 4) * fy / NumberOf(CappedRoot(bar.Fc), Unit.MPa), 0.06 * db * fy), Unit.Mm);
        return Max(basic * psiT * (bar.Fy.Value > 400 ? 2 - (MPa(400) / bar.Fy) : 1) * LightweightMultiplier(bar), Mm(300));
    }
}
