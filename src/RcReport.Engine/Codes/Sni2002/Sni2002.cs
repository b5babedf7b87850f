namespace RcReport.Engine.Codes;

/// <summary>SNI 03-2847-2002: one φ for flexure, steel limited by the balanced ratio, and fractions for coefficients.</summary>
internal partial class Sni2002 : Edition
{
    public override string Name => "SNI 03-2847-2002";

    public override IReadOnlyList<Combination> Combinations { get; } =
    [
        new((LoadCase.D, 1.4)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.Lr, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.R, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.0), (LoadCase.W, 1.6), (LoadCase.Lr, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.0), (LoadCase.W, 1.6), (LoadCase.R, 0.5)),
        new((LoadCase.D, 0.9), (LoadCase.W, 1.6)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.0), (LoadCase.E, 1.0)),
        new((LoadCase.D, 0.9), (LoadCase.E, 1.0)),
    ];

    public override (double Least, double Most) DensityRange => (1500, 2500);

    public override Expr MaximumStirrupYield => MPa(400);

    public override double DuctilePhi => 0.8;

    public override Expr StirrupShearLimit => Fraction(2, 3);

    public override Expr CloseSpacingShear => Fraction(1, 3);

    public override TorsionMethod Torsion { get; } = new ThinWalledTube
    {
        Threshold = Fraction(1, 12),
        Cracking = Fraction(1, 3),
        OverhangInThicknesses = 3,
        LeastBars = Fraction(5, 12),
        LeastStirrupStress = MPa(1) / 6,
        BarToSpacing = Fraction(1, 24),
    };

    protected override double MinimumDepthYield => 400;

    protected override double LightweightDensity => 2000;

    public override Expr RuptureModulus(Expr fc, Expr lambda) => 0.7 * lambda * Root(fc);

    public override Expr Beta1(Expr fc) => fc.Value <= 30 ? 0.85 : Floored(0.85 - (0.05 * (fc - MPa(30)) / MPa(7)), 0.65);

    public override Expr? TensionControlledStrain(Expr epsTy) => null;

    public override Expr PhiFlexure(Expr epsT, Expr epsTy) => DuctilePhi;

    public override Expr? LeastTensileStrain(Expr epsTy) => null;

    public override Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf)
    {
        var web = Max(Root(fc) / 4, MPa(1.4)) / fy * bw * d;
        if (bf is null)
        {
            return web;
        }

        // A narrow flange in weak concrete would otherwise get less than the bare web.
        return Floored(Min(Root(fc) * bw * d / (2 * fy), Root(fc) * bf * d / (4 * fy)), web);
    }

    public override Expr FlangeWidth(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l, Expr? ln) =>
        QuarterSpanFlange(isOneSided, bw, hf, sw, l);

    public override Expr RedistributionLimit(Expr epsT, Func<Expr> netRatioOverBalanced) =>
        netRatioOverBalanced() is { Value: <= 0.5 } share ? Capped(0.2 * (1 - share), 0.2) : 0;

    public override Expr CappedRoot(Expr fc) => Capped(Root(fc), MPa(25) / 3);

    public override Expr ConcreteShear(Web web)
    {
        var root = web.Lambda * CappedRoot(web.Fc);
        if (web.Tension is var (nu, ag))
        {
            return Max((1 - (0.3 * nu / (ag * MPa(1)))) * (root / 6) * web.Bw * web.D, 0);
        }

        return web.ShearToMoment is { } ratio
            ? Min((root + (MPa(120) * web.SteelRatio() * ratio)) / 7, 0.3 * root) * web.Bw * web.D
            : root / 6 * web.Bw * web.D;
    }

    public override bool IsShallow(double h, double bw, double tf) => h <= Math.Max(250, Math.Max(2.5 * tf, 0.5 * bw));

    public override Expr MinimumStirrups(Expr fc, Expr bw, Expr fyt) => Max(75 * Root(fc) / 1200, MPa(1) / 3) * bw / fyt;

    public override double WidestBarSpacing(Expr fy, Expr cc) => double.PositiveInfinity;

    public override void CheckCracking(Sheet sheet, TensionFace face, Exposure exposure, Remedy remedy)
    {
        var source = Cite(Topic.CrackControl);
        if (sheet.IsAtMost("mild_steel", face.Fy, MPa(300), source))
        {
            return;
        }

        // In MN/m the limits are 30 and 25; kN/m is the same number as the code's N/mm.
        var fs = sheet.Step("fs", 0.6 * face.Fy, source);
        var z = sheet.Step("z", fs * Cbrt(face.CentreCover * face.AreaPerBar()), source);
        var limit = sheet.Step("z_max", new Constant(exposure == Exposure.Interior ? 30000 : 25000, Unit.KNPerM), source);
        sheet.RequireAtMost("width", z, limit, source, remedy);
    }

    public override Expr SkinSpacing(Sheet sheet, Expr fy, Expr cc, Expr d) =>
        sheet.Step("s_max", Min(d / 6, Mm(300)), Cite(Topic.SkinBars));

    // Both faces together, over d/2, need not exceed half the tension steel.
    public override Expr? SkinSteel(Expr d, Expr tensionSteel) => Min(Max(d - Mm(750), 0) / 1000, tensionSteel / (2 * d));

    public override Expr DevelopmentLength(AnchoredBar bar, Expr psiT)
    {
        var k = (bar.IsWellSpaced, bar.IsSmall) switch
        {
            (true, true) => Fraction(12, 25),
            (true, false) => Fraction(3, 5),
            (false, true) => Fraction(18, 25),
            _ => Fraction(9, 10),
        };
        return Max(k * (bar.Fy * psiT * LightweightMultiplier(bar) / CappedRoot(bar.Fc)) * bar.Db, Mm(300));
    }

    public override Expr HookLength(AnchoredBar bar) =>
        Max(MPa(100) * bar.Db / CappedRoot(bar.Fc) * (bar.Fy / MPa(400)) * bar.CoverFactor * LightweightMultiplier(bar), 8 * bar.Db, Mm(150));

    public override Expr CompressionLength(AnchoredBar bar) =>
        Max(bar.Db * bar.Fy / (4 * CappedRoot(bar.Fc)), 0.04 * bar.Db * NumberOf(bar.Fy, Unit.MPa), Mm(200));

    public override Expr ShrinkageRatio(Expr fy) => ShrinkageFrom(fy, 400);

    public override Expr SpecialFrameWidth(Expr h) => Max(0.3 * h, Mm(250));

    public override Expr SpecialFrameWidest(Expr c1, Expr c2, Expr h) => c2 + (2 * 0.75 * h);

    public override Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) => IntermediateHoopSpacing(d, db, ds);

    protected static Expr LightweightMultiplier(AnchoredBar bar) => bar.Lambda.Value < 1 ? 1.3 : 1;

    public override Expr SecondCriterion(Expr mean, Expr s) => mean - (2.33 * s) + MPa(3.5);

    public override Expr StrengthWithoutRecords(Expr mean) => mean - MPa(mean.Value < 28 ? 7 : mean.Value <= 43.5 ? 8.5 : 10);

    public override Expr LowestTest(Expr fc) => fc - MPa(3.5);
}
